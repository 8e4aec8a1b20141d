//! The order of generality among structures: subsumption, and two ways to make a structure more general.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::cell::{Kind, Node, Ref, lookup};
use super::graph::Graph;
use super::heap::Heap;

impl Graph {
    /// Whether the other's first root says all that this one's does. Goals are left aside.
    pub fn subsumes(&self, other: &Graph) -> bool {
        let mut images = SmallVec::<[Ref; 256]>::from_elem(Ref::raw(0), self.size());
        self.subsumes_at(self.root(), other, other.root(), &mut images)
    }

    #[inline(always)]
    fn subsumes_at(&self, ours: Ref, other: &Graph, theirs: Ref, images: &mut [Ref]) -> bool {
        if !ours.is_pointer() {
            return ours == theirs;
        }
        let image = std::mem::replace(&mut images[ours.index()], theirs);
        if !image.is_raw() {
            return image == theirs;
        }
        self.0[ours.index()].kind() == Kind::Unknown || self.subsumes_known(ours, other, theirs, images)
    }

    fn subsumes_known(&self, ours: Ref, other: &Graph, theirs: Ref, images: &mut [Ref]) -> bool {
        match (self.node(ours), other.node(theirs)) {
            (set @ Node::Set { .. }, found) => found.is_among(set),
            (Node::Term(name, arguments), Node::Term(same, others)) => {
                name == same
                    && arguments.len() == others.len()
                    && arguments.iter().zip(others).all(|(&a, &b)| self.subsumes_at(a, other, b, images))
            }
            (Node::Record(pairs), Node::Record(others)) => {
                let mut others = others.iter();
                pairs.iter().all(|&[name, value]| {
                    let found = others.find(|pair| pair[0] >= name).filter(|pair| pair[0] == name);
                    found.is_some_and(|pair| self.subsumes_at(value, other, pair[1], images))
                })
            }
            (Node::Part(bag), Node::Part(same)) => bag == same,
            _ => false,
        }
    }
}

impl Heap {
    /// The most specific value that subsumes the first roots of both graphs.
    pub fn generalise(&mut self, a: &Graph, b: &Graph) -> Ref {
        self.generalise_at((a, a.root()), (b, b.root()), &mut FxHashMap::default())
    }

    /// The same for any two values. Calls that share `made` keep what the values share.
    pub fn generalise_at(&mut self, a: (&Graph, Ref), b: (&Graph, Ref), made: &mut FxHashMap<(Ref, Ref), Ref>) -> Ref {
        if a.1 == b.1 && !a.1.is_pointer() {
            return a.1;
        }
        if let Some(&value) = made.get(&(a.1, b.1)) {
            return value;
        }
        let value = match (a.0.node(a.1), b.0.node(b.1)) {
            (Node::Term(name, ours), Node::Term(same, theirs)) if name == same && ours.len() == theirs.len() => {
                let both = ours.iter().zip(theirs).map(|(&x, &y)| self.generalise_at((a.0, x), (b.0, y), made));
                let arguments: SmallVec<[Ref; 4]> = both.collect();
                self.term(name, &arguments)
            }
            (Node::Record(ours), Node::Record(theirs)) => {
                let common = ours.iter().filter_map(|&[name, x]| Some((name, x, lookup(theirs, name)?)));
                let common = common.filter(|&(name, x, y)| name != Ref::TYPE || x == y);
                let both = common.map(|(name, x, y)| [name, self.generalise_at((a.0, x), (b.0, y), made)]);
                let pairs: SmallVec<[[Ref; 2]; 8]> = both.collect();
                self.record(&pairs)
            }
            (Node::Part(bag), Node::Part(same)) if bag == same => self.add(Kind::Part, [bag]),
            (ours, theirs) => {
                let united = listed(ours).zip(listed(theirs)).and_then(|(mut atoms, more)| {
                    atoms.extend(more);
                    atoms.sort_unstable();
                    atoms.dedup();
                    self.set(false, &atoms)
                });
                united.unwrap_or_else(|| self.unknown())
            }
        };
        made.insert((a.1, b.1), value);
        value
    }

    /// Copies values down to a depth, with unknowns below it.
    pub fn truncate(&mut self, value: Ref, depth: u32, made: &mut FxHashMap<Ref, Ref>) -> Ref {
        let value = self.resolve(value);
        if !value.is_pointer() || !matches!(self.cells[value.index()].kind(), Kind::Term | Kind::Record) {
            return value;
        }
        if let Some(&copy) = made.get(&value) {
            return copy;
        }
        let header = self.cells[value.index()];
        let copy = if depth == 0 {
            self.unknown()
        } else {
            let cells = (1..=header.length()).map(|at| self.truncate(self.cells[value.index() + at], depth - 1, made));
            let cells: SmallVec<[Ref; 16]> = cells.collect();
            self.add(header.kind(), cells)
        };
        made.insert(value, copy);
        copy
    }
}

/// The atoms that a value allows, if they can be listed.
fn listed(node: Node<'_>) -> Option<SmallVec<[Ref; 8]>> {
    match node {
        Node::Atom(atom) if Ref::atom(atom) != Ref::NIL => Some(smallvec::smallvec![Ref::atom(atom)]),
        Node::Set { negated: false, atoms } => Some(atoms.into()),
        _ => None,
    }
}
