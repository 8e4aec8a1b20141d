//! Text to syntax trees with spans.

pub mod ast;
pub(crate) mod nltk;
