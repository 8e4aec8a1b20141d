//! Merges phrases that differ only in the order of an `Unordered` list, so that n conjuncts cost 2^n, not n!.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::grammar::Compiled;
use crate::structure::{Graph, Heap, Node, Ref};

/// The lists under unordered attributes. Their addresses also hold in a heap that has only this graph.
fn lists(grammar: &Compiled, graph: &Graph) -> Vec<Ref> {
    let records = graph
        .nodes()
        .filter_map(|(node, _)| if let Node::Record(pairs) = graph.node(node) { Some(pairs) } else { None });
    let values =
        records.flatten().filter(|pair| pair[1].is_pointer() && grammar.settings.unordered.contains(&pair[0].sym()));
    values
        .map(|pair| pair[1])
        .filter(|&value| matches!(graph.node(value), Node::Term(Ref::CONS | Ref::SORTED, _)))
        .collect()
}

fn rewritten(heap: &mut Heap, graph: Graph, lists: &[Ref], mut rewrite: impl FnMut(&mut Heap, Ref)) -> Graph {
    if lists.is_empty() {
        return graph;
    }
    heap.clear();
    heap.load(&graph);
    lists.iter().for_each(|&list| rewrite(heap, list));
    heap.freeze(graph.roots(), graph.goals()).cloned().unwrap_or(graph)
}

/// An answer of the first pass, with its lists as bags of the input.
pub(super) fn with_bags(grammar: &Compiled, heap: &mut Heap, graph: Graph) -> Graph {
    let lists = if heap.input.largest_bag() > 1 { lists(grammar, &graph) } else { Vec::new() };
    rewritten(heap, graph, &lists, Heap::turn_into_bag)
}

/// A phrase with its lists sorted. Their cells are marked, so a rule that depends on their order is noticed.
pub(super) fn sorted(grammar: &Compiled, heap: &mut Heap, graph: Graph) -> Graph {
    let (lists, mut hashes) = (lists(grammar, &graph), vec![0u64; graph.size()]);
    let hash =
        |hashes: &[u64], cell: Ref| if cell.is_pointer() { hashes[cell.index()] } else { u64::from(cell.bits()) };
    for (node, cells) in graph.nodes().filter(|_| !lists.is_empty()) {
        hashes[node.index()] = cells.iter().fold(1, |sum, &cell| FxBuildHasher.hash_one((sum, hash(&hashes, cell))));
    }
    rewritten(heap, graph, &lists, |heap, list| {
        let (mut items, tail) = heap.spine(list);
        if items.len() > 1 && heap.resolve(list) == list {
            items.sort_by_key(|&item| hash(&hashes, item));
            let sorted = items.iter().rev().fold(tail, |tail, &head| heap.term(Ref::SORTED, &[head, tail]));
            heap.forward(list, sorted);
        }
    })
}
