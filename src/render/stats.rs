//! The report of `--stats`: where a search's work went.

use std::cmp::Reverse;

use crate::{Grammar, Stats};

const RULES_SHOWN: usize = 10;

pub(crate) fn stats(grammar: &Grammar, stats: &Stats) -> String {
    let Stats { edges, tried, filtered, failed, cached, .. } = stats;
    let mut lines = vec![
        format!("edges: {edges}"),
        format!("unifications: {tried} tried, {filtered} filtered, {failed} failed, {cached} answered from the cache"),
    ];
    let mut rules: Vec<_> = stats.rules.iter().filter(|rule| rule.tried > 0 || rule.built > 0).collect();
    rules.sort_by_key(|rule| (Reverse((rule.tried, rule.built)), grammar.origin_span(rule.origin)));
    if !rules.is_empty() {
        lines.push(format!("{:>10} {:>10}  rule", "tried", "built"));
    }
    for rule in rules.into_iter().take(RULES_SHOWN) {
        let place = grammar.sources().locate(grammar.origin_span(rule.origin));
        lines.push(format!("{:>10} {:>10}  {} ({place})", rule.tried, rule.built, grammar.origin_name(rule.origin)));
    }
    if !stats.goals.is_empty() {
        lines.push(format!("{:>10}  goal", "answers"));
    }
    lines.extend(stats.goals.iter().map(|goal| format!("{:>10}  {}", goal.answers, goal.goal)));
    lines.join("\n")
}
