//! Runs goals by backtracking: first every step that involves no choice, then the narrowest choice.

use smallvec::SmallVec;

use super::goal::{Goals, Op};
use super::program::{Clause, Program};
use super::{bags, builtin, checks};
use crate::search::Stop;
use crate::structure::{Heap, Node, Ref};

pub(crate) type Flow<T = ()> = std::ops::ControlFlow<(), T>;

/// The ways in which a goal can go on. `None` if it waits.
pub(super) type Ways = Option<SmallVec<[u32; 8]>>;

/// How far the goals that still wait at the root are followed, in calls, and in steps for all their branches.
const ROOT_DEPTH: u32 = 64;
const ROOT_STEPS: u32 = 20_000;
/// Past these, an abstraction is taken to recurse without end.
const MAX_CHOICES: u32 = 1_000;
const MAX_STEPS: u32 = 100_000;

/// The heap holds the bindings while the caller looks at a solution.
#[derive(Clone, Copy)]
pub(crate) struct Solution<'a> {
    pub waiting: &'a [Ref],
    pub cost: u32,
    /// No choice was made on the way, so there is no other solution.
    pub is_only: bool,
}

pub(crate) type Found<'a> = dyn FnMut(&mut Heap, Solution<'_>) -> Flow + 'a;

impl Program {
    /// Finds every solution of the goals that know enough to run. The caller undoes the heap afterwards.
    #[inline]
    pub fn settle(&self, heap: &mut Heap, goals: Goals, found: &mut Found<'_>) -> Flow {
        if goals.is_empty() && heap.picks.is_empty() {
            return found(heap, Solution { waiting: &[], cost: 0, is_only: true });
        }
        self.search(heap, goals, 0, 0, found)
    }

    fn search(&self, heap: &mut Heap, mut goals: Goals, mut cost: u32, depth: u32, found: &mut Found<'_>) -> Flow {
        match self.take_certain_steps(heap, &mut goals, &mut cost, depth) {
            Flow::Break(()) if heap.budget.stop.is_some() => Flow::Break(()),
            Flow::Break(()) => Flow::Continue(()),
            Flow::Continue(None) => found(heap, Solution { waiting: &goals, cost, is_only: depth == 0 }),
            Flow::Continue(Some((place, ways))) => self.branch(heap, &goals, place, &ways, &mut |heap, goals, more| {
                self.search(heap, goals, cost.saturating_add(more), depth + 1, found)
            }),
        }
    }

    /// Goes on from each way of taking one goal.
    fn branch(
        &self,
        heap: &mut Heap,
        goals: &[Ref],
        place: usize,
        ways: &[u32],
        next: &mut dyn FnMut(&mut Heap, Goals, u32) -> Flow,
    ) -> Flow {
        for &way in ways {
            let (mark, mut rest) = (heap.mark(), Goals::from_slice(goals));
            let flow = self.take(heap, &mut rest, place, way).map(|cost| next(heap, rest, cost));
            heap.undo(mark);
            flow.unwrap_or(Flow::Continue(()))?;
        }
        Flow::Continue(())
    }

    /// Breaks on failure. Otherwise gives the goal with the fewest ways to go on, unless all wait.
    pub(super) fn take_certain_steps(
        &self,
        heap: &mut Heap,
        goals: &mut Goals,
        cost: &mut u32,
        depth: u32,
    ) -> Flow<Option<(usize, SmallVec<[u32; 8]>)>> {
        let (mut narrowest, mut place, mut steps, mut changed) = (None, 0, 0u32, false);
        loop {
            while let Some(pick) = heap.picks.pop() {
                let op = if pick.whole { Op::PickAll } else { Op::PickSome };
                goals.push(heap.goal(op, &[pick.bag, pick.head, pick.tail]));
            }
            if place == goals.len() {
                if !changed {
                    return Flow::Continue(narrowest);
                }
                (narrowest, place, changed) = (None, 0, false);
                continue;
            }
            // Recursion on a list that contains itself would never end.
            let long = steps % 1024 == 1023 || depth % 64 == 63 && steps == 0;
            if !heap.budget.tick() || long && !heap.is_acyclic() {
                return Flow::Break(());
            }
            if steps > MAX_STEPS || depth > MAX_CHOICES {
                heap.budget.reach(Stop::Recursion);
                return Flow::Break(());
            }
            match self.ways(heap, goals[place], false) {
                None => place += 1,
                Some(ways) if ways.len() > 1 => {
                    if narrowest.as_ref().is_none_or(|(_, fewest): &(usize, SmallVec<_>)| ways.len() < fewest.len()) {
                        narrowest = Some((place, ways));
                    }
                    place += 1;
                }
                Some(ways) => {
                    let Some(more) = ways.first().and_then(|&way| self.take(heap, goals, place, way)) else {
                        return Flow::Break(());
                    };
                    (*cost, steps, changed) = (cost.saturating_add(more), steps + 1, true);
                }
            }
        }
    }

