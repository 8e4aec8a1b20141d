//! `# Morphology` with its names resolved and its patterns compiled.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::pattern::{Classes, Compiler, Pattern, Side, Template};
use crate::notation::ast::{self, Constraint, GuardTest, Joint, Name};
use crate::source::{Diagnostic, Span, did_you_mean};
use crate::symbol::Sym;

const MAX_ANCESTORS: usize = 100;

/// The number of the slot `lemma`.
pub(super) const LEMMA: usize = 0;

pub(super) enum Expression {
    Text(String),
    Slot(usize),
    Changed(usize, Box<Expression>),
    Variants(Vec<Expression>),
    Chain(Box<Expression>, Vec<(Joint, Expression)>),
}

/// The conditions of a line or rule, each with the answer that it wants.
#[derive(Default)]
pub(super) struct Guards {
    /// Those that the flags decide: a switch, or with `None` a slot or paradigm.
    pub flags: Vec<(Sym, Option<bool>, bool)>,
    /// Those that look at a slot's letters.
    pub letters: Vec<(usize, Pattern, bool)>,
}

impl Guards {
    pub fn len(&self) -> usize {
        self.flags.len() + self.letters.len()
    }
}

pub(super) struct Line {
    pub slot: usize,
    pub guards: Guards,
    pub expression: Option<Expression>,
    pub constraints: Option<Vec<Constraint>>,
    pub span: Span,
}

pub(super) struct Paradigm {
    pub name: Name,
    parents: Vec<usize>,
    pub categories: Vec<Sym>,
    ending: Option<Pattern>,
    pub lines: std::ops::Range<usize>,
}

pub(super) struct Spelling {
    pub guards: Guards,
    pub left: Pattern,
    pub right: Pattern,
    pub result: Template,
}

#[derive(Default)]
pub(super) struct Morphology {
    pub paradigms: Vec<Paradigm>,
    pub lines: Vec<Line>,
    pub spellings: Vec<Spelling>,
    pub changes: Vec<Vec<(Pattern, Template)>>,
    /// Every name that is used as a slot, where it is first used.
    pub slots: Vec<Name>,
    pub slot_numbers: FxHashMap<Sym, usize>,
    paradigm_numbers: FxHashMap<Sym, usize>,
    change_numbers: FxHashMap<Sym, usize>,
    defaults: FxHashMap<Sym, Vec<usize>>,
}

fn numbered(names: &[Name], what: &str, said: &mut Vec<Diagnostic>) -> FxHashMap<Sym, usize> {
    let mut numbers = FxHashMap::default();
    for (number, name) in names.iter().enumerate() {
        if let Some(other) = numbers.insert(name.sym, number) {
            let error = Diagnostic::error(name.span, format!("the {what} `{}` is defined twice", name.sym));
            said.push(error.with_label(names[other].span, "also here"));
        }
    }
    numbers
}

fn number_of(name: Name, numbers: &FxHashMap<Sym, usize>, what: &str) -> Result<usize, Diagnostic> {
    numbers.get(&name.sym).copied().ok_or_else(|| {
        Diagnostic::error(name.span, format!("there is no {what} `{}`", name.sym))
            .with_help(did_you_mean(name.sym.as_str(), numbers.keys().map(|other| other.as_str())))
    })
}

/// The value, or else nothing and one more thing said.
pub(super) fn noting<T>(result: Result<T, Diagnostic>, said: &mut Vec<Diagnostic>) -> Option<T> {
    result.map_err(|error| said.push(error)).ok()
}

