//! Derivations by hand, through the library.

use ambigram::{Derivation, Grammar, Refusal};

fn begin(piece: &str) -> Derivation {
    Derivation::new(&Grammar::load(&["questions"]).unwrap(), piece).unwrap()
}

fn read(derivation: &Derivation, node: usize, path: &[&str]) -> Vec<String> {
    derivation.feature(node, path).iter().map(ToString::to_string).collect()
}

#[test]
fn a_clash_is_reported_at_the_step_that_causes_it() {
    let mut derivation = begin("intransitive");
    derivation.substitute(4, "sleeps").unwrap();
    let clashes = derivation.substitute(2, "owls").unwrap();
    let [clash] = &clashes[..] else { panic!("{clashes:?}") };
    assert_eq!(clash.path, ["subject", "number"]);
    assert_eq!(clash.values.each_ref().map(ToString::to_string), ["pl", "sg"]);
    assert_eq!(derivation.sentence(), None);

    assert!(derivation.undo());
    assert_eq!(derivation.substitute(2, "Kim"), Ok(Vec::new()));
    assert_eq!(derivation.sentence().unwrap(), "Kim sleeps");
}

#[test]
fn a_refused_step_changes_nothing() {
    let mut derivation = begin("intransitive");
    let before = derivation.tree().to_string();
    assert!(matches!(derivation.substitute(4, "likes"), Err(Refusal::Clash(clash)) if clash.path == ["trees"]));
    assert!(matches!(derivation.adjoin(1, "adverb often"), Err(Refusal::Clash(clash)) if clash.path == ["cat"]));
    let misfits = [
        (derivation.substitute(1, "Kim"), "node 1 is not an open leaf"),
        (derivation.substitute(0, "Kim"), "there is no node 0"),
        (derivation.substitute(2, "adverb"), "`adverb` has a foot, so it can only adjoin"),
        (derivation.adjoin(2, "adverb"), "nothing can adjoin at node 2"),
        (derivation.adjoin(3, "Kim"), "`Kim` has no foot, so it cannot adjoin"),
        (derivation.adjoin(3, "adverb seldom"), "there is no word `seldom`"),
    ];
    misfits.into_iter().for_each(|(result, message)| assert_eq!(result, Err(Refusal::Misfit(message.to_owned()))));
    assert_eq!(derivation.tree().to_string(), before);
    assert!(!derivation.undo());
}

#[test]
fn adjunction_takes_back_what_was_passed_through_its_node() {
    let mut derivation = begin("intransitive sleeps");
    assert_eq!(read(&derivation, 1, &["sem", "rel"]), ["sleep"]);
    derivation.adjoin(3, "adverb often").unwrap();
    assert_eq!(read(&derivation, 1, &["sem", "rel"]), ["often"]);
    derivation.undo();
    assert_eq!(read(&derivation, 1, &["sem", "rel"]), ["sleep"]);
}

#[test]
fn adjunction_mends_a_node_whose_sides_differ() {
    let mut derivation = begin("object-question like");
    assert_eq!(derivation.tree().to_string(), "(q:1 (wh↓:2) (s!:3 (np↓:4) (vp:5 (v:6 like))))");
    assert_eq!(read(&derivation, 3, &["top", "mode"]), ["inverted"]);
    assert_eq!(read(&derivation, 3, &["bottom", "mode"]), ["plain"]);
    derivation.substitute(2, "who").unwrap();
    derivation.substitute(4, "Kim").unwrap();
    assert_eq!(derivation.sentence(), None);
    derivation.adjoin(3, "inversion does").unwrap();
    assert_eq!(derivation.sentence().unwrap(), "who does Kim like");
}
