//! Copies values out of the heap in canonical form, and finds values that contain themselves.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::cell::{Kind, Ref};
use super::graph::Graph;
use super::heap::Heap;
use crate::search::{MAX_DEPTH, Stop};

const UNSEEN: Ref = Ref(0);
const ENTERED: Ref = Ref::raw(0);
const LEFT: Ref = Ref::raw(1);

#[derive(Default)]
pub(super) struct Freezer {
    out: Graph,
    /// For each cell of the heap, its copy or one of the three marks.
    copies: Vec<Ref>,
    pub stack: Vec<Ref>,
    /// Where unification merges two records.
    pub merged: Vec<[Ref; 2]>,
    /// The terms copied so far. Terms are values, so equal ones become one node.
    terms: HashTable<(u32, u32)>,
}

/// A bit for each of up to 64 cells that is a pointer. Found this way, they cost no branch that is hard to predict.
#[inline(always)]
fn pointers(cells: &[Ref]) -> u64 {
    cells.iter().rev().fold(0, |bits, cell| bits << 1 | u64::from(cell.is_pointer()))
}

impl Heap {
    /// The roots and goals as a graph, unless any unification since `clear` made a value contain itself.
    pub fn freeze(&mut self, roots: &[Ref], goals: &[Ref]) -> Option<&Graph> {
        (self.copy_roots(roots, goals) && self.visit_trail()).then_some(&self.freezer.out)
    }

    /// Like `freeze`, without looking for cycles elsewhere in the heap.
    pub fn freeze_part(&mut self, root: Ref) -> Option<&Graph> {
        self.copy_roots(&[root], &[]).then_some(&self.freezer.out)
    }

    fn copy_roots(&mut self, roots: &[Ref], goals: &[Ref]) -> bool {
        self.forget_visits();
        self.freezer.out.0.clear();
        self.freezer.terms.clear();
        self.freezer.stack.clear();
        for (place, &value) in roots.iter().chain(goals).enumerate() {
            let Some(copy) = self.copy(value, 0) else { return false };
            if place < roots.len() || !self.freezer.stack[roots.len()..].contains(&copy) {
                self.freezer.stack.push(copy);
            }
        }
        let Freezer { out, stack, .. } = &mut self.freezer;
        out.0.extend_from_slice(stack);
        out.0.extend([Ref::raw(roots.len() as u32), Ref::raw((stack.len() - roots.len()) as u32)]);
        true
    }

    #[inline(always)]
    fn copy(&mut self, value: Ref, depth: u32) -> Option<Ref> {
        let value = self.resolve(value);
        if !value.is_pointer() {
            return Some(value);
        }
        match self.freezer.copies[value.index()] {
            UNSEEN if self.cells[value.index()].length() == 0 => {
                let copy = Ref::pointer(self.freezer.out.0.len());
                self.freezer.out.0.push(self.cells[value.index()]);
                self.freezer.copies[value.index()] = copy;
                Some(copy)
            }
            UNSEEN => self.copy_node(value.index(), depth),
            ENTERED => None,
            copy => Some(copy),
        }
    }

    fn copy_node(&mut self, index: usize, depth: u32) -> Option<Ref> {
        let header = self.cells[index];
        if depth >= MAX_DEPTH {
            self.budget.reach(Stop::Depth);
            return None;
        }
        self.freezer.copies[index] = ENTERED;
        let base = self.freezer.stack.len();
        self.freezer.stack.extend_from_slice(&self.cells[index..index + 1 + header.length()]);
        for start in (base + 1..base + 1 + header.length()).step_by(64) {
            let end = (start + 64).min(base + 1 + header.length());
            let mut left = pointers(&self.freezer.stack[start..end]);
            while left != 0 {
                let at = start + left.trailing_zeros() as usize;
                self.freezer.stack[at] = self.copy(self.freezer.stack[at], depth + 1)?;
                left &= left - 1;
            }
        }
        let Freezer { out: Graph(out), copies, stack, terms, .. } = &mut self.freezer;
        let cells = &stack[base..];
        let mut place = out.len();
        if header.kind() == Kind::Term {
            let hash = FxBuildHasher.hash_one(cells) as u32;
            let spread = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
            let same = |&(_, at): &(u32, u32)| out[at as usize..].starts_with(cells);
            place =
                terms.entry(spread(hash), same, |entry| spread(entry.0)).or_insert((hash, place as u32)).get().1 as _;
        }
        if place == out.len() {
            out.extend_from_slice(cells);
        }
        stack.truncate(base);
        copies[index] = Ref::pointer(place);
        Some(Ref::pointer(place))
    }

    /// Whether no unification since `clear` made a value contain itself.
    pub fn is_acyclic(&mut self) -> bool {
        self.forget_visits();
        self.visit_trail()
    }

    /// Spares the search for cycles among the unifications so far, which the caller knows to have made none.
    pub fn vouch_for_trail(&mut self) {
        self.harmless = self.trail.len();
    }

    /// A new cycle must pass through a node that was unified.
    fn visit_trail(&mut self) -> bool {
        (self.harmless..self.trail.len()).all(|at| self.visit(Ref::pointer(self.trail[at].0 as usize), 0))
    }

    pub fn forget_visits(&mut self) {
        self.freezer.copies.clear();
        self.freezer.copies.resize(self.cells.len(), UNSEEN);
    }

    /// Marks a value and all below it as visited. False on a cycle.
    #[inline]
    pub fn visit(&mut self, value: Ref, depth: u32) -> bool {
        let value = self.resolve(value);
        !value.is_pointer()
            || match self.freezer.copies[value.index()] {
                UNSEEN => self.visit_node(value.index(), depth),
                mark => mark != ENTERED,
            }
    }

    fn visit_node(&mut self, index: usize, depth: u32) -> bool {
        if depth > MAX_DEPTH {
            self.budget.reach(Stop::Depth);
            return false;
        }
        self.freezer.copies[index] = ENTERED;
        let mut cells = index + 1..=index + self.cells[index].length();
        let acyclic = cells.all(|at| !self.cells[at].is_pointer() || self.visit(self.cells[at], depth + 1));
        self.freezer.copies[index] = LEFT;
        acyclic
    }

    /// Whether `visit` has reached this resolved node since `forget_visits`.
    pub fn was_visited(&self, node: Ref) -> bool {
        node.is_pointer() && self.freezer.copies.get(node.index()).is_some_and(|&mark| mark != UNSEEN)
    }
}
