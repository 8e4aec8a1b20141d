//! Finds every way in which the input side of a rule fits one value of a meaning, and what each way uses up.

use super::meaning::{Meaning, PartKind, Parts, spine};
use super::rules::Side;
use crate::relation::Op;
use crate::structure::{Node, Ref};
use crate::symbol::Sym;

/// How many ways one rule may fit one node. Only a rule over many like elements of a bag comes near it.
const MAX_WAYS: usize = 64;

/// A place in the meaning, as a node and one of its parts or arguments, and how closely a rule describes it.
type Fact = (Ref, u32, Closeness);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Closeness {
    Present,
    Among,
    Exact,
}

#[derive(Clone, Default)]
pub(super) struct Match {
    /// What each node of the side stands for.
    bound: Vec<(Ref, Ref)>,
    /// What a variable for the rest of a bag stands for.
    rests: Vec<(Ref, Vec<Ref>)>,
    used: Vec<(Ref, Parts)>,
    facts: Vec<Fact>,
    /// The number of `not` checks passed.
    guards: u32,
}

impl Match {
    pub fn value(&self, variable: Ref) -> Option<Ref> {
        if !variable.is_pointer() {
            return Some(variable);
        }
        self.bound.iter().find(|pair| pair.0 == variable).map(|pair| pair.1)
    }

    pub fn rest(&self, variable: Ref) -> Option<&[Ref]> {
        self.rests.iter().find(|pair| pair.0 == variable).map(|pair| &pair.1[..])
    }

    pub fn used(&self, node: Ref) -> Parts {
        self.used.iter().filter(|pair| pair.0 == node).fold(0, |parts, pair| parts | pair.1)
    }

    /// How much of the meaning it describes.
    pub fn size(&self) -> usize {
        self.facts.len() + self.guards as usize
    }

    /// Whether it describes all that the other does.
    pub fn covers(&self, other: &Match) -> bool {
        other.facts.iter().all(|fact| self.facts.binary_search(fact).is_ok())
    }

    /// Whether it describes all that the other does, and more.
    pub fn is_more_specific_than(&self, other: &Match) -> bool {
        self.covers(other) && (self.facts.len() > other.facts.len() || self.guards > other.guards)
    }
}

struct Matcher<'a> {
    side: &'a Side,
    meaning: &'a Meaning,
}

/// Whether a pattern uses up what it describes. In a check it does not.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Use,
    Look,
}

pub(super) fn matches(side: &Side, meaning: &Meaning, value: Ref) -> Vec<Match> {
    let matcher = Matcher { side, meaning };
    if !matcher.may_fit(value) {
        return Vec::new();
    }
    let mut found = matcher.fit(vec![Match::default()], side.root(), value, (value, u32::MAX), Mode::Use);
    found = matcher.fit(found, side.parent(), meaning.parent(value), (value, u32::MAX - 1), Mode::Look);
    let mut checks = side.graph.goals().to_vec();
    // A check may start from a variable that another one binds.
    while let Some(first) = found.first().filter(|_| !checks.is_empty()) {
        let ready = checks.iter().position(|&check| matcher.is_ready(first, check));
        let check = checks.remove(ready.unwrap_or(0));
        found = found.into_iter().flat_map(|way| matcher.check(way, check)).collect();
    }
    for way in &mut found {
        way.facts.sort_unstable();
        way.facts.dedup();
        if !meaning.is_record(value) {
            way.used.push((value, 1));
        }
    }
    let uses_final =
        |&(node, used): &(Ref, Parts)| meaning.parts(node).any(|(bit, part)| part.is_final && bit & used != 0);
    found.retain(|way| way.used(value) != 0 && !way.used.iter().any(uses_final));
    found
}

