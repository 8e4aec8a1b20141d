//! Builds the outputs of a plan one by one, cheapest first.
//!
//! A derivation is the row of ways that it takes, in the order in which it meets its choices. Each one, built or
//! failed, has as successors those that differ in one choice at or after its own last change (Lawler's method).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::meaning::{PartKind, final_mark};
use super::plan::{Action, Entry, Link, Plan};
use super::rules::Rules;
use crate::source::Span;
use crate::structure::{Graph, Heap, Node, Ref, Structure};
use crate::symbol::Sym;

pub(super) struct Outputs {
    plan: Plan,
    /// By cost, then by how far each strays from the first ways, and its row up to its last change.
    waiting: BinaryHeap<Reverse<(u32, usize, Vec<usize>)>>,
}

pub(super) struct Output {
    pub meaning: Structure,
    pub rules: Vec<Span>,
}

impl Outputs {
    pub fn new(plan: Plan) -> Outputs {
        let cost = plan.tasks[plan.root.task as usize][0].cost;
        Outputs { plan, waiting: BinaryHeap::from([Reverse((cost, 0, Vec::new()))]) }
    }

    /// The cost of the next derivation, if there is one.
    pub fn next_cost(&self) -> Option<u32> {
        self.waiting.peek().map(|next| next.0.0)
    }

    /// Takes the next derivation. If its rules contradict one another it has no output, and this gives the last of them.
    pub fn advance(&mut self, rules: &Rules, heap: &mut Heap) -> Result<Output, Option<Span>> {
        let Reverse((cost, strayed, row)) = self.waiting.pop().ok_or(None)?;
        heap.clear();
        let (entered, bags, met, applied) = Default::default();
        let mut builder = Builder { rules, plan: &self.plan, heap, row: &row, entered, bags, met, applied };
        let meaning = builder.whole();
        let Builder { met, applied, .. } = builder;
        for (place, &task) in met.iter().enumerate().skip(row.len().saturating_sub(1)) {
            let (ways, taken) = (&self.plan.tasks[task as usize], row.get(place).copied().unwrap_or(0));
            if let Some(next) = ways.get(taken + 1) {
                let mut row = row.clone();
                row.resize(place + 1, 0);
                row[place] += 1;
                self.waiting.push(Reverse((cost.saturating_add(next.cost - ways[taken].cost), strayed + 1, row)));
            }
        }
        match meaning {
            Some(meaning) => Ok(Output { meaning, rules: applied }),
            None => Err(applied.last().copied()),
        }
    }
}

struct Builder<'a> {
    rules: &'a Rules,
    plan: &'a Plan,
    heap: &'a mut Heap,
    row: &'a [usize],
    /// The output of each node of the meaning.
    entered: FxHashMap<Ref, Ref>,
    /// A node, one of its unordered attributes, and a list of elements for it. Several rules may add to one bag.
    bags: Vec<(Ref, Sym, Ref)>,
    /// The tasks that had a choice.
    met: Vec<u32>,
    applied: Vec<Span>,
}

