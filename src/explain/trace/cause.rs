//! Where a value was written, and through which calls it came.

use crate::source::Span;
use crate::symbol::Sym;

/// The item of the grammar that a chain of calls began in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Owner {
    Rule(u32),
    /// `lemma` is the headword, or for a shape the word that matched it.
    Entry {
        entry: u32,
        lemma: Sym,
    },
    Start(Sym),
    /// Something that the user typed.
    Query,
}

/// A place in the source, as reached by one chain of calls. A call's own place is the parent of those in its clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cause(u32);

struct Link {
    span: Option<Span>,
    parent: Option<Cause>,
    owner: Owner,
    /// Whether it is in a slot of a paradigm.
    inflects: bool,
}

/// Only grows, so a cause outlives the attempt that made it.
#[derive(Default)]
pub(crate) struct Causes(Vec<Link>);

impl Causes {
    pub(crate) fn root(&mut self, owner: Owner) -> Cause {
        self.push(Link { span: None, parent: None, owner, inflects: false })
    }

    pub(crate) fn within(&mut self, parent: Cause, span: Span) -> Cause {
        self.push(Link { span: Some(span), parent: Some(parent), ..self.0[parent.0 as usize] })
    }

    /// The cause of what a paradigm says about the entry with this headword.
    pub(crate) fn inflection(&mut self, entry: Cause, headword: Span) -> Cause {
        self.push(Link { span: Some(headword), parent: Some(entry), owner: self.owner(entry), inflects: true })
    }

    pub(crate) fn inflects(&self, cause: Cause) -> bool {
        self.0[cause.0 as usize].inflects
    }

    fn push(&mut self, link: Link) -> Cause {
        self.0.push(link);
        Cause(self.0.len() as u32 - 1)
    }

    pub(crate) fn owner(&self, cause: Cause) -> Owner {
        self.0[cause.0 as usize].owner
    }

    pub(crate) fn span(&self, cause: Cause) -> Option<Span> {
        self.0[cause.0 as usize].span
    }

    /// The calls from the outermost in, and last the place itself.
    pub(crate) fn chain(&self, cause: Cause) -> Vec<Span> {
        let upwards = std::iter::successors(Some(cause), |cause| self.0[cause.0 as usize].parent);
        let mut spans: Vec<Span> = upwards.filter_map(|cause| self.span(cause)).collect();
        spans.reverse();
        spans
    }
}
