//! Expands the items of a grammar, and applies a rule to phrases.

use std::ops::ControlFlow;

use rustc_hash::FxHashSet;

use super::build::{Builder, Scope};
use super::solve::{Found, Task};
use super::{Frozen, Goal, Id, Item, Owner, Tracer};
use crate::lexicon::{Lexicon, SlotId};
use crate::notation::ast::{self, Condition, Daughter, EntryKind};
use crate::source::Span;
use crate::symbol::Sym;

/// Something that has constraints of its own.
#[derive(Clone, Copy)]
pub(crate) enum Source {
    /// Its nodes are the mother and the daughters that are phrases.
    Rule(u32),
    Entry {
        entry: u32,
        slot: Option<SlotId>,
        lemma: Sym,
        looked_up: bool,
    },
    /// A start condition or category.
    Start(Sym),
    /// An abstraction, by its name and number of arguments. Its nodes are the arguments and then `*`.
    Abstraction(Sym, usize),
    /// One clause, or one slot of a paradigm, by itself. Its node is `*`.
    Clause(u32),
    Slot(SlotId),
}

impl Source {
    /// One word form of an entry, as the parser finds it.
    pub(crate) fn word(lexicon: &Lexicon, entry: u32, slot: Option<SlotId>, word: Sym) -> Source {
        let written = &lexicon.entries()[entry as usize];
        let lemma = if matches!(written.kind, EntryKind::Shape { .. }) { word } else { written.headword.sym };
        Source::Entry { entry, slot, lemma, looked_up: true }
    }

    pub(crate) fn owner(self) -> Owner {
        match self {
            Source::Rule(rule) => Owner::Rule(rule),
            Source::Entry { entry, lemma, .. } => Owner::Entry { entry, lemma },
            Source::Start(name) => Owner::Start(name),
            Source::Abstraction(..) | Source::Clause(_) | Source::Slot(_) => Owner::Query,
        }
    }
}

/// Is told of each solution, with its nodes and the goals that still wait.
pub(crate) type Visit<'v, 'g> = &'v mut dyn FnMut(&mut Tracer<'g>, &[Id], &[Goal<'g>]) -> ControlFlow<()>;

impl<'g> Tracer<'g> {
    /// The distinct solutions that have no fault.
    pub(crate) fn expansions(&mut self, source: Source) -> Vec<Frozen<'g>> {
        let (mut seen, mut expansions) = (FxHashSet::default(), Vec::new());
        self.expand(source, 0, &mut |tracer, nodes, goals| {
            if seen.insert(tracer.fingerprint(nodes, goals, None)) {
                expansions.push(tracer.freeze(nodes, goals));
            }
            ControlFlow::Continue(())
        });
        expansions
    }

    /// Visits each solution that has no more faults than the allowance.
    pub(crate) fn expand(&mut self, source: Source, allowance: usize, visit: Visit<'_, 'g>) {
        self.heap.allowance = allowance;
        let document = self.program.document;
        let conditions: Vec<&'g Condition> = match source {
            Source::Start(name) => document.starts.iter().filter(|start| start.name.sym == name).collect(),
            Source::Entry { entry, looked_up: true, .. } => {
                let lexicon = self.program.lexicon.entries()[entry as usize].lexicon;
                document.lookups.iter().filter(|lookup| Some(lookup.name.sym) == lexicon).collect()
            }
            _ => Vec::new(),
        };
        let _ = (0..conditions.len().max(1)).try_for_each(|place| {
            self.attempt(|tracer| {
                let (variables, star) = (tracer.heap.unknown(), tracer.heap.unknown());
                let scope = Scope { variables, star, cause: tracer.causes.root(source.owner()), depth: 0 };
                let mut goals = Vec::new();
                let built = Builder { tracer, scope, goals: &mut goals }.source(source, conditions.get(place).copied());
                let Some(nodes) = built else { return ControlFlow::Continue(()) };
                tracer.solve(goals, false, &mut |tracer, goals| {
                    tracer.attempt(|tracer| {
                        if tracer.is_acyclic(&nodes) { visit(tracer, &nodes, goals) } else { ControlFlow::Continue(()) }
                    })
                })
            })
        });
    }

    /// Unifies phrases with the last nodes of a rule, wakes the goals of them all, and visits each solution.
    /// `at_root` settles all that still waits. Goals may add faults only if they cannot be solved without.
    pub(crate) fn apply(&mut self, rule: &Item<'g>, phrases: &[&Item<'g>], at_root: bool, found: Found<'_, 'g>) {
        self.attempt(|tracer| {
            let places = &rule.nodes[rule.nodes.len() - phrases.len()..];
            if !places.iter().zip(phrases).all(|(&place, phrase)| tracer.heap.unify(place, phrase.nodes[0])) {
                return;
            }
            let items = || phrases.iter().copied().chain([rule]);
            tracer.heap.cost = items().fold(0, |sum, item| sum.saturating_add(item.cost));
            let goals: Vec<Goal<'g>> = items().flat_map(|item| item.goals.iter().cloned()).collect();
            let (allowance, mut solved) = (tracer.heap.allowance, false);
            for limit in tracer.heap.faults.len()..=allowance {
                tracer.heap.allowance = limit;
                let mut check = |tracer: &mut Self, goals: &[Goal<'g>]| {
                    if !tracer.is_acyclic(&rule.nodes) || (at_root && !tracer.is_governed(rule.nodes[0])) {
                        return ControlFlow::Continue(());
                    }
                    solved = true;
                    found(tracer, goals)
                };
                let _ = tracer.attempt(|tracer| {
                    tracer.solve(goals.clone(), at_root, &mut |tracer, goals| tracer.attempt(|t| check(t, goals)))
                });
                if solved {
                    break;
                }
            }
            tracer.heap.allowance = allowance;
        });
    }
}

