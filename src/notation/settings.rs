//! The items of `# Declare`.

use super::ast::Setting;
use super::item::{Item, Parts, Rule};
use crate::source::{Diagnostic, did_you_mean};
use crate::symbol::Sym;

const SETTINGS: [&str; 7] = ["Category", "Start", "Semantics", "Unordered", "Addable", "Governable", "Type"];

pub(super) fn read(item: Item<'_>) -> Result<Setting, Diagnostic> {
    let mut parts = item.parse(Rule::setting)?;
    let key = parts.pull();
    let name = parts.pull_if(Rule::name).map(|name| item.name(&name).sym);
    parts.pull_if(Rule::equals);
    let value = parts.pull();
    let is_path = value.as_rule() == Rule::setting_path;
    let atoms: Vec<Sym> = Parts::of(value).map(|atom| item.name(&atom).sym).collect();
    let one_path = is_path || atoms.len() == 1;
    let example = match (key.as_str(), name) {
        ("Category", None) if one_path && !atoms.is_empty() => return Ok(Setting::Category(atoms)),
        ("Semantics", None) if one_path => return Ok(Setting::Semantics(atoms)),
        ("Start", None) if atoms.len() == 1 && !is_path => return Ok(Setting::Start(atoms[0])),
        ("Unordered", None) if !is_path => return Ok(Setting::Unordered(atoms)),
        ("Addable", None) if !is_path => return Ok(Setting::Addable(atoms)),
        ("Governable", None) if !is_path => return Ok(Setting::Governable(atoms)),
        ("Type", Some(name)) if !is_path => return Ok(Setting::Type(name, atoms)),
        ("Category", _) => "= <syn cat>",
        ("Semantics", _) => "= <head sem>",
        ("Start", _) => "= s",
        ("Unordered", _) => "= mods/conds",
        ("Addable", _) => "= case/gender",
        ("Governable", _) => "= subj/obj",
        ("Type", _) => "agr = person/number",
        (other, _) => {
            let help =
                did_you_mean(other, SETTINGS).unwrap_or_else(|| format!("the settings are {}", SETTINGS.join(", ")));
            return Err(Diagnostic::error(item.span(&key), format!("there is no setting `{other}`")).with_help(help));
        }
    };
    let key = key.as_str();
    Err(Diagnostic::error(item.whole(), format!("`{key}` cannot take this value"))
        .with_help(format!("write it like `{key} {example}`")))
}
