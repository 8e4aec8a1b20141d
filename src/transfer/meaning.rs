//! A meaning as transfer sees it: each feature structure is a set of parts that rules use up one by one.

use rustc_hash::FxHashMap;

use crate::structure::{Graph, Node, Ref};
use crate::symbol::Sym;

/// Some of the parts of one node, a bit for each. Any other value is one part.
pub(super) type Parts = u128;

#[derive(Clone, Copy)]
pub(super) struct Part {
    pub attribute: Sym,
    pub value: Ref,
    pub kind: PartKind,
    /// A direct rule wrote it in the step before, so it is in the target language already.
    pub is_final: bool,
}

/// The attribute under which the first of two steps lists the attributes of a node that are final.
pub(super) fn final_mark() -> Sym {
    Sym::new("$final")
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PartKind {
    Value,
    /// That the node has this unordered list. Its elements are parts of their own.
    Bag,
    Element,
}

pub(super) struct Meaning {
    pub graph: Graph,
    parts: FxHashMap<Ref, Vec<Part>>,
    /// For each node, the feature structure above it that is nearest to the root.
    parents: FxHashMap<Ref, Ref>,
}

impl Meaning {
    /// `None` if a node has more parts than `Parts` can tell apart.
    pub fn new(graph: Graph, unordered: &[Sym]) -> Option<Meaning> {
        let (references, mut parts) = (graph.references(), FxHashMap::default());
        let mark = final_mark();
        for (node, _) in graph.nodes() {
            let Node::Record(pairs) = graph.node(node) else { continue };
            let mut own = Vec::new();
            for &[name, value] in pairs.iter().filter(|&&pair| !graph.is_silent(pair, &references)) {
                if name.sym() == mark {
                    continue;
                }
                let is_final = graph.at(node, &[mark, name.sym()]).is_some();
                let part = |value: Ref, kind: PartKind| Part { attribute: name.sym(), value, kind, is_final };
                match spine(&graph, value) {
                    (elements, Ref::NIL) if unordered.contains(&name.sym()) => {
                        own.push(part(value, PartKind::Bag));
                        own.extend(elements.into_iter().map(|element| part(element, PartKind::Element)));
                    }
                    _ => own.push(part(value, PartKind::Value)),
                }
            }
            // The order of symbols depends on what was read first, and results must not.
            own.sort_by_key(|part| part.attribute.as_str());
            (own.len() < Parts::BITS as usize).then_some(())?;
            parts.insert(node, own);
        }
        let mut meaning = Meaning { graph, parts, parents: FxHashMap::default() };
        meaning.find_parents();
        Some(meaning)
    }

    fn find_parents(&mut self) {
        let mut open = std::collections::VecDeque::from([(self.graph.root(), Ref::atom(Sym::NONE))]);
        while let Some((value, parent)) = open.pop_front() {
            if !value.is_pointer() || self.parents.contains_key(&value) {
                continue;
            }
            self.parents.insert(value, parent);
            match self.parts.get(&value) {
                Some(parts) => open.extend(parts.iter().map(|part| (part.value, value))),
                None => self.graph.node(value).children().for_each(|(_, child)| open.push_front((child, parent))),
            }
        }
    }

    pub fn is_record(&self, value: Ref) -> bool {
        self.parts.contains_key(&value)
    }

    /// The parts of a feature structure, each with its bit.
    pub fn parts(&self, node: Ref) -> impl Iterator<Item = (Parts, Part)> + '_ {
        self.parts.get(&node).into_iter().flatten().enumerate().map(|(place, &part)| (1 << place, part))
    }

    pub fn whole(&self, value: Ref) -> Parts {
        self.parts.get(&value).map_or(1, |parts| (1 << parts.len()) - 1)
    }

    /// The atom `none` for the root.
    pub fn parent(&self, value: Ref) -> Ref {
        self.parents.get(&value).copied().unwrap_or(Ref::atom(Sym::NONE))
    }
}

/// The elements of a list, and what follows them.
pub(super) fn spine(graph: &Graph, mut list: Ref) -> (Vec<Ref>, Ref) {
    let mut elements = Vec::new();
    while let Node::Term(Ref::CONS | Ref::SORTED, &[head, tail]) = graph.node(list) {
        elements.push(head);
        list = tail;
    }
    (elements, list)
}
