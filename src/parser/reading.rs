//! Unpacks a derivation by applying its rules again, with whole meanings and with the daughters kept.

use std::fmt;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::apply::consume;
use super::chart::ARC;
use super::memo::{Completion, WORD};
use super::ranking::Derivation;
use super::{Parse, derived};
use crate::forest::NONE;
use crate::grammar::Compiled;
use crate::lexicon::Token;
use crate::notation::trees::interleave;
use crate::relation::retire_checks;
use crate::search::{Budget, MAX_DEPTH, Origin};
use crate::structure::{Graph, Heap, Ref, Structure, View};

/// One analysis of a sentence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The phrase structure.
    pub tree: Tree,
    /// Which trees were put where, if the reading uses any from `# Trees`.
    pub derivation: Option<Tree>,
    /// The structure of the root.
    pub structure: Structure,
    /// The part of the structure that generation starts from.
    pub semantics: Structure,
    /// The sum of the costs of its rules and entries.
    pub cost: u32,
    /// The constraints that could not be solved.
    pub waiting: Vec<String>,
}

/// It displays in brackets, as in `(s (np owls) (vp hoot))`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tree {
    /// The category, or the word at a leaf.
    pub label: String,
    /// The rule or entry that built this node.
    pub origin: Origin,
    /// The daughters, from left to right.
    pub children: Vec<Tree>,
    /// With all that the whole sentence bound in it. A word has none.
    pub structure: Option<Structure>,
}

impl fmt::Display for Tree {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.origin == Origin::Word {
            return out.write_str(&self.label);
        }
        write!(out, "({}", self.label)?;
        self.children.iter().try_for_each(|child| write!(out, " {child}"))?;
        out.write_str(")")
    }
}

/// A phrase that the parser found, whether or not a reading uses it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ChartPhrase {
    /// Positions between the words; they rise from left to right.
    pub from: u32,
    /// The position after its last word.
    pub to: u32,
    /// The words that it covers.
    pub words: Vec<String>,
    /// Its category.
    pub category: String,
    /// In a large chart, meanings that no rule looks into show as unknown.
    pub structure: Structure,
}

/// A node of a derivation.
struct Built {
    origin: Origin,
    word: Option<String>,
    phrase: Graph,
    /// For a rule, the mother and the daughters together.
    whole: Option<Graph>,
    children: Vec<Rc<Built>>,
}

/// The nodes built so far, by edge and rank. Readings share most of theirs.
type Cache = FxHashMap<(u32, usize), Rc<Built>>;

