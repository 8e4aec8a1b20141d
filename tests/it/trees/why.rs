//! `why` explains the failures of the bundled tree grammars.

use ambigram::{Grammar, Options, explain};

fn why(grammar: &str, sentence: &str) -> Vec<String> {
    let explanation = explain::sentence(&Grammar::load(&[grammar]).unwrap(), sentence, &Options::default());
    explanation.points.into_iter().map(|point| point.text).collect()
}

#[test]
fn a_clash_is_found_across_crossing_dependencies() {
    let points = why("cross-serial", "das d Lena de Urs s velo hilft flicke");
    assert!(points[0].starts_with("The tree `controlling` cannot join np \"de Urs\" and v \"hilft\""), "{points:?}");
    assert_eq!(points[1], "`acc/nom` clashes with `dat` at <np case>");
}

#[test]
fn an_auxiliary_tree_is_named_with_dots_for_its_foot() {
    let points = why("questions", "who does Lee think that likes Kim");
    assert!(points[0].contains("auxiliary s \"does Lee think that ...\""), "{points:?}");
    assert_eq!(points[1], "`headless` clashes with `plain` at <s bottom mode>");
}

#[test]
fn a_sentence_with_no_derivation_is_shown_a_neighbour() {
    for (grammar, sentence, last) in [
        ("abcd", "a a b b c c d", "It parses with \"d\" added: \"a a b b c c d d\""),
        ("abcd", "a b b c d", "It parses without \"b\": \"a b c d\""),
        ("abcd", "a c b d", "It parses in another order: \"a b c d\""),
    ] {
        assert_eq!(why(grammar, sentence).last().unwrap(), last);
    }
}

#[test]
fn an_obligatory_adjunction_that_is_missing_is_a_clash() {
    let grammar = Grammar::from_text("# Declare\nStart = s\n# Trees\n(s (x:oa \"b\"))\n(x:na \"a\" x*)").unwrap();
    let points = explain::sentence(&grammar, "b", &Options::default()).points;
    assert!(points[0].text.ends_with("with nothing adjoined at x:"), "{points:?}");
    assert_eq!(points[1].text, "`+` clashes with `-` at <x adjoined>");
}
