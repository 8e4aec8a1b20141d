//! Chooses what to say among sentences or drafts, given what has been said.

use std::cmp::Reverse;

use crate::generator::GAP;
use crate::lexicon::Lexicon;

pub(super) struct Wording<'a> {
    pub said: &'a str,
    pub lexicon: &'a Lexicon,
}

impl Wording<'_> {
    pub fn is_continued_by(&self, sentence: &str) -> bool {
        in_common(self.said, sentence) == self.said.len()
    }

    /// The first of the sentences that take back least.
    pub fn of_sentences(&self, sentences: &[String]) -> Option<String> {
        sentences.iter().min_by_key(|sentence| Reverse(in_common(self.said, sentence))).cloned()
    }

    /// The beginning of a draft: of those that take back least, a shortest, and of those one that says most.
    pub fn of_drafts(&self, drafts: &[String]) -> Option<String> {
        let rank = |draft: &&String| {
            let (kept, sayable) = (in_common(self.said, draft), before_gap(draft).split_whitespace().count());
            (Reverse(kept), draft.split_whitespace().count(), Reverse(sayable))
        };
        let best = drafts.iter().min_by_key(rank)?;
        let mut words: Vec<&str> = before_gap(best).split_whitespace().collect();
        if best.contains(GAP) {
            // A word before a gap waits if what fills the gap may decide its form, as with `le`, `la` and `l'`.
            let rivals: Vec<&String> = drafts.iter().filter(|draft| rank(draft) == rank(&best)).collect();
            let varies =
                |place: usize, word: &str| rivals.iter().any(|one| one.split_whitespace().nth(place) != Some(word));
            words.pop_if(|word| self.lexicon.is_spelt_by_next(word));
            while words.last().is_some_and(|word| varies(words.len() - 1, word)) {
                words.pop();
            }
        }
        let text = words.join(" ");
        let text = text.trim_end_matches(|sign: char| sign.is_whitespace() || ".,;:?!".contains(sign));
        // While a gap stands where words were said, it is too soon to tell whether they must go.
        Some(if in_common(self.said, text) == text.len() { self.said } else { text }.to_owned())
    }
}

fn before_gap(draft: &str) -> &str {
    draft.split(GAP).next().unwrap_or(draft)
}

/// The length of the whole words that two texts begin with.
pub(super) fn in_common(one: &str, other: &str) -> usize {
    let same: usize = one.chars().zip(other.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
    let ends_word = |text: &str, at: usize| !text[at..].starts_with(char::is_alphanumeric);
    let mut places = (1..=same).rev().filter(|&at| one.is_char_boundary(at) && !one[..at].ends_with(' '));
    places.find(|&at| ends_word(one, at) && ends_word(other, at)).unwrap_or(0)
}
