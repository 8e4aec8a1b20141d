//! Finds the words of transfer rules that their grammars do not have.

use super::Transfer;
use super::rules::{Rules, Side};
use crate::grammar::Grammar;
use crate::source::Diagnostic;
use crate::structure::Node;
use crate::symbol::Sym;

pub(super) fn check(transfer: &Transfer) -> Vec<Diagnostic> {
    let (rules, mut said) = (&*transfer.rules, Vec::new());
    for rule in &rules.all {
        let sides = [(&rule.input, &transfer.source), (&rule.output, &transfer.target)];
        for ((side, grammar), language) in sides.into_iter().zip(&rules.languages) {
            for word in words(rules, side).into_iter().filter(|&word| !has(grammar, word)) {
                let message = format!("the grammar of {language} has no predicate `{word}`");
                said.push(Diagnostic::warning(rule.span, message));
            }
        }
    }
    said.sort_by(|a, b| (a.span, &a.message).cmp(&(b.span, &b.message)));
    said.dedup();
    said
}

/// The atom or term name that a side is, and the atoms under its `Words` attributes.
fn words(rules: &Rules, side: &Side) -> Vec<Sym> {
    let (graph, mut found) = (&side.graph, Vec::from_iter(rules.keys(&side.graph, side.root())));
    let values =
        graph.nodes().flat_map(|(node, _)| rules.words.iter().filter_map(move |&name| graph.at(node, &[name])));
    for value in values {
        match graph.node(value) {
            Node::Atom(word) => found.push(word),
            Node::Set { atoms, .. } => found.extend(atoms.iter().map(|atom| atom.sym())),
            _ => {}
        }
    }
    found.retain(|&word| word != Sym::NIL);
    found
}

fn has(grammar: &Grammar, word: Sym) -> bool {
    grammar.compiled().net().knows(word)
}
