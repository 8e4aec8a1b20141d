//! The parser's automaton, built as it is needed and kept from one sentence to the next.
//!
//! A state holds the instances of all rules that have taken the same phrases so far. What a state and a phrase give
//! does not depend on where they are, so each such step is unified once.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::apply::consume;
use super::hide::Hider;
use super::words::Words;
use crate::forest::NONE;
use crate::grammar::{Compiled, Key, KeySet, Signature, Trie};
use crate::relation::{Goals, retire_checks};
use crate::search::Tally;
use crate::structure::{Graph, Graphs, Heap, Ref};

/// About how many bytes may be remembered between sentences.
const CAPACITY: usize = 40 << 20;

/// The phrase that stands for any quoted word.
pub(super) const WORD: u32 = 0;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Instance {
    variant: u32,
    /// Among the partial graphs, or `NONE` for the variant's own.
    graph: u32,
    cost: u32,
}

/// The first states are fresh: one for each branch of the trie, with all its variants and nothing bound.
#[derive(Clone)]
struct State {
    branch: u32,
    /// Sorted by variant. An instance is there once for each way to get it.
    instances: Range<u32>,
    /// What any of them admits.
    signature: Signature,
}

/// A rule's last step.
#[derive(Clone, Copy)]
pub(super) struct Completion {
    pub phrase: u32,
    pub variant: u32,
    /// Which of the variant's solutions for these daughters it is.
    pub solution: u32,
    pub cost: u32,
}

/// An exit or a branch that the quick check leaves open to a state and a phrase.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub is_exit: bool,
    pub target: u32,
    /// Once worked out: the completions or, as a range of one, the next state.
    result: Option<(u32, u32)>,
}

pub(super) struct Phrase {
    pub key: Key,
    /// Its key says all that a rule without features can ask.
    simple: bool,
    pub signature: Signature,
}

#[derive(Default)]
pub(super) struct Memo {
    pub heap: Heap,
    pub tally: Tally,
    pub filters: bool,
    pub hiding: bool,
    pub hider: Hider,
    pub phrases: Graphs,
    pub facts: Vec<Phrase>,
    pub completions: Vec<Completion>,
    pub words: Words,
    pub beginnings: FxHashMap<Key, KeySet>,
    partials: Graphs,
    instances: Vec<Instance>,
    /// Of the daughter that each instance needs next.
    signatures: Vec<Signature>,
    /// Those that are not fresh.
    states: Vec<State>,
    numbers: FxHashMap<(u32, Box<[Instance]>), u32>,
    fresh: FxHashMap<u32, Range<u32>>,
    fresh_states: u32,
    /// From a state and a phrase to their part of `moves`. The phrase's top bit says that meanings are hidden.
    steps: FxHashMap<u64, (u32, u32)>,
    pub moves: Vec<Move>,
    /// For each exit with no features, its one completion.
    plain: Vec<u32>,
}

impl Memo {
    pub fn is_full(&self) -> bool {
        let tables = 24 * self.steps.len() + 16 * self.moves.len() + 96 * (self.instances.len() + self.facts.len());
        4 * (self.phrases.cells() + self.partials.cells()) + tables > CAPACITY
    }

    pub fn reset(&mut self, grammar: &Compiled, filters: bool) {
        let Memo { heap, tally, hider, beginnings, .. } = std::mem::take(self);
        let trie = &grammar.parsing().0;
        let (fresh_states, plain) = (trie.branches.len() as u32, vec![NONE; trie.exits.len()]);
        *self = Memo { heap, tally, hider, beginnings, filters, fresh_states, plain, ..Memo::default() };
        self.heap.clear();
        self.heap.inspected.clear();
        if let Some(graph) = self.heap.freeze(&[Ref::NIL], &[]) {
            self.phrases.intern(graph);
            self.facts.push(Phrase { key: Key::OTHER, simple: true, signature: Signature::OPEN });
        }
    }

    pub fn intern(&mut self, grammar: &Compiled, graph: &Graph) -> u32 {
        let (number, new) = self.phrases.intern(graph);
        if new {
            let key = grammar.keys.of_graph(graph);
            let signature = if self.filters { grammar.signature(graph, graph.root()) } else { Signature::OPEN };
            self.facts.push(Phrase { key, simple: key != Key::OPEN && graph.goals().is_empty(), signature });
        }
        number
    }

    #[inline]
    pub fn branch(&self, state: u32) -> u32 {
        state.checked_sub(self.fresh_states).map_or(state, |state| self.states[state as usize].branch)
    }

