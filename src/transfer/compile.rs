//! Compiles the rules of one direction. Each side becomes a graph of its own, so abstractions cost nothing later.

use rustc_hash::FxHashMap;

use super::rules::{Rule, Rules, Side};
use crate::notation::ast::{self, Kind, Name, TransferRule, TransferSection};
use crate::relation::{Builder, Flow, Op, Program};
use crate::source::{Diagnostic, Sources};
use crate::structure::{Heap, Node, Ref};
use crate::symbol::Sym;

/// How many solutions one side of a rule may have.
const MAX_SOLUTIONS: usize = 200;

/// One step, or two if the pair is composed through a third language. The direct rules are then part of the first.
pub(super) fn steps(
    sources: &Sources,
    languages: [&str; 2],
    unordered: [Vec<Sym>; 2],
) -> Result<Vec<Rules>, Vec<Diagnostic>> {
    let (document, mut said) = crate::notation::read(sources);
    let program = Program::compile(&document.clauses, FxHashMap::default(), &mut said);
    document.clauses.iter().for_each(|clause| program.validate(&clause.constraints, &mut said));
    let mut compiler = Compiler { said, ..Compiler::new(sources, &document.transfer, &program) };
    let [from, to] = languages.map(Sym::new);
    let mut steps = match compiler.via([from, to]) {
        None => vec![compiler.step([from, to], unordered)],
        Some(via) => {
            let [source, target] = unordered;
            let mut first = compiler.step([from, via], [source, target.clone()]);
            let composed = first.all.len();
            compiler.add([from, to], &mut first);
            first.all[composed..].iter_mut().for_each(|rule| rule.is_direct = true);
            vec![first, compiler.step([via, to], [target.clone(), target])]
        }
    };
    let mut said = compiler.said;
    said.sort_by_key(|diagnostic| diagnostic.span);
    said.dedup();
    if said.iter().any(Diagnostic::is_error) {
        return Err(said);
    }
    steps.iter_mut().for_each(Rules::index);
    Ok(steps)
}

pub(super) struct Compiler<'a> {
    sources: &'a Sources,
    sections: &'a [TransferSection],
    program: &'a Program,
    heap: Heap,
    parent: Sym,
    pub said: Vec<Diagnostic>,
}

