//! What is asked of a finished structure: `=c` and `exists`, that nothing contains itself, and LFG's two conditions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Cell, Fault, Id, Node, Tracer};
use crate::symbol::Sym;

impl Tracer<'_> {
    /// The value at the end of a check's path, if there is one.
    pub(super) fn operand(&self, operand: Id) -> Option<Id> {
        let (root, steps) = self.heap.parts(self.heap.cell(operand)).split_first()?;
        let value = steps.iter().try_fold(root.1, |node, step| self.heap.get(node, self.atom(step.1)?))?;
        Some(self.heap.find(value))
    }

    /// Whether one operand exists, or the first of two is already the second.
    pub(super) fn holds(&self, operands: &[Id]) -> bool {
        let Some(subject) = self.operand(operands[0]) else { return false };
        let cell = self.heap.cell(subject);
        let Some(&other) = operands.get(1) else { return cell != Cell::Unknown };
        let Some(other) = self.operand(other) else { return false };
        match (cell, self.heap.cell(other)) {
            (Cell::Term(Sym::NIL, _), Cell::Term(Sym::NIL, _)) => true,
            (Cell::Atom(_) | Cell::Set(..), wanted) => self.heap.common(cell, wanted) == self.heap.atoms(cell),
            _ => subject == other,
        }
    }

    /// Cuts each cycle below these nodes, as a fault.
    pub(super) fn is_acyclic(&mut self, roots: &[Id]) -> bool {
        loop {
            let mut finished = FxHashMap::default();
            let cycle = roots.iter().find_map(|&root| self.cycle(root, &mut finished));
            self.heap.steps += finished.len() as u64;
            let Some(at) = cycle else { return true };
            let node = self.heap.node(at);
            self.heap.replace(at, Node { cell: Cell::Unknown, ..node });
            if !self.heap.bear(Fault::Cycle { at, node }) {
                return false;
            }
        }
    }

    fn cycle(&self, id: Id, finished: &mut FxHashMap<Id, bool>) -> Option<Id> {
        let id = self.heap.find(id);
        let parts = self.heap.parts(self.heap.cell(id));
        if parts.is_empty() {
            return None;
        }
        if let Some(&done) = finished.get(&id) {
            return (!done).then_some(id);
        }
        finished.insert(id, false);
        let cycle = parts.iter().find_map(|part| self.cycle(part.1, finished));
        finished.insert(id, true);
        cycle
    }

    /// Whether every structure under a root is complete and coherent.
    pub(super) fn is_governed(&mut self, root: Id) -> bool {
        let (mut seen, mut pending) = (FxHashSet::default(), vec![root]);
        while !self.program.governable.is_empty()
            && let Some(id) = pending.pop()
        {
            let id = self.heap.find(id);
            if seen.insert(id) {
                pending.extend(self.heap.parts(self.heap.cell(id)).iter().map(|part| part.1));
                if self.government(id).is_some_and(|fault| !self.heap.bear(fault)) {
                    return false;
                }
            }
        }
        true
    }

    fn government(&self, at: Id) -> Option<Fault> {
        let known = |id: Id, name: Sym| self.heap.get(id, name).filter(|&value| self.heap.cell(value) != Cell::Unknown);
        let pred = known(at, Sym::PRED);
        // Each function, and whether it is thematic.
        let mut governed: Vec<(Sym, bool)> = Vec::new();
        let arguments = pred.map_or(&[][..], |pred| self.heap.parts(self.heap.cell(pred)));
        let mut pending: Vec<(Id, bool)> = arguments.iter().rev().map(|argument| (argument.1, true)).collect();
        while let Some((id, thematic)) = pending.pop() {
            match self.heap.cell(id) {
                Cell::Atom(function) => governed.push((function, thematic)),
                list @ Cell::Term(Sym::CONS, _) => pending.extend(self.heap.parts(list).iter().map(|p| (p.1, false))),
                _ => {}
            }
        }
        let is_missing = |&&(function, thematic): &&(Sym, bool)| {
            known(at, function).is_none_or(|value| thematic && known(value, Sym::PRED).is_none())
        };
        if let Some(&(function, _)) = governed.iter().find(is_missing) {
            return Some(Fault::Government { at, pred, function, missing: true });
        }
        let is_extra = |&&name: &&Sym| known(at, name).is_some() && governed.iter().all(|other| other.0 != name);
        let &function = self.program.governable.iter().find(is_extra)?;
        Some(Fault::Government { at, pred, function, missing: false })
    }
}
