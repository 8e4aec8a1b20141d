//! The compiled rules of one step of transfer, and their index.

use rustc_hash::FxHashMap;

use crate::source::Span;
use crate::structure::{Graph, Node, Ref};
use crate::symbol::Sym;

#[derive(Default)]
pub(super) struct Rules {
    pub languages: [String; 2],
    pub all: Vec<Rule>,
    /// The attributes whose values belong to one language, and so never pass through.
    pub words: Vec<Sym>,
    /// The attributes that are dropped if no rule takes them.
    pub exempt: Vec<Sym>,
    /// The attributes whose lists are bags, in the source language and in the target language.
    pub unordered: [Vec<Sym>; 2],
    /// Rules by the word, atom or term name that their input must have.
    keyed: FxHashMap<Sym, Vec<u32>>,
    general: Vec<u32>,
}

pub(super) struct Rule {
    pub input: Side,
    pub output: Side,
    pub span: Span,
    /// The text of the rule, which orders equals so that the order of the files does not.
    pub text: Box<str>,
    /// It leads straight to the target language in a step whose other rules lead to a language between.
    pub is_direct: bool,
}

/// One solution of a side. The roots of its graph are `*`, `$parent`, and then the variables that both sides have.
#[derive(Clone)]
pub(super) struct Side {
    pub graph: Graph,
    pub cost: u32,
}

impl Side {
    pub fn root(&self) -> Ref {
        self.graph.root()
    }

    pub fn parent(&self) -> Ref {
        self.graph.roots()[1]
    }

    pub fn variables(&self) -> &[Ref] {
        &self.graph.roots()[2..]
    }
}

impl Rules {
    pub fn index(&mut self) {
        for (number, rule) in (0..).zip(&self.all) {
            match self.key(&rule.input.graph, rule.input.root()) {
                Some(key) => self.keyed.entry(key).or_default().push(number),
                None => self.general.push(number),
            }
        }
    }

    /// The word, atom or term name that a value has at its top.
    pub fn keys<'a>(&'a self, graph: &'a Graph, value: Ref) -> impl Iterator<Item = Sym> + 'a {
        let own = match graph.node(value) {
            Node::Atom(atom) => Some(atom),
            Node::Term(name, _) if name != Ref::CONS && name != Ref::SORTED => Some(name.sym()),
            _ => None,
        };
        let words = self.words.iter().filter_map(move |&name| graph.at(value, &[name]).filter(|word| word.is_atom()));
        own.into_iter().chain(words.map(Ref::sym))
    }

    fn key(&self, graph: &Graph, value: Ref) -> Option<Sym> {
        self.keys(graph, value).next()
    }

    pub fn starting_from(&self, word: Sym) -> impl Iterator<Item = &Rule> {
        self.keyed.get(&word).into_iter().flatten().map(|&number| &self.all[number as usize])
    }

    /// The rules that may fit a value.
    pub fn candidates<'a>(&'a self, graph: &'a Graph, value: Ref) -> impl Iterator<Item = u32> + 'a {
        self.keys(graph, value).filter_map(|key| self.keyed.get(&key)).flatten().chain(&self.general).copied()
    }
}
