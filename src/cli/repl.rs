//! `ambigram repl`, which is also what `ambigram` alone runs.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use super::input::Inputs;
use super::options::{GrammarArgs, SearchArgs};
use super::{Failure, Outcome};
use crate::repl::{self, Session};
use crate::{Options, TransferFiles};

const EXAMPLES: &str = "\
Examples:
  ambigram -g my-grammar/                   reloads the files whenever they are saved
  ambigram repl -g de < script.txt          runs the lines of a script as if they were typed";

/// Work with a grammar interactively (the default)
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// A .ud file, a folder of them, an NLTK .fcfg or .cfg file, or a bundled name; may be repeated
    #[arg(short, long = "grammar", value_name = "GRAMMAR", default_value = "en")]
    grammars: Vec<PathBuf>,
    /// Results to list
    #[arg(long, value_name = "N", default_value_t = Options::default().max)]
    max: usize,
    #[command(flatten)]
    search: SearchArgs,
    /// For :translate, the grammar's name in `# Transfer` headers [default: the first name after -g]
    #[arg(long, value_name = "LANGUAGE")]
    from: Option<String>,
    /// For :translate, the grammar to generate with; may be repeated [default: the language named there]
    #[arg(long, value_name = "GRAMMAR")]
    target_grammar: Vec<PathBuf>,
    /// For :translate, transfer rules; may be repeated [default: transfer]
    #[arg(short, long, value_name = "RULES")]
    transfer: Vec<PathBuf>,
}

pub(crate) fn run(args: Args) -> Outcome {
    let grammar = GrammarArgs { grammars: args.grammars.clone() }.load()?;
    let options = Options { max: args.max.max(1), ..args.search.options(&grammar)? };
    let mut session = Session::new(args.grammars, grammar, options);
    session.language = args.from;
    session.translator = TransferFiles { source: Vec::new(), target: args.target_grammar, rules: args.transfer };
    if io::stdin().is_terminal() {
        return repl::converse(&mut session).map(|()| true).map_err(Failure::new);
    }
    let mut lines = Inputs::new(&[]);
    let all_went_well = repl::script(&mut session, &mut lines)?;
    lines.error.map_or(Ok(all_went_well), |error| Err(error.into()))
}
