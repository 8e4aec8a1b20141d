//! A packed forest of binary links, which the parser and the generator both fill.

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use crate::components::components;
use crate::search::{Budget, MAX_DEPTH, Stop};

pub(crate) const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub(crate) struct Edge {
    /// What it stands for, in the numbering of whoever fills the forest.
    pub what: u32,
    /// A phrase may not contain itself. Other edges are parts of a rule.
    pub is_phrase: bool,
    first: u32,
}

/// One way to make an edge, from up to two others.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub left: u32,
    pub right: u32,
    pub label: u32,
    pub cost: u32,
}

impl Link {
    pub fn parts(&self) -> impl Iterator<Item = u32> + use<> {
        [self.left, self.right].into_iter().filter(|&edge| edge != NONE)
    }
}

#[derive(Clone, Default)]
pub(crate) struct Forest {
    pub edges: Vec<Edge>,
    /// Each with the next link of its edge.
    links: Vec<(Link, u32)>,
}

impl Forest {
    pub fn size(&self) -> usize {
        self.edges.len() + self.links.len()
    }

    /// How many edges and links there are, for `truncate`.
    pub fn extent(&self) -> (usize, usize) {
        (self.edges.len(), self.links.len())
    }

    /// The edges that stay must have had no links added since.
    pub fn truncate(&mut self, (edges, links): (usize, usize)) {
        self.edges.truncate(edges);
        self.links.truncate(links);
    }

    #[inline]
    pub fn add(&mut self, what: u32, is_phrase: bool) -> u32 {
        self.edges.push(Edge { what, is_phrase, first: NONE });
        self.edges.len() as u32 - 1
    }

    #[inline]
    pub fn connect(&mut self, edge: u32, link: Link) {
        let next = std::mem::replace(&mut self.edges[edge as usize].first, self.links.len() as u32);
        self.links.push((link, next));
    }

    pub fn link(&self, number: u32) -> Link {
        self.links[number as usize].0
    }

    /// The links of an edge with their numbers, newest first.
    pub fn links(&self, edge: u32) -> impl Iterator<Item = (u32, Link)> {
        let mut next = self.edges[edge as usize].first;
        std::iter::from_fn(move || {
            let &(link, after) = self.links.get(next as usize)?;
            Some((std::mem::replace(&mut next, after), link))
        })
    }

    /// The edges below a root, each after those that it is made of. `None` if one is made of itself.
    pub fn order(&self, root: u32) -> Option<Vec<u32>> {
        const OPEN: u8 = 1;
        const DONE: u8 = 2;
        let (mut marks, mut order) = (vec![0u8; self.edges.len()], Vec::new());
        let mut path = vec![(root, self.edges[root as usize].first)];
        while let Some((edge, next)) = path.last_mut() {
            marks[*edge as usize] = OPEN;
            let Some((link, after)) = self.links.get(*next as usize) else {
                marks[*edge as usize] = DONE;
                order.push(*edge);
                path.pop();
                continue;
            };
            match link.parts().find(|&part| marks[part as usize] != DONE) {
                Some(part) if marks[part as usize] == OPEN => return None,
                Some(part) => path.push((part, self.edges[part as usize].first)),
                None => *next = *after,
            }
        }
        Some(order)
    }

    /// The number of derivations of the last edge of an `order`.
    pub fn count(&self, order: &[u32]) -> BigUint {
        let small = self.fold(order, 0u128, 1, |sum, left, right| sum.checked_add(left.checked_mul(*right)?));
        let large = || self.fold(order, BigUint::ZERO, BigUint::from(1u8), |sum, left, right| Some(sum + left * right));
        small.map(BigUint::from).or_else(large).unwrap_or_default()
    }

    fn fold<T: Clone>(&self, order: &[u32], zero: T, one: T, add: impl Fn(T, &T, &T) -> Option<T>) -> Option<T> {
        let mut counts = vec![zero.clone(); self.edges.len()];
        for &edge in order {
            let of = |part: u32| counts.get(part as usize).unwrap_or(&one);
            let sum =
                self.links(edge).try_fold(zero.clone(), |sum, (_, link)| add(sum, of(link.left), of(link.right)))?;
            counts[edge as usize] = sum;
        }
        Some(counts.swap_remove(*order.last()? as usize))
    }

    /// Copies what is below a root so that it has just the derivations in which no phrase contains itself.
    pub fn unfold(&mut self, root: u32, budget: &mut Budget) -> u32 {
        let groups = components(self.edges.len(), [root], |edge| self.links(edge).flat_map(|(_, link)| link.parts()));
        let mut unfolding = Unfolding { forest: self, groups, copies: FxHashMap::default(), budget };
        let copy = unfolding.copy(root, &[], 0);
        copy.unwrap_or_else(|| self.add(NONE, false))
    }
}

struct Unfolding<'a> {
    forest: &'a mut Forest,
    groups: Vec<u32>,
    copies: FxHashMap<(u32, Vec<u32>), Option<u32>>,
    budget: &'a mut Budget,
}

impl Unfolding<'_> {
    /// `above` holds the phrases on the way here that this edge can lead back to, sorted.
    fn copy(&mut self, edge: u32, above: &[u32], depth: u32) -> Option<u32> {
        let key = (edge, above.to_vec());
        if let Some(&copy) = self.copies.get(&key) {
            return copy;
        }
        if depth > 4 * MAX_DEPTH {
            self.budget.reach(Stop::Depth);
        }
        self.budget.allows(self.forest.size() + self.copies.len()).then_some(())?;
        let (Edge { what, is_phrase, .. }, mut above) = (self.forest.edges[edge as usize], above.to_vec());
        if is_phrase {
            above.insert(above.binary_search(&edge).err()?, edge);
        }
        let mut copy = None;
        for (_, link) in self.forest.links(edge).collect::<Vec<_>>().into_iter().rev() {
            let mut part = |part: u32| match self.groups.get(part as usize) {
                None => Some(NONE),
                Some(&group) => {
                    self.copy(part, if group == self.groups[edge as usize] { &above } else { &[] }, depth + 1)
                }
            };
            if let Some((left, right)) = part(link.left).and_then(|left| Some((left, part(link.right)?))) {
                let copy = *copy.get_or_insert_with(|| self.forest.add(what, is_phrase));
                self.forest.connect(copy, Link { left, right, ..link });
            }
        }
        self.copies.insert(key, copy);
        copy
    }
}
