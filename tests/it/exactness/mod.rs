//! Parsing and generation against a brute-force listing of derivations, on seeded random grammars.
//!
//! The listing has a unifier of its own, and shares no code with the engine.

mod listing;
mod random;
mod terms;

use std::collections::{BTreeMap, BTreeSet};

use ambigram::{Generator, Grammar, Options, Parser, Status};

use self::listing::{Derivation, derivations};
use self::random::{Dice, Toy};

/// Sentences up to this many words are compared.
const LENGTH: usize = 4;

#[derive(Default, Debug)]
struct Totals {
    sentences: usize,
    ambiguous: usize,
    meanings: usize,
    paraphrased: usize,
    limits: usize,
}

/// The plain settings; no filter or index; and meanings hidden from the start.
fn settings() -> [Options; 3] {
    let mut plain = Options::default();
    (plain.max, plain.max_edges) = (150, 10_000);
    let (mut unfiltered, mut packed) = (plain.clone(), plain.clone());
    (unfiltered.filters, packed.pack_from) = (false, 0);
    [plain, unfiltered, packed]
}

fn check_parsing(
    text: &str,
    grammar: &Grammar,
    options: &Options,
    all: &[Derivation],
    dice: &mut Dice,
    totals: &mut Totals,
) {
    let mut expected: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for derivation in all {
        expected.entry(derivation.words.join(" ")).or_default().push(derivation.meaning.clone());
    }
    let mut sentences: Vec<String> = expected.keys().cloned().collect();
    dice.shuffle(&mut sentences);
    sentences.truncate(12);
    sentences.extend(
        (0..6).map(|_| (0..=dice.below(LENGTH)).map(|_| dice.pick(&random::WORDS)).collect::<Vec<_>>().join(" ")),
    );
    let mut parser = Parser::new(grammar);
    for sentence in sentences {
        let mut parse = parser.parse(&sentence, options);
        if matches!(parse.status, Status::Limit(_)) {
            totals.limits += 1;
            continue;
        }
        let wanted = expected.get(&sentence).cloned().unwrap_or_default();
        assert_eq!(parse.count, wanted.len().into(), "readings of {sentence:?} in\n{text}");
        let mut found: Vec<String> = parse.readings().map(|reading| reading.semantics.to_string()).collect();
        let mut wanted: Vec<String> =
            wanted.iter().map(|text| text.parse::<ambigram::Structure>().unwrap().to_string()).collect();
        found.sort();
        wanted.sort();
        assert_eq!(found, wanted, "meanings of {sentence:?} in\n{text}");
        totals.sentences += 1;
        totals.ambiguous += usize::from(found.len() > 1);
    }
}

fn check_generation(
    text: &str,
    grammar: &Grammar,
    options: &Options,
    all: &[Derivation],
    dice: &mut Dice,
    totals: &mut Totals,
) {
    let mut meanings: Vec<&Derivation> =
        all.iter().map(|one| (&one.normal, one)).collect::<BTreeMap<_, _>>().into_values().collect();
    dice.shuffle(&mut meanings);
    let mut generator = Generator::new(grammar);
    for input in meanings.into_iter().take(8) {
        let generation = generator.generate(&input.meaning.parse().unwrap(), options);
        let length = |sentence: &String| sentence.split_whitespace().count();
        assert!(generation.sentences.is_sorted_by_key(length), "order of {:?} in\n{text}", generation.sentences);
        let cut = generation.more || matches!(generation.status, Status::Limit(_));
        let same = all.iter().filter(|other| other.is_compact && other.normal == input.normal);
        let wanted: BTreeSet<String> = same.map(|derivation| derivation.words.join(" ")).collect();
        if cut && generation.sentences.last().is_none_or(|last| length(last) <= LENGTH) {
            assert!(generation.sentences.iter().all(|one| wanted.contains(one)), "{} in\n{text}", input.meaning);
            totals.limits += usize::from(!generation.more);
            continue;
        }
        let mut found: Vec<String> =
            generation.sentences.into_iter().filter(|sentence| length(sentence) <= LENGTH).collect();
        found.sort();
        assert_eq!(found, Vec::from_iter(wanted), "sentences for {} in\n{text}", input.meaning);
        totals.meanings += 1;
        totals.paraphrased += usize::from(found.len() > 1);
    }
}

/// `FIRST=240 GRAMMARS=10000 cargo test --release --test it exactness` searches further.
#[test]
fn parsing_and_generation_equal_brute_force() {
    let count: u64 = std::env::var("GRAMMARS").map_or(240, |count| count.parse().unwrap());
    let mut totals = [Totals::default(), Totals::default()];
    let first: u64 = std::env::var("FIRST").map_or(0, |seed| seed.parse().unwrap());
    for seed in first..first + count {
        let mut dice = Dice::new(seed);
        let is_wasteful = seed % 4 == 0;
        let toy = Toy::random(&mut dice, is_wasteful);
        let totals = &mut totals[usize::from(is_wasteful)];
        let Some(all) = derivations(&toy, LENGTH) else { continue };
        for (round, options) in settings().iter().enumerate() {
            let text = format!("## seed {seed}, round {round}\n{}", toy.text(&mut dice));
            let grammar = Grammar::from_text(&text).unwrap();
            check_parsing(&text, &grammar, options, &all, &mut dice, totals);
            if options.pack_from > 0 {
                check_generation(&text, &grammar, options, &all, &mut dice, totals);
            }
        }
    }
    println!("{totals:?}");
    // What a wasteful grammar throws away may be anything, so its searches often have no end.
    let totals = &totals[0];
    let enough = count as usize / 8;
    assert!(totals.ambiguous > enough && totals.paraphrased > enough, "the grammars are too tame: {totals:?}");
    assert!(totals.limits * 50 < totals.sentences + totals.meanings, "too many searches reach a limit: {totals:?}");
}
