//! Finds a sentence that parses and is one small step from one that does not.
//!
//! It is worth showing, and its analysis is the best guide to the analysis that was meant.

use std::ops::Range;
use std::time::{Duration, Instant};

use super::chart::is_over;
use crate::lexicon::Token;
use crate::notation::ast::{Entry, EntryKind};
use crate::source::normalize;
use crate::{Grammar, Options, Origin, Parser, Tree};

/// The chart edges that all sentences tried for one kind of step may have together, and the time for them.
const SEARCH_EDGES: u64 = 500_000;
const SEARCH_TIME: Duration = Duration::from_secs(10);

#[derive(Clone, Copy)]
pub(super) enum Step {
    /// Another form of a word.
    Inflect,
    /// Two neighbours in the other order.
    Swap,
    /// One word less.
    Omit,
    /// One more of the words that rules and trees quote.
    Insert,
}

pub(super) struct Repair {
    pub(super) sentence: String,
    /// What was changed, as in `with "hoots" for "hoot"`.
    pub(super) change: String,
    /// The rules and entries of its cheapest reading.
    pub(super) parts: Vec<Origin>,
}

/// The repair of this kind with the cheapest reading. Of equals it is the smallest change, and then the last,
/// since later words tend to agree with earlier ones.
pub(super) fn find(grammar: &Grammar, sentence: &str, step: Step, options: &Options) -> Option<Repair> {
    let options = Options { timeout: options.timeout.min(SEARCH_TIME), ..options.clone() };
    let (mut parser, began) = (Parser::new(grammar), Instant::now());
    let (mut parsed, mut edges) = (Vec::new(), 0);
    for (sentence, change) in candidates(grammar, &normalize(sentence), step).into_iter().rev() {
        let mut parse = parser.parse(&sentence, &options);
        edges += parse.stats.edges;
        parsed.extend(parse.reading(0).map(|reading| (reading, sentence, change)));
        if edges > SEARCH_EDGES || is_over(&options, began) {
            break;
        }
    }
    let (reading, sentence, change) =
        parsed.into_iter().min_by_key(|found| (found.0.cost, strsim::levenshtein(sentence, &found.1)))?;
    let (mut parts, mut pending) = (Vec::new(), vec![&reading.tree]);
    while let Some(Tree { origin, children, .. }) = pending.pop() {
        parts.push(*origin);
        pending.extend(children);
    }
    Some(Repair { sentence, change, parts })
}

/// Changed sentences, each with its change in words.
fn candidates(grammar: &Grammar, sentence: &str, step: Step) -> Vec<(String, String)> {
    let places = words(sentence);
    let has_capital = sentence.starts_with(char::is_uppercase);
    let word = |place: &Range<usize>| {
        let (typed, lower) = (&sentence[place.clone()], sentence[place.clone()].to_lowercase());
        let is_only_initial = place.start == 0 && has_capital && !entries(grammar, &lower).is_empty();
        if is_only_initial { lower } else { typed.to_owned() }
    };
    let replaced = |place: Range<usize>, new: &str| {
        let (before, after) = (&sentence[..place.start], &sentence[place.end..]);
        let text = format!("{}{new}{after}", if new.is_empty() { before.trim_end() } else { before });
        let mut letters = text.trim_start().chars();
        let first: String = letters.by_ref().take(1).collect();
        (if has_capital { first.to_uppercase() } else { first }) + letters.as_str()
    };
    let (quoted, mut candidates) = (grammar.quoted_words(), Vec::new());
    for (number, place) in places.iter().enumerate() {
        let old = word(place);
        match (step, places.get(number + 1)) {
            (Step::Inflect, _) => {
                let change = |new: String| (replaced(place.clone(), &new), format!("with \"{new}\" for \"{old}\""));
                candidates.extend(relatives(grammar, &old).into_iter().rev().map(change));
            }
            (Step::Swap, Some(next)) if &sentence[place.end..next.start] == " " => {
                let swapped = replaced(place.start..next.end, &format!("{} {old}", word(next)));
                candidates.push((swapped, "in another order".to_owned()));
            }
            (Step::Omit, _) if places.len() > 1 => {
                candidates.push((replaced(place.clone(), ""), format!("without \"{old}\"")));
            }
            (Step::Insert, _) => {
                for new in &quoted {
                    let rows =
                        (number == 0).then(|| format!("{new} {old}")).into_iter().chain([format!("{old} {new}")]);
                    candidates.extend(rows.map(|row| (replaced(place.clone(), &row), format!("with \"{new}\" added"))));
                }
            }
            _ => {}
        }
    }
    candidates
}

/// The runs of letters and digits.
fn words(sentence: &str) -> Vec<Range<usize>> {
    let mut start = 0;
    let runs = sentence.split_inclusive(|letter: char| !letter.is_alphanumeric()).map(|run| {
        let word = start..start + run.trim_end_matches(|letter: char| !letter.is_alphanumeric()).len();
        start += run.len();
        word
    });
    runs.filter(|word| !word.is_empty()).collect()
}

/// The entries that have this very form, which those for a shape do not.
pub(super) fn entries(grammar: &Grammar, word: &str) -> Vec<u32> {
    let lexicon = grammar.lexicon();
    let entry = |(form, token): (String, Token)| match token {
        Token::Entry { entry, .. } if form == word => Some(entry),
        _ => None,
    };
    let is_listed = |&entry: &u32| !matches!(lexicon.entries()[entry as usize].kind, EntryKind::Shape { .. });
    lexicon.tokens_of(word).into_iter().filter_map(entry).filter(is_listed).collect()
}

/// The other forms of a word, the most like it first. For a word that is listed form by form they are the words of its
/// category that differ from it only at the end.
fn relatives(grammar: &Grammar, word: &str) -> Vec<String> {
    let (lexicon, mut forms) = (grammar.lexicon(), Vec::new());
    let shared = |other: &str| word.chars().zip(other.chars()).take_while(|pair| pair.0 == pair.1).count();
    let category = |entry: &Entry| grammar.sources().text(entry.category.span);
    for number in entries(grammar, word) {
        let entry = &lexicon.entries()[number as usize];
        if entry.kind == EntryKind::Lemma {
            forms.extend(lexicon.forms(number).into_iter().map(|form| form.text));
            continue;
        }
        let peers =
            lexicon.entries().iter().filter(|peer| peer.kind == entry.kind && category(peer) == category(entry));
        let is_alike = |other: &&str| {
            let longer = word.chars().count().max(other.chars().count());
            2 * shared(other) >= longer && longer - shared(other) <= 2
        };
        forms.extend(peers.map(|peer| peer.headword.sym.as_str()).filter(is_alike).map(str::to_owned));
    }
    forms.retain(|form| form != word);
    forms.sort_by_cached_key(|form| (strsim::levenshtein(word, form), form.clone()));
    forms.dedup();
    forms
}
