//! Finds and decodes files, on disk or bundled; spans and diagnostics.

mod decode;
mod diagnostic;
mod draw;
mod files;
mod find;
mod stamp;

pub use decode::{decode, read_text};
pub(crate) use decode::{normalize, read_uncomposed, unix_lines};
pub use diagnostic::{Diagnostic, Severity, Span};
pub(crate) use diagnostic::{did_you_mean, nearest};
pub use files::{File, Location, Sources};
pub use find::bundled_names;
pub(crate) use stamp::Stamp;
