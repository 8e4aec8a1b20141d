//! Random tree adjoining grammars, and their derivations listed by splicing trees, with nothing from the engine.

use proptest::prelude::*;

pub const WORDS: [&str; 2] = ["a", "b"];
const CATEGORIES: [&str; 2] = ["s", "x"];
/// What the feature `f` may be. The capitals are variables of one tree.
const VALUES: [&str; 4] = ["p", "q", "A", "B"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Word(usize),
    Open,
    Foot,
    Free,
    Forbidden,
    Obligatory,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub kind: Kind,
    category: usize,
    /// `f` at the top and at the bottom.
    sides: [Option<usize>; 2],
    /// The name of the term that is its meaning.
    functor: char,
    children: Vec<usize>,
}

/// Each tree has its nodes from the root down, and at least one word.
#[derive(Clone, Debug)]
pub struct Trees(pub Vec<Vec<Node>>);

/// A tree, and by node what is substituted or adjoined there.
#[derive(Clone, Debug)]
pub struct Step {
    pub tree: usize,
    pub parts: Vec<Option<Step>>,
}

#[derive(Clone, Debug, Default)]
pub struct Derived {
    pub words: Vec<&'static str>,
    pub brackets: String,
    pub meaning: String,
}

struct Dice(std::vec::IntoIter<u8>);

impl Dice {
    fn roll(&mut self, sides: usize) -> usize {
        usize::from(self.0.next().unwrap_or(0)) % sides
    }

    fn node(&mut self, kind: Kind, category: usize) -> Node {
        let mut side = || Some(self.roll(12)).filter(|&value| value < VALUES.len());
        let sides = [side(), side().filter(|_| matches!(kind, Kind::Free | Kind::Obligatory))];
        Node { kind, category, sides, functor: ['u', 'u', 'v'][self.roll(3)], children: Vec::new() }
    }

    /// Adds an inner node. The foot, if one is owed, and the word that is owed each go below one of its children.
    fn grow(&mut self, nodes: &mut Vec<Node>, category: usize, depth: usize, foot: Option<usize>, word: bool) {
        let kind = [Kind::Free, Kind::Free, Kind::Free, Kind::Free, Kind::Forbidden, Kind::Forbidden, Kind::Obligatory];
        let (index, kind) = (nodes.len(), kind[self.roll(7)]);
        nodes.push(self.node(kind, category));
        let count = (1 + self.roll(2)).max(usize::from(foot.is_some()) + usize::from(word));
        let spine = self.roll(count);
        for place in 0..count {
            let (foot, word) = (foot.filter(|_| place == spine), word && place == (spine + 1) % count);
            let (next, category) = (nodes.len(), self.roll(2));
            nodes[index].children.push(next);
            if depth < 2 && self.roll(3) == 0 {
                self.grow(nodes, category, depth + 1, foot, word);
            } else if let Some(category) = foot {
                nodes.push(self.node(Kind::Foot, category));
            } else {
                let kind = if !word && self.roll(3) == 0 { Kind::Open } else { Kind::Word(self.roll(2)) };
                nodes.push(self.node(kind, category));
            }
        }
    }
}

pub fn grammars() -> impl Strategy<Value = Trees> {
    prop::collection::vec(any::<u8>(), 400).no_shrink().prop_map(|rolls| {
        let mut dice = Dice(rolls.into_iter());
        // Each category has an initial tree and an auxiliary one.
        let trees = (0..5 + dice.roll(2)).map(|number| {
            let kind = if number < 4 { number } else { dice.roll(4) };
            let mut nodes = Vec::new();
            dice.grow(&mut nodes, kind % 2, 0, (kind >= 2).then_some(kind % 2), true);
            nodes
        });
        Trees(trees.collect())
    })
}

impl Trees {
    pub fn text(&self) -> String {
        let mut text = "# Declare\nStart = s\nSemantics = <sem>\n# Trees\n".to_owned();
        for (number, nodes) in self.0.iter().enumerate() {
            let name = |index: usize| format!("{}_{index}", CATEGORIES[nodes[index].category]);
            // The number keeps two trees from counting as one.
            text += &format!("Tree t{number}\n{}\n  <{} bottom id> = {number}\n", brackets(nodes, 0), name(0));
            for (index, node) in nodes.iter().enumerate().filter(|(_, node)| !matches!(node.kind, Kind::Word(_))) {
                for (side, value) in ["top", "bottom"].iter().zip(node.sides) {
                    text.extend(value.map(|value| format!("  <{} {side} f> = {}\n", name(index), VALUES[value])));
                }
                if !node.children.is_empty() {
                    let phrases = node.children.iter().filter(|&&child| !matches!(nodes[child].kind, Kind::Word(_)));
                    let parts: Vec<String> = phrases.map(|&child| format!("<{} sem>", name(child))).collect();
                    text += &format!("  <{} sem> = {}\n", name(index), term(node.functor, &parts));
                }
            }
        }
        text
    }

