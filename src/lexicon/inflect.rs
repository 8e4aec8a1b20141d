//! Works out the slots of one lemma. All its strings are ranges of one buffer, which serves lemma after lemma.

use std::cmp::Reverse;
use std::ops::Range;

use smallvec::SmallVec;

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

/// The variants of a slot or an expression: a range of `Inflector::texts`.
#[derive(Clone, Copy, Default)]
struct Texts {
    start: u32,
    end: u32,
}

impl Texts {
    fn places(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Variants that are being gathered.
type Gathered = SmallVec<[Text; 2]>;

#[derive(Clone, Copy)]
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
    texts: Vec<Text>,
    slots: Vec<State>,
    depth: usize,
    pub fault: Option<Fault>,
}

impl<'m> Inflector<'m> {
    pub fn new(morphology: &'m Morphology) -> Inflector<'m> {
        let slots = vec![State::Untouched; morphology.slots.len()];
        Inflector { morphology, buffer: String::new(), texts: Vec::new(), slots, depth: 0, fault: None }
    }

    fn begin(&mut self, entry: &Entry) {
        self.buffer.clear();
        self.texts.clear();
        self.slots.fill(State::Untouched);
        self.slots[LEMMA] = State::Given(self.store([entry.headword.sym.as_str()]));
        for flag in &entry.flags {
            if let (FlagKind::Slot(forms), Some(&slot)) = (&flag.kind, self.morphology.slot_numbers.get(&flag.name.sym))
            {
                self.slots[slot] = State::Given(self.store(forms.iter().map(|form| form.as_str())));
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
            let mut report = |this: &Self, texts: Texts, id: SlotId| {
                this.strings(texts).map(str::trim).filter(|text| !text.is_empty()).for_each(|text| found(text, id));
            };
            if let Some(id) = plan.fixed[slot].form {
                report(self, texts, id);
                continue;
            }
            for form in self.winners(plan, slot, |candidate| candidate.form.is_some()) {
                let texts = self.own_texts(plan, slot, form).unwrap_or(texts);
                form.form.into_iter().for_each(|id| report(self, texts, id));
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
        let texts = self.slot(plan, slot);
        self.strings(texts).min()
    }

    fn read(&self, text: Text) -> &str {
        &self.buffer[text.start..text.end]
    }

    fn strings(&self, texts: Texts) -> impl Iterator<Item = &str> {
        self.texts[texts.places()].iter().map(|&text| self.read(text))
    }

    fn store<'t>(&mut self, strings: impl IntoIterator<Item = &'t str>) -> Texts {
        let first = self.texts.len();
        for string in strings {
            let start = self.buffer.len();
            self.buffer.push_str(string);
            self.texts.push(Text { start, end: self.buffer.len() });
        }
        Texts { start: first as u32, end: self.texts.len() as u32 }
    }

    fn keep(&mut self, gathered: &[Text]) -> Texts {
        let start = self.texts.len() as u32;
        self.texts.extend(gathered.iter().copied());
        Texts { start, end: self.texts.len() as u32 }
    }

    fn splice(&mut self, left: Text, middle: &str, right: Text) -> Text {
        let start = self.buffer.len();
        self.buffer.extend_from_within(left.start..left.end);
        self.buffer.push_str(middle);
        self.buffer.extend_from_within(right.start..right.end);
        Text { start, end: self.buffer.len() }
    }

    fn add(&mut self, texts: &mut Gathered, text: Text) {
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
            let texts = self.slot(plan, *slot);
            self.strings(texts).any(|text| pattern.longest(text).is_some()) == *wanted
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

    #[inline]
    fn slot(&mut self, plan: &Plan, slot: usize) -> Texts {
        match self.slots[slot] {
            State::Done(texts) | State::Given(texts) => return texts,
            State::Working => self.fault = Some(Fault::Circular(slot)),
            State::Untouched if self.depth > MAX_DEPTH => self.fault = Some(Fault::TooLarge),
            State::Untouched => return self.work_out(plan, slot),
        }
        Texts::default()
    }

    fn work_out(&mut self, plan: &Plan, slot: usize) -> Texts {
        self.slots[slot] = State::Working;
        self.depth += 2;
        let lines = &self.morphology.lines;
        let texts = match plan.fixed[slot].line.and_then(|line| lines[line].expression.as_ref()) {
            Some(expression) => self.evaluate(plan, expression),
            None => {
                let winners = self.winners(plan, slot, |candidate| lines[candidate.line].expression.is_some());
                self.all_of(plan, winners.iter().filter_map(|winner| lines[winner.line].expression.as_ref()))
            }
        };
        self.depth -= 2;
        self.slots[slot] = State::Done(texts);
        texts
    }

    fn all_of<'e>(&mut self, plan: &Plan, expressions: impl IntoIterator<Item = &'e Expression>) -> Texts {
        let mut texts = Gathered::new();
        for expression in expressions {
            self.evaluate(plan, expression).places().for_each(|place| self.add(&mut texts, self.texts[place]));
        }
        self.keep(&texts)
    }

    fn evaluate(&mut self, plan: &Plan, expression: &Expression) -> Texts {
        self.depth += 1;
        let texts = match expression {
            Expression::Text(text) => self.store([text.as_str()]),
            Expression::Slot(slot) => self.slot(plan, *slot),
            Expression::Variants(variants) => self.all_of(plan, variants),
            Expression::Changed(change, inner) => {
                let mut texts = Gathered::new();
                for place in self.evaluate(plan, inner).places() {
                    let text = self.change(*change, self.texts[place]);
                    self.add(&mut texts, text);
                }
                self.keep(&texts)
            }
            Expression::Chain(first, rest) => rest.iter().fold(self.evaluate(plan, first), |left, (joint, operand)| {
                let right = self.evaluate(plan, operand);
                self.join(plan, left, *joint, right)
            }),
        };
        self.depth -= 1;
        texts
    }

    fn join(&mut self, plan: &Plan, lefts: Texts, joint: Joint, rights: Texts) -> Texts {
        let mut texts = Gathered::new();
        for place in lefts.places().filter(|_| !rights.places().is_empty()) {
            let left = self.texts[place];
            if !matches!(joint, Joint::Spelt | Joint::Plain) {
                let text = self.cut(left, joint, rights);
                self.add(&mut texts, text);
                continue;
            }
            for place in rights.places() {
                let right = self.texts[place];
                let text =
                    if joint == Joint::Spelt { self.spell(plan, left, right) } else { self.splice(left, "", right) };
                self.add(&mut texts, text);
            }
        }
        self.keep(&texts)
    }

    /// What `-`, `after` or `before` leaves of a text.
    fn cut(&self, text: Text, joint: Joint, parts: Texts) -> Text {
        let (whole, parts) = (self.read(text), self.strings(parts));
        let (start, end) = match joint {
            Joint::Less => (None, parts.filter_map(|part| Some(whole.strip_suffix(part)?.len())).min()),
            Joint::Before => (None, parts.filter_map(|part| whole.find(part)).min()),
            _ => (parts.filter(|part| whole.starts_with(part)).map(str::len).max(), None),
        };
        Text { start: text.start + start.unwrap_or(0), end: text.start + end.unwrap_or(whole.len()) }
    }

    fn spell(&mut self, plan: &Plan, left: Text, right: Text) -> Text {
        let mut best = None;
        let joint = (self.read(left).bytes().next_back(), self.read(right).bytes().next());
        for rule in plan.spellings.iter().map(|&rule| &self.morphology.spellings[rule]) {
            if !rule.left.may_match(joint.0) || !rule.right.may_match(joint.1) {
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
