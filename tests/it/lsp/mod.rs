//! The language server, spoken to as an editor does.

mod client;

use client::Editor;
use serde_json::{Value, json};

const RULES: &str = "\
# Declare
Start = s
# Grammar
Rule clause
s -> np vp
  <np number> = <vp number>
# Morphology
Paradigm noun for np
  one  = lemma       : !Number(singular)
  many = lemma + \"s\" : !Number(plural)
# Define
## How many there are.
Number(<* number>)
";

/// Its second line has a decomposed accent and a letter of two UTF-16 units.
const WORDS: &str =
    "# Lexicon\r\ne\u{301}te\u{301}𝔞 np !Number(singular)\r\nowl * np {noun}\r\nhoot vp !Number(plural)\r\n";
const FILE: &str = "more/my words.ud";

fn editor() -> Editor {
    let mut editor = Editor::start(&[("rules.ud", RULES), (FILE, WORDS)]);
    editor.open("rules.ud", RULES);
    editor
}

/// The line, and the first and last columns.
fn place(range: &Value) -> [u64; 3] {
    [&range["start"]["line"], &range["start"]["character"], &range["end"]["character"]].map(|n| n.as_u64().unwrap())
}

fn each<T>(list: &Value, part: impl Fn(&Value) -> T) -> Vec<T> {
    list.as_array().unwrap_or_else(|| panic!("{list}")).iter().map(part).collect()
}

#[test]
fn diagnostics_follow_unsaved_text_across_files() {
    let mut editor = editor();
    editor.diagnostics("rules.ud", 0);
    editor.change("rules.ud", &RULES.replace("Number", "Numbers"));
    let said = editor.diagnostics(FILE, 2);
    assert_eq!((place(&said[0]["range"]), &said[0]["severity"]), ([1, 12, 18], &json!(1)));
    assert_eq!(said[0]["message"], "unknown abstraction `Number`; did you mean `Numbers`?");
    editor.change("rules.ud", RULES);
    editor.diagnostics(FILE, 0);
    editor.open(FILE, &format!("{WORDS}oats np !Number(singular) !Number(plural)"));
    let clash = &editor.diagnostics(FILE, 1)[0];
    assert!(
        each(&clash["relatedInformation"], |one| place(&one["location"]["range"])).contains(&[4, 34, 40]),
        "{clash}"
    );
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": editor.uri(FILE) } }));
    editor.diagnostics(FILE, 0);
}

#[test]
fn the_full_check_follows_and_notices_the_disk() {
    let mut editor = editor();
    editor.diagnostics("rules.ud", 0);
    editor.folder.write(FILE, "# Lexicon\nowl * np");
    let said = editor.diagnostics("rules.ud", 1);
    assert!(said[0]["message"].as_str().unwrap().starts_with("this rule can never apply"), "{said:?}");
}

#[test]
fn abstractions_are_found_and_renamed() {
    let mut editor = editor();
    let edits = editor.ask("rename", "rules.ud", (12, 3), json!({ "newName": "Count" }))["changes"].take();
    let renamed = |name: &str| each(&edits[editor.uri(name)], |edit| place(&edit["range"]));
    assert_eq!(renamed("rules.ud"), [[8, 24, 30], [9, 24, 30], [12, 0, 6]]);
    assert_eq!(renamed(FILE), [[1, 12, 18], [3, 9, 15]]);
    assert!(editor.ask("rename", "rules.ud", (12, 3), json!({ "newName": "a b" }))["code"].is_i64());
    assert!(editor.ask("prepareRename", "rules.ud", (4, 0), json!({}))["code"].is_i64());
    editor.open(FILE, WORDS);
    let definition = editor.ask("definition", FILE, (1, 18), json!({}));
    assert_eq!((&definition[0]["uri"], place(&definition[0]["range"])), (&json!(editor.uri("rules.ud")), [12, 0, 6]));
    assert_eq!(place(&editor.ask("definition", FILE, (2, 11), json!({}))[0]["range"]), [7, 9, 13]);
    let calls = editor.ask("references", FILE, (3, 8), json!({ "context": { "includeDeclaration": false } }));
    assert_eq!(each(&calls, |call| place(&call["range"])[0]), [1, 3, 8, 9]);
}

#[test]
fn hovering_shows_a_comment_or_an_expansion() {
    let mut editor = editor();
    editor.open(FILE, &format!("{WORDS}broken np <"));
    let mut hover = |place| editor.ask("hover", FILE, place, json!({}))["contents"]["value"].take();
    assert_eq!(hover((3, 10)), "How many there are.\n\n```ud\nNumber(<* number>)\n```");
    let entry = hover((2, 1));
    assert!(["many  owls", "number", "plural"].iter().all(|part| entry.as_str().unwrap().contains(part)), "{entry}");
    assert_eq!(hover((0, 4)), Value::Null);
}

