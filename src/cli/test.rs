//! `ambigram test`: runs suites on a grammar or on translation systems, and reports.

mod judge;
mod watch;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::options::{GrammarArgs, SearchArgs};
use super::translate::FileArgs;
use super::{Failure, Outcome, terminal};
use crate::Options;
use crate::suite::report::{Layout, Report};
use crate::suite::{self, Kind, Run, RunError, Settings, Suite, SuiteError, System};

const EXAMPLES: &str = "\
Examples:
  ambigram test suite.yaml -g my-grammar/ --watch
  ambigram test suites/ --save before.json
  ambigram test suites/ --baseline before.json -o report.html
  ambigram test de-en.yaml --own --system 'other=python translate.py' --judge

Exit status: 0 if every item went as expected (with --baseline: if none newly fails), 1 if not, 2 for a wrong call.";

/// Run test suites and report what a grammar, or a translation system, covers
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// YAML, text, CSV, TSV or DFKI JSON files, skeletons of incr tsdb(), or folders of these
    #[arg(value_name = "SUITE", required = true)]
    suites: Vec<PathBuf>,
    /// A grammar to use in place of the one that each suite names; may be repeated
    #[arg(short, long = "grammar", value_name = "GRAMMAR")]
    grammars: Vec<PathBuf>,
    /// The columns of a table that has no header, with - for one to pass over
    #[arg(long, value_name = "NAMES", value_delimiter = ',', allow_hyphen_values = true)]
    columns: Vec<String>,
    /// Only print the sentences, one a line
    #[arg(long)]
    list: bool,
    /// Try the round trip of every good item
    #[arg(long)]
    round_trip: bool,
    /// Only parse: leave out round trips and paraphrases
    #[arg(long, conflicts_with = "round_trip")]
    parse_only: bool,
    /// Readings of each item whose meanings and rules are recorded
    #[arg(long, value_name = "N", default_value_t = 20)]
    max: usize,
    #[command(flatten)]
    search: SearchArgs,
    /// Threads to use [default: one for each core]
    #[arg(short, long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    jobs: usize,
    /// Save the run, to compare later ones with
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Show what changed since a saved run
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Run again whenever a suite or its grammar is saved, and show what changed
    #[arg(long, conflicts_with_all = ["save", "output", "format", "json", "judge", "list"])]
    watch: bool,
    #[command(flatten, next_help_heading = "Report")]
    report: ReportArgs,
    #[command(flatten, next_help_heading = "Translation")]
    translation: TranslationArgs,
}

#[derive(clap::Args)]
struct ReportArgs {
    /// The form of the report [default: by the ending of --output, else text]
    #[arg(long, value_name = "FORMAT")]
    format: Option<Format>,
    /// Short for --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// Write the report to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Levels of phenomena to show in the text report [default: all]
    #[arg(long, value_name = "N")]
    depth: Option<usize>,
    /// List the known gaps
    #[arg(long)]
    gaps: bool,
    /// List the rules, abstractions and entries that no item used
    #[arg(long)]
    unused: bool,
}

#[derive(clap::Args)]
struct TranslationArgs {
    /// The language to translate from, in place of the suite's
    #[arg(long, value_name = "LANGUAGE")]
    from: Option<String>,
    /// The language to translate into, in place of the suite's
    #[arg(long, value_name = "LANGUAGE")]
    to: Option<String>,
    /// Score a shell command that reads a line and writes a line; may be repeated
    #[arg(long, value_name = "[NAME=]COMMAND")]
    system: Vec<String>,
    /// Score a file of translations; may be repeated
    #[arg(long, value_name = "[NAME=]FILE")]
    outputs: Vec<String>,
    /// Score ambigram's own translator beside the others
    #[arg(long)]
    own: bool,
    #[command(flatten)]
    files: FileArgs,
    /// Ask about each undecided translation, and keep the answers for later runs
    #[arg(long)]
    judge: bool,
    /// Where those answers are kept [default: NAME.judgements beside each suite]
    #[arg(long, value_name = "FILE")]
    judgements: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    /// A row for each item
    Csv,
    /// A row for each phenomenon
    SummaryCsv,
    Junit,
    Html,
}

impl From<SuiteError> for Failure {
    fn from(error: SuiteError) -> Failure {
        Failure::new(error)
    }
}

impl From<RunError> for Failure {
    fn from(error: RunError) -> Failure {
        match error {
            RunError::Suite(error) => error.into(),
            RunError::Grammar(error) => (*error).into(),
        }
    }
}

pub(crate) fn run(args: Args) -> Outcome {
    let baseline = args.baseline.as_deref().map(Run::read).transpose()?;
    if args.watch {
        return watch::watch(&args, baseline);
    }
    let suites = args.load()?;
    if args.list {
        let items = suites.iter().flat_map(|suite| &suite.items);
        print(&items.map(|item| format!("{}\n", item.case.sentence)).collect::<String>())?;
        return Ok(true);
    }
    for path in args.save.iter().chain(&args.report.output) {
        if suites.iter().any(|suite| suite.path.canonicalize().ok() == path.canonicalize().ok()) {
            return Err(SuiteError::new(path, None, "is one of the suites, and would be overwritten").into());
        }
    }
    let settings = args.settings()?;
    let mut run = measure(&suites, &settings)?;
    if args.translation.judge {
        judge::ask(&suites, &settings, &mut run)?;
    }
    let comparison = baseline.map(|baseline| suite::compare(&baseline, &run));
    let report = Report::new(&run, comparison.as_ref());
    let saved = args.save.as_deref().map(|path| run.save(path));
    args.report.write(&report)?;
    saved.transpose()?;
    Ok(report.passes())
}

