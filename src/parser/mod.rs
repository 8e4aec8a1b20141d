//! A chart parser over a packed forest, with exact counts and readings unpacked lazily.

mod adjoining;
pub(crate) mod apply;
mod chart;
mod derived;
mod hide;
mod memo;
mod ranking;
mod reading;
mod steps;
mod words;

use num_bigint::BigUint;

use self::chart::Chart;
use self::memo::Memo;
use self::ranking::Ranking;
pub use self::reading::{ChartPhrase, Reading, Tree};
use crate::forest::{Link, NONE};
use crate::grammar::{Compiled, Expansion, Grammar};
use crate::lexicon::Lattice;
use crate::search::{Budget, Options, Stats, Status, Tally};

/// How many times the parser starts a sentence again with more of the meanings in view, before it shows them all.
const MAX_ROUNDS: u32 = 12;

/// Parses sentences with one grammar. It remembers steps from one sentence to the next, so keep one for each thread.
pub struct Parser {
    grammar: Grammar,
    memo: Memo,
    chart: Chart,
    starts: Option<(Option<String>, Vec<Expansion>)>,
}

/// The result of parsing one sentence.
#[non_exhaustive]
pub struct Parse<'a> {
    /// How the search ended.
    pub status: Status,
    /// The number of readings.
    pub count: BigUint,
    /// False if a limit was reached, and `count` is only a lower bound.
    pub exact: bool,
    /// The work that it took.
    pub stats: Stats,
    parser: &'a mut Parser,
    options: Options,
    lattice: Lattice,
    /// The edge whose derivations are the readings.
    root: Option<u32>,
    ranking: Ranking,
}

impl Parse<'_> {
    /// The number of readings, in words if it is a lower bound.
    pub(crate) fn total(&self) -> String {
        format!("{}{}", if self.exact { "" } else { "at least " }, self.count)
    }

    /// The reading at this place, from 0. A limit that is reached on the way there sets `status`.
    pub(crate) fn reading(&mut self, place: usize) -> Option<Reading> {
        if self.count <= place.into() {
            return None;
        }
        let mut budget = Budget::new(&self.options);
        let reading = self.readings().take_while(|_| budget.tick()).nth(place);
        self.status = budget.stop.map_or(self.status.clone(), Status::from);
        reading
    }
}

impl Parser {
    /// A parser for one thread. It keeps what it learns of the grammar from one sentence to the next.
    pub fn new(grammar: &Grammar) -> Parser {
        Parser { grammar: grammar.clone(), memo: Memo::default(), chart: Chart::default(), starts: None }
    }

    /// Builds the forest of a sentence; its readings are unpacked on demand.
    pub fn parse(&mut self, sentence: &str, options: &Options) -> Parse<'_> {
        let grammar = self.grammar.clone();
        let grammar = grammar.compiled();
        self.memo.tally = Tally::new(options, grammar.document.rules.len());
        let mut lattice = grammar.lexicon.lattice(sentence);
        if grammar.document.trees.adjoin() {
            adjoining::add_markers(&mut lattice);
        }
        self.chart.forget_sentence();
        let (status, found) = match self.choose_start(grammar, options) {
            Err(message) => (Status::Error(message), None),
            Ok(()) if lattice.refusal.is_some() => (Status::Limit(lattice.refusal.clone().unwrap_or_default()), None),
            Ok(()) if !lattice.unknown.is_empty() => (Status::UnknownWords(lattice.unknown.clone()), None),
            Ok(()) => {
                let found = self.search(grammar, &lattice, options);
                let any = found.as_ref().is_some_and(|(_, count)| *count != BigUint::ZERO);
                (self.memo.heap.budget.stop.map_or(if any { Status::Ok } else { Status::None }, Status::from), found)
            }
        };
        let (root, count) = found.map_or((None, BigUint::ZERO), |(root, count)| (Some(root), count));
        let (exact, stats) = (!matches!(status, Status::Limit(_)), self.memo.tally.finish());
        Parse {
            status,
            count,
            exact,
            stats,
            parser: self,
            options: options.clone(),
            lattice,
            root,
            ranking: Ranking::default(),
        }
    }

    fn choose_start(&mut self, grammar: &Compiled, options: &Options) -> Result<(), String> {
        if self.starts.as_ref().is_none_or(|(name, _)| *name != options.start) {
            self.starts = Some((options.start.clone(), grammar.starts(options.start.as_deref())?));
        }
        Ok(())
    }

    /// A small chart is built with whole meanings. A large one is built again with the meanings hidden, and again
    /// whenever a rule turns out to look inside them.
    fn search(&mut self, grammar: &Compiled, lattice: &Lattice, options: &Options) -> Option<(u32, BigUint)> {
        let starts = &self.starts.as_ref()?.1;
        let (memo, chart) = (&mut self.memo, &mut self.chart);
        let mut void = memo.heap.budget.stop.is_some() || memo.is_full() || memo.filters != options.filters;
        memo.heap.budget = Budget::new(options);
        let can_hide = !grammar.settings.semantics.is_empty() && grammar.settings.governable.is_empty();
        let (mut hiding, mut allowance) = (false, if can_hide { options.pack_from } else { usize::MAX });
        for round in 1.. {
            if std::mem::take(&mut void) || !chart.is_ready() {
                memo.reset(grammar, options.filters);
                chart.prepare(grammar, memo);
            }
            memo.hiding = hiding;
            let finished = chart.fill(grammar, memo, lattice, starts, allowance);
            memo.tally.stats.edges += chart.forest.edges.len() as u64;
            if memo.heap.budget.stop.is_some() && !finished {
                return None;
            }
            let mut root = chart.forest.add(NONE, false);
            for &edge in chart.spanning.iter().filter(|_| finished) {
                let phrase = &memo.phrases[chart.forest.edges[edge as usize].what];
                for (label, sentence) in (0..).zip(grammar.sentences(&mut memo.heap, starts, phrase)) {
                    chart.forest.connect(root, Link { left: NONE, right: edge, label, cost: sentence.cost });
                }
            }
            if !finished {
                (hiding, allowance) = (true, usize::MAX);
            } else if !memo.heap.inspected.is_empty() {
                memo.hider.reveal(memo.heap.inspected.drain(..));
                (void, hiding) = (true, round < MAX_ROUNDS);
            } else if let Some(order) = chart.forest.order(root) {
                return Some((root, chart.forest.count(&order)));
            } else if hiding {
                // Phrases that look alike with their meanings hidden may differ, so this may be no cycle.
                hiding = false;
            } else {
                root = chart.forest.unfold(root, &mut memo.heap.budget);
                return Some((root, chart.forest.count(&chart.forest.order(root)?)));
            }
        }
        None
    }
}
