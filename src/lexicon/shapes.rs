//! Entries for every word of some shape, such as numerals and names that the dictionary lacks.

use regex::Regex;

use super::Lexicon;
use super::segments::MAX_SHAPE;
use crate::notation::ast::Name;
use crate::source::Diagnostic;

pub(super) struct Shape {
    pub entry: u32,
    /// It is only for words that have no other entry.
    pub unknown: bool,
    expression: Regex,
}

impl Shape {
    pub fn new(entry: u32, written: Name, unknown: bool) -> Result<Shape, Diagnostic> {
        let expression = Regex::new(&format!("^(?:{})$", written.sym)).map_err(|error| {
            let error = error.to_string();
            let reason = error.lines().last().unwrap_or("").trim_start_matches("error: ");
            Diagnostic::error(written.span, format!("this shape is not a regular expression: {reason}"))
        })?;
        Ok(Shape { entry, unknown, expression })
    }
}

impl Lexicon {
    /// The shapes whose entries a word has.
    pub(super) fn shapes_of<'l>(&'l self, word: &str) -> impl Iterator<Item = &'l Shape> {
        let fits = move |shape: &&Shape| shape.expression.is_match(word);
        let is_known = move || {
            self.index().exactly(word).any(|hit| hit.is_whole())
                || self.shapes.iter().filter(|shape| !shape.unknown).any(|shape| fits(&shape))
        };
        self.shapes.iter().filter(fits).filter(move |shape| !shape.unknown || !is_known())
    }

    /// Whether parsing gives this word the entry, which is a shape.
    pub fn shape_matches(&self, entry: u32, word: &str) -> bool {
        let is_one_word = !word.is_empty() && !word.contains(char::is_whitespace);
        let is_tried = || word.len() <= MAX_SHAPE || self.orthography.cutter.cut(word).len() == 1;
        is_one_word && is_tried() && self.shapes_of(word).any(|shape| shape.entry == entry)
    }
}
