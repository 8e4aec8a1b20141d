//! Reads NLTK's `.cfg` and `.fcfg` notation into the same syntax trees as `.ud` files.
//!
//! The reader is written by hand because these grammars run to megabytes and are read at every start.

mod features;
pub(crate) mod formula;
mod productions;
mod scanner;
#[cfg(test)]
mod tests;

use crate::notation::ast::{Document, Setting};
use crate::source::{Diagnostic, Span};
use crate::symbol::Sym;
use scanner::{Attributes, Scanner};

/// Adds the productions and settings of one file to the document, and an error for each line that it cannot read.
pub fn read(file: u32, text: &str, document: &mut Document, said: &mut Vec<Diagnostic>) {
    document.nltk = true;
    let before = (document.rules.len(), document.entries.len(), said.len());
    let mut scanner = Scanner::new(file, text, Attributes::default());
    let mut start = scanner.productions(document, said);
    // Which attributes hold the category and the slash is known only at the end. Few grammars need a second pass.
    let attributes = scanner.needed_attributes();
    if attributes != scanner.attributes {
        document.rules.truncate(before.0);
        document.entries.truncate(before.1);
        said.truncate(before.2);
        scanner = Scanner::new(file, text, attributes);
        start = scanner.productions(document, said);
    }
    if attributes.category != Sym::CAT {
        document.settings.push((Setting::Category(vec![attributes.category]), Span { file, start: 0, end: 0 }));
    }
    if let Some(start) = start {
        start.declare(document);
    }
}
