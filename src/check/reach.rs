//! Rules that can never apply, and words and phrases that nothing takes.
//!
//! Each daughter is tried by itself on every word and on the mother of every rule that can apply, and waiting
//! constraints are taken to hold. So too much is thought possible, and never too little.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::{Compiled, Key, Signature};
use crate::notation::ast::{Daughter, Node};
use crate::structure::{Graph, Graphs, Heap, Ref};
use crate::{Diagnostic, Grammar};

/// What a daughter or a start condition asks for.
struct Need {
    signature: Signature,
    is_met: bool,
}

struct Market<'g> {
    grammar: &'g Compiled,
    heap: Heap,
    graphs: Graphs,
    needs: Vec<Need>,
    /// The needs that nothing has met yet, and the others, by their keys.
    open: FxHashMap<Key, Vec<u32>>,
    met: FxHashMap<Key, Vec<u32>>,
}

impl Market<'_> {
    fn ask(&mut self, graph: &Graph, place: usize) -> Option<u32> {
        self.heap.clear();
        let loaded = self.heap.load(graph);
        let wanted = self.heap.freeze_part(self.heap.roots(loaded)[place])?;
        let (number, is_new) = self.graphs.intern(wanted);
        if is_new {
            self.needs.push(Need { signature: self.grammar.signature(wanted, wanted.root()), is_met: false });
            self.open.entry(self.grammar.keys.of_graph(wanted)).or_default().push(number);
        }
        Some(number)
    }

    /// Meets every need that the first root of the graph can, and says whether there is any.
    fn offer(&mut self, graph: &Graph) -> bool {
        let Market { grammar, heap, graphs, needs, open, met } = self;
        let (key, signature) = (grammar.keys.of_graph(graph), grammar.signature(graph, graph.root()));
        heap.clear();
        let loaded = heap.load(graph);
        let root: Ref = heap.root(loaded);
        let mut fits = |need: &Need, number: u32| {
            need.signature.admits(&signature) && {
                let (mark, wanted) = (heap.mark(), heap.load(&graphs[number]));
                let unifies = heap.unify(heap.root(wanted), root);
                heap.undo(mark);
                unifies
            }
        };
        let keys: Vec<Key> = if key == Key::OPEN { open.keys().copied().collect() } else { vec![key, Key::OPEN] };
        let mut is_taken = false;
        for key in keys {
            let (Some(open), met) = (open.get_mut(&key), met.entry(key).or_default()) else { continue };
            // The next word is likely to be taken where this one is.
            if !is_taken && let Some(place) = met.iter().position(|&number| fits(&needs[number as usize], number)) {
                met[..=place].rotate_right(1);
                is_taken = true;
            }
            for number in open.extract_if(.., |&mut number| fits(&needs[number as usize], number)).collect::<Vec<u32>>()
            {
                needs[number as usize].is_met = true;
                met.push(number);
                is_taken = true;
            }
        }
        is_taken
    }
}

