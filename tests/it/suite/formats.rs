//! Each format of suites gives the items that it should, or says where it is at fault.

use std::io::Write;

use serde_json::{Value, json};

use super::{column, folder, refusal, report};

fn items(name: &str, contents: impl AsRef<[u8]>) -> Value {
    report(&folder(name, contents), &[name, "-g", "grammar.ud"])["items"].clone()
}

fn fault(name: &str, contents: &str) -> String {
    refusal(&folder(name, contents), &[name, "-g", "grammar.ud"])
}

#[test]
fn yaml_groups_nest_and_hand_down_their_defaults() {
    let suite = "\
items:
  - phenomenon: Outer
    gap: later
    items:
      - good: [owls]
        phenomenon: Inner
        start: np
      - '*owls hoots'
      - sentence: kim hoots
        gap: false
        phenomena: [Other > Deep]
";
    let items = items("s.yaml", suite);
    assert_eq!(
        column(&items, "/phenomena"),
        json!([[["Outer", "Inner"]], [["Outer"]], [["Outer"], ["Other", "Deep"]]])
    );
    assert_eq!(column(&items, "/judgement"), json!(["good", "bad", "good"]));
    assert_eq!(column(&items, "/start"), json!(["np", null, null]));
    assert_eq!(column(&items, "/gap"), json!(["later", "later", null]));
    assert_eq!(column(&items, "/line"), json!([5, 8, 9]));
}

#[test]
fn yaml_scalars_stay_as_written() {
    let sentences = ["no", "on", "1.0", "1.10", "0x1F", "007", "null", "~", "True", "1e3", "99999999999999999999999"];
    let suite: String = sentences.iter().map(|sentence| format!("- {sentence}\n")).collect();
    assert_eq!(column(&items("s.yaml", suite), "/sentence"), json!(sentences));
}

#[test]
fn yaml_faults_give_their_line() {
    for (suite, expected) in [
        ("good:\n  - sentence: a\n    readngs: 2\n", "s.yaml:3: unknown key `readngs`; did you mean `readings`?"),
        ("items:\n  - phenomenon: A\n    god: [a]\n", "s.yaml:3: unknown key `god`; did you mean `good`?"),
        ("- a\n- she said: hoot\n", "s.yaml:2: unknown key `she said`; a sentence that holds `: ` needs quotes"),
        ("good: [a]\ngood: [b]\n", "s.yaml:2: `good` is given twice"),
        ("- sentence: a\n  readings: two\n", "s.yaml:2: `readings` is a whole number, not `two`"),
        ("- sentence: a\n  meaning: [pred: a]\n", "s.yaml:2: `meaning` takes text"),
        ("- sentence: a\n  meaning: '[pred: '\n", "s.yaml:2: the meaning does not read"),
        ("- sentence: a\n  right:\n    pattern: '(a'\n", "s.yaml:3: the pattern `(a` does not read: unclosed group"),
        ("- a\n- readings: 1\n", "s.yaml:2: this item has no `sentence`"),
        ("- a\n- *owls hoots\n", "s.yaml:2: "),
        ("start: nounphrase\nbad:\n  - a\n", "s.yaml:3: "),
        ("# nothing\n", "s.yaml: has no items"),
    ] {
        let message = fault("s.yaml", suite);
        assert!(message.starts_with(&format!("error: {expected}")), "{suite}gave {message}");
    }
}

#[test]
fn a_suite_finds_its_grammar_beside_itself() {
    let folder = folder("tests/s.yaml", "grammar: ../grammar.ud\ngood: [owls hoot]\n");
    assert_eq!(report(&folder, &["tests"])["status"], "ok");
    folder.write("tests/t.txt", "owls hoot\n");
    assert_eq!(refusal(&folder, &["tests"]), "error: tests/t.txt: names no grammar; give one with -g");
}

#[test]
fn text_has_stars_counts_and_comments() {
    let items =
        items("s.txt", "# birds\nowls hoot\n\n* owls hoots\n2 : bats hoot\n3: kim hoots\n0:hoot\n10:30 hoots\n");
    let sentences = ["owls hoot", "owls hoots", "bats hoot", "kim hoots", "hoot", "10:30 hoots"];
    assert_eq!(column(&items, "/sentence"), json!(sentences));
    assert_eq!(column(&items, "/judgement"), json!(["good", "bad", "good", "good", "bad", "good"]));
    assert_eq!(items[2]["problems"], json!([]));
    assert_eq!(items[3]["problems"], json!(["has 1 reading, not 3"]));
}

#[test]
fn tables_read_as_spreadsheets_save_them() {
    let plain = "sentence,judgement,category,phenomenon\n\"été, \"\"kim\"\"\",good,A,B\nowls hoots,bad,A,\n";
    let excel = b"sep=;\r\nMy suite;;;\r\n;;;\r\n Sentence ;Judgment;Category;Phenomenon\r\n\
                  \"\xe9t\xe9, \"\"kim\"\"\";TRUE;A;B\r\n;;;\r\nowls hoots;0;A;;\r\n";
    let tabbed = "\u{feff}sentence\tjudgement\tphenomena\r\nété, \"kim\"\t\tA > B\r\n*owls hoots\t\tA\r\n";
    let unicode: Vec<u8> = tabbed.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for items in [items("s.csv", plain), items("s.CSV", excel), items("s.tsv", tabbed), items("s.txt", unicode)] {
        assert_eq!(column(&items, "/sentence"), json!(["été, \"kim\"", "owls hoots"]));
        assert_eq!(column(&items, "/judgement"), json!(["good", "bad"]));
        assert_eq!(column(&items, "/phenomena"), json!([[["A", "B"]], [["A"]]]));
    }
}

