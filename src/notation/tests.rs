//! The fast reader against the pest grammar, quotation, and the limit on nesting.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::ast::Kind;
use super::complaint::MAX_NESTING;
use super::item::{Item, Rule};
use super::{entries, quick, quote, read_value, rules};

const ENTRIES: [&str; 5] = [
    "hoot * v {strong, +double -prefix, past: sang/\"sung up\", plural: none} !Verb(hoot, [a, B], np(nom/acc)) cost 2",
    "\"at night\" pp <* sem time> = night = <* x> ## note\n  !Plural",
    "aujourd'hui adv/a !Name ( 'l\\'Été', $lemma, *, _, +, -)",
    "été _ <* sem> = [rel: été, args: [1: perf-aux, 'B': []]]",
    "'s [a: b] !A(f(g(h)))",
];

const CLAUSES: [&str; 2] =
    ["Agree (X, <X agr 1>, [_ | Rest]): X = {a, ~b/c} Rest = Y = c\n  !Plural", "plain <np case> = - cost 1 _X = <_>"];

const RULES: [&str; 2] = ["vp -> V np_1 \"on\" ## note\n  <vp a> = [V | <np_1 b>] V = * !A", "gap -> <gap c> = d"];

const VALUES: [&str; 4] =
    ["{[a | B], ~ c / d, {<X y>}}", "[rel: hoot, args: [1: 'Minna', 2: [a, b/c]]]", "f(X, [], <* a>, -)", "'d'or'"];

const INSERTS: [&str; 38] = [
    " ", "\n ", "\t", "'", "\"", "\\", "-", "+", "--", "++", "->", "&&", "*", "/", "~", "(", ")", "[", "]", "{", "}",
    "<", ">", "=", "=c ", ":", ",", "|", ".", "#", "##", "!", "É", "a", "1", "unknown ", "not ", "cost ",
];

fn mutated(samples: &'static [&'static str]) -> impl Strategy<Value = String> {
    let edits =
        prop::collection::vec((any::<prop::sample::Index>(), 0..3_usize, prop::sample::select(&INSERTS[..])), 0..3);
    (prop::sample::select(samples), edits).prop_map(|(sample, edits)| {
        let mut letters: Vec<char> = sample.chars().collect();
        for (place, removed, inserted) in edits {
            let at = place.index(letters.len() + 1);
            letters.splice(at..(at + removed).min(letters.len()), inserted.chars());
        }
        letters.into_iter().collect()
    })
}

fn item(text: &str) -> Item<'_> {
    Item { file: 0, start: 7, text }
}

#[test]
fn the_fast_reader_takes_plain_entries_and_values() {
    for text in ENTRIES {
        assert!(quick::entry(item(text), None).is_some(), "{text}");
    }
    for text in CLAUSES {
        assert!(quick::clause(item(text)).is_some(), "{text}");
    }
    for text in VALUES {
        assert!(quick::value(item(text)).is_some(), "{text}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 5000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_fast_reader_reads_entries_as_pest_does(text in mutated(&ENTRIES)) {
        let full = entries::read_in_full(item(&text), None).ok();
        if let Some(fast) = quick::entry(item(&text), None) {
            prop_assert_eq!(format!("{:?}", Some(fast)), format!("{full:?}"));
        }
    }

    #[test]
    fn the_fast_reader_reads_values_as_pest_does(text in mutated(&VALUES)) {
        let item = item(&text);
        let full = item.parse(Rule::whole_value).ok().map(|mut parts| item.value(parts.pull()));
        if let Some(fast) = quick::value(item) {
            prop_assert_eq!(format!("{:?}", Some(fast)), format!("{full:?}"));
        }
    }

    #[test]
    fn the_fast_reader_reads_clauses_and_rules_as_pest_does(clause in mutated(&CLAUSES), rule in mutated(&RULES)) {
        let (clause, rule) = (item(&clause), item(&rule));
        let fast = format!("{:?}", (rules::clause(clause), rules::rule(rule, None)));
        prop_assert_eq!(fast, format!("{:?}", (rules::clause_in_full(clause), rules::rule_in_full(rule, None))));
    }

    #[test]
    fn a_quoted_atom_reads_back(atom in "[aZé_É1'\"\\\\ #+/ß中-]{0,5}") {
        let text = quote(&atom);
        let read = item(&text).parse(Rule::whole_value).map(|mut parts| item(&text).value(parts.pull()).kind);
        prop_assert!(matches!(read, Ok(Kind::Atom(sym)) if sym.as_str() == atom), "{text}: {read:?}");
    }
}

/// Runs on a test thread, whose stack is the smallest that a caller is likely to have.
#[test]
fn nesting_is_read_up_to_its_limit_and_refused_past_it() {
    for (open, close) in
        [("[", "]"), ("f(", ")"), ("[a: ", "]"), ("{", "}"), ("(", ")"), ("#1 [x | ", "]"), ("a ++ ", "")]
    {
        let nested = |depth: usize| read_value(&format!("{}a{}", open.repeat(depth), close.repeat(depth)));
        assert!(nested(MAX_NESTING).is_ok(), "{open}");
        for depth in [MAX_NESTING + 1, 200_000] {
            assert!(nested(depth).unwrap_err().message.contains("limit of 500"), "{open}");
        }
    }
    assert!(read_value(&"[']', ".repeat(100_000)).unwrap_err().message.contains("limit of 500"));
}
