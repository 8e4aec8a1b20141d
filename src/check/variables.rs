//! Variables that stand once, and paths that start at a node which the rule does not have.

use crate::grammar::{Compiled, Item};
use crate::notation::ast::{Kind, Name};
use crate::notation::is_capitalised;
use crate::source::{Diagnostic, did_you_mean};

pub(super) fn check(grammar: &Compiled, said: &mut Vec<Diagnostic>) {
    let mut uses = Vec::new();
    for item in grammar.items() {
        uses.clear();
        uses.extend(&item.nodes);
        let nodes = uses.len();
        item.walk(&mut |value| {
            if let Kind::Variable(sym) | Kind::Tag(sym, _) = value.kind {
                uses.push(Name { sym, span: value.span });
            }
        });
        for (place, name) in uses.iter().enumerate() {
            if uses[..place].iter().all(|earlier| earlier.sym != name.sym) {
                said.extend(fault(&item, &uses, *name, place < nodes));
            }
        }
    }
}

/// What is wrong with a variable, given at its first use.
fn fault(item: &Item<'_>, uses: &[Name], name: Name, is_node: bool) -> Option<Diagnostic> {
    let text = name.sym.as_str();
    let is_category = !is_capitalised(text) && !text.starts_with('#');
    let others = || uses.iter().filter(|other| other.sym != name.sym).map(|other| other.sym.as_str());
    if is_category && !is_node && !item.nodes.is_empty() {
        let nodes: Vec<&str> = item.nodes.iter().map(|node| node.sym.as_str()).collect();
        let help = did_you_mean(text, nodes.iter().copied()).unwrap_or(format!("its nodes are {}", nodes.join(", ")));
        return Some(Diagnostic::warning(name.span, format!("this rule has no node `{text}`")).with_help(help));
    }
    // The mother is also `*`, here or in an abstraction.
    let is_mother = item.nodes.first().is_some_and(|mother| mother.sym == name.sym);
    let is_meant =
        text.starts_with('_') || is_node && (is_category || is_mother && item.constraints().next().is_some());
    if is_meant || others().count() + 1 < uses.len() {
        return None;
    }
    let help = match is_node {
        true => format!("so it matches any phrase; for a category write `{}`", text.to_lowercase()),
        false => did_you_mean(text, others().filter(|_| text.chars().count() > 1))
            .unwrap_or(format!("if any value will do, write `_` or `_{}`", text.trim_start_matches('#'))),
    };
    Some(Diagnostic::warning(name.span, format!("the variable `{text}` is used only once")).with_help(help))
}
