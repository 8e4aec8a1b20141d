//! Files as people really save them, and the limits on what is read.

use unicode_normalization::UnicodeNormalization;

use crate::binary::Folder;

const GRAMMAR: &str = "\
# Declare
Start = np
Semantics = <sem>
# Grammar
np -> det n
  <np sem> = [det: <det sem>, thing: <n sem>]
# Orthography
Opening \"'\"
Write \"le\" -> \"l'\" before \"é\"/\"œ\"
# Morphology
Paradigm noun for n
  one = lemma : <* number> = sg
";

const DICTIONARY: &str = "\
# Lexicon
le det <* sem> = défini
été * n <* sem> = 'Été'
\"œil de bœuf\" * n <* sem> = 'l\\'œil'
aujourd'hui n
  <* sem> = today
";

const SENTENCES: &str = "l'été\nl'œil de bœuf\n\nle aujourd'hui\nle été\n";

/// The same text as different editors and word processors leave it.
fn variants(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    let all_at_once = marked.replace('\n', "\r\n").replace('\'', "’").replace(' ', "\u{a0}").nfd().collect::<String>();
    vec![
        ("a byte order mark", marked.clone().into()),
        ("UTF-16, little end first", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16, big end first", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 with no mark", utf16(text, u16::to_le_bytes)),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(&text.replace('\'', "’")).0.into()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("tabs", text.replace(' ', "\t").into()),
        ("decomposed accents", text.nfd().collect::<String>().into()),
        ("curly apostrophes", text.replace(" '", " ‘").replace('\'', "’").into()),
        ("no-break spaces", text.replace(' ', "\u{a0}").into()),
        ("no last line end", text.trim_end().into()),
        ("all at once", utf16(&all_at_once, u16::to_le_bytes)),
    ]
}

fn answers(files: [&[u8]; 3]) -> Vec<serde_json::Value> {
    let folder = Folder::new();
    folder.write("grammar.ud", files[0]);
    folder.write("words.ud", files[1]);
    let run = |command| folder.feed(&[command, "-g", ".", "--json"], files[2]).json();
    let mut answers = [run("parse"), run("paraphrase")].concat();
    answers.iter_mut().for_each(|answer| answer["input"] = serde_json::Value::Null);
    answers
}

#[test]
fn every_way_of_saving_gives_the_same_results() {
    let plain = [GRAMMAR, DICTIONARY, SENTENCES];
    let expected = answers(plain.map(str::as_bytes));
    let readings: Vec<_> = expected[..5].iter().map(|answer| answer["readings"].as_u64().unwrap()).collect();
    assert_eq!(readings, [1, 1, 0, 1, 0]);
    assert_eq!(expected[6]["sentences"][0], "l'œil de bœuf");
    for place in 0..plain.len() {
        for (name, bytes) in variants(plain[place]) {
            let mut files = plain.map(str::as_bytes);
            files[place] = &bytes;
            assert_eq!(answers(files), expected, "file {place} with {name}");
        }
    }
}

#[test]
fn a_stray_byte_garbles_nothing_else() {
    let bytes = ["été ".as_bytes(), b"\xa9\n\x84gro\xdf\x93\n", "œil".as_bytes()].concat();
    assert_eq!(ambigram::source::decode(&bytes), "été ©\n„groß“\nœil");
}

/// A test's thread has the smallest stack that a caller of the library is likely to have.
#[test]
fn nesting_up_to_the_limit_fits_a_small_stack() {
    let deep = format!("{}a{}", "[b: f({".repeat(166), "})]".repeat(166));
    let mut sources = ambigram::Sources::default();
    sources.add("deep.ud", format!("# Lexicon\nx n <* a> = {deep}\ny n <* a> = {deep} = c"));
    let said = ambigram::check(&sources);
    assert!(matches!(&said[..], [one] if one.message.starts_with("the entry `y` contradicts itself")), "{said:?}");
}

#[test]
fn past_a_limit_the_refusal_names_it() {
    let folder = Folder::with_grammar(&format!("{GRAMMAR}{DICTIONARY}"));
    let long = &folder.feed(&["parse", "-g", "grammar.ud", "--json"], "le ".repeat(1001)).json()[0];
    assert!(long["status"] == "limit" && long["message"].as_str().unwrap().contains("1000 words"), "{long}");
    let deep = &folder.feed(&["generate", "-g", "grammar.ud", "--json"], "[".repeat(100_000)).json()[0];
    assert!(deep["status"] == "error" && deep["message"].as_str().unwrap().contains("limit of 500"));
    folder.write("deep.ud", format!("# Lexicon\n'tis v <* a> = {}", "f(".repeat(100_000)));
    assert!(folder.run(&["check", "-g", "deep.ud"]).stdout.contains("limit of 500"));
    std::fs::File::create(folder.path().join("huge.ud")).unwrap().set_len(65 << 20).unwrap();
    let huge = folder.run(&["parse", "-g", "huge.ud", "x"]);
    assert!(huge.code == 2 && huge.stderr.contains("limit of 64 MB"), "{huge:?}");
}
