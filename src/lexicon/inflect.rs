//! Works out the slots of one lemma. All its strings are ranges of one buffer, which serves lemma after lemma.

use std::cmp::Reverse;

use smallvec::{SmallVec, smallvec};

use super::morphology::{Expression, Guards, LEMMA, Morphology};
use super::pattern::Captures;
use super::plan::{Candidate, Plan, SlotId};
use crate::notation::ast::{Entry, FlagKind, Joint};

pub(super) const MAX_VARIANTS: usize = 64;
/// In bytes.
pub(super) const MAX_LENGTH: usize = 1024;
const MAX_DEPTH: usize = 600;

#[derive(Clone, Copy)]
struct Text {
    start: usize,
    end: usize,
}

type Texts = SmallVec<[Text; 2]>;

#[derive(Clone)]
enum State {
    Untouched,
    Working,
    Done(Texts),
    /// By a flag.
    Given(Texts),
}

/// Why a slot lacks a value that its lines promise.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Fault {
    Circular(usize),
    TooLarge,
}

pub(super) struct Inflector<'m> {
    morphology: &'m Morphology,
    buffer: String,
    slots: Vec<State>,
    depth: usize,
    pub fault: Option<Fault>,
}

impl<'m> Inflector<'m> {
    pub fn new(morphology: &'m Morphology) -> Inflector<'m> {
        let slots = vec![State::Untouched; morphology.slots.len()];
        Inflector { morphology, buffer: String::new(), slots, depth: 0, fault: None }
    }

    fn begin(&mut self, entry: &Entry) {
        self.buffer.clear();
        self.slots.fill(State::Untouched);
        self.slots[LEMMA] = State::Given(smallvec![self.store(entry.headword.sym.as_str())]);
        for flag in &entry.flags {
            if let (FlagKind::Slot(forms), Some(&slot)) = (&flag.kind, self.morphology.slot_numbers.get(&flag.name.sym))
            {
                self.slots[slot] = State::Given(forms.iter().map(|form| self.store(form.as_str())).collect());
            }
        }
    }

    /// Reports each word form of a lemma, in the order of its table.
    pub fn each_form(&mut self, entry: &Entry, plan: &Plan, mut found: impl FnMut(&str, SlotId)) {
        self.begin(entry);
        if let Some(bare) = plan.bare {
            found(entry.headword.sym.as_str(), bare);
        }
        for &slot in &plan.forms {
            let texts = self.slot(plan, slot);
            for form in self.winners(plan, slot, |candidate| candidate.form.is_some()) {
                let Some(id) = form.form else { continue };
                let own = self.own_texts(plan, slot, form);
                let texts = own.as_ref().unwrap_or(&texts);
                texts
                    .iter()
                    .map(|&text| self.read(text).trim())
                    .filter(|text| !text.is_empty())
                    .for_each(|text| found(text, id));
            }
        }
    }

    /// Among lines that tie, one with both an expression and constraints keeps the two together.
    fn own_texts(&mut self, plan: &Plan, slot: usize, form: &Candidate) -> Option<Texts> {
        let lines = &self.morphology.lines;
        let expression = |candidate: &Candidate| lines[candidate.line].expression.as_ref();
        let tied = plan.candidates(slot).iter().any(|other| other.rank == form.rank && other.line != form.line);
        if !tied || matches!(self.slots[slot], State::Given(_)) {
            return None;
        }
        let winners = self.winners(plan, slot, |candidate| expression(candidate).is_some());
        let own = winners.iter().filter(|winner| winner.line == form.line || winner.form.is_none());
        let own = own.filter_map(|winner| expression(winner));
        winners.iter().any(|winner| winner.line == form.line).then(|| self.all_of(plan, own))
    }

    /// A slot's value; of several variants, the first in alphabetical order.
    pub fn value(&mut self, entry: &Entry, plan: &Plan, slot: usize) -> Option<&str> {
        self.begin(entry);
        self.slot(plan, slot).iter().map(|&text| self.read(text)).min()
    }

    fn read(&self, text: Text) -> &str {
        &self.buffer[text.start..text.end]
    }

    fn store(&mut self, text: &str) -> Text {
        let start = self.buffer.len();
        self.buffer.push_str(text);
        Text { start, end: self.buffer.len() }
    }

    fn splice(&mut self, left: Text, middle: &str, right: Text) -> Text {
        let start = self.buffer.len();
        self.buffer.extend_from_within(left.start..left.end);
        self.buffer.push_str(middle);
        self.buffer.extend_from_within(right.start..right.end);
        Text { start, end: self.buffer.len() }
    }

    fn add(&mut self, texts: &mut Texts, text: Text) {
        if texts.iter().any(|&other| self.read(other) == self.read(text)) {
            return;
        }
        if texts.len() < MAX_VARIANTS && text.end - text.start <= MAX_LENGTH {
            texts.push(text);
        } else {
            self.fault = Some(Fault::TooLarge);
        }
    }

    fn hold(&mut self, plan: &Plan, guards: &Guards) -> bool {
        guards.letters.iter().all(|(slot, pattern, wanted)| {
            self.slot(plan, *slot).iter().any(|&text| pattern.longest(self.read(text)).is_some()) == *wanted
        })
    }

    /// The lines of best rank among those that are wanted and whose conditions hold.
    fn winners<'p>(
        &mut self,
        plan: &'p Plan,
        slot: usize,
        wanted: impl Fn(&Candidate) -> bool,
    ) -> SmallVec<[&'p Candidate; 2]> {
        let mut winners: SmallVec<[&Candidate; 2]> = SmallVec::new();
        for candidate in plan.candidates(slot) {
            if winners.first().is_some_and(|winner| winner.rank < candidate.rank) {
                break;
            }
            if wanted(candidate) && self.hold(plan, &self.morphology.lines[candidate.line].guards) {
                winners.push(candidate);
            }
        }
        winners
    }

