//! Kilger's two ways to keep the features of a derivation: apart with links, or rebuilt at each adjunction.

use ambigram::{Derivation, Grammar, Refusal, comparison};
use criterion::{Criterion, criterion_group, criterion_main};

/// "Kim often ... often hears owls".
fn derive(grammar: &Grammar, adjunctions: usize) -> Result<Derivation, Refusal> {
    let mut derivation = Derivation::new(grammar, "transitive hears")?;
    derivation.substitute(2, "Kim")?;
    derivation.substitute(5, "owls")?;
    for _ in 0..adjunctions {
        derivation.adjoin(3, "adverb often")?;
    }
    Ok(derivation)
}

fn strategies(criterion: &mut Criterion) {
    // The example allows one adverb; with its root free they stack.
    let rules = include_str!("../lang/examples/questions/trees.ud").replace("(vp:na adv@", "(vp adv@");
    let text = rules + include_str!("../lang/examples/questions/words.ud");
    let grammar = Grammar::from_text(&text).expect("the grammar loads");
    for adjunctions in [0, 1, 4, 16] {
        let derivation = derive(&grammar, adjunctions).expect("every step fits");
        assert!(comparison::with_links(&derivation).is_some() && comparison::with_rebuilding(&derivation).is_some());
        let mut group = criterion.benchmark_group(format!("{adjunctions}-adjunctions"));
        group.bench_function("links", |bench| bench.iter(|| comparison::with_links(&derivation)));
        group.bench_function("rebuilding", |bench| bench.iter(|| comparison::with_rebuilding(&derivation)));
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20);
    targets = strategies
}
criterion_main!(benches);
