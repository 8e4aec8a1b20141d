//! Draws a tree as text: from the top down where that fits, and otherwise as an outline.

use unicode_width::UnicodeWidthStr;

use super::Style;
use crate::Tree;

/// The columns between neighbouring subtrees.
const GAP: usize = 2;
/// The columns that an outline keeps free for labels, however deep it goes.
const LABEL_ROOM: usize = 20;

/// The lines of a drawn tree, with no line end after the last.
pub fn tree(tree: &Tree, style: Style) -> String {
    let mut lines = Vec::new();
    match Picture::of(tree, style.width) {
        Some(picture) => lines.extend(picture.rows.iter().map(|row| written(row, style))),
        None => outline(tree, "", "", style, &mut lines),
    }
    lines.join("\n")
}

/// Text at a column.
struct Piece {
    column: usize,
    text: String,
    is_word: bool,
}

struct Picture {
    rows: Vec<Vec<Piece>>,
    /// The column of the root's middle.
    root: usize,
}

impl Picture {
    /// `None` if it is wider than `room`.
    fn of(tree: &Tree, room: usize) -> Option<Picture> {
        let mut below = Picture { rows: Vec::new(), root: 0 };
        let mut roots = Vec::new();
        for child in &tree.children {
            roots.push(below.join(Picture::of(child, room)?));
        }
        let half = tree.label.width().saturating_sub(1) / 2;
        let middle = (roots.first().unwrap_or(&0) + roots.last().unwrap_or(&0)) / 2;
        // A branch that is nearly straight is drawn straight.
        let middle = roots.iter().copied().find(|root| root.abs_diff(middle) <= 1 && roots.len() > 2).unwrap_or(middle);
        below.root = middle;
        if let Some(&column) = roots.first() {
            below.rows.insert(0, vec![Piece { column, text: branches(&roots, middle), is_word: false }]);
        }
        below.shift(half.saturating_sub(middle));
        let label = Piece { column: below.root - half, text: tree.label.clone(), is_word: tree.children.is_empty() };
        below.rows.insert(0, vec![label]);
        below.rows.iter().all(|row| end(row) <= room).then_some(below)
    }

    /// Puts a picture as close to the right of this one as it can go, and gives the column of its root.
    fn join(&mut self, mut other: Picture) -> usize {
        let starts = other.rows.iter().map(|row| row.first().map_or(0, |piece| piece.column));
        let needed = self.rows.iter().zip(starts).map(|(row, start)| (end(row) + GAP).saturating_sub(start)).max();
        other.shift(needed.unwrap_or(0));
        // Words stay in reading order from left to right, whatever their depth.
        let words = |picture: &Picture| -> Vec<(usize, usize)> {
            let words = picture.rows.iter().flatten().filter(|piece| piece.is_word);
            words.map(|piece| (piece.column, piece.column + piece.text.width() + 1)).collect()
        };
        let last = words(self).iter().map(|word| word.1).max().unwrap_or(0);
        other.shift(last.saturating_sub(words(&other).iter().map(|word| word.0).min().unwrap_or(last)));
        self.rows.resize_with(self.rows.len().max(other.rows.len()), Vec::new);
        self.rows.iter_mut().zip(other.rows).for_each(|(row, more)| row.extend(more));
        other.root
    }

    fn shift(&mut self, columns: usize) {
        self.root += columns;
        self.rows.iter_mut().flatten().for_each(|piece| piece.column += columns);
    }
}

fn end(row: &[Piece]) -> usize {
    row.last().map_or(0, |piece| piece.column + piece.text.width())
}

/// The line that joins a mother at one column to her daughters at others.
fn branches(daughters: &[usize], mother: usize) -> String {
    let [first, .., last] = *daughters else { return "│".to_owned() };
    let sign = |column: usize| match (daughters.contains(&column), column == mother) {
        _ if column == first => '┌',
        _ if column == last => '┐',
        (true, true) => '┼',
        (true, false) => '┬',
        (false, true) => '┴',
        (false, false) => '─',
    };
    (first..=last).map(sign).collect()
}

fn written(row: &[Piece], style: Style) -> String {
    let (mut line, mut column) = (String::new(), 0);
    for piece in row {
        line.push_str(&" ".repeat(piece.column.saturating_sub(column)));
        line.push_str(&if piece.is_word { style.bold(&piece.text) } else { piece.text.clone() });
        column = piece.column + piece.text.width();
    }
    line
}

/// `first` goes before the node's own line and `margin` before those below it. A chain of only daughters is one line.
fn outline(mut node: &Tree, first: &str, margin: &str, style: Style, lines: &mut Vec<String>) {
    let shown = |node: &Tree| if node.children.is_empty() { style.bold(&node.label) } else { node.label.clone() };
    let (mut line, mut width) = (format!("{first}{}", shown(node)), first.width() + node.label.width());
    while let [only] = &node.children[..]
        && width + 3 + only.label.width() <= style.width
    {
        line = format!("{line} ─ {}", shown(only));
        width += 3 + only.label.width();
        node = only;
    }
    lines.push(line);
    let margin = if margin.width() + LABEL_ROOM > style.width.max(2 * LABEL_ROOM) { "… " } else { margin };
    for (child, number) in node.children.iter().zip(1..) {
        let (branch, below) = if number == node.children.len() { ("└ ", "  ") } else { ("├ ", "│ ") };
        outline(child, &format!("{margin}{branch}"), &format!("{margin}{below}"), style, lines);
    }
}
