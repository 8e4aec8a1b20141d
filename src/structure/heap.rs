//! Scratch space for unification. Every change is on a trail, so a failure is undone without allocating.

use smallvec::SmallVec;

use super::cell::{Kind, Node, Ref, Step, lookup};
use super::freeze::Freezer;
use super::graph::Graph;
use super::input::{Arcs, Input};
use crate::search::Budget;
use crate::symbol::Sym;

#[derive(Default)]
pub(crate) struct Heap {
    /// A node that was unified with another has that value in place of its header.
    pub(super) cells: Vec<Ref>,
    pub(super) trail: Vec<(u32, Ref)>,
    /// How many of the first changes on the trail are known to have made no cycle.
    pub(super) harmless: usize,
    pub(super) freezer: Freezer,
    pub budget: Budget,
    /// The generator's input, and the arcs of it that unification has met.
    pub input: Input,
    pub said: Arcs,
    /// The input is in the structures, so a set may have been narrowed that the sentence itself leaves open.
    pub steering: bool,
    /// Choices that unification left to the solver.
    pub picks: Vec<Pick>,
    /// The positions of hidden meanings that something tried to look into. Results are void unless it is empty.
    pub inspected: Vec<u32>,
    /// Something depended on the order of a sorted list, so results are void.
    pub order_mattered: bool,
}

/// `head` is an element of the bag, and `tail` is all the others or, if not `whole`, some of them.
#[derive(Clone, Copy)]
pub(crate) struct Pick {
    pub bag: Ref,
    pub head: Ref,
    pub tail: Ref,
    pub whole: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Mark {
    cells: usize,
    trail: usize,
    said: Arcs,
}

/// Where a graph's roots and goals are in the heap.
#[derive(Clone, Copy)]
pub(crate) struct Loaded(usize, usize, usize);

impl Heap {
    #[inline]
    pub fn clear(&mut self) {
        self.cells.clear();
        self.trail.clear();
        self.harmless = 0;
        self.picks.clear();
        self.said = 0;
    }

    #[inline]
    pub fn mark(&self) -> Mark {
        Mark { cells: self.cells.len(), trail: self.trail.len(), said: self.said }
    }

    #[inline]
    pub fn undo(&mut self, mark: Mark) {
        for (index, header) in self.trail.drain(mark.trail..).rev() {
            self.cells[index as usize] = header;
        }
        self.cells.truncate(mark.cells);
        self.harmless = self.harmless.min(mark.trail);
        self.picks.clear();
        self.said = mark.said;
    }

    #[inline]
    pub fn load(&mut self, graph: &Graph) -> Loaded {
        let base = self.cells.len();
        let offset = (base as u32) << 1;
        self.cells.extend(graph.0.iter().map(|cell| Ref(cell.0 + (offset & (cell.0 & 1).wrapping_neg()))));
        let (roots, goals, end) = graph.bounds();
        Loaded(base + roots, base + goals, base + end)
    }

    #[inline]
    pub fn roots(&self, loaded: Loaded) -> &[Ref] {
        &self.cells[loaded.0..loaded.1]
    }

    #[inline]
    pub fn root(&self, loaded: Loaded) -> Ref {
        self.cells[loaded.0]
    }

    #[inline]
    pub fn goals(&self, loaded: Loaded) -> &[Ref] {
        &self.cells[loaded.1..loaded.2]
    }

    /// Follows a value to what it has become.
    #[inline]
    pub fn resolve(&self, mut value: Ref) -> Ref {
        while value.is_pointer() {
            let header = self.cells[value.index()];
            if header.is_raw() {
                break;
            }
            value = header;
        }
        value
    }

    /// Reads a value, be it in the heap or in the input.
    #[inline]
    pub fn node(&self, value: Ref) -> Node<'_> {
        let value = self.resolve(value);
        if value.is_pointer() {
            Node::read(&self.cells, value.index())
        } else if value.is_atom() {
            Node::Atom(value.sym())
        } else {
            self.input.node(value)
        }
    }

