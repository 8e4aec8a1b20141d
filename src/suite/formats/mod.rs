//! Finds suites in files and folders, and hands each to the reader of its format.

mod dfki;
mod plain;
pub(super) mod sheet;
mod skeleton;
mod table;
mod yaml;
mod yaml_tree;

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::{Suite, SuiteError};
use crate::source::{Stamp, decode};

/// The size of the largest suite, table or saved run.
const MAX_MEGABYTES: u64 = 1024;
const EXTENSIONS: [&str; 6] = ["yaml", "yml", "txt", "csv", "tsv", "json"];

/// Reads the suites at these paths. `columns` names the columns of tables that have no header.
pub fn load(paths: &[PathBuf], columns: &[String]) -> Result<Vec<Suite>, SuiteError> {
    let mut suites = Vec::new();
    for path in paths {
        let found = find(path)?;
        if found.is_empty() {
            let message = format!("holds no suite: no skeleton, and no file that ends in .{}", EXTENSIONS.join(", ."));
            return Err(SuiteError::new(path, None, message));
        }
        for path in found {
            if !suites.iter().any(|suite: &Suite| suite.path == path) {
                suites.push(read(&path, columns)?);
            }
        }
    }
    name_items(&mut suites);
    Ok(suites)
}

/// The files and skeletons at or under a path, in the order of their names.
pub fn find(root: &Path) -> Result<Vec<PathBuf>, SuiteError> {
    if !root.is_dir() {
        return Ok(vec![root.to_owned()]);
    }
    let mut found = Vec::new();
    let walk = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
    let mut walk = walk.filter_entry(|e| e.depth() == 0 || !e.file_name().to_string_lossy().starts_with(['.', '~']));
    while let Some(entry) = walk.next() {
        let path = entry.map_err(|fault| SuiteError::new(root, None, fault))?.into_path();
        if skeleton::is_skeleton(&path) {
            walk.skip_current_dir();
            found.push(path);
        } else if path.is_file() && EXTENSIONS.contains(&extension(&path).as_str()) && !is_saved_run(&path) {
            found.push(path);
        }
    }
    Ok(found)
}

/// The state of the files and skeletons that `find` gave.
pub fn stamp(found: &[PathBuf]) -> Stamp {
    // A skeleton's tables have no extension.
    Stamp::of(found, &["", "gz"])
}

/// Runs are often saved beside their suites.
fn is_saved_run(path: &Path) -> bool {
    extension(path) == "json" && read_text(path).is_ok_and(|text| super::saved::version(&text).is_some())
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// What `unpack` makes of a file, if that is not too much.
fn read_bytes<R: Read>(path: &Path, unpack: impl FnOnce(File) -> R) -> Result<Vec<u8>, SuiteError> {
    let (mut bytes, limit) = (Vec::new(), MAX_MEGABYTES << 20);
    match File::open(path).and_then(|file| unpack(file).take(limit + 1).read_to_end(&mut bytes)) {
        Ok(length) if length as u64 <= limit => Ok(bytes),
        Ok(_) => Err(SuiteError::new(path, None, format!("holds more than the limit of {MAX_MEGABYTES} MB"))),
        Err(fault) => Err(SuiteError::new(path, None, format!("cannot be read: {fault}"))),
    }
}

pub(super) fn read_text(path: &Path) -> Result<String, SuiteError> {
    let text = decode(&read_bytes(path, |file| file)?);
    if text.contains('\0') {
        return Err(SuiteError::new(path, None, "is not a text file; save it as UTF-8 text, or a sheet as CSV"));
    }
    Ok(text)
}

fn read(path: &Path, columns: &[String]) -> Result<Suite, SuiteError> {
    let title = path.file_stem().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
    let mut suite = Suite { title, path: path.to_owned(), ..Suite::default() };
    if path.is_dir() {
        skeleton::read(&mut suite)?;
    } else {
        let text = read_text(path)?;
        match extension(path).as_str() {
            "yaml" | "yml" => yaml::read(&text, &mut suite)?,
            "json" => dfki::read(&text, &mut suite)?,
            "csv" | "tsv" => table::read(&text, columns, &mut suite)?,
            _ if !columns.is_empty() || table::has_tabbed_header(&text) => table::read(&text, columns, &mut suite)?,
            _ => plain::read(&text, &mut suite),
        }
    }
    if suite.items.is_empty() {
        return Err(SuiteError::new(path, None, "has no items"));
    }
    Ok(suite)
}

/// Tells every item its suite. Reports group by title, so suites that share one get their paths added.
fn name_items(suites: &mut [Suite]) {
    let titles: Vec<String> = suites.iter().map(|suite| suite.title.clone()).collect();
    for suite in suites {
        let file = suite.path.display().to_string();
        if titles.iter().filter(|title| **title == suite.title).count() > 1 {
            suite.title = format!("{} ({file})", suite.title);
        }
        for item in &mut suite.items {
            item.case.suite.clone_from(&suite.title);
            item.case.file.clone_from(&file);
        }
    }
}
