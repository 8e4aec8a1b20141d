//! The left-corner relation with features: which rule can feed which daughter, as far as the quick check can tell.
//!
//! Daughters with the same key and signature are one *want*, and such mothers are one *product*.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{BitSet, Compiled, Key, Signature};

/// The tables grow with the square of the number of rules, so past this many the keys alone must do.
const MAX_VARIANTS: usize = 4_000;

/// Distinct pairs of a key and a signature, numbered.
#[derive(Default)]
struct Classes {
    numbers: FxHashMap<(Key, Signature), u32>,
    by_key: Vec<Vec<(Signature, u32)>>,
}

impl Classes {
    fn add(&mut self, key: Key, signature: Signature) -> u32 {
        let next = self.numbers.len() as u32;
        *self.numbers.entry((key, signature)).or_insert_with(|| {
            self.by_key[key.index()].push((signature, next));
            next
        })
    }

    /// Those that may unify with a phrase or daughter.
    fn fitting(&self, key: Key, signature: &Signature) -> impl Iterator<Item = u32> {
        let (open, own) = self.by_key.split_at(Key::OTHER.index());
        let own = key.index().checked_sub(open.len()).map_or(own, |at| &own[at..=at]);
        open.iter().chain(own).flatten().filter(|class| class.0.admits(signature)).map(|class| class.1)
    }
}

pub(crate) struct Feeding {
    wants: Classes,
    products: Classes,
    /// By variant, its product and then the wants of its daughters.
    rows: Vec<Box<[u32]>>,
    /// The wants that an empty phrase may meet.
    pub nullable: BitSet,
    /// By product and by want: the products that it can begin with.
    product_corners: Vec<BitSet>,
    want_corners: Vec<BitSet>,
    /// By want: the products that have it first, and the wants that can begin with it.
    first_in: Vec<BitSet>,
    begun: Vec<OnceLock<BitSet>>,
}

impl Feeding {
    /// `None` if it would tell no more than the keys do, or cost too much.
    pub fn new(grammar: &Compiled) -> Option<Feeding> {
        let (rules, keys) = (&grammar.rules, &grammar.keys);
        rules.featured().next().filter(|_| rules.variants.len() <= MAX_VARIANTS)?;
        let classes = || Classes { by_key: vec![Vec::new(); keys.count()], ..Classes::default() };
        let (mut wants, mut products) = (classes(), classes());
        let rows = rules.variants.iter().map(|variant| {
            let graph = rules.graph(variant, keys);
            let mut signatures = graph.roots().iter().map(|&root| grammar.signature(graph, root));
            let product = signatures.next().map(|signature| products.add(variant.mother, signature));
            let daughters = rules.daughters(variant).iter().zip(signatures);
            let want = |(&key, signature)| wants.add(key, if keys.is_word(key) { Signature::OPEN } else { signature });
            product.into_iter().chain(daughters.map(want)).collect::<Box<[u32]>>()
        });
        let rows: Vec<Box<[u32]>> = rows.collect();
        let (want_count, product_count) = (wants.numbers.len(), products.numbers.len());
        let mut fed = vec![BitSet::empty(product_count); want_count];
        for ((key, signature), &want) in wants.numbers.iter().filter(|want| !keys.is_word(want.0.0)) {
            products.fitting(*key, signature).for_each(|product| _ = fed[want as usize].insert(product));
        }

        let (mut nullable, mut empty) = (BitSet::empty(want_count), BitSet::empty(product_count));
        while rows.iter().filter(|row| row[1..].iter().all(|&want| nullable.has(want)) && empty.insert(row[0])).count()
            > 0
        {
            (0..)
                .zip(&fed)
                .filter(|(_, fed)| fed.meets(&empty))
                .for_each(|(want, _): (u32, _)| _ = nullable.insert(want));
        }

        let mut first_in = vec![BitSet::empty(product_count); want_count];
        let mut product_corners = vec![BitSet::empty(product_count); product_count];
        for row in &rows {
            product_corners[row[0] as usize].insert(row[0]);
            let skipped = row[1..].iter().take_while(|&&want| nullable.has(want)).count();
            for &want in row[1..].iter().take(skipped + 1) {
                first_in[want as usize].insert(row[0]);
                product_corners[row[0] as usize].unite(&fed[want as usize]);
            }
        }
        // Warshall's transitive closure.
        for middle in 0..product_count as u32 {
            let beyond = product_corners[middle as usize].clone();
            product_corners.iter_mut().filter(|corners| corners.has(middle)).for_each(|corners| corners.unite(&beyond));
        }
        let (want_corners, begun) = (Vec::new(), vec![OnceLock::new(); want_count]);
        let feeding = Feeding { wants, products, rows, nullable, product_corners, want_corners, first_in, begun };

        let mut want_corners = vec![BitSet::empty(product_count); want_count];
        for ((key, signature), &want) in feeding.wants.numbers.iter().filter(|want| !keys.is_word(want.0.0)) {
            feeding.predict_from(*key, signature, &mut want_corners[want as usize]);
        }
        Some(Feeding { want_corners, ..feeding })
    }

    pub fn want_count(&self) -> usize {
        self.first_in.len()
    }

    pub fn product_count(&self) -> usize {
        self.product_corners.len()
    }

    pub fn product(&self, variant: u32) -> u32 {
        self.rows[variant as usize][0]
    }

    /// Daughters count from 1.
    pub fn want(&self, variant: u32, place: usize) -> Option<u32> {
        self.rows[variant as usize].get(place).copied()
    }

    /// Adds the products that a want can begin with.
    pub fn predict(&self, want: u32, products: &mut BitSet) {
        products.unite(&self.want_corners[want as usize]);
    }

    /// The same for any phrase that is asked for.
    pub fn predict_from(&self, key: Key, signature: &Signature, products: &mut BitSet) {
        self.products
            .fitting(key, signature)
            .for_each(|product| products.unite(&self.product_corners[product as usize]));
    }

    /// The wants that can begin with a word's phrase.
    pub fn begun_by(&self, key: Key, signature: &Signature) -> BitSet {
        let mut wants = BitSet::empty(self.want_count());
        for want in self.wants.fitting(key, signature) {
            wants.unite(self.begun[want as usize].get_or_init(|| {
                let mut begun = BitSet::empty(self.want_count());
                let above = (0..).zip(&self.want_corners).filter(|pair| pair.1.meets(&self.first_in[want as usize]));
                above.map(|pair| pair.0).chain([want]).for_each(|want: u32| _ = begun.insert(want));
                begun
            }));
        }
        wants
    }
}
