//! `ambigram test --watch`: runs again on every save, and shows what changed since the last run that worked.

use std::path::PathBuf;
use std::thread::sleep;
use std::time::Duration;

use super::{Args, measure, print};
use crate::TransferFiles;
use crate::cli::{Failure, Outcome, terminal};
use crate::source::Stamp;
use crate::suite::report::{Report, changes};
use crate::suite::{self, Kind, Run, Suite};

const POLL: Duration = Duration::from_millis(150);

pub(super) fn watch(args: &Args, baseline: Option<Run>) -> Outcome {
    let (mut last, mut grammars, mut is_first) = (baseline, args.grammars.clone(), true);
    loop {
        // Stamps are taken before the files are read, so that a save during the run is not missed.
        let suites_seen = suite_stamp(args);
        let suites = match args.load() {
            Err(failure) if is_first && !args.suites.iter().all(|path| path.exists()) => return Err(failure),
            suites => suites,
        };
        if let (Ok(suites), []) = (&suites, &args.grammars[..]) {
            grammars = suites.iter().flat_map(|suite| suite.grammar.clone()).collect();
        }
        let TransferFiles { source, target, rules } = args.translation.files.clone().into();
        let watched = [grammars.clone(), source, target, rules].concat();
        let mut seen = (suites_seen, Stamp::of_grammar(&watched));
        match suites.and_then(|suites| again(args, &suites, last.as_ref(), is_first)) {
            Ok(run) => (last, is_first) = (Some(run), false),
            Err(Failure(message)) => terminal::note(&message),
        }
        terminal::note("Watching for changes; Ctrl-C stops.");
        // An editor may save in several steps, so the files must first change and then hold still.
        for awaits_change in [true, false] {
            loop {
                sleep(POLL);
                let now = (suite_stamp(args), Stamp::of_grammar(&watched));
                if (std::mem::replace(&mut seen, now) != seen) == awaits_change {
                    break;
                }
            }
        }
    }
}

fn suite_stamp(args: &Args) -> Stamp {
    let mut paths: Vec<PathBuf> = args.suites.iter().flat_map(|path| suite::find(path).unwrap_or_default()).collect();
    paths.extend(args.translation.systems().into_iter().filter_map(|system| match system.kind {
        Kind::Outputs(path) => Some(path),
        Kind::Own | Kind::Command(_) => None,
    }));
    suite::stamp(&paths)
}

fn again(args: &Args, suites: &[Suite], last: Option<&Run>, is_first: bool) -> Result<Run, Failure> {
    let run = measure(suites, &args.settings()?)?;
    let (comparison, layout) = (last.map(|last| suite::compare(last, &run)), args.report.layout());
    let report = Report::new(&run, comparison.as_ref());
    print(&match &comparison {
        Some(comparison) if !is_first => format!("\n{}{}\n", changes(comparison, layout), report.summary()),
        _ => report.text(layout),
    })?;
    Ok(run)
}
