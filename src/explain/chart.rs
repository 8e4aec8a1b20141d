//! A bottom-up chart parser over the tracer, which can bear a few faults in a derivation.
//!
//! Phrases are finished best first: by number of faults, then by how grave those are. Of the phrases over one span
//! that are equal, meanings aside, only the best is kept.

use std::collections::{BTreeMap, VecDeque};
use std::ops::ControlFlow;
use std::sync::atomic::Ordering;
use std::time::Instant;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::fault::gravity;
use super::rules::{Class, Rules, are_unlike};
use super::trace::{Frozen, Id, Item, Source, Tracer, Visit};
use crate::lexicon::{Lattice, Token};
use crate::symbol::Sym;
use crate::{Options, Origin};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    /// The number of rules and entries that were used in spite of faults.
    pub(super) faults: usize,
    /// The gravity of the faults, plus the grammar's own costs.
    pub(super) weight: u32,
    size: u32,
}

impl Score {
    /// The worst score with this weight.
    pub(super) fn bound(faults: usize, weight: u32) -> Score {
        Score { faults, weight, size: u32::MAX }
    }

    fn plus(self, other: Score) -> Score {
        let (weight, size) = (self.weight.saturating_add(other.weight), self.size.saturating_add(other.size));
        Score { faults: self.faults + other.faults, weight, size }
    }

    /// For the faults that are on the heap now.
    fn of_faults(tracer: &Tracer<'_>) -> Score {
        Score { faults: tracer.heap.faults.len().min(1), weight: gravity(tracer), size: 1 }
    }
}

pub(super) type Daughters = SmallVec<[usize; 4]>;

#[derive(Clone)]
pub(super) enum Making {
    /// A word, with its entry unless a rule quotes it.
    Word(Sym, Option<Source>),
    /// A variant of a rule, over edges.
    Rule(usize, Daughters),
}

pub(super) struct Edge<'g> {
    pub(super) from: u32,
    pub(super) to: u32,
    /// A quoted word has no nodes.
    pub(super) item: Item<'g>,
    /// A second copy of an empty phrase, which may be the daughter of one rule twice.
    twin: Option<Item<'g>>,
    pub(super) score: Score,
    pub(super) making: Making,
    /// Which solution of its making it is.
    solution: usize,
    /// The makings, without a fault, of equal phrases.
    pub(super) others: Vec<Making>,
}

enum Task<'g> {
    Apply(usize, Daughters, (u32, u32)),
    Finish(Box<(Edge<'g>, Frozen<'g>, u64)>),
}

/// The finished edges that start or end at a vertex, by class, best first.
type Border = Vec<(Class, Vec<usize>)>;

pub(super) struct Chart<'c, 'g> {
    pub(super) tracer: &'c mut Tracer<'g>,
    pub(super) rules: &'c Rules<'g>,
    pub(super) edges: Vec<Edge<'g>>,
    allowance: usize,
    /// The most that a derivation with faults may weigh.
    pub(super) heaviest: u32,
    /// The rules and entries that the intended analysis seems to have. Any other adds to the weight.
    pub(super) expected: Option<&'c [Origin]>,
    hidden: Option<Sym>,
    finals: Vec<u32>,
    /// Ties go to the earlier task.
    agenda: BTreeMap<Score, VecDeque<Task<'g>>>,
    known: FxHashMap<(u32, u32, u64), usize>,
    starting: Vec<Border>,
    ending: Vec<Border>,
    options: &'c Options,
    began: Instant,
}

impl<'c, 'g> Chart<'c, 'g> {
    /// A chart with no words yet. What lies under the `hidden` attribute does not tell phrases apart.
    pub(super) fn new(
        tracer: &'c mut Tracer<'g>,
        rules: &'c Rules<'g>,
        options: &'c Options,
        allowance: usize,
        hidden: Option<Sym>,
    ) -> Self {
        let (edges, finals, agenda, known, starting, ending) = Default::default();
        let (began, heaviest) = (Instant::now(), u32::MAX);
        Chart {
            tracer,
            rules,
            edges,
            allowance,
            heaviest,
            expected: None,
            hidden,
            finals,
            agenda,
            known,
            starting,
            ending,
            options,
            began,
        }
    }

    /// Sets the number of vertices, and those at which a sentence may end.
    pub(super) fn span(&mut self, vertices: u32, finals: &[u32]) {
        self.finals = finals.to_vec();
        self.starting = vec![Border::new(); vertices as usize];
        self.ending = self.starting.clone();
        for (number, _) in self.rules.variants.iter().enumerate().filter(|(_, variant)| variant.slots.is_empty()) {
            (0..vertices).for_each(|at| self.schedule(Score::default(), Task::Apply(number, smallvec![], (at, at))));
        }
    }

