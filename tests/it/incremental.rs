//! Generation from a meaning that comes in pieces.

use std::io::{BufRead, BufReader, Write};

use ambigram::{Generator, Grammar, Increment, Options, Status, Utterance};

use crate::binary::Folder;

const OWL: &str = "[det: the, rel: owl, number: sg, mods: []]";

/// One increment for each piece, and one for the end.
fn speak(grammar: &Grammar, pieces: &[&str]) -> Vec<Increment> {
    let (mut utterance, options) = (Utterance::new(grammar), Options::default());
    let mut all: Vec<_> = pieces.iter().map(|piece| utterance.add(&piece.parse().unwrap(), &options)).collect();
    all.push(utterance.finish(&options));
    all
}

fn said(grammar: &Grammar, pieces: &[&str]) -> Vec<String> {
    speak(grammar, pieces).into_iter().map(|increment| increment.said).collect()
}

fn bundled(name: &str) -> Grammar {
    Grammar::load(&[name]).unwrap()
}

#[test]
fn a_word_waits_for_all_that_it_says() {
    let pieces = ["[agent: [det: the, rel: owl]]", &format!("[agent: {OWL}, rel: sleep]"), "[tense: past, mods: []]"];
    assert_eq!(said(&bundled("mini"), &pieces), ["the", "the owl", "the owl slept", "the owl slept"]);
}

#[test]
fn nothing_adjoins_where_the_meaning_is_yet_to_come() {
    let grammar = bundled("questions");
    assert_eq!(said(&grammar, &["[rel: think, agent: owls]"])[0], "owls think");
    let mut options = Options::default();
    options.max_edges = 5_000;
    let unfinished = "[ask: [rel: person]]".parse().unwrap();
    assert_eq!(Generator::new(&grammar).generate(&unfinished, &options).status, Status::None);
}

#[test]
fn a_word_waits_for_those_before_it() {
    let pieces = ["[patient: owls]", "[rel: hear]", "[agent: 'Kim']"];
    assert_eq!(said(&bundled("questions"), &pieces), ["", "", "Kim hears owls", "Kim hears owls"]);
}

#[test]
fn a_word_waits_if_the_next_decides_its_form() {
    let grammar = Grammar::from_text(
        "# Declare\nStart = np\nSemantics = <sem>\n\
         # Grammar\nnp -> \"voici\" det n\n <np sem> = [det: <det sem>, rel: <n sem>]\n <det gender> = <n gender>\n\
         # Lexicon\nle det <*> = [sem: def, gender: m]\nla det <*> = [sem: def, gender: f]\n\
         chouette n <*> = [sem: owl, gender: f]\nchat n <*> = [sem: cat, gender: m]",
    );
    assert_eq!(said(&grammar.unwrap(), &["[det: def]", "[rel: cat]"]), ["voici", "voici le chat", "voici le chat"]);
    assert_eq!(said(&bundled("mini"), &["[agent: [det: a, number: sg]]"])[0], "");
}

#[test]
fn the_order_of_the_pieces_chooses_among_paraphrases() {
    let grammar = Grammar::from_text(
        "# Declare\nStart = s\nSemantics = <sem>\n# Grammar\n\
         s -> np v np_1\n <s sem> = [rel: <v sem>, agent: <np sem>, patient: <np_1 sem>]\n <v voice> = active\n\
         s -> np v np_1\n <s sem> = [rel: <v sem>, patient: <np sem>, agent: <np_1 sem>]\n <v voice> = passive\n\
         # Lexicon\nIda np <* sem> = ida\nBen np <* sem> = ben\n\
         saw v <*> = [sem: see, voice: active]\n\"was seen by\" v <*> = [sem: see, voice: passive]",
    );
    let (grammar, [agent, verb, patient]) = (grammar.unwrap(), ["[agent: ida]", "[rel: see]", "[patient: ben]"]);
    assert_eq!(said(&grammar, &[agent, verb, patient])[..3], ["Ida", "Ida saw", "Ida saw Ben"]);
    assert_eq!(said(&grammar, &[patient, verb, agent])[..3], ["Ben", "Ben was seen by", "Ben was seen by Ida"]);
}

