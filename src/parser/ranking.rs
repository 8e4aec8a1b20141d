//! Lists the derivations of a forest lazily, cheapest first (Huang and Chiang 2005).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::forest::{Forest, NONE};

/// A link, and the ranks of the derivations of its two parts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Derivation {
    pub cost: u32,
    pub link: u32,
    pub left: usize,
    pub right: usize,
}

#[derive(Default)]
struct Queue {
    ranked: Vec<Derivation>,
    candidates: BinaryHeap<Reverse<Derivation>>,
    /// How many of the ranked have had their successors made candidates.
    followed: usize,
}

#[derive(Default)]
pub(super) struct Ranking {
    /// By edge, its cheapest derivation. Most edges are never asked for another.
    best: Vec<Option<Derivation>>,
    queues: FxHashMap<u32, Queue>,
}

impl Ranking {
    /// Must come before `get`. The forest has no cycle below the root.
    pub fn prepare(&mut self, forest: &Forest, root: u32) {
        if self.best.is_empty() {
            self.best.resize(forest.edges.len(), None);
            for edge in forest.order(root).unwrap_or_default() {
                self.best[edge as usize] =
                    forest.links(edge).filter_map(|(link, _)| self.derive(forest, link, 0, 0)).min();
            }
        }
    }

    fn derive(&mut self, forest: &Forest, number: u32, left: usize, right: usize) -> Option<Derivation> {
        let link = forest.link(number);
        let mut cost = |edge: u32, rank: usize| match edge {
            NONE => (rank == 0).then_some(0),
            _ => self.get(forest, edge, rank).map(|derivation| derivation.cost),
        };
        let cost = link.cost.saturating_add(cost(link.left, left)?).saturating_add(cost(link.right, right)?);
        Some(Derivation { cost, link: number, left, right })
    }

    pub fn get(&mut self, forest: &Forest, edge: u32, rank: usize) -> Option<Derivation> {
        if rank == 0 {
            return self.best[edge as usize];
        }
        if let Some(&known) = self.queues.get(&edge).and_then(|queue| queue.ranked.get(rank)) {
            return Some(known);
        }
        let mut queue = self.queues.remove(&edge).unwrap_or_else(|| {
            let firsts = forest.links(edge).filter_map(|(link, _)| self.derive(forest, link, 0, 0));
            Queue { candidates: firsts.map(Reverse).collect(), ..Queue::default() }
        });
        while queue.ranked.len() <= rank {
            if let Some(&Derivation { link, left, right, .. }) = queue.ranked.get(queue.followed) {
                // Each pair of ranks is reached from just one other.
                queue.candidates.extend(self.derive(forest, link, left, right + 1).map(Reverse));
                queue
                    .candidates
                    .extend((right == 0).then(|| self.derive(forest, link, left + 1, 0)).flatten().map(Reverse));
                queue.followed += 1;
            }
            let Some(Reverse(next)) = queue.candidates.pop() else { break };
            queue.ranked.push(next);
        }
        let found = queue.ranked.get(rank).copied();
        self.queues.insert(edge, queue);
        found
    }
}
