//! What a state and a phrase give: the moves that the quick check leaves open, and the result of each.

use std::ops::Range;

use smallvec::SmallVec;

use super::apply::consume;
use super::memo::{Completion, Instance, Memo, WORD};
use crate::forest::NONE;
use crate::grammar::Compiled;
use crate::relation::{Goals, retire_checks};
use crate::structure::{Graph, Ref};

/// An exit or a branch that is open to a state and a phrase.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub is_exit: bool,
    pub target: u32,
    candidates: (u32, u32),
    /// The choice of candidates that was last worked out, and its completions or, as a range of one, its next state.
    choice: Choice,
    result: (u32, u32),
}

/// An instance that may take the phrase, with its product and the want that follows.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    instance: u32,
    pub product: u32,
    pub want: u32,
}

/// A bit for each candidate of a move. Past 64 they share bits, which only lets more through.
pub(super) type Choice = u64;

impl Memo {
    /// The moves that are open to a state and a phrase.
    #[inline]
    pub fn step(&mut self, grammar: &Compiled, state: u32, phrase: u32) -> Range<u32> {
        let key = state << 1 | u32::from(self.hiding);
        let (start, end) = self.facts[phrase as usize].steps.get(&key).copied().unwrap_or_else(|| {
            let start = self.moves.len() as u32;
            self.find_moves(grammar, state, phrase);
            self.remembered += 1;
            *self.facts[phrase as usize].steps.entry(key).or_insert((start, self.moves.len() as u32))
        });
        start..end
    }

    fn find_moves(&mut self, grammar: &Compiled, state: u32, phrase: u32) {
        let (trie, feeding) = (&grammar.parsing().0, grammar.feeding());
        let (branch, members) = (&trie.branches[self.branch(state) as usize], self.members(grammar, state));
        let exits = branch.exits.clone().map(|exit| (true, exit, trie.exits[exit as usize].variants.end));
        let branches = branch.branches.clone().map(|next| (false, next, trie.branches[next as usize].variants.end));
        let (mut targets, mut done) = (exits.chain(branches), 0);
        let signature = &self.facts[phrase as usize].signature;
        for &instance in &self.members[members] {
            if !self.signatures[instance as usize].admits(signature) {
                self.tally.stats.filtered += 1;
                continue;
            }
            let (variant, at) = (self.instances[instance as usize].variant, self.candidates.len() as u32);
            if variant >= done
                && let Some((is_exit, target, end)) = targets.find(|target| variant < target.2)
            {
                self.moves.push(Move { is_exit, target, candidates: (at, at), choice: 0, result: (0, 0) });
                done = end;
            }
            let want = feeding.and_then(|feeding| feeding.want(variant, branch.depth as usize + 1)).unwrap_or(NONE);
            let product = feeding.map_or(NONE, |feeding| feeding.product(variant));
            self.candidates.push(Candidate { instance, product, want });
            self.moves.last_mut().into_iter().for_each(|last| last.candidates.1 += 1);
        }
    }

    #[inline]
    pub fn candidates(&self, number: u32) -> &[Candidate] {
        let (start, end) = self.moves[number as usize].candidates;
        &self.candidates[start as usize..end as usize]
    }

    /// The completions that some candidates of a move give or, as a range of one, their next state.
    #[inline]
    pub fn result(&mut self, grammar: &Compiled, number: u32, choice: Choice, state: u32, phrase: u32) -> Range<u32> {
        if self.moves[number as usize].choice == choice {
            self.tally.stats.cached += 1;
        } else {
            self.work_out(grammar, number, choice, state, phrase);
        }
        let (start, end) = self.moves[number as usize].result;
        start..end
    }

    fn work_out(&mut self, grammar: &Compiled, number: u32, choice: Choice, state: u32, phrase: u32) {
        let Move { is_exit, target, choice: last, result, .. } = self.moves[number as usize];
        let known = (last != 0).then(|| {
            self.other_choices.insert((number, last), result);
            self.other_choices.get(&(number, choice)).copied()
        });
        let result = known.flatten().unwrap_or_else(|| {
            let chosen = self.candidates(number).iter().zip(0..).filter(|(_, at)| choice >> (at % 64) & 1 == 1);
            let chosen: SmallVec<[u32; 16]> = chosen.map(|(candidate, _)| candidate.instance).collect();
            let range = match is_exit {
                true => self.complete(grammar, &chosen, phrase),
                false if self.is_fresh(state) && phrase == WORD => target..target + 1,
                false => self.advance(grammar, &chosen, phrase, target),
            };
            (range.start, range.end)
        });
        self.moves[number as usize] = Move { choice, result, ..self.moves[number as usize] };
    }

    fn advance(&mut self, grammar: &Compiled, chosen: &[u32], phrase: u32, branch: u32) -> Range<u32> {
        let mut next = SmallVec::<[u32; 16]>::new();
        for &instance in chosen {
            let (start, end) = self.facts[phrase as usize].taken.get(&(instance << 1)).copied().unwrap_or_else(|| {
                let range = self.advance_one(grammar, instance, phrase);
                self.remembered += 1;
                *self.facts[phrase as usize].taken.entry(instance << 1).or_insert(range)
            });
            next.extend_from_slice(&self.members[start as usize..end as usize]);
        }
        if next.is_empty() {
            return 0..0;
        }
        let state = self.state(grammar, branch, &next);
        state..state + 1
    }

