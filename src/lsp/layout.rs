//! Finds the grammar that a file is part of, as the names that `-g` would be given.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::Sources;
use crate::notation::tokens::tokens;

/// How many folders above a file are tried.
const HIGHEST: usize = 3;
/// A folder with more files than this is not taken for one grammar.
const MOST_FILES: usize = 2000;

pub(super) fn grammar_of(path: &Path, text: &str, given: &[PathBuf]) -> Vec<PathBuf> {
    let alone = vec![path.to_owned()];
    let Some(folder) = path.parent().filter(|_| path.is_absolute() && is_ud(path)) else { return alone };
    let named = named_in(text, folder);
    let mut names = if named.is_empty() { given.to_vec() } else { named };
    if names.is_empty() {
        return like_bundled(path).or_else(|| by_start(path, text)).unwrap_or(alone);
    }
    if !names.iter().any(|name| path.starts_with(name)) {
        names.extend(alone);
    }
    names
}

fn is_ud(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ud"))
}

/// What a line `## Grammar: de ../more.ud` names, among the comments that open a file.
pub(super) fn named_in(text: &str, folder: &Path) -> Vec<PathBuf> {
    let comments = text.lines().map_while(|line| line.strip_prefix("##"));
    let names = comments.filter_map(|line| line.trim().strip_prefix("Grammar:")).flat_map(str::split_whitespace);
    names.map(|name| folder.join(name).canonicalize().unwrap_or_else(|_| name.into())).collect()
}

/// For a file under `lang/NAME` or `dictionaries/NAME`: both folders, and `lang/shared`.
fn like_bundled(path: &Path) -> Option<Vec<PathBuf>> {
    path.ancestors().skip(1).find_map(|folder| {
        let (name, top) = (folder.file_name()?, folder.parent()?);
        let root = top.parent().filter(|_| top.ends_with("lang") || top.ends_with("dictionaries"))?;
        let (rules, words) = (root.join("lang").join(name), root.join("dictionaries").join(name));
        let example = root.join("lang/examples").join(name);
        let names = match name.to_str()? {
            "examples" => {
                let name = path.strip_prefix(folder).ok()?.iter().next()?;
                vec![folder.join(name), root.join("dictionaries").join(name)]
            }
            _ if rules.is_dir() => vec![root.join("lang/shared"), rules, words],
            _ if example.is_dir() => vec![example, words],
            _ => return None,
        };
        let mut names: Vec<PathBuf> = names.into_iter().filter(|name| name.exists()).collect();
        names.dedup();
        Some(names)
    })
}

fn declares_start(text: &str) -> bool {
    text.contains("Start") && tokens(text).iter().any(|token| (token.section, token.text) == ("Declare", "Start"))
}

/// The nearest folder in which a file declares `Start`. Where several do, each is a grammar by itself.
fn by_start(path: &Path, text: &str) -> Option<Vec<PathBuf>> {
    let starts = |names: &[PathBuf]| {
        Sources::find(names).map_or(0, |found| found.files().iter().filter(|file| declares_start(file.text())).count())
    };
    for folder in path.ancestors().skip(1).take(HIGHEST + 1) {
        let files = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let mut files: Vec<PathBuf> = files.filter(|file| is_ud(file) && file.is_file() && file != path).collect();
        match starts(&files) + usize::from(declares_start(text)) {
            0 => continue,
            1 => files.push(path.to_owned()),
            _ => return None,
        }
        // A folder such as one's home holds more than this grammar.
        let whole = vec![folder.to_owned()];
        let is_shown =
            |entry: &walkdir::DirEntry| entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".");
        let is_small = WalkDir::new(folder).into_iter().filter_entry(is_shown).nth(MOST_FILES).is_none();
        files.sort_unstable();
        return Some(if is_small && starts(&whole) <= 1 { whole } else { files });
    }
    None
}
