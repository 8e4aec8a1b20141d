//! Draws trees, structures and statistics.

mod matrix;
mod stats;
mod style;
mod tree;
mod words;

pub use matrix::matrix;
pub(crate) use stats::stats;
pub use style::Style;
pub use tree::tree;
pub use words::{entries, paradigms};
