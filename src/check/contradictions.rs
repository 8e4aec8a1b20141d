//! Items that have no solution. The engine finds them, and the tracer then says which values clash.

use rustc_hash::FxHashSet;

use super::Scope;
use crate::explain::contradiction;
use crate::explain::trace::{Source, Tracer};
use crate::notation::ast::{Condition, Constraint, Daughter, Name, Rule, Value};
use crate::relation::{Builder, Flow, Solution};
use crate::search::{MAX_DEPTH, Stop};
use crate::structure::Heap;
use crate::symbol::Sym;
use crate::{Diagnostic, Grammar, Span};

/// One slip in an abstraction can break a whole dictionary, and tracing is slow, so only this many get their clash.
const MOST_TRACED: usize = 200;

struct Checker<'g, 's> {
    grammar: &'g Grammar,
    scope: Scope<'s>,
    heap: Heap,
    tracer: Option<Tracer<'g>>,
    traced: usize,
    /// The abstractions that never hold. They are reported, and their callers are not.
    failing: FxHashSet<(Sym, usize)>,
    /// Where loading found errors, sorted.
    errors: Vec<Span>,
    said: &'s mut Vec<Diagnostic>,
}

pub(super) fn check(grammar: &Grammar, scope: Scope<'_>, said: &mut Vec<Diagnostic>) {
    let errors = said.iter().filter(|one| one.is_error()).filter_map(|error| error.span).collect();
    let (heap, failing) = Default::default();
    let mut checker = Checker { grammar, scope, heap, tracer: None, traced: 0, failing, errors, said };
    checker.clauses();
    checker.conditions();
    checker.rules();
    let entries = (0..).zip(grammar.lexicon().entries());
    entries.filter(|(_, entry)| scope.covers(entry.span.file)).for_each(|(number, _)| checker.entry(number));
}

/// The error for an entry whose expansion reached a limit.
pub(super) fn unfinished(headword: Name, stop: Stop) -> Diagnostic {
    let reason = match stop {
        Stop::Time(time) => format!("its choices take over {} s to try", time.as_secs()),
        Stop::Depth => format!("it is nested over {MAX_DEPTH} deep, or has a list as long"),
        Stop::Recursion => "it calls an abstraction that keeps calling itself".to_owned(),
        Stop::Solutions(most) => format!("it has over {most} solutions"),
        _ => stop.to_string(),
    };
    Diagnostic::error(headword.span, format!("the entry `{}` cannot be expanded: {reason}", headword.sym))
}

impl Checker<'_, '_> {
    /// Whether these have a solution, or may have one past a limit.
    fn can_hold(&mut self, head: &[Value], constraints: &[Constraint]) -> bool {
        let (program, heap) = (&self.grammar.compiled().program, &mut self.heap);
        heap.clear();
        heap.budget = self.scope.budget();
        let mut builder = Builder::new(program, heap);
        let (built, goals) = (builder.values(head).and_then(|_| builder.constraints(constraints)), builder.goals);
        let mut stop_at_first =
            |heap: &mut Heap, _: Solution<'_>| if heap.is_acyclic() { Flow::Break(()) } else { Flow::Continue(()) };
        built.is_some() && program.settle(heap, goals, &mut stop_at_first).is_break() || heap.budget.stop.is_some()
    }

    fn report(&mut self, source: Source, said: Diagnostic) {
        self.traced += 1;
        if self.traced > MOST_TRACED {
            return self.said.push(said);
        }
        let grammar = self.grammar;
        let tracer = self.tracer.get_or_insert_with(|| Tracer::new(grammar.document(), grammar.lexicon()));
        self.said.push(contradiction(tracer, grammar.sources(), source, said));
    }

    /// Whether the fault of these constraints, if they have one, is reported elsewhere.
    fn is_excused(&self, constraints: &[Constraint]) -> bool {
        constraints.iter().any(|constraint| match constraint {
            Constraint::Call { name, arguments, .. } => {
                self.failing.contains(&(name.sym, arguments.len()))
                    || self.grammar.compiled().program.find(name.sym, arguments.len()).is_none()
            }
            _ => false,
        })
    }

    fn has_error(&self, item: Span) -> bool {
        let next = self.errors.partition_point(|error| (error.file, error.start) < (item.file, item.start));
        self.errors.get(next).is_some_and(|&error| item.contains(error))
    }

    fn clauses(&mut self) {
        let clauses = &self.grammar.document().clauses;
        let (sound, unsound): (Vec<_>, Vec<_>) =
            (0..).zip(clauses).partition(|(_, clause)| self.can_hold(&clause.parameters, &clause.constraints));
        self.failing.extend(unsound.iter().map(|(_, clause)| (clause.name.sym, clause.parameters.len())));
        for (_, clause) in sound {
            self.failing.remove(&(clause.name.sym, clause.parameters.len()));
        }
        for (number, clause) in unsound {
            // Its own abstraction is no excuse, or a recursive one would never be reported.
            let signature = (clause.name.sym, clause.parameters.len());
            let is_failing = self.failing.remove(&signature);
            if !self.is_excused(&clause.constraints) {
                let message = format!("this clause of `{}` contradicts itself", clause.name.sym);
                self.report(Source::Clause(number), Diagnostic::error(clause.name.span, message));
            }
            self.failing.extend(is_failing.then_some(signature));
        }
    }

