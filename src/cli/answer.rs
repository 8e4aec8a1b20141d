//! Runs a subcommand's work over its inputs, and writes the answers as they fall due.

use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use super::input::Inputs;
use super::options::BatchArgs;
use super::{Failure, Outcome, terminal};
use crate::{Grammar, Stats, Status, batch, render};

/// While input keeps coming, answers are written together, at about this interval.
const FLUSH_INTERVAL: Duration = Duration::from_millis(20);

/// What is said about one input.
#[derive(Default)]
pub(crate) struct Answer {
    /// Whole lines for standard output.
    pub(crate) output: Vec<u8>,
    /// Lines for standard error, shown after the output.
    pub(crate) notes: Vec<String>,
    pub(crate) found: bool,
    /// The work done, if it is to be reported.
    pub(crate) stats: Option<Box<Stats>>,
}

impl Answer {
    pub(crate) fn new(status: &Status) -> Answer {
        Answer { found: matches!(status, Status::Ok), ..Answer::default() }
    }

    pub(crate) fn line(&mut self, line: &str) {
        self.output.extend_from_slice(line.as_bytes());
        self.output.push(b'\n');
    }

    /// Notes why there is no result, if there is none. `nothing` is what to say when the search simply found none.
    pub(crate) fn complain(&mut self, input: &str, status: &Status, nothing: &str) {
        let reason = match status {
            Status::Ok => return,
            Status::None => nothing.to_owned(),
            Status::UnknownWords(words) if words.len() == 1 => format!("unknown word: {}", words.join(", ")),
            Status::UnknownWords(words) => format!("unknown words: {}", words.join(", ")),
            Status::Limit(message) | Status::Error(message) => message.clone(),
        };
        self.notes.push(format!("\"{input}\": {reason}"));
    }
}

/// Answers each argument, or each line of standard input. Each thread has a state of its own, from `prepare`.
/// The answers' statistics are summed and shown at the end, with the rule names of `grammar`.
pub(crate) fn each<S>(
    arguments: &[String],
    args: &BatchArgs,
    grammar: &Grammar,
    prepare: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, &str) -> Answer + Sync,
) -> Outcome {
    let mut inputs = Inputs::new(arguments);
    let mut printer = Printer::new();
    let mut fault = None;
    let deliver = |answer: Answer, idle: bool| match printer.print(answer, idle) {
        Ok(()) => ControlFlow::Continue(()),
        Err(error) => {
            fault = Some(Failure::from(error));
            ControlFlow::Break(())
        }
    };
    // The process ends with the batch, so the workers' caches are left for the system to free.
    let prepare = || ManuallyDrop::new(prepare());
    batch::run(&mut inputs, args.jobs, prepare, |state, input| work(state, &input), deliver);
    if let Some(fault) = fault {
        return Err(fault);
    }
    printer.finish(grammar, inputs.error)
}

pub(super) struct Printer {
    out: BufWriter<io::Stdout>,
    flushed: Instant,
    all_found: bool,
    stats: Option<Stats>,
}

impl Printer {
    pub(super) fn new() -> Printer {
        let out = BufWriter::with_capacity(64 << 10, io::stdout());
        Printer { out, flushed: Instant::now(), all_found: true, stats: None }
    }

    /// Ends a run, whose input may have been cut short by an error.
    pub(super) fn finish(mut self, grammar: &Grammar, error: Option<io::Error>) -> Outcome {
        self.out.flush()?;
        if let Some(stats) = &self.stats {
            terminal::note(&render::stats(grammar, stats));
        }
        match error {
            Some(error) => Err(Failure::new(format_args!("cannot read standard input: {error}"))),
            None => Ok(self.all_found),
        }
    }

    pub(super) fn print(&mut self, answer: Answer, idle: bool) -> io::Result<()> {
        self.all_found &= answer.found;
        if let Some(stats) = &answer.stats {
            self.stats.get_or_insert_default().add(stats);
        }
        self.out.write_all(&answer.output)?;
        if idle || !answer.notes.is_empty() || self.flushed.elapsed() > FLUSH_INTERVAL {
            self.out.flush()?;
            self.flushed = Instant::now();
        }
        answer.notes.iter().for_each(|note| terminal::note(note));
        Ok(())
    }
}
