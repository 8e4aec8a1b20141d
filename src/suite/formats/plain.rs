//! A sentence a line, with `*` before a bad one, and NLTK's `N: sentence` lines.

use crate::suite::{Item, Suite};

pub fn read(text: &str, suite: &mut Suite) {
    for (index, line) in text.lines().map(str::trim).enumerate() {
        if line.is_empty() || line.starts_with(['#', '%', ';']) {
            continue;
        }
        let mut item = Item::default();
        item.case.line = Some(index + 1);
        let sentence = after_label(line, &mut item).unwrap_or(line);
        item.set_sentence(sentence);
        if !item.case.sentence.is_empty() {
            suite.items.push(item);
        }
    }
}

/// Takes in a leading count, `True` or `False`, and gives the rest. `10:30 is late` has none.
fn after_label<'a>(line: &'a str, item: &mut Item) -> Option<&'a str> {
    let (label, rest) = line.split_once(':')?;
    let key = match label.trim_end() {
        "True" | "true" | "False" | "false" => "judgement",
        _ if rest.starts_with(|c: char| c.is_ascii_digit()) => return None,
        _ => "readings",
    };
    item.set(key, label).ok().map(|()| rest)
}
