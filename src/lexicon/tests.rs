//! Inflection and spelling, below the level of feature structures.

use std::sync::LazyLock;

use proptest::prelude::*;

use super::{Lattice, Lexicon, Token};
use crate::source::Sources;

fn lexicon(text: &str) -> Lexicon {
    let mut sources = Sources::default();
    sources.add("test.ud", text);
    let (mut document, mut said) = crate::notation::read(&sources);
    let lexicon = Lexicon::new(&mut document, |_| true, &mut said);
    assert!(said.is_empty(), "{}", said.iter().map(|one| sources.draw(one, false)).collect::<String>());
    lexicon
}

const PARADIGMS: &str = r#"
# Morphology
Letters V = a e i o u
Letters C = b d g h l m n p r s t
Change umlaut "au" -> "äu", "a" -> "ä"
Spelling C "y" + "s" -> C "ies"
Spelling C "y" + "e" -> C "ie"
Spelling "sh"/"x" + "s" -> "sh"/"x" "es"
Spelling {+double} C + V -> C C V
Spelling C + C -> C "-" C

Paradigm verb for v
  third = lemma + "s" : <* form> = third
     <* person> = 3
  past = lemma + "ed" :
  participle = past :
Paradigm stand: verb for v ends "stand"
  past = lemma - "and" + "ood"
Paradigm go: verb for v is "go"
  past = "went"
Paradigm lively: verb
  third = lemma & "eth" / lemma + "s"
Paradigm quiet: verb
  participle = none
Paradigm noun for n
  many {lemma ends "s"} = lemma : <* number> = any
  many {lemma starts "a"} = lemma & "ae" : <* number> = plural
  many = lemma + "s" :
Paradigm headed
  head = lemma before (" " / "-")
  many = head + "s" & (lemma after head) :
Paradigm german
  front = ""
  front {prefix} = prefix
  stem = lemma after front - ("en" / "n")
  third = front & umlaut(stem) & "t" :
  participle = front & "ge" & stem & "en" :
  participle {-prefix} = lemma
"#;

#[track_caller]
fn inflects(entry: &str, expected: &str) {
    let lexicon = lexicon(&format!("{PARADIGMS}\n# Lexicon\n{entry}"));
    let show = |form: super::Form| match form.slot.and_then(|slot| lexicon.slot_category(slot)) {
        Some(category) if entry.contains("v/") => format!("{}:{category}", form.text),
        _ => form.text,
    };
    assert_eq!(lexicon.forms(0).into_iter().map(show).collect::<Vec<_>>().join(" "), expected);
}

#[test]
fn spelling_rules_apply_at_joints() {
    inflects("try * v", "tries tried tried");
    inflects("play * v", "plays played played");
    inflects("wish * v", "wishes wished wished");
    inflects("stop * v {+double}", "stops stopped stopped");
    inflects("kiss * v", "kiss-s kissed kissed");
}

#[test]
fn flags_block_regular_forms_and_later_slots_follow() {
    inflects("dream * v {past: dreamed/dreamt}", "dreams dreamed dreamt dreamed dreamt");
    inflects("beware * v {past: none}", "bewares");
}

#[test]
fn the_longest_ending_chooses_the_paradigm() {
    inflects("understand * v", "understands understood understood");
    inflects("go * v", "gos went went");
    inflects("tango * v", "tangos tangoed tangoed");
    inflects("very * adv", "very");
}

#[test]
fn a_shared_ancestor_comes_after_all_its_heirs() {
    inflects("walk * v {lively, quiet}", "walketh walks walked");
}

#[test]
fn each_category_of_a_lemma_has_its_own_table() {
    inflects("walk * v/n/adv {quiet}", "walks:v walked:v walks:n walk:adv");
}

#[test]
fn lines_that_tie_all_apply() {
    inflects("atlas * n", "atlas atlasae");
    inflects("dog * n", "dogs");
}

#[test]
fn a_lemma_of_several_words_can_inflect_its_first() {
    inflects("\"lady in-waiting\" * n {headed}", "ladies in-waiting");
    inflects("passer-by * n {headed}", "passers-by");
    inflects("dog * n {headed}", "dogs");
}

