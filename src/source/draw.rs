//! Draws a diagnostic with the lines that it is about.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use ariadne::{Cache, Color, Config, IndexType, Label, Report, ReportKind, Source};

use super::{Diagnostic, Sources, Span};

/// A longer line would bury the message, so only its number is given.
const WIDEST: usize = 400;

struct Files<'a>(&'a Sources);

impl Cache<u32> for Files<'_> {
    type Storage = Arc<str>;

    fn fetch(&mut self, file: &u32) -> Result<&Source<Arc<str>>, impl fmt::Debug> {
        self.0.files().get(*file as usize).map(|file| file.lines()).ok_or("no such file")
    }

    fn display<'a>(&self, file: &'a u32) -> Option<impl fmt::Display + 'a> {
        self.0.files().get(*file as usize).map(|file| file.name().to_owned())
    }
}

impl Sources {
    /// The diagnostic as text for a person, ending in a newline.
    pub fn draw(&self, diagnostic: &Diagnostic, colour: bool) -> String {
        self.picture(diagnostic, colour).unwrap_or_else(|| self.plain(diagnostic))
    }

    /// The part of a span that is on its first line, if that can be drawn.
    fn underlined(&self, span: Span) -> Option<(u32, Range<usize>)> {
        let text = self.files().get(span.file as usize)?.text();
        let start = span.start as usize;
        let (before, after) = text.split_at_checked(start)?;
        let left = before.len() - before.rfind('\n').map_or(0, |end| end + 1);
        let right = after.find('\n').unwrap_or(after.len());
        let end = (span.end as usize).clamp(start, start + right);
        (left + right <= WIDEST && start < end && text.is_char_boundary(end)).then_some((span.file, start..end))
    }

    fn picture(&self, diagnostic: &Diagnostic, colour: bool) -> Option<String> {
        let place = self.underlined(diagnostic.span?)?;
        let (kind, tint) =
            if diagnostic.is_error() { (ReportKind::Error, Color::Red) } else { (ReportKind::Warning, Color::Yellow) };
        let mut report = Report::build(kind, place.clone())
            .with_config(Config::default().with_color(colour).with_index_type(IndexType::Byte))
            .with_message(&diagnostic.message);
        if !diagnostic.labels.iter().any(|(span, _)| Some(*span) == diagnostic.span) {
            report.add_label(Label::new(place).with_message("here").with_color(tint));
        }
        for (span, text) in &diagnostic.labels {
            report.add_label(Label::new(self.underlined(*span)?).with_message(text).with_color(Color::Blue));
        }
        if let Some(help) = &diagnostic.help {
            report.set_help(help);
        }
        let mut drawn = Vec::new();
        report.finish().write(Files(self), &mut drawn).ok()?;
        Some(String::from_utf8_lossy(&drawn).lines().flat_map(|line| [line.trim_end(), "\n"]).collect())
    }

    fn plain(&self, diagnostic: &Diagnostic) -> String {
        let place = |span: Span| {
            let location = self.locate(span);
            format!("{location}:{}", location.column)
        };
        let kind = if diagnostic.is_error() { "Error" } else { "Warning" };
        let mut lines = vec![format!("{kind}: {}\n", diagnostic.message)];
        let known = |span: &Span| (span.file as usize) < self.files().len();
        lines.extend(diagnostic.span.filter(known).map(|span| format!("  at {}\n", place(span))));
        lines.extend(diagnostic.labels.iter().map(|(span, text)| format!("  {}: {text}\n", place(*span))));
        lines.extend(diagnostic.help.iter().map(|help| format!("  Help: {help}\n")));
        lines.concat()
    }
}
