//! Builds a derivation by hand, one substitution or adjunction at a time.

#[cfg(feature = "comparisons")]
pub mod comparison;
mod links;
mod pieces;

use std::sync::Arc;

pub use links::Clash;
use links::{Link, Loaded};
use pieces::{Child, Node, Piece};

use crate::notation::trees::{Adjunction, Role};
use crate::structure::{Graph, Heap};
use crate::{Grammar, Origin, Structure, Tree};

/// How many ways there may be to read the words and trees of one derivation.
const MAX_ALTERNATIVES: usize = 10_000;
/// Trees are drawn by recursion.
const MAX_NODES: usize = 2_000;

/// A derivation in the making. Its nodes are numbered from 1, and keep their numbers.
///
/// A piece is the name of a tree with the words for its anchors, the name of a rule, or a word.
///
/// ```
/// use ambigram::{Derivation, Grammar};
///
/// let grammar = Grammar::load(&["questions"])?;
/// let mut derivation = Derivation::new(&grammar, "intransitive sleeps")?;
/// assert_eq!(derivation.tree().to_string(), "(s:1 (np↓:2) (vp:3 (v:4 sleeps)))");
/// derivation.substitute(2, "Kim")?;
/// derivation.adjoin(3, "adverb often")?;
/// assert_eq!(derivation.sentence().unwrap(), "Kim often sleeps");
/// assert_eq!(derivation.feature(1, &["sem", "of", "agent"])[0].to_string(), "'Kim'");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Derivation {
    grammar: Grammar,
    heap: Heap,
    state: State,
    earlier: Vec<State>,
    /// Each piece that was added, with the links that it closed.
    #[cfg(feature = "comparisons")]
    log: Vec<comparison::Step>,
}

/// Why a step was not taken.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    /// The step would make two values clash.
    #[error("{0}")]
    Clash(Clash),
    /// There is no such node or piece, or it is of the wrong kind.
    #[error("{0}")]
    Misfit(String),
}

#[derive(Clone, Default)]
struct State {
    nodes: Vec<Node>,
    /// With the sites open. A word of several entries gives alternatives, which later steps weed out.
    apart: Arc<[Graph]>,
    /// The alternatives that close most sites, with those closed.
    closed: Vec<Arc<Graph>>,
    /// For each site that they cannot close, why.
    torn: Vec<Clash>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Operation {
    Begin,
    Substitute,
    Anchor,
    Adjoin,
}

fn misfit<T>(message: String) -> Result<T, Refusal> {
    Err(Refusal::Misfit(message))
}

impl Derivation {
    /// Starts a derivation from a tree or a word.
    pub fn new(grammar: &Grammar, piece: &str) -> Result<Derivation, Refusal> {
        let mut derivation = Derivation {
            grammar: grammar.clone(),
            heap: Heap::default(),
            state: State::default(),
            earlier: Vec::new(),
            #[cfg(feature = "comparisons")]
            log: Vec::new(),
        };
        derivation.state = derivation.step(Operation::Begin, 0, piece)?;
        Ok(derivation)
    }

    /// Fills an open leaf or an anchor. Gives the clashes that this causes between the top and bottom of a node,
    /// which only an adjunction there can mend.
    pub fn substitute(&mut self, node: usize, piece: &str) -> Result<Vec<Clash>, Refusal> {
        match self.node(node)?.role {
            Role::Open => self.take(Operation::Substitute, node - 1, piece),
            Role::Anchor => self.take(Operation::Anchor, node - 1, piece),
            _ => misfit(format!("node {node} is not an open leaf")),
        }
    }

    /// Adjoins an auxiliary tree, whose root takes over the node's number. Gives new clashes as `substitute` does.
    pub fn adjoin(&mut self, node: usize, piece: &str) -> Result<Vec<Clash>, Refusal> {
        match self.node(node)?.adjunction {
            Adjunction::Forbidden => misfit(format!("nothing can adjoin at node {node}")),
            _ => self.take(Operation::Adjoin, node - 1, piece),
        }
    }

    /// Takes back the last substitution or adjunction, and says whether there was one.
    pub fn undo(&mut self) -> bool {
        self.earlier.pop().map(|state| self.state = state).is_some()
    }

    /// The value at a path if nothing more adjoins: none if there is no such path, several while a word is ambiguous.
    /// The path may begin with `top`, which is the default, or `bottom`; they differ where something must adjoin.
    pub fn feature(&self, node: usize, path: &[&str]) -> Vec<Structure> {
        let Ok(node) = self.node(node) else { return Vec::new() };
        let (side, path) = match path {
            ["bottom", rest @ ..] => (1, rest),
            ["top", rest @ ..] | rest => (0, rest),
        };
        let mut values = Vec::new();
        for graph in &self.state.closed {
            let value = Structure::within(graph, graph.roots()[node.sides[side]]).at(path);
            values.extend(value.filter(|value| !values.contains(value)));
        }
        values
    }

