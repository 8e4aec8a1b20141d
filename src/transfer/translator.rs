//! The search over readings, transfers and sentences: lazy, cheapest first, and bounded.

use std::time::Instant;

use rustc_hash::FxHashSet;

use super::Transfer;
use super::build::{Output, Outputs};
use super::meaning::Meaning;
use super::plan::plan;
use super::translation::{Rendering, Stage, Translation};
use crate::generator::Generator;
use crate::parser::Parser;
use crate::search::{Budget, Options, Status, Stop};
use crate::structure::{Heap, Structure};

/// For each meaning that may be given to the generator, how many readings and derivations may be looked at.
const READINGS_PER_ATTEMPT: usize = 4;
const DERIVATIONS_PER_ATTEMPT: usize = 50;
/// How many more meanings are tried, once a sentence is at hand, in the hope of a cheaper one.
const PATIENCE: usize = 4;

/// Translates in one direction. It caches as the parser and the generator do, so keep one for each thread.
pub struct Translator {
    transfer: Transfer,
    parser: Parser,
    generator: Generator,
    heap: Heap,
}

impl Translator {
    /// A translator for one thread.
    pub fn new(transfer: &Transfer) -> Translator {
        let (parser, generator) = (Parser::new(&transfer.source), Generator::new(&transfer.target));
        Translator { transfer: transfer.clone(), parser, generator, heap: Heap::default() }
    }

    /// `Options::start` holds for both grammars; `require` and `prefer` speak of the target's.
    pub fn translate(&mut self, sentence: &str, options: &Options) -> Translation {
        let (began, budget) = (Instant::now(), Budget::new(options));
        let mut parse = self.parser.parse(sentence, options);
        let (renderings, reasons, untransferred, attempt) = Default::default();
        let (status, stats, failed) = (parse.status.clone(), parse.stats.clone(), Some(Stage::Parsing));
        let result = Translation { status, renderings, more: false, failed, reasons, untransferred, attempt, stats };
        if result.status != Status::Ok {
            return result;
        }
        let (transfer, generator, heap) = (&self.transfer, &mut self.generator, &mut self.heap);
        heap.budget = budget;
        let (readings, passed, tried, pending) = Default::default();
        let mut search =
            Search { transfer, generator, heap, options, began, readings, passed, tried, pending, result, limit: None };
        search.run(&mut parse.meanings());
        let Search { mut result, limit, heap, .. } = search;
        let limit = heap.budget.stop.map(Status::from).or(limit);
        if result.renderings.is_empty() && !result.more {
            result.status = limit.or(Some(parse.status).filter(|status| *status != Status::Ok)).unwrap_or(Status::None);
        } else {
            (result.failed, result.reasons, result.attempt) = (None, Vec::new(), None);
            result.untransferred.clear();
        }
        result
    }
}

struct Reading {
    so_far: Rendering,
    outputs: Outputs,
    /// How many of its outputs were new.
    attempts: usize,
}

struct Search<'a> {
    transfer: &'a Transfer,
    generator: &'a mut Generator,
    heap: &'a mut Heap,
    options: &'a Options,
    began: Instant,
    readings: Vec<Reading>,
    /// The meanings that went to a second step of transfer, and those that went to the generator.
    passed: FxHashSet<Structure>,
    tried: FxHashSet<Structure>,
    /// Sentences that a later meaning may still beat, cheapest first, each with the number of meanings tried before it.
    pending: Vec<(Rendering, usize)>,
    result: Translation,
    /// Why the search is incomplete.
    limit: Option<Status>,
}

