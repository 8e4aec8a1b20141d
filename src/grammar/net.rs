//! A discrimination net (Kikui 1992): finds the entries and rules that can fit a goal of the generator.
//!
//! Each is filed under its category and the path to its rarest atom, which for a content word is its predicate. So
//! the cost of a lookup follows the number of such paths, not the size of the dictionary.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Compiled, Key, Signature};
use crate::notation::ast::{Constraint, EntryKind, Kind, Operator, Value};
use crate::structure::{Graph, Heap, Node, Ref, Step};
use crate::symbol::Sym;

const DEPTH: usize = 10;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Offer {
    Variant(u32),
    Entry(u32),
}

type Path = SmallVec<[Step; DEPTH]>;

#[derive(Default)]
struct Group {
    path: Path,
    /// Sorted by the atom at the path.
    members: Vec<(Ref, Offer, u32)>,
    any: Option<Signature>,
}

#[derive(Default)]
pub(crate) struct Net {
    /// The groups of each key. One with no path holds what has no telling atom.
    groups: Vec<Vec<Group>>,
    signatures: Vec<Signature>,
    /// The entries that give words by their shape.
    pub shapes: Vec<u32>,
    /// How often the source names each atom and attribute.
    mentions: FxHashMap<Sym, u32>,
    /// The grammar makes no atom by `&&` or by inflection, so the source names them all.
    pub names_all_atoms: bool,
    /// By key.
    made: Vec<Made>,
}

/// How the rules make a category.
#[derive(Clone, Copy, Default)]
struct Made {
    by_rule: bool,
    empty: bool,
    /// From more than quoted words around one phrase of the same category.
    from_phrases: bool,
}

impl Net {
    pub fn new(grammar: &Compiled) -> Net {
        let (mentions, names_all_atoms) = mentions(grammar);
        let mut net =
            Net { mentions, names_all_atoms, made: vec![Made::default(); grammar.keys.count()], ..Net::default() };
        net.groups.resize_with(grammar.keys.count(), Vec::new);
        for (number, variant) in (0..).zip(&grammar.rules.variants) {
            let made = &mut net.made[variant.mother.index()];
            let daughters = grammar.rules.daughters(variant);
            let mut phrases = daughters.iter().filter(|&&key| !grammar.keys.is_word(key));
            made.by_rule = true;
            made.empty |= daughters.is_empty();
            made.from_phrases |= phrases.next().is_some_and(|&key| key != variant.mother) || phrases.next().is_some();
            net.add(grammar, Offer::Variant(number), grammar.rules.graph(variant, &grammar.keys));
        }
        let mut heap = Heap::default();
        for (number, entry) in
            (0..).zip(grammar.lexicon.entries()).filter(|&(number, _)| grammar.lexicon.is_used(number))
        {
            if matches!(entry.kind, EntryKind::Shape { .. }) {
                net.shapes.push(number);
                continue;
            }
            for expansion in grammar.expand_entry(&mut heap, number, None, entry.headword.sym) {
                net.add(grammar, Offer::Entry(number), &expansion.graph);
            }
            // An entry that reaches a limit is offered for every goal, so that the search reports it.
            if heap.budget.stop.is_some() {
                heap = Heap::default();
                let root = heap.unknown();
                heap.freeze(&[root], &[]).into_iter().for_each(|graph| net.add(grammar, Offer::Entry(number), graph));
            }
        }
        net.groups.iter_mut().flatten().for_each(|group| group.members.sort_unstable());
        net
    }

    fn add(&mut self, grammar: &Compiled, offer: Offer, graph: &Graph) {
        let mut search = Rarest { net: self, grammar, graph, path: Path::new(), best: None, steps: 0 };
        search.visit(graph.root(), grammar.settings.semantics.is_empty());
        let (path, atom) = search.best.map_or((Path::new(), Ref::NIL), |(_, path, atom)| (path, atom));
        let groups = &mut self.groups[grammar.keys.of_graph(graph).index()];
        let place = groups.iter().position(|group| group.path == path).unwrap_or(groups.len());
        if place == groups.len() {
            groups.push(Group { path, ..Group::default() });
        }
        let signature = grammar.signature(graph, graph.root());
        if self.signatures.last() != Some(&signature) {
            self.signatures.push(signature);
        }
        groups[place].any.get_or_insert(Signature::CLOSED).unite(&signature);
        groups[place].members.push((atom, offer, self.signatures.len() as u32 - 1));
    }

    pub fn is_phrasal(&self, key: Key) -> bool {
        key == Key::ANY || self.made[key.index()].by_rule
    }

    /// Whether each phrase of this category is built on one entry.
    pub fn is_lexical(&self, key: Key) -> bool {
        key.index() >= Key::OTHER.index() && !self.made[key.index()].from_phrases
    }

    pub fn may_be_empty(&self, key: Key) -> bool {
        self.made[key.index()].empty
    }

    /// Whether the source has this atom or attribute anywhere.
    pub fn knows(&self, name: Sym) -> bool {
        self.mentions.contains_key(&name)
    }

