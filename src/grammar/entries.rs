//! Expands a dictionary entry, which is done only when it is needed.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::Compiled;
use crate::lexicon::{Lexicon, SlotId};
use crate::notation::ast::{Constraint, Daughter, Document, EntryKind, Kind, Value};
use crate::relation::{Builder, Flow, Program};
use crate::source::Diagnostic;
use crate::structure::{Graph, Heap, Ref};
use crate::symbol::Sym;

/// How many solutions one rule or entry may have.
pub(super) const MAX_EXPANSIONS: usize = 10_000;

/// One solution of an item's constraints.
#[derive(Clone)]
pub(crate) struct Expansion {
    pub graph: Graph,
    pub cost: u32,
}

/// Adds the solutions of what has been built. Equal ones count once, at the lower cost.
pub(super) fn expansions(program: &Program, built: Builder<'_>, roots: &[Ref], found: &mut Vec<Expansion>) {
    // Most items have a few solutions, which are compared sooner than they are hashed.
    let mut hashes = FxHashSet::default();
    let _ = program.settle(built.heap, built.goals, &mut |heap, solution| {
        let cost = built.cost.saturating_add(solution.cost);
        if let Some(graph) = heap.freeze(roots, solution.waiting) {
            if found.len() > 32 && hashes.is_empty() {
                hashes.extend(found.iter().map(|other| FxBuildHasher.hash_one(&other.graph)));
            }
            let is_new = !hashes.is_empty() && hashes.insert(FxBuildHasher.hash_one(graph));
            match found.iter_mut().take_while(|_| !is_new).find(|other| other.graph == *graph) {
                Some(same) => same.cost = same.cost.min(cost),
                None => found.push(Expansion { graph: graph.clone(), cost }),
            }
        }
        if found.len() > MAX_EXPANSIONS { Flow::Break(()) } else { Flow::Continue(()) }
    });
}

impl Compiled {
    /// The expansions of one form of an entry or, with no slot, of what all its forms share. `lemma` is the headword,
    /// or the word that matched a shape. Clears the heap.
    pub fn expand_entry(&self, heap: &mut Heap, entry: u32, slot: Option<SlotId>, lemma: Sym) -> Vec<Expansion> {
        let lexicon = self.lexicon.entries()[entry as usize].lexicon;
        let mut lookups = self.document.lookups.iter().filter(|lookup| Some(lookup.name.sym) == lexicon).peekable();
        let mut found = Vec::new();
        if lookups.peek().is_none() {
            self.expand_under(heap, (entry, slot, lemma), &[], &mut found);
        }
        lookups.for_each(|lookup| self.expand_under(heap, (entry, slot, lemma), &lookup.constraints, &mut found));
        if found.len() > MAX_EXPANSIONS {
            heap.budget.reach(crate::search::Stop::Solutions(MAX_EXPANSIONS));
        }
        found
    }

    /// The `lemma` to expand an entry with when no word is at hand. That of a shape stands for any word.
    pub fn lemma_of(&self, entry: u32) -> Sym {
        let entry = &self.lexicon.entries()[entry as usize];
        if matches!(entry.kind, EntryKind::Shape { .. }) { Sym::NIL } else { entry.headword.sym }
    }

    /// Like `expand_entry`, under some further constraints in place of those of `# Lookup`.
    pub fn expand_under(
        &self,
        heap: &mut Heap,
        (number, slot, lemma): (u32, Option<SlotId>, Sym),
        further: &[Constraint],
        found: &mut Vec<Expansion>,
    ) {
        heap.clear();
        let (entry, mut builder) = (&self.lexicon.entries()[number as usize], self.entry_scope(heap, number, lemma));
        let root = builder.star;
        let mut build = || {
            if !matches!(entry.category.kind, Kind::Anonymous) {
                let category = builder.value(&entry.category)?;
                builder.equate_at(root, &self.settings.category, category)?;
            }
            builder.constraints(&entry.constraints)?;
            slot.map_or(Some(()), |slot| self.build_slot(&mut builder, slot))?;
            builder.forget_variables();
            builder.constraints(further)
        };
        if build().is_some() {
            expansions(&self.program, builder, &[root], found);
        }
    }

