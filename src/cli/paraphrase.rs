//! `ambigram paraphrase`: the sentences that mean what a sentence means.

use super::options::{CommonArgs, WordingArgs};
use super::{Outcome, answer, sentences};
use crate::Generator;

const EXAMPLES: &str = "\
Examples:
  ambigram paraphrase -g en \"The owl sees a mouse.\"
  ambigram paraphrase -g de --max 100 --json < sentences.txt";

/// Parse a sentence, and generate from the meaning of every reading
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Sentences, each in quotes [default: one a line from standard input]
    #[arg(value_name = "SENTENCE")]
    inputs: Vec<String>,
    #[command(flatten)]
    common: CommonArgs,
    #[command(flatten)]
    wording: WordingArgs,
}

pub(crate) fn run(args: Args) -> Outcome {
    let (grammar, options) = args.common.load()?;
    let (options, json) = (args.wording.apply(options), args.common.batch.json);
    let work = |generator: &mut Generator, input: &str| {
        sentences::answer(input, generator.paraphrase(input, &options), &options, json)
    };
    answer::each(&args.inputs, &args.common.batch, &grammar, || Generator::new(&grammar), work)
}
