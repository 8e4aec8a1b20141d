//! Turns each elementary tree into one rule, so that the rules' derivations are the derivation trees.
//!
//! The rule's daughters are the tree's words and leaves, and one more for each site where something may adjoin. That
//! daughter has the category `vp*` at a `vp`, and holds the site's `top` and `bottom`. An auxiliary tree builds it
//! from its root and foot; an extra rule builds it from nothing, and unifies the two.

use rustc_hash::FxHashSet;

use super::{Adjunction, BOTTOM, ElementaryTree, Marker, Role, TOP, TreeNode, sides};
use crate::notation::ast::{Clause, Constraint, Daughter, Document, Kind, Name, Node, Rule, Setting, Value};
use crate::source::{Diagnostic, Span};
use crate::symbol::Sym;

/// The attribute of an anchor that names the families it may anchor.
const FAMILIES: &str = "trees";
/// `+` where a tree has adjoined, `-` where none has.
const ADJOINED: &str = "adjoined";

/// Adds the rules of the document's trees. A tree with an error is dropped.
pub fn lower(document: &mut Document, said: &mut Vec<Diagnostic>) {
    let mut trees = std::mem::take(&mut document.trees.trees);
    // With no `Start`, the first rule gives it, so that must not be an auxiliary tree.
    trees.sort_by_key(|tree| tree.foot().is_some());
    let auxiliary = trees.iter().filter(|tree| tree.foot().is_some());
    let mut adjoinable: Vec<(Sym, Span)> =
        auxiliary.filter_map(|tree| Some((tree.nodes[0].category?, tree.span))).collect();
    adjoinable.sort_by_key(|&(category, _)| category.as_str());
    adjoinable.dedup_by_key(|(category, _)| *category);
    let path = document.settings.iter().find_map(|(setting, _)| match setting {
        Setting::Category(path) => Some(&path[..]),
        _ => None,
    });
    let lowering = Lowering { category_path: path.unwrap_or(&[Sym::CAT]), adjoinable, clauses: &document.clauses };
    document.trees.first_rule = document.rules.len() as u32;
    trees
        .retain_mut(|tree| lowering.rule(tree).map(|rule| document.rules.push(rule)).map_err(|e| said.push(e)).is_ok());
    document.rules.extend(lowering.adjoinable.iter().map(|&(category, span)| no_adjunction(category, span)));
    document.trees.auxiliary = lowering.adjoinable.iter().map(|&(category, _)| site_category(category)).collect();
    document.trees.trees = trees;
}

struct Lowering<'d> {
    category_path: &'d [Sym],
    /// The categories of auxiliary trees, each with the place of one.
    adjoinable: Vec<(Sym, Span)>,
    clauses: &'d [Clause],
}

