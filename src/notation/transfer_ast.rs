//! The syntax trees of `# Transfer` sections.

use super::ast::{Constraint, Name, Value};
use crate::source::Span;
use crate::symbol::Sym;

#[derive(Debug, Default)]
pub struct TransferSection {
    /// The languages of the left sides and of the right sides. A section of settings alone has none.
    pub languages: [Vec<Name>; 2],
    /// What a word stands for, with `$lemma` in its place.
    pub template: Side,
    pub rules: Vec<TransferRule>,
    /// `Words = ...`
    pub words: Vec<Sym>,
    /// `Exempt = ...`
    pub exempt: Vec<Sym>,
    /// `Via = ...`: the language through which the section's pairs are composed.
    pub via: Vec<Name>,
}

#[derive(Debug)]
pub struct TransferRule {
    pub sides: [Side; 2],
    /// Whether each side may be the input.
    pub reads: [bool; 2],
    pub span: Span,
}

/// What a rule says of one language. All three parts describe `*`.
#[derive(Debug, Default)]
pub struct Side {
    pub word: Option<Name>,
    pub value: Option<Box<Value>>,
    pub constraints: Vec<Constraint>,
}

impl Side {
    /// The values that it is made of.
    pub fn values(&self) -> impl Iterator<Item = &Value> {
        self.value.as_deref().into_iter().chain(self.constraints.iter().flat_map(Constraint::values))
    }
}
