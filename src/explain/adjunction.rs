//! Explains sentences of a grammar with auxiliary trees, although the tracer's chart knows nothing of gaps.
//!
//! The sentence is parsed by categories alone. Each derivation gives a row of words and markers in the order of the
//! rules' daughters, and over those rows the trees are ordinary rules.

use std::time::Duration;

use rustc_hash::FxHashMap;

use super::ambiguity;
use crate::lexicon::{Arc, Lattice, Token};
use crate::notation::trees::Marker;
use crate::symbol::Sym;
use crate::{Grammar, Options, Parser};

const DERIVATIONS: usize = 500;
const PATIENCE: Duration = Duration::from_secs(5);

/// The rows of a sentence, or with no auxiliary trees just its words.
pub(super) fn lattice(grammar: &Grammar, sentence: &str, options: &Options) -> Lattice {
    let words = grammar.lexicon().lattice(sentence);
    if !grammar.document().trees.adjoin() {
        return words;
    }
    let mut parser = Parser::new(&grammar.skeleton());
    let mut parse = parser.parse(sentence, &patient(options));
    let mut rows = Lattice { vertices: 1, arcs: Vec::new(), finals: Vec::new(), unknown: Vec::new(), refusal: None };
    // Rows that begin alike share those vertices.
    let mut onward: FxHashMap<(u32, String), u32> = FxHashMap::default();
    for reading in parse.readings().take(DERIVATIONS) {
        let end = ambiguity::words(&reading.tree).into_iter().fold(0, |from, word| {
            *onward.entry((from, word.to_owned())).or_insert_with(|| {
                let to = rows.vertices;
                rows.vertices += 1;
                let arcs = tokens(&words, word).into_iter().map(|token| Arc { from, to, word: word.into(), token });
                rows.arcs.extend(arcs);
                to
            })
        });
        rows.finals.push(end);
    }
    rows.arcs.sort_by_key(|arc| arc.from);
    rows
}

fn tokens(lattice: &Lattice, word: &str) -> Vec<Token> {
    let mut tokens = Vec::from_iter(Marker::of(word).map(|_| Token::Literal(Sym::new(word))));
    for arc in lattice.arcs.iter().filter(|arc| *arc.word == *word) {
        tokens.extend((!tokens.contains(&arc.token)).then_some(arc.token));
    }
    tokens
}

fn patient(options: &Options) -> Options {
    Options { timeout: options.timeout.min(PATIENCE), ..options.clone() }
}
