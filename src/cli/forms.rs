//! `ambigram forms`: the paradigm of a lemma.

use super::answer::{self, Answer};
use super::options::{BatchArgs, GrammarArgs};
use super::{Outcome, terminal, words};
use crate::render;

const EXAMPLES: &str = "\
Examples:
  ambigram forms -g de sehen
  ambigram forms -g fr --json < lemmas.txt";

/// Show all the forms of a lemma, as a table
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Headwords [default: one a line from standard input]
    #[arg(value_name = "LEMMA")]
    inputs: Vec<String>,
    #[command(flatten)]
    grammar: GrammarArgs,
    #[command(flatten)]
    batch: BatchArgs,
}

pub(crate) fn run(args: Args) -> Outcome {
    let (grammar, style) = (args.grammar.load()?, terminal::style());
    let work = |(): &mut (), input: &str| {
        let forms = grammar.forms(input);
        let status = words::status(input, !forms.is_empty());
        let mut answer = Answer::new(&status);
        if args.batch.json {
            answer.output = words::record(&grammar, input, &status, "forms", &forms).finish();
        } else if answer.found {
            answer.line(&render::paradigms(&grammar, &forms, style));
            answer.line("");
        } else if let Some(hint) = render::no_paradigm(&grammar, input) {
            answer.notes.push(hint);
        } else {
            answer.complain(input, &status, "no word");
        }
        answer
    };
    answer::each(&args.inputs, &args.batch, &grammar, || (), work)
}
