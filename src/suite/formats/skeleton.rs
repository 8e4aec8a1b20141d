//! Skeletons of [incr tsdb()]: a folder of `@`-separated tables, whose columns its `relations` file gives.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use flate2::read::MultiGzDecoder;

use super::{read_bytes, read_text};
use crate::source::decode;
use crate::suite::{Expected, Item, Judgement, Suite, SuiteError};

/// The names of the columns of each table.
type Relations = HashMap<String, Vec<String>>;

struct Row {
    line: usize,
    fields: HashMap<String, String>,
}

impl Row {
    fn get(&self, column: &str) -> &str {
        self.fields.get(column).map_or("", |field| field.trim())
    }
}

pub fn is_skeleton(path: &Path) -> bool {
    path.join("relations").is_file()
}

pub fn read(suite: &mut Suite) -> Result<(), SuiteError> {
    let schema = suite.path.join("relations");
    let relations = relations(&read_text(&schema)?);
    if !relations.get("item").is_some_and(|columns| columns.iter().any(|column| column == "i-input")) {
        return Err(SuiteError::new(&schema, None, "describes no table `item` with a column `i-input`"));
    }
    let table = |name| table(&suite.path, name, &relations);
    let (items, links, phenomena) = (table("item")?, table("item-phenomenon")?, table("phenomenon")?);
    let paths = phenomenon_paths(&phenomena);
    let mut shown: HashMap<&str, Vec<&Vec<String>>> = HashMap::new();
    for link in &links {
        shown.entry(link.get("i-id")).or_default().extend(paths.get(link.get("p-id")));
    }
    for row in &items {
        let mut item = item(row);
        shown.get(row.get("i-id")).into_iter().flatten().for_each(|&path| item.add_phenomenon(path.clone()));
        // Public suites leave many items unlinked, which would otherwise be in no row of a report.
        if item.case.phenomena.is_empty() && !links.is_empty() {
            item.add_phenomenon(vec!["(no phenomenon)".to_owned()]);
        }
        suite.items.push(item);
    }
    Ok(())
}

fn item(row: &Row) -> Item {
    let given = |column| Some(row.get(column).to_owned()).filter(|field| !field.is_empty());
    let mut item = Item::default();
    item.case.line = Some(row.line);
    item.case.id = given("i-id");
    item.case.sentence = row.get("i-input").replace('\n', " ");
    item.judgement = match row.get("i-wf") {
        "1" | "" => Judgement::Good,
        "0" => Judgement::Bad,
        _ => Judgement::Unjudged,
    };
    // `NP_nom` is a bare phrase. With a bracket, as in `NP(acc)`, the label names a part of a sentence.
    let category = row.get("i-category").split_at_checked(2);
    let phrase = category.filter(|(name, rest)| ["NP", "PP", "AP"].contains(name) && !rest.starts_with('('));
    item.phrase = phrase.map(|(name, _)| name.to_lowercase());
    item.right.extend(given("i-translation").map(Expected::Text));
    item
}

/// Each phenomenon's place below the first of its supertypes, by its id.
fn phenomenon_paths(rows: &[Row]) -> HashMap<&str, Vec<String>> {
    let parents: HashMap<&str, Option<&str>> = rows
        .iter()
        .map(|row| (row.get("p-name"), row.get("p-supertypes").split([',', ' ']).find(|name| !name.is_empty())))
        .collect();
    let path = |row: &Row| {
        let mut path = vec![row.get("p-name").to_owned()];
        while let Some(&Some(parent)) = parents.get(path[0].as_str()) {
            if parent == "none" || path.iter().any(|name| name == parent) {
                break;
            }
            path.insert(0, parent.to_owned());
        }
        path
    };
    rows.iter().map(|row| (row.get("p-id"), path(row))).collect()
}

fn relations(text: &str) -> Relations {
    let (mut relations, mut table) = (Relations::new(), String::new());
    for line in text.lines().map(|line| line.split('#').next().unwrap_or_default().trim()) {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            [name] if name.ends_with(':') => table = name.trim_end_matches(':').to_owned(),
            [column, ..] => relations.entry(table.clone()).or_default().push(column.to_owned()),
        }
    }
    relations
}

/// The rows of a table; none if the skeleton lacks it.
fn table(folder: &Path, name: &str, relations: &Relations) -> Result<Vec<Row>, SuiteError> {
    let (Some(columns), Some((path, text))) = (relations.get(name), table_text(folder, name)?) else {
        return Ok(Vec::new());
    };
    let row = |(index, line): (usize, &str)| {
        let fields: Vec<String> = line.split('@').map(unescape).collect();
        if fields.len() != columns.len() {
            let message = format!("{} fields, but `relations` gives `{name}` {}", fields.len(), columns.len());
            return Err(SuiteError::new(&path, index + 1, message));
        }
        Ok(Row { line: index + 1, fields: columns.iter().cloned().zip(fields).collect() })
    };
    text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty()).map(row).collect()
}

fn table_text(folder: &Path, name: &str) -> Result<Option<(PathBuf, String)>, SuiteError> {
    let (plain, zipped) = (folder.join(name), folder.join(format!("{name}.gz")));
    // Compressing a profile can leave an empty plain file behind.
    if plain.metadata().is_ok_and(|file| file.len() > 0) {
        return read_text(&plain).map(|text| Some((plain, text)));
    }
    if !zipped.is_file() {
        return Ok(None);
    }
    let bytes = read_bytes(&zipped, MultiGzDecoder::new)?;
    Ok(Some((zipped, decode(&bytes))))
}

fn unescape(field: &str) -> String {
    field.split(r"\\").map(|part| part.replace(r"\s", "@").replace(r"\n", "\n")).collect::<Vec<_>>().join(r"\")
}
