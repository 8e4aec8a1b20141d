//! What the tracer needs to know of a grammar as a whole: its settings, and its abstractions by name.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::lexicon::Lexicon;
use crate::notation::ast::{Clause, Constraint, Document, Setting};
use crate::symbol::Sym;

pub(crate) struct Program<'g> {
    pub(crate) document: &'g Document,
    pub(crate) lexicon: &'g Lexicon,
    pub(crate) category: Vec<Sym>,
    pub(crate) semantics: Vec<Sym>,
    pub(crate) start: Option<Sym>,
    pub(super) governable: Vec<Sym>,
    pub(super) types: FxHashMap<Sym, Vec<Sym>>,
    pub(super) relations: Vec<Relation<'g>>,
    /// By name and number of arguments.
    pub(super) numbers: FxHashMap<(Sym, usize), usize>,
}

#[derive(Default)]
pub(super) struct Relation<'g> {
    pub(super) clauses: Vec<&'g Clause>,
    /// The clauses that can lead back to this relation.
    pub(super) recursive: Vec<&'g Clause>,
    /// The arguments that those clauses take apart.
    pub(super) recurses_on: Vec<usize>,
}

impl<'g> Program<'g> {
    pub(super) fn new(document: &'g Document, lexicon: &'g Lexicon) -> Program<'g> {
        let (semantics, governable, types, relations, numbers) = Default::default();
        let category = vec![Sym::CAT];
        let mut program =
            Program { document, lexicon, category, semantics, start: None, governable, types, relations, numbers };
        for (setting, _) in &document.settings {
            match setting {
                Setting::Category(path) => program.category.clone_from(path),
                Setting::Semantics(path) => program.semantics.clone_from(path),
                Setting::Start(name) => program.start = Some(*name),
                Setting::Governable(functions) => program.governable.extend(functions),
                Setting::Type(name, attributes) => program.types.entry(*name).or_default().extend(attributes),
                _ => {}
            }
        }
        for clause in &document.clauses {
            let fresh = program.relations.len();
            let number = *program.numbers.entry((clause.name.sym, clause.parameters.len())).or_insert(fresh);
            if number == fresh {
                program.relations.push(Relation::default());
            }
            program.relations[number].clauses.push(clause);
        }
        for number in 0..program.relations.len() {
            let clauses = program.relations[number].clauses.iter().copied();
            program.relations[number].recursive = clauses.filter(|clause| program.leads_to(clause, number)).collect();
        }
        program
    }

    fn leads_to(&self, clause: &Clause, relation: usize) -> bool {
        let (mut seen, mut pending) = (FxHashSet::default(), vec![clause]);
        while let Some(clause) = pending.pop() {
            for constraint in &clause.constraints {
                if let Constraint::Call { name, arguments, .. } = constraint
                    && let Some(&called) = self.numbers.get(&(name.sym, arguments.len()))
                    && seen.insert(called)
                {
                    pending.extend(&self.relations[called].clauses);
                }
            }
        }
        seen.contains(&relation)
    }
}
