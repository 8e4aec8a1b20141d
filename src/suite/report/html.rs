//! The report as one HTML page that needs nothing else. Its script only filters what the page already holds.

use std::collections::HashMap;

use super::table::{Cell, LEGEND, Table};
use super::{Report, escape};
use crate::suite::figures::{has_several_suites, paths};
use crate::suite::{Case, Judgement};

/// A number for each row of the tables, by its path. Items list the rows that count them.
type Rows<'a> = HashMap<&'a [String], usize>;

impl Report<'_> {
    pub fn html(&self) -> String {
        let tables = self.tables();
        let lines = tables.iter().flat_map(|table| &table.lines);
        let rows: Rows<'_> = lines.filter_map(|line| line.path.as_deref()).zip(0..).collect();
        let cases = self.run.items.iter().map(|item| &item.case);
        let mut titles: Vec<_> =
            cases.chain(self.run.translations.iter().map(|i| &i.case)).map(|c| &*c.suite).collect();
        titles.dedup();
        let title = if titles.len() > 3 { format!("{} suites", titles.len()) } else { escape(&titles.join(", ")) };
        let verdict = if self.passes() { "ok" } else { "failed" };
        let legend = (!self.run.translations.is_empty()).then_some(LEGEND);
        let notes = legend.into_iter().chain(self.run.notes.iter().map(String::as_str));
        let body = [
            format!("<h1>{title}</h1>\n<p class=\"summary {verdict}\">{}</p>\n", self.summary()),
            self.changes_html(),
            "<h2>Phenomena</h2>\n".to_owned(),
            tables.iter().map(|table| figures(table, &rows)).collect(),
            notes.map(|note| format!("<p class=\"note\">{}</p>\n", escape(note))).collect(),
            self.lists(),
            include_str!("filters.html").to_owned(),
            self.parsed_items(&rows),
            self.translated_items(&rows),
        ];
        format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}</title>\n<style>\n{}</style>\n{}<script type=\"module\">\n{}</script>\n</html>\n",
            include_str!("page.css"),
            body.concat(),
            include_str!("page.js"),
        )
    }

    fn changes_html(&self) -> String {
        let Some(comparison) = self.comparison else { return String::new() };
        let kinds = comparison.by_kind().map(|(kind, changes)| {
            let entries = changes.iter().map(|change| escape(&change.sentence) + &details(&change.details));
            folded(kind.title(), "changes", entries, changes.iter().any(|change| change.regression))
        });
        let kinds = if comparison.changes.is_empty() { "<p>None.</p>\n".to_owned() } else { kinds.collect() };
        format!("<h2>Changes</h2>\n{kinds}")
    }

    fn lists(&self) -> String {
        let words = self.figures.unknown_words.iter().map(|(word, count)| format!("{} ({count})", escape(word)));
        let mut html = folded("Unknown words", "columns", words, false);
        for (kind, title) in [("rule", "rules"), ("abstraction", "abstractions"), ("entry", "entries")] {
            let parts = self.run.unused.iter().filter(|part| part.kind == kind);
            let parts = parts.map(|part| format!("{} <small>{}</small>", escape(&part.name), escape(&part.place)));
            html += &folded(&format!("Unused {title}"), "columns", parts, false);
        }
        html
    }

    fn parsed_items(&self, rows: &Rows<'_>) -> String {
        let by_suite = has_several_suites(self.run.items.iter().map(|item| &item.case));
        let lines = self.run.items.iter().map(|item| {
            let star = if item.judgement == Judgement::Bad { "*" } else { "" };
            let flags = [("unknown", !item.unknown.is_empty()), ("limit", item.limit)];
            let flags = flags.into_iter().chain([("ambiguous", item.readings.as_u64().is_none_or(|count| count > 1))]);
            let marks: Vec<&str> = flags.filter(|flag| flag.1).map(|flag| flag.0).chain([item.result()]).collect();
            let (result, readings, problems) = (item.result(), &item.readings, details(&item.problems));
            let cells = format!("<td class=\"number\">{readings}<td><b class=\"{result}\">{result}</b>{problems}");
            opening(&item.case, star, &marks, rows, by_suite) + &cells + "\n"
        });
        items("<th class=\"number\">Readings<th>Result", lines.collect())
    }

    fn translated_items(&self, rows: &Rows<'_>) -> String {
        let by_suite = has_several_suites(self.run.translations.iter().map(|item| &item.case));
        let lines = self.run.translations.iter().map(|item| {
            let marks: Vec<&str> = item.answers.iter().flat_map(|a| [item.result(a), a.verdict.name()]).collect();
            let cells = item
                .answers
                .iter()
                .map(|answer| format!("<td><b class=\"{0}\">{0}</b> {1}", answer.verdict.name(), escape(&answer.text)));
            opening(&item.case, "", &marks, rows, by_suite) + &cells.collect::<String>() + "\n"
        });
        items(&self.run.systems.iter().map(|name| format!("<th>{}", escape(name))).collect::<String>(), lines.collect())
    }
}

