//! A fast reader for plain entries, constraints and values, which is what nearly all of a grammar is made of.
//!
//! It gives up on anything else, errors included, and the pest grammar takes over. Whatever it does read, it must read
//! just as that grammar does; a property test holds it to that.

use super::ast::{Clause, Constraint, Entry, EntryKind, Flag, FlagKind, Kind, Name, Value};
use super::item::Item;
use super::lexical::{is_capitalised, quotation_length, unquote, word_length};
use super::values::variable;
use crate::source::Span;
use crate::symbol::Sym;

const MAX_DEPTH: usize = 64;

struct Cursor<'t> {
    item: Item<'t>,
    at: usize,
    depth: usize,
}

pub(super) fn value(item: Item<'_>) -> Option<Value> {
    let mut cursor = Cursor { item, at: 0, depth: 0 };
    let value = cursor.value()?;
    cursor.next_sign().is_none().then_some(value)
}

pub(super) fn entry(item: Item<'_>, lexicon: Option<Sym>) -> Option<Entry> {
    let mut cursor = Cursor { item, at: 0, depth: 0 };
    let headword = cursor.headword()?;
    let kind = if cursor.eat(b'*') { EntryKind::Lemma } else { EntryKind::Word };
    if cursor.next_sign() == Some(b'u') && cursor.rest().starts_with("unknown") {
        return None;
    }
    let category = cursor.value()?;
    let flags = if kind == EntryKind::Lemma && cursor.eat(b'{') { cursor.flags()? } else { Box::default() };
    Some(Entry { lexicon, headword, kind, category, flags, constraints: cursor.constraints()?, span: item.whole() })
}

pub(super) fn clause(item: Item<'_>) -> Option<Clause> {
    let mut cursor = Cursor { item, at: 0, depth: 0 };
    let name = cursor.name()?;
    let parameters = if cursor.eat_on_line(b'(') { cursor.arguments()?.into_vec() } else { Vec::new() };
    cursor.eat(b':');
    Some(Clause { name, parameters, constraints: cursor.constraints()?, span: item.whole() })
}

pub(super) fn constraints(item: Item<'_>) -> Option<Vec<Constraint>> {
    Cursor { item, at: 0, depth: 0 }.constraints()
}

