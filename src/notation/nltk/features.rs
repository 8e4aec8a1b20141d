//! NLTK's categories and the values of their features.

use super::formula::{CONCATENATION, SET, UNION};
use super::scanner::{Read, Scanner, is_word};
use crate::notation::ast::{Kind, Name, Node, Value};
use crate::symbol::Sym;

const MAX_FEATURES: usize = 1000;

impl<'t> Scanner<'t> {
    /// A mother or a daughter.
    pub fn node(&mut self, in_daughter: bool) -> Read<Node> {
        self.in_daughter = in_daughter;
        if !self.tags.is_empty() {
            self.tags = Default::default();
        }
        self.category(if self.plain { b"-^<>/" } else { b"-^<>" }, true)
    }

    /// `NP`, `NP[...]`, `?x[...]` or `[...]`, each perhaps with a slash. `signs` may occur in the name.
    fn category(&mut self, signs: &[u8], is_phrase: bool) -> Read<Node> {
        let (start, base) = (self.at, self.features.len());
        let variable = self.eat(b'?');
        let named = !self.word(signs).is_empty();
        if !named && (variable || self.peek() != b'[') {
            return Err(self.expected("a category"));
        }
        let mut category = named.then(|| self.symbol(self.since(start)));
        if let Some(name) = category.take_if(|_| variable) {
            self.add_feature(self.attributes.category, self.value(start, Kind::Variable(name)));
        }
        // A digit starts a probability, which the caller refuses.
        if self.peek() == b'[' && !(self.ahead(1) == b'0' && self.ahead(2) == b'.') {
            self.at += 1;
            self.nested(|scanner| scanner.feature_list(base))?;
        }
        self.slash(base, is_phrase || named)?;
        let value = (self.features.len() > base || !named).then(|| {
            let features = self.features.split_off(base).into_boxed_slice();
            Box::new(self.value(start, Kind::Record(None, features)))
        });
        Ok(Node { name: None, category, value, span: self.span(start) })
    }

    /// Reads the slash if there is one. In a grammar with slashes, a category that shows none has none.
    fn slash(&mut self, base: usize, is_category: bool) -> Read<()> {
        let end = self.at;
        self.blanks();
        if self.plain || !self.eat(b'/') {
            self.at = end;
            if let Some(slash) = self.attributes.slash.filter(|_| is_category)
                && !self.features[base..].iter().any(|(name, _)| name.sym == slash)
            {
                self.add_feature(slash, self.value(end, Kind::Atom(self.minus)));
            }
            return Ok(());
        }
        self.seen.slash_category = true;
        self.blanks();
        let missing = self.nested(|scanner| scanner.category(b"-", true))?;
        if let Some(slash) = self.attributes.slash {
            self.add_feature(slash, self.as_value(missing));
        }
        Ok(())
    }

    fn add_feature(&mut self, sym: Sym, value: Value) {
        self.features.push((Name { sym, span: value.span }, value));
    }

    /// A category as one structure, its name among its features.
    pub fn as_value(&self, node: Node) -> Value {
        let span = node.span;
        let mut features = match node.value.map(|value| value.kind) {
            Some(Kind::Record(_, features)) => features.into_vec(),
            _ => Vec::new(),
        };
        if let Some(name) = node.category {
            features.reserve_exact(1);
            features.push((Name { sym: self.attributes.category, span }, Value { kind: Kind::Atom(name), span }));
        }
        Value { kind: Kind::Record(None, features.into_boxed_slice()), span }
    }

    /// The features after an opening bracket, and the closing one.
    fn feature_list(&mut self, base: usize) -> Read<()> {
        // One bit for each name, so that most need no search for a repetition.
        let mut names = 0u128;
        loop {
            self.blanks();
            if self.eat(b']') {
                return Ok(());
            }
            let start = self.at;
            let (name, value) = self.feature()?;
            let bit = 1 << (name.sym.0 % 128);
            if names & bit != 0 && self.features[base..].iter().any(|(other, _)| other.sym == name.sym) {
                return Err(self.error(start, format!("the feature `{}` is given twice", name.sym)));
            }
            if self.features.len() - base >= MAX_FEATURES {
                return Err(self.error(start, format!("this structure has more than {MAX_FEATURES} features")));
            }
            names |= bit;
            self.features.push((name, value));
            self.blanks();
            if !self.eat(b',') && self.peek() != b']' {
                return Err(self.expected("`,` or `]`"));
            }
        }
    }

    fn feature(&mut self) -> Read<(Name, Value)> {
        let start = self.at;
        if matches!(self.peek(), b'+' | b'-') {
            let sign = if self.peek() == b'+' { self.plus } else { self.minus };
            self.at += 1;
            return Ok((self.feature_name()?, self.value(start, Kind::Atom(sign))));
        }
        let name = self.feature_name()?;
        self.blanks();
        if self.eat(b'=') {
            self.blanks();
            return Ok((name, self.feature_value()?));
        }
        if !self.eat_text("->") {
            return Err(self.expected("`=`"));
        }
        self.blanks();
        let start = self.at;
        match self.tag().and_then(|number| self.tags.get(number)) {
            Some(&tag) => Ok((name, self.value(start, Kind::Tag(tag, None)))),
            None => Err(self.error(start, "expected a tag such as `(1)` that this category has given to a value")),
        }
    }

