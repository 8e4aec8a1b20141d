//! Everything in a grammar that has constraints, in one shape, for the tools that read them all.

use super::Compiled;
use crate::notation::ast::{Clause, Constraint, Daughter, Kind, Name, Node, Rule, Side, Value};
use crate::notation::trees::Role;
use crate::symbol::Sym;

/// One scope of variables.
pub(crate) struct Item<'g> {
    /// The names of the nodes of a rule or tree, the mother first.
    pub nodes: Vec<Name>,
    /// The abstraction that it is a clause of.
    pub clause: Option<&'g Clause>,
    pub is_entry: bool,
    /// Values outside constraints, such as parameters, and constraints. Only a transfer rule has two sides.
    sides: [(&'g [Value], &'g [Constraint]); 2],
}

impl<'g> Item<'g> {
    fn of(head: &'g [Value], constraints: &'g [Constraint]) -> Item<'g> {
        Item { nodes: Vec::new(), clause: None, is_entry: false, sides: [(head, constraints), (&[], &[])] }
    }

    fn of_sides(sides: &'g [Side]) -> Item<'g> {
        let side = |place: usize| {
            let value = |side: &'g Side| side.value.as_deref().map_or(&[][..], std::slice::from_ref);
            sides.get(place).map_or(Default::default(), |side| (value(side), &side.constraints[..]))
        };
        Item { sides: [side(0), side(1)], ..Item::of(&[], &[]) }
    }

    pub fn constraints(&self) -> impl Iterator<Item = &'g Constraint> + use<'g> {
        self.sides.into_iter().flat_map(|side| side.1)
    }

    /// Calls `visit` on every value, however deep.
    pub fn walk(&self, visit: &mut impl FnMut(&'g Value)) {
        let values = self.sides.iter().flat_map(|side| side.0).chain(self.constraints().flat_map(Constraint::values));
        values.for_each(|value| value.walk(visit));
    }

    /// The name and the arguments of each call.
    pub fn calls(&self) -> impl Iterator<Item = (Name, &'g [Value])> + use<'g> {
        self.constraints().filter_map(|constraint| match constraint {
            Constraint::Call { name, arguments, .. } => Some((*name, &arguments[..])),
            _ => None,
        })
    }

    /// Calls `visit` on every attribute, in a path or a structure.
    pub fn attributes(&self, visit: &mut impl FnMut(Name)) {
        self.walk(&mut |value| match &value.kind {
            Kind::Path(_, steps) => steps.iter().filter_map(Value::atom).for_each(&mut *visit),
            Kind::Record(_, features) => features.iter().for_each(|feature| visit(feature.0)),
            _ => {}
        });
    }

    /// Calls `visit` on every value that is given a place with a name.
    pub fn placed(&self, visit: &mut impl FnMut(Place, &'g Value)) {
        let last_step = |value: &Value| match &value.kind {
            Kind::Path(_, steps) => steps.last().and_then(Value::atom),
            _ => None,
        };
        for constraint in self.constraints().filter(|constraint| !matches!(constraint, Constraint::Call { .. })) {
            for attribute in constraint.values().iter().filter_map(last_step) {
                constraint.values().iter().for_each(|value| visit(Place::Attribute(attribute.sym), value));
            }
        }
        let defined = self.clause.map(|clause| (clause.name, &clause.parameters[..]));
        for (name, values) in self.calls().chain(defined) {
            values.iter().enumerate().for_each(|(place, value)| visit(Place::Argument(name.sym, place), value));
        }
        self.walk(&mut |value| {
            if let Kind::Record(_, features) = &value.kind {
                features.iter().for_each(|(name, value)| visit(Place::Attribute(name.sym), value));
            }
        });
    }
}

/// Where a value stands: under an attribute, or as the nth argument of an abstraction.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    Attribute(Sym),
    Argument(Sym, usize),
}

impl Rule {
    /// The mother, and the daughters that are phrases.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Node> {
        let phrases = self.daughters.iter().filter_map(|daughter| match daughter {
            Daughter::Phrase(node) => Some(node),
            Daughter::Word(_) => None,
        });
        std::iter::once(&self.mother).chain(phrases)
    }
}

impl Compiled {
    pub fn items(&self) -> impl Iterator<Item = Item<'_>> {
        let document = &self.document;
        let name =
            |node: &Node| Name { sym: node.name.or(node.category).unwrap_or_else(|| Sym::new("_")), span: node.span };
        let written = if document.trees.trees.is_empty() { usize::MAX } else { document.trees.first_rule as usize };
        let rules = document.rules.iter().take(written);
        let rules =
            rules.map(move |rule| Item { nodes: rule.nodes().map(name).collect(), ..Item::of(&[], &rule.constraints) });
        let trees = document.trees.trees.iter().map(|tree| {
            let nodes = tree.nodes.iter().filter(|node| node.role != Role::Word).map(|node| node.name).collect();
            Item { nodes, ..Item::of(&[], &tree.constraints) }
        });
        let clauses = document.clauses.iter();
        let clauses =
            clauses.map(|clause| Item { clause: Some(clause), ..Item::of(&clause.parameters, &clause.constraints) });
        let entries = self.lexicon.entries().iter();
        let entries = entries.map(|entry| Item {
            is_entry: true,
            ..Item::of(std::slice::from_ref(&entry.category), &entry.constraints)
        });
        let conditions = document.starts.iter().chain(&document.lookups).map(|condition| &condition.constraints[..]);
        let others = conditions.chain(self.lexicon.paradigm_constraints());
        let transfer = document.transfer.iter().flat_map(|section| {
            section.rules.iter().map(|rule| &rule.sides[..]).chain([std::slice::from_ref(&section.template)])
        });
        rules
            .chain(trees)
            .chain(clauses)
            .chain(entries)
            .chain(transfer.map(Item::of_sides))
            .chain(others.map(|constraints| Item::of(&[], constraints)))
    }
}
