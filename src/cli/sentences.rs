//! The answer of the subcommands that give sentences.

use super::answer::Answer;
use super::json::Record;
use crate::{Generation, Options, Status};

pub(crate) fn answer(input: &str, generation: Generation, options: &Options, json: bool) -> Answer {
    let Generation { status, sentences, costs, more, dropped, unexpressed, stats, .. } = generation;
    let mut answer = Answer::new(&status);
    if json {
        let mut record = Record::new(input, &status);
        record.field("sentences", &sentences).field("more", &more).field("costs", &costs);
        for (name, lines) in [("dropped", &dropped), ("unexpressed", &unexpressed)] {
            if !lines.is_empty() {
                record.field(name, lines);
            }
        }
        if options.stats {
            record.stats(&stats);
        }
        answer.output = record.finish();
    } else {
        sentences.iter().for_each(|sentence| answer.line(sentence));
        answer.complain(input, &status, "no sentence");
        answer.notes.extend(unexpressed.iter().map(|line| format!("  {line}")));
        answer.notes.extend(dropped.iter().map(|check| format!("dropped the preference {check}")));
        // Someone who asks for one sentence knows that there may be others.
        if more && options.max != 1 {
            answer.notes.push(format!("there are more than {}; raise --max to see them", sentences.len()));
        }
    }
    answer.stats = options.stats.then(|| Box::new(stats));
    answer
}

/// The answer to an input that could not be read.
pub(crate) fn malformed(input: &str, message: String, json: bool) -> Answer {
    let status = Status::Error(message);
    let mut answer = Answer::new(&status);
    if json {
        let mut record = Record::new(input, &status);
        record.field("sentences", &[""; 0]).field("more", &false);
        answer.output = record.finish();
    } else {
        answer.complain(input, &status, "");
    }
    answer
}