impl Matcher<'_> {
    /// A quick test on the atoms at the top.
    fn may_fit(&self, value: Ref) -> bool {
        let (pattern, graph) = (self.side.graph.node(self.side.root()), &self.meaning.graph);
        let Node::Record(_) = pattern else { return !self.meaning.is_record(value) };
        pattern.children().all(|(step, wanted)| {
            graph
                .node(value)
                .child(step)
                .is_some_and(|found| !wanted.is_atom() || found.is_pointer() || found == wanted)
        })
    }

    fn fit(&self, ways: Vec<Match>, pattern: Ref, value: Ref, place: (Ref, u32), mode: Mode) -> Vec<Match> {
        ways.into_iter().flat_map(|way| self.fit_one(way, pattern, value, place, mode)).take(MAX_WAYS).collect()
    }

    fn fit_one(&self, mut way: Match, pattern: Ref, value: Ref, place: (Ref, u32), mode: Mode) -> Vec<Match> {
        use Closeness::*;
        let (wanted, found) = (self.side.graph.node(pattern), self.meaning.graph.node(value));
        let earlier = way.value(pattern).filter(|_| pattern.is_pointer() && !matches!(wanted, Node::Term(..)));
        let closeness = match wanted {
            Node::Unknown if earlier.is_none() => Present,
            Node::Set { .. } => Among,
            _ => Exact,
        };
        way.facts
            .extend([Present, Among, Exact].into_iter().filter(|&at| at <= closeness).map(|at| (place.0, place.1, at)));
        if let Some(earlier) = earlier {
            return if earlier == value { vec![way] } else { Vec::new() };
        }
        way.bound.push((pattern, value));
        match (wanted, found) {
            (Node::Unknown, _) => vec![way],
            (Node::Record(pairs), Node::Record(_)) => {
                let pairs = pairs.iter().filter(|pair| pair[0] != Ref::TYPE);
                pairs.fold(vec![way], |ways, &[name, inner]| self.attribute(ways, name.sym(), inner, value, mode))
            }
            (Node::Term(name, ours), Node::Term(other, theirs))
                if (name == other || name == Ref::CONS && other == Ref::SORTED) && ours.len() == theirs.len() =>
            {
                // A list or term that is a variable is transferred whole.
                let mode = if self.side.variables().contains(&pattern) { Mode::Look } else { mode };
                let arguments = (0..).zip(ours.iter().zip(theirs));
                arguments
                    .fold(vec![way], |ways, (at, (&ours, &theirs))| self.fit(ways, ours, theirs, (value, at), mode))
            }
            _ if wanted.overlaps(found) => vec![way],
            _ => Vec::new(),
        }
    }

    fn attribute(&self, mut ways: Vec<Match>, name: Sym, pattern: Ref, node: Ref, mode: Mode) -> Vec<Match> {
        let Some((bit, part)) = self.meaning.parts(node).find(|(_, part)| part.attribute == name) else {
            return Vec::new();
        };
        if part.kind == PartKind::Bag {
            let (elements, tail) = spine(&self.side.graph, pattern);
            let mut found = Vec::new();
            ways.into_iter().for_each(|way| self.bag(way, (&elements, tail), (node, name, bit), 0, mode, &mut found));
            return found;
        }
        if mode == Mode::Use {
            ways.iter_mut().for_each(|way| way.used.push((node, bit)));
        }
        self.fit(ways, pattern, part.value, (node, bit.trailing_zeros()), mode)
    }

    /// Fits the elements in any order. With a tail of `_` the other elements are left for other rules.
    fn bag(
        &self,
        mut way: Match,
        (wanted, tail): (&[Ref], Ref),
        bag @ (node, name, own): (Ref, Sym, Parts),
        mut taken: Parts,
        mode: Mode,
        found: &mut Vec<Match>,
    ) {
        let elements = self.meaning.parts(node).filter(|(_, part)| part.attribute == name);
        let left: Vec<_> = elements.filter(|&(bit, part)| part.kind == PartKind::Element && bit & taken == 0).collect();
        if let Some((&first, wanted)) = wanted.split_first() {
            for (bit, part) in left {
                for way in self.fit_one(way.clone(), first, part.value, (node, bit.trailing_zeros()), mode) {
                    if found.len() < MAX_WAYS {
                        self.bag(way, (wanted, tail), bag, taken | bit, mode, found);
                    }
                }
            }
            return;
        }
        if self.side.variables().contains(&tail) {
            taken = left.iter().fold(taken | own, |taken, (bit, _)| taken | bit);
            way.rests.push((tail, left.iter().map(|(_, part)| part.value).collect()));
        } else if tail == Ref::NIL && left.is_empty() {
            taken |= own;
            way.facts.push((node, own.trailing_zeros(), Closeness::Exact));
        } else if !tail.is_pointer() {
            return;
        }
        if mode == Mode::Use {
            way.used.push((node, taken));
        }
        found.push(way);
    }

    /// A check's kind, and each operand as a root and the steps from it.
    fn read(&self, check: Ref) -> (Op, Vec<&[Ref]>) {
        let arguments = |term: Ref| match self.side.graph.node(term) {
            Node::Term(name, arguments) => (Op::of(name), arguments),
            _ => (Op::Choice, &[][..]),
        };
        let (op, operands) = arguments(check);
        (op, operands.iter().map(|&operand| arguments(operand).1).collect())
    }

    fn is_ready(&self, way: &Match, check: Ref) -> bool {
        let (op, operands) = self.read(check);
        let root = operands.first().and_then(|operand| operand.first());
        matches!(op, Op::Exists(true) | Op::Same(true) | Op::Among(true))
            && root.is_some_and(|&root| way.value(root).is_some())
    }

    fn check(&self, mut way: Match, check: Ref) -> Vec<Match> {
        let (op, operands) = self.read(check);
        let passed = self.look(way.clone(), &operands).unwrap_or_default();
        match op {
            Op::Exists(true) | Op::Same(true) | Op::Among(true) => passed,
            _ if passed.is_empty() => {
                way.guards += 1;
                vec![way]
            }
            _ => Vec::new(),
        }
    }

    /// The ways in which the end of the first path fits the second operand, or just exists if there is none.
    fn look(&self, mut way: Match, operands: &[&[Ref]]) -> Option<Vec<Match>> {
        let follow = |way: &Match, root: Ref, steps: &[Ref]| {
            let steps: Vec<Sym> = steps.iter().map(|step| step.is_atom().then(|| step.sym())).collect::<Option<_>>()?;
            self.meaning.graph.at(way.value(root)?, &steps)
        };
        let (&root, steps) = operands.first()?.split_first()?;
        let value = follow(&way, root, steps)?;
        match (operands.get(1).map(|operand| operand.split_first()), steps.split_last()) {
            (Some(Some((&pattern, []))), Some((last, above))) => {
                let node = follow(&way, root, above)?;
                Some(self.attribute(vec![way], last.sym(), pattern, node, Mode::Look))
            }
            (Some(Some((&pattern, []))), None) => {
                Some(self.fit_one(way, pattern, value, (value, u32::MAX), Mode::Look))
            }
            (other, _) => {
                let holds = match other.flatten() {
                    Some((&root, steps)) => follow(&way, root, steps)? == value,
                    None => !matches!(self.meaning.graph.node(value), Node::Unknown),
                };
                way.guards += 1;
                holds.then(|| vec![way])
            }
        }
    }
}
