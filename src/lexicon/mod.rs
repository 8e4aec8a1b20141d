//! Words: entries, their inflected forms, and the way a row of them is written. It knows nothing of feature structures.
//!
//! Reading is the inverse of writing. Whatever `write` makes of a row of forms, `lattice` has a path for that row.

mod compounds;
mod index;
mod inflect;
mod lattice;
mod lint;
mod lookup;
mod morphology;
mod orthography;
mod pattern;
mod pieces;
mod plan;
mod rows;
mod segments;
mod shapes;

use std::sync::OnceLock;

use smallvec::SmallVec;

use self::index::Index;
use self::inflect::Inflector;
pub use self::lattice::{Arc, Lattice, Token};
use self::morphology::{Morphology, noting};
use self::orthography::Orthography;
use self::pattern::Classes;
use self::plan::Plans;
pub use self::plan::SlotId;
use self::shapes::Shape;
use crate::notation::ast::{Constraint, Daughter, Document, Entry, EntryKind, FlagKind};
use crate::notation::trees::{Marker, interleave};
use crate::source::{Diagnostic, Span};
use crate::symbol::Sym;

/// One word form of an entry. A word that is not inflected has no slot.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Form {
    pub text: String,
    pub slot: Option<SlotId>,
}

pub struct Lexicon {
    entries: Vec<Entry>,
    used: Vec<bool>,
    /// The plans of each entry; none unless it is inflected.
    chosen: Vec<SmallVec<[u32; 2]>>,
    literals: Vec<Sym>,
    shapes: Vec<Shape>,
    morphology: Morphology,
    plans: Plans,
    orthography: Orthography,
    /// Input is split at white space and matched exactly, as NLTK does it.
    exact: bool,
    /// Rows of words hold the markers of adjunction.
    adjoins: bool,
    index: OnceLock<Index>,
}

impl Lexicon {
    /// Takes the entries, the morphology and the orthography out of the document. `used` says whether an entry's
    /// lexicon is looked up.
    pub fn new(document: &mut Document, used: impl Fn(&Entry) -> bool, said: &mut Vec<Diagnostic>) -> Lexicon {
        let entries = std::mem::take(&mut document.entries);
        let (words, spelling) = (std::mem::take(&mut document.morphology), std::mem::take(&mut document.orthography));
        let orthography = Orthography::new(&spelling, &Classes::new(&spelling.classes, &words.classes), said);
        let classes = Classes::new(&words.classes, &spelling.classes);
        let morphology = Morphology::new(words, &classes, said);
        let mut plans = Plans::new(&morphology);
        let used: Vec<bool> = entries.iter().map(used).collect();
        let (mut chosen, mut shapes) = (vec![SmallVec::new(); entries.len()], Vec::new());
        for (number, entry) in entries.iter().enumerate() {
            match entry.kind {
                EntryKind::Word => {}
                EntryKind::Lemma => chosen[number] = plans.choose(&morphology, entry, said),
                EntryKind::Shape { unknown } => {
                    shapes.extend(
                        noting(Shape::new(number as u32, entry.headword, unknown), said).filter(|_| used[number]),
                    );
                }
            }
        }
        let words = document.rules.iter().flat_map(|rule| &rule.daughters).filter_map(|daughter| match daughter {
            Daughter::Word(word) => Some(word.sym),
            Daughter::Phrase(_) => None,
        });
        let mut literals: Vec<Sym> = words.collect();
        literals.sort_unstable();
        literals.dedup();
        // A control character marks a name that the engine made for itself.
        literals.retain(|word| !word.as_str().starts_with('\u{1}'));
        let (exact, adjoins, index) = (document.nltk, document.trees.adjoin(), OnceLock::new());
        Lexicon { entries, used, chosen, literals, shapes, morphology, plans, orthography, exact, adjoins, index }
    }

    /// All of them, used or not.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The words that rules quote.
    pub fn literals(&self) -> &[Sym] {
        &self.literals
    }

    pub fn is_used(&self, entry: u32) -> bool {
        self.used[entry as usize]
    }

