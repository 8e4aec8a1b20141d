//! The commands that run a test suite and add to one.

use std::io::Write;
use std::path::Path;

use super::session::{Reply, Session, paths};
use crate::source::read_text;
use crate::suite::report::{Layout, Report};
use crate::suite::{self, Settings};

impl Session {
    pub(super) fn test(&mut self, names: &str) -> Reply {
        let suites = suite::load(&paths(names), &[]).map_err(|error| error.to_string())?;
        let options = crate::Options { start: None, require: Vec::new(), prefer: Vec::new(), ..self.options.clone() };
        let settings = Settings { grammar: Some(self.grammar.clone()), options, ..Settings::default() };
        let run = suite::run(&suites, &settings, &|_, _, _| ()).map_err(|error| error.to_string())?;
        let report = Report::new(&run, None);
        self.all_went_well &= report.passes();
        Ok(report.text(Layout::new(self.style.width, self.style.colour)))
    }

    /// With no judgement given, a sentence is good if it parses.
    pub(super) fn add(&mut self, argument: &str) -> Reply {
        let sentence = self.last_sentence()?;
        let (judgement, file) = match argument.split_once(' ') {
            Some((judgement @ ("good" | "bad"), file)) => (judgement, file),
            _ => (if self.current().is_ok() { "good" } else { "bad" }, argument),
        };
        let is_yaml = |file: &Path| file.extension().is_some_and(|end| end == "yaml" || end == "yml");
        let file = paths(file).pop().filter(|file| is_yaml(file)).ok_or("name a suite that ends in .yaml")?;
        let before = if file.exists() { read_text(&file).map_err(|fault| fault.to_string())? } else { String::new() };
        let known = if before.trim().is_empty() {
            Vec::new()
        } else {
            sentences(&before).map_err(|fault| format!("{}: {fault}", file.display()))?
        };
        let case = (sentence, self.options.start.clone());
        if known.contains(&case) {
            return Err(format!("{} has that sentence already", file.display()));
        }
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        let mut item = vec![format!("- sentence: {}", quoted(&case.0)), format!("  judgement: {judgement}")];
        item.extend(case.1.iter().map(|start| format!("  start: {}", quoted(start))));
        let after = with_item(&before, &item);
        if !sentences(&after).is_ok_and(|now| now.len() == known.len() + 1) {
            return Err(format!("cannot add to {}: write its `items` one a line, after dashes", file.display()));
        }
        suite::write_atomically(&file, after.as_bytes()).map_err(|error| error.to_string())?;
        Ok(format!("Added to {} as {judgement}.", file.display()))
    }
}

/// The sentences of a suite with this text, each with its start.
fn sentences(text: &str) -> Result<Vec<(String, Option<String>)>, String> {
    let mut file = tempfile::Builder::new().suffix(".yaml").tempfile().map_err(|error| error.to_string())?;
    file.write_all(text.as_bytes()).map_err(|error| error.to_string())?;
    let path = file.path().to_owned();
    let suites = suite::load(std::slice::from_ref(&path), &[]);
    let suites = suites.map_err(|error| error.to_string().replace(&format!("{}:", path.display()), "line "))?;
    Ok(suites.into_iter().flat_map(|suite| suite.items).map(|item| (item.case.sentence, item.case.start)).collect())
}

/// Puts an item at the end of the suite's own `items`. It edits the text, so that comments and layout are kept.
fn with_item(text: &str, item: &[String]) -> String {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    let has_content = |line: &String| !line.trim().is_empty() && !line.trim_start().starts_with('#') && line != "---";
    let is_list = lines.iter().find(|line| has_content(line)).is_some_and(|line| line.trim_start().starts_with('-'));
    let start = match lines.iter().position(|line| line.starts_with("items:")) {
        _ if is_list => 0,
        Some(key) => key + 1,
        None => {
            lines.push("items:".to_owned());
            lines.len()
        }
    };
    let is_key = |line: &String| has_content(line) && !line.starts_with([' ', '-']);
    let length = lines[start..].iter().position(is_key).unwrap_or(lines.len() - start);
    let list = &lines[start..start + length];
    let indent = list.iter().find(|line| has_content(line)).map_or(2, |line| line.len() - line.trim_start().len());
    let end = start + list.iter().rposition(has_content).map_or(0, |last| last + 1);
    lines.splice(end..end, item.iter().map(|line| format!("{}{line}", " ".repeat(indent))));
    lines.join("\n") + "\n"
}
