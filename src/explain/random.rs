//! Random sentences, grown from the bottom up: a random rule joins random phrases from a pool, and what it builds goes
//! back into the pool. Features are respected at each step, so this works whatever the grammar's style.

use std::ops::ControlFlow;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::listing::Word;
use super::rules::{Class, Rules, Slot, Variant};
use super::trace::{Frozen, Goal, Id, Item, Source, Tracer};
use crate::notation::trees::Marker;
use crate::symbol::Sym;

const LONGEST: usize = 12;
/// The rows of words that are kept for one kind of phrase that rules build.
const ROWS_KEPT: usize = 16;
/// The phrases that are tried for one daughter.
const TRIES: usize = 30;
/// Rules are applied this many times over before the first sentence is taken, and once over before each later one.
const FIRST_ROUNDS: usize = 40;
/// The rounds without a sentence after which the search gives up, and the sentences that it gives at most.
const PATIENCE: usize = 5000;

/// Equal phrases, with some of the rows of words that make one.
struct Kind<'g> {
    frozen: Frozen<'g>,
    item: Item<'g>,
    rows: Vec<Vec<Sym>>,
}

pub(super) struct Pool<'p, 'g> {
    tracer: &'p mut Tracer<'g>,
    rules: &'p Rules<'g>,
    /// The variants of each rule, so that a rule with many is not chosen more often.
    by_rule: Vec<&'p [Variant<'g>]>,
    hidden: Option<Sym>,
    random: Rng,
    kinds: Vec<Kind<'g>>,
    numbers: FxHashMap<u64, usize>,
    by_class: FxHashMap<Class, Vec<usize>>,
    rounds: usize,
}

impl<'p, 'g> Pool<'p, 'g> {
    pub(super) fn new(
        tracer: &'p mut Tracer<'g>,
        rules: &'p Rules<'g>,
        words: &[Word],
        hidden: Option<Sym>,
        random: Rng,
    ) -> Self {
        let by_rule = rules.variants.chunk_by(|one, next| one.source.owner() == next.source.owner());
        let by_rule = by_rule.filter(|variants| !variants[0].is_start()).collect();
        let (kinds, numbers, by_class) = Default::default();
        let mut pool = Pool { tracer, rules, by_rule, hidden, random, kinds, numbers, by_class, rounds: 0 };
        for (word, source) in words.iter().filter_map(|&(word, source): &(Sym, Option<Source>)| Some((word, source?))) {
            let mut found = Vec::new();
            pool.tracer.expand(source, 0, &mut |tracer, nodes, goals| {
                found.push(lift(tracer, nodes[0], goals, hidden));
                ControlFlow::Continue(())
            });
            for (fingerprint, frozen) in found {
                let kind = pool.kind(fingerprint, frozen);
                pool.kinds[kind].rows.push(vec![word]);
            }
        }
        pool
    }

    /// The words of a sentence, which may have been given before.
    pub(super) fn sentence(&mut self) -> Option<Vec<Sym>> {
        while self.rounds < PATIENCE && !self.tracer.is_spent() {
            self.rounds += 1;
            for _ in 0..self.by_rule.len() {
                let variants = *self.random.choice(&self.by_rule)?;
                let variant = self.random.choice(variants)?;
                if let Some((row, fingerprint, frozen)) = self.apply(variant) {
                    let kind = self.kind(fingerprint, frozen);
                    let rows = &mut self.kinds[kind].rows;
                    // The first row stays, since it is among the shortest.
                    if rows.len() < ROWS_KEPT {
                        rows.push(row);
                    } else {
                        let place = self.random.usize(1..rows.len());
                        rows[place] = row;
                    }
                }
            }
            let start = &self.rules.variants[*self.random.choice(&self.rules.starts)?];
            if self.rounds >= FIRST_ROUNDS
                && let Some((row, ..)) = self.apply(start)
            {
                return Some(row);
            }
        }
        None
    }

    fn kind(&mut self, fingerprint: u64, frozen: Frozen<'g>) -> usize {
        let number = *self.numbers.entry(fingerprint).or_insert(self.kinds.len());
        if number == self.kinds.len() {
            let item = self.tracer.thaw(&frozen);
            self.by_class.entry(Class::of(self.tracer, item.nodes[0])).or_default().push(number);
            self.kinds.push(Kind { frozen, item, rows: Vec::new() });
        }
        number
    }

    fn apply(&mut self, variant: &Variant<'g>) -> Option<(Vec<Sym>, u64, Frozen<'g>)> {
        let (mark, hidden) = (self.tracer.heap.mark(), self.hidden);
        self.tracer.heap.allowance = 0;
        let (mut row, mut phrases, mut built) = (Vec::new(), Vec::new(), None);
        let is_filled = variant.slots.iter().all(|slot| self.fill(*slot, &mut row, &mut phrases).is_some());
        if is_filled
            && row.iter().filter(|word| Marker::of(word.as_str()).is_none()).count() <= LONGEST
            && row.len() <= 10 * LONGEST
        {
            let (phrases, random) = (phrases.iter().collect::<Vec<_>>(), &mut self.random);
            self.tracer.apply(&variant.item, &phrases, variant.is_start(), &mut |tracer, goals| {
                built = Some(lift(tracer, variant.item.nodes[0], goals, hidden));
                if random.bool() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
        }
        self.tracer.heap.undo(mark);
        built.map(|(fingerprint, frozen)| (row, fingerprint, frozen))
    }

    /// Finds a phrase for a daughter and leaves the two unified.
    fn fill(&mut self, slot: Slot, row: &mut Vec<Sym>, phrases: &mut Vec<Item<'g>>) -> Option<()> {
        let Some(node) = slot.node else {
            let Class::Word(word) = slot.class else { return None };
            row.push(word);
            return Some(());
        };
        let class = Class::of(self.tracer, node);
        let groups: Vec<&Vec<usize>> =
            self.by_class.iter().filter(|group| group.0.fits(class)).map(|group| group.1).collect();
        for _ in 0..TRIES {
            let group = *self.random.choice(&groups)?;
            // Earlier kinds are plainer, and are taken more often.
            let bound = self.random.usize(1..=group.len());
            let kind = &self.kinds[group[self.random.usize(..bound)]];
            if self.tracer.attempt(|tracer| tracer.heap.unify(node, kind.item.nodes[0])) {
                let phrase = self.tracer.thaw(&kind.frozen);
                let rows = [self.random.choice(&kind.rows)?, self.random.choice(&kind.rows)?];
                row.extend(rows.into_iter().min_by_key(|row| row.len())?);
                let fits = self.tracer.heap.unify(node, phrase.nodes[0]);
                phrases.push(phrase);
                return fits.then_some(());
            }
        }
        None
    }
}

fn lift<'g>(tracer: &mut Tracer<'g>, phrase: Id, goals: &[Goal<'g>], hidden: Option<Sym>) -> (u64, Frozen<'g>) {
    (tracer.fingerprint(&[phrase], goals, hidden), tracer.freeze(&[phrase], goals))
}
