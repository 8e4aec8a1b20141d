//! `parse`, `generate` and `paraphrase` as a caller sees them: JSON, exit codes and streams.

use std::io::{BufRead, BufReader, Write};

use serde_json::json;

use crate::binary::Folder;

const OWLS: &str = "\
# Declare
Start = s
Semantics = <sem>

# Grammar
s -> np vp
  <s sem> = <vp sem>
  <s style> = <vp style>
  <vp subject> = <np>

# Lexicon
owls   np <* sem> = owl <* number> = plural
Zoé    np <* sem> = 'Zoé' <* number> = singular
hoot   vp !Verb(plural, plain)
hoots  vp !Verb(singular, plain)
ululate vp !Verb(plural, learned)

# Define
Verb(<* subject number>, <* style>) <* sem> = [rel: hoot, agent: <* subject sem>]
";

const BRACKETS: &str = "# Declare\nStart = s\n# Grammar\ns -> s_1 s_2\n# Lexicon\na s\n";
const MEANING: &str = "[agent: owl, rel: hoot]";

#[test]
fn parse_answers_every_line_with_its_status() {
    let input = "owls hoot\n\nowls hoots\nbats hoot\n";
    let run = Folder::with_grammar(OWLS).feed(&["parse", "-g", "grammar.ud", "--json"], input);
    let records = run.json();
    let summary: Vec<_> = records.iter().map(|r| json!([r["input"], r["status"], r["readings"]])).collect();
    let expected =
        json!([["owls hoot", "ok", 1], ["", "none", 0], ["owls hoots", "none", 0], ["bats hoot", "unknown-words", 0],]);
    assert_eq!(json!(summary), expected);
    assert_eq!(records[0]["results"][0]["tree"], "(s (np owls) (vp hoot))");
    assert_eq!(records[0]["results"][0]["semantics"], MEANING);
    assert_eq!(records[3]["unknown"], json!(["bats"]));
    assert_eq!((run.code, run.stderr.as_str()), (1, ""));
}

#[test]
fn a_count_is_exact_beyond_any_machine_integer_and_max_does_not_cap_it() {
    let run =
        Folder::with_grammar(BRACKETS).run(&["parse", "-g", "grammar.ud", "--json", "--max", "2", &"a ".repeat(40)]);
    let record = &run.json()[0];
    assert_eq!(record["readings"].to_string(), "680425371729975800390");
    assert_eq!(record["results"].as_array().unwrap().len(), 2);
}

#[test]
fn a_limit_names_its_option() {
    let args = ["parse", "-g", "grammar.ud", "--json", "--max-edges", "5", &"a ".repeat(30)];
    let run = Folder::with_grammar(BRACKETS).run(&args);
    assert_eq!((run.code, &run.json()[0]["status"]), (1, &json!("limit")));
    assert!(run.json()[0]["message"].as_str().unwrap().contains("--max-edges"));
}

#[test]
fn generate_goes_on_after_a_malformed_input() {
    let args = ["generate", "-g", "grammar.ud", "--json", "--max", "1", "[rel:", MEANING, "[rel: fly]"];
    let records = Folder::with_grammar(OWLS).run(&args).json();
    let summary: Vec<_> = records.iter().map(|r| json!([r["status"], r["sentences"], r["more"]])).collect();
    assert_eq!(json!(summary), json!([["error", [], false], ["ok", ["owls hoot"], true], ["none", [], false]]));
}

#[test]
fn requirements_and_preferences_choose_the_wording() {
    let folder = Folder::with_grammar(OWLS);
    let said = |option, check| folder.run(&["paraphrase", "-g", "grammar.ud", option, check, "owls hoot"]).stdout;
    assert_eq!(said("--require", "<* style> =c learned"), "owls ululate\n");
    assert_eq!(said("--require", "<* style> =c rude"), "");
    assert_eq!(said("--prefer", "<* style> =c rude"), "owls hoot\nowls ululate\n");
}

#[test]
fn a_wrong_call_or_a_faulty_grammar_exits_with_2() {
    let folder = Folder::with_grammar(OWLS);
    folder.write("faulty.ud", "# Lexicon\nowl n !Missing\n");
    for (args, word) in [
        (&["parse", "owls"][..], "--grammar"),
        (&["parse", "-g", "absent.ud", "owls"], "absent.ud"),
        (&["parse", "-g", "faulty.ud", "owls"], "Missing"),
        (&["parse", "-g", "grammar.ud", "--start", "clause", "owls"], "clause"),
        (&["parse", "-g", "grammar.ud", "--timeout", "nan", "owls"], "seconds"),
        (&["generate", "-g", "grammar.ud", "--require", "<* a", "owl"], "--require"),
    ] {
        let run = folder.run(args);
        assert_eq!((run.code, run.stdout.as_str()), (2, ""), "{args:?}");
        assert!(run.stderr.contains(word) && !run.stderr.contains('\x1b'), "{args:?}: {}", run.stderr);
    }
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    let folder = Folder::with_grammar(OWLS);
    for jobs in ["1", "3"] {
        let mut child = folder.command(&["parse", "-g", "grammar.ud", "--count", "--jobs", jobs]).spawn().unwrap();
        let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
        for (line, count) in [(&b"\n"[..], "0"), (b"Zo\xe9 hoots\r\n", "1"), (b"owls hoots\n", "0")] {
            child.stdin.as_ref().unwrap().write_all(line).unwrap();
            assert_eq!(answers.next().unwrap().unwrap(), count);
        }
        assert_eq!(child.wait().unwrap().code(), Some(1));
    }
}

#[test]
fn threads_keep_the_order_of_a_long_batch() {
    let input: String = (0..2000).map(|n| "a ".repeat(1 + n % 5) + "\n").collect();
    let run = Folder::with_grammar(BRACKETS).feed(&["parse", "-g", "grammar.ud", "--count", "--jobs", "4"], input);
    assert_eq!((run.code, run.stdout), (0, "1\n1\n2\n5\n14\n".repeat(400)));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = Folder::with_grammar(OWLS);
    let mut child = folder.command(&["parse", "-g", "grammar.ud"]).spawn().unwrap();
    drop(child.stdout.take());
    let mut stdin = child.stdin.take().unwrap();
    while stdin.write_all(b"owls hoot\n").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn stats_name_the_rules_on_standard_error() {
    let run = Folder::with_grammar(BRACKETS).run(&["parse", "-g", "grammar.ud", "--count", "--stats", "a a a"]);
    assert_eq!(run.stdout, "2\n");
    assert!(run.stderr.starts_with("edges: ") && run.stderr.contains("grammar.ud:4"), "{}", run.stderr);
}
