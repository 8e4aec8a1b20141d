//! Reads distinct sentences off a forest lazily: by number of words, then cost, then letters, then alphabet.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::forest::{Forest, NONE};
use crate::grammar::Compiled;
use crate::notation::trees::Marker;
use crate::search::{Budget, MAX_DEPTH, Options, Stop};

pub(super) struct Sentence {
    pub text: String,
    pub cost: u32,
    size: Size,
    words: Vec<Arc<str>>,
}

/// Words and cost, in the order asked for, then letters. Each adds up over the parts of a row.
type Size = [u32; 3];

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Row {
    size: Size,
    /// By their places in the alphabet.
    words: Rc<[u32]>,
    link: u32,
    ranks: (usize, usize),
}

#[derive(Default)]
struct Queue {
    ranked: Vec<Row>,
    seen: FxHashSet<Rc<[u32]>>,
    candidates: BinaryHeap<Reverse<Row>>,
    /// The link and ranks last taken, whose successors are not yet candidates.
    taken: Option<(u32, (usize, usize))>,
    begun: bool,
}

struct Lister<'a> {
    forest: &'a Forest,
    /// By label: a word's size, and its place in the alphabet.
    words: Vec<(Size, u32)>,
    cost_place: usize,
    queues: Vec<Queue>,
    budget: &'a mut Budget,
    rows: usize,
}

/// The number of words in a form.
pub(super) fn length(text: &str) -> u32 {
    if Marker::of(text).is_some() { 0 } else { text.split_whitespace().count() as u32 }
}

/// Up to one more sentence than `Options::max`, each with fewer words than the bound.
pub(super) fn list(
    grammar: &Compiled,
    (forest, root): (&Forest, u32),
    words: &[Arc<str>],
    bound: u32,
    options: &Options,
    budget: &mut Budget,
) -> Vec<Sentence> {
    let mut alphabet: Vec<&Arc<str>> = words.iter().collect();
    alphabet.sort_unstable();
    let cost_place = usize::from(!options.cheapest_first);
    let measured = words.iter().map(|word| {
        let mut size = [0, 0, if Marker::of(word).is_some() { 0 } else { word.chars().count() as u32 }];
        size[1 - cost_place] = length(word);
        (size, alphabet.partition_point(|other| *other < word) as u32)
    });
    let queues = std::iter::repeat_with(Queue::default).take(forest.edges.len()).collect();
    let mut lister = Lister { forest, words: measured.collect(), cost_place, queues, budget, rows: 0 };
    let (mut sentences, mut seen, mut rank) = (Vec::new(), FxHashSet::default(), 0);
    while sentences.len() <= options.max
        && let Some(row) = lister.get(root, rank, 0).filter(|row| row.size[1 - cost_place] < bound)
    {
        let words: Vec<Arc<str>> = row.words.iter().map(|&word| Arc::clone(alphabet[word as usize])).collect();
        let texts = grammar.lexicon.write(&words.iter().map(|word| &**word).collect::<Vec<_>>());
        let new = texts.into_iter().filter(|text| seen.insert(text.clone()));
        sentences.extend(new.map(|text| Sentence {
            text,
            cost: row.size[cost_place],
            size: row.size,
            words: words.clone(),
        }));
        rank += 1;
    }
    sentences
}

/// Adds the sentences of another meaning.
pub(super) fn merge(sentences: &mut Vec<Sentence>, more: Vec<Sentence>, options: &Options) {
    sentences.extend(more);
    sentences.sort_by(|a, b| (a.size, &a.words).cmp(&(b.size, &b.words)));
    let mut seen = FxHashSet::default();
    sentences.retain(|sentence| seen.insert(sentence.text.clone()));
    sentences.truncate(options.max.saturating_add(1));
}

impl Lister<'_> {
    fn get(&mut self, edge: u32, rank: usize, depth: u32) -> Option<Row> {
        if let Some(row) = self.queues[edge as usize].ranked.get(rank) {
            return Some(row.clone());
        }
        if depth > 4 * MAX_DEPTH {
            self.budget.reach(Stop::Depth);
        }
        self.budget.tick().then_some(())?;
        let (forest, mut queue) = (self.forest, std::mem::take(&mut self.queues[edge as usize]));
        if !std::mem::replace(&mut queue.begun, true) {
            queue
                .candidates
                .extend(forest.links(edge).filter_map(|(link, _)| self.join(link, (0, 0), depth)).map(Reverse));
        }
        while queue.ranked.len() <= rank && self.budget.allows(self.rows) {
            if let Some((link, (left, right))) = queue.taken.take() {
                // Each pair of ranks is reached from just one other.
                let successors = [Some((left, right + 1)), (right == 0).then_some((left + 1, 0))].into_iter().flatten();
                queue.candidates.extend(successors.filter_map(|ranks| self.join(link, ranks, depth)).map(Reverse));
            }
            let Some(Reverse(row)) = queue.candidates.pop() else { break };
            queue.taken = Some((row.link, row.ranks));
            // Most edges are asked for one row only, and need no table.
            queue.seen.extend(queue.ranked.last().map(|last| Rc::clone(&last.words)));
            if !queue.seen.contains(&row.words) {
                self.rows += 1;
                queue.ranked.push(row);
            }
        }
        let row = queue.ranked.get(rank).cloned();
        self.queues[edge as usize] = queue;
        row
    }

    fn join(&mut self, number: u32, ranks: (usize, usize), depth: u32) -> Option<Row> {
        let link = self.forest.link(number);
        let mut part = |edge: u32, rank: usize| match edge {
            NONE => (rank == 0).then_some(None),
            _ => self.get(edge, rank, depth + 1).map(Some),
        };
        let parts = [part(link.left, ranks.0)?, part(link.right, ranks.1)?];
        let word = self.words.get(link.label as usize);
        let mut size = word.map_or([0; 3], |word| word.0);
        size[self.cost_place] = link.cost;
        for part in parts.iter().flatten() {
            size = std::array::from_fn(|at| size[at].saturating_add(part.size[at]));
        }
        if size[1 - self.cost_place] > MAX_WORDS {
            self.budget.reach(Stop::Words(MAX_WORDS));
            return None;
        }
        let words = match parts {
            [Some(left), Some(right)] => left.words.iter().chain(right.words.iter()).copied().collect(),
            [Some(only), None] | [None, Some(only)] => only.words,
            [None, None] => word.iter().map(|word| word.1).collect(),
        };
        Some(Row { size, words, link: number, ranks })
    }
}

/// A rule can double a phrase, so a small forest can hold an enormous sentence.
const MAX_WORDS: u32 = 10_000;
