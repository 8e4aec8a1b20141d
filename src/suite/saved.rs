//! Runs saved as JSON, under a format version.

use std::io::{self, Write};
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::formats::read_text;
use super::{Run, SuiteError};

const FORMAT: &str = "ambigram-run";
const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
pub(super) struct Header {
    format: String,
    version: u64,
}

impl Header {
    pub(super) fn current() -> Header {
        Header { format: FORMAT.to_owned(), version: VERSION }
    }
}

/// The format version, if the text is a saved run.
pub(super) fn version(text: &str) -> Option<u64> {
    serde_json::from_str(text).ok().filter(|header: &Header| header.format == FORMAT).map(|header| header.version)
}

impl Run {
    pub fn read(path: &Path) -> Result<Run, SuiteError> {
        let fault = |message: String| SuiteError::new(path, None, message);
        if !path.exists() {
            return Err(fault("there is no such saved run; make one with --save".into()));
        }
        let text = read_text(path)?;
        match version(&text) {
            Some(VERSION) => serde_json::from_str(&text).map_err(|why| fault(format!("the run is damaged: {why}"))),
            Some(other) => Err(fault(format!("the run has format version {other}, and this program reads {VERSION}"))),
            None => Err(fault("this is not a saved run, or it was cut short".into())),
        }
    }

    pub fn save(&self, path: &Path) -> Result<(), SuiteError> {
        #[derive(Serialize)]
        struct Saved<'a> {
            #[serde(flatten)]
            header: Header,
            #[serde(flatten)]
            run: &'a Run,
        }
        let text = serde_json::to_string_pretty(&Saved { header: Header::current(), run: self });
        write_atomically(path, (text.map_err(|fault| SuiteError::new(path, None, fault))? + "\n").as_bytes())
    }
}

/// Writes a file so that it holds its old contents or all of the new, whatever interrupts it.
pub fn write_atomically(path: &Path, contents: &[u8]) -> Result<(), SuiteError> {
    replace(path, contents).map_err(|fault| SuiteError::new(path, None, format!("cannot be written: {}", fault.kind())))
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let old = path.metadata().ok();
    // A pipe or a device must not be replaced by a file.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return std::fs::write(path, contents);
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut file = tempfile::Builder::new().make_in(folder, |name| std::fs::File::create_new(name))?;
    file.write_all(contents)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    file.persist(&path).map(drop).map_err(|fault| fault.error)
}
