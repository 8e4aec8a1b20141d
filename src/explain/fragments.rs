//! The largest phrases of a sentence, for when no derivation comes near to spanning it.

use super::Point;
use super::chart::{Chart, Making};
use crate::lexicon::{Lattice, Token};
use crate::{Grammar, Options, Parser};

/// The categories that are named for one stretch of words.
const LABELS_SHOWN: usize = 4;

type Span = (u32, u32);

pub(super) fn explain(chart: &Chart<'_, '_>, lattice: &Lattice) -> Vec<Point> {
    let sound = chart.edges.iter().enumerate().filter(|(_, edge)| edge.score.faults == 0 && edge.from < edge.to);
    let spans: Vec<(Span, usize)> = sound.map(|(number, edge)| ((edge.from, edge.to), number)).collect();
    let label = |&number: &usize| match &chart.edges[number] {
        edge if matches!(edge.making, Making::Word(_, None)) => None,
        edge => Some(chart.tracer.label(edge.item.nodes[0])),
    };
    largest(lattice, &spans, |&number| chart.words(number).join(" "), label)
}

/// The same from the parser's own chart, which has the phrases that adjunction builds.
pub(super) fn of_parser(grammar: &Grammar, sentence: &str, options: &Options) -> Vec<Point> {
    let lattice = grammar.lexicon().lattice(sentence);
    let phrases = Parser::new(grammar).parse(sentence, options).phrases().into_iter();
    let phrases = phrases.map(|phrase| ((phrase.from, phrase.to), (phrase.words.join(" "), Some(phrase.category))));
    let quoted = lattice.arcs.iter().filter(|arc| matches!(arc.token, Token::Literal(_)));
    let spans: Vec<_> = phrases.chain(quoted.map(|arc| ((arc.from, arc.to), (arc.word.to_string(), None)))).collect();
    largest(&lattice, &spans, |phrase| phrase.0.clone(), |phrase| phrase.1.clone())
}

fn largest<P>(
    lattice: &Lattice,
    phrases: &[(Span, P)],
    words: impl Fn(&P) -> String,
    label: impl Fn(&P) -> Option<String>,
) -> Vec<Point> {
    // The fewest phrases that lead to each vertex.
    let mut covers: Vec<Option<Vec<&(Span, P)>>> = vec![None; lattice.vertices as usize];
    covers.iter_mut().take(1).for_each(|start| *start = Some(Vec::new()));
    let mut sorted: Vec<_> = phrases.iter().collect();
    sorted.sort_by_key(|((from, to), _)| (*to, std::cmp::Reverse(*from)));
    for phrase @ ((from, to), _) in sorted {
        if let Some(before) = &covers[*from as usize]
            && covers[*to as usize].as_ref().is_none_or(|best| before.len() + 1 < best.len())
        {
            covers[*to as usize] = Some([&before[..], &[phrase]].concat());
        }
    }
    let whole =
        lattice.finals.iter().filter_map(|&end| covers.get(end as usize)?.as_ref()).min_by_key(|cover| cover.len());
    let cover = whole.or_else(|| covers.iter().flatten().next_back()).map_or(&[][..], Vec::as_slice);
    if cover.is_empty() {
        let text = match (lattice.arcs.is_empty(), lattice.finals.contains(&0)) {
            (true, true) => "The input has no words.",
            (true, false) => "The orthography does not allow these words to be written so.",
            (false, _) => "No entry of the first word can be used.",
        };
        return vec![Point::new(0, text)];
    }
    let mut points = vec![Point::new(0, "No derivation comes near. The largest phrases are:")];
    for (span, part) in cover {
        let mut labels: Vec<String> = Vec::new();
        for label in phrases.iter().filter(|phrase| phrase.0 == *span).filter_map(|phrase| label(&phrase.1)) {
            if labels.len() < LABELS_SHOWN && !labels.contains(&label) {
                labels.push(label);
            }
        }
        let labels = if labels.is_empty() { "only a word of some rule".to_owned() } else { labels.join(", ") };
        points.push(Point::new(1, format!("\"{}\": {labels}", words(part))));
    }
    points
}
