//! Writes a run out: for a terminal, as JSON, CSV or JUnit XML, or as one HTML page.

mod csv;
mod html;
mod junit;
mod table;
mod text;

use serde::Serialize;

use super::figures::Figures;
use super::saved::Header;
use super::{Answer, Comparison, Run, Scored, Verdict};

pub use text::{Layout, changes, printable};

/// A run with its figures, and with what changed if it was compared with another.
pub struct Report<'a> {
    run: &'a Run,
    figures: Figures,
    comparison: Option<&'a Comparison>,
}

impl<'a> Report<'a> {
    pub fn new(run: &'a Run, comparison: Option<&'a Comparison>) -> Report<'a> {
        Report { run, figures: Figures::of(run), comparison }
    }

    /// Against a baseline, a run passes if nothing fails that did not before.
    pub fn passes(&self) -> bool {
        self.comparison.map_or_else(|| self.run.failures(), Comparison::regressions) == 0
    }

    /// The outcome in a sentence.
    pub fn summary(&self) -> String {
        let parsed = self.run.items.iter().map(|item| item.result());
        let translated = self.run.translations.iter().flat_map(|item| item.answers.iter().map(|a| item.result(a)));
        let gaps = parsed.chain(translated).filter(|&result| result == "gap").count();
        let (size, failures) = (self.run.size(), self.run.failures());
        let is_open = |item: &Scored, a: &Answer| a.verdict == Verdict::Undecided && item.result(a) == "failed";
        let open =
            self.run.translations.iter().flat_map(|item| item.answers.iter().filter(|a| is_open(item, a))).count();
        let mut parts = vec![format!("{} as expected", size - failures - gaps), format!("{} failed", failures - open)];
        parts.extend((open > 0).then(|| format!("{open} undecided")));
        parts.extend((gaps > 0).then(|| counted(gaps, "known gap", "known gaps")));
        parts.extend(self.comparison.map(|c| counted(c.regressions(), "regression", "regressions")));
        let noun = if self.run.systems.len() > 1 { ("result", "results") } else { ("item", "items") };
        format!("{}: {}", counted(size, noun.0, noun.1), parts.join(", "))
    }

    /// One line, which `Run::read` also takes as a saved run.
    pub fn json(&self) -> String {
        serde_json::to_string(&self.serializable()).unwrap_or_default() + "\n"
    }

    pub fn serializable(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Json<'a> {
            #[serde(flatten)]
            header: Header,
            status: &'static str,
            summary: String,
            #[serde(flatten)]
            figures: &'a Figures,
            #[serde(flatten)]
            run: &'a Run,
            #[serde(flatten)]
            comparison: Option<&'a Comparison>,
        }
        let (header, summary, Report { run, figures, comparison }) = (Header::current(), self.summary(), self);
        let status = if self.passes() { "ok" } else { "failed" };
        Json { header, status, summary, figures, run, comparison: *comparison }
    }
}

fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// Text as it stands in XML or HTML, between tags or in an attribute. Characters that XML forbids become U+FFFD.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\n' | '\t' => escaped.push(c),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(c),
        }
    }
    escaped
}
