//! Fills the chart from left to right, bottom up, filtered by the left corner and the next word.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::memo::{Memo, WORD};
use super::steps::{Candidate, Choice, Move};
use crate::forest::{Forest, Link, NONE};
use crate::grammar::{BitSet, Compiled, Expansion, Key, Signature, Trie};
use crate::lexicon::{Lattice, Token};

/// In a link's label: the rest is the number of an arc, not of a completion.
pub(super) const ARC: u32 = 1 << 31;

/// Rules that need a phrase. With no start, they have taken only empty phrases, and hold at every vertex.
#[derive(Clone, Copy)]
struct Waiting {
    key: Key,
    state: u32,
    edge: u32,
    start: u32,
}

#[derive(Clone, Copy)]
struct Found {
    key: Key,
    phrase: u32,
    edge: u32,
    start: u32,
}

/// What an arc stands for: its number, a key, a phrase and a cost.
type Word = (u32, Key, u32, u32);

#[derive(Default)]
pub(super) struct Chart {
    pub forest: Forest,
    /// The phrases that span the input.
    pub spanning: Vec<u32>,
    /// Every phrase over some words: its edge, start and end.
    pub phrases: Vec<(u32, u32, u32)>,
    /// The part of the forest that holds at every vertex, and so for every sentence.
    empty_part: Option<(usize, usize)>,
    empties: Vec<Found>,
    /// Sorted by key, as is each vertex's part of `waiting`.
    floating: Vec<Waiting>,
    waiting: Vec<Waiting>,
    waiting_at: Vec<Range<usize>>,
    /// What each of `waiting` admits, side by side for a quick scan. A grammar with no features has none.
    admitted: Vec<Signature>,
    /// By vertex, the keys worth building from it.
    predicted: Vec<BitSet>,
    /// The keys that can come next at the current vertex.
    ahead: BitSet,
    /// The same two with features, as products and wants. There are none if the grammar has no such table.
    products: Vec<BitSet>,
    wants_ahead: BitSet,
    /// The edges that end at the current vertex, by start and by state or phrase.
    edges: FxHashMap<u64, u32>,
    new_phrases: Vec<Found>,
    new_waiting: Vec<Waiting>,
}

impl Chart {
    pub fn is_ready(&self) -> bool {
        self.empty_part.is_some()
    }

    pub fn forget_sentence(&mut self) {
        self.forest.truncate(self.empty_part.unwrap_or_default());
        self.spanning.clear();
        self.phrases.clear();
        self.waiting.clear();
        self.waiting_at.clear();
        self.admitted.clear();
        self.new_phrases.clear();
        self.new_waiting.clear();
    }

    /// Finds the empty phrases, and the rules that begin with them.
    pub fn prepare(&mut self, grammar: &Compiled, memo: &mut Memo) {
        *self = Chart::default();
        let trie = &grammar.parsing().0;
        self.ahead.reset(grammar.keys.count(), true);
        let firsts = trie.branches[0].branches.clone();
        self.floating.extend(firsts.map(|state| Waiting {
            key: trie.branches[state as usize].key,
            state,
            edge: NONE,
            start: NONE,
        }));
        for exit in trie.branches[0].exits.clone() {
            let variants = trie.exits[exit as usize].variants.clone();
            let instances: Vec<u32> = variants.map(|variant| memo.unbound(grammar, variant, 0)).collect();
            for label in memo.complete(grammar, &instances, WORD) {
                self.add_completion(grammar, memo, NONE, NONE, NONE, label);
            }
        }
        while memo.heap.budget.allows(self.forest.size()) {
            if let Some(found) = self.new_phrases.pop() {
                for at in 0..self.floating.len() {
                    self.combine_if_fit(grammar, memo, self.floating[at], found);
                }
                self.empties.push(found);
            } else if let Some(waiting) = self.new_waiting.pop() {
                (0..self.empties.len()).for_each(|at| self.combine_if_fit(grammar, memo, waiting, self.empties[at]));
                self.floating.push(waiting);
            } else {
                break;
            }
        }
        self.floating.sort_by_key(|waiting| waiting.key);
        self.empty_part = Some(self.forest.extent());
    }

