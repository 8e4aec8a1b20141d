//! Builds the values and constraints of a syntax tree in the heap. `None` means that they contradict one another.

use smallvec::SmallVec;

use super::goal::{Goals, Op};
use super::program::Program;
use super::solve::Flow;
use crate::notation::ast::{Constraint, Kind, Operator, Value};
use crate::notation::read_value;
use crate::source::Diagnostic;
use crate::structure::{Heap, Ref, Structure};
use crate::symbol::Sym;

/// The scope of one item.
pub(crate) struct Builder<'a> {
    program: &'a Program,
    pub heap: &'a mut Heap,
    variables: SmallVec<[(Sym, Ref); 8]>,
    /// What `*` stands for.
    pub star: Ref,
    /// A structure with a value for each `$name`.
    pub slots: Ref,
    pub goals: Goals,
    pub cost: u32,
    /// Inside `{A, B}` nothing may be unified until an alternative is chosen.
    deferred: bool,
}

impl<'a> Builder<'a> {
    pub fn new(program: &'a Program, heap: &'a mut Heap) -> Builder<'a> {
        let (star, slots) = (heap.unknown(), heap.unknown());
        Builder {
            program,
            heap,
            variables: SmallVec::new(),
            star,
            slots,
            goals: Goals::new(),
            cost: 0,
            deferred: false,
        }
    }

    /// Starts the scope of another item about the same `*`.
    pub fn forget_variables(&mut self) {
        self.variables.clear();
    }

    pub fn variable(&mut self, name: Sym) -> Ref {
        if let Some(&(_, value)) = self.variables.iter().find(|variable| variable.0 == name) {
            return value;
        }
        let value = self.heap.unknown();
        self.variables.push((name, value));
        value
    }

    pub fn equate(&mut self, a: Ref, b: Ref) -> Option<()> {
        if self.deferred {
            self.post(Op::Equal, &[a, b]);
            return Some(());
        }
        self.heap.unify(a, b).then_some(())
    }

    pub fn equate_at(&mut self, from: Ref, path: &[Sym], value: Ref) -> Option<()> {
        let found = self.heap.path(from, path)?;
        self.equate(found, value)
    }

    fn post(&mut self, op: Op, arguments: &[Ref]) {
        self.goals.push(self.heap.goal(op, arguments));
    }

    /// Posts a goal whose last argument is its result.
    fn apply(&mut self, op: Op, a: Ref, b: Ref) -> Ref {
        let result = self.heap.unknown();
        self.post(op, &[a, b, result]);
        result
    }

    fn step(&mut self, from: Ref, attribute: Ref) -> Option<Ref> {
        if attribute.is_atom() && attribute != Ref::NIL && !self.deferred {
            return self.heap.feature(from, attribute.sym());
        }
        Some(self.apply(Op::Step, from, attribute))
    }

    pub fn values(&mut self, values: &[Value]) -> Option<Goals> {
        values.iter().map(|value| self.value(value)).collect()
    }

    pub fn value(&mut self, value: &Value) -> Option<Ref> {
        Some(match &value.kind {
            Kind::Atom(atom) => Ref::atom(*atom),
            Kind::Set { negated, atoms } => {
                let mut atoms: Goals = atoms.iter().copied().map(Ref::atom).collect();
                atoms.sort_unstable();
                atoms.dedup();
                self.heap.set(*negated, &atoms)?
            }
            Kind::Variable(name) | Kind::Tag(name, None) => self.variable(*name),
            Kind::Tag(name, Some(value)) => {
                let (tag, value) = (self.variable(*name), self.value(value)?);
                self.equate(tag, value)?;
                tag
            }
            Kind::Anonymous => self.heap.unknown(),
            Kind::Star => self.star,
            Kind::Slot(name) => self.heap.feature(self.slots, *name)?,
            Kind::Path(root, steps) => steps.iter().try_fold(self.value(root)?, |from, step| {
                let attribute = self.value(step)?;
                self.step(from, attribute)
            })?,
            Kind::List(items, tail) => {
                let items = self.values(items)?;
                let tail = tail.as_ref().map_or(Some(Ref::NIL), |tail| self.value(tail))?;
                self.heap.list(&items, tail)
            }
            Kind::Term(name, arguments) => {
                let arguments = self.values(arguments)?;
                self.heap.term(Ref::name(*name), &arguments)
            }
            Kind::Record(kind, features) => {
                let mut pairs = SmallVec::<[[Ref; 2]; 16]>::new();
                for (name, value) in features {
                    let (name, value) = (Ref::name(name.sym), self.value(value)?);
                    match pairs.iter().find(|pair| pair[0] == name) {
                        Some(&[_, earlier]) => self.equate(earlier, value)?,
                        None => pairs.push([name, value]),
                    }
                }
                if let Some(kind) = kind {
                    pairs.push([Ref::TYPE, Ref::atom(*kind)]);
                    for name in self.program.types.get(kind).into_iter().flatten().map(|&name| Ref::name(name)) {
                        if pairs.iter().all(|pair| pair[0] != name) {
                            pairs.push([name, self.heap.unknown()]);
                        }
                    }
                }
                pairs.sort_unstable();
                self.heap.record(&pairs)
            }
            Kind::Choice(alternatives) => self.choice(alternatives)?,
            Kind::Operation(operator, values) => {
                let (a, b) = (self.value(&values[0])?, self.value(&values[1])?);
                let op = match operator {
                    Operator::Append => Op::Append,
                    Operator::Remove => Op::Remove,
                    Operator::Concatenate => Op::Concatenate,
                };
                self.apply(op, a, b)
            }
        })
    }

    fn choice(&mut self, alternatives: &[Value]) -> Option<Ref> {
        let result = self.heap.unknown();
        let (goals, deferred) = (std::mem::take(&mut self.goals), std::mem::replace(&mut self.deferred, true));
        let mut arguments: Goals = smallvec::smallvec![result];
        for alternative in alternatives {
            let value = self.value(alternative)?;
            arguments.extend([value, self.heap.list(&std::mem::take(&mut self.goals), Ref::NIL)]);
        }
        (self.goals, self.deferred) = (goals, deferred);
        self.post(Op::Choice, &arguments);
        Some(result)
    }

    /// A check must add nothing, so its path is kept as a term and followed later.
    fn operand(&mut self, value: &Value) -> Option<Ref> {
        let mut parts = Goals::new();
        match &value.kind {
            Kind::Path(root, steps) => {
                parts.push(self.value(root)?);
                parts.extend(self.values(steps)?);
            }
            _ => parts.push(self.value(value)?),
        }
        Some(self.heap.goal(Op::Step, &parts))
    }

    pub fn constraints(&mut self, constraints: &[Constraint]) -> Option<()> {
        constraints.iter().try_for_each(|constraint| self.constraint(constraint))
    }

    pub fn constraint(&mut self, constraint: &Constraint) -> Option<()> {
        match constraint {
            Constraint::Equal(values) => {
                for pair in self.values(values)?.windows(2) {
                    self.equate(pair[0], pair[1])?;
                }
            }
            Constraint::Call { name, arguments, .. } => {
                let number = self.program.find(name.sym, arguments.len())?;
                let (relation, mut arguments) = (&self.program.relations[number as usize], self.values(arguments)?);
                arguments.extend(relation.uses_star.then_some(self.star));
                arguments.extend(relation.uses_slots.then_some(self.slots));
                self.post(Op::Call(number), &arguments);
            }
            Constraint::Same { negated, values, .. } => {
                let operands = [self.operand(&values[0])?, self.operand(&values[1])?];
                let constant = matches!(values[1].kind, Kind::Atom(_) | Kind::Set { .. });
                self.post(if constant { Op::Among(!negated) } else { Op::Same(!negated) }, &operands);
            }
            Constraint::Exists { negated, value, .. } => {
                let operand = self.operand(value)?;
                self.post(Op::Exists(!negated), &[operand]);
            }
            Constraint::Cost(cost) => self.cost = self.cost.saturating_add(*cost),
        }
        Some(())
    }
}

impl std::str::FromStr for Structure {
    type Err = Diagnostic;

    fn from_str(text: &str) -> Result<Structure, Diagnostic> {
        let (value, program, mut heap) = (read_value(text)?, Program::default(), Heap::default());
        let mut builder = Builder::new(&program, &mut heap);
        let (root, goals) = (builder.value(&value), builder.goals);
        let (mut found, mut waits) = (Vec::new(), false);
        if let Some(root) = root {
            let _ = program.settle(&mut heap, goals, &mut |heap, solution| {
                waits |= !solution.waiting.is_empty();
                found.extend(heap.freeze(&[root], &[]).filter(|graph| !found.contains(*graph)).cloned());
                if found.len() > 1 { Flow::Break(()) } else { Flow::Continue(()) }
            });
        }
        let fault = match (found.pop(), heap.budget.stop) {
            (_, Some(stop)) => stop.to_string(),
            (None, _) => "this structure contradicts or contains itself".into(),
            _ if !found.is_empty() => "this stands for several structures; give one at a time".into(),
            _ if waits => "this structure has an operator or a path whose arguments are unknown".into(),
            (Some(graph), _) => return Ok(Structure::new(graph)),
        };
        Err(Diagnostic::error(None, fault))
    }
}
