//! Explains what parsing a sentence gave.

use std::cmp::Reverse;

use super::{Explanation, Point, ambiguity, near_miss, unknown};
use crate::{Grammar, Options, Origin, Parser, Stats, Status};

const RULES_SHOWN: usize = 4;

/// Why a sentence has no reading, how its first `options.max` readings differ, or what ran into a limit.
///
/// ```
/// use ambigram::{Grammar, Options, explain};
///
/// let grammar = Grammar::from_text(
///     "# Declare\nStart = s\n# Grammar\n\
///      s -> np vp\n  <np number> = <vp number>\n# Lexicon\n\
///      owls np <* number> = plural\nhoots vp <* number> = singular",
/// )?;
/// let why = explain::sentence(&grammar, "owls hoots", &Options::default());
/// assert_eq!(why.points[1].text, "`plural` clashes with `singular` at <np number>");
/// # Ok::<(), ambigram::LoadError>(())
/// ```
pub fn sentence(grammar: &Grammar, sentence: &str, options: &Options) -> Explanation {
    let mut parser = Parser::new(grammar);
    let mut parse = parser.parse(sentence, &Options { stats: true, ..options.clone() });
    let status = parse.status.clone();
    let points = match &status {
        Status::Ok => {
            let readings: Vec<_> = parse.readings().take(options.max.max(2)).collect();
            ambiguity::explain(grammar, &readings, &parse.total())
        }
        Status::None => match (grammar.lexicon().lattice(sentence), grammar.lexicon().respelling(sentence)) {
            (lattice, Some(proper)) if lattice.arcs.is_empty() => {
                vec![Point::new(0, format!("The orthography has these words written as \"{proper}\"."))]
            }
            (lattice, _) => {
                [unknown::guessed(grammar, &lattice), near_miss::explain(grammar, sentence, options)].concat()
            }
        },
        Status::UnknownWords(words) => unknown::explain(grammar, words),
        Status::Limit(message) => limit(grammar, message, &parse.stats),
        Status::Error(message) => vec![Point::new(0, message)],
    };
    Explanation { status, points }
}

/// The rules that were multiplying.
pub(super) fn limit(grammar: &Grammar, message: &str, stats: &Stats) -> Vec<Point> {
    let mut rules: Vec<_> =
        stats.rules.iter().filter(|rule| matches!(rule.origin, Origin::Rule(_)) && rule.built > 0).collect();
    rules.sort_by_key(|rule| (Reverse(rule.built), grammar.origin_span(rule.origin)));
    let most = rules.first().map_or(0, |rule| rule.built);
    let mut points = vec![Point::new(0, format!("The search was stopped: {message}"))];
    points.extend((most > 0).then(|| Point::new(0, "These rules had built the most phrases:")));
    for rule in rules.into_iter().take(RULES_SHOWN).filter(|rule| rule.built >= most / 10) {
        let text = format!("{} by `{}`", rule.built, grammar.origin_name(rule.origin));
        points.push(Point::new(1, text).citing([grammar.origin_span(rule.origin)]));
    }
    points
}
