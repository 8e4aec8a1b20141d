//! Finds and loads the two grammars and the rules of a direction.

use std::path::PathBuf;
use std::thread;

use super::Transfer;
use crate::grammar::{Grammar, LoadError};
use crate::source::Sources;

/// Enough for the deepest structure that the engine allows.
const STACK: usize = 64 << 20;

/// Where the parts of a translator are: files, folders or bundled names. An empty list means the bundled part.
#[derive(Clone, Debug, Default)]
pub struct TransferFiles {
    /// The grammar to parse with.
    pub source: Vec<PathBuf>,
    /// The grammar to generate with.
    pub target: Vec<PathBuf>,
    /// The transfer rules.
    pub rules: Vec<PathBuf>,
}

impl TransferFiles {
    /// `from` and `to` are the names that `# Transfer` headers know the languages by.
    pub fn load(&self, from: &str, to: &str) -> Result<Transfer, LoadError> {
        let rules = self.read_rules()?;
        let load_target = || Grammar::load(&or(&self.target, to));
        let (source, target) = thread::scope(|scope| {
            let loading = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, load_target).ok();
            let source = Grammar::load(&or(&self.source, from));
            (source, loading.and_then(|thread| thread.join().ok()).unwrap_or_else(load_target))
        });
        Transfer::compile((from, &source?), (to, &target?), rules)
    }

    /// The same with the source grammar at hand.
    pub fn load_target(&self, source: &Grammar, from: &str, to: &str) -> Result<Transfer, LoadError> {
        Transfer::compile((from, source), (to, &Grammar::load(&or(&self.target, to))?), self.read_rules()?)
    }

    fn read_rules(&self) -> Result<Sources, LoadError> {
        let failed = |error| LoadError { sources: Sources::default(), diagnostics: vec![error] };
        Sources::find(&or(&self.rules, "transfer")).map_err(failed)
    }
}

fn or(given: &[PathBuf], bundled: &str) -> Vec<PathBuf> {
    if given.is_empty() { vec![bundled.into()] } else { given.to_vec() }
}
