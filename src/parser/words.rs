//! The phrases that a word stands for, expanded when it is first met.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::memo::Memo;
use crate::grammar::Compiled;
use crate::lexicon::SlotId;
use crate::notation::ast::EntryKind;
use crate::symbol::Sym;

#[derive(Default)]
pub(super) struct Words {
    known: FxHashMap<(u32, Option<SlotId>, Sym), Range<usize>>,
    /// Phrases with their costs.
    phrases: Vec<(u32, u32)>,
}

impl Memo {
    pub fn entry(&mut self, grammar: &Compiled, entry: u32, slot: Option<SlotId>, word: &str) -> &[(u32, u32)] {
        let source = &grammar.lexicon.entries()[entry as usize];
        let lemma = if matches!(source.kind, EntryKind::Shape { .. }) { Sym::new(word) } else { source.headword.sym };
        let range = self.words.known.get(&(entry, slot, lemma)).cloned().unwrap_or_else(|| {
            let start = self.words.phrases.len();
            for expansion in grammar.expand_entry(&mut self.heap, entry, slot, lemma) {
                let phrase = self.intern(grammar, expansion.graph);
                self.words.phrases.push((phrase, expansion.cost));
            }
            self.words.known.insert((entry, slot, lemma), start..self.words.phrases.len());
            start..self.words.phrases.len()
        });
        &self.words.phrases[range]
    }
}
