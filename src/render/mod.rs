//! Draws trees, structures and statistics.

mod matrix;
mod stats;
mod style;
mod tree;

pub use matrix::matrix;
pub(crate) use stats::stats;
pub use style::Style;
pub use tree::tree;
