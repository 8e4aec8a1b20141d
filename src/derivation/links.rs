//! The features of a derivation by hand.
//!
//! The top and bottom of a site stay apart, joined only by a link, so an adjunction just drops the link. After each
//! step a copy is made with all links closed, which is what the derivation says if nothing more adjoins.

use std::fmt;
use std::ops::ControlFlow;

use crate::grammar::Compiled;
use crate::relation::Goals;
use crate::structure::{Graph, Heap, Node, Ref, Structure, lookup};

/// Two values that do not unify.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clash {
    /// The number of the node.
    pub node: usize,
    /// The attributes that lead to the values.
    pub path: Vec<String>,
    /// The node's own value and the new one; or its value from above and from below.
    pub values: [Structure; 2],
}

impl fmt::Display for Clash {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let path: String = self.path.iter().map(|step| format!(" {step}")).collect();
        write!(out, "`{}` clashes with `{}` at <{}{path}>", self.values[0], self.values[1], self.node)
    }
}

/// Two roots that are to be one, and the number of the node that they belong to.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub node: usize,
    pub roots: [usize; 2],
}

/// Graphs that are loaded into a heap as one.
pub(super) struct Loaded<'a> {
    grammar: &'a Compiled,
    heap: &'a mut Heap,
    roots: Vec<Ref>,
    goals: Goals,
}

impl<'a> Loaded<'a> {
    pub fn new<'g>(
        grammar: &'a Compiled,
        heap: &'a mut Heap,
        graphs: impl IntoIterator<Item = &'g Graph>,
    ) -> Loaded<'a> {
        heap.clear();
        let (mut roots, mut goals) = (Vec::new(), Goals::new());
        for graph in graphs {
            let loaded = heap.load(graph);
            roots.extend_from_slice(heap.roots(loaded));
            goals.extend_from_slice(heap.goals(loaded));
        }
        Loaded { grammar, heap, roots, goals }
    }

    /// The solutions with all these links closed. The heap is left as it was.
    pub fn close(&mut self, links: &[Link]) -> Vec<Graph> {
        let (mark, mut found) = (self.heap.mark(), Vec::new());
        if links.iter().all(|link| self.unify(link)) {
            let _ = self.grammar.program.settle(self.heap, self.goals.clone(), &mut |heap, solution| {
                found.extend(heap.freeze(&self.roots, solution.waiting).cloned());
                ControlFlow::Continue(())
            });
        }
        self.heap.undo(mark);
        found
    }

    fn unify(&mut self, link: &Link) -> bool {
        self.heap.unify(self.roots[link.roots[0]], self.roots[link.roots[1]])
    }

    /// Closes each link that can be, in order. Gives the solutions, and a clash for each of the other links.
    pub fn close_each(&mut self, links: &[Link]) -> (Vec<Graph>, Vec<Clash>) {
        let all = self.close(links);
        if !all.is_empty() {
            return (all, Vec::new());
        }
        let mut clashes = Vec::new();
        for link in links {
            if self.close(&[*link]).is_empty() {
                clashes.extend(self.clash(link));
            } else {
                self.unify(link);
            }
        }
        (self.close(&[]), clashes)
    }

    /// The innermost values that keep a link from closing. Where only a waiting constraint does, its two ends.
    fn clash(&mut self, link: &Link) -> Option<Clash> {
        let (start, heap) = (self.heap.mark(), &mut *self.heap);
        let (mut values, mut path) = (link.roots.map(|root| self.roots[root]), Vec::new());
        while let (Node::Record(ours), Node::Record(theirs)) = (heap.node(values[0]), heap.node(values[1])) {
            let pair = |&[name, value]: &[Ref; 2]| Some((name.sym().as_str(), [value, lookup(theirs, name)?]));
            let mut common: Vec<(&str, [Ref; 2])> =
                ours.iter().filter(|pair| pair[0] != Ref::TYPE).filter_map(pair).collect();
            common.sort_unstable_by_key(|pair| pair.0);
            let failing = common.into_iter().find(|&(_, [ours, theirs])| {
                let mark = heap.mark();
                let fails = !(heap.unify(ours, theirs) && heap.is_acyclic());
                if fails {
                    heap.undo(mark);
                }
                fails
            });
            let Some((attribute, inner)) = failing else { break };
            path.push(attribute.to_owned());
            values = inner;
        }
        let [ours, theirs] = values.map(|value| heap.freeze(&[value], &[]).cloned().map(Structure::new));
        heap.undo(start);
        Some(Clash { node: link.node, path, values: [ours?, theirs?] })
    }
}
