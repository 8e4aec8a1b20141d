//! The word forms of a grammar, found by their spelling in any case.

use rustc_hash::FxHashMap;

use super::Token;
use super::pieces::folded;

const NONE: u32 = u32::MAX;

struct Record {
    start: usize,
    /// The length of the word, and of the whole form if the word is its first.
    word: u32,
    form: u32,
    /// Absent for a later word of a form.
    token: Option<Token>,
    /// The previous record with the same hash.
    previous: u32,
}

/// One word of a form.
#[derive(Clone, Copy)]
pub(super) struct Hit<'i> {
    pub word: &'i str,
    /// The form that starts with this word, and what it is a form of.
    pub starts: Option<(&'i str, Token)>,
}

impl Hit<'_> {
    /// Whether the word is a form by itself.
    pub fn is_whole(&self) -> bool {
        self.starts.is_some_and(|(form, _)| form.len() == self.word.len())
    }
}

#[derive(Default)]
pub(super) struct Index {
    text: String,
    records: Vec<Record>,
    latest: FxHashMap<u32, u32>,
    /// The length in bytes of the longest word.
    pub longest: usize,
}

/// FNV-1a, over the letters in lower case.
fn hash(word: &str) -> u32 {
    let mix = |hash: u32, letter: char| (hash ^ u32::from(letter)).wrapping_mul(0x0100_0193);
    word.chars().fold(0x811c_9dc5, |hash, letter| {
        if letter.is_ascii() {
            mix(hash, letter.to_ascii_lowercase())
        } else {
            folded(letter.encode_utf8(&mut [0; 4])).fold(hash, mix)
        }
    })
}

impl Index {
    pub fn with_capacity(forms: usize) -> Index {
        let latest = FxHashMap::with_capacity_and_hasher(forms, rustc_hash::FxBuildHasher);
        Index { text: String::with_capacity(forms * 10), records: Vec::with_capacity(forms), latest, longest: 0 }
    }

    pub fn add(&mut self, form: &str, token: Token) {
        let (mut start, mut token) = (self.text.len(), Some(token));
        self.text.push_str(form);
        for word in form.split(' ') {
            if !word.is_empty() {
                let previous = self.latest.insert(hash(word), self.records.len() as u32).unwrap_or(NONE);
                self.records.push(Record {
                    start,
                    word: word.len() as u32,
                    form: form.len() as u32,
                    token: token.take(),
                    previous,
                });
                self.longest = self.longest.max(word.len());
            }
            start += word.len() + 1;
        }
    }

    /// Every word that differs from this one in case at most.
    pub fn like<'i>(&'i self, typed: &str) -> impl Iterator<Item = Hit<'i>> {
        let record = |number: u32| self.records.get(number as usize);
        let first = self.latest.get(&hash(typed)).and_then(|&number| record(number));
        let hits = std::iter::successors(first, move |last| record(last.previous)).map(|record| {
            let text = |length: u32| &self.text[record.start..record.start + length as usize];
            Hit { word: text(record.word), starts: record.token.map(|token| (text(record.form), token)) }
        });
        hits.filter(move |hit| hit.word == typed || folded(hit.word).eq(folded(typed)))
    }

    pub fn exactly<'i>(&'i self, typed: &str) -> impl Iterator<Item = Hit<'i>> {
        self.like(typed).filter(move |hit| hit.word == typed)
    }
}
