//! The translation systems that can be scored, and the rule that scores them.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use super::formats::read_text;
use super::{Answer, Expected, Item, SuiteError, Verdict};

/// A translation, or why there is none.
pub(super) type Reply = Result<String, String>;

#[derive(Clone, Debug)]
pub struct System {
    pub name: String,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub enum Kind {
    /// The bundled translator.
    Own,
    /// A shell command that reads a line and writes a line.
    Command(String),
    /// A file of its translations.
    Outputs(PathBuf),
}

impl System {
    pub fn own() -> System {
        System { name: "ambigram".to_owned(), kind: Kind::Own }
    }
}

/// Reads a file with a line for each sentence, or with lines of a sentence, a tab and its translation.
pub(super) fn outputs(path: &Path, sentences: &[&str]) -> Result<Vec<Reply>, SuiteError> {
    let text = read_text(path)?;
    let pairs = text.lines().filter_map(|line| line.split_once('\t'));
    let pairs: HashMap<&str, &str> = pairs.map(|(sentence, output)| (sentence.trim(), output.trim())).collect();
    if sentences.iter().any(|sentence| pairs.contains_key(sentence)) {
        let reply = |sentence| pairs.get(sentence).map(|&output| output.to_owned()).ok_or("not in the file".to_owned());
        return Ok(sentences.iter().map(reply).collect());
    }
    let mut lines: Vec<&str> = text.lines().map(str::trim).collect();
    while lines.len() > sentences.len() && lines.pop_if(|line| line.is_empty()).is_some() {}
    if lines.len() != sentences.len() {
        let message = format!(
            "{} lines for {} sentences, so they cannot be paired; leave a blank line where there is no translation, \
             or write each line as the sentence, a tab and the translation",
            lines.len(),
            sentences.len()
        );
        return Err(SuiteError::new(path, None, message));
    }
    Ok(lines.into_iter().map(|line| Ok(line.to_owned())).collect())
}

pub(super) fn score(item: &Item, reply: Reply) -> Answer {
    match reply {
        Ok(text) if text.is_empty() => Answer { verdict: Verdict::Missing, text: "an empty line".to_owned() },
        Ok(text) => Answer { verdict: verdict(item, &text), text },
        Err(text) => Answer { verdict: Verdict::Missing, text },
    }
}

/// A listed translation decides first, then the patterns. Evidence on both sides decides nothing.
fn verdict(item: &Item, output: &str) -> Verdict {
    let listed = |expected: &Expected| matches!(expected, Expected::Text(text) if text == output);
    let matched = |expected: &Expected| matches!(expected, Expected::Pattern(pattern) if pattern.is_match(output));
    let decide = |holds: &dyn Fn(&Expected) -> bool| match (item.right.iter().any(holds), item.wrong.iter().any(holds))
    {
        (true, false) => Some(Verdict::Right),
        (false, true) => Some(Verdict::Wrong),
        _ => None,
    };
    decide(&listed).or_else(|| decide(&matched)).unwrap_or(Verdict::Undecided)
}
