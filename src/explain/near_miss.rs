//! Finds the derivations of a sentence that come nearest to being readings, and tells what blocks them.

use super::chart::{Chart, Making, Score};
use super::fault::{Scene, owner_name, owner_span};
use super::repair::{self, Step};
use super::rules::Rules;
use super::trace::{Source, Tracer};
use super::{Point, adjunction, enumeration, fragments};
use crate::source::Sources;
use crate::{Grammar, Options, Origin};

/// The work that one search may do: about a second's.
const STEPS: u64 = 40_000_000;
const MISSES_SHOWN: usize = 3;
/// A second miss is shown if it weighs at most this much more than the first.
const MARGIN: u32 = 3;
/// The most that a derivation may weigh and still be near.
const HEAVIEST: u32 = 30;

pub(super) fn explain(grammar: &Grammar, sentence: &str, options: &Options) -> Vec<Point> {
    let repair = |step| repair::find(grammar, sentence, step, options);
    let inflected = repair(Step::Inflect);
    let (mut points, is_near) = search(grammar, sentence, inflected.as_ref().map(|repair| &repair.parts[..]), options);
    let repair = inflected
        .or_else(|| repair(Step::Swap))
        .or_else(|| (!is_near).then(|| repair(Step::Omit).or_else(|| repair(Step::Insert)))?);
    points.extend(repair.map(|repair| Point::new(0, format!("It parses {}: \"{}\"", repair.change, repair.sentence))));
    points
}

/// The near misses and `true`, or else the largest phrases.
fn search(grammar: &Grammar, sentence: &str, expected: Option<&[Origin]>, options: &Options) -> (Vec<Point>, bool) {
    let lattice = &adjunction::lattice(grammar, sentence, options);
    let largest = |chart: &Chart<'_, '_>| match grammar.document().trees.adjoin() {
        true => fragments::of_parser(grammar, sentence, options),
        false => fragments::explain(chart, lattice),
    };
    let mut tracer = Tracer::new(grammar.document(), grammar.lexicon());
    let rules = Rules::new(&mut tracer, options.start.as_deref());
    let meaning = tracer.program.semantics.last().copied();
    let mut phrases = None;
    // The second search is for grammars that decide what is a sentence by looking at its meaning.
    let searches = [(1, meaning, STEPS), (1, None, STEPS / 8), (2, meaning, STEPS / 2)];
    for (allowance, hidden, steps) in searches {
        let mark = tracer.heap.mark();
        tracer.grant(steps);
        let mut chart = Chart::new(&mut tracer, &rules, options, allowance, hidden);
        (chart.heaviest, chart.expected) = (HEAVIEST, expected);
        chart.read(lattice);
        let misses = misses(&mut chart, grammar.sources());
        if !misses.is_empty() {
            return (misses, true);
        }
        let (has_stopped, points) = (chart.has_stopped(), phrases.get_or_insert_with(|| largest(&chart)));
        if has_stopped && allowance == 1 && hidden == meaning {
            points.insert(0, Point::new(0, "The search for a near miss was cut short."));
            break;
        }
        tracer.heap.undo(mark);
    }
    (phrases.unwrap_or_default(), false)
}

fn misses(chart: &mut Chart<'_, '_>, sources: &Sources) -> Vec<Point> {
    let (mut roots, mut first, mut bound) = (Vec::new(), None, None);
    while roots.len() < 10 * MISSES_SHOWN
        && let Some(root) = chart.next_root(bound)
    {
        let score = chart.edges[root].score;
        if score.faults > 0 {
            let first: Score = *first.get_or_insert(score);
            bound = Some(Score::bound(first.faults, first.weight.saturating_add(MARGIN)));
            roots.push(root);
        }
    }
    let (mut points, mut told) = (Vec::new(), Vec::new());
    for root in roots {
        let miss: Vec<Point> =
            faulty(chart, root).into_iter().flat_map(|edge| describe(chart, sources, edge)).collect();
        // One value may be in the way of many derivations.
        let gist: Vec<_> =
            miss.iter().filter(|point| point.depth > 0).filter_map(|point| point.sources.last().copied()).collect();
        if told.len() < MISSES_SHOWN && !told.iter().flatten().any(|span| gist.contains(span)) {
            points.extend((!told.is_empty()).then(|| Point::new(0, "Or else:")));
            points.extend(miss);
            told.push(gist);
        }
    }
    points
}

/// The edges of a derivation that have a fault of their own, from the bottom up.
fn faulty(chart: &Chart<'_, '_>, edge: usize) -> Vec<usize> {
    let faults = |edge: usize| chart.edges[edge].score.faults;
    let daughters = match &chart.edges[edge].making {
        Making::Rule(_, daughters) if faults(edge) > 0 => &daughters[..],
        _ => &[],
    };
    let own = faults(edge) > daughters.iter().map(|&daughter| faults(daughter)).sum();
    daughters.iter().flat_map(|&daughter| faulty(chart, daughter)).chain(own.then_some(edge)).collect()
}

/// What was being built, and the faults in the way.
pub(super) fn describe(chart: &mut Chart<'_, '_>, sources: &Sources, edge: usize) -> Vec<Point> {
    let (source, phrases) = match &chart.edges[edge].making {
        Making::Rule(variant, daughters) => (chart.rules.variants[*variant].source, chart.names(daughters)),
        Making::Word(_, Some(source)) => (*source, Vec::new()),
        Making::Word(_, None) => return Vec::new(),
    };
    let owner = owner_name(chart.tracer, sources, source.owner());
    let named = enumeration(&phrases, "and") + &chart.idle_sites(edge);
    let mut headline = match (source, phrases.len()) {
        (Source::Start(name), _) => format!("the whole input is {named}, which fails as a complete `{name}`:"),
        (_, 0) => format!("{owner} cannot be used:"),
        (_, 1) => format!("{owner} cannot apply to {named}:"),
        _ => format!("{owner} cannot join {named}:"),
    };
    headline.replace_range(..1, "T");
    let mut points = vec![Point::new(0, headline).citing(owner_span(chart.tracer, source.owner()))];
    points.extend(
        chart
            .replay(edge, |tracer, nodes| Scene::new(tracer, sources, source, nodes).describe_all(1))
            .into_iter()
            .flatten(),
    );
    points
}
