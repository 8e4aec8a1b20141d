//! Joins the pieces of a meaning.

use rustc_hash::FxHashSet;

use crate::structure::{Heap, Node, Ref, Step, Structure};
use crate::symbol::Sym;

/// Unifies two structures, but appends their lists under the `unordered` attributes.
pub(super) fn join(known: &Structure, piece: &Structure, unordered: &[Sym]) -> Option<Structure> {
    let mut heap = Heap::default();
    let roots = (known.load(&mut heap), piece.load(&mut heap));
    let (mut open, mut seen) = (vec![roots], FxHashSet::default());
    // Each list that is appended, with the two structures that get it.
    let mut appended: Vec<([Ref; 2], Ref, Ref)> = Vec::new();
    while let Some((ours, theirs)) = open.pop() {
        if !seen.insert((ours, theirs)) {
            continue;
        }
        let (node, mut lists) = (heap.node(theirs), Vec::new());
        for (step, our_value) in heap.node(ours).children() {
            let Some(their_value) = node.child(step) else { continue };
            match (step, heap.spine(our_value)) {
                (Step::Attribute(name), (items, Ref::NIL)) if unordered.contains(&name) => {
                    lists.push((name, items, their_value));
                }
                _ => open.push((our_value, their_value)),
            }
        }
        for (name, items, more) in lists {
            let more = if matches!(heap.node(more), Node::Unknown) { Ref::NIL } else { more };
            appended.push(([ours, theirs], Ref::name(name), heap.list(&items, more)));
        }
    }
    for (records, name, list) in appended {
        for record in records.map(|record| heap.resolve(record)) {
            let Node::Record(pairs) = heap.node(record) else { continue };
            let pairs: Vec<[Ref; 2]> =
                pairs.iter().map(|&pair| if pair[0] == name { [name, list] } else { pair }).collect();
            let replacement = heap.record(&pairs);
            heap.forward(record, replacement);
        }
    }
    heap.unify(roots.0, roots.1).then_some(())?;
    heap.freeze(&[roots.0], &[]).cloned().map(Structure::new)
}
