//! Explains a meaning that lacks too much for any sentence to be near it, by what its words alone come to.

use super::difference::{Step, leaves, value_at, written};
use super::{Point, enumeration};
use crate::notation::quote;
use crate::{Grammar, Options, Parser, Shape, Structure, View};

const PARTS_SHOWN: usize = 3;
/// The forms of a word that are parsed for an example.
const FORMS_PARSED: usize = 12;

/// The parts of an input that name a word, and lack an attribute that every form of that word gives.
pub(super) fn explain(grammar: &Grammar, input: &Structure, options: &Options) -> Vec<Point> {
    let lacks = leaves(input).into_iter().filter_map(|leaf| {
        let (&Step::Attribute(attribute), path) = leaf.path.split_last()? else { return None };
        let Shape::Atom(lemma) = value_at(input.view(), &leaf.path)?.shape() else { return None };
        let part = Part { path, given: attributes(value_at(input.view(), path)?), attribute, lemma };
        part.explain(grammar, options)
    });
    lacks.take(PARTS_SHOWN).flatten().collect()
}

/// A structure in the input, with a lemma under one of its attributes.
struct Part<'p> {
    path: &'p [Step],
    given: Vec<&'static str>,
    attribute: &'static str,
    lemma: &'static str,
}

impl Part<'_> {
    fn explain(&self, grammar: &Grammar, options: &Options) -> Option<[Point; 2]> {
        let settings = &grammar.compiled().settings;
        let semantics: Vec<&str> = settings.semantics.iter().map(|name| name.as_str()).collect();
        let meaning_of = |phrase: &Structure| {
            let meaning = phrase.at(&semantics)?;
            matches!(meaning.at(&[self.attribute])?.view().shape(), Shape::Atom(atom) if atom == self.lemma)
                .then_some(meaning)
        };
        let forms = grammar.forms(self.lemma);
        let forms: Vec<_> = forms.iter().filter_map(|form| Some((form, meaning_of(&form.structure)?))).collect();
        let mut lacking = attributes(forms.first()?.1.view());
        lacking.retain(|name| !self.given.contains(name) && settings.addable.iter().all(|one| one.as_str() != *name));
        lacking.retain(|name| forms.iter().all(|(_, meaning)| attributes(meaning.view()).contains(name)));
        let lacking: Vec<_> = lacking.into_iter().map(quote).collect();
        lacking.first()?;
        let mut words: Vec<&str> = forms.iter().map(|(form, _)| &*form.form).collect();
        words.dedup();
        // Without the filters the chart also has the phrases that are no sentence.
        let (mut parser, options) = (Parser::new(grammar), Options { filters: false, ..options.clone() });
        let examples = words.into_iter().take(FORMS_PARSED).flat_map(|word| {
            let phrases = parser.parse(word, &options).phrases().into_iter();
            phrases.filter_map(move |phrase| Some((word, meaning_of(&phrase.structure)?)))
        });
        let (word, meaning) = examples.min_by_key(|example| std::cmp::Reverse(attributes(example.1.view()).len()))?;
        let (place, lacking) = (written(self.path), enumeration(&lacking, "and"));
        Some([
            Point::new(1, format!("the entry `{}` adds {lacking} at {place}", self.lemma)).citing([forms[0].0.span]),
            Point::new(2, format!("\"{word}\" alone can mean {meaning}")),
        ])
    }
}

/// The attributes that have a value.
fn attributes(value: View<'_>) -> Vec<&'static str> {
    let Shape::Record { features, .. } = value.shape() else { return Vec::new() };
    features.into_iter().filter(|(_, value)| !matches!(value.shape(), Shape::Unknown)).map(|(name, _)| name).collect()
}
