//! Translates: parses, maps the meaning by `# Transfer` rules, and generates. docs/transfer.md has the notation.
//!
//! `rules` compiles the rules of one direction. For one meaning, `matching` finds the rules that fit each of its nodes,
//! `plan` lays out the ways to cover it, and `build` makes their outputs one by one, cheapest first. `translator` runs
//! that between the parser and the generator.

mod build;
mod lint;
mod matching;
mod meaning;
mod plan;
mod rules;
mod translator;

use std::path::Path;
use std::sync::Arc;

use self::rules::Rules;
pub use self::translator::{Rendering, Stage, Translation, Translator};
use crate::grammar::{Grammar, LoadError};
use crate::source::{Diagnostic, Sources};

/// Two grammars and the rules that lead from the first to the second. Clones share them, also between threads.
#[derive(Clone)]
pub struct Transfer {
    source: Grammar,
    target: Grammar,
    rules: Arc<Rules>,
}

impl Transfer {
    /// The name of the bundled rules and word lists.
    pub const BUNDLED: &str = "transfer";

    /// Between two bundled languages, such as `de` and `en`.
    pub fn bundled(from: &str, to: &str) -> Result<Transfer, LoadError> {
        Transfer::load((from, &[from]), (to, &[to]), &[Transfer::BUNDLED])
    }

    /// Each language has the name that `# Transfer` headers know it by, and the files, folders or bundled names of its
    /// grammar. `rules` are found in the same way.
    pub fn load<P: AsRef<Path> + Sync>(
        (from, source): (&str, &[P]),
        (to, target): (&str, &[P]),
        rules: &[P],
    ) -> Result<Transfer, LoadError> {
        let (source, target) = std::thread::scope(|scope| {
            let builder = std::thread::Builder::new().stack_size(STACK);
            let loading = builder.spawn_scoped(scope, || Grammar::load(target)).ok();
            let source = Grammar::load(source);
            (source, loading.and_then(|thread| thread.join().ok()).unwrap_or_else(|| Grammar::load(target)))
        });
        let failed = |error| LoadError { sources: Sources::default(), diagnostics: vec![error] };
        Transfer::compile((from, &source?), (to, &target?), Sources::find(rules).map_err(failed)?)
    }

    /// Like `load`, with the grammars loaded and the files of the rules read.
    pub fn compile(
        (from, source): (&str, &Grammar),
        (to, target): (&str, &Grammar),
        rules: Sources,
    ) -> Result<Transfer, LoadError> {
        let unordered = [source, target].map(|grammar| grammar.compiled().settings.unordered.clone());
        let rules = Arc::new(Rules::compile(rules, [from, to], unordered)?);
        Ok(Transfer { source: source.clone(), target: target.clone(), rules })
    }

    pub fn source(&self) -> &Grammar {
        &self.source
    }

    pub fn target(&self) -> &Grammar {
        &self.target
    }

    /// The files of the rules, which the spans of a [`Rendering`] and of [`Transfer::check`] point into.
    pub fn sources(&self) -> &Sources {
        &self.rules.sources
    }

    /// Warnings about the rules of this direction, such as a word that its grammar does not have.
    pub fn check(&self) -> Vec<Diagnostic> {
        lint::check(self)
    }
}

/// Enough for the deepest structure that the engine allows.
const STACK: usize = 64 << 20;
