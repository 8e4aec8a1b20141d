//! Draws an explanation: its points, indented, each over the source lines that it cites.

use std::collections::HashSet;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::Style;
use super::style::padded;
use crate::explain::Point;
use crate::source::Sources;
use crate::{Grammar, Span, Stage, Transfer};

/// A source line is not cut to fewer columns than this.
const NARROWEST_EXCERPT: usize = 24;

/// The lines of an explanation's points, with no line end after the last.
pub fn explanation(grammar: &Grammar, points: &[Point], style: Style) -> String {
    drawn(grammar.sources(), points, style)
}

/// The same for the stages of a translation.
pub fn explained_stages(transfer: &Transfer, stages: &[(Stage, Vec<Point>)], style: Style) -> String {
    let stages = stages.iter().map(|(stage, points)| drawn(transfer.sources_of(*stage), points, style));
    stages.collect::<Vec<_>>().join("\n")
}

fn drawn(sources: &Sources, points: &[Point], style: Style) -> String {
    let mut lines = Vec::new();
    for point in points {
        let margin = "  ".repeat(point.depth);
        let text = Style { width: style.width.saturating_sub(margin.len()), ..style }.wrap(&point.text, 2);
        let paint =
            |line: &str| format!("{margin}{}", if point.depth == 0 { style.bold(line) } else { line.to_owned() });
        lines.extend(text.lines().map(paint));
        let mut cited: Vec<(String, Span)> =
            point.sources.iter().map(|&span| (sources.locate(span).to_string(), span)).collect();
        let mut seen = HashSet::new();
        cited.retain(|(place, _)| seen.insert(place.clone()));
        let column = cited.iter().map(|(place, _)| place.width() + 2).max().unwrap_or(0);
        for (place, span) in cited {
            let room = style.width.saturating_sub(margin.len() + 4 + column).max(NARROWEST_EXCERPT);
            lines.push(format!("{margin}    {}{}", style.faint(&padded(&place, column)), excerpt(sources, span, room)));
        }
    }
    lines.join("\n")
}

/// The line on which a span starts, less its comment and its extra spaces. If it is too long, the span stays in view.
fn excerpt(sources: &Sources, span: Span, room: usize) -> String {
    let text = sources.files().get(span.file as usize).map_or("", |file| file.text());
    let (before, after) = text.split_at_checked(span.start as usize).unwrap_or_default();
    let (before, after) = (before.rsplit('\n').next().unwrap_or(""), after.lines().next().unwrap_or(""));
    let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let after = squeezed(after.split_once(" ##").map_or(after, |(code, _)| code));
    let whole = squeezed(&format!("{before}{after}"));
    if whole.width() <= room {
        return whole;
    }
    let lead = whole.strip_suffix(&after).unwrap_or("");
    let lead = match lead.width() > room / 2 {
        true => format!("…{}", fitting(lead.chars().rev(), room / 2).chars().rev().collect::<String>()),
        false => lead.to_owned(),
    };
    let line = lead + &after;
    if line.width() <= room { line } else { fitting(line.chars(), room - 1) + "…" }
}

fn fitting(letters: impl Iterator<Item = char>, room: usize) -> String {
    let mut used = 0;
    letters
        .take_while(|letter| {
            used += letter.width().unwrap_or(0);
            used <= room
        })
        .collect()
}
