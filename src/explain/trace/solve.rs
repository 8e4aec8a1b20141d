//! Solves goals by backtracking: calls, choices, the built-in relations and checks. One that knows too little waits.

use std::ops::ControlFlow;

use smallvec::{SmallVec, smallvec};

use super::build::{Builder, Scope};
use super::{Cause, Cell, Fault, Id, Owner, Tracer};
use crate::notation::ast::{Clause, Operator, Value};
use crate::symbol::Sym;

/// How deep a goal is followed at the root, where it no longer waits for its arguments.
const FORCED_DEPTH: u32 = 64;
/// How deep a goal is followed at all.
const DEEPEST: u32 = 1000;

#[derive(Clone, Copy)]
pub(crate) enum Task<'g> {
    /// A relation, by its number. The caller's `*` follows the arguments.
    Call(usize),
    /// Over the scope's variables, its `*` and the result.
    Choice(&'g [Value]),
    Operation(Operator),
    /// A variable step of a path: over the node, the attribute and the result.
    Step,
    /// `exists` with one operand, `=c` with two.
    Check {
        negated: bool,
    },
}

#[derive(Clone)]
pub(crate) struct Goal<'g> {
    pub(super) task: Task<'g>,
    pub(super) arguments: SmallVec<[Id; 4]>,
    pub(crate) cause: Cause,
    pub(super) depth: u32,
}

