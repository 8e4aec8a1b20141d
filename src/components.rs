//! Strongly connected components, without recursion.

const UNSEEN: u32 = u32::MAX;

/// Numbers the components that the roots reach, so that no edge leads to a higher number. Other nodes get `u32::MAX`.
pub(crate) fn components<I: Iterator<Item = u32>>(
    size: usize,
    roots: impl IntoIterator<Item = u32>,
    successors: impl Fn(u32) -> I,
) -> Vec<u32> {
    let (mut component, mut order) = (vec![UNSEEN; size], vec![UNSEEN; size]);
    let (mut open, mut path) = (Vec::new(), Vec::new());
    let (mut visited, mut found) = (0, 0);
    for root in roots {
        let mut next = Some(root).filter(|&root| order[root as usize] == UNSEEN);
        loop {
            if let Some(node) = next.take() {
                order[node as usize] = visited;
                open.push(node);
                path.push((node, visited, successors(node)));
                visited += 1;
            }
            let Some((node, low, rest)) = path.last_mut() else { break };
            match rest.next() {
                Some(other) if order[other as usize] == UNSEEN => next = Some(other),
                Some(other) if component[other as usize] == UNSEEN => *low = order[other as usize].min(*low),
                Some(_) => {}
                None => {
                    let (node, low) = (*node, *low);
                    path.pop();
                    if low == order[node as usize] {
                        while let Some(member) = open.pop() {
                            component[member as usize] = found;
                            if member == node {
                                break;
                            }
                        }
                        found += 1;
                    } else if let Some(parent) = path.last_mut() {
                        parent.1 = parent.1.min(low);
                    }
                }
            }
        }
    }
    component
}
