//! `ambigram completions`: a script that teaches a shell the subcommands and options.

use std::io::{self, Write};

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Outcome};

const EXAMPLES: &str = "\
Examples:
  ambigram completions bash > ~/.local/share/bash-completion/completions/ambigram
  ambigram completions fish > ~/.config/fish/completions/ambigram.fish";

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    shell: Shell,
}

pub(crate) fn run(args: Args) -> Outcome {
    // The generator panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "ambigram", &mut script);
    io::stdout().write_all(&script)?;
    Ok(true)
}
