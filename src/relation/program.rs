//! The compiled abstractions of a grammar, with what the solver must know of their recursion.

use rustc_hash::FxHashMap;

use super::build::Builder;
use super::goal::{Goals, Op};
use super::solve::Flow;
use crate::components::components;
use crate::notation::ast::{self, Constraint, Kind};
use crate::source::Diagnostic;
use crate::structure::{Graph, Heap, Node, Ref};
use crate::symbol::Sym;

#[derive(Default)]
pub(crate) struct Program {
    pub relations: Vec<Relation>,
    numbers: FxHashMap<(Sym, usize), u32>,
    pub types: FxHashMap<Sym, Vec<Sym>>,
}

pub(crate) struct Relation {
    pub name: Sym,
    pub arity: usize,
    /// The caller's `*` and `$` slots are further arguments, where they are needed.
    pub uses_star: bool,
    pub uses_slots: bool,
    pub clauses: Vec<Clause>,
}

pub(crate) struct Clause {
    /// Its roots are the arguments.
    pub graph: Graph,
    pub cost: u32,
    /// If it recurses, the arguments that it takes apart first. It is safe to run once one of them is known.
    pub shrinks: Option<Vec<usize>>,
}

impl Program {
    pub fn find(&self, name: Sym, arity: usize) -> Option<u32> {
        self.numbers.get(&(name, arity)).copied()
    }

    pub fn compile(clauses: &[ast::Clause], types: FxHashMap<Sym, Vec<Sym>>, said: &mut Vec<Diagnostic>) -> Program {
        let mut program = Program { types, ..Program::default() };
        let mut definitions: Vec<Vec<&ast::Clause>> = Vec::new();
        for clause in clauses {
            let (name, arity) = (clause.name.sym, clause.parameters.len());
            let number = *program.numbers.entry((name, arity)).or_insert(definitions.len() as u32) as usize;
            if number == definitions.len() {
                definitions.push(Vec::new());
                program.relations.push(Relation {
                    name,
                    arity,
                    uses_star: false,
                    uses_slots: false,
                    clauses: Vec::new(),
                });
            }
            definitions[number].push(clause);
        }
        let calls: Vec<Vec<Vec<u32>>> =
            definitions.iter().map(|clauses| clauses.iter().map(|clause| program.calls(clause)).collect()).collect();
        let callees = |relation: u32| calls[relation as usize].iter().flatten().copied();
        let groups = components(calls.len(), 0..calls.len() as u32, callees);
        // Callees come before their callers.
        let mut order: Vec<usize> = (0..calls.len()).collect();
        order.sort_by_key(|&relation| groups[relation]);
        let (mut heap, mut ends) = (Heap::default(), vec![false; calls.len()]);
        for members in order.chunk_by(|&a, &b| groups[a] == groups[b]) {
            program.find_context(members, &definitions, &calls);
            let outside = |callee: u32| groups[callee as usize] != groups[members[0]];
            while let Some(&relation) = members.iter().find(|&&relation| {
                let can_end = |clause: &Vec<u32>| clause.iter().all(|&callee| outside(callee) || ends[callee as usize]);
                !ends[relation] && calls[relation].iter().any(can_end)
            }) {
                ends[relation] = true;
            }
            let endless: Vec<&ast::Clause> =
                members.iter().filter(|&&at| !ends[at]).map(|&at| definitions[at][0]).collect();
            said.extend(super::validate::endless(&endless));
            for &relation in members.iter().filter(|&&relation| ends[relation]) {
                let compiled =
                    definitions[relation].iter().filter_map(|clause| program.clause(&mut heap, relation, clause));
                program.relations[relation].clauses = compiled.collect();
            }
            if members.iter().any(|&relation| !callees(relation as u32).all(outside)) {
                program.study_recursion(&mut heap, members, &outside);
            } else {
                program.inline(&mut heap, members[0]);
            }
        }
        program
    }

    fn calls(&self, clause: &ast::Clause) -> Vec<u32> {
        let calls = clause.constraints.iter().filter_map(|constraint| match constraint {
            Constraint::Call { name, arguments, .. } => self.find(name.sym, arguments.len()),
            _ => None,
        });
        calls.collect()
    }

