//! `++`, `--`, `&&`, variable path steps and `{A, B}`. `ways` numbers the steps that a goal can take; `take` takes one.

use smallvec::{SmallVec, smallvec};

use super::bags;
use super::goal::{Goals, Op};
use super::solve::Ways;
use crate::structure::{Heap, Kind, Node, Ref};
use crate::symbol::Sym;

/// The first list ends here, or its first element is the one removed.
const HERE: u32 = 0;
const LATER: u32 = 1;
const INTO_BAG: u32 = 2;
/// Ways from here on choose an atom of the first argument that is a set.
const FROM_SET: u32 = 1 << 30;
/// Atoms stay in memory for good, so `&&` makes none longer than this.
const MAX_ATOM: usize = 10_000;

pub(super) fn ways(heap: &mut Heap, op: Op, arguments: &[Ref], forced: bool) -> Ways {
    let either = Some(smallvec![HERE, LATER]);
    match (op, arguments) {
        (Op::Choice, _) => Some((0..arguments.len() as u32 / 2).collect()),
        (Op::Append, &[first, _, whole]) => match (heap.node(whole), heap.node(first)) {
            (_, Node::Atom(_)) => Some(smallvec![HERE]),
            (Node::Bag(_) | Node::Part(_), _) => Some(smallvec![INTO_BAG]),
            (_, Node::Unknown | Node::Part(_) | Node::Bag(_)) => either.filter(|_| forced || is_closed(heap, whole)),
            _ => Some(smallvec![LATER]),
        },
        (Op::Remove, &[list, item, rest]) => match heap.node(list) {
            Node::Bag(_) => Some(smallvec![HERE]),
            node => {
                let head = if let Node::Term(Ref::CONS, &[head, _]) = node { Some(head) } else { None };
                if head.is_some_and(|head| !unifiable(heap, head, item)) {
                    return Some(smallvec![LATER]);
                }
                either.filter(|_| forced || is_closed(heap, list) || is_closed(heap, rest))
            }
        },
        (Op::Concatenate, &[first, second, whole]) => {
            for &value in arguments {
                if !matches!(heap.inspect(value), Node::Atom(_) | Node::Set { .. } | Node::Unknown)
                    || [Ref::NIL, Ref::ABSENT].contains(&value)
                {
                    return Some(SmallVec::new());
                }
            }
            if first.is_atom() && second.is_atom() {
                Some(smallvec![HERE])
            } else if whole.is_atom() {
                Some(cuts(first, second, whole.sym().as_str()))
            } else {
                choose_atom(heap, arguments).filter(|_| forced)
            }
        }
        (Op::Step, &[_, attribute, _]) => match heap.inspect(attribute) {
            Node::Unknown => None,
            Node::Set { .. } => choose_atom(heap, &[attribute]).filter(|_| forced),
            Node::Atom(name) if name != Sym::NIL => Some(smallvec![HERE]),
            _ => Some(SmallVec::new()),
        },
        _ => Some(smallvec![HERE]),
    }
}

