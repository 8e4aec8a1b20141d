//! The rows of words that the orthography would spell as a given input, as a minimal deterministic automaton.
//!
//! Whether a segment is allowed depends on the words before it and on how the next is written, so a state remembers
//! its last few words. Minimising then forgets whatever made no difference.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::orthography::Orthography;
use super::segments::{Segment, Segments, Word};

const MAX_STATES: usize = 50_000;

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct State<'s> {
    pub is_final: bool,
    /// Sorted by word. Each leads to a later state.
    pub edges: SmallVec<[(&'s Word<'s>, usize); 2]>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Progress<'s> {
    /// The segments being read, each with how many of its words have been. There are none at the start.
    places: SmallVec<[(usize, usize); 2]>,
    last_words: SmallVec<[&'s str; 4]>,
}

/// The states, the start first; none if no row is spelt so. `None` if there are too many. Unless `strict`, any
/// segment may follow any other.
pub(super) fn automaton<'s>(
    segments: &'s Segments<'s>,
    orthography: &Orthography,
    strict: bool,
) -> Option<Vec<State<'s>>> {
    let all = &segments.all;
    let starting_at = |at: usize| all.partition_point(|one| one.from < at)..all.partition_point(|one| one.from <= at);
    let written =
        |segment: &'s Segment<'s>| segment.way.map_or(&*segment.words[0].text, |rule| orthography.rules[rule].written);
    let mut queue = vec![Progress { places: SmallVec::new(), last_words: SmallVec::new() }];
    let mut numbers: FxHashMap<Progress<'s>, usize> = FxHashMap::default();
    let mut states: Vec<State<'s>> = Vec::new();
    while let Some(Progress { places, last_words }) = queue.get(states.len()).cloned() {
        let mut state = State { is_final: places.is_empty() && segments.end == 0, edges: SmallVec::new() };
        let mut moves: BTreeMap<&Word<'_>, SmallVec<[(usize, usize); 2]>> = BTreeMap::new();
        let mut read =
            |number: usize, done: usize| moves.entry(&all[number].words[done]).or_default().push((number, done + 1));
        if places.is_empty() {
            starting_at(0).for_each(|first| read(first, 0));
        }
        for (number, done) in places {
            let segment = &all[number];
            if done < segment.words.len() {
                read(number, done);
                continue;
            }
            let allowed = |next: &str| !strict || orthography.ways(&last_words, next).contains(&segment.way);
            state.is_final |= segment.to >= segments.end && allowed("");
            starting_at(segment.to).filter(|&next| allowed(written(&all[next]))).for_each(|next| read(next, 0));
        }
        for (word, mut places) in moves {
            places.sort_unstable();
            places.dedup();
            let forgotten = (last_words.len() + 1).saturating_sub(orthography.reach);
            let last_words = last_words.iter().copied().chain([&*word.text]).skip(forgotten).collect();
            let target = *numbers.entry(Progress { places, last_words }).or_insert_with_key(|progress| {
                queue.push(progress.clone());
                queue.len() - 1
            });
            state.edges.push((word, target));
        }
        states.push(state);
        if queue.len() > MAX_STATES {
            return None;
        }
    }
    // Every edge takes a state's hindmost place forwards.
    let mut order: Vec<usize> = (0..states.len()).collect();
    order.sort_by_key(|&state| queue[state].places.iter().map(|&(number, done)| (all[number].from, done)).min());
    Some(minimise(&states, &order))
}

/// Drops the states that lead nowhere, and merges those with the same future. Edges go forwards in `order`.
fn minimise<'s>(states: &[State<'s>], order: &[usize]) -> Vec<State<'s>> {
    let mut merged: Vec<Option<usize>> = vec![None; states.len()];
    let mut numbers: FxHashMap<State<'s>, usize> = FxHashMap::default();
    let mut kept: Vec<State<'s>> = Vec::new();
    for &old in order.iter().rev() {
        let edges = states[old].edges.iter().filter_map(|&(word, target)| Some((word, merged[target]?))).collect();
        let state = State { is_final: states[old].is_final, edges };
        if state.is_final || !state.edges.is_empty() {
            merged[old] = Some(*numbers.entry(state).or_insert_with_key(|state| {
                kept.push(state.clone());
                kept.len() - 1
            }));
        }
    }
    kept.reverse();
    let count = kept.len();
    kept.iter_mut().flat_map(|state| &mut state.edges).for_each(|edge| edge.1 = count - 1 - edge.1);
    kept
}
