//! A slow and plain unifier, to hold the engine to.

use std::collections::BTreeMap;

#[derive(Clone, Debug)]
pub enum Cell {
    Unknown,
    Atoms(Vec<&'static str>),
    /// Lists are the terms `[]` and `|`.
    Term(&'static str, Vec<usize>),
    Record(BTreeMap<&'static str, usize>),
    Moved(usize),
}

#[derive(Clone, Default, Debug)]
pub struct Store(Vec<Cell>);

impl Store {
    pub fn add(&mut self, cell: Cell) -> usize {
        self.0.push(cell);
        self.0.len() - 1
    }

    /// Copies another store in, and gives the amount by which its addresses moved.
    pub fn append(&mut self, other: &Store) -> usize {
        let base = self.0.len();
        self.0.extend(other.0.iter().map(|cell| match cell {
            Cell::Term(name, parts) => Cell::Term(name, parts.iter().map(|part| part + base).collect()),
            Cell::Record(pairs) => Cell::Record(pairs.iter().map(|(&name, part)| (name, part + base)).collect()),
            Cell::Moved(to) => Cell::Moved(to + base),
            other => other.clone(),
        }));
        base
    }

    fn find(&self, at: usize) -> usize {
        if let Cell::Moved(to) = self.0[at] { self.find(to) } else { at }
    }

    pub fn unify(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        if a == b {
            return true;
        }
        let mut pairs = Vec::new();
        self.0[b] = match (std::mem::replace(&mut self.0[a], Cell::Moved(b)), self.0[b].clone()) {
            (Cell::Unknown, other) | (other, Cell::Unknown) => other,
            (Cell::Atoms(mut ours), Cell::Atoms(theirs)) if ours.iter().any(|atom| theirs.contains(atom)) => {
                ours.retain(|atom| theirs.contains(atom));
                Cell::Atoms(ours)
            }
            (Cell::Term(name, ours), Cell::Term(same, theirs)) if name == same && ours.len() == theirs.len() => {
                pairs.extend(ours.into_iter().zip(theirs.iter().copied()));
                Cell::Term(name, theirs)
            }
            (Cell::Record(ours), Cell::Record(mut theirs)) => {
                pairs.extend(ours.into_iter().map(|(name, part)| (part, *theirs.entry(name).or_insert(part))));
                Cell::Record(theirs)
            }
            _ => return false,
        };
        pairs.into_iter().all(|(a, b)| self.unify(a, b))
    }

    pub fn feature(&mut self, of: usize, name: &'static str) -> Option<usize> {
        let value = self.add(Cell::Unknown);
        let record = self.add(Cell::Record([(name, value)].into()));
        self.unify(record, of).then_some(value)
    }

    fn parts(&self, at: usize) -> Vec<usize> {
        match &self.0[at] {
            Cell::Term(_, parts) => parts.iter().map(|&part| self.find(part)).collect(),
            Cell::Record(pairs) => pairs.values().map(|&part| self.find(part)).collect(),
            _ => Vec::new(),
        }
    }

    pub fn is_acyclic(&self) -> bool {
        fn visit(store: &Store, at: usize, marks: &mut [Option<bool>]) -> bool {
            marks[at].unwrap_or_else(|| {
                marks[at] = Some(false);
                marks[at] = Some(store.parts(at).into_iter().all(|part| visit(store, part, marks)));
                marks[at] == Some(true)
            })
        }
        let mut marks = vec![None; self.0.len()];
        (0..self.0.len()).all(|at| visit(self, at, &mut marks))
    }

    /// A store with only what a value reaches, and its address there.
    pub fn extract(&self, at: usize) -> (Store, usize) {
        fn copy(from: &Store, at: usize, to: &mut Store, made: &mut BTreeMap<usize, usize>) -> usize {
            let at = from.find(at);
            if let Some(&known) = made.get(&at) {
                return known;
            }
            let cell = match &from.0[at] {
                Cell::Term(name, parts) => {
                    Cell::Term(name, parts.iter().map(|&part| copy(from, part, to, made)).collect())
                }
                Cell::Record(pairs) => {
                    Cell::Record(pairs.iter().map(|(&name, &part)| (name, copy(from, part, to, made))).collect())
                }
                other => other.clone(),
            };
            made.insert(at, to.add(cell));
            made[&at]
        }
        let mut store = Store::default();
        let root = copy(self, at, &mut store, &mut BTreeMap::new());
        (store, root)
    }

    pub fn size(&self) -> usize {
        self.0.len()
    }

    /// The value in the description language, with a tag on every node that has an identity. Equal values print alike.
    pub fn text(&self, at: usize) -> String {
        self.write(at, &mut Vec::new(), &|_| true)
    }

    /// Like `text`, without the attributes whose values are unknown and unshared.
    pub fn normal(&self, at: usize) -> String {
        let (store, root) = self.extract(at);
        let uses =
            |part: usize| (0..store.size()).flat_map(|at| store.parts(at)).filter(|&other| other == part).count();
        store.write(root, &mut Vec::new(), &|part| !matches!(store.0[part], Cell::Unknown) || uses(part) > 1)
    }

    fn write(&self, at: usize, tags: &mut Vec<usize>, shows: &dyn Fn(usize) -> bool) -> String {
        let at = self.find(at);
        if let Some(tag) = tags.iter().position(|&other| other == at) {
            return format!("#{tag}");
        }
        let tag = tags.len();
        match &self.0[at] {
            Cell::Atoms(atoms) if atoms.len() == 1 => atoms[0].to_owned(),
            Cell::Term(name, parts) => {
                match (*name, &parts.iter().map(|&part| self.write(part, tags, shows)).collect::<Vec<_>>()[..]) {
                    ("[]", _) => "[]".to_owned(),
                    ("|", [head, tail]) => format!("[{head} | {tail}]"),
                    (_, parts) => format!("{name}({})", parts.join(", ")),
                }
            }
            cell => {
                tags.push(at);
                match cell {
                    Cell::Atoms(atoms) => format!("#{tag} {}", atoms.join("/")),
                    Cell::Record(pairs) => {
                        let shown = pairs.iter().filter(|pair| shows(self.find(*pair.1)));
                        let shown: Vec<String> =
                            shown.map(|(name, &part)| format!("{name}: {}", self.write(part, tags, shows))).collect();
                        format!("#{tag} [{}]", shown.join(", "))
                    }
                    _ => format!("#{tag}"),
                }
            }
        }
    }
}
