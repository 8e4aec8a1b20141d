//! The rules as a tree over the keys of their daughters, so that the parser tries a common beginning once.

use std::ops::Range;

use super::keys::Key;
use super::rules::{Rules, Variant};

/// The variants that begin with the same keys.
pub(crate) struct Branch {
    /// The last of those keys.
    pub key: Key,
    /// How many there are.
    pub depth: u32,
    pub variants: Range<u32>,
    /// Sorted by key.
    pub branches: Range<u32>,
    pub exits: Range<u32>,
    mothers: Range<u32>,
    pub plain: bool,
}

/// The variants that end at a branch and whose mothers have one key.
pub(crate) struct Exit {
    pub mother: Key,
    pub variants: Range<u32>,
}

/// Branch 0 is the root, with no key.
pub(crate) struct Trie {
    pub branches: Vec<Branch>,
    pub exits: Vec<Exit>,
    mothers: Vec<Key>,
}

impl Trie {
    pub fn new(rules: &Rules) -> Trie {
        let mut trie = Trie { branches: Vec::new(), exits: Vec::new(), mothers: Vec::new() };
        trie.add(rules, Key::ANY, 0, 0..rules.variants.len() as u32);
        let mut next = 0;
        while let Some(branch) = trie.branches.get(next) {
            let (depth, mut start) = (branch.depth, branch.variants.start);
            let variants = &rules.variants[start as usize..branch.variants.end as usize];
            let (branches, exits) = (trie.branches.len() as u32, trie.exits.len() as u32);
            let way = |variant: &Variant| rules.daughters(variant).get(depth as usize).copied().ok_or(variant.mother);
            for group in variants.chunk_by(|a, b| way(a) == way(b)) {
                let variants = start..start + group.len() as u32;
                start = variants.end;
                match way(&group[0]) {
                    Ok(key) => trie.add(rules, key, depth + 1, variants),
                    Err(mother) => trie.exits.push(Exit { mother, variants }),
                }
            }
            trie.branches[next].branches = branches..trie.branches.len() as u32;
            trie.branches[next].exits = exits..trie.exits.len() as u32;
            next += 1;
        }
        trie
    }

    fn add(&mut self, rules: &Rules, key: Key, depth: u32, variants: Range<u32>) {
        let members = &rules.variants[variants.start as usize..variants.end as usize];
        let mut keys: smallvec::SmallVec<[Key; 16]> = members.iter().map(|variant| variant.mother).collect();
        keys.sort_unstable();
        keys.dedup();
        let mothers = self.mothers.len() as u32..(self.mothers.len() + keys.len()) as u32;
        self.mothers.extend(keys);
        let plain = members.iter().all(|variant| variant.plain);
        self.branches.push(Branch { key, depth, variants, branches: 0..0, exits: 0..0, mothers, plain });
    }

    pub fn mothers(&self, branch: &Branch) -> &[Key] {
        &self.mothers[branch.mothers.start as usize..branch.mothers.end as usize]
    }
}
