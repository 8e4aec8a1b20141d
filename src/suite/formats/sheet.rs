//! Reads CSV and TSV as spreadsheets save them, and writes them so that spreadsheets keep text as text.

use std::path::Path;

use crate::suite::SuiteError;

const SEPARATORS: [u8; 4] = *b"\t,;|";
/// How many rows of titles and notes may stand above the header.
const PREAMBLE: usize = 20;

pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

/// The rows that are not blank, from the first that `is_header` accepts. `None` if there is no such row.
pub fn from_header(
    path: &Path,
    text: &str,
    is_header: impl Fn(&[String]) -> bool,
) -> Result<Option<Vec<Row>>, SuiteError> {
    let header = |separator| split(text, separator, true).take(PREAMBLE).find(|row| is_header(&row.cells));
    let headers = SEPARATORS.into_iter().filter_map(|separator| Some((separator, header(separator)?)));
    let Some((separator, header)) = headers.min_by_key(|(_, row)| std::cmp::Reverse(row.cells.len())) else {
        return Ok(None);
    };
    Ok(Some(rows(path, text, separator)?.into_iter().filter(|row| row.line >= header.line).collect()))
}

/// The rows of a file with no header, split by the separator that gives its first row most nearly `width` cells.
pub fn of_width(path: &Path, text: &str, width: usize) -> Result<Vec<Row>, SuiteError> {
    let misfit = |&separator: &u8| split(text, separator, true).next().map(|row| row.cells.len().abs_diff(width));
    rows(path, text, SEPARATORS.into_iter().min_by_key(misfit).unwrap_or(b','))
}

fn rows(path: &Path, text: &str, separator: u8) -> Result<Vec<Row>, SuiteError> {
    match stray_quote(text, separator as char) {
        None => Ok(split(text, separator, true).collect()),
        // Programs write TSV with no quoting at all.
        Some(_) if separator == b'\t' => Ok(split(text, separator, false).collect()),
        Some(line) => {
            let message =
                "a cell opens a quote and does not end with one; quote the whole cell and double those inside";
            Err(SuiteError::new(path, line, message))
        }
    }
}

fn split(text: &str, separator: u8, quoting: bool) -> impl Iterator<Item = Row> {
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(separator).quoting(quoting);
    // The text is UTF-8 and rows may differ in length, so no record fails.
    let rows = reader.from_reader(text.as_bytes()).into_records().flatten().map(move |record| {
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let blank_lines = text.bytes().skip(byte).take_while(|&byte| byte == b'\n').count();
        Row { line: line + blank_lines, cells: record.iter().map(cell).collect() }
    });
    rows.filter(|row| row.cells.iter().any(|cell| !cell.is_empty()))
}

/// Undoes the ways of keeping a cell from being taken for a formula or a number.
fn cell(text: &str) -> String {
    let text = text.trim();
    let guarded = text.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA));
    guarded.or_else(|| text.strip_prefix("=\"")?.strip_suffix('"')).unwrap_or(text).to_owned()
}

const FORMULA: [char; 4] = ['=', '+', '-', '@'];

/// Text as a cell that a spreadsheet will not run as a formula.
pub fn guard(text: &str) -> String {
    if text.trim_start().starts_with(FORMULA) { format!("'{}", text.trim_start()) } else { text.to_owned() }
}

pub fn write(separator: u8, header: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut writer = csv::WriterBuilder::new().delimiter(separator).flexible(true).from_writer(Vec::new());
    // Writing rows of any length to memory cannot fail.
    let _ = writer.write_record(header);
    rows.for_each(|row| drop(writer.write_record(row)));
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// The line of the first quoted cell that does not end at its closing quote. The CSV reader would take such a cell
/// silently, along with any rows up to the next quote.
fn stray_quote(text: &str, separator: char) -> Option<usize> {
    let mut rest = text;
    while !rest.is_empty() {
        let line = || text[..text.len() - rest.len()].matches('\n').count() + 1;
        let mut after = rest;
        while let Some(inside) = after.strip_prefix('"') {
            let Some((_, tail)) = inside.split_once('"') else { return Some(line()) };
            after = tail;
        }
        let (bare, next) = after.split_once([separator, '\n']).unwrap_or((after, ""));
        if rest.starts_with('"') && !bare.trim().is_empty() {
            return Some(line());
        }
        rest = next;
    }
    None
}