    /// False if the budget ran out, or the forest outgrew the allowance.
    pub fn fill(
        &mut self,
        grammar: &Compiled,
        memo: &mut Memo,
        lattice: &Lattice,
        starts: &[Expansion],
        allowance: usize,
    ) -> bool {
        self.forget_sentence();
        let ((_, corners), keys) = (grammar.parsing(), grammar.keys.count());
        let allowance = allowance.saturating_add(self.forest.size());
        if grammar.document.trees.adjoin() {
            return super::adjoining::fill(self, grammar, memo, lattice, allowance);
        }
        let mut ending = words(grammar, memo, lattice);
        let mut beginning: Vec<(u32, Key, u32)> =
            ending.iter().map(|word| (lattice.arcs[word.0 as usize].from, word.1, word.2)).collect();
        beginning.sort_unstable();
        beginning.dedup();
        let (mut beginning, mut possible) = (beginning.into_iter().peekable(), BitSet::default());
        self.predicted.resize_with(self.predicted.len().max(lattice.vertices as usize), BitSet::default);
        let feeding = grammar.feeding().filter(|_| memo.filters);
        self.products.resize_with(feeding.map_or(0, |_| self.predicted.len()), BitSet::default);
        for vertex in 0..lattice.vertices {
            feeding.into_iter().for_each(|feeding| self.wants_ahead.clone_from(&feeding.nullable));
            possible.reset(keys, !memo.filters);
            while let Some((_, key, phrase)) = beginning.next_if(|word| word.0 == vertex) {
                possible.unite(memo.beginnings.entry(key).or_insert_with(|| corners.begun_by(key)));
                if let Some(feeding) = feeding {
                    let begun = || feeding.begun_by(key, &memo.facts[phrase as usize].signature);
                    self.wants_ahead.unite(memo.begun.entry((key, phrase)).or_insert_with(begun));
                }
            }
            self.ahead.clone_from(&possible);
            self.ahead.unite(&corners.nullable);
            self.edges.clear();
            let (waited, built) = (self.waiting.len(), self.phrases.len());
            while let Some((arc, key, phrase, cost)) = ending.pop_if(|word| lattice.arcs[word.0 as usize].to == vertex)
            {
                let start = lattice.arcs[arc as usize].from;
                if self.predicted[start as usize].has(key) {
                    let edge = match phrase {
                        WORD => self.forest.add(WORD, true),
                        _ => self.phrase_edge(key, phrase, start),
                    };
                    self.new_phrases.extend((phrase == WORD).then_some(Found { key, phrase, edge, start }));
                    self.forest.connect(edge, Link { left: NONE, right: NONE, label: ARC | arc, cost });
                }
            }
            if !self.run(grammar, memo, vertex, allowance) {
                return false;
            }
            self.waiting[waited..].sort_by_key(|waiting| waiting.key);
            self.waiting_at.push(waited..self.waiting.len());
            if feeding.is_some() {
                self.admitted.extend(self.waiting[waited..].iter().map(|waiting| *memo.wanted(waiting.state)));
            }
            let roots = starts.iter().filter(|_| vertex == 0).map(|start| grammar.keys.of_graph(&start.graph).wanted());
            let wanted = self.waiting[waited..].iter().map(|waiting| waiting.key).chain(roots);
            corners.predict(wanted, &possible, &mut self.predicted[vertex as usize]);
            if let Some(feeding) = feeding {
                let products = &mut self.products[vertex as usize];
                products.reset(feeding.product_count(), false);
                let mut seen = BitSet::empty(feeding.want_count());
                for want in self.waiting[waited..].iter().flat_map(|waiting| memo.wants(grammar, waiting.state)) {
                    if self.wants_ahead.has(want) && seen.insert(want) {
                        feeding.predict(want, products);
                    }
                }
                for Expansion { graph, .. } in starts.iter().filter(|_| vertex == 0) {
                    feeding.predict_from(
                        grammar.keys.of_graph(graph),
                        &grammar.signature(graph, graph.root()),
                        products,
                    );
                }
            }
            if !memo.filters {
                self.predicted[vertex as usize].reset(keys, true);
            }
            if lattice.finals.contains(&vertex) {
                self.spanning
                    .extend(self.phrases[built..].iter().filter(|phrase| phrase.1 == 0).map(|phrase| phrase.0));
                self.spanning.extend(self.empties.iter().filter(|_| vertex == 0).map(|found| found.edge));
            }
        }
        memo.heap.budget.stop.is_none()
    }

