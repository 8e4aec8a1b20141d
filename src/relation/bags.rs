//! Goals about the unordered lists of the generator's input.
//!
//! They only steer the search, so they may allow too much, but never too little.

use smallvec::smallvec;

use super::goal::{Goals, Op};
use super::solve::Ways;
use crate::structure::{Heap, Kind, Node, Ref};

pub(super) fn ways(heap: &mut Heap, op: Op, arguments: &[Ref]) -> Ways {
    let &[first, second, third] = arguments else { return None };
    if op == Op::Share {
        let known = [first, second].map(|list| members(heap, list).is_some());
        let is_whole = matches!(heap.node(third), Node::Bag(_) | Node::Atom(_));
        return (known == [true, true] || known.contains(&true) && is_whole).then(|| smallvec![0]);
    }
    let items = heap.input.items(first);
    let distinct = (0..items.len()).filter(|&at| at == 0 || items[at] != items[at - 1]);
    let possible = distinct.filter(|&at| second.is_pointer() || second == items[at] || heap.input.has_sets());
    Some(possible.map(|at| at as u32).collect())
}

pub(super) fn take(heap: &mut Heap, op: Op, arguments: &[Ref], way: u32) -> Option<()> {
    let &[first, second, third] = arguments else { return None };
    let holds = if op == Op::Share {
        share(heap, first, second, third)
    } else {
        let mut others = Goals::from_slice(heap.input.items(first));
        let item = others.remove(way as usize);
        let bag = heap.input.bag(&mut others);
        heap.unify(second, item) && if op == Op::PickAll { heap.unify(third, bag) } else { confine(heap, third, bag) }
    };
    holds.then_some(())
}

fn share(heap: &mut Heap, first: Ref, second: Ref, whole: Ref) -> bool {
    let (list, items) = match (members(heap, first), members(heap, second)) {
        (Some(mut items), Some(more)) => {
            items.extend(more);
            (whole, Some(items))
        }
        (Some(items), None) => (second, heap.input.without(whole, &items)),
        (None, Some(items)) => (first, heap.input.without(whole, &items)),
        (None, None) => return true,
    };
    // An atom that matched a set of the input is not itself in the bag.
    let Some(mut items) = items else { return heap.input.has_sets() };
    let bag = heap.input.bag(&mut items);
    heap.unify(list, bag)
}

/// Makes a list a part of a bag, or of the bag that `whole` is a part of.
pub(super) fn confine(heap: &mut Heap, list: Ref, whole: Ref) -> bool {
    let part = match heap.node(whole) {
        Node::Part(bag) => heap.add(Kind::Part, [bag]),
        Node::Bag(_) => heap.add(Kind::Part, [whole]),
        _ => Ref::NIL,
    };
    heap.unify(list, part)
}

/// The elements of a list, if all of them are known and are parts of the input.
fn members(heap: &Heap, list: Ref) -> Option<Goals> {
    let (mut items, tail) = heap.spine(list);
    items.iter_mut().for_each(|item| *item = heap.resolve(*item));
    match heap.node(tail) {
        Node::Bag(more) => items.extend_from_slice(more),
        _ if tail == Ref::NIL => {}
        _ => return None,
    }
    items.iter().all(|item| !item.is_pointer()).then_some(items)
}

impl Heap {
    /// Forgets the order of a list that is made of parts of the input.
    pub fn turn_into_bag(&mut self, list: Ref) {
        let list = self.resolve(list);
        if let Some(mut items) = members(self, list).filter(|items| list.is_pointer() && items.len() > 1) {
            let bag = self.input.bag(&mut items);
            self.forward(list, bag);
        }
    }
}
