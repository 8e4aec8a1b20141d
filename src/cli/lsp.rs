//! `ambigram lsp`: the language server.

use std::path::PathBuf;

use super::Outcome;

const EXAMPLES: &str = "\
Examples:
  ambigram lsp
  ambigram lsp -g de

An editor starts it, and speaks to it on standard input and output.";

/// Run the language server for an editor
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The grammar that the open files belong to or add to; may be repeated [default: found from each file]
    #[arg(short, long = "grammar", value_name = "GRAMMAR")]
    grammars: Vec<PathBuf>,
    /// Some editors pass this. There is no other transport.
    #[arg(long, hide = true)]
    stdio: bool,
}

pub(crate) fn run(args: Args) -> Outcome {
    Ok(crate::lsp::serve(args.grammars)?)
}