    /// Those of start conditions and of the slots of paradigms.
    fn conditions(&mut self) {
        let (grammar, lexicon) = (self.grammar.compiled(), self.grammar.lexicon());
        let starts = grammar.document.starts.iter().map(|Condition { name, constraints }| {
            (Source::Start(name.sym), name.span, format!("start condition `{}`", name.sym), &constraints[..])
        });
        let slots = lexicon.all_slots().filter_map(|slot| {
            let what = format!("slot `{}`", lexicon.slot_name(slot));
            Some((Source::Slot(slot), lexicon.slot_span(slot)?, what, lexicon.slot_constraints(slot)))
        });
        for (source, span, what, constraints) in starts.chain(slots) {
            if !self.is_excused(constraints) && !self.can_hold(&[], constraints) {
                self.report(source, Diagnostic::error(span, format!("the {what} contradicts itself")));
            }
        }
    }

    /// A rule has no variant if it has no solution, or if other rules have all its solutions.
    fn rules(&mut self) {
        let (grammar, rules) = (self.grammar.compiled(), &self.grammar.document().rules);
        let compiled: FxHashSet<u32> = grammar.rules.variants.iter().map(|variant| variant.rule).collect();
        for (number, rule) in (0..).zip(rules).filter(|(number, _)| !compiled.contains(number)) {
            if self.has_error(rule.span) || self.is_excused(&rule.constraints) {
                continue;
            }
            self.heap.budget = self.scope.budget();
            let Some(first) = grammar.expand_rule(&mut self.heap, number).into_iter().next() else {
                if self.heap.budget.stop.is_none() {
                    self.report(Source::Rule(number), Diagnostic::error(rule.span, "this rule contradicts itself"));
                }
                continue;
            };
            let twin = grammar.rules.variants.iter().find(|variant| {
                words(&rules[variant.rule as usize]).eq(words(rule))
                    && *grammar.rules.graph(variant, &grammar.keys) == first.graph
            });
            let warning = Diagnostic::warning(rule.span, "this rule is a duplicate");
            let twin = twin.map(|twin| rules[twin.rule as usize].span);
            self.said.extend(twin.map(|twin| warning.with_label(twin, "this says the same")));
        }
    }

    fn entry(&mut self, number: u32) {
        let (grammar, lexicon) = (self.grammar.compiled(), self.grammar.lexicon());
        let (entry, lemma) = (&lexicon.entries()[number as usize], grammar.lemma_of(number));
        if self.has_error(entry.span) || self.is_excused(&entry.constraints) {
            return;
        }
        if let Some(fault) = lexicon.inflection_fault(number) {
            return self.said.push(fault);
        }
        let (slots, headword) = (lexicon.slots(number), entry.headword);
        self.heap.budget = self.scope.budget();
        let is_sound = slots.iter().any(|&slot| !grammar.expand_entry(&mut self.heap, number, slot, lemma).is_empty());
        if let Some(stop) = self.heap.budget.stop {
            // A quick look that runs out of time proves nothing.
            let is_proved = matches!(self.scope, Scope::Everything) || !matches!(stop, Stop::Time(_));
            return self.said.extend(is_proved.then(|| unfinished(headword, stop)));
        }
        if is_sound {
            return;
        }
        let mut holds = |slot| {
            let mut found = Vec::new();
            grammar.expand_under(&mut self.heap, (number, slot, lemma), &[], &mut found);
            !found.is_empty()
        };
        let (span, word) = (headword.span, headword.sym);
        let (slot, looked_up, said) = if !holds(None) {
            (None, false, Diagnostic::error(span, format!("the entry `{word}` contradicts itself")))
        } else if let Some(&slot) = slots.iter().find(|&&slot| holds(slot)) {
            (slot, true, Diagnostic::warning(span, format!("the entry `{word}` never meets its `# Lookup` section")))
        } else if let Some(&slot) = slots.first() {
            (slot, false, Diagnostic::error(span, format!("the entry `{word}` contradicts every one of its forms")))
        } else {
            return self.said.push(Diagnostic::warning(span, format!("the paradigm of `{word}` gives it no form")));
        };
        self.report(Source::Entry { entry: number, slot, lemma: word, looked_up }, said);
    }
}

fn words(rule: &Rule) -> impl Iterator<Item = Option<Sym>> {
    rule.daughters.iter().map(|daughter| match daughter {
        Daughter::Word(word) => Some(word.sym),
        Daughter::Phrase(_) => None,
    })
}