#[test]
fn a_table_is_never_misread_in_silence() {
    let quoted = items("s.tsv", "id\tsentence\n1\t\"oh\" kim\n2\t\"owls\n3\thoot\n");
    assert_eq!(column(&quoted, "/sentence"), json!(["\"oh\" kim", "\"owls", "hoot"]));
    assert!(fault("s.csv", "id,sentence\n1,\"owls\n2,hoot\n").starts_with("error: s.csv:2: a cell opens a quote"));
    assert!(fault("s.csv", "id,sentence\n\n1,oh, kim\n").starts_with("error: s.csv:3: this row has more cells"));
    assert_eq!(column(&items("s.csv", "sentence\noh, kim\n"), "/sentence"), json!(["oh, kim"]));
    assert!(fault("s.csv", "1,owls hoot\n").contains("--columns"));
    let run = folder("s.csv", "sentence,readngs\nowls hoot,2\n").run(&["test", "s.csv", "--list"]);
    assert_eq!(run.stderr, "warning: s.csv:1: the column `readngs` is not read; did you mean `readings`?\n");
    let bare = folder("s.tsv", "x\t2\tbats hoot\n");
    let items = &report(&bare, &["s.tsv", "-g", "grammar.ud", "--columns", "-,readings,sentence"])["items"];
    assert_eq!((column(items, "/sentence"), column(items, "/problems")), (json!(["bats hoot"]), json!([[]])));
}

#[test]
fn a_skeleton_is_read_by_its_own_relations() {
    let relations = "item:\n  i-wf :integer # first here\n  i-input :string\n  i-id :integer :key\n  i-category :string\n\n\
                     phenomenon:\n  p-id :integer\n  p-name :string\n  p-supertypes :string\n\n\
                     item-phenomenon:\n  p-id :integer\n  i-id :integer\n";
    let folder = folder("sk/relations", relations);
    let mut zipped = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    zipped.write_all(b"1@owls hoot@7@S\n0@a\\sb\\\\s\\nc@8@S\n2@hoot@9@S\n1@owls@10@NP_nom\n").unwrap();
    folder.write("sk/item.gz", zipped.finish().unwrap());
    folder.write("sk/phenomenon", "1@Number@Agreement,Other\n2@Loop@Loop\n");
    folder.write("sk/item-phenomenon", "1@7\n2@7\n1@8\n");
    let report = report(&folder, &["sk", "-g", "grammar.ud"]);
    assert_eq!(column(&report["items"], "/sentence"), json!(["owls hoot", "a@b\\s c", "hoot", "owls"]));
    assert_eq!(column(&report["items"], "/judgement"), json!(["good", "bad", "unjudged", "good"]));
    assert_eq!(report["items"][0]["phenomena"], json!([["Agreement", "Number"], ["Loop"]]));
    assert_eq!(report["items"][2]["phenomena"], json!([["(no phenomenon)"]]));
    assert_eq!(report["status"], "ok");
    folder.write("sk/phenomenon", "1@Number\n");
    assert_eq!(refusal(&folder, &["sk"]), "error: sk/phenomenon:1: 2 fields, but `relations` gives `phenomenon` 3");
}

#[test]
fn dfki_items_are_decided_by_listed_outputs_and_then_by_patterns() {
    let item = |sentence: &str| {
        json!({
            "id": sentence, "langpair": "deen", "category": "Birds", "phenomenon": "Owls", "source_sentence": sentence,
            "positive_regex": "owl", "negative_regex": "bat",
            "positive_tokens": ["a bat-eared one", "owl?"], "negative_tokens": ["a howl", "owl?"],
        })
    };
    let outputs = ["a bat-eared one", "a howl", "an owl", "a bat", "owl and bat", "a mouse", "owl?"];
    let folder = folder("s.json", json!({"items": outputs.map(item)}).to_string());
    folder.write("out", outputs.join("\n"));
    let scored = &report(&folder, &["s.json", "--outputs", "out"])["translations"];
    let verdicts = ["right", "wrong", "right", "wrong", "undecided", "undecided", "right"];
    assert_eq!(column(scored, "/answers/0/verdict"), json!(verdicts));
    assert_eq!(scored[0]["phenomena"], json!([["Birds", "Owls"]]));
}

#[test]
fn a_stray_byte_garbles_no_other_letter() {
    let lines = [&b"V\xC3\xB6gel \xA7\n"[..], b"\x84gro\xDF\x93\n", b"\xD1\x81\xD0\xBE\xD0\xB2\xD0\xB0 \xA7\n"];
    assert_eq!(column(&items("s.txt", lines.concat()), "/sentence"), json!(["Vögel §", "„groß“", "сова §"]));
}
