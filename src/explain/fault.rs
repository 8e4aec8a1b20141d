//! Weighs the tracer's faults, and puts them into words.

use std::ops::ControlFlow;

use super::Point;
use super::trace::{Cause, Cell, Fault, Id, Node, Owner, Source, Tracer};
use crate::notation::ast::Daughter;
use crate::source::Sources;
use crate::symbol::Sym;
use crate::{Diagnostic, Span};

/// How unlikely the faults on the heap are to be what the writer wants to hear of.
pub(super) fn gravity(tracer: &Tracer<'_>) -> u32 {
    let faults = &tracer.heap.faults;
    let weigh = |(place, fault): (usize, &Fault)| {
        // One wrong word often clashes in several attributes at once.
        let earlier = || faults[..place].iter().flat_map(|earlier| words(tracer, earlier));
        let is_echo = words(tracer, fault).any(|word| earlier().any(|other| other == word));
        if is_echo { 3 } else { gravity_of(tracer, fault) }
    };
    faults.iter().enumerate().map(weigh).sum()
}

/// Two words that disagree are likeliest, above all where another form of one might have done. A rule that asks for
/// quite another kind of phrase is seldom the rule that was meant.
fn gravity_of(tracer: &Tracer<'_>, fault: &Fault) -> u32 {
    let Fault::Clash { attribute, sides, .. } = fault else { return 12 };
    let is_lexical = |cause: Cause| matches!(tracer.causes.owner(cause), Owner::Entry { .. });
    let from_rules = sides.iter().filter(|side| !side.causes[0].is_some_and(is_lexical)).count() as u32;
    let is_inflected = sides.iter().flat_map(|side| side.causes).flatten().any(|cause| tracer.causes.inflects(cause));
    let is_atomic = sides.iter().all(|side| matches!(side.cell, Cell::Atom(_) | Cell::Set(..)));
    let is_category = attribute.as_ref() == tracer.program.category.last();
    let penalties = [(from_rules > 0 || !is_inflected, 2), (!is_atomic, 3), (is_category, 6)];
    8 + 4 * from_rules + penalties.iter().filter(|penalty| penalty.0).map(|penalty| penalty.1).sum::<u32>()
}

/// The entries that gave the atoms of a clash.
fn words(tracer: &Tracer<'_>, fault: &Fault) -> impl Iterator<Item = Owner> {
    let sides = if let Fault::Clash { sides, .. } = fault { &sides[..] } else { &[] };
    let causes = sides.iter().filter_map(|side| tracer.heap.atoms(side.cell).and(side.causes[0]));
    causes.map(|cause| tracer.causes.owner(cause)).filter(|owner| matches!(owner, Owner::Entry { .. }))
}

/// Describes faults that are on the heap, in a rule or an entry whose nodes have these names.
pub(super) struct Scene<'s, 'g> {
    tracer: &'s Tracer<'g>,
    sources: &'s Sources,
    roots: Vec<(String, Id)>,
}

impl<'s, 'g> Scene<'s, 'g> {
    pub(super) fn new(tracer: &'s Tracer<'g>, sources: &'s Sources, source: Source, nodes: &[Id]) -> Self {
        let mut names = vec!["*".to_owned()];
        if let Source::Rule(rule) = source {
            let rule = &tracer.program.document.rules[rule as usize];
            let phrases = rule.daughters.iter().filter_map(|daughter| match daughter {
                Daughter::Phrase(node) => Some(node),
                Daughter::Word(_) => None,
            });
            let nodes = std::iter::once(&rule.mother).chain(phrases);
            names = nodes.map(|node| node.name.or(node.category).map_or("*", Sym::as_str).to_owned()).collect();
        }
        let mut roots: Vec<(String, Id)> = names.into_iter().zip(nodes.iter().copied()).collect();
        // Of two paths that are equally short, one from a daughter says more.
        roots.rotate_left(1);
        Scene { tracer, sources, roots }
    }

    pub(super) fn describe_all(&self, depth: usize) -> Vec<Point> {
        self.tracer.heap.faults.iter().flat_map(|fault| self.describe(fault, depth)).collect()
    }

