//! Chooses each lemma's paradigms, and works out once, for all lemmas with the same paradigms and flags, which lines
//! can apply to them.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::morphology::{Guards, LEMMA, Morphology, noting};
use crate::notation::ast::{Entry, FlagKind, Kind};
use crate::source::Diagnostic;
use crate::symbol::Sym;

/// A kind of word form: a slot with its constraints and category.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SlotId(pub(super) u32);

/// What a `SlotId` stands for. With no line, it is the bare lemma in a category that has no paradigm.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Cell {
    pub line: Option<usize>,
    pub category: Option<Sym>,
}

pub(super) struct Candidate {
    pub line: usize,
    /// The least wins: the place of its paradigm in the lineage, then its number of conditions.
    pub rank: (usize, Reverse<usize>),
    /// Present if the line has a colon.
    pub form: Option<SlotId>,
}

/// What wins in a slot whatever the letters of the lemma, as it does in most.
#[derive(Clone, Copy)]
pub(super) struct Fixed {
    /// The line of the expression.
    pub line: Option<usize>,
    pub form: Option<SlotId>,
}

impl Fixed {
    fn among(candidates: &[Candidate], morphology: &Morphology) -> Fixed {
        let line = |candidate: &Candidate| &morphology.lines[candidate.line];
        let is_sure = |candidate: &&Candidate| {
            line(candidate).guards.letters.is_empty()
                && candidates.iter().filter(|other| other.rank == candidate.rank).count() == 1
        };
        let expression = candidates.iter().find(|candidate| line(candidate).expression.is_some());
        let form = candidates.iter().find(|candidate| candidate.form.is_some());
        Fixed {
            line: expression.filter(is_sure).map(|one| one.line),
            form: form.filter(is_sure).and_then(|one| one.form),
        }
    }
}

pub(super) struct Plan {
    /// The lines whose flags fit, by slot and then by rank.
    candidates: Vec<Candidate>,
    /// Where each slot's candidates start.
    starts: Vec<u32>,
    /// By slot.
    pub fixed: Vec<Fixed>,
    /// The slots that can be word forms, in the order of the table.
    pub forms: Vec<usize>,
    /// The spelling rules whose flags fit.
    pub spellings: Vec<usize>,
    /// The only form, if there is no paradigm.
    pub bare: Option<SlotId>,
}

impl Plan {
    pub fn candidates(&self, slot: usize) -> &[Candidate] {
        &self.candidates[self.starts[slot] as usize..self.starts[slot + 1] as usize]
    }
}

/// All that a plan depends on.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    paradigms: SmallVec<[usize; 2]>,
    category: Option<Sym>,
    /// Switches, and with `None` the slots that flags replace.
    flags: SmallVec<[(Sym, Option<bool>); 4]>,
}

#[derive(Default)]
pub(super) struct Plans {
    pub plans: Vec<Plan>,
    pub cells: Vec<Cell>,
    plan_numbers: FxHashMap<Key, u32>,
    cell_numbers: FxHashMap<Cell, SlotId>,
    /// The categories of each paradigm: its own, or else those of its nearest ancestor that has any.
    categories: Vec<Vec<Sym>>,
}

fn only(categories: &[Sym]) -> Option<Sym> {
    categories.first().copied().filter(|_| categories.len() == 1)
}

impl Plans {
    pub fn new(morphology: &Morphology) -> Plans {
        let mut this = Plans::default();
        for (number, paradigm) in morphology.paradigms.iter().enumerate() {
            let mut given = morphology.lineage(&[number]).into_iter().map(|one| &morphology.paradigms[one].categories);
            let categories = given.find(|given| !given.is_empty()).cloned().unwrap_or_default();
            // The lines that no lemma uses have their constraints compiled, and so checked, all the same.
            for line in paradigm.lines.clone().filter(|&line| morphology.lines[line].constraints.is_some()) {
                this.cell(Cell { line: Some(line), category: only(&categories) });
            }
            this.categories.push(categories);
        }
        this
    }

    fn cell(&mut self, cell: Cell) -> SlotId {
        *self.cell_numbers.entry(cell).or_insert_with(|| {
            self.cells.push(cell);
            SlotId(self.cells.len() as u32 - 1)
        })
    }