#[test]
fn a_repair_takes_back_only_what_it_must() {
    let clause = format!("[agent: {OWL}, rel: sleep, tense: past, mods: []]");
    let late = &speak(&bundled("mini"), &[&clause, "[agent: [mods: [[rel: old]]]]"])[1];
    assert_eq!([&late.said, &late.retracted, &late.added], ["the old owl slept", "owl slept", "old owl slept"]);
}

#[test]
fn every_order_of_the_pieces_ends_in_a_sentence_of_the_whole() {
    let grammar = bundled("questions");
    let pieces = [
        "[rel: think, agent: owls]",
        "[content: [rel: like]]",
        "[content: [agent: 'Lee']]",
        "[content: [patient: 'Kim']]",
    ];
    let whole = "[rel: think, agent: owls, content: [rel: like, agent: 'Lee', patient: 'Kim']]".parse().unwrap();
    let sentences = Generator::new(&grammar).generate(&whole, &Options::default()).sentences;
    for code in 0..24 {
        let mut left = pieces.to_vec();
        let order = [code / 6, code / 2 % 3, code % 2, 0].map(|place| left.remove(place));
        let increments = speak(&grammar, &order);
        assert!(sentences.contains(&increments[4].said), "{order:?}");
        assert!(increments.iter().all(|increment| increment.retracted.is_empty()), "{order:?}");
    }
}

#[test]
fn the_work_on_parts_that_stay_is_not_done_again() {
    let place = |object: &str| format!("[det: the, rel: barn, number: sg, mods: [[rel: in, object: {object}]]]");
    let clause = format!("[agent: {}, rel: sleep, tense: past, mods: []]", place(&place(OWL)));
    let (grammar, modifier) =
        (bundled("mini"), format!("[mods: [[rel: in, object: {}]]]", OWL.replace("owl", "mouse")));
    let (mut utterance, options) = (Utterance::new(&grammar), Options::default());
    utterance.add(&clause.parse().unwrap(), &options);
    let going_on = utterance.add(&modifier.parse().unwrap(), &options);
    let afresh = Utterance::new(&grammar).add(utterance.meaning().unwrap(), &options);
    assert_eq!(going_on.said, afresh.said);
    assert!(4 * going_on.stats.tried < 3 * afresh.stats.tried, "{:?} {:?}", going_on.stats, afresh.stats);
}

#[test]
fn faulty_pieces_are_left_out_and_an_unfinished_meaning_fails() {
    let input = "[agent: 'Kim']\n[agent: 'Lee']\n[rel\n[rel: like]\n\n[agent: owls, rel: sleep]\n";
    let run = Folder::new().feed(&["generate", "-g", "questions", "--incremental", "--json"], input);
    let lines: Vec<String> =
        run.json().iter().map(|one| format!("{} {} {}", one["status"], one["said"], one["finished"])).collect();
    let expected = [
        r#""ok" "Kim" false"#,
        r#""error" "Kim" false"#,
        r#""error" "Kim" false"#,
        r#""ok" "Kim likes" false"#,
        r#""none" "Kim likes" true"#,
        r#""ok" "owls sleep" false"#,
        r#""ok" "owls sleep" true"#,
    ];
    assert_eq!((lines, run.code), (expected.map(str::to_owned).to_vec(), 1));
    assert_eq!(speak(&bundled("abcd"), &["more(two)"])[1].status, Status::None);
}

#[test]
fn words_come_before_the_next_piece_does() {
    let folder = Folder::new();
    let mut child = folder.command(&["generate", "-g", "questions", "--incremental"]).spawn().unwrap();
    let mut line = String::new();
    writeln!(child.stdin.as_mut().unwrap(), "[agent: owls]").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    assert_eq!(line, "owls ...\n");
    child.wait().unwrap();
}
