//! Finds the attributes that carry meaning. Below the root it need not sit at the `Semantics` path.
//!
//! The answer only steers packing and the order of search, so a wrong guess changes no result.

use super::Compiled;
use crate::structure::{Graph, Node, Ref, Step};
use crate::symbol::Sym;

/// The last attribute of `Semantics`, and those that some rule gives a part of a meaning to.
pub(super) fn attributes(grammar: &Compiled) -> Vec<Sym> {
    let mut found: Vec<Sym> = grammar.settings.semantics.last().copied().into_iter().collect();
    let mut known = 0;
    while std::mem::replace(&mut known, found.len()) < found.len() {
        grammar.rules.featured().for_each(|graph| extend(graph, &mut found));
    }
    found.retain(|name| !grammar.settings.category.contains(name));
    found.sort_unstable();
    found
}

fn extend(graph: &Graph, found: &mut Vec<Sym>) {
    // By index: whether a node is reached outside any meaning, and inside one.
    let mut reached = vec![[false; 2]; graph.size()];
    let mut open: Vec<(Ref, bool)> = graph.roots().iter().map(|&root| (root, false)).collect();
    let mut arcs: Vec<(Sym, Ref)> = Vec::new();
    while let Some((value, inside)) = open.pop() {
        if !value.is_pointer() || std::mem::replace(&mut reached[value.index()][usize::from(inside)], true) {
            continue;
        }
        for (step, child) in graph.node(value).children() {
            match step {
                Step::Attribute(name) if found.contains(&name) => open.push((child, true)),
                Step::Attribute(name) if !inside && child.is_pointer() => {
                    arcs.push((name, child));
                    open.push((child, false));
                }
                _ => open.push((child, inside)),
            }
        }
    }
    for (name, value) in arcs {
        if reached[value.index()][1] && !matches!(graph.node(value), Node::Set { .. }) && !found.contains(&name) {
            found.push(name);
        }
    }
}
