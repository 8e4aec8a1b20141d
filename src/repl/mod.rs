//! The interactive environment: reads lines from a terminal or a script, and hands each to the `Session`.

mod commands;
mod complete;
mod derivation;
mod generation;
mod inspection;
mod prompt;
mod readings;
mod session;
mod suites;
mod translation;

use std::io::{self, Write};

use rustyline::error::ReadlineError;

pub(crate) use session::Session;

use crate::cli::terminal;
use complete::Completion;
use prompt::{PROMPT, Prompt};

/// Runs lines as if they were typed, and shows each after the prompt. Says whether they all had a result.
pub(crate) fn script(session: &mut Session, lines: impl Iterator<Item = String>) -> io::Result<bool> {
    for line in lines.filter(|line| !line.trim().is_empty()) {
        writeln!(io::stdout(), "{PROMPT}{line}")?;
        answer(session, &line)?;
        if session.has_ended {
            break;
        }
    }
    Ok(session.all_went_well)
}

pub(crate) fn converse(session: &mut Session) -> Result<(), ReadlineError> {
    // While a line is being edited Ctrl-C is a key. During a search it is a signal, which only sets this flag.
    signal_hook::flag::register(signal_hook::consts::SIGINT, session.interrupt.clone())?;
    let (mut prompt, mut completion) = (Prompt::new()?, Completion::new(session.grammar.clone()));
    writeln!(io::stdout(), "{}\nType a sentence, or :help. Ctrl-D leaves.", session.summary())?;
    while !session.has_ended
        && let Some(line) = prompt.read(&completion)?
    {
        let loads = session.loads;
        answer(session, &line)?;
        if session.loads != loads {
            completion = Completion::new(session.grammar.clone());
        }
    }
    Ok(())
}

fn answer(session: &mut Session, line: &str) -> io::Result<()> {
    session.style = terminal::style();
    session.reload_if_changed().inspect(|news| terminal::note(news));
    match session.run(line) {
        Ok(text) if text.is_empty() => {}
        Ok(text) => writeln!(io::stdout(), "{}", text.trim_end())?,
        Err(fault) => terminal::note(&fault),
    }
    Ok(())
}
