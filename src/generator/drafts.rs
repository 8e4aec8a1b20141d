//! Generates from a meaning that is still growing.
//!
//! Its parts keep their identity for as long as they do not change, so the goals about them keep their answers.
//!
//! If it is taken as open, what it lacks unifies with anything, and the sentences are drafts. A phrase for a part that
//! it lacks is one gap, and so is a word that says more than it has. Drafts are not exact: some may be missed.

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::words::Lemma;
use super::{Generator, anchors};
use crate::grammar::{Compiled, Offer, Signature};
use crate::notation::trees::Marker;
use crate::structure::{Arcs, Graph, Heap, Input, Node, Ref};

/// The word that stands for what cannot be said yet.
pub(crate) const GAP: &str = "\u{fffc}";
/// Where the input does not choose among the entries, this many kinds of them stand in for all.
const STAND_INS: usize = 16;
/// Guesses multiply, so a goal keeps only its first answers, which are the plainest.
pub(super) const MOST_ANSWERS: usize = 48;
/// A larger plan is not kept for the next meaning.
pub(super) const LARGEST_KEPT: usize = 500_000;

impl Generator {
    /// Makes ready for meanings that each say more than the last, and forgets any earlier ones. If they are taken as
    /// open, the sentences are drafts.
    pub(crate) fn follow_growth(&mut self, is_open: bool) {
        (self.scratch.heap.input, self.scratch.earlier) = (Input::default(), None);
        (self.scratch.heap.input.grows, self.scratch.heap.input.is_open) = (true, is_open);
    }
}

/// A word as a draft shows it, given what its entry or rule says.
pub(super) fn shown<'w>(input: &Input, word: &'w str, said: Arcs) -> &'w str {
    if input.is_open && said & Input::GUESS != 0 && Marker::of(word).is_none() { GAP } else { word }
}

/// The one answer to a goal for a part that the input lacks: a word with nothing but the category. Clears the heap.
pub(super) fn gap(grammar: &Compiled, heap: &mut Heap, goal: &Graph) -> Option<Arc<Lemma>> {
    if !heap.input.is_open || !is_lacking(grammar, goal) {
        return None;
    }
    heap.clear();
    let root = match goal.at(goal.root(), &grammar.settings.category).map(|category| goal.node(category)) {
        Some(Node::Atom(category)) => grammar.keys.bare(heap, category),
        _ => heap.unknown(),
    };
    Some(Arc::new(Lemma::unlisted(GAP, heap.freeze(&[root], &[])?.clone())))
}

/// Whether a goal has nothing of the input, and either its meaning is yet to come or it asks for just any phrase.
fn is_lacking(grammar: &Compiled, goal: &Graph) -> bool {
    let (net, key) = (grammar.net(), grammar.keys.of_graph(goal));
    let is_phrase = !net.is_lexical(key) && !net.may_be_empty(key) && !grammar.is_site(key);
    let is_to_come = goal.at(goal.root(), &grammar.settings.semantics) == Some(Ref::ABSENT);
    goal.given().next().is_none() && (is_to_come || is_phrase && anchors::kinship(grammar, goal).sense == 0)
}

/// Keeps the rules, the entries that the input calls for, and of the others one of each of the commonest kinds.
pub(super) fn thin_out(grammar: &Compiled, heap: &mut Heap, goal: Ref, signature: &Signature, offers: &mut Vec<Offer>) {
    if !heap.input.is_open {
        return;
    }
    // Trees could adjoin without end where the input has nothing yet.
    if anchors::is_idle_site(grammar, heap, goal) {
        // Where nothing adjoins, the one daughter is the marker of the foot.
        let is_empty = |at: u32| grammar.rules.daughters(&grammar.rules.variants[at as usize]).len() == 1;
        offers.retain(|offer| matches!(*offer, Offer::Variant(at) if is_empty(at)));
    }
    if offers.len() <= STAND_INS {
        return;
    }
    let mut kept = Vec::new();
    heap.input.is_open = false;
    grammar.net().offers(heap, goal, grammar.keys.of_value(heap, goal), signature, &mut kept);
    heap.input.is_open = true;
    let mut kinds: FxHashMap<&str, (Reverse<usize>, Offer)> = FxHashMap::default();
    for &offer in offers.iter() {
        let Offer::Entry(number) = offer else {
            kept.push(offer);
            continue;
        };
        let entry = &grammar.lexicon.entries()[number as usize];
        let kind = kinds.entry(grammar.sources.text(entry.category.span.to(entry.span))).or_insert((Reverse(0), offer));
        kind.0.0 += 1;
    }
    let mut kinds: Vec<_> = kinds.into_values().collect();
    kinds.sort_unstable();
    kept.extend(kinds.into_iter().take(STAND_INS).map(|kind| kind.1));
    kept.sort_unstable();
    offers.retain(|offer| kept.binary_search(offer).is_ok());
}
