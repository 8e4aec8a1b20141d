//! Finds and decodes files, on disk or bundled; spans and diagnostics.

mod diagnostic;

pub(crate) use diagnostic::nearest;
pub use diagnostic::{Diagnostic, Severity, Span};