    /// Why the top and bottom of some nodes do not unify. Something must adjoin at each.
    pub fn clashes(&self) -> &[Clash] {
        &self.state.torn
    }

    /// The tree so far. Each label ends in the node's number, after `↓` at an open leaf, `@` at an empty anchor, and
    /// `!` where something must adjoin.
    pub fn tree(&self) -> Tree {
        self.subtree(0)
    }

    /// The words, once no leaf is open and nothing must adjoin.
    pub fn sentence(&self) -> Option<String> {
        fn collect<'a>(nodes: &'a [Node], index: usize, words: &mut Vec<&'a str>) {
            nodes[index].children.iter().for_each(|child| match child {
                Child::Node(child) => collect(nodes, *child, words),
                Child::Word(word) => words.push(word),
            });
        }
        let (grammar, mut heap, mut words) = (self.grammar.compiled(), Heap::default(), Vec::new());
        (0..self.state.nodes.len()).all(|index| self.marks(index).is_empty()).then_some(())?;
        // Checks such as `=c` hold of the finished analysis.
        self.state.closed.iter().find(|graph| {
            heap.clear();
            let loaded = heap.load(graph);
            let goals = heap.goals(loaded).into();
            grammar.program.finish(&mut heap, goals, &mut |_, _| std::ops::ControlFlow::Break(())).is_break()
        })?;
        collect(&self.state.nodes, 0, &mut words);
        grammar.lexicon.write(&words).into_iter().next()
    }

    fn node(&self, number: usize) -> Result<&Node, Refusal> {
        self.state.nodes.get(number.wrapping_sub(1)).map_or_else(|| misfit(format!("there is no node {number}")), Ok)
    }

    fn marks(&self, index: usize) -> String {
        let node = &self.state.nodes[index];
        let is_torn = self.state.torn.iter().any(|clash| clash.node == index + 1);
        let must_adjoin = is_torn || node.adjunction == Adjunction::Obligatory;
        let marks = [(node.role == Role::Open, '↓'), (node.role == Role::Anchor, '@'), (must_adjoin, '!')];
        marks.into_iter().filter(|mark| mark.0).map(|mark| mark.1).collect()
    }

    fn subtree(&self, index: usize) -> Tree {
        let node = &self.state.nodes[index];
        let children = node.children.iter().map(|child| match child {
            Child::Node(child) => self.subtree(*child),
            Child::Word(word) => {
                Tree { label: word.clone(), origin: Origin::Word, children: Vec::new(), structure: None }
            }
        });
        let structure = self.state.closed.first().map(|graph| Structure::within(graph, graph.roots()[node.sides[0]]));
        let path: Vec<&str> = self.grammar.compiled().settings.category.iter().map(|step| step.as_str()).collect();
        let found =
            || structure.as_ref().and_then(|all| all.at(&path)).map_or("_".to_owned(), |value| value.to_string());
        let category = node.category.map_or_else(found, |name| name.to_string());
        let label = format!("{category}{}:{}", self.marks(index), index + 1);
        Tree { label, origin: node.origin, children: children.collect(), structure }
    }

    fn take(&mut self, operation: Operation, index: usize, piece: &str) -> Result<Vec<Clash>, Refusal> {
        let next = self.step(operation, index, piece)?;
        let is_new =
            |clash: &&Clash| !self.state.torn.iter().any(|old| (old.node, &old.path) == (clash.node, &clash.path));
        let new = next.torn.iter().filter(is_new).cloned().collect();
        self.earlier.push(std::mem::replace(&mut self.state, next));
        Ok(new)
    }

    /// The state after a piece and its anchors are added.
    fn step(&mut self, operation: Operation, index: usize, text: &str) -> Result<State, Refusal> {
        let (grammar, text) = (self.grammar.clone(), text.trim());
        self.heap.budget = Default::default();
        let word = |heap: &mut Heap, word: &str| {
            Piece::word(grammar.compiled(), heap, word)
                .ok_or_else(|| Refusal::Misfit(format!("there is no word `{word}`")))
        };
        let (piece, words) = match operation {
            Operation::Anchor => (word(&mut self.heap, text)?, ""),
            _ => Piece::find(grammar.compiled(), &mut self.heap, text).map_err(Refusal::Misfit)?,
        };
        match (operation == Operation::Adjoin, piece.foot().is_some()) {
            (true, false) => return misfit(format!("`{text}` has no foot, so it cannot adjoin")),
            (false, true) => return misfit(format!("`{text}` has a foot, so it can only adjoin")),
            _ => {}
        }
        let mut state = self.state.clone();
        let added = state.nodes.len().max(1);
        let anchors = piece.nodes.iter().enumerate().filter(|(_, node)| node.role == Role::Anchor);
        let anchors: Vec<usize> = anchors.map(|(place, _)| added + place - 1).collect();
        // A lone anchor may take an entry of several words.
        let words: Vec<&str> =
            if anchors.len() == 1 { words.lines().collect() } else { words.split_whitespace().collect() };
        if words.len() > anchors.len() {
            return misfit(format!("there is no anchor for `{}`", words[anchors.len()]));
        }
        self.attach(&mut state, operation, index, piece)?;
        for (anchor, text) in anchors.into_iter().zip(words) {
            let piece = word(&mut self.heap, text)?;
            self.attach(&mut state, Operation::Anchor, anchor, piece)?;
        }
        self.close(&mut state);
        self.heap.budget.stop.map_or(Ok(state), |stop| misfit(stop.to_string()))
    }