#[test]
fn completion_offers_what_fits_the_place() {
    let mut editor = editor();
    editor.open(FILE, WORDS);
    let mut offers = |line: &str| {
        editor.change(FILE, &format!("{WORDS}yes vp <* mood> = happy <* size> = big\n{line}"));
        let offers = editor.ask("completion", FILE, (5, line.len() as u32), json!({}));
        each(&offers, |offer| offer["label"].as_str().unwrap().to_owned()).join(" ")
    };
    assert_eq!(offers("cat np !Nu"), "Number");
    assert_eq!(offers("cat np !Number("), "plural singular");
    assert_eq!(offers("cat np <* nu"), "number mood size");
    assert_eq!(offers("cat np <* mood> = "), "happy");
    assert_eq!(offers("cat np * = [mood: sad, "), "number mood size");
    assert_eq!(offers("cat np * = [size: "), "big");
    assert_eq!(offers("cat * np {"), "noun");
    assert_eq!(offers("cat "), "np vp");
    assert!(offers("# ").contains("Lexicon"));
}

#[test]
fn the_outline_has_sections_and_their_items() {
    let outline = editor().ask("documentSymbol", "rules.ud", (0, 0), json!({}));
    let name = |symbol: &Value| symbol["name"].as_str().unwrap().to_owned();
    let sections =
        each(&outline, |section| format!("{}: {}", name(section), each(&section["children"], name).join(", ")));
    assert_eq!(sections, ["Declare: Start = s", "Grammar: clause", "Morphology: noun", "Define: Number"]);
    assert_eq!(outline[1]["children"][0]["range"]["end"], json!({ "line": 5, "character": 27 }));
}

#[test]
fn highlighting_counts_columns_as_the_editor_does() {
    let mut editor = editor();
    editor.open(FILE, WORDS);
    let data = each(&editor.ask("semanticTokens/full", FILE, (0, 0), json!({}))["data"], |n| n.as_u64().unwrap());
    let types = &editor.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
    let tokens = data.chunks(5).map(|token| (token[0], token[1], token[2], types[token[3] as usize].as_str().unwrap()));
    let expected = [(0, 2, 7, "keyword"), (1, 0, 7, "string"), (0, 8, 2, "enumMember"), (0, 4, 6, "function")];
    assert_eq!(Vec::from_iter(tokens.take(4)), expected);
}

#[test]
fn a_dictionary_can_name_a_bundled_grammar() {
    let mut editor = Editor::start(&[]);
    editor.open("mine.ud", "## Grammar: mini\n# Lexicon\nvole * n !Nuon");
    assert!(editor.diagnostics("mine.ud", 1)[0]["message"].as_str().unwrap().ends_with("did you mean `Noun`?"));
    editor.change("mine.ud", "## Grammar: mini\n# Lexicon\nvole * n !Noun");
    let definition = editor.ask("definition", "mine.ud", (2, 11), json!({}));
    let copy = std::fs::read_to_string(&definition[0]["uri"].as_str().unwrap()["file://".len()..]).unwrap();
    assert!(copy.lines().nth(place(&definition[0]["range"])[0] as usize).unwrap().starts_with("Noun"));
    let refusal = editor.ask("rename", "mine.ud", (2, 11), json!({ "newName": "Thing" }));
    assert!(refusal["message"].as_str().unwrap().contains("bundled"));
    editor.request("shutdown", Value::Null);
    assert_eq!(editor.exit(), Some(0));
}

#[test]
fn every_request_is_answered_on_any_unfinished_text() {
    let mut editor = editor();
    assert_eq!(editor.request("textDocument/formatting", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.request("textDocument/hover", json!([1.5]))["result"], Value::Null);
    let text = format!("{WORDS}'t\u{ad}is ’x’ [é: \"\u{200b}\u{301}]\r{RULES}");
    for (end, _) in text.char_indices().step_by(5) {
        editor.change("rules.ud", &text[..end]);
        let line = text[..end].matches('\n').count() as u32;
        for method in ["hover", "completion", "definition", "references", "documentSymbol", "semanticTokens/full"] {
            assert!(editor.ask(method, "rules.ud", (line, end as u32 % 23), json!({}))["code"].is_null(), "{method}");
        }
    }
    assert_eq!(editor.exit(), Some(1));
}