    /// The word forms of an entry, in the order of its table. A shape has none.
    pub fn forms(&self, entry: u32) -> Vec<Form> {
        let mut forms = Vec::new();
        self.each_form(entry as usize, &mut None, |text, slot| forms.push(Form { text: text.to_owned(), slot }));
        forms
    }

    fn each_form<'l>(
        &'l self,
        number: usize,
        inflector: &mut Option<Inflector<'l>>,
        mut found: impl FnMut(&str, Option<SlotId>),
    ) {
        let (entry, plans) = (&self.entries[number], &self.chosen[number]);
        if plans.is_empty() && !matches!(entry.kind, EntryKind::Shape { .. }) {
            found(entry.headword.sym.as_str(), None);
        }
        for &plan in plans {
            let inflector = inflector.get_or_insert_with(|| Inflector::new(&self.morphology));
            inflector.each_form(entry, &self.plans.plans[plan as usize], |text, slot| found(text, Some(slot)));
        }
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let forms = self.chosen.iter().flatten().map(|&plan| self.plans.plans[plan as usize].forms.len());
            let mut index = Index::with_capacity(self.literals.len() + self.entries.len() + forms.sum::<usize>());
            self.literals.iter().for_each(|&word| index.add(word.as_str(), Token::Literal(word)));
            let mut inflector = None;
            for entry in (0..self.entries.len() as u32).filter(|&entry| self.is_used(entry)) {
                self.each_form(entry as usize, &mut inflector, |text, slot| {
                    index.add(text, Token::Entry { entry, slot })
                });
            }
            index
        })
    }

    fn line(&self, slot: SlotId) -> Option<&morphology::Line> {
        self.plans.cells[slot.0 as usize].line.map(|line| &self.morphology.lines[line])
    }

    pub fn slot_constraints(&self, slot: SlotId) -> &[Constraint] {
        self.line(slot).and_then(|line| line.constraints.as_deref()).unwrap_or(&[])
    }

    /// The category that `for` gives the forms of a slot.
    pub fn slot_category(&self, slot: SlotId) -> Option<Sym> {
        self.plans.cells[slot.0 as usize].category
    }

    pub fn slot_name(&self, slot: SlotId) -> Sym {
        self.line(slot).map_or(Sym::LEMMA, |line| self.morphology.slots[line.slot].sym)
    }

    /// The line that gives a slot its constraints.
    pub fn slot_span(&self, slot: SlotId) -> Option<Span> {
        self.line(slot).map(|line| line.span)
    }

    pub fn all_slots(&self) -> impl Iterator<Item = SlotId> + use<> {
        (0..self.plans.cells.len() as u32).map(SlotId)
    }

    /// What `$name` stands for in an entry.
    pub fn slot_value(&self, entry: u32, name: Sym) -> Option<Sym> {
        let (entry, plans) = (&self.entries[entry as usize], &self.chosen[entry as usize]);
        if name == Sym::LEMMA {
            return Some(entry.headword.sym);
        }
        for flag in entry.flags.iter().rev().filter(|flag| flag.name.sym == name) {
            if let FlagKind::Slot(forms) = &flag.kind {
                return forms.iter().copied().min_by_key(|form| form.as_str());
            }
        }
        let slot = *self.morphology.slot_numbers.get(&name)?;
        let mut inflector = Inflector::new(&self.morphology);
        plans.iter().find_map(|&plan| inflector.value(entry, &self.plans.plans[plan as usize], slot).map(Sym::new))
    }

    /// Whether the word that follows this one may change how it must be written.
    pub fn is_spelt_by_next(&self, word: &str) -> bool {
        let word = word.to_lowercase();
        self.orthography.rules.iter().any(|rule| rule.looks_past(&word))
    }

    /// Every spelling of a row of word forms that is generated, the plainest first.
    pub fn write(&self, words: &[&str]) -> Vec<String> {
        if !self.adjoins {
            return self.orthography.write(words);
        }
        let row = interleave(words.iter().copied()).filter(|row| !row.contains(&Marker::Foot.word()));
        row.map(|row| self.orthography.write(&row)).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests;
