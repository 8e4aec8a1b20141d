//! Says why: why a sentence has no reading or several, why a meaning has no sentence, and what a limit ran into.
//!
//! All of it is a separate pass, over the tracer, that runs only when it is asked for.

mod adjunction;
mod ambiguity;
mod chart;
mod difference;
mod fault;
mod fragments;
mod inspect;
mod listing;
mod meaning;
mod naming;
mod near_meaning;
mod near_miss;
mod random;
mod repair;
mod rules;
mod sentence;
mod skeleton;
mod stock;
pub(crate) mod trace;
mod translation;
mod unknown;
mod variations;
mod vocabulary;

pub(crate) use fault::contradiction;
pub(crate) use inspect::{expand_abstraction, trace_rule};
pub(crate) use listing::{LONGEST_LISTED, Order, is_sampled, list_sentences};
pub use meaning::meaning;
pub use sentence::sentence;
pub use translation::translation;
pub(crate) use unknown::explain as unknown_words;

use crate::{Grammar, Options, Span, Status, Structure};

/// Whether a text looks like a structure or a term, and not like a sentence.
pub(crate) fn is_meaning(text: &str) -> bool {
    let text = text.trim();
    (text.starts_with('[') && text.contains(':')) || (text.ends_with([')', ']']) && text.parse::<Structure>().is_ok())
}

/// Explains a sentence or a meaning, whichever the text looks like, unless it is known to be a meaning.
pub(crate) fn input(grammar: &Grammar, text: &str, is_known_meaning: bool, options: &Options) -> Explanation {
    match (is_known_meaning || is_meaning(text)).then(|| text.parse()) {
        None => sentence(grammar, text, options),
        Some(Ok(structure)) => meaning(grammar, &structure, options),
        Some(Err(fault)) => {
            let points = vec![Point::new(0, format!("This is not a structure: {fault}"))];
            Explanation { status: Status::Error(fault.to_string()), points }
        }
    }
}

/// An answer to "why?". `render::explanation` draws it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// What parsing or generating the input gave.
    pub status: Status,
    /// What it says, in order.
    pub points: Vec<Point>,
}

/// One statement, with the lines of the grammar that bear it out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Point {
    /// 0 for a main point; a deeper one belongs to the last that is less deep.
    pub depth: usize,
    /// The statement itself.
    pub text: String,
    /// For a value: the calls that it came by, outermost first, and then the place where it is written.
    pub sources: Vec<Span>,
}

impl Point {
    fn new(depth: usize, text: impl Into<String>) -> Point {
        Point { depth, text: text.into(), sources: Vec::new() }
    }

    fn citing(self, sources: impl IntoIterator<Item = Span>) -> Point {
        Point { sources: sources.into_iter().filter(|span| span.start < span.end).collect(), ..self }
    }
}

/// `a`, `a and b`, `a, b and c`.
fn enumeration(items: &[impl AsRef<str>], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} {conjunction} {last}", others.join(", ")),
        _ => items.concat(),
    }
}
