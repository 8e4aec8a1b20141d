//! The tracer's graphs, and a unifier that notes a clash and goes on. Changes are trailed, so they can be undone.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Cause;
use crate::symbol::Sym;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Id(pub(super) u32);

/// A range of `Heap::links`: a record's features sorted by name, a term's arguments, or a set's atoms in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Links {
    pub(super) start: u32,
    pub(super) len: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cell {
    Unknown,
    Forward(Id),
    Atom(Sym),
    /// Negated, or not.
    Set(bool, Links),
    /// Lists too, as `Sym::NIL` and `Sym::CONS`.
    Term(Sym, Links),
    Record(Links),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    pub(crate) cell: Cell,
    /// The second is there for a set that is narrower than either of those it came from.
    pub(crate) causes: [Option<Cause>; 2],
}

/// Something that would have made the engine fail. Its nodes are valid until it is undone.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Fault {
    /// Two values met at a node, under this attribute. The node keeps the first.
    Clash {
        at: Id,
        attribute: Option<Sym>,
        sides: [Node; 2],
    },
    /// A typed structure was given an attribute that its type lacks.
    Foreign {
        at: Id,
        kind: Node,
        attribute: Sym,
        value: Id,
    },
    /// A check or a built-in relation does not hold. `subject` is the value that it looked at, if there is one.
    Failed {
        cause: Cause,
        subject: Option<Id>,
    },
    Cycle {
        at: Id,
        node: Node,
    },
    /// LFG's conditions: a governed function is missing, or one is there that is not governed.
    Government {
        at: Id,
        pred: Option<Id>,
        function: Sym,
        missing: bool,
    },
}

#[derive(Clone, Copy)]
pub(crate) struct Mark {
    nodes: usize,
    links: usize,
    trail: usize,
    faults: usize,
    cost: u32,
}

#[derive(Default)]
pub(crate) struct Heap {
    pub(super) nodes: Vec<Node>,
    pub(super) links: Vec<(Sym, Id)>,
    trail: Vec<(Id, Node)>,
    types: FxHashMap<Sym, Vec<Sym>>,
    pub(crate) faults: Vec<Fault>,
    /// How many faults are borne before unification fails.
    pub(crate) allowance: usize,
    /// The sum of the `cost` constraints met.
    pub(crate) cost: u32,
    /// A measure of all the work done, which is never undone.
    pub(crate) steps: u64,
}

type Atoms = SmallVec<[Sym; 8]>;

impl Heap {
    pub(super) fn new(types: FxHashMap<Sym, Vec<Sym>>) -> Heap {
        Heap { types, ..Heap::default() }
    }

    pub(crate) fn mark(&self) -> Mark {
        let Heap { nodes, links, trail, faults, cost, .. } = self;
        Mark { nodes: nodes.len(), links: links.len(), trail: trail.len(), faults: faults.len(), cost: *cost }
    }

    pub(crate) fn undo(&mut self, mark: Mark) {
        for (id, node) in self.trail.drain(mark.trail..).rev() {
            self.nodes[id.0 as usize] = node;
        }
        self.nodes.truncate(mark.nodes);
        self.links.truncate(mark.links);
        self.faults.truncate(mark.faults);
        self.cost = mark.cost;
    }

    pub(crate) fn find(&self, mut id: Id) -> Id {
        while let Cell::Forward(next) = self.nodes[id.0 as usize].cell {
            id = next;
        }
        id
    }

    pub(crate) fn node(&self, id: Id) -> Node {
        self.nodes[self.find(id).0 as usize]
    }

    pub(crate) fn cell(&self, id: Id) -> Cell {
        self.node(id).cell
    }

    pub(crate) fn links(&self, links: Links) -> &[(Sym, Id)] {
        &self.links[links.start as usize..][..links.len as usize]
    }

    /// The features or arguments of a value.
    pub(crate) fn parts(&self, cell: Cell) -> &[(Sym, Id)] {
        match cell {
            Cell::Term(_, links) | Cell::Record(links) => self.links(links),
            _ => &[],
        }
    }

    pub(crate) fn get(&self, id: Id, attribute: Sym) -> Option<Id> {
        let Cell::Record(links) = self.cell(id) else { return None };
        self.links(links).iter().find(|link| link.0 == attribute).map(|link| link.1)
    }

    pub(crate) fn at(&self, id: Id, path: &[Sym]) -> Option<Id> {
        path.iter().try_fold(id, |id, &attribute| self.get(id, attribute))
    }

    pub(super) fn add(&mut self, cell: Cell, cause: Option<Cause>) -> Id {
        self.steps += 1;
        self.nodes.push(Node { cell, causes: [cause, None] });
        Id(self.nodes.len() as u32 - 1)
    }

    pub(crate) fn unknown(&mut self) -> Id {
        self.add(Cell::Unknown, None)
    }

    pub(super) fn store(&mut self, links: impl IntoIterator<Item = (Sym, Id)>) -> Links {
        let start = self.links.len();
        self.links.extend(links);
        Links { start: start as u32, len: (self.links.len() - start) as u32 }
    }

    pub(super) fn term(&mut self, name: Sym, arguments: &[Id], cause: Cause) -> Id {
        let links = self.store(arguments.iter().map(|&argument| (name, argument)));
        self.add(Cell::Term(name, links), Some(cause))
    }

    pub(super) fn set_cell(&mut self, negated: bool, atoms: &[Sym]) -> Cell {
        let mut atoms = Atoms::from_slice(atoms);
        atoms.sort_unstable();
        atoms.dedup();
        match atoms[..] {
            [atom] if !negated => Cell::Atom(atom),
            _ => Cell::Set(negated, self.store(atoms.into_iter().map(|atom| (atom, Id(0))))),
        }
    }