    fn instances(&mut self, grammar: &Compiled, state: u32) -> Range<u32> {
        if let Some(state) = state.checked_sub(self.fresh_states) {
            return self.states[state as usize].instances.clone();
        }
        self.fresh.get(&state).cloned().unwrap_or_else(|| {
            let variants = grammar.parsing().0.branches[state as usize].variants.clone();
            let cost = |variant: u32| grammar.rules.variants[variant as usize].cost;
            let range = self.store(
                grammar,
                state,
                variants.map(|variant| Instance { variant, graph: NONE, cost: cost(variant) }),
            );
            self.fresh.insert(state, range.clone());
            range
        })
    }

    fn store(&mut self, grammar: &Compiled, branch: u32, instances: impl Iterator<Item = Instance>) -> Range<u32> {
        let (start, place) =
            (self.instances.len() as u32, grammar.parsing().0.branches[branch as usize].depth as usize);
        for instance in instances {
            let graph = graph_of(grammar, &self.partials, instance);
            self.signatures.push(if place == 0 {
                Signature::OPEN
            } else {
                grammar.signature(graph, graph.roots()[place])
            });
            self.instances.push(instance);
        }
        start..self.instances.len() as u32
    }

    /// Whether the rules of a state need no unification for a phrase.
    #[inline]
    pub fn is_plain(&self, trie: &Trie, state: u32, phrase: u32) -> bool {
        state < self.fresh_states && trie.branches[state as usize].plain && self.facts[phrase as usize].simple
    }

    /// What any instance of a state admits next.
    #[inline]
    pub fn wanted(&self, state: u32) -> &Signature {
        state.checked_sub(self.fresh_states).map_or(&Signature::OPEN, |state| &self.states[state as usize].signature)
    }

    /// The moves that are open to a state and a phrase.
    #[inline]
    pub fn step(&mut self, grammar: &Compiled, state: u32, phrase: u32) -> Range<u32> {
        let key = u64::from(state) << 32 | u64::from(self.hiding) << 31 | u64::from(phrase);
        let (start, end) = self.steps.get(&key).copied().unwrap_or_else(|| {
            let start = self.moves.len() as u32;
            self.find_moves(grammar, state, phrase);
            *self.steps.entry(key).or_insert((start, self.moves.len() as u32))
        });
        start..end
    }

    fn find_moves(&mut self, grammar: &Compiled, state: u32, phrase: u32) {
        let trie = &grammar.parsing().0;
        let (branch, Range { start, end }) =
            (&trie.branches[self.branch(state) as usize], self.instances(grammar, state));
        let exits = branch.exits.clone().map(|exit| (true, exit, trie.exits[exit as usize].variants.end));
        let branches = branch.branches.clone().map(|next| (false, next, trie.branches[next as usize].variants.end));
        let (mut targets, mut done) = (exits.chain(branches), 0);
        for at in start as usize..end as usize {
            if !self.signatures[at].admits(&self.facts[phrase as usize].signature) {
                self.tally.stats.filtered += 1;
            } else if self.instances[at].variant >= done
                && let Some((is_exit, target, end)) = targets.find(|target| self.instances[at].variant < target.2)
            {
                self.moves.push(Move { is_exit, target, result: None });
                done = end;
            }
        }
    }

    /// The completions that a move gives or, as a range of one, its next state.
    #[inline]
    pub fn result(&mut self, grammar: &Compiled, number: u32, state: u32, phrase: u32) -> Range<u32> {
        let Move { is_exit, target, result } = self.moves[number as usize];
        self.tally.stats.cached += u64::from(result.is_some());
        let (start, end) = result.unwrap_or_else(|| {
            let range = if is_exit {
                self.complete(grammar, state, phrase, target)
            } else {
                self.advance(grammar, state, phrase, target)
            };
            *self.moves[number as usize].result.insert((range.start, range.end))
        });
        start..end
    }

    /// The instances of a state among some variants that pass the quick check.
    fn candidates(
        &mut self,
        grammar: &Compiled,
        state: u32,
        phrase: u32,
        among: &Range<u32>,
    ) -> SmallVec<[Instance; 16]> {
        let Range { start, end } = self.instances(grammar, state);
        let instances = &self.instances[start as usize..end as usize];
        let skipped = instances.partition_point(|instance| instance.variant < among.start);
        let instances = instances[skipped..].iter().take_while(|instance| instance.variant < among.end);
        let signature = &self.facts[phrase as usize].signature;
        let admitted =
            instances.zip(&self.signatures[start as usize + skipped..]).filter(|pair| pair.1.admits(signature));
        admitted.map(|(&instance, _)| instance).collect()
    }

