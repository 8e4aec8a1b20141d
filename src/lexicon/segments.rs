//! Finds what each stretch of an input could be: a word of the grammar, a rule's spelling, or a word of some shape.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::Lexicon;
use super::orthography::Way;
use super::pieces::{Piece, folded};

/// The length in bytes up to which a word with punctuation in it is tried against the shapes.
pub(super) const MAX_SHAPE: usize = 128;
const FINAL_PUNCTUATION: [char; 7] = ['.', '?', '!', '…', ',', ';', ':'];

/// A word as the grammar spells it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Word<'a> {
    pub text: Cow<'a, str>,
    /// It is to be given the entries of its shape, rather than those of its spelling.
    pub by_shape: bool,
}

impl<'a> Word<'a> {
    pub fn listed(text: &'a str) -> Word<'a> {
        Word { text: Cow::Borrowed(text), by_shape: false }
    }
}

/// Some pieces of the input, and the words that they may stand for.
pub(super) struct Segment<'a> {
    pub from: usize,
    pub to: usize,
    pub words: Vec<Word<'a>>,
    pub way: Way,
}

impl<'a> Segment<'a> {
    fn plain(from: usize, to: usize, word: Word<'a>) -> Segment<'a> {
        Segment { from, to, words: vec![word], way: None }
    }
}

pub(super) struct Segments<'a> {
    /// In the order of their starts.
    pub all: Vec<Segment<'a>>,
    /// The number of pieces that must be read. A `Stop` that was left out lies beyond.
    pub end: usize,
    pub unknown: Vec<String>,
}

