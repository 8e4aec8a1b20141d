//! Places in source files, and what is said about them.

/// A range of bytes in the decoded text of one of the `Sources`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// An index into [`Sources::files`](crate::Sources::files).
    pub file: u32,
    /// The offset of the first byte.
    pub start: u32,
    /// The offset after the last byte.
    pub end: u32,
}

/// Whether a diagnostic keeps the grammar from loading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// The grammar does not load.
    Error,
    /// The grammar loads, but this looks like a mistake.
    Warning,
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Error or warning.
    pub severity: Severity,
    /// What is wrong.
    pub message: String,
    /// Where, unless it concerns no one place.
    pub span: Option<Span>,
    /// What to do about it.
    pub help: Option<String>,
    /// Other places that bear on it.
    pub labels: Vec<(Span, String)>,
}

impl Diagnostic {
    /// An error, at a place or at none.
    pub fn error(span: impl Into<Option<Span>>, message: impl Into<String>) -> Diagnostic {
        let (span, message) = (span.into(), message.into());
        Diagnostic { severity: Severity::Error, message, span, help: None, labels: Vec::new() }
    }

    /// A warning, at a place or at none.
    pub fn warning(span: impl Into<Option<Span>>, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(span, message) }
    }

    /// The same with advice.
    pub fn with_help(mut self, help: impl Into<Option<String>>) -> Diagnostic {
        self.help = help.into();
        self
    }

    /// The same with a remark at a further place.
    pub fn with_label(mut self, span: Span, text: impl Into<String>) -> Diagnostic {
        self.labels.push((span, text.into()));
        self
    }

    /// Whether it keeps the grammar from loading.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// The candidate most like a name, if any is close enough to be what was meant.
pub(crate) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower = name.to_lowercase();
    let distances = candidates.into_iter().map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other));
    distances.min().filter(|&(distance, _)| distance <= name.chars().count().div_ceil(3)).map(|(_, other)| other)
}

/// A help line that offers the `nearest` candidate.
pub(crate) fn did_you_mean<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    nearest(name, candidates).map(|other| format!("did you mean `{other}`?"))
}

impl Span {
    /// From the start of this span to the end of another in the same file.
    pub(crate) fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }

    pub(crate) fn contains(self, other: Span) -> bool {
        self.file == other.file && self.start <= other.start && other.end <= self.end
    }
}

impl std::fmt::Display for Diagnostic {
    /// The message and its help on one line. `Sources::draw` shows the place as well.
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.help {
            Some(help) => write!(out, "{}; {help}", self.message),
            None => out.write_str(&self.message),
        }
    }
}

impl std::error::Error for Diagnostic {}
