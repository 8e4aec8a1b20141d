//! The word forms of a grammar, found by their spelling in any case.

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
    hash: u32,
    /// The previous record in the same bucket.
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

pub(super) struct Index {
    text: String,
    records: Vec<Record>,
    /// The last record of each bucket. Their number is a power of two.
    latest: Vec<u32>,
    /// The length in bytes of the longest word.
    pub longest: usize,
}

/// FNV-1a, over the letters in lower case.
fn hash(word: &str) -> u32 {
    let mix = |hash: u32, letter: char| (hash ^ u32::from(letter)).wrapping_mul(0x0100_0193);
    if word.is_ascii() {
        return word.bytes().fold(0x811c_9dc5, |hash, byte| mix(hash, char::from(byte.to_ascii_lowercase())));
    }
    word.chars().fold(0x811c_9dc5, |hash, letter| {
        // These small letters of Latin-1 would only be looked up to stay as they are.
        if letter.is_ascii() || ('ß'..='ÿ').contains(&letter) {
            mix(hash, letter.to_ascii_lowercase())
        } else {
            folded(letter.encode_utf8(&mut [0; 4])).fold(hash, mix)
        }
    })
}

impl Index {
    pub fn with_capacity(forms: usize) -> Index {
        let latest = vec![NONE; (forms / 2).next_power_of_two()];
        Index { text: String::with_capacity(forms * 10), records: Vec::with_capacity(forms), latest, longest: 0 }
    }

    fn bucket(&self, hash: u32) -> usize {
        (hash ^ hash >> 15) as usize & (self.latest.len() - 1)
    }

    pub fn add(&mut self, form: &str, token: Token) {
        let (mut start, mut token) = (self.text.len(), Some(token));
        self.text.push_str(form);
        for length in form.as_bytes().split(|&byte| byte == b' ').map(<[u8]>::len) {
            if length > 0 {
                let (hash, number) = (hash(&self.text[start..start + length]), self.records.len() as u32);
                let (bucket, token) = (self.bucket(hash), token.take());
                let previous = std::mem::replace(&mut self.latest[bucket], number);
                let (word, form) = (length as u32, form.len() as u32);
                self.records.push(Record { start, word, form, token, hash, previous });
                self.longest = self.longest.max(length);
            }
            start += length + 1;
        }
    }

    /// Every word that differs from this one in case at most.
    pub fn like<'i>(&'i self, typed: &str) -> impl Iterator<Item = Hit<'i>> {
        let record = |number: u32| self.records.get(number as usize);
        let hash = hash(typed);
        let bucket = std::iter::successors(record(self.latest[self.bucket(hash)]), move |last| record(last.previous));
        let hits = bucket.filter(move |record| record.hash == hash).map(|record| {
            let text = |length: u32| &self.text[record.start..][..length as usize];
            Hit { word: text(record.word), starts: record.token.map(|token| (text(record.form), token)) }
        });
        hits.filter(move |hit| hit.word == typed || folded(hit.word).eq(folded(typed)))
    }

    pub fn exactly<'i>(&'i self, typed: &str) -> impl Iterator<Item = Hit<'i>> {
        self.like(typed).filter(move |hit| hit.word == typed)
    }
}