    fn find_context(&mut self, members: &[usize], definitions: &[Vec<&ast::Clause>], calls: &[Vec<Vec<u32>>]) {
        let (mut star, mut slots) = (false, false);
        for &relation in members {
            for clause in &definitions[relation] {
                for value in clause.parameters.iter().chain(clause.constraints.iter().flat_map(Constraint::values)) {
                    value.walk(&mut |value| {
                        star |= matches!(value.kind, Kind::Star);
                        slots |= matches!(value.kind, Kind::Slot(_));
                    });
                }
            }
            for callee in calls[relation].iter().flatten().map(|&callee| &self.relations[callee as usize]) {
                star |= callee.uses_star;
                slots |= callee.uses_slots;
            }
        }
        for &relation in members {
            (self.relations[relation].uses_star, self.relations[relation].uses_slots) = (star, slots);
        }
    }

    /// A clause that contradicts itself is left out.
    fn clause(&self, heap: &mut Heap, relation: usize, clause: &ast::Clause) -> Option<Clause> {
        heap.clear();
        let mut builder = Builder::new(self, heap);
        let mut arguments = builder.values(&clause.parameters)?;
        arguments.extend(self.relations[relation].uses_star.then_some(builder.star));
        arguments.extend(self.relations[relation].uses_slots.then_some(builder.slots));
        builder.constraints(&clause.constraints)?;
        let (goals, cost) = (builder.goals, builder.cost);
        Some(Clause { graph: heap.freeze(&arguments, &goals)?.clone(), cost, shrinks: None })
    }

    /// The clause with every step that involves no choice taken, so that no call has to take it again.
    fn simplify(&self, heap: &mut Heap, clause: &Clause) -> Option<Clause> {
        heap.clear();
        let loaded = heap.load(&clause.graph);
        let (arguments, mut goals) = (Goals::from_slice(heap.roots(loaded)), Goals::from_slice(heap.goals(loaded)));
        let mut cost = clause.cost;
        let Flow::Continue(_) = self.take_certain_steps(heap, &mut goals, &mut cost, 0) else { return None };
        Some(Clause { graph: heap.freeze(&arguments, &goals)?.clone(), cost, shrinks: None })
    }

    fn inline(&mut self, heap: &mut Heap, relation: usize) {
        let simpler =
            self.relations[relation].clauses.iter().filter_map(|clause| self.simplify(heap, clause)).collect();
        self.relations[relation].clauses = simpler;
    }

    /// Every cycle of calls passes through a relation with several clauses, or it would be endless. Only those wait.
    fn study_recursion(&mut self, heap: &mut Heap, members: &[usize], outside: &impl Fn(u32) -> bool) {
        let waiting: Vec<usize> = members.iter().copied().filter(|&at| self.relations[at].clauses.len() > 1).collect();
        let waiting = if waiting.is_empty() { members } else { &waiting };
        // While the clauses are simplified, all of these wait for ever.
        for &relation in waiting {
            self.relations[relation].clauses.iter_mut().for_each(|clause| clause.shrinks = Some(Vec::new()));
        }
        let simplified = waiting.iter().map(|&relation| {
            let clauses = self.relations[relation].clauses.iter().filter_map(|clause| self.simplify(heap, clause));
            let studied = clauses.map(|clause| Clause { shrinks: shrinks(&clause.graph, relation, outside), ..clause });
            studied.collect::<Vec<_>>()
        });
        for (clauses, &relation) in simplified.collect::<Vec<_>>().into_iter().zip(waiting) {
            self.relations[relation].clauses = clauses;
        }
    }
}

fn shrinks(graph: &Graph, relation: usize, outside: &impl Fn(u32) -> bool) -> Option<Vec<usize>> {
    let calls = graph.goals().iter().filter_map(|&goal| match graph.node(goal) {
        Node::Term(name, arguments) => match Op::of(name) {
            Op::Call(callee) if !outside(callee) => Some((callee as usize, arguments)),
            _ => None,
        },
        _ => None,
    });
    let calls: Vec<(usize, &[Ref])> = calls.collect();
    let places = graph.roots().iter().enumerate().filter(|&(place, &head)| {
        let mut parts: Vec<Ref> = Vec::new();
        let mut open: Vec<Ref> = graph.node(head).children().map(|child| child.1).collect();
        while let Some(part) = open.pop() {
            if !parts.contains(&part) {
                parts.push(part);
                open.extend(graph.node(part).children().map(|child| child.1));
            }
        }
        calls.iter().all(|&(callee, arguments)| match callee == relation {
            true => parts.contains(&arguments[place]),
            false => arguments.iter().any(|argument| argument.is_pointer() && parts.contains(argument)),
        })
    });
    (!calls.is_empty()).then(|| places.map(|(place, _)| place).collect())
}
