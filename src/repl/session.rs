//! What the REPL remembers between lines, and the commands that change its grammar and settings.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::commands;
use super::readings::Current;
use crate::cli::options::{drawn, seconds};
use crate::explain::{self, Point};
use crate::render::{self, Style};
use crate::source::Stamp;
use crate::{Derivation, Grammar, Options, Status, TransferFiles};

/// What a command has to show, or what was wrong with it.
pub(super) type Reply = Result<String, String>;

pub(crate) struct Session {
    pub(super) names: Vec<PathBuf>,
    /// The grammar's name in `# Transfer` headers, if it is not that of its first file.
    pub(crate) language: Option<String>,
    pub(crate) translator: TransferFiles,
    stamp: Stamp,
    pub(super) grammar: Grammar,
    /// How often the grammar has been replaced.
    pub(super) loads: usize,
    pub(super) options: Options,
    pub(super) interrupt: Arc<AtomicBool>,
    pub(super) style: Style,
    /// The last sentence typed.
    pub(super) sentence: Option<String>,
    /// The reading of it that is being looked at. It is parsed again when it is next needed after a reload.
    pub(super) current: Option<Current>,
    /// The last sentence or meaning, and whether it is a meaning.
    pub(super) last_input: Option<(String, bool)>,
    /// The derivation by hand. It ends with the grammar that it was begun in.
    pub(super) derivation: Option<Derivation>,
    pub(super) all_went_well: bool,
    pub(super) has_ended: bool,
}

impl Session {
    pub(crate) fn new(names: Vec<PathBuf>, grammar: Grammar, options: Options) -> Session {
        let interrupt = Arc::new(AtomicBool::new(false));
        Session {
            stamp: Stamp::of_grammar(&names),
            names,
            language: None,
            translator: TransferFiles::default(),
            grammar,
            loads: 0,
            options: Options { interrupt: Some(interrupt.clone()), ..options },
            interrupt,
            style: Style::default(),
            sentence: None,
            current: None,
            last_input: None,
            derivation: None,
            all_went_well: true,
            has_ended: false,
        }
    }

    pub(super) fn run(&mut self, line: &str) -> Reply {
        self.interrupt.store(false, Ordering::Relaxed);
        let line = line.trim();
        let reply = match line.strip_prefix(':') {
            _ if line.is_empty() || line.starts_with("##") => Ok(String::new()),
            Some(command) => {
                let (name, argument) = command.split_once(char::is_whitespace).unwrap_or((command, ""));
                commands::find(name).and_then(|command| command.call(self, argument.trim()))
            }
            None if explain::is_meaning(line) => self.generate(line),
            None => self.parse(line),
        };
        self.all_went_well &= reply.is_ok();
        if self.interrupt.load(Ordering::Relaxed) {
            return Ok("Interrupted.".to_owned());
        }
        reply.map_err(|fault| format!("error: {fault}"))
    }

    pub(super) fn summary(&self) -> String {
        let names: Vec<_> = self.names.iter().map(|name| name.to_string_lossy()).collect();
        let (rules, entries) = (self.grammar.document().rules.len(), self.grammar.lexicon().entries().len());
        format!("{}: {}, {}.", names.join(" + "), counted(rules, "rule", "rules"), counted(entries, "entry", "entries"))
    }

    /// What there is to tell, if the files have changed.
    pub(super) fn reload_if_changed(&mut self) -> Option<String> {
        let stamp = Stamp::of_grammar(&self.names);
        if stamp == self.stamp {
            return None;
        }
        self.stamp = stamp;
        Some(match self.replace_grammar(self.names.clone()) {
            Ok(warnings) => format!("{warnings}Reloaded {}", self.summary()),
            Err(errors) => {
                self.all_went_well = false;
                format!("{errors}The last good grammar is still in use.")
            }
        })
    }

    pub(super) fn load(&mut self, names: &str) -> Reply {
        let names = if names.is_empty() { self.names.clone() } else { paths(names) };
        let stamp = Stamp::of_grammar(&names);
        let warnings = self.replace_grammar(names).map_err(|errors| format!("the grammar is unchanged\n{errors}"))?;
        self.stamp = stamp;
        Ok(format!("{warnings}Loaded {}", self.summary()))
    }

    /// Gives the warnings, or the errors.
    fn replace_grammar(&mut self, names: Vec<PathBuf>) -> Reply {
        self.grammar = Grammar::load(&names).map_err(|error| drawn(&error.sources, &error.diagnostics))?;
        (self.names, self.current, self.derivation) = (names, None, None);
        self.loads += 1;
        let mut warnings = drawn(self.grammar.sources(), self.grammar.warnings());
        if let Some(start) = self.options.start.take_if(|start| self.grammar.check_start(start).is_err()) {
            warnings += &format!("This grammar has no `{start}`, so its own start is used.\n");
        }
        Ok(warnings)
    }

    pub(super) fn set_start(&mut self, name: &str) -> Reply {
        if !name.is_empty() {
            self.grammar.check_start(name)?;
        }
        self.options.start = (!name.is_empty()).then(|| name.to_owned());
        self.current = None;
        Ok(String::new())
    }

    pub(super) fn set_max(&mut self, number: &str) -> Reply {
        if number.is_empty() {
            return Ok(self.options.max.to_string());
        }
        self.options.max = positive(number)?;
        Ok(String::new())
    }

    pub(super) fn set_timeout(&mut self, time: &str) -> Reply {
        if time.is_empty() {
            return Ok(self.options.timeout.as_secs_f64().to_string());
        }
        self.options.timeout = seconds(time)?;
        Ok(String::new())
    }

    pub(super) fn quit(&mut self, _: &str) -> Reply {
        self.has_ended = true;
        Ok(String::new())
    }

    pub(super) fn why(&mut self, input: &str) -> Reply {
        let typed = (!input.is_empty()).then(|| (input.to_owned(), false));
        let (input, is_meaning) =
            typed.or_else(|| self.last_input.clone()).ok_or("type a sentence or a meaning first")?;
        let why = explain::input(&self.grammar, &input, is_meaning, &self.options);
        self.all_went_well &= why.status == Status::Ok;
        Ok(self.draw(&why.points))
    }

    pub(super) fn draw(&self, points: &[Point]) -> String {
        render::explanation(&self.grammar, points, self.style)
    }

    pub(super) fn last_sentence(&self) -> Result<String, String> {
        self.sentence.clone().ok_or_else(|| "type a sentence first".to_owned())
    }
}

pub(super) fn positive(text: &str) -> Result<usize, String> {
    text.parse().ok().filter(|&number| number > 0).ok_or_else(|| format!("expected a number from 1 up, not `{text}`"))
}

pub(super) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// File names, with quotes or backslashes for their spaces as in a shell.
pub(super) fn paths(text: &str) -> Vec<PathBuf> {
    let names = shlex::split(text).filter(|_| !cfg!(windows));
    let names = names.unwrap_or_else(|| text.split_whitespace().map(str::to_owned).collect());
    let expand = |name: String| match (name.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => PathBuf::from(name),
    };
    names.into_iter().map(expand).collect()
}
