//! Outside translation systems, well-behaved and not, and the user's judgements of them.

use serde_json::{Value, json};

use super::{column, folder, refusal, report};
use crate::binary::Folder;

const SUITE: &str = "\
items:
  - phenomenon: Early
    items: [{sentence: a, right: a!}, {sentence: b, right: b!}, {sentence: c, right: c!}]
  - phenomenon: Late
    items: [{sentence: d, right: d!, wrong: {pattern: x}}, {sentence: e, right: e!}]
";

/// The report on a system that adds `!` to each line, but for these cases of the shell's `case`.
fn scored(cases: &str) -> Value {
    let command = format!("while read line; do case $line in {cases} *) echo $line!;; esac; done");
    report(&folder("s.yaml", SUITE), &["s.yaml", "--system", &command, "--timeout", "3"])
}

fn texts(report: &Value) -> Value {
    column(&report["translations"], "/answers/0/text")
}

#[test]
fn a_crash_costs_one_item() {
    let report = scored("c) echo out of memory >&2; exit 3;;");
    assert_eq!(texts(&report), json!(["a!", "b!", "crashed (exit status: 3): out of memory", "d!", "e!"]));
    assert_eq!(
        (&report["status"], &report["translations"][2]["answers"][0]["verdict"]),
        (&json!("failed"), &json!("missing"))
    );
}

#[test]
fn a_hang_or_a_lost_line_costs_one_item() {
    for cases in ["c) sleep 1000;;", "c) ;;"] {
        assert_eq!(texts(&scored(cases)), json!(["a!", "b!", "no answer in 3 s (--timeout)", "d!", "e!"]));
    }
}

#[test]
fn an_extra_line_shifts_nothing_even_if_a_lost_one_makes_up_for_it() {
    let answers = texts(&scored("b) echo b!; echo again;; d) ;;"));
    assert_eq!(
        answers,
        json!(["a!", "wrote several lines for one", "c!", "ended with no line for this sentence", "e!"])
    );
    let answers = texts(&scored("b) echo b!; sleep 0.1; echo again;;"));
    assert_eq!(answers, json!(["a!", "wrote several lines for one", "c!", "d!", "e!"]));
}

#[test]
fn a_system_that_answers_only_at_the_end_is_scored_all_the_same() {
    let report = report(&folder("s.yaml", SUITE), &["s.yaml", "--system", "sort | sed 's/$/!/'"]);
    assert_eq!((texts(&report), &report["status"]), (json!(["a!", "b!", "c!", "d!", "e!"]), &json!("ok")));
    assert!(report["notes"][0].as_str().unwrap().contains("only when its input ends"));
}

#[test]
fn a_system_that_hangs_does_not_outlive_a_killed_run() {
    let folder = super::folder("s.txt", "owls hoot\n");
    let pipe = folder.path().join("pipe");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    let system = "(sleep 30; echo survived) > pipe; true";
    let mut run = folder.command(&["test", "s.txt", "--system", system]).spawn().unwrap();
    // Opening waits for the system to start, and reading for it to end.
    let pipe = std::fs::File::open(pipe).unwrap();
    run.kill().unwrap();
    run.wait().unwrap();
    assert_eq!(std::io::read_to_string(pipe).unwrap(), "");
}

#[test]
fn a_command_that_never_works_is_given_up() {
    let report = report(&folder("s.txt", "a\n".repeat(50)), &["s.txt", "--system", "exit 1"]);
    assert_eq!(report["scores"][0]["systems"][0]["missing"], 50);
    assert!(texts(&report)[5].as_str().unwrap().starts_with("not tried"));
}

fn with_outputs() -> Folder {
    let folder = folder("s.yaml", SUITE);
    folder.write("lines.txt", "\u{feff}a!\r\nb!\r\nc!\r\nx\r\n\r\n\r\n");
    folder.write("pairs.tsv", "e\te!\nd\td?\na\ta?\n");
    folder
}

#[test]
fn systems_stand_side_by_side_with_a_mean_over_categories() {
    let run = with_outputs().run(&["test", "s.yaml", "--outputs", "lines.txt", "--outputs", "other=pairs.tsv"]);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn a_file_that_lost_a_line_is_refused() {
    let folder = with_outputs();
    folder.write("lines.txt", "a!\nc!\nd!\ne!\n");
    assert!(refusal(&folder, &["s.yaml", "--outputs", "lines.txt"]).contains("4 lines for 5 sentences"));
}

#[test]
fn judgements_are_asked_once_and_kept() {
    let (folder, args) = (with_outputs(), ["s.yaml", "--outputs", "pairs.tsv"]);
    let judge = |answers| folder.feed(&[&["test", "--judge"], &args[..]].concat(), answers).stderr;
    let verdicts = || column(&report(&folder, &args)["translations"], "/answers/0/verdict");
    assert!(judge("what\nr\n").contains("translation: d?"));
    assert_eq!(verdicts(), json!(["right", "missing", "missing", "undecided", "right"]));
    assert!(!judge("w\n").contains("translation: a?"));
    assert_eq!(verdicts(), json!(["right", "missing", "missing", "wrong", "right"]));
    assert_eq!(folder.read("s.judgements"), "verdict\tsentence\ttranslation\nright\ta\ta?\nwrong\td\td?\n");
}

#[test]
fn translations_are_compared_with_a_saved_run() {
    let folder = with_outputs();
    folder.run(&["test", "s.yaml", "--outputs", "lines.txt", "--save", "base.json"]);
    folder.write("lines.txt", "a!\nb?\nc!\nxx\ne!\n");
    let changes = &report(&folder, &["s.yaml", "--outputs", "lines.txt", "--baseline", "base.json"])["changes"];
    assert_eq!(column(changes, "/kind"), json!(["lost", "gained", "translation"]));
    assert_eq!(column(changes, "/sentence"), json!(["b", "e", "d"]));
}