impl Builder<'_> {
    fn whole(&mut self) -> Option<Structure> {
        let root = self.fresh(self.plan.root)?;
        let mut bags: Vec<(Ref, Sym, Vec<Ref>)> = Vec::new();
        for &(node, name, list) in &self.bags {
            let (node, elements) = (self.heap.resolve(node), self.heap.spine(list).0);
            match bags.iter_mut().find(|bag| (bag.0, bag.1) == (node, name)) {
                Some(bag) => bag.2.extend(elements),
                None => bags.push((node, name, elements.into_vec())),
            }
        }
        for (node, name, elements) in bags {
            let list = self.heap.list(&elements, Ref::NIL);
            self.set(node, name, list)?;
        }
        self.heap.freeze(&[root], &[]).cloned().map(Structure::new)
    }

    fn unify(&mut self, a: Ref, b: Ref) -> Option<()> {
        self.heap.unify(a, b).then_some(())
    }

    fn set(&mut self, node: Ref, name: Sym, value: Ref) -> Option<()> {
        let place = self.heap.feature(node, name)?;
        self.unify(place, value)
    }

    fn fresh(&mut self, entry: Entry) -> Option<Ref> {
        let output = self.heap.unknown();
        self.enter(entry, output).map(|()| output)
    }

    fn all(&mut self, entries: &[Entry]) -> Option<Vec<Ref>> {
        entries.iter().map(|&entry| self.fresh(entry)).collect()
    }

    fn enter(&mut self, entry: Entry, output: Ref) -> Option<()> {
        // Sets are values: each place may narrow its own.
        if entry.value.is_pointer() && !matches!(self.plan.meaning.graph.node(entry.value), Node::Set { .. }) {
            if let Some(&earlier) = self.entered.get(&entry.value) {
                return self.unify(earlier, output);
            }
            self.entered.insert(entry.value, output);
        }
        self.run(entry.task, output)
    }

    fn run(&mut self, task: u32, output: Ref) -> Option<()> {
        let (ways, mut taken) = (&self.plan.tasks[task as usize], 0);
        if ways.len() > 1 {
            taken = self.row.get(self.met.len()).copied().unwrap_or(0);
            self.met.push(task);
        }
        match &ways.get(taken)?.action {
            Action::Apply { rule, links } => self.apply(*rule, links, output),
            Action::Pass { parts, rest } => {
                for &(part, entry) in parts {
                    let value = entry.map_or(Some(Ref::NIL), |entry| self.fresh(entry))?;
                    match part.kind {
                        PartKind::Value => self.set(output, part.attribute, value)?,
                        PartKind::Bag => self.bags.push((output, part.attribute, Ref::NIL)),
                        PartKind::Element => self.bags.push((output, part.attribute, self.heap.cons(value, Ref::NIL))),
                    }
                }
                rest.map_or(Some(()), |rest| self.run(rest, output))
            }
            Action::Term { name, arguments } => {
                let name = match name.map(|name| self.fresh(name)) {
                    Some(atom) => Ref::name(Some(self.heap.resolve(atom?)).filter(|atom| atom.is_atom())?.sym()),
                    None => Ref::CONS,
                };
                let arguments = self.all(arguments)?;
                let term = self.heap.term(name, &arguments);
                self.unify(term, output)
            }
            Action::Copy(value) => {
                let copy = self.copy(&self.plan.meaning.graph, *value, &mut FxHashMap::default())?;
                self.unify(copy, output)
            }
        }
    }

    fn apply(&mut self, rule: u32, links: &[(Ref, Link)], output: Ref) -> Option<()> {
        let rule = &self.rules.all[rule as usize];
        self.applied.push(rule.span);
        let (graph, mut copies) = (&rule.output.graph, FxHashMap::default());
        let root = self.copy(graph, rule.output.root(), &mut copies)?;
        self.unify(root, output)?;
        if rule.is_direct {
            copies.iter().try_for_each(|(&node, &copy)| self.mark_final(graph, node, copy))?;
        }
        // What the rule changes in a node comes before another path to that node can pass it through unchanged.
        let is_changed =
            |link: &&(Ref, Link)| matches!(graph.node(link.0), Node::Record(_)) && link.0 != rule.output.root();
        for (node, link) in links.iter().filter(is_changed).chain(links.iter().filter(|link| !is_changed(link))) {
            let place = self.copy(graph, *node, &mut copies)?;
            match link {
                Link::Enter(entry) => self.enter(*entry, place)?,
                Link::Continue(task) => self.run(*task, place)?,
                Link::List(entries) => {
                    let elements = self.all(entries)?;
                    let list = self.heap.list(&elements, Ref::NIL);
                    self.unify(list, place)?;
                }
            }
        }
        Some(())
    }

    /// Keeps the second step off the atoms that a direct rule puts in a node.
    fn mark_final(&mut self, graph: &Graph, node: Ref, copy: Ref) -> Option<()> {
        let Node::Record(pairs) = graph.node(node) else { return Some(()) };
        for &[name, value] in pairs.iter().filter(|pair| pair[0] != Ref::TYPE && pair[1] != Ref::NIL) {
            if matches!(graph.node(value), Node::Atom(_) | Node::Set { .. }) {
                let marks = self.heap.feature(copy, final_mark())?;
                self.set(marks, name.sym(), Ref::atom(Sym::new("+")))?;
            }
        }
        Some(())
    }

    /// Copies a value into the heap, and sets its bags aside.
    fn copy(&mut self, graph: &Graph, value: Ref, copies: &mut FxHashMap<Ref, Ref>) -> Option<Ref> {
        if let Some(&copy) = copies.get(&value) {
            return Some(copy);
        }
        let copy = match graph.node(value) {
            Node::Atom(_) => return Some(value),
            Node::Set { negated, atoms } => self.heap.set(negated, atoms)?,
            Node::Term(name, arguments) => {
                let arguments = arguments.iter().map(|&inner| self.copy(graph, inner, copies));
                let arguments: Vec<Ref> = arguments.collect::<Option<_>>()?;
                self.heap.term(name, &arguments)
            }
            Node::Record(pairs) => {
                let node = self.heap.unknown();
                for &[name, inner] in pairs.iter().filter(|pair| pair[0] != Ref::TYPE) {
                    let inner = self.copy(graph, inner, copies)?;
                    if self.rules.unordered[1].contains(&name.sym()) {
                        self.bags.push((node, name.sym(), inner));
                    } else {
                        self.set(node, name.sym(), inner)?;
                    }
                }
                node
            }
            _ => self.heap.unknown(),
        };
        copies.insert(value, copy);
        Some(copy)
    }
}