impl Morphology {
    pub fn new(written: ast::Morphology, classes: &Classes, said: &mut Vec<Diagnostic>) -> Morphology {
        let paradigms: Vec<Name> = written.paradigms.iter().map(|paradigm| paradigm.name).collect();
        let changes: Vec<Name> = written.changes.iter().map(|change| change.name).collect();
        let mut this = Morphology {
            paradigm_numbers: numbered(&paradigms, "paradigm", said),
            change_numbers: numbered(&changes, "change", said),
            ..Morphology::default()
        };
        this.slot(Name { sym: Sym::LEMMA, span: Span::default() });
        for change in &written.changes {
            let rewrite = |(pattern, result): &(ast::Pattern, ast::Pattern)| {
                let mut compiler = Compiler::new(classes);
                Ok((compiler.pattern(pattern, Side::End)?, compiler.template(result)?))
            };
            this.changes.push(change.rewrites.iter().filter_map(|pair| noting(rewrite(pair), said)).collect());
        }
        for rule in &written.spellings {
            let spelling = noting(this.spelling(rule, classes), said);
            this.spellings.extend(spelling);
        }
        for paradigm in written.paradigms {
            this.add_paradigm(paradigm, classes, said);
        }
        for number in 0..this.paradigms.len() {
            noting(this.check_ancestry(number), said);
        }
        this
    }

    fn slot(&mut self, name: Name) -> usize {
        *self.slot_numbers.entry(name.sym).or_insert_with(|| {
            self.slots.push(name);
            self.slots.len() - 1
        })
    }

    fn add_paradigm(&mut self, written: ast::Paradigm, classes: &Classes, said: &mut Vec<Diagnostic>) {
        let first = self.lines.len();
        for line in written.lines {
            let line = noting(self.line(line, classes), said);
            self.lines.extend(line);
        }
        let ending =
            written.ending.as_ref().and_then(|ending| noting(Compiler::new(classes).pattern(ending, Side::End), said));
        for &category in written.categories.iter().filter(|_| ending.is_some() == written.ending.is_some()) {
            let defaults = self.defaults.entry(category).or_default();
            let mut others = defaults.iter().filter_map(|&other| self.paradigms.get(other));
            if let Some(other) = others.find(|other| other.ending.is_none() && ending.is_none()) {
                let message =
                    format!("`{}` and `{}` are both the default for `{category}`", other.name.sym, written.name.sym);
                let help =
                    format!("add `ends \"...\"` to one, or take away its `for {category}` and choose it by a flag");
                said.push(
                    Diagnostic::error(written.name.span, message)
                        .with_label(other.name.span, "the other")
                        .with_help(help),
                );
            }
            defaults.push(self.paradigms.len());
        }
        let parents = written.parents.iter().filter_map(|&parent| noting(self.paradigm(parent), said)).collect();
        let lines = first..self.lines.len();
        self.paradigms.push(Paradigm { name: written.name, parents, categories: written.categories, ending, lines });
    }

    fn line(&mut self, line: ast::SlotLine, classes: &Classes) -> Result<Line, Diagnostic> {
        if matches!(line.name.sym.as_str(), "lemma" | "none") {
            let error = Diagnostic::error(line.name.span, format!("a slot cannot be called `{}`", line.name.sym));
            return Err(error.with_help("that word has a meaning of its own in a paradigm".to_owned()));
        }
        let slot = self.slot(line.name);
        let guards = self.guards(&line.guards, classes)?;
        let expression = line.expression.map(|expression| self.expression(expression)).transpose()?;
        Ok(Line { slot, guards, expression, constraints: line.constraints, span: line.span })
    }

    fn spelling(&mut self, rule: &ast::SpellingRule, classes: &Classes) -> Result<Spelling, Diagnostic> {
        let mut compiler = Compiler::new(classes);
        Ok(Spelling {
            guards: self.guards(&rule.guards, classes)?,
            left: compiler.pattern(&rule.left, Side::End)?,
            right: compiler.pattern(&rule.right, Side::Start)?,
            result: compiler.template(&rule.result)?,
        })
    }

