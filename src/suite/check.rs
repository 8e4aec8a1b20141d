//! Holds one item against a grammar: does it parse, mean and regenerate as the suite says?

use std::collections::BTreeSet;
use std::time::Instant;

use num_bigint::BigUint;

use super::usage::Usage;
use super::{Expected, Item, Judgement, Outcome, difference};
use crate::{Generation, Generator, Grammar, Options, Parser, Status, Structure};

/// How many paraphrases are searched for a sentence, and how many readings for a meaning.
const SEARCHED: usize = 1000;

/// The state of one thread.
pub struct Checker<'a> {
    grammar: &'a Grammar,
    parser: Parser,
    generator: Option<Generator>,
    options: &'a Options,
    /// Whether to try every round trip, or to generate nothing, whatever the items say.
    round_trip: Option<bool>,
}

struct Parsed {
    status: Status,
    count: BigUint,
    exact: bool,
    meanings: Vec<Structure>,
    usage: Usage,
}

impl<'a> Checker<'a> {
    pub fn new(grammar: &'a Grammar, options: &'a Options, round_trip: Option<bool>) -> Checker<'a> {
        Checker { grammar, parser: Parser::new(grammar), generator: None, options, round_trip }
    }

    pub fn check(&mut self, item: &Item) -> (Outcome, Usage) {
        let began = Instant::now();
        let mut options = self.options.clone();
        options.start = item.case.start.clone().or(options.start);
        let mut parsed = self.parse(item, &options);
        if let (Status::None, None, Some(phrase)) = (&parsed.status, &options.start, &item.phrase)
            && self.grammar.check_start(phrase).is_ok()
        {
            options.start = Some(phrase.clone());
            parsed = self.parse(item, &options);
        }
        let meanings: BTreeSet<String> = parsed.meanings.iter().map(Structure::to_string).collect();
        let mut outcome = Outcome {
            case: item.case.clone(),
            judgement: item.judgement,
            status: parsed.status.name().to_owned(),
            readings: parsed.count.to_string().parse().unwrap_or(0.into()),
            unknown: if let Status::UnknownWords(words) = &parsed.status { words.clone() } else { Vec::new() },
            limit: matches!(parsed.status, Status::Limit(_)),
            round_trip: None,
            meanings: meanings.into_iter().collect(),
            problems: parsing_problems(item, &parsed),
            seconds: 0.0,
        };
        if item.judgement == Judgement::Good && matches!(parsed.status, Status::Ok) {
            self.regenerate(item, options, &mut outcome);
        }
        outcome.seconds = began.elapsed().as_micros() as f64 / 1e6;
        // A rule that only ever builds bad sentences is not tested by them.
        (outcome, if item.judgement == Judgement::Bad { Usage::default() } else { parsed.usage })
    }

    fn parse(&mut self, item: &Item, options: &Options) -> Parsed {
        let mut parse = self.parser.parse(&item.case.sentence, options);
        let (mut meanings, mut usage) = (Vec::new(), Usage::default());
        let mut sought = item.meaning.as_ref();
        for (index, reading) in
            parse.readings().enumerate().take(options.max.max(if sought.is_some() { SEARCHED } else { 0 }))
        {
            let found = sought.take_if(|meaning| **meaning == reading.semantics).is_some();
            if index < options.max.max(1) || found {
                usage.add_tree(&reading.tree);
                meanings.push(reading.semantics);
            }
            if index + 1 >= options.max && sought.is_none() {
                break;
            }
        }
        Parsed { status: parse.status.clone(), count: parse.count.clone(), exact: parse.exact, meanings, usage }
    }

    fn regenerate(&mut self, item: &Item, options: Options, outcome: &mut Outcome) {
        let round_trip = self.round_trip.unwrap_or(item.round_trip);
        let has_lists = !(item.generates.is_empty() && item.never_generates.is_empty());
        if !round_trip && (!has_lists || self.round_trip.is_some()) {
            return;
        }
        let generator = self.generator.get_or_insert_with(|| Generator::new(self.grammar));
        let generation = generator.paraphrase(&item.case.sentence, &Options { max: SEARCHED, ..options });
        outcome.limit |= matches!(generation.status, Status::Limit(_));
        let find = |expected: &Expected| generation.sentences.iter().find(|sentence| matches(expected, sentence));
        let cut = cut_short(&generation);
        let because = cut.as_ref().map(|reason| format!(" ({reason})")).unwrap_or_default();
        if round_trip {
            let returned = find(&Expected::Text(item.case.sentence.clone())).is_some();
            outcome.round_trip = Some(returned);
            let instead = generation.sentences.first().map(|first| format!("; the first paraphrase is: {first}"));
            let instead = instead.unwrap_or_default();
            outcome.problems.extend((!returned).then(|| format!("is not regenerated{because}{instead}")));
        }
        let missing = item.generates.iter().filter(|expected| find(expected).is_none());
        outcome.problems.extend(missing.map(|expected| format!("does not generate{because}: {expected}")));
        let forbidden = item.never_generates.iter().filter_map(find);
        outcome.problems.extend(forbidden.map(|sentence| format!("generates what it must not: {sentence}")));
        if cut.is_some() && !item.never_generates.is_empty() {
            outcome.problems.push(format!("`never-generates` cannot be confirmed{because}"));
        }
    }
}

