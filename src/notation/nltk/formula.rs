//! NLTK's logic expressions, `<\x.bark(x)>`, read as terms, and the names of those terms.

use super::scanner::{Read, Scanner};
use crate::notation::ast::{Kind, Value};
use crate::symbol::Sym;

pub const APPLY: &str = "apply";
const LAMBDA: &str = "lambda";
pub const NOT: &str = "not";
pub const SET: &str = "set";
pub const UNION: &str = "union";
pub const CONCATENATION: &str = "concat";

/// An operator: the name of its term, its spellings with the printed one first, and how loosely it binds.
pub struct Operator {
    pub term: &'static str,
    pub spellings: &'static [&'static str],
    looseness: u8,
}

impl Operator {
    pub fn is_lambda(&self) -> bool {
        self.term == LAMBDA
    }
}

const NEGATION: u8 = 2;
const APPLICATION: u8 = 3;
const EQUALITY: u8 = 4;
const ANY: u8 = 10;

pub const BINDERS: [Operator; 4] = [
    Operator { term: LAMBDA, spellings: &["\\"], looseness: 1 },
    Operator { term: "exists", spellings: &["exists", "exist", "some"], looseness: 5 },
    Operator { term: "all", spellings: &["all", "forall"], looseness: 5 },
    Operator { term: "iota", spellings: &["iota"], looseness: 5 },
];

pub const CONNECTIVES: [Operator; 5] = [
    Operator { term: "equals", spellings: &["=", "==", "!="], looseness: EQUALITY },
    Operator { term: "and", spellings: &["&", "^", "and"], looseness: 6 },
    Operator { term: "or", spellings: &["|", "or"], looseness: 7 },
    Operator { term: "implies", spellings: &["->", "=>", "implies"], looseness: 8 },
    Operator { term: "iff", spellings: &["<->", "<=>", "iff"], looseness: 9 },
];

/// Longer signs come before those that they start with.
const SIGNS: [&str; 17] =
    ["<->", "<=>", "->", "=>", "==", "!=", "=", "&", "^", "|", "-", "!", "\\", ".", "(", ")", ","];

/// Chains of operators nest without brackets, so the limit on nesting does not bound them.
const MAX_TERMS: u32 = 500;

struct Formula<'s, 't> {
    scanner: &'s mut Scanner<'t>,
    terms: &'s mut u32,
}

impl Scanner<'_> {
    pub(super) fn formula(&mut self) -> Read<Value> {
        self.at += 1;
        let mut value = Formula { scanner: self, terms: &mut 0 }.expression(ANY)?;
        self.expect(b'>')?;
        // `<app(?f, ?x)>` is an older spelling of `<?f(?x)>`.
        if let Kind::Term(name, parts) = &mut value.kind
            && let [Kind::Atom(head), Kind::Variable(_), Kind::Variable(_)] =
                parts.iter().map(|part| &part.kind).collect::<Vec<_>>()[..]
            && (name.as_str(), head.as_str()) == (APPLY, "app")
        {
            *parts = parts[1..].into();
        }
        Ok(value)
    }
}

impl<'t> Formula<'_, 't> {
    /// The next sign or name, which is empty if there is neither. The cursor stays before it.
    fn next(&mut self) -> &'t str {
        self.scanner.blanks();
        let (start, rest) = (self.scanner.at, self.scanner.rest());
        SIGNS.into_iter().find(|sign| rest.starts_with(sign)).unwrap_or_else(|| {
            let name = self.scanner.word(b"?@'");
            self.scanner.at = start;
            name
        })
    }

    fn eat(&mut self, token: &str) -> bool {
        self.next() == token && self.scanner.eat_text(token)
    }

    fn term(&mut self, start: usize, name: &str, parts: Vec<Value>) -> Read<Value> {
        *self.terms += 1;
        if *self.terms > MAX_TERMS {
            return Err(self.scanner.error(start, format!("this expression has more than {MAX_TERMS} operators")));
        }
        Ok(self.scanner.value(start, Kind::Term(Sym::new(name), parts.into())))
    }

    /// An expression whose operators all bind more tightly than `context`.
    fn expression(&mut self, context: u8) -> Read<Value> {
        self.scanner.blanks();
        let start = self.scanner.at;
        let mut left = self.scanner.nested(|scanner| Formula { scanner, terms: self.terms }.operand())?;
        loop {
            let token = self.next();
            if token == "(" && APPLICATION < context {
                left = self.application(start, left)?;
                continue;
            }
            let binds = |operator: &&Operator| operator.looseness < context && operator.spellings.contains(&token);
            let Some(operator) = CONNECTIVES.iter().find(binds) else { return Ok(left) };
            self.eat(token);
            let right = self.expression(operator.looseness)?;
            left = self.term(start, operator.term, vec![left, right])?;
            if token == "!=" {
                left = self.term(start, NOT, vec![left])?;
            }
        }
    }

    fn operand(&mut self) -> Read<Value> {
        let (token, start) = (self.next(), self.scanner.at);
        if let Some(binder) = BINDERS.iter().find(|binder| binder.spellings.contains(&token)) {
            self.eat(token);
            let mut variables = vec![self.name()?];
            while !self.eat(".") {
                variables.push(self.name()?);
            }
            let body = self.expression(binder.looseness)?;
            let bind = |body, variable| self.term(start, binder.term, vec![variable, body]);
            return variables.into_iter().rev().try_fold(body, bind);
        }
        if matches!(token, "-" | "!" | "not") {
            self.eat(token);
            let negated = self.expression(NEGATION)?;
            return self.term(start, NOT, vec![negated]);
        }
        if self.eat("(") {
            let inner = self.expression(ANY)?;
            self.scanner.expect(b')')?;
            return Ok(inner);
        }
        let name = self.name()?;
        if self.next() == "(" { self.application(start, name) } else { Ok(name) }
    }

    /// The function with the arguments at the cursor. `f(a)(b)` and `f(a, b)` give one term.
    fn application(&mut self, start: usize, function: Value) -> Read<Value> {
        let mut parts = match function.kind {
            Kind::Term(name, parts) if name.as_str() == APPLY => parts.into_vec(),
            _ => vec![function],
        };
        self.eat("(");
        loop {
            parts.push(self.scanner.nested(|scanner| Formula { scanner, terms: self.terms }.expression(ANY))?);
            if !self.eat(",") {
                self.scanner.expect(b')')?;
                return self.term(start, APPLY, parts);
            }
        }
    }

    fn name(&mut self) -> Read<Value> {
        let (token, start) = (self.next(), self.scanner.at);
        if self.scanner.peek() == b'[' {
            return Err(self.scanner.unsupported(start, "discourse representation structures"));
        }
        if token.is_empty() || SIGNS.contains(&token) {
            return Err(self.scanner.expected("a name"));
        }
        self.eat(token);
        if self.scanner.peek() == b':' {
            return Err(self.scanner.unsupported(start, "type annotations in logic expressions"));
        }
        // Nothing binds `@x`, so each use of its production has an unknown of its own.
        let kind = if token.starts_with(['?', '@']) { Kind::Variable } else { Kind::Atom };
        let name = self.scanner.symbol(token);
        Ok(self.scanner.value(start, kind(name)))
    }
}
