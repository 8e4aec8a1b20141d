//! What changed between two runs.

use std::collections::{HashMap, HashSet, VecDeque};

use serde::Serialize;

use super::{Answer, Case, Outcome, Run, Scored, difference};
use crate::Structure;

#[derive(Debug, Default, Serialize)]
pub struct Comparison {
    /// In the order of their kinds.
    pub changes: Vec<Change>,
}

#[derive(Debug, Serialize)]
pub struct Change {
    pub kind: ChangeKind,
    pub sentence: String,
    pub place: String,
    pub details: Vec<String>,
    /// Whether the item fails now and did not before.
    pub regression: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ChangeKind {
    Lost,
    Gained,
    MoreReadings,
    FewerReadings,
    Meaning,
    Translation,
    Problem,
    Added,
    Removed,
}

impl ChangeKind {
    pub fn title(self) -> &'static str {
        match self {
            ChangeKind::Lost => "Lost",
            ChangeKind::Gained => "Gained",
            ChangeKind::MoreReadings => "More readings",
            ChangeKind::FewerReadings => "Fewer readings",
            ChangeKind::Meaning => "Changed meanings",
            ChangeKind::Translation => "Changed translations",
            ChangeKind::Problem => "Failing in another way",
            ChangeKind::Added => "New items",
            ChangeKind::Removed => "Removed items",
        }
    }
}

impl Comparison {
    pub fn regressions(&self) -> usize {
        self.changes.iter().filter(|change| change.regression).count()
    }

    pub fn by_kind(&self) -> impl Iterator<Item = (ChangeKind, &[Change])> {
        self.changes.chunk_by(|a, b| a.kind == b.kind).map(|changes| (changes[0].kind, changes))
    }

    fn add(&mut self, kind: ChangeKind, case: &Case, details: Vec<String>, is_worse: bool) {
        let (sentence, place) = (case.sentence.clone(), case.place());
        self.changes.push(Change { kind, sentence, place, details, regression: is_worse && case.gap.is_none() });
    }

    fn parsed(&mut self, old: &Outcome, new: &Outcome) {
        // A count has no leading zeros, so the longer is the larger.
        let [was, is] = [old, new].map(|item| item.readings.to_string()).map(|count| (count.len(), count));
        let before = || old.problems.iter().map(|problem| format!("before: {problem}"));
        match (old.problems.is_empty(), new.problems.is_empty()) {
            (true, false) => self.add(ChangeKind::Lost, &new.case, new.problems.clone(), true),
            (false, true) => self.add(ChangeKind::Gained, &new.case, before().collect(), false),
            (false, false) if old.problems != new.problems && (was == is || old.parsed() != new.parsed()) => {
                let details = before().chain(new.problems.iter().map(|problem| format!("now: {problem}")));
                self.add(ChangeKind::Problem, &new.case, details.collect(), false);
            }
            _ => {}
        }
        let both_parse = old.parsed() && new.parsed();
        if was != is && (both_parse || old.problems.is_empty() && new.problems.is_empty()) {
            let kind = if is > was { ChangeKind::MoreReadings } else { ChangeKind::FewerReadings };
            self.add(kind, &new.case, vec![format!("{} → {}", was.1, is.1)], false);
        }
        if both_parse && old.meanings != new.meanings {
            self.add(ChangeKind::Meaning, &new.case, meaning_changes(&old.meanings, &new.meanings), false);
        }
    }

    fn translated(&mut self, system: &str, old: (&Scored, &Answer), new: (&Scored, &Answer)) {
        let kind = match (old.0.accepts(old.1), new.0.accepts(new.1)) {
            (true, false) => ChangeKind::Lost,
            (false, true) => ChangeKind::Gained,
            _ if (&old.1.text, old.1.verdict) != (&new.1.text, new.1.verdict) => ChangeKind::Translation,
            _ => return,
        };
        let line = |when, answer: &Answer| format!("{system} {when}, {}: {}", answer.verdict.name(), answer.text);
        self.add(kind, &new.0.case, vec![line("before", old.1), line("now", new.1)], kind == ChangeKind::Lost);
    }
}