impl Parse<'_> {
    /// The readings, cheapest first. Each is unpacked when it is asked for.
    pub fn readings(&mut self) -> impl Iterator<Item = Reading> {
        let (grammar, mut cache) = (self.parser.grammar.clone(), Cache::default());
        (0..).map_while(move |rank| {
            let (built, root, cost) = self.unpack(grammar.compiled(), rank, &mut cache)?;
            reading(grammar.compiled(), &mut self.parser.memo.heap, &built, &root, cost)
        })
    }

    /// The distinct meanings with their lowest costs, cheapest first. It ends early at the time limit, and then sets
    /// `status`.
    pub fn meanings(&mut self) -> impl Iterator<Item = (Structure, u32)> {
        let (grammar, mut cache, mut seen) = (self.parser.grammar.clone(), Cache::default(), FxHashSet::default());
        let (mut budget, mut rank) = (Budget::new(&self.options), 0);
        // With whole meanings in the chart, one derivation for each link of the root is enough.
        let mut firsts = self.root.filter(|_| !self.parser.memo.hiding).map(|root| {
            let forest = &self.parser.chart.forest;
            self.ranking.prepare(forest, root);
            let cost = |(_, link): (u32, crate::forest::Link)| {
                Some((self.ranking.get(forest, link.right, 0)?.cost.saturating_add(link.cost), link.right, link.label))
            };
            let mut firsts: Vec<(u32, u32, u32)> = forest.links(root).filter_map(cost).collect();
            firsts.sort_unstable();
            firsts.into_iter()
        });
        std::iter::from_fn(move || {
            while budget.allows(rank) {
                let (root, cost) = match &mut firsts {
                    Some(firsts) => {
                        let (cost, edge, label) = firsts.next()?;
                        let phrase =
                            self.parser.memo.phrases[self.parser.chart.forest.edges[edge as usize].what].clone();
                        (self.sentence(grammar.compiled(), &phrase, label)?, cost)
                    }
                    None => self.unpack(grammar.compiled(), rank, &mut cache).map(|(_, root, cost)| (root, cost))?,
                };
                rank += 1;
                let meaning = grammar.compiled().meaning_of(&mut self.parser.memo.heap, &root)?;
                if seen.insert(meaning.clone()) {
                    return Some((Structure::new(meaning), cost));
                }
            }
            self.status = budget.stop?.into();
            None
        })
    }

    /// The phrases in the chart. With `Options::filters` off it has all that the words allow.
    pub fn phrases(&self) -> Vec<ChartPhrase> {
        let (grammar, chart) = (self.parser.grammar.compiled(), &self.parser.chart);
        let phrases = chart.phrases.iter().map(|&(edge, from, to)| {
            let (mut words, mut open) = (Vec::new(), vec![edge]);
            // An edge's oldest link leads only to older edges, so this ends.
            while let Some((_, link)) = open.pop().and_then(|edge| chart.forest.links(edge).last()) {
                if link.label & ARC != 0 {
                    words.push(self.lattice.arcs[(link.label & !ARC) as usize].word.to_string());
                }
                open.extend([link.right, link.left].into_iter().filter(|&part| part != NONE));
            }
            let graph = &self.parser.memo.phrases[chart.forest.edges[edge as usize].what];
            let category = category(grammar, graph, graph.root()).unwrap_or_else(|| "_".into());
            let words = interleave(words).unwrap_or_default();
            ChartPhrase { from, to, words, category, structure: Structure::new(graph.clone()) }
        });
        phrases.collect()
    }

    /// The top node of a derivation, its finished root, and its cost.
    fn unpack(&mut self, grammar: &Compiled, rank: usize, cache: &mut Cache) -> Option<(Rc<Built>, Graph, u32)> {
        if cache.len() > 20_000 {
            cache.clear();
        }
        let (root, forest) = (self.root?, &self.parser.chart.forest);
        self.ranking.prepare(forest, root);
        let derivation = self.ranking.get(forest, root, rank)?;
        let link = forest.link(derivation.link);
        let built = self.build(grammar, (link.right, derivation.right), cache, 0)?;
        let root = self.sentence(grammar, &built.phrase, link.label)?;
        Some((built, root, derivation.cost))
    }

    fn sentence(&mut self, grammar: &Compiled, phrase: &Graph, number: u32) -> Option<Graph> {
        let (heap, starts) = (&mut self.parser.memo.heap, &self.parser.starts.as_ref()?.1);
        heap.budget.restart();
        grammar.sentences(heap, starts, phrase).into_iter().nth(number as usize).map(|sentence| sentence.graph)
    }

    fn build(&mut self, grammar: &Compiled, node: (u32, usize), cache: &mut Cache, depth: u32) -> Option<Rc<Built>> {
        if let Some(built) = cache.get(&node) {
            return Some(Rc::clone(built));
        }
        let forest = &self.parser.chart.forest;
        let derivation = self.ranking.get(forest, node.0, node.1).filter(|_| depth < 4 * MAX_DEPTH)?;
        let (phrase, label) = (forest.edges[node.0 as usize].what, forest.link(derivation.link).label);
        let built = if label & ARC != 0 {
            let arc = &self.lattice.arcs[(label & !ARC) as usize];
            let origin = match arc.token {
                Token::Entry { entry, .. } if phrase != WORD => Origin::Entry(entry),
                _ => Origin::Word,
            };
            let (word, phrase) = (Some(arc.word.to_string()), self.parser.memo.phrases[phrase].clone());
            Built { origin, word, phrase, whole: None, children: Vec::new() }
        } else {
            // The links of a rule form a chain, which branches at each site of adjunction.
            let (mut parts, mut open) = (Vec::new(), Vec::new());
            let sides = |one: &Derivation| {
                let link = forest.link(one.link);
                [(link.left, one.left), (link.right, one.right)].into_iter().filter(|side| side.0 != NONE)
            };
            open.extend(sides(&derivation));
            while let Some((edge, rank)) = open.pop() {
                if forest.edges[edge as usize].is_phrase {
                    parts.push((edge, rank));
                } else {
                    open.extend(sides(&self.ranking.get(forest, edge, rank)?));
                }
            }
            let children = parts.into_iter().rev().map(|part| self.build(grammar, part, cache, depth + 1));
            let children = children.collect::<Option<_>>()?;
            let memo = &mut self.parser.memo;
            replay(grammar, &mut memo.heap, memo.completions[label as usize], children)?
        };
        Some(Rc::clone(cache.entry(node).or_insert(Rc::new(built))))
    }
}

