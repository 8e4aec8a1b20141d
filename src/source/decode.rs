//! Bytes to text, however an editor saved them.

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::Diagnostic;

/// The size of the largest file that is read, in megabytes.
pub(crate) const MAX_MEGABYTES: u64 = 64;

/// Reads and decodes a file of at most 64 MB.
pub fn read_text(path: &Path) -> Result<String, Diagnostic> {
    read_bytes(path).map(|bytes| decode(&bytes))
}

/// Like `read_text`, but with the very characters that an editor shows.
pub(crate) fn read_uncomposed(path: &Path) -> Result<String, Diagnostic> {
    read_bytes(path).map(|bytes| characters(&bytes).into_owned())
}

fn read_bytes(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let failed = |error: std::io::Error| Diagnostic::error(None, format!("cannot read {}: {error}", path.display()));
    let too_large = || {
        let message = format!("{} is larger than the limit of {MAX_MEGABYTES} MB for a file", path.display());
        Diagnostic::error(None, message).with_help("split it into several files".to_owned())
    };
    let limit = MAX_MEGABYTES << 20;
    let file = std::fs::File::open(path).map_err(failed)?;
    let size = file.metadata().map_err(failed)?.len();
    if size > limit {
        return Err(too_large());
    }
    // A pipe or a device does not know its size.
    let mut bytes = Vec::with_capacity(size as usize + 1);
    file.take(limit + 1).read_to_end(&mut bytes).map_err(failed)?;
    if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
}

/// Decodes UTF-8, UTF-16 or Windows-1252. The result has no byte order mark, ends its lines with `\n`, and has its
/// accents composed.
pub fn decode(bytes: &[u8]) -> String {
    compose(unix_lines(characters(bytes))).into_owned()
}

fn characters(bytes: &[u8]) -> Cow<'_, str> {
    match (Encoding::for_bom(bytes), unmarked_utf16(bytes)) {
        (Some((encoding, mark)), _) => encoding.decode_without_bom_handling(&bytes[mark..]).0,
        (None, Some(encoding)) => encoding.decode_without_bom_handling(bytes).0,
        (None, None) => std::str::from_utf8(bytes).map_or_else(|_| mixed(bytes), Cow::Borrowed),
    }
}

/// Text is mostly ASCII, and in UTF-16 every other byte of that is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(512)];
    let zeros = |offset: usize| sample.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let lopsided = even.abs_diff(odd) * 4 > sample.len() && bytes.len().is_multiple_of(2);
    lopsided.then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// Decides line by line, since a line pasted from elsewhere should not garble the rest of a file.
fn mixed(bytes: &[u8]) -> Cow<'_, str> {
    Cow::Owned(bytes.split_inclusive(|&byte| byte == b'\n').map(mixed_line).collect())
}

/// A stray byte in UTF-8 leaves the rest of its line alone. But Windows-1252 can look like UTF-8 by chance, as `ß“`
/// does; what then comes out is seldom Latin, and seldom the greater part.
fn mixed_line(line: &[u8]) -> String {
    let legacy = |bytes| WINDOWS_1252.decode_without_bom_handling(bytes).0;
    let wide = || line.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|letter| !letter.is_ascii());
    let strays: usize = line.utf8_chunks().map(|chunk| chunk.invalid().len()).sum();
    if strays > 0 && wide().count() <= strays && wide().any(|letter| letter > 'ſ') {
        return legacy(line).into_owned();
    }
    line.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), legacy(chunk.invalid())]).collect()
}

pub(crate) fn unix_lines(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.contains('\r') { Cow::Owned(text.replace("\r\n", "\n").replace('\r', "\n")) } else { text }
}

fn compose(text: Cow<'_, str>) -> Cow<'_, str> {
    // Nothing below U+0300, whose first byte is 0xCC, combines.
    let plain = |line: &str| line.bytes().max() < Some(0xCC) || is_nfc(line);
    if text.bytes().max() < Some(0xCC) || text.lines().all(plain) { text } else { Cow::Owned(text.nfc().collect()) }
}

/// What a character that only looks special stands for; `None` for an invisible one.
fn plain(letter: char) -> Option<char> {
    match letter {
        '\u{2018}' | '\u{2019}' | '\u{2bc}' => Some('\''),
        '\u{2010}' | '\u{2011}' => Some('-'),
        '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{ad}' => None,
        '\n' | '\t' => Some(letter),
        _ if letter.is_whitespace() => Some(' '),
        _ => Some(letter),
    }
}

/// The one spelling in which grammars and their inputs are compared: composed accents, straight apostrophes,
/// ordinary spaces and line ends.
pub(crate) fn normalize(text: &str) -> Cow<'_, str> {
    let text = unix_lines(Cow::Borrowed(text));
    // Only these bytes start a character that `plain` changes.
    let is_suspect = |byte: u8| matches!(byte, 0x0B | 0x0C | 0xC2 | 0xCA | 0xE1..=0xE3 | 0xEF);
    // A block with none is passed over whole. With no early exit, the compiler tests many bytes at a time.
    let has_suspect = |block: &[u8]| block.iter().fold(false, |any, &byte| any | is_suspect(byte));
    let blocks = (0..).step_by(64).zip(text.as_bytes().chunks(64)).filter(|(_, block)| has_suspect(block));
    let suspects = blocks.flat_map(|(start, block)| (start..).zip(block)).filter(|(_, byte)| is_suspect(**byte));
    let special = suspects
        .filter_map(|(at, _): (usize, _)| text[at..].chars().next())
        .any(|letter| plain(letter) != Some(letter));
    compose(if special { Cow::Owned(text.chars().filter_map(plain).collect()) } else { text })
}

#[cfg(test)]
mod tests {
    #[test]
    fn no_special_character_is_overlooked() {
        for letter in ('\0'..='\u{ffff}').filter(|&letter| super::plain(letter) != Some(letter)) {
            assert!(!super::normalize(&format!("a{letter}")).contains(letter), "{letter:?}");
        }
    }
}
