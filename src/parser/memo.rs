//! The parser's automaton, built as it is needed and kept from one sentence to the next.
//!
//! A state holds the instances of all rules that have taken the same phrases so far. What a state and a phrase give
//! does not depend on where they are, so each such step is unified once.

use std::hash::BuildHasher;
use std::ops::Range;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::hide::Hider;
use super::steps::{Candidate, Choice, Move};
use super::words::Words;
use crate::forest::NONE;
use crate::grammar::{BitSet, Compiled, Key, Signature, Trie};
use crate::search::Tally;
use crate::structure::{Graph, Graphs, Heap, Ref};

/// About how many bytes may be remembered between sentences.
const CAPACITY: usize = 40 << 20;

/// The phrase that stands for any quoted word.
pub(super) const WORD: u32 = 0;

/// A rule that has taken its first daughters.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Instance {
    pub variant: u32,
    /// Among the partial graphs, or `NONE` for the variant's own.
    pub graph: u32,
    pub cost: u32,
    /// Of the daughter that it needs next, from 1. It is 0 in an empty rule.
    pub place: u32,
}

impl Instance {
    pub fn graph<'a>(self, grammar: &'a Compiled, partials: &'a Graphs) -> &'a Graph {
        match self.graph {
            NONE => grammar.rules.graph(&grammar.rules.variants[self.variant as usize], &grammar.keys),
            graph => &partials[graph],
        }
    }
}

/// The first states are fresh: one for each branch of the trie, with all its variants and nothing bound.
struct State {
    branch: u32,
    /// Sorted by variant. An instance is there once for each way to get it.
    members: Range<usize>,
    /// What any of them admits.
    signature: Signature,
    wants: SmallVec<[u32; 4]>,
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

pub(super) struct Phrase {
    pub key: Key,
    /// Its key says all that a rule without features can ask.
    simple: bool,
    pub signature: Signature,
    /// A phrase meets many rules in a row, so it keeps its own tables: from a state to a run of `moves`, and from an
    /// instance to a run of `members` or `completions`. The low bit of a key says that meanings are hidden.
    pub steps: FxHashMap<u32, (u32, u32)>,
    pub taken: FxHashMap<u32, (u32, u32)>,
}

impl Phrase {
    fn new(key: Key, simple: bool, signature: Signature) -> Phrase {
        Phrase { key, simple, signature, steps: FxHashMap::default(), taken: FxHashMap::default() }
    }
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
    pub beginnings: FxHashMap<Key, BitSet>,
    /// By the key and phrase of a word, the wants that can begin with it.
    pub begun: FxHashMap<(Key, u32), BitSet>,
    pub partials: Graphs,
    pub instances: Vec<Instance>,
    instance_numbers: FxHashMap<Instance, u32>,
    /// By instance, of the daughter that it needs next.
    pub signatures: Vec<Signature>,
    /// Runs of instances.
    pub members: Vec<u32>,
    /// Those that are not fresh.
    states: Vec<State>,
    state_numbers: HashTable<u32>,
    fresh: FxHashMap<u32, Range<usize>>,
    fresh_states: u32,
    /// How many entries the phrases' tables have.
    pub remembered: usize,
    pub moves: Vec<Move>,
    pub candidates: Vec<Candidate>,
    /// The results of a move for choices before its last.
    pub other_choices: FxHashMap<(u32, Choice), (u32, u32)>,
    /// For each exit with no features, its one completion.
    plain: Vec<u32>,
}

impl Memo {
    pub fn is_full(&self) -> bool {
        let steps = self.remembered + self.other_choices.len();
        let records = self.instances.len() + self.facts.len() + self.states.len();
        let tables =
            32 * (steps + self.moves.len()) + 16 * (self.candidates.len() + self.completions.len()) + 160 * records;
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
            self.facts.push(Phrase::new(Key::OTHER, true, Signature::OPEN));
        }
    }

