//! The places at which structures differ.

use std::collections::VecDeque;
use std::fmt;

use super::trace::{Cell, Id, Tracer};
use crate::notation::quote;
use crate::symbol::Sym;
use crate::{Shape, Structure, View};

/// Structures with more paths than this are compared only so far.
const MOST_PATHS: usize = 5000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Attribute(&'static str),
    /// Elements and arguments count from 0.
    Element(usize),
    Argument(usize),
}

impl Step {
    pub(super) fn follow(self, tracer: &Tracer<'_>, node: Id) -> Option<Id> {
        let part = |node: Id, place: usize| match tracer.heap.cell(node) {
            term @ Cell::Term(..) => tracer.heap.parts(term).get(place).map(|part| part.1),
            _ => None,
        };
        match self {
            Step::Attribute(name) => tracer.heap.get(node, Sym::get(name)?),
            Step::Element(place) => part((0..place).try_fold(node, |list, _| part(list, 1))?, 0),
            Step::Argument(place) => part(node, place),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Step::Attribute(name) => out.write_str(&quote(name)),
            Step::Element(place) | Step::Argument(place) => write!(out, "({})", super::trace::ordinal(place + 1)),
        }
    }
}

pub(super) fn written(path: &[Step]) -> String {
    let steps: Vec<String> = path.iter().map(Step::to_string).collect();
    if path.is_empty() { "the top".to_owned() } else { format!("<{}>", steps.join(" ")) }
}

pub(super) fn value_at<'v>(top: View<'v>, path: &[Step]) -> Option<View<'v>> {
    path.iter().try_fold(top, |value, step| match (value.shape(), *step) {
        (Shape::Record { features, .. }, Step::Attribute(name)) => Some(features.iter().find(|one| one.0 == name)?.1),
        (Shape::List { items, .. }, Step::Element(place)) | (Shape::Term(_, items), Step::Argument(place)) => {
            items.get(place).copied()
        }
        _ => None,
    })
}

/// The end of a path: an atom, a set, the empty list or the name of a term.
#[derive(PartialEq)]
pub(super) struct Leaf {
    pub(super) path: Vec<Step>,
    pub(super) value: String,
    /// The structure that it is in, by which the same leaf is known on another path.
    holder: Option<u32>,
}

impl Leaf {
    pub(super) fn equals(&self, other: &Leaf) -> bool {
        self.path == other.path && self.value == other.value
    }
}

/// Shortest paths first. Unknowns count as absent.
pub(super) fn leaves(structure: &Structure) -> Vec<Leaf> {
    let (mut leaves, mut pending) = (Vec::new(), VecDeque::from([(Vec::new(), structure.view(), None)]));
    for _ in 0..MOST_PATHS {
        let Some((path, value, holder)) = pending.pop_front() else { break };
        let mut descend = |step: Step, part| pending.push_back(([&path[..], &[step]].concat(), part, value.id()));
        let leaf = match value.shape() {
            Shape::Unknown => None,
            Shape::Record { features, .. } => {
                features.into_iter().for_each(|(name, part)| descend(Step::Attribute(name), part));
                None
            }
            Shape::List { items, .. } => {
                items.iter().zip(0..).for_each(|(&item, place)| descend(Step::Element(place), item));
                items.is_empty().then(|| "[]".to_owned())
            }
            Shape::Term(name, arguments) => {
                arguments.iter().zip(0..).for_each(|(&item, place)| descend(Step::Argument(place), item));
                Some(format!("{}(…)", quote(name)))
            }
            Shape::Atom(_) | Shape::Set { .. } => Some(value.to_string()),
        };
        leaves.extend(leaf.map(|value| Leaf { path, value, holder }));
    }
    leaves
}

/// What an input wants at a path, and what a sentence has there.
pub(super) struct Difference {
    pub(super) path: Vec<Step>,
    pub(super) wanted: Option<String>,
    pub(super) found: Option<String>,
    /// The number of leaves that it stands for.
    pub(super) size: usize,
}

