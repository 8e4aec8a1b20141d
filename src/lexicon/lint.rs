//! What `check` says about the morphology: slots that cannot be worked out, and names that nothing answers to.

use rustc_hash::FxHashSet;

use super::inflect::{Fault, MAX_LENGTH, MAX_VARIANTS};
use super::morphology::LEMMA;
use super::{Form, Lexicon, SlotId};
use crate::notation::ast::{EntryKind, FlagKind};
use crate::source::{Diagnostic, did_you_mean};
use crate::symbol::Sym;

impl Lexicon {
    /// The slots in which an entry has a form. One that is not inflected, or is a shape, has just `None`.
    pub fn slots(&self, entry: u32) -> Vec<Option<SlotId>> {
        let mut slots: Vec<Option<SlotId>> = self.forms_or_shape(entry).into_iter().map(|form| form.slot).collect();
        slots.dedup();
        slots
    }

    /// Like `forms`, but a shape stands for its words.
    pub fn forms_or_shape(&self, entry: u32) -> Vec<Form> {
        let written = &self.entries[entry as usize];
        match written.kind {
            EntryKind::Shape { .. } => vec![Form { text: written.headword.sym.to_string(), slot: None }],
            _ => self.forms(entry),
        }
    }

    /// Why the forms of a lemma cannot all be worked out, if they cannot.
    pub fn inflection_fault(&self, entry: u32) -> Option<Diagnostic> {
        let mut inflector = None;
        self.each_form(entry as usize, &mut inflector, |_, _| {});
        let headword = self.entries[entry as usize].headword;
        Some(match inflector?.fault? {
            Fault::Circular(slot) => {
                let slot = self.morphology.slots[slot].sym;
                Diagnostic::error(headword.span, format!("for `{}`, the slot `{slot}` depends on itself", headword.sym))
                    .with_help(
                        "a slot cannot use its own inherited value: give that value a slot of its own".to_owned(),
                    )
            }
            Fault::TooLarge => Diagnostic::error(
                headword.span,
                format!(
                    "a slot of `{}` is past the limit of {MAX_VARIANTS} variants, {MAX_LENGTH} bytes or 100 steps",
                    headword.sym
                ),
            ),
        })
    }

    /// Flags that change nothing, and slots that nothing gives a value. `quoted` has the names that follow a `$`.
    pub fn idle_names(&self, quoted: &FxHashSet<&str>) -> Vec<Diagnostic> {
        let morphology = &self.morphology;
        let guards = morphology
            .lines
            .iter()
            .map(|line| &line.guards)
            .chain(morphology.spellings.iter().map(|rule| &rule.guards));
        let tests = guards.flat_map(|guards| &guards.flags);
        let switches: FxHashSet<Sym> = tests.clone().filter(|test| test.1.is_some()).map(|test| test.0).collect();
        let mut given: FxHashSet<Sym> = morphology.lines.iter().map(|line| morphology.slots[line.slot].sym).collect();
        given.insert(morphology.slots[LEMMA].sym);
        let slots: Vec<&str> = given.iter().map(|slot| slot.as_str()).collect();
        // A paradigm that tests for a slot expects entries to give it, though none may do so yet.
        given.extend(tests.filter(|test| test.1.is_none()).map(|test| test.0));
        let mut said = Vec::new();
        for (number, entry) in self.entries.iter().enumerate() {
            for flag in &entry.flags {
                let name = flag.name.sym;
                let (message, help) = match flag.kind {
                    FlagKind::Switch(_) if !switches.contains(&name) => (
                        format!("no condition tests the switch `{name}`"),
                        did_you_mean(name.as_str(), switches.iter().map(|switch| switch.as_str())),
                    ),
                    FlagKind::Slot(_)
                        if !morphology.slot_numbers.contains_key(&name) && !quoted.contains(name.as_str()) =>
                    {
                        (format!("no paradigm has a slot `{name}`"), did_you_mean(name.as_str(), slots.iter().copied()))
                    }
                    FlagKind::Slot(_) => {
                        given.insert(name);
                        continue;
                    }
                    _ => continue,
                };
                // A dictionary may be written before its morphology is.
                if !self.chosen[number].is_empty() {
                    said.push(Diagnostic::warning(flag.name.span, message).with_help(help));
                }
            }
        }
        for slot in morphology.slots.iter().filter(|slot| !given.contains(&slot.sym)) {
            let warning = Diagnostic::warning(slot.span, format!("no line and no entry gives the slot `{}`", slot.sym));
            said.push(warning.with_help(did_you_mean(slot.sym.as_str(), slots.iter().copied())));
        }
        said
    }

    /// Whether `$name` can have a value.
    pub fn has_slot(&self, name: Sym) -> bool {
        self.morphology.slot_numbers.contains_key(&name)
            || self.entries.iter().flat_map(|entry| &entry.flags).any(|flag| flag.name.sym == name)
    }

    /// The constraints of each line of each paradigm.
    pub fn paradigm_constraints(&self) -> impl Iterator<Item = &[crate::notation::ast::Constraint]> {
        self.morphology.lines.iter().filter_map(|line| line.constraints.as_deref())
    }
}
