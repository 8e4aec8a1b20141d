//! The quick check (Kiefer et al. 1999): a few paths whose values reject most unifications before they start.

use rustc_hash::FxHashMap;

use super::rules::Rules;
use crate::notation::ast::{Constraint, Kind};
use crate::structure::{Graph, Node, Ref, Step};
use crate::symbol::Sym;

const PATHS: usize = 32;
const DEPTH: usize = 5;

/// For each path, a bit for each class of value that a structure allows there.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Signature([u16; PATHS]);

impl Signature {
    pub const OPEN: Signature = Signature([u16::MAX; PATHS]);
    pub const CLOSED: Signature = Signature([0; PATHS]);

    #[inline]
    pub fn admits(&self, other: &Signature) -> bool {
        self.0.iter().zip(&other.0).fold(true, |fits, (ours, theirs)| fits & (ours & theirs != 0))
    }

    pub fn unite(&mut self, other: &Signature) {
        self.0.iter_mut().zip(&other.0).for_each(|(ours, theirs)| *ours |= theirs);
    }
}

/// A node in a tree of paths.
#[derive(Default)]
struct Place {
    /// Sorted.
    below: Vec<(Step, usize)>,
    /// Its slot in a signature, and the values that have a bit to themselves.
    slot: Option<(usize, Vec<Ref>)>,
}

pub(crate) struct QuickCheck(Vec<Place>);

/// What must be the same for two values to unify, apart from sets and unknowns.
fn class(node: Node<'_>) -> Option<Ref> {
    match node {
        Node::Atom(atom) => Some(Ref::atom(atom)),
        Node::Term(Ref::SORTED, _) | Node::Bag(_) => Some(Ref::CONS),
        Node::Term(name, _) => Some(name),
        Node::Record(_) => Some(Ref::TYPE),
        _ => None,
    }
}

/// The values that the rules have at one path.
#[derive(Default)]
struct Seen {
    below: FxHashMap<Step, Seen>,
    counts: FxHashMap<Ref, u64>,
}

impl Seen {
    fn count(&mut self, graph: &Graph, value: Ref, depth: usize) {
        let node = graph.node(value);
        match node {
            Node::Set { atoms, .. } => atoms.iter().for_each(|&atom| *self.counts.entry(atom).or_default() += 1),
            _ => class(node).into_iter().for_each(|class| *self.counts.entry(class).or_default() += 1),
        }
        for (step, child) in
            node.children().filter(|child| depth < DEPTH && !matches!(graph.node(child.1), Node::Unknown))
        {
            self.below.entry(step).or_default().count(graph, child, depth + 1);
        }
    }

    /// A path scores for the pairs of rules that clash at it, and a little for each use, since entries clash too.
    fn rank(&self, path: &mut Vec<Step>, ranked: &mut Vec<(u64, Vec<Step>, Vec<Ref>)>) {
        let total: u64 = self.counts.values().sum();
        let clashes = total * total - self.counts.values().map(|count| count * count).sum::<u64>();
        let uses = total - self.counts.get(&Ref::TYPE).copied().unwrap_or(0);
        let mut values: Vec<Ref> = self.counts.keys().copied().collect();
        values.sort_by_key(|value| (std::cmp::Reverse(self.counts[value]), *value));
        values.truncate(12);
        ranked.push((clashes + uses * uses / 4 + uses, path.clone(), values));
        for (&step, below) in &self.below {
            path.push(step);
            below.rank(path, ranked);
            path.pop();
        }
    }
}

impl QuickCheck {
    pub fn new(rules: &Rules, restrictions: &[Vec<Constraint>]) -> QuickCheck {
        let (mut seen, mut ranked) = (Seen::default(), Vec::new());
        rules.featured().for_each(|graph| {
            graph.roots().iter().filter(|root| root.is_pointer()).for_each(|&root| seen.count(graph, root, 0))
        });
        seen.rank(&mut Vec::new(), &mut ranked);
        for value in restrictions.iter().flatten().flat_map(Constraint::values) {
            let Kind::Path(_, steps) = &value.kind else { continue };
            let atom =
                |step: &crate::notation::ast::Value| if let Kind::Atom(name) = step.kind { Some(name) } else { None };
            let names: Option<Vec<Sym>> = steps.iter().map(atom).collect();
            let path: Vec<Step> = names.into_iter().flatten().map(Step::Attribute).collect();
            match ranked.iter_mut().find(|known| known.1 == path) {
                Some(known) => known.0 = u64::MAX,
                None => ranked.push((u64::MAX, path, Vec::new())),
            }
        }
        ranked.sort_by(|a, b| b.0.cmp(&a.0).then_with(|| a.1.cmp(&b.1)));
        let mut places = vec![Place::default()];
        for (slot, (_, path, values)) in ranked.into_iter().filter(|path| path.0 > 0).take(PATHS).enumerate() {
            let place = path.into_iter().fold(0, |place: usize, step| {
                let next = places.len();
                match places[place].below.binary_search_by_key(&step, |below| below.0) {
                    Ok(known) => places[place].below[known].1,
                    Err(at) => {
                        places[place].below.insert(at, (step, next));
                        places.push(Place::default());
                        next
                    }
                }
            });
            places[place].slot = Some((slot, values));
        }
        QuickCheck(places)
    }

    /// `read` looks a value up in the graph or heap that it belongs to.
    #[inline]
    pub fn signature<'a>(&self, root: Ref, read: &impl Fn(Ref) -> Node<'a>) -> Signature {
        let mut signature = Signature::OPEN;
        self.fill(&self.0[0], read(root), read, &mut signature);
        signature
    }

    pub fn of_graph(&self, graph: &Graph, root: Ref) -> Signature {
        self.signature(root, &|value| graph.node(value))
    }

    fn fill<'a>(&self, place: &Place, node: Node<'a>, read: &impl Fn(Ref) -> Node<'a>, signature: &mut Signature) {
        if let Some((slot, values)) = &place.slot {
            let bit = |class: Ref| {
                let shared = || values.len() + (class.bits() >> 3) as usize % (16 - values.len());
                1u16 << values.iter().position(|&value| value == class).unwrap_or_else(shared)
            };
            signature.0[*slot] = match node {
                Node::Set { negated: false, atoms } => atoms.iter().fold(0, |bits, &atom| bits | bit(atom)),
                Node::Set { atoms, .. } => {
                    !atoms.iter().filter(|atom| values.contains(atom)).fold(0, |bits, &atom| bits | bit(atom))
                }
                _ => class(node).map_or(u16::MAX, bit),
            };
        }
        // Both lists are sorted, so one pass finds the steps that they share.
        let mut below = &place.below[..];
        for (step, child) in node.children() {
            while let [(wanted, _), rest @ ..] = below
                && *wanted < step
            {
                below = rest;
            }
            match below.first() {
                Some(&(wanted, next)) if wanted == step => self.fill(&self.0[next], read(child), read, signature),
                Some(_) => {}
                None => break,
            }
        }
    }
}
