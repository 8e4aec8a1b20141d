//! The header and the items of `# Transfer`.

use super::ast::{Constraint, Kind, Name, Side, TransferRule, TransferSection, Value};
use super::item::{Item, Pair, Parts, Rule};
use super::lexical::is_capitalised;
use crate::source::Diagnostic;
use crate::symbol::Sym;

pub(super) fn header(item: Item<'_>) -> Result<TransferSection, Diagnostic> {
    let help = "write it like `# Transfer de en [pred: $lemma]`".to_owned();
    let mut parts = item.parse(Rule::transfer_header).map_err(|error| error.with_help(help))?;
    let mut section = TransferSection::default();
    for languages in &mut section.languages {
        let Some(names) = parts.pull_if(Rule::languages) else { return Ok(section) };
        *languages = Parts::of(names).map(|name| item.name(&name)).collect();
    }
    section.template = side(item, parts);
    Ok(section)
}

pub(super) fn read(item: Item<'_>, section: &mut TransferSection) -> Result<(), Diagnostic> {
    let word = item.first_word();
    let is_setting = item.text.get(word.len()..).is_some_and(|rest| rest.trim_start().starts_with('='));
    if is_setting && matches!(word, "Words" | "Exempt") {
        let names = item.parse(Rule::transfer_setting)?.only(Rule::atom).map(|atom| item.name(&atom).sym);
        (if word == "Words" { &mut section.words } else { &mut section.exempt }).extend(names);
        return Ok(());
    }
    if section.languages[0].is_empty() {
        let error = Diagnostic::error(item.whole(), "this rule's section names no languages");
        return Err(error.with_help("start it with a header such as `# Transfer de en`".to_owned()));
    }
    if is_setting && word == "Via" {
        section.via.extend(item.parse(Rule::transfer_setting)?.only(Rule::atom).map(|atom| item.name(&atom)));
        return Ok(());
    }
    section.rules.push(word_pair(item).map_or_else(|| rule(item), Ok)?);
    Ok(())
}

fn reads(arrow: &str) -> [bool; 2] {
    [arrow.ends_with('>'), arrow.starts_with('<')]
}

/// Reads the commonest line, two plain words around an arrow, in a fraction of the time that pest takes.
fn word_pair(item: Item<'_>) -> Option<TransferRule> {
    let text = item.text.trim_end();
    let (left, rest) = text.split_once(' ')?;
    let (arrow, right) = rest.split_once(' ')?;
    let side = |word: &str, start: usize| {
        let is_plain = word.split('-').all(|part| !part.is_empty() && part.chars().all(char::is_alphabetic));
        let word = is_plain.then(|| Name { sym: Sym::new(word), span: item.range(start, start + word.len()) })?;
        Some(Side { word: Some(word), ..Side::default() })
    };
    matches!(arrow, "<->" | "->" | "<-").then_some(())?;
    let sides = [side(left, 0)?, side(right, text.len() - right.len())?];
    Some(TransferRule { sides, reads: reads(arrow), span: item.whole() })
}

fn rule(item: Item<'_>) -> Result<TransferRule, Diagnostic> {
    let mut parts = item.parse(Rule::transfer_rule)?;
    let (left, arrow, right) = (parts.pull(), parts.pull(), parts.pull());
    if [&left, &right].iter().any(|side| side.as_str().trim().is_empty()) {
        return Err(Diagnostic::error(item.span(&arrow), "a rule needs a word or a description on each side"));
    }
    let mut sides = [side(item, Parts::of(left)), side(item, Parts::of(right))];
    let mut variables = Vec::new();
    for value in sides.iter().flat_map(Side::values) {
        value.walk(&mut |value| {
            if let Kind::Variable(name) = value.kind {
                variables.push(name);
            }
        });
    }
    // A capitalised word that is a variable elsewhere in the rule is that variable.
    for side in &mut sides {
        let is_variable = |word: &mut Name| variables.contains(&word.sym) && is_capitalised(written(item, word));
        if let Some(Name { sym, span }) = side.word.take_if(is_variable) {
            let values = [Kind::Star, Kind::Variable(sym)].map(|kind| Value { kind, span });
            side.constraints.push(Constraint::Equal(values.into()));
        }
    }
    Ok(TransferRule { sides, reads: reads(arrow.as_str()), span: item.whole() })
}

fn written<'t>(item: Item<'t>, word: &Name) -> &'t str {
    item.from(word.span.start as usize - item.start).text
}

fn side(item: Item<'_>, mut parts: Parts<'_>) -> Side {
    let inner = |pair| -> Pair<'_> { Parts::of(pair).pull() };
    Side {
        word: parts.pull_if(Rule::side_word).map(|word| item.name(&inner(word))),
        value: parts.pull_if(Rule::description).map(|value| Box::new(item.value(inner(value)))),
        constraints: item.constraints(parts.pull()),
    }
}
