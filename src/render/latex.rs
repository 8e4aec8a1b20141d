//! Trees for LaTeX's `forest` package, and matrices for `langsci-avm`.
//!
//! Accented Latin letters need `\usepackage[T1]{fontenc}` under pdfLaTeX; other scripts need LuaLaTeX or XeLaTeX.

use super::avm::Avm;
use crate::{Origin, Structure, Tree};

/// A `forest` environment, after a comment that names the package.
pub fn tree(tree: &Tree) -> String {
    let mut text = "% \\usepackage[linguistics]{forest}\n\\begin{forest}".to_owned();
    node(tree, 0, &mut text);
    text + "\n\\end{forest}\n"
}

fn node(tree: &Tree, depth: usize, text: &mut String) {
    let label = escape(&tree.label);
    if tree.origin == Origin::Word {
        *text += &format!(" [\\textit{{{label}}}]");
        return;
    }
    *text += &format!("\n{}[{{{label}}}", indent(depth));
    tree.children.iter().for_each(|child| node(child, depth + 1, text));
    text.push(']');
}

/// An `\avm` command, after a comment that names the package.
pub fn matrix(structure: &Structure) -> String {
    format!("% \\usepackage{{langsci-avm}}\n\\avm{{\n{}\n}}\n", value(&Avm::of(structure), 0))
}

fn value(avm: &Avm, depth: usize) -> String {
    match avm {
        Avm::Text { text } => escape(text),
        Avm::Tag { tag, value: None } => format!("\\tag{{{tag}}}"),
        Avm::Tag { tag, value: Some(body) } => format!("\\tag{{{tag}}} {}", value(body, depth)),
        Avm::List { items, tail } => {
            let tail = tail.as_ref().map(|tail| format!(" \\textbar{{}} {}", value(tail, depth + 1)));
            format!("< {}{} >", row(items, depth), tail.unwrap_or_default())
        }
        Avm::Term { name, items } => format!("{}{}{}", escape(&format!("{name}(")), row(items, depth), escape(")")),
        Avm::Record { kind, features } => {
            let kind = kind.map(|kind| format!("\\type*{{{}}}", escape(kind)));
            let features = features.iter().map(|(name, body)| format!("{} & {}", escape(name), value(body, depth + 1)));
            let rows: Vec<String> = kind.into_iter().chain(features).collect();
            format!("[ {} ]", rows.join(&format!(" \\\\\n{}", indent(depth + 1))))
        }
    }
}

/// Items of one line stand side by side, and others one below the other, since pages are taller than wide.
/// The braces keep a row's end from taking the bracket of the next matrix for its own argument.
fn row(items: &[Avm], depth: usize) -> String {
    let texts: Vec<String> = items.iter().map(|item| value(item, depth + 1)).collect();
    if items.len() < 2 || items.iter().all(Avm::is_flat) {
        return texts.join(", ");
    }
    let rows = texts.join(&format!(",\\tabularnewline{{}}%\n{}", indent(depth + 1)));
    format!("\\begin{{tabular}}{{@{{}}l@{{}}}}{rows}\\end{{tabular}}")
}

fn indent(depth: usize) -> String {
    "  ".repeat(depth.min(20))
}

/// Hides what is special to TeX, to `forest` or inside `\avm`.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' => escaped.extend(['\\', c]),
            '\\' => escaped += "\\textbackslash{}",
            '{' => escaped += "\\textbraceleft{}",
            '}' => escaped += "\\textbraceright{}",
            '<' => escaped += "\\textless{}",
            '>' => escaped += "\\textgreater{}",
            '|' => escaped += "\\textbar{}",
            '~' => escaped += "\\textasciitilde{}",
            '^' => escaped += "\\textasciicircum{}",
            '\'' => escaped += "\\textquotesingle{}",
            '`' => escaped += "\\textasciigrave{}",
            '[' | ']' | '(' | ')' | '!' | '"' | '*' => escaped += &format!("\\symbol{{{}}}", u32::from(c)),
            // Two of these would make a dash or a low quotation mark.
            '-' | ',' if escaped.ends_with(c) => escaped.extend(['{', '}', c]),
            _ if c.is_control() || c.is_whitespace() => escaped.push(' '),
            _ => escaped.push(c),
        }
    }
    escaped
}
