//! Generates every sentence that has a given meaning, and no other. docs/generation.md explains the algorithm.
//!
//! `plan` passes the input down as tabled goals, and may allow too much. `realise` applies the planned rules bottom
//! up exactly as the parser would, and compares each root with the input. `listing` reads sentences off the result.

mod anchors;
mod coverage;
mod demands;
mod drafts;
mod failure;
mod goals;
mod listing;
mod plan;
mod realise;
mod shapes;
mod unordered;
mod widening;
mod words;

use self::demands::Demands;
pub(crate) use self::drafts::GAP;
use self::listing::Sentence;
use self::plan::Plan;
use self::realise::{Ending, FIRST_LOOK, Realiser};
use self::widening::Bounds;
use self::words::Words;
use crate::grammar::{Compiled, Expansion, Grammar};
use crate::parser::Parser;
use crate::search::{Budget, Options, Stats, Status, Tally};
use crate::structure::{Graph, Heap, Structure};

/// Bags up to this size have few enough orders to build each on its own.
const SMALL_BAG: usize = 4;

/// Generates with one grammar. It remembers the entries that it has expanded, so keep one for each thread.
pub struct Generator {
    grammar: Grammar,
    parser: Parser,
    scratch: Scratch,
    starts: Option<(Option<String>, Vec<Expansion>)>,
}

#[derive(Default)]
struct Scratch {
    heap: Heap,
    tally: Tally,
    words: Words,
    /// The last plan, if the input grows.
    earlier: Option<Plan>,
}

/// The sentences for one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generation {
    /// How the search ended.
    pub status: Status,
    /// Shortest first, unless `Options::cheapest_first` is set.
    pub sentences: Vec<String>,
    /// The lowest cost of each sentence.
    pub costs: Vec<u32>,
    /// `Options::max` cut the list.
    pub more: bool,
    /// The preferences that had to be dropped.
    pub dropped: Vec<String>,
    /// With no sentence, lines that say which part of the input nothing expresses.
    pub unexpressed: Vec<String>,
    /// The work that it took.
    pub stats: Stats,
}

impl From<Status> for Generation {
    fn from(status: Status) -> Generation {
        let (sentences, costs, dropped, unexpressed) = Default::default();
        Generation { status, sentences, costs, more: false, dropped, unexpressed, stats: Stats::default() }
    }
}

/// The first sentences of one meaning, and how many of the preferences they meet.
#[derive(Default)]
struct Outcome {
    sentences: Vec<Sentence>,
    preferences: usize,
    unexpressed: Vec<String>,
}

impl Generator {
    /// A generator for one thread.
    pub fn new(grammar: &Grammar) -> Generator {
        Generator { grammar: grammar.clone(), parser: Parser::new(grammar), scratch: Scratch::default(), starts: None }
    }

    /// Lists the sentences that have this meaning, up to `options.max`.
    pub fn generate(&mut self, meaning: &Structure, options: &Options) -> Generation {
        self.generate_all(std::slice::from_ref(meaning), options, Budget::new(options))
    }

    /// Generates from the meaning of every reading of a sentence.
    pub fn paraphrase(&mut self, sentence: &str, options: &Options) -> Generation {
        let budget = Budget::new(options);
        let mut parse = self.parser.parse(sentence, options);
        let meanings: Vec<Structure> = parse.meanings().map(|(meaning, _)| meaning).collect();
        let (status, stats) = (parse.status, parse.stats);
        let mut generation =
            if status == Status::Ok { self.generate_all(&meanings, options, budget) } else { status.into() };
        generation.stats.add(&stats);
        generation
    }

