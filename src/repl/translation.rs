//! `:translate`, from the session's grammar into another language.

use std::path::Path;

use super::session::{Reply, Session};
use crate::cli::options::drawn;
use crate::{Translator, explain, render};

impl Session {
    pub(super) fn translate(&mut self, argument: &str) -> Reply {
        let (to, typed) = argument.split_once(char::is_whitespace).unwrap_or((argument, ""));
        if !typed.is_empty() {
            (self.sentence, self.current) = (Some(typed.trim().to_owned()), None);
            self.last_input = Some((typed.trim().to_owned(), false));
        }
        let sentence = self.last_sentence()?;
        let from = self.language.clone().or_else(|| stem(self.names.first()?)).unwrap_or_default();
        let transfer = self.translator.load_target(&self.grammar, &from, to);
        let transfer = transfer.map_err(|error| drawn(&error.sources, &error.diagnostics))?;
        let translation = Translator::new(&transfer).translate(&sentence, &self.options);
        let stages = explain::translation(&transfer, &sentence, &translation, &self.options);
        let mut lines = vec![render::explained_stages(&transfer, &stages, self.style)];
        self.all_went_well &= !translation.renderings.is_empty();
        let others = translation.renderings.iter().skip(1);
        lines.extend(others.map(|other| format!("  or, at a total cost of {}, \"{}\"", other.cost(), other.sentence)));
        Ok(lines.join("\n"))
    }
}

fn stem(name: &Path) -> Option<String> {
    Some(name.file_stem()?.to_string_lossy().into_owned())
}