impl<'t> Cursor<'t> {
    fn rest(&self) -> &'t str {
        &self.item.text[self.at..]
    }

    fn peek(&self) -> Option<u8> {
        self.item.text.as_bytes().get(self.at).copied()
    }

    fn since(&self, start: usize) -> Span {
        self.item.range(start, self.at)
    }

    fn advance(&mut self, length: usize) -> &'t str {
        self.at += length;
        &self.item.text[self.at - length..self.at]
    }

    /// Skips white space and comments, and shows the byte after them.
    fn next_sign(&mut self) -> Option<u8> {
        loop {
            match self.peek()? {
                b' ' | b'\t' | b'\n' => self.at += 1,
                b'#' if self.rest().starts_with("##") => self.at += self.rest().find('\n').unwrap_or(self.rest().len()),
                sign => return Some(sign),
            }
        }
    }

    /// Takes a sign if it comes next, and otherwise stays where it is.
    fn eat(&mut self, sign: u8) -> bool {
        let start = self.at;
        let found = self.next_sign() == Some(sign);
        self.at = if found { self.at + 1 } else { start };
        found
    }

    /// The same, if it is on this line.
    fn eat_on_line(&mut self, sign: u8) -> bool {
        self.rest().bytes().find(|byte| !matches!(byte, b' ' | b'\t')) == Some(sign) && self.eat(sign)
    }

    fn word(&mut self) -> Option<&'t str> {
        let word = self.advance(word_length(self.rest()));
        (!word.is_empty() && self.peek() != Some(b'\'')).then_some(word)
    }

    fn name(&mut self) -> Option<Name> {
        let start = self.at;
        Some(Name { sym: Sym::new(self.word()?), span: self.since(start) })
    }

    fn quotation(&mut self) -> Option<Sym> {
        Some(Sym::new(&unquote(self.advance(quotation_length(self.rest())?))))
    }

    fn atom(&mut self) -> Option<Name> {
        let (sign, start) = (self.next_sign()?, self.at);
        let doubled = matches!(self.rest().as_bytes().get(1), Some(b'+' | b'-' | b'>'));
        let sym = match sign {
            b'\'' => self.quotation()?,
            b'+' | b'-' if !doubled => Sym::new(self.advance(1)),
            _ => Sym::new(self.word().filter(|word| !is_capitalised(word))?),
        };
        Some(Name { sym, span: self.since(start) })
    }

    fn headword(&mut self) -> Option<Name> {
        let sym = if self.peek()? == b'"' {
            let tidy =
                |words: &str| words.split(' ').all(|word| !word.is_empty() && !word.contains(char::is_whitespace));
            self.quotation().filter(|words| tidy(words.as_str()))?
        } else {
            let word =
                self.advance(self.rest().bytes().position(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'#' | b'/'))?);
            (!word.is_empty() && self.peek()?.is_ascii_whitespace()).then(|| Sym::new(word))?
        };
        Some(Name { sym, span: self.since(0) })
    }

    fn flags(&mut self) -> Option<Box<[Flag]>> {
        let mut flags = Vec::new();
        while !self.eat(b'}') {
            let sign = self.next_sign().filter(|sign| matches!(sign, b'+' | b'-'));
            self.at += usize::from(sign.is_some());
            let name = self.name()?;
            let kind = match sign {
                Some(sign) => FlagKind::Switch(sign == b'+'),
                None if self.eat_on_line(b':') => {
                    FlagKind::Slot(self.separated(b'/', Self::form)?.into_iter().flatten().collect())
                }
                None => FlagKind::Paradigm,
            };
            flags.push(Flag { name, kind });
            self.eat(b',');
        }
        Some(flags.into())
    }

    fn form(&mut self) -> Option<Option<Sym>> {
        if self.next_sign()? == b'"' {
            return self.quotation().map(Some);
        }
        let word = self.word().filter(|_| !matches!(self.peek(), Some(b'-' | b'.')))?;
        Some((word != "none").then(|| Sym::new(word)))
    }

    fn separated<T>(&mut self, sign: u8, read: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = vec![read(self)?];
        while self.eat(sign) {
            items.push(read(self)?);
        }
        Some(items)
    }

    /// What is left of the arguments after their opening bracket.
    fn arguments(&mut self) -> Option<Box<[Value]>> {
        let values = self.separated(b',', Self::value)?;
        self.eat(b')').then(|| values.into())
    }

    /// All that is left.
    fn constraints(&mut self) -> Option<Vec<Constraint>> {
        let mut constraints = Vec::with_capacity(usize::from(self.next_sign().is_some()));
        while self.next_sign().is_some() {
            constraints.push(self.constraint()?);
        }
        Some(constraints)
    }

    fn constraint(&mut self) -> Option<Constraint> {
        let start = self.at;
        match self.peek()? {
            b'!' => {
                self.at += 1;
                let name = self.name()?;
                let arguments = if self.eat_on_line(b'(') { self.arguments()? } else { Box::default() };
                Some(Constraint::Call { name, arguments, span: self.since(start) })
            }
            sign if sign == b'<' || is_capitalised(self.rest()) => {
                let side = |cursor: &mut Self| cursor.peek().filter(|&sign| sign != b'c').and_then(|_| cursor.value());
                self.separated(b'=', side)
                    .filter(|values| values.len() > 1)
                    .map(|values| Constraint::Equal(values.into()))
            }
            _ if self.word()? == "cost" && self.peek()? == b' ' => {
                self.at += 1;
                self.word()?.parse().ok().map(Constraint::Cost)
            }
            _ => None,
        }
    }

    fn value(&mut self) -> Option<Value> {
        self.depth += 1;
        let sign = self.next_sign().filter(|_| self.depth <= MAX_DEPTH)?;
        let start = self.at;
        let kind = match sign {
            b'[' => self.bracketed()?,
            b'<' => self.path()?,
            b'{' => {
                self.at += 1;
                Kind::Choice(self.separated(b',', Self::value).filter(|_| self.eat(b'}'))?.into())
            }
            b'~' => {
                self.at += 1;
                Kind::Set {
                    negated: true,
                    atoms: self.separated(b'/', Self::atom)?.iter().map(|atom| atom.sym).collect(),
                }
            }
            b'$' => {
                self.at += 1;
                Kind::Slot(self.name()?.sym)
            }
            b'*' => {
                self.at += 1;
                Kind::Star
            }
            _ if is_capitalised(self.rest()) => variable(self.word()?),
            _ => self.atomic()?,
        };
        self.depth -= 1;
        Some(Value { kind, span: self.since(start) })
    }

    fn atomic(&mut self) -> Option<Kind> {
        let first = self.atom()?.sym;
        if self.peek() == Some(b'(') {
            self.at += 1;
            return Some(Kind::Term(first, self.arguments()?));
        }
        if !self.eat(b'/') {
            return Some(Kind::Atom(first));
        }
        let others = self.separated(b'/', Self::atom)?.into_iter().map(|atom| atom.sym);
        Some(Kind::Set { negated: false, atoms: std::iter::once(first).chain(others).collect() })
    }

    fn bracketed(&mut self) -> Option<Kind> {
        self.at += 1;
        if self.eat(b']') {
            return Some(Kind::List(Box::default(), None));
        }
        let start = self.at;
        let is_record = self.atom().is_some() && self.eat(b':');
        self.at = start;
        let kind = if is_record {
            let feature = |cursor: &mut Self| Some((cursor.atom().filter(|_| cursor.eat(b':'))?, cursor.value()?));
            Kind::Record(None, self.separated(b',', feature)?.into())
        } else {
            let items = self.separated(b',', Self::value)?.into();
            Kind::List(items, if self.eat(b'|') { Some(Box::new(self.value()?)) } else { None })
        };
        self.eat(b']').then_some(kind)
    }

    fn path(&mut self) -> Option<Kind> {
        self.at += 1;
        let start = self.next_sign().map(|_| self.at)?;
        let kind = if self.eat(b'*') { Kind::Star } else { variable(self.word()?) };
        let root = Value { kind, span: self.since(start) };
        let mut steps = Vec::new();
        while !self.eat(b'>') {
            let step = self.atom()?;
            steps.push(Value { kind: Kind::Atom(step.sym), span: step.span });
        }
        Some(Kind::Path(Box::new(root), steps.into()))
    }
}
