//! Where a structure is tied to the input: this orders the daughters of a rule, and tells goals apart.

use std::cmp::Reverse;
use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::grammar::{Compiled, Variant};
use crate::notation::trees::TOP;
use crate::structure::{Graph, Heap, Node, Ref, Step};
use crate::symbol::Sym;

/// How deep, and through how many nodes, anchors are looked for. Below that a goal's paths no longer tell it apart.
const DEPTH: u32 = 6;
const NODES: u32 = 400;
/// About the number of forms that a language's auxiliaries have.
const FEW: usize = 32;

fn anchor(node: Node<'_>, value: Ref) -> Option<Ref> {
    match node {
        Node::Part(bag) => Some(bag),
        _ => (value.is_given() && value != Ref::ABSENT).then_some(value),
    }
}

/// The daughter to generate next, and whether it is cheap. A word with few candidates goes first, since it fails
/// soonest and tells its sisters most. Otherwise it is the semantic head, which is tied to the largest part of the
/// input, most directly.
pub(super) fn next_daughter(
    grammar: &Compiled,
    heap: &Heap,
    variant: &Variant,
    roots: &[Ref],
    open: &[usize],
) -> Option<(usize, bool)> {
    let (keys, net, mut offers) = (grammar.rules.daughters(variant), grammar.net(), Vec::new());
    // A site passes the input down its tree, and also the news that the input has nothing there.
    let is_told = |place: usize| {
        let meaning = || heap.at(heap.at(roots[place], &[Sym::new(TOP)])?, &grammar.settings.semantics);
        grammar.is_site(keys[place - 1]) && meaning().is_some_and(|meaning| heap.resolve(meaning).is_given())
    };
    if let Some(&site) = open.iter().find(|&&place| is_told(place)) {
        return Some((site, true));
    }
    // A sister will say what such a word means. A draft must know that, to tell whether the word is a guess.
    let awaits_meaning = |root: Ref| {
        let is_loose = || heap.at(root, &grammar.settings.semantics).is_some_and(|sem| heap.resolve(sem).is_pointer());
        open_meanings(grammar, heap, root, 0) > 0 || heap.input.is_open && is_loose()
    };
    let words = open.iter().filter(|&&place| net.is_lexical(keys[place - 1]) && !awaits_meaning(roots[place]));
    let counted = words.map(|&place| {
        offers.clear();
        net.offers(heap, roots[place], keys[place - 1], &grammar.signature_in(heap, roots[place]), &mut offers);
        (offers.len(), place)
    });
    if let Some((_, place)) = counted.min().filter(|&(candidates, _)| candidates <= FEW) {
        return Some((place, true));
    }
    if let &[only] = open {
        return Some((only, false));
    }
    let head = open.iter().copied().min_by_key(|&place| {
        let (mut best, mut nodes, key) = ((0, Reverse(0)), NODES, keys[place - 1]);
        // What adjoins at a site is decided from above.
        let top = grammar.is_site(key).then(|| heap.at(roots[place], &[Sym::new(TOP)])).flatten();
        strongest(grammar, heap, (top.unwrap_or(roots[place]), 0, false), &mut best, &mut nodes);
        // An atom may come from the rule and not from the input, so it proves less than a meaning that is missing.
        let missing = if best.0 <= 1 { open_meanings(grammar, heap, roots[place], 0) } else { 0 };
        // Among equals an empty phrase tells its sisters least. A daughter like the mother is the larger phrase, and
        // goes first only if nothing is known of either.
        (
            Reverse(best.0),
            missing,
            Reverse(best.1),
            net.is_phrasal(key),
            net.may_be_empty(key),
            (key == variant.mother) == (best.0 > 0),
        )
    });
    head.map(|place| (place, false))
}

/// How many meanings near the top of a value are wholly unknown.
fn open_meanings(grammar: &Compiled, heap: &Heap, value: Ref, depth: usize) -> usize {
    let name = grammar.settings.semantics.last().copied().map(Step::Attribute);
    let count = |(step, child): (Step, Ref)| match heap.node(child) {
        Node::Unknown => usize::from(Some(step) == name && heap.resolve(child).is_pointer()),
        Node::Record(_) if depth < grammar.settings.semantics.len() => open_meanings(grammar, heap, child, depth + 1),
        _ => 0,
    };
    heap.node(value).children().map(count).sum()
}

