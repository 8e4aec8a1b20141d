//! Lists every derivation up to a length, one by one, straight from the definitions.

use std::collections::BTreeSet;

use super::random::{Item, Symbol, Toy};
use super::terms::{Cell, Store};

/// A derivation of the start category in which no phrase contains one with the same span and structure.
pub struct Derivation {
    pub words: Vec<&'static str>,
    pub meaning: String,
    /// The meaning as generation compares it.
    pub normal: String,
    /// No phrase in it contains one with the same structure.
    pub is_compact: bool,
}

struct Phrase {
    category: &'static str,
    store: Store,
    root: usize,
    words: Vec<&'static str>,
    /// The length and structure of this phrase and of all those in it.
    inside: BTreeSet<(usize, String)>,
    is_compact: bool,
}

/// `None` if there are too many, or no end to them.
pub fn derivations(toy: &Toy, length: usize) -> Option<Vec<Derivation>> {
    let (mut phrases, mut old, mut work) = (Vec::<Phrase>::new(), None, 0);
    while old != Some(phrases.len()) {
        let mut new = Vec::new();
        for item in &toy.0 {
            for row in rows(item, &phrases, length, &mut work)? {
                // Each round takes only the rows with a phrase from the round before.
                if old.is_none_or(|old| row.iter().flatten().any(|&phrase| phrase >= old)) {
                    new.extend(apply(item, &row, &phrases));
                }
            }
        }
        old = Some(phrases.len());
        phrases.extend(new);
        if phrases.len() > 1_500 || phrases.iter().any(|phrase| phrase.store.size() > 40) {
            return None;
        }
    }
    let sentences = phrases.into_iter().filter(|phrase| phrase.category == "s").map(|mut phrase| {
        let meaning = phrase.store.feature(phrase.root, "sem").unwrap();
        let (meaning, normal) = (phrase.store.text(meaning), phrase.store.normal(meaning));
        Derivation { words: phrase.words, meaning, normal, is_compact: phrase.is_compact }
    });
    Some(sentences.collect())
}

/// Every choice of phrases for the daughters that is short enough.
fn rows(item: &Item, phrases: &[Phrase], length: usize, work: &mut usize) -> Option<Vec<Vec<Option<usize>>>> {
    let mut rows = vec![(Vec::new(), 0)];
    for daughter in &item.daughters {
        let choices: Vec<(Option<usize>, usize)> = match daughter {
            Symbol::Word(_) => vec![(None, 1)],
            Symbol::Phrase(category) => {
                let fitting = phrases
                    .iter()
                    .enumerate()
                    .filter(|(_, phrase)| category.is_none_or(|wanted| wanted == phrase.category));
                fitting.map(|(number, phrase)| (Some(number), phrase.words.len())).collect()
            }
        };
        let longer = rows.iter().flat_map(|(row, words): &(Vec<_>, usize)| {
            let short = choices.iter().filter(move |choice| words + choice.1 <= length);
            short.map(move |choice| ([&row[..], &[choice.0]].concat(), words + choice.1))
        });
        rows = longer.take(20_000).collect();
        *work += rows.len();
        if *work >= 20_000 {
            return None;
        }
    }
    Some(rows.into_iter().map(|row| row.0).collect())
}

fn apply(item: &Item, row: &[Option<usize>], phrases: &[Phrase]) -> Option<Phrase> {
    let mut store = Store::default();
    let (category, variable) = (store.add(Cell::Atoms(vec![item.mother])), store.add(Cell::Unknown));
    let mut nodes = vec![store.add(Cell::Record([("cat", category)].into()))];
    let (mut words, mut inside, mut is_compact) = (Vec::new(), BTreeSet::new(), true);
    for (daughter, choice) in item.daughters.iter().zip(row) {
        if let Symbol::Word(word) = daughter {
            words.push(*word);
            nodes.push(variable);
            continue;
        }
        let phrase = &phrases[(*choice)?];
        nodes.push(store.append(&phrase.store) + phrase.root);
        words.extend(&phrase.words);
        inside.extend(phrase.inside.iter().cloned());
        is_compact &= phrase.is_compact;
    }
    for (a, b) in &item.equations {
        let (a, b) = (a.build(&mut store, &nodes, variable)?, b.build(&mut store, &nodes, variable)?);
        store.unify(a, b).then_some(())?;
    }
    store.is_acyclic().then_some(())?;
    let (store, root) = store.extract(nodes[0]);
    let text = store.text(root);
    is_compact &= inside.iter().all(|(_, other)| *other != text);
    inside.insert((words.len(), text)).then_some(Phrase {
        category: item.mother,
        store,
        root,
        words,
        inside,
        is_compact,
    })
}
