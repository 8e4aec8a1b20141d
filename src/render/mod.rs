//! Draws trees, structures and statistics.

pub(crate) mod avm;
pub mod latex;
mod matrix;
mod stats;
mod style;
pub mod svg;
mod translation;
mod tree;
mod words;

pub use matrix::matrix;
pub(crate) use stats::stats;
pub use style::Style;
pub use translation::stages;
pub use tree::tree;
pub use words::{entries, paradigms};
