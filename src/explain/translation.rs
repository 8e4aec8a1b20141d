//! Explains a translation: how it came about, or what stopped the stage that failed.

use super::{Point, meaning, sentence};
use crate::{Options, Rendering, Stage, Transfer, Translation};

/// The points of each stage that has any. Their sources are in [`Transfer::sources_of`] that stage.
pub fn translation(
    transfer: &Transfer,
    input: &str,
    translation: &Translation,
    options: &Options,
) -> Vec<(Stage, Vec<Point>)> {
    let Some(attempt) = translation.renderings.first().or(translation.attempt.as_ref()) else {
        let points = match translation.failed {
            Some(Stage::Parsing) => sentence(transfer.source(), input, options).points,
            _ => Vec::new(),
        };
        let complaint = translation.complaint().map(|complaint| Point::new(0, format!("No translation: {complaint}.")));
        return vec![(Stage::Parsing, complaint.into_iter().chain(points).collect())];
    };
    let read = vec![
        Point::new(0, format!("It parses, at cost {}, as", attempt.costs[0])),
        Point::new(1, attempt.source.to_string()),
    ];
    let mut stages = vec![(Stage::Parsing, read), (Stage::Transfer, transferred(transfer, translation, attempt))];
    if !attempt.sentence.is_empty() {
        let said = format!("That is said, at cost {}, as \"{}\"", attempt.costs[2], attempt.sentence);
        stages.push((Stage::Generation, vec![Point::new(0, said)]));
    } else if let Some(target) = &attempt.target {
        let mut points = vec![Point::new(0, "Generation fails on that, and on every alternative that was tried.")];
        points.extend(meaning(transfer.target(), target, options).points);
        stages.push((Stage::Generation, points));
    }
    stages
}

fn transferred(transfer: &Transfer, translation: &Translation, attempt: &Rendering) -> Vec<Point> {
    let mut points = Vec::new();
    if let Some(output) = attempt.target.as_ref().or(attempt.via.as_ref()) {
        let text = format!("Transfer turns it, at cost {}, into", attempt.costs[1]);
        points.extend([Point::new(0, text), Point::new(1, output.to_string()).citing(attempt.rules.iter().copied())]);
    }
    if translation.failed != Some(Stage::Transfer) {
        return points;
    }
    points.push(Point::new(0, format!("Transfer fails: {}.", translation.reasons.join("; "))));
    for word in &translation.untransferred {
        let ([from, to], rules) = transfer.rules_for(attempt, word);
        points.push(match rules.is_empty() {
            true => Point::new(
                1,
                format!("No rule starts from `{word}`. Pair it with a word of {to} under `# Transfer {from} {to}`."),
            ),
            false => Point::new(1, format!("These rules start from `{word}`, but none fits it here:")).citing(rules),
        });
    }
    points
}
