//! Unknown words, each with the known ones that are most like it.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

use super::{Point, enumeration, repair};
use crate::Grammar;
use crate::lexicon::{Lattice, Token};
use crate::notation::ast::EntryKind;

const SUGGESTIONS: usize = 4;

pub(crate) fn explain(grammar: &Grammar, unknown: &[String]) -> Vec<Point> {
    let (lexicon, known) = (grammar.lexicon(), grammar.words());
    let explain_one = |word: &String| {
        let has_form = |entry: u32| lexicon.forms(entry).iter().any(|form| form.text == *word);
        let mut entries = (0..).zip(lexicon.entries());
        if let Some((_, entry)) = entries.clone().find(|&(number, _)| !lexicon.is_used(number) && has_form(number)) {
            let text = format!("\"{word}\" has an entry, but no `# Lookup` section names its lexicon.");
            return Point::new(0, text).citing([entry.headword.span]);
        }
        let hint = hint(word, &known);
        match entries.find(|(_, entry)| entry.kind == EntryKind::Lemma && entry.headword.sym.as_str() == word) {
            Some((_, entry)) => {
                let text = format!("\"{word}\" is a lemma, but not one of its own forms.{hint}");
                Point::new(0, text).citing([entry.headword.span])
            }
            None => Point::new(0, format!("\"{word}\" is not a known word.{hint}")),
        }
    };
    unknown.iter().map(explain_one).collect()
}

/// The words that only a shape matches, as any capitalised word may be a name, and that may be slips.
pub(super) fn guessed(grammar: &Grammar, lattice: &Lattice) -> Vec<Point> {
    let (mut points, mut seen, known) = (Vec::new(), BTreeSet::new(), OnceCell::new());
    for arc in lattice.arcs.iter().filter(|arc| arc.word.chars().all(char::is_alphabetic)) {
        let Token::Entry { entry, .. } = arc.token else { continue };
        let (entry, word) = (&grammar.lexicon().entries()[entry as usize], &*arc.word);
        let is_listed = |word: &str| !repair::entries(grammar, word).is_empty();
        let is_shape = matches!(entry.kind, EntryKind::Shape { .. });
        if is_shape && seen.insert(word) && !is_listed(word) && !is_listed(&word.to_lowercase()) {
            let hint = hint(word, known.get_or_init(|| grammar.words()));
            let text = format!("\"{word}\" has no entry of its own, and is taken by its shape.{hint}");
            points.push(Point::new(0, text).citing([entry.span]));
        }
    }
    points
}

fn hint(word: &str, known: &BTreeSet<String>) -> String {
    let near = nearest(word, known);
    if near.is_empty() { String::new() } else { format!(" Did you mean {}?", enumeration(&near, "or")) }
}

fn nearest(word: &str, known: &BTreeSet<String>) -> Vec<String> {
    let (lower, length) = (word.to_lowercase(), word.chars().count());
    let reach = length.div_ceil(3).min(3);
    let alike = known.iter().filter(|other| other.chars().count().abs_diff(length) <= reach && *other != word);
    let mut near: Vec<(usize, &String)> =
        alike.map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other)).collect();
    let least = near.iter().map(|candidate| candidate.0).min().unwrap_or(0).min(reach);
    near.retain(|candidate| candidate.0 == least);
    // The likeliest slips leave the same letters, but for accents, order and doubling. They are rare at the start.
    let letters = |word: &str| word.to_lowercase().nfd().filter(char::is_ascii).collect::<BTreeSet<char>>();
    near.sort_by_cached_key(|(_, other)| {
        let shared = other.chars().zip(word.chars()).take_while(|pair| pair.0 == pair.1).count();
        (letters(other) != letters(word), std::cmp::Reverse(shared))
    });
    near.into_iter().take(SUGGESTIONS).map(|(_, other)| format!("\"{other}\"")).collect()
}

impl Grammar {
    /// Every word form of the entries that are used, and every word that a rule quotes.
    pub(crate) fn words(&self) -> BTreeSet<String> {
        let lexicon = self.lexicon();
        let used = (0..lexicon.entries().len() as u32).filter(|&entry| lexicon.is_used(entry));
        let forms = used.flat_map(|entry| lexicon.forms(entry)).map(|form| form.text);
        forms.chain(self.quoted_words().into_iter().map(str::to_owned)).collect()
    }

    pub(super) fn quoted_words(&self) -> BTreeSet<&'static str> {
        let quoted = self.lexicon().literals().iter().map(|word| word.as_str());
        quoted.filter(|word| !word.starts_with(char::is_control)).collect()
    }
}
