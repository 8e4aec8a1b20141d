//! The syntax trees of `# Morphology` and `# Orthography`, and of the flags that entries give them.

use super::ast::{Constraint, Name};
use crate::source::Span;
use crate::symbol::Sym;

#[derive(Clone, Debug)]
pub struct Flag {
    pub name: Name,
    pub kind: FlagKind,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum FlagKind {
    Paradigm,
    /// `+double`, or `-prefix`.
    Switch(bool),
    /// The forms that replace a slot; there are none for `past: none`.
    Slot(Box<[Sym]>),
}

/// `Letters V = a e i`.
#[derive(Clone, Debug)]
pub struct LetterClass {
    pub name: Name,
    pub members: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct Pattern {
    pub elements: Vec<Element>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Element {
    Start,
    End,
    /// One string or class, or a choice of them.
    Options(Vec<Letters>),
}

#[derive(Clone, Debug)]
pub enum Letters {
    Text(String),
    Class(Name),
}

/// A condition on a slot's line or on a spelling rule.
#[derive(Clone, Debug)]
pub struct Guard {
    pub negated: bool,
    pub name: Name,
    pub test: GuardTest,
}

#[derive(Clone, Debug)]
pub enum GuardTest {
    Switch(bool),
    /// The entry has this slot as a flag, or this paradigm.
    Has,
    Starts(Pattern),
    Ends(Pattern),
}

#[derive(Clone, Debug)]
pub enum Expression {
    Nothing,
    Text(String),
    /// Another slot, or `lemma`.
    Slot(Name),
    Changed(Name, Box<Expression>),
    Variants(Vec<Expression>),
    Chain(Box<Expression>, Vec<(Joint, Expression)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    /// `+`
    Spelt,
    /// `&`
    Plain,
    /// `-`
    Less,
    After,
    Before,
}

#[derive(Clone, Debug)]
pub struct SlotLine {
    pub name: Name,
    pub guards: Vec<Guard>,
    pub expression: Option<Expression>,
    /// Present, if only empty, when the line has a colon.
    pub constraints: Option<Vec<Constraint>>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Paradigm {
    pub name: Name,
    pub parents: Vec<Name>,
    /// The categories whose default it is.
    pub categories: Vec<Sym>,
    /// How the lemmas end whose default it is. `is "go"` is read as `ends ^ "go"`.
    pub ending: Option<Pattern>,
    pub lines: Vec<SlotLine>,
}

#[derive(Clone, Debug)]
pub struct SpellingRule {
    pub guards: Vec<Guard>,
    pub left: Pattern,
    pub right: Pattern,
    pub result: Pattern,
}

#[derive(Clone, Debug)]
pub struct Change {
    pub name: Name,
    pub rewrites: Vec<(Pattern, Pattern)>,
}

#[derive(Clone, Debug, Default)]
pub struct Morphology {
    pub classes: Vec<LetterClass>,
    pub paradigms: Vec<Paradigm>,
    pub spellings: Vec<SpellingRule>,
    pub changes: Vec<Change>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MarkKind {
    Closing,
    Opening,
    Spaced,
    Stop,
    /// Words after which another sentence starts.
    Break,
    /// A word that is not written, and makes one word of its neighbours.
    Joint,
    /// Letters that are read at a joint.
    Linking,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Force {
    Write,
    Allow,
    Accept,
}

/// `before PATTERN except PATTERN`, or the same with `after`.
#[derive(Clone, Debug)]
pub struct Context {
    pub before: bool,
    pub pattern: Pattern,
    pub except: Option<Pattern>,
}

/// `Write "de" "le" -> "du"` and its like.
#[derive(Clone, Debug)]
pub struct Respelling {
    pub force: Force,
    /// One word or two.
    pub words: Vec<Name>,
    pub written: Name,
    pub contexts: Vec<Context>,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Orthography {
    pub capitals: bool,
    pub classes: Vec<LetterClass>,
    pub marks: Vec<(MarkKind, Name)>,
    pub respellings: Vec<Respelling>,
}
