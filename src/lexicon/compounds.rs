//! Cuts a word that has no entry into words that have, with a `Joint` between them: Garten|hund.

use super::Lexicon;
use super::segments::{MAX_SHAPE, Word};

/// Shorter parts would be found by chance in most words.
const MIN_LETTERS: usize = 3;
const MAX_PARTS: usize = 4;
/// How many ways of cutting one stretch of a word are kept.
const MAX_CUTS: usize = 32;

impl Lexicon {
    /// The rows of two or more words, with joints, that are read in this one.
    pub(super) fn compounds(&self, typed: &str) -> Vec<Vec<Word<'_>>> {
        if self.orthography.joints.is_empty() || typed.len() > MAX_SHAPE {
            return Vec::new();
        }
        let mut rows = self.cuts(typed, MAX_PARTS);
        rows.retain(|row| row.len() > 1);
        rows
    }

    /// The ways to read a text as up to so many parts, those with the longest first part first.
    fn cuts(&self, text: &str, parts: usize) -> Vec<Vec<Word<'_>>> {
        let mut rows: Vec<Vec<Word<'_>>> = self.parts_like(text).into_iter().map(|word| vec![word]).collect();
        for (at, _) in text.char_indices().rev().filter(|_| parts > 1) {
            let (start, rest) = text.split_at(at);
            let firsts = self.parts_like(start);
            if firsts.is_empty() || rows.len() >= MAX_CUTS {
                continue;
            }
            let linked = self.orthography.linking.iter().filter_map(|letters| rest.strip_prefix(letters));
            for tail in std::iter::once(rest).chain(linked).flat_map(|rest| self.cuts(rest, parts - 1)) {
                for (first, joint) in firsts.iter().flat_map(|first| self.joints().map(move |joint| (first, joint))) {
                    rows.push([first.clone(), joint].into_iter().chain(tail.iter().cloned()).collect());
                }
            }
        }
        rows.truncate(MAX_CUTS);
        rows
    }

    fn joints(&self) -> impl Iterator<Item = Word<'_>> {
        self.orthography.joints.iter().map(|joint| Word::listed(joint))
    }

    /// The whole word forms that differ from this text in case at most.
    fn parts_like(&self, text: &str) -> Vec<Word<'_>> {
        if text.chars().count() < MIN_LETTERS {
            return Vec::new();
        }
        let hits = self.index().like(text).filter(|hit| hit.is_whole());
        let mut words: Vec<Word<'_>> = hits.map(|hit| Word::listed(hit.word)).collect();
        words.sort_unstable();
        words.dedup();
        words
    }
}
