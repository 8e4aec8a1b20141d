//! Attributes and values that look misspelt: a name written once, next to one that is written often.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::{Compiled, Item, Place};
use crate::notation::ast::{Kind, Name, Value};
use crate::source::{Diagnostic, Span};
use crate::symbol::Sym;

/// A place with more values than this takes words, among which near neighbours are no surprise.
const CLOSED_CLASS: usize = 16;

/// How often each name is written, and where first.
#[derive(Default)]
struct Tally(FxHashMap<Sym, (usize, Span)>);

impl Tally {
    fn add(&mut self, name: Name) {
        self.0.entry(name.sym).or_insert((0, name.span)).0 += 1;
    }

    fn count(&self, name: Sym) -> usize {
        self.0.get(&name).map_or(0, |found| found.0)
    }

    /// The most frequent name that this one may be a slip for, among those written at least so often.
    fn meant(&self, name: Sym, least: usize) -> Option<Sym> {
        let near = self.0.iter().filter(|(other, found)| found.0 >= least && is_slip(name.as_str(), other.as_str()));
        near.max_by_key(|(other, found)| (found.0, other.as_str())).map(|(other, _)| *other)
    }
}

/// Short names are near one another by chance, and `arg2` is no slip for `arg1`.
fn is_slip(name: &str, other: &str) -> bool {
    let stem = |text: &str| text.replace(|letter: char| letter.is_ascii_digit(), "");
    let allowed = name.chars().count().max(other.chars().count()).min(8) / 4;
    strsim::osa_distance(name, other) <= allowed && stem(name) != stem(other)
}

/// The attributes that an item writes below another.
fn under(item: &Item<'_>, above: Sym) -> Vec<Sym> {
    let mut found = Vec::new();
    item.walk(&mut |value| {
        if let Kind::Path(_, steps) = &value.kind {
            let steps = steps.iter().filter_map(Value::atom).map(|step| step.sym);
            found.extend(steps.skip_while(|&step| step != above).skip(1));
        }
    });
    item.placed(&mut |place, value| {
        if let (true, Kind::Record(_, features)) = (place == Place::Attribute(above), &value.kind) {
            found.extend(features.iter().map(|feature| feature.0.sym));
        }
    });
    found
}

pub(super) fn check(grammar: &Compiled, said: &mut Vec<Diagnostic>) {
    let (mut attributes, mut atoms) = (Tally::default(), Tally::default());
    let mut places: FxHashMap<Place, Tally> = FxHashMap::default();
    let each_atom = |value: &Value, tally: &mut Tally| value.atoms().for_each(|atom| tally.add(atom));
    let mut in_meaning = FxHashSet::default();
    for item in grammar.items() {
        in_meaning.extend(grammar.settings.semantics.last().into_iter().flat_map(|&name| under(&item, name)));
        item.attributes(&mut |name| attributes.add(name));
        item.walk(&mut |value| each_atom(value, &mut atoms));
        item.placed(&mut |place, value| each_atom(value, places.entry(place).or_default()));
    }
    let settings = &grammar.settings;
    let lists = [&settings.category, &settings.semantics, &settings.unordered, &settings.addable, &settings.governable];
    let declared: FxHashSet<Sym> = lists.into_iter().chain(grammar.program.types.values()).flatten().copied().collect();
    let warn = |what: &str, name: Sym, span: Span, meant: Sym| {
        Diagnostic::warning(span, format!("the {what} `{name}` is used nowhere else"))
            .with_help(format!("did you mean `{meant}`?"))
    };
    for &name in &declared {
        attributes.0.entry(name).or_default().0 += 2;
    }
    // An atom may be a step of a path by way of a variable.
    for (&name, &(_, span)) in attributes.0.iter().filter(|(name, found)| found.0 == 1 && atoms.count(**name) <= 1) {
        // A part of the meaning needs no second mention, so only another such part can have been meant.
        let meant = attributes.meant(name, 2).filter(|meant| in_meaning.contains(meant) || !in_meaning.contains(&name));
        said.extend(meant.map(|meant| warn("attribute", name, span, meant)));
    }
    let headwords: FxHashSet<Sym> = grammar.lexicon.entries().iter().map(|entry| entry.headword.sym).collect();
    for values in places.values().filter(|values| values.0.len() <= CLOSED_CLASS) {
        for (&name, &(_, span)) in &values.0 {
            let is_lone = atoms.count(name) == 1 && name.as_str().len() > 4 && !headwords.contains(&name);
            if is_lone && said.iter().all(|other| other.span != Some(span)) {
                said.extend(values.meant(name, 3).map(|meant| warn("value", name, span, meant)));
            }
        }
    }
}
