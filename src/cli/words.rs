//! What `lookup` and `forms` share: the status of a word, and its entries as JSON.

use serde::Serialize;

use super::json::Record;
use crate::{Grammar, Status, WordEntry};

pub(crate) fn status(input: &str, is_found: bool) -> Status {
    match input.trim() {
        _ if is_found => Status::Ok,
        "" => Status::None,
        word => Status::UnknownWords(vec![word.to_owned()]),
    }
}

#[derive(Serialize)]
struct Listed<'a> {
    form: &'a str,
    lemma: &'a str,
    slot: Option<&'a str>,
    category: &'a str,
    structure: String,
    cost: u32,
    file: String,
    line: usize,
}

/// An object with the entries under this name.
pub(crate) fn record(
    grammar: &Grammar,
    input: &str,
    status: &Status,
    name: &'static str,
    entries: &[WordEntry],
) -> Record {
    let listed = entries.iter().map(|entry| {
        let (WordEntry { form, lemma, category, .. }, place) = (entry, grammar.sources().locate(entry.span));
        let (slot, structure) = (entry.slot.as_deref(), entry.structure.to_string());
        Listed { form, lemma, slot, category, structure, cost: entry.cost, file: place.file, line: place.line }
    });
    let mut record = Record::new(input, status);
    record.field(name, &listed.collect::<Vec<Listed<'_>>>());
    record
}
