//! Decides whether a reading's meaning is exactly the generator's input.

use super::cell::{Node, Ref, lookup};
use super::graph::Graph;
use super::heap::Heap;

#[derive(Clone)]
enum Task {
    Same(Ref, Ref),
    /// Elements of a list, and those of a bag that are still free.
    Pair(Vec<Ref>, Vec<Ref>),
}

#[derive(Clone)]
struct Comparison {
    tasks: Vec<Task>,
    /// Structures and unknowns correspond one to one.
    matched: Vec<(Ref, Ref)>,
}

impl Heap {
    pub fn input_is(&mut self, input: Ref, meaning: &Graph) -> bool {
        let references = meaning.references();
        let mut open = vec![Comparison { tasks: vec![Task::Same(meaning.root(), input)], matched: Vec::new() }];
        'ways: while let Some(mut way) = open.pop() {
            while let Some(task) = way.tasks.pop() {
                match task {
                    _ if !self.budget.tick() => return false,
                    Task::Same(found, wanted) if self.compare(meaning, &references, found, wanted, &mut way) => {}
                    Task::Same(..) => continue 'ways,
                    Task::Pair(mut found, wanted) => {
                        let Some(first) = found.pop() else { continue };
                        for (place, &item) in
                            wanted.iter().enumerate().filter(|&(at, item)| !wanted[..at].contains(item))
                        {
                            if first.is_atom() && item.is_atom() && first != item {
                                continue;
                            }
                            let (mut next, mut others) = (way.clone(), wanted.clone());
                            others.remove(place);
                            next.tasks.extend([Task::Pair(found.clone(), others), Task::Same(first, item)]);
                            open.push(next);
                        }
                        continue 'ways;
                    }
                }
            }
            return true;
        }
        false
    }

    fn compare(&mut self, meaning: &Graph, references: &[u32], found: Ref, wanted: Ref, way: &mut Comparison) -> bool {
        if self.input.is_open && wanted == Ref::ABSENT {
            return true;
        }
        let nodes = (meaning.node(found), self.input.node(wanted));
        if matches!(nodes, (Node::Unknown, Node::Unknown) | (Node::Record(_), Node::Record(_))) {
            if let Some(&known) = way.matched.iter().find(|pair| pair.0 == found || pair.1 == wanted) {
                return known == (found, wanted);
            }
            way.matched.push((found, wanted));
        }
        match nodes {
            (Node::Unknown, Node::Unknown) => true,
            (Node::Record(pairs), Node::Record(given)) => {
                let mut said = 0;
                for &[name, value] in pairs.iter().filter(|&&pair| !meaning.is_silent(pair, references)) {
                    match lookup(given, name) {
                        // Bags wait until all else has matched, since they branch.
                        Some(bag) if !self.input.items(bag).is_empty() => way.tasks.insert(0, Task::Same(value, bag)),
                        Some(other) => way.tasks.push(Task::Same(value, other)),
                        None if self.input.is_open || self.input.is_addable(name.sym()) => continue,
                        None => return false,
                    }
                    said += 1;
                }
                said == given.len()
            }
            (Node::Term(Ref::SORTED, _), Node::Term(Ref::CONS, _)) => {
                self.order_mattered = true;
                false
            }
            (Node::Term(name, arguments), Node::Term(same, given)) => {
                way.tasks.extend(arguments.iter().zip(given).map(|(&a, &b)| Task::Same(a, b)));
                name == same && arguments.len() == given.len()
            }
            (Node::Term(..), Node::Bag(given)) => {
                let (mut items, mut rest) = (Vec::new(), found);
                while let Node::Term(Ref::CONS | Ref::SORTED, &[head, tail]) = meaning.node(rest) {
                    items.push(head);
                    rest = tail;
                }
                let fits = rest == Ref::NIL && items.len() == given.len();
                way.tasks.push(Task::Pair(items, given.to_vec()));
                fits
            }
            (found, wanted) => found.overlaps(wanted),
        }
    }
}