impl Lowering<'_> {
    fn rule(&self, tree: &mut ElementaryTree) -> Result<Rule, Diagnostic> {
        let (mut daughters, mut constraints) = (Vec::new(), Vec::new());
        self.lay_out(tree, 0, &mut daughters, &mut constraints)?;
        constraints.extend(sides::resolve(tree)?);
        let root = &tree.nodes[0];
        let mut mother = Node { name: None, category: root.category, value: None, span: root.name.span };
        if let Some(foot) = tree.foot() {
            self.refuse_star(tree)?;
            let sides = [(TOP, side(root, TOP)), (BOTTOM, side(&tree.nodes[foot], BOTTOM))];
            mother.category = root.category.map(site_category);
            mother.value = Some(Box::new(site(sides, Some("+"))));
        } else if root.site.is_some() {
            mother.value = Some(Box::new(side(root, TOP)));
        } else {
            mother.name = Some(root.variable);
        }
        Ok(Rule { name: tree.name.map(|name| name.to_string()), mother, daughters, constraints, span: tree.span })
    }

    /// Adds what a node and those below it give the rule.
    fn lay_out(
        &self,
        tree: &mut ElementaryTree,
        index: usize,
        daughters: &mut Vec<Daughter>,
        constraints: &mut Vec<Constraint>,
    ) -> Result<(), Diagnostic> {
        let (family, is_mother) = (tree.family, index == 0 && tree.foot().is_none());
        let node = &mut tree.nodes[index];
        let span = node.name.span;
        let labelled = node.category.map(|category| self.labelled(category, span));
        if let Some((category, labelled)) = self.site_at(node)?.zip(labelled.clone()) {
            node.site = Some(daughters.len() + 1);
            let adjoined = (node.adjunction == Adjunction::Obligatory).then_some("+");
            let value = Some(Box::new(site([(TOP, labelled.clone()), (BOTTOM, labelled)], adjoined)));
            let site = Node { name: Some(node.variable), category: Some(site_category(category)), value, span };
            daughters.extend([marker(Marker::Enter, span), Daughter::Phrase(site), marker(Marker::Under, span)]);
        } else if matches!(node.role, Role::Inner | Role::Foot) && !is_mother {
            constraints.extend(labelled.map(|labelled| Constraint::Equal(Box::new([side(node, TOP), labelled]))));
        }
        match node.role {
            Role::Inner => {}
            Role::Foot => daughters.push(marker(Marker::Foot, span)),
            Role::Word => {
                node.daughter = Some(daughters.len());
                daughters.push(Daughter::Word(node.name));
            }
            Role::Open | Role::Anchor => {
                node.daughter = Some(daughters.len());
                let name = node.site.is_none().then_some(node.variable);
                let value = node.site.map(|_| Box::new(side(node, BOTTOM)));
                daughters.push(Daughter::Phrase(Node { name, category: node.category, value, span }));
                if let Some(family) = family.filter(|_| node.role == Role::Anchor) {
                    let chosen = record([(FAMILIES, Value { kind: Kind::Atom(family), span })], span);
                    constraints.push(Constraint::Equal(Box::new([side(node, BOTTOM), chosen])));
                }
            }
        }
        let is_site = node.site.is_some();
        for child in node.children.clone() {
            self.lay_out(tree, child, daughters, constraints)?;
        }
        daughters.extend(is_site.then(|| marker(Marker::Leave, span)));
        Ok(())
    }

    /// The node's category, if some tree may adjoin to it.
    fn site_at(&self, node: &TreeNode) -> Result<Option<Sym>, Diagnostic> {
        let category = node.category.filter(|category| self.adjoinable.iter().any(|(other, _)| other == category));
        if category.is_none() && node.adjunction == Adjunction::Obligatory {
            let message =
                format!("adjunction at `{}` is obligatory, but no auxiliary tree has that root", node.name.sym);
            return Err(Diagnostic::error(node.name.span, message));
        }
        Ok(category.filter(|_| node.adjunction != Adjunction::Forbidden))
    }

    /// A structure with nothing but its category.
    fn labelled(&self, category: Sym, span: Span) -> Value {
        let category = Value { kind: Kind::Atom(category), span };
        self.category_path.iter().rev().fold(category, |value, step| record([(step.as_str(), value)], span))
    }

    /// In an abstraction `*` is the rule's mother, which for an auxiliary tree is no node of the tree.
    fn refuse_star(&self, tree: &ElementaryTree) -> Result<(), Diagnostic> {
        let mut seen = FxHashSet::default();
        for call in calls(&tree.constraints) {
            let mut pending = vec![call];
            while let Some(next) = pending.pop() {
                let clauses = self.clauses.iter().filter(|clause| (clause.name.sym, clause.parameters.len()) == next.1);
                for clause in clauses.filter(|clause| seen.insert(clause.span)) {
                    let mut star = None;
                    for value in clause.parameters.iter().chain(clause.constraints.iter().flat_map(Constraint::values))
                    {
                        value.walk(&mut |value| star = star.or(matches!(value.kind, Kind::Star).then_some(value.span)));
                    }
                    if let Some(star) = star {
                        let message = format!("an auxiliary tree cannot call `{}`, which uses `*`", call.1.0);
                        let error = Diagnostic::error(call.0, message).with_label(star, "used here");
                        return Err(error.with_help("pass the node as an argument".to_owned()));
                    }
                    pending.extend(calls(&clause.constraints));
                }
            }
        }
        Ok(())
    }
}

/// The place, name and number of arguments of each call.
fn calls(constraints: &[Constraint]) -> impl Iterator<Item = (Span, (Sym, usize))> {
    constraints.iter().filter_map(|constraint| match constraint {
        Constraint::Call { name, arguments, span } => Some((*span, (name.sym, arguments.len()))),
        _ => None,
    })
}

fn no_adjunction(category: Sym, span: Span) -> Rule {
    let same = Value { kind: Kind::Variable(Sym::new("Node")), span };
    let value = Some(Box::new(site([(TOP, same.clone()), (BOTTOM, same)], Some("-"))));
    let mother = Node { name: None, category: Some(site_category(category)), value, span };
    let name = Some(format!("no adjunction at {category}"));
    Rule { name, mother, daughters: vec![marker(Marker::Foot, span)], constraints: Vec::new(), span }
}

fn site_category(category: Sym) -> Sym {
    Sym::new(&format!("{category}*"))
}

fn site(sides: [(&str, Value); 2], adjoined: Option<&str>) -> Value {
    let span = sides[0].1.span;
    let adjoined = adjoined.map(|sign| (ADJOINED, Value { kind: Kind::Atom(Sym::new(sign)), span }));
    record(sides.into_iter().chain(adjoined), span)
}

fn record<'a>(features: impl IntoIterator<Item = (&'a str, Value)>, span: Span) -> Value {
    let features = features.into_iter().map(|(name, value)| (Name { sym: Sym::new(name), span }, value));
    Value { kind: Kind::Record(None, features.collect()), span }
}

fn side(node: &TreeNode, side: &str) -> Value {
    node.path(Sym::new(side), &[], node.name.span)
}

fn marker(marker: Marker, span: Span) -> Daughter {
    Daughter::Word(Name { sym: Sym::new(marker.word()), span })
}
