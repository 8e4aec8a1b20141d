//! What hovering shows: an abstraction's comment and clauses, or an entry's forms and expansions.

use serde_json::{Value, json};

use super::navigation::mentions;
use super::workspace::Cursor;
use crate::notation::item_at;
use crate::notation::tokens::{Role, Token};
use crate::render::{self, Style};

const MOST_CLAUSES: usize = 8;
const MOST_EXPANSIONS: usize = 3;
const STYLE: Style = Style { width: 80, colour: false };

pub(super) fn hover(cursor: &Cursor<'_>) -> Option<Value> {
    let token = cursor.token()?;
    let parts = match token.role {
        Role::Call | Role::Definition => abstraction(cursor, &token),
        Role::Headword => entry(cursor, &token)?,
        _ => return None,
    };
    let contents = json!({ "kind": "markdown", "value": parts.join("\n\n") });
    (!parts.is_empty()).then(|| json!({ "contents": contents, "range": cursor.text().range(token.start, token.end()) }))
}

/// The comment lines right above the item that starts at a byte.
pub(super) fn comment_above(text: &str, start: usize) -> String {
    let mut lines: Vec<&str> =
        text[..start].lines().rev().map_while(|line| line.strip_prefix("##")).map(str::trim).collect();
    lines.reverse();
    lines.join("\n")
}

fn more(count: usize, shown: usize, what: &str) -> Option<String> {
    (count > shown).then(|| format!("{count} {what} in all"))
}

fn abstraction(cursor: &Cursor<'_>, token: &Token<'_>) -> Vec<String> {
    let mut clauses = mentions(cursor.project, token.text);
    clauses.retain(|(_, token)| token.role == Role::Definition);
    let text = |file: usize| cursor.project.sources.files()[file].text();
    let shown = || clauses.iter().take(MOST_CLAUSES);
    let comments = shown().map(|(file, token)| comment_above(text(*file), token.start));
    let written: Vec<&str> = shown().map(|(file, token)| item_at(text(*file), token.start)).collect();
    let code = (!written.is_empty()).then(|| format!("```ud\n{}\n```", written.join("\n")));
    let comments = comments.filter(|comment| !comment.is_empty());
    comments.chain(code).chain(more(clauses.len(), MOST_CLAUSES, "clauses")).collect()
}

fn entry(cursor: &Cursor<'_>, token: &Token<'_>) -> Option<Vec<String>> {
    let grammar = cursor.project.grammar();
    let place = (cursor.file as u32, token.start as u32);
    let number = grammar.lexicon().entries().iter().position(|entry| (entry.span.file, entry.span.start) == place)?;
    let forms = grammar.forms_of(number as u32);
    let table = forms.first()?.slot.as_ref().map(|_| render::paradigms(grammar, &forms, STYLE));
    let matrices = render::entries(grammar, &forms[..forms.len().min(MOST_EXPANSIONS)], STYLE);
    let blocks = table.into_iter().chain([matrices]).map(|text| format!("```text\n{text}\n```"));
    Some(blocks.chain(more(forms.len(), MOST_EXPANSIONS, "expansions")).collect())
}
