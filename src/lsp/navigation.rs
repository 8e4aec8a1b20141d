//! Definitions, references and renaming. They go by tokens, so they work in text that has errors.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::workspace::{Cursor, Project};
use crate::notation::is_name;
use crate::notation::tokens::{Role, Token};

fn is_abstraction(token: &Token<'_>) -> bool {
    matches!(token.role, Role::Call | Role::Definition)
}

/// Every clause and call of the abstractions with this name, whatever their number of arguments.
pub(super) fn mentions<'p>(project: &'p Project, name: &str) -> Vec<(usize, Token<'p>)> {
    let all = project.tokens_near(name).flat_map(|(file, tokens)| tokens.into_iter().map(move |token| (file, token)));
    all.filter(|(_, token)| is_abstraction(token) && token.text == name).collect()
}

fn locations<'t>(project: &Project, found: impl IntoIterator<Item = (usize, Token<'t>)>) -> Value {
    found.into_iter().filter_map(|(file, token)| project.location(file, token.start, token.end())).collect()
}

/// The clauses of an abstraction, or the paradigm that a flag chooses.
pub(super) fn definitions(cursor: &Cursor<'_>) -> Value {
    let project = cursor.project;
    match cursor.token() {
        Some(token) if is_abstraction(&token) => locations(
            project,
            mentions(project, token.text).into_iter().filter(|(_, one)| one.role == Role::Definition),
        ),
        Some(token) if token.role == Role::Flag || token.section == "Morphology" => {
            let paradigm = project.tokens_near("Paradigm").find_map(|(file, tokens)| {
                let is_it =
                    |pair: &&[Token<'_>]| pair[0].leads && [pair[0].text, pair[1].text] == ["Paradigm", token.text];
                Some((file, tokens.windows(2).find(is_it)?[1]))
            });
            locations(project, paradigm)
        }
        _ => Value::Null,
    }
}

pub(super) fn references(cursor: &Cursor<'_>, with_clauses: bool) -> Value {
    cursor.token().filter(is_abstraction).map_or(Value::Null, |token| {
        let found = mentions(cursor.project, token.text).into_iter();
        locations(cursor.project, found.filter(|(_, one)| with_clauses || one.role == Role::Call))
    })
}

fn renamable<'c>(cursor: &'c Cursor<'_>) -> Result<(Token<'c>, Vec<(usize, Token<'c>)>), String> {
    let token = cursor.token().filter(is_abstraction).ok_or("only an abstraction can be renamed")?;
    let found = mentions(cursor.project, token.text);
    if found.iter().any(|(file, _)| cursor.project.parts[*file].uri.is_none()) {
        return Err(format!("`{}` is part of a bundled grammar; `ambigram new --from` makes a copy", token.text));
    }
    Ok((token, found))
}

pub(super) fn prepare_rename(cursor: &Cursor<'_>) -> Result<Value, String> {
    renamable(cursor).map(|(token, _)| cursor.text().range(token.start, token.end()))
}

pub(super) fn rename(cursor: &Cursor<'_>, name: &str) -> Result<Value, String> {
    let (project, (token, found)) = (cursor.project, renamable(cursor)?);
    if !is_name(name) {
        return Err(format!("`{name}` cannot name an abstraction: use letters and digits, with hyphens between them"));
    }
    if name != token.text && mentions(project, name).iter().any(|(_, one)| one.role == Role::Definition) {
        return Err(format!("there is an abstraction `{name}` already"));
    }
    let mut changes: BTreeMap<&str, Vec<Value>> = BTreeMap::new();
    for (file, token) in found {
        let edit = json!({ "range": project.text(file).range(token.start, token.end()), "newText": name });
        changes.entry(project.parts[file].uri.as_deref().unwrap_or_default()).or_default().push(edit);
    }
    Ok(json!({ "changes": changes }))
}
