//! Runs suites: each is parsed with its grammar, or translated by every system.

use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::atomic::Ordering;

use super::check::Checker;
use super::command::Program;
use super::usage::Usage;
use super::{Item, Judgements, Kind, Run, Scored, Suite, SuiteError, System, own, system};
use crate::{Grammar, LoadError, Options, TransferFiles, batch};

#[derive(Clone, Default)]
pub struct Settings {
    /// Stands in for the grammar that each suite names.
    pub grammar: Option<Grammar>,
    pub from: Option<String>,
    pub to: Option<String>,
    /// The systems to score; the bundled translator if there are none.
    pub systems: Vec<System>,
    /// The grammars and rules of ambigram's own translator.
    pub translator: TransferFiles,
    /// Stands in for the judgements beside each suite.
    pub judgements: Option<PathBuf>,
    /// `max` is the number of readings of each item whose meanings and rules are recorded.
    pub options: Options,
    /// Whether to try every round trip, or to generate nothing, whatever the suites say.
    pub round_trip: Option<bool>,
    /// The number of threads; 0 means one for each core.
    pub jobs: usize,
}

#[derive(Debug, thiserror::Error)]
pub enum RunError {
    #[error(transparent)]
    Suite(#[from] SuiteError),
    #[error("{0}")]
    Grammar(Box<LoadError>),
}

impl Settings {
    /// Whether this suite is to be translated, not parsed.
    pub fn translates(&self, suite: &Suite) -> bool {
        let asked = !self.systems.is_empty() || self.from.is_some() || self.to.is_some();
        asked || self.grammar.is_none() && (suite.from.is_some() || suite.to.is_some())
    }

    pub fn judgements_of(&self, suite: &Suite) -> PathBuf {
        self.judgements.clone().unwrap_or_else(|| Judgements::beside(&suite.path))
    }
}

/// Told what is being worked on, how many of its items are done, and how many there are.
pub type Progress<'a> = &'a (dyn Fn(&str, usize, usize) + Sync);

pub fn run(suites: &[Suite], settings: &Settings, progress: Progress<'_>) -> Result<Run, RunError> {
    let (translated, mut parsed): (Vec<&Suite>, Vec<&Suite>) = suites.iter().partition(|s| settings.translates(s));
    let mut run = Run::default();
    // Everything is loaded before anything is run, so that a fault shows at once.
    let mut batches = Vec::new();
    while let Some(&first) = parsed.first() {
        let alike = parsed.extract_if(.., |suite| settings.grammar.is_some() || suite.grammar == first.grammar);
        let alike: Vec<&Suite> = alike.collect();
        let grammar = grammar(first, settings)?;
        alike.iter().try_for_each(|suite| check_starts(suite, &grammar, settings))?;
        batches.push((grammar, alike));
    }
    let judgements = translated.iter().map(|suite| Judgements::open(&settings.judgements_of(suite)));
    let judgements = judgements.collect::<Result<Vec<_>, _>>()?;
    if !translated.is_empty() {
        translate(&translated, settings, progress, &mut run)?;
    }
    for (suite, judgements) in translated.iter().zip(judgements) {
        judgements.apply(&mut run, &suite.path.display().to_string());
    }
    for (grammar, suites) in batches {
        parse(&suites, &grammar, settings, progress, &mut run);
    }
    Ok(run)
}

fn grammar(suite: &Suite, settings: &Settings) -> Result<Grammar, RunError> {
    match &settings.grammar {
        Some(grammar) => Ok(grammar.clone()),
        None if suite.grammar.is_empty() => {
            Err(SuiteError::new(&suite.path, None, "names no grammar; give one with -g").into())
        }
        None => Grammar::load(&suite.grammar).map_err(|fault| RunError::Grammar(Box::new(fault))),
    }
}

/// A misspelt start would let every bad item pass.
fn check_starts(suite: &Suite, grammar: &Grammar, settings: &Settings) -> Result<(), SuiteError> {
    suite.items.iter().try_for_each(|item| {
        let start = item.case.start.as_ref().or(settings.options.start.as_ref());
        let checked = start.map_or(Ok(()), |start| grammar.check_start(start));
        checked.map_err(|fault| SuiteError::new(&suite.path, item.case.line, fault))
    })
}

fn items<'a>(suites: &[&'a Suite]) -> Vec<&'a Item> {
    suites.iter().flat_map(|suite| &suite.items).collect()
}

fn parse(suites: &[&Suite], grammar: &Grammar, settings: &Settings, progress: Progress<'_>, run: &mut Run) {
    let (items, earlier, mut usage) = (items(suites), run.items.len(), Usage::default());
    let prepare = || Checker::new(grammar, &settings.options, settings.round_trip);
    batch::run(items.iter().copied(), settings.jobs, prepare, Checker::check, |(outcome, used), _| {
        progress(&outcome.case.suite, run.items.len() + 1 - earlier, items.len());
        run.items.push(outcome);
        usage.add(used);
        let is_interrupted = settings.options.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed));
        if is_interrupted && run.items.len() - earlier < items.len() {
            run.notes.push(format!("Interrupted after {} of {} items.", run.items.len() - earlier, items.len()));
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    });
    if settings.options.max > 0 {
        run.unused.extend(usage.unused(grammar));
    }
}

fn translate(suites: &[&Suite], settings: &Settings, progress: Progress<'_>, run: &mut Run) -> Result<(), RunError> {
    let items = items(suites);
    let sentences: Vec<&str> = items.iter().map(|item| item.case.sentence.as_str()).collect();
    run.translations.extend(items.iter().map(|item| Scored {
        case: item.case.clone(),
        expected: item.right.iter().map(ToString::to_string).collect(),
        answers: Vec::new(),
    }));
    let own = [System::own()];
    for System { name, kind } in if settings.systems.is_empty() { &own[..] } else { &settings.systems } {
        let progress = |done| progress(name, done, items.len());
        let replies = match kind {
            Kind::Own => own::translations(suites, settings, &progress)?,
            Kind::Outputs(path) => system::outputs(path, &sentences)?,
            Kind::Command(command) => {
                let program = Program { command, timeout: settings.options.timeout, progress: &progress };
                let (replies, remark) = program.translate(&sentences);
                run.notes.extend(remark.map(|why| format!("{name} was started anew for each sentence: {why}")));
                replies
            }
        };
        run.systems.push(name.clone());
        for ((scored, item), reply) in run.translations.iter_mut().zip(&items).zip(replies) {
            scored.answers.push(system::score(item, reply));
        }
    }
    Ok(())
}
