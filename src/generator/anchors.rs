//! Where a structure is tied to the input: this orders the daughters of a rule, and tells goals apart.

use std::cmp::Reverse;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::grammar::{Compiled, Key, Variant};
use crate::structure::{Graph, Heap, Node, Ref, Step};

/// How deep, and through how many nodes, anchors are looked for. Below that a goal's paths no longer tell it apart.
const DEPTH: u32 = 6;
const NODES: u32 = 400;

fn anchor(node: Node<'_>, value: Ref) -> Option<Ref> {
    match node {
        Node::Part(bag) => Some(bag),
        _ => (value.is_given() && value != Ref::ABSENT).then_some(value),
    }
}

/// The daughter to generate next: the semantic head, which is tied to the largest part of the input, most directly.
pub(super) fn next_daughter(
    grammar: &Compiled,
    heap: &Heap,
    variant: &Variant,
    roots: &[Ref],
    open: &[usize],
) -> Option<usize> {
    if open.len() < 2 {
        return open.first().copied();
    }
    let (keys, net) = (grammar.rules.daughters(variant), grammar.net());
    open.iter().copied().min_by_key(|&place| {
        let (mut best, mut nodes, key) = ((0, Reverse(0)), NODES, keys[place - 1]);
        strongest(grammar, heap, (roots[place], 0, false), &mut best, &mut nodes);
        // Among equals, a word fails soonest and tells its sisters most, and an empty phrase tells them least.
        (Reverse(best), net.is_phrasal(key), net.may_be_empty(key), key != variant.mother)
    })
}

fn strongest(
    grammar: &Compiled,
    heap: &Heap,
    (value, depth, in_meaning): (Ref, u32, bool),
    best: &mut (u32, Reverse<u32>),
    nodes: &mut u32,
) {
    let value = heap.resolve(value);
    if value.is_atom() {
        *best = (*best).max((u32::from(in_meaning && value != Ref::NIL), Reverse(depth)));
        return;
    }
    let node = heap.node(value);
    if let Some(given) = anchor(node, value) {
        *best = (*best).max((heap.input.weight(given), Reverse(depth)));
    } else if depth < DEPTH && *nodes > 0 {
        *nodes -= 1;
        for (step, child) in node.children() {
            let meaning = || matches!(step, Step::Attribute(name) if grammar.meaningful().contains(&name));
            strongest(grammar, heap, (child, depth + 1, in_meaning || meaning()), best, nodes);
        }
    }
}

/// A hash of a goal's category, of the parts of the input at its shallow paths, and of the set of all the others.
/// An input has finitely many of these, however far the goals grow.
pub(super) fn family(goal: &Graph, key: Key) -> u64 {
    let mut given: SmallVec<[Ref; 16]> = goal.given().collect();
    given.sort_unstable();
    given.dedup();
    FxBuildHasher.hash_one((key, &given[..], by_path(goal, goal.root(), 0, &mut { NODES })))
}

fn by_path(goal: &Graph, value: Ref, depth: u32, nodes: &mut u32) -> u64 {
    let node = goal.node(value);
    match (anchor(node, value), node) {
        (Some(given), _) => u64::from(given.bits()),
        (None, Node::Record(pairs)) if depth < DEPTH && *nodes > 0 => {
            *nodes -= 1;
            let below = pairs
                .iter()
                .filter(|pair| !pair[1].is_atom())
                .map(|&[name, child]| (name, by_path(goal, child, depth + 1, nodes)));
            below.filter(|pair| pair.1 != 0).fold(0, |sum: u64, pair| sum.wrapping_add(FxBuildHasher.hash_one(pair)))
        }
        _ => 0,
    }
}