    /// Combines what is new at a vertex until nothing is.
    fn run(&mut self, grammar: &Compiled, memo: &mut Memo, vertex: u32, allowance: usize) -> bool {
        while memo.heap.budget.allows(self.forest.size()) && self.forest.size() <= allowance {
            if let Some(found) = self.new_phrases.pop() {
                self.phrases.extend((found.phrase != WORD).then_some((found.edge, found.start, vertex)));
                let earlier = self.waiting_at[found.start as usize].clone();
                let signature = memo.facts[found.phrase as usize].signature;
                for at in takers(&self.waiting[earlier.clone()], found).map(|at| earlier.start + at) {
                    if self.admitted.get(at).is_none_or(|admitted| admitted.admits(&signature)) {
                        self.combine_if_fit(grammar, memo, self.waiting[at], found);
                    } else {
                        memo.tally.stats.filtered += 1;
                    }
                }
                takers(&self.floating, found)
                    .for_each(|at| self.combine_if_fit(grammar, memo, self.floating[at], found));
            } else if let Some(waiting) = self.new_waiting.pop() {
                (0..self.empties.len()).for_each(|at| self.combine_if_fit(grammar, memo, waiting, self.empties[at]));
                self.waiting.push(waiting);
            } else {
                return true;
            }
        }
        false
    }

    #[inline]
    fn combine_if_fit(&mut self, grammar: &Compiled, memo: &mut Memo, waiting: Waiting, found: Found) {
        let open = || waiting.key == Key::ANY || found.key == Key::OPEN && !grammar.keys.is_word(waiting.key);
        if waiting.key != found.key && !open() {
            return;
        }
        if memo.wanted(waiting.state).admits(&memo.facts[found.phrase as usize].signature) {
            self.combine(grammar, &grammar.parsing().0, memo, waiting, found);
        } else {
            memo.tally.stats.filtered += 1;
        }
    }

    fn combine(&mut self, grammar: &Compiled, trie: &Trie, memo: &mut Memo, waiting: Waiting, found: Found) {
        let start = if waiting.start == NONE { found.start } else { waiting.start };
        let link = Link { left: waiting.edge, right: found.edge, label: 0, cost: 0 };
        if memo.is_plain(trie, waiting.state, found.phrase) {
            let branch = &trie.branches[waiting.state as usize];
            for exit in branch.exits.clone() {
                if self.is_predicted(start, trie.exits[exit as usize].mother) {
                    let label = memo.plain_completion(grammar, exit);
                    self.add_completion(grammar, memo, start, link.left, link.right, label);
                }
            }
            for next in branch.branches.clone() {
                if let Some(key) = self.worth_waiting(trie, start, next) {
                    self.add_waiting(key, next, start, link);
                }
            }
            return;
        }
        for number in memo.step(grammar, waiting.state, found.phrase) {
            let Move { is_exit, target, .. } = memo.moves[number as usize];
            let choice = self.choose(trie, start, memo.moves[number as usize], memo.candidates(number));
            if choice == 0 {
                continue;
            }
            let results = memo.result(grammar, number, choice, waiting.state, found.phrase);
            if is_exit {
                results.for_each(|label| self.add_completion(grammar, memo, start, link.left, link.right, label));
            } else {
                results.for_each(|state| self.add_waiting(trie.branches[target as usize].key, state, start, link));
            }
        }
    }

    /// The candidates of a move whose mother is wanted where it starts, and whose next daughter can come next.
    #[inline]
    fn choose(&self, trie: &Trie, start: u32, Move { is_exit, target, .. }: Move, candidates: &[Candidate]) -> Choice {
        let all = |wanted: bool| if wanted { Choice::MAX } else { 0 };
        match (self.products.get(start as usize), is_exit) {
            (None, true) => all(self.is_predicted(start, trie.exits[target as usize].mother)),
            (None, false) => all(self.worth_waiting(trie, start, target).is_some()),
            (Some(products), _) => candidates.iter().zip(0..).fold(0, |choice, (candidate, at)| {
                let wanted = products.has(candidate.product) && (is_exit || self.wants_ahead.has(candidate.want));
                choice | Choice::from(wanted) << (at % 64)
            }),
        }
    }

