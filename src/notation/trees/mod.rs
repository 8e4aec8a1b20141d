//! Elementary trees: how `# Trees` is read, and how each tree becomes one ordinary rule.

mod lower;
mod markers;
mod read;
mod sides;

pub(super) use lower::lower;
pub use markers::{Marker, interleave, spoken};
pub(super) use read::{Header, header, is_header, tree};

use super::ast::{Constraint, Kind, Name, Value};
use crate::source::Span;
use crate::symbol::Sym;

/// The attributes under which a site of adjunction keeps its two structures.
pub const TOP: &str = "top";
pub const BOTTOM: &str = "bottom";

/// The trees of a grammar. Their rules are the last of the document, in the same order.
#[derive(Debug, Default)]
pub struct Trees {
    pub trees: Vec<ElementaryTree>,
    /// The index of the first tree's rule. After the trees' rules come those that leave a site as it is.
    pub first_rule: u32,
    /// The categories of the rules of auxiliary trees, such as `vp*`.
    pub auxiliary: Vec<Sym>,
}

impl Trees {
    pub fn adjoin(&self) -> bool {
        !self.auxiliary.is_empty()
    }

    /// Whether a rule is one of those that leave a site as it is, which nobody wrote.
    pub fn is_implicit(&self, rule: u32) -> bool {
        self.adjoin() && rule as usize >= self.first_rule as usize + self.trees.len()
    }

    pub fn of_rule(&self, rule: u32) -> Option<&ElementaryTree> {
        self.trees.get(rule.checked_sub(self.first_rule)? as usize)
    }
}

#[derive(Debug)]
pub struct ElementaryTree {
    pub name: Option<Sym>,
    /// What its anchors must have as their `trees`.
    pub family: Option<Sym>,
    /// Each node comes before its children, so the root is the first.
    pub nodes: Vec<TreeNode>,
    pub constraints: Vec<Constraint>,
    pub span: Span,
}

impl ElementaryTree {
    /// What tells it from another tree that has the same rule.
    pub fn outline(&self) -> Vec<(Option<Sym>, usize)> {
        self.nodes.iter().map(|node| (node.category, node.end)).collect()
    }

    pub fn foot(&self) -> Option<usize> {
        self.nodes.iter().position(|node| node.role == Role::Foot)
    }
}

#[derive(Debug)]
pub struct TreeNode {
    /// Its name in the constraints, or the word.
    pub name: Name,
    /// Its name in the tree's rule, which no other node has.
    variable: Sym,
    pub category: Option<Sym>,
    pub role: Role,
    pub adjunction: Adjunction,
    pub children: Vec<usize>,
    /// The index after its last descendant.
    pub end: usize,
    /// The daughter of the tree's rule that a word or leaf is.
    pub daughter: Option<usize>,
    /// The daughter of the tree's rule that is adjoined here, if anything can be.
    pub site: Option<usize>,
}

impl TreeNode {
    /// A path into one side of the node, for the tree's rule. Only a site keeps its sides apart.
    pub fn path(&self, side: Sym, steps: &[Value], span: Span) -> Value {
        let side = self.site.map(|_| Value { kind: Kind::Atom(side), span });
        let root = Box::new(Value { kind: Kind::Variable(self.variable), span });
        Value { kind: Kind::Path(root, side.into_iter().chain(steps.iter().cloned()).collect()), span }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Inner,
    Word,
    /// A leaf for substitution.
    Open,
    Anchor,
    Foot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Adjunction {
    Free,
    Forbidden,
    Obligatory,
}
