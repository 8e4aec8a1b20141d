//! Finds the words of transfer rules that their grammars do not have.

use super::Transfer;
use super::rules::{Rules, Side};
use crate::grammar::Grammar;
use crate::source::Diagnostic;
use crate::structure::Node;
use crate::symbol::Sym;

pub(super) fn check(transfer: &Transfer) -> Vec<Diagnostic> {
    let (Some(rules), Some(last)) = (transfer.steps.first(), transfer.steps.last()) else { return Vec::new() };
    let (languages, mut said) = ([&rules.languages[0], &last.languages[1]], Vec::new());
    // The rules to and from a language between are checked with their own pairs.
    for rule in rules.all.iter().filter(|rule| rule.is_direct || transfer.steps.len() == 1) {
        let sides = [(&rule.input, &transfer.source), (&rule.output, &transfer.target)];
        for ((side, grammar), language) in sides.into_iter().zip(languages) {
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
