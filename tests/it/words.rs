//! `lookup`, `forms` and `new`, and that every form that is generated is analysed back to its entry.

use std::sync::LazyLock;

use ambigram::Grammar;
use ambigram::source::Sources;
use proptest::prelude::*;

use crate::binary::Folder;

#[test]
fn forms_lists_each_form_with_its_category_and_structure() {
    let run = Folder::new().feed(&["forms", "-g", "mini", "--json"], "mouse\nmice\n\nthe\n");
    let answers = run.json();
    let statuses: Vec<_> = answers.iter().map(|answer| answer["status"].as_str().unwrap()).collect();
    assert_eq!((run.code, statuses), (1, vec!["ok", "unknown-words", "none", "ok"]));
    let plural = &answers[0]["forms"][1];
    assert_eq!((&plural["form"], &plural["category"]), (&"mice".into(), &"n".into()));
    assert!(plural["structure"].as_str().unwrap().contains("number: pl"));
}

#[test]
fn lookup_sees_through_case_contractions_and_shapes() {
    let grammar = Grammar::from_text(
        "# Lexicon\nde p\nle det\n\"à peu près\" adv\n/[0-9]+/ num <* value> = $lemma\n# Orthography\nWrite \"de\" \"le\" -> \"du\"",
    )
    .unwrap();
    let found = |word| {
        grammar.lookup(word).iter().map(|entry| format!("{} {}", entry.form, entry.structure)).collect::<Vec<_>>()
    };
    assert_eq!(found("Du"), ["de [cat: p]", "le [cat: det]"]);
    assert_eq!(found("À peu  près"), ["à peu près [cat: adv]"]);
    assert_eq!(found("12"), ["12 [cat: num, value: 12]"]);
    assert!(found("peu").is_empty());
}

#[test]
fn a_verb_is_entered_as_the_paper_on_ud_prints_it() {
    let grammar = Grammar::from_text(
        r#"
# Lexicon
sehen * v/adj
  { - prefix } !Pref (none)
  !Nonrefl !Loctype ([])
  !Subcat (np (nom), np (acc), vp (bse), sor )
# Define
Pref(<* pref>)
Nonrefl <* refl> = none
Loctype(<* loc>)
Subcat(A, B, C, <* control>) <* subcat> = [A, B, C]
# Morphology
Paradigm verb for v/adj
  infinitive = lemma : <* cat> = v
  participle = "ge" & lemma : <* cat> = v
  attributive {-prefix} = lemma & "de" : <* cat> = adj
"#,
    )
    .unwrap();
    let forms: Vec<String> =
        grammar.forms("sehen").iter().map(|form| format!("{} {}", form.form, form.category)).collect();
    assert_eq!(forms, ["sehen v", "gesehen v", "sehende adj"]);
}

#[test]
fn a_new_grammar_runs_and_passes_its_suite() {
    let folder = Folder::new();
    assert_eq!(folder.run(&["new", "owls"]).code, 0);
    assert_eq!(folder.run(&["paraphrase", "-g", "owls", "the owl sees Minna"]).stdout, "the owl sees Minna\n");
    assert_eq!(folder.run(&["check", "-g", "owls", "--strict"]).code, 0);
    assert_eq!(folder.run(&["test", "owls"]).code, 0);
    folder.write("owls/words.ud", "mine");
    assert_eq!(folder.run(&["new", "owls"]).code, 2);
    assert_eq!(folder.read("owls/words.ud"), "mine");
}

#[test]
fn a_copy_of_a_bundled_grammar_is_complete() {
    let folder = Folder::new();
    assert_eq!(folder.run(&["new", "mine", "--from", "en"]).code, 0);
    let texts = |sources: Sources| {
        let mut texts: Vec<String> = sources.files().iter().map(|file| file.text().to_owned()).collect();
        texts.sort();
        texts
    };
    assert!(texts(Sources::find(&[folder.path().join("mine")]).unwrap()) == texts(Sources::find(&["en"]).unwrap()));
}

/// Each bundled language, with the lemmas of its dictionary.
static LANGUAGES: LazyLock<Vec<(Grammar, Vec<String>)>> = LazyLock::new(|| {
    let language = |name: &str| {
        let grammar = Grammar::load(&[name]).unwrap();
        let lines = grammar.sources().files().iter().flat_map(|file| file.text().lines());
        let starred = lines.filter(|line| !line.starts_with([' ', '#'])).filter_map(|line| line.split_once(" * "));
        let lemmas = starred.map(|(lemma, _)| lemma.trim().trim_matches('"').to_owned()).collect();
        (grammar, lemmas)
    };
    ["en", "de", "fr"].map(language).into()
});

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn each_form_analyses_back_to_its_entry(language in 0..3_usize, lemma in any::<prop::sample::Index>()) {
        let (grammar, lemmas) = &LANGUAGES[language];
        let forms = grammar.forms(lemma.get::<String>(lemmas));
        prop_assert!(!forms.is_empty(), "{}", lemma.get::<String>(lemmas));
        for variants in forms.chunk_by(|one, other| one.form == other.form) {
            let analyses = grammar.lookup(&variants[0].form);
            for form in variants {
                let is_it = |other: &ambigram::WordEntry| (other.span, &other.slot, &other.structure) == (form.span, &form.slot, &form.structure);
                prop_assert!(analyses.iter().any(is_it), "{} of {}", form.form, form.lemma);
            }
        }
    }
}
