//! What translating one sentence gives: its renderings, or the stage that failed.

use std::collections::BTreeSet;

use crate::notation::quote;
use crate::search::{Stats, Status};
use crate::source::Span;
use crate::structure::Structure;
use crate::symbol::Sym;

/// The translations of one sentence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Translation {
    /// How the search ended.
    pub status: Status,
    /// The likeliest first.
    pub renderings: Vec<Rendering>,
    /// `Options::max` cut the list.
    pub more: bool,
    /// With no translation, the furthest stage that any reading reached.
    pub failed: Option<Stage>,
    /// Lines that say on what that stage failed.
    pub reasons: Vec<String>,
    /// The words that no rule transfers, if that is the failure.
    pub untransferred: Vec<String>,
    /// The likeliest reading that got so far, and what transfer made of it if it was generation that failed.
    pub attempt: Option<Rendering>,
    /// The work of parsing and generation together.
    pub stats: Stats,
}

/// One translation, and how it came about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rendering {
    /// The translation.
    pub sentence: String,
    /// The meaning of the input.
    pub source: Structure,
    /// The meaning in the language between, if the pair is composed.
    pub via: Option<Structure>,
    /// `None` only in an attempt that failed in transfer.
    pub target: Option<Structure>,
    /// The transfer rules that were applied, as places in [`Transfer::sources`](crate::Transfer::sources).
    pub rules: Vec<Span>,
    /// The costs of the reading, the transfer and the sentence. Their sum orders translations.
    pub costs: [u32; 3],
}

/// One of the three steps of a translation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// From the sentence to its meanings.
    Parsing,
    /// From a meaning to the other language's.
    Transfer,
    /// From that meaning to a sentence.
    Generation,
}

impl Stage {
    /// The name that JSON output uses.
    pub fn name(self) -> &'static str {
        match self {
            Stage::Parsing => "parsing",
            Stage::Transfer => "transfer",
            Stage::Generation => "generation",
        }
    }
}

impl Rendering {
    /// The sum of the costs of the three stages.
    pub fn cost(&self) -> u32 {
        self.costs.into_iter().fold(0, u32::saturating_add)
    }
}

impl Translation {
    /// The translations as text, the likeliest first.
    pub fn sentences(&self) -> Vec<&str> {
        self.renderings.iter().map(|rendering| rendering.sentence.as_str()).collect()
    }

    /// With no translation, one line that says which stage failed and on what.
    pub fn complaint(&self) -> Option<String> {
        let stage = self.failed?.name();
        let status = match &self.status {
            Status::UnknownWords(words) if words.len() == 1 => Some(format!("unknown word: {}", words.join(", "))),
            Status::UnknownWords(words) => Some(format!("unknown words: {}", words.join(", "))),
            Status::Limit(message) | Status::Error(message) => Some(message.clone()),
            _ => (self.failed == Some(Stage::Parsing)).then(|| "no reading".to_owned()),
        };
        let reasons: Vec<String> = self.reasons.iter().cloned().chain(status).collect();
        Some(format!("{stage} failed: {}", reasons.join("; ")))
    }

    /// Keeps the first failure of the furthest stage.
    pub(super) fn fail(&mut self, stage: Stage, reasons: Vec<String>, attempt: Rendering) {
        if self.failed < Some(stage) {
            (self.failed, self.reasons, self.attempt) = (Some(stage), reasons, Some(attempt));
            self.untransferred.clear();
        }
    }

    /// A failure for want of rules for some words, each after its attribute.
    pub(super) fn lack(&mut self, [from, to]: &[String; 2], missing: &[(Sym, Sym)], attempt: Rendering) {
        if self.failed >= Some(Stage::Transfer) {
            return;
        }
        let missing: BTreeSet<(&str, &str)> =
            missing.iter().map(|(name, word)| (name.as_str(), word.as_str())).collect();
        let line = |&(name, word)| format!("no rule from {from} to {to} transfers [{}: {}]", quote(name), quote(word));
        let mut reasons: Vec<String> = missing.iter().map(line).collect();
        if reasons.is_empty() {
            reasons.push(format!("no rules from {from} to {to} together use up the meaning"));
        }
        self.fail(Stage::Transfer, reasons, attempt);
        self.untransferred = missing.iter().map(|&(_, word)| word.to_owned()).collect();
    }
}
