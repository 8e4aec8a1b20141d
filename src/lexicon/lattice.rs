//! From a sentence to the lattice of tokens that the parser reads.

use super::rows::{State, automaton};
use super::{Lexicon, SlotId};
use crate::source::normalize;
use crate::symbol::Sym;

/// The most words and punctuation marks in a sentence.
pub const MAX_WORDS: usize = 1000;
const MAX_BYTES: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Token {
    /// A quoted word of a rule.
    Literal(Sym),
    /// A word, a form of a lemma, or a word of some shape.
    Entry { entry: u32, slot: Option<SlotId> },
}

#[derive(Clone, Debug)]
pub struct Arc {
    pub from: u32,
    pub to: u32,
    /// As the grammar spells it.
    pub word: Box<str>,
    pub token: Token,
}

/// Vertex 0 is the start, arcs go to higher vertices and are sorted by their start, and no two paths have the same
/// row of tokens.
#[derive(Clone, Debug)]
pub struct Lattice {
    pub vertices: u32,
    pub arcs: Vec<Arc>,
    pub finals: Vec<u32>,
    pub unknown: Vec<String>,
    /// The limit that the sentence is past. There is then no path.
    pub refusal: Option<String>,
}

impl Lattice {
    fn without_path(refusal: Option<String>) -> Lattice {
        Lattice { vertices: 2, arcs: Vec::new(), finals: vec![1], unknown: Vec::new(), refusal }
    }
}

impl Lexicon {
    /// Every row of tokens that can be spelt as this sentence.
    pub fn lattice(&self, sentence: &str) -> Lattice {
        let refuse = |limit: String| Lattice::without_path(Some(format!("the sentence is past the limit of {limit}")));
        if sentence.len() > MAX_BYTES {
            return refuse(format!("{MAX_WORDS} words and {MAX_BYTES} bytes"));
        }
        let sentence = normalize(sentence);
        let pieces = self.orthography.cutter.cut(&sentence);
        if pieces.len() > MAX_WORDS {
            return refuse(format!("{MAX_WORDS} words"));
        }
        if self.exact {
            return self.exact_lattice(pieces.iter().map(|piece| piece.text));
        }
        let segments = self.segments(pieces);
        let lattice = match automaton(&segments, &self.orthography, true) {
            None => return refuse("ways to divide it into words".to_owned()),
            Some(states) if states.is_empty() => Lattice::without_path(None),
            Some(states) => self.tokens(&states),
        };
        Lattice { unknown: segments.unknown.clone(), ..lattice }
    }

    fn exact_lattice<'t>(&self, words: impl Iterator<Item = &'t str>) -> Lattice {
        let (mut arcs, mut unknown, mut from) = (Vec::new(), Vec::new(), 0);
        for word in words {
            let before = arcs.len();
            let tokens = self.index().exactly(word).filter(|hit| hit.is_whole()).filter_map(|hit| hit.starts);
            arcs.extend(tokens.map(|(_, token)| Arc { from, to: from + 1, word: word.into(), token }));
            arcs[before..].reverse();
            if arcs.len() == before && !unknown.iter().any(|other| other == word) {
                unknown.push(word.to_owned());
            }
            from += 1;
        }
        Lattice { vertices: from + 1, arcs, finals: vec![from], unknown, refusal: None }
    }

    fn tokens(&self, states: &[State<'_>]) -> Lattice {
        let follow = |state: usize, next: &str| {
            states[state].edges.iter().find(|(word, _)| !word.by_shape && word.text == next).map(|edge| edge.1)
        };
        let mut arcs = Vec::new();
        for (from, state) in (0..).zip(states) {
            for &(word, next) in &state.edges {
                let before = arcs.len();
                if word.by_shape {
                    let tokens =
                        self.shapes_of(&word.text).map(|shape| Token::Entry { entry: shape.entry, slot: None });
                    arcs.extend(tokens.map(|token| Arc {
                        from,
                        to: next as u32,
                        word: word.text.as_ref().into(),
                        token,
                    }));
                    continue;
                }
                for (form, token) in self.index().exactly(&word.text).filter_map(|hit| hit.starts) {
                    let end = form.split_whitespace().skip(1).try_fold(next, follow);
                    arcs.extend(end.map(|to| Arc { from, to: to as u32, word: form.into(), token }));
                }
                // The index gives the latest entry first.
                arcs[before..].reverse();
            }
        }
        let finals = (0..).zip(states).filter(|(_, state)| state.is_final).map(|(vertex, _)| vertex).collect();
        Lattice { vertices: states.len() as u32, arcs, finals, unknown: Vec::new(), refusal: None }
    }
}
