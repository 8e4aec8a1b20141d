//! What the root of a sentence must meet: the start condition, the goals that still wait, and LFG's conditions.

use rustc_hash::FxHashSet;

use super::entries::{Expansion, expansions};
use super::{Compiled, Key};
use crate::notation::ast::Kind;
use crate::relation::{Builder, Flow, Goals};
use crate::source::nearest;
use crate::structure::{Graph, Heap, Node, Ref, lookup};
use crate::symbol::Sym;

impl Compiled {
    /// The solutions of the named start condition, or of the grammar's own.
    pub fn starts(&self, name: Option<&str>) -> Result<Vec<Expansion>, String> {
        let start = name.map(Sym::new).or(self.settings.start);
        let (mut heap, mut found) = (Heap::default(), Vec::new());
        let mut conditions =
            self.document.starts.iter().filter(|condition| Some(condition.name.sym) == start).peekable();
        if conditions.peek().is_none() {
            let root = match start {
                Some(category) if name.is_some() && !self.may_have_category(category) => {
                    return Err(self.unknown_start(category));
                }
                Some(category) => self.keys.bare(&mut heap, category),
                None => self.first_category(&mut heap),
            };
            found.extend(heap.freeze(&[root], &[]).map(|graph| Expansion { graph: graph.clone(), cost: 0 }));
        }
        for condition in conditions {
            heap.clear();
            let mut builder = Builder::new(&self.program, &mut heap);
            if builder.constraints(&condition.constraints).is_some() {
                let root = builder.star;
                expansions(&self.program, builder, &[root], &mut found);
            }
        }
        Ok(found)
    }

    fn first_category(&self, heap: &mut Heap) -> Ref {
        let root = heap.unknown();
        if let Some(variant) = self.rules.first_mother() {
            let mother = heap.load(self.rules.graph(variant, &self.keys));
            let path = &self.settings.category;
            if let (Some(theirs), Some(ours)) = (heap.at(heap.root(mother), path), heap.path(root, path)) {
                heap.unify(ours, theirs);
            }
        }
        root
    }

    fn may_have_category(&self, category: Sym) -> bool {
        self.keys.of_category(Some(Node::Atom(category))) != Key::OTHER
            || self.rules.variants.iter().any(|variant| variant.mother == Key::OPEN)
            || self.lexicon.entries().iter().any(|entry| match &entry.category.kind {
                Kind::Atom(atom) => *atom == category,
                Kind::Term(..) => false,
                _ => true,
            })
    }

    fn unknown_start(&self, name: Sym) -> String {
        let conditions = self.document.starts.iter().map(|condition| condition.name.sym);
        let names = conditions.chain(self.keys.categories().skip(1).map(|key| self.keys.name(key)));
        let help = nearest(name.as_str(), names.map(Sym::as_str)).map(|other| format!("; did you mean `{other}`?"));
        format!("`{name}` is neither a # Start section nor a category of this grammar{}", help.unwrap_or_default())
    }

    /// The distinct ways in which a phrase is a sentence. Clears the heap.
    pub fn sentences(&self, heap: &mut Heap, starts: &[Expansion], phrase: &Graph) -> Vec<Expansion> {
        let mut found: Vec<Expansion> = Vec::new();
        for start in starts {
            heap.clear();
            let (condition, loaded) = (heap.load(&start.graph), heap.load(phrase));
            let root = heap.root(loaded);
            if !heap.unify(root, heap.root(condition)) {
                continue;
            }
            let goals: Goals = heap.goals(loaded).iter().chain(heap.goals(condition)).copied().collect();
            let _ = self.program.finish(heap, goals, &mut |heap, solution| {
                let cost = start.cost.saturating_add(solution.cost);
                let graph = heap.freeze(&[root], solution.waiting).filter(|graph| self.is_well_formed(graph));
                match graph.map(|graph| (found.iter_mut().find(|other| other.graph == *graph), graph)) {
                    Some((Some(same), _)) => same.cost = same.cost.min(cost),
                    Some((None, graph)) => found.push(Expansion { graph: graph.clone(), cost }),
                    None => {}
                }
                Flow::Continue(())
            });
        }
        found
    }

    /// What is at the `Semantics` path of a root. Where it has nothing, that is an unknown. Clears the heap.
    pub fn meaning_of(&self, heap: &mut Heap, root: &Graph) -> Option<Graph> {
        heap.clear();
        let loaded = heap.load(root);
        let meaning = heap.at(heap.root(loaded), &self.settings.semantics).unwrap_or_else(|| heap.unknown());
        heap.freeze(&[meaning], &[]).cloned()
    }

    fn is_well_formed(&self, graph: &Graph) -> bool {
        self.settings.governable.is_empty() || self.ill_formed(graph).is_none()
    }

    /// A function that breaks completeness (`true`: it is missing) or coherence, with the structure that it is in.
    pub fn ill_formed(&self, graph: &Graph) -> Option<(Ref, Sym, bool)> {
        let known = |value: &Ref| !matches!(graph.node(*value), Node::Unknown);
        let (mut open, mut seen) = (vec![graph.root()], FxHashSet::default());
        while let Some(node) = open.pop() {
            open.extend(graph.node(node).children().map(|child| child.1).filter(|&child| seen.insert(child)));
            let Node::Record(pairs) = graph.node(node) else { continue };
            // Each governed function, and whether it is thematic.
            let mut governed: Vec<(Ref, bool)> = Vec::new();
            if let Some(Node::Term(_, arguments)) = lookup(pairs, Ref::name(Sym::PRED)).map(|pred| graph.node(pred)) {
                for &(mut argument) in arguments {
                    governed.push((argument, true));
                    while let Node::Term(Ref::CONS, &[head, tail]) = graph.node(argument) {
                        governed.push((head, false));
                        argument = tail;
                    }
                }
            }
            for &function in &self.settings.governable {
                let value = lookup(pairs, Ref::name(function)).filter(known);
                let has_pred = |value: Ref| graph.at(value, &[Sym::PRED]).filter(known).is_some();
                match (governed.iter().find(|pair| pair.0 == Ref::atom(function)), value) {
                    (None, None) => {}
                    (Some(&(_, thematic)), Some(value)) if !thematic || has_pred(value) => {}
                    (governed, _) => return Some((node, function, governed.is_some())),
                }
            }
        }
        None
    }
}