    fn describe(&self, fault: &Fault, depth: usize) -> Vec<Point> {
        let heap = &self.tracer.heap;
        let (headline, values): (Point, Vec<Node>) = match *fault {
            Fault::Clash { at, sides, .. } => {
                let [one, other] = sides.map(|side| self.tracer.sketch(side.cell));
                (Point::new(depth, format!("`{one}` clashes with `{other}`{}", self.at(at))), sides.to_vec())
            }
            Fault::Foreign { at, kind, attribute, value } => {
                let text =
                    format!("the type {} has no attribute {attribute}{}", self.tracer.sketch(kind.cell), self.at(at));
                (Point::new(depth, text), vec![kind, heap.node(value)])
            }
            Fault::Failed { cause, subject } => {
                let written = self.tracer.causes.span(cause).map_or("", |span| self.sources.text(span));
                let written = written.split_whitespace().collect::<Vec<_>>().join(" ");
                let found = subject.map(|id| heap.node(id)).filter(|node| node.cell != Cell::Unknown);
                let reason = match found {
                    Some(node) => format!("the value is `{}`", self.tracer.sketch(node.cell)),
                    None => "nothing gives it a value".to_owned(),
                };
                let text = format!("`{written}` in {} fails: {reason}", self.owner(cause));
                (Point::new(depth, text).citing(self.tracer.causes.chain(cause)), found.into_iter().collect())
            }
            Fault::Cycle { at, node } => {
                (Point::new(depth, format!("the value{} would contain itself", self.at(at))), vec![node])
            }
            Fault::Government { at, pred, function, missing } => {
                let text = match missing {
                    true => format!(
                        "the structure{} is incomplete: its pred governs a {function}, and has none",
                        self.at(at)
                    ),
                    false => format!("the structure{} is incoherent: no pred governs its {function}", self.at(at)),
                };
                (Point::new(depth, text), pred.map(|pred| heap.node(pred)).into_iter().collect())
            }
        };
        std::iter::once(headline).chain(values.iter().flat_map(|value| self.origins(value, depth + 1))).collect()
    }

    /// Where a value came from: one place, or two for a set that both narrowed.
    pub(super) fn origins(&self, value: &Node, depth: usize) -> Vec<Point> {
        let mut owners: Vec<String> = value.causes.iter().flatten().map(|&cause| self.owner(cause)).collect();
        owners.dedup();
        let chains = value.causes.iter().flatten().flat_map(|&cause| self.tracer.causes.chain(cause));
        let text = format!("`{}` is from {}", self.tracer.sketch(value.cell), owners.join(" and "));
        Vec::from_iter((!owners.is_empty()).then(|| Point::new(depth, text).citing(chains)))
    }

    fn at(&self, node: Id) -> String {
        self.tracer.path(&self.roots, node).map(|path| format!(" at {path}")).unwrap_or_default()
    }

    fn owner(&self, cause: Cause) -> String {
        owner_name(self.tracer, self.sources, self.tracer.causes.owner(cause))
    }
}

pub(super) fn owner_name(tracer: &Tracer<'_>, sources: &Sources, owner: Owner) -> String {
    match owner {
        Owner::Rule(rule) => {
            let document = tracer.program.document;
            let kind = if document.trees.of_rule(rule).is_some() { "tree" } else { "rule" };
            let rule = &document.rules[rule as usize];
            format!("the {kind} `{}`", rule.name.as_deref().unwrap_or_else(|| sources.text(rule.span).trim()))
        }
        Owner::Entry { lemma, .. } => format!("the entry `{lemma}`"),
        Owner::Start(name) => format!("the start condition `{name}`"),
        Owner::Query => "the input".to_owned(),
    }
}

pub(super) fn owner_span(tracer: &Tracer<'_>, owner: Owner) -> Option<Span> {
    match owner {
        Owner::Rule(rule) => Some(tracer.program.document.rules[rule as usize].span),
        Owner::Entry { entry, .. } => Some(tracer.program.lexicon.entries()[entry as usize].headword.span),
        Owner::Start(_) | Owner::Query => None,
    }
}

/// Enough to find the smallest fault of one item.
const CONTRADICTION_STEPS: u64 = 1_000_000;

/// Adds its smallest fault to the diagnostic of an item that has no solution: the clash after the message, and a
/// label on each value and on each call that it came by.
pub(crate) fn contradiction(
    tracer: &mut Tracer<'_>,
    sources: &Sources,
    source: Source,
    mut said: Diagnostic,
) -> Diagnostic {
    let mut best: Option<(u32, Vec<Point>)> = None;
    tracer.grant(CONTRADICTION_STEPS);
    for allowance in 1..=3 {
        tracer.expand(source, allowance, &mut |tracer, nodes, _| {
            if let Some(first) = tracer.heap.faults.first()
                && best.as_ref().is_none_or(|best| gravity_of(tracer, first) < best.0)
            {
                best = Some((gravity_of(tracer, first), Scene::new(tracer, sources, source, nodes).describe(first, 0)));
            }
            ControlFlow::Continue(())
        });
        if best.is_some() {
            break;
        }
    }
    for point in best.into_iter().flat_map(|best| best.1) {
        if point.depth == 0 {
            said.message = format!("{}: {}", said.message, point.text);
        }
        let value = point.text.split(" is from ").next().filter(|value| value.len() < point.text.len());
        for (span, number) in point.sources.iter().zip(1..) {
            let label = match (value, number == point.sources.len()) {
                (Some(value), true) => format!("{value} is given here"),
                (Some(value), false) => format!("{value} comes by way of this"),
                (None, _) => "this bears on it".to_owned(),
            };
            said = said.with_label(*span, label);
        }
    }
    said
}
