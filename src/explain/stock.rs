//! The expanded rules and words that random sentences are grown from, and the odds of each.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::listing::Word;
use super::rules::{Class, Rules, Variant};
use super::trace::{Frozen, Item, Tracer};
use crate::notation::trees::Marker;
use crate::symbol::Sym;

/// The most words in a random sentence.
pub(super) const LONGEST: usize = 12;

pub(super) struct Rule<'p, 'g> {
    pub(super) variant: &'p Variant<'g>,
    pub(super) frozen: Frozen<'g>,
    pub(super) mother: Class,
    /// The fewest words that it can cover.
    pub(super) least: usize,
    /// Higher for a rule that is short, has no cost and leads to open classes. A rule's variants share its odds.
    pub(super) odds: f64,
}

/// One expansion of a word: on the heap for a quick test, and off it for a fresh copy.
pub(super) struct Form<'p, 'g> {
    pub(super) word: &'p Word,
    pub(super) item: Item<'g>,
    pub(super) frozen: Frozen<'g>,
}

#[derive(Default)]
pub(super) struct Stock<'p, 'g> {
    pub(super) rules: Vec<Rule<'p, 'g>>,
    /// Each group in a random order.
    pub(super) words: Vec<(Class, Vec<Form<'p, 'g>>)>,
    /// By categories alone.
    shortest: FxHashMap<Class, Yield>,
}

/// The words of a phrase: their number, and their open classes.
#[derive(Clone, Copy)]
struct Yield(usize, u32);

impl Yield {
    const NONE: Yield = Yield(LONGEST + 1, 0);

    fn rank(&self) -> (usize, u32) {
        (self.0, self.1.count_zeros())
    }
}

impl<'p, 'g> Stock<'p, 'g> {
    pub(super) fn new(tracer: &mut Tracer<'g>, rules: &'p Rules<'g>, words: &'p [Word], random: &mut Rng) -> Self {
        let mut stock = Stock::default();
        for (word, source) in words.iter().filter_map(|word| Some((word, word.entry?))) {
            for frozen in tracer.expansions(source) {
                let item = tracer.thaw(&frozen);
                let (class, form) = (Class::of(tracer, item.nodes[0]), Form { word, item, frozen });
                stock.note(class, Yield(length(word.form), word.open_class));
                match stock.words.iter_mut().find(|group| group.0 == class) {
                    Some(group) => group.1.push(form),
                    None => stock.words.push((class, vec![form])),
                }
            }
        }
        stock.words.iter_mut().for_each(|group| random.shuffle(&mut group.1));
        let mother = |tracer: &Tracer<'g>, variant: &Variant<'g>| Class::of(tracer, variant.item.nodes[0]);
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for variant in rules.variants.iter().filter(|variant| !variant.is_start()) {
                has_changed |= stock.note(mother(tracer, variant), stock.least_of(variant));
            }
        }
        for variants in rules.variants.chunk_by(|one, next| one.source.owner() == next.source.owner()) {
            for variant in variants {
                let (mother, Yield(least, classes)) = (mother(tracer, variant), stock.least_of(variant));
                let handicap = least.saturating_sub(stock.least(mother)) as f64 + 2.0 * f64::from(variant.item.cost);
                let frozen = tracer.freeze(&variant.item.nodes, &variant.item.goals);
                let odds = appeal(classes) * 0.5_f64.powf(handicap) / variants.len() as f64;
                stock.rules.push(Rule { variant, frozen, mother, least, odds });
            }
        }
        stock
    }

    /// The fewest words of a phrase. It is more than a sentence may have if there is no such phrase.
    pub(super) fn least(&self, class: Class) -> usize {
        self.shortest(class).0
    }

    fn shortest(&self, class: Class) -> Yield {
        let known = match class {
            Class::Word(word) => return Yield(length(word), 0),
            Class::Any => self.shortest.values().copied().min_by_key(Yield::rank),
            _ => [class, Class::Any].iter().filter_map(|one| self.shortest.get(one).copied()).min_by_key(Yield::rank),
        };
        known.unwrap_or(Yield::NONE)
    }

    fn least_of(&self, variant: &Variant<'g>) -> Yield {
        let parts = variant.slots.iter().map(|slot| self.shortest(slot.class));
        parts.fold(Yield(0, 0), |sum, part| Yield(sum.0 + part.0, sum.1 | part.1))
    }

    /// Notes a phrase, and says whether it is the shortest so far.
    fn note(&mut self, class: Class, found: Yield) -> bool {
        let is_best = found.rank() < self.shortest.get(&class).unwrap_or(&Yield::NONE).rank();
        if is_best {
            self.shortest.insert(class, found);
        }
        is_best
    }
}

/// The odds in favour of words of these open classes. Chance alone would give little but greetings, which are the
/// easiest sentences to grow.
pub(super) fn appeal(open_classes: u32) -> f64 {
    4.0_f64.powf(open_classes.count_ones().into())
}

/// The markers that a tree grammar puts among its words take no room.
pub(super) fn length(word: Sym) -> usize {
    usize::from(Marker::of(word.as_str()).is_none())
}
