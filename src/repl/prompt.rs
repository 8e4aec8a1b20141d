//! Reads lines from the terminal, with editing and a history that lasts.

use std::path::PathBuf;
use std::{env, fs, io, mem};

use rustyline::error::ReadlineError;
use rustyline::history::{FileHistory, History};
use rustyline::{CompletionType, Config, Editor};

use super::complete::Completion;
use crate::cli::terminal;
use crate::source::decode;

pub(super) const PROMPT: &str = "ambigram> ";
const HISTORY_LINES: usize = 5000;

pub(super) struct Prompt {
    config: Config,
    history: FileHistory,
    file: Option<PathBuf>,
}

impl Prompt {
    pub(super) fn new() -> Result<Prompt, ReadlineError> {
        let config = Config::builder().completion_type(CompletionType::List).max_history_size(HISTORY_LINES)?.build();
        let (mut history, file) = (FileHistory::with_config(&config), history_file());
        if let Some(file) = &file {
            // There is none on the first run.
            let _ = history.load(file);
        }
        Ok(Prompt { config, history, file })
    }

    /// The next line, which is empty if it was given up. `None` at the end of input.
    pub(super) fn read(&mut self, completion: &Completion) -> Result<Option<String>, ReadlineError> {
        // An editor takes the interrupt signal for as long as it lives, so each line has its own.
        let mut editor = Editor::with_history(self.config.clone(), mem::take(&mut self.history))?;
        editor.set_helper(Some(completion.clone()));
        let typed = editor.readline(PROMPT);
        self.history = mem::take(editor.history_mut());
        let line = match typed {
            Ok(line) => decode(line.as_bytes()),
            Err(ReadlineError::Interrupted) => String::new(),
            Err(ReadlineError::Eof) => return Ok(None),
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => {
                terminal::note("error: the terminal sent text that is not UTF-8");
                String::new()
            }
            Err(error) => return Err(error),
        };
        self.history.add(&line)?;
        if let Some(Err(error)) = self.file.as_ref().map(|file| self.history.append(file)) {
            terminal::note(&format!("warning: the history cannot be saved: {error}"));
            self.file = None;
        }
        Ok(Some(line))
    }
}

fn history_file() -> Option<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let state = variable("XDG_STATE_HOME").or_else(|| variable("LOCALAPPDATA"));
    let folder = state.or_else(|| Some(variable("HOME")?.join(".local/state")))?.join("ambigram");
    fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}
