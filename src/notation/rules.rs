//! The items of `# Grammar` and `# Define`: rules and clauses.

use super::ast::{self, Clause, Constraint, Daughter, Kind, Name, Node};
use super::item::{Item, Pair, Parts, Rule};
use super::layout::first_line;
use super::lexical::is_capitalised;
use super::quick;
use super::sections::refuse_continuation;
use crate::source::Diagnostic;
use crate::symbol::Sym;

/// Whether the item is a `Rule name` line.
pub(super) fn is_name(item: Item<'_>) -> bool {
    item.first_word() == "Rule" && !item.text["Rule".len()..].trim_start().starts_with("->")
}

pub(super) fn name(item: Item<'_>) -> Result<Name, Diagnostic> {
    refuse_continuation(item, "the name of a rule")?;
    let line = first_line(item.text);
    let words: Vec<&str> = line["Rule".len()..].split_whitespace().collect();
    Ok(Name { sym: Sym::new(&words.join(" ")), span: item.range(0, line.len()) })
}

pub(super) fn rule(item: Item<'_>, name: Option<Name>) -> Result<ast::Rule, Diagnostic> {
    let production = item.parse(Rule::production).ok();
    let plain = production.and_then(|symbols| {
        let constraints = quick::constraints(item.from(symbols.whole().as_span().end()))?;
        Some((symbols, constraints))
    });
    match plain {
        Some((symbols, constraints)) => assemble(item, name, symbols, constraints),
        None => rule_in_full(item, name),
    }
}

pub(super) fn rule_in_full(item: Item<'_>, name: Option<Name>) -> Result<ast::Rule, Diagnostic> {
    let mut parts = item.parse(Rule::grammar_rule)?;
    assemble(item, name, Parts::of(parts.pull()), item.constraints(parts.pull()))
}

fn assemble(
    item: Item<'_>,
    name: Option<Name>,
    mut symbols: Parts<'_>,
    constraints: Vec<Constraint>,
) -> Result<ast::Rule, Diagnostic> {
    let span = item.span(symbols.whole());
    let mut mother = node(item, &symbols.pull());
    symbols.pull_if(Rule::arrow);
    let daughter = |pair: Pair<'_>| match pair.as_rule() {
        Rule::string => item.words(&pair).map(Daughter::Word),
        _ => Ok(Daughter::Phrase(node(item, &pair))),
    };
    let mut daughters = symbols.map(daughter).collect::<Result<Vec<Daughter>, Diagnostic>>()?;
    let phrases = daughters.iter_mut().filter_map(|daughter| match daughter {
        Daughter::Phrase(node) => Some(node),
        Daughter::Word(_) => None,
    });
    tell_apart(std::iter::once(&mut mother).chain(phrases), &constraints)?;
    let name = name.map(|name| name.sym.to_string()).filter(|name| !name.is_empty());
    Ok(ast::Rule { name, mother, daughters, constraints, span })
}

pub(super) fn node(item: Item<'_>, pair: &Pair<'_>) -> Node {
    let text = pair.as_str();
    let numbered = |(_, number): &(&str, &str)| !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit());
    let unnumbered = text.rsplit_once('_').filter(numbered).map_or(text, |(category, _)| category);
    let category = (!is_capitalised(text)).then(|| Sym::new(unnumbered));
    Node { name: (text != "_").then(|| Sym::new(text)), category, value: None, span: item.span(pair) }
}

/// A category may stand twice in a production, as long as no constraint has to choose between the two.
fn tell_apart<'n>(nodes: impl Iterator<Item = &'n mut Node>, constraints: &[Constraint]) -> Result<(), Diagnostic> {
    let mut seen = rustc_hash::FxHashSet::default();
    for node in nodes {
        let Some(name) = node.name.filter(|&name| !seen.insert(name)) else { continue };
        let mut mentioned = node.category.is_none();
        for value in constraints.iter().flat_map(Constraint::values) {
            value.walk(&mut |value| mentioned |= matches!(value.kind, Kind::Variable(other) if other == name));
        }
        if mentioned {
            return Err(Diagnostic::error(node.span, format!("two nodes of this rule are called `{name}`"))
                .with_help(format!("number them, as in `{name}_1` and `{name}_2`")));
        }
        node.name = None;
    }
    Ok(())
}

pub(super) fn clause(item: Item<'_>) -> Result<Clause, Diagnostic> {
    quick::clause(item).map_or_else(|| clause_in_full(item), Ok)
}

pub(super) fn clause_in_full(item: Item<'_>) -> Result<Clause, Diagnostic> {
    let mut parts = item.parse(Rule::clause)?;
    let name = item.name(&parts.pull());
    let parameters = parts.pull_if(Rule::arguments).map(|pair| item.values(pair).into_vec()).unwrap_or_default();
    Ok(Clause { name, parameters, constraints: item.constraints(parts.pull()), span: item.whole() })
}
