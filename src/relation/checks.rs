//! `=c` and `exists`. They speak of the finished analysis, but are decided as soon as nothing can change the answer.

use super::goal::{Goals, Op};
use crate::search::MAX_DEPTH;
use crate::structure::{Heap, Node, Ref, lookup};

/// Where a path leads.
#[derive(Clone, Copy)]
enum End {
    At(Ref),
    /// It stops at this node, with this many steps taken, but may yet go on.
    Short(Ref, usize),
    Never,
}

fn follow(heap: &mut Heap, operand: Ref) -> End {
    let parts = heap.read_goal(operand).1;
    let Some((&(mut node), steps)) = parts.split_first() else { return End::Never };
    for (taken, &step) in steps.iter().enumerate() {
        heap.inspect(step);
        match heap.inspect(node) {
            Node::Record(pairs) => match lookup(pairs, Ref::name(step.sym())).filter(|_| step.is_atom()) {
                Some(value) => node = heap.resolve(value),
                None => return End::Short(node, taken),
            },
            Node::Unknown => return End::Short(node, taken),
            _ => return End::Never,
        }
    }
    End::At(node)
}

/// Whether the check holds. `None` if that may still change, which it cannot once the analysis is `finished`.
pub(super) fn decide(heap: &mut Heap, op: Op, operands: &[Ref], finished: bool) -> Option<bool> {
    let left = follow(heap, *operands.first()?);
    let right = operands.get(1).map_or(left, |&operand| follow(heap, operand));
    let (Op::Exists(wanted) | Op::Same(wanted) | Op::Among(wanted)) = op else { return None };
    // The answer as things stand, and whether it will stay.
    let (holds, settled) = match (left, right) {
        (End::Never, _) | (_, End::Never) => (false, true),
        (End::At(a), End::At(_)) if matches!(op, Op::Exists(_)) => {
            let known = !matches!(heap.node(a), Node::Unknown);
            (known, known)
        }
        (End::At(a), End::At(b)) if a == b => (true, true),
        (End::At(a), End::At(b)) => {
            heap.inspect(a);
            heap.inspect(b);
            let constant = matches!(op, Op::Among(_)) || b.is_atom();
            match (heap.node(a), heap.node(b)) {
                (Node::Unknown, _) | (_, Node::Unknown) => (false, false),
                (ours @ (Node::Atom(_) | Node::Set { .. }), theirs) => {
                    let among = ours.is_among(theirs);
                    (among, among && constant || !ours.overlaps(theirs))
                }
                _ => {
                    let same = identical(heap, a, b, 0);
                    (same, same || constant)
                }
            }
        }
        _ => (false, false),
    };
    let settled = settled && !(heap.steering && matches!(op, Op::Same(false) | Op::Among(false)) && holds);
    (settled || finished).then_some(holds == wanted)
}

/// Whether two values are one node. Terms are, if their arguments are.
fn identical(heap: &mut Heap, a: Ref, b: Ref, depth: u32) -> bool {
    if heap.resolve(a) == heap.resolve(b) {
        return true;
    }
    heap.inspect(a);
    heap.inspect(b);
    let (Node::Term(name, ours), Node::Term(other, theirs)) = (heap.node(a), heap.node(b)) else { return false };
    let alike = name == other && ours.len() == theirs.len() && depth < MAX_DEPTH;
    let pairs: Vec<(Ref, Ref)> = ours.iter().copied().zip(theirs.iter().copied()).collect();
    heap.order_mattered |= name == Ref::SORTED || other == Ref::SORTED;
    alike && heap.budget.tick() && pairs.into_iter().all(|(a, b)| identical(heap, a, b, depth + 1))
}

pub(crate) fn drop_checks(heap: &Heap, goals: &[Ref]) -> Goals {
    let is_check = |goal: Ref| matches!(heap.node(goal), Node::Term(name, _) if Op::of(name).is_check());
    goals.iter().copied().filter(|&goal| !is_check(goal)).collect()
}

/// The goals that a finished phrase keeps, or `None` if a check fails.
///
/// A check on nodes that the phrase no longer reaches is decided now. The others are cut down to the part of their
/// paths that is still missing, so that they hold on to no daughter and equal ones merge.
pub(crate) fn retire_checks(heap: &mut Heap, root: Ref, goals: &[Ref]) -> Option<Goals> {
    let others = drop_checks(heap, goals);
    if others.len() == goals.len() {
        return Some(others);
    }
    heap.forget_visits();
    others.iter().chain([&root]).all(|&value| heap.visit(value, 0)).then_some(())?;
    let mut kept = Goals::new();
    for &goal in goals {
        let (op, operands) = heap.read_goal(goal);
        if !op.is_check() {
            kept.push(goal);
            continue;
        }
        let mut shortened = Goals::new();
        let mut open = false;
        for &operand in &operands {
            let mut parts = heap.read_goal(operand).1;
            match follow(heap, operand) {
                End::At(node) => parts = smallvec::smallvec![node],
                End::Short(node, taken) => {
                    parts.drain(..taken);
                    parts[0] = node;
                }
                End::Never => {}
            }
            open |= parts.iter().any(|&part| may_change(heap, part, 0));
            shortened.push(heap.goal(Op::Step, &parts));
        }
        if open {
            kept.push(heap.goal(op, &shortened));
        } else {
            decide(heap, op, &operands, true).filter(|&holds| holds)?;
        }
    }
    Some(kept)
}

fn may_change(heap: &Heap, value: Ref, depth: u32) -> bool {
    match heap.node(value) {
        Node::Term(_, arguments) => depth > 8 || arguments.iter().any(|&inner| may_change(heap, inner, depth + 1)),
        _ => heap.was_visited(heap.resolve(value)),
    }
}
