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
    #[arg(
        long,
        value_name = "PARTS",
        value_delimiter = ',',
        default_value = "tree,derivation,structure,meaning,logic"
    )]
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
    /// Which elementary trees were put where
    Derivation,
    Structure,
    Meaning,
    /// The meaning from an NLTK grammar, beta-reduced
    Logic,
}

pub(crate) fn run(args: Args) -> Outcome {
    let (grammar, options) = args.common.load()?;
    let options = Options { max: if args.count { 0 } else { options.max }, ..options };
    let style = terminal::style();
    let is_nltk = grammar.document().nltk;
    let logic = |reading: &Reading| is_nltk.then(|| render::logic(&reading.semantics)).flatten();
    let work = |parser: &mut Parser, input: &str| {
        let mut parse = parser.parse(input, &options);
        if let Some(format) = args.format {
            return picture(input, &mut parse, args.reading.get(), args.show.first(), format);
        }
        let readings: Vec<Reading> =
            if options.max == 0 { Vec::new() } else { parse.readings().take(options.max).collect() };
        let mut answer = Answer::new(&parse.status);
        if args.common.batch.json {
            answer.output = json(input, &parse, &readings, &logic, options.stats);
        } else if args.count {
            count(&mut answer, input, &parse);
        } else if let [part @ (Part::Meaning | Part::Logic)] = args.show[..] {
            for reading in &readings {
                let logic = (part == Part::Logic).then(|| logic(reading)).flatten();
                answer.line(&logic.unwrap_or_else(|| reading.semantics.to_string()));
            }
            answer.complain(input, &parse.status, NO_READING);
        } else {
            text(&mut answer, input, &parse, &readings, (&args.show, &logic), style);
        }
        answer.stats = options.stats.then(|| Box::new(parse.stats.clone()));
        answer
    };
    answer::each(&args.inputs, &args.common.batch, &grammar, || Parser::new(&grammar), work)
}

/// The text of a reading's logic, if it has any.
type Logic<'a> = &'a dyn Fn(&Reading) -> Option<String>;

const NO_READING: &str = "no reading; `ambigram why` gives the reason";

fn picture(input: &str, parse: &mut Parse<'_>, number: usize, part: Option<&Part>, format: Picture) -> Answer {
    let reading = parse.reading(number - 1);
    let mut answer = Answer { found: reading.is_some(), ..Answer::default() };
    match (reading, part) {
        (Some(reading), Some(Part::Structure)) => answer.line(format.matrix(&reading.structure).trim_end()),
        (Some(reading), Some(Part::Meaning)) => answer.line(format.matrix(&reading.semantics).trim_end()),
        (Some(Reading { derivation: Some(tree), .. }), Some(Part::Derivation)) => {
            answer.line(format.tree(&tree).trim_end());
        }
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

fn text(
    answer: &mut Answer,
    input: &str,
    parse: &Parse<'_>,
    readings: &[Reading],
    (parts, logic): (&[Part], Logic<'_>),
    style: Style,
) {
    let total = parse.total();
    for (reading, number) in readings.iter().zip(1..) {
        let cost = if reading.cost > 0 { format!(", cost {}", reading.cost) } else { String::new() };
        answer.line(&style.bold(&format!("{input}: reading {number} of {total}{cost}")));
        for part in parts {
            let shown = match part {
                Part::Tree => Some(render::tree(&reading.tree, style)),
                Part::Derivation => {
                    reading.derivation.as_ref().map(|tree| style.wrap(&format!("derivation: {tree}"), 2))
                }
                Part::Structure => Some(render::matrix(&reading.structure, style)),
                Part::Meaning => Some(style.wrap(&format!("meaning: {}", reading.semantics), 2)),
                Part::Logic => logic(reading).map(|logic| style.wrap(&format!("logic: {logic}"), 2)),
            };
            shown.inspect(|text| answer.line(text));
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
    #[serde(skip_serializing_if = "Option::is_none")]
    derivation: Option<String>,
    structure: String,
    semantics: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    logic: Option<String>,
    cost: u32,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    waiting: &'a [String],
}

fn json(input: &str, parse: &Parse<'_>, readings: &[Reading], logic: Logic<'_>, stats: bool) -> Vec<u8> {
    let results = readings.iter().map(|reading| Listed {
        tree: reading.tree.to_string(),
        structure: reading.structure.to_string(),
        semantics: reading.semantics.to_string(),
        derivation: reading.derivation.as_ref().map(ToString::to_string),
        logic: logic(reading),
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
