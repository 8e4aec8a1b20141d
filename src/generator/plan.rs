//! The first pass: the input goes down the rules as tabled goals (Wedekind 1988), and answers come back up.
//!
//! It may plan derivations that turn out wrong, but it misses none, and it always ends: a goal that keeps growing is
//! generalised, and so is an answer.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::words::{Choice, Lemma};
use super::{Scratch, anchors, unordered};
use crate::forest::NONE;
use crate::grammar::{Compiled, Expansion, Key, Offer, Signature};
use crate::relation::{Flow, Goals, drop_checks};
use crate::structure::{Arcs, Graph, Graphs, Heap, Ref};
use crate::symbol::Sym;

/// The answer that stands for a whole sentence.
pub(super) const SENTENCE: u32 = 0;

/// An answer for each daughter, and `NONE` for a word.
pub(super) type Children = SmallVec<[u32; 4]>;

/// How far an answer may grow before it is generalised.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    /// How many rules, one above the other, may each leave more goals waiting.
    piling: u32,
    depth: u32,
}

impl Bounds {
    pub const FIRST: Bounds = Bounds { piling: 3, depth: 24 };

    pub fn wider(self) -> Option<Bounds> {
        (self.piling < 24).then_some(Bounds { piling: self.piling * 2, depth: self.depth * 2 })
    }
}

pub(super) enum Source {
    /// The variant is `NONE` for the start condition.
    Rule(u32, Children),
    /// Forms of one lemma that differ only in atoms. The goal could not choose among them yet.
    Words(Vec<Choice>),
}

/// One way to get an answer.
pub(super) struct Production {
    pub answer: u32,
    pub source: Source,
    /// The arcs of the input that it may say.
    pub said: Arcs,
    pub widened: bool,
}

pub(super) struct Goal {
    pub graph: Graph,
    family: u64,
    extent: (u32, u32),
    parent: u32,
    pub answers: Vec<u32>,
    consumers: Vec<u32>,
}

/// A rule on its way: some daughters have answers, and it waits for the one at `next`.
#[derive(Clone)]
struct Item {
    goal: u32,
    variant: u32,
    children: Children,
    next: usize,
    said: Arcs,
}

#[derive(Default)]
pub(super) struct Plan {
    pub goals: Vec<Goal>,
    pub productions: Vec<Production>,
    /// By answer, how often goals have piled up in it.
    pub piling: Vec<u32>,
    answers: Graphs,
}

struct Planner<'a> {
    grammar: &'a Compiled,
    bounds: Bounds,
    filters: bool,
    plan: Plan,
    items: Vec<(Item, Graph)>,
    families: FxHashMap<u64, SmallVec<[u32; 4]>>,
    answered: rustc_hash::FxHashSet<(u32, u32)>,
    produced: FxHashMap<(u32, u32, Children), u32>,
    /// Items with the answers that they have yet to take.
    agenda: Vec<(u32, u32)>,
    /// Words that fit a shape and are atoms of the input.
    shaped: Vec<(u32, Sym)>,
}

/// What one solution of a step leads to.
enum Next {
    Wait { item: Graph, place: usize, goal: Graph },
    Answer(Graph),
}

impl Plan {
    pub fn make(
        grammar: &Compiled,
        scratch: &mut Scratch,
        input: Ref,
        starts: &[Expansion],
        bounds: Bounds,
        filters: bool,
    ) -> Plan {
        let (items, families, answered, produced, agenda, shaped) = Default::default();
        let mut planner = Planner {
            grammar,
            bounds,
            filters,
            plan: Plan::default(),
            items,
            families,
            answered,
            produced,
            agenda,
            shaped,
        };
        planner.plan.answers.intern(&Graph::default());
        planner.plan.piling.push(0);
        for &entry in &grammar.net().shapes {
            let atoms = scratch.heap.input.atoms().into_iter().chain(input.is_atom().then(|| input.sym()));
            let fitting = atoms.filter(|&atom| atom != Sym::NIL && grammar.lexicon.shape_matches(entry, atom.as_str()));
            planner.shaped.extend(fitting.map(|atom| (entry, atom)));
        }
        scratch.heap.steering = true;
        starts.iter().for_each(|start| planner.begin(&mut scratch.heap, input, &start.graph));
        let mut expanded = 0;
        while scratch.heap.budget.allows(planner.size()) {
            if let Some((item, answer)) = planner.agenda.pop() {
                planner.resume(scratch, item, answer);
            } else if expanded < planner.plan.goals.len() {
                planner.expand(scratch, expanded as u32);
                expanded += 1;
            } else {
                break;
            }
        }
        scratch.heap.steering = false;
        scratch.tally.stats.edges += (planner.items.len() + planner.plan.productions.len()) as u64;
        planner.plan
    }
}

