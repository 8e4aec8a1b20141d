//! A closer look at one abstraction or one rule.

use super::chart::{Chart, Making};
use super::rules::Rules;
use super::trace::{Cell, Source, Tracer};
use super::{Point, adjunction, enumeration, near_miss};
use crate::symbol::Sym;
use crate::{Grammar, Options, Span};

const TRACE_STEPS: u64 = 40_000_000;

/// One solution of an abstraction.
pub(crate) struct Expansion {
    /// A call with the values that the arguments get, and then those of `*` if it gets any.
    pub(crate) text: String,
    /// The constraints that wait to know more.
    pub(crate) waiting: Vec<Span>,
}

/// The solutions of the abstraction with this name and number of arguments, as far as they go with nothing known.
pub(crate) fn expand_abstraction(grammar: &Grammar, name: Sym, count: usize) -> Vec<Expansion> {
    let mut tracer = Tracer::new(grammar.document(), grammar.lexicon());
    let expansions = tracer.expansions(Source::Abstraction(name, count));
    let describe = |frozen| {
        let item = tracer.thaw(frozen);
        let values = tracer.print(&item.nodes);
        let (arguments, star) = (&values[..count], &values[count]);
        let arguments = if count == 0 { String::new() } else { format!("({})", arguments.join(", ")) };
        let uses_star = tracer.heap.cell(item.nodes[count]) != Cell::Unknown || star != "_";
        let star = if uses_star { format!(" * = {star}") } else { String::new() };
        let waiting = item.goals.iter().filter_map(|goal| tracer.causes.span(goal.cause)).collect();
        Expansion { text: format!("{name}{arguments}{star}"), waiting }
    };
    expansions.iter().map(describe).collect()
}

/// What some rules did with the phrases of a sentence: what they built, and what stood in the way where they failed.
pub(crate) fn trace_rule(grammar: &Grammar, numbers: &[u32], sentence: &str, options: &Options) -> Vec<Point> {
    let mut tracer = Tracer::new(grammar.document(), grammar.lexicon());
    let rules = Rules::new(&mut tracer, options.start.as_deref());
    let hidden = tracer.program.semantics.last().copied();
    tracer.grant(TRACE_STEPS);
    let mut chart = Chart::new(&mut tracer, &rules, options, 0, hidden);
    chart.read(&adjunction::lattice(grammar, sentence, options));
    while chart.next_root(None).is_some() {}
    let mut points = Vec::from_iter(chart.has_stopped().then(|| Point::new(0, "The search was cut short.")));
    let mut told: Vec<Vec<Point>> = Vec::new();
    let is_traced = |source| matches!(source, Source::Rule(number) if numbers.contains(&number));
    for edge in chart.attempts(is_traced) {
        let story = match &chart.edges[edge] {
            attempt if attempt.score.faults > 0 => near_miss::describe(&mut chart, grammar.sources(), edge),
            attempt => {
                let Making::Rule(_, daughters) = &attempt.making else { continue };
                let names = chart.names(daughters);
                let from =
                    if names.is_empty() { String::new() } else { format!(" from {}", enumeration(&names, "and")) };
                vec![Point::new(0, format!("Built {}{from}.", chart.name(edge)))]
            }
        };
        if !told.contains(&story) {
            told.push(story);
        }
    }
    let untold = told.len().saturating_sub(options.max);
    points.extend(told.into_iter().take(options.max).flatten());
    points.extend((untold > 0).then(|| Point::new(0, format!("And {untold} more."))));
    if points.is_empty() {
        points.push(Point::new(0, "The sentence has no row of phrases with the categories of its daughters."));
    }
    points
}
