//! Tab completion: of commands, and then of whatever the command takes.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

use super::commands::{self, COMMANDS, Takes};
use crate::Grammar;

#[derive(Clone)]
pub(super) struct Completion {
    grammar: Grammar,
    /// Listing every form of a large dictionary takes a moment, so it waits for the first Tab.
    words: Rc<OnceCell<BTreeSet<String>>>,
}

impl Completion {
    pub(super) fn new(grammar: Grammar) -> Completion {
        Completion { grammar, words: Rc::default() }
    }

    fn candidates(&self, takes: Takes, stem: &str) -> BTreeSet<String> {
        let (document, entries) = (self.grammar.document(), self.grammar.lexicon().entries());
        let all: Vec<&str> = match takes {
            Takes::Other | Takes::Files => Vec::new(),
            Takes::Words => self.words.get_or_init(|| self.grammar.words()).iter().map(String::as_str).collect(),
            Takes::Lemmas => entries.iter().map(|entry| entry.headword.sym.as_str()).collect(),
            Takes::Abstractions => document.clauses.iter().map(|clause| clause.name.sym.as_str()).collect(),
            Takes::Rules => {
                let written = |rule: &'_ crate::notation::ast::Rule| self.grammar.sources().text(rule.span).trim();
                document.rules.iter().map(|rule| rule.name.as_deref().unwrap_or_else(|| written(rule))).collect()
            }
            Takes::Pieces => {
                let names = document.rules.iter().filter_map(|rule| rule.name.as_deref());
                names.chain(self.words.get_or_init(|| self.grammar.words()).iter().map(String::as_str)).collect()
            }
            Takes::Categories => {
                let mothers = document.rules.iter().filter_map(|rule| rule.mother.category);
                mothers.chain(document.starts.iter().map(|start| start.name.sym)).map(|name| name.as_str()).collect()
            }
            Takes::Commands => COMMANDS.iter().map(|command| command.name).collect(),
        };
        all.into_iter().filter(|candidate| candidate.starts_with(stem)).map(str::to_owned).collect()
    }
}

impl Completer for Completion {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, _: &Context<'_>) -> rustyline::Result<(usize, Vec<Pair>)> {
        let typed = line.get(..cursor).unwrap_or(line);
        let last_word = typed.rsplit([' ', '!', ':']).next().unwrap_or(typed);
        let (takes, stem) = match typed.trim_start().strip_prefix(':').map(|command| command.split_once(' ')) {
            None => (Takes::Words, last_word),
            Some(None) => (Takes::Commands, last_word),
            Some(Some((name, argument))) => match commands::find(name).map_or(Takes::Other, |command| command.takes) {
                Takes::Files => return FilenameCompleter::new().complete_path(line, cursor),
                Takes::Rules => (Takes::Rules, argument.trim_start()),
                takes => (takes, last_word),
            },
        };
        let pairs =
            self.candidates(takes, stem).into_iter().map(|text| Pair { display: text.clone(), replacement: text });
        Ok((typed.len() - stem.len(), pairs.collect()))
    }
}

impl Hinter for Completion {
    type Hint = String;
}

impl Highlighter for Completion {}

impl Validator for Completion {}

impl Helper for Completion {}
