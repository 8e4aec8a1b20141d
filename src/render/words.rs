//! Draws dictionary entries: expanded one by one, or as the table of a lemma's forms.

use unicode_width::UnicodeWidthStr;

use super::style::padded;
use super::{Style, matrix};
use crate::{Grammar, WordEntry};

/// Each entry's matrix, under a line that says what form it is and where it is written.
pub fn entries(grammar: &Grammar, entries: &[WordEntry], style: Style) -> String {
    let sources = grammar.sources();
    let one = |entry: &WordEntry| {
        let of = entry.slot.as_ref().map(|slot| format!(", {slot} of {}", entry.lemma)).unwrap_or_default();
        let cost = if entry.cost > 0 { format!(", cost {}", entry.cost) } else { String::new() };
        let mut lines = vec![style.bold(&format!("{}: {}{of}{cost}", entry.form, entry.category))];
        for span in std::iter::once(entry.span).chain(entry.slot_span) {
            let written =
                sources.text(span).lines().next().unwrap_or("").split_whitespace().collect::<Vec<&str>>().join(" ");
            lines.push(style.faint(&style.wrap(&format!("{}  {written}", sources.locate(span)), 4)));
        }
        lines.push(matrix(&entry.structure, style));
        lines.extend(entry.waiting.iter().map(|constraint| format!("waiting: {constraint}")));
        lines.join("\n")
    };
    entries.iter().map(one).collect::<Vec<String>>().join("\n\n")
}

/// Where rules have a word in quotes, if any do.
pub(crate) fn quotations(grammar: &Grammar, word: &str, style: Style) -> Option<String> {
    let places = grammar.rules_quoting(word).into_iter().map(|span| grammar.sources().locate(span).to_string());
    let places = places.collect::<Vec<String>>().join(", ");
    (!places.is_empty()).then(|| style.wrap(&format!("{word}: quoted in a rule at {places}"), 2))
}

/// The lemmas to ask for instead, if a word that is no headword is a form of some.
pub(crate) fn no_paradigm(grammar: &Grammar, word: &str) -> Option<String> {
    let entries = grammar.lookup(word);
    let lemmas = distinct(entries.iter().map(|entry| entry.lemma.as_str()).filter(|lemma| *lemma != word));
    (!lemmas.is_empty()).then(|| format!("\"{word}\": not a headword, but a form of {}", lemmas.join(", ")))
}

/// A table of slots and forms for each entry, in as many columns as a long one needs and the width allows.
pub fn paradigms(grammar: &Grammar, forms: &[WordEntry], style: Style) -> String {
    let table = |forms: &[WordEntry]| {
        let categories = distinct(forms.iter().map(|form| form.category.as_str()));
        let place = style.faint(&grammar.sources().locate(forms[0].span).to_string());
        let title = format!("{}  {place}", style.bold(&format!("{}: {}", forms[0].lemma, categories.join(", "))));
        let rows = forms.chunk_by(|one, other| one.slot == other.slot).map(|variants| {
            let spellings = distinct(variants.iter().map(|variant| variant.form.as_str()));
            (variants[0].slot.as_deref().unwrap_or("uninflected"), spellings.join(" / "))
        });
        std::iter::once(title)
            .chain(columns(&rows.collect::<Vec<(&str, String)>>(), style))
            .collect::<Vec<String>>()
            .join("\n")
    };
    forms.chunk_by(|one, other| one.span == other.span).map(table).collect::<Vec<String>>().join("\n\n")
}

fn distinct<'t>(texts: impl Iterator<Item = &'t str>) -> Vec<&'t str> {
    let mut seen = rustc_hash::FxHashSet::default();
    texts.filter(|text| seen.insert(*text)).collect()
}

/// A table is given another column for each so many rows.
const TALLEST: usize = 18;

fn columns(rows: &[(&str, String)], style: Style) -> Vec<String> {
    let slots = rows.iter().map(|row| row.0.width() + 2).max().unwrap_or(0);
    let forms = rows.iter().map(|row| row.1.width() + 2).max().unwrap_or(0);
    let count = rows.len().div_ceil(TALLEST).min(style.width / (2 + slots + forms)).max(1);
    let height = rows.len().div_ceil(count);
    let cell =
        |(slot, form): &(&str, String)| format!("  {}{}", style.accent(&padded(slot, slots)), padded(form, forms));
    let line = |first: usize| rows[first..].iter().step_by(height).map(cell).collect::<String>().trim_end().to_owned();
    (0..height).map(line).collect()
}
