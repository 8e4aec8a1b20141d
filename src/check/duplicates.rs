//! Entries that say nothing which another with their headword does not.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Scope;
use crate::Diagnostic;
use crate::grammar::Compiled;
use crate::notation::ast::EntryKind;
use crate::structure::{Graph, Heap};
use crate::symbol::Sym;

pub(super) fn entries(grammar: &Compiled, scope: Scope<'_>, said: &mut Vec<Diagnostic>) {
    let entries = grammar.lexicon.entries();
    let mut namesakes: FxHashMap<(Sym, Option<bool>), Vec<u32>> = FxHashMap::default();
    for (number, entry) in (0..).zip(entries).filter(|(number, _)| grammar.lexicon.is_used(*number)) {
        let shape = if let EntryKind::Shape { unknown } = entry.kind { Some(unknown) } else { None };
        namesakes.entry((entry.headword.sym, shape)).or_default().push(number);
    }
    let is_covered = |&number: &u32| scope.covers(entries[number as usize].span.file);
    let mut heap = Heap::default();
    for group in namesakes.values().filter(|group| group.len() > 1 && group.iter().any(is_covered)) {
        let words: Vec<FxHashSet<(String, Graph)>> =
            group.iter().map(|&one| words(grammar, scope, &mut heap, one)).collect();
        for (place, own) in words.iter().enumerate().filter(|(_, own)| !own.is_empty()) {
            // Of two equal entries the later is the duplicate.
            let covers =
                |&other: &usize| (other < place || words[other].len() > own.len()) && own.is_subset(&words[other]);
            let Some(other) = (0..group.len()).find(covers) else { continue };
            let [ours, theirs] = [place, other].map(|place| entries[group[place] as usize].headword);
            let message = match own.len() == words[other].len() {
                true => format!("this entry for `{}` is a duplicate", ours.sym),
                false => format!("this entry for `{}` is a duplicate of part of another", ours.sym),
            };
            said.push(Diagnostic::warning(ours.span, message).with_label(theirs.span, "this says the same"));
        }
    }
}

fn words(grammar: &Compiled, scope: Scope<'_>, heap: &mut Heap, entry: u32) -> FxHashSet<(String, Graph)> {
    let mut words = FxHashSet::default();
    for form in grammar.lexicon.forms_or_shape(entry) {
        heap.budget = scope.budget();
        let expansions = grammar.expand_entry(heap, entry, form.slot, grammar.lemma_of(entry));
        if heap.budget.stop.is_some() {
            return FxHashSet::default();
        }
        words.extend(expansions.into_iter().map(|expansion| (form.text.clone(), expansion.graph)));
    }
    words
}
