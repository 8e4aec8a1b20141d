//! Arguments in a dictionary that mean nothing to the grammar, such as a misspelt frame in `!Verb(np/taht)`.
//!
//! Nothing declares what an argument may be. But where nearly every entry gives an atom that the rules or abstractions
//! mention, one that they do not is a mistake.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::Compiled;
use crate::notation::ast::{Constraint, Kind, Name, Value};
use crate::source::{Diagnostic, did_you_mean};
use crate::symbol::Sym;

/// How many known atoms a place must have for each unknown one.
const MAJORITY: usize = 50;
const MOST_LISTED: usize = 10;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    abstraction: Sym,
    arity: usize,
    argument: usize,
    /// The term that the atom stands in.
    term: Option<Sym>,
}

fn gather(value: &Value, place: Place, found: &mut FxHashMap<Place, Vec<Name>>) {
    match &value.kind {
        Kind::Choice(values) | Kind::List(values, _) => values.iter().for_each(|value| gather(value, place, found)),
        Kind::Term(name, values) => {
            values.iter().for_each(|value| gather(value, Place { term: Some(*name), ..place }, found))
        }
        _ => found.entry(place).or_default().extend(value.atoms()),
    }
}

pub(super) fn check(grammar: &Compiled, said: &mut Vec<Diagnostic>) {
    let (mut known, mut places) = (FxHashSet::default(), FxHashMap::default());
    for item in grammar.items().filter(|item| !item.is_entry) {
        item.walk(&mut |value| known.extend(value.atoms().map(|atom| atom.sym)));
    }
    for constraint in grammar.lexicon.entries().iter().flat_map(|entry| &entry.constraints) {
        if let Constraint::Call { name, arguments, .. } = constraint {
            for (argument, value) in arguments.iter().enumerate() {
                gather(
                    value,
                    Place { abstraction: name.sym, arity: arguments.len(), argument, term: None },
                    &mut places,
                );
            }
        }
    }
    for (Place { abstraction, .. }, atoms) in places {
        let (usual, strange): (Vec<Name>, Vec<Name>) = atoms.into_iter().partition(|atom| known.contains(&atom.sym));
        if strange.is_empty() || strange.len() * MAJORITY > usual.len() {
            continue;
        }
        let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
        usual.iter().for_each(|atom| *counts.entry(atom.sym.as_str()).or_default() += 1);
        let mut names: Vec<&str> = counts.keys().copied().collect();
        names.sort_unstable_by_key(|name| (std::cmp::Reverse(counts[name]), *name));
        for atom in strange {
            let message = format!("no rule or abstraction knows `{}` as an argument of `{abstraction}`", atom.sym);
            let help = did_you_mean(atom.sym.as_str(), names.iter().copied()).unwrap_or_else(|| {
                format!("other entries most often have {}", names[..names.len().min(MOST_LISTED)].join(", "))
            });
            said.push(Diagnostic::warning(atom.span, message).with_help(help));
        }
    }
}