pub fn compare(old: &Run, new: &Run) -> Comparison {
    let mut comparison = Comparison::default();
    let (pairs, removed) = pair(&old.items, &new.items, |item| &item.case);
    for (was, is) in pairs {
        match was {
            Some(was) => comparison.parsed(was, is),
            None => comparison.add(ChangeKind::Added, &is.case, is.problems.clone(), is.fails()),
        }
    }
    let (pairs, untranslated) = pair(&old.translations, &new.translations, |item| &item.case);
    for (was, is) in pairs {
        for (system, answer) in new.systems.iter().zip(&is.answers) {
            // Where each run has one system, they are compared whatever their names.
            let lone = (old.systems.len() == 1 && new.systems.len() == 1).then_some(0);
            let column = old.systems.iter().position(|name| name == system).or(lone);
            match was.and_then(|was| Some((was, was.answers.get(column?)?))) {
                Some(was) => comparison.translated(system, was, (is, answer)),
                None => {
                    let details = vec![format!("{system}, {}: {}", answer.verdict.name(), answer.text)];
                    comparison.add(ChangeKind::Added, &is.case, details, !is.accepts(answer));
                }
            }
        }
    }
    for case in removed.into_iter().chain(untranslated) {
        comparison.add(ChangeKind::Removed, case, Vec::new(), false);
    }
    comparison.changes.sort_by_key(|change| change.kind);
    comparison
}

type Pairs<'a, T> = Vec<(Option<&'a T>, &'a T)>;

/// Gives each new item its old self, and the old items that are left. An item is known by its id, or else by its
/// sentence and start. It is looked for in the suite of the same title first, then in any.
fn pair<'a, T>(old: &'a [T], new: &'a [T], case: fn(&T) -> &Case) -> (Pairs<'a, T>, Vec<&'a Case>) {
    let mut pairs: Pairs<'a, T> = new.iter().map(|item| (None, item)).collect();
    let mut taken = HashSet::new();
    for by_suite in [true, false] {
        let key = |item: &'a T| {
            let Case { suite, id, sentence, start, .. } = case(item);
            (by_suite.then_some(suite), id.as_ref().ok_or((sentence, start)))
        };
        let mut waiting: HashMap<_, VecDeque<usize>> = HashMap::new();
        for index in (0..old.len()).filter(|index| !taken.contains(index)) {
            waiting.entry(key(&old[index])).or_default().push_back(index);
        }
        for (was, is) in pairs.iter_mut().filter(|(was, _)| was.is_none()) {
            let index = waiting.get_mut(&key(is)).and_then(VecDeque::pop_front);
            taken.extend(index);
            *was = index.map(|index| &old[index]);
        }
    }
    (pairs, (0..old.len()).filter(|index| !taken.contains(index)).map(|index| case(&old[index])).collect())
}

/// Holds each meaning that only one run has against the nearest of the other run.
fn meaning_changes(old: &[String], new: &[String]) -> Vec<String> {
    let read = |texts: &[String], others: &[String]| -> Vec<Structure> {
        texts.iter().filter(|text| !others.contains(text)).filter_map(|text| text.parse().ok()).collect()
    };
    let (mut gone, came, all_old, all_new) = (read(old, new), read(new, old), read(old, &[]), read(new, &[]));
    let nearest = |differences: Vec<Vec<String>>| differences.into_iter().enumerate().min_by_key(|(_, d)| d.len());
    let mut lines = Vec::new();
    for meaning in &came {
        let against = |others: &[Structure]| nearest(others.iter().map(|o| difference::paths(o, meaning)).collect());
        if let Some((index, paths)) = against(&gone) {
            gone.remove(index);
            lines.extend(paths);
        } else if let Some((_, paths)) = against(&all_old) {
            lines.push(format!("one more meaning, with {}", paths.join("; ")));
        }
    }
    for meaning in &gone {
        let paths = nearest(all_new.iter().map(|other| difference::paths(meaning, other)).collect());
        lines.extend(paths.map(|(_, paths)| format!("one meaning fewer; the nearest has {}", paths.join("; "))));
    }
    let mut seen = HashSet::new();
    lines.retain(|line| seen.insert(line.clone()));
    lines
}
