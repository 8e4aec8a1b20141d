//! Abstractions, built-in relations and waiting constraints.
//!
//! Constraints compile to a structure and some goals. A goal is a term in the heap, so a waiting one is frozen with
//! its phrase and travels with it.

mod bags;
mod build;
mod builtin;
mod checks;
mod goal;
mod program;
mod solve;
mod validate;

pub(crate) use build::Builder;
pub(crate) use checks::{drop_checks, retire_checks};
pub(crate) use goal::{Goals, Op};
pub(crate) use program::Program;
pub(crate) use solve::{Flow, Solution};
