//! Random sentences, grown from the top down with unification at each step.
//!
//! A wrong choice may show only much later, so a try gets few steps and few alternatives, and is then begun afresh.
//! Rules that have led nowhere are chosen less and less often.

use std::ops::ControlFlow::{self, Break, Continue};

use fastrand::Rng;

use super::rules::Class;
use super::stock::{Form, LONGEST, Stock, appeal, length};
use super::trace::{Goal, Id, Item, Tracer};
use crate::symbol::Sym;

/// The most nodes in a sentence's tree.
const MOST_NODES: usize = 150;
const TRY_STEPS: u64 = 40_000;
/// In a grammar with open classes, the steps that are spent on sentences of which the best is taken.
const CHOICE_STEPS: u64 = 2_000_000;
/// The tries in a row without a sentence after which the search gives up.
const PATIENCE: usize = 3000;
/// For one node: the rules or words that are followed up, and the words that are looked at.
const ALTERNATIVES: usize = 2;
const WORDS_SCANNED: usize = 300;

/// A place in the sentence. Of those with a rank, the highest is dealt with next.
#[derive(Clone, Copy)]
enum Place {
    /// With the bit of its open class.
    Word(Sym, u32),
    Phrase {
        node: Id,
        rank: usize,
    },
    /// Follows the daughters of a rule, and is reached when they are all grown.
    End {
        rule: usize,
        rank: usize,
    },
}

/// How often a rule has been chosen, and how often its phrase was then completed.
#[derive(Clone, Copy, Default)]
struct Record {
    chosen: u32,
    completed: u32,
}

enum Choice {
    Rule(usize),
    /// Some word of a group.
    Words(usize),
}

pub(super) struct Grower<'s, 'p, 'g> {
    stock: &'s Stock<'p, 'g>,
    random: Rng,
    records: Vec<Record>,
    found: Option<Vec<Place>>,
}

impl<'s, 'p, 'g> Grower<'s, 'p, 'g> {
    pub(super) fn new(stock: &'s Stock<'p, 'g>, random: Rng) -> Self {
        Grower { stock, random, records: vec![Record::default(); stock.rules.len()], found: None }
    }

    /// The words of a sentence, which may have been given before.
    pub(super) fn sentence(&mut self, tracer: &mut Tracer<'g>, is_over: impl Fn() -> bool) -> Option<Vec<Sym>> {
        let has_open_classes = self.stock.words.iter().flat_map(|group| &group.1).any(|form| form.word.open_class != 0);
        let enough = tracer.heap.steps + if has_open_classes { CHOICE_STEPS } else { 0 };
        let mut best: Option<Vec<Place>> = None;
        for _ in 0..PATIENCE {
            if is_over() || (best.is_some() && tracer.heap.steps >= enough) {
                break;
            }
            best = best.into_iter().chain(self.try_once(tracer)).max_by_key(|row| merit(row));
        }
        let word = |place: Place| if let Place::Word(word, _) = place { Some(word) } else { None };
        best?.into_iter().map(word).collect()
    }

    fn try_once(&mut self, tracer: &mut Tracer<'g>) -> Option<Vec<Place>> {
        let starts: Vec<_> = self.stock.rules.iter().filter(|rule| rule.variant.is_start()).collect();
        let start = self.random.choice(starts)?;
        tracer.grant(TRY_STEPS);
        tracer.attempt(|tracer| {
            tracer.heap.allowance = 0;
            let Item { nodes, goals, .. } = tracer.thaw(&start.frozen);
            let _ = self.settle(tracer, vec![Place::Phrase { node: nodes[0], rank: 0 }], goals, 0);
        });
        self.found.take()
    }

    /// Solves the goals that can be solved, and grows the next phrase. It breaks when the try is over.
    fn settle(
        &mut self,
        tracer: &mut Tracer<'g>,
        mut row: Vec<Place>,
        goals: Vec<Goal<'g>>,
        size: usize,
    ) -> ControlFlow<()> {
        let next = loop {
            let ranks = row.iter().enumerate().filter_map(|(at, place)| match *place {
                Place::Phrase { rank, .. } | Place::End { rank, .. } => Some((rank, at)),
                Place::Word(..) => None,
            });
            match ranks.max().map(|(_, at)| (at, row[at])) {
                Some((at, Place::Phrase { node, .. })) => break Some((at, node)),
                Some((at, Place::End { rule, .. })) => {
                    self.records[rule].completed += 1;
                    row.remove(at);
                }
                _ => break None,
            }
        };
        tracer.solve(goals, next.is_none(), &mut |tracer, goals| match next {
            Some((at, node)) => self.grow(tracer, (&row, at, node), goals, size + 1),
            None => {
                self.found = Some(row.clone());
                Break(())
            }
        })
    }

