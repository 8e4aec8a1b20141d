//! Places as the protocol names them: URIs, and UTF-16 columns in the text that the editor has.
//!
//! Spans count bytes in the normalised text, which has the same lines but may have fewer characters on them.

use std::path::{Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use serde_json::{Value, json};

use crate::source::{normalize, unix_lines};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b':');

/// Anything but a `file:` URI, such as that of a new buffer, stands for itself.
pub(super) fn path_of(uri: &str) -> PathBuf {
    let Some(path) = uri.strip_prefix("file://") else { return uri.into() };
    let path = percent_decode_str(path).decode_utf8_lossy();
    let path = Path::new(if cfg!(windows) { path.trim_start_matches('/') } else { &path });
    // A file that is not yet saved has no real name, but its folder may.
    let in_folder = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_folder).unwrap_or_else(|| path.to_owned())
}

pub(super) fn uri_of(path: &Path) -> String {
    let path = path.to_string_lossy();
    let path = if cfg!(windows) { path.trim_start_matches(r"\\?\").replace('\\', "/") } else { path.into_owned() };
    format!("file:///{}", utf8_percent_encode(path.trim_start_matches('/'), ESCAPED))
}

/// One file in both spellings.
pub(super) struct Text {
    pub normal: String,
    typed: String,
    /// Where each line starts in the two.
    lines: Vec<(usize, usize)>,
}

impl Text {
    pub fn new(typed: &str) -> Text {
        let typed = unix_lines(typed.into()).into_owned();
        let normal = normalize(&typed).into_owned();
        let starts = |text: &str| -> Vec<usize> {
            std::iter::once(0).chain(text.match_indices('\n').map(|(end, _)| end + 1)).collect()
        };
        Text { lines: starts(&normal).into_iter().zip(starts(&typed)).collect(), normal, typed }
    }

    fn line(&self, number: usize) -> (&str, &str) {
        let (start, next) = (self.lines[number], self.lines.get(number + 1));
        let end = next.map_or((self.normal.len(), self.typed.len()), |next| (next.0 - 1, next.1 - 1));
        (&self.normal[start.0..end.0], &self.typed[start.1..end.1])
    }

    /// The line and the column of a byte of the normalised text.
    pub fn place(&self, offset: usize) -> (usize, usize) {
        let number = self.lines.partition_point(|line| line.0 <= offset) - 1;
        let ((normal, typed), bytes) = (self.line(number), offset - self.lines[number].0);
        let before = if normal == typed {
            typed.get(..bytes)
        } else {
            let cuts: Vec<usize> = typed.char_indices().map(|(cut, _)| cut).chain([typed.len()]).collect();
            let past = cuts.partition_point(|&cut| normalize(&typed[..cut]).len() <= bytes);
            typed.get(..cuts[past.saturating_sub(1)])
        };
        (number, before.unwrap_or(typed).encode_utf16().count())
    }

    pub fn range(&self, start: usize, end: usize) -> Value {
        let position = |(line, character)| json!({ "line": line, "character": character });
        json!({ "start": position(self.place(start)), "end": position(self.place(end)) })
    }

    /// The byte of the normalised text at a position, which is kept within the text.
    pub fn offset(&self, position: &Value) -> usize {
        let [number, column] = ["line", "character"].map(|name| position[name].as_u64().unwrap_or(0) as usize);
        let Some(&(start, _)) = self.lines.get(number) else { return self.normal.len() };
        let ((normal, typed), mut units) = (self.line(number), 0);
        let cut = typed.find(|letter: char| {
            units += letter.len_utf16();
            units > column
        });
        let bytes = normalize(&typed[..cut.unwrap_or(typed.len())]).len();
        start + (0..=bytes).rfind(|&bytes| normal.is_char_boundary(bytes)).unwrap_or(0)
    }
}
