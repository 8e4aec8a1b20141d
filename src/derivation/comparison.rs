//! Kilger's two ways to keep the features of a derivation, side by side for `benches/derivation.rs`.
//!
//! Both replay the steps of a derivation that has no ambiguous word and no clash, and after each make the structure
//! that features are read from.

use super::Derivation;
use super::links::{Link, Loaded};
use crate::Structure;
use crate::structure::{Graph, Heap};

pub(super) struct Step {
    adjoins: bool,
    piece: Graph,
    links: Vec<Link>,
    /// The open sites afterwards.
    sites: Vec<Link>,
}

impl Step {
    pub fn new(adjoins: bool, graphs: Vec<Graph>, links: Vec<Link>, sites: Vec<Link>) -> Step {
        Step { adjoins, piece: graphs.into_iter().next().unwrap_or_default(), links, sites }
    }
}

/// Keeps the sites open, and closes a copy after each step. This is what `Derivation` does.
pub fn with_links(derivation: &Derivation) -> Option<Structure> {
    let (grammar, mut heap) = (derivation.grammar.compiled(), Heap::default());
    let (mut apart, mut closed) = (None, None);
    for step in &derivation.log {
        apart = Some(Loaded::new(grammar, &mut heap, apart.iter().chain([&step.piece])).close(&step.links).pop()?);
        closed = Loaded::new(grammar, &mut heap, &apart).close(&step.sites).pop();
    }
    closed.map(Structure::new)
}

/// Keeps only the closed structure. A substitution adds to it; an adjunction builds it again from the pieces.
pub fn with_rebuilding(derivation: &Derivation) -> Option<Structure> {
    let (grammar, mut heap, mut closed) = (derivation.grammar.compiled(), Heap::default(), None);
    for (number, step) in derivation.log.iter().enumerate() {
        let (kept, steps) = if step.adjoins { (None, 0..=number) } else { (closed.as_ref(), number..=number) };
        let steps = &derivation.log[steps];
        let links: Vec<Link> = steps.iter().flat_map(|step| &step.links).chain(&step.sites).copied().collect();
        let pieces = kept.into_iter().chain(steps.iter().map(|step| &step.piece));
        closed = Some(Loaded::new(grammar, &mut heap, pieces).close(&links).pop()?);
    }
    closed.map(Structure::new)
}
