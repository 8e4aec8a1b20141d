//! Gets translations from a command that reads a line and writes a line, so that no answer lands on the wrong item.
//!
//! The first sentence goes to a process of its own, which shows that the command works and how long it takes to start.
//! The rest go to one process, each only when the last has been answered. If that process fails, its sentence is
//! reported and another takes over. If it is found out of step, or holds its answers back, each sentence gets its own.

use std::time::{Duration, Instant};

use super::process::{GRACE, Process};
use super::system::Reply;

/// A command that fails on this many sentences in a row before it has answered any is given up.
const ATTEMPTS: usize = 5;
/// How long to listen after an answer for a line that should not come.
const SILENCE: Duration = Duration::from_millis(2);

pub struct Program<'a> {
    pub command: &'a str,
    pub timeout: Duration,
    /// Told how many sentences are done.
    pub progress: &'a dyn Fn(usize),
}

impl Program<'_> {
    /// A reply for every sentence, and a remark if the command had to be run the slow way.
    pub fn translate(&self, sentences: &[&str]) -> (Vec<Reply>, Option<&'static str>) {
        let (mut replies, mut remark, mut start_up) = (Vec::<Reply>::new(), None, None);
        while let Some(sentence) = sentences.get(replies.len()) {
            match (start_up, remark) {
                (Some(start_up), None) => remark = self.converse(sentences, &mut replies, start_up).err(),
                (None, _) if replies.len() >= ATTEMPTS => {
                    replies.push(Err(format!("not tried, after {ATTEMPTS} failures and no answer")));
                }
                _ => {
                    let began = Instant::now();
                    let reply = self.alone(sentence);
                    start_up = start_up.or(reply.is_ok().then(|| began.elapsed()));
                    replies.push(reply);
                }
            }
            (self.progress)(replies.len());
        }
        (replies, remark)
    }

    /// Gives one sentence to a process of its own.
    fn alone(&self, sentence: &str) -> Reply {
        let mut process = Process::start(self.command)?;
        process.send(sentence);
        process.close();
        let answer = process.receive(self.timeout)?;
        if process.has_more(GRACE) { Err("wrote several lines for one".to_owned()) } else { Ok(answer) }
    }

    /// Adds replies from one process until it fails or the sentences end. An error says why no process can be shared,
    /// and leaves only replies that can be trusted.
    fn converse(&self, sentences: &[&str], replies: &mut Vec<Reply>, start_up: Duration) -> Result<(), &'static str> {
        const HOLDS_BACK: &str = "it answers only when its input ends; flushing after each line would be faster";
        const OUT_OF_STEP: &str = "it does not write exactly one line for each";
        let first = replies.len();
        let mut process = match Process::start(self.command) {
            Ok(process) => process,
            Err(fault) => {
                replies.push(Err(fault));
                return Ok(());
            }
        };
        let mut in_step = true;
        for (index, sentence) in sentences.iter().enumerate().skip(first) {
            process.send(sentence);
            let patience = if index == first { self.timeout.min(2 * start_up + GRACE) } else { self.timeout };
            let mut reply = process.receive(patience);
            if reply.is_err() && index == first && !process.has_ended {
                process.close();
                reply = process.receive(self.timeout);
                if reply.is_ok() {
                    return Err(HOLDS_BACK);
                }
            }
            let failed = reply.is_err();
            replies.push(reply);
            (self.progress)(replies.len());
            if failed {
                // An extra line earlier on would have shifted every answer up to this one.
                in_step = index == first || self.alone(sentences[index - 1]) == replies[index - 1];
                break;
            }
            if index + 1 == sentences.len() {
                process.close();
            }
            if process.has_more(if index + 1 == sentences.len() { start_up + GRACE } else { SILENCE }) {
                in_step = false;
                break;
            }
        }
        if !in_step {
            replies.truncate(first);
            return Err(OUT_OF_STEP);
        }
        Ok(())
    }
}
