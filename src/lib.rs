//! One unification grammar that parses, generates and translates.
//!
#![doc = include_str!("../docs/library.md")]
#![warn(missing_docs)]

// A module imports only from those above it. Blank lines keep them in that order.
mod components;
mod search;
mod symbol;

mod forest;

pub mod source;

mod notation;

mod structure;

mod relation;

mod lexicon;

mod grammar;

mod dictionary;

mod parser;

mod generator;

mod incremental;

mod transfer;

mod derivation;

pub mod explain;

mod check;

mod batch;

mod suite;

pub mod render;

mod lsp;
mod repl;
mod workbench;

#[doc(hidden)]
pub mod cli;

pub use check::check;
#[cfg(feature = "comparisons")]
pub use derivation::comparison;
pub use derivation::{Clash, Derivation, Refusal};
pub use dictionary::WordEntry;
pub use generator::{Generation, Generator};
pub use grammar::{Grammar, LoadError};
pub use incremental::{Increment, Utterance};
pub use parser::{ChartPhrase, Parse, Parser, Reading, Tree};
pub use search::{GoalStats, Options, Origin, RuleStats, Stats, Status};
pub use source::{Diagnostic, Severity, Sources, Span};
pub use structure::{Shape, Structure, View};
pub use transfer::{Rendering, Stage, Transfer, TransferFiles, Translation, Translator};