/// Whether a daughter has nothing of the input yet, and one of the other values may still bring it a meaning.
pub(super) fn is_premature(grammar: &Compiled, heap: &mut Heap, daughter: Ref, others: &[Ref]) -> bool {
    let meaning = heap.at(daughter, &grammar.settings.semantics);
    if meaning.into_iter().chain([daughter]).any(|value| is_anchored(heap, value, 0, &mut { NODES })) {
        return false;
    }
    heap.forget_visits();
    others.iter().all(|&other| heap.visit(other, 0)) && shares_meaning(grammar, heap, (daughter, 0, true))
}

/// Whether a goal is a site of adjunction with nothing of the input above it.
pub(super) fn is_idle_site(grammar: &Compiled, heap: &Heap, goal: Ref) -> bool {
    grammar.is_site(grammar.keys.of_value(heap, goal))
        && !heap.at(goal, &[Sym::new(TOP)]).is_some_and(|top| is_anchored(heap, top, 0, &mut { NODES }))
}

/// Whether more than an atom of the input is in a value.
fn is_anchored(heap: &Heap, value: Ref, depth: u32, nodes: &mut u32) -> bool {
    let (value, node) = (heap.resolve(value), heap.node(value));
    if let Some(given) = anchor(node, value) {
        return heap.input.weight(given) > 1;
    }
    *nodes = nodes.saturating_sub(1);
    let mut inner = node.children().map(|child| child.1).filter(|child| !child.is_atom());
    depth < DEPTH && *nodes > 0 && inner.any(|child| is_anchored(heap, child, depth + 1, nodes))
}

/// Whether a value that is or holds a meaning was visited.
fn shares_meaning(grammar: &Compiled, heap: &Heap, (value, depth, is_meaning): (Ref, usize, bool)) -> bool {
    let (value, node) = (heap.resolve(value), heap.node(value));
    is_meaning && matches!(node, Node::Unknown | Node::Record(_)) && heap.was_visited(value)
        || depth < grammar.settings.semantics.len()
            && node
                .children()
                .any(|(step, child)| shares_meaning(grammar, heap, (child, depth + 1, is_meaningful(grammar, step))))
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
        for (step, child) in node.children().filter(|&(_, child)| !heap.is_unknown(child)) {
            strongest(grammar, heap, (child, depth + 1, in_meaning || is_meaningful(grammar, step)), best, nodes);
        }
    }
}

/// What goals that differ in syntax alone have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Kinship {
    /// A hash of the category, of the anchors at shallow paths, and of the set of all anchors. An input has finitely
    /// many families, however far the goals grow.
    pub family: u64,
    /// A hash of the atoms at shallow paths inside meanings.
    pub sense: u64,
}

pub(super) fn kinship(grammar: &Compiled, goal: &Graph) -> Kinship {
    let mut given: SmallVec<[Ref; 16]> = goal.given().collect();
    given.sort_unstable();
    given.dedup();
    let [anchors, sense] = by_path(grammar, goal, (goal.root(), 0, false), &mut { NODES });
    Kinship { family: FxBuildHasher.hash_one((grammar.keys.of_graph(goal), &given[..], anchors)), sense }
}

/// Hashes of the anchors and of the atoms of meaning, each with its path.
fn by_path(
    grammar: &Compiled,
    goal: &Graph,
    (value, depth, in_meaning): (Ref, u32, bool),
    nodes: &mut u32,
) -> [u64; 2] {
    match goal.node(value) {
        Node::Given => [value.bits().into(), 0],
        Node::Atom(_) if in_meaning => [0, u64::from(value.bits()) + 1],
        Node::Part(bag) => [bag.bits().into(), 0],
        // A list that grows moves its elements to other paths.
        Node::Term(Ref::CONS, _) => [0; 2],
        node if depth < DEPTH && *nodes > 0 => {
            *nodes -= 1;
            let known = node.children().filter(|&(_, child)| !matches!(goal.node(child), Node::Unknown));
            known.fold([0; 2], |sums, (step, child)| {
                let below =
                    by_path(grammar, goal, (child, depth + 1, in_meaning || is_meaningful(grammar, step)), nodes);
                let hash = |part: u64| if part == 0 { 0 } else { FxBuildHasher.hash_one((step, part)) };
                [0, 1].map(|at| sums[at].wrapping_add(hash(below[at])))
            })
        }
        _ => [0; 2],
    }
}

fn is_meaningful(grammar: &Compiled, step: Step) -> bool {
    matches!(step, Step::Attribute(name) if grammar.meaningful().contains(&name))
}
