//! Turns values and constraints into nodes. Equations are applied at once, and all else is left as goals.
//! `None` means that there were more faults than are allowed.

use smallvec::{SmallVec, smallvec};

use super::solve::{Goal, Task};
use super::{Cause, Cell, Id, Owner, Tracer};
use crate::notation::ast::{Constraint, Kind, Value};
use crate::source::Span;
use crate::symbol::Sym;

/// One use of a rule, entry or clause.
#[derive(Clone, Copy)]
pub(super) struct Scope {
    /// A record with a feature for each variable, so that the trail undoes them with all else.
    pub(super) variables: Id,
    pub(super) star: Id,
    pub(super) cause: Cause,
    /// How many calls deep it is.
    pub(super) depth: u32,
}

pub(super) struct Builder<'t, 'g> {
    pub(super) tracer: &'t mut Tracer<'g>,
    pub(super) scope: Scope,
    pub(super) goals: &'t mut Vec<Goal<'g>>,
}

type Ids = SmallVec<[Id; 4]>;

impl<'g> Builder<'_, 'g> {
    pub(super) fn constraints(&mut self, constraints: &'g [Constraint]) -> Option<()> {
        constraints.iter().try_for_each(|constraint| self.constraint(constraint))
    }

    fn constraint(&mut self, constraint: &'g Constraint) -> Option<()> {
        match constraint {
            Constraint::Equal(values) => {
                let values = self.values(values)?;
                return values.windows(2).try_for_each(|pair| self.unify(pair[0], pair[1]));
            }
            Constraint::Call { name, arguments, span } => {
                let relation = *self.tracer.program.numbers.get(&(name.sym, arguments.len()))?;
                let mut arguments = self.values(arguments)?;
                arguments.push(self.scope.star);
                self.goal(Task::Call(relation), arguments, *span);
            }
            Constraint::Same { negated, values, span } => {
                let operands = smallvec![self.operand(&values[0])?, self.operand(&values[1])?];
                self.goal(Task::Check { negated: *negated }, operands, *span);
            }
            Constraint::Exists { negated, value, span } => {
                let operands = smallvec![self.operand(value)?];
                self.goal(Task::Check { negated: *negated }, operands, *span);
            }
            Constraint::Cost(cost) => self.tracer.heap.cost = self.tracer.heap.cost.saturating_add(*cost),
        }
        Some(())
    }

    /// A check adds nothing, so its path is not followed but kept, as a term of the root and the steps.
    fn operand(&mut self, value: &'g Value) -> Option<Id> {
        let parts = match &value.kind {
            Kind::Path(root, steps) => std::iter::once(&**root).chain(steps).map(|part| self.value(part)).collect(),
            _ => self.value(value).map(|whole| Ids::from_slice(&[whole])),
        }?;
        Some(self.tracer.heap.term(Sym::TYPE, &parts, self.scope.cause))
    }

    fn values(&mut self, values: &'g [Value]) -> Option<Ids> {
        values.iter().map(|value| self.value(value)).collect()
    }

    pub(super) fn value(&mut self, value: &'g Value) -> Option<Id> {
        let span = value.span;
        Some(match &value.kind {
            Kind::Atom(atom) => self.leaf(Cell::Atom(*atom), span),
            Kind::Set { negated, atoms } => {
                let cell = self.tracer.heap.set_cell(*negated, atoms);
                self.leaf(cell, span)
            }
            Kind::Variable(name) | Kind::Tag(name, None) => self.variable(*name)?,
            Kind::Tag(name, Some(value)) => {
                let tag = self.variable(*name)?;
                self.equate(tag, value).map(|()| tag)?
            }
            Kind::Anonymous => self.tracer.heap.unknown(),
            Kind::Star => self.scope.star,
            Kind::Slot(name) => self.slot(*name, span),
            Kind::Path(root, steps) => {
                let (root, cause) = (self.value(root)?, self.cause(span));
                steps.iter().try_fold(root, |node, step| self.step(node, step, cause))?
            }
            Kind::List(items, tail) => {
                let (items, cause) = (self.values(items)?, self.cause(span));
                let end = match tail {
                    Some(tail) => self.value(tail)?,
                    None => self.tracer.heap.term(Sym::NIL, &[], cause),
                };
                items.into_iter().rfold(end, |rest, item| self.tracer.heap.term(Sym::CONS, &[item, rest], cause))
            }
            Kind::Term(name, arguments) => {
                let (arguments, cause) = (self.values(arguments)?, self.cause(span));
                self.tracer.heap.term(*name, &arguments, cause)
            }
            Kind::Record(kind, features) => {
                let kind = kind.map(|kind| (Sym::TYPE, self.leaf(Cell::Atom(kind), span)));
                let links = self.tracer.heap.store(kind);
                let record = self.leaf(Cell::Record(links), span);
                for (name, value) in features {
                    let cause = self.cause(name.span);
                    let place = self.tracer.heap.feature(record, name.sym, cause)?;
                    self.equate(place, value)?;
                }
                record
            }
            Kind::Choice(choices) => self.result(Task::Choice(choices), &[self.scope.variables, self.scope.star], span),
            Kind::Operation(operator, operands) => {
                let operands = self.values(&operands[..])?;
                self.result(Task::Operation(*operator), &operands, span)
            }
        })
    }

    pub(super) fn equate(&mut self, node: Id, value: &'g Value) -> Option<()> {
        let value = self.value(value)?;
        self.unify(node, value)
    }

    pub(super) fn unify(&mut self, one: Id, other: Id) -> Option<()> {
        self.tracer.heap.unify(one, other).then_some(())
    }

    pub(super) fn variable(&mut self, name: Sym) -> Option<Id> {
        self.tracer.heap.feature(self.scope.variables, name, self.scope.cause)
    }

    /// The place of a node's category.
    pub(super) fn category(&mut self, mut node: Id, span: Span) -> Option<Id> {
        let cause = self.cause(span);
        for &attribute in &self.tracer.program.category {
            node = self.tracer.heap.feature(node, attribute, cause)?;
        }
        Some(node)
    }

    pub(super) fn set_category(&mut self, node: Id, category: Sym, span: Span) -> Option<()> {
        let (place, atom) = (self.category(node, span)?, self.leaf(Cell::Atom(category), span));
        self.unify(place, atom)
    }

    fn step(&mut self, node: Id, step: &'g Value, cause: Cause) -> Option<Id> {
        if let Kind::Atom(attribute) = step.kind {
            return self.tracer.heap.feature(node, attribute, cause);
        }
        let attribute = self.value(step)?;
        Some(self.result(Task::Step, &[node, attribute], step.span))
    }

    fn slot(&mut self, name: Sym, span: Span) -> Id {
        let Owner::Entry { entry, lemma } = self.tracer.causes.owner(self.scope.cause) else {
            return self.tracer.heap.unknown();
        };
        let atom = if name == Sym::LEMMA { Some(lemma) } else { self.tracer.program.lexicon.slot_value(entry, name) };
        self.leaf(Cell::Atom(atom.unwrap_or_else(|| Sym::new("none"))), span)
    }

    fn cause(&mut self, span: Span) -> Cause {
        self.tracer.causes.within(self.scope.cause, span)
    }

    fn leaf(&mut self, cell: Cell, span: Span) -> Id {
        let cause = self.cause(span);
        self.tracer.heap.add(cell, Some(cause))
    }

    /// The unknown that a goal over these operands will fill, as its last argument.
    fn result(&mut self, task: Task<'g>, operands: &[Id], span: Span) -> Id {
        let result = self.tracer.heap.unknown();
        self.goal(task, operands.iter().copied().chain([result]).collect(), span);
        result
    }

    fn goal(&mut self, task: Task<'g>, arguments: Ids, span: Span) {
        let cause = self.cause(span);
        self.goals.push(Goal { task, arguments, cause, depth: self.scope.depth });
    }
}