    fn grow(
        &mut self,
        tracer: &mut Tracer<'g>,
        (row, at, node): (&[Place], usize, Id),
        goals: &[Goal<'g>],
        size: usize,
    ) -> ControlFlow<()> {
        let (stock, class) = (self.stock, Class::of(tracer, node));
        let least = |place: &Place| match *place {
            Place::Word(word, _) => length(word),
            Place::Phrase { node, .. } => stock.least(Class::of(tracer, node)),
            Place::End { .. } => 0,
        };
        let room = LONGEST.checked_sub(row.iter().map(least).sum::<usize>() - least(&row[at]));
        let Some(room) = room.filter(|_| size < MOST_NODES) else { return Continue(()) };
        let fits = |tracer: &mut Tracer<'g>, item: &Item<'g>| tracer.attempt(|t| t.heap.unify(node, item.nodes[0]));
        let mut followed = 0;
        for choice in self.choices(class, room) {
            let mark = tracer.heap.mark();
            let (item, places) = match choice {
                Choice::Rule(number) if fits(tracer, &stock.rules[number].variant.item) => {
                    self.records[number].chosen += 1;
                    let item = tracer.thaw(&stock.rules[number].frozen);
                    tracer.heap.unify(node, item.nodes[0]);
                    let places = self.daughters(tracer, number, &item, size);
                    (item, places)
                }
                Choice::Rule(_) => continue,
                Choice::Words(number) => {
                    let forms = &stock.words[number].1;
                    let (earlier, later) = forms.split_at(self.random.usize(..forms.len()));
                    let found = later.iter().chain(earlier).take(WORDS_SCANNED).find(|form| fits(tracer, &form.item));
                    let Some(Form { word, frozen, .. }) = found else { continue };
                    let item = tracer.thaw(frozen);
                    tracer.heap.unify(node, item.nodes[0]);
                    (item, vec![Place::Word(word.form, word.open_class)])
                }
            };
            let row = [&row[..at], &places, &row[at + 1..]].concat();
            self.settle(tracer, row, [goals, &item.goals].concat(), size)?;
            tracer.heap.undo(mark);
            followed += 1;
            if followed == ALTERNATIVES {
                break;
            }
        }
        Continue(())
    }

    /// In a random order that follows their odds.
    fn choices(&mut self, class: Class, room: usize) -> Vec<Choice> {
        let groups = (0..).zip(&self.stock.words).filter(|(_, group)| group.0.fits(class));
        let mut choices: Vec<(f64, Choice)> =
            groups.map(|(number, group)| (2.0 * appeal(group.1[0].word.open_class), Choice::Words(number))).collect();
        for (number, (rule, record)) in self.stock.rules.iter().zip(&self.records).enumerate() {
            if rule.mother.fits(class) && rule.least <= room && !rule.variant.is_start() {
                let success = f64::from(record.completed.min(record.chosen) + 1) / f64::from(record.chosen + 1);
                choices.push((rule.odds * success.powi(2), Choice::Rule(number)));
            }
        }
        choices.iter_mut().for_each(|(odds, _)| *odds = -self.random.f64().ln() / *odds);
        choices.sort_by(|one, other| one.0.total_cmp(&other.0));
        choices.into_iter().map(|(_, choice)| choice).collect()
    }

    /// The likely head is grown first, since it says what its sisters must be: a word, or a phrase like its mother.
    fn daughters(&self, tracer: &Tracer<'g>, rule: usize, item: &Item<'g>, size: usize) -> Vec<Place> {
        let (mother, mut nodes) = (Class::of(tracer, item.nodes[0]), item.nodes[1..].iter());
        let places = self.stock.rules[rule].variant.slots.iter().filter_map(|slot| {
            if let Class::Word(word) = slot.class {
                return Some(Place::Word(word, 0));
            }
            let node = *nodes.next()?;
            let urgency = match Class::of(tracer, node) {
                Class::Any => 1,
                class if !self.stock.rules.iter().any(|rule| rule.mother == class) => 4,
                class => 2 + usize::from(class == mother),
            };
            Some(Place::Phrase { node, rank: 5 * size + urgency })
        });
        places.chain([Place::End { rule, rank: 5 * size }]).collect()
    }
}

/// Higher for more open classes, and for a middling length.
fn merit(row: &[Place]) -> i64 {
    let classes = row.iter().fold(0, |bits, place| if let Place::Word(_, bit) = place { bits | bit } else { bits });
    2 * i64::from(classes.count_ones()) - (row.len() as i64 - 6).abs()
}
