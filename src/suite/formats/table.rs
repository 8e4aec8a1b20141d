//! Suites as tables: a row for each item, under a header that names the columns by the keys of the YAML format.

use super::sheet::{self, Row};
use crate::source::nearest;
use crate::suite::item::KEYS;
use crate::suite::{Expected, Item, Suite, SuiteError};

/// The keys that only tables have.
const TABLE_KEYS: [&str; 4] = ["category", "phenomenon", "right-pattern", "wrong-pattern"];

fn key(heading: &str) -> Option<&'static str> {
    let heading = heading.to_lowercase().split([' ', '_', '-', '\n', '\u{a0}']).collect::<Vec<_>>().join("-");
    match heading.as_str() {
        "input" | "text" | "source-sentence" | "i-input" => Some("sentence"),
        "judgment" | "grammatical" | "acceptable" | "label" | "i-wf" => Some("judgement"),
        "translation" | "reference" => Some("right"),
        "comment" | "notes" => Some("note"),
        heading => KEYS.into_iter().chain(TABLE_KEYS).find(|key| *key == heading),
    }
}

fn is_header(cells: &[String]) -> bool {
    cells.iter().any(|cell| key(cell) == Some("sentence"))
}

/// Whether text is a table, whatever its name: spreadsheets save TSV as `.txt`.
pub fn has_tabbed_header(text: &str) -> bool {
    let cells = text.lines().take(20).filter(|line| line.contains('\t')).flat_map(|line| line.split('\t'));
    cells.map(|cell| key(cell.trim().trim_matches('"'))).any(|key| key == Some("sentence"))
}

pub fn read(text: &str, columns: &[String], suite: &mut Suite) -> Result<(), SuiteError> {
    let path = suite.path.clone();
    let mut rows = match sheet::from_header(&path, text, is_header)? {
        Some(rows) => rows,
        None if is_header(columns) => {
            let header = Row { line: 1, cells: columns.to_vec() };
            std::iter::once(header).chain(sheet::of_width(&path, text, columns.len())?).collect()
        }
        None => {
            let message = "no column is headed `sentence`; add a header, or name the columns as in \
                           `--columns id,sentence,judgement`";
            return Err(SuiteError::new(&path, None, message));
        }
    }
    .into_iter();
    let Some(header) = rows.next() else { return Ok(()) };
    let keys = keys(&header, suite)?;
    for row in rows.filter(|row| row.cells != header.cells) {
        match item(&keys, &row).map_err(|fault| SuiteError::new(&path, row.line, fault))? {
            Some(item) => suite.items.push(item),
            None => suite.warnings.push(SuiteError::new(&path, row.line, "this row has no sentence and is left out")),
        }
    }
    Ok(())
}

/// The key of each column that is read.
fn keys(header: &Row, suite: &mut Suite) -> Result<Vec<Option<&'static str>>, SuiteError> {
    let keys: Vec<_> = header.cells.iter().map(|heading| key(heading)).collect();
    if keys.iter().filter(|key| **key == Some("sentence")).count() > 1 {
        return Err(SuiteError::new(&suite.path, header.line, "two columns are headed as the sentence; rename one"));
    }
    for (heading, _) in header.cells.iter().zip(&keys).filter(|(_, key)| key.is_none()) {
        if !["", "-"].contains(&heading.as_str()) {
            let meant = nearest(heading, KEYS.into_iter().chain(TABLE_KEYS));
            let hint = meant.map(|key| format!("; did you mean `{key}`?")).unwrap_or_default();
            let message = format!("the column `{heading}` is not read{hint}");
            suite.warnings.push(SuiteError::new(&suite.path, header.line, message));
        }
    }
    Ok(keys)
}

fn item(keys: &[Option<&str>], row: &Row) -> Result<Option<Item>, String> {
    if row.cells.iter().skip(keys.len()).any(|cell| !cell.is_empty()) {
        return Err("this row has more cells than the header; a sentence that holds the separator needs quotes".into());
    }
    let cells = || keys.iter().zip(&row.cells).filter_map(|(key, cell)| Some(((*key)?, cell.as_str())));
    let under = |wanted: &'static str| cells().filter(move |&(key, _)| key == wanted).map(|(_, cell)| cell);
    if under("sentence").all(str::is_empty) {
        return Ok(None);
    }
    let mut item = Item::default();
    item.case.line = Some(row.line);
    item.set("phenomena", &under("category").chain(under("phenomenon")).collect::<Vec<_>>().join(">"))?;
    for (key, cell) in cells().filter(|(_, cell)| !cell.is_empty()) {
        match key {
            "phenomena" => cell.split([';', '\n']).try_for_each(|phenomenon| item.set(key, phenomenon))?,
            "right-pattern" | "wrong-pattern" => {
                item.expect(key.trim_end_matches("-pattern"), Expected::pattern(cell)?)
            }
            "generates" | "never-generates" | "right" | "wrong" => {
                cell.lines().filter(|line| !line.trim().is_empty()).try_for_each(|line| item.set(key, line))?;
            }
            _ => item.set(key, cell)?,
        }
    }
    Ok(Some(item))
}
