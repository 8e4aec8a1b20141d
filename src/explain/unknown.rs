//! Unknown words, each with the known ones that are most like it.

use std::collections::BTreeSet;

use super::{Point, enumeration};
use crate::Grammar;
use crate::notation::ast::{Daughter, EntryKind};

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
        let near = nearest(word, &known);
        let hint = if near.is_empty() { String::new() } else { format!(" Did you mean {}?", enumeration(&near, "or")) };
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

fn nearest(word: &str, known: &BTreeSet<String>) -> Vec<String> {
    let (lower, length) = (word.to_lowercase(), word.chars().count());
    let reach = length.div_ceil(3).min(3);
    let alike = known.iter().filter(|other| other.chars().count().abs_diff(length) <= reach && *other != word);
    let mut near: Vec<(usize, &String)> =
        alike.map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other)).collect();
    let least = near.iter().map(|candidate| candidate.0).min().unwrap_or(0).min(reach);
    near.retain(|candidate| candidate.0 == least);
    // Slips are rarer at the start of a word.
    near.sort_by_key(|(_, other)| {
        std::cmp::Reverse(other.chars().zip(word.chars()).take_while(|pair| pair.0 == pair.1).count())
    });
    near.into_iter().take(SUGGESTIONS).map(|(_, other)| format!("\"{other}\"")).collect()
}

impl Grammar {
    /// Every word form of the entries that are used, and every word that a rule quotes.
    pub(crate) fn words(&self) -> BTreeSet<String> {
        let lexicon = self.lexicon();
        let used = (0..lexicon.entries().len() as u32).filter(|&entry| lexicon.is_used(entry));
        let forms = used.flat_map(|entry| lexicon.forms(entry)).map(|form| form.text);
        let quoted =
            self.document().rules.iter().flat_map(|rule| &rule.daughters).filter_map(|daughter| match daughter {
                Daughter::Word(word) => Some(word.sym.to_string()),
                Daughter::Phrase(_) => None,
            });
        forms.chain(quoted.filter(|word| !word.starts_with(char::is_control))).collect()
    }
}
