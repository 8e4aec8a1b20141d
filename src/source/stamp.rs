//! Notices that files have changed, by their names, sizes and times.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use walkdir::{DirEntry, WalkDir};

/// The state of the files at or under some paths. Two stamps differ if one was saved, added or removed in between.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Stamp(Vec<(PathBuf, u64, Option<SystemTime>)>);

impl Stamp {
    /// In folders, only files with one of these extensions count, and no hidden ones. A bundled name has no files.
    pub(crate) fn of(paths: &[impl AsRef<Path>], extensions: &[&str]) -> Stamp {
        let is_shown = |entry: &DirEntry| entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".");
        let counts = |entry: &DirEntry| {
            let extension = entry.path().extension().unwrap_or_default();
            entry.depth() == 0 || extensions.iter().any(|wanted| extension.eq_ignore_ascii_case(wanted))
        };
        let walk = |path| WalkDir::new(path).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_shown);
        let files = paths.iter().flat_map(walk).flatten().filter(counts).filter_map(|entry| {
            let file = entry.metadata().ok().filter(|file| file.is_file())?;
            Some((entry.into_path(), file.len(), file.modified().ok()))
        });
        Stamp(files.collect())
    }

    /// The stamp of the grammar that these names make up.
    pub(crate) fn of_grammar(names: &[impl AsRef<Path>]) -> Stamp {
        Stamp::of(names, &["ud"])
    }
}
