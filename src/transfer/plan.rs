//! Lays out the ways to transfer one meaning, as tasks that each have some ways and share their subtasks.
//!
//! A task is what is left of one value. A way applies one rule or passes parts through, and leaves smaller tasks.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::matching::{Match, matches};
use super::meaning::{Meaning, Part, PartKind, Parts, spine};
use super::rules::{Rule, Rules};
use crate::search::{Budget, MAX_DEPTH, Stop};
use crate::structure::{Node, Ref, Step};
use crate::symbol::Sym;

pub(super) struct Plan {
    pub meaning: Meaning,
    /// The ways of each task, cheapest first. A task with no way has no number.
    pub tasks: Vec<Vec<Way>>,
    pub root: Entry,
}

/// A task that begins on a value. All entries to one node have one output, which keeps shared structure shared.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub value: Ref,
    pub task: u32,
}

pub(super) struct Way {
    /// With the cheapest way of every subtask.
    pub cost: u32,
    pub action: Action,
}

pub(super) enum Action {
    /// Each link says what fills a node of the rule's output side.
    Apply {
        rule: u32,
        links: Vec<(Ref, Link)>,
    },
    /// Parts of a feature structure go to the same places, and another task does the rest.
    Pass {
        parts: Vec<(Part, Option<Entry>)>,
        rest: Option<u32>,
    },
    /// The name, unless it is a list, and the arguments.
    Term {
        name: Option<Entry>,
        arguments: Vec<Entry>,
    },
    Copy(Ref),
}

pub(super) enum Link {
    Enter(Entry),
    /// Some of what is left of a node that was entered already.
    Continue(u32),
    List(Vec<Entry>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Task {
    value: Ref,
    left: Parts,
    /// It is an atom that only a rule can transfer.
    is_word: bool,
}

struct Fit {
    rule: u32,
    way: Match,
    used: Parts,
    /// It has no cost, so it overrides more general rules.
    is_binding: bool,
    /// It puts a new head above the node.
    switches: bool,
}

struct Planner<'a> {
    rules: &'a Rules,
    meaning: &'a Meaning,
    budget: &'a mut Budget,
    fits: FxHashMap<Ref, Rc<[Fit]>>,
    numbers: FxHashMap<Task, Option<u32>>,
    tasks: Vec<Vec<Way>>,
    depth: u32,
    missing: Vec<(Sym, Sym)>,
}

/// Fails with each word that no rule transfers, after its attribute.
pub(super) fn plan(rules: &Rules, meaning: Meaning, budget: &mut Budget) -> Result<Plan, Vec<(Sym, Sym)>> {
    let (fits, numbers, tasks, missing) = Default::default();
    let mut planner = Planner { rules, meaning: &meaning, budget, fits, numbers, tasks, depth: 0, missing };
    let root = planner.enter(meaning.graph.root(), 0, false);
    let Planner { tasks, missing, .. } = planner;
    root.map(|root| Plan { meaning, tasks, root }).ok_or(missing)
}

impl Planner<'_> {
    fn enter(&mut self, value: Ref, used: Parts, is_word: bool) -> Option<Entry> {
        let left = if self.meaning.is_record(value) { self.meaning.whole(value) & !used } else { 1 };
        let is_word = is_word && value.is_atom() && value != Ref::NIL;
        Some(Entry { value, task: self.solve(Task { value, left, is_word })? })
    }

    /// Goes on after a failure, so that one run names every missing word.
    fn enter_all(&mut self, values: &[Ref]) -> Option<Vec<Entry>> {
        values.iter().map(|&value| self.enter(value, 0, false)).collect::<Vec<_>>().into_iter().collect()
    }

    fn solve(&mut self, task: Task) -> Option<u32> {
        if let Some(&number) = self.numbers.get(&task) {
            return number;
        }
        if self.depth > 4 * MAX_DEPTH {
            self.budget.reach(Stop::Depth);
        }
        self.budget.allows(self.tasks.len()).then_some(())?;
        // A task that needs itself has no way.
        self.numbers.insert(task, None);
        self.depth += 1;
        let mut ways = self.ways(task);
        self.depth -= 1;
        ways.sort_by_key(|way| way.cost);
        let number = (!ways.is_empty()).then_some(self.tasks.len() as u32)?;
        self.tasks.push(ways);
        self.numbers.insert(task, Some(number));
        Some(number)
    }

