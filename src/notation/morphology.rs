//! The items of `# Morphology`.

use super::ast::{
    Change, Element, Expression, FlagKind, Guard, GuardTest, Joint, LetterClass, Letters, Morphology, Paradigm,
    Pattern, SlotLine, SpellingRule,
};
use super::entries::flag;
use super::item::{Item, Pair, Parts, Rule};
use super::lexical::unquote;
use crate::source::{Diagnostic, did_you_mean};

pub(super) fn read(item: Item<'_>, morphology: &mut Morphology) -> Result<(), Diagnostic> {
    match item.first_word() {
        "Letters" => morphology.classes.push(class(item)?),
        "Paradigm" => morphology.paradigms.push(paradigm(item)?),
        "Spelling" => {
            let mut parts = item.parse(Rule::spelling_rule)?;
            let guards = guards(item, &mut parts);
            let mut next = || {
                let found = pattern(item, parts.pull());
                parts.next();
                found
            };
            let (left, right, result) = (next(), next(), next());
            morphology.spellings.push(SpellingRule { guards, left, right, result });
        }
        "Change" => {
            let mut parts = item.parse(Rule::change)?;
            let name = item.name(&parts.pull());
            let rewrites = parts.only(Rule::rewrite).filter_map(|rewrite| {
                let mut sides = Parts::of(rewrite).only(Rule::pattern).map(|side| pattern(item, side));
                sides.next().zip(sides.next())
            });
            morphology.changes.push(Change { name, rewrites: rewrites.collect() });
        }
        _ => return Err(unknown_item(item, "Morphology", &["Paradigm", "Spelling", "Change", "Letters"])),
    }
    Ok(())
}

pub(super) fn unknown_item(item: Item<'_>, section: &str, keywords: &[&str]) -> Diagnostic {
    let word = item.text.split_whitespace().next().unwrap_or("");
    let help = did_you_mean(word, keywords.iter().copied())
        .unwrap_or_else(|| format!("items here start with {}; indent a line that continues one", keywords.join(", ")));
    Diagnostic::error(item.range(0, word.len()), format!("`# {section}` has no item `{word}`")).with_help(help)
}

pub(super) fn class(item: Item<'_>) -> Result<LetterClass, Diagnostic> {
    let mut parts = item.parse(Rule::letter_class)?;
    let name = item.name(&parts.pull());
    let members = parts.filter_map(|member| match member.as_rule() {
        Rule::string => Some(unquote(member.as_str()).into_owned()),
        Rule::member => Some(member.as_str().to_owned()),
        _ => None,
    });
    Ok(LetterClass { name, members: members.collect() })
}

pub(super) fn pattern(item: Item<'_>, pair: Pair<'_>) -> Pattern {
    let letters = |pair: Pair<'_>| match pair.as_rule() {
        Rule::string => Letters::Text(unquote(pair.as_str()).into_owned()),
        _ => Letters::Class(item.name(&pair)),
    };
    let span = item.span(&pair);
    let elements = Parts::of(pair).map(|element| match element.as_rule() {
        Rule::start => Element::Start,
        Rule::finish => Element::End,
        _ => Element::Options(Parts::of(element).map(letters).collect()),
    });
    Pattern { elements: elements.collect(), span }
}

fn paradigm(item: Item<'_>) -> Result<Paradigm, Diagnostic> {
    let mut parts = item.parse(Rule::paradigm)?;
    let name = item.name(&parts.pull());
    let parents = Parts::of(parts.pull()).map(|parent| item.name(&parent)).collect();
    let (mut categories, mut ending) = (Vec::new(), None);
    if let Some(mut default) = parts.pull_if(Rule::default_for).map(Parts::of) {
        categories = Parts::of(default.pull()).map(|category| item.name(&category).sym).collect();
        ending = default.next().map(|keyword| {
            let mut ending = pattern(item, default.pull());
            if keyword.as_rule() == Rule::is {
                ending.elements.insert(0, Element::Start);
            }
            ending
        });
    }
    let lines = parts.only(Rule::slot_line).map(|line| slot_line(item, line)).collect();
    Ok(Paradigm { name, parents, categories, ending, lines })
}

fn slot_line(item: Item<'_>, pair: Pair<'_>) -> SlotLine {
    let span = item.span(&pair);
    let mut parts = Parts::of(pair);
    let name = item.name(&parts.pull());
    let guards = guards(item, &mut parts);
    let expression = parts.pull_if(Rule::equals).map(|_| expression(item, parts.pull()));
    SlotLine { name, guards, expression, constraints: parts.next().map(|pair| item.constraints(pair)), span }
}

fn guards(item: Item<'_>, parts: &mut Parts<'_>) -> Vec<Guard> {
    let guard = |pair: Pair<'_>| {
        let mut parts = Parts::of(pair);
        let negated = parts.pull_if(Rule::not).is_some();
        let flag = flag(item, parts.pull());
        let test = match (flag.kind, parts.next().map(|keyword| keyword.as_rule())) {
            (FlagKind::Switch(on), _) => GuardTest::Switch(on),
            (_, Some(Rule::ends)) => GuardTest::Ends(pattern(item, parts.pull())),
            (_, Some(_)) => GuardTest::Starts(pattern(item, parts.pull())),
            (_, None) => GuardTest::Has,
        };
        Guard { negated, name: flag.name, test }
    };
    parts.pull_if(Rule::conditions).into_iter().flat_map(Parts::of).map(guard).collect()
}

fn expression(item: Item<'_>, pair: Pair<'_>) -> Expression {
    match pair.as_rule() {
        Rule::string => Expression::Text(unquote(pair.as_str()).into_owned()),
        Rule::changed => {
            let mut parts = Parts::of(pair);
            Expression::Changed(item.name(&parts.pull()), Box::new(expression(item, parts.pull())))
        }
        Rule::variants => {
            let mut variants: Vec<Expression> = Parts::of(pair).map(|variant| expression(item, variant)).collect();
            if variants.len() == 1 { variants.remove(0) } else { Expression::Variants(variants) }
        }
        Rule::chain => {
            let mut parts = Parts::of(pair);
            let (first, mut rest) = (expression(item, parts.pull()), Vec::new());
            while let Some(sign) = parts.next() {
                let joint = match sign.as_str() {
                    "+" => Joint::Spelt,
                    "&" => Joint::Plain,
                    "-" => Joint::Less,
                    "before" => Joint::Before,
                    _ => Joint::After,
                };
                rest.push((joint, expression(item, parts.pull())));
            }
            if rest.is_empty() { first } else { Expression::Chain(Box::new(first), rest) }
        }
        _ if pair.as_str() == "none" => Expression::Nothing,
        _ => Expression::Slot(item.name(&pair)),
    }
}
