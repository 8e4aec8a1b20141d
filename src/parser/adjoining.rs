//! Fills the chart for a grammar with auxiliary trees, whose phrases have a gap where the foot is.
//!
//! A tree's rule takes its daughters in the usual order, with the usual steps of unification; its marker words say
//! where in the input each one lies. A site is parsed in two frames of its own, one for the whole and one for what is
//! below it. A frame is shared by all that need it, so no step joins more than six positions.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::chart::{ARC, Chart, words};
use super::memo::{Memo, WORD};
use super::steps::Choice;
use crate::forest::{Link, NONE};
use crate::grammar::{Compiled, Key, Trie};
use crate::lexicon::{Arc, Lattice, Token};
use crate::notation::trees::Marker;
use crate::symbol::Sym;

/// Gives each marker an arc over no input, for its leaf in a derivation.
pub(super) fn add_markers(lattice: &mut Lattice) {
    let arc = |word: &str| Arc { from: 0, to: 0, word: word.into(), token: Token::Literal(Sym::new(word)) };
    lattice.arcs.extend(Marker::ALL.map(|marker| arc(marker.word())));
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Gap {
    None,
    Between(u32, u32),
    /// The phrase is nothing but a foot, so it fits around anything.
    Whole,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Phase {
    Going,
    /// The auxiliary tree's gap ends at the first vertex, and the tree itself at the second.
    Inside(u32, u32),
    /// Back from a site, whose `Leave` is still to be taken.
    Back,
}

/// Rules that have got part of the way through a frame.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Place {
    frame: u32,
    state: u32,
    end: u32,
    gap: Gap,
    phase: Phase,
}

/// With its edge, which is `NONE` at the start of a frame.
type Item = (Place, u32);

#[derive(Clone, Copy)]
struct Found {
    key: Key,
    phrase: u32,
    edge: u32,
    start: u32,
    end: u32,
    gap: Gap,
}

#[derive(Default)]
struct Frame {
    /// The marker that opened it. The frames with none are those of whole rules, and are numbered by their start.
    opened_by: Option<Marker>,
    /// Both by the vertex at which the frame ends. A caller under `NONE` lets it end anywhere.
    callers: BTreeMap<u32, Vec<Item>>,
    results: BTreeMap<u32, Vec<Item>>,
}

struct Filler<'a> {
    grammar: &'a Compiled,
    trie: &'a Trie,
    memo: &'a mut Memo,
    chart: &'a mut Chart,
    lattice: &'a Lattice,
    markers: FxHashMap<Key, (Marker, u32)>,
    frames: Vec<Frame>,
    frame_numbers: FxHashMap<(u32, u32), u32>,
    items: FxHashMap<Place, u32>,
    phrases: FxHashMap<(u32, u32, u32, Gap), u32>,
    /// By vertex, what wants a phrase from there, and the phrases that start there.
    waiting: Vec<BTreeMap<Key, Vec<Item>>>,
    found: Vec<BTreeMap<Key, Vec<Found>>>,
    new_items: Vec<Item>,
    new_phrases: Vec<Found>,
}

/// False if the budget ran out, or the forest outgrew the allowance.
pub(super) fn fill(
    chart: &mut Chart,
    grammar: &Compiled,
    memo: &mut Memo,
    lattice: &Lattice,
    allowance: usize,
) -> bool {
    let vertices = lattice.vertices as usize;
    let mut filler = Filler {
        grammar,
        trie: &grammar.parsing().0,
        memo,
        chart,
        lattice,
        markers: FxHashMap::default(),
        frames: std::iter::repeat_with(Frame::default).take(vertices).collect(),
        frame_numbers: FxHashMap::default(),
        items: FxHashMap::default(),
        phrases: FxHashMap::default(),
        waiting: vec![BTreeMap::new(); vertices],
        found: vec![BTreeMap::new(); vertices],
        new_items: Vec::new(),
        new_phrases: Vec::new(),
    };
    filler.add_words();
    (0..lattice.vertices).for_each(|vertex| filler.begin_rules(vertex));
    while filler.memo.heap.budget.allows(filler.chart.forest.size()) && filler.chart.forest.size() <= allowance {
        if let Some(found) = filler.new_phrases.pop() {
            filler.offer(found);
        } else if let Some(item) = filler.new_items.pop() {
            filler.proceed(item);
        } else {
            return true;
        }
    }
    false
}