    /// Whether a value is an unknown of the heap. One of the input is not.
    #[inline]
    pub fn is_unknown(&self, value: Ref) -> bool {
        let value = self.resolve(value);
        value.is_pointer() && self.cells[value.index()].kind() == Kind::Unknown
    }

    /// Like `node`, for a caller whose result depends on what is there.
    pub fn inspect(&mut self, value: Ref) -> Node<'_> {
        if let Node::Hidden(position, _) = self.node(value) {
            self.inspected.push(position);
        }
        self.node(value)
    }

    /// Replaces a resolved node by another value.
    #[inline]
    pub fn forward(&mut self, node: Ref, to: Ref) {
        let header = std::mem::replace(&mut self.cells[node.index()], to);
        self.trail.push((node.index() as u32, header));
    }

    pub fn add(&mut self, kind: Kind, body: impl IntoIterator<Item = Ref>) -> Ref {
        let index = self.cells.len();
        self.cells.push(Ref::NIL);
        self.cells.extend(body);
        self.cells[index] = Ref::header(kind, self.cells.len() - index - 1);
        Ref::pointer(index)
    }

    #[inline]
    pub fn unknown(&mut self) -> Ref {
        self.cells.push(Ref::header(Kind::Unknown, 0));
        Ref::pointer(self.cells.len() - 1)
    }

    pub fn term(&mut self, name: Ref, arguments: &[Ref]) -> Ref {
        self.add(Kind::Term, std::iter::once(name).chain(arguments.iter().copied()))
    }

    pub fn cons(&mut self, head: Ref, tail: Ref) -> Ref {
        self.term(Ref::CONS, &[head, tail])
    }

    pub fn list(&mut self, items: &[Ref], tail: Ref) -> Ref {
        items.iter().rev().fold(tail, |tail, &head| self.cons(head, tail))
    }

    /// The atoms must be sorted and distinct. An empty choice has no value.
    pub fn set(&mut self, negated: bool, atoms: &[Ref]) -> Option<Ref> {
        match (negated, atoms) {
            (false, []) => None,
            (false, &[atom]) => Some(atom),
            _ => Some(self.add(if negated { Kind::NotSet } else { Kind::Set }, atoms.iter().copied())),
        }
    }

    /// The pairs must be sorted and their attributes distinct.
    pub fn record(&mut self, pairs: &[[Ref; 2]]) -> Ref {
        self.add(Kind::Record, pairs.as_flattened().iter().copied())
    }

    /// The value of an attribute, which is added if need be.
    pub fn feature(&mut self, of: Ref, attribute: Sym) -> Option<Ref> {
        let (of, name) = (self.resolve(of), Ref::name(attribute));
        if let (true, Node::Record(pairs)) = (of.is_pointer(), self.node(of))
            && let Some(value) = lookup(pairs, name)
        {
            return Some(value);
        }
        let value = self.unknown();
        let record = self.record(&[[name, value]]);
        self.unify(of, record).then_some(value)
    }

    /// The value at a path, which is added if need be.
    pub fn path(&mut self, from: Ref, path: &[Sym]) -> Option<Ref> {
        path.iter().try_fold(from, |value, &attribute| self.feature(value, attribute))
    }

    /// The value at a path, if it is there already.
    pub fn at(&self, from: Ref, path: &[Sym]) -> Option<Ref> {
        path.iter().try_fold(from, |value, &name| self.node(value).child(Step::Attribute(name)))
    }

    /// The elements of a list as far as they are known, and its resolved tail. A list that contains itself is cut.
    pub fn spine(&self, list: Ref) -> (SmallVec<[Ref; 8]>, Ref) {
        let (mut items, mut rest) = (SmallVec::new(), self.resolve(list));
        while let Node::Term(Ref::CONS | Ref::SORTED, &[head, tail]) = self.node(rest)
            && items.len() <= self.cells.len() + self.input.size()
        {
            items.push(head);
            rest = self.resolve(tail);
        }
        (items, rest)
    }
}