fn figures(table: &Table, rows: &Rows<'_>) -> String {
    let header: String = table.header.iter().map(|heading| format!("<th>{}", escape(heading))).collect();
    let lines = table.lines.iter().map(|line| {
        let label = match line.path.as_deref().and_then(|path| rows.get(path)) {
            Some(row) => format!("<button data-row=\"{row}\">{}</button>", escape(&line.label)),
            None => escape(&line.label),
        };
        let (depth, cells) = (line.depth(), line.cells.iter().map(cell).collect::<String>());
        format!("<tr class=\"depth-{depth}\"><th scope=\"row\" style=\"--depth:{depth}\">{label}{cells}\n")
    });
    let lines: String = lines.collect();
    format!(
        "<div class=\"wide\"><table class=\"figures\">\n<thead><tr><th>Phenomenon{header}\n<tbody>{lines}</table></div>\n"
    )
}

fn cell(cell: &Cell) -> String {
    let parts = cell
        .bar
        .iter()
        .map(|(class, share)| format!("<i class=\"{class}\" style=\"width:{:.1}%\"></i>", 100.0 * share));
    let bar = if cell.bar.is_empty() {
        String::new()
    } else {
        format!("<span class=\"bar\">{}</span>", parts.collect::<String>())
    };
    format!("<td>{}{bar}", escape(&cell.text))
}

fn items(headings: &str, lines: String) -> String {
    if lines.is_empty() {
        return lines;
    }
    format!("<table class=\"items\">\n<thead><tr><th>Sentence{headings}\n<tbody>{lines}</table>\n")
}

/// The start of an item's row, up to the end of its first cell.
fn opening(case: &Case, star: &str, marks: &[&str], rows: &Rows<'_>, by_suite: bool) -> String {
    let paths = paths(case, by_suite);
    let above = paths.iter().flat_map(|path| (0..=path.len()).filter_map(|length| rows.get(&path[..length])));
    let above = above.map(usize::to_string).collect::<Vec<_>>().join(" ");
    let gap = case.gap.iter().filter(|reason| !reason.is_empty()).map(|reason| format!("gap: {reason}"));
    let about = [case.phenomena_text(), case.place()].into_iter().chain(case.id.clone()).chain(gap);
    let about = escape(&about.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · "));
    let (marks, sentence) = (marks.join(" "), escape(&case.sentence));
    format!("<tr data-rows=\"{above}\" data-marks=\"{marks}\"><td>{star}{sentence}<small>{about}</small>")
}

fn details(lines: &[String]) -> String {
    lines.iter().map(|line| format!("<div class=\"detail\">{}</div>", escape(line))).collect()
}

/// A list that folds, from entries that are already HTML; nothing if there are none.
fn folded(title: &str, class: &str, entries: impl Iterator<Item = String>, open: bool) -> String {
    let entries: Vec<String> = entries.map(|entry| format!("<li>{entry}\n")).collect();
    if entries.is_empty() {
        return String::new();
    }
    let (open, count, entries) = (if open { " open" } else { "" }, entries.len(), entries.concat());
    format!("<details{open}><summary>{title} ({count})</summary><ul class=\"{class}\">\n{entries}</ul></details>\n")
}
