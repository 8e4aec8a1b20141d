//! Feature structures: unify, subsume, compare, print.
//!
//! A structure at rest is a [`Graph`], a flat array in canonical form. To work on graphs, load them into a [`Heap`],
//! unify there, freeze what is worth keeping, and undo the rest.

mod cell;
mod compare;
mod freeze;
mod graph;
mod heap;
mod input;
mod order;
mod print;
mod unify;
mod view;

pub(crate) use cell::{Kind, Node, Ref, Step, lookup};
pub(crate) use graph::{Graph, Graphs};
pub(crate) use heap::Heap;
pub(crate) use input::{Arcs, Input};
pub(crate) use print::Printer;
pub use view::{Shape, Structure, View};

#[cfg(test)]
mod laws;
