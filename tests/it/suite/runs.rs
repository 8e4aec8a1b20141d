//! Saved runs, their comparison, and `--watch`.

use std::io::{BufRead, BufReader, Read};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use serde_json::json;

use super::{GRAMMAR, column, folder, refusal, report};

const SUITE: &str = "grammar: ../grammar.ud\ngood: [owls hoot, bats hoot, kim hoots, owls fly, oh owls]\n";

#[test]
fn a_comparison_names_what_was_lost_gained_and_changed() {
    let folder = folder("t/s.yaml", SUITE);
    assert_eq!(folder.run(&["test", "t", "--save", "t/base.json"]).code, 1);
    let same = report(&folder, &["t", "--baseline", "t/base.json"]);
    assert_eq!((&same["changes"], &same["status"]), (&json!([]), &json!("ok")));

    let grammar = GRAMMAR.replace("kim   np", "fly v !Means(fly)\nsam np").replace("Means(owl)", "Means(bird)");
    folder.write("grammar.ud", grammar.replace("bats  np <* num> = pl !Means(club)", ""));
    folder.write("t/s.yaml", SUITE.replace("oh owls", "oh sam"));
    let changed = report(&folder, &["t", "--baseline", "t/base.json"]);
    let kinds = ["lost", "gained", "fewer-readings", "meaning", "meaning", "added", "removed"];
    assert_eq!(column(&changed["changes"], "/kind"), json!(kinds));
    let sentences = ["kim hoots", "owls fly", "bats hoot", "owls hoot", "bats hoot", "oh sam", "oh owls"];
    assert_eq!(column(&changed["changes"], "/sentence"), json!(sentences));
    assert_eq!(changed["changes"][2]["details"], json!(["2 → 1"]));
    assert_eq!(changed["changes"][3]["details"], json!(["<agent pred>: owl → bird"]));
    assert_eq!(changed["status"], "failed");
}

#[test]
fn a_baseline_must_exist_and_be_whole_and_of_this_version() {
    let folder = folder("t/s.yaml", SUITE);
    let complaint = || refusal(&folder, &["t", "--baseline", "base.json", "--save", "new.json"]);
    assert!(complaint().contains("no such saved run"));
    folder.run(&["test", "t", "--save", "base.json"]);
    let saved = folder.read("base.json");
    folder.write("base.json", saved.replace("\"version\": 1", "\"version\": 2"));
    assert!(complaint().contains("format version 2"));
    folder.write("base.json", &saved[..saved.len() / 2]);
    assert!(complaint().contains("cut short"));
    assert_eq!(folder.path().read_dir().unwrap().count(), 3, "nothing else was written");
}

#[test]
fn a_run_saved_in_format_one_still_reads() {
    let folder = folder("t/s.yaml", SUITE);
    let old = r#"{"format": "ambigram-run", "version": 1, "unused": [], "systems": [], "translations": [], "notes": [],
      "items": [{"suite": "s", "file": "s.yaml", "line": 2, "id": null, "sentence": "owls hoot", "start": null,
        "phenomena": [], "gap": null, "judgement": "good", "status": "ok", "unknown": [], "limit": false,
        "readings": 123456789012345678901234567890, "round_trip": null, "meanings": [], "problems": [], "seconds": 0.5}]}"#;
    folder.write("base.json", old);
    let changes = &report(&folder, &["t", "--baseline", "base.json"])["changes"];
    assert_eq!(changes[0]["details"], json!(["123456789012345678901234567890 → 1"]));
}

fn lines(stream: impl Read + Send + 'static) -> Receiver<String> {
    let (sender, lines) = channel();
    std::thread::spawn(move || BufReader::new(stream).lines().map_while(Result::ok).try_for_each(|l| sender.send(l)));
    lines
}

/// The lines up to one that holds `last`; `None` if it does not come.
fn until(lines: &Receiver<String>, last: &str) -> Option<String> {
    let mut text = String::new();
    while !text.contains(last) {
        text += &(lines.recv_timeout(Duration::from_secs(60)).ok()? + "\n");
    }
    Some(text)
}

#[test]
fn watching_shows_only_changes_and_outlives_a_broken_grammar() {
    let folder = folder("t/s.yaml", SUITE);
    let mut child = folder.command(&["test", "t", "--watch"]).spawn().unwrap();
    let (output, errors) = (lines(child.stdout.take().unwrap()), lines(child.stderr.take().unwrap()));
    let session = || {
        let first = until(&output, "5 items")?;
        folder.write("grammar.ud", format!("{GRAMMAR}fly v !Missing\n"));
        until(&errors, "Missing")?;
        folder.write("grammar.ud", format!("{GRAMMAR}fly v !Means(fly)\n"));
        Some((first, until(&output, "5 items")?))
    };
    let seen = session();
    child.kill().unwrap();
    child.wait().unwrap();
    let (first, second) = seen.unwrap();
    assert!(first.contains("Coverage"));
    let change = "Gained (1)\n  t/s.yaml:2: owls fly\n      before: has unknown words: fly\n";
    assert_eq!(second, format!("\n{change}5 items: 5 as expected, 0 failed, 0 regressions\n"));
}
