//! The kinds of goal, and how one that still waits is shown.

use smallvec::SmallVec;

use super::program::Program;
use crate::structure::{Graph, Heap, Node, Printer, Ref, View};

pub(crate) type Goals = SmallVec<[Ref; 8]>;

/// The name of a goal's term.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Op {
    /// `A ++ B = C`
    Append,
    /// `List -- X = Rest`
    Remove,
    /// `A && B = C`
    Concatenate,
    /// `<Structure Attribute> = Value`
    Step,
    /// A value, then for each alternative its value and a list of its goals.
    Choice,
    Equal,
    /// A bag, one element of it, and all the others.
    PickAll,
    /// A bag, one element of it, and some of the others.
    PickSome,
    /// An `Append` into a bag, once both lists are known to be parts of it.
    Share,
    /// A daughter that the generator has put off: its site, and its structure. It waits until the generator takes it.
    Postponed,
    /// Checks. Their arguments are terms of a root and the steps from it. `Among` has a constant on its right.
    Exists(bool),
    Same(bool),
    Among(bool),
    Call(u32),
}

const BUILT_IN: [Op; 16] = {
    use Op::*;
    [
        Append,
        Remove,
        Concatenate,
        Step,
        Choice,
        Equal,
        PickAll,
        PickSome,
        Share,
        Postponed,
        Exists(true),
        Exists(false),
        Same(true),
        Same(false),
        Among(true),
        Among(false),
    ]
};

/// Keeps the names of goals apart from those of list cells.
const FIRST: u32 = 16;

impl Op {
    pub fn name(self) -> Ref {
        Ref::raw(match self {
            Op::Call(relation) => FIRST + BUILT_IN.len() as u32 + relation,
            _ => FIRST + BUILT_IN.iter().take_while(|&&op| op != self).count() as u32,
        })
    }

    pub fn of(name: Ref) -> Op {
        let number = name.number().saturating_sub(FIRST);
        BUILT_IN.get(number as usize).copied().unwrap_or_else(|| Op::Call(number - BUILT_IN.len() as u32))
    }

    pub fn is_check(self) -> bool {
        matches!(self, Op::Exists(_) | Op::Same(_) | Op::Among(_))
    }
}

impl Heap {
    pub fn goal(&mut self, op: Op, arguments: &[Ref]) -> Ref {
        self.term(op.name(), arguments)
    }

    pub fn read_goal(&self, goal: Ref) -> (Op, Goals) {
        match self.node(goal) {
            Node::Term(name, arguments) => (Op::of(name), arguments.iter().map(|&value| self.resolve(value)).collect()),
            _ => (Op::Choice, Goals::new()),
        }
    }
}

impl Program {
    /// The goals of a graph as constraints, with tags for what they share.
    pub fn describe(&self, graph: &Graph) -> Vec<String> {
        let goals = graph.goals().iter().filter_map(|&goal| match graph.node(goal) {
            Node::Term(name, arguments) => Some((Op::of(name), arguments)),
            _ => None,
        });
        let shown = |op: Op, arguments: &[Ref]| -> Vec<View<'_>> {
            let count = if let Op::Call(relation) = op { self.relations[relation as usize].arity } else { 3 };
            arguments.iter().take(count).map(|&value| View::new(graph, value)).collect()
        };
        let goals: Vec<_> =
            goals.filter(|goal| !goal.0.is_check()).map(|(op, values)| (op, shown(op, values))).collect();
        let views: Vec<_> = goals.iter().flat_map(|goal| goal.1.iter().copied()).collect();
        let mut printer = Printer::new(&views);
        let lines = goals.into_iter().filter_map(|(op, views)| {
            let texts: Vec<String> = views.into_iter().map(|view| printer.text(view)).collect();
            Some(match (op, &texts[..]) {
                (Op::Call(relation), []) => format!("!{}", self.relations[relation as usize].name),
                (Op::Call(relation), _) => format!("!{}({})", self.relations[relation as usize].name, texts.join(", ")),
                (Op::Append, [a, b, c]) => format!("{a} ++ {b} = {c}"),
                (Op::Remove, [a, b, c]) => format!("{a} -- {b} = {c}"),
                (Op::Concatenate, [a, b, c]) => format!("{a} && {b} = {c}"),
                (Op::Step, [a, b, c]) => format!("<{a} {b}> = {c}"),
                _ => return None,
            })
        });
        lines.collect()
    }
}