pub(super) fn take(heap: &mut Heap, op: Op, arguments: &[Ref], way: u32, next: &mut Goals) -> Option<()> {
    let holds = match (op, arguments, way) {
        (_, _, FROM_SET..) => {
            let candidates = if op == Op::Step { &arguments[1..] } else { arguments };
            let (set, atoms) = first_set(heap, candidates)?;
            let atom = atoms[(way - FROM_SET) as usize];
            next.push(heap.goal(op, arguments));
            heap.unify(set, atom)
        }
        (Op::Choice, [value, alternatives @ ..], _) => {
            *next = heap.spine(alternatives[2 * way as usize + 1]).0;
            heap.unify(*value, alternatives[2 * way as usize])
        }
        (Op::Append, &[first, second, whole], HERE) => heap.unify(first, Ref::NIL) && heap.unify(second, whole),
        (Op::Append, &[first, second, whole], INTO_BAG) => {
            next.push(heap.goal(Op::Share, arguments));
            bags::confine(heap, first, whole) && bags::confine(heap, second, whole)
        }
        (Op::Append, &[first, second, whole], _) => {
            let rest = heap.unknown();
            // Copying a sorted list does not depend on its order, as long as the copy is marked too.
            let (name, head, tail) = match heap.node(first) {
                Node::Term(Ref::SORTED, &[head, tail]) => (Ref::SORTED, head, tail),
                _ => split(heap, first).map(|(head, tail)| (Ref::CONS, head, tail))?,
            };
            next.push(heap.goal(op, &[tail, second, rest]));
            let cell = heap.term(name, &[head, rest]);
            heap.unify(whole, cell)
        }
        (Op::Remove, &[list, item, rest], HERE) => {
            let cell = heap.cons(item, rest);
            heap.unify(cell, list)
        }
        (Op::Remove, &[list, item, rest], _) => {
            let ((head, tail), (same, others)) = (split(heap, list)?, split(heap, rest)?);
            next.push(heap.goal(op, &[tail, item, others]));
            heap.unify(head, same)
        }
        (Op::Concatenate, &[first, second, whole], _) if first.is_atom() && second.is_atom() => {
            let joined = format!("{}{}", first.sym(), second.sym());
            if joined.len() > MAX_ATOM {
                heap.budget.reach(crate::search::Stop::Recursion);
                return None;
            }
            heap.unify(whole, Ref::atom(Sym::new(&joined)))
        }
        (Op::Concatenate, &[first, second, whole], _) => {
            let (front, back) = whole.sym().as_str().split_at_checked(way as usize)?;
            heap.unify(first, Ref::atom(Sym::new(front))) && heap.unify(second, Ref::atom(Sym::new(back)))
        }
        (Op::Step, &[from, attribute, value], _) => {
            let found = heap.feature(from, attribute.sym())?;
            heap.unify(found, value)
        }
        (Op::Equal, &[a, b], _) => heap.unify(a, b),
        _ => false,
    };
    holds.then_some(())
}

fn split(heap: &mut Heap, list: Ref) -> Option<(Ref, Ref)> {
    let (head, tail) = (heap.unknown(), heap.unknown());
    let cell = heap.add(Kind::Term, [Ref::CONS, head, tail]);
    heap.unify(cell, list).then_some((head, tail))
}

/// Whether the list can grow no longer, or is no list at all.
fn is_closed(heap: &mut Heap, list: Ref) -> bool {
    let tail = heap.spine(list).1;
    !matches!(heap.inspect(tail), Node::Unknown | Node::Part(_) | Node::Bag(_))
}

fn unifiable(heap: &mut Heap, a: Ref, b: Ref) -> bool {
    let mark = heap.mark();
    let unifies = heap.unify(a, b);
    heap.undo(mark);
    unifies
}

/// Where an atom can be cut in two, given what is known of the parts.
fn cuts(first: Ref, second: Ref, whole: &str) -> SmallVec<[u32; 8]> {
    let fits = |part: Ref, text: &str| !part.is_atom() || part.sym().as_str() == text;
    let places = (0..=whole.len()).filter(|&at| whole.is_char_boundary(at));
    places.filter(|&at| fits(first, &whole[..at]) && fits(second, &whole[at..])).map(|at| at as u32).collect()
}

fn first_set<'a>(heap: &'a Heap, values: &[Ref]) -> Option<(Ref, &'a [Ref])> {
    values.iter().filter(|value| value.is_pointer()).find_map(|&value| match heap.node(value) {
        Node::Set { negated: false, atoms } => Some((value, atoms)),
        _ => None,
    })
}

fn choose_atom(heap: &Heap, values: &[Ref]) -> Ways {
    first_set(heap, values).map(|(_, atoms)| (FROM_SET..FROM_SET + atoms.len() as u32).collect())
}
