//! The texts of a grammar, and the places in them.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::{Span, normalize};

/// The files of one grammar. `Span::file` is an index into them.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    files: Vec<File>,
}

/// One decoded text.
#[derive(Clone)]
pub struct File {
    name: String,
    path: Option<PathBuf>,
    text: Arc<str>,
    lines: Arc<OnceLock<ariadne::Source<Arc<str>>>>,
}

/// A place for people: lines and columns count from 1, and a column counts characters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    /// The file's name, as it was given.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The column in characters, from 1.
    pub column: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}", self.file, self.line)
    }
}

impl fmt::Debug for File {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("File").field(&self.name).finish()
    }
}

impl File {
    /// The name that messages use.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The decoded text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where it is on disk, unless it is bundled or was given as text.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    pub(super) fn lines(&self) -> &ariadne::Source<Arc<str>> {
        self.lines.get_or_init(|| ariadne::Source::from(self.text.clone()))
    }
}

impl Sources {
    /// Adds a text and returns its index. The name's extension says which notation it is in.
    pub fn add(&mut self, name: impl Into<String>, text: impl Into<String>) -> u32 {
        self.add_file(name.into(), None, &text.into())
    }

    pub(crate) fn add_file(&mut self, name: String, path: Option<PathBuf>, text: &str) -> u32 {
        self.files.push(File { name, path, text: normalize(text).into(), lines: Arc::default() });
        self.files.len() as u32 - 1
    }

    /// Puts unsaved text in the place of a file's.
    pub(crate) fn replace(&mut self, file: usize, text: &str) {
        (self.files[file].text, self.files[file].lines) = (normalize(text).into(), Arc::default());
    }

    /// The files, in the order that they were read.
    pub fn files(&self) -> &[File] {
        &self.files
    }

    /// Where a span starts.
    pub fn locate(&self, span: Span) -> Location {
        let Some(file) = self.files.get(span.file as usize) else {
            return Location { file: String::new(), line: 1, column: 1 };
        };
        let start = (span.start as usize).min(file.text.len());
        let (line, bytes) = file.lines().get_byte_line(start).map_or((0, 0), |(_, line, bytes)| (line, bytes));
        let column = file.text.get(start - bytes..start).map_or(0, |before| before.chars().count());
        Location { file: file.name.clone(), line: line + 1, column: column + 1 }
    }

    /// What a span covers; nothing if it is not a span of these files.
    pub fn text(&self, span: Span) -> &str {
        let file = self.files.get(span.file as usize);
        file.and_then(|file| file.text.get(span.start as usize..span.end as usize)).unwrap_or("")
    }
}
