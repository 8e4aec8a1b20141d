//! What sets the readings of a sentence apart, leaving out all that they have in common.

use super::Point;
use super::difference::{leaves, written};
use crate::{Grammar, Origin, Reading, Span, Structure, Tree};

/// The differences in value that are shown for one reading.
const VALUES_SHOWN: usize = 3;

/// A node of a tree, by what made it and from what.
#[derive(PartialEq)]
struct Part {
    /// The places between words at which it starts, its daughters meet, and it ends.
    cuts: Vec<usize>,
    text: String,
    source: Span,
    is_word: bool,
}

impl Part {
    /// Whether two parts do the same job, though one may hold more words than the other.
    fn resembles(&self, other: &Part) -> bool {
        self.source == other.source
            && match (&self.cuts[..], &other.cuts[..]) {
                _ if self.is_word => self == other,
                ([from, to], [start, end]) => from == start || to == end,
                ([_, inner @ .., _], [_, others @ .., _]) => inner == others,
                _ => self == other,
            }
    }
}

pub(super) fn explain(grammar: &Grammar, readings: &[Reading], count: &str) -> Vec<Point> {
    if count == "1" {
        return vec![Point::new(0, "It has one reading.")];
    }
    let parts: Vec<Vec<Part>> = readings.iter().map(|reading| parts(grammar, &reading.tree)).collect();
    let which =
        if count == readings.len().to_string() { "They".to_owned() } else { format!("The first {}", readings.len()) };
    let mut points = vec![Point::new(0, format!("It has {count} readings. {which} differ in this:"))];
    for (number, (reading, mine)) in readings.iter().zip(&parts).enumerate() {
        let cost = if reading.cost > 0 { format!(", cost {}", reading.cost) } else { String::new() };
        points.push(Point::new(0, format!("Reading {}{cost}", number + 1)));
        let own: Vec<&Part> = parts.iter().flat_map(|theirs| distinctive(mine, theirs)).collect();
        let own = mine.iter().filter(|part| own.contains(part));
        points.extend(own.map(|part| Point::new(1, &part.text).citing([part.source])));
        // Readings that the same rules and entries made differ only in how those were solved.
        let twins = readings.iter().zip(&parts).filter(|(_, theirs)| *theirs == mine);
        let twins: Vec<&Tree> = twins.map(|(twin, _)| &twin.tree).collect();
        if twins.len() > 1 {
            points.extend(values(&reading.tree, &twins).into_iter().take(VALUES_SHOWN).map(|text| Point::new(1, text)));
        }
    }
    points
}

/// The parts of one reading that tell it from another, without those that merely follow from them.
fn distinctive<'p>(mine: &'p [Part], theirs: &[Part]) -> Vec<&'p Part> {
    let differing = || mine.iter().filter(|part| !theirs.contains(part));
    let is_novel = |part: &&Part| !theirs.iter().any(|other| !mine.contains(other) && other.resembles(part));
    let is_plain = |part: &&Part| part.is_word || part.cuts.len() > 2;
    let tiers: [Vec<&Part>; 4] = [
        differing().filter(is_novel).filter(is_plain).collect(),
        differing().filter(is_novel).collect(),
        differing().filter(is_plain).take(1).collect(),
        differing().take(1).collect(),
    ];
    tiers.into_iter().find(|tier| !tier.is_empty()).unwrap_or_default()
}

/// From the bottom up.
fn parts(grammar: &Grammar, tree: &Tree) -> Vec<Part> {
    fn collect(grammar: &Grammar, node: &Tree, from: usize, parts: &mut Vec<Part>) {
        let (mut cuts, mut next) = (vec![from], from);
        for child in &node.children {
            collect(grammar, child, next, parts);
            next += words(child).len();
            cuts.push(next);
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
        let is_word = matches!(node.origin, Origin::Entry(_));
        parts.push(Part { cuts, text, source: grammar.origin_span(node.origin), is_word });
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