/// Is told of each solution, with the goals that still wait.
pub(crate) type Found<'f, 'g> = &'f mut dyn FnMut(&mut Tracer<'g>, &[Goal<'g>]) -> ControlFlow<()>;

impl<'g> Tracer<'g> {
    /// With `finish`, nothing waits. The caller undoes what this leaves on the heap.
    pub(crate) fn solve(&mut self, mut goals: Vec<Goal<'g>>, finish: bool, found: Found<'_, 'g>) -> ControlFlow<()> {
        while !self.is_spent() {
            let Some((place, ways)) = self.choose(&goals, finish) else { return found(self, &goals) };
            let goal = goals.remove(place);
            for way in 0..ways.saturating_sub(1) {
                self.attempt(|tracer| {
                    let mut rest = goals.clone();
                    match tracer.take(&goal, way, &mut rest) {
                        Some(()) => tracer.solve(rest, finish, found),
                        None => ControlFlow::Continue(()),
                    }
                })?;
            }
            if ways == 0 || self.take(&goal, ways - 1, &mut goals).is_none() {
                return ControlFlow::Continue(());
            }
        }
        ControlFlow::Break(())
    }

    /// The goal to take next, and in how many ways. One with a single way goes first.
    fn choose(&mut self, goals: &[Goal<'g>], finish: bool) -> Option<(usize, usize)> {
        let mut branching = None;
        for (place, goal) in goals.iter().enumerate() {
            self.heap.steps += 1;
            if goal.depth < DEEPEST && self.is_ready(goal) {
                match self.ways(goal) {
                    ways @ (0 | 1) => return Some((place, ways)),
                    ways => branching = branching.or(Some((place, ways))),
                }
            }
        }
        if branching.is_some() || !finish {
            return branching;
        }
        let can_be_forced = |goal: &Goal<'g>| match goal.task {
            Task::Call(_) | Task::Operation(Operator::Append | Operator::Remove) => goal.depth < FORCED_DEPTH,
            _ => false,
        };
        let is_check = |goal: &Goal<'g>| matches!(goal.task, Task::Check { .. });
        let place = goals.iter().position(can_be_forced).or_else(|| goals.iter().position(is_check))?;
        Some((place, self.ways(&goals[place])))
    }

    fn is_ready(&mut self, goal: &Goal<'g>) -> bool {
        let argument = |place: usize| goal.arguments[place];
        match goal.task {
            Task::Call(number) => {
                let relation = &self.program.relations[number];
                relation.recursive.is_empty()
                    || relation.recurses_on.iter().any(|&place| self.heap.cell(argument(place)) != Cell::Unknown)
                    || !relation.recursive.clone().into_iter().any(|clause| self.fits(goal, clause))
            }
            Task::Choice(_) => true,
            Task::Operation(Operator::Append) => {
                self.heap.cell(argument(0)) != Cell::Unknown || self.is_closed(argument(2))
            }
            Task::Operation(Operator::Remove) => self.is_closed(argument(0)) || self.is_closed(argument(2)),
            Task::Operation(Operator::Concatenate) => {
                self.atom(argument(2)).or(self.atom(argument(0)).and(self.atom(argument(1)))).is_some()
            }
            Task::Step => self.atom(argument(1)).is_some(),
            // What holds goes on holding, so only a check that does not hold yet need wait.
            Task::Check { .. } => self.holds(&goal.arguments),
        }
    }

    fn ways(&self, goal: &Goal<'g>) -> usize {
        match goal.task {
            Task::Call(number) => self.program.relations[number].clauses.len(),
            Task::Choice(choices) => choices.len(),
            Task::Operation(Operator::Append) if self.heap.cell(goal.arguments[0]) != Cell::Unknown => 1,
            Task::Operation(Operator::Append | Operator::Remove) => 2,
            Task::Operation(Operator::Concatenate) => self.splits(&goal.arguments).len().max(1),
            Task::Step | Task::Check { .. } => 1,
        }
    }

    fn take(&mut self, goal: &Goal<'g>, way: usize, goals: &mut Vec<Goal<'g>>) -> Option<()> {
        let (cause, depth) = (goal.cause, goal.depth + 1);
        let again = |arguments| Goal { arguments, depth, ..*goal };
        let holds = match (goal.task, &goal.arguments[..]) {
            (Task::Call(number), _) => return self.enter(goal, self.program.relations[number].clauses[way], goals),
            (Task::Choice(choices), &[variables, star, result]) => {
                let scope = Scope { variables, star, cause, depth };
                return Builder { tracer: self, scope, goals }.equate(result, &choices[way]);
            }
            (Task::Operation(Operator::Append), &[front, back, whole]) => {
                if way == 0 && !matches!(self.heap.cell(front), Cell::Term(Sym::CONS, _)) {
                    let nothing = self.heap.term(Sym::NIL, &[], cause);
                    self.heap.unify(front, nothing) && self.heap.unify(whole, back)
                } else {
                    let (front, whole) = self.skip_first(front, whole, cause)?;
                    goals.push(again(smallvec![front, back, whole]));
                    true
                }
            }
            (Task::Operation(Operator::Remove), &[list, element, rest]) if way == 0 => {
                let with_it = self.heap.term(Sym::CONS, &[element, rest], cause);
                self.heap.unify(list, with_it)
            }
            (Task::Operation(Operator::Remove), &[list, element, rest]) => {
                let (list, rest) = self.skip_first(list, rest, cause)?;
                goals.push(again(smallvec![list, element, rest]));
                true
            }
            (Task::Operation(Operator::Concatenate), places) => match self.splits(places).get(way) {
                Some(texts) => places.iter().zip(texts).all(|(&place, text)| {
                    let atom = self.heap.add(Cell::Atom(Sym::new(text)), Some(cause));
                    self.heap.unify(place, atom)
                }),
                None => self.heap.bear(Fault::Failed { cause, subject: places.last().copied() }),
            },
            (Task::Step, &[node, attribute, result]) => {
                let value = self.heap.feature(node, self.atom(attribute)?, cause)?;
                self.heap.unify(value, result)
            }
            (Task::Check { negated }, operands) => {
                self.holds(operands) != negated
                    || self.heap.bear(Fault::Failed { cause, subject: self.operand(operands[0]) })
            }
            _ => false,
        };
        holds.then_some(())
    }

    fn enter(&mut self, call: &Goal<'g>, clause: &'g Clause, goals: &mut Vec<Goal<'g>>) -> Option<()> {
        let (&star, arguments) = call.arguments.split_last()?;
        let scope = Scope { variables: self.heap.unknown(), star, cause: call.cause, depth: call.depth + 1 };
        let mut builder = Builder { tracer: self, scope, goals };
        for (&argument, parameter) in arguments.iter().zip(&clause.parameters) {
            builder.equate(argument, parameter)?;
        }
        builder.constraints(&clause.constraints)
    }

    /// Whether a clause's head and equations hold of a call, without a fault.
    fn fits(&mut self, call: &Goal<'g>, clause: &'g Clause) -> bool {
        let faults = self.heap.faults.len();
        self.attempt(|tracer| {
            tracer.enter(call, clause, &mut Vec::new()).is_some() && tracer.heap.faults.len() == faults
        })
    }

    pub(super) fn find_recursion_arguments(&mut self) {
        let cause = self.causes.root(Owner::Query);
        for number in 0..self.program.relations.len() {
            for clause in self.program.relations[number].recursive.clone() {
                let taken_apart: Vec<usize> = self.attempt(|tracer| {
                    let arguments = (0..=clause.parameters.len()).map(|_| tracer.heap.unknown()).collect();
                    let call = Goal { task: Task::Call(number), arguments, cause, depth: 0 };
                    tracer.enter(&call, clause, &mut Vec::new());
                    let has_parts =
                        |&place: &usize| !tracer.heap.parts(tracer.heap.cell(call.arguments[place])).is_empty();
                    (0..clause.parameters.len()).filter(has_parts).collect()
                });
                self.program.relations[number].recurses_on.extend(taken_apart);
            }
        }
    }

    /// Gives two lists one first element, and returns their tails. That a list has none is no near miss.
    fn skip_first(&mut self, one: Id, other: Id, cause: Cause) -> Option<(Id, Id)> {
        let first = self.heap.unknown();
        let mut tail_of = |list: Id| {
            if !matches!(self.heap.cell(list), Cell::Unknown | Cell::Term(Sym::CONS, _)) {
                return None;
            }
            let tail = self.heap.unknown();
            let pattern = self.heap.term(Sym::CONS, &[first, tail], cause);
            self.heap.unify(list, pattern).then_some(tail)
        };
        Some((tail_of(one)?, tail_of(other)?))
    }

    /// The ways to make `A && B = C` true, as far as the three are known.
    fn splits(&self, places: &[Id]) -> Vec<[String; 3]> {
        match [0, 1, 2].map(|place| self.atom(places[place]).map(Sym::as_str)) {
            [Some(front), Some(back), _] => vec![[front.to_owned(), back.to_owned(), format!("{front}{back}")]],
            [front, back, Some(whole)] => (0..=whole.len())
                .filter_map(|cut| whole.split_at_checked(cut))
                .filter(|cut| front.is_none_or(|front| front == cut.0) && back.is_none_or(|back| back == cut.1))
                .map(|cut| [cut.0, cut.1, whole].map(str::to_owned))
                .collect(),
            _ => Vec::new(),
        }
    }

    pub(super) fn atom(&self, id: Id) -> Option<Sym> {
        if let Cell::Atom(atom) = self.heap.cell(id) { Some(atom) } else { None }
    }

    /// Whether a list's length is known.
    fn is_closed(&self, mut list: Id) -> bool {
        for _ in 0..DEEPEST {
            match self.heap.cell(list) {
                Cell::Term(Sym::CONS, links) => list = self.heap.links(links)[1].1,
                cell => return cell != Cell::Unknown,
            }
        }
        false
    }
}