    fn generate_all(&mut self, meanings: &[Structure], options: &Options, budget: Budget) -> Generation {
        let grammar = self.grammar.compiled();
        if self.starts.as_ref().is_none_or(|(name, _)| *name != options.start) {
            match grammar.starts(options.start.as_deref()) {
                Ok(starts) => self.starts = Some((options.start.clone(), starts)),
                Err(message) => return Status::Error(message).into(),
            }
        }
        let starts = self.starts.as_ref().map_or(&[][..], |(_, starts)| starts);
        let demands = match Demands::read(grammar, options) {
            Ok(demands) => demands,
            Err(message) => return Status::Error(message).into(),
        };
        let scratch = &mut self.scratch;
        if scratch.heap.budget.stop.is_some() || scratch.words.is_full() {
            scratch.words = Words::default();
        }
        (scratch.heap.budget, scratch.tally) = (budget, Tally::new(options, grammar.document.rules.len()));
        let mut all = Outcome::default();
        for meaning in meanings {
            let outcome = scratch.search(grammar, &meaning.graph(), starts, &demands, options);
            if all.sentences.is_empty() || !outcome.sentences.is_empty() && outcome.preferences > all.preferences {
                all = outcome;
            } else if outcome.preferences == all.preferences {
                listing::merge(&mut all.sentences, outcome.sentences, options);
            }
            if scratch.heap.budget.stop.is_some() {
                break;
            }
        }
        let found = !all.sentences.is_empty();
        let more = all.sentences.len() > options.max;
        let listed = all.sentences.into_iter().take(options.max);
        let (sentences, costs) = listed.map(|sentence| (sentence.text, sentence.cost)).unzip();
        Generation {
            status: scratch.heap.budget.stop.map_or(if found { Status::Ok } else { Status::None }, Status::from),
            sentences,
            costs,
            more,
            dropped: if found { options.prefer[all.preferences..].to_vec() } else { Vec::new() },
            unexpressed: all.unexpressed,
            stats: scratch.tally.finish(),
        }
    }
}

impl Scratch {
    fn search(
        &mut self,
        grammar: &Compiled,
        meaning: &Graph,
        starts: &[Expansion],
        demands: &Demands,
        options: &Options,
    ) -> Outcome {
        let addable = [&grammar.settings.addable[..], &options.also_addable].concat();
        let input = self.heap.input.set(meaning, &grammar.settings.unordered, &addable);
        let (mut bounds, mut sorting) = (Bounds::FIRST, self.heap.input.largest_bag() > SMALL_BAG);
        let make = |scratch: &mut Scratch, limits| Plan::make(grammar, scratch, input, starts, limits, options.filters);
        let Some(mut plan) = make(self, (bounds, usize::MAX)) else { return Outcome::default() };
        let mut patience = FIRST_LOOK;
        loop {
            self.heap.order_mattered = false;
            let realiser = Realiser::new(grammar, self, &plan, (input, starts, demands), options, sorting);
            match (realiser.run(bounds.wider().map_or(usize::MAX, |_| patience)), bounds.wider()) {
                _ if std::mem::take(&mut self.heap.order_mattered) && sorting => sorting = false,
                (Ending::Incomplete, Some(wider)) => match make(self, (wider, usize::MAX)) {
                    Some(finer) => (plan, bounds) = (finer, wider),
                    None => return Outcome::default(),
                },
                // Either a finer plan or more patience may be the way, so the two take turns.
                (Ending::TooLoose, Some(wider)) => match make(self, (wider, patience.saturating_mul(8))) {
                    Some(finer) => (plan, bounds) = (finer, wider),
                    None => patience = patience.saturating_mul(4),
                },
                (Ending::Done(outcome), _) if !outcome.sentences.is_empty() || self.heap.budget.stop.is_some() => {
                    self.earlier = self.heap.input.grows.then_some(plan);
                    return outcome;
                }
                (ending, _) => {
                    let unexpressed = match ending {
                        Ending::Refused => vec!["every sentence with this meaning fails a --require check".to_owned()],
                        _ => failure::explain(grammar, &self.heap, &plan, input, meaning),
                    };
                    self.earlier = self.heap.input.grows.then_some(plan);
                    return Outcome { unexpressed, ..Outcome::default() };
                }
            }
        }
    }
}
