//! Draws a structure as an aligned attribute-value matrix. A shared value is written once, after its tag.
//! A part that is nested too deeply for the width gets a tag too, and is drawn below the matrix.

use std::collections::{HashMap, HashSet, VecDeque};

use unicode_width::UnicodeWidthStr;

use super::Style;
use super::style::padded;
use crate::notation::quote;
use crate::{Shape, Structure, View};

/// A value that needs several lines is not begun in fewer columns than this.
const NARROWEST: usize = 18;

/// The lines of a matrix, with no line end after the last.
pub fn matrix(structure: &Structure, style: Style) -> String {
    let tags = structure.tags();
    let last_tag = tags.values().copied().max().unwrap_or(0);
    let mut drawing = Drawing { style, tags, last_tag, shown: HashSet::new(), below: VecDeque::new() };
    let width = style.width.max(NARROWEST + 8);
    let mut lines = drawing.value(structure.view(), width);
    while let Some((tag, value)) = drawing.below.pop_front() {
        let tag = drawing.tag(tag).and(" ");
        let body = drawing.body(value, width.saturating_sub(tag.width));
        lines.extend(beside(tag, body));
    }
    lines.into_iter().map(|line| line.text).collect::<Vec<_>>().join("\n")
}

/// Text with its width in columns, which colour codes do not add to.
#[derive(Default)]
struct Line {
    text: String,
    width: usize,
}

impl Line {
    fn new(text: &str) -> Line {
        Line { text: text.to_owned(), width: text.width() }
    }

    fn and(self, text: &str) -> Line {
        self.then(Line::new(text))
    }

    fn then(self, other: Line) -> Line {
        Line { text: self.text + &other.text, width: self.width + other.width }
    }
}

/// A block with a label before its first line.
fn beside(label: Line, block: Vec<Line>) -> Vec<Line> {
    let margin = " ".repeat(label.width);
    let mut label = Some(label);
    block.into_iter().map(|line| label.take().unwrap_or_else(|| Line::new(&margin)).then(line)).collect()
}

fn bracketed(rows: Vec<Line>) -> Vec<Line> {
    let (width, count) = (rows.iter().map(|row| row.width).max().unwrap_or(0), rows.len());
    let bracket = |(row, number): (Line, usize)| {
        let (left, right) = match (number == 1, number == count) {
            (true, true) => ("[", "]"),
            (true, false) => ("⎡", "⎤"),
            (false, false) => ("⎢", "⎥"),
            (false, true) => ("⎣", "⎦"),
        };
        let padding = " ".repeat(width - row.width);
        Line::new(left).then(row).and(&padding).and(right)
    };
    rows.into_iter().zip(1..).map(bracket).collect()
}

struct Drawing<'a> {
    style: Style,
    tags: HashMap<u32, usize>,
    last_tag: usize,
    shown: HashSet<usize>,
    below: VecDeque<(usize, View<'a>)>,
}

impl<'a> Drawing<'a> {
    fn tag(&self, number: usize) -> Line {
        let text = format!("#{number}");
        Line { width: text.len(), text: self.style.accent(&text) }
    }

    fn value(&mut self, value: View<'a>, room: usize) -> Vec<Line> {
        let number = value.id().and_then(|id| self.tags.get(&id).copied());
        let shape = value.shape();
        if let Some(number) = number
            && (!self.shown.insert(number) || matches!(shape, Shape::Unknown))
        {
            return vec![self.tag(number)];
        }
        let label = number.map_or_else(Line::default, |number| self.tag(number).and(" "));
        let room = room.saturating_sub(label.width);
        let cramped = match &shape {
            Shape::Unknown => false,
            Shape::Atom(_) | Shape::Set { .. } => value.to_string().width() > room,
            Shape::List { items, .. } if items.is_empty() => false,
            _ => room < NARROWEST,
        };
        if cramped {
            self.last_tag += usize::from(number.is_none());
            let number = number.unwrap_or(self.last_tag);
            self.below.push_back((number, value));
            return vec![self.tag(number)];
        }
        beside(label, self.body(value, room))
    }

    fn body(&mut self, value: View<'a>, room: usize) -> Vec<Line> {
        match value.shape() {
            Shape::Unknown => vec![Line::new("_")],
            Shape::Atom(atom) => vec![Line::new(&quote(atom))],
            Shape::Set { negated, atoms } => {
                let atoms: Vec<_> = atoms.into_iter().map(quote).collect();
                let text = format!("{}{}", if negated { "~" } else { "" }, atoms.join("/ "));
                let wrapped = Style { width: room, ..self.style }.wrap(&text, 0);
                wrapped.lines().map(|line| Line::new(&line.replace("/ ", "/"))).collect()
            }
            Shape::List { items, tail } => self.row("⟨", &items, tail, "⟩", room),
            Shape::Term(name, arguments) => self.row(&format!("{}(", quote(name)), &arguments, None, ")", room),
            Shape::Record { kind, features } => self.record(kind, &features, room),
        }
    }

    fn record(&mut self, kind: Option<&str>, features: &[(&str, View<'a>)], room: usize) -> Vec<Line> {
        let column = features.iter().map(|(name, _)| quote(name).width() + 1).max().unwrap_or(0);
        let mut rows = Vec::new();
        rows.extend(kind.map(|kind| Line { text: self.style.bold(kind), width: kind.width() }));
        for &(name, value) in features {
            let value = self.value(value, room.saturating_sub(column + 2));
            rows.extend(beside(Line::new(&padded(&quote(name), column)), value));
        }
        if rows.is_empty() { vec![Line::new("[ ]")] } else { bracketed(rows) }
    }

    /// The elements of a list or the arguments of a term: side by side while each is one line, else stacked.
    fn row(&mut self, open: &str, items: &[View<'a>], tail: Option<View<'a>>, close: &str, room: usize) -> Vec<Line> {
        let inner = room.saturating_sub(open.width() + 2);
        let mut lines: Vec<Line> = Vec::new();
        let mut joinable = false;
        for (&item, number) in items.iter().chain(&tail).zip(1..) {
            let mut block = self.value(item, inner);
            let mark = match number.cmp(&items.len()) {
                std::cmp::Ordering::Less => ",",
                std::cmp::Ordering::Equal if tail.is_some() => " |",
                _ => close,
            };
            let Some(last) = block.pop() else { continue };
            let (last, single) = (last.and(mark), block.is_empty());
            match lines.pop_if(|line| joinable && single && line.width + 1 + last.width <= inner + 2) {
                Some(line) => lines.push(line.and(" ").then(last)),
                None => lines.extend(block.into_iter().chain([last])),
            }
            joinable = single;
        }
        if lines.is_empty() {
            lines.push(Line::new(close));
        }
        beside(Line::new(open), lines)
    }
}
