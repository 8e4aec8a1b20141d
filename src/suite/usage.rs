//! Which rules, abstractions and entries the readings of a run were built from, and so which were not.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Unused;
use crate::notation::ast::{Clause, Constraint};
use crate::{Grammar, Origin, Tree};

#[derive(Default)]
pub struct Usage {
    rules: FxHashSet<u32>,
    entries: FxHashSet<u32>,
}

impl Usage {
    pub fn add_tree(&mut self, tree: &Tree) {
        match tree.origin {
            Origin::Rule(rule) => self.rules.extend([rule]),
            Origin::Entry(entry) => self.entries.extend([entry]),
            Origin::Word => {}
        }
        tree.children.iter().for_each(|child| self.add_tree(child));
    }

    pub fn add(&mut self, other: Usage) {
        self.rules.extend(other.rules);
        self.entries.extend(other.entries);
    }

    /// Rules, then abstractions, then entries, each in the order of the source.
    pub fn unused(&self, grammar: &Grammar) -> Vec<Unused> {
        let (document, lexicon) = (grammar.document(), grammar.lexicon());
        let unused = |kind: &str, name, span| {
            let place = grammar.sources().locate(span).to_string();
            Unused { kind: kind.to_owned(), name, place }
        };
        let part = |kind, origin| unused(kind, grammar.origin_name(origin), grammar.origin_span(origin));
        let rules = (0..document.rules.len() as u32)
            .filter(|&rule| !self.rules.contains(&rule) && !document.trees.is_implicit(rule));
        let entries = (0..lexicon.entries().len() as u32).filter(|e| lexicon.is_used(*e) && !self.entries.contains(e));
        let abstractions = self.uncalled(grammar).into_iter();
        (rules.map(|rule| part("rule", Origin::Rule(rule))))
            .chain(abstractions.map(|clause| unused("abstraction", clause.name.sym.to_string(), clause.name.span)))
            .chain(entries.map(|entry| part("entry", Origin::Entry(entry))))
            .collect()
    }

    /// The first clause of each abstraction that nothing in use can call.
    fn uncalled<'a>(&self, grammar: &'a Grammar) -> Vec<&'a Clause> {
        let (document, lexicon) = (grammar.document(), grammar.lexicon());
        let mut bodies: Vec<&[Constraint]> = Vec::new();
        bodies.extend(document.starts.iter().chain(&document.lookups).map(|condition| &condition.constraints[..]));
        bodies.extend(self.rules.iter().filter_map(|&rule| Some(&document.rules.get(rule as usize)?.constraints[..])));
        for &entry in &self.entries {
            bodies.extend(lexicon.entries().get(entry as usize).map(|entry| &entry.constraints[..]));
            bodies.extend(lexicon.forms(entry).iter().filter_map(|form| Some(lexicon.slot_constraints(form.slot?))));
        }
        let mut uncalled: FxHashMap<_, Vec<&Clause>> = FxHashMap::default();
        document.clauses.iter().for_each(|clause| uncalled.entry(clause.name.sym).or_default().push(clause));
        while let Some(body) = bodies.pop() {
            for constraint in body {
                if let Constraint::Call { name, .. } = constraint {
                    bodies.extend(uncalled.remove(&name.sym).into_iter().flatten().map(|c| &c.constraints[..]));
                }
            }
        }
        document.clauses.iter().filter(|clause| uncalled.remove(&clause.name.sym).is_some()).collect()
    }
}