/// The order of a list's elements is overlooked, and so is what is added under an addable attribute.
pub(super) fn differences(input: &Structure, meaning: &Structure, addable: &[Sym]) -> Vec<Difference> {
    let is_same_step =
        |steps: (&Step, &Step)| steps.0 == steps.1 || matches!(steps, (Step::Element(_), Step::Element(_)));
    let is_same_place = |one: &Leaf, other: &Leaf| {
        one.path.len() == other.path.len() && one.path.iter().zip(&other.path).all(is_same_step)
    };
    let overlap = |one: &Leaf, other: &Leaf| match (one.value.parse::<Structure>(), other.value.parse::<Structure>()) {
        (Ok(one), Ok(other)) => one.unify(&other).is_some(),
        _ => false,
    };
    let (mut wanted, mut found) = (leaves(input), leaves(meaning));
    let mut take = |test: &dyn Fn(&Leaf) -> bool| found.iter().position(test).map(|place| found.remove(place));
    wanted.retain(|leaf| take(&|other| leaf.equals(other)).is_none());
    wanted.retain(|leaf| {
        take(&|other| is_same_place(leaf, other) && (leaf.value == other.value || overlap(leaf, other))).is_none()
    });
    let mut pairs: Vec<(Option<Leaf>, Option<Leaf>)> = Vec::new();
    for leaf in wanted {
        let other = take(&|other| is_same_place(&leaf, other));
        pairs.push((Some(leaf), other));
    }
    let is_addable =
        |step: &Step| matches!(step, Step::Attribute(name) if addable.iter().any(|sym| sym.as_str() == *name));
    // A list that lost its only element has been reported by what that element held.
    let is_emptied = |leaf: &Leaf| {
        leaf.value == "[]" && pairs.iter().flat_map(|pair| &pair.0).any(|lost| lost.path.starts_with(&leaf.path))
    };
    found.retain(|leaf| !leaf.path.iter().any(is_addable) && !is_emptied(leaf));
    pairs.extend(found.into_iter().map(|leaf| (None, Some(leaf))));
    let mut seen = Vec::new();
    let mut differences = Vec::new();
    for (wanted, found) in pairs {
        let Some(leaf) = found.as_ref().or(wanted.as_ref()) else { continue };
        let (path, identity) = (leaf.path.clone(), (found.is_some(), leaf.holder, leaf.path.last().copied()));
        if leaf.holder.is_none() || !seen.contains(&identity) {
            seen.push(identity);
            differences.push(Difference {
                path,
                wanted: wanted.map(|leaf| leaf.value),
                found: found.map(|leaf| leaf.value),
                size: 1,
            });
        }
    }
    gather(&mut differences, input, |difference| (difference.found.is_none(), &mut difference.wanted));
    gather(&mut differences, meaning, |difference| (difference.wanted.is_none(), &mut difference.found));
    differences
}

/// Makes one difference of those that together are a whole part of a structure. `side` gives whether a difference is
/// in that structure alone, and its value there.
fn gather(
    differences: &mut Vec<Difference>,
    structure: &Structure,
    side: fn(&mut Difference) -> (bool, &mut Option<String>),
) {
    let all = leaves(structure);
    let own: Vec<Vec<Step>> = differences.iter_mut().filter_map(|one| side(one).0.then(|| one.path.clone())).collect();
    let mut told: Vec<Vec<Step>> = Vec::new();
    differences.retain_mut(|difference| {
        let below = |path: &[Step]| all.iter().filter(|leaf| leaf.path.starts_with(path)).collect::<Vec<_>>();
        let mut wholes = (1..difference.path.len()).map(|length| &difference.path[..length]);
        let whole =
            wholes.find(|path| below(path).len() > 1 && below(path).iter().all(|leaf| own.contains(&leaf.path)));
        let Some(path) = whole.map(<[Step]>::to_vec).filter(|_| side(difference).0) else { return true };
        *side(difference).1 = value_at(structure.view(), &path).map(|value| value.to_string());
        (difference.size, difference.path) = (below(&path).len(), path.clone());
        let is_first = !told.contains(&path);
        told.push(path);
        is_first
    });
}