    fn slot(&mut self, plan: &Plan, slot: usize) -> Texts {
        match &self.slots[slot] {
            State::Done(texts) | State::Given(texts) => return Texts::from_slice(texts),
            State::Working => self.fault = Some(Fault::Circular(slot)),
            State::Untouched if self.depth > MAX_DEPTH => self.fault = Some(Fault::TooLarge),
            State::Untouched => {
                self.slots[slot] = State::Working;
                self.depth += 2;
                let lines = &self.morphology.lines;
                let winners = self.winners(plan, slot, |candidate| lines[candidate.line].expression.is_some());
                let texts =
                    self.all_of(plan, winners.iter().filter_map(|winner| lines[winner.line].expression.as_ref()));
                self.depth -= 2;
                self.slots[slot] = State::Done(Texts::from_slice(&texts));
                return texts;
            }
        }
        Texts::new()
    }

    fn all_of<'e>(&mut self, plan: &Plan, expressions: impl IntoIterator<Item = &'e Expression>) -> Texts {
        let mut texts = Texts::new();
        for expression in expressions {
            for text in self.evaluate(plan, expression) {
                self.add(&mut texts, text);
            }
        }
        texts
    }

    fn evaluate(&mut self, plan: &Plan, expression: &Expression) -> Texts {
        self.depth += 1;
        let texts = match expression {
            Expression::Text(text) => smallvec![self.store(text)],
            Expression::Slot(slot) => self.slot(plan, *slot),
            Expression::Variants(variants) => self.all_of(plan, variants),
            Expression::Changed(change, inner) => {
                self.evaluate(plan, inner).into_iter().map(|text| self.change(*change, text)).collect()
            }
            Expression::Chain(first, rest) => {
                let mut left = self.evaluate(plan, first);
                for (joint, operand) in rest {
                    let right = self.evaluate(plan, operand);
                    left = self.join(plan, &left, *joint, &right);
                }
                left
            }
        };
        self.depth -= 1;
        texts
    }

    fn join(&mut self, plan: &Plan, lefts: &[Text], joint: Joint, rights: &[Text]) -> Texts {
        let mut texts = Texts::new();
        for &left in lefts.iter().filter(|_| !rights.is_empty()) {
            if matches!(joint, Joint::Spelt | Joint::Plain) {
                for &right in rights {
                    let text = if joint == Joint::Spelt {
                        self.spell(plan, left, right)
                    } else {
                        self.splice(left, "", right)
                    };
                    self.add(&mut texts, text);
                }
                continue;
            }
            let whole = self.read(left);
            let has = |part: &&str| if joint == Joint::Less { whole.ends_with(part) } else { whole.starts_with(part) };
            let cut = rights.iter().map(|&right| self.read(right)).filter(has).map(str::len).max().unwrap_or(0);
            let text = if joint == Joint::Less {
                Text { end: left.end - cut, ..left }
            } else {
                Text { start: left.start + cut, ..left }
            };
            self.add(&mut texts, text);
        }
        texts
    }

    fn spell(&mut self, plan: &Plan, left: Text, right: Text) -> Text {
        let mut best = None;
        for rule in plan.spellings.iter().map(|&rule| &self.morphology.spellings[rule]) {
            if !rule.left.may_match(self.read(left)) || !rule.right.may_match(self.read(right)) {
                continue;
            }
            let mut longest = None;
            rule.left.each_match(self.read(left), true, &Captures::default(), &mut |before, captures| {
                rule.right.each_match(self.read(right), true, captures, &mut |after, captures| {
                    longest = longest.max(Some((before + after, before, *captures)));
                });
            });
            // The conditions come last, since they may ask for a slot that is being worked out.
            if let Some((length, before, captures)) = longest.filter(|_| self.hold(plan, &rule.guards)) {
                let (kept, rest) = (left.end - before, right.start + length - before);
                let letters =
                    self.buffer[kept..left.end].chars().count() + self.buffer[right.start..rest].chars().count();
                let breadth = Reverse(rule.left.breadth() + rule.right.breadth());
                best = best.max(Some((
                    rule.guards.len(),
                    letters,
                    breadth,
                    Reverse(rule.result.fill(&captures)),
                    kept,
                    rest,
                )));
            }
        }
        match best {
            Some((.., Reverse(middle), end, start)) => {
                self.splice(Text { end, ..left }, &middle, Text { start, ..right })
            }
            None => self.splice(left, "", right),
        }
    }

    fn change(&mut self, change: usize, text: Text) -> Text {
        let whole = self.read(text);
        let found = (0..=whole.len()).rev().filter(|&end| whole.is_char_boundary(end)).find_map(|end| {
            let mut best = None;
            for (pattern, result) in &self.morphology.changes[change] {
                pattern.each_match(&whole[..end], end == whole.len(), &Captures::default(), &mut |length, captures| {
                    best = best.take().max(Some((length, Reverse(pattern.breadth()), Reverse(result.fill(captures)))));
                });
            }
            best.map(|(length, _, Reverse(middle))| (text.start + end - length, middle, text.start + end))
        });
        found.map_or(text, |(end, middle, start)| self.splice(Text { end, ..text }, &middle, Text { start, ..text }))
    }
}
