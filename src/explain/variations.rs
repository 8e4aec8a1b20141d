//! The structures that differ from one by a single part: an attribute or an element less, or another atom.

use std::collections::{HashMap, HashSet};

use crate::notation::quote;
use crate::{Shape, Structure, View};

/// No more parts than this are varied.
const MOST_PARTS: usize = 300;

pub(super) struct Variation {
    pub(super) structure: Structure,
    /// The size of the part that it lacks.
    pub(super) size: usize,
    /// The attribute of that part, if it had one.
    pub(super) attribute: Option<&'static str>,
}

/// The smallest changes first.
pub(super) fn of(structure: &Structure) -> Vec<Variation> {
    let mut variations = Vec::new();
    for target in 1..=MOST_PARTS {
        let mut writer = Writer { tags: structure.tags(), written: HashSet::new(), parts: 0, target, lost: None };
        let text = writer.value(structure.view());
        let Some((size, attribute)) = writer.lost else { break };
        variations.extend(text.parse().ok().map(|structure| Variation { structure, size, attribute }));
    }
    variations.sort_by_key(|variation| variation.size);
    variations
}

/// Writes a structure out, and varies the part with the target's number.
struct Writer {
    tags: HashMap<u32, usize>,
    written: HashSet<usize>,
    parts: usize,
    target: usize,
    lost: Option<(usize, Option<&'static str>)>,
}

impl Writer {
    /// The text of a part, unless it is the one to vary.
    fn part(&mut self, value: View<'_>, attribute: Option<&'static str>) -> Option<String> {
        self.parts += 1;
        if self.parts != self.target {
            return Some(self.value(value));
        }
        self.lost = Some((1 + value.to_string().matches(',').count(), attribute));
        None
    }

    fn value(&mut self, value: View<'_>) -> String {
        let tag = value.id().and_then(|id| self.tags.get(&id).copied());
        match tag {
            Some(tag) if !self.written.insert(tag) || matches!(value.shape(), Shape::Unknown) => format!("#{tag}"),
            Some(tag) => format!("#{tag} {}", self.body(value)),
            None => self.body(value),
        }
    }

    fn body(&mut self, value: View<'_>) -> String {
        match value.shape() {
            Shape::Record { kind, features } => {
                let feature = |(name, value)| Some(format!("{}: {}", quote(name), self.part(value, Some(name))?));
                let features: Vec<String> = features.into_iter().filter_map(feature).collect();
                if features.is_empty() && kind.is_none() {
                    "_".to_owned()
                } else {
                    format!("{}[{}]", kind.map(quote).unwrap_or_default(), features.join(", "))
                }
            }
            Shape::List { items, tail } => {
                let items: Vec<String> = items.into_iter().filter_map(|item| self.part(item, None)).collect();
                match tail.map(|tail| self.value(tail)) {
                    Some(tail) if items.is_empty() => tail,
                    Some(tail) => format!("[{} | {tail}]", items.join(", ")),
                    None => format!("[{}]", items.join(", ")),
                }
            }
            Shape::Term(name, arguments) => {
                let argument = |value: View<'_>| match value.shape() {
                    Shape::Atom(atom) => self.part(value, None).unwrap_or_else(|| format!("~{}", quote(atom))),
                    _ => self.value(value),
                };
                format!("{}({})", quote(name), arguments.into_iter().map(argument).collect::<Vec<_>>().join(", "))
            }
            _ => value.to_string(),
        }
    }
}
