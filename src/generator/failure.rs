//! Says which part of an input nothing in the grammar expresses.

use rustc_hash::FxHashSet;

use super::coverage::Coverage;
use super::plan::{Plan, SENTENCE};
use crate::grammar::Compiled;
use crate::notation::quote;
use crate::structure::{Graph, Heap, Node, Ref, Step, View};
use crate::symbol::Sym;

const MAX_LINES: usize = 5;

/// A value of the input, as it was written and as the generator holds it.
struct Place {
    path: String,
    parent: usize,
    attribute: Option<Sym>,
    written: Ref,
    given: Ref,
}

pub(super) fn explain(grammar: &Compiled, heap: &Heap, plan: &Plan, input: Ref, meaning: &Graph) -> Vec<String> {
    let places = places(heap, input, meaning);
    let shown = |place: &Place| {
        let text = View::new(meaning, place.written).to_string();
        let text = if text.chars().count() > 100 { text.chars().take(97).chain("...".chars()).collect() } else { text };
        if place.path.is_empty() { text } else { format!("<{}> = {text}", place.path) }
    };
    let lines = |found: Vec<&Place>, what: &str| {
        found.into_iter().take(MAX_LINES).map(|place| format!("{what} {}", shown(place))).collect()
    };

    let net = grammar.net();
    let is_foreign = |place: &&Place| {
        let makes = |atom: Sym| {
            net.knows(atom) || net.shapes.iter().any(|&entry| grammar.lexicon.shape_matches(entry, atom.as_str()))
        };
        place.attribute.is_some_and(|name| !net.knows(name))
            || match meaning.node(place.written) {
                Node::Atom(atom) => atom != Sym::NIL && !makes(atom),
                Node::Term(name, _) => name != Ref::CONS && !net.knows(name.sym()),
                _ => false,
            }
    };
    let foreign: Vec<&Place> = places.iter().filter(is_foreign).collect();
    if !foreign.is_empty() && net.names_all_atoms && !grammar.document.nltk {
        return lines(foreign, "nothing in the grammar expresses");
    }

    let coverage = Coverage::new(plan);
    if !coverage.useful.is_empty() {
        let said = coverage.inside[SENTENCE as usize];
        let is_left = |place: &Place| {
            place.attribute.is_some_and(|name| heap.input.arc(places[place.parent].given, Ref::name(name)) & !said != 0)
        };
        let left: Vec<&Place> =
            places.iter().filter(|place| is_left(place) && !is_left(&places[place.parent])).collect();
        if !left.is_empty() {
            return lines(left, "no sentence for the rest also expresses");
        }
        return vec![
            "each part can be said, but no sentence has all of them, shares just these values and passes its checks"
                .into(),
        ];
    }

    // The smallest parts that were asked for, and that no phrase was found for.
    let (mut asked, mut answered) = (FxHashSet::default(), FxHashSet::default());
    for goal in plan.goals.iter() {
        let head = goal.graph.given().max_by_key(|&given| heap.input.weight(given));
        asked.extend(head);
        answered.extend(head.filter(|_| !goal.answers.is_empty()));
    }
    let mut failed: Vec<bool> =
        places.iter().map(|place| asked.contains(&place.given) && !answered.contains(&place.given)).collect();
    for (at, place) in places.iter().enumerate().skip(1).rev() {
        let mut above = Some(place.parent).filter(|_| failed[at]);
        while let Some(parent) = above {
            failed[parent] = false;
            above = Some(places[parent].parent).filter(|_| parent > 0);
        }
    }
    let smallest: Vec<&Place> =
        places.iter().zip(failed).filter(|(_, failed)| *failed).map(|(place, _)| place).collect();
    match (foreign.is_empty(), smallest.is_empty()) {
        (true, false) => lines(smallest, "no phrase that fits here says no more than"),
        (true, true) => lines(vec![&places[0]], "no sentence says no more than"),
        (false, _) => lines(foreign, "nothing in the grammar names"),
    }
}

/// Every value of the input once, parents first.
fn places(heap: &Heap, input: Ref, meaning: &Graph) -> Vec<Place> {
    let mut places =
        vec![Place { path: String::new(), parent: 0, attribute: None, written: meaning.root(), given: input }];
    let (mut seen, mut next) = (FxHashSet::default(), 0);
    while let Some(place) = places.get(next) {
        let (path, mut node, mut below) = (place.path.clone(), meaning.node(place.written), Vec::new());
        if seen.insert(place.written) {
            while let Node::Term(Ref::CONS, &[head, tail]) = node {
                below.push((Step::Argument(below.len() as u32), head));
                node = meaning.node(tail);
            }
            below.extend(node.children());
        }
        for (step, written) in below {
            let (name, attribute) = match step {
                Step::Attribute(name) => (quote(name.as_str()).into_owned(), Some(name)),
                Step::Argument(place) => ((place + 1).to_string(), None),
            };
            if attribute.is_none_or(|_| heap.input.node(places[next].given).child(step).is_some()) {
                let path = if path.is_empty() { name } else { format!("{path} {name}") };
                places.push(Place { path, parent: next, attribute, written, given: heap.input.copy_of(written) });
            }
        }
        next += 1;
    }
    places
}
