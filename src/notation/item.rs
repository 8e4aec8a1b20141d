//! One item of a file, handed to the pest grammar.

use std::thread;

use pest::Parser as _;
use pest::iterators::Pairs;

use super::ast::Name;
use super::{complaint, lexical};
use crate::source::{Diagnostic, Span};
use crate::symbol::Sym;

const FEW_BRACKETS: usize = 100;
const STACK: usize = 32 << 20;

/// All the `.pest` files make one grammar, so that each section can use `value` and `constraints`.
#[derive(pest_derive::Parser)]
#[grammar = "notation/values.pest"]
#[grammar = "notation/transfer.pest"]
#[grammar = "notation/items.pest"]
#[grammar = "notation/words.pest"]
#[grammar = "notation/trees.pest"]
pub(super) struct Notation;

pub(super) type Pair<'t> = pest::iterators::Pair<'t, Rule>;

/// A line that starts in the first column, with the indented lines after it.
#[derive(Clone, Copy)]
pub(super) struct Item<'t> {
    pub file: u32,
    /// Where `text` starts in the file.
    pub start: usize,
    pub text: &'t str,
}

/// The parts of what a rule matched, to be taken in order.
pub(super) struct Parts<'t> {
    whole: Pair<'t>,
    rest: Pairs<'t, Rule>,
}

impl<'t> Parts<'t> {
    pub fn of(pair: Pair<'t>) -> Parts<'t> {
        Parts { rest: pair.clone().into_inner(), whole: pair }
    }

    pub fn whole(&self) -> &Pair<'t> {
        &self.whole
    }

    /// The next part, which the grammar guarantees.
    pub fn pull(&mut self) -> Pair<'t> {
        debug_assert!(self.rest.peek().is_some(), "{:?} has no more parts", self.whole.as_rule());
        self.rest.next().unwrap_or_else(|| self.whole.clone())
    }

    /// The next part, if it is of this kind.
    pub fn pull_if(&mut self, rule: Rule) -> Option<Pair<'t>> {
        self.rest.peek().filter(|next| next.as_rule() == rule).and_then(|_| self.rest.next())
    }

    /// The remaining parts of this kind.
    pub fn only(self, rule: Rule) -> impl Iterator<Item = Pair<'t>> {
        self.rest.filter(move |part| part.as_rule() == rule)
    }
}

impl<'t> Iterator for Parts<'t> {
    type Item = Pair<'t>;

    fn next(&mut self) -> Option<Pair<'t>> {
        self.rest.next()
    }
}

impl<'t> Item<'t> {
    /// Matches the item against a rule that ends with `end`.
    pub fn parse(self, rule: Rule) -> Result<Parts<'t>, Diagnostic> {
        complaint::check_nesting(self, rule)?;
        let mut pairs = Notation::parse(rule, self.text).map_err(|error| complaint::explain(self, rule, &error))?;
        pairs.next().map(Parts::of).ok_or_else(|| Diagnostic::error(self.whole(), "this cannot be read"))
    }

    /// Runs a reader of this item. Unoptimised, pest needs more stack for deep brackets than a thread may have.
    pub fn with_room<T: Send>(self, read: impl FnOnce() -> Result<T, Diagnostic> + Send) -> Result<T, Diagnostic> {
        if self.text.bytes().filter(|sign| matches!(sign, b'(' | b'[' | b'{')).count() <= FEW_BRACKETS {
            return read();
        }
        let result =
            thread::scope(|scope| thread::Builder::new().stack_size(STACK).spawn_scoped(scope, read).ok()?.join().ok());
        result.unwrap_or_else(|| Err(Diagnostic::error(self.whole(), "there is not enough memory to read this")))
    }

    /// The item from a byte onwards.
    pub fn from(self, offset: usize) -> Item<'t> {
        Item { start: self.start + offset, text: self.text.get(offset..).unwrap_or(""), ..self }
    }

    pub fn range(self, start: usize, end: usize) -> Span {
        Span { file: self.file, start: (self.start + start) as u32, end: (self.start + end) as u32 }
    }

    pub fn whole(self) -> Span {
        self.range(0, self.text.len())
    }

    pub fn span(self, pair: &Pair<'_>) -> Span {
        self.range(pair.as_span().start(), pair.as_span().end())
    }

    /// The letters that the item starts with.
    pub fn first_word(self) -> &'t str {
        &self.text[..lexical::word_length(self.text)]
    }

    /// A name or an atom, less any quotes.
    pub fn name(self, pair: &Pair<'_>) -> Name {
        let sym = match pair.as_rule() {
            Rule::atom | Rule::string => Sym::new(&lexical::unquote(pair.as_str())),
            _ => Sym::new(pair.as_str()),
        };
        Name { sym, span: self.span(pair) }
    }

    /// The word, or the words, between double quotes.
    pub fn words(self, pair: &Pair<'_>) -> Result<Name, Diagnostic> {
        let words = lexical::unquote(pair.as_str()).split_whitespace().collect::<Vec<&str>>().join(" ");
        if words.is_empty() {
            return Err(Diagnostic::error(self.span(pair), "there is no word between these quotes"));
        }
        Ok(Name { sym: Sym::new(&words), span: self.span(pair) })
    }
}
