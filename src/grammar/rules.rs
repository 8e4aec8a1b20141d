//! Expands each rule into its variants, one for each solution of its constraints.

use std::ops::Range;
use std::sync::OnceLock;

use super::entries::{Expansion, MAX_EXPANSIONS, expansions};
use super::keys::{Key, Keys};
use crate::notation::ast::{self, Daughter, Document};
use crate::relation::{Builder, Goals, Program};
use crate::source::Diagnostic;
use crate::structure::{Graph, Heap, Node, Ref};

/// With more variants on the same keys than this, comparing them would cost more than taking them all for twins.
const MAX_COMPARED: usize = 256;

pub(crate) struct Variant {
    pub rule: u32,
    pub cost: u32,
    pub mother: Key,
    daughters: Range<u32>,
    /// It gives categories and nothing else, so the keys say it all, and its graph is made only if asked for.
    pub plain: bool,
    /// Variants of one family can give equal solutions for the same daughters, which count once.
    pub family: Option<u32>,
    /// The roots are the mother and the daughters, with the empty list for a word.
    graph: OnceLock<Graph>,
}

/// The variants are sorted by the keys of their daughters, then of their mothers.
#[derive(Default)]
pub(crate) struct Rules {
    pub variants: Vec<Variant>,
    keys: Vec<Key>,
}

impl Rules {
    pub fn compile(document: &Document, program: &Program, keys: &mut Keys, said: &mut Vec<Diagnostic>) -> Rules {
        let (mut rules, mut heap) = (Rules::default(), Heap::default());
        rules.variants.reserve(document.rules.len());
        for (number, rule) in (0..).zip(&document.rules) {
            if rule.constraints.is_empty() && rule.nodes().all(|node| node.category.is_some() && node.value.is_none()) {
                rules.add(number, rule, None, keys);
                continue;
            }
            let found = expand(rule, program, &keys.path, &mut heap);
            if let Some(stop) = heap.budget.stop.take() {
                said.push(Diagnostic::error(rule.span, format!("this rule cannot be expanded: {stop}")));
            } else if found.len() > MAX_EXPANSIONS {
                said.push(Diagnostic::error(rule.span, format!("this rule has over {MAX_EXPANSIONS} solutions")));
            } else {
                found.into_iter().for_each(|expansion| rules.add(number, rule, Some(expansion), keys));
            }
        }
        let Rules { variants, keys: rows } = &mut rules;
        let row = |variant: &Variant| {
            (&rows[variant.daughters.start as usize..variant.daughters.end as usize], variant.mother)
        };
        variants.sort_by(|a, b| row(a).cmp(&row(b)).then(a.cost.cmp(&b.cost)));
        let mut copies = Vec::with_capacity(variants.len());
        for group in variants.chunk_by_mut(|a, b| row(a) == row(b)) {
            let mut seen = rustc_hash::FxHashSet::default();
            let start = copies.len();
            let outline = |variant: &Variant| document.trees.of_rule(variant.rule).map(|tree| tree.outline());
            copies.extend(group.iter().map(|one| group.len() > 1 && !seen.insert((one.graph.get(), outline(one)))));
            find_twins(group, &copies[start..], document.nltk, &mut heap);
        }
        let mut copies = copies.into_iter();
        variants.retain(|_| copies.next() == Some(false));
        rules
    }

    fn add(&mut self, number: u32, rule: &ast::Rule, expansion: Option<Expansion>, keys: &mut Keys) {
        let category = |keys: &mut Keys, place: usize, node: &ast::Node| match &expansion {
            Some(Expansion { graph, .. }) => {
                let value = graph.at(graph.roots()[place], &keys.path);
                value.map_or(Key::OPEN, |value| keys.add_category(graph.node(value)))
            }
            None => node.category.map_or(Key::OPEN, |name| keys.add_category(Node::Atom(name))),
        };
        let (mother, start) = (category(keys, 0, &rule.mother), self.keys.len() as u32);
        self.keys.extend(rule.daughters.iter().enumerate().map(|(place, daughter)| match daughter {
            Daughter::Phrase(node) => category(keys, place + 1, node).wanted(),
            Daughter::Word(word) => keys.add_word(word.sym),
        }));
        let (plain, cost) = (expansion.is_none(), expansion.as_ref().map_or(0, |expansion| expansion.cost));
        let graph = expansion.map_or_else(OnceLock::new, |expansion| OnceLock::from(expansion.graph));
        let daughters = start..self.keys.len() as u32;
        self.variants.push(Variant { rule: number, cost, mother, daughters, plain, family: None, graph });
    }

