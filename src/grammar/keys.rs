//! Small numbers for the categories and quoted words of the rules, which the indexes are built on.

use rustc_hash::FxHashMap;

use crate::structure::{Graph, Heap, Node, Ref};
use crate::symbol::Sym;

/// An atomic category, the name of a category that is a term, or a word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) struct Key(pub u32);

impl Key {
    /// Of a phrase or mother that may turn out to have any category.
    pub const OPEN: Key = Key(0);
    /// Of a daughter that may take any category.
    pub const ANY: Key = Key(1);
    /// Of a category that no rule names.
    pub const OTHER: Key = Key(2);

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The key of a daughter that asks for what this mother offers.
    pub fn wanted(self) -> Key {
        if self == Key::OPEN { Key::ANY } else { self }
    }
}

impl From<Key> for u32 {
    fn from(key: Key) -> u32 {
        key.0
    }
}

pub(crate) struct Keys {
    pub path: Vec<Sym>,
    categories: FxHashMap<Ref, Key>,
    words: FxHashMap<Sym, Key>,
    /// The name of each key, and whether it is a word.
    names: Vec<(Sym, bool)>,
}

fn cell(category: Node<'_>) -> Option<Ref> {
    match category {
        Node::Atom(atom) => Some(Ref::atom(atom)),
        Node::Term(Ref::CONS | Ref::SORTED, _) => None,
        Node::Term(name, _) => Some(name),
        _ => None,
    }
}

impl Keys {
    pub fn new(path: &[Sym]) -> Keys {
        let (categories, words) = (FxHashMap::default(), FxHashMap::default());
        Keys { path: path.to_vec(), categories, words, names: vec![(Sym::NIL, false); 3] }
    }

    pub fn count(&self) -> usize {
        self.names.len()
    }

    pub fn add_category(&mut self, category: Node<'_>) -> Key {
        let Some(cell) = cell(category) else { return Key::OPEN };
        *self.categories.entry(cell).or_insert_with(|| {
            self.names.push((cell.sym(), false));
            Key(self.names.len() as u32 - 1)
        })
    }

    pub fn add_word(&mut self, word: Sym) -> Key {
        *self.words.entry(word).or_insert_with(|| {
            self.names.push((word, true));
            Key(self.names.len() as u32 - 1)
        })
    }

    pub fn word(&self, word: Sym) -> Option<Key> {
        self.words.get(&word).copied()
    }

    pub fn name(&self, key: Key) -> Sym {
        self.names[key.index()].0
    }

    pub fn is_word(&self, key: Key) -> bool {
        self.names[key.index()].1
    }

    /// Every key that a phrase can have, apart from `OPEN`.
    pub fn categories(&self) -> impl Iterator<Item = Key> {
        (Key::OTHER.0..self.names.len() as u32).map(Key).filter(|&key| !self.is_word(key))
    }

    pub fn of_category(&self, category: Option<Node<'_>>) -> Key {
        category.and_then(cell).map_or(Key::OPEN, |cell| self.categories.get(&cell).copied().unwrap_or(Key::OTHER))
    }

    /// The key of a graph's first root.
    pub fn of_graph(&self, graph: &Graph) -> Key {
        self.of_category(graph.at(graph.root(), &self.path).map(|value| graph.node(value)))
    }

    pub fn of_value(&self, heap: &Heap, value: Ref) -> Key {
        self.of_category(heap.at(value, &self.path).map(|value| heap.node(value)))
    }

    /// A structure with a category and nothing else.
    pub fn bare(&self, heap: &mut Heap, category: Sym) -> Ref {
        self.path.iter().rev().fold(Ref::atom(category), |value, &name| heap.record(&[[Ref::name(name), value]]))
    }
}
