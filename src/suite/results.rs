//! What a run found. This is the whole of a saved run, so a change of meaning here needs a new format version.

use serde::{Deserialize, Serialize};
use serde_json::Number;

use super::{Case, Judgement};

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Run {
    /// The items that were parsed.
    pub items: Vec<Outcome>,
    pub unused: Vec<Unused>,
    /// The names of the translation systems.
    pub systems: Vec<String>,
    /// The items that were translated.
    pub translations: Vec<Scored>,
    /// What the user should know about the run as a whole.
    pub notes: Vec<String>,
}

impl Run {
    /// The number of items, or of answers to them, that failed and are not known gaps.
    pub fn failures(&self) -> usize {
        let parsed = self.items.iter().filter(|item| item.fails()).count();
        let translated = self.translations.iter().filter(|item| item.case.gap.is_none());
        parsed + translated.flat_map(|item| item.answers.iter().filter(|answer| !item.accepts(answer))).count()
    }

    /// The number of items, each counted once for every system that it went to.
    pub fn size(&self) -> usize {
        self.items.len() + self.translations.len() * self.systems.len()
    }
}

/// How one item fared with a grammar.
#[derive(Debug, Serialize, Deserialize)]
pub struct Outcome {
    #[serde(flatten)]
    pub case: Case,
    pub judgement: Judgement,
    /// The status of its parse, by name.
    pub status: String,
    pub readings: Number,
    pub unknown: Vec<String>,
    /// Whether a limit stopped parsing or generation.
    pub limit: bool,
    /// `None` if it was not tried.
    pub round_trip: Option<bool>,
    /// The different meanings of the readings that were looked at, sorted.
    pub meanings: Vec<String>,
    /// Each way in which it did not go as the suite says.
    pub problems: Vec<String>,
    pub seconds: f64,
}

impl Outcome {
    pub fn parsed(&self) -> bool {
        self.readings.as_u64() != Some(0)
    }

    pub fn fails(&self) -> bool {
        !self.problems.is_empty() && self.case.gap.is_none()
    }

    /// `ok`, `failed`, `gap`, or `closed` for a known gap that no longer fails.
    pub fn result(&self) -> &'static str {
        result(self.problems.is_empty(), &self.case)
    }
}

fn result(went_well: bool, case: &Case) -> &'static str {
    match (went_well, case.gap.is_some()) {
        (true, false) => "ok",
        (false, false) => "failed",
        (false, true) => "gap",
        (true, true) => "closed",
    }
}

/// A part of a grammar that no reading used.
#[derive(Debug, Serialize, Deserialize)]
pub struct Unused {
    /// `rule`, `abstraction` or `entry`.
    pub kind: String,
    pub name: String,
    pub place: String,
}

/// How one item fared with each translation system.
#[derive(Debug, Serialize, Deserialize)]
pub struct Scored {
    #[serde(flatten)]
    pub case: Case,
    /// What the suite gives as right, patterns between slashes.
    pub expected: Vec<String>,
    /// In the order of `Run::systems`.
    pub answers: Vec<Answer>,
}

impl Scored {
    /// An undecided answer passes only where the suite does not say what is right.
    pub fn accepts(&self, answer: &Answer) -> bool {
        answer.verdict == Verdict::Right || answer.verdict == Verdict::Undecided && self.expected.is_empty()
    }

    /// As `Outcome::result`.
    pub fn result(&self, answer: &Answer) -> &'static str {
        result(self.accepts(answer), &self.case)
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Answer {
    pub verdict: Verdict,
    /// The translation, or why there is none.
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Right,
    Wrong,
    Undecided,
    /// The system gave no translation.
    Missing,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Verdict::Right => "right",
            Verdict::Wrong => "wrong",
            Verdict::Undecided => "undecided",
            Verdict::Missing => "missing",
        }
    }
}