    pub fn daughters(&self, variant: &Variant) -> &[Key] {
        &self.keys[variant.daughters.start as usize..variant.daughters.end as usize]
    }

    pub fn graph<'a>(&self, variant: &'a Variant, keys: &Keys) -> &'a Graph {
        variant.graph.get_or_init(|| {
            let mut heap = Heap::default();
            let row = std::iter::once(&variant.mother).chain(self.daughters(variant));
            let node = |&key: &Key| if keys.is_word(key) { Ref::NIL } else { keys.bare(&mut heap, keys.name(key)) };
            let roots: Goals = row.map(node).collect();
            heap.freeze(&roots, &[]).cloned().unwrap_or_default()
        })
    }

    /// The graphs of the variants that have features.
    pub fn featured(&self) -> impl Iterator<Item = &Graph> {
        self.variants.iter().filter(|variant| !variant.plain).filter_map(|variant| variant.graph.get())
    }

    /// A variant of the first rule in the source.
    pub fn first_mother(&self) -> Option<&Variant> {
        self.variants.iter().min_by_key(|variant| variant.rule)
    }
}

pub(super) fn expand(
    rule: &ast::Rule,
    program: &Program,
    category: &[crate::symbol::Sym],
    heap: &mut Heap,
) -> Vec<Expansion> {
    heap.clear();
    let mut builder = Builder::new(program, heap);
    let build = |builder: &mut Builder<'_>, node: &ast::Node| {
        let root = match node.name {
            Some(name) => builder.variable(name),
            None => builder.heap.unknown(),
        };
        if let Some(value) = &node.value {
            let value = builder.value(value)?;
            builder.equate(root, value)?;
        }
        node.category.map_or(Some(()), |name| builder.equate_at(root, category, Ref::atom(name)))?;
        Some(root)
    };
    let roots = build(&mut builder, &rule.mother).and_then(|mother| {
        builder.equate(builder.star, mother)?;
        let daughters = rule.daughters.iter().map(|daughter| match daughter {
            Daughter::Phrase(node) => build(&mut builder, node),
            Daughter::Word(_) => Some(Ref::NIL),
        });
        let roots: Goals = std::iter::once(Some(mother)).chain(daughters).collect::<Option<_>>()?;
        builder.constraints(&rule.constraints).map(|()| roots)
    });
    let mut found = Vec::new();
    if let Some(roots) = roots {
        expansions(program, builder, &roots, &mut found);
    }
    found
}

impl super::Compiled {
    /// The solutions of a rule, even those that another rule has too. Clears the heap.
    pub fn expand_rule(&self, heap: &mut Heap, number: u32) -> Vec<Expansion> {
        expand(&self.document.rules[number as usize], &self.program, &self.keys.path, heap)
    }
}

/// NLTK's charts keep one of two edges that come out equal, whichever rules made them.
fn find_twins(group: &mut [Variant], copies: &[bool], across_rules: bool, heap: &mut Heap) {
    if group.len() == 1 {
        return;
    }
    let family = |variant: &Variant| if across_rules { 0 } else { variant.rule };
    for one in 0..group.len() {
        let kin = |&other: &usize| other != one && !copies[other] && family(&group[other]) == family(&group[one]);
        let mut kin = (0..group.len()).filter(kin).enumerate();
        if kin.any(|(tried, other)| tried >= MAX_COMPARED || unifiable(&group[one], &group[other], heap)) {
            group[one].family = Some(family(&group[one]));
        }
    }
}

fn unifiable(a: &Variant, b: &Variant, heap: &mut Heap) -> bool {
    let (Some(a), Some(b)) = (a.graph.get(), b.graph.get()) else { return true };
    heap.clear();
    let (ours, theirs) = (heap.load(a), heap.load(b));
    (0..a.roots().len()).all(|place| heap.unify(heap.roots(ours)[place], heap.roots(theirs)[place]))
}