impl Planner<'_> {
    /// An item holds a whole rule, so it counts for several edges.
    fn size(&self) -> usize {
        8 * self.items.len() + 4 * self.plan.productions.len() + self.agenda.len()
    }

    fn begin(&mut self, heap: &mut Heap, input: Ref, start: &Graph) {
        heap.clear();
        let loaded = heap.load(start);
        let (root, goals) = (heap.root(loaded), Goals::from_slice(heap.goals(loaded)));
        if heap.path(root, &self.grammar.settings.semantics).is_some_and(|meaning| heap.unify(meaning, input)) {
            let item = Item { goal: NONE, variant: NONE, children: smallvec::smallvec![NONE], next: 0, said: 0 };
            self.go_on(heap, item, &[Ref::NIL, root], goals);
        }
    }

    fn expand(&mut self, scratch: &mut Scratch, number: u32) {
        let (grammar, goal) = (self.grammar, self.plan.goals[number as usize].graph.clone());
        scratch.heap.clear();
        let loaded = scratch.heap.load(&goal);
        let (heap, mut offers, mut signature) = (&scratch.heap, Vec::new(), Signature::OPEN);
        if self.filters {
            let root = heap.root(loaded);
            signature = grammar.quick.signature(root, &|value| heap.node(value));
            scratch.tally.stats.filtered +=
                grammar.net().offers(heap, root, grammar.keys.of_value(heap, root), &signature, &mut offers);
        } else {
            grammar.net().everything(&mut offers);
        }
        let sites = &grammar.document.trees.auxiliary;
        if !sites.is_empty() && sites.contains(&grammar.keys.name(grammar.keys.of_graph(&goal))) {
            // Only an auxiliary tree fills a site, although a rule with no category would unify.
            offers.retain(
                |offer| matches!(*offer, Offer::Variant(at) if grammar.rules.variants[at as usize].mother != Key::OPEN),
            );
        }
        let mut lemmas = self.shaped.clone();
        for offer in offers {
            match offer {
                Offer::Entry(entry) => lemmas.push((entry, grammar.lexicon.entries()[entry as usize].headword.sym)),
                Offer::Variant(index) => {
                    let (heap, variant) = (&mut scratch.heap, &grammar.rules.variants[index as usize]);
                    let met = meet(heap, grammar.rules.graph(variant, &grammar.keys), 0, &goal);
                    scratch.tally.tried(variant.rule, met.is_some());
                    if let Some((roots, goals)) = met {
                        let children = Children::from_elem(NONE, roots.len() - 1);
                        self.go_on(
                            heap,
                            Item { goal: number, variant: index, children, next: 0, said: 0 },
                            &roots,
                            goals,
                        );
                    }
                }
            }
        }
        for (entry, name) in lemmas {
            let lemma = scratch.words.lemma(grammar, &mut scratch.heap, entry, name);
            for sense in (0..lemma.senses.len()).filter(|&sense| lemma.senses[sense].1.admits(&signature)) {
                self.inflect(scratch, (number, &goal), &lemma, sense);
            }
        }
    }

    /// Answers a goal with the forms of one sense. Forms that differ only in atoms make one answer.
    fn inflect(&mut self, scratch: &mut Scratch, (number, goal): (u32, &Graph), lemma: &Arc<Lemma>, sense: usize) {
        let (grammar, Scratch { heap, tally, words }) = (self.grammar, scratch);
        let met = meet(heap, &lemma.senses[sense].0.graph, 0, goal);
        tally.tried(NONE, met.is_some());
        let Some((roots, goals)) = met.filter(|_| heap.budget.tick()) else { return };
        let mut bundles: Vec<(Vec<Graph>, Vec<Choice>, Arcs)> = Vec::new();
        let _ = grammar.program.settle(heap, goals, &mut |heap, solution| {
            let forms = words.forms(grammar, lemma);
            let many = self.filters && forms.len() > 1;
            let signature =
                if many { grammar.quick.signature(roots[0], &|value| heap.node(value)) } else { Signature::OPEN };
            for (form, endings) in forms.iter().map(|form| form.endings.as_deref()).enumerate() {
                for ending in 0..endings.map_or(1, <[_]>::len) {
                    let slot = endings.map(|endings| &endings[ending]);
                    if slot.is_some_and(|slot| !slot.signature.admits(&signature)) {
                        continue;
                    }
                    let (mark, mut goals) = (heap.mark(), Goals::from_slice(solution.waiting));
                    let fits = slot.is_none_or(|slot| {
                        let loaded = heap.load(&slot.expansion.graph);
                        goals.extend_from_slice(heap.goals(loaded));
                        heap.unify(heap.root(loaded), roots[0])
                    });
                    let mut add = |heap: &mut Heap, waiting: &[Ref]| {
                        let (said, waiting) = (heap.said, drop_checks(heap, waiting));
                        let graph = heap.freeze(&roots, &waiting)?;
                        let alike = |first: &Graph| first == graph || waiting.is_empty() && first.has_shape_of(graph);
                        let place = bundles.iter().position(|bundle| alike(&bundle.0[0])).unwrap_or(bundles.len());
                        bundles.resize_with(bundles.len().max(place + 1), Default::default);
                        let (graphs, choices, arcs) = &mut bundles[place];
                        graphs.extend((!graphs.contains(graph)).then(|| graph.clone()));
                        choices.push(Choice { lemma: Arc::clone(lemma), sense, form, ending });
                        *arcs |= said;
                        Some(())
                    };
                    if fits {
                        let _ = grammar.program.settle(heap, goals, &mut |heap, last| {
                            add(heap, last.waiting);
                            Flow::Continue(())
                        });
                    }
                    heap.undo(mark);
                }
            }
            Flow::Continue(())
        });
        for (graphs, choices, said) in bundles {
            let Some(graph) = graphs.into_iter().reduce(|a, b| generalised(heap, &a, &b)) else { continue };
            let answer = self.answer(number, unordered::with_bags(grammar, heap, graph), 0);
            self.plan.productions.push(Production { answer, source: Source::Words(choices), said, widened: false });
        }
    }

    fn resume(&mut self, scratch: &mut Scratch, item: u32, answer: u32) {
        let (item, graph) = &self.items[item as usize];
        let met = meet(&mut scratch.heap, graph, item.next, &self.plan.answers[answer]);
        let rule = self.grammar.rules.variants.get(item.variant as usize).map_or(NONE, |variant| variant.rule);
        scratch.tally.tried(rule, met.is_some());
        let Some((mut roots, goals)) = met else { return };
        let mut item = item.clone();
        item.children[item.next - 1] = answer;
        roots[item.next] = Ref::NIL;
        self.go_on(&mut scratch.heap, item, &roots, goals);
    }

    /// Solves what can be solved, then asks for the next daughter or gives an answer.
    fn go_on(&mut self, heap: &mut Heap, item: Item, roots: &[Ref], goals: Goals) {
        let (grammar, mut steps) = (self.grammar, SmallVec::<[(Next, Arcs); 1]>::new());
        let variant = grammar.rules.variants.get(item.variant as usize);
        let is_word = |place: usize| {
            variant.is_some_and(|variant| grammar.keys.is_word(grammar.rules.daughters(variant)[place - 1]))
        };
        let open: SmallVec<[usize; 4]> =
            (1..roots.len()).filter(|&place| item.children[place - 1] == NONE && !is_word(place)).collect();
        let _ = grammar.program.settle(heap, goals, &mut |heap, solution| {
            let next = variant
                .map_or(open.first().copied(), |variant| anchors::next_daughter(grammar, heap, variant, roots, &open));
            let next = match next {
                Some(place) => heap
                    .freeze(roots, solution.waiting)
                    .cloned()
                    .and_then(|item| Some(Next::Wait { item, place, goal: heap.freeze_part(roots[place])?.clone() })),
                None => heap.freeze(&roots[..1], &drop_checks(heap, solution.waiting)).cloned().map(Next::Answer),
            };
            steps.extend(next.map(|next| (next, heap.said | item.said)));
            if heap.budget.allows(8 * steps.len()) { Flow::Continue(()) } else { Flow::Break(()) }
        });
        for (next, said) in steps {
            match next {
                Next::Answer(graph) => self.conclude(heap, &item, graph, said),
                Next::Wait { item: graph, place, goal } => {
                    let (number, goal) = (self.items.len() as u32, self.goal(heap, goal, item.goal));
                    self.items.push((Item { next: place, said, ..item.clone() }, graph));
                    let goal = &mut self.plan.goals[goal as usize];
                    goal.consumers.push(number);
                    self.agenda.extend(goal.answers.iter().map(|&answer| (number, answer)));
                }
            }
        }
    }

    /// The goal that answers for this one: an earlier one that subsumes it, or else itself, generalised if it has grown
    /// out of a goal above it.
    fn goal(&mut self, heap: &mut Heap, mut graph: Graph, parent: u32) -> u32 {
        let goals = &mut self.plan.goals;
        loop {
            let family = anchors::family(&graph, self.grammar.keys.of_graph(&graph));
            let kin = self.families.entry(family).or_default();
            let covers =
                |&&other: &&u32| goals[other as usize].graph == graph || goals[other as usize].graph.subsumes(&graph);
            if let Some(&known) = kin.iter().find(covers) {
                return known;
            }
            let extent = graph.extent();
            let above = std::iter::successors(goals.get(parent as usize), |goal| goals.get(goal.parent as usize));
            let mut outgrown =
                above.filter(|goal| goal.family == family && (goal.extent.0 < extent.0 || goal.extent.1 < extent.1));
            match outgrown
                .find_map(|goal| Some(generalised(heap, &goal.graph, &graph)).filter(|general| *general != graph))
            {
                Some(general) => graph = general,
                None => {
                    kin.push(goals.len() as u32);
                    goals.push(Goal { graph, family, extent, parent, answers: Vec::new(), consumers: Vec::new() });
                    return goals.len() as u32 - 1;
                }
            }
        }
    }

    fn conclude(&mut self, heap: &mut Heap, item: &Item, graph: Graph, mut said: Arcs) {
        let (mut answer, mut widened, waiting) = (SENTENCE, false, graph.goals().len());
        if item.variant != NONE {
            let children = || item.children.iter().filter(|&&child| child != NONE);
            let before = children().map(|&child| self.plan.answers[child].goals().len()).max().unwrap_or(0);
            let piling = children().map(|&child| self.plan.piling[child as usize]).max().unwrap_or(0)
                + u32::from(waiting > before);
            let kept = if piling > self.bounds.piling { before } else { waiting };
            let mut graph = unordered::with_bags(self.grammar, heap, graph);
            widened =
                kept < waiting || graph.size() > 2 * self.bounds.depth as usize && graph.extent().0 > self.bounds.depth;
            if widened {
                graph = truncated(heap, &graph, self.bounds.depth, kept);
            }
            answer = self.answer(item.goal, graph, piling.min(self.bounds.piling));
        }
        // What was cut off, or still waits at the root, may say anything.
        if widened || answer == SENTENCE && waiting > 0 {
            said = Arcs::MAX;
        }
        let productions = &mut self.plan.productions;
        let number = *self.produced.entry((answer, item.variant, item.children.clone())).or_insert_with(|| {
            productions.push(Production {
                answer,
                source: Source::Rule(item.variant, item.children.clone()),
                said,
                widened,
            });
            productions.len() as u32 - 1
        });
        productions[number as usize].said |= said;
        productions[number as usize].widened |= widened;
    }

    fn answer(&mut self, goal: u32, graph: Graph, piling: u32) -> u32 {
        let answer = self.plan.answers.adopt(graph);
        self.plan.piling.resize(self.plan.piling.len().max(answer as usize + 1), piling);
        if self.answered.insert((goal, answer)) {
            let goal = &mut self.plan.goals[goal as usize];
            goal.answers.push(answer);
            self.agenda.extend(goal.consumers.iter().map(|&item| (item, answer)));
        }
        answer
    }
}

