//! Trees and matrices as SVG and LaTeX.

use ambigram::render::{latex, svg};
use ambigram::{Grammar, Options, Parser, Structure, Tree};

fn tree() -> Tree {
    let grammar =
        "# Declare\nStart = s\n# Grammar\ns -> long_label gap \"[50%]\"\ngap ->\n# Lexicon\n\"R&D<1>\" long_label\n";
    let mut parser = Parser::new(&Grammar::from_text(grammar).unwrap());
    parser.parse("R&D<1> [50%]", &Options::default()).readings().next().unwrap().tree
}

fn structure() -> Structure {
    r"[a_b: #1 [case: ~gen/dat], list: [#1, [x: #2] | #2], term: f(é, _), signs: '<&>$#%{}^~|[]()!--']".parse().unwrap()
}

#[test]
fn latex_escapes_what_tex_and_its_packages_would_read() {
    insta::assert_snapshot!(latex::tree(&tree()) + &latex::matrix(&structure()));
}

#[test]
fn svg_escapes_markup() {
    insta::assert_snapshot!(svg::tree(&tree()) + &svg::matrix(&structure()));
}
