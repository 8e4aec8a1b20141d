//! Finds the sentences that come nearest to saying a meaning that none says.
//!
//! They are what the grammar generates when attributes may be added to the input, or when one part of the input is
//! taken out. The meaning of each is then compared with the input.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use super::chart::is_over;
use super::difference::{Difference, differences};
use super::variations::{self, Variation};
use super::vocabulary::Vocabulary;
use crate::symbol::Sym;
use crate::{Generation, Generator, Grammar, Options, Parser, Status, Structure};

/// The sentences of one variation, and the readings of one sentence, that are compared with the input.
const SENTENCES_COMPARED: usize = 6;
const READINGS_COMPARED: usize = 50;
/// The unifications that all variations of an input may take, and the time.
const SEARCH_WORK: u64 = 1_000_000;
const SEARCH_TIME: Duration = Duration::from_secs(20);
/// What one variation may take.
const VARIATION_TIME: Duration = Duration::from_secs(4);
const VARIATION_EDGES: usize = 200_000;

pub(super) struct Miss {
    pub(super) sentence: String,
    pub(super) meaning: Structure,
    pub(super) differences: Vec<Difference>,
}

impl Miss {
    fn size(&self) -> usize {
        self.differences.iter().map(|difference| difference.size).sum::<usize>().max(1)
    }

    /// Where values clash, one that is spelt like the input's is nearer.
    fn distance(&self) -> (usize, usize, usize) {
        let clashes = self.differences.iter().filter_map(|one| one.wanted.as_ref().zip(one.found.as_ref()));
        (self.differences.len(), self.size(), clashes.map(|(wanted, found)| strsim::levenshtein(wanted, found)).sum())
    }
}

/// The nearest sentences, which all differ from the input in equally many places.
pub(super) fn find(grammar: &Grammar, input: &Structure, attributes: &BTreeSet<&str>, options: &Options) -> Vec<Miss> {
    let mut search = Search {
        addable: &grammar.compiled().settings.addable,
        input,
        generator: Generator::new(grammar),
        parser: Parser::new(grammar),
        each: Options {
            max: SENTENCES_COMPARED,
            timeout: options.timeout.min(VARIATION_TIME),
            max_edges: options.max_edges.min(VARIATION_EDGES),
            ..options.clone()
        },
        all: Some(attributes.iter().map(|name| Sym::new(name)).collect()),
        misses: Vec::new(),
        nearest: usize::MAX,
        work: 0,
    };
    let (overall, began) = (Options { timeout: options.timeout.min(SEARCH_TIME), ..options.clone() }, Instant::now());
    let goes_on = |search: &Search<'_>, size: usize| {
        search.nearest > size && search.work < SEARCH_WORK && !is_over(&overall, began)
    };
    let variations = variations::of(input);
    search.try_with_any(input, 1);
    for Variation { structure, size, .. } in variations.iter().take(if search.nearest > 1 { usize::MAX } else { 0 }) {
        if goes_on(&search, size - 1) && search.try_with(structure, *size, Vec::new()) != Status::Ok {
            search.try_with_any(structure, *size);
        }
    }
    // Where adding any attribute is too much, one is added at a time, the likeliest first.
    let used = Vocabulary::of_structure(input).attributes;
    let changes =
        variations.iter().filter(|one| one.size == 1).filter_map(|one| Some((&one.structure, one.attribute?)));
    let trials = used.iter().map(|&name| (input, name)).chain(changes);
    for (structure, attribute) in trials.chain(attributes.difference(&used).map(|&name| (input, name))) {
        if search.all.is_none() && goes_on(&search, 1) {
            search.try_with(structure, 1, vec![Sym::new(attribute)]);
        }
    }
    let mut misses = search.misses;
    misses.sort_by_key(Miss::distance);
    let fewest = misses.first().map_or(0, |miss| miss.differences.len());
    misses.retain(|miss| miss.differences.len() == fewest);
    misses
}

struct Search<'s> {
    addable: &'s [Sym],
    input: &'s Structure,
    generator: Generator,
    parser: Parser,
    each: Options,
    /// Every attribute, until adding any of them has proved too much for this grammar.
    all: Option<Vec<Sym>>,
    misses: Vec<Miss>,
    /// The size of the smallest change that has given a sentence.
    nearest: usize,
    work: u64,
}

impl Search<'_> {
    /// Lets generation add any attribute.
    fn try_with_any(&mut self, structure: &Structure, size: usize) {
        if self.all.clone().is_some_and(|all| matches!(self.try_with(structure, size, all), Status::Limit(_))) {
            self.all = None;
        }
    }

    /// Generates from a structure that lacks a part of the input of this size.
    fn try_with(&mut self, structure: &Structure, size: usize, also_addable: Vec<Sym>) -> Status {
        let options = Options { also_addable, ..self.each.clone() };
        let Generation { status, sentences, stats, .. } = self.generator.generate(structure, &options);
        self.work += stats.tried;
        let nearest = sentences.iter().filter_map(|sentence| self.compare(sentence)).min_by_key(Miss::distance);
        self.nearest = nearest.as_ref().map_or(self.nearest, |miss| self.nearest.min(miss.size().max(size)));
        let is_new = |miss: &Miss| self.misses.iter().all(|known| known.sentence != miss.sentence);
        let nearest = nearest.filter(is_new);
        self.misses.extend(nearest);
        status
    }

    fn compare(&mut self, sentence: &str) -> Option<Miss> {
        let mut parse = self.parser.parse(sentence, &self.each);
        let readings = parse.readings().take(READINGS_COMPARED).map(|reading| {
            let differences = differences(self.input, &reading.semantics, self.addable);
            Miss { sentence: sentence.to_owned(), meaning: reading.semantics, differences }
        });
        readings.min_by_key(Miss::distance)
    }
}