/// Unifies the first root of `other` with one root of a rule or entry, and gives its roots and the goals of both.
fn meet(heap: &mut Heap, instance: &Graph, place: usize, other: &Graph) -> Option<(Goals, Goals)> {
    heap.clear();
    let (ours, theirs) = (heap.load(instance), heap.load(other));
    heap.unify(heap.roots(ours)[place], heap.root(theirs)).then_some(())?;
    Some((Goals::from_slice(heap.roots(ours)), heap.goals(theirs).iter().chain(heap.goals(ours)).copied().collect()))
}

fn generalised(heap: &mut Heap, a: &Graph, b: &Graph) -> Graph {
    heap.clear();
    let root = heap.generalise(a, b);
    heap.freeze(&[root], &[]).unwrap_or(b).clone()
}

/// The graph down to a depth, with its oldest goals.
fn truncated(heap: &mut Heap, graph: &Graph, depth: u32, goals: usize) -> Graph {
    heap.clear();
    let (loaded, mut made) = (heap.load(graph), FxHashMap::default());
    let values: Goals = heap.roots(loaded).iter().chain(heap.goals(loaded)).take(1 + goals).copied().collect();
    let values: Goals = values.into_iter().map(|value| heap.truncate(value, depth, &mut made)).collect();
    heap.freeze(&values[..1], &values[1..]).unwrap_or(graph).clone()
}
