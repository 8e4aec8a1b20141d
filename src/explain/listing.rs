//! Lists sentences that a grammar allows, shortest first or at random. The parser confirms each before it is given.

use std::time::Instant;

use fastrand::Rng;
use rustc_hash::{FxHashMap, FxHashSet};

use super::chart::{Chart, Making, is_over};
use super::random::Pool;
use super::rules::{Class, Rules};
use super::trace::{Source, Tracer};
use crate::notation::trees::Marker;
use crate::symbol::Sym;
use crate::{Grammar, Options, Parser, Status};

const STEPS: u64 = 150_000_000;
/// In words.
pub(crate) const LONGEST_LISTED: u32 = 40;
/// In a larger dictionary than this, entries that differ only in their headword are sampled.
const SMALL_DICTIONARY: usize = 200;
const ENTRIES_OF_A_KIND: usize = 4;

#[derive(Clone, Copy)]
pub(crate) enum Order {
    ShortestFirst,
    /// With a seed.
    Random(u64),
}

/// A word form, and its entry unless a rule quotes it.
pub(super) type Word = (Sym, Option<Source>);

/// Up to `options.max` sentences, and whether the search stopped before it could tell that there are no more.
pub(crate) fn list_sentences(grammar: &Grammar, order: Order, options: &Options) -> (Vec<String>, bool) {
    let mut tracer = Tracer::new(grammar.document(), grammar.lexicon());
    let rules = Rules::new(&mut tracer, options.start.as_deref());
    let is_large = grammar.lexicon().entries().len() > SMALL_DICTIONARY;
    let hidden = tracer.program.semantics.last().copied();
    let mut list =
        List { grammar, parser: Parser::new(grammar), options, tried: FxHashSet::default(), sentences: Vec::new() };
    tracer.grant(STEPS);
    let has_stopped = match order {
        Order::ShortestFirst => {
            let words = vocabulary(grammar, &rules, None);
            (0..=LONGEST_LISTED).any(|length| {
                let mark = tracer.heap.mark();
                let has_stopped = list.add_of_length(
                    Chart::new(&mut tracer, &rules, options, 0, hidden.filter(|_| is_large)),
                    &words,
                    length,
                );
                tracer.heap.undo(mark);
                has_stopped || list.is_full()
            })
        }
        Order::Random(seed) => {
            let (mut random, began) = (Rng::with_seed(seed), Instant::now());
            let words = vocabulary(grammar, &rules, Some(&mut random));
            let mut pool = Pool::new(&mut tracer, &rules, &words, hidden.filter(|_| is_large), random);
            while !list.is_full()
                && !is_over(options, began)
                && let Some(row) = pool.sentence()
            {
                list.offer(&row);
            }
            true
        }
    };
    let is_cut_short = has_stopped && !list.is_full();
    (list.sentences, is_cut_short)
}

fn vocabulary(grammar: &Grammar, rules: &Rules<'_>, random: Option<&mut Rng>) -> Vec<Word> {
    let lexicon = grammar.lexicon();
    let mut entries: Vec<u32> = (0..lexicon.entries().len() as u32).filter(|&entry| lexicon.is_used(entry)).collect();
    if let Some(random) = random {
        random.shuffle(&mut entries);
    }
    if entries.len() > SMALL_DICTIONARY {
        let mut kinds: FxHashMap<&str, usize> = FxHashMap::default();
        entries.retain(|&entry| {
            let entry = &lexicon.entries()[entry as usize];
            let kind = kinds.entry(grammar.sources().text(entry.category.span.to(entry.span))).or_default();
            *kind += 1;
            *kind <= ENTRIES_OF_A_KIND
        });
    }
    let forms = entries.into_iter().flat_map(|entry| {
        lexicon.forms(entry).into_iter().map(move |form| {
            let word = Sym::new(&form.text);
            (word, Some(Source::word(lexicon, entry, form.slot, word)))
        })
    });
    let mut quoted = FxHashSet::default();
    let literals = rules.variants.iter().flat_map(|variant| &variant.slots).filter_map(|slot| match slot.class {
        Class::Word(word) if quoted.insert(word) => Some((word, None)),
        _ => None,
    });
    forms.chain(literals).collect()
}

struct List<'l> {
    grammar: &'l Grammar,
    parser: Parser,
    options: &'l Options,
    tried: FxHashSet<String>,
    sentences: Vec<String>,
}

impl List<'_> {
    fn is_full(&self) -> bool {
        self.sentences.len() >= self.options.max
    }

    fn offer(&mut self, row: &[Sym]) {
        let words: Vec<&str> = row.iter().map(|word| word.as_str()).collect();
        if let Some(sentence) = self.grammar.lexicon().write(&words).into_iter().next()
            && !self.is_full()
            && self.tried.insert(sentence.clone())
            && matches!(self.parser.parse(&sentence, self.options).status, Status::Ok)
        {
            self.sentences.push(sentence);
        }
    }

    /// Parses every word at every place. Says whether the search had to stop.
    fn add_of_length(&mut self, mut chart: Chart<'_, '_>, words: &[Word], length: u32) -> bool {
        chart.span(length + 1, &[length]);
        for (place, &(word, source)) in (0..=length).flat_map(|place| words.iter().map(move |word| (place, word))) {
            let end = place + u32::from(Marker::of(word.as_str()).is_none());
            if end <= length {
                chart.add_word((place, end), word, source);
            }
        }
        let roots: Vec<usize> = std::iter::from_fn(|| chart.next_root(None)).collect();
        let mut unpacker =
            Unpacker { chart: &chart, most: self.options.max.saturating_mul(4), rows: FxHashMap::default() };
        let rows: Vec<Vec<Vec<Sym>>> = roots.into_iter().map(|root| unpacker.rows(root)).collect();
        // One of each kind of sentence comes before a second of any.
        for round in 0..rows.iter().map(Vec::len).max().unwrap_or(0) {
            for row in rows.iter().filter_map(|rows| rows.get(round)) {
                if self.is_full() {
                    return false;
                }
                self.offer(row);
            }
        }
        chart.has_stopped()
    }
}

struct Unpacker<'u, 'c, 'g> {
    chart: &'u Chart<'c, 'g>,
    most: usize,
    rows: FxHashMap<usize, Vec<Vec<Sym>>>,
}

impl Unpacker<'_, '_, '_> {
    /// Rows of words that an edge stands for.
    fn rows(&mut self, number: usize) -> Vec<Vec<Sym>> {
        if let Some(rows) = self.rows.get(&number) {
            return rows.clone();
        }
        // An edge that is met again inside itself adds nothing there.
        self.rows.insert(number, Vec::new());
        let (edge, mut rows) = (&self.chart.edges[number], Vec::new());
        for making in std::iter::once(&edge.making).chain(&edge.others) {
            let more = match making {
                _ if rows.len() >= self.most => break,
                Making::Word(word, _) => vec![vec![*word]],
                Making::Rule(_, daughters) => {
                    daughters.iter().fold(vec![Vec::new()], |starts: Vec<Vec<Sym>>, &daughter| {
                        let ends = self.rows(daughter);
                        let joined =
                            starts.iter().flat_map(|start| ends.iter().map(move |end| [&start[..], end].concat()));
                        joined.take(self.most).collect()
                    })
                }
            };
            for row in more {
                if !rows.contains(&row) {
                    rows.push(row);
                }
            }
        }
        self.rows.insert(number, rows.clone());
        rows
    }
}