#[test]
fn prefixes_and_umlaut() {
    inflects("auslaufen * v {german, prefix: aus}", "ausläuft ausgelaufen");
    inflects("verlassen * v {german, - prefix}", "verlässt verlassen");
}

static FRENCH: LazyLock<Lexicon> = LazyLock::new(|| {
    let entries: String = WORDS.iter().filter(|word| **word != "3,5").map(|word| format!("\"{word}\" w\n")).collect();
    lexicon(&format!(
        r#"
# Lexicon
{entries}
/[0-9]+(,[0-9]+)?/ number
/\p{{Lu}}\p{{L}}+/ unknown name
# Orthography
Capitals
Closing "." "," "-" "'" "..."
Opening "'" "-" "("
Spaced "?"
Stop "."
Letters Vowel = a e é i o u h
Write "de" "le" -> "du"
Write "le" -> "l'" before Vowel except "hib"
Write "de" -> "d'" before Vowel except "hib"
Write "le_pronoun" -> "le"
Write "-il" -> "-t-il" after "a"
Allow "à" -> "A" after ^ $
Allow "il" "a" -> "y a"
Accept "étang" -> "etang"
"#
    ))
});

const WORDS: [&str; 20] = [
    "de",
    "le",
    "le_pronoun",
    "lac",
    "étang",
    "hibou",
    "à",
    "a",
    "il",
    "-il",
    "à cause de",
    "aujourd'hui",
    "du",
    "etc.",
    ".",
    ",",
    "?",
    "...",
    "(",
    "3,5",
];

#[test]
fn an_unknown_word_is_read_as_a_compound_and_written_as_one() {
    let german = lexicon(
        r#"
# Grammar
n -> n_1 "_" n_2
# Lexicon
Amt n
Öl n
Arbeit n
Garten n
Hund n
Hundeleine n
Leine n
/\p{Lu}[\p{L}-]+/ unknown n
# Orthography
Joint "_"
Linking "s" "e" "-"
"#,
    );
    assert_eq!(rows(&german, "Arbeitsamt"), ["Arbeitsamt", "Arbeit|_|Amt"]);
    assert_eq!(rows(&german, "Garten-Hund"), ["Garten-Hund", "Garten|_|Hund"]);
    assert_eq!(rows(&german, "Gartenhundeleine"), ["Gartenhundeleine", "Garten|_|Hundeleine", "Garten|_|Hund|_|Leine"]);
    assert_eq!(rows(&german, "Hundeleine"), ["Hundeleine"], "a listed word is not cut");
    assert_eq!(rows(&german, "Gartenöl"), ["Gartenöl"], "a part has three letters or more");
    assert_eq!(german.lattice("gartenhund").unknown, ["gartenhund"], "no shape covers it");
    assert!(rows(&german, &"Hund".repeat(30)).len() == 1, "there are too many parts");
    assert_eq!(german.write(&["Garten", "_", "Öl", "Hund"]), ["Gartenöl Hund"]);
}

fn paths(lattice: &Lattice, from: u32) -> Vec<Vec<(String, Token)>> {
    let onward = lattice.arcs.iter().filter(|arc| arc.from == from).flat_map(|arc| {
        assert!(arc.from < arc.to && arc.to < lattice.vertices);
        paths(lattice, arc.to).into_iter().map(|rest| [vec![(arc.word.to_string(), arc.token)], rest].concat())
    });
    lattice.finals.contains(&from).then(Vec::new).into_iter().chain(onward).collect()
}

fn rows(lexicon: &Lexicon, sentence: &str) -> Vec<String> {
    let row = |path: Vec<(String, Token)>| path.into_iter().map(|(word, _)| word).collect::<Vec<_>>().join("|");
    let mut rows: Vec<String> = paths(&lexicon.lattice(sentence), 0).into_iter().map(row).collect();
    rows.sort();
    rows
}