    fn feature_name(&mut self) -> Read<Name> {
        let start = self.at;
        let sym = match self.word(b"*.") {
            "" => return Err(self.expected("a feature")),
            "*type*" => self.attributes.category,
            "*slash*" => {
                self.seen.slash_category = true;
                Sym::new(self.attributes.slash.map_or("*slash*", Sym::as_str))
            }
            name if name.starts_with('*') => return Err(self.unsupported(start, "special features of one's own")),
            name => {
                self.seen.feature_named_cat |= name == "cat";
                self.seen.feature_named_slash |= name == "slash";
                self.symbol(name)
            }
        };
        Ok(Name { sym, span: self.span(start) })
    }

    /// The digits of `(1)`, if that comes next.
    fn tag(&mut self) -> Option<&'t str> {
        let inside = self.rest().strip_prefix('(')?;
        let (number, after) = inside.split_at(inside.bytes().take_while(u8::is_ascii_digit).count());
        (!number.is_empty() && after.starts_with(')')).then(|| {
            self.at += number.len() + 2;
            number
        })
    }

    fn feature_value(&mut self) -> Read<Value> {
        let start = self.at;
        let kind = match self.peek() {
            b'\'' | b'"' => Kind::Atom(self.string()?),
            b'<' => return self.formula(),
            b'{' => return self.nested(|scanner| scanner.sequence(b'}')),
            b'(' => return self.nested(Self::tagged_or_tuple),
            b'[' if !self.features_follow() => return self.nested(|scanner| scanner.sequence(b']')),
            _ => {
                let variable = self.eat(b'?');
                let word = self.word(b"-");
                match (word, self.peek()) {
                    (_, b'[') => {
                        self.at = start;
                        return self.category(b"-", false).map(|node| self.as_value(node));
                    }
                    ("", _) => return Err(self.expected("a value")),
                    _ if variable => Kind::Variable(self.symbol(self.since(start))),
                    ("u" | "U", b'\'' | b'"') => Kind::Atom(self.string()?),
                    ("True", _) => Kind::Atom(self.plus),
                    ("False", _) => Kind::Atom(self.minus),
                    _ => Kind::Atom(self.symbol(word)),
                }
            }
        };
        Ok(self.value(start, kind))
    }

    /// Whether the bracket at the cursor opens a structure, and not a list.
    fn features_follow(&self) -> bool {
        let inside = self.rest()[1..].trim_start();
        let after = inside.trim_start_matches(|next: char| !next.is_ascii() || is_word(next as u8) || next == '*');
        let signed = inside.strip_prefix(['+', '-']).is_some_and(|name| !name.starts_with(char::is_numeric));
        signed || inside.starts_with(']') || ["=", "->"].iter().any(|sign| after.trim_start().starts_with(sign))
    }

    fn string(&mut self) -> Read<Sym> {
        let start = self.at;
        let written = self.quotation(true)?;
        if !written.contains('\\') {
            return Ok(self.symbol(written));
        }
        let (mut text, mut characters) = (String::new(), written.chars());
        while let Some(character) = characters.next() {
            text.push(match (character == '\\').then(|| characters.next()) {
                None => character,
                Some(Some(quoted @ ('\\' | '\'' | '"'))) => quoted,
                Some(_) => return Err(self.unsupported(start, r#"escapes other than \\, \' and \""#)),
            });
        }
        Ok(Sym::new(&text))
    }

    fn tagged_or_tuple(&mut self) -> Read<Value> {
        let start = self.at;
        let number = self.tag();
        self.blanks();
        let Some(number) = number.filter(|_| matches!(self.peek(), b'[' | b'?') || is_word(self.peek())) else {
            self.at = start;
            return self.sequence(b')');
        };
        // Each category of a production numbers its tags afresh, so the name says where the tag stands.
        let tag = Sym::new(&format!("#{start}"));
        let value = self.feature_value()?;
        if self.tags.insert(number, tag).is_some() {
            return Err(self.error(start, format!("the tag `({number})` is given twice")));
        }
        Ok(self.value(start, Kind::Tag(tag, Some(Box::new(value)))))
    }

    /// A tuple, list or set, or with `+` a concatenation or union.
    fn sequence(&mut self, close: u8) -> Read<Value> {
        let start = self.at;
        self.at += 1;
        self.blanks();
        let (mut items, mut joined) = (Vec::new(), false);
        if self.eat(b'/') {
            self.expect(close)?;
        } else {
            while !self.eat(close) {
                items.push(self.feature_value()?);
                self.blanks();
                if self.eat(b'+') {
                    joined = true;
                } else if !self.eat(b',') && self.peek() != close {
                    return Err(self.expected(&format!("`,`, `+` or `{}`", char::from(close))));
                }
                self.blanks();
            }
        }
        if joined && self.in_daughter {
            return Err(self.unsupported(start, "concatenations and unions to the right of the arrow"));
        }
        let kind = match (close, joined) {
            (b'}', true) => Kind::Term(Sym::new(UNION), items.into()),
            (_, true) => Kind::Term(Sym::new(CONCATENATION), items.into()),
            (b'}', false) => {
                items.sort_by_key(|item| self.written(item));
                items.dedup_by_key(|item| self.written(item));
                Kind::Term(Sym::new(SET), Box::new([self.value(start, Kind::List(items.into(), None))]))
            }
            (_, false) => Kind::List(items.into(), None),
        };
        Ok(self.value(start, kind))
    }

    /// What puts the members of a set in one order.
    fn written(&self, value: &Value) -> &'t str {
        match value.kind {
            Kind::Atom(atom) => atom.as_str(),
            _ => {
                self.since(value.span.start as usize).get(..(value.span.end - value.span.start) as usize).unwrap_or("")
            }
        }
    }
}
