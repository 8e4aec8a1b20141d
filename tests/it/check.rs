//! `check`: each kind of fault is found at its line, and sound grammars get no word.

use ambigram::Sources;

use crate::binary::Folder;

const SOUND: &str = "\
# Declare
Start = s
# Grammar
s -> np vp
  <np number> = <vp number>
# Lexicon
owl   np !Number(singular)
owls  np !Number(plural)
mice  np !Number(plural)
hoots vp !Number(singular)
hoot  vp !Number(plural)
# Define
Number(<* number>)
";

/// Adds a file to a sound grammar. Each expected diagnostic is its line and the start of what it says.
#[track_caller]
fn check(added: &str, expected: &[&str]) {
    let mut sources = Sources::default();
    sources.add("sound.ud", SOUND);
    sources.add("added.ud", added);
    let line = |said: &ambigram::Diagnostic| format!("{} {said}", sources.locate(said.span.unwrap()).line);
    let said: Vec<String> = ambigram::check(&sources).iter().map(line).collect();
    let fits = said.len() == expected.len() && said.iter().zip(expected).all(|(said, start)| said.starts_with(start));
    assert!(fits, "{said:#?}");
}

#[test]
fn calls_name_what_was_meant() {
    check(
        "# Lexicon\nbat np !Numbr(singular)\nbats np !Number\ncat np !Number(one) !Number(two)",
        &[
            "2 unknown abstraction `Numbr`; did you mean `Number`?",
            "3 `Number` takes 1 argument, not 0",
            "4 the entry `cat` contradicts itself",
        ],
    );
}

#[test]
fn a_contradiction_shows_both_values_and_the_calls() {
    let folder =
        Folder::with_grammar(&format!("{SOUND}Mass !Number(singular)\n# Lexicon\noats np !Mass !Number(plural)"));
    let run = folder.run(&["check", "-g", "grammar.ud", "--json"]);
    let [said] = &run.json()[..] else { panic!("{run:?}") };
    assert_eq!((run.code, &said["severity"], &said["line"]), (2, &"error".into(), &16.into()));
    let message = said["message"].as_str().unwrap();
    assert!(["`singular`", "`plural`", "<* number>"].iter().all(|part| message.contains(part)), "{message}");
    let mut lines: Vec<u64> =
        said["labels"].as_array().unwrap().iter().map(|at| at["line"].as_u64().unwrap()).collect();
    lines.sort_unstable();
    assert_eq!(lines, [14, 16, 16]);
}

#[test]
fn every_kind_of_item_can_contradict_itself() {
    check("# Grammar\nvp -> \"x\"\n  <vp cat> = np", &["2 this rule contradicts itself: `vp` clashes with `np`"]);
    check("# Define\nNumber(N) N = a = b", &["2 this clause of `Number` contradicts itself: `a` clashes with `b`"]);
    check("# Start odd <* cat> = s = np", &["1 the start condition `odd` contradicts itself: `s` clashes with `np`"]);
    check("# Morphology\nParadigm p\n  one = lemma : <* n> = a = b", &["3 the slot `one` contradicts itself: `a`"]);
    check("# Lexicon\nx np <* self> = *", &["2 the entry `x` contradicts itself: the value at <*> would contain"]);
    check(
        "# Morphology\nParadigm p for np\n  one = lemma : !Number(singular)\n# Lexicon\noat * np !Number(plural)",
        &["5 the entry `oat` contradicts every one of its forms"],
    );
}

#[test]
fn a_fault_is_reported_once_and_not_at_its_users() {
    check("# Define\nOdd <* n> = a = b\nOdder !Odd\n# Lexicon\nx np !Odder", &["2 this clause of `Odd`"]);
    check("# Define\nSize(big)\nSize(small\n# Lexicon\nx np !Size(small)", &["3 "]);
}

#[test]
fn an_entry_past_a_limit_names_it() {
    let choices: String = (0..14).map(|place| format!(" <* a{place}> = {{x, y}}")).collect();
    check(&format!("# Lexicon\nx np{choices}"), &["2 the entry `x` cannot be expanded: it has over 10000 solutions"]);
    check(
        &format!("# Lexicon\nx np <* a> = [{}a]", "a, ".repeat(2000)),
        &["2 the entry `x` cannot be expanded: it is"],
    );
}

#[test]
fn lone_variables() {
    check("# Grammar\nvp -> vp_1 \"x\"\n  <vp number> = <vp_2 number>", &["3 this rule has no node `vp_2`"]);
    check("# Grammar\nvp -> \"x\" NP", &["2 the variable `NP` is used only once; so it matches any phrase"]);
    check(
        "# Lexicon\nx np <* one> = Head <* two> = Head <* three> = Haed <* four> = _Rest",
        &["2 the variable `Haed` is used only once; did you mean `Head`?"],
    );
}

