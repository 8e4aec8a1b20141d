//! The syntax trees of a grammar, whichever notation it was read from.

pub use super::transfer_ast::*;
pub use super::word_ast::*;
use crate::source::Span;
use crate::symbol::Sym;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    pub sym: Sym,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Value {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Kind {
    Atom(Sym),
    /// `nom/acc`, or `~gen/dat` when negated.
    Set {
        negated: bool,
        atoms: Box<[Sym]>,
    },
    /// A variable, or a node of the rule: the root `np` of `<np case>` is one too.
    Variable(Sym),
    Anonymous,
    Star,
    /// `$lemma` or `$prefix`, without the sign.
    Slot(Sym),
    /// `#1` or `#1 value`. The name includes the sign, so it is a variable like any other.
    Tag(Sym, Option<Box<Value>>),
    /// A root (variable, tag or star) and its steps (atoms, or values that will be atoms).
    Path(Box<Value>, Box<[Value]>),
    /// Elements, and the tail after a bar.
    List(Box<[Value]>, Option<Box<Value>>),
    Term(Sym, Box<[Value]>),
    /// A feature structure, with its type if it has one.
    Record(Option<Sym>, Box<[(Name, Value)]>),
    /// `{A, B}`.
    Choice(Box<[Value]>),
    Operation(Operator, Box<[Value; 2]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `++`
    Append,
    /// `--`
    Remove,
    /// `&&`
    Concatenate,
}

#[derive(Clone, Debug)]
pub enum Constraint {
    /// Two or more values that unify.
    Equal(Box<[Value]>),
    Call {
        name: Name,
        arguments: Box<[Value]>,
        span: Span,
    },
    /// `A =c B`.
    Same {
        negated: bool,
        values: Box<[Value; 2]>,
        span: Span,
    },
    Exists {
        negated: bool,
        value: Box<Value>,
        span: Span,
    },
    Cost(u32),
}

/// The mother of a rule, or a daughter that is a phrase.
#[derive(Clone, Debug)]
pub struct Node {
    /// The variable that the constraints know it by. Nodes of one rule differ in name, or have none.
    pub name: Option<Sym>,
    /// The category that a lower-case name gives it.
    pub category: Option<Sym>,
    /// A value that it unifies with, for notations that write features on the node.
    pub value: Option<Box<Value>>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Daughter {
    Phrase(Node),
    /// A quoted word, or several.
    Word(Name),
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub name: Option<String>,
    pub mother: Node,
    pub daughters: Vec<Daughter>,
    pub constraints: Vec<Constraint>,
    /// The production's line.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EntryKind {
    Word,
    /// Starred: the morphology inflects it.
    Lemma,
    /// The headword is a regular expression; `unknown` keeps it to words with no other entry.
    Shape {
        unknown: bool,
    },
}

#[derive(Clone, Debug)]
pub struct Entry {
    /// The name of its `# Lexicon` section.
    pub lexicon: Option<Sym>,
    pub headword: Name,
    pub kind: EntryKind,
    pub category: Value,
    /// What the braces after a lemma's category tell the morphology.
    pub flags: Box<[Flag]>,
    pub constraints: Vec<Constraint>,
    pub span: Span,
}

/// One clause of an abstraction.
#[derive(Clone, Debug)]
pub struct Clause {
    pub name: Name,
    pub parameters: Vec<Value>,
    pub constraints: Vec<Constraint>,
    pub span: Span,
}

/// A `# Start` or `# Lookup` section.
#[derive(Clone, Debug)]
pub struct Condition {
    pub name: Name,
    pub constraints: Vec<Constraint>,
}

#[derive(Clone, Debug)]
pub enum Setting {
    Category(Vec<Sym>),
    Start(Sym),
    Semantics(Vec<Sym>),
    Unordered(Vec<Sym>),
    Addable(Vec<Sym>),
    Governable(Vec<Sym>),
    Type(Sym, Vec<Sym>),
}

/// Everything in the files of one grammar.
#[derive(Debug, Default)]
pub struct Document {
    pub settings: Vec<(Setting, Span)>,
    pub rules: Vec<Rule>,
    pub entries: Vec<Entry>,
    /// The names of the `# Lexicon` sections.
    pub lexicons: Vec<Name>,
    pub clauses: Vec<Clause>,
    /// The abstractions under `# Define library`.
    pub library: Vec<Sym>,
    /// An error has left out something that rules or entries may depend on.
    pub lacks_definitions: bool,
    pub starts: Vec<Condition>,
    pub lookups: Vec<Condition>,
    /// The constraints of each `# Restrict` section.
    pub restrictions: Vec<Vec<Constraint>>,
    pub morphology: Morphology,
    pub orthography: Orthography,
    pub transfer: Vec<TransferSection>,
    pub trees: super::trees::Trees,
    /// Read from NLTK's notation: input is split at white space and matched exactly.
    pub nltk: bool,
}

impl Value {
    /// The atom that it is, or those of its set, each with the place of the whole.
    pub fn atoms(&self) -> impl Iterator<Item = Name> {
        let atoms = match &self.kind {
            Kind::Atom(atom) => std::slice::from_ref(atom),
            Kind::Set { atoms, .. } => atoms,
            _ => &[],
        };
        atoms.iter().map(|&sym| Name { sym, span: self.span })
    }

    pub fn atom(&self) -> Option<Name> {
        if let Kind::Atom(sym) = self.kind { Some(Name { sym, span: self.span }) } else { None }
    }

    /// Calls `visit` on this value and on every value inside it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Value)) {
        visit(self);
        match &self.kind {
            Kind::Atom(_) | Kind::Set { .. } | Kind::Variable(_) | Kind::Anonymous | Kind::Star | Kind::Slot(_) => {}
            Kind::Tag(_, value) => value.iter().for_each(|value| value.walk(visit)),
            Kind::Path(root, steps) => std::iter::once(&**root).chain(steps).for_each(|value| value.walk(visit)),
            Kind::List(items, tail) => items.iter().chain(tail.as_deref()).for_each(|value| value.walk(visit)),
            Kind::Term(_, values) | Kind::Choice(values) => values.iter().for_each(|value| value.walk(visit)),
            Kind::Record(_, features) => features.iter().for_each(|(_, value)| value.walk(visit)),
            Kind::Operation(_, values) => values.iter().for_each(|value| value.walk(visit)),
        }
    }
}

impl Constraint {
    /// The values that it is made of.
    pub fn values(&self) -> &[Value] {
        match self {
            Constraint::Equal(values) | Constraint::Call { arguments: values, .. } => values,
            Constraint::Same { values, .. } => &values[..],
            Constraint::Exists { value, .. } => std::slice::from_ref(value),
            Constraint::Cost(_) => &[],
        }
    }
}
