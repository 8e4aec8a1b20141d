//! What NLTK's notation is read as, and what is refused.

use proptest::prelude::*;

use crate::notation::ast::{Constraint, Daughter, Document, Kind, Node, Value};
use crate::source::Diagnostic;

fn read(text: &str) -> (Document, Vec<Diagnostic>) {
    let (mut document, mut said) = Default::default();
    super::read(0, text, &mut document, &mut said);
    (document, said)
}

fn value(shown: &Value) -> String {
    let list = |values: &[Value]| values.iter().map(value).collect::<Vec<_>>().join(", ");
    match &shown.kind {
        Kind::Atom(name) | Kind::Variable(name) | Kind::Tag(name, None) => name.to_string(),
        Kind::Tag(name, Some(tagged)) => format!("{name} {}", value(tagged)),
        Kind::List(items, None) => format!("[{}]", list(items)),
        Kind::Term(name, parts) => format!("{name}({})", list(parts)),
        Kind::Record(None, features) => {
            let features: Vec<_> = features.iter().map(|(name, of)| format!("{}: {}", name.sym, value(of))).collect();
            format!("[{}]", features.join(", "))
        }
        other => format!("{other:?}"),
    }
}

fn node(shown: &Node) -> String {
    shown.category.map_or("", |name| name.as_str()).to_owned() + &shown.value.as_deref().map(value).unwrap_or_default()
}

fn equated(constraints: &[Constraint]) -> String {
    if let [Constraint::Equal(values)] = constraints { value(&values[1]) } else { String::new() }
}

/// Settings, start conditions, rules and entries, one a line.
#[track_caller]
fn check(text: &str, expected: &[&str]) {
    let (document, said) = read(text);
    assert_eq!(said, []);
    let mut lines: Vec<_> = document.settings.iter().map(|(setting, _)| format!("{setting:?}")).collect();
    lines.extend(document.starts.iter().map(|start| format!("root {}", equated(&start.constraints))));
    lines.extend(document.rules.iter().map(|rule| {
        rule.daughters.iter().fold(node(&rule.mother) + " ->", |line, daughter| match daughter {
            Daughter::Phrase(phrase) => format!("{line} {}", node(phrase)),
            Daughter::Word(word) => format!("{line} '{}'", word.sym),
        })
    }));
    for entry in &document.entries {
        lines.push(format!("{}: {}{}", entry.headword.sym, value(&entry.category), equated(&entry.constraints)));
    }
    assert_eq!(lines, expected);
}

#[track_caller]
fn check_value(written: &str, expected: &str) {
    check(&format!("%start S\nS[f={written}] ->"), &[r#"Start("S")"#, &format!("S[f: {expected}] ->")]);
}

#[track_caller]
fn refused(text: &str, place: &str, message: &str) {
    let (_, said) = read(text);
    let [error] = &said[..] else { panic!("{said:?}") };
    let span = error.span.unwrap();
    assert_eq!(&text[span.start as usize..span.end as usize], place);
    assert!(error.message.contains(message), "{}", error.message);
}

#[test]
fn plain_productions() {
    check(
        "# owls\nS -> NP VP/NP | \\\n  \"o'clock\" S^x |\n\nNP->'owl' | 'barn' 'owl' # two",
        &[r#"Start("S")"#, "S -> NP VP/NP", "S -> 'o'clock' S^x", "S ->", "NP -> 'barn' 'owl'", "owl: NP"],
    );
}

#[test]
fn start_and_semantics() {
    check("A -> B\n% start B\nB[SEM=a] -> 'b'", &[r#"Start("B")"#, r#"Semantics(["SEM"])"#, "A -> B", "b: B[SEM: a]"]);
    check("A -> B[sem=a]\nB[sem=a] ->", &[r#"Start("A")"#, "A -> B[sem: a]", "B[sem: a] ->"]);
    check("%start A[+q]", &[r#"Start("A")"#, "root [q: +, cat: A]"]);
}

#[test]
fn a_category_without_a_slash_has_none() {
    check(
        "%start S\nS/?x -> V[-aux, ] NP/NP",
        &[
            r#"Start("S")"#,
            "root [slash: -, cat: S]",
            "S[slash: [cat: ?x, slash: -]] -> V[aux: -, slash: -] NP[slash: [slash: -, cat: NP]]",
        ],
    );
}

#[test]
fn the_category_makes_way_for_a_feature_named_cat() {
    check("S -> X[in=Y[cat=n]]", &[r#"Category(["*type*"])"#, r#"Start("S")"#, "S -> X[in: [cat: n, *type*: Y]]"]);
}

#[test]
fn values() {
    check_value("[+a, b = -3, c=True, d='it\\'s', e=?x]", "[a: +, b: -3, c: +, d: it's, e: ?x]");
    check_value("[a=(1)[], b->(1)]", "[a: #16 [], b: #16]");
    check_value("[a, (/), (1), (b, c)]", "[a, [], [1], [b, c]]");
    check_value("(?a + WHERE + '')", "concat(?a, WHERE, )");
    check_value("{{b, a, 'b'}+{/}+?s}", "union(set([a, b]), set([]), ?s)");
}

#[test]
fn logic() {
    check_value(r"<\P x.P(x)>", "lambda(P, lambda(x, apply(P, x)))");
    check_value("<all x.(a(x) implies -b & c)>", "all(x, implies(apply(a, x), and(not(b), c)))");
    check_value("<exists x.x != y | a <-> b>", "iff(or(exists(x, not(equals(x, y))), a), b)");
    check_value(r"<\x.f(x)(a)>", "apply(lambda(x, apply(f, x)), a)");
    check_value("<?v(?a)(@x)>", "apply(?v, ?a, @x)");
    check_value("<app(?f,?a)>", "apply(?f, ?a)");
}

#[test]
fn what_is_not_supported_is_named() {
    refused("S -> A [0.5]", "[0.5]", "probabilities");
    refused("%include x", "%include", "%include");
    refused("S[s=<DRS([x],[])>] ->", "[", "discourse representation");
    refused(r"S[s=<\x:e.x>] ->", "x", "type annotations");
    refused("S -> A[s=(?a + b)]", "(?a + b)", "concatenations");
    refused("S[*mine*=a] ->", "*mine*", "special features");
    refused("S -> ''", "''", "empty terminals");
}

#[test]
fn mistakes_are_placed() {
    refused("S[a=1, a=2] ->", "a=2", "twice");
    refused("S -> 'owl\nS -> A", "'owl", "not closed");
    refused("S[a->(2)] ->", "(2)", "tag");
    refused("S = A \\\n B", "=", "expected `->`");
    refused(&format!("S{} ->", "[a=".repeat(10_000)), "a", "nested");
    assert!(read(&format!("S[a=<{}b>] ->", "b & ".repeat(10_000))).1[0].message.contains("operators"));
    assert_eq!(read("S -> [\nS -> A\nS ]").1.len(), 2);
}

proptest! {
    #[test]
    fn any_text_gives_errors_that_lie_within_it(text in r#"(S\[a=|S -> |[]\[(){}<>/?+,=|'"\\%é1x. \n-]){0,30}"#) {
        for error in read(&text).1 {
            let span = error.span.unwrap();
            prop_assert!(text.get(span.start as usize..span.end as usize).is_some());
        }
    }
}