pub(super) fn check(grammar: &Grammar, said: &mut Vec<Diagnostic>) {
    let compiled = grammar.compiled();
    let (rules, keys) = (&compiled.rules, &compiled.keys);
    let (heap, graphs, needs, open, met) = Default::default();
    let mut market = Market { grammar: compiled, heap, graphs, needs, open, met };
    // For each variant, the place and the need of each daughter that is a phrase.
    let mut wants: Vec<Vec<(usize, u32)>> = Vec::new();
    for variant in &rules.variants {
        let phrases = rules.daughters(variant).iter().enumerate().filter(|(_, key)| !keys.is_word(**key));
        let needs = phrases.filter_map(|(place, _)| Some((place, market.ask(rules.graph(variant, keys), place + 1)?)));
        wants.push(needs.collect());
    }
    let conditions = compiled.document.starts.iter().map(|start| Some(start.name.sym.as_str()));
    for start in conditions.chain([None]).flat_map(|name| compiled.starts(name).unwrap_or_default()) {
        market.ask(&start.graph, 0);
    }
    offer_words(&mut market, said);
    let (mut applies, mut taken) = (FxHashSet::default(), FxHashSet::default());
    let mut waiting: Vec<usize> = (0..wants.len()).collect();
    loop {
        let is_ready = |variant: &mut usize| wants[*variant].iter().all(|want| market.needs[want.1 as usize].is_met);
        let ready: Vec<usize> = waiting.extract_if(.., is_ready).collect();
        if ready.is_empty() {
            break;
        }
        for variant in ready.into_iter().map(|variant| &rules.variants[variant]) {
            applies.insert(variant.rule);
            taken.extend(market.offer(rules.graph(variant, keys)).then_some(variant.rule));
        }
    }
    for &rule in applies.difference(&taken).filter(|&&rule| !compiled.document.trees.is_implicit(rule)) {
        let mother = &compiled.document.rules[rule as usize].mother;
        let message = format!("no rule or start condition takes the `{}` that this rule builds", name(mother));
        said.push(Diagnostic::warning(mother.span, message));
    }
    let mut idle: FxHashMap<u32, Vec<usize>> = FxHashMap::default();
    for variant in waiting.into_iter().filter(|&variant| !applies.contains(&rules.variants[variant].rule)) {
        let unmet = wants[variant].iter().filter(|want| !market.needs[want.1 as usize].is_met).map(|want| want.0);
        idle.entry(rules.variants[variant].rule).or_default().extend(unmet.take(1));
    }
    said.extend(idle.into_iter().map(|(rule, places)| never_applies(compiled, rule, places)));
}

fn name(node: &Node) -> &'static str {
    node.name.or(node.category).map_or("_", |name| name.as_str())
}

fn never_applies(grammar: &Compiled, rule: u32, mut places: Vec<usize>) -> Diagnostic {
    places.sort_unstable();
    places.dedup();
    let rule = &grammar.document.rules[rule as usize];
    let nodes = places.iter().filter_map(|&place| match rule.daughters.get(place)? {
        Daughter::Phrase(node) => Some(node),
        Daughter::Word(_) => None,
    });
    let names: Vec<String> = nodes.clone().map(|node| format!("`{}`", name(node))).collect();
    let message = format!("this rule can never apply: no word or phrase fits its {}", names.join(" or "));
    nodes.fold(Diagnostic::warning(rule.span, message), |said, node| said.with_label(node.span, "nothing fits this"))
}

/// Expands every form of every entry. Entries that nothing takes are reported once for each category.
fn offer_words(market: &mut Market<'_>, said: &mut Vec<Diagnostic>) {
    let (grammar, mut heap) = (market.grammar, Heap::default());
    let mut idle: FxHashMap<String, (crate::notation::ast::Name, usize)> = FxHashMap::default();
    for (number, entry) in (0..).zip(grammar.lexicon.entries()).filter(|(number, _)| grammar.lexicon.is_used(*number)) {
        let (mut is_taken, mut category) = (false, None);
        heap.budget = super::Scope::Everything.budget();
        for slot in grammar.lexicon.slots(number) {
            for word in grammar.expand_entry(&mut heap, number, slot, grammar.lemma_of(number)) {
                is_taken |= market.offer(&word.graph);
                category.get_or_insert(word.graph);
            }
        }
        if let Some(stop) = heap.budget.stop {
            said.push(super::contradictions::unfinished(entry.headword, stop));
        } else if let Some(graph) = category.filter(|_| !is_taken && !grammar.document.rules.is_empty()) {
            let value = graph.at(graph.root(), &grammar.settings.category);
            let category = value.map_or("_".to_owned(), |value| crate::View::new(&graph, value).to_string());
            idle.entry(category).or_insert((entry.headword, 0)).1 += 1;
        }
    }
    for (category, (headword, count)) in idle {
        let others = if count > 1 { format!(", nor {} more of that category", count - 1) } else { String::new() };
        let message = format!("no rule or start condition takes `{}` as this `{category}`{others}", headword.sym);
        let known = || grammar.keys.categories().skip(1).map(|key| grammar.keys.name(key).as_str());
        let help = crate::source::did_you_mean(&category, known()).filter(|_| known().all(|name| name != category));
        said.push(Diagnostic::warning(headword.span, message).with_help(help));
    }
}
