//! Turns a derivation by rules, some of which are elementary trees, into the derived tree and the derivation tree.

use std::sync::Arc;

use super::Tree;
use crate::grammar::Compiled;
use crate::notation::trees::{BOTTOM, ElementaryTree, Role, TOP};
use crate::search::Origin;
use crate::structure::{Heap, Structure};

fn elementary<'g>(grammar: &'g Compiled, step: &Tree) -> Option<&'g ElementaryTree> {
    let Origin::Rule(rule) = step.origin else { return None };
    grammar.document.trees.of_rule(rule)
}

pub(super) fn uses_trees(grammar: &Compiled, step: &Tree) -> bool {
    !grammar.document.trees.trees.is_empty()
        && (elementary(grammar, step).is_some() || step.children.iter().any(|child| uses_trees(grammar, child)))
}

/// The phrase structure. `below` is what goes at the foot of an auxiliary tree.
pub(super) fn derived(grammar: &Compiled, heap: &mut Heap, step: &Tree, mut below: Option<Tree>) -> Option<Tree> {
    if let Some(tree) = elementary(grammar, step) {
        let structures = structures(grammar, heap, step, tree);
        return Use { grammar, heap, step, tree, structures }.node(0, &mut below);
    }
    // The rule that leaves a site as it is.
    if below.is_some() {
        return below;
    }
    let children = step.children.iter().map(|child| derived(grammar, heap, child, None)).collect::<Option<_>>()?;
    Some(Tree { label: step.label.clone(), origin: step.origin, children, structure: step.structure.clone() })
}

/// One use of an elementary tree.
struct Use<'a> {
    grammar: &'a Compiled,
    heap: &'a mut Heap,
    step: &'a Tree,
    tree: &'a ElementaryTree,
    /// The bottom of each node, if the step's daughters do not show them all.
    structures: Vec<Structure>,
}

impl Use<'_> {
    fn node(&mut self, index: usize, below: &mut Option<Tree>) -> Option<Tree> {
        let (node, step) = (&self.tree.nodes[index], self.step);
        let site = node.site.and_then(|site| step.children.get(site));
        let built = match node.role {
            Role::Foot => below.take()?,
            Role::Inner => {
                let children = node.children.iter().map(|&child| self.node(child, below)).collect::<Option<_>>()?;
                let structure = match (site, index, self.tree.foot()) {
                    (Some(site), ..) => site.structure.as_ref()?.at(&[BOTTOM]),
                    (None, 0, None) => step.structure.clone(),
                    (None, 0, Some(_)) => step.structure.as_ref()?.at(&[TOP]),
                    _ => self.structures.get(index).cloned(),
                };
                Tree {
                    label: node.category.unwrap_or(node.name.sym).to_string(),
                    origin: step.origin,
                    children,
                    structure,
                }
            }
            _ => derived(self.grammar, self.heap, step.children.get(node.daughter?)?, None)?,
        };
        match site {
            Some(site) => derived(self.grammar, self.heap, site, Some(built)),
            None => Some(built),
        }
    }
}

/// Solves a tree again around what the reading has for its mother and daughters, to find its other nodes.
fn structures(grammar: &Compiled, heap: &mut Heap, step: &Tree, tree: &ElementaryTree) -> Vec<Structure> {
    let is_hidden = tree.nodes.iter().skip(1).any(|node| node.role == Role::Inner && node.site.is_none());
    let (true, Origin::Rule(rule)) = (is_hidden, step.origin) else { return Vec::new() };
    let known = || std::iter::once(step).chain(&step.children).map(|node| node.structure.as_ref()).enumerate();
    let solved = grammar.expand_with_nodes(heap, rule).iter().find_map(|expansion| {
        heap.clear();
        let loaded = heap.load(&expansion.graph);
        for (place, structure) in known() {
            if let Some(value) = structure.map(|structure| structure.load(heap)) {
                heap.unify(heap.roots(loaded)[place], value).then_some(())?;
            }
        }
        let bottoms: Vec<_> = heap.roots(loaded).iter().skip(step.children.len() + 2).step_by(2).copied().collect();
        let mut first = None;
        let _ = grammar.program.settle(heap, heap.goals(loaded).into(), &mut |heap, _| {
            first = heap.freeze(&bottoms, &[]).cloned();
            std::ops::ControlFlow::Break(())
        });
        first.map(Arc::new)
    });
    solved.iter().flat_map(|graph| graph.roots().iter().map(|&root| Structure::within(graph, root))).collect()
}

/// What was put where: one node for each tree, rule or word, labelled with its place in the one above.
pub(super) fn derivation(grammar: &Compiled, step: &Tree, place: &str) -> Tree {
    let is_word = |child: &&Tree| child.origin == Origin::Word;
    let mut children = Vec::new();
    let mut words: Vec<&str> = Vec::new();
    let name = if let Some(tree) = elementary(grammar, step) {
        for node in &tree.nodes {
            let site = node.site.and_then(|site| step.children.get(site));
            let adjoined = site.filter(|site| elementary(grammar, site).is_some());
            children.extend(adjoined.map(|site| derivation(grammar, site, &format!("{}*:", node.name.sym))));
            match (node.role, node.daughter.and_then(|daughter| step.children.get(daughter))) {
                (Role::Word, Some(word)) if tree.name.is_none() => words.push(&word.label),
                (Role::Anchor, Some(anchor)) if matches!(anchor.origin, Origin::Entry(_)) => {
                    words.extend(anchor.children.iter().map(|word| word.label.as_str()));
                }
                (Role::Open | Role::Anchor, Some(phrase)) => {
                    children.push(derivation(grammar, phrase, &format!("{}:", node.name.sym)));
                }
                _ => {}
            }
        }
        tree.name.unwrap_or(tree.nodes[0].name.sym).to_string()
    } else if let (Origin::Entry(_), [word]) = (step.origin, &step.children[..]) {
        word.label.clone()
    } else {
        words.extend(step.children.iter().filter(is_word).map(|word| word.label.as_str()));
        let phrases = step.children.iter().filter(|child| !is_word(child));
        children.extend(phrases.map(|phrase| {
            let is_named = elementary(grammar, phrase).is_some() || matches!(phrase.origin, Origin::Entry(_));
            derivation(grammar, phrase, &if is_named { format!("{}:", phrase.label) } else { String::new() })
        }));
        step.label.clone()
    };
    let words = if words.is_empty() { String::new() } else { format!("[{}]", words.join(" ")) };
    Tree { label: format!("{place}{name}{words}"), origin: step.origin, children, structure: None }
}
