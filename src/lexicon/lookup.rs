//! Questions about single words and their spelling, for people rather than for the parser.

use super::pieces::folded;
use super::rows::automaton;
use super::{Lexicon, Token};
use crate::source::normalize;

impl Lexicon {
    /// The tokens of a word form, or of the words that it is a spelling of, each with the grammar's spelling.
    /// Letter case is relaxed if nothing is found as typed.
    pub fn tokens_of(&self, typed: &str) -> Vec<(String, Token)> {
        let typed = normalize(typed).split_whitespace().collect::<Vec<&str>>().join(" ");
        let search = |is_same: &dyn Fn(&str, &str) -> bool| {
            let rules = self.orthography.rules.iter().filter(|rule| is_same(rule.written, &typed));
            let mut found: Vec<(String, Token)> = Vec::new();
            for word in std::iter::once(typed.as_str()).chain(rules.flat_map(|rule| rule.words.iter().copied())) {
                let hits = self.index().like(word.split(' ').next().unwrap_or("")).filter_map(|hit| hit.starts);
                let mut hits: Vec<(&str, Token)> = hits.filter(|(form, _)| is_same(form, word)).collect();
                hits.reverse();
                hits.extend(self.shapes_of(word).map(|shape| (word, Token::Entry { entry: shape.entry, slot: None })));
                hits.retain(|(form, token)| !found.iter().any(|other| other.0 == *form && other.1 == *token));
                found.extend(hits.into_iter().map(|(form, token)| (form.to_owned(), token)));
            }
            found
        };
        let exact = search(&|one, other| one == other);
        if exact.is_empty() && !self.exact { search(&|one, other| folded(one).eq(folded(other))) } else { exact }
    }

    /// If the orthography allows no reading of a sentence, such as "de le lac", how its words would be written.
    pub fn respelling(&self, sentence: &str) -> Option<String> {
        let lattice = self.lattice(sentence);
        if !lattice.arcs.is_empty() || lattice.refusal.is_some() || self.orthography.rules.is_empty() {
            return None;
        }
        let sentence = normalize(sentence);
        let segments = self.segments(self.orthography.cutter.cut(&sentence));
        let states = automaton(&segments, &self.orthography, false)?;
        let (mut state, mut words) = (states.first()?, Vec::new());
        while let Some(&(word, next)) =
            state.edges.iter().min_by_key(|edge| edge.0.by_shape).filter(|_| !state.is_final)
        {
            words.push(&*word.text);
            state = &states[next];
        }
        self.write(&words).into_iter().next().filter(|written| !folded(written).eq(folded(&sentence)))
    }
}
