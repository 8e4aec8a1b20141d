//! The 32-bit cells that structures are made of.
//!
//! A node is a header followed by its cells. Only pointers have the low bit set, so a block of cells moves by adding
//! an offset to the odd ones.

use crate::symbol::Sym;

/// A pointer to a node, an atom, a part of the generator's input, or a raw number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) struct Ref(pub(super) u32);

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Kind {
    Unknown,
    /// Sorted atoms, two or more.
    Set,
    NotSet,
    /// A raw name, then the arguments. Lists are terms.
    Term,
    /// Pairs of a raw attribute and a value, sorted. If the first is `Sym::TYPE`, no attribute can be added.
    Record,
    /// A meaning that the parser set aside: a raw position, then the visible nodes that it contains.
    Hidden,
    /// An unknown list whose elements come from one bag of the input.
    Part,
    /// An unordered list of the input: its sorted elements.
    Bag,
}

impl Ref {
    pub const NIL: Ref = Ref::atom(Sym::NIL);
    pub const CONS: Ref = Ref::name(Sym::CONS);
    /// A cell of a list whose order was forgotten.
    pub const SORTED: Ref = Ref::name(Sym::SORTED);
    pub const TYPE: Ref = Ref::name(Sym::TYPE);
    /// The value of an attribute that the input lacks. It must stay unknown.
    pub const ABSENT: Ref = Ref::given(0);

    pub const fn atom(sym: Sym) -> Ref {
        Ref(sym.0 << 3)
    }

    pub const fn given(index: usize) -> Ref {
        Ref((index as u32) << 3 | 4)
    }

    pub const fn raw(number: u32) -> Ref {
        Ref(number << 2 | 2)
    }

    /// The name of an attribute or a term.
    pub const fn name(sym: Sym) -> Ref {
        Ref::raw(sym.0)
    }

    pub(super) const fn pointer(index: usize) -> Ref {
        Ref((index as u32) << 1 | 1)
    }

    pub(super) const fn header(kind: Kind, length: usize) -> Ref {
        Ref::raw((length as u32) << 3 | kind as u32)
    }

    pub const fn is_pointer(self) -> bool {
        self.0 & 1 == 1
    }

    pub const fn is_atom(self) -> bool {
        self.0 & 7 == 0
    }

    pub const fn is_given(self) -> bool {
        self.0 & 7 == 4
    }

    pub const fn is_raw(self) -> bool {
        self.0 & 3 == 2
    }

    /// Where a pointer leads.
    pub const fn index(self) -> usize {
        (self.0 >> 1) as usize
    }

    pub(super) const fn given_index(self) -> usize {
        (self.0 >> 3) as usize
    }

    pub const fn number(self) -> u32 {
        self.0 >> 2
    }

    /// The symbol of an atom or a name.
    pub const fn sym(self) -> Sym {
        Sym(if self.is_raw() { self.0 >> 2 } else { self.0 >> 3 })
    }

    /// Distinct for distinct cells.
    pub const fn bits(self) -> u32 {
        self.0
    }

    pub(super) const fn kind(self) -> Kind {
        use Kind::*;
        [Unknown, Set, NotSet, Term, Record, Hidden, Part, Bag][(self.0 >> 2 & 7) as usize]
    }

    pub(super) const fn length(self) -> usize {
        (self.0 >> 5) as usize
    }
}

/// One value, as it is read.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Node<'a> {
    Atom(Sym),
    Unknown,
    Set {
        negated: bool,
        atoms: &'a [Ref],
    },
    Term(Ref, &'a [Ref]),
    Record(&'a [[Ref; 2]]),
    Hidden(u32, &'a [Ref]),
    Part(Ref),
    Bag(&'a [Ref]),
    /// A part of the input, seen from a graph, which cannot look inside it.
    Given,
}

impl<'a> Node<'a> {
    #[inline(always)]
    pub(super) fn read(cells: &'a [Ref], index: usize) -> Node<'a> {
        let header = cells[index];
        let body = &cells[index + 1..index + 1 + header.length()];
        match header.kind() {
            Kind::Unknown => Node::Unknown,
            Kind::Set => Node::Set { negated: false, atoms: body },
            Kind::NotSet => Node::Set { negated: true, atoms: body },
            Kind::Term => Node::Term(body[0], &body[1..]),
            Kind::Record => Node::Record(body.as_chunks().0),
            Kind::Hidden => Node::Hidden(body[0].number(), &body[1..]),
            Kind::Part => Node::Part(body[0]),
            Kind::Bag => Node::Bag(body),
        }
    }

    /// The value one step down, if it is there already.
    #[inline]
    pub fn child(self, step: Step) -> Option<Ref> {
        match (self, step) {
            (Node::Record(pairs), Step::Attribute(name)) => lookup(pairs, Ref::name(name)),
            (Node::Term(_, arguments), Step::Argument(place)) => arguments.get(place as usize).copied(),
            _ => None,
        }
    }

    /// The values of a structure or the arguments of a term.
    pub fn children(self) -> impl Iterator<Item = (Step, Ref)> + 'a {
        let (pairs, arguments): (&[[Ref; 2]], &[Ref]) = match self {
            Node::Record(pairs) => (pairs, &[]),
            Node::Term(_, arguments) => (&[], arguments),
            _ => (&[], &[]),
        };
        let values = pairs.iter().map(|&[name, value]| (Step::Attribute(name.sym()), value));
        values.chain((0..).map(Step::Argument).zip(arguments.iter().copied()))
    }
}

/// One step of a path that may also lead into terms and lists.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) enum Step {
    Attribute(Sym),
    Argument(u32),
}

#[inline]
pub(crate) fn lookup(pairs: &[[Ref; 2]], name: Ref) -> Option<Ref> {
    pairs.iter().find(|pair| pair[0] >= name).filter(|pair| pair[0] == name).map(|pair| pair[1])
}

#[inline]
pub(crate) fn set_has(negated: bool, atoms: &[Ref], atom: Ref) -> bool {
    atom != Ref::NIL && atoms.contains(&atom) != negated
}

impl Node<'_> {
    /// For atoms and sets, whether some atom is allowed by both.
    pub fn overlaps(self, other: Node<'_>) -> bool {
        match (self, other) {
            (Node::Atom(a), Node::Atom(b)) => a == b,
            (Node::Atom(atom), Node::Set { negated, atoms }) | (Node::Set { negated, atoms }, Node::Atom(atom)) => {
                set_has(negated, atoms, Ref::atom(atom))
            }
            (Node::Set { negated: true, .. }, Node::Set { negated: true, .. }) => true,
            (Node::Set { negated: false, atoms: listed }, Node::Set { negated, atoms })
            | (Node::Set { negated, atoms }, Node::Set { negated: false, atoms: listed }) => {
                listed.iter().any(|&atom| set_has(negated, atoms, atom))
            }
            _ => false,
        }
    }

    /// For atoms and sets, whether every atom that this allows is allowed by the other.
    pub fn is_among(self, other: Node<'_>) -> bool {
        match (self, other) {
            (Node::Atom(_), _) => self.overlaps(other),
            (Node::Set { negated: false, atoms: listed }, Node::Set { negated, atoms }) => {
                listed.iter().all(|&atom| set_has(negated, atoms, atom))
            }
            (Node::Set { negated: true, atoms: barred }, Node::Set { negated: true, atoms }) => {
                atoms.iter().all(|atom| barred.contains(atom))
            }
            _ => false,
        }
    }
}