    /// An atom or a set, as whether it is negated and its atoms.
    pub(crate) fn atoms(&self, cell: Cell) -> Option<(bool, Atoms)> {
        match cell {
            Cell::Atom(atom) => Some((false, Atoms::from_slice(&[atom]))),
            Cell::Set(negated, links) => Some((negated, self.links(links).iter().map(|link| link.0).collect())),
            _ => None,
        }
    }

    /// What two atoms or sets have in common, if anything.
    pub(crate) fn common(&self, one: Cell, other: Cell) -> Option<(bool, Atoms)> {
        let (negated, mut atoms): (bool, Atoms) = match (self.atoms(one)?, self.atoms(other)?) {
            ((true, some), (true, more)) => (true, some.into_iter().chain(more).collect()),
            ((false, some), (negated, others)) | ((negated, others), (false, some)) => {
                (false, some.into_iter().filter(|atom| others.contains(atom) != negated).collect())
            }
        };
        atoms.sort_unstable();
        atoms.dedup();
        (negated || !atoms.is_empty()).then_some((negated, atoms))
    }

    pub(super) fn replace(&mut self, id: Id, node: Node) {
        self.trail.push((id, std::mem::replace(&mut self.nodes[id.0 as usize], node)));
    }

    fn forward(&mut self, from: Id, to: Id) {
        self.replace(from, Node { cell: Cell::Forward(to), causes: [None; 2] });
    }

    /// Notes a fault, and says whether it can be borne.
    pub(crate) fn bear(&mut self, fault: Fault) -> bool {
        self.faults.push(fault);
        self.faults.len() <= self.allowance
    }

    pub(crate) fn unify(&mut self, one: Id, other: Id) -> bool {
        self.unify_under(None, one, other)
    }

    fn unify_under(&mut self, attribute: Option<Sym>, one: Id, other: Id) -> bool {
        self.steps += 1;
        let (one, other) = (self.find(one), self.find(other));
        if one == other {
            return true;
        }
        let sides = [self.nodes[one.0 as usize], self.nodes[other.0 as usize]];
        if sides[0].cell == Cell::Unknown {
            self.forward(one, other);
            return true;
        }
        self.forward(other, one);
        let clash = Fault::Clash { at: one, attribute, sides };
        match (sides[0].cell, sides[1].cell) {
            (_, Cell::Unknown) => true,
            (Cell::Atom(mine), Cell::Atom(theirs)) => mine == theirs || self.bear(clash),
            (Cell::Record(mine), Cell::Record(theirs)) => self.merge(one, mine, theirs),
            (Cell::Term(name, mine), Cell::Term(theirs_name, theirs))
                if (name, mine.len) == (theirs_name, theirs.len) =>
            {
                (0..mine.len as usize)
                    .all(|n| self.unify_under(attribute, self.links(mine)[n].1, self.links(theirs)[n].1))
            }
            _ => self.narrow(one, sides) || self.bear(clash),
        }
    }

    fn narrow(&mut self, id: Id, sides: [Node; 2]) -> bool {
        let Some(common) = self.common(sides[0].cell, sides[1].cell) else { return false };
        let node = sides.into_iter().find(|side| self.atoms(side.cell).as_ref() == Some(&common));
        let node = node.unwrap_or_else(|| Node {
            cell: self.set_cell(common.0, &common.1),
            causes: sides.map(|side| side.causes[0]),
        });
        self.replace(id, node);
        true
    }

    fn merge(&mut self, id: Id, mine: Links, theirs: Links) -> bool {
        let mut union = SmallVec::<[(Sym, Id); 24]>::new();
        let mut pairs = SmallVec::<[(Sym, Id, Id); 16]>::new();
        let mut rest = self.links(mine).iter().copied().peekable();
        for &(name, value) in self.links(theirs) {
            while let Some(link) = rest.next_if(|link| link.0 < name) {
                union.push(link);
            }
            match rest.peek() {
                Some(&(same, own)) if same == name => pairs.push((name, own, value)),
                _ => union.push((name, value)),
            }
        }
        union.extend(rest);
        if union.len() > mine.len as usize {
            let cell = Cell::Record(self.store(union.iter().copied()));
            self.replace(id, Node { cell, ..self.nodes[id.0 as usize] });
        }
        self.keeps_to_type(id, mine, theirs)
            && self.keeps_to_type(id, theirs, mine)
            && pairs.into_iter().all(|(name, own, value)| self.unify_under(Some(name), own, value))
    }

    fn keeps_to_type(&mut self, at: Id, typed: Links, other: Links) -> bool {
        let Some(&(Sym::TYPE, kind)) = self.links(typed).first() else { return true };
        let kind = self.node(kind);
        let Cell::Atom(name) = kind.cell else { return true };
        let Some(allowed) = self.types.get(&name) else { return true };
        let is_foreign = |name: Sym| !allowed.contains(&name) && self.links(typed).iter().all(|link| link.0 != name);
        match self.links(other).iter().find(|link| is_foreign(link.0)) {
            Some(&(attribute, value)) => self.bear(Fault::Foreign { at, kind, attribute, value }),
            None => true,
        }
    }

    /// The value of an attribute, which is added if it is not there.
    pub(super) fn feature(&mut self, id: Id, attribute: Sym, cause: Cause) -> Option<Id> {
        self.get(id, attribute).or_else(|| {
            let value = self.add(Cell::Unknown, Some(cause));
            let links = self.store([(attribute, value)]);
            let record = self.add(Cell::Record(links), Some(cause));
            self.unify(id, record).then_some(value)
        })
    }
}
