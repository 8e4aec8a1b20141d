//! Sound grammars and inputs, damaged at random, give a result or a diagnostic: never a panic or an overflow.

use std::time::Duration;

use ambigram::{Generator, Grammar, Options, Parser, Sources, Status, Structure};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

/// It uses most of the notation.
const GRAMMAR: &str = r#"
# Declare
Start = root
Semantics = <sem>
Unordered = mods
Addable = case
Governable = subj/obj
Type agr = person/number
# Start root <* cat> = s
# Lookup words <* cat> = n/v/a
# Restrict C <* cat> = C
# Grammar
Rule clause
s -> np v np_1
  <s sem> = <v sem> = [subj: <np sem>, obj: <np_1 sem>]
  [] = <v wants> -- <np> -- <np_1>
  exists <np agr number>
np -> "le" n
  <np sem> = <n sem> <np agr> = <n agr> = agr[person: 3]
  !Length(<n sem mods>, {zero, s(_)})
n -> a n_1
  <n sem> = [pred: <n_1 sem pred>, mods: [<a sem>] ++ <n_1 sem mods>] <n agr> = <n_1 agr>
# Lexicon words
été * n {plural: étés/étez} !Noun
"hibou blanc" * n {+x} !Noun cost 1
/[0-9]+/ a <* sem> = n && $lemma
voit v <* sem pred> = voir(subj, obj) <* wants> = [#1 [case: nom], [case: ~nom/dat]] not #1 =c none
# Define
Noun <* sem> = [pred: $lemma, mods: []]
Length([], zero)
Length([_ | Rest], s(N)): !Length(Rest, N)
# Morphology
Letters V = a e é i o u
Change round "a" -> "o"
Paradigm noun for n
  singular = lemma : <* agr number> = sg
  plural {not singular ends "s"} = round(lemma - "e") + "s" / lemma : <* agr number> = pl
Spelling {+x} V + "s" -> V "x"
# Orthography
Capitals
Closing "." "'"
Opening "'"
Stop "."
Write "le" -> "l'" before V except "ou"
"#;

const TREES: &str = r#"
# Declare
Start = s
Semantics = <sem>
# Trees
Tree plain in intransitive
(s np (vp v@))
  <s sem> = [pred: <v sem>, agent: <np sem>]
(vp:na "often" vp_1*)
# Lexicon
owls np <* sem> = owl
hoot v <* sem> = hoot <* trees> = intransitive
"#;

const NLTK: &str = r"
% start S
S[SEM=<?v(?n)>] -> NP[NUM=?x, SEM=?n] VP[NUM=?x, SEM=?v, +FIN]
VP[NUM=?x, SEM=?v, FIN=?f] -> V[NUM=?x, SEM=?v, FIN=?f] Adv/Adv
Adv/Adv ->
NP[NUM=pl, SEM=<owl>, KINDS={a, b}, PARTS=(c, d)] -> 'owls' | 'the' 'owls'
V[NUM=pl, +FIN, SEM=<\x.hoot(x)>] -> 'hoot'
";

/// A file's name and text, a sentence, and a meaning.
const SAMPLES: [[&str; 4]; 3] = [
    ["grammar.ud", GRAMMAR, "L'été voit le 2 hibou blanc.", MEANING],
    ["grammar.ud", TREES, "owls often hoot", "[pred: hoot, agent: owl]"],
    ["grammar.fcfg", NLTK, "the owls hoot", ""],
];

const MEANING: &str = "[pred: voir(subj, obj), subj: [pred: été, mods: []], obj: [pred: 'hibou blanc', mods: []]]";

const INSERTS: [&str; 40] = [
    " ", "\n", "\n ", "\r", "\0", "'", "\"", "\\", "-", "+", "--", "++", "->", "&&", "*", "/", "~", "(", ")", "[", "]",
    "{", "}", "<", ">", "=", ":", ",", "|", "#", "!", "$", "_", "É", "\u{301}", "ß", "𝔞", "9", "not ", "\u{1}",
];

#[derive(Clone, Debug)]
enum Edit {
    /// Replaces so many characters.
    Letters(Index, usize, &'static str),
    /// Puts one of the text's words in the place of another, which more often leaves it readable.
    Word(Index, Index),
    DropLine(Index),
    CopyLine(Index, Index),
}

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    let place = any::<Index>;
    let edit = prop_oneof![
        2 => (place(), 0..3_usize, select(&INSERTS[..])).prop_map(|(at, cut, text)| Edit::Letters(at, cut, text)),
        4 => (place(), place()).prop_map(|(at, from)| Edit::Word(at, from)),
        1 => place().prop_map(Edit::DropLine),
        1 => (place(), place()).prop_map(|(at, from)| Edit::CopyLine(at, from)),
    ];
    prop::collection::vec(edit, 1..3)
}

fn edited(text: &str, edits: &[Edit]) -> String {
    edits.iter().fold(text.to_owned(), |text, edit| {
        let letters: Vec<char> = text.chars().chain(['\n']).collect();
        let mut parts: Vec<String> = match edit {
            Edit::Letters(..) => letters.iter().map(char::to_string).collect(),
            Edit::Word(..) => {
                letters.chunk_by(|a, b| a.is_alphanumeric() && b.is_alphanumeric()).map(String::from_iter).collect()
            }
            _ => letters.split_inclusive(|&letter| letter == '\n').map(String::from_iter).collect(),
        };
        let count = parts.len();
        let words: Vec<usize> =
            (0..count).filter(|&at| parts[at].starts_with(char::is_alphanumeric)).chain([0]).collect();
        match edit {
            Edit::Letters(at, cut, text) => {
                drop(parts.splice(at.index(count)..count.min(at.index(count) + cut), [text.to_string()]))
            }
            Edit::Word(at, from) => parts[*at.get(&words)] = parts[*from.get(&words)].clone(),
            Edit::DropLine(at) => drop(parts.remove(at.index(count))),
            Edit::CopyLine(at, from) => parts.insert(at.index(count), from.get(&parts).clone()),
        }
        parts.concat()
    })
}

/// Runs all that a user can do with a sentence and a meaning, and gives the two statuses.
fn exercise(grammar: &Grammar, sentence: &str, meaning: &str) -> (Status, Option<Status>) {
    let mut options = Options::default();
    (options.max_edges, options.max, options.timeout) = (2000, 3, Duration::from_secs(20));
    for word in sentence.split_whitespace() {
        drop((grammar.lookup(word), grammar.forms(word)));
    }
    let mut parser = Parser::new(grammar);
    let mut parse = parser.parse(sentence, &options);
    for reading in parse.readings().take(3) {
        assert_eq!(reading.structure.to_string().parse::<Structure>().as_ref(), Ok(&reading.structure));
    }
    let generated = meaning.parse().ok().map(|meaning| Generator::new(grammar).generate(&meaning, &options).status);
    (parse.status.clone(), generated)
}

fn sources(name: &str, text: &str) -> Sources {
    let mut sources = Sources::default();
    sources.add(name, text);
    sources
}

#[test]
fn undamaged_they_have_results() {
    for [name, text, sentence, meaning] in SAMPLES {
        assert_eq!(ambigram::check(&sources(name, text)), []);
        let statuses = exercise(&Grammar::compile(sources(name, text)).unwrap(), sentence, meaning);
        assert_eq!(statuses, (Status::Ok, (!meaning.is_empty()).then_some(Status::Ok)), "{sentence}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_grammar_loads_or_is_refused_at_a_place(sample in select(&SAMPLES[..]), edits in edits()) {
        let [name, text, sentence, meaning] = sample;
        let sources = sources(name, &edited(text, &edits));
        let said = ambigram::check(&sources);
        for diagnostic in &said {
            prop_assert!(sources.draw(diagnostic, false).contains(&format!("{name}:")), "{diagnostic:?}");
        }
        match Grammar::compile(sources) {
            Ok(grammar) => drop(exercise(&grammar, sentence, meaning)),
            Err(error) => prop_assert!(error.diagnostics.iter().all(|diagnostic| said.contains(diagnostic))),
        }
    }

    #[test]
    fn damaged_inputs_are_answered(sample in select(&SAMPLES[..]), edits in edits()) {
        let [name, text, sentence, meaning] = sample;
        let grammar = Grammar::compile(sources(name, text)).unwrap();
        let (parsed, generated) = exercise(&grammar, &edited(sentence, &edits), &edited(meaning, &edits));
        prop_assert!(!matches!(parsed, Status::Limit(_)) && !matches!(generated, Some(Status::Limit(_))));
    }
}