    /// Every derivation of a sentence up to a length, and what it derives if its features agree.
    pub fn sentences(&self, length: usize) -> Vec<(Step, Option<Derived>)> {
        let derive = |(step, _): (Step, usize)| {
            let mut splicer = Splicer { trees: self, classes: vec![0, 1] };
            let (top, bottom) = (splicer.fresh(), splicer.fresh());
            let derived = splicer.tree(&step, [top, bottom], &Derived::default());
            let agrees = splicer.classes[0] != splicer.classes[1];
            (step, agrees.then_some(derived))
        };
        self.steps(0, false, length).into_iter().map(derive).collect()
    }

    /// With the number of words in each.
    fn steps(&self, category: usize, auxiliary: bool, most: usize) -> Vec<(Step, usize)> {
        let mut found = Vec::new();
        for (tree, nodes) in self.0.iter().enumerate() {
            let words = nodes.iter().filter(|node| matches!(node.kind, Kind::Word(_))).count();
            let has_foot = nodes.iter().any(|node| node.kind == Kind::Foot);
            if nodes[0].category != category || has_foot != auxiliary || words > most {
                continue;
            }
            let mut partial = vec![(Step { tree, parts: Vec::new() }, words)];
            for node in nodes {
                for (step, used) in std::mem::take(&mut partial) {
                    let mut choices = Vec::new();
                    choices.extend((!matches!(node.kind, Kind::Open | Kind::Obligatory)).then_some((None, 0)));
                    if matches!(node.kind, Kind::Open | Kind::Free | Kind::Obligatory) {
                        let parts = self.steps(node.category, node.kind != Kind::Open, most - used);
                        choices.extend(parts.into_iter().map(|(part, words)| (Some(part), words)));
                    }
                    for (part, words) in choices {
                        let parts = step.parts.iter().cloned().chain([part]).collect();
                        partial.push((Step { tree, parts }, used + words));
                    }
                }
            }
            found.extend(partial);
        }
        found
    }
}

fn brackets(nodes: &[Node], index: usize) -> String {
    let name = format!("{}_{index}", CATEGORIES[nodes[index].category]);
    let children: String = nodes[index].children.iter().map(|&child| format!(" {}", brackets(nodes, child))).collect();
    match nodes[index].kind {
        Kind::Word(word) => format!("\"{}\"", WORDS[word]),
        Kind::Open => name,
        Kind::Foot => format!("{name}*"),
        Kind::Free => format!("({name}{children})"),
        Kind::Forbidden => format!("({name}:na{children})"),
        Kind::Obligatory => format!("({name}:oa{children})"),
    }
}

fn term(functor: char, parts: &[String]) -> String {
    if parts.is_empty() { functor.to_string() } else { format!("{functor}({})", parts.join(", ")) }
}

struct Splicer<'t> {
    trees: &'t Trees,
    /// The class of each value of `f`. The first two are `p` and `q`, so a clash puts them in one class.
    classes: Vec<usize>,
}

/// One use of a tree.
struct Use<'a> {
    step: &'a Step,
    values: [usize; 4],
    /// The top of the node that it is put at, and for an auxiliary tree also the bottom, with what lies below it.
    site: [usize; 2],
    below: &'a Derived,
}

impl Splicer<'_> {
    fn fresh(&mut self) -> usize {
        self.classes.push(self.classes.len());
        self.classes.len() - 1
    }

    fn unite(&mut self, a: usize, b: usize) {
        let (from, to) = (self.classes[a], self.classes[b]);
        self.classes.iter_mut().filter(|class| **class == from).for_each(|class| *class = to);
    }

    fn tree(&mut self, step: &Step, site: [usize; 2], below: &Derived) -> Derived {
        let values = [0, 1, self.fresh(), self.fresh()];
        self.node(&Use { step, values, site, below }, 0)
    }

    fn node(&mut self, using: &Use<'_>, index: usize) -> Derived {
        let node = &self.trees.0[using.step.tree][index];
        let sides = node.sides.map(|value| value.map_or_else(|| self.fresh(), |value| using.values[value]));
        if index == 0 {
            self.unite(sides[0], using.site[0]);
        }
        let mut derived = Derived::default();
        match node.kind {
            Kind::Word(word) => (derived.words, derived.brackets) = (vec![WORDS[word]], WORDS[word].to_owned()),
            Kind::Open => {}
            Kind::Foot => {
                self.unite(sides[1], using.site[1]);
                derived = using.below.clone();
            }
            Kind::Free | Kind::Forbidden | Kind::Obligatory => {
                let children: Vec<Derived> = node.children.iter().map(|&child| self.node(using, child)).collect();
                let inside: String = children.iter().map(|child| format!(" {}", child.brackets)).collect();
                derived.brackets = format!("({}{inside})", CATEGORIES[node.category]);
                derived.words = children.iter().flat_map(|child| child.words.clone()).collect();
                let meanings = children.into_iter().map(|child| child.meaning).filter(|meaning| !meaning.is_empty());
                derived.meaning = term(node.functor, &meanings.collect::<Vec<_>>());
            }
        }
        match &using.step.parts[index] {
            Some(part) => return self.tree(part, sides, &derived),
            None if matches!(node.kind, Kind::Word(_)) => {}
            None => self.unite(sides[0], sides[1]),
        }
        derived
    }
}
