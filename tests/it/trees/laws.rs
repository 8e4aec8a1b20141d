//! The parser, the generator and derivations by hand each agree with a brute-force listing of derivations.

use std::collections::{BTreeMap, BTreeSet};

use ambigram::{Derivation, Generator, Grammar, Options, Parser, Refusal};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use super::brute_force::{Derived, Kind, Step, Trees, WORDS, grammars};

const LENGTH: usize = 5;

/// Checks the same random grammars on every run. `TREE_GRAMMARS` sets how many. The check counts what it compared,
/// so that grammars with no sentences cannot pass for a test.
fn for_random_grammars(check: impl Fn(&Trees, &Grammar) -> usize) {
    let count = std::env::var("TREE_GRAMMARS").map_or(40, |count| count.parse().unwrap());
    let (mut runner, mut compared) = (TestRunner::deterministic(), 0);
    for _ in 0..count {
        let trees = grammars().new_tree(&mut runner).unwrap().current();
        compared += check(&trees, &Grammar::from_text(&trees.text()).unwrap());
    }
    println!("compared {compared}");
    assert!(compared > 2 * count, "only {compared} results were compared");
}

fn language(trees: &Trees) -> Vec<Derived> {
    trees.sentences(LENGTH).into_iter().filter_map(|(_, derived)| derived).collect()
}

#[test]
fn the_readings_of_every_short_string_are_its_derivations() {
    let string = |length: usize, bits: usize| (0..length).map(|at| WORDS[bits >> at & 1]).collect::<Vec<_>>();
    for_random_grammars(|trees, grammar| {
        let (language, mut parser) = (language(trees), Parser::new(grammar));
        for words in (1..=LENGTH).flat_map(|length| (0..1 << length).map(move |bits| string(length, bits))) {
            let derivations = language.iter().filter(|derived| derived.words == words);
            let mut expected: Vec<_> = derivations.map(|one| (one.brackets.clone(), one.meaning.clone())).collect();
            expected.sort();
            // The second time, phrases are packed without their meanings from the start.
            for pack_from in [Options::default().pack_from, 0] {
                let mut options = Options::default();
                options.pack_from = pack_from;
                let mut parse = parser.parse(&words.join(" "), &options);
                let mut found: Vec<_> =
                    parse.readings().map(|one| (one.tree.to_string(), one.semantics.to_string())).collect();
                found.sort();
                assert_eq!(found, expected, "{words:?}\n{}", trees.text());
                assert_eq!(parse.count, expected.len().into(), "{words:?}\n{}", trees.text());
            }
        }
        language.len()
    });
}

#[test]
fn a_meaning_generates_the_sentences_of_its_derivations() {
    for_random_grammars(|trees, grammar| {
        let mut meanings: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
        for derived in language(trees) {
            meanings.entry(derived.meaning).or_default().insert(derived.words.join(" "));
        }
        let (mut generator, mut options) = (Generator::new(grammar), Options::default());
        (options.max, options.max_edges) = (2 << LENGTH, 50_000);
        let checked = meanings.iter().step_by(1 + meanings.len() / 12).inspect(|&(meaning, expected)| {
            let sentences = generator.generate(&meaning.parse().unwrap(), &options).sentences;
            let short = sentences.into_iter().filter(|sentence| sentence.split(' ').count() <= LENGTH);
            assert_eq!(&short.collect::<BTreeSet<_>>(), expected, "{meaning}\n{}", trees.text());
        });
        checked.fold(0, |count, (_, sentences)| count + sentences.len())
    });
}

#[test]
fn a_derivation_by_hand_ends_in_a_sentence_just_if_its_features_agree() {
    for_random_grammars(|trees, grammar| {
        let all = trees.sentences(LENGTH);
        let some = all.iter().step_by(1 + all.len() / 30);
        some.fold(0, |count, (step, derived)| {
            let mut derivation = Derivation::new(grammar, &format!("t{}", step.tree)).unwrap();
            let found = match replay(trees, &mut derivation, step, 1, &mut 1) {
                Ok(()) => derivation.sentence().map(|words| (words, derivation.feature(1, &["sem"])[0].to_string())),
                Err(Refusal::Clash(_)) => None,
                Err(refusal) => panic!("{refusal}\n{step:?}\n{}", trees.text()),
            };
            let expected = derived.as_ref().map(|derived| (derived.words.join(" "), derived.meaning.clone()));
            assert_eq!(found, expected, "{step:?}\n{}", trees.text());
            count + usize::from(found.is_some())
        })
    });
}

/// Takes the steps below one that has just been taken at `root`. `last` is the highest number of a node before it.
fn replay(trees: &Trees, by_hand: &mut Derivation, step: &Step, root: usize, last: &mut usize) -> Result<(), Refusal> {
    let nodes = trees.0[step.tree].iter().zip(&step.parts).filter(|(node, _)| !matches!(node.kind, Kind::Word(_)));
    let numbered: Vec<_> = nodes.zip(std::iter::once(root).chain(*last + 1..)).collect();
    *last += numbered.len() - 1;
    for ((node, part), number) in numbered {
        let Some(part) = part else { continue };
        let name = format!("t{}", part.tree);
        match node.kind {
            Kind::Open => by_hand.substitute(number, &name)?,
            _ => by_hand.adjoin(number, &name)?,
        };
        replay(trees, by_hand, part, number, last)?;
    }
    Ok(())
}
