//! What sets the readings of a sentence apart, leaving out all that they have in common.

use super::Point;
use super::difference::{leaves, written};
use crate::{Grammar, Origin, Reading, Span, Structure, Tree};

/// The differences in value that are shown for one reading.
const VALUES_SHOWN: usize = 3;

/// A node of a tree, by what made it and from what.
#[derive(PartialEq)]
struct Part {
    /// The number of words before it.
    from: usize,
    text: String,
    source: Span,
}

pub(super) fn explain(grammar: &Grammar, readings: &[Reading], count: &str) -> Vec<Point> {
    if count == "1" {
        return vec![Point::new(0, "It has one reading.")];
    }
    let parts: Vec<Vec<Part>> = readings.iter().map(|reading| parts(grammar, &reading.tree)).collect();
    let which =
        if count == readings.len().to_string() { "They".to_owned() } else { format!("The first {}", readings.len()) };
    let mut points = vec![Point::new(0, format!("It has {count} readings. {which} differ in this:"))];
    for (number, reading) in readings.iter().enumerate() {
        let cost = if reading.cost > 0 { format!(", cost {}", reading.cost) } else { String::new() };
        points.push(Point::new(0, format!("Reading {}{cost}", number + 1)));
        let own = parts[number].iter().filter(|part| !parts.iter().all(|others| others.contains(part)));
        points.extend(own.map(|part| Point::new(1, &part.text).citing([part.source])));
        // Readings that the same rules and entries made differ only in how those were solved.
        let twins = readings.iter().zip(&parts).filter(|(_, others)| **others == parts[number]);
        let twins: Vec<&Tree> = twins.map(|(twin, _)| &twin.tree).collect();
        if twins.len() > 1 {
            points.extend(values(&reading.tree, &twins).into_iter().take(VALUES_SHOWN).map(|text| Point::new(1, text)));
        }
    }
    points
}

fn parts(grammar: &Grammar, tree: &Tree) -> Vec<Part> {
    fn collect(grammar: &Grammar, node: &Tree, from: usize, parts: &mut Vec<Part>) {
        let mut next = from;
        for child in &node.children {
            collect(grammar, child, next, parts);
            next += words(child).len();
        }
        let shown = |child: &Tree| match child.origin {
            Origin::Word => child.label.clone(),
            _ => format!("[{}]", words(child).join(" ")),
        };
        let text = match node.origin {
            Origin::Word => return,
            Origin::Rule(_) if node.children.is_empty() => format!("an empty {}", node.label),
            Origin::Rule(_) => {
                format!("{} from {}", node.label, node.children.iter().map(shown).collect::<Vec<_>>().join(" "))
            }
            Origin::Entry(_) => format!("\"{}\" as {}", words(node).join(" "), node.label),
        };
        parts.push(Part { from, text, source: grammar.origin_span(node.origin) });
    }
    let mut parts = Vec::new();
    collect(grammar, tree, 0, &mut parts);
    parts
}

pub(super) fn words(tree: &Tree) -> Vec<&str> {
    match tree.origin {
        Origin::Word => vec![&tree.label],
        _ => tree.children.iter().flat_map(words).collect(),
    }
}

/// The values that differ at the lowest nodes where any do, among trees of one shape.
fn values(node: &Tree, twins: &[&Tree]) -> Vec<String> {
    let below = node.children.iter().enumerate().flat_map(|(place, child)| {
        values(child, &twins.iter().filter_map(|twin| twin.children.get(place)).collect::<Vec<_>>())
    });
    let below: Vec<String> = below.collect();
    if !below.is_empty() {
        return below;
    }
    let leaves_of =
        |tree: &Tree| tree.structure.as_ref().map(|structure: &Structure| leaves(structure)).unwrap_or_default();
    let others: Vec<_> = twins.iter().map(|twin| leaves_of(twin)).collect();
    let mut own: Vec<_> = leaves_of(node);
    own.retain(|leaf| others.iter().any(|other| !other.iter().any(|same| same.equals(leaf))));
    let name = format!("{} \"{}\"", node.label, words(node).join(" "));
    own.into_iter().map(|leaf| format!("{name} has {} at {}", leaf.value, written(&leaf.path))).collect()
}
