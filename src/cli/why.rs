//! `ambigram why`: what keeps a sentence from parsing, or a meaning from being said.

use std::path::PathBuf;

use serde_json::{Value, json};

use super::answer::{self, Answer};
use super::json::Record;
use super::options::{BatchArgs, GrammarArgs, SearchArgs, WordingArgs};
use super::translate::FileArgs;
use super::{Outcome, terminal};
use crate::explain::{self, Point};
use crate::render::{self, Style};
use crate::{Options, Sources, Status, Transfer, Translator};

const EXAMPLES: &str = "\
Examples:
  ambigram why -g en \"The owl see a mouse.\"              the clash that blocks it
  ambigram why -g en \"She saw the owl in the barn.\"      how its readings differ
  ambigram why -g grammar.ud \"[rel: hoot, agent: bat]\"   why no sentence says it
  ambigram why --from de --to en \"Es regnet.\"            how it is translated, or which stage fails";

/// Explain a failure to parse or to generate, an ambiguity, or a limit
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Sentences or meanings, each in quotes [default: one a line from standard input]
    #[arg(value_name = "INPUT")]
    inputs: Vec<String>,
    /// A .ud file, a folder of them, an NLTK .fcfg or .cfg file, or a bundled name such as en; may be repeated
    #[arg(short, long = "grammar", value_name = "GRAMMAR", required_unless_present = "from")]
    grammars: Vec<PathBuf>,
    /// Take every input as a meaning, even a bare atom
    #[arg(long)]
    meaning: bool,
    /// Readings to compare
    #[arg(long, value_name = "N", default_value_t = 4)]
    max: usize,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    wording: WordingArgs,
    #[command(flatten)]
    batch: BatchArgs,
    /// Explain a translation from this language, in place of -g
    #[arg(long, value_name = "LANGUAGE", requires = "to", conflicts_with_all = ["grammars", "meaning"])]
    from: Option<String>,
    /// The language to translate into
    #[arg(long, value_name = "LANGUAGE", requires = "from")]
    to: Option<String>,
    #[command(flatten)]
    files: FileArgs,
}

pub(crate) fn run(args: Args) -> Outcome {
    if let (Some(from), Some(to)) = (&args.from, &args.to) {
        return translations(&args.files.load(from, to)?, &args);
    }
    let grammar = GrammarArgs { grammars: args.grammars.clone() }.load()?;
    let options = args.wording.clone().apply(Options { max: args.max, ..args.search.options(&grammar)? });
    let style = args.style();
    let work = |_: &mut (), input: &str| {
        let why = explain::input(&grammar, input, args.meaning, &options);
        let points = why.points.iter().map(|point| json(grammar.sources(), point)).collect();
        args.answer(input, &why.status, render::explanation(&grammar, &why.points, style), points)
    };
    answer::each(&args.inputs, &args.batch, &grammar, || (), work)
}

fn translations(transfer: &Transfer, args: &Args) -> Outcome {
    let options = args.wording.clone().apply(Options { max: 1, ..args.search.options(transfer.source())? });
    let style = args.style();
    let work = |translator: &mut Translator, input: &str| {
        let translation = translator.translate(input, &options);
        let stages = explain::translation(transfer, input, &translation, &options);
        let points = stages
            .iter()
            .flat_map(|(stage, points)| points.iter().map(|point| json(transfer.sources_of(*stage), point)));
        args.answer(input, &translation.status, render::explained_stages(transfer, &stages, style), points.collect())
    };
    answer::each(&args.inputs, &args.batch, transfer.source(), || Translator::new(transfer), work)
}

impl Args {
    fn style(&self) -> Style {
        if self.batch.json { Style { width: usize::MAX, colour: false } } else { terminal::style() }
    }

    fn answer(&self, input: &str, status: &Status, text: String, points: Vec<Value>) -> Answer {
        let mut answer = Answer::new(status);
        if self.batch.json {
            let mut record = Record::new(input, status);
            record.field("explanation", &text).field("points", &points);
            answer.output = record.finish();
        } else {
            answer.line(&if self.inputs.len() == 1 { text } else { format!("> {input}\n{text}\n") });
        }
        answer
    }
}

fn json(sources: &Sources, point: &Point) -> Value {
    let places = point.sources.iter().map(|&span| sources.locate(span));
    let places: Vec<Value> = places.map(|at| json!({"file": at.file, "line": at.line, "column": at.column})).collect();
    json!({"depth": point.depth, "text": point.text, "sources": places})
}
