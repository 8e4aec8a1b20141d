//! One snapshot for each kind of explanation.

use crate::binary::Folder;

const CLAUSES: &str = "\
# Declare
Start = sentence
Semantics = <sem>
Unordered = mods
Type agr = person/number

# Start sentence <* cat> = s <* form> = finite

# Grammar
Rule clause
s -> np vp
  <s sem> = <vp sem>
  <s form> = <vp form>
  <vp wants> = [<np>]
  <np case> = nom

vp -> v
  !Head(<v>)
  <vp wants> = <v wants>

vp -> v np
  !Head(<v>)
  <v wants> = [<np> | <vp wants>]
  <np case> = acc

np -> np_1 \"and\" np_2
  <np> = [agr: agr[number: plural], sem: both(<np_1 sem>, <np_2 sem>)]

# Lexicon
owls   np !Noun(owl, plural)
Minna  np !Noun('Minna', singular)
her    np !Noun(she, singular) <* case> = acc/dat
sheep  np <* sem> = sheep
thou   np <* sem> = you <* agr politeness> = familiar
hoot   v !Intransitive(hoot) !Present(plural)
hoots  v !Intransitive(hoot) !Present(singular)
hooted v !Intransitive(hoot) <* form> = participle
flock  v !Intransitive(flock) <* form> = finite <* wants> = [Subject] <Subject agr number> =c plural
sees   v <* wants> = [[sem: B], [sem: A]] <* sem> = [rel: see, agent: A, theme: B, tense: present] <* form> = finite
duck   v !Intransitive(duck) !Present(plural)
duck   v !Intransitive(dodge) !Present(plural)
rest   v !Intransitive({rest, remain}) !Present(plural)

# Define
Head(V) <* sem> = <V sem> <* form> = <V form>
Noun(<* sem>, <* agr number>)
Intransitive(Relation) <* wants> = [[sem: A]] <* sem> = [rel: Relation, agent: A]
Present(Number)
  <* form> = finite
  <* sem tense> = present
  !Subject(agr[number: Number])
Subject(Agreement) <* wants> = [[agr: Agreement]]
";

/// The explanation of an input, whose exit status must be this.
fn why(grammar: &str, args: &[&str], code: i32) -> String {
    let run = Folder::with_grammar(grammar).run(&[&["why", "-g", "grammar.ud"], args].concat());
    assert_eq!(run.code, code, "{run:?}");
    run.stdout
}

macro_rules! explanations {
    ($($name:ident: $grammar:expr, $args:expr, $code:expr;)*) => {$(
        #[test]
        fn $name() {
            insta::assert_snapshot!(why($grammar, &$args, $code));
        }
    )*};
}

const CYCLIC: &str = "\
# Declare\nStart = s\n# Grammar\ns -> a b\n  <a next> = <b>\n  <b back> = <a mark>\n\
# Lexicon\nx a <* mark> = <* next>\ny b\n";

const FUNCTIONS: &str = "\
# Declare\nStart = s\nGovernable = subj/obj\n# Grammar\ns -> np v\n  <s f> = <v f>\n  <s f subj> = <np f>\n\
# Lexicon\nowls np <* f pred> = owl\nchase v <* f pred> = chase(subj, obj)\nrains v <* f pred> = rain\n";

const SCRAMBLING: &str = "\
# Declare\nStart = vp\n# Grammar\nvp -> np vp_1\n  <vp wants> = <vp_1 wants> -- <np case>\n\
# Lexicon\nihm np <* case> = dat\nsieht vp <* wants> = [nom, acc]\n";

const UNUSED_LEXICON: &str = "\
# Declare\nStart = n\n# Lookup main <* cat> = n\n# Lexicon main\nowl n\nhoot v\n# Lexicon spare\nbat n\n";

const CONTRACTION: &str = "\
# Declare\nStart = pp\n# Grammar\npp -> \"de\" \"le\" \"lac\"\n# Orthography\nWrite \"de\" \"le\" -> \"du\"\n";

const ENDLESS: &str = "\
# Declare\nStart = s\n# Grammar\ns -> x\nRule grow\nx -> x_1\n  <x n> = {a(<x_1 n>), b(<x_1 n>)}\n# Lexicon\nw x <* n> = 0\n";

const HOMONYMS: &str = "\
# Declare\nStart = s\n# Grammar\ns -> v \"that\" w\n  <v mood> = <w mood>\n\
# Lexicon\nwants v <* mood> = idiom\nwants v <* mood> = subjunctive\n\
sleeps w <* mood> = indicative\nsleep w <* mood> = subjunctive\n";

const NAMES: &str = "\
# Declare\nStart = s\n# Grammar\ns -> det n v\ns -> name v\n\
# Lexicon\nthe det\nowl n\nhoots v\n/[A-Z][a-z]+/ unknown name\n";

