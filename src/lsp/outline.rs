//! The outline of a file: its sections, and the items in each.

use serde_json::{Value, json};

use super::text::Text;
use crate::notation::tokens::{Role, Token, tokens};

/// The protocol's kinds of symbol.
const NAMESPACE: u32 = 3;
const CLASS: u32 = 5;
const METHOD: u32 = 6;
const PROPERTY: u32 = 7;
const FUNCTION: u32 = 12;
const CONSTANT: u32 = 14;

pub(super) fn outline(text: &Text) -> Vec<Value> {
    let mut tokens = tokens(&text.normal);
    tokens.retain(|token| token.role != Role::Comment);
    let sections = tokens.chunk_by(|_, next| next.role != Role::Header);
    let section = |tokens: &[Token<'_>]| {
        // The name of a rule and its production are one item.
        let items = tokens.chunk_by(|last, next| !next.leads || last.role == Role::Title);
        let mut section = symbol(text, tokens);
        section["children"] = items.skip(1).map(|item| symbol(text, item)).collect();
        section
    };
    sections.filter(|tokens| tokens[0].role == Role::Header).map(section).collect()
}

fn symbol(text: &Text, tokens: &[Token<'_>]) -> Value {
    let (first, last) = (tokens[0], tokens[tokens.len() - 1]);
    let line_end = |from: usize| from + text.normal[from..].find('\n').unwrap_or(text.normal.len() - from);
    // A tree starts with a bracket.
    let start = first.start - usize::from(text.normal[..first.start].ends_with('('));
    let line = text.normal[start..line_end(first.start)].split("##").next().unwrap_or("").trim_end();
    let line = if line.is_empty() { first.text } else { line };
    let (name, kind) = match (first.role, tokens.get(1)) {
        (Role::Header, _) => (line, NAMESPACE),
        (Role::Headword, _) => (first.text, CONSTANT),
        (Role::Definition, _) => (first.text, FUNCTION),
        (_, Some(title)) if title.role == Role::Title => (title.text, METHOD),
        (Role::Keyword, Some(name)) if first.text == "Paradigm" => (name.text, CLASS),
        (Role::Keyword, _) => (line, PROPERTY),
        _ => (line, METHOD),
    };
    json!({
        "name": name,
        "detail": line.strip_prefix(name).unwrap_or_default().trim(),
        "kind": kind,
        "range": text.range(start, line_end(last.end())),
        "selectionRange": text.range(first.start, first.end()),
    })
}
