//! A cursor over the text of an NLTK grammar: blanks, names, quotations and errors.

use rustc_hash::FxHashMap;

use crate::notation::ast::{Kind, Name, Value};
use crate::source::{Diagnostic, Span};
use crate::symbol::Sym;

/// Boxed, so that the results of the usual path stay small.
pub(super) type Read<T> = Result<T, Box<Diagnostic>>;

const MAX_NESTING: u32 = 100;

/// Where NLTK's two special features live.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Attributes {
    pub category: Sym,
    /// None if the grammar has no slash categories.
    pub slash: Option<Sym>,
}

impl Default for Attributes {
    fn default() -> Attributes {
        Attributes { category: Sym::CAT, slash: None }
    }
}

/// What the text read so far uses.
#[derive(Default)]
pub(super) struct Seen {
    pub slash_category: bool,
    pub feature_named_cat: bool,
    pub feature_named_slash: bool,
}

pub(super) struct Scanner<'t> {
    file: u32,
    text: &'t str,
    pub at: usize,
    nesting: u32,
    /// Saves taking the lock of the symbol table for each name.
    symbols: FxHashMap<&'t str, Sym>,
    pub attributes: Attributes,
    pub seen: Seen,
    /// Without any features in the file, `VP/NP` is one name.
    pub plain: bool,
    pub plus: Sym,
    pub minus: Sym,
    /// The features of the structures that are open, innermost last.
    pub features: Vec<(Name, Value)>,
    /// The `(1)` tags of the category being read, with their variables.
    pub tags: FxHashMap<&'t str, Sym>,
    pub in_daughter: bool,
}

/// Which bytes may be part of a name. Those beyond ASCII all may, so a name never ends inside a character.
static WORD: [bool; 256] = {
    let mut table = [true; 256];
    let mut byte = 0u8;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

pub(super) fn is_word(byte: u8) -> bool {
    WORD[usize::from(byte)]
}

impl<'t> Scanner<'t> {
    pub fn new(file: u32, text: &'t str, attributes: Attributes) -> Scanner<'t> {
        let has_slash_variable = text.contains('?') && text.contains("/?");
        Scanner {
            file,
            text,
            at: 0,
            nesting: 0,
            symbols: FxHashMap::default(),
            attributes,
            seen: Seen::default(),
            plain: !text.contains('[') && !has_slash_variable,
            plus: Sym::new("+"),
            minus: Sym::new("-"),
            features: Vec::new(),
            tags: FxHashMap::default(),
            in_daughter: false,
        }
    }

    /// Attributes that clash with none of the grammar's own.
    pub fn needed_attributes(&self) -> Attributes {
        let category = if self.seen.feature_named_cat { Sym::new("*type*") } else { Sym::CAT };
        let slash = if self.seen.feature_named_slash { "*slash*" } else { "slash" };
        Attributes { category, slash: self.seen.slash_category.then(|| Sym::new(slash)) }
    }

    pub fn rest(&self) -> &'t str {
        self.text.get(self.at..).unwrap_or("")
    }

    pub fn since(&self, start: usize) -> &'t str {
        self.text.get(start..self.at).unwrap_or("")
    }

    /// The next byte. The text ends in as many line breaks as are asked for.
    pub fn peek(&self) -> u8 {
        self.ahead(0)
    }

    pub fn ahead(&self, distance: usize) -> u8 {
        self.text.as_bytes().get(self.at + distance).copied().unwrap_or(b'\n')
    }

    pub fn finished(&self) -> bool {
        self.at >= self.text.len()
    }

    /// Skips blanks, and a line break after a backslash.
    #[inline(always)]
    pub fn blanks(&mut self) {
        self.eat(b' ');
        if matches!(self.peek(), b' ' | b'\t' | b'\r' | b'\\') {
            self.more_blanks();
        }
    }

    fn more_blanks(&mut self) {
        loop {
            match self.peek() {
                b' ' | b'\t' | b'\r' => self.at += 1,
                b'\\' => match self.rest()[1..].trim_start_matches([' ', '\t', '\r']).strip_prefix('\n') {
                    Some(next_line) => self.at = self.text.len() - next_line.len(),
                    None => return,
                },
                _ => return,
            }
        }
    }

    /// Moves past the end of the line, and returns what was left of it.
    pub fn skip_line(&mut self) -> &'t str {
        let rest = self.rest();
        let line = if self.peek() == b'\n' { "" } else { rest.split_once('\n').map_or(rest, |(line, _)| line) };
        self.at += line.len() + 1;
        line
    }

    pub fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == byte;
        self.at += usize::from(found);
        found
    }

    pub fn eat_text(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    pub fn expect(&mut self, byte: u8) -> Read<()> {
        self.blanks();
        if self.eat(byte) { Ok(()) } else { Err(self.expected(&format!("`{}`", char::from(byte)))) }
    }

    /// A run, perhaps empty, of letters, digits and the given signs. It stops before an arrow.
    #[inline(always)]
    pub fn word(&mut self, signs: &[u8]) -> &'t str {
        let start = self.at;
        loop {
            let rest = self.text.as_bytes().get(self.at..).unwrap_or_default();
            self.at += rest.iter().position(|&byte| !is_word(byte)).unwrap_or(rest.len());
            let next = self.peek();
            if !signs.contains(&next) || (next == b'-' && self.ahead(1) == b'>') {
                return self.since(start);
            }
            self.at += 1;
        }
    }

    /// The text between the quotation mark at the cursor and the next like it on the line.
    pub fn quotation(&mut self, escapes: bool) -> Read<&'t str> {
        let (opening, mark) = (self.at, self.peek());
        self.at += 1;
        while self.peek() != mark {
            if self.peek() == b'\n' {
                return Err(self.error(opening, "this quotation is not closed"));
            }
            self.at += if escapes && self.peek() == b'\\' && self.ahead(1) != b'\n' { 2 } else { 1 };
        }
        let inside = self.since(opening + 1);
        self.at += 1;
        Ok(inside)
    }

    pub fn symbol(&mut self, name: &'t str) -> Sym {
        *self.symbols.entry(name).or_insert_with(|| Sym::new(name))
    }

    /// Runs a reader one level deeper.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        if self.nesting >= MAX_NESTING {
            return Err(self.error(self.at, format!("this is nested more than {MAX_NESTING} deep")));
        }
        self.nesting += 1;
        let result = read(self);
        self.nesting -= 1;
        result
    }

    pub fn span(&self, start: usize) -> Span {
        Span { file: self.file, start: start as u32, end: self.at as u32 }
    }

    pub fn value(&self, start: usize, kind: Kind) -> Value {
        Value { kind, span: self.span(start) }
    }

    /// An error about the text from `start` to the cursor, or else about the next character.
    pub fn error(&self, start: usize, message: impl Into<String>) -> Box<Diagnostic> {
        let mut span = self.span(start);
        if start == self.at {
            span.end += self.rest().chars().next().filter(|&next| next != '\n').map_or(0, char::len_utf8) as u32;
        }
        Box::new(Diagnostic::error(span, message))
    }

    pub fn expected(&self, what: &str) -> Box<Diagnostic> {
        let found = match self.rest().chars().next() {
            None | Some('\n') => "the end of the line".to_owned(),
            Some(other) => format!("`{other}`"),
        };
        self.error(self.at, format!("expected {what}, found {found}"))
    }

    pub fn unsupported(&self, start: usize, what: &str) -> Box<Diagnostic> {
        self.error(start, format!("{what} are not supported"))
    }
}
