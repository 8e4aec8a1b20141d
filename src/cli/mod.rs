//! The command line. Each subcommand has a file, with its `Args` and a `run` over them.

mod answer;
mod forms;
mod generate;
mod input;
mod json;
mod lookup;
mod new;
mod options;
mod paraphrase;
mod parse;
mod sentences;
pub(crate) mod terminal;
mod test;
mod translate;
mod words;

use std::process::ExitCode;
use std::thread;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  ambigram parse -g en \"The owl sees a mouse.\"
  ambigram paraphrase -g de \"Die Eule sieht eine Maus.\"
  ambigram parse -g my-grammar/ --count < sentences.txt

Exit status: 0 if every input had a result, 1 if not, 2 for a wrong call or a grammar that does not load.";

/// One unification grammar that parses, generates and translates.
#[derive(Parser)]
#[command(name = "ambigram", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Parse(parse::Args),
    Generate(generate::Args),
    Paraphrase(paraphrase::Args),
    Lookup(lookup::Args),
    Forms(forms::Args),
    New(new::Args),
    Test(test::Args),
    Translate(translate::Args),
}

impl Command {
    fn run(self) -> Outcome {
        match self {
            Command::Parse(args) => parse::run(args),
            Command::Generate(args) => generate::run(args),
            Command::Paraphrase(args) => paraphrase::run(args),
            Command::Lookup(args) => lookup::run(args),
            Command::Forms(args) => forms::run(args),
            Command::New(args) => new::run(args),
            Command::Test(args) => test::run(args),
            Command::Translate(args) => translate::run(args),
        }
    }
}

/// Whether every input had a result, or why the command could not run.
pub(crate) type Outcome = Result<bool, Failure>;

/// What ends a run with status 2: the text for standard error.
#[derive(Debug)]
pub(crate) struct Failure(pub(crate) String);

impl Failure {
    pub(crate) fn new(message: impl std::fmt::Display) -> Failure {
        Failure(format!("error: {message}"))
    }
}

impl From<std::io::Error> for Failure {
    fn from(error: std::io::Error) -> Failure {
        terminal::leave_if_closed(&error);
        Failure::new(error)
    }
}

/// Runs the command that the process was called with.
pub fn main() -> ExitCode {
    let command = Cli::parse().command;
    let thread = thread::Builder::new().stack_size(crate::batch::STACK).spawn(|| command.run());
    match thread.map_err(Failure::new).and_then(|thread| thread.join().map_err(|_| Failure::new("internal fault"))?) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(Failure(message)) => {
            terminal::note(&message);
            ExitCode::from(2)
        }
    }
}