#[test]
fn misspellings() {
    check(
        "# Lexicon\nx np <* numbre> = plural",
        &["2 the attribute `numbre` is used nowhere else; did you mean `number`"],
    );
    check("# Lexicon\nx np !Number(plurl)", &["2 the value `plurl` is used nowhere else; did you mean `plural`?"]);
    check("# Lexicon\nx np <* arg1> = a\ny np <* arg1> = a <* arg2> = b", &[]);
    check("# Declare\nSemantics = <sem>\n# Lexicon\nx np <* sem numbers> = a\ny np <* sem> = [nuber: b]", &[]);
    check("# Lexicon\nx npp\ny npp", &["2 no rule or start condition takes `x` as this `npp`, nor 1 more"]);
}

#[test]
fn an_argument_that_the_grammar_does_not_know() {
    let words: String = (0..100).map(|word| format!("w{word} vp !Takes(np/that, w{word})\n")).collect();
    check(
        &format!(
            "# Lexicon\nx vp !Takes(np/taht, x)\ny vp !Takes(object, y)\n{words}# Define\nTakes(<* a>, <* b>) <* c> = np/that"
        ),
        &[
            "2 no rule or abstraction knows `taht` as an argument of `Takes`; did you mean `that`?",
            "3 no rule or abstraction knows `object` as an argument of `Takes`; other entries most often have np, that",
        ],
    );
}

#[test]
fn duplicates_are_found_however_they_are_written() {
    check(
        "# Lexicon\nowl np <* number> = singular\nowl np !Number(plural)",
        &["2 this entry for `owl` is a duplicate"],
    );
    check(
        "# Lexicon\nx np !Number(plural)\nx np !Number({singular, plural})",
        &["2 this entry for `x` is a duplicate of"],
    );
    check("# Grammar\ns -> A B\n  A = [cat: np, number: N] B = [cat: vp, number: N]", &["2 this rule is a duplicate"]);
}

#[test]
fn unused_abstractions() {
    let unused = ["2 no rule or entry uses the abstraction `Outer`", "3 no rule or entry uses the abstraction `Inner`"];
    check("# Define\nOuter !Inner\nInner <* number> = plural", &unused);
    check("# Define library\nOuter !Inner\n# Define\nInner <* number> = plural", &[]);
}

#[test]
fn rules_that_never_apply() {
    check("# Grammar\nvp -> vp_1 adv", &["2 this rule can never apply: no word or phrase fits its `adv`"]);
    check("# Grammar\nnp -> \"both\" np_1\n  <np_1 number> = dual", &["2 this rule can never apply"]);
    check("# Grammar\nnp -> \"both\" np_1\n  <np_1 number> = dual\nnp -> \"two\"\n  <np number> = dual", &[]);
    check("# Grammar\npp -> \"in\" np", &["2 no rule or start condition takes the `pp` that this rule builds"]);
    check("# Grammar\npp -> \"in\" np\n# Start phrase <* cat> = pp", &[]);
}

#[test]
fn a_shape_stands_for_any_word() {
    check("# Grammar\nnp -> num\n  <num value> = 2\n# Lexicon\n/[0-9]/ num <* value> = $lemma = 2/3", &[]);
}

#[test]
fn idle_names_of_the_morphology() {
    check(
        "# Morphology\nParadigm p for np\n  one = lemma :\n  two {+odd} = lemma + \"s\" :\n# Lexicon\nx * np {+od} <* p> = $too",
        &["6 no condition tests the switch `od`; did you mean `odd`?", "6 no paradigm and no entry has a slot `too`"],
    );
}

#[test]
fn the_status_tells_warnings_from_errors() {
    let status = |text: &str| Folder::with_grammar(text).run(&["check", "-g", "grammar.ud", "--strict"]).code;
    assert_eq!(
        [SOUND.to_owned(), format!("{SOUND}Idle"), format!("{SOUND}Idle(")].map(|text| status(&text)),
        [0, 1, 2]
    );
}

#[test]
fn the_bundled_examples_are_sound() {
    let examples = ambigram::source::bundled_names().into_iter().filter(|name| name.len() > 2);
    let said: Vec<_> = examples.map(|name| (name, ambigram::check(&Sources::find(&[name]).unwrap()))).collect();
    assert!(said.len() > 4 && said.iter().all(|(_, said)| said.is_empty()), "{said:#?}");
}
