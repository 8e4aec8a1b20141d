//! `ambigram check`: the errors and warnings of a grammar.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::PathBuf;

use serde_json::{Value, json};

use super::options::GrammarArgs;
use super::{Failure, Outcome, terminal};
use crate::{Diagnostic, Grammar, Sources, Span};

const EXAMPLES: &str = "\
Examples:
  ambigram check -g my-grammar/
  ambigram check -g de -g my-words.ud --json
  ambigram check -g latin-english.ud --language la=latin/

Exit status: 2 if there are errors, 1 if there are warnings and --strict is given, else 0.";

/// Find the errors in a grammar, and what looks like a mistake
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    grammar: GrammarArgs,
    /// Print one JSON object on one line for each diagnostic
    #[arg(long)]
    json: bool,
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
    /// The grammar of a language in `# Transfer` headers, as for -g; may be repeated [default: the bundled one]
    #[arg(long = "language", value_name = "NAME=GRAMMAR", value_parser = language)]
    languages: Vec<(String, PathBuf)>,
}

fn language(text: &str) -> Result<(String, PathBuf), String> {
    let (name, grammar) = text.split_once('=').ok_or("expected a language and its grammar, such as la=latin/")?;
    Ok((name.to_owned(), grammar.into()))
}

impl Args {
    fn languages(&self) -> Result<Vec<(String, Grammar)>, Failure> {
        let mut names: BTreeMap<&str, Vec<&PathBuf>> = BTreeMap::new();
        self.languages.iter().for_each(|(language, name)| names.entry(language).or_default().push(name));
        names.into_iter().map(|(language, names)| Ok((language.to_owned(), Grammar::load(&names)?))).collect()
    }
}

pub(crate) fn run(args: Args) -> Outcome {
    let (sources, said) = match Sources::find(&args.grammar.grammars) {
        Ok(sources) => (sources.clone(), crate::check::check_between(&sources, &args.languages()?)),
        Err(error) => (Sources::default(), vec![error]),
    };
    let (colour, mut out) = (terminal::has_colour(&io::stdout()), io::stdout().lock());
    for diagnostic in &said {
        match args.json {
            true => writeln!(out, "{}", record(&sources, diagnostic))?,
            false => writeln!(out, "{}", sources.draw(diagnostic, colour).trim_end())?,
        }
    }
    let errors = said.iter().filter(|one| one.is_error()).count();
    let counts = [(errors, "error"), (said.len() - errors, "warning")].into_iter().filter(|count| count.0 > 0);
    let counts = counts.map(|(count, noun)| format!("{count} {noun}{}", if count == 1 { "" } else { "s" }));
    let summary = counts.collect::<Vec<String>>().join(", ");
    if errors > 0 {
        return Err(Failure(summary));
    }
    if !said.is_empty() {
        terminal::note(&summary);
    }
    Ok(said.is_empty() || !args.strict)
}

fn record(sources: &Sources, diagnostic: &Diagnostic) -> Value {
    let label = |(span, message): &(Span, String)| {
        let place = sources.locate(*span);
        json!({ "file": place.file, "line": place.line, "column": place.column, "message": message })
    };
    let place = diagnostic.span.map(|span| sources.locate(span));
    json!({
        "severity": if diagnostic.is_error() { "error" } else { "warning" },
        "file": place.as_ref().map(|place| &place.file),
        "line": place.as_ref().map(|place| place.line),
        "column": place.as_ref().map(|place| place.column),
        "message": diagnostic.message,
        "help": diagnostic.help,
        "labels": diagnostic.labels.iter().map(label).collect::<Vec<Value>>(),
    })
}