/// Why the paraphrases may not be all that there are.
fn cut_short(generation: &Generation) -> Option<String> {
    match &generation.status {
        Status::Limit(message) | Status::Error(message) => Some(message.clone()),
        _ => generation.more.then(|| format!("it has more than {SEARCHED} paraphrases")),
    }
}

fn parsing_problems(item: &Item, parsed: &Parsed) -> Vec<String> {
    let readings = format!(
        "{}{} reading{}",
        if parsed.exact { "" } else { "at least " },
        parsed.count,
        if parsed.count == 1u8.into() { "" } else { "s" }
    );
    match (item.judgement, &parsed.status) {
        (Judgement::Unjudged, _) | (Judgement::Bad, Status::None | Status::UnknownWords(_)) => Vec::new(),
        (_, Status::Limit(message) | Status::Error(message)) => vec![message.clone()],
        (Judgement::Bad, Status::Ok) => vec![format!("is bad, but has {readings}")],
        (Judgement::Good, Status::None) => vec!["does not parse".to_owned()],
        (Judgement::Good, Status::UnknownWords(words)) => vec![format!("has unknown words: {}", words.join(", "))],
        (Judgement::Good, Status::Ok) => {
            let count = item.readings.as_ref().filter(|&count| *count != parsed.count || !parsed.exact);
            let meaning = item.meaning.as_ref().filter(|meaning| !parsed.meanings.contains(meaning));
            let meaning = meaning.map(|meaning| {
                let differences = parsed.meanings.iter().map(|found| difference::paths(meaning, found));
                let nearest = differences.min_by_key(Vec::len).unwrap_or_default();
                format!("has another meaning: {}", nearest.join("; "))
            });
            count.map(|count| format!("has {readings}, not {count}")).into_iter().chain(meaning).collect()
        }
    }
}

fn matches(expected: &Expected, sentence: &str) -> bool {
    match expected {
        Expected::Text(text) => essentials(text).eq(essentials(sentence)),
        Expected::Pattern(pattern) => pattern.is_match(sentence),
    }
}

/// A sentence less its spacing, the case of its first letter, the shape of its apostrophes and its final full stop.
fn essentials(sentence: &str) -> impl Iterator<Item = char> {
    let sentence = sentence.trim_end();
    let (opening, rest) = sentence.split_at(sentence.find(char::is_alphabetic).unwrap_or(0));
    let mut rest = rest.strip_suffix('.').unwrap_or(rest).chars();
    let first = rest.next().into_iter().flat_map(char::to_lowercase);
    opening.chars().chain(first).chain(rest).filter(|c| !c.is_whitespace()).map(|c| if c == '’' { '\'' } else { c })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn paraphrases_match_whatever_their_spacing_first_letter_and_full_stop() {
        let same = |a: &str, b| matches(&Expected::Text(a.into()), b);
        assert!(same("L' élève vient .", "l’élève vient"));
        assert!(same("« Élise »", "«élise»"));
        assert!(!same("He comes?", "He comes."));
        assert!(!same("Kommen Sie?", "Kommen sie?"));
    }
}
