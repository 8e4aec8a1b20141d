//! Builds values and constraints from what `values.pest` matched.

use super::ast::{Constraint, Kind, Name, Operator, Value};
use super::item::{Item, Pair, Parts, Rule};
use crate::symbol::Sym;

pub(super) fn variable(name: &str) -> Kind {
    if name == "_" { Kind::Anonymous } else { Kind::Variable(Sym::new(name)) }
}

impl Item<'_> {
    pub fn value(self, pair: Pair<'_>) -> Value {
        let (span, text) = (self.span(&pair), pair.as_str());
        let kind = match pair.as_rule() {
            Rule::value => return self.operations(Parts::of(pair)),
            Rule::variable | Rule::name => variable(text),
            Rule::star => Kind::Star,
            Rule::slot => Kind::Slot(Sym::new(&text[1..])),
            Rule::tag => Kind::Tag(Sym::new(text), None),
            Rule::atomic => self.atomic(Parts::of(pair)),
            Rule::negated => {
                Kind::Set { negated: true, atoms: Parts::of(pair).map(|atom| self.name(&atom).sym).collect() }
            }
            Rule::record => Kind::Record(None, self.features(pair)),
            Rule::choice => Kind::Choice(self.values(pair)),
            Rule::list => {
                let mut parts = Parts::of(pair);
                let items = std::iter::from_fn(|| parts.pull_if(Rule::value)).map(|item| self.value(item)).collect();
                Kind::List(items, parts.next().map(|tail| Box::new(self.value(Parts::of(tail).pull()))))
            }
            Rule::tagged => {
                let mut parts = Parts::of(pair);
                Kind::Tag(self.name(&parts.pull()).sym, parts.next().map(|value| Box::new(self.value(value))))
            }
            Rule::path => {
                let mut parts = Parts::of(pair);
                Kind::Path(Box::new(self.value(parts.pull())), parts.map(|step| self.value(step)).collect())
            }
            _ => Kind::Atom(self.name(&pair).sym),
        };
        Value { kind, span }
    }

    /// The values directly inside a pair.
    pub fn values(self, pair: Pair<'_>) -> Box<[Value]> {
        Parts::of(pair).only(Rule::value).map(|value| self.value(value)).collect()
    }

    fn operations(self, mut parts: Parts<'_>) -> Value {
        let mut left = self.value(parts.pull());
        while let Some(sign) = parts.next() {
            let operator = match sign.as_str() {
                "++" => Operator::Append,
                "--" => Operator::Remove,
                _ => Operator::Concatenate,
            };
            let right = self.value(parts.pull());
            left = Value { span: left.span.to(right.span), kind: Kind::Operation(operator, Box::new([left, right])) };
        }
        left
    }

    fn atomic(self, mut parts: Parts<'_>) -> Kind {
        let first = self.name(&parts.pull()).sym;
        let Some(next) = parts.next() else {
            return Kind::Atom(first);
        };
        match next.as_rule() {
            Rule::arguments => Kind::Term(first, self.values(next)),
            Rule::typed => Kind::Record(Some(first), self.features(next)),
            _ => {
                let others = std::iter::once(next).chain(parts).map(|atom| self.name(&atom).sym);
                Kind::Set { negated: false, atoms: std::iter::once(first).chain(others).collect() }
            }
        }
    }

    fn features(self, pair: Pair<'_>) -> Box<[(Name, Value)]> {
        let mut parts = Parts::of(pair).filter(|part| part.as_rule() != Rule::colon);
        std::iter::from_fn(|| Some((self.name(&parts.next()?), self.value(parts.next()?)))).collect()
    }

    /// The constraints directly inside a pair.
    pub fn constraints(self, pair: Pair<'_>) -> Vec<Constraint> {
        Parts::of(pair).filter_map(|part| self.constraint(part)).collect()
    }

    /// The constraint that a pair is, if it is one.
    pub fn constraint(self, pair: Pair<'_>) -> Option<Constraint> {
        let (span, rule) = (self.span(&pair), pair.as_rule());
        let mut parts = Parts::of(pair);
        let negated = parts.pull_if(Rule::not).is_some();
        Some(match rule {
            Rule::call => {
                let name = self.name(&parts.pull());
                Constraint::Call {
                    name,
                    arguments: parts.next().map(|pair| self.values(pair)).unwrap_or_default(),
                    span,
                }
            }
            Rule::cost => Constraint::Cost(parts.pull().as_str().parse().unwrap_or(u32::MAX)),
            Rule::exists => Constraint::Exists { negated, value: Box::new(self.value(parts.pull())), span },
            Rule::differs | Rule::equation => {
                let first = self.value(parts.pull());
                if parts.pull_if(Rule::same).is_some() {
                    Constraint::Same { negated, values: Box::new([first, self.value(parts.pull())]), span }
                } else {
                    let others = parts.only(Rule::value).map(|value| self.value(value));
                    Constraint::Equal(std::iter::once(first).chain(others).collect())
                }
            }
            _ => return None,
        })
    }
}
