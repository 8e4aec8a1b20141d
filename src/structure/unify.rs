//! Unification in the heap. It leaves cycles for `freeze` to find, and half-made changes for the caller to undo.

use smallvec::SmallVec;

use super::cell::{Kind, Node, Ref, lookup, set_has};
use super::freeze::Freezer;
use super::heap::{Heap, Pick};
use super::input::Input;
use crate::search::{MAX_DEPTH, Stop};

impl Heap {
    pub fn unify(&mut self, a: Ref, b: Ref) -> bool {
        self.unify_at(a, b, 0)
    }

    #[inline(always)]
    fn unify_at(&mut self, a: Ref, b: Ref, depth: u32) -> bool {
        let (a, b) = (self.resolve(a), self.resolve(b));
        if a == b {
            return true;
        }
        const UNKNOWN: Ref = Ref::header(Kind::Unknown, 0);
        if a.is_pointer() && self.cells[a.index()] == UNKNOWN {
            self.forward(a, b);
            return true;
        }
        if b.is_pointer() && self.cells[b.index()] == UNKNOWN {
            self.forward(b, a);
            return true;
        }
        !(a.is_atom() && b.is_atom()) && self.unify_known(a, b, depth + 1)
    }

    fn unify_known(&mut self, a: Ref, b: Ref, depth: u32) -> bool {
        if depth > MAX_DEPTH {
            self.budget.reach(Stop::Depth);
            return false;
        }
        if a.is_given() || b.is_given() {
            let (given, other) = if a.is_given() { (a, b) } else { (b, a) };
            return self.unify_given(given, other, depth);
        }
        match (self.node(a), self.node(b)) {
            (Node::Record(ours), Node::Record(theirs)) => self.unify_records(a, ours.len(), b, theirs.len(), depth),
            (Node::Term(name, ours), Node::Term(other, theirs)) => {
                let arity = ours.len();
                if name == Ref::SORTED || other == Ref::SORTED {
                    self.order_mattered = true;
                    return false;
                }
                if name != other || arity != theirs.len() {
                    return false;
                }
                self.forward(a, b);
                (2..2 + arity).all(|at| self.unify_at(self.cells[a.index() + at], self.cells[b.index() + at], depth))
            }
            (Node::Set { negated, atoms }, Node::Atom(_)) => set_has(negated, atoms, b) && self.bind(a, b),
            (Node::Atom(_), Node::Set { negated, atoms }) => set_has(negated, atoms, a) && self.bind(b, a),
            (Node::Set { negated, atoms }, Node::Set { negated: also, atoms: others }) => {
                let mut common: SmallVec<[Ref; 8]> = match (negated, also) {
                    (true, true) => atoms.iter().chain(others).copied().collect(),
                    (true, false) => others.iter().copied().filter(|atom| !atoms.contains(atom)).collect(),
                    (false, _) => atoms.iter().copied().filter(|&atom| set_has(also, others, atom)).collect(),
                };
                common.sort_unstable();
                common.dedup();
                self.set(negated && also, &common).is_some_and(|set| self.bind(a, set) && self.bind(b, set))
            }
            (Node::Part(bag), _) => self.unify_part(a, bag, b),
            (_, Node::Part(bag)) => self.unify_part(b, bag, a),
            (Node::Hidden(..), _) | (_, Node::Hidden(..)) => {
                self.inspect(a);
                self.inspect(b);
                false
            }
            _ => false,
        }
    }

    fn bind(&mut self, node: Ref, to: Ref) -> bool {
        self.forward(node, to);
        true
    }

