//! Which productions of a plan lead to a sentence, and what the rest of a sentence can say around each answer.

use smallvec::SmallVec;

use super::plan::{Plan, Production, SENTENCE, Source};
use crate::components::components;
use crate::forest::NONE;
use crate::structure::Arcs;

pub(super) struct Coverage {
    pub useful: Vec<u32>,
    /// By answer: the arcs that it may say, and those that may be said outside it.
    pub inside: Vec<Arcs>,
    pub outside: Vec<Arcs>,
}

impl Production {
    pub fn children(&self) -> impl Iterator<Item = (usize, u32)> {
        let children = match &self.source {
            Source::Rule(_, children) => &children[..],
            Source::Postponed(child) => child,
            Source::Words(_) => &[],
        };
        children.iter().copied().enumerate().filter(|child| child.1 != NONE)
    }
}

impl Coverage {
    pub fn new(plan: &Plan) -> Coverage {
        let answers = plan.growth.len();
        let mut ways = vec![SmallVec::<[u32; 2]>::new(); answers];
        (0..).zip(&plan.productions).for_each(|(number, production)| ways[production.answer as usize].push(number));
        let (mut useful, mut next) = (std::mem::take(&mut ways[SENTENCE as usize]).to_vec(), 0);
        while let Some(&number) = useful.get(next) {
            plan.productions[number as usize]
                .children()
                .for_each(|(_, child)| useful.extend(std::mem::take(&mut ways[child as usize])));
            next += 1;
        }
        // A production is made after the first productions of its children, so these loops go round few times.
        useful.sort_unstable();
        let productions = || useful.iter().map(|&number| &plan.productions[number as usize]);
        let (mut inside, mut outside) = (vec![0; answers], vec![0; answers]);
        let grow = |arcs: &mut Arcs, more: Arcs| std::mem::replace(arcs, *arcs | more) != *arcs;
        let said = |inside: &[Arcs], production: &Production, apart_from: usize| {
            let others = production.children().filter(|child| child.0 != apart_from);
            others.fold(production.said, |arcs, (_, child)| arcs | inside[child as usize])
        };
        while productions().fold(false, |grown, production| {
            let more = said(&inside, production, usize::MAX);
            grow(&mut inside[production.answer as usize], more) | grown
        }) {}
        while productions()
            .rev()
            .flat_map(|production| production.children().map(move |child| (production, child)))
            .fold(false, |grown, (production, (place, child))| {
                let more = said(&inside, production, place) | outside[production.answer as usize];
                grow(&mut outside[child as usize], more) | grown
            })
        {}
        Coverage { useful, inside, outside }
    }

    /// Whether something said at a site can contain that site. Sites merge daughters, so it may be a false recursion.
    pub fn has_recursive_site(&self, plan: &Plan) -> bool {
        let productions = || self.useful.iter().map(|&number| &plan.productions[number as usize]);
        let mut below = vec![SmallVec::<[u32; 4]>::new(); plan.growth.len()];
        productions().for_each(|one| below[one.answer as usize].extend(one.children().map(|child| child.1)));
        let groups = components(below.len(), [SENTENCE], |answer| below[answer as usize].iter().copied());
        productions().any(|one| {
            matches!(one.source, Source::Postponed([child]) if groups[child as usize] == groups[one.answer as usize])
        })
    }
}
