//! The things that a derivation by hand is made of: named trees and rules, and words.

use crate::grammar::Compiled;
use crate::lexicon::Token;
use crate::notation::ast::{self, Daughter, EntryKind};
use crate::notation::trees::{Adjunction, ElementaryTree, Role};
use crate::search::Origin;
use crate::source::did_you_mean;
use crate::structure::{Graph, Heap};
use crate::symbol::Sym;

#[derive(Clone)]
pub(super) struct Node {
    /// None if the category is not a plain name.
    pub category: Option<Sym>,
    pub origin: Origin,
    pub role: Role,
    pub adjunction: Adjunction,
    /// Its top and bottom, among the roots of the derivation's graphs.
    pub sides: [usize; 2],
    pub children: Vec<Child>,
}

#[derive(Clone)]
pub(super) enum Child {
    Node(usize),
    Word(String),
}

pub(super) struct Piece {
    /// The root is the first.
    pub nodes: Vec<Node>,
    /// One for each solution of its constraints.
    pub graphs: Vec<Graph>,
}

impl Node {
    fn fixed(category: Option<Sym>, origin: Origin, role: Role, root: usize) -> Node {
        Node { category, origin, role, adjunction: Adjunction::Forbidden, sides: [root; 2], children: Vec::new() }
    }
}

impl Piece {
    /// The tree or rule that a text names, with the rest of the text; or else the word that it is.
    pub fn find<'t>(grammar: &Compiled, heap: &mut Heap, text: &'t str) -> Result<(Piece, &'t str), String> {
        let (first, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        let document = &grammar.document;
        let rules = || (0..).zip(&document.rules).filter(|&(number, _)| !document.trees.is_implicit(number));
        let named = |name: &str| rules().find(|(_, rule)| rule.name.as_deref() == Some(name));
        let Some(((number, rule), rest)) = named(text).map(|rule| (rule, "")).or(named(first).map(|rule| (rule, rest)))
        else {
            return Piece::word(grammar, heap, text).map(|word| (word, "")).ok_or_else(|| {
                let help = did_you_mean(first, rules().filter_map(|(_, rule)| rule.name.as_deref()));
                format!(
                    "there is no tree, rule or word `{text}`{}",
                    help.map(|help| format!("; {help}")).unwrap_or_default()
                )
            });
        };
        let nodes = match document.trees.of_rule(number) {
            Some(tree) => tree_nodes(tree, Origin::Rule(number), 1 + rule.daughters.len()),
            None => rule_nodes(rule, Origin::Rule(number)),
        };
        let graphs = grammar.expand_with_nodes(heap, number).into_iter().map(|solution| solution.graph).collect();
        Ok((Piece { nodes, graphs }, rest.trim()))
    }

    /// A word form, with all its entries.
    pub fn word(grammar: &Compiled, heap: &mut Heap, word: &str) -> Option<Piece> {
        let lattice = grammar.lexicon.lattice(word);
        let (mut graphs, mut origin) = (Vec::new(), None);
        for arc in lattice.arcs.iter().filter(|arc| arc.from == 0 && lattice.finals.contains(&arc.to)) {
            let Token::Entry { entry, slot } = arc.token else { continue };
            let source = &grammar.lexicon.entries()[entry as usize];
            let is_shape = matches!(source.kind, EntryKind::Shape { .. });
            let lemma = if is_shape { Sym::new(&arc.word) } else { source.headword.sym };
            graphs.extend(grammar.expand_entry(heap, entry, slot, lemma).into_iter().map(|solution| solution.graph));
            origin.get_or_insert(Origin::Entry(entry));
        }
        let node = Node { children: vec![Child::Word(word.to_owned())], ..Node::fixed(None, origin?, Role::Inner, 0) };
        Some(Piece { nodes: vec![node], graphs })
    }

    pub fn foot(&self) -> Option<usize> {
        self.nodes.iter().position(|node| node.role == Role::Foot)
    }
}

/// `first` is the root that holds the top of the first node.
fn tree_nodes(tree: &ElementaryTree, origin: Origin, first: usize) -> Vec<Node> {
    let is_node = |&index: &usize| tree.nodes[index].role != Role::Word;
    let child = |&index: &usize| match is_node(&index) {
        true => Child::Node((0..index).filter(is_node).count()),
        false => Child::Word(tree.nodes[index].name.sym.to_string()),
    };
    let nodes = (0..tree.nodes.len()).filter(is_node).map(|index| {
        let node = &tree.nodes[index];
        let adjunction = if node.site.is_some() { node.adjunction } else { Adjunction::Forbidden };
        let (sides, children) = ([first + 2 * index, first + 2 * index + 1], node.children.iter().map(child).collect());
        Node { category: node.category, origin, role: node.role, adjunction, sides, children }
    });
    nodes.collect()
}

fn rule_nodes(rule: &ast::Rule, origin: Origin) -> Vec<Node> {
    let mut nodes = vec![Node::fixed(rule.mother.category, origin, Role::Inner, 0)];
    for (root, daughter) in (1..).zip(&rule.daughters) {
        let child = match daughter {
            Daughter::Word(word) => Child::Word(word.sym.to_string()),
            Daughter::Phrase(phrase) => {
                nodes.push(Node::fixed(phrase.category, origin, Role::Open, root));
                Child::Node(nodes.len() - 1)
            }
        };
        nodes[0].children.push(child);
    }
    nodes
}
