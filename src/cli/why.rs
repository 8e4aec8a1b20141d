//! `ambigram why`: what keeps a sentence from parsing, or a meaning from being said.

use serde_json::{Value, json};

use super::answer::{self, Answer};
use super::json::Record;
use super::options::{BatchArgs, GrammarArgs, SearchArgs, WordingArgs};
use super::{Outcome, terminal};
use crate::explain::{self, Point};
use crate::render::{self, Style};
use crate::{Grammar, Options};

const EXAMPLES: &str = "\
Examples:
  ambigram why -g en \"The owl see a mouse.\"              the clash that blocks it
  ambigram why -g en \"She saw the owl in the barn.\"      how its readings differ
  ambigram why -g grammar.ud \"[rel: hoot, agent: bat]\"   why no sentence says it";

/// Explain a failure to parse or to generate, an ambiguity, or a limit
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Sentences or meanings, each in quotes [default: one a line from standard input]
    #[arg(value_name = "INPUT")]
    inputs: Vec<String>,
    #[command(flatten)]
    grammar: GrammarArgs,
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
}

pub(crate) fn run(args: Args) -> Outcome {
    let grammar = args.grammar.load()?;
    let options = args.wording.apply(Options { max: args.max, ..args.search.options(&grammar)? });
    let style = terminal::style();
    let work = |_: &mut (), input: &str| {
        let why = explain::input(&grammar, input, args.meaning, &options);
        let mut answer = Answer::new(&why.status);
        if args.batch.json {
            let plain = Style { width: usize::MAX, colour: false };
            let mut record = Record::new(input, &why.status);
            record.field("explanation", &render::explanation(&grammar, &why.points, plain));
            record.field("points", &why.points.iter().map(|point| json(&grammar, point)).collect::<Vec<_>>());
            answer.output = record.finish();
        } else {
            let is_batch = args.inputs.len() != 1;
            let text = render::explanation(&grammar, &why.points, style);
            answer.line(&if is_batch { format!("> {input}\n{text}\n") } else { text });
        }
        answer
    };
    answer::each(&args.inputs, &args.batch, &grammar, || (), work)
}

fn json(grammar: &Grammar, point: &Point) -> Value {
    let places = point.sources.iter().map(|&span| grammar.sources().locate(span));
    let places: Vec<Value> = places.map(|at| json!({"file": at.file, "line": at.line, "column": at.column})).collect();
    json!({"depth": point.depth, "text": point.text, "sources": places})
}
