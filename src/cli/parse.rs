//! `ambigram parse`: the readings of a sentence.

use std::num::NonZeroUsize;

use serde::Serialize;

use super::answer::{self, Answer};
use super::json::Record;
use super::options::CommonArgs;
use super::{Outcome, terminal};
use crate::render::{self, Picture, Style};
use crate::{Options, Parse, Parser, Reading, Status};

const EXAMPLES: &str = "\
Examples:
  ambigram parse -g en \"The owl sees a mouse.\"
  ambigram parse -g de --start np --show tree \"die kleine Eule\"
  ambigram parse -g grammar.fcfg --count --stats < sentences.txt
  ambigram parse -g fr --format svg \"Le chat dort.\" > tree.svg";

/// Give the readings of a sentence, cheapest first
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Sentences, each in quotes [default: one a line from standard input]
    #[arg(value_name = "SENTENCE")]
    inputs: Vec<String>,
    #[command(flatten)]
    common: CommonArgs,
    /// Give only the number of readings
    #[arg(long)]
    count: bool,
    /// What to show of each reading; `meaning` alone gives lines that `generate` reads
    #[arg(long, value_name = "PARTS", value_delimiter = ',', default_value = "tree,structure,meaning")]
    show: Vec<Part>,
    /// Draw one reading for a document: its tree, or the first part that --show names
    #[arg(long, conflicts_with_all = ["json", "count"])]
    format: Option<Picture>,
    /// The reading to draw
    #[arg(long, value_name = "N", default_value = "1", requires = "format")]
    reading: NonZeroUsize,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Part {
    Tree,
    Structure,
    Meaning,
}

pub(crate) fn run(args: Args) -> Outcome {
    let (grammar, options) = args.common.load()?;
    let options = Options { max: if args.count { 0 } else { options.max }, ..options };
    let style = terminal::style();
    let work = |parser: &mut Parser, input: &str| {
        let mut parse = parser.parse(input, &options);
        if let Some(format) = args.format {
            return picture(input, &mut parse, args.reading.get(), args.show.first(), format);
        }
        let readings: Vec<Reading> =
            if options.max == 0 { Vec::new() } else { parse.readings().take(options.max).collect() };
        let mut answer = Answer::new(&parse.status);
        if args.common.batch.json {
            answer.output = json(input, &parse, &readings, options.stats);
        } else if args.count {
            count(&mut answer, input, &parse);
        } else if args.show == [Part::Meaning] {
            readings.iter().for_each(|reading| answer.line(&reading.semantics.to_string()));
            answer.complain(input, &parse.status, NO_READING);
        } else {
            text(&mut answer, input, &parse, &readings, &args.show, style);
        }
        answer.stats = options.stats.then(|| Box::new(parse.stats.clone()));
        answer
    };
    answer::each(&args.inputs, &args.common.batch, &grammar, || Parser::new(&grammar), work)
}

const NO_READING: &str = "no reading; `ambigram why` gives the reason";

fn picture(input: &str, parse: &mut Parse<'_>, number: usize, part: Option<&Part>, format: Picture) -> Answer {
    let reading = parse.reading(number - 1);
    let mut answer = Answer { found: reading.is_some(), ..Answer::default() };
    match (reading, part) {
        (Some(reading), Some(Part::Structure)) => answer.line(format.matrix(&reading.structure).trim_end()),
        (Some(reading), Some(Part::Meaning)) => answer.line(format.matrix(&reading.semantics).trim_end()),
        (Some(reading), _) => answer.line(format.tree(&reading.tree).trim_end()),
        (None, _) if parse.status == Status::Ok => {
            answer.notes.push(format!("\"{input}\": there is no reading {number} of {}", parse.total()));
        }
        (None, _) => answer.complain(input, &parse.status, NO_READING),
    }
    answer
}

fn count(answer: &mut Answer, input: &str, parse: &Parse<'_>) {
    answer.line(&parse.count.to_string());
    match parse.status {
        Status::None => {}
        Status::Ok if !parse.exact => answer.notes.push(format!("\"{input}\": the count is a lower bound")),
        _ => answer.complain(input, &parse.status, NO_READING),
    }
}

fn text(answer: &mut Answer, input: &str, parse: &Parse<'_>, readings: &[Reading], parts: &[Part], style: Style) {
    let total = parse.total();
    for (reading, number) in readings.iter().zip(1..) {
        let cost = if reading.cost > 0 { format!(", cost {}", reading.cost) } else { String::new() };
        answer.line(&style.bold(&format!("{input}: reading {number} of {total}{cost}")));
        for part in parts {
            answer.line(&match part {
                Part::Tree => render::tree(&reading.tree, style),
                Part::Structure => render::matrix(&reading.structure, style),
                Part::Meaning => style.wrap(&format!("meaning: {}", reading.semantics), 2),
            });
        }
        reading.waiting.iter().for_each(|constraint| answer.line(&format!("still waiting: {constraint}")));
        answer.line("");
    }
    if answer.found && readings.is_empty() {
        answer.line(&format!("{input}: {total} readings"));
    }
    answer.complain(input, &parse.status, NO_READING);
}

#[derive(Serialize)]
struct Listed<'a> {
    tree: String,
    structure: String,
    semantics: String,
    cost: u32,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    waiting: &'a [String],
}

fn json(input: &str, parse: &Parse<'_>, readings: &[Reading], stats: bool) -> Vec<u8> {
    let results = readings.iter().map(|reading| Listed {
        tree: reading.tree.to_string(),
        structure: reading.structure.to_string(),
        semantics: reading.semantics.to_string(),
        cost: reading.cost,
        waiting: &reading.waiting,
    });
    let mut record = Record::new(input, &parse.status);
    record.integer("readings", &parse.count).field("exact", &parse.exact);
    record.field("results", &results.collect::<Vec<_>>());
    if stats {
        record.stats(&parse.stats);
    }
    record.finish()
}