    /// With `forced`, a goal goes on even if it may have no end of solutions.
    fn ways(&self, heap: &mut Heap, goal: Ref, forced: bool) -> Ways {
        let (op, arguments) = heap.read_goal(goal);
        match op {
            Op::Call(relation) => {
                let mut ways = SmallVec::new();
                for (way, clause) in (0..).zip(&self.relations[relation as usize].clauses) {
                    if !may_fit(heap, clause, &arguments) {
                        continue;
                    }
                    match &clause.shrinks {
                        Some(places) if !forced && !places.iter().any(|&at| is_known(heap, arguments[at])) => {
                            let mark = heap.mark();
                            let fits = enter(heap, clause, &arguments).is_some();
                            heap.undo(mark);
                            if fits {
                                return None;
                            }
                        }
                        _ => ways.push(way),
                    }
                }
                Some(ways)
            }
            _ if op.is_check() => checks::decide(heap, op, &arguments, false).map(|holds| (0..holds.into()).collect()),
            Op::PickAll | Op::PickSome | Op::Share => bags::ways(heap, op, &arguments),
            Op::Postponed => None,
            _ => builtin::ways(heap, op, &arguments, forced),
        }
    }

    /// Puts what is left to do in the goal's place, and gives the cost of the step.
    fn take(&self, heap: &mut Heap, goals: &mut Goals, place: usize, way: u32) -> Option<u32> {
        let (op, arguments) = heap.read_goal(goals.remove(place));
        let (mut cost, mut next) = (0, Goals::new());
        match op {
            Op::Call(relation) => {
                let clause = &self.relations[relation as usize].clauses[way as usize];
                (cost, next) = (clause.cost, enter(heap, clause, &arguments)?);
            }
            _ if op.is_check() => {}
            Op::PickAll | Op::PickSome | Op::Share => bags::take(heap, op, &arguments, way)?,
            _ => builtin::take(heap, op, &arguments, way, &mut next)?,
        }
        goals.insert_from_slice(place, &next);
        Some(cost)
    }

    /// Solves what can be solved at the root of a sentence, and decides the checks.
    pub fn finish(&self, heap: &mut Heap, goals: Goals, found: &mut Found<'_>) -> Flow {
        self.settle(heap, goals, &mut |heap, Solution { waiting, cost, .. }| {
            let together = !waiting.is_empty() && self.ends(heap, waiting);
            for (place, &goal) in waiting.iter().enumerate() {
                if let Some(ways) = self.ways(heap, goal, true)
                    && (together || self.ends(heap, &[goal]))
                {
                    return self.branch(heap, waiting, place, &ways, &mut |heap, goals, more| {
                        self.finish(heap, rotated(goals, place + 1, waiting.len()), &mut |heap, last| {
                            found(heap, Solution { cost: cost.saturating_add(more).saturating_add(last.cost), ..last })
                        })
                    });
                }
            }
            let mut left = Goals::new();
            for &goal in waiting {
                match heap.read_goal(goal) {
                    (op, _) if !op.is_check() => left.push(goal),
                    (op, arguments) if checks::decide(heap, op, &arguments, true) == Some(true) => {}
                    _ => return Flow::Continue(()),
                }
            }
            found(heap, Solution { waiting: &left, cost, is_only: false })
        })
    }

    /// Whether forcing these goals ends within the bounds, on every branch.
    fn ends(&self, heap: &mut Heap, goals: &[Ref]) -> bool {
        let mark = heap.mark();
        let ended = self.explore(heap, Goals::from_slice(goals), 0, &mut 0).is_continue();
        heap.undo(mark);
        ended
    }

    fn explore(&self, heap: &mut Heap, goals: Goals, depth: u32, steps: &mut u32) -> Flow {
        self.settle(heap, goals, &mut |heap, Solution { waiting, .. }| {
            *steps += 1;
            let mut forcible = waiting.iter().enumerate();
            match forcible.find_map(|(place, &goal)| Some((place, self.ways(heap, goal, true)?))) {
                None => Flow::Continue(()),
                Some(_) if depth >= ROOT_DEPTH || *steps > ROOT_STEPS => Flow::Break(()),
                Some((place, ways)) => self.branch(heap, waiting, place, &ways, &mut |heap, goals, _| {
                    self.explore(heap, rotated(goals, place + 1, waiting.len()), depth + 1, steps)
                }),
            }
        })
    }
}

/// Moves the goals that stood from `from` on, out of `before`, to the front, so that every goal gets its turn.
fn rotated(mut goals: Goals, from: usize, before: usize) -> Goals {
    goals.rotate_right(before - from);
    goals
}

fn is_known(heap: &mut Heap, value: Ref) -> bool {
    !matches!(heap.inspect(value), Node::Unknown | Node::Part(_))
}

/// A quick test on the tops of the arguments.
fn may_fit(heap: &Heap, clause: &Clause, arguments: &[Ref]) -> bool {
    clause.graph.roots().iter().zip(arguments).all(|(&head, &value)| {
        match (clause.graph.node(head), heap.node(value)) {
            (Node::Unknown, _) | (_, Node::Unknown | Node::Hidden(..) | Node::Part(_)) => true,
            (Node::Term(name, _), Node::Term(other, _)) => name == other || other == Ref::SORTED,
            (Node::Term(name, _), Node::Bag(_)) => name == Ref::CONS,
            (Node::Record(_), Node::Record(_)) => true,
            (head, value) => head.overlaps(value),
        }
    })
}

/// Unifies a clause's head with the arguments, and gives its goals.
fn enter(heap: &mut Heap, clause: &Clause, arguments: &[Ref]) -> Option<Goals> {
    let loaded = heap.load(&clause.graph);
    let fits = arguments.iter().enumerate().all(|(place, &value)| heap.unify(heap.roots(loaded)[place], value));
    fits.then(|| Goals::from_slice(heap.goals(loaded)))
}
