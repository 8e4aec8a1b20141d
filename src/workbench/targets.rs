//! The languages that the workbench translates into. Each is loaded when it is first asked for, and kept up with its files.

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use crate::source::Stamp;
use crate::{Grammar, LoadError, Transfer, TransferFiles};

#[derive(Default)]
pub(crate) struct Targets {
    from: String,
    /// Its `source` is not read: that is the workbench's own grammar.
    files: TransferFiles,
    languages: Vec<(String, Mutex<Option<Loaded>>)>,
}

struct Loaded {
    /// Of the source grammar, and of the other files.
    stamps: [Stamp; 2],
    transfer: Result<Transfer, String>,
}

impl Targets {
    pub(crate) fn new(from: String, to: Vec<String>, files: TransferFiles) -> Targets {
        Targets { from, files, languages: to.into_iter().map(|name| (name, Mutex::default())).collect() }
    }

    pub(super) fn names(&self) -> Vec<&str> {
        self.languages.iter().map(|(name, _)| name.as_str()).collect()
    }

    /// A language's name may be that of a folder, too.
    pub(super) fn stamp(&self) -> Stamp {
        let languages = self.names().into_iter().map(PathBuf::from);
        Stamp::of_grammar(
            &languages.chain(self.files.target.clone()).chain(self.files.rules.clone()).collect::<Vec<_>>(),
        )
    }

    /// Only a language that was named at the start is loaded.
    pub(super) fn transfer(&self, to: &str, source: &Grammar, source_stamp: &Stamp) -> Result<Transfer, String> {
        let language = self.languages.iter().find(|(name, _)| name == to);
        let (_, loaded) = language.ok_or("`to` is not one of the languages that --to names")?;
        let mut loaded = loaded.lock().unwrap_or_else(PoisonError::into_inner);
        let stamps = [source_stamp.clone(), self.stamp()];
        loaded.take_if(|loaded| loaded.stamps != stamps);
        let transfer = || self.files.load_target(source, &self.from, to).map_err(|fault| first_error(&fault));
        let load = || Loaded { stamps, transfer: transfer() };
        loaded.get_or_insert_with(load).transfer.clone()
    }
}

fn first_error(fault: &LoadError) -> String {
    let errors = fault.diagnostics.iter().filter(|said| said.is_error()).take(1);
    let lines = errors.map(|said| match said.span {
        Some(span) => format!("{}: {}", fault.sources.locate(span), said.message),
        None => said.message.clone(),
    });
    lines.collect()
}
