//! The commands that look into the grammar and the chart.

use super::session::{Reply, Session, counted};
use crate::notation::ast::Constraint;
use crate::render::{self, Style, padded};
use crate::source::{did_you_mean, normalize};
use crate::{Options, Parser, Shape, Structure, explain, notation};

/// The phrases of a chart that are listed, for each result that `:max` allows.
const PHRASES_A_RESULT: usize = 5;

impl Session {
    pub(super) fn lookup(&mut self, word: &str) -> Reply {
        let entries = self.grammar.lookup(word);
        let (shown, others) = entries.split_at(entries.len().min(self.options.max));
        let mut parts = Vec::from_iter((!shown.is_empty()).then(|| render::entries(&self.grammar, shown, self.style)));
        parts.extend(render::quotations(&self.grammar, word, self.style));
        if !others.is_empty() {
            parts.push(self.style.faint(&format!("({} entries in all; :max lists more)", entries.len())));
        }
        if parts.is_empty() { Err(self.unknown(word)) } else { Ok(parts.join("\n\n")) }
    }

    pub(super) fn forms(&mut self, lemma: &str) -> Reply {
        match &self.grammar.forms(lemma)[..] {
            [] => Err(render::no_paradigm(&self.grammar, lemma).unwrap_or_else(|| self.unknown(lemma))),
            forms => Ok(render::paradigms(&self.grammar, forms, self.style)),
        }
    }

    fn unknown(&self, word: &str) -> String {
        let points = explain::unknown_words(&self.grammar, &[word.to_owned()]);
        render::explanation(&self.grammar, &points, Style { colour: false, ..self.style })
    }

    pub(super) fn expand(&mut self, name: &str) -> Reply {
        let name = name.trim_start_matches('!').split('(').next().unwrap_or(name).trim();
        let (clauses, sources) = (&self.grammar.document().clauses, self.grammar.sources());
        let mut definitions: Vec<_> = clauses.iter().filter(|clause| clause.name.sym.as_str() == name).collect();
        definitions.sort_by_key(|clause| clause.parameters.len());
        definitions.dedup_by_key(|clause| clause.parameters.len());
        if definitions.is_empty() {
            let hint = did_you_mean(name, clauses.iter().map(|clause| clause.name.sym.as_str()));
            return Err(format!(
                "there is no abstraction `{name}`{}",
                hint.map(|hint| format!("; {hint}")).unwrap_or_default()
            ));
        }
        let mut lines = Vec::new();
        for clause in definitions {
            let expansions = explain::expand_abstraction(&self.grammar, clause.name.sym, clause.parameters.len());
            let (place, count) = (sources.locate(clause.span), counted(expansions.len(), "solution", "solutions"));
            lines.push(self.style.faint(&format!("{name}, from {place}: {count}")));
            for expansion in expansions.iter().take(self.options.max) {
                lines.push(self.style.wrap(&expansion.text, 4));
                lines.extend(expansion.waiting.iter().map(|&span| format!("  waiting: {}", sources.text(span))));
            }
        }
        Ok(lines.join("\n"))
    }

    pub(super) fn chart(&mut self, filter: &str) -> Reply {
        let (sentence, mut parser) = (self.last_sentence()?, Parser::new(&self.grammar));
        // Without the filters the chart also has the phrases that lead nowhere.
        let mut phrases = parser.parse(&sentence, &Options { filters: false, ..self.options.clone() }).phrases();
        phrases.sort_by_key(|phrase| (std::cmp::Reverse(phrase.to - phrase.from), phrase.from));
        if let Ok(number) = filter.parse::<usize>() {
            let phrase = phrases.get(number.wrapping_sub(1)).ok_or(format!("the chart has no phrase {number}"))?;
            let heading = self.style.faint(&format!("{} \"{}\"", phrase.category, phrase.words.join(" ")));
            return Ok(format!("{heading}\n{}", render::matrix(&phrase.structure, self.style)));
        }
        let numbered = phrases.iter().zip(1..);
        let shown: Vec<_> = numbered
            .filter(|(phrase, _)| filter.is_empty() || phrase.category == filter || phrase.words.join(" ") == filter)
            .collect();
        let (count, most) = (shown.len(), self.options.max.saturating_mul(PHRASES_A_RESULT));
        let column =
            shown.iter().take(most).map(|(phrase, _)| phrase.category.chars().count()).max().unwrap_or(0).min(20);
        let line = |(phrase, number): (&crate::ChartPhrase, usize)| {
            self.style.wrap(
                format!("{number:>4}  {}  {}", padded(&phrase.category, column), phrase.words.join(" ")).trim_end(),
                8,
            )
        };
        let mut lines: Vec<String> = shown.into_iter().take(most).map(line).collect();
        if count == 0 || count > most {
            let total = counted(count, "phrase", "phrases");
            lines.push(self.style.faint(&format!("({total} in all; give a category or the words of a phrase)")));
        }
        Ok(lines.join("\n"))
    }

    pub(super) fn trace(&mut self, name: &str) -> Reply {
        let sources = self.grammar.sources();
        let rules = (0..).zip(&self.grammar.document().rules).filter(|(_, rule)| {
            let place = sources.locate(rule.span).to_string();
            rule.name.as_deref() == Some(name)
                || sources.text(rule.span).split_whitespace().eq(name.split_whitespace())
                || place.strip_suffix(name).is_some_and(|folder| folder.is_empty() || folder.ends_with(['/', '\\']))
        });
        let numbers: Vec<u32> = rules.map(|(number, _)| number).collect();
        if numbers.is_empty() {
            return Err(format!("there is no rule `{name}`; give its name, its production, or FILE:LINE"));
        }
        Ok(self.draw(&explain::trace_rule(&self.grammar, &numbers, &self.last_sentence()?, &self.options)))
    }

    pub(super) fn unify(&mut self, equation: &str) -> Reply {
        let equation = normalize(equation);
        let constraints = notation::read_constraints(&equation).unwrap_or_default();
        let [Constraint::Equal(values)] = &constraints[..] else {
            return Err("expected two structures with = between them, as in [a: 1] = [b: 2]".to_owned());
        };
        let mut result: Option<Structure> = None;
        for value in values {
            let text = equation.get(value.span.start as usize..value.span.end as usize).unwrap_or_default();
            let next: Structure = text.parse().map_err(|fault| format!("{fault}"))?;
            let so_far = result.unwrap_or_else(|| next.clone());
            result = so_far.unify(&next);
            if result.is_none() {
                self.all_went_well = false;
                return Ok(self.style.wrap(&clash(so_far, next), 2));
            }
        }
        Ok(result.map(|result| render::matrix(&result, self.style)).unwrap_or_default())
    }
}

/// Follows two structures that do not unify down to the smallest parts that do not.
fn clash(mut one: Structure, mut other: Structure) -> String {
    let mut path = Vec::new();
    while let Shape::Record { features, .. } = one.view().shape() {
        let mut pairs = features.iter().filter_map(|&(name, _)| Some((name, one.at(&[name])?, other.at(&[name])?)));
        let Some((name, mine, theirs)) = pairs.find(|(_, mine, theirs)| mine.unify(theirs).is_none()) else { break };
        path.push(name);
        (one, other) = (mine, theirs);
    }
    let place = if path.is_empty() { String::new() } else { format!(" at <{}>", path.join(" ")) };
    format!("They do not unify: {one} clashes with {other}{place}.")
}
