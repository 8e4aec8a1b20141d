//! The largest phrases of a sentence, for when no derivation comes near to spanning it.

use super::Point;
use super::chart::{Chart, Making};
use crate::lexicon::Lattice;

/// The categories that are named for one stretch of words.
const LABELS_SHOWN: usize = 4;

pub(super) fn explain(chart: &Chart<'_, '_>, lattice: &Lattice) -> Vec<Point> {
    let sound = || chart.edges.iter().enumerate().filter(|(_, edge)| edge.score.faults == 0 && edge.from < edge.to);
    // The fewest phrases that lead to each vertex.
    let mut covers: Vec<Option<Vec<usize>>> = vec![None; lattice.vertices as usize];
    covers.iter_mut().take(1).for_each(|start| *start = Some(Vec::new()));
    let mut edges: Vec<_> = sound().collect();
    edges.sort_by_key(|(_, edge)| std::cmp::Reverse(edge.from));
    edges.sort_by_key(|(_, edge)| edge.to);
    for (number, edge) in edges {
        if let Some(before) = &covers[edge.from as usize]
            && covers[edge.to as usize].as_ref().is_none_or(|best| before.len() + 1 < best.len())
        {
            covers[edge.to as usize] = Some([&before[..], &[number]].concat());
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
    for &part in cover {
        let mut labels: Vec<String> = Vec::new();
        let span = (chart.edges[part].from, chart.edges[part].to);
        for (_, edge) in sound().filter(|(_, edge)| (edge.from, edge.to) == span) {
            let label = match edge.making {
                Making::Word(_, None) => continue,
                _ => chart.tracer.label(edge.item.nodes[0]),
            };
            if labels.len() < LABELS_SHOWN && !labels.contains(&label) {
                labels.push(label);
            }
        }
        let labels = if labels.is_empty() { "only a word of some rule".to_owned() } else { labels.join(", ") };
        points.push(Point::new(1, format!("\"{}\": {labels}", chart.words(part).join(" "))));
    }
    points
}
