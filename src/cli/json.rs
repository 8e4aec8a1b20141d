//! Builds the one-line JSON object that answers an input.

use std::fmt::Display;
use std::io::Write;

use serde::Serialize;

use crate::{Stats, Status};

/// An object that is still open. It is written straight to bytes, which cannot fail.
pub(crate) struct Record(Vec<u8>);

impl Record {
    /// Opens an object with `input`, `status`, and the `unknown` or `message` that go with that status.
    pub(crate) fn new(input: &str, status: &Status) -> Record {
        let mut record = Record(Vec::with_capacity(2 * input.len() + 128));
        record.field("input", input).field("status", &status.name());
        match status {
            Status::UnknownWords(words) => record.field("unknown", words),
            Status::Limit(message) | Status::Error(message) => record.field("message", message),
            Status::Ok | Status::None => &mut record,
        };
        record
    }

    pub(crate) fn field(&mut self, name: &'static str, value: &(impl Serialize + ?Sized)) -> &mut Record {
        self.name(name);
        let _ = serde_json::to_writer(&mut self.0, value);
        self
    }

    /// Adds an integer of any size.
    pub(crate) fn integer(&mut self, name: &'static str, value: &impl Display) -> &mut Record {
        self.name(name);
        let _ = write!(self.0, "{value}");
        self
    }

    pub(crate) fn stats(&mut self, stats: &Stats) -> &mut Record {
        let Stats { edges, tried, filtered, failed, cached, .. } = stats;
        let counts = serde_json::json!({
            "edges": edges, "tried": tried, "filtered": filtered, "failed": failed, "cached": cached,
        });
        self.field("stats", &counts)
    }

    fn name(&mut self, name: &str) {
        self.0.extend_from_slice(if self.0.is_empty() { b"{\"" } else { b",\"" });
        self.0.extend_from_slice(name.as_bytes());
        self.0.extend_from_slice(b"\":");
    }

    /// The object, with its line end.
    pub(crate) fn finish(mut self) -> Vec<u8> {
        self.0.extend_from_slice(b"}\n");
        self.0
    }
}