fn replay(grammar: &Compiled, heap: &mut Heap, completion: Completion, children: Vec<Rc<Built>>) -> Option<Built> {
    let variant = &grammar.rules.variants[completion.variant as usize];
    let mut instances = vec![grammar.rules.graph(variant, &grammar.keys).clone()];
    let (mut solutions, mut chosen) = (0, None);
    heap.budget.restart();
    for place in 1..=children.len().max(1) {
        let daughter = children.get(place - 1).map(|child| (place, &child.phrase));
        for instance in std::mem::take(&mut instances) {
            consume(grammar, heap, &instance, daughter, &mut |heap, roots, solution| {
                if place < children.len() {
                    return instances.extend(heap.freeze(roots, solution.waiting).cloned());
                }
                if solutions == completion.solution {
                    let goals = retire_checks(heap, roots[0], solution.waiting);
                    let phrase = goals.and_then(|goals| heap.freeze(&roots[..1], &goals).cloned());
                    chosen = phrase.zip(heap.freeze(roots, &[]).cloned());
                }
                solutions += 1;
            });
        }
    }
    chosen.map(|(phrase, whole)| Built {
        origin: Origin::Rule(variant.rule),
        word: None,
        phrase,
        whole: Some(whole),
        children,
    })
}

fn reading(grammar: &Compiled, heap: &mut Heap, built: &Built, root: &Graph, cost: u32) -> Option<Reading> {
    let semantics = Structure::new(grammar.meaning_of(heap, root)?);
    heap.clear();
    let (loaded, mut nodes) = (heap.load(root), Vec::new());
    bind(heap, built, heap.root(loaded), &mut nodes);
    let graph = Arc::new(heap.freeze(&nodes, &[])?.clone());
    let (mut tree, mut derivation) = (tree(grammar, built, &graph, &mut graph.roots().iter().copied())?, None);
    if derived::uses_trees(grammar, &tree) {
        derivation = Some(derived::derivation(grammar, &tree, ""));
        tree = derived::derived(grammar, heap, &tree, None)?;
    }
    let structure = Structure::within(&graph, graph.root());
    Some(Reading { tree, derivation, structure, semantics, cost, waiting: grammar.program.describe(root) })
}

/// Passes what is known of a node down the derivation, and lists the nodes from the top.
fn bind(heap: &mut Heap, built: &Built, node: Ref, nodes: &mut Vec<Ref>) {
    nodes.push(node);
    let Some(whole) = &built.whole else { return };
    let rule = heap.load(whole);
    heap.unify(node, heap.root(rule));
    for (place, child) in built.children.iter().enumerate() {
        bind(heap, child, heap.roots(rule)[place + 1], nodes);
    }
}

fn category(grammar: &Compiled, graph: &Graph, node: Ref) -> Option<String> {
    let value = graph.at(node, &grammar.settings.category)?;
    let is_name = value.is_atom() && value != Ref::NIL;
    Some(if is_name { value.sym().to_string() } else { View::new(graph, value).to_string() }).filter(|text| text != "_")
}

fn tree(grammar: &Compiled, built: &Built, graph: &Arc<Graph>, nodes: &mut impl Iterator<Item = Ref>) -> Option<Tree> {
    let node = nodes.next()?;
    let leaf =
        built.word.clone().map(|label| Tree { label, origin: Origin::Word, children: Vec::new(), structure: None });
    let name = match built.origin {
        Origin::Word => return leaf,
        Origin::Rule(rule) => grammar.document.rules[rule as usize].mother.name,
        Origin::Entry(_) => None,
    };
    let children = built.children.iter().map(|child| tree(grammar, child, graph, nodes)).chain(leaf.map(Some));
    let children = children.collect::<Option<_>>()?;
    let label = category(grammar, graph, node).unwrap_or_else(|| name.map_or("_".into(), |name| name.to_string()));
    Some(Tree { label, origin: built.origin, children, structure: Some(Structure::within(graph, node)) })
}
