//! Compiles the rules of one direction. Each side becomes a graph of its own, so abstractions cost nothing later.

use rustc_hash::FxHashMap;

use crate::grammar::LoadError;
use crate::notation::ast::{self, Kind, TransferRule, TransferSection};
use crate::relation::{Builder, Flow, Op, Program};
use crate::source::{Diagnostic, Sources, Span};
use crate::structure::{Graph, Heap, Node, Ref};
use crate::symbol::Sym;

/// How many solutions one side of a rule may have.
const MAX_SOLUTIONS: usize = 200;

pub(super) struct Rules {
    pub sources: Sources,
    pub languages: [String; 2],
    pub all: Vec<Rule>,
    /// The attributes whose values belong to one language, and so never pass through.
    pub words: Vec<Sym>,
    /// The attributes that are dropped if no rule takes them.
    pub exempt: Vec<Sym>,
    /// The attributes whose lists are bags, in the source language and in the target language.
    pub unordered: [Vec<Sym>; 2],
    /// Rules by the word, atom or term name that their input must have.
    keyed: FxHashMap<Sym, Vec<u32>>,
    general: Vec<u32>,
}

pub(super) struct Rule {
    pub input: Side,
    pub output: Side,
    pub span: Span,
}

/// One solution of a side. The roots of its graph are `*`, `$parent`, and then the variables that both sides have.
#[derive(Clone)]
pub(super) struct Side {
    pub graph: Graph,
    pub cost: u32,
}

impl Side {
    pub fn root(&self) -> Ref {
        self.graph.root()
    }

    pub fn parent(&self) -> Ref {
        self.graph.roots()[1]
    }

    pub fn variables(&self) -> &[Ref] {
        &self.graph.roots()[2..]
    }
}

impl Rules {
    pub fn compile(sources: Sources, languages: [&str; 2], unordered: [Vec<Sym>; 2]) -> Result<Rules, LoadError> {
        let (document, mut said) = crate::notation::read(&sources);
        let program = Program::compile(&document.clauses, FxHashMap::default(), &mut said);
        document.clauses.iter().for_each(|clause| program.validate(&clause.constraints, &mut said));
        let setting = |pick: fn(&TransferSection) -> &Vec<Sym>| -> Vec<Sym> {
            document.transfer.iter().flat_map(pick).copied().collect()
        };
        let words = Some(setting(|section| &section.words)).filter(|words| !words.is_empty());
        let mut rules = Rules {
            sources,
            languages: languages.map(str::to_owned),
            all: Vec::new(),
            words: words.unwrap_or_else(|| vec![Sym::PRED]),
            exempt: setting(|section| &section.exempt),
            unordered,
            keyed: FxHashMap::default(),
            general: Vec::new(),
        };
        let mut compiler = Compiler { program, heap: Heap::default(), parent: Sym::new("parent"), said };
        let [from, to] = languages.map(Sym::new);
        let mut serves = false;
        for (section, input) in document.transfer.iter().flat_map(|section| [(section, 0), (section, 1)]) {
            let has = |side: usize, language: Sym| section.languages[side].iter().any(|name| name.sym == language);
            if has(input, from) && has(1 - input, to) {
                serves = true;
                compiler.program.validate(&section.template.constraints, &mut compiler.said);
                for rule in section.rules.iter().filter(|rule| rule.reads[input]) {
                    compiler.rule(section, rule, input, &mut rules);
                }
            }
        }
        let mut said = compiler.said;
        if !serves && said.is_empty() {
            let error = Diagnostic::error(None, format!("no transfer rules lead from `{from}` to `{to}`"));
            said.push(error.with_help(format!("they would stand under `# Transfer {from} {to}`")));
        }
        said.sort_by_key(|diagnostic| diagnostic.span);
        said.dedup();
        if said.iter().any(Diagnostic::is_error) {
            return Err(LoadError { sources: rules.sources, diagnostics: said });
        }
        rules.index();
        Ok(rules)
    }

    fn index(&mut self) {
        for (number, rule) in (0..).zip(&self.all) {
            match self.key(&rule.input.graph, rule.input.root()) {
                Some(key) => self.keyed.entry(key).or_default().push(number),
                None => self.general.push(number),
            }
        }
    }

    /// The word, atom or term name that a value has at its top.
    pub fn keys<'a>(&'a self, graph: &'a Graph, value: Ref) -> impl Iterator<Item = Sym> + 'a {
        let own = match graph.node(value) {
            Node::Atom(atom) => Some(atom),
            Node::Term(name, _) if name != Ref::CONS && name != Ref::SORTED => Some(name.sym()),
            _ => None,
        };
        let words = self.words.iter().filter_map(move |&name| graph.at(value, &[name]).filter(|word| word.is_atom()));
        own.into_iter().chain(words.map(Ref::sym))
    }

    fn key(&self, graph: &Graph, value: Ref) -> Option<Sym> {
        self.keys(graph, value).next()
    }

    /// The rules that may fit a value.
    pub fn candidates<'a>(&'a self, graph: &'a Graph, value: Ref) -> impl Iterator<Item = u32> + 'a {
        self.keys(graph, value).filter_map(|key| self.keyed.get(&key)).flatten().chain(&self.general).copied()
    }
}

struct Compiler {
    program: Program,
    heap: Heap,
    parent: Sym,
    said: Vec<Diagnostic>,
}

impl Compiler {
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
            let [from, to] = &rules.languages;
            let message = format!("from {from} to {to} this rule could recurse without consuming any input");
            let help = "name an attribute that it uses up, or make it one-way with `->` or `<-`";
            return self.said.push(Diagnostic::error(rule.span, message).with_help(help.to_owned()));
        }
        for (input, output) in inputs.iter().flat_map(|input| outputs.iter().map(move |output| (input, output))) {
            rules.all.push(Rule { input: input.clone(), output: output.clone(), span: rule.span });
        }
    }

    fn solutions(&mut self, template: &ast::Side, side: &ast::Side, shared: &[Sym]) -> Result<Vec<Side>, &'static str> {
        self.heap.clear();
        self.heap.budget = Default::default();
        let mut builder = Builder::new(&self.program, &mut self.heap);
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
