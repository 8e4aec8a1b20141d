//! What sets the rules of elementary trees apart from other rules: hidden nodes, sites, and a skeleton.

use super::entries::Expansion;
use super::{Compiled, Grammar, Key, Offer, rules};
use crate::notation::ast::{Daughter, Node};
use crate::notation::trees::{BOTTOM, Role, TOP};
use crate::structure::{Graph, Heap};
use crate::symbol::Sym;

impl Grammar {
    /// The same grammar with nothing but categories in its rules. Its readings show the rules of trees as they are,
    /// markers and all.
    pub(crate) fn skeleton(&self) -> Grammar {
        let (mut document, said) = crate::notation::read(self.sources());
        document.trees.trees.clear();
        document.starts.iter_mut().for_each(|start| start.constraints.clear());
        for rule in &mut document.rules {
            (rule.constraints, rule.mother.value) = (Vec::new(), None);
            for daughter in &mut rule.daughters {
                if let Daughter::Phrase(node) = daughter {
                    node.value = None;
                }
            }
        }
        Grammar::of_document(self.sources().clone(), document, said)
    }
}

impl Compiled {
    pub fn is_site(&self, key: Key) -> bool {
        self.document.trees.adjoin() && self.document.trees.auxiliary.contains(&self.keys.name(key))
    }

    /// Only an auxiliary tree fills a site, although a rule or entry with no category would unify with one.
    pub fn narrow_to_site(&self, goal: &Graph, offers: &mut Vec<Offer>) {
        if self.is_site(self.keys.of_graph(goal)) {
            offers.retain(
                |offer| matches!(*offer, Offer::Variant(at) if self.rules.variants[at as usize].mother != Key::OPEN),
            );
        }
    }

    /// The solutions of a rule. The roots are the mother and the daughters and then, if the rule is a tree's, the top
    /// and the bottom of each node. Clears the heap.
    pub fn expand_with_nodes(&self, heap: &mut Heap, number: u32) -> Vec<Expansion> {
        let mut rule = self.document.rules[number as usize].clone();
        for node in self.document.trees.of_rule(number).iter().flat_map(|tree| &tree.nodes) {
            let span = node.name.span;
            rule.daughters.extend([TOP, BOTTOM].map(|side| match node.role {
                Role::Word => Daughter::Word(node.name),
                _ => {
                    let value = Some(Box::new(node.path(Sym::new(side), &[], span)));
                    Daughter::Phrase(Node { name: None, category: None, value, span })
                }
            }));
        }
        rules::expand(&rule, &self.program, &self.keys.path, heap)
    }
}