impl Filler<'_> {
    fn add_words(&mut self) {
        for (number, key, phrase, cost) in words(self.grammar, self.memo, self.lattice) {
            let arc = &self.lattice.arcs[number as usize];
            let edge = match phrase {
                WORD => self.chart.forest.add(WORD, true),
                _ => self.phrase_edge(phrase, arc.from, arc.to, Gap::None),
            };
            self.chart.forest.connect(edge, Link { left: NONE, right: NONE, label: ARC | number, cost });
            if let Some(marker) = Marker::of(&arc.word).filter(|_| arc.from == arc.to) {
                self.markers.insert(key, (marker, edge));
            } else if phrase == WORD {
                self.new_phrases.push(Found { key, phrase, edge, start: arc.from, end: arc.to, gap: Gap::None });
            }
        }
    }

    fn begin_rules(&mut self, vertex: u32) {
        let place = |state| Place { frame: vertex, state, end: vertex, gap: Gap::None, phase: Phase::Going };
        self.complete(place(0), Link { left: NONE, right: NONE, label: 0, cost: 0 }, WORD);
        self.new_items.extend(self.trie.branches[0].branches.clone().map(|state| (place(state), NONE)));
    }

    fn offer(&mut self, found: Found) {
        let waiting = std::mem::take(&mut self.waiting[found.start as usize]);
        for &item in matching(&waiting, found.key, Key::OPEN, Key::ANY) {
            self.combine(item, found);
        }
        self.waiting[found.start as usize] = waiting;
        self.found[found.start as usize].entry(found.key).or_default().push(found);
    }

    fn wanted(&self, place: Place) -> Key {
        self.trie.branches[self.memo.branch(place.state) as usize].key
    }

    fn proceed(&mut self, item @ (place, edge): Item) {
        let key = self.wanted(place);
        let Some(&(marker, leaf)) = self.markers.get(&key) else {
            let found = std::mem::take(&mut self.found[place.end as usize]);
            matching(&found, key, Key::ANY, Key::OPEN).for_each(|&found| self.combine(item, found));
            self.found[place.end as usize] = found;
            return self.waiting[place.end as usize].entry(key).or_default().push(item);
        };
        let link = Link { left: edge, right: leaf, label: 0, cost: 0 };
        match marker {
            Marker::Enter | Marker::Under => {
                for state in self.results(place.state, WORD, false) {
                    let edge = self.chart.forest.add(state, false);
                    self.chart.forest.connect(edge, link);
                    self.call(marker, (Place { state, ..place }, edge));
                }
            }
            Marker::Leave if place.phase == Phase::Back => {
                self.take(Place { phase: Phase::Going, ..place }, link, WORD)
            }
            Marker::Leave => self.finish(item),
            Marker::Foot => {
                let is_first = edge == NONE && self.frames[place.frame as usize].opened_by.is_none();
                if is_first {
                    self.complete(Place { gap: Gap::Whole, ..place }, link, WORD);
                }
                for end in place.end..self.lattice.vertices {
                    let place = Place { end, gap: Gap::Between(place.end, end), ..place };
                    if is_first { self.advance(place, link, WORD) } else { self.take(place, link, WORD) }
                }
            }
        }
    }

    fn combine(&mut self, (place, edge): Item, found: Found) {
        let (key, is_site) = (self.wanted(place), self.frames[place.frame as usize].opened_by == Some(Marker::Enter));
        let fits = self.grammar.keys.is_word(key) == (found.phrase == WORD) && is_site == (found.gap != Gap::None);
        if fits
            && self.memo.heap.budget.tick()
            && self.memo.wanted(place.state).admits(&self.memo.facts[found.phrase as usize].signature)
        {
            let place = match found.gap {
                Gap::Between(from, to) => Place { end: from, phase: Phase::Inside(to, found.end), ..place },
                Gap::None | Gap::Whole => Place { end: found.end, ..place },
            };
            self.take(place, Link { left: edge, right: found.edge, label: 0, cost: 0 }, found.phrase);
        }
    }

    /// Takes a daughter. The place has the positions from after the step, and the state from before it.
    fn take(&mut self, place: Place, link: Link, phrase: u32) {
        self.complete(place, link, phrase);
        self.advance(place, link, phrase);
    }

    fn complete(&mut self, place: Place, link: Link, phrase: u32) {
        for label in self.results(place.state, phrase, true) {
            let completion = self.memo.completions[label as usize];
            let edge = self.phrase_edge(completion.phrase, place.frame, place.end, place.gap);
            self.chart.forest.connect(edge, Link { label, cost: completion.cost, ..link });
            self.memo.tally.built(|| self.grammar.rules.variants[completion.variant as usize].rule);
        }
    }

    fn advance(&mut self, place: Place, link: Link, phrase: u32) {
        for state in self.results(place.state, phrase, false) {
            self.add_item(Place { state, ..place }, link);
        }
    }

    /// The completions, or else the next states, that a state and a phrase give.
    fn results(&mut self, state: u32, phrase: u32, completions: bool) -> Vec<u32> {
        let mut results = Vec::new();
        for number in self.memo.step(self.grammar, state, phrase) {
            if self.memo.moves[number as usize].is_exit == completions {
                results.extend(self.memo.result(self.grammar, number, Choice::MAX, state, phrase));
            }
        }
        results
    }

    fn add_item(&mut self, place: Place, link: Link) {
        let edge = *self.items.entry(place).or_insert_with(|| {
            let edge = self.chart.forest.add(place.state, false);
            self.new_items.push((place, edge));
            edge
        });
        self.chart.forest.connect(edge, link);
    }

    fn phrase_edge(&mut self, phrase: u32, start: u32, end: u32, gap: Gap) -> u32 {
        *self.phrases.entry((phrase, start, end, gap)).or_insert_with(|| {
            let edge = self.chart.forest.add(phrase, true);
            self.new_phrases.push(Found { key: self.memo.facts[phrase as usize].key, phrase, edge, start, end, gap });
            if gap == Gap::None {
                self.chart.phrases.extend((start < end).then_some((edge, start, end)));
                self.chart.spanning.extend((start == 0 && self.lattice.finals.contains(&end)).then_some(edge));
            }
            edge
        })
    }

    /// Goes on in the frame that a marker opens, which another caller may have begun or finished.
    fn call(&mut self, marker: Marker, caller @ (Place { state, end, phase, .. }, _): Item) {
        let frame = *self.frame_numbers.entry((state, end)).or_insert_with(|| {
            let frame = self.frames.len() as u32;
            self.frames.push(Frame { opened_by: Some(marker), ..Frame::default() });
            self.new_items.push((Place { frame, state, end, gap: Gap::None, phase: Phase::Going }, NONE));
            frame
        });
        let (frame, wanted) =
            (&mut self.frames[frame as usize], if let Phase::Inside(to, _) = phase { to } else { NONE });
        frame.callers.entry(wanted).or_default().push(caller);
        let results: Vec<Item> = matching(&frame.results, wanted, NONE, NONE).copied().collect();
        results.into_iter().for_each(|result| self.resume(caller, result));
    }

    fn finish(&mut self, result @ (place, _): Item) {
        let frame = &mut self.frames[place.frame as usize];
        frame.results.entry(place.end).or_default().push(result);
        let callers: Vec<Item> = matching(&frame.callers, place.end, NONE, NONE).copied().collect();
        callers.into_iter().for_each(|caller| self.resume(caller, result));
    }

    fn resume(&mut self, (outer, left): Item, (inner, right): Item) {
        let end = if let Phase::Inside(_, end) = outer.phase { end } else { inner.end };
        let gap = if inner.gap == Gap::None { outer.gap } else { inner.gap };
        let left_site = self.frames[inner.frame as usize].opened_by == Some(Marker::Enter);
        let phase = if left_site { Phase::Back } else { Phase::Going };
        self.add_item(
            Place { frame: outer.frame, state: inner.state, end, gap, phase },
            Link { left, right, label: 0, cost: 0 },
        );
    }
}

/// What is listed under a key or under `fitting_all`. For the key `asking_all`, everything.
fn matching<K: Ord + Copy, T>(
    lists: &BTreeMap<K, Vec<T>>,
    key: K,
    asking_all: K,
    fitting_all: K,
) -> impl Iterator<Item = &T> {
    let all = (key == asking_all).then(|| lists.values()).into_iter().flatten();
    let some = [key, fitting_all].into_iter().filter(move |_| key != asking_all).filter_map(|key| lists.get(&key));
    all.chain(some).flatten()
}
