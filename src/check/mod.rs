//! Finds what is probably a mistake in a grammar, beyond what keeps it from loading.
//!
//! Nothing here is a guess about the engine: what is said to have no solution, or never to apply, was put to it.

mod arguments;
mod contradictions;
mod duplicates;
mod reach;
mod spelling;
mod unused;
mod variables;

use std::time::Duration;

use crate::search::Budget;
use crate::source::bundled_names;
use crate::{Diagnostic, Grammar, Options, Sources, transfer};

/// How much is looked at.
#[derive(Clone, Copy)]
pub(crate) enum Scope<'a> {
    Everything,
    /// Only the entries of these files are expanded, and no rule is tried on the dictionary.
    Files(&'a [u32]),
}

impl Scope<'_> {
    /// What the expansion of one item may take.
    fn budget(self) -> Budget {
        let timeout = Duration::from_millis(if matches!(self, Scope::Everything) { 10_000 } else { 500 });
        Budget::new(&Options { timeout, ..Options::default() })
    }

    fn covers(self, file: u32) -> bool {
        match self {
            Scope::Everything => true,
            Scope::Files(files) => files.contains(&file),
        }
    }
}

/// Every error and warning about a grammar, in the order of its files.
///
/// ```
/// let mut sources = ambigram::Sources::default();
/// sources.add("words.ud", "# Lexicon\nowls n <* number> = plural = singular");
/// let said = ambigram::check(&sources);
/// assert!(said[0].message.contains("`plural` clashes with `singular`"));
/// assert_eq!(sources.locate(said[0].span.unwrap()).line, 2);
/// ```
pub fn check(sources: &Sources) -> Vec<Diagnostic> {
    check_between(sources, &[])
}

/// The same, with the grammars of languages that `# Transfer` headers name. The bundled ones stand in for any others.
pub(crate) fn check_between(sources: &Sources, languages: &[(String, Grammar)]) -> Vec<Diagnostic> {
    let grammar = Grammar::salvage(sources.clone());
    let mut said = diagnostics(&grammar, Scope::Everything);
    let grammar_of = |name: &str| match languages.iter().find(|(language, _)| language == name) {
        Some((_, grammar)) => Some(grammar.clone()),
        None => bundled_names().contains(&name).then(|| Grammar::load(&[name]).ok()).flatten(),
    };
    if !said.iter().any(Diagnostic::is_error) {
        said.extend(transfer::check(&grammar, &grammar_of));
    }
    sorted(said)
}

fn sorted(mut said: Vec<Diagnostic>) -> Vec<Diagnostic> {
    said.sort_by(|one, other| (one.span, &one.message).cmp(&(other.span, &other.message)));
    said.dedup();
    said
}

/// Where the grammar has errors, whatever may be a mere consequence of them is left unsaid.
pub(crate) fn diagnostics(grammar: &Grammar, scope: Scope<'_>) -> Vec<Diagnostic> {
    let (compiled, mut said) = (grammar.compiled(), grammar.warnings().to_vec());
    for section in &compiled.document.transfer {
        let sides = section.rules.iter().flat_map(|rule| &rule.sides).chain([&section.template]);
        sides.for_each(|side| compiled.program.validate(&side.constraints, &mut said));
    }
    let is_whole = !said.iter().any(Diagnostic::is_error);
    let is_defined = |error: &Diagnostic| {
        error.span.is_some_and(|span| compiled.document.clauses.iter().any(|clause| clause.span.contains(span)))
    };
    if !compiled.document.lacks_definitions && !said.iter().filter(|one| one.is_error()).any(is_defined) {
        contradictions::check(grammar, scope, &mut said);
        duplicates::entries(compiled, scope, &mut said);
        arguments::check(compiled, &mut said);
        unused::slots(grammar, &mut said);
    }
    if matches!(scope, Scope::Everything) && !said.iter().any(Diagnostic::is_error) {
        reach::check(grammar, &mut said);
    }
    // NLTK's grammars are often made by programs, which leave lone variables and names that differ by a letter.
    if !compiled.document.nltk {
        variables::check(compiled, &mut said);
        spelling::check(compiled, &mut said);
    }
    if is_whole {
        unused::start(grammar, &mut said);
        unused::abstractions(grammar, &mut said);
    }
    sorted(said)
}
