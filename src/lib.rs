//! One unification grammar that parses, generates and translates.

#![allow(dead_code, unused_imports)]

mod symbol;

pub mod source;

mod notation;

mod lexicon;

pub use source::{Diagnostic, Severity, Span};

mod batch;
#[doc(hidden)]
pub mod cli;
pub mod render;