    /// The rules that fit a value, the most specific first.
    fn fits(&mut self, value: Ref) -> Rc<[Fit]> {
        let (rules, meaning) = (self.rules, self.meaning);
        let find = || {
            let mut fits = Vec::new();
            for number in rules.candidates(&meaning.graph, value) {
                let rule @ Rule { input, output, .. } = &rules.all[number as usize];
                let switches = partners(rule, input.root()).any(|partner| partner != output.root());
                for way in matches(input, meaning, value).into_iter().filter(|way| self.leaves_nothing(rule, way)) {
                    fits.push(Fit { rule: number, used: way.used(value), way, is_binding: output.cost == 0, switches });
                }
            }
            let text = |fit: &Fit| &*rules.all[fit.rule as usize].text;
            fits.sort_by_key(|fit| (!fit.switches, std::cmp::Reverse(fit.way.size()), text(fit)));
            Rc::<[Fit]>::from(fits)
        };
        let fits = self.fits.get(&value).cloned().unwrap_or_else(find);
        Rc::clone(self.fits.entry(value).or_insert(fits))
    }

    /// Whether the rule uses up every node that it describes and that is no variable.
    fn leaves_nothing(&self, rule: &Rule, way: &Match) -> bool {
        let inner = rule.input.graph.nodes().map(|(node, _)| node).filter(|&node| {
            matches!(rule.input.graph.node(node), Node::Record(_))
                && node != rule.input.root()
                && !rule.input.variables().contains(&node)
        });
        inner.filter_map(|node| way.value(node)).all(|value| {
            let used = way.used(value);
            let is_spare = |part: Part| part.kind == PartKind::Bag || self.rules.exempt.contains(&part.attribute);
            used == 0
                || Some(value) == way.value(rule.input.root())
                || self.meaning.parts(value).all(|(bit, part)| bit & used != 0 || is_spare(part))
        })
    }

    fn ways(&mut self, task: Task) -> Vec<Way> {
        let fits = self.fits(task.value);
        let possible = || fits.iter().filter(|fit| fit.used & !task.left == 0);
        let is_direct = |fit: &Fit| self.rules.all[fit.rule as usize].is_direct;
        let overrides = |ours: &Fit, theirs: &Fit| {
            let replaces = is_direct(ours) && !is_direct(theirs) && ours.way.covers(&theirs.way);
            ours.is_binding
                && theirs.used & !ours.used == 0
                && (replaces || ours.way.is_more_specific_than(&theirs.way))
        };
        let open: Vec<&Fit> = possible().filter(|fit| !possible().any(|other| overrides(other, fit))).collect();
        // Rules on different parts apply one after another, so each step decides on some parts only.
        let binding = open.iter().find(|fit| fit.is_binding).map(|fit| fit.used);
        let decided = binding.or(open.first().map(|fit| 1 << fit.used.trailing_zeros())).unwrap_or(task.left);
        let rivals = open.iter().filter(|fit| fit.switches || fit.used & decided != 0);
        let mut ways: Vec<Way> = rivals.filter_map(|fit| self.apply(task, fit)).collect();
        if binding.is_none() {
            let is_last_resort = !open.iter().any(|fit| fit.used & decided != 0);
            ways.extend(self.pass(task, decided, is_last_resort));
        }
        ways
    }

    fn cost(&self, tasks: impl IntoIterator<Item = u32>) -> u32 {
        tasks.into_iter().fold(0, |sum, task| sum.saturating_add(self.tasks[task as usize][0].cost))
    }

    fn apply(&mut self, task: Task, fit: &Fit) -> Option<Way> {
        let rule = &self.rules.all[fit.rule as usize];
        let mut links = Vec::new();
        for (&ours, &theirs) in rule.input.variables().iter().zip(rule.output.variables()) {
            let link = match (fit.way.rest(ours), fit.way.value(ours)) {
                (Some(elements), _) => self.enter_all(elements).map(Link::List),
                (_, Some(value)) if ours.is_pointer() && ours != rule.input.root() => {
                    self.enter(value, fit.way.used(value), self.is_word(rule, ours)).map(Link::Enter)
                }
                _ => continue,
            };
            links.push(link.map(|link| (theirs, link)));
        }
        if self.meaning.is_record(task.value) {
            for (head, left) in self.share_out(rule, task.value, task.left & !fit.used) {
                links.push(self.solve(Task { left, ..task }).map(|task| (head, Link::Continue(task))));
            }
        }
        let links: Vec<(Ref, Link)> = links.into_iter().collect::<Option<_>>()?;
        let below = links.iter().flat_map(|(_, link)| match link {
            Link::Enter(Entry { task, .. }) | Link::Continue(task) => vec![*task],
            Link::List(entries) => entries.iter().map(|entry| entry.task).collect(),
        });
        let cost = self.cost(below).saturating_add(rule.output.cost);
        Some(Way { cost, action: Action::Apply { rule: fit.rule, links } })
    }

