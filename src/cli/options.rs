//! The options that several subcommands share.

use std::io;
use std::mem;
use std::path::PathBuf;
use std::time::Duration;

use super::{Failure, terminal};
use crate::{Diagnostic, Grammar, LoadError, Options, notation, source::Sources};

#[derive(clap::Args)]
pub(crate) struct GrammarArgs {
    /// A .ud file, a folder of them, an NLTK .fcfg or .cfg file, or a bundled name such as en; may be repeated
    #[arg(short, long = "grammar", value_name = "GRAMMAR", required = true)]
    pub(crate) grammars: Vec<PathBuf>,
}

impl GrammarArgs {
    /// Loads the grammar and shows its warnings.
    pub(crate) fn load(&self) -> Result<Grammar, Failure> {
        let grammar = Grammar::load(&self.grammars)?;
        if !grammar.warnings().is_empty() {
            terminal::note(&drawn(grammar.sources(), grammar.warnings()));
        }
        // One handle is never dropped: the system frees a large grammar far sooner than its destructors would.
        mem::forget(grammar.clone());
        Ok(grammar)
    }
}

impl From<LoadError> for Failure {
    fn from(error: LoadError) -> Failure {
        Failure(drawn(&error.sources, &error.diagnostics))
    }
}

pub(crate) fn drawn(sources: &Sources, diagnostics: &[Diagnostic]) -> String {
    let colour = terminal::has_colour(&io::stderr());
    diagnostics.iter().map(|diagnostic| format!("{}\n", sources.draw(diagnostic, colour).trim_end())).collect()
}

/// How a batch of inputs is run and answered.
#[derive(clap::Args)]
pub(crate) struct BatchArgs {
    /// Print one JSON object on one line for each input
    #[arg(long)]
    pub(crate) json: bool,
    /// Threads to use [default: one for each core]
    #[arg(short, long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    pub(crate) jobs: usize,
}

/// Where a search starts and when it gives up.
#[derive(clap::Args)]
pub(crate) struct SearchArgs {
    /// A start condition or category to use in place of the grammar's own
    #[arg(long, value_name = "NAME")]
    pub(crate) start: Option<String>,
    /// Give up on an input after this long [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,
    /// Give up on an input when its chart has this many edges
    #[arg(long, value_name = "N")]
    pub(crate) max_edges: Option<usize>,
}

impl SearchArgs {
    /// The options, with `--start` not yet checked against a grammar.
    pub(crate) fn unchecked(&self) -> Options {
        let usual = Options::default();
        Options {
            start: self.start.clone(),
            timeout: self.timeout.unwrap_or(usual.timeout),
            max_edges: self.max_edges.unwrap_or(usual.max_edges),
            ..usual
        }
    }

    pub(crate) fn options(&self, grammar: &Grammar) -> Result<Options, Failure> {
        if let Some(start) = &self.start {
            grammar.check_start(start).map_err(Failure::new)?;
        }
        Ok(self.unchecked())
    }
}

/// Longer timeouts are cut to this, so that a deadline can always be computed.
const LONGEST_TIMEOUT: f64 = 1e9;

pub(crate) fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse::<f64>().ok().filter(|&seconds| seconds > 0.0);
    let seconds = seconds.ok_or("expected a number of seconds above 0, such as 2 or 0.5")?;
    Ok(Duration::from_secs_f64(seconds.min(LONGEST_TIMEOUT)))
}

/// What `parse`, `generate` and `paraphrase` all take.
#[derive(clap::Args)]
pub(crate) struct CommonArgs {
    #[command(flatten)]
    pub(crate) grammar: GrammarArgs,
    /// Results to list for each input
    #[arg(long, value_name = "N", default_value_t = Options::default().max)]
    pub(crate) max: usize,
    #[command(flatten)]
    pub(crate) search: SearchArgs,
    #[command(flatten)]
    pub(crate) batch: BatchArgs,
    /// Show where the work went: edges, unifications and the costliest rules
    #[arg(long)]
    pub(crate) stats: bool,
}

impl CommonArgs {
    pub(crate) fn load(&self) -> Result<(Grammar, Options), Failure> {
        let grammar = self.grammar.load()?;
        let options = Options { max: self.max, stats: self.stats, ..self.search.options(&grammar)? };
        Ok((grammar, options))
    }
}

/// The choice among generated sentences.
#[derive(Clone, clap::Args)]
pub(crate) struct WordingArgs {
    /// Keep only sentences whose root passes this check, such as '<* voice> =c passive'; may be repeated
    #[arg(long, value_name = "CHECK", value_parser = check)]
    require: Vec<String>,
    /// Like --require, but preferences are dropped, last first, until a sentence is left
    #[arg(long, value_name = "CHECK", value_parser = check)]
    prefer: Vec<String>,
    /// List the sentences of lowest `cost` first, not the shortest
    #[arg(long)]
    cheapest: bool,
}

impl WordingArgs {
    pub(crate) fn apply(self, options: Options) -> Options {
        Options { require: self.require, prefer: self.prefer, cheapest_first: self.cheapest, ..options }
    }
}

pub(crate) fn check(text: &str) -> Result<String, String> {
    notation::read_constraints(text).map(|_| text.to_owned()).map_err(|fault| fault.message)
}
