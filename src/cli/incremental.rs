//! `ambigram generate --incremental`: words after each piece of a meaning.

use super::answer::{Answer, Printer};
use super::input::Inputs;
use super::json::Record;
use super::{Outcome, terminal};
use crate::{Grammar, Increment, Options, Status, Structure, Utterance};

pub(super) fn run(arguments: &[String], grammar: &Grammar, options: &Options, json: bool) -> Outcome {
    let (mut inputs, mut printer, mut utterance) = (Inputs::new(arguments), Printer::new(), Utterance::new(grammar));
    let mut print = |input: &str, increment: Increment| printer.print(answer(input, increment, options, json), true);
    for input in &mut inputs {
        let increment = match input.parse::<Structure>() {
            _ if input.trim().is_empty() => utterance.finish(options),
            Ok(piece) => utterance.add(&piece, options),
            Err(fault) => utterance.refuse(fault.message),
        };
        print(&input, increment)?;
    }
    if utterance.meaning().is_some() {
        print("", utterance.finish(options))?;
    }
    printer.finish(grammar, inputs.error)
}

fn answer(input: &str, increment: Increment, options: &Options, json: bool) -> Answer {
    let Increment { status, said, retracted, added, unexpressed, stats, .. } = increment;
    let (mut answer, is_end) = (Answer::new(&status), input.trim().is_empty());
    if json {
        let mut record = Record::new(input, &status);
        record.field("said", &said).field("added", &added).field("retracted", &retracted).field("finished", &is_end);
        if !unexpressed.is_empty() {
            record.field("unexpressed", &unexpressed);
        }
        if options.stats {
            record.stats(&stats);
        }
        answer.output = record.finish();
    } else {
        if status == Status::Ok {
            let repair = if retracted.is_empty() { String::new() } else { format!("  [repair: not \"{retracted}\"]") };
            let words = if is_end { said.clone() } else { format!("{said} ...") };
            answer.line(&format!("{}{}", words.trim_start(), terminal::style().faint(&repair)));
        }
        answer.complain(if is_end { &said } else { input }, &status, "no sentence has the whole meaning");
        answer.notes.extend(unexpressed.iter().map(|line| format!("  {line}")));
    }
    answer.stats = options.stats.then(|| Box::new(stats));
    answer
}