impl<'a> Compiler<'a> {
    pub fn new(sources: &'a Sources, sections: &'a [TransferSection], program: &'a Program) -> Compiler<'a> {
        Compiler { sources, sections, program, heap: Heap::default(), parent: Sym::new("parent"), said: Vec::new() }
    }

    /// The sections that lead from one language to the other, each with the side that is its input.
    fn leading(&self, [from, to]: [Sym; 2]) -> Vec<(&'a TransferSection, usize)> {
        let leads = |&(section, input): &(&TransferSection, usize)| {
            let has = |side: usize, language: Sym| section.languages[side].iter().any(|name| name.sym == language);
            has(input, from) && has(1 - input, to)
        };
        self.sections.iter().flat_map(|section| [(section, 0), (section, 1)]).filter(leads).collect()
    }

    pub fn via(&mut self, languages: [Sym; 2]) -> Option<Sym> {
        let named: Vec<&Name> = self.leading(languages).into_iter().flat_map(|(section, _)| &section.via).collect();
        let first = named.first()?.sym;
        for name in named.iter().filter(|name| name.sym != first || languages.contains(&name.sym)) {
            let [from, to] = languages;
            let message = format!("`Via` must name one third language for all that leads from {from} to {to}");
            self.said.push(Diagnostic::error(name.span, message));
        }
        Some(first)
    }

    pub fn step(&mut self, languages: [Sym; 2], unordered: [Vec<Sym>; 2]) -> Rules {
        let setting = |pick: fn(&TransferSection) -> &Vec<Sym>| -> Vec<Sym> {
            self.sections.iter().flat_map(pick).copied().collect()
        };
        let mut rules = Rules::default();
        (rules.words, rules.exempt) = (setting(|section| &section.words), setting(|section| &section.exempt));
        (rules.languages, rules.unordered) = (languages.map(|name| name.as_str().to_owned()), unordered);
        if rules.words.is_empty() {
            rules.words.push(Sym::PRED);
        }
        if self.leading(languages).is_empty() && self.said.is_empty() {
            let [from, to] = languages;
            let error = Diagnostic::error(None, format!("no transfer rules lead from `{from}` to `{to}`"));
            self.said.push(error.with_help(format!("they would stand under `# Transfer {from} {to}`")));
        }
        self.add(languages, &mut rules);
        rules
    }

    fn add(&mut self, languages: [Sym; 2], rules: &mut Rules) {
        for (section, input) in self.leading(languages) {
            self.program.validate(&section.template.constraints, &mut self.said);
            for rule in section.rules.iter().filter(|rule| rule.reads[input]) {
                self.rule(section, rule, input, rules);
            }
        }
    }

    fn rule(&mut self, section: &TransferSection, rule: &TransferRule, input: usize, rules: &mut Rules) {
        let before = self.said.len();
        rule.sides.iter().for_each(|side| self.program.validate(&side.constraints, &mut self.said));
        if self.said.len() > before {
            return;
        }
        let (mut shared, theirs) = (variables(&rule.sides[0]), variables(&rule.sides[1]));
        shared.retain(|name| theirs.contains(name));
        let mut solve = |side: usize| self.solutions(&section.template, &rule.sides[side], &shared);
        let (inputs, outputs) = match (solve(input), solve(1 - input)) {
            (Ok(inputs), Ok(outputs)) => (inputs, outputs),
            (Err(fault), _) | (_, Err(fault)) => return self.said.push(Diagnostic::error(rule.span, fault)),
        };
        if !inputs.iter().all(|side| consumes(side, &rules.unordered[0])) {
            let message = format!("from {} this rule could recurse without consuming any input", rules.languages[0]);
            let help = "name an attribute that it uses up, or make it one-way with `->` or `<-`";
            return self.said.push(Diagnostic::error(rule.span, message).with_help(help.to_owned()));
        }
        for (input, output) in inputs.iter().flat_map(|input| outputs.iter().map(move |output| (input, output))) {
            let (span, text) = (rule.span, self.sources.text(rule.span).into());
            rules.all.push(Rule { input: input.clone(), output: output.clone(), span, text, is_direct: false });
        }
    }

    fn solutions(&mut self, template: &ast::Side, side: &ast::Side, shared: &[Sym]) -> Result<Vec<Side>, &'static str> {
        self.heap.clear();
        self.heap.budget = Default::default();
        let mut builder = Builder::new(self.program, &mut self.heap);
        let mut roots = vec![builder.star];
        let mut build = || {
            roots.push(builder.heap.feature(builder.slots, self.parent)?);
            if let Some(word) = side.word {
                let is_plain = template.value.is_none() && template.constraints.is_empty();
                let place = if is_plain { builder.star } else { builder.heap.feature(builder.slots, Sym::LEMMA)? };
                builder.equate(place, Ref::atom(word.sym))?;
                describe(&mut builder, template)?;
                builder.forget_variables();
            }
            roots.extend(shared.iter().map(|&name| builder.variable(name)));
            describe(&mut builder, side)
        };
        let mut found: Vec<Side> = Vec::new();
        if build().is_some() {
            let cost = builder.cost;
            let _ = self.program.settle(builder.heap, builder.goals, &mut |heap, solution| {
                let graph = heap.freeze(&roots, solution.waiting).cloned();
                found.extend(graph.map(|graph| Side { graph, cost: cost.saturating_add(solution.cost) }));
                if found.len() > MAX_SOLUTIONS { Flow::Break(()) } else { Flow::Continue(()) }
            });
        }
        let waits = |side: &Side| {
            let is_check = |&goal: &Ref| matches!(side.graph.node(goal), Node::Term(op, _) if Op::of(op).is_check());
            !side.graph.goals().iter().all(is_check)
        };
        match found.len() {
            _ if self.heap.budget.stop.is_some() => Err("an abstraction of this rule keeps calling itself"),
            0 => Err("a side of this rule contradicts itself"),
            count if count > MAX_SOLUTIONS => Err("a side of this rule has over 200 solutions"),
            _ if found.iter().any(waits) => Err("a constraint of this rule waits for values that only the input has"),
            _ => Ok(found),
        }
    }
}

fn describe(builder: &mut Builder<'_>, side: &ast::Side) -> Option<()> {
    if let Some(value) = &side.value {
        let value = builder.value(value)?;
        builder.equate(builder.star, value)?;
    }
    builder.constraints(&side.constraints)
}

fn variables(side: &ast::Side) -> Vec<Sym> {
    let mut names = Vec::new();
    for value in side.values() {
        value.walk(&mut |value| match value.kind {
            Kind::Variable(name) | Kind::Tag(name, _) if !names.contains(&name) => names.push(name),
            _ => {}
        });
    }
    names
}

/// Whether matching this side leaves less of the node than there was.
fn consumes(side: &Side, unordered: &[Sym]) -> bool {
    match side.graph.node(side.root()) {
        Node::Record(pairs) => pairs.iter().any(|&[name, value]| {
            let is_open = matches!(side.graph.node(value), Node::Unknown) && !side.variables().contains(&value);
            !(is_open && unordered.contains(&name.sym()))
        }),
        Node::Unknown => false,
        _ => !side.root().is_pointer() || !side.variables().contains(&side.root()),
    }
}