    fn attach(&mut self, state: &mut State, operation: Operation, index: usize, piece: Piece) -> Result<(), Refusal> {
        if state.nodes.len() + piece.nodes.len() > MAX_NODES
            || state.apart.len() * piece.graphs.len() > MAX_ALTERNATIVES
        {
            return misfit(format!("a derivation has at most {MAX_NODES} nodes and {MAX_ALTERNATIVES} alternatives"));
        }
        let links = state.graft(operation, index, &piece);
        let (grammar, mut apart) = (self.grammar.compiled(), Vec::new());
        let ours: Vec<Option<&Graph>> =
            if state.apart.is_empty() { vec![None] } else { state.apart.iter().map(Some).collect() };
        let pairs =
            || ours.iter().flat_map(|ours| piece.graphs.iter().map(move |theirs| ours.iter().copied().chain([theirs])));
        for pair in pairs() {
            apart.extend(Loaded::new(grammar, &mut self.heap, pair).close(&links));
        }
        if apart.is_empty() {
            // Of a word's entries, one of another category is the least likely to have been meant.
            let clashes = pairs().flat_map(|pair| Loaded::new(grammar, &mut self.heap, pair).close_each(&links).1);
            let refused = clashes
                .min_by_key(|clash| clash.path.iter().eq(grammar.settings.category.iter().map(|step| step.as_str())));
            return Err(refused.map_or_else(|| Refusal::Misfit("this contradicts itself".to_owned()), Refusal::Clash));
        }
        state.apart = apart.into();
        #[cfg(feature = "comparisons")]
        self.log.push(comparison::Step::new(operation == Operation::Adjoin, piece.graphs, links, state.sites()));
        Ok(())
    }

    fn close(&mut self, state: &mut State) {
        let (sites, mut best) = (state.sites(), None);
        state.closed.clear();
        for graph in state.apart.iter() {
            let (closed, torn) = Loaded::new(self.grammar.compiled(), &mut self.heap, [graph]).close_each(&sites);
            let nodes: Vec<usize> = torn.iter().map(|clash| clash.node).collect();
            if best.as_ref().is_none_or(|best: &Vec<usize>| nodes.len() < best.len()) {
                (state.closed, state.torn, best) = (Vec::new(), torn, Some(nodes.clone()));
            }
            if best.as_ref() == Some(&nodes) {
                state.closed.extend(closed.into_iter().map(Arc::new));
            }
        }
    }
}

impl State {
    /// Puts a piece's nodes into the tree, and gives the links that must close for it to fit.
    fn graft(&mut self, operation: Operation, index: usize, piece: &Piece) -> Vec<Link> {
        let (roots, added) = (self.apart.first().map_or(0, |graph| graph.roots().len()), self.nodes.len().max(1));
        let mut nodes = piece.nodes.clone();
        for node in &mut nodes {
            node.sides = node.sides.map(|root| roots + root);
            for child in &mut node.children {
                if let Child::Node(place) = child {
                    *place += added - 1;
                }
            }
        }
        let Some(old) = self.nodes.get(index).cloned() else {
            self.nodes = nodes;
            return Vec::new();
        };
        let link = |ours: usize, theirs: usize| Link { node: index + 1, roots: [ours, theirs] };
        let mut links = vec![link(old.sides[usize::from(operation != Operation::Adjoin)], nodes[0].sides[0])];
        if let Some(foot) = piece.foot().map(|foot| &mut nodes[foot]) {
            links.push(link(old.sides[1], foot.sides[1]));
            *foot = Node { adjunction: Adjunction::Forbidden, sides: foot.sides, ..old.clone() };
        }
        let root = nodes.remove(0);
        self.nodes[index] = match operation {
            Operation::Anchor => Node { role: Role::Inner, origin: root.origin, children: root.children, ..old },
            _ => Node { category: root.category.or(old.category), ..root },
        };
        self.nodes.extend(nodes);
        links
    }

    /// The links of the sites where nothing need adjoin. Those already torn come last, so that they keep the blame.
    fn sites(&self) -> Vec<Link> {
        let free = (1..).zip(&self.nodes).filter(|(_, node)| node.adjunction == Adjunction::Free);
        let mut links: Vec<Link> = free.map(|(node, Node { sides, .. })| Link { node, roots: *sides }).collect();
        links.sort_by_key(|link| self.torn.iter().any(|clash| clash.node == link.node));
        links
    }
}