const SKELETON: &str = "\
# Declare\nStart = s\nSemantics = <sem>\n# Grammar\ns -> np v\n  <s sem> = <v sem>\n  <v sem agent> = <np sem>\n\
# Lexicon\nhoot v <* sem> = [rel: hoot, tense: present]\n";

explanations! {
    the_spelling_is_wrong: CONTRACTION, ["de le lac"], 1;
    unknown_words: CLAUSES, ["owsl hoot xyzzy"], 1;
    a_lexicon_that_is_not_looked_up: UNUSED_LEXICON, ["bat"], 1;
    an_entry_that_fails_its_lookup: UNUSED_LEXICON, ["--start", "v", "hoot"], 1;
    two_words_clash: CLAUSES, ["Minna hoot"], 1;
    a_word_clashes_with_a_rule: CLAUSES, ["her hoots"], 1;
    a_complement_is_missing: CLAUSES, ["Minna sees"], 1;
    a_start_condition_fails: CLAUSES, ["owls hooted"], 1;
    a_phrase_is_no_sentence: CLAUSES, ["Minna and owls"], 1;
    a_check_finds_another_value: CLAUSES, ["Minna flock"], 1;
    a_check_finds_nothing: CLAUSES, ["sheep flock"], 1;
    a_type_lacks_an_attribute: CLAUSES, ["thou hoots"], 1;
    a_waiting_constraint_fails: SCRAMBLING, ["ihm sieht"], 1;
    a_structure_would_contain_itself: CYCLIC, ["x y"], 1;
    a_structure_is_incomplete: FUNCTIONS, ["owls chase"], 1;
    a_structure_is_incoherent: FUNCTIONS, ["owls rains"], 1;
    nothing_comes_near: CLAUSES, ["hoot Minna and owls her"], 1;
    readings_differ_in_bracketing: CLAUSES, ["owls and Minna and sheep hoot"], 0;
    readings_differ_in_an_entry: CLAUSES, ["owls duck"], 0;
    readings_differ_in_a_value: CLAUSES, ["owls rest"], 0;
    nothing_expresses_an_atom: CLAUSES, ["[rel: hot, agent: owl, tense: present]"], 1;
    a_sentence_would_add: CLAUSES, ["[rel: hoot, agent: owl]"], 1;
    a_sentence_would_leave_out: CLAUSES, ["[rel: hoot, agent: owl, theme: sheep, tense: present]"], 1;
    a_meaning_clashes: CLAUSES, ["[rel: hoot, agent: owl, tense: plural]"], 1;
    a_whole_part_is_left_out: CLAUSES, ["[rel: hoot, agent: owl, form: both(owl, sheep), tense: present]"], 1;
    a_word_is_taken_by_its_shape: NAMES, ["Teh owl hoots"], 1;
    another_order_parses: CLAUSES, ["hoots Minna"], 1;
    another_form_shows_which_entry_was_meant: HOMONYMS, ["wants that sleeps"], 1;
    a_meaning_is_a_mere_skeleton: SKELETON, ["[rel: hoot]"], 1;
    a_requirement_fails: CLAUSES, ["--require", "exists <* mood>", "[rel: hoot, agent: owl, tense: present]"], 1;
}

#[test]
fn a_limit_names_the_rule_that_multiplies() {
    let text = why(ENDLESS, &["--max-edges", "500", "w"], 1);
    assert!(text.contains("--max-edges") && text.contains("grow") && text.contains("grammar.ud:6"), "{text}");
}

#[test]
fn json_gives_the_line_of_each_value() {
    let record: serde_json::Value = serde_json::from_str(&why(CLAUSES, &["--json", "Minna hoot"], 1)).unwrap();
    let points = record["points"].as_array().unwrap();
    let plural = points.iter().find(|point| point["text"].as_str().unwrap().starts_with("`plural` is")).unwrap();
    let line = plural["sources"][0]["line"].as_u64().unwrap() as usize;
    assert!(CLAUSES.lines().nth(line - 1).unwrap().starts_with("hoot "));
    assert_eq!(record["status"], "none");
}

#[test]
fn the_bundled_languages_trace_a_failed_agreement_to_the_entry() {
    for (language, sentence, entry) in [
        ("en", "The dog sleep.", "`sleep`"),
        ("de", "Der Hund schlafen.", "`schlafen`"),
        ("fr", "La chien dort.", "`chien`"),
    ] {
        let text = Folder::new().run(&["why", "-g", language, sentence]).stdout;
        assert!(text.contains("clashes") && text.contains(&format!("from the entry {entry}")), "{text}");
    }
}
