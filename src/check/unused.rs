//! Names that nothing answers to: abstractions that are never called, idle flags, and `$` names with no slot.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::notation::ast::{Kind, Setting};
use crate::symbol::Sym;
use crate::{Diagnostic, Grammar};

/// An abstraction's name and number of arguments.
type Signature = (Sym, usize);

pub(super) fn slots(grammar: &Grammar, said: &mut Vec<Diagnostic>) {
    let (lexicon, mut quoted) = (grammar.lexicon(), FxHashMap::default());
    let is_of_transfer = |name: Sym| name.as_str() == "parent" && !grammar.document().transfer.is_empty();
    for item in grammar.compiled().items() {
        item.walk(&mut |value| {
            if let Kind::Slot(name) = value.kind
                && !*quoted.entry(name).or_insert_with(|| lexicon.has_slot(name) || is_of_transfer(name))
            {
                let message = format!("no paradigm and no entry has a slot `{name}`, so `${name}` is always `none`");
                said.push(Diagnostic::warning(value.span, message));
            }
        });
    }
    said.extend(lexicon.idle_names(&quoted.keys().map(|name| name.as_str()).collect()));
}

pub(super) fn start(grammar: &Grammar, said: &mut Vec<Diagnostic>) {
    for (setting, span) in &grammar.document().settings {
        if let Setting::Start(name) = setting {
            said.extend(grammar.check_start(name.as_str()).err().map(|fault| Diagnostic::warning(*span, fault)));
        }
    }
}

pub(super) fn abstractions(grammar: &Grammar, said: &mut Vec<Diagnostic>) {
    let document = grammar.document();
    let (mut callees, mut open) = (FxHashMap::<Signature, Vec<Signature>>::default(), Vec::new());
    for item in grammar.compiled().items() {
        let calls = item.calls().map(|(name, arguments)| (name.sym, arguments.len()));
        match item.clause.map(|clause| (clause.name.sym, clause.parameters.len())) {
            Some(caller) => callees.entry(caller).or_default().extend(calls),
            None => open.extend(calls),
        }
    }
    open.extend(callees.keys().filter(|signature| document.library.contains(&signature.0)));
    let mut used = FxHashSet::default();
    while let Some(signature) = open.pop() {
        if used.insert(signature) {
            open.extend(callees.get(&signature).into_iter().flatten());
        }
    }
    for clause in &document.clauses {
        if used.insert((clause.name.sym, clause.parameters.len())) {
            let message = format!("no rule or entry uses the abstraction `{}`", clause.name.sym);
            let help = "remove it or, if it is there for other files, put it under `# Define library`";
            said.push(Diagnostic::warning(clause.name.span, message).with_help(help.to_owned()));
        }
    }
}
