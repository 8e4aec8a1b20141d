//! Generalises answers that keep growing, so that the first pass ends.

use rustc_hash::FxHashMap;

use super::plan::Plan;
use crate::forest::NONE;
use crate::relation::{Goals, Op};
use crate::structure::{Graph, Heap, Node};

/// How far down its derivation an answer is compared with earlier ones.
const LOOK_BACK: usize = 16;

/// How far an answer may grow before it is generalised.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    /// How many rules, one above the other, may each leave more goals waiting, or a larger answer to the same goal.
    piling: u32,
    chain: u32,
    depth: u32,
    /// Daughters with no meaning yet are put off.
    pub postpones: bool,
}

/// How an answer came about.
#[derive(Clone, Copy)]
pub(super) struct Growth {
    goal: u32,
    /// Its newest child.
    child: u32,
    /// Depth and number of terms, once they have been needed.
    extent: Option<(u32, u32)>,
    /// The most goals that wait in a child, and how often that number has risen.
    waited: usize,
    piling: u32,
    /// The nearest smaller answer to the same goal below it, and the length of the chain of those.
    outgrown: u32,
    chain: u32,
}

impl Default for Growth {
    fn default() -> Growth {
        Growth { goal: NONE, child: NONE, extent: None, waited: 0, piling: 0, outgrown: NONE, chain: 0 }
    }
}

impl Growth {
    pub fn of(graph: &Graph, goal: u32, children: &[u32], plan: &Plan) -> Growth {
        let children = || children.iter().copied().filter(|&child| child != NONE);
        let waited = children().map(|child| plan.answers[child].goals().len()).max().unwrap_or(0);
        let piling = children().map(|child| plan.growth[child as usize].piling).max().unwrap_or(0);
        let (child, piling) = (children().max().unwrap_or(NONE), piling + u32::from(graph.goals().len() > waited));
        let mut growth = Growth { goal, child, waited, piling, ..Growth::default() };
        let known = |answer: u32| Some((answer, plan.growth.get(answer as usize)?));
        let below = std::iter::successors(known(child), |(_, earlier)| known(earlier.child));
        if let Some((answer, earlier)) = below.take(LOOK_BACK).find(|(_, earlier)| earlier.goal == goal) {
            let (ours, theirs) = (graph.extent(), earlier.extent.unwrap_or_else(|| plan.answers[answer].extent()));
            let larger = ours.0 > theirs.0 || ours.1 > theirs.1;
            (growth.extent, growth.chain) = (Some(ours), earlier.chain + u32::from(larger));
            growth.outgrown = if larger { answer } else { NONE };
        }
        growth
    }
}

impl Bounds {
    pub const FIRST: Bounds = Bounds { piling: 5, chain: 2, depth: 24, postpones: true };

    pub fn wider(self) -> Option<Bounds> {
        let more = |bound: u32| bound + bound / 2;
        match (self.postpones, self.chain) {
            (true, ..5) => Some(Bounds { chain: self.chain + 2, ..self }),
            (true, _) => Some(Bounds { piling: 3, chain: 3, postpones: false, ..self }),
            (false, ..32) => {
                Some(Bounds { piling: more(self.piling), chain: more(self.chain), depth: more(self.depth), ..self })
            }
            (false, _) => None,
        }
    }

    /// Generalises an answer that is past a bound, and says whether it was. Clears the heap.
    pub fn widen(self, heap: &mut Heap, graph: &mut Graph, growth: &mut Growth, plan: &Plan) -> bool {
        let waiting = graph.goals().len();
        let kept = if growth.piling > self.piling { growth.waited.min(waiting) } else { waiting };
        let cut = kept < waiting || graph.size() > 2 * self.depth as usize && graph.extent().0 > self.depth;
        let grown = growth.outgrown != NONE && growth.chain > self.chain;
        if grown {
            *graph = merged(heap, &plan.answers[growth.outgrown], graph);
        } else if cut {
            *graph = truncated(heap, graph, self.depth, kept);
        }
        growth.piling = growth.piling.min(self.piling);
        growth.extent = growth.extent.filter(|_| !grown && !cut);
        grown || cut
    }
}

/// A graph of which both are instances. It keeps the oldest goals, as far as they call the same relations.
fn merged(heap: &mut Heap, a: &Graph, b: &Graph) -> Graph {
    heap.clear();
    let (mut made, mut goals) = (FxHashMap::default(), Goals::new());
    let root = heap.generalise_at((a, a.root()), (b, b.root()), &mut made);
    for (&ours, &theirs) in a.goals().iter().zip(b.goals()) {
        if let (Node::Term(name, _), Node::Term(other, _)) = (a.node(ours), b.node(theirs))
            && name == other
            && matches!(Op::of(name), Op::Append | Op::Remove | Op::Concatenate | Op::Step | Op::Call(_))
        {
            goals.push(heap.generalise_at((a, ours), (b, theirs), &mut made));
        }
    }
    heap.freeze(&[root], &goals).unwrap_or(b).clone()
}

/// The graph down to a depth, with its oldest goals.
fn truncated(heap: &mut Heap, graph: &Graph, depth: u32, goals: usize) -> Graph {
    heap.clear();
    let (loaded, mut made) = (heap.load(graph), FxHashMap::default());
    let values: Goals = heap.roots(loaded).iter().chain(heap.goals(loaded)).take(1 + goals).copied().collect();
    let values: Goals = values.into_iter().map(|value| heap.truncate(value, depth, &mut made)).collect();
    heap.freeze(&values[..1], &values[1..]).unwrap_or(graph).clone()
}