    /// The plans of a lemma: one for each of its categories that inflects in its own way.
    pub fn choose(&mut self, morphology: &Morphology, entry: &Entry, said: &mut Vec<Diagnostic>) -> SmallVec<[u32; 2]> {
        let mut flagged: SmallVec<[usize; 2]> = SmallVec::new();
        let mut flags: SmallVec<[(Sym, Option<bool>); 4]> = SmallVec::new();
        for flag in &entry.flags {
            match flag.kind {
                FlagKind::Paradigm => flagged.extend(noting(morphology.paradigm(flag.name), said)),
                FlagKind::Switch(on) => flags.push((flag.name.sym, Some(on))),
                FlagKind::Slot(_) => flags.push((flag.name.sym, None)),
            }
        }
        flags.sort_unstable();
        let categories: &[Sym] = match &entry.category.kind {
            Kind::Atom(category) => std::slice::from_ref(category),
            Kind::Set { negated: false, atoms } => atoms,
            _ => &[],
        };
        let mut keys: SmallVec<[Key; 2]> = SmallVec::new();
        for category in categories.iter().copied().map(Some).chain(categories.is_empty().then_some(None)) {
            // A paradigm made for none of the lemma's categories is borrowed, and does not impose its own.
            let borrowed = |number: usize| !self.categories[number].iter().any(|own| categories.contains(own));
            let serves = |&number: &usize| {
                borrowed(number) || category.is_some_and(|one| self.categories[number].contains(&one))
            };
            let mut paradigms: SmallVec<[usize; 2]> = flagged.iter().copied().filter(serves).collect();
            if paradigms.is_empty() {
                paradigms.extend(
                    category.and_then(|category| morphology.default_for(category, entry.headword.sym.as_str())),
                );
            }
            let imposing = paradigms.iter().find(|&&number| category.is_none() || !borrowed(number));
            let category =
                if paradigms.is_empty() { category } else { imposing.and_then(|&one| only(&self.categories[one])) };
            let key = Key { paradigms, category, flags: flags.clone() };
            if !keys.contains(&key) {
                keys.push(key);
            }
        }
        if keys.iter().all(|key| key.paradigms.is_empty()) {
            return SmallVec::new();
        }
        keys.into_iter().map(|key| self.plan(morphology, key)).collect()
    }

    fn plan(&mut self, morphology: &Morphology, key: Key) -> u32 {
        if let Some(&number) = self.plan_numbers.get(&key) {
            return number;
        }
        let lineage = morphology.lineage(&key.paradigms);
        let inherits = |name: Sym| lineage.iter().any(|&number| morphology.paradigms[number].name.sym == name);
        let fit = |guards: &Guards| {
            let holds = |name: Sym, on: Option<bool>| key.flags.contains(&(name, on)) || on.is_none() && inherits(name);
            guards.flags.iter().all(|&(name, on, wanted)| holds(name, on) == wanted)
        };
        let (mut candidates, mut forms) = (Vec::new(), Vec::new());
        let mut listed = vec![false; morphology.slots.len()];
        for (place, &number) in lineage.iter().enumerate().rev() {
            for line in morphology.paradigms[number].lines.clone().filter(|&line| fit(&morphology.lines[line].guards)) {
                let written = &morphology.lines[line];
                let form =
                    written.constraints.as_ref().map(|_| self.cell(Cell { line: Some(line), category: key.category }));
                if form.is_some() && !std::mem::replace(&mut listed[written.slot], true) {
                    forms.push(written.slot);
                }
                candidates.push(Candidate { line, rank: (place, Reverse(written.guards.len())), form });
            }
        }
        let slot_of = |candidate: &Candidate| morphology.lines[candidate.line].slot;
        candidates.sort_by_key(|candidate| (slot_of(candidate), candidate.rank));
        let starts: Vec<u32> =
            (LEMMA..=listed.len()).map(|slot| candidates.partition_point(|one| slot_of(one) < slot) as u32).collect();
        let among = |ends: &[u32]| Fixed::among(&candidates[ends[0] as usize..ends[1] as usize], morphology);
        let fixed = starts.windows(2).map(among).collect();
        let spellings =
            (0..morphology.spellings.len()).filter(|&rule| fit(&morphology.spellings[rule].guards)).collect();
        let bare = lineage.is_empty().then(|| self.cell(Cell { line: None, category: key.category }));
        self.plans.push(Plan { candidates, starts, fixed, forms, spellings, bare });
        self.plan_numbers.insert(key, self.plans.len() as u32 - 1);
        self.plans.len() as u32 - 1
    }
}