    pub fn intern(&mut self, grammar: &Compiled, graph: Graph) -> u32 {
        let number = self.phrases.adopt(graph);
        if number as usize == self.facts.len() {
            let graph = &self.phrases[number];
            let key = grammar.keys.of_graph(graph);
            let signature = if self.filters { grammar.signature(graph, graph.root()) } else { Signature::OPEN };
            self.facts.push(Phrase::new(key, key != Key::OPEN && graph.goals().is_empty(), signature));
        }
        number
    }

    #[inline]
    pub fn branch(&self, state: u32) -> u32 {
        state.checked_sub(self.fresh_states).map_or(state, |state| self.states[state as usize].branch)
    }

    #[inline]
    pub fn is_fresh(&self, state: u32) -> bool {
        state < self.fresh_states
    }

    /// Where the instances of a state are in `members`.
    pub fn members(&mut self, grammar: &Compiled, state: u32) -> Range<usize> {
        if let Some(state) = state.checked_sub(self.fresh_states) {
            return self.states[state as usize].members.clone();
        }
        self.fresh.get(&state).cloned().unwrap_or_else(|| {
            let (branch, start) = (&grammar.parsing().0.branches[state as usize], self.members.len());
            for variant in branch.variants.clone() {
                let instance = self.unbound(grammar, variant, branch.depth);
                self.members.push(instance);
            }
            self.fresh.insert(state, start..self.members.len());
            start..self.members.len()
        })
    }

    /// A variant with nothing bound, that needs the daughter at a place.
    pub fn unbound(&mut self, grammar: &Compiled, variant: u32, place: u32) -> u32 {
        let cost = grammar.rules.variants[variant as usize].cost;
        self.instance(grammar, Instance { variant, graph: NONE, cost, place })
    }

    pub fn instance(&mut self, grammar: &Compiled, instance: Instance) -> u32 {
        *self.instance_numbers.entry(instance).or_insert_with(|| {
            let (graph, place) = (instance.graph(grammar, &self.partials), instance.place as usize);
            self.signatures.push(if place == 0 {
                Signature::OPEN
            } else {
                grammar.signature(graph, graph.roots()[place])
            });
            self.instances.push(instance);
            self.instances.len() as u32 - 1
        })
    }

    /// The state that has just these instances.
    pub fn state(&mut self, grammar: &Compiled, branch: u32, instances: &[u32]) -> u32 {
        let Memo { states, members, state_numbers, .. } = self;
        let of = |state: &u32| &members[states[*state as usize].members.clone()];
        let entry = state_numbers.entry(
            FxBuildHasher.hash_one(instances),
            |state| of(state) == instances,
            |state| FxBuildHasher.hash_one(of(state)),
        );
        let number = *entry.or_insert(states.len() as u32).get();
        if number as usize == states.len() {
            let (mut signature, mut wants) = (Signature::CLOSED, SmallVec::new());
            for &instance in instances {
                signature.unite(&self.signatures[instance as usize]);
                let Instance { variant, place, .. } = self.instances[instance as usize];
                let want = grammar.feeding().and_then(|feeding| feeding.want(variant, place as usize));
                wants.extend(want.filter(|want| !wants.contains(want)));
            }
            states.push(State { branch, members: members.len()..members.len() + instances.len(), signature, wants });
            members.extend_from_slice(instances);
        }
        self.fresh_states + number
    }

    /// What the instances of a state want next.
    #[inline]
    pub fn wants<'a>(&'a self, grammar: &'a Compiled, state: u32) -> impl Iterator<Item = u32> {
        let (known, fresh) = match state.checked_sub(self.fresh_states) {
            Some(state) => (&self.states[state as usize].wants[..], None),
            None => (&[][..], Some(&grammar.parsing().0.branches[state as usize])),
        };
        let fresh = fresh.into_iter().flat_map(|branch| {
            branch.variants.clone().filter_map(|variant| grammar.feeding()?.want(variant, branch.depth as usize))
        });
        known.iter().copied().chain(fresh)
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
        let phrase = self.intern(grammar, graph);
        self.plain[number as usize] = self.completions.len() as u32;
        self.completions.push(Completion { phrase, variant: exit.variants.start, solution: 0, cost: 0 });
    }
}
