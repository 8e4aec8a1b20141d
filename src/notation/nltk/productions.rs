//! The lines of an NLTK grammar: productions, which become rules and entries, and the `%start` directive.

use rustc_hash::FxHashMap;

use super::scanner::{Read, Scanner};
use crate::notation::ast::{
    Condition, Constraint, Daughter, Document, Entry, EntryKind, Kind, Name, Node, Rule, Setting, Value,
};
use crate::source::{Diagnostic, Span};
use crate::symbol::Sym;

/// The category of whole sentences.
pub(super) struct Start {
    node: Node,
    /// Named by `%start`, and not just the first mother.
    declared: bool,
    /// Its `SEM` or `sem` attribute.
    semantics: Option<Sym>,
}

impl Start {
    /// Adds the settings, unless an earlier file has and this one only implies them.
    pub fn declare(self, document: &mut Document) {
        let span = self.node.span;
        let has = |document: &Document, test: fn(&Setting) -> bool| document.settings.iter().any(|(set, _)| test(set));
        if !self.declared && has(document, |setting| matches!(setting, Setting::Start(_))) {
            return;
        }
        let sym = self.node.category.unwrap_or_else(|| Sym::new("start"));
        document.settings.push((Setting::Start(sym), span));
        if let Some(path) = self.semantics.filter(|_| !has(document, |set| matches!(set, Setting::Semantics(_)))) {
            document.settings.push((Setting::Semantics(vec![path]), span));
        }
        if let Some(value) = self.node.value {
            document.starts.push(Condition { name: Name { sym, span }, constraints: vec![star_is(*value)] });
        }
    }
}

fn star_is(value: Value) -> Constraint {
    Constraint::Equal(Box::new([Value { kind: Kind::Star, span: value.span }, value]))
}

impl Scanner<'_> {
    /// Reads the whole text. An error costs only its own line.
    pub fn productions(&mut self, document: &mut Document, said: &mut Vec<Diagnostic>) -> Option<Start> {
        let (mut declared, mut first) = (None, None);
        let meanings = [Sym::new("SEM"), Sym::new("sem")];
        let mut semantics: FxHashMap<Option<Sym>, Sym> = FxHashMap::default();
        let mut daughters = Vec::new();
        while !self.finished() {
            self.blanks();
            let result = match self.peek() {
                b'#' | b'\n' => Ok(()),
                b'%' => self.directive().map(|node| declared = Some(node)),
                _ => self.node(false).and_then(|mother| {
                    first.get_or_insert_with(|| mother.clone());
                    if let Some(Value { kind: Kind::Record(_, features), .. }) = mother.value.as_deref()
                        && let Some((name, _)) = features.iter().find(|(name, _)| meanings.contains(&name.sym))
                    {
                        semantics.insert(mother.category, name.sym);
                    }
                    self.alternatives(mother, &mut daughters, document)
                }),
            };
            if let Err(error) = result {
                said.push(*error);
                self.features.clear();
                daughters.clear();
                while self.skip_line().trim_end().ends_with('\\') {}
            } else {
                self.skip_line();
            }
        }
        let is_declared = declared.is_some();
        let mut node = declared.or(first)?;
        // A start condition stands in for the category, so it must state it.
        if node.value.is_some() {
            node.value = Some(Box::new(self.as_value(node.clone())));
        }
        Some(Start { semantics: semantics.get(&node.category).copied(), declared: is_declared, node })
    }

    fn directive(&mut self) -> Read<Node> {
        let start = self.at;
        self.at += 1;
        self.blanks();
        let name = self.word(b"");
        if name != "start" {
            return Err(self.error(start, format!("the directive `%{name}` is not supported, only `%start`")));
        }
        self.blanks();
        let node = self.node(false)?;
        self.blanks();
        if matches!(self.peek(), b'\n' | b'#') { Ok(node) } else { Err(self.expected("the end of the line")) }
    }

    /// Everything from the arrow to the end of the line.
    fn alternatives(&mut self, mother: Node, daughters: &mut Vec<Daughter>, document: &mut Document) -> Read<()> {
        self.blanks();
        if !self.eat_text("->") {
            return Err(self.expected("`->`"));
        }
        let mut span = self.span(mother.span.start as usize);
        loop {
            self.blanks();
            match self.peek() {
                b'\n' | b'#' => {
                    add(mother, daughters, span, document);
                    return Ok(());
                }
                b'|' => {
                    add(mother.clone(), daughters, span, document);
                    self.at += 1;
                }
                b'\'' | b'"' => daughters.push(Daughter::Word(self.terminal()?)),
                b'[' if self.ahead(1).is_ascii_digit() || self.ahead(1) == b'.' => {
                    let start = self.at;
                    self.word(b"[.]");
                    return Err(self.unsupported(start, "probabilities"));
                }
                _ => daughters.push(Daughter::Phrase(self.node(true)?)),
            }
            span.end = self.at as u32;
        }
    }

    fn terminal(&mut self) -> Read<Name> {
        let start = self.at;
        let word = self.quotation(false)?;
        if word.trim().is_empty() {
            let error = self.unsupported(start, "empty terminals");
            return Err(Box::new(error.with_help("for an empty phrase, write nothing after the arrow".to_owned())));
        }
        Ok(Name { sym: self.symbol(word), span: self.span(start) })
    }
}

/// Adds one production, and empties `daughters`.
fn add(mother: Node, daughters: &mut Vec<Daughter>, span: Span, document: &mut Document) {
    if let [Daughter::Word(headword)] = daughters[..] {
        let category = Value { kind: mother.category.map_or(Kind::Anonymous, Kind::Atom), span: mother.span };
        let constraints = mother.value.into_iter().map(|value| star_is(*value)).collect();
        document.entries.push(Entry {
            flags: Box::default(),
            lexicon: None,
            headword,
            kind: EntryKind::Word,
            category,
            constraints,
            span,
        });
        daughters.clear();
    } else {
        let mut exact = Vec::with_capacity(daughters.len());
        exact.append(daughters);
        document.rules.push(Rule { name: None, mother, daughters: exact, constraints: Vec::new(), span });
    }
}
