//! Completion. The role of the word at the cursor says what may stand there, and the grammar's own words are offered,
//! the most frequent first.

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::hover::comment_above;
use super::workspace::Cursor;
use crate::notation::tokens::{Role, Token, tokens};
use crate::notation::{item_at, section_names};

/// The protocol's kinds of completion.
const FUNCTION: u32 = 3;
const FIELD: u32 = 5;
const VARIABLE: u32 = 6;
const KEYWORD: u32 = 14;
const VALUE: u32 = 20;

pub(super) fn complete(cursor: &Cursor<'_>) -> Option<Vec<Value>> {
    // One more letter makes sure that there is a word, even where nothing has been typed yet.
    let (before, after) = cursor.text().normal.split_at_checked(cursor.offset)?;
    let padded = format!("{before}x{after}");
    let own = tokens(&padded);
    let place = own.iter().position(|token| (token.start..token.end()).contains(&cursor.offset))?;
    let word = own[place];
    let files: Vec<(usize, Vec<Token<'_>>)> = cursor.project.tokens_near("").collect();
    let range = cursor.text().range(word.start, cursor.offset);
    let item = |label: &str, kind: u32| json!({ "label": label, "kind": kind, "textEdit": { "range": range, "newText": label } });
    let mut offers: Vec<Value> = Vec::new();
    let mut offer = |kind: u32, is_wanted: &dyn Fn(&[Token<'_>], usize) -> bool| {
        let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
        for (file, tokens) in &files {
            let is_typed = |token: &Token<'_>| (*file, token.start) == (cursor.file, word.start);
            for (_, token) in tokens.iter().enumerate().filter(|(at, token)| is_wanted(tokens, *at) && !is_typed(token))
            {
                *counts.entry(token.text).or_default() += 1;
            }
        }
        let mut counts = Vec::from_iter(counts);
        counts.sort_unstable_by_key(|&(text, count)| (std::cmp::Reverse(count), text));
        offers.extend(counts.into_iter().map(|(text, _)| item(text, kind)));
    };
    let is_attribute = |tokens: &[Token<'_>], at: usize| tokens[at].role == Role::Attribute;
    match word.role {
        Role::Header => offers.extend(section_names().map(|name| item(name, KEYWORD))),
        Role::Call => {
            let mut seen = rustc_hash::FxHashSet::default();
            for (file, tokens) in &files {
                let text = cursor.project.sources.files()[*file].text();
                for token in tokens.iter().filter(|token| token.role == Role::Definition && seen.insert(token.text)) {
                    let mut offer = item(token.text, FUNCTION);
                    offer["detail"] = item_at(text, token.start).lines().next().into();
                    offer["documentation"] = comment_above(text, token.start).into();
                    offers.push(offer);
                }
            }
        }
        Role::Attribute => offer(FIELD, &is_attribute),
        Role::Slot => offer(VARIABLE, &|tokens, at| tokens[at].role == Role::Slot),
        Role::Flag => offer(VALUE, &|tokens, at| tokens[at].role == Role::Flag || follows(tokens, at, "Paradigm")),
        Role::Atom if own[..place].last().is_some_and(|last| last.role == Role::Headword) => {
            offer(VALUE, &|tokens, at| {
                tokens[at].role == Role::Atom && at > 0 && tokens[at - 1].role == Role::Headword
            });
        }
        Role::Atom => {
            if word.value_of.is_some() {
                offer(VALUE, &|tokens, at| tokens[at].role == Role::Atom && tokens[at].value_of == word.value_of);
            }
            if word.may_be_attribute {
                offer(FIELD, &is_attribute);
            }
        }
        Role::Variable => {
            let start = own[..=place].iter().rposition(|token| token.leads).unwrap_or(0);
            let scope = own[start..].chunk_by(|_, next| !next.leads).next().unwrap_or_default();
            let is_node =
                |token: &Token<'_>| token.section == "Grammar" && !padded[scope[0].start..token.start].contains('\n');
            let others = scope.iter().filter(|token| token.start != word.start && token.role != Role::Text);
            let names = others.filter(|token| token.role == Role::Variable || is_node(token)).map(|token| token.text);
            offers.extend(std::collections::BTreeSet::from_iter(names).into_iter().map(|name| item(name, VARIABLE)));
        }
        _ => {}
    }
    offers.iter_mut().enumerate().for_each(|(rank, offer)| offer["sortText"] = format!("{rank:05}").into());
    Some(offers)
}

fn follows(tokens: &[Token<'_>], at: usize, keyword: &str) -> bool {
    tokens[..at].last().is_some_and(|last| last.role == Role::Keyword && last.text == keyword)
}
