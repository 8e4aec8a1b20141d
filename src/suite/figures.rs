//! The figures of a run, overall and for each phenomenon.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;

use super::{Case, Judgement, Outcome, Run, Verdict};

/// The figures of the items under one phenomenon.
#[derive(Serialize)]
pub struct Row<T> {
    /// Empty for the whole run. Where there are several suites, the first step is a suite's title.
    pub path: Vec<String>,
    #[serde(flatten)]
    pub figures: T,
}

#[derive(Default, Serialize)]
pub struct Coverage {
    pub items: usize,
    pub good: usize,
    /// Good items that parse.
    pub covered: usize,
    pub bad: usize,
    /// Bad items that parse.
    pub overgenerated: usize,
    /// The mean number of readings of the covered items.
    pub ambiguity: Option<f64>,
    /// Items with a word that the grammar lacks.
    pub unknown: usize,
    pub round_trips: usize,
    pub regenerated: usize,
    pub limits: usize,
    pub failed: usize,
    pub gaps: usize,
    pub seconds: f64,
}

#[derive(Serialize)]
pub struct Scores {
    pub items: usize,
    /// In the order of `Run::systems`.
    pub systems: Vec<Score>,
}

#[derive(Serialize)]
pub struct Score {
    pub right: usize,
    pub wrong: usize,
    pub undecided: usize,
    pub missing: usize,
    /// The share of right answers among all but the undecided.
    pub accuracy: Option<Estimate>,
}

/// A share with its 95% confidence interval.
#[derive(Clone, Copy, Serialize)]
pub struct Estimate {
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

#[derive(Serialize)]
pub struct Figures {
    /// The whole run first, then each phenomenon before those inside it.
    pub coverage: Vec<Row<Coverage>>,
    pub scores: Vec<Row<Scores>>,
    /// For each system, the mean accuracy of the top-level phenomena.
    pub mean_over_categories: Vec<Option<Estimate>>,
    /// With the number of items that each is in, the commonest first.
    pub unknown_words: Vec<(String, usize)>,
}

impl Figures {
    pub fn of(run: &Run) -> Figures {
        let coverage = rows(&run.items, |item| &item.case, coverage);
        let scores = rows(
            &run.translations,
            |item| &item.case,
            |items| {
                let verdicts = |system| {
                    items.iter().filter_map(move |item| item.answers.get(system).map(|a: &super::Answer| a.verdict))
                };
                let systems = (0..run.systems.len()).map(|system| score(&verdicts(system).collect::<Vec<_>>()));
                Scores { items: items.len(), systems: systems.collect() }
            },
        );
        let depth = 1 + usize::from(has_several_suites(run.translations.iter().map(|item| &item.case)));
        let categories = || scores.iter().filter(|row| row.path.len() == depth);
        let accuracies = |system: usize| categories().filter_map(move |row| row.figures.systems[system].accuracy);
        let mean_over_categories = (0..run.systems.len()).map(|system| mean(accuracies(system).collect())).collect();
        Figures { coverage, scores, mean_over_categories, unknown_words: unknown_words(&run.items) }
    }
}

pub fn has_several_suites<'a>(mut cases: impl Iterator<Item = &'a Case>) -> bool {
    cases.next().is_some_and(|first| cases.any(|case| case.suite != first.suite))
}

/// The paths of the rows that count an item, less those above them.
pub fn paths(case: &Case, by_suite: bool) -> Vec<Vec<String>> {
    let top = if by_suite { std::slice::from_ref(&case.suite) } else { &[] };
    let paths = case.phenomena.iter().map(|path| [top, path].concat());
    if case.phenomena.is_empty() { vec![top.to_vec()] } else { paths.collect() }
}

/// Groups items by phenomenon, siblings in the order in which they first appear.
fn rows<I, T>(items: &[I], case: impl Fn(&I) -> &Case, count: impl Fn(&[&I]) -> T) -> Vec<Row<T>> {
    let by_suite = has_several_suites(items.iter().map(&case));
    let mut ranks: HashMap<Vec<String>, usize> = HashMap::new();
    let mut groups: BTreeMap<Vec<usize>, (Vec<String>, Vec<&I>)> = BTreeMap::new();
    for item in items {
        for path in paths(case(item), by_suite) {
            let mut order = Vec::new();
            for above in (0..=path.len()).map(|length| &path[..length]) {
                let next = ranks.len();
                order.push(*ranks.entry(above.to_vec()).or_insert(next));
                let (_, members) = groups.entry(order.clone()).or_insert_with(|| (above.to_vec(), Vec::new()));
                if !members.last().is_some_and(|&last| std::ptr::eq(last, item)) {
                    members.push(item);
                }
            }
        }
    }
    groups.into_values().map(|(path, members)| Row { path, figures: count(&members) }).collect()
}

