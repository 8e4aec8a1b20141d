//! The figures as cells of text, which the terminal and the HTML page both lay out.

use super::Report;
use crate::suite::figures::{Coverage, Estimate, Row, Score};

pub struct Table {
    pub header: Vec<String>,
    pub lines: Vec<Line>,
}

pub struct Line {
    /// `None` for a line that no items lie under.
    pub path: Option<Vec<String>>,
    pub label: String,
    pub cells: Vec<Cell>,
}

#[derive(Default)]
pub struct Cell {
    pub text: String,
    /// The parts of a bar: what each stands for, and its share of the whole.
    pub bar: Vec<(&'static str, f64)>,
}

impl Line {
    fn new(path: &[String], cells: Vec<Cell>) -> Line {
        Line { path: Some(path.to_vec()), label: path.last().map_or("All", String::as_str).to_owned(), cells }
    }

    pub fn depth(&self) -> usize {
        self.path.as_ref().map_or(0, Vec::len)
    }
}

impl Report<'_> {
    /// A table for the parsed items and one for the translated, if there are any.
    pub(super) fn tables(&self) -> Vec<Table> {
        let header = ["Items", "Coverage", "Overgen.", "Readings", "Unknown", "Round trip", "Limits", "Time"];
        let lines = self.figures.coverage.iter().map(coverage).collect();
        let parsed = Table { header: header.map(str::to_owned).to_vec(), lines };
        [parsed, self.scores()].into_iter().filter(|table| !table.lines.is_empty()).collect()
    }

    fn scores(&self) -> Table {
        let headings = self.run.systems.iter().flat_map(|name| [name.clone(), "95% CI".into(), "R/W/U/M".into()]);
        let mut table = Table { header: ["Items".to_owned()].into_iter().chain(headings).collect(), lines: Vec::new() };
        for Row { path, figures } in &self.figures.scores {
            let cells = figures.systems.iter().flat_map(|system| score(system, figures.items));
            table.lines.push(Line::new(path, [plain(figures.items)].into_iter().chain(cells).collect()));
        }
        if self.figures.mean_over_categories.iter().any(Option::is_some) {
            let means = self.figures.mean_over_categories.iter().map(|&mean| estimate(mean));
            let cells = [plain("")].into_iter().chain(means.flat_map(|[value, range]| [value, range, plain("")]));
            table.lines.push(Line { path: None, label: "Mean over categories".into(), cells: cells.collect() });
        }
        table
    }
}

fn plain(text: impl ToString) -> Cell {
    Cell { text: text.to_string(), bar: Vec::new() }
}

fn coverage(Row { path, figures }: &Row<Coverage>) -> Line {
    let some = |count: usize| if count == 0 { plain("-") } else { plain(count) };
    let ambiguity = |mean: f64| if mean < 1e6 { format!("{mean:.2}") } else { format!("{mean:.1e}") };
    let cells = vec![
        plain(figures.items),
        share(figures.covered, figures.good, "right"),
        share(figures.overgenerated, figures.bad, "wrong"),
        plain(figures.ambiguity.map_or("-".to_owned(), ambiguity)),
        some(figures.unknown),
        share(figures.regenerated, figures.round_trips, "right"),
        some(figures.limits),
        plain(format!("{:.2} s", figures.seconds)),
    ];
    Line::new(path, cells)
}

fn share(part: usize, whole: usize, meaning: &'static str) -> Cell {
    if whole == 0 {
        return plain("-");
    }
    let share = part as f64 / whole as f64;
    Cell { text: format!("{part}/{whole} {:>3}%", percent(share)), bar: vec![(meaning, share)] }
}

/// Only all is 100% and only none is 0%.
fn percent(share: f64) -> f64 {
    if share > 1e-9 && share < 1.0 - 1e-9 { (100.0 * share).round().clamp(1.0, 99.0) } else { (100.0 * share).round() }
}

fn estimate(estimate: Option<Estimate>) -> [Cell; 2] {
    let Some(Estimate { value, low, high }) = estimate else { return [plain("-"), plain("-")] };
    [plain(format!("{}%", percent(value))), plain(format!("{}–{}", percent(low.max(0.0)), percent(high)))]
}

fn score(score: &Score, items: usize) -> [Cell; 3] {
    let &Score { right, wrong, undecided, missing, accuracy } = score;
    let parts = [("right", right), ("wrong", wrong), ("undecided", undecided), ("missing", missing)];
    let bar = parts.map(|(meaning, count)| (meaning, count as f64 / items as f64)).to_vec();
    let [value, range] = estimate(accuracy);
    [value, range, Cell { text: format!("{right}/{wrong}/{undecided}/{missing}"), bar }]
}

pub const LEGEND: &str =
    "R/W/U/M: right, wrong, undecided, missing. Accuracy is the share of right answers among all but the undecided.";
