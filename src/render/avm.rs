//! A structure as the parts of an attribute-value matrix, for the exports and the workbench to draw.

use std::collections::{HashMap, HashSet};

use serde::Serialize;

use crate::notation::quote;
use crate::{Shape, Structure, View};

#[derive(Serialize)]
#[serde(tag = "is", rename_all = "lowercase")]
pub(crate) enum Avm {
    /// An atom, a set of atoms or an unknown, as the notation writes it.
    Text {
        text: String,
    },
    /// A shared value. It is written out where it first occurs, unless it is unknown.
    Tag {
        tag: usize,
        value: Option<Box<Avm>>,
    },
    List {
        items: Vec<Avm>,
        tail: Option<Box<Avm>>,
    },
    Term {
        name: String,
        items: Vec<Avm>,
    },
    Record {
        kind: Option<&'static str>,
        features: Vec<(String, Avm)>,
    },
}

impl Avm {
    pub(crate) fn of(structure: &Structure) -> Avm {
        Sharing { tags: structure.tags(), shown: HashSet::new() }.value(structure.view())
    }

    /// Whether it takes one line.
    pub(super) fn is_flat(&self) -> bool {
        match self {
            Avm::Text { .. } => true,
            Avm::Tag { value, .. } => value.as_deref().is_none_or(Avm::is_flat),
            Avm::List { items, tail } => items.iter().chain(tail.as_deref()).all(Avm::is_flat),
            Avm::Term { items, .. } => items.iter().all(Avm::is_flat),
            Avm::Record { kind, features } => kind.is_none() && features.is_empty(),
        }
    }
}

/// What a record is stands at its top, and its large parts at the bottom.
fn rank(name: &str, value: View<'_>) -> u8 {
    match value.shape() {
        Shape::Atom(_) if matches!(name, "cat" | "pred") => 0,
        Shape::Atom(_) | Shape::Set { .. } | Shape::Unknown => 1,
        Shape::List { items, .. } if items.is_empty() => 1,
        _ => 2,
    }
}

struct Sharing {
    tags: HashMap<u32, usize>,
    shown: HashSet<usize>,
}

impl Sharing {
    fn value(&mut self, value: View<'_>) -> Avm {
        let Some(tag) = value.id().and_then(|id| self.tags.get(&id).copied()) else { return self.body(value) };
        let is_due = self.shown.insert(tag) && !matches!(value.shape(), Shape::Unknown);
        Avm::Tag { tag, value: is_due.then(|| Box::new(self.body(value))) }
    }

    fn values(&mut self, values: Vec<View<'_>>) -> Vec<Avm> {
        values.into_iter().map(|value| self.value(value)).collect()
    }

    fn body(&mut self, value: View<'_>) -> Avm {
        match value.shape() {
            Shape::Unknown => Avm::Text { text: "_".to_owned() },
            Shape::Atom(atom) => Avm::Text { text: quote(atom).into_owned() },
            Shape::Set { negated, atoms } => {
                let atoms: Vec<_> = atoms.into_iter().map(quote).collect();
                Avm::Text { text: format!("{}{}", if negated { "~" } else { "" }, atoms.join("/")) }
            }
            Shape::List { items, tail } => {
                Avm::List { items: self.values(items), tail: tail.map(|tail| Box::new(self.value(tail))) }
            }
            Shape::Term(name, items) => Avm::Term { name: quote(name).into_owned(), items: self.values(items) },
            Shape::Record { kind, mut features } => {
                features.sort_by_key(|&(name, value)| rank(name, value));
                let features = features.into_iter().map(|(name, value)| (quote(name).into_owned(), self.value(value)));
                Avm::Record { kind, features: features.collect() }
            }
        }
    }
}
