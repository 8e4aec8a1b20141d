//! Sets meanings aside, so that phrases which differ only in them are packed (after Oepen and Carroll 2000).
//!
//! A hidden value unifies with an unknown and with itself. Anything else that meets it is recorded, and the sentence
//! is parsed again with that position in view. So a finished chart is exact, and unpacking it never fails.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::grammar::Compiled;
use crate::structure::{Heap, Kind, Node, Ref, Step};

/// The position of whatever is outside all meanings.
const OUTSIDE: u32 = u32::MAX;

/// The positions are paths from an attribute that carries meaning.
#[derive(Default)]
pub(super) struct Hider {
    positions: FxHashMap<(u32, Step), u32>,
    in_view: Vec<bool>,
    shown: FxHashSet<Ref>,
    covered: Vec<(Ref, u32)>,
    seen: FxHashSet<(Ref, u32)>,
    open: Vec<(Ref, u32)>,
}

impl Hider {
    pub fn reveal(&mut self, positions: impl Iterator<Item = u32>) {
        positions.for_each(|position| self.in_view[position as usize] = true);
    }

    fn position(&mut self, from: u32, step: Step) -> u32 {
        *self.positions.entry((from, step)).or_insert_with(|| {
            self.in_view.push(false);
            self.in_view.len() as u32 - 1
        })
    }

    /// Replaces the meanings below a root in the heap. False if a value contains itself.
    pub fn hide(&mut self, grammar: &Compiled, heap: &mut Heap, root: Ref, goals: &[Ref]) -> bool {
        if !heap.is_acyclic() {
            return false;
        }
        self.shown.clear();
        self.covered.clear();
        self.seen.clear();
        self.open.extend(goals.iter().chain([&root]).map(|&value| (heap.resolve(value), OUTSIDE)));
        while let Some((value, position)) = self.open.pop() {
            let node = heap.node(value);
            if !matches!(node, Node::Term(..) | Node::Record(_) | Node::Hidden(..)) {
                self.shown.extend(matches!(node, Node::Unknown).then_some(value));
                continue;
            }
            if !self.seen.insert((value, position)) {
                continue;
            }
            match node {
                _ if position != OUTSIDE && !self.in_view[position as usize] => self.covered.push((value, position)),
                Node::Hidden(earlier, _) => self.covered.push((value, earlier)),
                _ => {
                    self.shown.insert(value);
                    for (step, child) in node.children().filter(|child| child.1.is_pointer()) {
                        let below = match (node, step) {
                            // All the cells of a list come into view together.
                            (Node::Term(Ref::CONS, _), Step::Argument(1)) => position,
                            _ if position != OUTSIDE => self.position(position, step),
                            (_, Step::Attribute(name)) if grammar.meaningful().contains(&name) => {
                                self.position(OUTSIDE, step)
                            }
                            _ => OUTSIDE,
                        };
                        self.open.push((heap.resolve(child), below));
                    }
                }
            }
        }
        self.covered.retain(|&(value, _)| self.shown.insert(value));
        let mut replacements = SmallVec::<[Ref; 8]>::new();
        for at in 0..self.covered.len() {
            let (value, position) = self.covered[at];
            let inside = self.shown_inside(heap, value);
            replacements.push(heap.add(Kind::Hidden, std::iter::once(Ref::raw(position)).chain(inside)));
        }
        self.covered.iter().zip(replacements).for_each(|(&(value, _), hidden)| heap.forward(value, hidden));
        true
    }

    /// A hidden value keeps the visible nodes in it, since unifying one of them could make it contain itself.
    fn shown_inside(&mut self, heap: &Heap, value: Ref) -> SmallVec<[Ref; 8]> {
        let mut inside = SmallVec::new();
        self.seen.clear();
        self.open.push((value, 0));
        while let Some((next, _)) = self.open.pop() {
            if next != value && self.shown.contains(&next) {
                inside.push(next);
                continue;
            }
            let node = heap.node(next);
            let kept = if let Node::Hidden(_, kept) = node { kept } else { &[] };
            let parts =
                node.children().map(|child| child.1).chain(kept.iter().copied()).map(|part| (heap.resolve(part), 0));
            self.open.extend(parts.filter(|part| part.0.is_pointer() && self.seen.insert(*part)));
        }
        inside
    }
}
