//! The second pass: applies the planned rules bottom up, with nothing of the input in the phrases (Calder et al. 1989).
//!
//! Equal phrases share one edge of a forest. Short phrases are built first, so the shortest sentences can be listed
//! even where there is no end to them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::coverage::Coverage;
use super::demands::Demands;
use super::plan::{Plan, SENTENCE, Source};
use super::{Outcome, Scratch, drafts, listing, unordered};
use crate::forest::{Forest, Link, NONE};
use crate::grammar::{Compiled, Expansion};
use crate::parser::apply::consume;
use crate::relation::{Goals, retire_checks};
use crate::search::Options;
use crate::structure::{Arcs, Graph, Graphs, Ref};

/// The size of forest at which the sentences so far are first looked at. It doubles each time.
pub(super) const FIRST_LOOK: usize = 8_000;

pub(super) enum Ending {
    Done(Outcome),
    /// There are sentences, but none meets the requirements.
    Refused,
    /// The plan was generalised, and leads to more and more phrases. A finer one may not.
    TooLoose,
    /// Generalising lost a daughter that had been put off, so the plan may lack derivations.
    Incomplete,
}

/// A phrase that is an instance of an answer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fact {
    length: u32,
    answer: u32,
    edge: u32,
    said: Arcs,
}

/// A rule with its first daughters.
struct Prefix {
    edge: u32,
    instances: Vec<(Graph, u32)>,
    /// Once it has them all, the edges of its mothers.
    mothers: SmallVec<[u32; 1]>,
}

pub(super) struct Realiser<'a> {
    grammar: &'a Compiled,
    scratch: &'a mut Scratch,
    plan: &'a Plan,
    target: (Ref, &'a [Expansion], &'a Demands),
    options: &'a Options,
    sorting: bool,
    coverage: Coverage,
    forest: Forest,
    phrases: Graphs,
    /// By phrase.
    edges: Vec<u32>,
    /// A link with a word has its number as its label.
    words: Vec<Arc<str>>,
    leaves: FxHashMap<Arc<str>, u32>,
    prefixes: Vec<Prefix>,
    /// From a prefix and the edge of a daughter, or from `NONE` and a variant.
    steps: FxHashMap<(u32, u32), u32>,
    facts: Vec<SmallVec<[Fact; 1]>>,
    known: FxHashMap<(u32, u32), SmallVec<[Arcs; 1]>>,
    agenda: BinaryHeap<Reverse<Fact>>,
    /// The phrases with the right meaning: each edge with a cost and the number of preferences met.
    sentences: Vec<(u32, u32, usize)>,
    judged: rustc_hash::FxHashSet<u32>,
    refused: bool,
}

