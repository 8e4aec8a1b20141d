//! `ambigram lookup`: the fully expanded entries of a word form.

use super::answer::{self, Answer};
use super::options::{BatchArgs, GrammarArgs};
use super::{Outcome, terminal, words};
use crate::render;

const EXAMPLES: &str = "\
Examples:
  ambigram lookup -g en mice
  ambigram lookup -g de -g my-words.ud --json < words.txt";

/// Show the fully expanded entries of a word form, and where each comes from
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Word forms [default: one a line from standard input]
    #[arg(value_name = "WORD")]
    inputs: Vec<String>,
    #[command(flatten)]
    grammar: GrammarArgs,
    /// Entries to list for each word [default: all]
    #[arg(long, value_name = "N")]
    max: Option<usize>,
    #[command(flatten)]
    batch: BatchArgs,
}

pub(crate) fn run(args: Args) -> Outcome {
    let (grammar, style) = (args.grammar.load()?, terminal::style());
    let work = |(): &mut (), input: &str| {
        let (entries, rules) = (grammar.lookup(input), grammar.rules_quoting(input));
        let shown = &entries[..entries.len().min(args.max.unwrap_or(usize::MAX))];
        let status = words::status(input, !entries.is_empty() || !rules.is_empty());
        let rules: Vec<String> = rules.into_iter().map(|span| grammar.sources().locate(span).to_string()).collect();
        let mut answer = Answer::new(&status);
        if args.batch.json {
            let mut record = words::record(&grammar, input, &status, "entries", shown);
            record.field("rules", &rules).field("more", &(shown.len() < entries.len()));
            answer.output = record.finish();
            return answer;
        }
        if !shown.is_empty() {
            answer.line(&render::entries(&grammar, shown, style));
            answer.line("");
        }
        if let Some(quotations) = render::quotations(&grammar, input, style) {
            answer.line(&quotations);
        }
        answer
            .notes
            .extend((shown.len() < entries.len()).then(|| format!("\"{input}\": {} entries in all", entries.len())));
        answer.complain(input, &status, "no word");
        answer
    };
    answer::each(&args.inputs, &args.batch, &grammar, || (), work)
}
