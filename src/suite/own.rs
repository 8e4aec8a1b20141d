//! Runs ambigram's own translator on suites, as one system among others.

use std::ops::ControlFlow;

use super::system::Reply;
use super::{Item, RunError, Settings, Suite, SuiteError};
use crate::{Options, Transfer, Translator, batch};

/// A reply for each item, in order.
pub(super) fn translations(
    suites: &[&Suite],
    settings: &Settings,
    progress: &(dyn Fn(usize) + Sync),
) -> Result<Vec<Reply>, RunError> {
    let mut loaded: Vec<([&str; 2], Transfer)> = Vec::new();
    let mut replies = Vec::new();
    for suite in suites {
        let languages = [(&settings.from, &suite.from), (&settings.to, &suite.to)];
        let [Some(from), Some(to)] = languages.map(|(given, own)| given.as_deref().or(own.as_deref())) else {
            return Err(SuiteError::new(&suite.path, None, "names no pair of languages; give --from and --to").into());
        };
        let known = loaded.iter().find(|(pair, _)| *pair == [from, to]).map(|(_, transfer)| Ok(transfer.clone()));
        let transfer = known.unwrap_or_else(|| settings.translator.load(from, to));
        let transfer = transfer.map_err(|fault| RunError::Grammar(Box::new(fault)))?;
        let translate = |translator: &mut Translator, item: &Item| {
            let start = item.case.start.clone().or(settings.options.start.clone());
            let translation =
                translator.translate(&item.case.sentence, &Options { max: 1, start, ..settings.options.clone() });
            let first = translation.sentences().first().map(|&sentence| sentence.to_owned());
            first.ok_or_else(|| translation.complaint().unwrap_or_default())
        };
        batch::run(
            suite.items.iter(),
            settings.jobs,
            || Translator::new(&transfer),
            translate,
            |reply, _| {
                replies.push(reply);
                progress(replies.len());
                ControlFlow::Continue(())
            },
        );
        loaded.push(([from, to], transfer));
    }
    Ok(replies)
}
