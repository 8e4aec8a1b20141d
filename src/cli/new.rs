//! `ambigram new`: a folder with a grammar that already runs.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::{Failure, Outcome};
use crate::source::{File, Sources};

const EXAMPLES: &str = "\
Examples:
  ambigram new owls
  ambigram new my-german --from de";

const TEMPLATE: [(&str, &str); 3] = [
    ("grammar.ud", include_str!("template/grammar.ud")),
    ("words.ud", include_str!("template/words.ud")),
    ("suite.yaml", include_str!("template/suite.yaml")),
];

/// Start a grammar of your own, from a small template or from another grammar
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The folder to make; if it exists it must be empty
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Copy this grammar, with its dictionary: a bundled name such as en, a file or a folder
    #[arg(long, value_name = "GRAMMAR")]
    from: Option<PathBuf>,
}

pub(crate) fn run(args: Args) -> Outcome {
    let folder = args.folder.display();
    if args.folder.exists() && !fs::read_dir(&args.folder).is_ok_and(|mut entries| entries.next().is_none()) {
        return Err(Failure::new(format_args!("{folder} exists, and is not an empty folder")));
    }
    let sources = Sources::find(args.from.as_slice()).map_err(Failure::new)?;
    let files: Vec<(PathBuf, &str)> = match &args.from {
        Some(from) => sources.files().iter().map(|file| (place(file, from), file.text())).collect(),
        None => TEMPLATE.iter().map(|(name, text)| (PathBuf::from(name), *text)).collect(),
    };
    for (name, text) in &files {
        let path = args.folder.join(name);
        let written = path.parent().map_or(Ok(()), fs::create_dir_all).and_then(|()| fs::write(&path, text));
        written.map_err(|error| Failure::new(format_args!("cannot write {}: {error}", path.display())))?;
    }
    // A folder stands only for the `.ud` files in it.
    let other = files.first().filter(|(name, _)| name.extension().is_none_or(|extension| extension != "ud"));
    let grammar = other.map_or_else(|| args.folder.clone(), |(name, _)| args.folder.join(name)).display().to_string();
    let grammar = if grammar.contains(' ') { format!("\"{grammar}\"") } else { grammar };
    let mut out = io::stdout();
    writeln!(out, "Wrote {} file{} to {folder}. Try:", files.len(), if files.len() == 1 { "" } else { "s" })?;
    if args.from.is_none() {
        writeln!(out, "  ambigram parse -g {grammar} \"the owl sees Minna\"\n  ambigram test {grammar}")?;
    }
    writeln!(out, "  ambigram check -g {grammar}")?;
    Ok(true)
}

/// Where a file of the grammar `from` goes in the new folder.
fn place(file: &File, from: &Path) -> PathBuf {
    let name = Path::new(file.name());
    let bundled = [("lang", ""), ("lang/examples", ""), ("dictionaries", "dictionary")]
        .map(|(old, new)| (Path::new(old).join(from), new));
    let roots = if file.path().is_some() {
        vec![(from.to_owned(), "")]
    } else {
        bundled.into_iter().chain([("lang".into(), "")]).collect()
    };
    let inside = roots.iter().find_map(|(old, new)| {
        Some(Path::new(new).join(name.strip_prefix(old).ok().filter(|rest| rest.file_name().is_some())?))
    });
    inside.unwrap_or_else(|| name.file_name().unwrap_or_default().into())
}
