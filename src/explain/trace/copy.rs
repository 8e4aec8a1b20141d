//! Lifts a result out of the heap before it is undone, and tells equal results apart from different ones.

use std::hash::{DefaultHasher, Hash, Hasher};

use rustc_hash::FxHashMap;

use super::heap::Links;
use super::solve::Task;
use super::{Cell, Goal, Id, Node, Tracer};
use crate::symbol::Sym;

/// Nodes on the heap, with the goals that wait on them: a phrase, or a rule's mother and then its daughters.
#[derive(Clone)]
pub(crate) struct Item<'g> {
    pub(crate) nodes: Vec<Id>,
    pub(crate) goals: Vec<Goal<'g>>,
    pub(crate) cost: u32,
}

/// An item off the heap, with nodes of its own.
pub(crate) struct Frozen<'g> {
    item: Item<'g>,
    nodes: Vec<Node>,
    links: Vec<(Sym, Id)>,
}

impl<'g> Item<'g> {
    fn ids(&mut self) -> impl Iterator<Item = &mut Id> {
        self.nodes.iter_mut().chain(self.goals.iter_mut().flat_map(|goal| &mut goal.arguments))
    }
}

fn links_of(cell: &mut Cell) -> Option<&mut Links> {
    match cell {
        Cell::Set(_, links) | Cell::Term(_, links) | Cell::Record(links) => Some(links),
        _ => None,
    }
}

impl<'g> Tracer<'g> {
    pub(crate) fn freeze(&mut self, nodes: &[Id], goals: &[Goal<'g>]) -> Frozen<'g> {
        let heap = &self.heap;
        let mut numbers = FxHashMap::with_capacity_and_hasher(128, Default::default());
        let mut number = |id: Id, nodes: &mut Vec<Node>| {
            *numbers.entry(heap.find(id)).or_insert_with(|| {
                nodes.push(heap.node(id));
                Id(nodes.len() as u32 - 1)
            })
        };
        let mut item = Item { nodes: nodes.to_vec(), goals: goals.to_vec(), cost: heap.cost };
        let (mut nodes, mut links, mut done) = (Vec::new(), Vec::new(), 0);
        item.ids().for_each(|id| *id = number(*id, &mut nodes));
        while let Some(&Node { mut cell, .. }) = nodes.get(done) {
            let is_set = matches!(cell, Cell::Set(..));
            if let Some(range) = links_of(&mut cell) {
                let start = links.len() as u32;
                for &(name, id) in heap.links(*range) {
                    links.push((name, if is_set { id } else { number(id, &mut nodes) }));
                }
                range.start = start;
            }
            nodes[done].cell = cell;
            done += 1;
        }
        self.heap.steps += 2 * nodes.len() as u64;
        Frozen { item, nodes, links }
    }

    /// Puts a fresh copy on the heap.
    pub(crate) fn thaw(&mut self, frozen: &Frozen<'g>) -> Item<'g> {
        let (nodes, links) = (self.heap.nodes.len() as u32, self.heap.links.len() as u32);
        self.heap.links.extend(frozen.links.iter().map(|&(name, id)| (name, Id(id.0.wrapping_add(nodes)))));
        self.heap.nodes.extend(frozen.nodes.iter().copied().map(|mut node| {
            links_of(&mut node.cell).into_iter().for_each(|range| range.start += links);
            node
        }));
        let mut item = frozen.item.clone();
        item.ids().for_each(|id| id.0 += nodes);
        item
    }

    /// A hash that equal items share. What lies under the `hidden` attribute makes no difference to it.
    pub(crate) fn fingerprint(&mut self, nodes: &[Id], goals: &[Goal<'g>], hidden: Option<Sym>) -> u64 {
        let mut walk = Walk { tracer: self, hidden, numbers: FxHashMap::default(), words: Vec::with_capacity(256) };
        nodes.iter().for_each(|&id| walk.visit(id));
        // A set of goals, not a list: a rule that only adds the same goal again must give nothing new.
        let mut waiting: Vec<_> = goals.iter().map(|goal| walk.goal(goal)).collect();
        waiting.sort_unstable();
        waiting.dedup();
        let mut hasher = DefaultHasher::new();
        (&walk.words, waiting).hash(&mut hasher);
        self.heap.steps += walk.words.len() as u64;
        hasher.finish()
    }
}

struct Walk<'t, 'g> {
    tracer: &'t Tracer<'g>,
    hidden: Option<Sym>,
    numbers: FxHashMap<Id, u32>,
    words: Vec<u32>,
}

impl Walk<'_, '_> {
    fn visit(&mut self, id: Id) {
        let heap = &self.tracer.heap;
        let (id, cell) = (heap.find(id), heap.cell(id));
        match cell {
            Cell::Atom(atom) => return self.words.extend([0, atom.0]),
            Cell::Term(Sym::NIL, _) => return self.words.push(1),
            _ => {}
        }
        if let Some(&number) = self.numbers.get(&id) {
            return self.words.extend([2, number]);
        }
        self.numbers.insert(id, self.numbers.len() as u32);
        match cell {
            Cell::Set(negated, links) => {
                self.words.extend([3, u32::from(negated), links.len]);
                self.words.extend(heap.links(links).iter().map(|link| link.0.0));
            }
            Cell::Term(_, links) | Cell::Record(links) => {
                self.words.extend([if let Cell::Term(..) = cell { 4 } else { 5 }, links.len]);
                for &(name, value) in heap.links(links) {
                    self.words.push(name.0);
                    if Some(name) != self.hidden {
                        self.visit(value);
                    }
                }
            }
            _ => self.words.push(6),
        }
    }

    /// A goal's place in the source, and which of its arguments are in sight.
    fn goal(&self, goal: &Goal<'_>) -> (Option<crate::source::Span>, Vec<u32>) {
        let mut walk = Walk { numbers: self.numbers.clone(), words: Vec::new(), ..*self };
        for &argument in &goal.arguments {
            let value = match goal.task {
                Task::Check { .. } => self.tracer.operand(argument),
                _ => Some(self.tracer.heap.find(argument)),
            };
            match value {
                Some(value) if self.hidden.is_none() || self.numbers.contains_key(&value) => walk.visit(value),
                _ => walk.words.push(7),
            }
        }
        (self.tracer.causes.span(goal.cause), walk.words)
    }
}