impl Lexicon {
    pub(super) fn segments<'a>(&'a self, mut pieces: Vec<Piece<'a>>) -> Segments<'a> {
        let mut all = self.candidates(&pieces);
        let covered = |all: &[Segment<'_>], piece: usize| all.iter().any(|one| one.from <= piece && piece < one.to);
        let is_final = |piece: &Piece<'_>| piece.text.chars().all(|sign| FINAL_PUNCTUATION.contains(&sign));
        if let Some(last) = pieces.len().checked_sub(1).filter(|&last| !covered(&all, last)) {
            // Final punctuation need not be declared to be cut off.
            let Piece { text, attached, .. } = pieces[last];
            let word = text.trim_end_matches(FINAL_PUNCTUATION);
            let keep = (word.len()..text.len()).take(4).filter(|&end| end > 0 && text.is_char_boundary(end));
            let keep =
                keep.filter(|&end| self.index().like(&text[..end]).next().is_some()).last().unwrap_or(word.len());
            if keep < text.len() && text.len() - keep <= MAX_SHAPE {
                pieces.pop();
                pieces.extend((keep > 0).then_some(Piece { text: &text[..keep], is_mark: false, attached }));
                let signs = text[keep..].split_inclusive(FINAL_PUNCTUATION);
                pieces.extend(signs.map(|text| Piece { text, is_mark: true, attached: true }));
                all = self.candidates(&pieces);
            }
            while pieces.last().is_some_and(is_final) && !covered(&all, pieces.len() - 1) {
                pieces.pop();
            }
        }
        let end = pieces.len();
        let mut unknown: Vec<String> = Vec::new();
        for (at, piece) in pieces.iter().enumerate() {
            if !covered(&all, at) {
                // It has no entry, but it keeps the words around it connected for those who explain the failure.
                all.push(Segment::plain(at, at + 1, Word::listed(piece.text)));
                unknown.extend((!unknown.iter().any(|word| word == piece.text)).then(|| piece.text.to_owned()));
            }
        }
        let stops = &self.orthography.stops;
        let is_stop =
            |word: &Word<'_>| stops.contains(&&*word.text) || word.text.chars().all(|sign| ".?!".contains(sign));
        if all.iter().any(|one| one.to == end && !one.words.last().is_some_and(is_stop)) {
            let known = stops.iter().filter(|stop| self.index().exactly(stop).next().is_some());
            all.extend(known.map(|stop| Segment::plain(end, end + 1, Word::listed(stop))));
        }
        all.sort_by_key(|segment| segment.from);
        Segments { all, end, unknown }
    }

    /// What each run of pieces could be, whatever its neighbours.
    pub(super) fn candidates<'a>(&'a self, pieces: &[Piece<'a>]) -> Vec<Segment<'a>> {
        let first = pieces.iter().position(|piece| piece.text.contains(char::is_alphanumeric)).unwrap_or(0);
        let longest = (2 * self.index().longest).max(MAX_SHAPE);
        let mut found = Vec::with_capacity(pieces.len() + 2);
        for from in 0..pieces.len() {
            let spelt = self.spelt(pieces, from);
            let (mut typed, mut unbroken) = (Cow::Borrowed(pieces[from].text), true);
            let mut settled: SmallVec<[usize; 2]> = SmallVec::new();
            for to in from + 1..=pieces.len() {
                let is_first = from <= first && first < to;
                let by_rule = |exact: bool| spelt.iter().any(|(one, as_typed)| one.to == to && (*as_typed || !exact));
                let relaxed = is_first || self.orthography.ends_with_break(&pieces[..from]);
                let (words, as_typed) = self.words_for(&typed, unbroken, (is_first, relaxed), by_rule);
                if !as_typed && words.iter().any(|word| word.by_shape) {
                    found.extend(self.compounds(&typed).into_iter().map(|words| Segment {
                        from,
                        to,
                        words,
                        way: None,
                    }));
                }
                found.extend(words.into_iter().map(|word| Segment::plain(from, to, word)));
                settled.extend((as_typed && !relaxed).then_some(to));
                match pieces.get(to) {
                    Some(next)
                        if (next.is_mark || pieces[to - 1].is_mark) && typed.len() + next.text.len() <= longest =>
                    {
                        typed.to_mut().push_str(next.text);
                        unbroken &= next.attached;
                    }
                    _ => break,
                }
            }
            found.extend(
                spelt.into_iter().filter(|(one, as_typed)| *as_typed || !settled.contains(&one.to)).map(|(one, _)| one),
            );
        }
        found
    }

    /// The rules that write what stands at a place, and for each whether the case is the same too.
    fn spelt<'a>(&'a self, pieces: &[Piece<'a>], from: usize) -> Vec<(Segment<'a>, bool)> {
        let segment = |&number: &usize| {
            let rule = &self.orthography.rules[number];
            let to = from + rule.pieces.len();
            let pairs = pieces.get(from..to)?.iter().map(|piece| piece.text).zip(&rule.pieces);
            pairs.clone().all(|(typed, written)| folded(typed).eq(folded(written))).then_some(())?;
            let word = |&text: &&'static str| match self.index().exactly(text).next() {
                Some(_) => Some(Word::listed(text)),
                None => self.shapes_of(text).next().map(|_| Word { text: Cow::Borrowed(text), by_shape: true }),
            };
            let words = rule.words.iter().map(word).collect::<Option<_>>()?;
            Some((
                Segment { from, to, words, way: Some(number) },
                pairs.clone().all(|(typed, written)| typed == *written),
            ))
        };
        self.orthography.starting_with(pieces[from].text).iter().filter_map(segment).collect()
    }

    /// The words that a typed one can be, and whether it is known just as typed. `by_rule` says whether a rule writes
    /// it, exactly or in any case. A word that may start a sentence is `relaxed`: it is looked up in any case.
    fn words_for<'a>(
        &'a self,
        typed: &str,
        unbroken: bool,
        (is_first, relaxed): (bool, bool),
        by_rule: impl Fn(bool) -> bool,
    ) -> (SmallVec<[Word<'a>; 2]>, bool) {
        let mut words: SmallVec<[Word<'a>; 2]> = SmallVec::new();
        let (mut as_typed, mut in_any_case) = (by_rule(true), by_rule(false));
        for hit in self.index().like(typed) {
            as_typed |= hit.is_whole() && hit.word == typed;
            in_any_case |= hit.is_whole();
            if words.iter().all(|word| word.text != hit.word) {
                words.push(Word::listed(hit.word));
            }
        }
        let shapes: SmallVec<[bool; 2]> =
            self.shapes_of(typed).filter(|_| unbroken).map(|shape| shape.unknown).collect();
        as_typed |= shapes.contains(&false);
        if as_typed && !relaxed {
            words.retain(|word| word.text == typed);
        }
        // The capital of a first word does not make a name of it.
        if shapes.contains(&false) || !(shapes.is_empty() || as_typed || is_first && in_any_case) {
            words.push(Word { text: Cow::Owned(typed.to_owned()), by_shape: true });
        }
        if is_first && unbroken && self.orthography.capitals && !self.shapes.is_empty() {
            let mut letters = typed.chars();
            let small: String = letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect();
            if small != typed && shapes.is_empty() && self.shapes_of(&small).next().is_some() {
                words.push(Word { text: Cow::Owned(small), by_shape: true });
            }
        }
        (words, as_typed)
    }
}
