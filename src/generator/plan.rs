//! The first pass: the input goes down the rules as tabled goals (Wedekind 1988), and answers come back up.
//!
//! It may plan derivations that turn out wrong, but it misses none, and it always ends: a goal that keeps growing is
//! generalised, and so is an answer.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::goals::{Table, generalised};
use super::shapes::Shapes;
use super::widening::{Bounds, Growth};
use super::words::{Choice, Lemma};
use super::{Scratch, anchors, drafts, unordered};
use crate::forest::NONE;
use crate::grammar::{Compiled, Expansion, Offer, Signature};
use crate::relation::{Flow, Goals, Op, drop_checks};
use crate::search::{GoalStats, Stats};
use crate::structure::{Arcs, Graph, Graphs, Heap, Node, Ref};

/// The answer that stands for a whole sentence.
pub(super) const SENTENCE: u32 = 0;

/// An answer for each daughter, and `NONE` for a word.
pub(super) type Children = SmallVec<[u32; 4]>;

pub(super) enum Source {
    /// The variant is `NONE` for the start condition.
    Rule(u32, Children),
    /// An answer for a daughter that was put off. The production's own answer is that daughter's site.
    Postponed([u32; 1]),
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

/// A rule on its way: some daughters have answers, and it waits for the one at `next`.
#[derive(Clone)]
struct Item {
    goal: u32,
    variant: u32,
    children: Children,
    next: usize,
    /// If what it waits for was put off by a rule below, the site of that.
    site: u32,
    said: Arcs,
}

#[derive(Default)]
pub(super) struct Plan {
    pub goals: Table,
    pub productions: Vec<Production>,
    /// By answer.
    pub growth: Vec<Growth>,
    /// Some daughter was put off.
    pub postponed: bool,
    pub answers: Graphs,
    /// Only for a growing input, whose next plan goes on from this one.
    tables: Option<Tables>,
}

/// What the planner knows besides the plan itself.
#[derive(Default)]
struct Tables {
    items: Vec<(Item, Graph)>,
    /// By answer.
    signatures: Vec<Signature>,
    /// Goals, and the complements of sites, with their answers.
    answered: FxHashSet<(u32, u32)>,
    produced: FxHashMap<(u32, u32, Children), u32>,
    /// From a goal, a variant and a place to the answer that stands for whatever is said there later.
    sites: FxHashMap<(u32, u32, usize), u32>,
}

struct Planner<'a> {
    grammar: &'a Compiled,
    bounds: Bounds,
    filters: bool,
    plan: Plan,
    tables: Tables,
    /// Items with the answers that they have yet to take.
    agenda: Vec<(u32, u32)>,
    shapes: Shapes,
}

/// What one solution of a step leads to.
enum Next {
    Wait { rule: Graph, goal: Graph, wanted: Signature },
    Answer(Graph),
}

impl Plan {
    /// `None` if it outgrows the allowance or the budget.
    pub fn make(
        grammar: &Compiled,
        scratch: &mut Scratch,
        input: Ref,
        starts: &[Expansion],
        (bounds, allowance): (Bounds, usize),
        filters: bool,
    ) -> Option<Plan> {
        let mut planner = Planner {
            grammar,
            bounds,
            filters,
            plan: Plan::default(),
            tables: Tables { signatures: vec![Signature::OPEN], ..Tables::default() },
            agenda: Vec::new(),
            shapes: Shapes::new(grammar, &scratch.heap.input, input),
        };
        planner.plan.answers.intern(&Graph::default());
        planner.plan.growth.push(Growth::default());
        scratch.earlier.take().into_iter().for_each(|earlier| planner.go_on_from(earlier));
        let known = planner.tables.items.len() + planner.plan.productions.len();
        scratch.heap.steering = true;
        starts.iter().for_each(|start| planner.begin(&mut scratch.heap, input, &start.graph));
        while scratch.heap.budget.allows(planner.size()) && planner.size() <= allowance {
            if let Some((item, answer)) = planner.agenda.pop() {
                planner.resume(scratch, item, answer);
            } else if let Some(goal) = planner.plan.goals.next_to_expand() {
                planner.expand(scratch, goal);
            } else {
                break;
            }
        }
        scratch.heap.steering = false;
        if scratch.tally.is_detailed() {
            let goals = planner
                .plan
                .goals
                .iter()
                .map(|goal| GoalStats { answers: goal.answers.len() as u64, goal: goal.graph.describe_goal() });
            scratch.tally.stats.add(&Stats { goals: goals.collect(), ..Stats::default() });
        }
        scratch.tally.stats.edges += (planner.tables.items.len() + planner.plan.productions.len() - known) as u64;
        let is_whole = scratch.heap.budget.stop.is_none() && planner.size() <= allowance;
        if scratch.heap.input.grows && planner.size() <= drafts::LARGEST_KEPT {
            planner.plan.tables = Some(planner.tables);
        }
        is_whole.then_some(planner.plan)
    }
}

