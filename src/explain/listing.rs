//! Lists sentences that a grammar allows, shortest first or at random. The parser confirms each before it is given.

use std::collections::BTreeMap;
use std::time::Instant;

use fastrand::Rng;
use rustc_hash::{FxHashMap, FxHashSet};

use super::chart::{Chart, Making, is_over};
use super::random::Grower;
use super::rules::{Class, Rules};
use super::stock::{self, Stock};
use super::trace::{Source, Tracer};
use crate::symbol::Sym;
use crate::{Grammar, Options, Parser, Status};

const STEPS: u64 = 150_000_000;
/// The random sentences in a row that may be old ones before the search gives up.
const REPEATS: usize = 500;
/// In words.
pub(crate) const LONGEST_LISTED: u32 = 40;
/// A dictionary with more entries than this is sampled.
const SMALL_DICTIONARY: usize = 200;
/// The entries of one category in a sample, for a search of all their combinations and for a random one.
const FEW_ENTRIES: usize = 4;
const MANY_ENTRIES: usize = 60;
/// A category with more entries than this is an open class.
const OPEN_CLASS: usize = 500;
/// The forms of one entry in a sample.
const FORMS: usize = 8;

/// Whether sentences are made from only some of the grammar's words.
pub(crate) fn is_sampled(grammar: &Grammar) -> bool {
    grammar.lexicon().entries().len() > SMALL_DICTIONARY
}

#[derive(Clone, Copy)]
pub(crate) enum Order {
    ShortestFirst,
    /// With a seed.
    Random(u64),
}

/// A word form that sentences are made from.
pub(super) struct Word {
    pub(super) form: Sym,
    /// `None` if a rule quotes it.
    pub(super) entry: Option<Source>,
    /// A bit that stands for its category if that has very many entries, as nouns and verbs do. Otherwise 0.
    pub(super) open_class: u32,
}

/// Up to `options.max` sentences, and whether the search stopped before it could tell that there are no more.
pub(crate) fn list_sentences(grammar: &Grammar, order: Order, options: &Options) -> (Vec<String>, bool) {
    let mut tracer = Tracer::new(grammar.document(), grammar.lexicon());
    let rules = Rules::new(&mut tracer, options.start.as_deref());
    let hidden = tracer.program.semantics.last().copied().filter(|_| is_sampled(grammar));
    let mut list =
        List { grammar, parser: Parser::new(grammar), options, tried: FxHashSet::default(), sentences: Vec::new() };
    tracer.grant(STEPS);
    let has_stopped = match order {
        Order::ShortestFirst => {
            let words = vocabulary(grammar, &rules, FEW_ENTRIES, &mut Rng::with_seed(1));
            (0..=LONGEST_LISTED).any(|length| {
                let mark = tracer.heap.mark();
                let has_stopped =
                    list.add_of_length(Chart::new(&mut tracer, &rules, options, 0, hidden), &words, length);
                tracer.heap.undo(mark);
                has_stopped || list.is_full()
            })
        }
        Order::Random(seed) => {
            let (mut random, began) = (Rng::with_seed(seed), Instant::now());
            let words = vocabulary(grammar, &rules, MANY_ENTRIES, &mut random);
            let stock = Stock::new(&mut tracer, &rules, &words, &mut random);
            let mut grower = Grower::new(&stock, random);
            let mut repeats = 0;
            while !list.is_full() && repeats < REPEATS {
                let (Some(row), before) =
                    (grower.sentence(&mut tracer, || is_over(options, began)), list.sentences.len())
                else {
                    break;
                };
                list.offer(&row);
                repeats = if list.sentences.len() > before { 0 } else { repeats + 1 };
            }
            true
        }
    };
    let is_cut_short = has_stopped && !list.is_full();
    (list.sentences, is_cut_short)
}

fn vocabulary(grammar: &Grammar, rules: &Rules<'_>, of_a_category: usize, random: &mut Rng) -> Vec<Word> {
    let lexicon = grammar.lexicon();
    let mut entries: Vec<u32> = (0..lexicon.entries().len() as u32).filter(|&entry| lexicon.is_used(entry)).collect();
    let category = |entry: u32| grammar.sources().text(lexicon.entries()[entry as usize].category.span);
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    if is_sampled(grammar) {
        random.shuffle(&mut entries);
        entries.retain(|&entry| {
            let count = counts.entry(category(entry)).or_default();
            *count += 1;
            *count <= of_a_category
        });
    }
    let open: Vec<&str> = counts.into_iter().filter(|count| count.1 > OPEN_CLASS).map(|count| count.0).collect();
    // The class with the most forms is taken to be the verbs, which count twice.
    let forms_in = |class: &&&str| -> usize {
        entries.iter().filter(|&&entry| category(entry) == **class).map(|&entry| lexicon.forms(entry).len()).sum()
    };
    let verbs = open.iter().max_by_key(forms_in).copied();
    let forms = entries.iter().flat_map(|&entry| {
        let bit = open.iter().position(|&name| name == category(entry)).map_or(0, |bit| 2 << (bit % 31));
        let open_class = bit | u32::from(verbs == Some(category(entry)));
        let forms = lexicon.forms(entry);
        let forms = if is_sampled(grammar) { random.choose_multiple(forms, FORMS) } else { forms };
        forms.into_iter().map(move |form| {
            let word = Sym::new(&form.text);
            Word { form: word, entry: Some(Source::word(lexicon, entry, form.slot, word)), open_class }
        })
    });
    let mut quoted = FxHashSet::default();
    let literals = rules.variants.iter().flat_map(|variant| &variant.slots).filter_map(|slot| match slot.class {
        Class::Word(word) if quoted.insert(word) => Some(Word { form: word, entry: None, open_class: 0 }),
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
        for (place, word) in (0..=length).flat_map(|place| words.iter().map(move |word| (place, word))) {
            let end = place + stock::length(word.form) as u32;
            if end <= length {
                chart.add_word((place, end), word.form, word.entry);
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
