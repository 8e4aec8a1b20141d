//! The table of goals. It stays finite and small, because one general goal may answer for many.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::anchors::{self, Kinship};
use crate::grammar::{Compiled, Signature};
use crate::structure::{Graph, Graphs, Heap};

pub(super) struct Goal {
    pub graph: Graph,
    kinship: Kinship,
    extent: (u32, u32),
    parent: u32,
    pub answers: Vec<u32>,
    /// The items that wait for it, and what each asks.
    pub consumers: Vec<(u32, Signature)>,
}

#[derive(Default)]
pub(super) struct Table {
    goals: Vec<Goal>,
    families: FxHashMap<u64, SmallVec<[u32; 4]>>,
    /// All that has been asked for, and the goal that answers for each. Most questions come many times.
    asked: Graphs,
    answering: Vec<u32>,
    /// How many goals have been given their rules and entries.
    expanded: u32,
}

impl Table {
    /// The goal that answers for this one: an earlier one that subsumes it, or else a new one. That is generalised if
    /// it has grown out of a goal above it, or differs from an earlier one in syntax alone.
    pub fn ask(&mut self, grammar: &Compiled, heap: &mut Heap, graph: Graph, parent: u32) -> u32 {
        let (question, is_new) = self.asked.intern(&graph);
        if is_new {
            let goal = self.find_or_add(grammar, heap, graph, parent);
            self.answering.push(goal);
        }
        self.answering[question as usize]
    }

    fn find_or_add(&mut self, grammar: &Compiled, heap: &mut Heap, mut graph: Graph, parent: u32) -> u32 {
        let goals = &mut self.goals;
        loop {
            let kinship = anchors::kinship(grammar, &graph);
            let kin = self.families.entry(kinship.family).or_default();
            if let Some(&known) = kin.iter().rev().find(|&&other| goals[other as usize].graph.subsumes(&graph)) {
                return known;
            }
            let extent = graph.extent();
            let above = std::iter::successors(goals.get(parent as usize), |goal| goals.get(goal.parent as usize));
            let outgrown = above.filter(|goal| {
                goal.kinship.family == kinship.family && (goal.extent.0 < extent.0 || goal.extent.1 < extent.1)
            });
            let general = outgrown.map(|goal| generalised(heap, &goal.graph, &graph)).find(|general| *general != graph);
            if let Some(general) = general {
                graph = general;
                continue;
            }
            let alike = kin.iter().rev().find(|&&other| goals[other as usize].kinship == kinship);
            // With nothing of the input in it, a goal has only its syntax to keep it narrow.
            if let Some(&last) = alike.filter(|_| graph.given().next().is_some()) {
                let general = generalised(heap, &goals[last as usize].graph, &graph);
                if anchors::kinship(grammar, &general) == kinship {
                    if last >= self.expanded {
                        goals[last as usize].graph = general;
                        return last;
                    }
                    graph = general;
                }
            }
            kin.push(goals.len() as u32);
            goals.push(Goal { graph, kinship, extent, parent, answers: Vec::new(), consumers: Vec::new() });
            return goals.len() as u32 - 1;
        }
    }

    pub fn next_to_expand(&mut self) -> Option<u32> {
        let next = Some(self.expanded).filter(|&next| (next as usize) < self.goals.len())?;
        self.expanded += 1;
        Some(next)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Goal> {
        self.goals.iter()
    }
}

impl std::ops::Index<u32> for Table {
    type Output = Goal;

    fn index(&self, number: u32) -> &Goal {
        &self.goals[number as usize]
    }
}

impl std::ops::IndexMut<u32> for Table {
    fn index_mut(&mut self, number: u32) -> &mut Goal {
        &mut self.goals[number as usize]
    }
}

/// The most specific graph that subsumes both. Clears the heap.
pub(super) fn generalised(heap: &mut Heap, a: &Graph, b: &Graph) -> Graph {
    heap.clear();
    let root = heap.generalise(a, b);
    heap.freeze(&[root], &[]).unwrap_or(b).clone()
}
