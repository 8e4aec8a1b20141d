//! Text to syntax trees with spans.
//!
//! A file is cut into items by its layout alone, and each item is read by itself, so one run reports every error.
//! A new section needs a `.pest` file named in `item.rs`, and a line in each table of `sections.rs`.

pub mod ast;
mod complaint;
mod entries;
mod item;
mod layout;
mod lexical;
mod morphology;
pub(crate) mod nltk;
mod orthography;
mod quick;
mod rules;
mod sections;
mod settings;
pub(crate) mod tokens;
mod transfer;
mod transfer_ast;
pub(crate) mod trees;
mod values;
mod word_ast;

use item::{Item, Rule};
pub(crate) use layout::item_at;
pub use lexical::quote;
pub(crate) use lexical::{is_capitalised, is_name};
pub(crate) use sections::section_names;

use crate::source::{Diagnostic, Sources, normalize};

/// The file of the spans in a value or constraint that is no part of a grammar.
const NO_FILE: u32 = u32::MAX;

/// Reads every file. What has an error is left out of the document.
pub fn read(sources: &Sources) -> (ast::Document, Vec<Diagnostic>) {
    let (mut document, mut said) = (ast::Document::default(), Vec::new());
    for (index, file) in (0..).zip(sources.files()) {
        let is_nltk = [".fcfg", ".cfg"].iter().any(|extension| file.name().to_lowercase().ends_with(extension));
        let read = if is_nltk { nltk::read } else { sections::read };
        read(index, file.text(), &mut document, &mut said);
    }
    trees::lower(&mut document, &mut said);
    (document, said)
}

/// Reads one value, such as an input of `generate`.
pub fn read_value(text: &str) -> Result<ast::Value, Diagnostic> {
    let text = normalize(text);
    let item = Item { file: NO_FILE, start: 0, text: &text };
    quick::value(item).map_or_else(|| item.with_room(|| Ok(item.value(item.parse(Rule::whole_value)?.pull()))), Ok)
}

/// Reads a row of constraints, such as the argument of `--require`.
pub fn read_constraints(text: &str) -> Result<Vec<ast::Constraint>, Diagnostic> {
    let text = normalize(text);
    let item = Item { file: NO_FILE, start: 0, text: &text };
    item.with_room(|| Ok(item.constraints(item.parse(Rule::whole_constraints)?.pull())))
}

#[cfg(test)]
mod tests;
