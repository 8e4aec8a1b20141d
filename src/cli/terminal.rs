//! What the standard streams are connected to, and writing to them without a panic.

use std::env;
use std::io::{self, IsTerminal, Write};

use crate::render::Style;

/// The width of output that goes to a file or a pipe.
const PLAIN_WIDTH: usize = 120;

pub(crate) fn has_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal()
        && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// The style for standard output. `COLUMNS` overrides the terminal's width.
pub(crate) fn style() -> Style {
    let asked = env::var("COLUMNS").ok().and_then(|columns| columns.parse().ok()).filter(|&columns| columns > 0);
    let measured = || terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| usize::from(width.0));
    Style { width: asked.or_else(measured).unwrap_or(PLAIN_WIDTH), colour: has_colour(&io::stdout()) }
}

/// Writes lines to standard error. If that fails there is nowhere left to say so.
pub(crate) fn note(text: &str) {
    let _ = io::stderr().write_all(format!("{}\n", text.trim_end()).as_bytes());
}

/// Ends the process quietly if its reader has gone. Returning would wait for workers that block on input.
pub(crate) fn leave_if_closed(error: &io::Error) {
    if error.kind() == io::ErrorKind::BrokenPipe {
        std::process::exit(0);
    }
}
