//! Checks the rules of every direction: that they compile, and that the grammars have their words.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::compile::Compiler;
use super::rules::{Rules, Side};
use crate::grammar::Grammar;
use crate::notation::ast::TransferSection;
use crate::source::{Diagnostic, did_you_mean};
use crate::structure::{Heap, Node};
use crate::symbol::Sym;

/// What the rules must agree with in one grammar.
struct Language {
    unordered: Vec<Sym>,
    atoms: FxHashSet<Sym>,
    grammar: Grammar,
}

/// `files` are the rules, read as a grammar. The words of a language that `grammar_of` does not know go unchecked.
pub(crate) fn check(files: &Grammar, grammar_of: &dyn Fn(&str) -> Option<Grammar>) -> Vec<Diagnostic> {
    let (compiled, mut languages) = (files.compiled(), FxHashMap::default());
    let mut compiler = Compiler::new(files.sources(), &compiled.document.transfer, &compiled.program);
    for names in directions(&compiled.document.transfer) {
        for name in names {
            languages.entry(name).or_insert_with(|| grammar_of(name).map(Language::new));
        }
        let known = names.map(|name| languages[name].as_ref());
        let unordered = known.map(|known| known.map_or(&compiled.settings.unordered, |it| &it.unordered).clone());
        compiler.via(names.map(Sym::new));
        let rules = compiler.step(names.map(Sym::new), unordered);
        for rule in &rules.all {
            for ((side, language), name) in [&rule.input, &rule.output].into_iter().zip(known).zip(names) {
                let Some(language) = language else { continue };
                for word in words(&rules, side).into_iter().filter(|&word| !language.has(word)) {
                    let warning = Diagnostic::warning(rule.span, format!("the grammar of {name} has no `{word}`"));
                    compiler.said.push(warning.with_help(language.help(word)));
                }
            }
        }
    }
    compiler.said
}

fn directions(sections: &[TransferSection]) -> BTreeSet<[&'static str; 2]> {
    let mut found = BTreeSet::new();
    for [left, right] in sections.iter().map(|section| &section.languages) {
        for (one, other) in left.iter().flat_map(|one| right.iter().map(|other| (one.sym.as_str(), other.sym.as_str())))
        {
            found.extend([[one, other], [other, one]]);
        }
    }
    found
}

/// The atom or term name that a side is, and the atoms under its `Words` attributes.
fn words(rules: &Rules, side: &Side) -> Vec<Sym> {
    let (graph, mut found) = (&side.graph, Vec::from_iter(rules.keys(&side.graph, side.root())));
    let values =
        graph.nodes().flat_map(|(node, _)| rules.words.iter().filter_map(move |&name| graph.at(node, &[name])));
    for value in values {
        match graph.node(value) {
            Node::Atom(word) => found.push(word),
            Node::Set { atoms, .. } => found.extend(atoms.iter().map(|atom| atom.sym())),
            _ => {}
        }
    }
    found.retain(|&word| word != Sym::NIL);
    found
}

impl Language {
    /// Entries are expanded, since a predicate such as `wait-for` may be put together from parts.
    fn new(grammar: Grammar) -> Language {
        let (compiled, mut heap, mut atoms) = (grammar.compiled(), Heap::default(), FxHashSet::default());
        for entry in 0..compiled.lexicon.entries().len() as u32 {
            heap.budget = Default::default();
            let expansions = compiled.expand_entry(&mut heap, entry, None, compiled.lemma_of(entry));
            atoms.extend(expansions.iter().flat_map(|expansion| expansion.graph.atoms()));
        }
        Language { unordered: compiled.settings.unordered.clone(), atoms, grammar }
    }

    fn has(&self, word: Sym) -> bool {
        self.atoms.contains(&word) || self.grammar.compiled().net().knows(word)
    }

    fn help(&self, word: Sym) -> String {
        did_you_mean(word.as_str(), self.atoms.iter().map(|atom| atom.as_str()).collect::<BTreeSet<_>>())
            .unwrap_or_else(|| "add an entry for it; `--language` names the grammar that is meant".to_owned())
    }
}