impl<'g> Builder<'_, 'g> {
    fn source(&mut self, source: Source, condition: Option<&'g Condition>) -> Option<Vec<Id>> {
        let (star, document, lexicon) = (self.scope.star, self.tracer.program.document, self.tracer.program.lexicon);
        match source {
            Source::Rule(rule) => return self.rule(&document.rules[rule as usize]),
            Source::Entry { entry, slot, .. } => {
                let entry = &lexicon.entries()[entry as usize];
                let category = self.category(star, entry.category.span)?;
                self.equate(category, &entry.category)?;
                self.constraints(&entry.constraints)?;
                if let Some(slot) = slot {
                    if let Some(category) = lexicon.slot_category(slot) {
                        self.set_category(star, category, entry.category.span)?;
                    }
                    self.scope.variables = self.tracer.heap.unknown();
                    let outer = self.scope.cause;
                    self.scope.cause = self.tracer.causes.inflection(outer, entry.headword.span);
                    self.constraints(lexicon.slot_constraints(slot))?;
                    self.scope.cause = outer;
                }
            }
            Source::Start(name) if condition.is_none() => {
                let is_start = |setting: &&(ast::Setting, Span)| matches!(setting.0, ast::Setting::Start(_));
                let declared = document.settings.iter().find(is_start).map(|setting| setting.1);
                self.set_category(star, name, declared.unwrap_or_default())?;
            }
            Source::Start(_) => {}
            Source::Clause(clause) => {
                let clause = &document.clauses[clause as usize];
                clause.parameters.iter().try_for_each(|parameter| self.value(parameter).map(drop))?;
                self.constraints(&clause.constraints)?;
            }
            Source::Slot(slot) => self.constraints(lexicon.slot_constraints(slot))?,
            Source::Abstraction(name, count) => {
                let task = Task::Call(*self.tracer.program.numbers.get(&(name, count))?);
                let nodes: Vec<Id> = (0..count).map(|_| self.tracer.heap.unknown()).chain([star]).collect();
                self.goals.push(Goal { task, arguments: nodes[..].into(), cause: self.scope.cause, depth: 0 });
                return Some(nodes);
            }
        }
        if let Some(condition) = condition {
            self.scope.variables = self.tracer.heap.unknown();
            self.constraints(&condition.constraints)?;
        }
        Some(vec![star])
    }

    fn rule(&mut self, rule: &'g ast::Rule) -> Option<Vec<Id>> {
        let mut nodes = vec![self.node(&rule.mother)?];
        self.unify(self.scope.star, nodes[0])?;
        for daughter in &rule.daughters {
            if let Daughter::Phrase(node) = daughter {
                nodes.push(self.node(node)?);
            }
        }
        self.constraints(&rule.constraints).map(|()| nodes)
    }

    fn node(&mut self, node: &'g ast::Node) -> Option<Id> {
        let id = match node.name {
            Some(name) => self.variable(name)?,
            None => self.tracer.heap.unknown(),
        };
        if let Some(category) = node.category {
            self.set_category(id, category, node.span)?;
        }
        if let Some(value) = &node.value {
            self.equate(id, value)?;
        }
        Some(id)
    }
}
