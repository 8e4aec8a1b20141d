//! Trees and matrices as SVG pictures that stand alone.
//!
//! No font is at hand to measure, so text is given the room that it would take in Helvetica, by classes of letters.

use unicode_width::UnicodeWidthChar;

use super::avm::Avm;
use crate::suite::report::escape;
use crate::{Origin, Structure, Tree};

const FONT: usize = 14;
const LINE: usize = 20;
/// From the top of a line to the foot of its letters.
const BASELINE: usize = 15;
const MARGIN: usize = 8;
/// From a phrase down to its daughters, and to an only daughter.
const LEVEL: usize = 36;
const SHORT_LEVEL: usize = 26;
/// Between neighbouring subtrees, and between an attribute and its value.
const GAP: usize = 10;
/// Inside and beside a bracket.
const BRACKET: usize = 8;

/// A tree with its words on one line. Each phrase is a `g` element whose `data-node` is its number in pre-order,
/// words included in the count.
pub fn tree(tree: &Tree) -> String {
    let mut drawing = TreeDrawing { floor: height(tree), nodes: Vec::new(), branches: String::new() };
    let (width, _) = drawing.place(tree, 0, 0);
    let body = format!("{}\n<g text-anchor=\"middle\">\n{}\n</g>", path(&drawing.branches), drawing.nodes.join("\n"));
    picture(&tree.to_string(), Block { width, height: drawing.floor + LINE, body })
}

/// An attribute-value matrix. A shared value is written once, after its boxed tag.
pub fn matrix(structure: &Structure) -> String {
    picture(&structure.to_string(), value(&Avm::of(structure)))
}

fn picture(description: &str, block: Block) -> String {
    let (width, height) = (block.width + 2 * MARGIN, block.height + 2 * MARGIN);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"-{MARGIN} -{MARGIN} {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\" \
         font-size=\"{FONT}\" fill=\"currentColor\">\n<desc>{}</desc>\n{}\n</svg>\n",
        escape(description),
        block.body
    )
}

fn path(steps: &str) -> String {
    format!("<path d=\"{steps}\" fill=\"none\" stroke=\"currentColor\"/>")
}

fn text_width(text: &str) -> usize {
    let hundredths = |c: char| match c {
        'i' | 'j' | 'l' | '\'' | '|' => 23,
        'f' | 't' | 'I' | ' ' | '.' | ',' | ':' | ';' | '!' | '/' | '[' | ']' => 28,
        'r' | '(' | ')' | '-' => 34,
        'm' | 'w' | 'M' => 84,
        'W' | '@' | '%' | 'æ' | 'œ' | 'Æ' | 'Œ' => 100,
        _ if c.is_uppercase() => 72,
        _ => [0, 57, 100][c.width().unwrap_or(1).min(2)],
    };
    (text.chars().map(hundredths).sum::<usize>() * FONT).div_ceil(100)
}

fn step(tree: &Tree) -> usize {
    if tree.children.len() == 1 { SHORT_LEVEL } else { LEVEL }
}

fn height(tree: &Tree) -> usize {
    tree.children.iter().map(|child| step(tree) + height(child)).max().unwrap_or(0)
}

struct TreeDrawing {
    /// The top of the line of words.
    floor: usize,
    nodes: Vec<String>,
    branches: String,
}

impl TreeDrawing {
    /// Draws a subtree in a band of its own that starts at `left`. Gives the band's right edge and the root's middle.
    fn place(&mut self, tree: &Tree, left: usize, top: usize) -> (usize, usize) {
        let (number, width) = (self.nodes.len(), text_width(&tree.label) + GAP);
        self.nodes.push(String::new());
        let inset = width.saturating_sub(tree.children.iter().map(least_width).sum()) / 2;
        let (mut right, mut middles) = (left + inset, Vec::new());
        for child in &tree.children {
            let middle;
            (right, middle) = self.place(child, right, top + step(tree));
            middles.push(middle);
        }
        let right = right.max(left + width);
        let middle = middles.first().zip(middles.last()).map_or(0, |(first, last)| (first + last) / 2);
        let middle = middle.max(left + width / 2).min(right - width.div_ceil(2));
        for (child, x) in tree.children.iter().zip(middles) {
            self.branches += &format!("M{middle} {}L{x} {}", top + LINE, top + step(tree));
            if child.origin == Origin::Word {
                self.branches += &format!("V{}", self.floor);
            }
        }
        let label = escape(&tree.label);
        self.nodes[number] = if tree.origin == Origin::Word {
            format!("<text x=\"{middle}\" y=\"{}\" font-style=\"italic\">{label}</text>", self.floor + BASELINE)
        } else {
            let (x, y) = (middle - width / 2, top + BASELINE);
            format!(
                "<g data-node=\"{number}\"><rect x=\"{x}\" y=\"{top}\" width=\"{width}\" height=\"{LINE}\" rx=\"4\" \
                 fill=\"none\"/><text x=\"{middle}\" y=\"{y}\">{label}</text></g>"
            )
        };
        (right, middle)
    }
}

