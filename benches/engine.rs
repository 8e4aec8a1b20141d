//! Unification, loading, parsing and generation, on the bundled grammars.

use std::hint::black_box;

use ambigram::{Generator, Grammar, Options, Parser, Structure};
use criterion::{Criterion, criterion_group, criterion_main};

const SENTENCES: [(&str, &str); 4] = [
    ("mini", "the old owl saw a mouse in the barn"),
    ("en", "The old farmer has given the children a book."),
    ("de", "Der alte Bauer hat den Kindern ein Buch gegeben."),
    ("fr", "Le vieux fermier a donné un livre aux enfants."),
];

fn load(name: &str) -> Grammar {
    Grammar::load(&[name]).expect("a bundled grammar loads")
}

fn first_meaning(parser: &mut Parser, sentence: &str) -> Structure {
    parser.parse(sentence, &Options::default()).readings().next().expect("the sentence parses").semantics
}

fn unification(criterion: &mut Criterion) {
    let read = |text: &str| text.parse::<Structure>().expect("a structure");
    let verb = read("[cat: v, subject: [agr: #1 [num: sg, per: 3], sem: #2], agr: #1, sem: [rel: hoot, agent: #2]]");
    for (name, number) in [("success", "sg"), ("failure", "pl")] {
        let other = read(&format!("[subject: [cat: np, case: nom/acc, agr: [num: {number}], sem: [rel: owl]]]"));
        assert_eq!(verb.unify(&other).is_some(), name == "success");
        criterion.bench_function(&format!("unify/{name}"), |bench| bench.iter(|| verb.unify(black_box(&other))));
    }
}

fn loading(criterion: &mut Criterion) {
    for (name, _) in SENTENCES {
        criterion.bench_function(&format!("load/{name}"), |bench| bench.iter(|| load(name)));
    }
}

/// A parser remembers its steps, so each round has a new one, as for the first sentence of a run.
fn parsing(criterion: &mut Criterion) {
    let stacked = format!("Kim saw a farmer{}", " on the hill with a telescope in the garden".repeat(4));
    let plain = SENTENCES.map(|(name, sentence)| (name, name, sentence));
    for (label, name, sentence) in plain.into_iter().chain([("12-prepositions", "mini", stacked.as_str())]) {
        let grammar = load(name);
        criterion.bench_function(&format!("parse/{label}"), |bench| {
            bench.iter(|| first_meaning(&mut Parser::new(&grammar), sentence));
        });
    }
}

fn generation(criterion: &mut Criterion) {
    let mut options = Options::default();
    options.max = 1;
    for (name, sentence) in SENTENCES {
        let grammar = load(name);
        let meaning = first_meaning(&mut Parser::new(&grammar), sentence);
        criterion.bench_function(&format!("generate/{name}"), |bench| {
            bench.iter(|| Generator::new(&grammar).generate(&meaning, &options).sentences.pop().expect("a sentence"));
        });
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20);
    targets = unification, loading, parsing, generation
}
criterion_main!(benches);
