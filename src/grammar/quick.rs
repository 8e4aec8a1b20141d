//! The quick check (Kiefer et al. 1999): a few paths whose values reject most unifications before they start.

use rustc_hash::FxHashMap;

use super::Compiled;
use super::keys::{Key, Keys};
use super::rules::Rules;
use crate::notation::ast::{Constraint, Kind, Value};
use crate::structure::{Graph, Heap, Node, Ref, Step};

const PATHS: usize = 32;
const DEPTH: usize = 5;

/// For each path, a bit for each class of value that a structure allows there.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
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
    /// The places below it, sorted by name or number.
    attributes: Vec<(Ref, u32)>,
    arguments: Vec<(Ref, u32)>,
    /// Its slot in a signature, and the values that have a bit to themselves.
    slot: Option<(usize, Vec<Ref>)>,
}

/// Each category has paths of its own. If some rule leaves a category open, the first slots are common to all.
pub(crate) struct QuickCheck {
    /// A tree of paths for each key, then their inner places. That of `Key::OPEN` has the common paths.
    places: Vec<Place>,
}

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
    pub fn new(rules: &Rules, keys: &Keys, restrictions: &[Vec<Constraint>]) -> QuickCheck {
        let nodes = || {
            rules
                .featured()
                .flat_map(|graph| graph.roots().iter().filter(|root| root.is_pointer()).map(move |&root| (graph, root)))
        };
        let key =
            |graph: &Graph, root: Ref| keys.of_category(graph.at(root, &keys.path).map(|value| graph.node(value)));
        let open = nodes().filter(|&(graph, root)| key(graph, root) == Key::OPEN).count();
        let common = if open == 0 { 0 } else { (PATHS / 4 + PATHS * open / nodes().count()).min(PATHS) };
        let mut seen: FxHashMap<Key, Seen> = FxHashMap::default();
        for (graph, root) in nodes() {
            let keys = [Some(key(graph, root)).filter(|&key| key != Key::OPEN), (common > 0).then_some(Key::OPEN)];
            keys.into_iter().flatten().for_each(|key| seen.entry(key).or_default().count(graph, root, 0));
        }
        let mut check = QuickCheck { places: std::iter::repeat_with(Place::default).take(keys.count()).collect() };
        let hints: Vec<Vec<Step>> =
            restrictions.iter().flatten().flat_map(Constraint::values).filter_map(hinted_path).collect();
        for (key, seen) in seen {
            let mut ranked = Vec::new();
            seen.rank(&mut Vec::new(), &mut ranked);
            for path in &hints {
                match ranked.iter_mut().find(|known| known.1 == *path) {
                    Some(known) => known.0 = u64::MAX,
                    None => ranked.push((u64::MAX, path.clone(), Vec::new())),
                }
            }
            let is_category = |path: &[Step]| path.iter().copied().eq(keys.path.iter().copied().map(Step::Attribute));
            ranked.retain(|(score, path, _)| *score > 0 && (key == Key::OPEN || !is_category(path)));
            ranked.sort_by(|a, b| b.0.cmp(&a.0).then_with(|| a.1.cmp(&b.1)));
            let slots = if key == Key::OPEN { 0..common } else { common..PATHS };
            slots.zip(ranked).for_each(|(slot, (_, path, values))| check.add(key, path, (slot, values)));
        }
        check
    }

    fn add(&mut self, key: Key, path: Vec<Step>, slot: (usize, Vec<Ref>)) {
        let places = &mut self.places;
        let place = path.into_iter().fold(key.index(), |place, step| {
            let next = places.len();
            let (below, step) = match step {
                Step::Attribute(name) => (&mut places[place].attributes, Ref::name(name)),
                Step::Argument(number) => (&mut places[place].arguments, Ref::raw(number)),
            };
            match below.binary_search_by_key(&step, |below| below.0) {
                Ok(known) => below[known].1 as usize,
                Err(at) => {
                    below.insert(at, (step, next as u32));
                    places.push(Place::default());
                    next
                }
            }
        });
        places[place].slot = Some(slot);
    }

    /// `read` looks a value up in the graph or heap that it belongs to. Signatures of different categories may agree.
    #[inline]
    fn signature<'a>(&self, key: Key, root: Ref, read: &impl Fn(Ref) -> Node<'a>) -> Signature {
        let mut signature = Signature::OPEN;
        self.fill(&self.places[Key::OPEN.index()], read(root), read, &mut signature);
        if key != Key::OPEN {
            self.fill(&self.places[key.index()], read(root), read, &mut signature);
        }
        signature
    }

    fn fill<'a>(&self, place: &Place, node: Node<'a>, read: &impl Fn(Ref) -> Node<'a>, signature: &mut Signature) {
        place.mark(node, signature);
        match node {
            Node::Record(pairs) => {
                // Both lists are sorted, so one pass finds the attributes that they share.
                let (mut ours, mut theirs) = (0, 0);
                while let (Some(&(wanted, next)), Some(&[name, value])) =
                    (place.attributes.get(ours), pairs.get(theirs))
                {
                    if wanted == name {
                        self.descend(next, value, read, signature);
                    }
                    ours += usize::from(wanted <= name);
                    theirs += usize::from(name <= wanted);
                }
            }
            Node::Term(_, arguments) => {
                let known = place
                    .arguments
                    .iter()
                    .filter_map(|&(at, next)| Some((next, *arguments.get(at.number() as usize)?)));
                known.for_each(|(next, value)| self.descend(next, value, read, signature));
            }
            _ => {}
        }
    }

    #[inline(always)]
    fn descend<'a>(&self, place: u32, value: Ref, read: &impl Fn(Ref) -> Node<'a>, signature: &mut Signature) {
        let place = &self.places[place as usize];
        if value.is_atom() {
            place.mark(Node::Atom(value.sym()), signature);
        } else if let node = read(value)
            && !matches!(node, Node::Unknown)
        {
            self.fill(place, node, read, signature);
        }
    }
}

impl Place {
    /// Fills the place's slot, if it has one.
    #[inline(always)]
    fn mark(&self, node: Node<'_>, signature: &mut Signature) {
        let Some((slot, values)) = &self.slot else { return };
        let bit = |class: Ref| {
            let shared = || values.len() + (class.bits() >> 3) as usize % (16 - values.len());
            1u16 << values.iter().position(|&value| value == class).unwrap_or_else(shared)
        };
        signature.0[*slot % PATHS] = match node {
            Node::Set { negated: false, atoms } => atoms.iter().fold(0, |bits, &atom| bits | bit(atom)),
            Node::Set { atoms, .. } => {
                !atoms.iter().filter(|atom| values.contains(atom)).fold(0, |bits, &atom| bits | bit(atom))
            }
            _ => class(node).map_or(u16::MAX, bit),
        };
    }
}

impl Compiled {
    pub fn signature(&self, graph: &Graph, root: Ref) -> Signature {
        let key = self.keys.of_category(graph.at(root, &self.keys.path).map(|value| graph.node(value)));
        self.quick.signature(key, root, &|value| graph.node(value))
    }

    pub fn signature_in(&self, heap: &Heap, root: Ref) -> Signature {
        self.quick.signature(self.keys.of_value(heap, root), root, &|value| heap.node(value))
    }
}

fn hinted_path(value: &Value) -> Option<Vec<Step>> {
    let Kind::Path(_, steps) = &value.kind else { return None };
    steps.iter().map(|step| if let Kind::Atom(name) = step.kind { Some(Step::Attribute(name)) } else { None }).collect()
}