    #[inline]
    fn is_predicted(&self, start: u32, key: Key) -> bool {
        self.predicted.get(start as usize).is_none_or(|keys| keys.has(key))
    }

    /// The key of a branch, if it can come next and a rule on it is wanted.
    #[inline]
    fn worth_waiting(&self, trie: &Trie, start: u32, branch: u32) -> Option<Key> {
        let branch = &trie.branches[branch as usize];
        (self.ahead.has(branch.key) && trie.mothers(branch).iter().any(|&key| self.is_predicted(start, key)))
            .then_some(branch.key)
    }

    #[inline]
    fn add_waiting(&mut self, key: Key, state: u32, start: u32, link: Link) {
        let edge = *self.edges.entry(u64::from(start) << 32 | u64::from(state) << 1).or_insert_with(|| {
            let edge = self.forest.add(state, false);
            self.new_waiting.push(Waiting { key, state, edge, start });
            edge
        });
        self.forest.connect(edge, link);
    }

    #[inline]
    fn add_completion(&mut self, grammar: &Compiled, memo: &mut Memo, start: u32, left: u32, right: u32, label: u32) {
        let completion = memo.completions[label as usize];
        let edge = self.phrase_edge(memo.facts[completion.phrase as usize].key, completion.phrase, start);
        self.forest.connect(edge, Link { left, right, label, cost: completion.cost });
        memo.tally.built(|| grammar.rules.variants[completion.variant as usize].rule);
    }

    #[inline]
    fn phrase_edge(&mut self, key: Key, phrase: u32, start: u32) -> u32 {
        *self.edges.entry(u64::from(start) << 32 | u64::from(phrase) << 1 | 1).or_insert_with(|| {
            let edge = self.forest.add(phrase, true);
            self.new_phrases.push(Found { key, phrase, edge, start });
            edge
        })
    }
}

/// The places in a sorted list of the rules that may take a phrase.
#[inline]
fn takers(waiting: &[Waiting], found: Found) -> impl Iterator<Item = usize> + use<> {
    let run = |start: usize, key: Key| start..start + waiting[start..].iter().take_while(|one| one.key == key).count();
    match found.key {
        Key::OPEN => (0..0).chain(0..waiting.len()),
        key => {
            let any = if found.phrase == WORD { 0..0 } else { run(0, Key::ANY) };
            any.chain(run(waiting.partition_point(|one| one.key < key), key))
        }
    }
}

/// What the arcs stand for, those that end first at the back. Equal expansions of one word count once.
pub(super) fn words(grammar: &Compiled, memo: &mut Memo, lattice: &Lattice) -> Vec<Word> {
    let mut words: Vec<Word> = Vec::new();
    for (number, arc) in (0..).zip(&lattice.arcs) {
        match arc.token {
            Token::Literal(word) => words.extend(grammar.keys.word(word).map(|key| (number, key, WORD, 0))),
            Token::Entry { entry, slot } => {
                let phrases = memo.entry(grammar, entry, slot, &arc.word);
                words.extend(phrases.iter().map(|&(phrase, cost)| (number, Key::OPEN, phrase, cost)));
            }
        }
    }
    words.iter_mut().filter(|word| word.2 != WORD).for_each(|word| word.1 = memo.facts[word.2 as usize].key);
    let (mut places, mut distinct) = (FxHashMap::default(), Vec::<Word>::with_capacity(words.len()));
    places.reserve(words.len());
    for word @ (arc, key, phrase, cost) in words {
        let arc = &lattice.arcs[arc as usize];
        let place = *places.entry((arc.from, arc.to, key, phrase, &arc.word)).or_insert(distinct.len());
        match distinct.get_mut(place) {
            None => distinct.push(word),
            Some(earlier) if cost < earlier.3 => *earlier = word,
            Some(_) => {}
        }
    }
    // The numbers of phrases depend on earlier sentences, and the order of readings should not.
    distinct.sort_by_cached_key(|word| (std::cmp::Reverse(lattice.arcs[word.0 as usize].to), word.0));
    distinct
}
