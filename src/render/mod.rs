//! Draws trees, structures and statistics.

pub(crate) mod avm;
mod explanation;
pub mod latex;
mod logic;
mod matrix;
mod picture;
mod stats;
mod style;
pub mod svg;
mod translation;
mod tree;
mod words;

pub use explanation::{explained_stages, explanation};
pub use logic::logic;
pub use matrix::matrix;
pub(crate) use picture::Picture;
pub(crate) use stats::stats;
pub use style::Style;
pub(crate) use style::padded;
pub use translation::stages;
pub use tree::tree;
pub use words::{entries, paradigms};
pub(crate) use words::{no_paradigm, quotations};
