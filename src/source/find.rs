//! Turns the names given to `-g` into files: on disk, or bundled in the binary.

use std::path::{Path, PathBuf};

use include_dir::{Dir, DirEntry, include_dir};
use rustc_hash::FxHashSet;
use walkdir::WalkDir;

use super::{Diagnostic, Sources, did_you_mean, read_text};

static LANG: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/lang");
static DICTIONARIES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/dictionaries");

/// Folders of `lang/` that are not grammars by themselves.
const PARTS: [&str; 3] = ["shared", "examples", "transfer"];

/// A bundled file's name and text.
type Bundled = (String, &'static str);

/// The names of the bundled grammars: the languages, then the examples.
pub fn bundled_names() -> Vec<&'static str> {
    let names = |folder: &'static Dir<'static>| {
        let grammars = folder.entries().iter().filter(|entry| entry.as_dir().is_some() || is_ud(entry.path()));
        let mut names: Vec<&str> = grammars.filter_map(|entry| entry.path().file_stem()?.to_str()).collect();
        names.retain(|name| !PARTS.contains(name));
        names.sort_unstable();
        names
    };
    [Some(&LANG), LANG.get_dir("examples")].into_iter().flatten().flat_map(names).collect()
}

fn is_ud(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ud"))
}

fn gather(root: &str, entry: &'static DirEntry<'static>, found: &mut Vec<Bundled>) {
    match entry {
        DirEntry::Dir(folder) => folder.entries().iter().for_each(|entry| gather(root, entry, found)),
        DirEntry::File(file) if is_ud(file.path()) => {
            found.extend(file.contents_utf8().map(|text| (format!("{root}/{}", file.path().display()), text)));
        }
        DirEntry::File(_) => {}
    }
}

/// The files of a folder `name`, and the file `name.ud`.
fn under(root: &str, folder: &'static Dir<'static>, name: &str) -> Vec<Bundled> {
    let mut found = Vec::new();
    for entry in [name.to_owned(), format!("{name}.ud")].iter().filter_map(|path| folder.get_entry(path)) {
        gather(root, entry, &mut found);
    }
    found.sort_unstable();
    found
}

fn bundled(name: &str) -> Vec<Bundled> {
    let mut found = under("lang", &LANG, name);
    if found.is_empty() {
        found = under("lang", &LANG, &format!("examples/{name}"));
    } else if !name.starts_with("examples") {
        found.extend(under("lang", &LANG, "shared"));
    }
    found.extend(under("dictionaries", &DICTIONARIES, name));
    found
}

fn on_disk(name: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    if !name.is_dir() {
        return Ok(vec![name.to_owned()]);
    }
    let visible =
        |entry: &walkdir::DirEntry| entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.');
    let mut found = Vec::new();
    for entry in WalkDir::new(name).follow_links(true).sort_by_file_name().into_iter().filter_entry(visible) {
        match entry {
            Ok(entry) if entry.file_type().is_file() && is_ud(entry.path()) => found.push(entry.into_path()),
            Ok(_) => {}
            // A link that loops leads to nothing new, and editors leave dangling links as lock files.
            Err(error) if error.loop_ancestor().is_some() || error.path().is_some_and(|path| !path.exists()) => {}
            Err(error) => return Err(Diagnostic::error(None, format!("cannot read {}: {error}", name.display()))),
        }
    }
    Ok(found)
}

fn missing(name: &Path) -> Diagnostic {
    if name.is_dir() {
        return Diagnostic::error(None, format!("the folder {} holds no .ud file", name.display()));
    }
    let names = bundled_names();
    let help = did_you_mean(&name.to_string_lossy(), names.iter().copied())
        .unwrap_or_else(|| format!("the bundled grammars are {}", names.join(", ")));
    Diagnostic::error(None, format!("there is no file, folder or bundled grammar `{}`", name.display())).with_help(help)
}

impl Sources {
    /// Reads files, folders of `.ud` files and bundled grammars, each file once. A path on disk wins over a bundled
    /// name.
    pub fn find(names: &[impl AsRef<Path>]) -> Result<Sources, Diagnostic> {
        let mut sources = Sources::default();
        let mut seen = FxHashSet::default();
        for name in names.iter().map(AsRef::as_ref) {
            let paths = if name.exists() { on_disk(name)? } else { Vec::new() };
            if paths.is_empty() {
                let files = name.to_str().filter(|name| !name.is_empty()).map(bundled).unwrap_or_default();
                if files.is_empty() {
                    return Err(missing(name));
                }
                for (name, text) in files.into_iter().filter(|(name, _)| seen.insert(PathBuf::from(name))) {
                    sources.add_file(name, None, text);
                }
            }
            for path in paths {
                if seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) {
                    let text = read_text(&path)?;
                    sources.add_file(path.display().to_string(), Some(path), &text);
                }
            }
        }
        Ok(sources)
    }
}