    /// The solutions of what a slot says, without what the entry does. Clears the heap.
    pub fn expand_slot(&self, heap: &mut Heap, entry: u32, slot: SlotId) -> Vec<Expansion> {
        heap.clear();
        let lemma = self.lexicon.entries()[entry as usize].headword.sym;
        let (mut builder, mut found) = (self.entry_scope(heap, entry, lemma), Vec::new());
        if self.build_slot(&mut builder, slot).is_some() {
            let root = builder.star;
            expansions(&self.program, builder, &[root], &mut found);
        }
        found
    }

    /// Whether a slot uses a `$` value, itself or through an abstraction.
    pub fn slot_depends_on_entry(&self, slot: SlotId) -> bool {
        self.lexicon.slot_constraints(slot).iter().any(|constraint| {
            let mut uses = false;
            constraint
                .values()
                .iter()
                .for_each(|value| value.walk(&mut |value| uses |= matches!(value.kind, Kind::Slot(_))));
            let Constraint::Call { name, arguments, .. } = constraint else { return uses };
            uses || self
                .program
                .find(name.sym, arguments.len())
                .is_some_and(|callee| self.program.relations[callee as usize].uses_slots)
        })
    }

    fn entry_scope<'a>(&'a self, heap: &'a mut Heap, entry: u32, lemma: Sym) -> Builder<'a> {
        let mut builder = Builder::new(&self.program, heap);
        let value = |name: Sym| if name == Sym::LEMMA { Some(lemma) } else { self.lexicon.slot_value(entry, name) };
        let pair = |&name: &Sym| [Ref::name(name), Ref::atom(value(name).unwrap_or(Sym::NONE))];
        let known = self.slot_names.iter().map(pair).filter(|pair| pair[1] != Ref::NIL);
        let pairs: smallvec::SmallVec<[[Ref; 2]; 4]> = known.collect();
        builder.slots = builder.heap.record(&pairs);
        builder
    }

    fn build_slot(&self, builder: &mut Builder<'_>, slot: SlotId) -> Option<()> {
        if let Some(category) = self.lexicon.slot_category(slot) {
            builder.equate_at(builder.star, &self.settings.category, Ref::atom(category))?;
        }
        builder.forget_variables();
        builder.constraints(self.lexicon.slot_constraints(slot))
    }
}

/// Reports the faults of calls and types in every item, and gives the names that follow a `$`, sorted.
pub(super) fn validate(
    document: &Document,
    lexicon: &Lexicon,
    program: &Program,
    said: &mut Vec<Diagnostic>,
) -> Vec<Sym> {
    let mut names = Vec::new();
    if document.nltk && document.clauses.is_empty() && document.lexicons.is_empty() {
        return names;
    }
    let mut item = |values: &mut dyn Iterator<Item = &Value>, constraints: &[Constraint]| {
        program.validate(constraints, said);
        let mut visit = |value: &Value| {
            value.walk(&mut |value| match value.kind {
                Kind::Slot(name) if !names.contains(&name) => names.push(name),
                _ => program.validate_type(value, said),
            });
        };
        values.for_each(&mut visit);
        constraints.iter().flat_map(Constraint::values).for_each(visit);
    };
    for rule in &document.rules {
        let mut values = rule.daughters.iter().filter_map(|daughter| match daughter {
            Daughter::Phrase(node) => node.value.as_deref(),
            Daughter::Word(_) => None,
        });
        item(&mut values, &rule.constraints);
    }
    document.clauses.iter().for_each(|clause| item(&mut clause.parameters.iter(), &clause.constraints));
    lexicon.entries().iter().for_each(|entry| item(&mut std::iter::once(&entry.category), &entry.constraints));
    let conditions = document.starts.iter().chain(&document.lookups).map(|condition| &condition.constraints[..]);
    let slots = lexicon.all_slots().map(|slot| lexicon.slot_constraints(slot));
    conditions.chain(slots).for_each(|constraints| item(&mut std::iter::empty(), constraints));
    names.sort_unstable();
    names
}
