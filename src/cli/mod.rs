//! The command line. Each subcommand has a file, with its `Args` and a `run` over them.

mod answer;
mod check;
mod completions;
mod forms;
mod generate;
mod incremental;
mod input;
mod json;
mod lookup;
mod lsp;
mod new;
pub(crate) mod options;
mod paraphrase;
mod parse;
mod repl;
mod sentences;
mod serve;
pub(crate) mod terminal;
mod test;
mod translate;
mod why;
mod words;

use std::process::ExitCode;
use std::thread;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  ambigram new owls && ambigram -g owls
  ambigram parse -g en \"The owl sees a mouse.\"
  ambigram paraphrase -g de \"Die Eule sieht eine Maus.\"
  ambigram parse -g my-grammar/ --count < sentences.txt

Exit status: 0 if every input had a result, 1 if not, 2 for a wrong call or a grammar that does not load.";

/// One unification grammar that parses, generates and translates.
#[derive(Parser)]
#[command(name = "ambigram", version, after_help = EXAMPLES, args_conflicts_with_subcommands = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten, next_help_heading = "Options with no command")]
    repl: repl::Args,
}

#[derive(Subcommand)]
enum Command {
    Repl(repl::Args),
    Parse(parse::Args),
    Generate(generate::Args),
    Paraphrase(paraphrase::Args),
    Why(why::Args),
    Check(check::Args),
    Lookup(lookup::Args),
    Forms(forms::Args),
    New(new::Args),
    Test(test::Args),
    Translate(translate::Args),
    Lsp(lsp::Args),
    Serve(serve::Args),
    Completions(completions::Args),
}

impl Command {
    fn run(self) -> Outcome {
        match self {
            Command::Repl(args) => repl::run(args),
            Command::Parse(args) => parse::run(args),
            Command::Generate(args) => generate::run(args),
            Command::Paraphrase(args) => paraphrase::run(args),
            Command::Why(args) => why::run(args),
            Command::Check(args) => check::run(args),
            Command::Lookup(args) => lookup::run(args),
            Command::Forms(args) => forms::run(args),
            Command::New(args) => new::run(args),
            Command::Test(args) => test::run(args),
            Command::Translate(args) => translate::run(args),
            Command::Lsp(args) => lsp::run(args),
            Command::Completions(args) => completions::run(args),
            Command::Serve(args) => serve::run(args),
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

/// glibc grows a second thread's arena by a system call for each page or so. Once it has freed a large block, it takes
/// the next from the arena and keeps that room, which costs nothing until it is used.
fn widen_arena() {
    for _ in 0..2 {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(8 << 20)));
    }
}

/// Runs the command that the process was called with.
pub fn main() -> ExitCode {
    let Cli { command, repl } = Cli::parse();
    let command = command.unwrap_or(Command::Repl(repl));
    let thread = thread::Builder::new().stack_size(crate::batch::STACK).spawn(|| {
        widen_arena();
        command.run()
    });
    match thread.map_err(Failure::new).and_then(|thread| thread.join().map_err(|_| Failure::new("internal fault"))?) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(Failure(message)) => {
            terminal::note(&message);
            ExitCode::from(2)
        }
    }
}
