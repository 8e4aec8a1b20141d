//! What a grammar says about single words: the expanded entries of a form, and the forms of a lemma.

use crate::lexicon::{SlotId, Token};
use crate::notation::ast::{Daughter, EntryKind};
use crate::source::normalize;
use crate::structure::Heap;
use crate::symbol::Sym;
use crate::{Grammar, Span, Structure};

/// One expansion of one word form.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WordEntry {
    /// The word as it is written.
    pub form: String,
    /// The headword, or for a shape the word itself.
    pub lemma: String,
    /// Its place in the paradigm, if it is inflected.
    pub slot: Option<String>,
    /// The category of the expanded entry.
    pub category: String,
    /// The entry with its abstractions expanded.
    pub structure: Structure,
    /// What using it adds to a reading's cost.
    pub cost: u32,
    /// The constraints that wait for the word's neighbours.
    pub waiting: Vec<String>,
    /// Where the entry is written.
    pub span: Span,
    /// Where the slot's constraints are written.
    pub slot_span: Option<Span>,
}

impl Grammar {
    /// The entries of a word form, fully expanded. A contraction has those of the words that it stands for.
    ///
    /// ```
    /// let grammar = ambigram::Grammar::load(&["mini"])?;
    /// let entries = grammar.lookup("mice");
    /// assert_eq!((entries[0].lemma.as_str(), entries[0].slot.as_deref()), ("mouse", Some("plural")));
    /// # Ok::<(), ambigram::LoadError>(())
    /// ```
    pub fn lookup(&self, word: &str) -> Vec<WordEntry> {
        let (mut heap, mut found) = (Heap::default(), Vec::new());
        for (form, token) in self.lexicon().tokens_of(word) {
            if let Token::Entry { entry, slot } = token {
                self.expand(&mut heap, entry, slot, &form, &mut found);
            }
        }
        found
    }

    /// Every form of the entries with this headword, in the order of their paradigms.
    pub fn forms(&self, lemma: &str) -> Vec<WordEntry> {
        let headword = Sym::get(&normalize(lemma).split_whitespace().collect::<Vec<&str>>().join(" "));
        let entries = (0..).zip(self.lexicon().entries()).filter(|(_, entry)| Some(entry.headword.sym) == headword);
        entries
            .filter(|(number, _)| self.lexicon().is_used(*number))
            .flat_map(|(number, _)| self.forms_of(number))
            .collect()
    }

    pub(crate) fn forms_of(&self, entry: u32) -> Vec<WordEntry> {
        let (mut heap, mut found) = (Heap::default(), Vec::new());
        for form in self.lexicon().forms(entry) {
            self.expand(&mut heap, entry, form.slot, &form.text, &mut found);
        }
        found
    }

    /// Where rules have this word in quotes.
    pub(crate) fn rules_quoting(&self, word: &str) -> Vec<Span> {
        let tokens: Vec<Token> = self.lexicon().tokens_of(word).into_iter().map(|(_, token)| token).collect();
        let quotes = |daughter: &Daughter| matches!(daughter, Daughter::Word(word) if tokens.contains(&Token::Literal(word.sym)));
        self.document().rules.iter().filter(|rule| rule.daughters.iter().any(quotes)).map(|rule| rule.span).collect()
    }

    fn expand(&self, heap: &mut Heap, entry: u32, slot: Option<SlotId>, form: &str, found: &mut Vec<WordEntry>) {
        let (compiled, lexicon) = (self.compiled(), self.lexicon());
        let written = &lexicon.entries()[entry as usize];
        let lemma = if matches!(written.kind, EntryKind::Shape { .. }) { Sym::new(form) } else { written.headword.sym };
        let path: Vec<&str> = compiled.settings.category.iter().map(|attribute| attribute.as_str()).collect();
        for expansion in compiled.expand_entry(heap, entry, slot, lemma) {
            let waiting = compiled.program.describe(&expansion.graph);
            let structure = Structure::new(expansion.graph);
            found.push(WordEntry {
                form: form.to_owned(),
                lemma: lemma.to_string(),
                slot: slot.map(|slot| lexicon.slot_name(slot).to_string()),
                category: structure.at(&path).map_or_else(|| "_".to_owned(), |category| category.to_string()),
                structure,
                cost: expansion.cost,
                waiting,
                span: written.span,
                slot_span: slot.and_then(|slot| lexicon.slot_span(slot)),
            });
        }
    }
}