fn coverage(items: &[&Outcome]) -> Coverage {
    let count = |holds: fn(&Outcome) -> bool| items.iter().filter(|item| holds(item)).count();
    let is_covered = |item: &Outcome| item.judgement == Judgement::Good && item.parsed();
    let readings = items.iter().filter(|item| is_covered(item)).map(|item| item.readings.as_f64().unwrap_or(f64::MAX));
    let covered = count(is_covered);
    Coverage {
        items: items.len(),
        good: count(|item| item.judgement == Judgement::Good),
        covered,
        bad: count(|item| item.judgement == Judgement::Bad),
        overgenerated: count(|item| item.judgement == Judgement::Bad && item.parsed()),
        ambiguity: (covered > 0).then(|| readings.sum::<f64>() / covered as f64),
        unknown: count(|item| !item.unknown.is_empty()),
        round_trips: count(|item| item.round_trip.is_some()),
        regenerated: count(|item| item.round_trip == Some(true)),
        limits: count(|item| item.limit),
        failed: count(Outcome::fails),
        gaps: count(|item| item.result() == "gap"),
        seconds: items.iter().map(|item| item.seconds).sum(),
    }
}

fn unknown_words(items: &[Outcome]) -> Vec<(String, usize)> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    items.iter().flat_map(|item| &item.unknown).for_each(|word| *counts.entry(word).or_default() += 1);
    let mut words: Vec<_> = counts.into_iter().map(|(word, count)| (word.to_owned(), count)).collect();
    words.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    words
}

fn score(verdicts: &[Verdict]) -> Score {
    let count = |wanted| verdicts.iter().filter(|&&verdict| verdict == wanted).count();
    let [right, wrong, undecided, missing] =
        [Verdict::Right, Verdict::Wrong, Verdict::Undecided, Verdict::Missing].map(count);
    Score { right, wrong, undecided, missing, accuracy: wilson(right, right + wrong + missing) }
}

/// Wilson's score interval, which stays sound for small categories and for shares near 0 and 1.
fn wilson(successes: usize, trials: usize) -> Option<Estimate> {
    const Z: f64 = 1.959964;
    let (k, n) = (successes as f64, trials as f64);
    let centre = (k + Z * Z / 2.0) / (n + Z * Z);
    let reach = Z * (k * (n - k) / n + Z * Z / 4.0).sqrt() / (n + Z * Z);
    (trials > 0).then(|| Estimate { value: k / n, low: (centre - reach).max(0.0), high: (centre + reach).min(1.0) })
}

/// The mean of independent shares. On each side, the distances to their bounds add as standard errors do.
fn mean(shares: Vec<Estimate>) -> Option<Estimate> {
    let count = shares.len() as f64;
    let value = shares.iter().map(|share| share.value).sum::<f64>() / count;
    let reach = |bound: fn(&Estimate) -> f64| {
        shares.iter().map(|share| (share.value - bound(share)).powi(2)).sum::<f64>().sqrt() / count
    };
    (!shares.is_empty()).then(|| Estimate { value, low: value - reach(|s| s.low), high: value + reach(|s| s.high) })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rounded(estimate: Option<Estimate>) -> String {
        estimate.map_or("none".into(), |e| format!("{:.4} {:.4} {:.4}", e.value, e.low, e.high))
    }

    #[test]
    fn intervals_are_wilsons() {
        assert_eq!(rounded(wilson(81, 263)), "0.3080 0.2553 0.3662");
        assert_eq!(rounded(wilson(0, 20)), "0.0000 0.0000 0.1611");
        assert_eq!(rounded(wilson(0, 0)), "none");
    }

    #[test]
    fn a_mean_weighs_categories_equally_and_is_surer_than_they_are() {
        let share = |value| Estimate { value, low: value - 0.2, high: value + 0.1 };
        assert_eq!(rounded(mean(vec![share(0.3), share(0.3), share(0.7), share(0.7)])), "0.5000 0.4000 0.5500");
    }
}