    pub(super) fn read(&mut self, lattice: &Lattice) {
        self.span(lattice.vertices, &lattice.finals);
        for arc in &lattice.arcs {
            let (word, span) = (Sym::new(&arc.word), (arc.from, arc.to));
            match arc.token {
                Token::Literal(word) => self.add_word(span, word, None),
                Token::Entry { entry, slot } => {
                    let source = Source::word(self.tracer.program.lexicon, entry, slot, word);
                    self.add_word(span, word, Some(source));
                }
            }
        }
    }

    pub(super) fn add_word(&mut self, span: (u32, u32), word: Sym, source: Option<Source>) {
        let making = Making::Word(word, source);
        if source.is_none() {
            let frozen = self.tracer.freeze(&[], &[]);
            let edge = Edge::new(span, Score::default(), making, 0);
            return self.schedule(edge.score, Task::Finish(Box::new((edge, frozen, u64::from(word.0)))));
        }
        self.build(making, span);
    }

    /// The next edge that spans the input and meets a start condition. `None` when there is no more whose weight is
    /// within the bound, or the search has had to stop.
    pub(super) fn next_root(&mut self, bound: Option<Score>) -> Option<usize> {
        while !self.has_stopped() {
            let mut best = self.agenda.first_entry().filter(|best| bound.is_none_or(|bound| *best.key() <= bound))?;
            match best.get_mut().pop_front() {
                None => drop(best.remove()),
                Some(Task::Apply(variant, daughters, span)) => self.build(Making::Rule(variant, daughters), span),
                Some(Task::Finish(parts)) => {
                    let (edge, frozen, fingerprint) = *parts;
                    if self.is_root(&edge.making) {
                        let item = self.tracer.thaw(&frozen);
                        self.edges.push(Edge { item, ..edge });
                        return Some(self.edges.len() - 1);
                    }
                    self.finish(edge, &frozen, fingerprint);
                }
            }
        }
        None
    }

    pub(super) fn has_stopped(&self) -> bool {
        self.tracer.is_spent() || is_over(self.options, self.began)
    }

    fn schedule(&mut self, score: Score, task: Task<'g>) {
        self.tracer.heap.steps += 10;
        if score.faults == 0 || score.weight <= self.heaviest {
            self.agenda.entry(score).or_default().push_back(task);
        }
    }

