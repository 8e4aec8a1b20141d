//! What a run measures, and each form of its report.

use serde_json::json;

use super::{column, folder, report};

const SUITE: &str = "\
title: Birds
grammar: grammar.ud
items:
  - phenomenon: Agreement
    round-trip: true
    good: [owls hoot, bats hoot, owls hoots, owls fly]
    bad: [kim hoot, owls call]
  - phenomenon: Meaning
    good:
      - sentence: owls hoot
        meaning: '[pred: hoot, agent: [pred: owl]]'
        generates: Owls  call.
        never-generates: {pattern: bats}
      - sentence: owls call
        meaning: '[pred: hoot, agent: [pred: bat]]'
        generates: bats call
        never-generates: {pattern: hoot$}
      - sentence: hoot owls
        gap: no inversion
      - sentence: bats call
        gap: true
";

#[test]
fn every_expectation_of_an_item_is_checked() {
    let report = report(&folder("s.yaml", SUITE), &["s.yaml"]);
    let wrong_in_three_ways = [
        "has another meaning: <agent pred>: bat → owl",
        "does not generate: bats call",
        "generates what it must not: owls hoot",
    ];
    let expected = json!([
        [],
        [],
        ["does not parse"],
        ["has unknown words: fly"],
        [],
        ["is bad, but has 1 reading"],
        [],
        wrong_in_three_ways,
        ["does not parse"],
        [],
    ]);
    assert_eq!(column(&report["items"], "/problems"), expected);
    let rows = &report["coverage"];
    assert_eq!(column(rows, "/path"), json!([[], ["Agreement"], ["Meaning"]]));
    for (figure, expected) in [
        ("/covered", [5, 2, 3]),
        ("/good", [8, 4, 4]),
        ("/overgenerated", [1, 1, 0]),
        ("/unknown", [1, 1, 0]),
        ("/regenerated", [2, 2, 0]),
        ("/failed", [4, 3, 1]),
        ("/gaps", [1, 0, 1]),
    ] {
        assert_eq!(column(rows, figure), json!(expected), "{figure}");
    }
    assert_eq!(rows[1]["ambiguity"], 1.5);
    assert_eq!(column(&report["unused"], "/kind"), json!(["rule", "abstraction", "entry", "entry"]));
    assert_eq!(column(&report["unused"], "/place"), json!([19, 24, 30, 33].map(|line| format!("grammar.ud:{line}"))));
}

#[test]
fn a_sentence_that_does_not_come_back_fails_its_round_trip() {
    // Output is compact, so the generator never repeats a phrase with the same structure.
    let folder = folder("s.txt", "owls hoot hoot\n");
    folder.write("more.ud", "# Grammar\nvp -> vp_1 \"hoot\"\n  <vp> = <vp_1>\n");
    let report = report(&folder, &["s.txt", "-g", "grammar.ud", "-g", "more.ud", "--round-trip"]);
    assert_eq!(report["items"][0]["problems"], json!(["is not regenerated; the first paraphrase is: owls call"]));
}

#[test]
fn a_limit_is_not_taken_for_a_rejection() {
    let report = report(&folder("s.txt", "*bats hoot\n"), &["s.txt", "-g", "grammar.ud", "--max-edges", "1"]);
    assert_eq!((&report["status"], &report["coverage"][0]["limits"]), (&json!("failed"), &json!(1)));
}

#[test]
fn the_terminal_report_lists_failures_above_the_table() {
    let run = folder("s.yaml", SUITE).run(&["test", "s.yaml", "--gaps", "--unused"]);
    assert_eq!(run.code, 1);
    insta::assert_snapshot!(regex::Regex::new(r"\d\.\d\d s").unwrap().replace_all(&run.stdout, "0.00 s"));
}

#[test]
fn sentences_stay_text_in_every_format() {
    let folder = folder("s.txt", "=1+1\n<script>alert(\"&\")</script>\nbell\u{7}\u{1b}[2J\n");
    let written = |name| {
        assert_eq!(folder.run(&["test", "s.txt", "-g", "grammar.ud", "-o", name]).code, 1);
        folder.read(name)
    };
    for markup in [written("r.html"), written("r.xml")] {
        assert!(markup.contains("&lt;script&gt;alert(&quot;&amp;&quot;)&lt;/script&gt;"));
        assert!(!markup.contains("<script>alert") && !markup.contains(['\u{7}', '\u{1b}']));
    }
    assert!(!written("r.log").contains(['\u{7}', '\u{1b}']));
    let table = written("r.csv");
    let mut table = csv::Reader::from_reader(table.as_bytes());
    let sentences: Vec<String> = table.records().map(|row| row.unwrap()[4].to_owned()).collect();
    assert_eq!(sentences[..2], ["'=1+1", "<script>alert(\"&\")</script>"]);
}

#[test]
fn junit_and_the_summary_table_carry_the_figures() {
    let folder = folder("s.yaml", SUITE);
    let xml = folder.run(&["test", "s.yaml", "--format", "junit"]).stdout;
    assert!(xml.contains(r#"<testsuite name="Birds" tests="10" failures="4" errors="0" skipped="1""#), "{xml}");
    assert_eq!((xml.matches("<testcase ").count(), xml.matches("<failure ").count()), (10, 4));
    let table = folder.run(&["test", "s.yaml", "--format", "summary-csv"]).stdout;
    assert!(table.starts_with("phenomenon,items,good,covered,bad,overgenerated,"), "{table}");
    assert!(table.contains("\nAgreement,6,4,2,2,1,1.5,"), "{table}");
}

#[test]
fn a_report_never_overwrites_a_suite() {
    let folder = folder("s.yaml", SUITE);
    assert_eq!(folder.run(&["test", "s.yaml", "-o", "./s.yaml"]).code, 2);
    assert_eq!(folder.read("s.yaml"), SUITE);
}