#[test]
fn words_are_contracted_elided_and_joined() {
    assert_eq!(FRENCH.write(&["de", "le", "lac", "."]), ["Du lac."]);
    assert_eq!(FRENCH.write(&["de", "le", "étang", "?"]), ["De l'étang ?"]);
    assert_eq!(FRENCH.write(&["à cause de", "le", "hibou"]), ["À cause du hibou", "A cause du hibou"]);
    assert_eq!(FRENCH.write(&["de", "le_pronoun", "a", "-il"]), ["De le a-t-il"]);
}

#[test]
fn a_capital_after_a_break_may_hide_a_small_letter() {
    let lexicon = lexicon(
        r#"
# Lexicon
sie w
Sie w
"." w
":" w
"'" w
# Orthography
Closing "." ":" "'"
Break "." ": '"
"#,
    );
    assert_eq!(rows(&lexicon, "sie. Sie").len(), 2 * rows(&lexicon, "sie: Sie").len());
    assert!(rows(&lexicon, "sie: 'Sie").contains(&"sie|:|'|sie".to_owned()));
    assert!(!rows(&lexicon, "sie 'Sie").contains(&"sie|'|sie".to_owned()));
}

#[test]
fn a_capital_follows_a_break() {
    let lexicon = lexicon("# Orthography\nClosing \".\" \",\" \"”\"\nOpening \"“\"\nBreak \".\" \", “\"\n");
    assert_eq!(lexicon.write(&["go", ".", "étang", "a.m.", "now"]), ["go. Étang a.m. now"]);
    assert_eq!(lexicon.write(&["say", ",", "“", "write", "“", "owl", "”", "”"]), ["say, “Write “owl””"]);
}

#[test]
fn only_what_could_be_written_is_read() {
    assert_eq!(rows(&FRENCH, "du lac."), ["de|le|lac|.", "du|lac|."]);
    assert_eq!(rows(&FRENCH, "de le lac."), ["de|le_pronoun|lac|."]);
    assert_eq!(rows(&FRENCH, "De l’ etang"), ["de|le|étang", "de|le|étang|."]);
    assert_eq!(rows(&FRENCH, "l'hibou."), [""; 0]);
    assert_eq!(rows(&FRENCH, "le_pronoun lac."), [""; 0]);
    assert_eq!(rows(&FRENCH, "lac etc."), ["lac|etc.", "lac|etc.|."]);
}

#[test]
fn a_misspelt_sentence_is_given_its_spelling() {
    assert_eq!(FRENCH.respelling("de étang").as_deref(), Some("D'étang"));
    assert_eq!(FRENCH.respelling("l'hibou.").as_deref(), Some("Le hibou."));
    assert_eq!(FRENCH.respelling("d'étang"), None);
}

#[test]
fn a_capital_makes_a_name_only_after_the_first_word() {
    assert_eq!(rows(&FRENCH, "Lac Lac ?"), ["lac|Lac|?", "lac|lac|?"]);
    assert_eq!(rows(&FRENCH, "Minna d'Ulm ?"), ["Minna|de|Ulm|?"]);
    assert_eq!(FRENCH.lattice("minna a minna").unknown, ["minna"]);
}

#[test]
fn case_and_final_punctuation_need_no_orthography() {
    let lexicon = lexicon("# Grammar\ns -> w \"?\"\n# Lexicon\nmay w\nMay w\nKim w\n\"by bus\" w\nMr. w");
    assert_eq!(rows(&lexicon, "May kim May."), ["May|Kim|May", "may|Kim|May"]);
    assert_eq!(rows(&lexicon, "By BUS?"), ["by bus|?"]);
    assert_eq!(rows(&lexicon, "Kim Mr.!"), ["Kim|Mr."]);
    assert_eq!(rows(&lexicon, " "), [""]);
    assert!(lexicon.lattice(&"may ".repeat(1001)).refusal.is_some_and(|limit| limit.contains("1000 words")));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn what_is_written_is_read_back_once(words in prop::collection::vec(prop::sample::select(&WORDS[..]), 0..6)) {
        for sentence in FRENCH.write(&words) {
            let times = rows(&FRENCH, &sentence).iter().filter(|row| **row == words.join("|")).count();
            prop_assert_eq!(times, 1, "{}", sentence);
        }
    }
}