    fn build(&mut self, making: Making, span: (u32, u32)) {
        let (below, hidden, mut built) = (self.below(&making), self.hidden, Vec::new());
        let (is_root, surprise) = (self.is_root(&making), u32::from(self.is_unexpected(&making)));
        let cost_below = match &making {
            Making::Rule(_, daughters) => {
                daughters.iter().map(|&edge| self.edges[edge].item.cost).fold(0, u32::saturating_add)
            }
            Making::Word(..) => 0,
        };
        self.solutions(&making, &mut |tracer, nodes, goals| {
            let weight = tracer.heap.cost.saturating_sub(cost_below).saturating_add(surprise);
            let cost = Score { weight, ..Score::default() };
            let edge = Edge::new(span, below.plus(Score::of_faults(tracer)).plus(cost), making.clone(), built.len());
            let fingerprint = tracer.fingerprint(&nodes[..1], goals, hidden);
            built.push((edge, tracer.freeze(&nodes[..1], goals), fingerprint));
            // One way to meet a start condition is enough.
            if is_root { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        built.into_iter().for_each(|parts| self.schedule(parts.0.score, Task::Finish(Box::new(parts))));
    }

    fn is_unexpected(&self, making: &Making) -> bool {
        let source = match making {
            Making::Word(_, source) => *source,
            Making::Rule(variant, _) => Some(self.rules.variants[*variant].source),
        };
        let origin = match source {
            Some(Source::Rule(rule)) => Origin::Rule(rule),
            Some(Source::Entry { entry, .. }) => Origin::Entry(entry),
            _ => return false,
        };
        self.expected.is_some_and(|expected| !expected.contains(&origin))
    }

    pub(super) fn is_root(&self, making: &Making) -> bool {
        matches!(making, Making::Rule(variant, _) if self.rules.variants[*variant].is_start())
    }

    /// The faults that a rule may have over daughters with this score.
    fn bearable(&self, below: Score) -> usize {
        if below.faults < self.allowance { FAULTS_AT_ONCE } else { 0 }
    }

    fn below(&self, making: &Making) -> Score {
        let Making::Rule(_, daughters) = making else { return Score::default() };
        daughters.iter().fold(Score::default(), |sum, &edge| sum.plus(self.edges[edge].score))
    }

    /// Visits each solution of a making, with the nodes of its rule or entry.
    pub(super) fn solutions(&mut self, making: &Making, visit: Visit<'_, 'g>) {
        match making {
            Making::Word(_, None) => {}
            Making::Word(_, Some(source)) => {
                let mut is_sound = false;
                self.tracer.expand(*source, 0, &mut |tracer, nodes, goals| {
                    is_sound = true;
                    visit(tracer, nodes, goals)
                });
                // A lemma simply lacks a form whose constraints clash with its own.
                if !is_sound && matches!(source, Source::Entry { slot: None, .. }) {
                    self.tracer.expand(*source, self.allowance.min(1), visit);
                }
            }
            Making::Rule(variant, daughters) => {
                let variant = &self.rules.variants[*variant];
                self.tracer.heap.allowance = self.bearable(self.below(making));
                let items = daughters
                    .iter()
                    .enumerate()
                    .map(|(place, edge)| self.edges[*edge].copy(daughters[..place].contains(edge)));
                let phrases: SmallVec<[&Item<'g>; 4]> = items.filter(|item| !item.nodes.is_empty()).collect();
                let nodes = &variant.item.nodes;
                self.tracer.apply(&variant.item, &phrases, variant.is_start(), &mut |tracer, goals| {
                    visit(tracer, nodes, goals)
                });
            }
        }
    }

    /// Makes an edge again, to look at its nodes and its faults while they are on the heap.
    pub(super) fn replay<T>(&mut self, edge: usize, mut look: impl FnMut(&Tracer<'g>, &[Id]) -> T) -> Option<T> {
        let (making, mut earlier, mut seen) = (self.edges[edge].making.clone(), self.edges[edge].solution, None);
        self.tracer.grant(REPLAY_STEPS);
        self.solutions(&making, &mut |tracer, nodes, _| {
            if let Some(fewer) = earlier.checked_sub(1) {
                earlier = fewer;
                return ControlFlow::Continue(());
            }
            seen = Some(look(tracer, nodes));
            ControlFlow::Break(())
        });
        seen
    }

    fn finish(&mut self, mut edge: Edge<'g>, frozen: &Frozen<'g>, fingerprint: u64) {
        let number = self.edges.len();
        let first = *self.known.entry((edge.from, edge.to, fingerprint)).or_insert(number);
        if first != number {
            return self.edges[first].others.extend((edge.score.faults == 0).then_some(edge.making));
        }
        edge.item = self.tracer.thaw(frozen);
        edge.twin = (edge.from == edge.to).then(|| self.tracer.thaw(frozen));
        let class = match edge.making {
            Making::Word(word, None) => Class::Word(word),
            _ => Class::of(self.tracer, edge.item.nodes[0]),
        };
        for border in [&mut self.starting[edge.from as usize], &mut self.ending[edge.to as usize]] {
            match border.iter_mut().find(|group| group.0 == class) {
                Some(group) => group.1.push(number),
                None => border.push((class, vec![number])),
            }
        }
        let (span, score) = ((edge.from, edge.to), edge.score);
        let is_whole = span.0 == 0 && self.finals.contains(&span.1) && !edge.item.nodes.is_empty();
        self.edges.push(edge);
        for &start in self.rules.starts.iter().filter(|_| is_whole) {
            self.schedule(score, Task::Apply(start, smallvec![number], span));
        }
        for (variant, place) in self.rules.uses(class) {
            if self.has_neighbours(variant, place, span) {
                self.place(variant, place, number, &Row::new(place, span));
            }
        }
    }

    fn has_neighbours(&mut self, variant: usize, place: usize, span: (u32, u32)) -> bool {
        self.tracer.heap.steps += 1;
        let slots = &self.rules.variants[variant].slots;
        let offers = |border: &Border, place: usize| border.iter().any(|group| group.0.fits(slots[place].class));
        (place == 0 || offers(&self.ending[span.0 as usize], place - 1))
            && (place + 1 == slots.len() || offers(&self.starting[span.1 as usize], place + 1))
    }

    /// Unifies an edge with a daughter at one end of the row, and goes on to fill the others.
    fn place(&mut self, variant: usize, place: usize, number: usize, row: &Row) {
        let (edge, slot) = (&self.edges[number], self.rules.variants[variant].slots[place]);
        let score = row.score.plus(edge.score);
        let allowance = self.bearable(score);
        let mark = self.tracer.heap.mark();
        self.tracer.heap.allowance = allowance;
        let fits = match (slot.node, edge.copy(row.edges.contains(&number)).nodes.first()) {
            (Some(node), Some(&phrase)) => {
                !are_unlike(self.tracer, node, phrase) && self.tracer.heap.unify(node, phrase)
            }
            _ => true,
        };
        if fits && self.tracer.heap.faults.len() <= allowance {
            let span = (row.span.0.min(edge.from), row.span.1.max(edge.to));
            let mut row = Row { first: row.first.min(place), edges: row.edges.clone(), span, score };
            row.edges.insert(place - row.first, number);
            self.extend(variant, &row);
        }
        self.tracer.heap.undo(mark);
    }

    fn extend(&mut self, variant: usize, row: &Row) {
        let slots = &self.rules.variants[variant].slots;
        let next = row.first + row.edges.len();
        let (place, border) = match row.first.checked_sub(1) {
            _ if next < slots.len() => (next, &self.starting[row.span.1 as usize]),
            Some(previous) => (previous, &self.ending[row.span.0 as usize]),
            None => {
                let score = row.score.plus(Score::of_faults(self.tracer));
                return self.schedule(score, Task::Apply(variant, row.edges.clone(), row.span));
            }
        };
        let room = self.allowance - row.score.faults - self.tracer.heap.faults.len().min(1);
        let groups = border.iter().filter(|group| group.0.fits(slots[place].class));
        let affordable = |edge: &&usize| self.edges[**edge].score.faults <= room;
        let neighbours: Vec<usize> = groups.flat_map(|group| group.1.iter().take_while(affordable)).copied().collect();
        self.tracer.heap.steps += 1 + neighbours.len() as u64;
        for neighbour in neighbours {
            if !self.tracer.is_spent() {
                self.place(variant, place, neighbour, row);
            }
        }
    }

    /// Applies some rules to a chart that is complete, bearing a few faults, and keeps what comes of each row of
    /// daughters as an edge that nothing uses. Best first.
    pub(super) fn attempts(&mut self, is_wanted: impl Fn(Source) -> bool) -> Vec<usize> {
        self.allowance = 1;
        self.agenda.clear();
        self.tracer.grant(REPLAY_STEPS);
        let (starting, first_attempt) = (self.starting.clone(), self.edges.len());
        for (number, variant) in self.rules.variants.iter().enumerate().filter(|(_, rule)| is_wanted(rule.source)) {
            let Some(slot) = variant.slots.first() else {
                self.build(Making::Rule(number, smallvec![]), (0, 0));
                continue;
            };
            for &edge in starting.iter().flatten().filter(|group| group.0.fits(slot.class)).flat_map(|group| &group.1) {
                self.place(number, 0, edge, &Row::new(0, (self.edges[edge].from, self.edges[edge].to)));
            }
        }
        while let Some((_, tasks)) = self.agenda.pop_first() {
            for task in tasks {
                match task {
                    Task::Apply(variant, daughters, span) => self.build(Making::Rule(variant, daughters), span),
                    Task::Finish(parts) => self.edges.push(Edge { item: self.tracer.thaw(&parts.1), ..parts.0 }),
                }
            }
        }
        (first_attempt..self.edges.len()).collect()
    }
}

/// The faults that one use of a rule may have.
const FAULTS_AT_ONCE: usize = 3;
/// Enough to make any one edge again.
const REPLAY_STEPS: u64 = 5_000_000;

/// Whether the time is up, or the user has broken in.
pub(super) fn is_over(options: &Options, began: Instant) -> bool {
    began.elapsed() > options.timeout || options.interrupt.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
}

/// Neighbouring edges that have been unified with neighbouring daughters of a rule.
struct Row {
    /// The place of the first among the daughters.
    first: usize,
    edges: Daughters,
    span: (u32, u32),
    score: Score,
}

impl Row {
    fn new(first: usize, span: (u32, u32)) -> Row {
        Row { first, edges: smallvec![], span, score: Score::default() }
    }
}

impl<'g> Edge<'g> {
    fn new((from, to): (u32, u32), score: Score, making: Making, solution: usize) -> Edge<'g> {
        let item = Item { nodes: Vec::new(), goals: Vec::new(), cost: 0 };
        Edge { from, to, item, twin: None, score, making, solution, others: Vec::new() }
    }

    fn copy(&self, is_second_use: bool) -> &Item<'g> {
        self.twin.as_ref().filter(|_| is_second_use).unwrap_or(&self.item)
    }
}
