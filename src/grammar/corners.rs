//! Which categories can begin with which (Moore 2000). It may allow too much, since it ignores features.

use super::bits::BitSet;
use super::keys::{Key, Keys};
use super::rules::Rules;

/// A list of keys for each key.
struct Table {
    starts: Vec<u32>,
    keys: Vec<Key>,
}

impl Table {
    fn new(count: usize, pairs: impl Iterator<Item = (Key, Key)> + Clone) -> Table {
        let mut starts = vec![0u32; count + 2];
        pairs.clone().for_each(|(from, _)| starts[from.index() + 2] += 1);
        (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        let mut keys = vec![Key::ANY; starts[count + 1] as usize];
        for (from, to) in pairs {
            keys[starts[from.index() + 1] as usize] = to;
            starts[from.index() + 1] += 1;
        }
        Table { starts, keys }
    }

    /// Adds all that the seeds lead to, going only through allowed keys.
    fn close(&self, seeds: impl IntoIterator<Item = Key>, allowed: impl Fn(Key) -> bool, set: &mut BitSet) {
        let mut open: smallvec::SmallVec<[Key; 64]> =
            seeds.into_iter().filter(|&key| allowed(key) && set.insert(key)).collect();
        while let Some(key) = open.pop() {
            let next = &self.keys[self.starts[key.index()] as usize..self.starts[key.index() + 1] as usize];
            open.extend(next.iter().copied().filter(|&key| allowed(key) && set.insert(key)));
        }
    }
}

pub(crate) struct Corners {
    /// The keys that may be empty.
    pub nullable: BitSet,
    down: Table,
    up: Table,
    count: usize,
}

impl Corners {
    pub fn new(rules: &Rules, keys: &Keys) -> Corners {
        let (count, mut nullable) = (keys.count(), BitSet::default());
        nullable.reset(count, false);
        let mut changed = rules.variants.first().is_some_and(|variant| rules.daughters(variant).is_empty());
        while std::mem::take(&mut changed) {
            for variant in &rules.variants {
                if rules.daughters(variant).iter().all(|&key| nullable.has(key)) && nullable.insert(variant.mother) {
                    nullable.insert(Key::ANY);
                    keys.categories().filter(|_| variant.mother == Key::OPEN).for_each(|key| _ = nullable.insert(key));
                    changed = true;
                }
            }
        }
        let mut pairs: Vec<(Key, Key)> = vec![(Key::ANY, Key::OPEN)];
        pairs.extend(keys.categories().flat_map(|key| [(Key::ANY, key), (key, Key::OPEN)]));
        for variant in &rules.variants {
            for &key in rules.daughters(variant) {
                pairs.push((variant.mother, key));
                if !nullable.has(key) {
                    break;
                }
            }
        }
        pairs.sort_unstable();
        pairs.dedup();
        let up = Table::new(count, pairs.iter().map(|&(mother, corner)| (corner, mother)));
        Corners { nullable, down: Table::new(count, pairs.iter().copied()), up, count }
    }

    /// The keys that can begin with this one.
    pub fn begun_by(&self, key: Key) -> BitSet {
        let mut set = BitSet::default();
        set.reset(self.count, false);
        self.up.close([key], |_| true, &mut set);
        set
    }

    /// The keys among `possible` that the wanted ones can begin with.
    pub fn predict(&self, wanted: impl IntoIterator<Item = Key>, possible: &BitSet, set: &mut BitSet) {
        set.reset(self.count, false);
        self.down.close(wanted, |key| possible.has(key), set);
    }
}
