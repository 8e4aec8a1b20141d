//! Writes the tracer's values in the grammar's notation, and finds the path to a node.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Cell, Id, Tracer};
use crate::notation::quote;
use crate::symbol::Sym;

/// The elements of a list that a sketch shows.
const SKETCHED_ITEMS: usize = 4;

impl Tracer<'_> {
    /// A value in a few words: structures inside it shrink to their category.
    pub(crate) fn sketch(&self, cell: Cell) -> String {
        Printer { tracer: self, tags: FxHashMap::default(), written: 0, detail: Some(3) }.cell(cell, 0)
    }

    /// Values in full, with tags for what they share.
    pub(crate) fn print(&self, roots: &[Id]) -> Vec<String> {
        let (mut seen, mut tags, mut pending) = (FxHashSet::default(), FxHashMap::default(), roots.to_vec());
        while let Some(id) = pending.pop() {
            let (id, cell) = (self.heap.find(id), self.heap.cell(id));
            if seen.insert(id) || matches!(cell, Cell::Term(..)) {
                pending.extend(self.heap.parts(cell).iter().map(|part| part.1));
            } else if !matches!(cell, Cell::Atom(_)) {
                tags.insert(id, 0);
            }
        }
        let mut printer = Printer { tracer: self, tags, written: 0, detail: None };
        roots.iter().map(|&root| printer.value(root, 0)).collect()
    }

    /// The category of a phrase, as a word for it.
    pub(crate) fn label(&self, phrase: Id) -> String {
        let category = self.heap.at(phrase, &self.program.category).map(|id| self.heap.cell(id));
        category.filter(|&cell| cell != Cell::Unknown).map_or_else(|| "phrase".to_owned(), |cell| self.sketch(cell))
    }

    /// The shortest path from one of the named nodes to a target, by way of the meaning only if there is no other.
    pub(crate) fn path(&self, roots: &[(String, Id)], target: Id) -> Option<String> {
        let target = self.heap.find(target);
        let (mut seen, mut later) = (FxHashSet::default(), VecDeque::new());
        let mut pending: VecDeque<(String, Id, usize)> =
            roots.iter().map(|(name, id)| (name.clone(), *id, 1)).collect();
        // `place` counts the elements of the list that a tail belongs to.
        while let Some((path, id, place)) = pending.pop_front().or_else(|| later.pop_front()) {
            let (id, cell) = (self.heap.find(id), self.heap.cell(id));
            if id == target {
                let tail = if place > 1 { format!(" after its {} element", ordinal(place - 1)) } else { String::new() };
                return Some(format!("<{path}>{tail}"));
            }
            if !seen.insert(id) {
                continue;
            }
            for (&(name, value), number) in self.heap.parts(cell).iter().zip(1..) {
                match cell {
                    Cell::Term(Sym::CONS, _) if number == 2 => pending.push_back((path.clone(), value, place + 1)),
                    Cell::Term(Sym::CONS, _) => pending.push_back((format!("{path} ({})", ordinal(place)), value, 1)),
                    Cell::Term(..) => pending.push_back((format!("{path} ({} of {name})", ordinal(number)), value, 1)),
                    _ if name == Sym::TYPE => pending.push_back((path.clone(), value, 1)),
                    _ => {
                        let queue =
                            if self.program.semantics.last() == Some(&name) { &mut later } else { &mut pending };
                        queue.push_back((format!("{path} {}", quote(name.as_str())), value, 1));
                    }
                }
            }
        }
        None
    }
}

pub(crate) fn ordinal(number: usize) -> String {
    let suffix = match (number % 10, number % 100) {
        (_, 11..=13) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    };
    format!("{number}{suffix}")
}

struct Printer<'t, 'g> {
    tracer: &'t Tracer<'g>,
    /// The shared nodes, with 0 until they have been written.
    tags: FxHashMap<Id, usize>,
    written: usize,
    /// The depth at which a sketch stops.
    detail: Option<usize>,
}

impl Printer<'_, '_> {
    fn value(&mut self, id: Id, depth: usize) -> String {
        let (id, cell) = (self.tracer.heap.find(id), self.tracer.heap.cell(id));
        if self.detail.is_some() && matches!(cell, Cell::Record(_)) {
            let category = self.tracer.heap.at(id, &self.tracer.program.category);
            return category
                .map_or_else(|| "[…]".to_owned(), |category| self.cell(self.tracer.heap.cell(category), depth + 1));
        }
        match self.tags.get_mut(&id) {
            None => self.cell(cell, depth),
            Some(tag @ 0) => {
                self.written += 1;
                *tag = self.written;
                let tag = format!("#{tag}");
                if cell == Cell::Unknown { tag } else { format!("{tag} {}", self.cell(cell, depth)) }
            }
            Some(tag) => format!("#{tag}"),
        }
    }

    fn cell(&mut self, cell: Cell, depth: usize) -> String {
        let heap = &self.tracer.heap;
        if let Some((negated, atoms)) = heap.atoms(cell) {
            let mut atoms: Vec<_> = atoms.iter().map(|atom| quote(atom.as_str())).collect();
            atoms.sort();
            return format!("{}{}", if negated { "~" } else { "" }, atoms.join("/"));
        }
        let parts = heap.parts(cell);
        match cell {
            _ if !parts.is_empty() && self.detail.is_some_and(|detail| depth >= detail) => "…".to_owned(),
            Cell::Term(Sym::NIL | Sym::CONS, _) => self.list(cell, depth),
            Cell::Term(name, _) => {
                let arguments: Vec<String> = parts.iter().map(|part| self.value(part.1, depth + 1)).collect();
                format!("{}({})", quote(name.as_str()), arguments.join(", "))
            }
            Cell::Record(_) => {
                let (kind, mut features): (Vec<_>, Vec<_>) = parts.iter().partition(|part| part.0 == Sym::TYPE);
                let kind: String = kind.iter().map(|kind: &(Sym, Id)| self.value(kind.1, depth)).collect();
                features.sort_by_key(|feature| feature.0.as_str());
                let shown = if self.detail.is_some() { SKETCHED_ITEMS } else { usize::MAX };
                let mut feature =
                    |&(name, id): &(Sym, Id)| format!("{}: {}", quote(name.as_str()), self.value(id, depth + 1));
                let mut texts: Vec<String> = features.iter().take(shown).map(&mut feature).collect();
                texts.extend((features.len() > shown).then(|| "…".to_owned()));
                format!("{kind}[{}]", texts.join(", "))
            }
            _ => "_".to_owned(),
        }
    }

    fn list(&mut self, mut cell: Cell, depth: usize) -> String {
        let (heap, mut items) = (&self.tracer.heap, Vec::new());
        while let (Cell::Term(Sym::CONS, _), &[(_, first), (_, rest)]) = (cell, heap.parts(cell)) {
            if self.detail.is_some() && items.len() == SKETCHED_ITEMS {
                return format!("[{}, …]", items.join(", "));
            }
            items.push(self.value(first, depth + 1));
            cell = heap.cell(rest);
            if !matches!(cell, Cell::Term(Sym::NIL | Sym::CONS, _)) {
                return format!("[{} | {}]", items.join(", "), self.value(rest, depth + 1));
            }
        }
        format!("[{}]", items.join(", "))
    }
}
