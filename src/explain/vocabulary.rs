//! The attributes and atoms that a grammar, or a structure, mentions.

use std::collections::BTreeSet;

use crate::notation::ast::{Constraint, EntryKind, Kind, Operator, Value};
use crate::{Grammar, Shape, Structure};

#[derive(Default)]
pub(super) struct Vocabulary<'g> {
    pub(super) attributes: BTreeSet<&'static str>,
    pub(super) atoms: BTreeSet<&'static str>,
    /// Whether `&&` is used, which makes atoms that are written nowhere.
    concatenates: bool,
    grammar: Option<&'g Grammar>,
}

impl<'g> Vocabulary<'g> {
    pub(super) fn of_grammar(grammar: &'g Grammar) -> Vocabulary<'g> {
        let (document, lexicon) = (grammar.document(), grammar.lexicon());
        let mut found = Vocabulary { grammar: Some(grammar), ..Vocabulary::default() };
        let conditions = document.starts.iter().chain(&document.lookups).map(|condition| &condition.constraints[..]);
        let constraints = conditions
            .chain(document.rules.iter().map(|rule| &rule.constraints[..]))
            .chain(document.clauses.iter().map(|clause| &clause.constraints[..]))
            .chain(lexicon.entries().iter().map(|entry| &entry.constraints[..]))
            .chain(lexicon.all_slots().map(|slot| lexicon.slot_constraints(slot)));
        let values = (constraints.flatten().flat_map(Constraint::values))
            .chain(document.clauses.iter().flat_map(|clause| &clause.parameters))
            .chain(lexicon.entries().iter().map(|entry| &entry.category));
        let mut slots = BTreeSet::new();
        for value in values {
            value.walk(&mut |value: &Value| match value.kind {
                Kind::Slot(name) => drop(slots.insert(name)),
                _ => found.note(value),
            });
        }
        for (number, entry) in (0..).zip(lexicon.entries()) {
            let values = slots.iter().filter_map(|&name| lexicon.slot_value(number, name));
            found.atoms.extend(values.chain([entry.headword.sym]).map(|atom| atom.as_str()));
        }
        found.atoms.extend(document.rules.iter().filter_map(|rule| rule.mother.category).map(|atom| atom.as_str()));
        found.attributes.insert("cat");
        found.atoms.extend((!slots.is_empty()).then_some("none"));
        found
    }

    fn note(&mut self, value: &Value) {
        match &value.kind {
            Kind::Atom(atom) | Kind::Term(atom, _) => drop(self.atoms.insert(atom.as_str())),
            Kind::Set { atoms, .. } => self.atoms.extend(atoms.iter().map(|atom| atom.as_str())),
            Kind::Record(_, features) => self.attributes.extend(features.iter().map(|(name, _)| name.sym.as_str())),
            Kind::Path(_, steps) => self.attributes.extend(steps.iter().filter_map(|step| match step.kind {
                Kind::Atom(name) => Some(name.as_str()),
                _ => None,
            })),
            Kind::Operation(Operator::Concatenate, _) => self.concatenates = true,
            _ => {}
        }
    }

    /// Whether the grammar might come by an atom that it does not mention.
    pub(super) fn may_build(&self, atom: &str) -> bool {
        let is_joined =
            |(cut, _): (usize, char)| self.atoms.contains(&atom[..cut]) && self.atoms.contains(&atom[cut..]);
        (self.concatenates && atom.char_indices().any(is_joined))
            || self.grammar.map(Grammar::lexicon).is_some_and(|lexicon| {
                let mut entries = (0..).zip(lexicon.entries());
                entries.any(|(number, entry)| {
                    matches!(entry.kind, EntryKind::Shape { .. }) && lexicon.shape_matches(number, atom)
                })
            })
    }

    pub(super) fn of_structure(structure: &Structure) -> Vocabulary<'g> {
        let (mut found, mut seen, mut pending) = (Vocabulary::default(), BTreeSet::new(), vec![structure.view()]);
        while let Some(value) = pending.pop() {
            match value.shape() {
                _ if value.id().is_some_and(|id| !seen.insert(id)) => {}
                Shape::Unknown | Shape::Set { .. } => {}
                Shape::Atom(atom) => drop(found.atoms.insert(atom)),
                Shape::List { items, .. } => pending.extend(items),
                Shape::Term(name, arguments) => {
                    found.atoms.insert(name);
                    pending.extend(arguments);
                }
                Shape::Record { features, .. } => {
                    found.attributes.extend(features.iter().map(|feature| feature.0));
                    pending.extend(features.iter().map(|feature| feature.1));
                }
            }
        }
        found
    }
}
