//! The laws of unification and of printing, on random structures.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{Heap, Structure};

fn structure() -> impl Strategy<Value = Structure> {
    let leaves = &[
        "a", "b", "c", "a/b", "b/c", "~a", "~b/c", "_", "_", "_", "#1", "#2", "#3", "[]", "'X y'", "''", "'it\\'s'",
        "+", "3",
    ];
    let text = proptest::sample::select(&leaves[..]).prop_map(String::from).prop_recursive(4, 24, 3, |inner| {
        let features =
            proptest::collection::btree_map(proptest::sample::select(&["f", "g", "h"][..]), inner.clone(), 1..3)
                .prop_map(|pairs| {
                    pairs.iter().map(|(name, value)| format!("{name}: {value}")).collect::<Vec<_>>().join(", ")
                });
        prop_oneof![
            6 => features.clone().prop_map(|features| format!("[{features}]")),
            1 => features.clone().prop_map(|features| format!("#2 [{features}]")),
            1 => features.prop_map(|features| format!("kind[{features}]")),
            1 => (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("t({a}, {b})")),
            1 => (inner.clone(), inner).prop_map(|(a, b)| format!("[{a} | {b}]")),
        ]
    });
    text.prop_filter_map("contradictory", |text| format!("[top: {text}]").parse().ok())
}

proptest! {
    #![proptest_config(Config { cases: 1_500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn printing_reads_back_equal(a in structure()) {
        prop_assert_eq!(a.to_string().parse::<Structure>().unwrap(), a);
    }

    #[test]
    fn unification_is_idempotent_and_has_a_unit(a in structure()) {
        prop_assert_eq!(a.unify(&a), Some(a.clone()));
        prop_assert_eq!(a.unify(&"_".parse().unwrap()), Some(a));
    }

    #[test]
    fn unification_commutes_and_associates(a in structure(), b in structure(), c in structure()) {
        prop_assert_eq!(a.unify(&b), b.unify(&a));
        prop_assert_eq!(a.unify(&b).and_then(|ab| ab.unify(&c)), b.unify(&c).and_then(|bc| a.unify(&bc)));
    }

    #[test]
    fn subsumption_is_the_order_of_unification(a in structure(), b in structure()) {
        prop_assert_eq!(a.subsumes(&b), a.unify(&b).as_ref() == Some(&b));
        prop_assert!(a.unify(&b).is_none_or(|both| a.subsumes(&both) && b.subsumes(&both)));
    }

    #[test]
    fn a_tree_makes_no_cycle(a in structure(), b in structure()) {
        let mut heap = Heap::default();
        let (ours, theirs) = (a.load(&mut heap), b.load(&mut heap));
        prop_assert!(!heap.unify(ours, theirs) || heap.is_acyclic() || !(a.graph().is_tree() || b.graph().is_tree()));
    }

    #[test]
    fn a_generalisation_subsumes_both(a in structure(), b in structure()) {
        let mut heap = Heap::default();
        let root = heap.generalise(&a.graph(), &b.graph());
        let general = Structure::new(heap.freeze(&[root], &[]).unwrap().clone());
        prop_assert!(general.subsumes(&a) && general.subsumes(&b), "{}", general);
    }
}

#[test]
fn a_value_never_contains_itself() {
    let (a, b): (Structure, Structure) = ("[f: #1, g: #1]".parse().unwrap(), "[f: #1, g: [h: #1]]".parse().unwrap());
    assert_eq!(a.unify(&b), None);
    assert!(!a.graph().is_tree() && "[f: _, g: [h: _]]".parse::<Structure>().unwrap().graph().is_tree());
    assert!("#1 [f: #1]".parse::<Structure>().is_err());
}
