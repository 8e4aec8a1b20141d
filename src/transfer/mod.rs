//! Translates: parses, maps the meaning by `# Transfer` rules, and generates. docs/transfer.md has the notation.
//!
//! `compile` makes the `rules` of one direction. For one meaning, `matching` finds the rules that fit each of its nodes,
//! `plan` lays out the ways to cover it, and `build` makes their outputs one by one, cheapest first. `translator` runs
//! that between the parser and the generator.

mod build;
mod compile;
mod files;
mod lint;
mod matching;
mod meaning;
mod plan;
mod rules;
mod translation;
mod translator;

use std::sync::Arc;

pub use self::files::TransferFiles;
pub(crate) use self::lint::check;
use self::rules::Rules;
pub use self::translation::{Rendering, Stage, Translation};
pub use self::translator::Translator;
use crate::grammar::{Grammar, LoadError};
use crate::source::{Sources, Span};
use crate::symbol::Sym;

/// Two grammars and the rules that lead from the first to the second. Clones share them, also between threads.
#[derive(Clone)]
pub struct Transfer {
    source: Grammar,
    target: Grammar,
    sources: Arc<Sources>,
    /// Two if the pair is composed through a third language.
    steps: Arc<[Rules]>,
}

impl Transfer {
    /// Between two bundled languages, such as `de` and `en`.
    pub fn bundled(from: &str, to: &str) -> Result<Transfer, LoadError> {
        TransferFiles::default().load(from, to)
    }

    /// Each grammar comes with the name that `# Transfer` headers know its language by.
    pub fn compile(
        (from, source): (&str, &Grammar),
        (to, target): (&str, &Grammar),
        rules: Sources,
    ) -> Result<Transfer, LoadError> {
        let unordered = [source, target].map(|grammar| grammar.compiled().settings.unordered.clone());
        let (source, target) = (source.clone(), target.clone());
        match compile::steps(&rules, [from, to], unordered) {
            Ok(steps) => Ok(Transfer { source, target, sources: Arc::new(rules), steps: steps.into() }),
            Err(diagnostics) => Err(LoadError { sources: rules, diagnostics }),
        }
    }

    /// The grammar that parses.
    pub fn source(&self) -> &Grammar {
        &self.source
    }

    /// The grammar that generates.
    pub fn target(&self) -> &Grammar {
        &self.target
    }

    /// The files of the rules, which the spans of a [`Rendering`] point into.
    pub fn sources(&self) -> &Sources {
        &self.sources
    }

    /// The two languages of the step at which a translation has this much, and the rules there that start from a word.
    pub(crate) fn rules_for(&self, attempt: &Rendering, word: &str) -> (&[String; 2], Vec<Span>) {
        let rules = &self.steps[usize::from(attempt.via.is_some())];
        (&rules.languages, rules.starting_from(Sym::new(word)).map(|rule| rule.span).collect())
    }

    /// The files that the spans of a stage point into.
    pub fn sources_of(&self, stage: Stage) -> &Sources {
        match stage {
            Stage::Parsing => self.source.sources(),
            Stage::Transfer => &self.sources,
            Stage::Generation => self.target.sources(),
        }
    }
}
