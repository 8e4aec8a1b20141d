//! One step of a rule. Parsing, unpacking and generation all take it here, so they agree on its solutions.

use crate::grammar::Compiled;
use crate::relation::{Flow, Goals, Solution};
use crate::structure::{Graph, Heap, Ref};

/// Unifies a phrase with the root at `place` of a rule's instance, and calls `found` with the roots for each distinct
/// solution. Says whether they unified. Clears the heap.
pub(crate) fn consume(
    grammar: &Compiled,
    heap: &mut Heap,
    instance: &Graph,
    daughter: Option<(usize, &Graph)>,
    found: &mut dyn FnMut(&mut Heap, &[Ref], Solution<'_>),
) -> bool {
    heap.clear();
    let rule = heap.load(instance);
    let mut goals = Goals::new();
    if let Some((place, graph)) = daughter {
        let phrase = heap.load(graph);
        if !heap.unify(heap.roots(rule)[place], heap.root(phrase)) {
            return false;
        }
        if graph.is_tree() {
            heap.vouch_for_trail();
        }
        goals.extend_from_slice(heap.goals(phrase));
    }
    goals.extend_from_slice(heap.goals(rule));
    let roots = Goals::from_slice(heap.roots(rule));
    if goals.is_empty() {
        found(heap, &roots, Solution { waiting: &[], cost: 0, is_only: true });
        return true;
    }
    let mut solutions: Vec<Graph> = Vec::new();
    let _ = grammar.program.settle(heap, goals, &mut |heap, solution| {
        if solution.is_only {
            found(heap, &roots, solution);
        } else if let Some(graph) = heap.freeze(&roots, solution.waiting).filter(|graph| !solutions.contains(graph)) {
            solutions.push(graph.clone());
            found(heap, &roots, solution);
        }
        Flow::Continue(())
    });
    true
}
