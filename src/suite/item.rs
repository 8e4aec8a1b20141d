//! What a suite holds, whichever format it was read from.

use std::fmt;
use std::path::{Path, PathBuf};

use num_bigint::BigUint;
use regex::Regex;
use serde::{Deserialize, Serialize};

use crate::Structure;

/// A file or folder that cannot be used, with the line at fault if there is one.
#[derive(Debug, thiserror::Error)]
#[error("{place}: {message}")]
pub struct SuiteError {
    place: String,
    message: String,
}

impl SuiteError {
    pub fn new(path: &Path, line: impl Into<Option<usize>>, message: impl fmt::Display) -> SuiteError {
        SuiteError { place: place(&path.display().to_string(), line.into()), message: message.to_string() }
    }
}

fn place(file: &str, line: Option<usize>) -> String {
    line.map_or_else(|| file.to_owned(), |line| format!("{file}:{line}"))
}

#[derive(Debug, Default)]
pub struct Suite {
    pub title: String,
    pub path: PathBuf,
    /// Bundled names and paths, ready for `Grammar::load`.
    pub grammar: Vec<PathBuf>,
    pub from: Option<String>,
    pub to: Option<String>,
    pub items: Vec<Item>,
    /// What the reader passed over.
    pub warnings: Vec<SuiteError>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Judgement {
    #[default]
    Good,
    Bad,
    Unjudged,
}

/// The part of an item that names it and places it, which its results carry along.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Case {
    pub suite: String,
    pub file: String,
    pub line: Option<usize>,
    pub id: Option<String>,
    pub sentence: String,
    pub start: Option<String>,
    /// Each is a path from a top-level phenomenon down.
    pub phenomena: Vec<Vec<String>>,
    /// Why it is known to fail; empty if no reason was given.
    pub gap: Option<String>,
}

impl Case {
    pub fn place(&self) -> String {
        place(&self.file, self.line)
    }

    pub fn phenomena_text(&self) -> String {
        self.phenomena.iter().map(|path| path.join(" > ")).collect::<Vec<_>>().join("; ")
    }
}

#[derive(Clone, Debug, Default)]
pub struct Item {
    pub case: Case,
    pub judgement: Judgement,
    /// A category to try, if the grammar has it, when the item does not parse as a sentence.
    pub phrase: Option<String>,
    pub readings: Option<BigUint>,
    pub meaning: Option<Structure>,
    pub round_trip: bool,
    pub generates: Vec<Expected>,
    pub never_generates: Vec<Expected>,
    pub right: Vec<Expected>,
    pub wrong: Vec<Expected>,
}

/// The keys that `Item::set` takes. Those from `FIRST_LIST` on may be given several times.
pub(super) const KEYS: [&str; 14] = [
    "sentence",
    "judgement",
    "id",
    "start",
    "readings",
    "meaning",
    "round-trip",
    "gap",
    "note",
    "phenomena",
    "generates",
    "never-generates",
    "right",
    "wrong",
];
pub(super) const FIRST_LIST: usize = 9;

impl Item {
    /// Sets a field from its text. A star before the sentence makes the item bad.
    pub(super) fn set(&mut self, key: &str, text: &str) -> Result<(), String> {
        let text = text.trim();
        let given = Some(text.to_owned()).filter(|text| !text.is_empty());
        match key {
            "sentence" => self.set_sentence(text),
            "judgement" => self.judgement = judgement(text)?,
            "id" => self.case.id = given,
            "start" => self.case.start = given,
            "readings" => self.set_readings(text)?,
            "meaning" => {
                let meaning = text.parse::<Structure>();
                self.meaning = Some(meaning.map_err(|fault| format!("the meaning does not read: {}", fault.message))?);
            }
            "round-trip" => {
                self.round_trip = truth(text).ok_or_else(|| format!("`round-trip` is true or false, not `{text}`"))?;
            }
            "gap" => self.case.gap = truth(text).map_or(given, |gap| gap.then(String::new)),
            "phenomena" => {
                let steps = text.split('>').map(str::trim).filter(|step| !step.is_empty());
                self.add_phenomenon(steps.map(str::to_owned).collect());
            }
            _ => self.expect(key, Expected::Text(one_line(text))),
        }
        Ok(())
    }

    pub(super) fn set_sentence(&mut self, text: &str) {
        let starred = text.trim_start().strip_prefix('*');
        if starred.is_some() {
            self.judgement = Judgement::Bad;
        }
        self.case.sentence = one_line(starred.unwrap_or(text));
    }

    fn set_readings(&mut self, text: &str) -> Result<(), String> {
        // Spreadsheets write whole numbers as `2.0` or `2,00` in a column that is formatted so.
        let whole = [".0", ",0", ".00", ",00"].iter().find_map(|zeros| text.strip_suffix(zeros)).unwrap_or(text);
        let count: BigUint = whole.parse().map_err(|_| format!("`readings` is a whole number, not `{text}`"))?;
        if count == BigUint::ZERO {
            self.judgement = Judgement::Bad;
        }
        self.readings = Some(count);
        Ok(())
    }

    pub(super) fn add_phenomenon(&mut self, path: Vec<String>) {
        if !path.is_empty() && !self.case.phenomena.contains(&path) {
            self.case.phenomena.push(path);
        }
    }

    /// Adds to the list of sentences that a key names, if it names one.
    pub(super) fn expect(&mut self, key: &str, expected: Expected) {
        match key {
            "generates" => self.generates.push(expected),
            "never-generates" => self.never_generates.push(expected),
            "right" => self.right.push(expected),
            "wrong" => self.wrong.push(expected),
            _ => {}
        }
    }
}

/// A sentence goes to an outside system as one line, so it must hold no line break.
fn one_line(text: &str) -> String {
    text.trim().lines().map(str::trim).collect::<Vec<_>>().join(" ")
}

fn truth(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "true" | "yes" | "y" | "1" | "1.0" | "wahr" | "vrai" => Some(true),
        "false" | "no" | "n" | "0" | "0.0" | "falsch" | "faux" => Some(false),
        _ => None,
    }
}

fn judgement(text: &str) -> Result<Judgement, String> {
    match (text.to_lowercase().as_str(), truth(text)) {
        ("good" | "ok" | "grammatical", _) | (_, Some(true)) => Ok(Judgement::Good),
        ("bad" | "*" | "ungrammatical", _) | (_, Some(false)) => Ok(Judgement::Bad),
        ("unjudged" | "?" | "??", _) => Ok(Judgement::Unjudged),
        _ => Err(format!("a judgement is `good`, `bad` or `unjudged`, not `{text}`")),
    }
}

/// A sentence, or a pattern that may match anywhere in one.
#[derive(Clone, Debug)]
pub enum Expected {
    Text(String),
    Pattern(Regex),
}

impl Expected {
    pub(super) fn pattern(text: &str) -> Result<Expected, String> {
        Regex::new(text).map(Expected::Pattern).map_err(|fault| {
            let fault = fault.to_string();
            let reason = fault.lines().last().unwrap_or_default().trim_start_matches("error: ");
            format!("the pattern `{text}` does not read: {reason}")
        })
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Expected::Text(text) => f.write_str(text),
            Expected::Pattern(pattern) => write!(f, "/{pattern}/"),
        }
    }
}
