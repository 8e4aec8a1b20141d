//! Words and quotation, as `values.pest` defines them, for code that looks at text without the grammar.

use std::borrow::Cow;

use pest::unicode::{ALPHABETIC, MARK, NUMBER, UPPERCASE};

pub(crate) fn is_letter(letter: char) -> bool {
    if letter.is_ascii() {
        return letter.is_ascii_alphanumeric() || letter == '_';
    }
    ALPHABETIC(letter) || NUMBER(letter) || MARK(letter)
}

/// Whether a word is spelt as a variable.
pub(crate) fn is_capitalised(word: &str) -> bool {
    word.starts_with(|first: char| if first.is_ascii() { matches!(first, 'A'..='Z' | '_') } else { UPPERCASE(first) })
}

/// Whether a text is one word.
pub(crate) fn is_name(text: &str) -> bool {
    !text.is_empty() && word_length(text) == text.len()
}

/// The length in bytes of the word that a text starts with: letters, and hyphens between them.
pub(crate) fn word_length(text: &str) -> usize {
    let inner_hyphen = |at: usize| at > 0 && text[at + 1..].starts_with(is_letter);
    let mut letters = text.char_indices();
    letters
        .find(|&(at, letter)| !(is_letter(letter) || letter == '-' && inner_hyphen(at)))
        .map_or(text.len(), |(at, _)| at)
}

/// The length in bytes of the quotation that a text starts with, if it is closed on its line.
pub(crate) fn quotation_length(text: &str) -> Option<usize> {
    let mut letters = text.char_indices();
    let (_, mark) = letters.next()?;
    let mut after_letter = false;
    while let Some((at, letter)) = letters.next() {
        let apostrophe = || mark == '\'' && after_letter && text[at + 1..].starts_with(is_letter);
        match letter {
            '\n' => return None,
            '\\' => drop(letters.next().filter(|&(_, escaped)| escaped != '\n')?),
            _ if letter == mark && !apostrophe() => return Some(at + 1),
            _ => {}
        }
        after_letter = is_letter(letter);
    }
    None
}

/// The text of an atom or a string, which may be quoted.
pub(super) fn unquote(text: &str) -> Cow<'_, str> {
    let inside = |mark: char| text.strip_prefix(mark)?.strip_suffix(mark);
    let Some(inside) = inside('\'').or_else(|| inside('"')) else {
        return Cow::Borrowed(text);
    };
    if !inside.contains('\\') {
        return Cow::Borrowed(inside);
    }
    let (mut plain, mut letters) = (String::new(), inside.chars());
    while let Some(letter) = letters.next() {
        plain.extend(if letter == '\\' { letters.next() } else { Some(letter) });
    }
    Cow::Owned(plain)
}

/// An atom as it is printed, so that it reads back.
pub fn quote(atom: &str) -> Cow<'_, str> {
    if matches!(atom, "+" | "-") || is_name(atom) && !is_capitalised(atom) {
        return Cow::Borrowed(atom);
    }
    Cow::Owned(format!("'{}'", atom.replace('\\', "\\\\").replace('\'', "\\'")))
}
