//! Cuts text at white space and at punctuation marks.

use crate::notation::ast::{MarkKind, Name};

/// A stretch of text that is not cut further.
#[derive(Clone, Copy)]
pub(super) struct Piece<'t> {
    pub text: &'t str,
    pub is_mark: bool,
    /// No space stands before it.
    pub attached: bool,
}

#[derive(Default)]
pub(super) struct Cutter {
    /// A mark such as `...` is cut into its signs, so that it cannot swallow its neighbours.
    signs: Vec<char>,
    /// Marks with letters, such as `n't`, the longest first.
    clitics: Vec<&'static str>,
}

impl Cutter {
    pub fn new(marks: &[(MarkKind, Name)]) -> Cutter {
        let has_letters = |mark: &&str| mark.contains(char::is_alphanumeric);
        let marks = marks.iter().filter(|(kind, mark)| match kind {
            MarkKind::Closing | MarkKind::Opening | MarkKind::Spaced => true,
            MarkKind::Stop => !has_letters(&mark.sym.as_str()),
            MarkKind::Break | MarkKind::Joint | MarkKind::Linking => false,
        });
        let (mut clitics, plain): (Vec<&str>, Vec<&str>) =
            marks.map(|(_, mark)| mark.sym.as_str()).partition(has_letters);
        let signs: Vec<char> = plain.iter().flat_map(|mark| mark.chars()).collect();
        clitics.retain(|mark| !mark.starts_with(&signs[..]) && !mark.ends_with(&signs[..]));
        clitics.sort_by_key(|mark| std::cmp::Reverse(mark.len()));
        Cutter { signs, clitics }
    }

    /// The length of the mark that a text starts with.
    fn mark(&self, text: &str) -> Option<usize> {
        let clitic = self
            .clitics
            .iter()
            .find(|mark| text.get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark)));
        clitic
            .map(|mark| mark.len())
            .or_else(|| text.chars().next().filter(|sign| self.signs.contains(sign)).map(char::len_utf8))
    }

    pub fn cut<'t>(&self, text: &'t str) -> Vec<Piece<'t>> {
        let mut pieces = Vec::new();
        for word in text.split_whitespace() {
            let mut rest = word;
            while !rest.is_empty() {
                let mark = self.mark(rest);
                let next_mark = || rest.char_indices().map(|(at, _)| at).find(|&at| self.mark(&rest[at..]).is_some());
                let (text, after) = rest.split_at(mark.or_else(next_mark).unwrap_or(rest.len()));
                pieces.push(Piece { text, is_mark: mark.is_some(), attached: rest.len() < word.len() });
                rest = after;
            }
        }
        pieces
    }
}

/// The letters of a text in lower case, each by itself, so that cutting the text makes no difference.
pub(super) fn folded(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase).map(|letter| if letter == 'ς' { 'σ' } else { letter })
}