    fn advance(&mut self, grammar: &Compiled, state: u32, phrase: u32, branch: u32) -> Range<u32> {
        if state < self.fresh_states && phrase == WORD {
            return branch..branch + 1;
        }
        let target = &grammar.parsing().0.branches[branch as usize];
        let (place, mut next) = (target.depth as usize - 1, SmallVec::<[Instance; 16]>::new());
        let mut made: Vec<(Graph, u32)> = Vec::new();
        for instance in self.candidates(grammar, state, phrase, &target.variants) {
            let variant = &grammar.rules.variants[instance.variant as usize];
            let (graph, daughter) = (graph_of(grammar, &self.partials, instance), (place, &self.phrases[phrase]));
            let unified = consume(grammar, &mut self.heap, graph, Some(daughter), &mut |heap, roots, solution| {
                // A daughter is kept only while it may tell two solutions apart.
                let mut roots = Goals::from_slice(roots);
                if variant.family.is_none() && solution.waiting.is_empty() {
                    roots[1..=place].fill(Ref::NIL);
                }
                made.extend(heap.freeze(&roots, solution.waiting).map(|graph| (graph.clone(), solution.cost)));
            });
            self.tally.tried(variant.rule, unified);
            for (graph, cost) in made.drain(..) {
                next.push(Instance {
                    graph: self.partials.adopt(graph),
                    cost: instance.cost.saturating_add(cost),
                    ..instance
                });
            }
        }
        if next.is_empty() {
            return 0..0;
        }
        let key = (branch, Box::from(&next[..]));
        if let Some(&known) = self.numbers.get(&key) {
            return known..known + 1;
        }
        let (number, instances) =
            (self.fresh_states + self.states.len() as u32, self.store(grammar, branch, next.into_iter()));
        let mut signature = Signature::CLOSED;
        instances.clone().for_each(|instance| signature.unite(&self.signatures[instance as usize]));
        self.states.push(State { branch, instances, signature });
        self.numbers.insert(key, number);
        number..number + 1
    }

    /// The one completion of an exit with no features.
    #[inline]
    pub fn plain_completion(&mut self, grammar: &Compiled, exit: u32) -> u32 {
        if self.plain[exit as usize] == NONE {
            self.complete_plain(grammar, exit);
        }
        self.plain[exit as usize]
    }

    fn complete_plain(&mut self, grammar: &Compiled, number: u32) {
        let exit = &grammar.parsing().0.exits[number as usize];
        self.heap.clear();
        let root = grammar.keys.bare(&mut self.heap, grammar.keys.name(exit.mother));
        let graph = self.heap.freeze(&[root], &[]).cloned().unwrap_or_default();
        let phrase = self.intern(grammar, &graph);
        self.plain[number as usize] = self.completions.len() as u32;
        self.completions.push(Completion { phrase, variant: exit.variants.start, solution: 0, cost: 0 });
    }

    /// The completions of the rules of an exit once the phrase is taken. Empty rules take `WORD`, and ignore it.
    pub fn complete(&mut self, grammar: &Compiled, state: u32, phrase: u32, exit: u32) -> Range<u32> {
        let (trie, start) = (&grammar.parsing().0, self.completions.len() as u32);
        let place = trie.branches[self.branch(state) as usize].depth as usize;
        let (mut last, mut solutions) = (NONE, 0);
        let (mut twins, mut made) = (Vec::<(u32, Graph)>::new(), Vec::new());
        let candidates = self.candidates(grammar, state, phrase, &trie.exits[exit as usize].variants);
        for &instance in &candidates {
            let variant = &grammar.rules.variants[instance.variant as usize];
            if std::mem::replace(&mut last, instance.variant) != instance.variant {
                solutions = 0;
            }
            let daughter = (place > 0).then(|| (place, &self.phrases[phrase]));
            let graph = graph_of(grammar, &self.partials, instance);
            let unified = consume(grammar, &mut self.heap, graph, daughter, &mut |heap, roots, solution| {
                solutions += 1;
                if let Some(family) = variant.family.filter(|_| candidates.len() > 1) {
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
                        heap.freeze(&roots[..1], &goals).map(|graph| (graph.clone(), solutions - 1, solution.cost)),
                    );
                }
                heap.undo(mark);
            });
            self.tally.tried(variant.rule, unified);
            for (graph, solution, cost) in made.drain(..) {
                let (phrase, cost) = (self.intern(grammar, &graph), instance.cost.saturating_add(cost));
                self.completions.push(Completion { phrase, variant: instance.variant, solution, cost });
            }
        }
        start..self.completions.len() as u32
    }
}

fn graph_of<'a>(grammar: &'a Compiled, partials: &'a Graphs, instance: Instance) -> &'a Graph {
    match instance.graph {
        NONE => grammar.rules.graph(&grammar.rules.variants[instance.variant as usize], &grammar.keys),
        graph => &partials[graph],
    }
}