    /// Lists what one instance becomes at the end of `members`.
    fn advance_one(&mut self, grammar: &Compiled, instance: u32, phrase: u32) -> (u32, u32) {
        let (instance, start) = (self.instances[instance as usize], self.members.len() as u32);
        let (variant, place) = (&grammar.rules.variants[instance.variant as usize], instance.place as usize);
        let mut made = SmallVec::<[(Graph, u32); 1]>::new();
        let (graph, daughter) = (instance.graph(grammar, &self.partials), (place, &self.phrases[phrase]));
        let unified = consume(grammar, &mut self.heap, graph, Some(daughter), &mut |heap, roots, solution| {
            // A daughter is kept only while it may tell two solutions apart.
            let mut roots = Goals::from_slice(roots);
            if variant.family.is_none() && solution.waiting.is_empty() {
                roots[1..=place].fill(Ref::NIL);
            }
            made.extend(heap.freeze(&roots, solution.waiting).map(|graph| (graph.clone(), solution.cost)));
        });
        self.tally.tried(variant.rule, unified);
        for (graph, cost) in made {
            let (graph, cost) = (self.partials.adopt(graph), instance.cost.saturating_add(cost));
            let next = self.instance(grammar, Instance { graph, cost, place: instance.place + 1, ..instance });
            self.members.push(next);
        }
        (start, self.members.len() as u32)
    }

    /// The completions of some instances once they take their last phrase. Empty rules ignore it.
    pub fn complete(&mut self, grammar: &Compiled, chosen: &[u32], phrase: u32) -> Range<u32> {
        let variant = |memo: &Memo, instance: u32| memo.instances[instance as usize].variant;
        let family = |memo: &Memo, instance: u32| grammar.rules.variants[variant(memo, instance) as usize].family;
        let has_twins = chosen.iter().filter(|&&instance| family(self, instance).is_some()).count() > 1;
        let (start, mut twins, mut solutions) = (self.completions.len() as u32, has_twins.then(Vec::new), 0);
        for (at, &instance) in chosen.iter().enumerate() {
            let is_same =
                |other: usize| chosen.get(other).is_some_and(|&other| variant(self, other) == variant(self, instance));
            let (follows, is_followed) = (is_same(at.wrapping_sub(1)), is_same(at + 1));
            solutions *= u32::from(follows);
            if follows || is_followed || has_twins && family(self, instance).is_some() {
                self.complete_one(grammar, instance, phrase, &mut solutions, twins.as_mut());
                continue;
            }
            // What stands alone gives the same in every state.
            let (key, first) = (instance << 1 | u32::from(self.hiding), self.completions.len() as u32);
            if let Some(&(from, to)) = self.facts[phrase as usize].taken.get(&key) {
                self.completions.extend_from_within(from as usize..to as usize);
            } else {
                self.complete_one(grammar, instance, phrase, &mut 0, None);
                self.facts[phrase as usize].taken.insert(key, (first, self.completions.len() as u32));
                self.remembered += 1;
            }
        }
        start..self.completions.len() as u32
    }

    /// `solutions` counts those of the variant. `twins` has the whole rules so far, with their families.
    fn complete_one(
        &mut self,
        grammar: &Compiled,
        instance: u32,
        phrase: u32,
        solutions: &mut u32,
        mut twins: Option<&mut Vec<(u32, Graph)>>,
    ) {
        let (instance, mut made) = (self.instances[instance as usize], SmallVec::<[_; 1]>::new());
        let variant = &grammar.rules.variants[instance.variant as usize];
        let daughter = (instance.place > 0).then(|| (instance.place as usize, &self.phrases[phrase]));
        let graph = instance.graph(grammar, &self.partials);
        let unified = consume(grammar, &mut self.heap, graph, daughter, &mut |heap, roots, solution| {
            *solutions += 1;
            if let (Some(family), Some(twins)) = (variant.family, &mut twins) {
                let Some(whole) = heap.freeze(roots, solution.waiting) else { return };
                if twins.iter().any(|twin| twin.0 == family && twin.1 == *whole) {
                    return;
                }
                twins.push((family, whole.clone()));
            }
            let Some(goals) = retire_checks(heap, roots[0], solution.waiting) else { return };
            let mark = heap.mark();
            if !self.hiding || self.hider.hide(grammar, heap, roots[0], &goals) {
                made.extend(
                    heap.freeze(&roots[..1], &goals).map(|graph| (graph.clone(), *solutions - 1, solution.cost)),
                );
            }
            heap.undo(mark);
        });
        self.tally.tried(variant.rule, unified);
        for (graph, solution, cost) in made {
            let (phrase, cost) = (self.intern(grammar, graph), instance.cost.saturating_add(cost));
            self.completions.push(Completion { phrase, variant: instance.variant, solution, cost });
        }
    }
}