    fn guards(&mut self, written: &[ast::Guard], classes: &Classes) -> Result<Guards, Diagnostic> {
        let mut guards = Guards::default();
        for guard in written {
            let (name, wanted) = (guard.name, !guard.negated);
            match &guard.test {
                GuardTest::Switch(on) => guards.flags.push((name.sym, Some(*on), wanted)),
                GuardTest::Has => {
                    if !self.paradigm_numbers.contains_key(&name.sym) {
                        self.slot(name);
                    }
                    guards.flags.push((name.sym, None, wanted));
                }
                GuardTest::Starts(pattern) | GuardTest::Ends(pattern) => {
                    let side = if matches!(guard.test, GuardTest::Starts(_)) { Side::Start } else { Side::End };
                    guards.letters.push((self.slot(name), Compiler::new(classes).pattern(pattern, side)?, wanted));
                }
            }
        }
        Ok(guards)
    }

    fn expression(&mut self, written: ast::Expression) -> Result<Expression, Diagnostic> {
        Ok(match written {
            ast::Expression::Nothing => Expression::Variants(Vec::new()),
            ast::Expression::Text(text) => Expression::Text(text),
            ast::Expression::Slot(name) => Expression::Slot(self.slot(name)),
            ast::Expression::Changed(name, inner) => Expression::Changed(
                number_of(name, &self.change_numbers, "change")?,
                Box::new(self.expression(*inner)?),
            ),
            ast::Expression::Variants(variants) => {
                Expression::Variants(variants.into_iter().map(|one| self.expression(one)).collect::<Result<_, _>>()?)
            }
            ast::Expression::Chain(first, rest) => {
                let first = Box::new(self.expression(*first)?);
                let rest = rest.into_iter().map(|(joint, operand)| Ok((joint, self.expression(operand)?)));
                Expression::Chain(first, rest.collect::<Result<_, Diagnostic>>()?)
            }
        })
    }

    pub fn paradigm(&self, name: Name) -> Result<usize, Diagnostic> {
        number_of(name, &self.paradigm_numbers, "paradigm")
    }

    fn check_ancestry(&self, number: usize) -> Result<(), Diagnostic> {
        let Paradigm { name, parents, .. } = &self.paradigms[number];
        let ancestors = self.lineage(parents);
        let fault = if ancestors.contains(&number) {
            "inherits from itself".to_owned()
        } else if ancestors.len() > MAX_ANCESTORS {
            format!("has more than the limit of {MAX_ANCESTORS} ancestors")
        } else {
            return Ok(());
        };
        Err(Diagnostic::error(name.span, format!("the paradigm `{}` {fault}", name.sym)))
    }

    /// These paradigms and their ancestors, in the order in which their lines win: the earlier first, but a shared
    /// ancestor only after all its heirs.
    pub fn lineage(&self, paradigms: &[usize]) -> Vec<usize> {
        fn visit(all: &[Paradigm], paradigms: &[usize], seen: &mut FxHashSet<usize>, order: &mut Vec<usize>) {
            for &number in paradigms.iter().rev() {
                if seen.len() <= MAX_ANCESTORS && seen.insert(number) {
                    visit(all, &all[number].parents, seen, order);
                    order.push(number);
                }
            }
        }
        let mut order = Vec::new();
        visit(&self.paradigms, paradigms, &mut FxHashSet::default(), &mut order);
        order.reverse();
        order
    }

    /// The paradigm of a lemma whose flags choose none.
    pub fn default_for(&self, category: Sym, lemma: &str) -> Option<usize> {
        let fit = |&number: &usize| {
            let (length, whole, breadth) = match &self.paradigms[number].ending {
                Some(ending) => (ending.longest(lemma)?, ending.is_anchored(), ending.breadth()),
                None => (0, false, usize::MAX),
            };
            Some(((length, whole, Reverse(breadth)), number))
        };
        let name = |number: usize| self.paradigms[number].name.sym.as_str();
        let fits = self.defaults.get(&category)?.iter().filter_map(fit);
        fits.max_by(|one, other| one.0.cmp(&other.0).then_with(|| name(other.1).cmp(name(one.1)))).map(|best| best.1)
    }
}