    /// Lists, sorted, all that may unify with a goal, and says how many the quick check turned away.
    pub fn offers(&self, heap: &Heap, goal: Ref, key: Key, signature: &Signature, found: &mut Vec<Offer>) -> u64 {
        let (own, open) = match key {
            Key::OPEN => (&self.groups[..], &[][..]),
            _ => (&self.groups[key.index()..=key.index()], &self.groups[Key::OPEN.index()][..]),
        };
        let (mut atoms, mut filtered) = (SmallVec::new(), 0);
        for group in own.iter().flatten().chain(open).filter(|group| group.any.is_some_and(|any| any.admits(signature)))
        {
            let mut consider = |members: &[(Ref, Offer, u32)]| {
                let before = found.len();
                let fitting = members.iter().filter(|member| self.signatures[member.2 as usize].admits(signature));
                found.extend(fitting.map(|member| member.1));
                filtered += (members.len() - (found.len() - before)) as u64;
            };
            atoms.clear();
            if group.path.is_empty() || !atoms_at(heap, goal, &group.path, &mut atoms) {
                consider(&group.members);
                continue;
            }
            for &atom in &atoms {
                let members = &group.members[group.members.partition_point(|member| member.0 < atom)..];
                consider(&members[..members.iter().take_while(|member| member.0 == atom).count()]);
            }
        }
        found.sort_unstable();
        found.dedup();
        filtered
    }

    pub fn everything(&self, found: &mut Vec<Offer>) {
        found.extend(self.groups.iter().flatten().flat_map(|group| &group.members).map(|member| member.1));
        found.sort_unstable();
        found.dedup();
    }
}

/// Collects the atoms that a goal allows at a path. False if they cannot be listed.
fn atoms_at(heap: &Heap, value: Ref, path: &[Step], atoms: &mut SmallVec<[Ref; 8]>) -> bool {
    let value = heap.resolve(value);
    if heap.input.is_open && value == Ref::ABSENT {
        return false;
    }
    let Some((&step, rest)) = path.split_first() else {
        match heap.node(value) {
            Node::Atom(atom) => atoms.push(Ref::atom(atom)),
            Node::Set { negated: false, atoms: listed } => atoms.extend_from_slice(listed),
            Node::Set { .. } | Node::Part(_) => return false,
            Node::Unknown => return value.is_given(),
            _ => {}
        }
        return true;
    };
    match (heap.node(value), step) {
        (Node::Unknown, _) => value.is_given(),
        (Node::Part(bag), _) => atoms_at(heap, bag, path, atoms),
        (Node::Bag(items), Step::Argument(0)) => items.iter().all(|&item| atoms_at(heap, item, rest, atoms)),
        (Node::Bag(_), _) => atoms_at(heap, value, rest, atoms),
        (node, _) => match (node.child(step), node, step) {
            (Some(child), ..) => atoms_at(heap, child, rest, atoms),
            (None, Node::Record(_), Step::Attribute(name)) => {
                value.is_given() && !heap.input.is_open && !heap.input.is_addable(name)
            }
            _ => true,
        },
    }
}

/// The search for the atom to file a graph under: one inside a meaning if there is any, and of those the rarest.
struct Rarest<'a> {
    net: &'a Net,
    grammar: &'a Compiled,
    graph: &'a Graph,
    path: Path,
    best: Option<((bool, u32, usize), Path, Ref)>,
    steps: u32,
}

impl Rarest<'_> {
    fn visit(&mut self, value: Ref, in_meaning: bool) {
        if value.is_atom() && value != Ref::NIL && !self.path.is_empty() {
            let mentions = self.net.mentions.get(&value.sym()).copied().unwrap_or(0);
            let score =
                (!in_meaning && mentions >= IN_GRAMMAR, mentions, self.path.len() + usize::from(!in_meaning) * DEPTH);
            let is_category =
                || self.path.iter().copied().eq(self.grammar.settings.category.iter().copied().map(Step::Attribute));
            if self.best.as_ref().is_none_or(|best| score < best.0) && !is_category() {
                self.best = Some((score, self.path.clone(), value));
            }
        }
        self.steps += 1;
        if self.path.len() < DEPTH && self.steps < 2_000 {
            for (step, child) in self.graph.node(value).children() {
                let meaning =
                    matches!(step, Step::Attribute(name) if Some(&name) == self.grammar.settings.semantics.last());
                self.path.push(step);
                self.visit(child, in_meaning || meaning);
                self.path.pop();
            }
        }
    }
}

/// What a mention outside the dictionary counts for: a rule or abstraction may put its atom into any number of entries.
const IN_GRAMMAR: u32 = 20;

fn mentions(grammar: &Compiled) -> (FxHashMap<Sym, u32>, bool) {
    let mut names_all = true;
    let mut counts: FxHashMap<Sym, u32> = FxHashMap::default();
    let mut count = |values: &[Value], constraints: &[Constraint], weight: u32| {
        let mut add = |name: Sym| *counts.entry(name).or_default() += weight;
        for value in values.iter().chain(constraints.iter().flat_map(Constraint::values)) {
            value.walk(&mut |value| match &value.kind {
                Kind::Atom(name) | Kind::Term(name, _) => add(*name),
                Kind::Operation(Operator::Concatenate, _) => names_all = false,
                Kind::Slot(name) => names_all &= *name == Sym::LEMMA,
                Kind::Set { atoms, .. } => atoms.iter().copied().for_each(&mut add),
                Kind::Record(_, features) => features.iter().for_each(|(name, _)| add(name.sym)),
                _ => {}
            });
        }
    };
    let (document, lexicon) = (&grammar.document, &grammar.lexicon);
    document.rules.iter().for_each(|rule| count(&[], &rule.constraints, IN_GRAMMAR));
    document.clauses.iter().for_each(|clause| count(&clause.parameters, &clause.constraints, IN_GRAMMAR));
    document
        .starts
        .iter()
        .chain(&document.lookups)
        .for_each(|condition| count(&[], &condition.constraints, IN_GRAMMAR));
    lexicon.all_slots().for_each(|slot| count(&[], lexicon.slot_constraints(slot), IN_GRAMMAR));
    lexicon.entries().iter().for_each(|entry| count(std::slice::from_ref(&entry.category), &entry.constraints, 1));
    lexicon.entries().iter().for_each(|entry| _ = counts.entry(entry.headword.sym).or_default());
    (counts, names_all)
}