    fn unify_records(&mut self, a: Ref, a_pairs: usize, b: Ref, b_pairs: usize, depth: u32) -> bool {
        let Heap { cells, freezer: Freezer { stack, merged, .. }, .. } = self;
        let pairs = |record: Ref, count: usize| cells[record.index() + 1..][..2 * count].as_chunks::<2>().0;
        let (ours, theirs) = (pairs(a, a_pairs), pairs(b, b_pairs));
        let closed = |pairs: &[[Ref; 2]]| pairs.first().is_some_and(|pair| pair[0] == Ref::TYPE);
        // One pass merges the attributes, and puts the values to unify on a stack. It does not branch on which name
        // comes first, since that is hard to predict.
        let base = stack.len();
        if merged.len() < a_pairs + b_pairs {
            merged.resize(a_pairs + b_pairs, [Ref::NIL; 2]);
        }
        let (mut i, mut j, mut length) = (0, 0, 0);
        while let (Some(&[name, x]), Some(&[other, y])) = (ours.get(i), theirs.get(j)) {
            merged[length] = [name.min(other), std::hint::select_unpredictable(name <= other, x, y)];
            if (name == other) & (x != y) {
                if x.is_atom() && y.is_atom() {
                    stack.truncate(base);
                    return false;
                }
                stack.extend([x, y]);
            }
            i += usize::from(name <= other);
            j += usize::from(other <= name);
            length += 1;
        }
        let common = i + j - length;
        let fits = !(closed(ours) && common < b_pairs || closed(theirs) && common < a_pairs);
        if common == a_pairs {
            self.forward(a, b);
        } else if common == b_pairs {
            self.forward(b, a);
        } else {
            let (rest, all) = (if i < a_pairs { &ours[i..] } else { &theirs[j..] }, a_pairs + b_pairs - common);
            merged[length..all].copy_from_slice(rest);
            let record = Ref::pointer(cells.len());
            cells.push(Ref::header(Kind::Record, 2 * all));
            cells.extend_from_slice(merged[..all].as_flattened());
            self.forward(a, record);
            self.forward(b, record);
        }
        let (mut at, end, mut unified) = (base, self.freezer.stack.len(), fits);
        while unified && at < end {
            unified = self.unify_at(self.freezer.stack[at], self.freezer.stack[at + 1], depth);
            at += 2;
        }
        self.freezer.stack.truncate(base);
        unified
    }

    /// The input is rigid: nothing is added to it, and its structures and unknowns equal only themselves.
    fn unify_given(&mut self, given: Ref, other: Ref, depth: u32) -> bool {
        if self.input.is_open && (given == Ref::ABSENT || other == Ref::ABSENT) {
            return self.absorb(if given == Ref::ABSENT { other } else { given }, depth);
        }
        match (self.input.node(given), self.node(other)) {
            (Node::Record(_), Node::Record(pairs)) if other.is_pointer() => {
                let pairs = pairs.len();
                self.forward(other, given);
                (0..pairs).all(|pair| {
                    let at = other.index() + 1 + 2 * pair;
                    let (name, value) = (self.cells[at], self.cells[at + 1]);
                    let Node::Record(known) = self.input.node(given) else { return false };
                    match lookup(known, name) {
                        Some(wanted) => {
                            self.said |= self.input.arc(given, name);
                            self.unify_at(wanted, value, depth)
                        }
                        None => {
                            name == Ref::TYPE
                                || self.input.is_addable(name.sym())
                                || self.unify_at(self.input.lacking(name.sym()), value, depth)
                        }
                    }
                })
            }
            (Node::Term(name, wanted), Node::Term(found, arguments)) => {
                if name != found || wanted.len() != arguments.len() {
                    return false;
                }
                let pairs: SmallVec<[(Ref, Ref); 4]> = wanted.iter().copied().zip(arguments.iter().copied()).collect();
                if other.is_pointer() {
                    self.said |= self.input.arc(given, name);
                    self.forward(other, given);
                }
                pairs.into_iter().all(|(wanted, value)| self.unify_at(wanted, value, depth))
            }
            (Node::Bag(_), Node::Term(Ref::CONS, &[head, tail])) => {
                self.picks.push(Pick { bag: given, head, tail, whole: true });
                other.is_given() || self.bind(other, given)
            }
            (Node::Term(Ref::CONS, _), Node::Bag(_)) => self.unify_given(other, given, depth),
            // Bags are interned, but two that differ may still match through sets that overlap.
            (Node::Bag(ours), Node::Bag(theirs)) => ours.len() == theirs.len() && self.input.has_sets(),
            (_, Node::Part(bag)) => self.unify_part(other, bag, given),
            (ours, theirs) => ours.overlaps(theirs),
        }
    }

    /// Puts a value where an open input has nothing yet.
    fn absorb(&mut self, value: Ref, depth: u32) -> bool {
        if !value.is_pointer() {
            self.said |= if value == Ref::NIL { 0 } else { Input::GUESS };
            return true;
        }
        let parts: SmallVec<[Ref; 8]> = self.node(value).children().map(|child| child.1).collect();
        self.forward(value, Ref::ABSENT);
        parts.into_iter().all(|part| self.unify_at(Ref::ABSENT, part, depth))
    }

    fn unify_part(&mut self, part: Ref, bag: Ref, other: Ref) -> bool {
        match self.node(other) {
            Node::Term(Ref::CONS, &[head, tail]) => self.picks.push(Pick { bag, head, tail, whole: false }),
            Node::Bag(items) if self.input.without(bag, items).is_some() => {}
            Node::Part(wider) if self.input.items(wider).len() > self.input.items(bag).len() => {
                return self.bind(other, part);
            }
            Node::Part(_) => {}
            _ if other == Ref::NIL => {}
            _ => return false,
        }
        self.bind(part, other)
    }
}
