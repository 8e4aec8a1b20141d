//! Decides whether a node in a constraint means its top or its bottom structure, and writes that into the path.
//!
//! A path may say so itself. Otherwise the constraint is a mother-daughter equation in Kilger's sense: it belongs to
//! the lowest node that covers all the nodes it names, and sees that node from below and the others from above.

use super::{BOTTOM, ElementaryTree, Role, TOP};
use crate::notation::ast::{Constraint, Kind, Value};
use crate::source::Diagnostic;
use crate::symbol::Sym;

/// The constraints of a tree whose sites are known, in terms of the daughters of its rule.
pub(super) fn resolve(tree: &ElementaryTree) -> Result<Vec<Constraint>, Diagnostic> {
    let mut constraints = tree.constraints.clone();
    for constraint in &mut constraints {
        let mut named = Vec::new();
        for value in constraint.values() {
            value.walk(&mut |value| named.extend(nodes_named(tree, value).map(|node| (node, value.span))));
        }
        if let Some(pair) = named.windows(2).find(|pair| pair[0].1 == pair[1].1 && pair[0].0 != pair[1].0) {
            let name = tree.nodes[pair[1].0].name;
            return Err(Diagnostic::error(name.span, format!("two nodes of this tree are called `{}`", name.sym))
                .with_help(format!("number them, as in `{0}_1` and `{0}_2`", name.sym)));
        }
        let indices = || named.iter().map(|&(node, _)| node);
        let owner = indices().min().filter(|&first| indices().all(|node| node < tree.nodes[first].end));
        let values = match constraint {
            Constraint::Equal(values) | Constraint::Call { arguments: values, .. } => &mut values[..],
            Constraint::Same { values, .. } => &mut values[..],
            Constraint::Exists { value, .. } => std::slice::from_mut(&mut **value),
            Constraint::Cost(_) => &mut [],
        };
        values.iter_mut().for_each(|value| rewrite(tree, owner, value));
    }
    Ok(constraints)
}

fn nodes_named<'a>(tree: &'a ElementaryTree, value: &'a Value) -> impl Iterator<Item = usize> + 'a {
    (0..tree.nodes.len()).filter(move |&node| match value.kind {
        Kind::Star => node == 0,
        Kind::Variable(name) => tree.nodes[node].role != Role::Word && tree.nodes[node].name.sym == name,
        _ => false,
    })
}

fn rewrite(tree: &ElementaryTree, owner: Option<usize>, value: &mut Value) {
    let (root, steps) = match &value.kind {
        Kind::Path(root, steps) => (&**root, &steps[..]),
        _ => (&*value, &[][..]),
    };
    let named = nodes_named(tree, root).next();
    if let Some(node) = named {
        let (side, steps) = match steps {
            [Value { kind: Kind::Atom(side), .. }, rest @ ..] if [TOP, BOTTOM].contains(&side.as_str()) => {
                (*side, rest)
            }
            _ => (Sym::new(if owner == Some(node) { BOTTOM } else { TOP }), steps),
        };
        *value = tree.nodes[node].path(side, steps, value.span);
        return;
    }
    let inside = |value: &mut Value| rewrite(tree, owner, value);
    match &mut value.kind {
        Kind::Tag(_, Some(value)) => inside(value),
        Kind::List(items, tail) => items.iter_mut().chain(tail.as_deref_mut()).for_each(inside),
        Kind::Term(_, values) | Kind::Choice(values) => values.iter_mut().for_each(inside),
        Kind::Record(_, features) => features.iter_mut().for_each(|(_, value)| inside(value)),
        Kind::Operation(_, values) => values.iter_mut().for_each(inside),
        _ => {}
    }
}
