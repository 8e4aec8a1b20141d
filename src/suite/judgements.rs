//! The user's verdicts on translations that a suite leaves undecided, kept in a table of their own.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::formats::{read_text, sheet};
use super::{Run, SuiteError, Verdict, write_atomically};

const HEADER: [&str; 3] = ["verdict", "sentence", "translation"];

pub struct Judgements {
    path: PathBuf,
    /// By sentence and translation.
    verdicts: BTreeMap<(String, String), Verdict>,
}

impl Judgements {
    /// Where a suite's judgements are kept unless another file is named.
    pub fn beside(suite: &Path) -> PathBuf {
        suite.with_extension("judgements")
    }

    /// Reads the file, which need not exist yet.
    pub fn open(path: &Path) -> Result<Judgements, SuiteError> {
        let mut judgements = Judgements { path: path.to_owned(), verdicts: BTreeMap::new() };
        let text = if path.exists() { read_text(path)? } else { String::new() };
        if text.trim().is_empty() {
            return Ok(judgements);
        }
        let column = |cells: &[String], name: &str| cells.iter().position(|cell| cell.eq_ignore_ascii_case(name));
        let rows = sheet::from_header(path, &text, |cells| HEADER.iter().all(|name| column(cells, name).is_some()))?;
        let Some([header, rows @ ..]) = rows.as_deref() else {
            return Err(SuiteError::new(path, None, format!("no row heads the columns {}", HEADER.join(", "))));
        };
        for row in rows.iter().filter(|row| row.cells != header.cells) {
            let cell = |name| column(&header.cells, name).and_then(|at| row.cells.get(at)).cloned().unwrap_or_default();
            let [verdict, sentence, translation] = HEADER.map(cell);
            let verdict = match verdict.to_lowercase().as_str() {
                "right" => Verdict::Right,
                "wrong" => Verdict::Wrong,
                _ => return Err(SuiteError::new(path, row.line, format!("`{verdict}` is not `right` or `wrong`"))),
            };
            judgements.verdicts.insert(key(&sentence, &translation), verdict);
        }
        Ok(judgements)
    }

    /// Adds a verdict and writes the file, so that none is lost if the user breaks off.
    pub fn add(&mut self, sentence: &str, translation: &str, verdict: Verdict) -> Result<(), SuiteError> {
        self.verdicts.insert(key(sentence, translation), verdict);
        let rows = self.verdicts.iter().map(|((sentence, translation), verdict)| {
            vec![verdict.name().to_owned(), sheet::guard(sentence), sheet::guard(translation)]
        });
        write_atomically(&self.path, sheet::write(b'\t', &HEADER, rows).as_bytes())
    }

    /// Decides what it can of the undecided answers to the suite in this file.
    pub fn apply(&self, run: &mut Run, file: &str) {
        for item in run.translations.iter_mut().filter(|item| item.case.file == file) {
            for answer in item.answers.iter_mut().filter(|answer| answer.verdict == Verdict::Undecided) {
                let verdict = self.verdicts.get(&key(&item.case.sentence, &answer.text));
                answer.verdict = verdict.copied().unwrap_or(Verdict::Undecided);
            }
        }
    }
}

/// Copying text by hand changes its white space.
fn key(sentence: &str, translation: &str) -> (String, String) {
    [sentence, translation].map(|text| text.split_whitespace().collect::<Vec<_>>().join(" ")).into()
}