    /// Whether a variable stands under one of the `Words` attributes.
    fn is_word(&self, rule: &Rule, variable: Ref) -> bool {
        let graph = &rule.input.graph;
        graph.nodes().any(|(node, _)| self.rules.words.iter().any(|&name| graph.at(node, &[name]) == Some(variable)))
    }

    /// Where the parts go that a rule leaves. When heads switch, each goes to the head that the rule leaves room in.
    fn share_out(&self, rule: &Rule, node: Ref, left: Parts) -> Vec<(Ref, Parts)> {
        let graph = &rule.output.graph;
        let heads = partners(rule, rule.input.root()).chain([rule.output.root()]);
        let mut shares: Vec<(Ref, Parts)> = heads.map(|head| (head, 0)).collect();
        for (bit, part) in self.meaning.parts(node).filter(|(bit, _)| bit & left != 0) {
            let has_room = |head: Ref| match graph.node(head).child(Step::Attribute(part.attribute)) {
                Some(bag) if part.kind != PartKind::Value => spine(graph, bag).1 != Ref::NIL,
                stated => stated.is_none(),
            };
            let place = shares.iter().position(|share| has_room(share.0)).unwrap_or(0);
            shares[place].1 |= bit;
        }
        shares.retain(|share| share.1 != 0);
        shares
    }

    fn pass(&mut self, task: Task, parts: Parts, is_last_resort: bool) -> Option<Way> {
        let graph = &self.meaning.graph;
        let (action, below): (Action, Vec<u32>) = match graph.node(task.value) {
            Node::Record(_) => return self.pass_parts(task, parts, is_last_resort),
            Node::Term(name, arguments) => {
                let is_list = name == Ref::CONS || name == Ref::SORTED;
                let name = if is_list { None } else { Some(self.enter(Ref::atom(name.sym()), 0, false)?) };
                let arguments = self.enter_all(arguments)?;
                let below = name.iter().chain(&arguments).map(|entry| entry.task).collect();
                (Action::Term { name, arguments }, below)
            }
            _ if task.is_word => return None,
            _ => (Action::Copy(task.value), Vec::new()),
        };
        Some(Way { cost: self.cost(below), action })
    }

    fn pass_parts(&mut self, task: Task, chosen: Parts, is_last_resort: bool) -> Option<Way> {
        let (meaning, rules, mut parts) = (self.meaning, self.rules, Vec::new());
        for (_, part) in meaning.parts(task.value).filter(|(bit, _)| bit & chosen != 0) {
            if rules.exempt.contains(&part.attribute) {
                continue;
            } else if part.kind == PartKind::Bag {
                parts.push(Some((part, None)));
                continue;
            }
            let entry = self.enter(part.value, 0, rules.words.contains(&part.attribute) && !part.is_final);
            if entry.is_none() && part.value.is_atom() && is_last_resort {
                self.missing.push((part.attribute, part.value.sym()));
            }
            parts.push(entry.map(|entry| (part, Some(entry))));
        }
        let left = task.left & !chosen;
        let rest = if left == 0 { None } else { Some(self.solve(Task { left, ..task })?) };
        let parts: Vec<(Part, Option<Entry>)> = parts.into_iter().collect::<Option<_>>()?;
        let cost = self.cost(parts.iter().filter_map(|(_, entry)| entry.map(|entry| entry.task)).chain(rest));
        Some(Way { cost, action: Action::Pass { parts, rest } })
    }
}

/// The nodes of the output side that a node of the input side shares a variable with.
fn partners(rule: &Rule, node: Ref) -> impl Iterator<Item = Ref> + '_ {
    let pairs = rule.input.variables().iter().zip(rule.output.variables());
    pairs.filter(move |pair| *pair.0 == node).map(|pair| *pair.1)
}
