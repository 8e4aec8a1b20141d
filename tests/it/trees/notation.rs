//! What a `# Trees` section means, and what is said of a faulty one.

use ambigram::{Generator, Grammar, Options, Parser};

fn load(trees: &str) -> Result<Grammar, String> {
    let text = format!("# Declare\nStart = s\nSemantics = <sem>\n# Trees\n{trees}");
    Grammar::from_text(&text).map_err(|error| error.diagnostics[0].message.clone())
}

/// The derived tree, derivation and meaning of each reading.
fn readings(trees: &str, sentence: &str) -> Vec<String> {
    let mut parser = Parser::new(&load(trees).unwrap());
    let mut parse = parser.parse(sentence, &Options::default());
    parse.readings().map(|one| format!("{} {} {}", one.tree, one.derivation.unwrap(), one.semantics)).collect()
}

#[test]
fn mother_daughter_equations_and_top_and_bottom_structures_say_the_same() {
    let equations = "(s (x \"b\"))\n <s sem> = <x sem>\n <x sem> = b\n(x:na \"a\" x_1*)\n <x sem> = a(<x_1 sem>)";
    let sides = "(s (x \"b\"))\n <s bottom sem> = <x top sem>\n <x bottom sem> = b\n\
                 (x:na \"a\" x_1*)\n <x top sem> = a(<x_1 bottom sem>)";
    for trees in [equations, sides] {
        assert_eq!(readings(trees, "a b"), ["(s (x a (x b))) (s[b] (x*:x[a])) a(b)"]);
    }
}

#[test]
fn adjunction_is_free_forbidden_or_obligatory() {
    for (mark, expected) in [("", [1, 1]), (":na", [1, 0]), (":oa", [0, 1])] {
        let trees = format!("(s (x{mark} \"b\"))\n(x:na \"a\" x*)");
        assert_eq!(["b", "a b"].map(|sentence| readings(&trees, sentence).len()), expected, "{mark}");
    }
}

#[test]
fn an_inner_node_keeps_its_constraints_and_shows_them() {
    let grammar = load("(s (x (y \"b\")) z)\n <y mood> = <z mood>\n# Lexicon\nc z <* mood> = calm").unwrap();
    let reading = Parser::new(&grammar).parse("b c", &Options::default()).readings().next().unwrap();
    let inner = &reading.tree.children[0].children[0];
    assert_eq!(inner.structure.as_ref().unwrap().to_string(), "[cat: y, mood: calm]");
}

#[test]
fn a_rule_with_no_category_does_not_adjoin() {
    let rest = "(x:na \"a\" x_1*)\n <x sem> = a(<x_1 sem>)\n# Grammar\nAny -> Other \"c\"\n <Any top> = <Other top>\n <Any bottom> = <Other bottom>\n <Any sem> = c";
    let grammar = load(&format!("(s:na (x \"b\"))\n <s sem> = <x sem>\n <x sem> = b\n{rest}")).unwrap();
    assert_eq!(Generator::new(&grammar).paraphrase("a b", &Options::default()).sentences, ["a b"]);
}

#[test]
fn readings_are_counted_without_being_listed() {
    // Each word adjoins at the root or the middle of an earlier one, so there are Catalan many ways.
    let grammar = load("(s \"a\")\n(s (s_1 \"a\" s_2*))").unwrap();
    let count = Parser::new(&grammar).parse(&["a"; 21].join(" "), &Options::default()).count;
    assert_eq!(count.to_string(), "6564120420");
}

#[test]
fn a_faulty_tree_is_refused() {
    for (trees, message) in [
        ("(s s_1* s_2*)", "a tree has at most one foot"),
        ("(s \"a\" x*)", "the foot `x` must have the category of the root, in lower case"),
        ("(s:xa \"a\")", "there is no mark `:xa`"),
        ("(s:oa \"a\")", "adjunction at `s` is obligatory, but no auxiliary tree has that root"),
        ("(s x x)\n <x f> = a", "two nodes of this tree are called `x`"),
        ("s -> x", "expected a tree in brackets"),
        ("(s \"a\")\nTree last", "no tree follows this name"),
        ("(s \"a\" s_1*)\n !Own\n# Define\nOwn: <* f> = a", "an auxiliary tree cannot call `Own`, which uses `*`"),
    ] {
        assert_eq!(load(trees).err().as_deref(), Some(message));
    }
}
