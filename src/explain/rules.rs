//! A grammar's rules and start conditions as the tracer expands them, indexed by the categories of their daughters.

use rustc_hash::FxHashMap;

use super::trace::{Cell, Id, Item, Source, Tracer};
use crate::notation::ast::Daughter;
use crate::symbol::Sym;

/// What a daughter asks for, or a phrase is, as far as one symbol can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Class {
    /// A phrase whose category is not an atom.
    Any,
    Category(Sym),
    /// A word that a rule quotes.
    Word(Sym),
}

impl Class {
    pub(super) fn of(tracer: &Tracer<'_>, phrase: Id) -> Class {
        match category(tracer, phrase) {
            Cell::Atom(atom) => Class::Category(atom),
            _ => Class::Any,
        }
    }

    pub(super) fn fits(self, other: Class) -> bool {
        self == other || matches!((self, other), (Class::Any, Class::Category(_)) | (Class::Category(_), Class::Any))
    }
}

fn category(tracer: &Tracer<'_>, phrase: Id) -> Cell {
    tracer.heap.at(phrase, &tracer.program.category).map_or(Cell::Unknown, |id| tracer.heap.cell(id))
}

/// Whether two nodes are plainly of different categories, which is a miss but no near one.
pub(super) fn are_unlike(tracer: &Tracer<'_>, one: Id, other: Id) -> bool {
    match (category(tracer, one), category(tracer, other)) {
        (Cell::Unknown, _) | (_, Cell::Unknown) | (Cell::Record(_), Cell::Record(_)) => false,
        (Cell::Term(one, _), Cell::Term(other, _)) => one != other,
        (one, other) => tracer.heap.common(one, other).is_none(),
    }
}

#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub(super) class: Class,
    /// `None` for a quoted word.
    pub(super) node: Option<Id>,
}

/// One solution of a rule or a start condition.
pub(super) struct Variant<'g> {
    pub(super) source: Source,
    pub(super) item: Item<'g>,
    pub(super) slots: Vec<Slot>,
}

impl Variant<'_> {
    pub(super) fn is_start(&self) -> bool {
        matches!(self.source, Source::Start(_))
    }
}

pub(super) struct Rules<'g> {
    pub(super) variants: Vec<Variant<'g>>,
    /// The rules' variants, and the place among their daughters, that ask for each class.
    wanted: FxHashMap<Class, Vec<(usize, usize)>>,
    pub(super) starts: Vec<usize>,
}

impl<'g> Rules<'g> {
    pub(super) fn new(tracer: &mut Tracer<'g>, start: Option<&str>) -> Rules<'g> {
        let mut rules = Rules { variants: Vec::new(), wanted: FxHashMap::default(), starts: Vec::new() };
        for (number, rule) in (0..).zip(&tracer.program.document.rules) {
            for expansion in tracer.expansions(Source::Rule(number)) {
                let item = tracer.thaw(&expansion);
                let mut nodes = item.nodes.iter().skip(1).copied();
                let slot = |daughter: &Daughter| match daughter {
                    Daughter::Word(word) => Slot { class: Class::Word(word.sym), node: None },
                    Daughter::Phrase(_) => {
                        let node = nodes.next();
                        Slot { class: node.map_or(Class::Any, |node| Class::of(tracer, node)), node }
                    }
                };
                let slots: Vec<Slot> = rule.daughters.iter().map(slot).collect();
                for (place, slot) in slots.iter().enumerate() {
                    rules.wanted.entry(slot.class).or_default().push((rules.variants.len(), place));
                }
                rules.variants.push(Variant { source: Source::Rule(number), item, slots });
            }
        }
        let first_mother = rules.variants.first().and_then(|first| match Class::of(tracer, first.item.nodes[0]) {
            Class::Category(name) => Some(name),
            _ => None,
        });
        if let Some(source) = start.map(Sym::new).or(tracer.program.start).or(first_mother).map(Source::Start) {
            for expansion in tracer.expansions(source) {
                let item = tracer.thaw(&expansion);
                let slots = vec![Slot { class: Class::Any, node: Some(item.nodes[0]) }];
                rules.starts.push(rules.variants.len());
                rules.variants.push(Variant { source, item, slots });
            }
        }
        rules
    }

    /// Where a phrase of this class might be a daughter.
    pub(super) fn uses(&self, class: Class) -> Vec<(usize, usize)> {
        let fitting = self.wanted.iter().filter(|(wanted, _)| wanted.fits(class));
        let mut uses: Vec<_> = fitting.flat_map(|(_, uses)| uses).copied().collect();
        uses.sort_unstable();
        uses
    }
}
