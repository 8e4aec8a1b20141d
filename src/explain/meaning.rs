//! Explains what generating from a meaning gave.

use std::collections::BTreeSet;

use super::chart::Chart;
use super::difference::{Difference, written};
use super::fault::Scene;
use super::rules::Rules;
use super::trace::{Source, Tracer};
use super::vocabulary::Vocabulary;
use super::{Explanation, Point, enumeration, near_meaning, sentence, skeleton};
use crate::notation::quote;
use crate::source::nearest;
use crate::symbol::Sym;
use crate::{Generator, Grammar, Options, Status, Structure};

const MISSES_SHOWN: usize = 2;
const DIFFERENCES_SHOWN: usize = 5;
const ORIGIN_STEPS: u64 = 5_000_000;

/// Why no sentence has this meaning, or what ran into a limit.
pub fn meaning(grammar: &Grammar, meaning: &Structure, options: &Options) -> Explanation {
    let mut generator = Generator::new(grammar);
    let generation = generator.generate(meaning, &Options { stats: true, max: 1, ..options.clone() });
    let points = match &generation.status {
        Status::Ok => {
            generation.sentences.iter().map(|first| Point::new(0, format!("It can be said: \"{first}\""))).collect()
        }
        Status::Limit(message) => sentence::limit(grammar, message, &generation.stats),
        Status::Error(message) => vec![Point::new(0, message)],
        Status::None | Status::UnknownWords(_) => {
            let free = Options { max: 1, require: Vec::new(), prefer: Vec::new(), ..options.clone() };
            let unchecked = (!options.require.is_empty()).then(|| generator.generate(meaning, &free).sentences);
            match unchecked.as_ref().and_then(|sentences| sentences.first()) {
                Some(said) => {
                    let checks: Vec<String> = options.require.iter().map(|check| format!("`{check}`")).collect();
                    vec![Point::new(
                        0,
                        format!(
                            "It can be said, as in \"{said}\", but no sentence passes {}.",
                            enumeration(&checks, "and")
                        ),
                    )]
                }
                None => failure(grammar, meaning, &generation.unexpressed, &free),
            }
        }
    };
    Explanation { status: generation.status, points }
}

fn failure(grammar: &Grammar, meaning: &Structure, unexpressed: &[String], options: &Options) -> Vec<Point> {
    let vocabulary = Vocabulary::of_grammar(grammar);
    let mut points = strangers(&Vocabulary::of_structure(meaning), &vocabulary);
    let is_misspelt = !points.is_empty();
    let misses = near_meaning::find(grammar, meaning, &vocabulary.attributes, options);
    if !is_misspelt && misses.is_empty() {
        points.push(Point::new(0, "No sentence comes near to saying it."));
        let lacks = skeleton::explain(grammar, meaning, options);
        points.extend(unexpressed.iter().filter(|_| lacks.is_empty()).map(|line| Point::new(1, line)));
        points.extend(lacks);
    }
    for (miss, number) in misses.iter().zip(0..if is_misspelt { 1 } else { MISSES_SHOWN }) {
        let lead = if number == 0 { "The nearest sentence is" } else { "Another is" };
        points.push(Point::new(0, format!("{lead} \"{}\":", miss.sentence)));
        if miss.differences.is_empty() {
            let text = format!("it has the same values, in other places or otherwise shared: {}", miss.meaning);
            points.push(Point::new(1, text));
        }
        for difference in miss.differences.iter().take(DIFFERENCES_SHOWN) {
            let place = written(&difference.path);
            points.push(Point::new(
                1,
                match (&difference.wanted, &difference.found) {
                    (Some(wanted), Some(found)) => {
                        format!("it has {found} at {place}, which clashes with {wanted} in the input")
                    }
                    (None, Some(found)) => format!("it adds {found} at {place}"),
                    (wanted, None) => format!("it leaves out {} at {place}", wanted.as_deref().unwrap_or_default()),
                },
            ));
            points.extend(origin(grammar, &miss.sentence, difference, options));
        }
        let untold = miss.differences.len().saturating_sub(DIFFERENCES_SHOWN);
        points.extend((untold > 0).then(|| Point::new(1, format!("and {untold} more differences"))));
    }
    points
}

/// The attributes and atoms of the input that are nowhere in the grammar.
fn strangers(input: &Vocabulary, grammar: &Vocabulary) -> Vec<Point> {
    let report = |kind: &str, name: &str, known: &BTreeSet<&str>| {
        let hint = nearest(name, known.iter().copied()).map(|near| format!(" Did you mean {}?", quote(near)));
        Point::new(
            0,
            format!("Nothing in the grammar expresses the {kind} {}.{}", quote(name), hint.unwrap_or_default()),
        )
    };
    let attributes = input.attributes.difference(&grammar.attributes).filter(|name| !grammar.atoms.contains(*name));
    let atoms = input.atoms.difference(&grammar.atoms).filter(|atom| !grammar.may_build(atom));
    let attributes = attributes.map(|name| report("attribute", name, &grammar.attributes));
    attributes.chain(atoms.map(|atom| report("value", atom, &grammar.atoms))).collect()
}

/// Where the value that a near miss has was written.
fn origin(grammar: &Grammar, sentence: &str, difference: &Difference, options: &Options) -> Vec<Point> {
    let Some(found) = &difference.found else { return Vec::new() };
    let mut tracer = Tracer::new(grammar.document(), grammar.lexicon());
    let rules = Rules::new(&mut tracer, options.start.as_deref());
    let hidden = tracer.program.semantics.last().copied();
    tracer.grant(ORIGIN_STEPS);
    let mut chart = Chart::new(&mut tracer, &rules, options, 0, hidden);
    chart.read(&grammar.lexicon().lattice(sentence));
    while let Some(root) = chart.next_root(None) {
        let (tracer, root) = (&*chart.tracer, chart.edges[root].item.nodes[0]);
        let meaning = tracer.heap.at(root, &tracer.program.semantics);
        let value =
            meaning.and_then(|top| difference.path.iter().try_fold(top, |node, step| step.follow(tracer, node)));
        if let Some(node) = value.map(|id| tracer.heap.node(id)).filter(|node| tracer.sketch(node.cell) == *found) {
            return Scene::new(tracer, grammar.sources(), Source::Start(Sym::CAT), &[root]).origins(&node, 2);
        }
    }
    Vec::new()
}
