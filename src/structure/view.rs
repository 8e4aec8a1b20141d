//! Structures as the library's users hold and read them.

use std::collections::HashMap;
use std::sync::Arc;

use super::cell::{Node, Ref};
use super::graph::Graph;
use super::heap::Heap;
use crate::symbol::Sym;

/// A value of the description language. It prints on one line in that language, and reads back equal.
#[derive(Clone)]
pub struct Structure {
    /// Shared by the nodes of a tree, and with other roots then.
    graph: Arc<Graph>,
    root: Ref,
}

/// One place in a [`Structure`].
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub(super) graph: &'a Graph,
    pub(super) value: Ref,
}

/// What is at a [`View`].
#[derive(Clone, Debug)]
pub enum Shape<'a> {
    /// A variable that nothing has bound.
    Unknown,
    /// An atom.
    Atom(&'static str),
    /// The atoms are sorted.
    Set {
        /// Whether the value is any atom but these.
        negated: bool,
        /// The atoms.
        atoms: Vec<&'static str>,
    },
    /// `tail` is what follows the bar.
    List {
        /// The known elements.
        items: Vec<View<'a>>,
        /// The rest, where the list is not closed.
        tail: Option<View<'a>>,
    },
    /// A term's name and arguments.
    Term(&'static str, Vec<View<'a>>),
    /// `kind` is the declared type. The features are sorted by name.
    Record {
        /// Its declared type, if any.
        kind: Option<&'static str>,
        /// Its attributes and their values.
        features: Vec<(&'static str, View<'a>)>,
    },
}

impl Structure {
    pub(crate) fn new(graph: Graph) -> Structure {
        Structure { root: graph.root(), graph: Arc::new(graph) }
    }

    /// The value at one node of a graph.
    pub(crate) fn within(graph: &Arc<Graph>, root: Ref) -> Structure {
        Structure { graph: Arc::clone(graph), root }
    }

    /// Loads it into a heap.
    pub(crate) fn load(&self, heap: &mut Heap) -> Ref {
        let base = heap.cells.len();
        heap.load(&self.graph);
        if self.root.is_pointer() { Ref::pointer(base + self.root.index()) } else { self.root }
    }

    /// It alone, in canonical form.
    pub(crate) fn graph(&self) -> std::borrow::Cow<'_, Graph> {
        if self.graph.roots() == [self.root] && self.graph.goals().is_empty() {
            return std::borrow::Cow::Borrowed(&self.graph);
        }
        let mut heap = Heap::default();
        let root = self.load(&mut heap);
        heap.freeze(&[root], &[]).cloned().map_or(std::borrow::Cow::Borrowed(&self.graph), std::borrow::Cow::Owned)
    }

    /// The root, from which to walk the structure.
    pub fn view(&self) -> View<'_> {
        View { graph: &self.graph, value: self.root }
    }

    /// The value at a path of attributes.
    pub fn at(&self, path: &[&str]) -> Option<Structure> {
        let path: Vec<Sym> = path.iter().map(|name| Sym::get(name)).collect::<Option<_>>()?;
        Some(Structure::within(&self.graph, self.graph.at(self.root, &path)?))
    }

    /// The structure that says what both do, if they agree.
    pub fn unify(&self, other: &Structure) -> Option<Structure> {
        let mut heap = Heap::default();
        let (ours, theirs) = (self.load(&mut heap), other.load(&mut heap));
        heap.unify(ours, theirs).then_some(())?;
        heap.freeze(&[ours], &[]).cloned().map(Structure::new)
    }

    /// Whether the other says all that this one does.
    pub fn subsumes(&self, other: &Structure) -> bool {
        self.graph().subsumes(&other.graph())
    }

    /// The number that each shared node prints with, by its [`View::id`].
    pub fn tags(&self) -> HashMap<u32, usize> {
        super::print::tags(&[self.view()])
    }
}

impl PartialEq for Structure {
    fn eq(&self, other: &Structure) -> bool {
        self.graph() == other.graph()
    }
}

impl Eq for Structure {}

impl std::hash::Hash for Structure {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.graph().hash(state);
    }
}

impl<'a> View<'a> {
    pub(crate) fn new(graph: &'a Graph, value: Ref) -> View<'a> {
        View { graph, value }
    }

    /// The identity of an unknown, a set or a feature structure. Other values have none.
    pub fn id(self) -> Option<u32> {
        (self.value.is_pointer() && !matches!(self.graph.node(self.value), Node::Term(..))).then_some(self.value.bits())
    }

    /// What this node is, with its parts.
    pub fn shape(self) -> Shape<'a> {
        let view = |value: Ref| View { graph: self.graph, value };
        match self.graph.node(self.value) {
            Node::Atom(Sym::NIL) | Node::Term(Ref::CONS | Ref::SORTED, _) => {
                let (mut items, mut rest) = (Vec::new(), self.value);
                while let Node::Term(Ref::CONS | Ref::SORTED, &[head, tail]) = self.graph.node(rest) {
                    items.push(view(head));
                    rest = tail;
                }
                Shape::List { items, tail: (rest != Ref::NIL).then(|| view(rest)) }
            }
            Node::Atom(atom) => Shape::Atom(atom.as_str()),
            Node::Set { negated, atoms } => {
                let mut atoms: Vec<&str> = atoms.iter().map(|atom| atom.sym().as_str()).collect();
                atoms.sort_unstable();
                Shape::Set { negated, atoms }
            }
            Node::Term(name, arguments) => {
                Shape::Term(name.sym().as_str(), arguments.iter().copied().map(view).collect())
            }
            Node::Record(pairs) => {
                let (kind, pairs) = match pairs {
                    [[Ref::TYPE, kind], rest @ ..] => (Some(kind.sym().as_str()), rest),
                    _ => (None, pairs),
                };
                let mut features: Vec<_> =
                    pairs.iter().map(|&[name, value]| (name.sym().as_str(), view(value))).collect();
                features.sort_unstable_by_key(|feature| feature.0);
                Shape::Record { kind, features }
            }
            Node::Unknown | Node::Hidden(..) | Node::Part(_) | Node::Bag(_) | Node::Given => Shape::Unknown,
        }
    }
}
