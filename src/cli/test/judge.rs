//! `ambigram test --judge`: asks the user about each undecided translation, without naming the system that gave it.

use std::collections::HashSet;
use std::io::{self, Write};

use crate::cli::Failure;
use crate::suite::report::printable;
use crate::suite::{Judgements, Run, Scored, Settings, Suite, Verdict};

pub(super) fn ask(suites: &[Suite], settings: &Settings, run: &mut Run) -> Result<(), Failure> {
    let (mut asked, mut goes_on) = (HashSet::new(), true);
    for suite in suites.iter().filter(|suite| settings.translates(suite)) {
        let file = suite.path.display().to_string();
        let mut judgements = Judgements::open(&settings.judgements_of(suite))?;
        judgements.apply(run, &file);
        let items = run.translations.iter().filter(|item| item.case.file == file);
        let answers = items.flat_map(|item| item.answers.iter().map(move |answer| (item, answer)));
        let open: Vec<(&Scored, &str)> = answers
            .filter(|(_, answer)| answer.verdict == Verdict::Undecided)
            .filter(|(item, answer)| asked.insert((file.clone(), item.case.sentence.clone(), answer.text.clone())))
            .map(|(item, answer)| (item, answer.text.as_str()))
            .collect();
        for (&(item, translation), number) in open.iter().zip(1..) {
            if !goes_on {
                break;
            }
            let mut lines = vec![
                format!("{number}/{} {}", open.len(), item.case.phenomena_text()),
                format!("  sentence:    {}", item.case.sentence),
                format!("  translation: {translation}"),
            ];
            lines.extend(item.expected.iter().take(3).map(|expected| format!("  right is:    {expected}")));
            match prompt(&lines)? {
                Some(Verdict::Undecided) => {}
                Some(verdict) => judgements.add(&item.case.sentence, translation, verdict)?,
                None => goes_on = false,
            }
        }
        judgements.apply(run, &file);
    }
    Ok(())
}

/// `None` if the user stops.
fn prompt(lines: &[String]) -> io::Result<Option<Verdict>> {
    let mut errors = io::stderr();
    writeln!(errors, "\n{}", lines.iter().map(|line| printable(line)).collect::<Vec<_>>().join("\n"))?;
    loop {
        write!(errors, "[r]ight, [w]rong, [s]kip or [q]uit? ")?;
        let mut answer = String::new();
        let has_ended = io::stdin().read_line(&mut answer)? == 0;
        return Ok(match answer.trim().to_lowercase().as_str() {
            _ if has_ended => None,
            "r" | "right" => Some(Verdict::Right),
            "w" | "wrong" => Some(Verdict::Wrong),
            "s" | "skip" => Some(Verdict::Undecided),
            "q" | "quit" => None,
            _ => continue,
        });
    }
}
