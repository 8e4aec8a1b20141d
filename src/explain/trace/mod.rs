//! The tracer: a small interpreter of a grammar's syntax trees that remembers where each value was written, and can
//! go on past a few faults. It shares no state with the engine, so parsing and generation pay nothing for it.

mod build;
mod cause;
mod checks;
mod copy;
mod heap;
mod items;
mod print;
mod program;
mod solve;

pub(crate) use cause::{Cause, Owner};
pub(crate) use copy::{Frozen, Item};
pub(crate) use heap::{Cell, Fault, Id, Node};
pub(crate) use items::{Source, Visit};
pub(crate) use print::ordinal;
pub(crate) use solve::Goal;

use cause::Causes;
use heap::Heap;
use program::Program;

use crate::lexicon::Lexicon;
use crate::notation::ast::Document;

pub(crate) struct Tracer<'g> {
    pub(crate) program: Program<'g>,
    pub(crate) heap: Heap,
    pub(crate) causes: Causes,
    /// The value of `heap.steps` at which every search gives up.
    pub(crate) budget: u64,
}

/// Enough steps to expand any grammar that the engine compiles.
const EXPANSION_STEPS: u64 = 50_000_000;

impl<'g> Tracer<'g> {
    pub(crate) fn new(document: &'g Document, lexicon: &'g Lexicon) -> Tracer<'g> {
        let program = Program::new(document, lexicon);
        let heap = Heap::new(program.types.clone());
        let mut tracer = Tracer { program, heap, causes: Causes::default(), budget: EXPANSION_STEPS };
        tracer.find_recursion_arguments();
        tracer
    }

    /// Allows so many more steps from now.
    pub(crate) fn grant(&mut self, steps: u64) {
        self.budget = self.heap.steps + steps;
    }

    pub(crate) fn is_spent(&self) -> bool {
        self.heap.steps >= self.budget
    }

    /// Runs an action and takes back all that it did to the heap.
    pub(crate) fn attempt<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> T {
        let mark = self.heap.mark();
        let result = action(self);
        self.heap.undo(mark);
        result
    }
}
