//! The generator's input, as constants that structures in the heap can point to.
//!
//! Structures and unknowns have an identity. Terms, lists and bags are interned, so they compare by value.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::cell::{Kind, Node, Ref};
use super::graph::Graph;
use crate::symbol::Sym;

/// A set of the input's attributes and terms. Past 128 they share bits, which only makes a set look fuller.
pub(crate) type Arcs = u128;

type Cells = SmallVec<[Ref; 8]>;

#[derive(Default)]
pub(crate) struct Input {
    cells: Vec<Ref>,
    /// By cell: for the name of an attribute or term, its bit; for a header, the size of the value.
    notes: Vec<u32>,
    /// What each node of the graph became.
    copies: Vec<Ref>,
    values: FxHashMap<Cells, Ref>,
    unordered: Vec<Sym>,
    addable: Vec<Sym>,
    arcs: u32,
    has_sets: bool,
    largest_bag: usize,
    /// A new input keeps the values of the earlier ones.
    pub grows: bool,
    /// What it lacks unifies with anything. Only one that grows can be open.
    pub is_open: bool,
    /// The arcs of the latest input, if it grows.
    latest: Arcs,
}

impl Input {
    /// Among the arcs of an open input, this says that something was put where it has nothing.
    pub const GUESS: Arcs = 1 << (Arcs::BITS - 1);

    /// Takes a new input, and returns its root.
    pub fn set(&mut self, graph: &Graph, unordered: &[Sym], addable: &[Sym]) -> Ref {
        if !self.grows || self.cells.is_empty() {
            self.cells.clear();
            self.notes.clear();
            self.values.clear();
            (self.arcs, self.has_sets, self.largest_bag) = (0, false, 0);
            self.add(Kind::Unknown, &[]);
        }
        unordered.clone_into(&mut self.unordered);
        addable.clone_into(&mut self.addable);
        let (references, mut taken) = (graph.references(), FxHashSet::default());
        let mut copies = vec![Ref::NIL; graph.size()];
        for (node, cells) in graph.nodes() {
            let copy = |cell: Ref| if cell.is_pointer() { copies[cell.index()] } else { cell };
            copies[node.index()] = match graph.node(node) {
                Node::Set { negated, atoms } => {
                    self.has_sets = true;
                    self.intern(if negated { Kind::NotSet } else { Kind::Set }, atoms)
                }
                Node::Term(..) => self.intern(Kind::Term, &cells.iter().copied().map(copy).collect::<Cells>()),
                Node::Record(pairs) => {
                    let mut body = Cells::new();
                    for &[name, value] in pairs.iter().filter(|&&pair| !graph.is_silent(pair, &references)) {
                        let is_bag = self.unordered.contains(&name.sym());
                        body.extend([name, if is_bag { self.as_bag(copy(value)) } else { copy(value) }]);
                    }
                    if self.grows { self.recall(&body, &mut taken) } else { self.add(Kind::Record, &body) }
                }
                _ if self.is_open => Ref::ABSENT,
                _ => self.add(Kind::Unknown, &[]),
            };
        }
        if self.grows {
            self.latest = copies.iter().fold(0, |arcs, &value| arcs | self.arcs_of(value));
        }
        self.copies = copies;
        self.copy_of(graph.root())
    }

    /// What a value of the graph given to `set` became.
    pub fn copy_of(&self, value: Ref) -> Ref {
        if value.is_pointer() { self.copies[value.index()] } else { value }
    }

    fn add(&mut self, kind: Kind, body: &[Ref]) -> Ref {
        let value = Ref::given(self.cells.len());
        let size = body.iter().fold(1u32, |size, &cell| size.saturating_add(self.weight(cell)));
        self.cells.push(Ref::header(kind, body.len()));
        self.notes.push(size);
        for &cell in body {
            self.cells.push(cell);
            self.notes.push(self.arcs);
            // The built-in relations take lists apart without unifying their cells, so those have no bit.
            self.arcs += u32::from(cell.is_raw() && cell != Ref::CONS);
        }
        value
    }

    fn intern(&mut self, kind: Kind, body: &[Ref]) -> Ref {
        let key: Cells = std::iter::once(Ref::header(kind, 0)).chain(body.iter().copied()).collect();
        self.values.get(&key).copied().unwrap_or_else(|| {
            let value = self.add(kind, body);
            self.values.insert(key, value);
            value
        })
    }

