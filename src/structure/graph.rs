//! Structures at rest, and a table that gives equal ones one number.

use std::borrow::Cow;
use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::cell::{Node, Ref, Step};
use crate::symbol::Sym;

/// Some roots and the constraints that wait on them, in canonical form: equal structures have equal cells.
///
/// The cells are the nodes, children first, then the roots, the goals, and the numbers of each.
#[derive(Clone, Default, PartialEq, Eq, Debug)]
pub(crate) struct Graph(pub(super) Vec<Ref>);

impl std::hash::Hash for Graph {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        let (pairs, rest) = self.0.as_chunks::<2>();
        pairs.iter().for_each(|[low, high]| state.write_u64(u64::from(low.0) | u64::from(high.0) << 32));
        rest.iter().for_each(|cell| state.write_u32(cell.0));
    }
}

impl Graph {
    /// Where the roots start, where the goals start, and where they end.
    #[inline]
    pub(super) fn bounds(&self) -> (usize, usize, usize) {
        let [.., roots, goals] = self.0[..] else { return (0, 0, 0) };
        let end = self.0.len() - 2;
        let middle = end - goals.number() as usize;
        (middle - roots.number() as usize, middle, end)
    }

    pub fn roots(&self) -> &[Ref] {
        let (start, middle, _) = self.bounds();
        &self.0[start..middle]
    }

    pub fn root(&self) -> Ref {
        self.0[self.bounds().0]
    }

    pub fn goals(&self) -> &[Ref] {
        let (_, middle, end) = self.bounds();
        &self.0[middle..end]
    }

    pub fn size(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn node(&self, value: Ref) -> Node<'_> {
        if value.is_pointer() {
            Node::read(&self.0, value.index())
        } else if value.is_atom() {
            Node::Atom(value.sym())
        } else {
            Node::Given
        }
    }

    pub fn at(&self, from: Ref, path: &[Sym]) -> Option<Ref> {
        path.iter().try_fold(from, |value, &name| self.node(value).child(Step::Attribute(name)))
    }

    /// Every node with its cells, children before their parents.
    pub fn nodes(&self) -> impl Iterator<Item = (Ref, &[Ref])> {
        let (end, mut next) = (self.bounds().0, 0);
        std::iter::from_fn(move || {
            let index = Some(next).filter(|&index| index < end)?;
            next += 1 + self.0[index].length();
            Some((Ref::pointer(index), &self.0[index + 1..next]))
        })
    }

    /// Whether no node is shared. Unifying such a graph with one that it has no node in common with makes no cycle.
    pub fn is_tree(&self) -> bool {
        self.0.iter().map(|cell| u32::from(cell.is_pointer())).sum::<u32>() as usize == self.nodes().count()
    }

    /// The parts of the generator's input that it points to.
    pub fn given(&self) -> impl Iterator<Item = Ref> {
        self.0.iter().copied().filter(|&cell| cell.is_given() && cell != Ref::ABSENT)
    }

    pub fn atoms(&self) -> impl Iterator<Item = Sym> {
        self.0.iter().filter(|cell| cell.is_atom()).map(|cell| cell.sym())
    }

    /// How many cells point to each node, by its index.
    pub fn references(&self) -> Vec<u32> {
        let mut counts = vec![0; self.0.len()];
        self.0.iter().filter(|cell| cell.is_pointer()).for_each(|cell| counts[cell.index()] += 1);
        counts
    }

    /// The length of the longest path, and the number of terms.
    pub fn extent(&self) -> (u32, u32) {
        let mut depths = smallvec::SmallVec::<[u32; 256]>::from_elem(0, self.0.len());
        let (mut deepest, mut terms) = (0, 0);
        for (node, cells) in self.nodes() {
            let below = cells.iter().filter(|cell| cell.is_pointer()).map(|cell| depths[cell.index()]).max();
            let depth = below.unwrap_or(0) + u32::from(cells.first().is_some_and(|cell| cell.is_raw()));
            depths[node.index()] = depth;
            deepest = deepest.max(depth);
            terms += u32::from(matches!(self.node(node), Node::Term(..)));
        }
        (deepest, terms)
    }

    /// Whether the two differ in atoms alone.
    pub fn has_shape_of(&self, other: &Graph) -> bool {
        self.0.len() == other.0.len() && self.0.iter().zip(&other.0).all(|(a, b)| a == b || a.is_atom() && b.is_atom())
    }
}

/// Distinct graphs, numbered from 0.
#[derive(Default)]
pub(crate) struct Graphs {
    graphs: Vec<Graph>,
    table: HashTable<(u64, u32)>,
    cells: usize,
}

impl Graphs {
    /// The graph's number, and whether it is new.
    pub fn intern(&mut self, graph: &Graph) -> (u32, bool) {
        self.insert(Cow::Borrowed(graph))
    }

    pub fn adopt(&mut self, graph: Graph) -> u32 {
        self.insert(Cow::Owned(graph)).0
    }

    fn insert(&mut self, graph: Cow<'_, Graph>) -> (u32, bool) {
        let hash = FxBuildHasher.hash_one(&*graph);
        let same = |&(other, number): &(u64, u32)| other == hash && self.graphs[number as usize] == *graph;
        if let Some(&(_, number)) = self.table.find(hash, same) {
            return (number, false);
        }
        let number = self.graphs.len() as u32;
        self.table.insert_unique(hash, (hash, number), |entry| entry.0);
        self.cells += graph.size();
        self.graphs.push(graph.into_owned());
        (number, true)
    }

    pub fn cells(&self) -> usize {
        self.cells
    }
}

impl std::ops::Index<u32> for Graphs {
    type Output = Graph;

    fn index(&self, number: u32) -> &Graph {
        &self.graphs[number as usize]
    }
}
