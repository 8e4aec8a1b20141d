//! Entries for the generator. A lemma is matched with a goal before it is inflected.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::grammar::{Compiled, Expansion, Signature};
use crate::lexicon::SlotId;
use crate::notation::ast::EntryKind;
use crate::parser::apply::consume;
use crate::structure::{Graph, Heap};
use crate::symbol::Sym;

/// How many entries are remembered between inputs.
const CAPACITY: usize = 4_000;

/// One solution of what a slot of a paradigm says.
pub(super) struct Ending {
    pub expansion: Expansion,
    pub signature: Signature,
}

pub(super) struct Form {
    pub text: Arc<str>,
    /// `None` for a word that is not inflected.
    pub endings: Option<Arc<[Ending]>>,
}

pub(super) struct Lemma {
    pub entry: u32,
    pub name: Sym,
    /// The solutions of what all its forms share.
    pub senses: Vec<(Expansion, Signature)>,
    forms: std::sync::OnceLock<Vec<Form>>,
}

/// One form of one sense.
#[derive(Clone)]
pub(super) struct Choice {
    pub lemma: Arc<Lemma>,
    pub sense: usize,
    pub form: usize,
    pub ending: usize,
}

#[derive(Default)]
pub(super) struct Words {
    lemmas: FxHashMap<(u32, Sym), Arc<Lemma>>,
    endings: FxHashMap<SlotId, Arc<[Ending]>>,
}

impl Lemma {
    /// A word that no entry gives.
    pub fn unlisted(text: &str, graph: Graph) -> Lemma {
        let (senses, forms) =
            (vec![(Expansion { graph, cost: 0 }, Signature::OPEN)], vec![Form { text: text.into(), endings: None }]);
        Lemma { entry: crate::forest::NONE, name: Sym::new(text), senses, forms: forms.into() }
    }
}

impl Words {
    pub fn is_full(&self) -> bool {
        self.lemmas.len() > CAPACITY
    }

    /// Clears the heap.
    pub fn lemma(&mut self, grammar: &Compiled, heap: &mut Heap, entry: u32, name: Sym) -> Arc<Lemma> {
        Arc::clone(self.lemmas.entry((entry, name)).or_insert_with(|| {
            let signed = |sense: Expansion| (grammar.signature(&sense.graph, sense.graph.root()), sense);
            let senses = grammar.expand_entry(heap, entry, None, name).into_iter().map(signed);
            let senses = senses.map(|(signature, sense)| (sense, signature)).collect();
            Arc::new(Lemma { entry, name, senses, forms: std::sync::OnceLock::new() })
        }))
    }

    /// Inflects a lemma, in a heap of its own.
    pub fn forms<'a>(&mut self, grammar: &Compiled, lemma: &'a Lemma) -> &'a [Form] {
        lemma.forms.get_or_init(|| {
            if grammar.lexicon.entries()[lemma.entry as usize].kind != EntryKind::Lemma {
                return vec![Form { text: lemma.name.as_str().into(), endings: None }];
            }
            let mut heap = Heap::default();
            let mut endings = |slot: SlotId| {
                let mut expand = || {
                    let ending = |expansion: Expansion| Ending {
                        signature: grammar.signature(&expansion.graph, expansion.graph.root()),
                        expansion,
                    };
                    grammar.expand_slot(&mut heap, lemma.entry, slot).into_iter().map(ending).collect::<Arc<[Ending]>>()
                };
                match self.endings.get(&slot) {
                    Some(known) => Arc::clone(known),
                    None if grammar.slot_depends_on_entry(slot) => expand(),
                    None => Arc::clone(self.endings.entry(slot).or_insert(expand())),
                }
            };
            let forms = grammar.lexicon.forms(lemma.entry).into_iter();
            forms.map(|form| Form { text: form.text.into(), endings: form.slot.map(&mut endings) }).collect()
        })
    }
}

impl Choice {
    pub fn form(&self) -> Option<&Form> {
        self.lemma.forms.get()?.get(self.form)
    }

    /// The phrases that the parser has for this form, with their costs. Clears the heap.
    pub fn phrases(&self, grammar: &Compiled, heap: &mut Heap) -> Vec<(Graph, u32)> {
        let sense = &self.lemma.senses[self.sense].0;
        let Some(endings) = self.form().and_then(|form| form.endings.as_ref()) else {
            return vec![(sense.graph.clone(), sense.cost)];
        };
        let (ending, mut found) = (&endings[self.ending].expansion, Vec::new());
        consume(grammar, heap, &ending.graph, Some((0, &sense.graph)), &mut |heap, roots, solution| {
            let cost = sense.cost.saturating_add(ending.cost).saturating_add(solution.cost);
            found.extend(heap.freeze(roots, solution.waiting).map(|graph| (graph.clone(), cost)));
        });
        found
    }
}
