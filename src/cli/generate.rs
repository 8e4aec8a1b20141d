//! `ambigram generate`: the sentences of a meaning.

use super::options::{CommonArgs, WordingArgs};
use super::{Outcome, answer, incremental, sentences};
use crate::{Generator, Structure};

const EXAMPLES: &str = "\
Examples:
  ambigram generate -g grammar.ud \"[rel: hoot, agent: owl]\"
  ambigram parse -g en --show meaning \"The owl sees a mouse.\" | ambigram generate -g en
  ambigram generate -g grammar.ud --prefer '<* voice> =c passive' --json < meanings.txt
  ambigram generate -g questions --incremental \"[agent: owls]\" \"[rel: hear]\" \"[patient: 'Kim']\"";

/// Give the sentences that have a meaning, shortest first
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Meanings, as `parse` prints them [default: one a line from standard input]
    #[arg(value_name = "STRUCTURE")]
    inputs: Vec<String>,
    #[command(flatten)]
    common: CommonArgs,
    #[command(flatten)]
    wording: WordingArgs,
    /// Take each input as one more piece of a meaning, and say what can be said so far; a blank line ends the sentence
    #[arg(long)]
    incremental: bool,
}

pub(crate) fn run(args: Args) -> Outcome {
    let (grammar, options) = args.common.load()?;
    let (options, json) = (args.wording.apply(options), args.common.batch.json);
    if args.incremental {
        return incremental::run(&args.inputs, &grammar, &options, json);
    }
    let work = |generator: &mut Generator, input: &str| match input.parse::<Structure>() {
        Ok(meaning) => sentences::answer(input, generator.generate(&meaning, &options), &options, json),
        Err(fault) => sentences::malformed(input, fault.message, json),
    };
    answer::each(&args.inputs, &args.common.batch, &grammar, || Generator::new(&grammar), work)
}