impl Search<'_> {
    fn run(&mut self, meanings: &mut dyn Iterator<Item = (Structure, u32)>) {
        let most = self.options.max_attempts;
        let (mut meanings, mut read, mut derived) = (meanings.peekable(), 0, 0);
        while self.heap.budget.stop.is_none() {
            let may_read = read < most.saturating_mul(READINGS_PER_ATTEMPT);
            let unread = meanings.peek().map(|(_, cost)| *cost);
            let ranked = self.readings.iter().enumerate().filter_map(|(place, reading)| {
                Some((reading.so_far.cost().saturating_add(reading.outputs.next_cost()?), reading.attempts, place))
            });
            // Among equals, each reading gets its first turn before any gets a second.
            let fresh = unread.filter(|_| may_read).map(|cost| (cost, 0, usize::MAX));
            let next = ranked.chain(fresh).min();
            let is_spent = self.tried.len() >= most || derived >= most.saturating_mul(DERIVATIONS_PER_ATTEMPT);
            let Some((cost, _, place)) = next.filter(|_| !is_spent) else {
                if next.is_some() || unread.is_some() {
                    let message = format!("stopped after {most} attempts at a translation; --max-attempts allows more");
                    self.limit.get_or_insert(Status::Limit(message));
                }
                break;
            };
            if !self.release(cost) {
                return;
            }
            if place < self.readings.len() {
                derived += 1;
                self.derive(place, cost);
            } else if let Some((meaning, cost)) = meanings.next() {
                read += 1;
                self.read(unfinished(meaning, cost));
            }
        }
        self.release(u32::MAX);
    }

    /// Lists the sentences that nothing of this cost can beat, and says whether more are wanted.
    fn release(&mut self, cost: u32) -> bool {
        let overdue = self.pending.iter().any(|(_, tried)| self.tried.len() > tried + PATIENCE);
        let due = self.pending.partition_point(|(rendering, _)| rendering.cost() <= cost).max(usize::from(overdue));
        let room = self.options.max - self.result.renderings.len();
        self.result.renderings.extend(self.pending.drain(..due.min(room)).map(|(rendering, _)| rendering));
        self.result.more = self.result.renderings.len() == self.options.max && !self.pending.is_empty();
        !self.result.more
    }

    /// Plans the next step of transfer for a reading.
    fn read(&mut self, so_far: Rendering) {
        let rules = &self.transfer.steps[usize::from(so_far.via.is_some())];
        let meaning = so_far.via.as_ref().unwrap_or(&so_far.source);
        let Some(input) = Meaning::new(meaning.graph().into_owned(), &rules.unordered[0]) else {
            let message = "stopped at a node with over 127 attributes and unordered elements, a fixed limit";
            self.limit.get_or_insert(Status::Limit(message.to_owned()));
            return;
        };
        match plan(rules, input, &mut self.heap.budget) {
            Ok(plan) => self.readings.push(Reading { so_far, outputs: Outputs::new(plan), attempts: 0 }),
            Err(missing) => self.result.lack(&rules.languages, &missing, so_far),
        }
    }

    fn derive(&mut self, place: usize, cost: u32) {
        let reading = &mut self.readings[place];
        let (mut attempt, step) = (reading.so_far.clone(), usize::from(reading.so_far.via.is_some()));
        let is_last = step + 1 == self.transfer.steps.len();
        let seen = if is_last { &mut self.tried } else { &mut self.passed };
        match reading.outputs.advance(&self.transfer.steps[step], self.heap) {
            Ok(Output { meaning, rules }) if seen.insert(meaning.clone()) => {
                reading.attempts += 1;
                attempt.rules.extend(rules);
                attempt.costs[1] = cost - attempt.costs[0];
                if is_last {
                    self.generate(&meaning, Rendering { target: Some(meaning.clone()), ..attempt });
                } else {
                    self.read(Rendering { via: Some(meaning), ..attempt });
                }
            }
            Ok(_) => {}
            Err(rule) => {
                let place = rule.map(|rule| format!(", at or after {}", self.transfer.sources().locate(rule)));
                let reason = format!("the outputs of the rules do not unify{}", place.unwrap_or_default());
                self.result.fail(Stage::Transfer, vec![reason], attempt);
            }
        }
    }

    fn generate(&mut self, meaning: &Structure, attempt: Rendering) {
        let timeout = self.options.timeout.saturating_sub(self.began.elapsed());
        let max = self.options.max.saturating_add(1);
        let options = Options { timeout, max, cheapest_first: true, ..self.options.clone() };
        let generation = self.generator.generate(meaning, &options);
        self.result.stats.add(&generation.stats);
        if self.began.elapsed() >= self.options.timeout {
            self.heap.budget.reach(Stop::Time(self.options.timeout));
        } else if self.options.interrupt.as_ref().is_some_and(|flag| flag.load(std::sync::atomic::Ordering::Relaxed)) {
            self.heap.budget.reach(Stop::Interrupted);
        } else if matches!(generation.status, Status::Limit(_) | Status::Error(_)) {
            self.limit.get_or_insert(generation.status);
        }
        if generation.sentences.is_empty() {
            return self.result.fail(Stage::Generation, generation.unexpressed, attempt);
        }
        for (sentence, cost) in generation.sentences.into_iter().zip(generation.costs) {
            let rendering =
                Rendering { sentence, costs: [attempt.costs[0], attempt.costs[1], cost], ..attempt.clone() };
            let is_same = |other: &Rendering| other.sentence == rendering.sentence;
            self.pending.retain(|(other, _)| !is_same(other) || other.cost() <= rendering.cost());
            if !self.result.renderings.iter().chain(self.pending.iter().map(|(other, _)| other)).any(is_same) {
                let place = self.pending.partition_point(|(other, _)| other.cost() <= rendering.cost());
                self.pending.insert(place, (rendering, self.tried.len()));
            }
        }
    }
}

fn unfinished(source: Structure, cost: u32) -> Rendering {
    Rendering { sentence: String::new(), source, via: None, target: None, rules: Vec::new(), costs: [cost, 0, 0] }
}
