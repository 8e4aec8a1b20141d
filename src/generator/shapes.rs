//! The words that entries by shape can give: atoms of the input, and the pieces that `&&` cuts from them.

use crate::grammar::Compiled;
use crate::structure::{Graph, Input, Ref};
use crate::symbol::Sym;

#[derive(Default)]
pub(super) struct Shapes {
    /// Each entry with an atom of the input that fits it.
    whole: Vec<(u32, Sym)>,
    /// The atoms of the input that the grammar does not name, and may have joined.
    joined: Vec<Sym>,
}

impl Shapes {
    pub fn new(grammar: &Compiled, input: &Input, root: Ref) -> Shapes {
        let net = grammar.net();
        if net.shapes.is_empty() {
            return Shapes::default();
        }
        let mut atoms = input.atoms();
        atoms.extend(root.is_atom().then(|| root.sym()));
        atoms.retain(|&atom| atom != Sym::NIL);
        let whole = atoms.iter().flat_map(|&atom| fitting(grammar, atom)).collect();
        atoms.retain(|&atom| !net.names_all_atoms && !net.knows(atom));
        Shapes { whole, joined: atoms }
    }

    /// The entries and words to try for a goal.
    pub fn words(&self, grammar: &Compiled, goal: &Graph) -> Vec<(u32, Sym)> {
        let mut words = self.whole.clone();
        for &joined in &self.joined {
            for piece in goal.atoms().filter(|&atom| atom != Sym::NIL && joined.as_str().contains(atom.as_str())) {
                let new: Vec<_> = fitting(grammar, piece).filter(|word| !words.contains(word)).collect();
                words.extend(new);
            }
        }
        words
    }
}

fn fitting(grammar: &Compiled, atom: Sym) -> impl Iterator<Item = (u32, Sym)> {
    let entries = grammar.net().shapes.iter().copied();
    entries.filter(move |&entry| grammar.lexicon.shape_matches(entry, atom.as_str())).map(move |entry| (entry, atom))
}
