//! Transfer, between toy grammars whose sentences are their meanings.

use ambigram::{Grammar, Options, Sources, Stage, Status, Transfer, Translation, Translator};

/// "sees kim lee" is [pred: sees, args: [[pred: kim], [pred: lee]], mods: []], and "X + Y" puts Y in the mods of X.
const GRAMMAR: &str = "\
# Declare
Start = s
Semantics = <sem>
Unordered = mods
# Grammar
s -> clause
  <s sem> = <clause sem>  <s sem mods> = []
s -> clause \"+\" w
  <s sem> = <clause sem>  <s sem mods> = [<w sem>]
s -> clause \"+\" w \"+\" w_1
  <s sem> = <clause sem>  <s sem mods> = [<w sem>, <w_1 sem>]
clause -> w w_1
  <clause sem> = [pred: <w sem pred>, args: [<w_1 sem>]]
clause -> w w_1 w_2
  <clause sem> = [pred: <w sem pred>, args: [<w_1 sem>, <w_2 sem>]]
clause -> w w_1 \"self\"
  <clause sem> = [pred: <w sem pred>, args: [<w_1 sem>, <w_1 sem>]]
clause -> \"old\" clause_1
  <clause sem> = <clause_1 sem> = [tense: past]
# Lexicon
/[a-z][0-9]?/ w <* sem> = [pred: $lemma]
";

fn sources(text: &str) -> Sources {
    let mut sources = Sources::default();
    sources.add("rules.ud", text);
    sources
}

fn compile(rules: &str, from: &str, to: &str) -> Result<Transfer, Vec<String>> {
    let grammar = Grammar::compile(sources(GRAMMAR)).unwrap();
    let rules = sources(&format!("# Transfer one two [pred: $lemma]\n{rules}"));
    Transfer::compile((from, &grammar), (to, &grammar), rules)
        .map_err(|error| error.diagnostics.into_iter().map(|diagnostic| diagnostic.message).collect())
}

fn translate(rules: &str, [from, to]: [&str; 2], sentence: &str) -> Translation {
    Translator::new(&compile(rules, from, to).unwrap()).translate(sentence, &Options::default())
}

/// Also with the rules in the opposite order.
#[track_caller]
fn check(rules: &[&str], sentence: &str, expected: &[&str]) {
    let reversed: Vec<&str> = rules.iter().rev().copied().collect();
    for rules in [rules, &reversed] {
        assert_eq!(translate(&rules.join("\n"), ["one", "two"], sentence).sentences(), expected);
    }
}

#[test]
fn what_is_common_passes_through() {
    check(&["a <-> x", "b <-> y"], "old a b", &["old x y"]);
}

#[test]
fn a_word_with_no_rule_is_named() {
    let translation = translate("a <-> x", ["one", "two"], "a b c");
    assert_eq!((&translation.status, translation.failed), (&Status::None, Some(Stage::Transfer)));
    assert_eq!(translation.reasons, ["b", "c"].map(|word| format!("no rule from one to two transfers [pred: {word}]")));
}

#[test]
fn each_stage_can_fail() {
    assert_eq!(translate("a <-> x", ["one", "two"], "a").failed, Some(Stage::Parsing));
    assert_eq!(translate("a <-> x [mood: irrealis]", ["one", "two"], "a a").failed, Some(Stage::Generation));
}

#[test]
fn an_arrow_limits_the_direction() {
    let rules = "a -> x\nb <- x";
    assert_eq!(translate(rules, ["one", "two"], "a a").sentences(), ["x x"]);
    assert_eq!(translate(rules, ["two", "one"], "x x").sentences(), ["b b"]);
    assert_eq!(translate(rules, ["one", "two"], "b b").failed, Some(Stage::Transfer));
}

#[test]
fn the_most_specific_rule_wins() {
    let rules = ["a <-> x", "a <* args> =c [[pred: b]] <-> z", "b <-> y", "c <-> w"];
    check(&rules, "a b", &["z y"]);
    check(&rules, "a c", &["x w"]);
}

#[test]
fn equals_are_alternatives_in_the_order_of_their_costs() {
    check(&["a <-> x cost 1", "a <-> z", "a <-> w cost 2", "b <-> y"], "a b", &["z y", "x y", "w y"]);
}

#[test]
fn a_rule_sees_its_parent() {
    check(&["a <-> x", "c <-> w", "b <-> y", "b $parent = [pred: c] <-> z"], "c b", &["w z"]);
    check(&["a <-> x", "c <-> w", "b <-> y", "b $parent = [pred: c] <-> z"], "a b", &["x y"]);
}

#[test]
fn shared_structure_stays_shared() {
    check(&["a <-> x", "b <-> y", "b <-> z cost 1"], "a b self", &["x y self", "x z self"]);
}

#[test]
fn one_modifier_is_used_and_the_others_are_kept() {
    let rules = ["a [mods: [[pred: m] | _]] <-> z", "a <-> x", "b <-> y", "n <-> v"];
    check(&rules, "a b + n + m", &["z y + v"]);
    check(&rules, "a b + n", &["x y + v"]);
}

#[test]
fn only_exempt_content_is_dropped() {
    let rules = "a <-> x\nb <-> y";
    assert_eq!(translate(&format!("Exempt = tense\n{rules}"), ["one", "two"], "old a b").sentences(), ["x y"]);
}

#[test]
fn direct_rules_override_a_composition() {
    let rules = "a <-> m\nb <-> n\nc <-> n\n# Transfer two three [pred: $lemma]\nm <-> x\nn <-> y\nz <-> q\n\
                 # Transfer one three [pred: $lemma]\nVia = two\nc <-> z";
    assert_eq!(translate(rules, ["one", "three"], "old a b c").sentences(), ["old x y z"]);
    assert_eq!(translate(rules, ["three", "one"], "x z").sentences(), ["a c"]);
}

#[test]
fn a_rule_that_consumes_nothing_is_refused() {
    let faults = compile("X <X pred> =c a -> x [args: [X]]", "one", "two").err().unwrap();
    assert_eq!(faults, ["from one this rule could recurse without consuming any input"]);
}

#[test]
fn a_pair_without_rules_is_refused() {
    assert_eq!(compile("a <-> x", "one", "six").err().unwrap(), ["no transfer rules lead from `one` to `six`"]);
}