impl Args {
    fn load(&self) -> Result<Vec<Suite>, Failure> {
        let suites = suite::load(&self.suites, &self.columns)?;
        let warnings = suites.iter().flat_map(|suite| &suite.warnings);
        warnings.for_each(|warning| terminal::note(&format!("warning: {warning}")));
        Ok(suites)
    }

    fn settings(&self) -> Result<Settings, Failure> {
        let grammar = match &self.grammars[..] {
            [] => None,
            // `GrammarArgs::load` keeps every grammar until the process ends.
            names if self.watch => Some(crate::Grammar::load(names)?),
            names => Some(GrammarArgs { grammars: names.to_vec() }.load()?),
        };
        let TranslationArgs { from, to, judgements, .. } = &self.translation;
        Ok(Settings {
            grammar,
            from: from.clone(),
            to: to.clone(),
            systems: self.translation.systems(),
            translator: self.translation.files.clone().into(),
            judgements: judgements.clone(),
            options: Options { max: self.max, ..self.search.unchecked() },
            round_trip: (self.round_trip || self.parse_only).then_some(self.round_trip),
            jobs: self.jobs,
        })
    }
}

impl TranslationArgs {
    fn systems(&self) -> Vec<System> {
        let commands = self.system.iter().map(|given| {
            let (name, command) = named(given);
            let program = command.split_whitespace().find(|word| !word.contains('=')).unwrap_or(command);
            System { name: name.unwrap_or_else(|| stem(program)), kind: Kind::Command(command.to_owned()) }
        });
        let files = self.outputs.iter().map(|given| {
            let (name, path) = named(given);
            System { name: name.unwrap_or_else(|| stem(path)), kind: Kind::Outputs(path.into()) }
        });
        let mut systems: Vec<System> = self.own.then(System::own).into_iter().chain(files).chain(commands).collect();
        for index in 1..systems.len() {
            if systems[..index].iter().any(|earlier| earlier.name == systems[index].name) {
                systems[index].name += &format!("-{}", index + 1);
            }
        }
        systems
    }
}

/// Splits off `name=`. Capitals alone, as in `LANG=C`, are a variable for the shell.
fn named(given: &str) -> (Option<String>, &str) {
    let is_name = |name: &str| {
        name.contains(char::is_lowercase) && name.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c))
    };
    let split = given.split_once('=').filter(|(name, _)| is_name(name));
    split.map_or((None, given), |(name, rest)| (Some(name.to_owned()), rest))
}

fn stem(path: &str) -> String {
    Path::new(path).file_stem().map_or(path.into(), |stem| stem.to_string_lossy().into_owned())
}

/// Runs the suites, with a progress bar on a terminal if that takes long.
fn measure(suites: &[Suite], settings: &Settings) -> Result<Run, Failure> {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}, {eta} left").map_err(Failure::new)?;
    let (bar, began) = (ProgressBar::no_length().with_style(style), std::time::Instant::now());
    let run = suite::run(suites, settings, &|name, done, all| {
        if began.elapsed() > Duration::from_millis(500) {
            bar.set_length(all as u64);
            bar.set_position(done as u64);
            bar.set_message(name.to_owned());
        }
    });
    bar.finish_and_clear();
    Ok(run?)
}

impl ReportArgs {
    fn layout(&self) -> Layout {
        let style = terminal::style();
        let usual = Layout::new(style.width, style.colour && self.output.is_none());
        Layout { depth: self.depth.unwrap_or(usual.depth), gaps: self.gaps, unused: self.unused, ..usual }
    }

    fn write(&self, report: &Report<'_>) -> Result<(), Failure> {
        let ending = self.output.as_deref().and_then(Path::extension).unwrap_or_default().to_string_lossy();
        let format = self.format.unwrap_or(match ending.to_lowercase().as_str() {
            _ if self.json => Format::Json,
            "json" => Format::Json,
            "csv" => Format::Csv,
            "xml" => Format::Junit,
            "html" | "htm" => Format::Html,
            _ => Format::Text,
        });
        let text = match format {
            Format::Text => report.text(self.layout()),
            Format::Json => report.json(),
            Format::Csv => report.items_csv(),
            Format::SummaryCsv => report.figures_csv(),
            Format::Junit => report.junit(),
            Format::Html => report.html(),
        };
        let Some(path) = &self.output else { return Ok(print(&text)?) };
        // Without the mark, Excel takes UTF-8 for a legacy code page.
        let mark = if matches!(format, Format::Csv | Format::SummaryCsv) { "\u{feff}" } else { "" };
        suite::write_atomically(path, format!("{mark}{text}").as_bytes())?;
        terminal::note(&report.summary());
        Ok(())
    }
}

fn print(text: &str) -> io::Result<()> {
    let mut output = io::stdout().lock();
    output.write_all(text.as_bytes()).and_then(|()| output.flush())
}