impl<'a> Realiser<'a> {
    pub fn new(
        grammar: &'a Compiled,
        scratch: &'a mut Scratch,
        plan: &'a Plan,
        target: (Ref, &'a [Expansion], &'a Demands),
        options: &'a Options,
        sorting: bool,
    ) -> Realiser<'a> {
        let (forest, phrases, edges, words, leaves, prefixes, steps, known, agenda, sentences, judged) =
            Default::default();
        let (coverage, facts) = (Coverage::new(plan), vec![SmallVec::new(); plan.growth.len()]);
        Realiser {
            grammar,
            scratch,
            plan,
            target,
            options,
            sorting,
            coverage,
            forest,
            phrases,
            edges,
            words,
            leaves,
            prefixes,
            steps,
            facts,
            known,
            agenda,
            sentences,
            judged,
            refused: false,
        }
    }

    /// A generalised plan is given up once the forest outgrows the patience.
    pub fn run(mut self, patience: usize) -> Ending {
        let plan = self.plan;
        let mut loose = self.coverage.useful.iter().any(|&number| plan.productions[number as usize].widened);
        if loose && plan.postponed {
            return Ending::Incomplete;
        }
        loose |= plan.postponed && self.coverage.has_recursive_site(plan);
        let mut uses = vec![SmallVec::<[(u32, usize); 2]>::new(); self.facts.len()];
        for number in std::mem::take(&mut self.coverage.useful) {
            let production = &plan.productions[number as usize];
            production.children().for_each(|(place, child)| uses[child as usize].push((number, place)));
            if production.children().next().is_none() {
                self.produce(number, None);
            }
        }
        let mut look = FIRST_LOOK;
        while let Some(Reverse(fact)) = self.agenda.pop() {
            let size = self.forest.size() + self.prefixes.len() + self.phrases.cells() / 32;
            if !self.scratch.heap.budget.allows(4 * size) || self.scratch.heap.order_mattered {
                // Listing needs a little of the budget that has just run out.
                let stop = self.scratch.heap.budget.grace();
                let outcome = self.list(fact.length);
                self.scratch.heap.budget.stop = stop;
                return Ending::Done(outcome);
            }
            if size > look {
                look *= 2;
                if !self.options.cheapest_first || loose {
                    let outcome = self.list(fact.length);
                    if outcome.sentences.len() > self.options.max && outcome.preferences == self.target.2.preferences()
                    {
                        return Ending::Done(outcome);
                    }
                }
                if loose && size > patience {
                    return Ending::TooLoose;
                }
            }
            let known = self.known.entry((fact.answer, fact.edge)).or_default();
            if known.iter().any(|&said| fact.said & !said == 0) {
                continue;
            }
            known.push(fact.said);
            self.facts[fact.answer as usize].push(fact);
            uses[fact.answer as usize]
                .iter()
                .for_each(|&(production, place)| self.produce(production, Some((place, fact))));
        }
        self.scratch.tally.stats.edges += self.forest.edges.len() as u64;
        if self.sentences.is_empty() && self.refused { Ending::Refused } else { Ending::Done(self.list(u32::MAX)) }
    }

    /// Applies a production to every row of known facts that has the new one at its place.
    fn produce(&mut self, number: u32, new: Option<(usize, Fact)>) {
        let production = &self.plan.productions[number as usize];
        let fact = Fact { length: 0, answer: production.answer, edge: NONE, said: production.said };
        match (&production.source, new) {
            (Source::Words(choices), _) => {
                for (choice, form) in choices.iter().filter_map(|choice| Some((choice, choice.form()?))) {
                    let leaf = self.leaf(drafts::shown(&self.scratch.heap.input, &form.text, fact.said));
                    for (graph, cost) in choice.phrases(self.grammar, &mut self.scratch.heap) {
                        let edge = self.phrase(graph, leaf, cost);
                        self.propose(Fact { length: listing::length(&form.text), edge, ..fact });
                    }
                }
            }
            (Source::Postponed(_), _) => {
                new.into_iter().for_each(|(_, new)| self.propose(Fact { answer: production.answer, ..new }));
            }
            (_, Some((_, new))) if production.answer == SENTENCE => self.judge(new.edge),
            (&Source::Rule(variant, ref children), _) => {
                if production.children().all(|(_, child)| !self.facts[child as usize].is_empty()) {
                    let prefix = self.first_prefix(variant);
                    self.extend(variant, children, new, (prefix, 0), fact);
                }
            }
        }
    }

    fn extend(
        &mut self,
        variant: u32,
        children: &[u32],
        new: Option<(usize, Fact)>,
        (prefix, place): (u32, usize),
        so_far: Fact,
    ) {
        if place == children.len() {
            for at in 0..self.prefixes[prefix as usize].mothers.len() {
                self.propose(Fact { edge: self.prefixes[prefix as usize].mothers[at], ..so_far });
            }
            return;
        }
        let fixed = match new {
            Some((at, fact)) if at == place => Some(fact),
            _ if children[place] == NONE => {
                let key = self.grammar.rules.daughters(&self.grammar.rules.variants[variant as usize])[place];
                let word = drafts::shown(&self.scratch.heap.input, self.grammar.keys.name(key).as_str(), so_far.said);
                Some(Fact { length: listing::length(word), answer: NONE, edge: self.leaf(word), said: 0 })
            }
            _ => None,
        };
        for at in 0..fixed.map_or_else(|| self.facts[children[place] as usize].len(), |_| 1) {
            let fact = fixed.unwrap_or_else(|| self.facts[children[place] as usize][at]);
            let so_far =
                Fact { length: so_far.length.saturating_add(fact.length), said: so_far.said | fact.said, ..so_far };
            let last = place + 1 == children.len();
            if !self.scratch.heap.budget.allows(self.forest.size() + self.agenda.len())
                || last && !self.can_cover(so_far)
            {
                continue;
            }
            let next = self
                .steps
                .get(&(prefix, fact.edge))
                .copied()
                .unwrap_or_else(|| self.step(variant, prefix, place, fact.edge));
            if next != NONE {
                self.extend(variant, children, new, (next, place + 1), so_far);
            }
        }
    }

    /// Whether the rest of a sentence can say all that this phrase leaves out (Kay 1996).
    fn can_cover(&self, fact: Fact) -> bool {
        let all = self.scratch.heap.input.all_arcs();
        !self.options.filters || (fact.said | self.coverage.outside[fact.answer as usize]) & all == all
    }

    fn propose(&mut self, fact: Fact) {
        let is_known = |known: &SmallVec<[Arcs; 1]>| known.iter().any(|&said| fact.said & !said == 0);
        if self.can_cover(fact) && !self.known.get(&(fact.answer, fact.edge)).is_some_and(is_known) {
            self.agenda.push(Reverse(fact));
        }
    }

    fn first_prefix(&mut self, number: u32) -> u32 {
        if let Some(&prefix) = self.steps.get(&(NONE, number)) {
            return prefix;
        }
        let (grammar, prefix) = (self.grammar, self.prefixes.len() as u32);
        let variant = &grammar.rules.variants[number as usize];
        let instances = vec![(grammar.rules.graph(variant, &grammar.keys).clone(), variant.cost)];
        self.prefixes.push(Prefix { edge: NONE, instances, mothers: SmallVec::new() });
        if grammar.rules.daughters(variant).is_empty() {
            let done = self.step(number, prefix, 0, NONE);
            self.prefixes[prefix as usize].mothers =
                self.prefixes.get(done as usize).map(|done| done.mothers.clone()).unwrap_or_default();
        }
        self.steps.insert((NONE, number), prefix);
        prefix
    }

    /// Gives a rule its next daughter.
    fn step(&mut self, variant: u32, prefix: u32, place: usize, edge: u32) -> u32 {
        let (grammar, Scratch { heap, tally, .. }) = (self.grammar, &mut *self.scratch);
        let variant = &grammar.rules.variants[variant as usize];
        let (last, mut instances) = (place + 1 >= grammar.rules.daughters(variant).len(), Vec::new());
        let phrase = self
            .forest
            .edges
            .get(edge as usize)
            .filter(|edge| edge.is_phrase)
            .map(|edge| (place + 1, &self.phrases[edge.what]));
        for (instance, cost) in &self.prefixes[prefix as usize].instances {
            let unified = consume(grammar, heap, instance, phrase, &mut |heap, roots, solution| {
                let graph = if last {
                    retire_checks(heap, roots[0], solution.waiting).and_then(|goals| heap.freeze(&roots[..1], &goals))
                } else {
                    let mut roots = Goals::from_slice(roots);
                    roots[place + 1] = Ref::NIL;
                    heap.freeze(&roots, solution.waiting)
                };
                instances.extend(graph.map(|graph| (graph.clone(), cost.saturating_add(solution.cost))));
            });
            tally.tried(variant.rule, unified);
        }
        let mut next = NONE;
        if !instances.is_empty() {
            let (left, mut row, mut mothers) = (self.prefixes[prefix as usize].edge, edge, SmallVec::new());
            if left != NONE {
                row = self.forest.add(NONE, false);
                self.forest.connect(row, Link { left, right: edge, label: NONE, cost: 0 });
            }
            if last {
                self.scratch.tally.built(|| variant.rule);
                mothers.extend(instances.drain(..).map(|(graph, cost)| self.phrase(graph, row, cost)));
            }
            next = self.prefixes.len() as u32;
            self.prefixes.push(Prefix { edge: row, instances, mothers });
        }
        self.steps.insert((prefix, edge), next);
        next
    }

    fn phrase(&mut self, mut graph: Graph, words: u32, cost: u32) -> u32 {
        if self.sorting {
            graph = unordered::sorted(self.grammar, &mut self.scratch.heap, graph);
        }
        let phrase = self.phrases.adopt(graph);
        if phrase as usize == self.edges.len() {
            self.edges.push(self.forest.add(phrase, true));
        }
        self.forest.connect(self.edges[phrase as usize], Link { left: NONE, right: words, label: NONE, cost });
        self.edges[phrase as usize]
    }

    fn leaf(&mut self, word: &str) -> u32 {
        self.leaves.get(word).copied().unwrap_or_else(|| {
            let (edge, word) = (self.forest.add(NONE, false), Arc::<str>::from(word));
            self.forest.connect(edge, Link { left: NONE, right: NONE, label: self.words.len() as u32, cost: 0 });
            self.words.push(Arc::clone(&word));
            self.leaves.insert(word, edge);
            edge
        })
    }

    /// Keeps a phrase if it is a sentence with just the meaning asked for.
    fn judge(&mut self, edge: u32) {
        if !self.judged.insert(edge) {
            return;
        }
        let (grammar, heap, (input, starts, demands)) = (self.grammar, &mut self.scratch.heap, self.target);
        for root in grammar.sentences(heap, starts, &self.phrases[self.forest.edges[edge as usize].what]) {
            if grammar.meaning_of(heap, &root.graph).is_some_and(|meaning| heap.input_is(input, &meaning)) {
                match demands.met_by(grammar, heap, &root.graph) {
                    Some(preferences) => self.sentences.push((edge, root.cost, preferences)),
                    None => self.refused = true,
                }
            }
        }
    }

    /// The first sentences that have fewer words than the bound.
    fn list(&mut self, bound: u32) -> Outcome {
        let Some(preferences) = self.sentences.iter().map(|sentence| sentence.2).max() else {
            return Outcome::default();
        };
        let (extent, root) = (self.forest.extent(), self.forest.add(NONE, false));
        for &(edge, cost, _) in self.sentences.iter().filter(|sentence| sentence.2 == preferences) {
            self.forest.connect(root, Link { left: NONE, right: edge, label: NONE, cost });
        }
        let budget = &mut self.scratch.heap.budget;
        let root = if self.forest.order(root).is_some() { root } else { self.forest.unfold(root, budget) };
        let sentences = listing::list(self.grammar, (&self.forest, root), &self.words, bound, self.options, budget);
        self.forest.truncate(extent);
        Outcome { sentences, preferences, unexpressed: Vec::new() }
    }
}
