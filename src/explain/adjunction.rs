//! Explains sentences of a grammar with auxiliary trees, although the tracer's chart knows nothing of gaps.
//!
//! The sentence is parsed by categories alone. Each derivation gives a row of words and markers in the order of the
//! rules' daughters, and over those rows the trees are ordinary rules.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use super::chart::is_over;
use super::{Point, ambiguity};
use crate::lexicon::{Arc, Lattice, Token};
use crate::notation::trees::{Marker, Role};
use crate::symbol::Sym;
use crate::{Grammar, Options, Parser, Status};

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

/// A sentence of the grammar that is one step away: two neighbours swapped, a word dropped, or a quoted word added.
/// The largest phrases say little here, since an auxiliary tree's words lie on both sides of others.
pub(super) fn neighbour(grammar: &Grammar, sentence: &str, options: &Options) -> Option<Point> {
    let words: Vec<&str> = sentence.split_whitespace().collect();
    let nodes = grammar.document().trees.trees.iter().flat_map(|tree| &tree.nodes);
    let quoted: BTreeSet<&str> =
        nodes.filter(|node| node.role == Role::Word).map(|node| node.name.sym.as_str()).collect();
    let edited =
        |at: usize, dropped: usize, added: &[&str]| [&words[..at], added, &words[at + dropped..]].concat().join(" ");
    let swaps = words
        .windows(2)
        .enumerate()
        .map(|(at, pair)| (format!("\"{}\" and \"{}\" swapped", pair[0], pair[1]), edited(at, 2, &[pair[1], pair[0]])));
    let drops = words.iter().enumerate().map(|(at, word)| (format!("one \"{word}\" less"), edited(at, 1, &[])));
    let places = quoted.iter().flat_map(|&word| (0..=words.len()).map(move |at| (word, at)));
    let additions = places.map(|(word, at)| (format!("one \"{word}\" more"), edited(at, 0, &[word])));
    let (mut parser, options, began) = (Parser::new(grammar), patient(options), Instant::now());
    let mut edits = swaps.chain(drops).chain(additions).take_while(|_| !is_over(&options, began));
    let (edit, text) = edits.find(|(_, text)| parser.parse(text, &options).status == Status::Ok)?;
    Some(Point::new(0, format!("With {edit} it has a reading: \"{text}\"")))
}

fn patient(options: &Options) -> Options {
    Options { timeout: options.timeout.min(PATIENCE), ..options.clone() }
}
