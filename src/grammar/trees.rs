//! Expands an elementary tree with all its nodes in view. Its rule alone shows only the root, the leaves and the sites.

use super::entries::Expansion;
use super::{Compiled, rules};
use crate::notation::ast::{Daughter, Node};
use crate::notation::trees::{BOTTOM, Role, TOP};
use crate::structure::Heap;
use crate::symbol::Sym;

impl Compiled {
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
