//! Writes structures on one line, in the notation that reads them.

use std::collections::{HashMap, HashSet};
use std::fmt::{self, Write};

use super::cell::Ref;
use super::graph::Graph;
use super::view::{Shape, Structure, View};
use crate::notation::quote;
use crate::symbol::Sym;

/// Terms print in full wherever they occur, so a small graph can stand for an enormous text. It is cut after this many values.
const MAX_VALUES: usize = 1_000_000;

/// Numbers the nodes that are reached twice, in the order in which they are first printed.
pub(super) fn tags(roots: &[View<'_>]) -> HashMap<u32, usize> {
    let (mut order, mut visits) = (Vec::new(), HashMap::<u32, u32>::new());
    let mut stack: Vec<View<'_>> = roots.iter().rev().copied().collect();
    while let Some(view) = stack.pop() {
        let count = visits.entry(view.value.bits()).or_default();
        *count += 1;
        // A second walk through a term finds the nodes in it shared, and a third would find nothing new.
        match (view.id(), *count) {
            (Some(id), 1) => order.push(id),
            (None, 1 | 2) => {}
            _ => continue,
        }
        match view.shape() {
            Shape::List { items, tail } => stack.extend(items.into_iter().chain(tail).rev()),
            Shape::Term(_, arguments) => stack.extend(arguments.into_iter().rev()),
            Shape::Record { features, .. } => stack.extend(features.into_iter().rev().map(|feature| feature.1)),
            _ => {}
        }
    }
    order.into_iter().filter(|id| visits[id] > 1).zip(1..).collect()
}

/// Prints several values with one set of tags.
pub(crate) struct Printer {
    tags: HashMap<u32, usize>,
    printed: HashSet<u32>,
    values: usize,
}

impl Printer {
    pub fn new(roots: &[View<'_>]) -> Printer {
        Printer { tags: tags(roots), printed: HashSet::new(), values: 0 }
    }

    pub fn text(&mut self, view: View<'_>) -> String {
        let mut text = String::new();
        // Writing to a string cannot fail.
        let _ = self.write(&mut text, view);
        text
    }

    fn write(&mut self, out: &mut impl Write, view: View<'_>) -> fmt::Result {
        self.values += 1;
        if self.values > MAX_VALUES {
            return out.write_str("...");
        }
        let shape = view.shape();
        if let Some((id, tag)) = view.id().and_then(|id| Some((id, self.tags.get(&id)?))) {
            write!(out, "#{tag}")?;
            if !self.printed.insert(id) || matches!(shape, Shape::Unknown) {
                return Ok(());
            }
            out.write_char(' ')?;
        }
        match shape {
            Shape::Unknown => out.write_char('_'),
            Shape::Atom(atom) => out.write_str(&quote(atom)),
            Shape::Set { negated, atoms } => {
                let atoms: Vec<_> = atoms.into_iter().map(quote).collect();
                write!(out, "{}{}", if negated { "~" } else { "" }, atoms.join("/"))
            }
            Shape::List { items, tail } => {
                out.write_char('[')?;
                self.write_row(out, &items)?;
                if let Some(tail) = tail {
                    out.write_str(" | ")?;
                    self.write(out, tail)?;
                }
                out.write_char(']')
            }
            Shape::Term(name, arguments) => {
                write!(out, "{}(", quote(name))?;
                self.write_row(out, &arguments)?;
                out.write_char(')')
            }
            Shape::Record { kind, features } => {
                write!(out, "{}[", kind.map(quote).unwrap_or_default())?;
                for (place, (name, value)) in features.into_iter().enumerate() {
                    write!(out, "{}{}: ", if place > 0 { ", " } else { "" }, quote(name))?;
                    self.write(out, value)?;
                }
                out.write_char(']')
            }
        }
    }

    fn write_row(&mut self, out: &mut impl Write, views: &[View<'_>]) -> fmt::Result {
        views.iter().enumerate().try_for_each(|(place, &view)| {
            out.write_str(if place > 0 { ", " } else { "" })?;
            self.write(out, view)
        })
    }
}

impl Graph {
    /// A goal of the generator, with atoms in place of the input's parts.
    pub fn describe_goal(&self) -> String {
        let atom = |cell: Ref| Ref::atom(Sym::new(if cell == Ref::ABSENT { "absent" } else { "given" }));
        let graph = Graph(self.0.iter().map(|&cell| if cell.is_given() { atom(cell) } else { cell }).collect());
        View::new(&graph, graph.root()).to_string()
    }
}

impl fmt::Display for View<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer::new(&[*self]).write(out, *self)
    }
}

impl fmt::Debug for View<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl fmt::Display for Structure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.view(), out)
    }
}

impl fmt::Debug for Structure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