impl Planner<'_> {
    /// An item holds a whole rule, so it counts for several edges.
    fn size(&self) -> usize {
        8 * self.tables.items.len() + 4 * self.plan.productions.len() + self.agenda.len()
    }

    /// Takes over the goals and answers of an earlier plan, but not its sentences.
    fn go_on_from(&mut self, mut earlier: Plan) {
        let Some(tables) = earlier.tables.take() else { return };
        self.tables = tables;
        self.tables.produced.retain(|key, _| key.0 != SENTENCE);
        for stale in earlier.productions.iter_mut().filter(|production| production.answer == SENTENCE) {
            *stale = Production { answer: SENTENCE, source: Source::Words(Vec::new()), said: 0, widened: false };
        }
        self.plan = earlier;
    }

    fn begin(&mut self, heap: &mut Heap, input: Ref, start: &Graph) {
        heap.clear();
        let loaded = heap.load(start);
        let (root, goals) = (heap.root(loaded), Goals::from_slice(heap.goals(loaded)));
        if heap.path(root, &self.grammar.settings.semantics).is_some_and(|meaning| heap.unify(meaning, input)) {
            let item =
                Item { goal: NONE, variant: NONE, children: smallvec::smallvec![NONE], next: 0, site: NONE, said: 0 };
            self.go_on(heap, item, &[Ref::NIL, root], goals);
        }
    }

    fn expand(&mut self, scratch: &mut Scratch, number: u32) {
        let (grammar, goal) = (self.grammar, self.plan.goals[number].graph.clone());
        if let Some(gap) = drafts::gap(grammar, &mut scratch.heap, &goal) {
            return self.inflect(scratch, (number, &goal), &gap, 0);
        }
        scratch.heap.clear();
        let loaded = scratch.heap.load(&goal);
        let (heap, mut offers, mut signature) = (&scratch.heap, Vec::new(), Signature::OPEN);
        if self.filters {
            let root = heap.root(loaded);
            signature = grammar.signature_in(heap, root);
            scratch.tally.stats.filtered +=
                grammar.net().offers(heap, root, grammar.keys.of_value(heap, root), &signature, &mut offers);
        } else {
            grammar.net().everything(&mut offers);
        }
        grammar.narrow_to_site(&goal, &mut offers);
        let root = scratch.heap.root(loaded);
        drafts::thin_out(grammar, &mut scratch.heap, root, &signature, &mut offers);
        let mut lemmas = self.shapes.words(grammar, &goal);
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
                            Item { goal: number, variant: index, children, next: 0, site: NONE, said: 0 },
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
        let (grammar, Scratch { heap, tally, words, .. }) = (self.grammar, scratch);
        let met = meet(heap, &lemma.senses[sense].0.graph, 0, goal);
        tally.tried(NONE, met.is_some());
        let Some((roots, goals)) = met.filter(|_| heap.budget.tick()) else { return };
        let mut bundles: Vec<(Vec<Graph>, Vec<Choice>, Arcs)> = Vec::new();
        let _ = grammar.program.settle(heap, goals, &mut |heap, solution| {
            let forms = words.forms(grammar, lemma);
            let many = self.filters && forms.len() > 1;
            let signature = if many { grammar.signature_in(heap, roots[0]) } else { Signature::OPEN };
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
            let answer = self.answer(number, unordered::with_bags(grammar, heap, graph), Growth::default());
            self.plan.productions.push(Production { answer, source: Source::Words(choices), said, widened: false });
        }
    }

    fn resume(&mut self, scratch: &mut Scratch, item: u32, answer: u32) {
        let (item, graph) = &self.tables.items[item as usize];
        let met = meet(&mut scratch.heap, graph, item.next, &self.plan.answers[answer]);
        let rule = self.grammar.rules.variants.get(item.variant as usize).map_or(NONE, |variant| variant.rule);
        scratch.tally.tried(rule, met.is_some());
        let Some((mut roots, goals)) = met else { return };
        let mut item = item.clone();
        if item.site == NONE {
            item.children[item.next - 1] = answer;
            roots[item.next] = Ref::NIL;
        } else {
            roots.pop();
            if self.tables.answered.insert((!item.site, answer)) {
                let source = Source::Postponed([answer]);
                self.plan.productions.push(Production { answer: item.site, source, said: 0, widened: false });
            }
        }
        self.go_on(&mut scratch.heap, item, &roots, goals);
    }

    /// Solves what can be solved, then asks for the next daughter or gives an answer.
    fn go_on(&mut self, heap: &mut Heap, item: Item, roots: &[Ref], goals: Goals) {
        let (grammar, mut steps) = (self.grammar, SmallVec::<[(Item, Next); 1]>::new());
        let _ = grammar.program.settle(heap, goals, &mut |heap, solution| {
            let mut item = Item { said: heap.said | item.said, ..item.clone() };
            let (mut roots, mut waiting) = (Goals::from_slice(roots), Goals::from_slice(solution.waiting));
            let next = match self.choose(heap, &mut item, &mut roots, &mut waiting) {
                Some(place) => heap.freeze(&roots, &waiting).cloned().and_then(|rule| {
                    item.next = place;
                    let wanted = if self.filters { grammar.signature_in(heap, roots[place]) } else { Signature::OPEN };
                    Some(Next::Wait { rule, goal: heap.freeze_part(roots[place])?.clone(), wanted })
                }),
                None => heap.freeze(&roots[..1], &drop_checks(heap, &waiting)).cloned().map(Next::Answer),
            };
            steps.extend(next.map(|next| (item, next)));
            if heap.budget.allows(8 * steps.len()) { Flow::Continue(()) } else { Flow::Break(()) }
        });
        for (item, next) in steps {
            match next {
                Next::Answer(graph) => self.conclude(heap, &item, graph),
                Next::Wait { rule, goal, wanted } => {
                    let (number, goal) =
                        (self.tables.items.len() as u32, self.plan.goals.ask(grammar, heap, goal, item.goal));
                    self.tables.items.push((item, rule));
                    let goal = &mut self.plan.goals[goal];
                    goal.consumers.push((number, wanted));
                    let fitting =
                        goal.answers.iter().filter(|&&answer| self.tables.signatures[answer as usize].admits(&wanted));
                    self.agenda.extend(fitting.map(|&answer| (number, answer)));
                }
            }
        }
    }

    /// The place of the root to ask for next. A daughter whose meaning is not known yet is put off, as a goal that
    /// travels up with the phrase (Russell, Warwick and Carroll 1990). Once it is known, it becomes one more root.
    fn choose(&mut self, heap: &mut Heap, item: &mut Item, roots: &mut Goals, waiting: &mut Goals) -> Option<usize> {
        let (grammar, variant) = (self.grammar, self.grammar.rules.variants.get(item.variant as usize));
        let is_word = |place: usize| {
            variant.is_some_and(|variant| grammar.keys.is_word(grammar.rules.daughters(variant)[place - 1]))
        };
        let mut open: SmallVec<[usize; 4]> =
            (1..roots.len()).filter(|&place| item.children[place - 1] == NONE && !is_word(place)).collect();
        let is_postponed =
            |heap: &Heap, goal: Ref| matches!(heap.node(goal), Node::Term(name, _) if Op::of(name) == Op::Postponed);
        let constraints: Goals = waiting.iter().copied().filter(|&goal| !is_postponed(heap, goal)).collect();
        let mut others = drop_checks(heap, &constraints);
        let known = others.len();
        others.extend_from_slice(roots);
        item.site = NONE;
        for at in 0..waiting.len() {
            if is_postponed(heap, waiting[at])
                && let [site, daughter] = heap.read_goal(waiting[at]).1[..]
                && (variant.is_none() || !anchors::is_premature(grammar, heap, daughter, &others))
            {
                waiting.remove(at);
                roots.push(daughter);
                item.site = site.number();
                return Some(roots.len() - 1);
            }
        }
        let Some(variant) = variant else { return open.first().copied() };
        others.truncate(known + 1);
        loop {
            let (place, cheap) = anchors::next_daughter(grammar, heap, variant, roots, &open)?;
            if cheap || !self.bounds.postpones || !anchors::is_premature(grammar, heap, roots[place], &others) {
                return Some(place);
            }
            let site = self.site(heap, (item.goal, item.variant, place))?;
            waiting.push(heap.goal(Op::Postponed, &[Ref::raw(site), roots[place]]));
            (item.children[place - 1], roots[place]) = (site, Ref::NIL);
            open.retain(|other| *other != place);
        }
    }

    fn site(&mut self, heap: &mut Heap, key: (u32, u32, usize)) -> Option<u32> {
        let next = self.plan.growth.len() as u32;
        let site = *self.tables.sites.entry(key).or_insert(next);
        if site == next {
            self.plan.answers.intern(heap.freeze_part(Ref::raw(site))?);
            self.plan.growth.push(Growth::default());
            self.tables.signatures.push(Signature::OPEN);
            self.plan.postponed = true;
        }
        Some(site)
    }

    fn conclude(&mut self, heap: &mut Heap, item: &Item, graph: Graph) {
        if heap.input.is_open
            && item.variant != NONE
            && self.plan.goals[item.goal].answers.len() >= drafts::MOST_ANSWERS
        {
            return;
        }
        let (mut answer, mut widened, waiting) = (SENTENCE, false, graph.goals().len());
        if item.variant != NONE {
            let mut graph = unordered::with_bags(self.grammar, heap, graph);
            let mut growth = Growth::of(&graph, item.goal, &item.children, &self.plan);
            widened = self.bounds.widen(heap, &mut graph, &mut growth, &self.plan);
            answer = self.answer(item.goal, graph, growth);
        }
        // What was cut off, or still waits at the root, may say anything.
        let said = if widened || answer == SENTENCE && waiting > 0 { Arcs::MAX } else { item.said };
        let productions = &mut self.plan.productions;
        let number = *self.tables.produced.entry((answer, item.variant, item.children.clone())).or_insert_with(|| {
            let source = Source::Rule(item.variant, item.children.clone());
            productions.push(Production { answer, source, said, widened });
            productions.len() as u32 - 1
        });
        productions[number as usize].said |= said;
        productions[number as usize].widened |= widened;
    }

    fn answer(&mut self, goal: u32, graph: Graph, growth: Growth) -> u32 {
        let answer = self.plan.answers.adopt(graph);
        if answer as usize == self.plan.growth.len() {
            let graph = &self.plan.answers[answer];
            self.plan.growth.push(growth);
            self.tables.signatures.push(self.grammar.signature(graph, graph.root()));
        }
        if self.tables.answered.insert((goal, answer)) {
            let goal = &mut self.plan.goals[goal];
            goal.answers.push(answer);
            let fitting =
                goal.consumers.iter().filter(|consumer| consumer.1.admits(&self.tables.signatures[answer as usize]));
            self.agenda.extend(fitting.map(|consumer| (consumer.0, answer)));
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