fn least_width(tree: &Tree) -> usize {
    (text_width(&tree.label) + GAP).max(tree.children.iter().map(least_width).sum())
}

/// A drawing with its top left corner at the origin.
#[derive(Default)]
struct Block {
    width: usize,
    height: usize,
    body: String,
}

impl Block {
    fn text(text: &str, style: &str) -> Block {
        let body = format!("<text y=\"{BASELINE}\"{style}>{}</text>", escape(text));
        Block { width: text_width(text), height: LINE, body }
    }

    fn put(&mut self, x: usize, y: usize, part: Block) {
        (self.width, self.height) = (self.width.max(x + part.width), self.height.max(y + part.height));
        self.body += &match (x, y) {
            (0, 0) => part.body,
            _ => format!("\n<g transform=\"translate({x} {y})\">{}</g>", part.body),
        };
    }

    /// This and another, side by side and centred on one line.
    fn beside(self, gap: usize, other: Block) -> Block {
        let (mut both, x, height) = (Block::default(), self.width + gap, self.height.max(other.height));
        both.put(0, (height - self.height) / 2, self);
        both.put(x, (height - other.height) / 2, other);
        both
    }

    fn stack(rows: impl Iterator<Item = Block>) -> Block {
        let mut stack = Block::default();
        rows.for_each(|row| stack.put(0, stack.height, row));
        stack
    }

    /// Between brackets. `shape` draws the left one downwards from its top, given its height and 1, and the right
    /// one given -1.
    fn between(self, shape: fn(f64, f64) -> String) -> Block {
        let padding = if self.height > LINE { 2 } else { 0 };
        let (width, height) = (self.width + 2 * BRACKET, self.height.max(LINE) + 2 * padding);
        let [left, right] = [1.0, -1.0].map(|side| shape(height as f64 - 5.0, side));
        let mut block = Block { width, height, body: path(&format!("M5.5 2.5{left}M{}.5 2.5{right}", width - 6)) };
        block.put(BRACKET, padding, self);
        block
    }
}

const ITALIC: &str = " font-style=\"italic\"";

fn value(avm: &Avm) -> Block {
    match avm {
        Avm::Text { text } => Block::text(text, ITALIC),
        Avm::Tag { tag: number, value: None } => tag(*number),
        Avm::Tag { tag: number, value: Some(body) } => tag(*number).beside(4, value(body)),
        Avm::List { items, tail } => row(items, tail.as_deref())
            .between(|height, side| format!("l{} {half}l{} {half}", -4.0 * side, 4.0 * side, half = height / 2.0)),
        Avm::Term { name, items } => {
            let round = |height: f64, side: f64| format!("q{} {} 0 {height}", -8.0 * side, height / 2.0);
            Block::text(name, ITALIC).beside(1, row(items, None).between(round))
        }
        Avm::Record { kind, features } => {
            let column = features.iter().map(|(name, _)| text_width(name) + GAP).max().unwrap_or(0);
            let kind = kind.map(|kind| Block::text(kind, " font-style=\"italic\" text-decoration=\"underline\""));
            let features = features
                .iter()
                .map(|(name, body)| Block { width: column, ..Block::text(name, "") }.beside(0, value(body)));
            Block::stack(kind.into_iter().chain(features))
                .between(|height, side| format!("h{}v{height}h{}", -4.0 * side, 4.0 * side))
        }
    }
}

fn tag(number: usize) -> Block {
    let width = 7 + 6 * number.to_string().len();
    let body = format!(
        "<rect x=\"0.5\" y=\"3.5\" width=\"{width}\" height=\"13\" fill=\"none\" stroke=\"currentColor\"/>\
         <text x=\"4\" y=\"14\" font-size=\"11\">{number}</text>"
    );
    Block { width: width + 1, height: LINE, body }
}

/// The elements of a list or the arguments of a term: side by side if each is one line, else stacked.
fn row(items: &[Avm], tail: Option<&Avm>) -> Block {
    let blocks = items.iter().zip(1..).map(|(item, number)| match number < items.len() {
        true => value(item).beside(1, Block::text(",", "")),
        false => value(item),
    });
    let blocks = blocks.chain(tail.map(|tail| Block::text("|", "").beside(5, value(tail))));
    if items.iter().chain(tail).all(Avm::is_flat) {
        blocks.reduce(|row, block| row.beside(5, block)).unwrap_or_default()
    } else {
        Block::stack(blocks)
    }
}
