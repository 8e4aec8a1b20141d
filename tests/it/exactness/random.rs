//! Small random grammars, with empty rules, cycles, meaningless words, lists and shared structure.

use super::terms::{Cell, Store};

pub const WORDS: [&str; 4] = ["p", "q", "r", "t"];
const CATEGORIES: [&str; 3] = ["s", "x", "y"];

/// SplitMix64.
pub struct Dice(u64);

impl Dice {
    pub fn new(seed: u64) -> Dice {
        Dice(seed)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|last| items.swap(last, self.below(last + 1)));
    }
}

#[derive(Clone, Debug)]
pub enum Value {
    Atoms(Vec<&'static str>),
    /// From the mother (0) or a daughter.
    Path(usize, Vec<&'static str>),
    Variable,
    Term(&'static str, Vec<Value>),
}

#[derive(Clone, Copy, Debug)]
pub enum Symbol {
    /// With no category it takes any.
    Phrase(Option<&'static str>),
    Word(&'static str),
}

/// A rule or an entry.
#[derive(Clone, Debug)]
pub struct Item {
    pub mother: &'static str,
    pub daughters: Vec<Symbol>,
    pub equations: Vec<(Value, Value)>,
    is_entry: bool,
}

pub struct Toy(pub Vec<Item>);

impl Value {
    pub fn build(&self, store: &mut Store, nodes: &[usize], variable: usize) -> Option<usize> {
        match self {
            Value::Atoms(atoms) => Some(store.add(Cell::Atoms(atoms.clone()))),
            Value::Path(node, steps) => steps.iter().try_fold(nodes[*node], |at, step| store.feature(at, step)),
            Value::Variable => Some(variable),
            Value::Term(name, parts) => {
                let parts = parts.iter().map(|part| part.build(store, nodes, variable)).collect::<Option<_>>()?;
                Some(store.add(Cell::Term(name, parts)))
            }
        }
    }

    fn text(&self, names: &[String]) -> String {
        match self {
            Value::Atoms(atoms) => atoms.join("/"),
            Value::Path(node, steps) => format!("<{} {}>", names[*node], steps.join(" ")),
            Value::Variable => "V".to_owned(),
            Value::Term(name, parts) => {
                match (*name, &parts.iter().map(|part| part.text(names)).collect::<Vec<_>>()[..]) {
                    ("[]", _) => "[]".to_owned(),
                    ("|", [head, tail]) => format!("[{head} | {tail}]"),
                    (_, parts) => format!("{name}({})", parts.join(", ")),
                }
            }
        }
    }
}

fn equation(dice: &mut Dice, nodes: &[usize]) -> (Value, Value) {
    let (one, other) = (if dice.below(3) > 0 { 0 } else { dice.pick(nodes) }, dice.pick(nodes));
    let path = |node: usize, steps: &[&'static str]| Value::Path(node, steps.to_vec());
    let (role, atom) = (dice.pick(&["a", "b"]), Value::Atoms(vec![dice.pick(&["m", "n"])]));
    match dice.below(16) {
        0..=2 => (path(one, &["sem"]), path(other, &["sem"])),
        3 | 4 => (path(one, &["sem", role]), path(other, &["sem"])),
        5 | 6 => (path(one, &["sem", dice.pick(&["a", "b", "c", "d"])]), atom),
        7 => (path(one, &["agr"]), path(other, &["agr"])),
        // Sets stay out of meanings, where they would compare by overlap.
        8 => (path(other, &["agr"]), Value::Atoms(dice.pick(&[&["u"][..], &["v"], &["u", "v"], &["v", "w"]]).to_vec())),
        9 => (path(one, &["sem", role]), path(other, &["carry"])),
        10 => (path(one, &["carry"]), [path(other, &["carry"]), path(other, &["sem"]), atom][dice.below(3)].clone()),
        11 => {
            (path(one, &["sem", role]), if dice.below(2) == 0 { Value::Variable } else { path(other, &["sem", "a"]) })
        }
        12 => {
            (path(one, &[dice.pick(&["sem", "carry"])]), Value::Term("f", vec![path(other, &["sem"]), Value::Variable]))
        }
        13 => (path(one, &["list"]), Value::Term("|", vec![path(dice.pick(nodes), &["sem"]), path(other, &["list"])])),
        14 => (path(other, &["list"]), Value::Term("[]", Vec::new())),
        _ => (path(one, &["sem", "d"]), path(other, &["list"])),
    }
}

impl Toy {
    /// A wasteful grammar has daughters whose meanings never reach the sentence.
    pub fn random(dice: &mut Dice, is_wasteful: bool) -> Toy {
        let mut items = Vec::new();
        for number in 0..3 + dice.below(4) {
            let daughter = |dice: &mut Dice| match dice.below(12) {
                0 => Symbol::Phrase(None),
                1 | 2 => Symbol::Word(dice.pick(&WORDS)),
                _ => Symbol::Phrase(Some(dice.pick(&["s", "x", "x", "y", "y"]))),
            };
            let daughters: Vec<Symbol> = (0..dice.pick(&[0, 1, 1, 2, 2, 2, 2, 2, 3])).map(|_| daughter(dice)).collect();
            let phrases = (1..=daughters.len()).filter(|place| matches!(daughters[place - 1], Symbol::Phrase(_)));
            let mut nodes: Vec<usize> = phrases.collect();
            // Most daughters pass their meaning up, as in a real grammar.
            let roles = [&["sem"][..], &["sem"], &["sem", "a"], &["sem", "b"], &["carry"]];
            let passed = |&node: &usize| {
                (!is_wasteful || dice.below(8) > 0).then(|| {
                    (
                        Value::Path(0, dice.pick(&roles[..4 + usize::from(is_wasteful)]).to_vec()),
                        Value::Path(node, vec!["sem"]),
                    )
                })
            };
            let mut equations: Vec<(Value, Value)> = nodes.iter().filter_map(passed).collect();
            nodes.extend(nodes.is_empty().then_some(0));
            equations.extend((0..dice.below(3)).map(|_| equation(dice, &nodes)));
            items.push(Item {
                mother: if number == 0 { "s" } else { dice.pick(&CATEGORIES) },
                daughters,
                equations,
                is_entry: false,
            });
        }
        for word in WORDS.into_iter().chain([dice.pick(&WORDS)]) {
            let mut equations: Vec<(Value, Value)> = (0..dice.below(3)).map(|_| equation(dice, &[0])).collect();
            let name = Value::Atoms(vec![dice.pick(&["k", "l", "m"])]);
            equations
                .extend((dice.below(4) > 0).then(|| (Value::Path(0, vec!["sem", dice.pick(&["c", "c", "e"])]), name)));
            let mother = dice.pick(&["x", "x", "y", "y", "s"]);
            items.push(Item { mother, daughters: vec![Symbol::Word(word)], equations, is_entry: true });
        }
        // Equal rules and entries count once, so no two items have the same skeleton.
        let mut seen = std::collections::BTreeSet::new();
        items.retain(|item| seen.insert(format!("{} {:?}", item.mother, item.daughters)));
        Toy(items)
    }

    /// The grammar, with its sections, items and constraints in a random order.
    pub fn text(&self, dice: &mut Dice) -> String {
        let mut sections: Vec<String> = self.0.iter().map(|item| item.text(dice)).collect();
        sections.push("# Declare\nStart = s\nSemantics = <sem>\n".to_owned());
        sections.extend((dice.below(2) == 0).then(|| "# Restrict A B\n  <* agr> = A\n  <* sem c> = B\n".to_owned()));
        dice.shuffle(&mut sections);
        sections.concat()
    }
}

impl Item {
    fn text(&self, dice: &mut Dice) -> String {
        let mut names = vec!["*".to_owned()];
        names.extend(self.daughters.iter().zip(1..).map(|(daughter, place)| match daughter {
            Symbol::Phrase(Some(category)) => format!("{category}_{place}"),
            Symbol::Phrase(None) => format!("Any{place}"),
            Symbol::Word(word) => format!("\"{word}\""),
        }));
        let mut lines: Vec<String> =
            self.equations.iter().map(|(a, b)| format!("  {} = {}\n", a.text(&names), b.text(&names))).collect();
        dice.shuffle(&mut lines);
        match self.is_entry {
            true => format!("# Lexicon\n{} {}\n{}", names[1], self.mother, lines.concat()),
            false => format!("# Grammar\n{} -> {}\n{}", self.mother, names[1..].join(" "), lines.concat()),
        }
    }
}
