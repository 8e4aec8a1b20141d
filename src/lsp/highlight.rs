//! Semantic highlighting, in the protocol's standard token types, which every theme has colours for.

use serde_json::{Value, json};

use super::text::Text;
use crate::notation::tokens::{Role, tokens};

const TYPES: [(&str, &[Role]); 10] = [
    ("comment", &[Role::Comment]),
    ("keyword", &[Role::Header, Role::Keyword]),
    ("namespace", &[Role::Title]),
    ("function", &[Role::Definition, Role::Call]),
    ("variable", &[Role::Variable]),
    ("property", &[Role::Attribute]),
    ("enumMember", &[Role::Atom]),
    ("string", &[Role::Headword, Role::Text]),
    ("parameter", &[Role::Slot]),
    ("type", &[Role::Flag]),
];

pub(super) fn legend() -> Value {
    json!({ "tokenTypes": TYPES.map(|(name, _)| name), "tokenModifiers": ["definition"] })
}

/// Five numbers for each token, with its place relative to that of the last.
pub(super) fn encode(text: &Text) -> Vec<usize> {
    let (mut data, mut last) = (Vec::new(), (0, 0));
    for token in tokens(&text.normal) {
        let ((line, start), (_, end)) = (text.place(token.start), text.place(token.end()));
        let kind = TYPES.iter().position(|(_, roles)| roles.contains(&token.role)).unwrap_or(0);
        let step = if line == last.0 { start.saturating_sub(last.1) } else { start };
        let defines = matches!(token.role, Role::Definition | Role::Headword);
        data.extend([line - last.0, step, end.saturating_sub(start), kind, usize::from(defines)]);
        last = (line, start);
    }
    data
}