    /// An equal structure of an earlier input, if this one has not taken it for another of its own.
    fn recall(&mut self, body: &[Ref], taken: &mut FxHashSet<Ref>) -> Ref {
        let mut key: Cells = std::iter::once(Ref::header(Kind::Record, 0)).chain(body.iter().copied()).collect();
        while let Some(&earlier) = self.values.get(&key) {
            if taken.insert(earlier) {
                return earlier;
            }
            key[0] = earlier;
        }
        let value = self.add(Kind::Record, body);
        self.values.insert(key, value);
        taken.insert(value);
        value
    }

    fn arcs_of(&self, value: Ref) -> Arcs {
        match self.node(value) {
            Node::Record(pairs) => pairs.iter().fold(0, |arcs, pair| arcs | self.arc(value, pair[0])),
            Node::Term(name, _) => self.arc(value, name),
            _ => 0,
        }
    }

    /// A list as a bag. Anything else, and a list with an open end, stays as it is.
    fn as_bag(&mut self, list: Ref) -> Ref {
        let (mut items, mut rest) = (Cells::new(), list);
        while let Node::Term(Ref::CONS, &[head, tail]) = self.node(rest) {
            items.push(head);
            rest = tail;
        }
        if rest != Ref::NIL {
            return list;
        }
        self.largest_bag = self.largest_bag.max(items.len());
        self.bag(&mut items)
    }

    /// The bag of these atoms and parts of the input.
    pub fn bag(&mut self, items: &mut [Ref]) -> Ref {
        items.sort_unstable();
        if items.is_empty() { Ref::NIL } else { self.intern(Kind::Bag, items) }
    }

    pub fn items(&self, bag: Ref) -> &[Ref] {
        if let Node::Bag(items) = self.node(bag) { items } else { &[] }
    }

    /// What is left of a bag, if it has all these items.
    pub fn without(&self, bag: Ref, items: &[Ref]) -> Option<Cells> {
        let mut left = Cells::from_slice(self.items(bag));
        for item in items {
            left.remove(left.iter().position(|other| other == item)?);
        }
        Some(left)
    }

    #[inline]
    pub fn node(&self, value: Ref) -> Node<'_> {
        if value.is_given() { Node::read(&self.cells, value.given_index()) } else { Node::Atom(value.sym()) }
    }

    /// The number of nodes and atoms in a value.
    pub fn weight(&self, value: Ref) -> u32 {
        if value.is_given() { self.notes[value.given_index()] } else { u32::from(value.is_atom()) }
    }

    /// The bit of one of a structure's attributes, or of a term's name.
    pub fn arc(&self, value: Ref, name: Ref) -> Arcs {
        let start = value.given_index() + 1;
        let place = self.cells[start..].iter().position(|&cell| cell == name).filter(|_| name != Ref::CONS);
        place.map_or(0, |place| 1 << (self.notes[start + place] % (Arcs::BITS - u32::from(self.is_open))))
    }

    pub fn all_arcs(&self) -> Arcs {
        if self.grows {
            return self.latest;
        }
        Arcs::MAX.checked_shr(Arcs::BITS.saturating_sub(self.arcs)).unwrap_or(0)
    }

    /// Every atom of the input, once.
    pub fn atoms(&self) -> Vec<Sym> {
        let mut atoms: Vec<Sym> = self.cells.iter().filter(|cell| cell.is_atom()).map(|cell| cell.sym()).collect();
        atoms.sort_unstable();
        atoms.dedup();
        atoms
    }

    pub fn size(&self) -> usize {
        self.cells.len()
    }

    /// The value of an attribute that the input lacks. An open input has no modifiers but those it has been given.
    pub fn lacking(&self, attribute: Sym) -> Ref {
        if self.is_open && self.unordered.contains(&attribute) { Ref::NIL } else { Ref::ABSENT }
    }

    pub fn is_addable(&self, attribute: Sym) -> bool {
        self.addable.contains(&attribute)
    }

    pub fn has_sets(&self) -> bool {
        self.has_sets
    }

    pub fn largest_bag(&self) -> usize {
        self.largest_bag
    }
}

impl Graph {
    /// Whether generation takes an attribute as absent: it gives the type, or its value is unknown and unshared.
    pub fn is_silent(&self, [name, value]: [Ref; 2], references: &[u32]) -> bool {
        name == Ref::TYPE || matches!(self.node(value), Node::Unknown) && references[value.index()] == 1
    }
}
