//! The report for a terminal: what went wrong or what changed, then the tables.

use unicode_width::UnicodeWidthStr;

use super::table::{LEGEND, Line, Table};
use super::{Report, counted};
use crate::suite::{Comparison, Judgement, Outcome, Scored};

/// How many unknown words are named.
const WORDS: usize = 20;
/// The column of phenomena is not squeezed below this.
const NARROWEST: usize = 24;

#[derive(Clone, Copy)]
pub struct Layout {
    pub width: usize,
    pub colour: bool,
    /// How many levels of phenomena get rows.
    pub depth: usize,
    /// Whether to list known gaps and unused parts of the grammar, not just count them.
    pub gaps: bool,
    pub unused: bool,
}

impl Layout {
    pub fn new(width: usize, colour: bool) -> Layout {
        Layout { width, colour, depth: usize::MAX, gaps: false, unused: false }
    }

    fn bold(self, text: &str) -> String {
        if self.colour { format!("\x1b[1m{text}\x1b[0m") } else { text.to_owned() }
    }

    /// A heading and its entries; nothing if there are none.
    fn section(self, title: &str, entries: impl Iterator<Item = String>) -> Option<String> {
        let entries: Vec<String> = entries.collect();
        (!entries.is_empty()).then(|| self.bold(&format!("{title} ({})", entries.len())) + "\n" + &entries.concat())
    }
}

impl Report<'_> {
    pub fn text(&self, layout: Layout) -> String {
        let mut blocks = Vec::new();
        if let Some(comparison) = self.comparison {
            blocks.push(changes(comparison, layout));
        } else {
            blocks.extend(self.listed("failed", "Failed", layout));
            blocks.extend(self.listed("closed", "Marked as gaps, but now as expected", layout));
        }
        blocks.extend(layout.gaps.then(|| self.listed("gap", "Known gaps", layout)).flatten());
        for (kind, title) in [("rule", "rules"), ("abstraction", "abstractions"), ("entry", "entries")] {
            let parts = self.run.unused.iter().filter(|part| layout.unused && part.kind == kind);
            let parts = parts.map(|part| entry(&part.place, &part.name, &[]));
            blocks.extend(layout.section(&format!("Unused {title}"), parts));
        }
        blocks.extend(self.tables().iter().map(|table| laid_out(table, layout)));
        let closing = self.remarks(layout).into_iter().map(|remark| printable(&remark));
        blocks.push(closing.chain([layout.bold(&self.summary())]).map(|line| line + "\n").collect());
        blocks.join("\n")
    }

    fn listed(&self, result: &str, title: &str, layout: Layout) -> Option<String> {
        let parsed = self.run.items.iter().filter(|item| item.result() == result).map(outcome);
        let translated = self.run.translations.iter().filter_map(|item| self.scored(item, result));
        layout.section(title, parsed.chain(translated))
    }

    fn scored(&self, item: &Scored, result: &str) -> Option<String> {
        let answers = self.run.systems.iter().zip(&item.answers).filter(|(_, answer)| item.result(answer) == result);
        let mut details: Vec<_> =
            answers.map(|(name, a)| format!("{name}, {}: {}", a.verdict.name(), a.text)).collect();
        details.first()?;
        details.extend(item.expected.first().map(|expected| format!("expected: {expected}")));
        Some(entry(&item.case.place(), &item.case.sentence, &details))
    }

    fn remarks(&self, layout: Layout) -> Vec<String> {
        let mut remarks = self.run.notes.clone();
        remarks.extend((!self.run.translations.is_empty()).then(|| LEGEND.to_owned()));
        let words = &self.figures.unknown_words;
        if !words.is_empty() {
            let named = words.iter().take(WORDS).map(|(word, count)| format!("{word} ({count})"));
            let more = (words.len() > WORDS).then(|| format!("and {} more", words.len() - WORDS));
            remarks.push(format!("Unknown words: {}", named.chain(more).collect::<Vec<_>>().join(", ")));
        }
        if !self.run.unused.is_empty() && !layout.unused {
            let count = |one, many| counted(self.run.unused.iter().filter(|part| part.kind == one).count(), one, many);
            let counts = [count("rule", "rules"), count("abstraction", "abstractions"), count("entry", "entries")];
            remarks.push(format!("Unused: {} (--unused lists them)", counts.join(", ")));
        }
        remarks
    }
}

/// What changed, by kind.
pub fn changes(comparison: &Comparison, layout: Layout) -> String {
    let sections = comparison.by_kind().filter_map(|(kind, changes)| {
        layout.section(kind.title(), changes.iter().map(|c| entry(&c.place, &c.sentence, &c.details)))
    });
    if comparison.changes.is_empty() { "No changes.\n".to_owned() } else { sections.collect::<Vec<_>>().join("\n") }
}

fn outcome(item: &Outcome) -> String {
    let star = if item.judgement == Judgement::Bad { "*" } else { "" };
    let reason = item.case.gap.iter().filter(|reason| !reason.is_empty()).map(|reason| format!("gap: {reason}"));
    let details: Vec<String> = item.problems.iter().cloned().chain(reason).collect();
    entry(&item.case.place(), &format!("{star}{}", item.case.sentence), &details)
}

fn entry(place: &str, text: &str, details: &[String]) -> String {
    let details = details.iter().map(|detail| format!("      {}\n", printable(detail)));
    format!("  {}: {}\n{}", printable(place), printable(text), details.collect::<String>())
}

/// Keeps a sentence, or an outside system's output, from steering the terminal.
pub fn printable(text: &str) -> String {
    text.replace(['\t', '\n'], " ").replace(char::is_control, "\u{fffd}")
}

fn laid_out(table: &Table, layout: Layout) -> String {
    let lines = || table.lines.iter().filter(|line| line.depth() <= layout.depth);
    let label = |line: &Line| "  ".repeat(line.depth()) + &printable(&line.label);
    let mut rows = vec![("Phenomenon".to_owned(), table.header.iter().map(String::as_str).collect::<Vec<_>>())];
    rows.extend(lines().map(|line| (label(line), line.cells.iter().map(|cell| cell.text.as_str()).collect())));
    let width = |column: usize| 2 + rows.iter().map(|(_, cells)| cells[column].width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..table.header.len()).map(width).collect();
    let room = layout.width.saturating_sub(widths.iter().sum()).max(NARROWEST);
    let first = rows.iter().map(|(label, _)| label.width()).max().unwrap_or(0).min(room);
    let mut text = String::new();
    for (index, (label, cells)) in rows.iter().enumerate() {
        // A long name has a line to itself, above its figures.
        let gap = first.checked_sub(label.width()).map_or(format!("\n{}", " ".repeat(first)), |gap| " ".repeat(gap));
        let cells = cells.iter().zip(&widths).map(|(cell, width)| " ".repeat(width - cell.width()) + cell);
        let line = format!("{label}{gap}{}", cells.collect::<String>());
        text += &if index < 2 { layout.bold(line.trim_end()) } else { line.trim_end().to_owned() };
        text.push('\n');
    }
    text
}
