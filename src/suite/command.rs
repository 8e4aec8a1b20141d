//! Gets translations from a command that reads a line and writes a line, so that no answer lands on the wrong item.
//!
//! The first sentence goes to a process of its own, which shows that the command works and how long it takes to start.
//! The rest go to one process, each only when the last has been answered. If that process fails, its sentence is
//! reported and another takes over. If it is found out of step, or holds its answers back, each sentence gets its own.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use super::system::Reply;
use crate::source::decode;

/// A command that fails on this many sentences in a row before it has answered any is given up.
const ATTEMPTS: usize = 5;
const LONGEST_LINE: u64 = 1 << 20;
/// How long to listen after an answer for a line that should not come.
const SILENCE: Duration = Duration::from_millis(2);
/// How long a process gets to end once its input has.
const GRACE: Duration = Duration::from_secs(1);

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

/// A running command. Threads serve its pipes, so that nothing it does can block the caller.
struct Process {
    child: Child,
    input: Option<Sender<String>>,
    output: Receiver<String>,
    /// The last line of its standard error, once that has ended.
    complaint: Receiver<String>,
    has_ended: bool,
}

impl Process {
    fn start(command: &str) -> Result<Process, String> {
        let mut shell = shell(command);
        shell.env("PYTHONUNBUFFERED", "1").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let failed = |fault: io::Error| format!("could not be started: {fault}");
        let mut child = shell.spawn().map_err(failed)?;
        let (stdin, stdout, stderr) = (child.stdin.take(), child.stdout.take(), child.stderr.take());
        let (input, sentences) = mpsc::channel::<String>();
        let (answers, output) = mpsc::sync_channel(1);
        let (last_words, complaint) = mpsc::channel();
        let process = Process { child, input: Some(input), output, complaint, has_ended: false };
        let write = move || stdin.map(|mut pipe| sentences.iter().try_for_each(|line| pipe.write_all(line.as_bytes())));
        let read = move || stdout.map(|pipe| lines(pipe).try_for_each(|line| answers.send(line)));
        let listen = move || Some(last_words.send(lines(stderr?).filter(|line| !line.is_empty()).last()?));
        let thread = thread::Builder::new;
        thread().spawn(write).and(thread().spawn(read)).and(thread().spawn(listen)).map_err(failed)?;
        Ok(process)
    }

    /// A process that is no longer reading shows itself by giving no answer.
    fn send(&self, sentence: &str) {
        let _ = self.input.as_ref().map(|input| input.send(format!("{sentence}\n")));
    }

    fn close(&mut self) {
        self.input = None;
    }

    fn receive(&mut self, patience: Duration) -> Reply {
        self.output.recv_timeout(patience).map_err(|fault| match fault {
            RecvTimeoutError::Timeout => format!("no answer in {} s (--timeout)", patience.as_secs_f64()),
            RecvTimeoutError::Disconnected => self.ending(),
        })
    }

    fn has_more(&self, patience: Duration) -> bool {
        self.output.recv_timeout(patience).is_ok()
    }

    /// How it ended, now that its output has.
    fn ending(&mut self) -> String {
        self.has_ended = true;
        let said = self.complaint.recv_timeout(GRACE).map(|line| format!(": {line:.200}")).unwrap_or_default();
        let deadline = Instant::now() + GRACE;
        while matches!(self.child.try_wait(), Ok(None)) && Instant::now() < deadline {
            thread::sleep(SILENCE);
        }
        match self.child.try_wait() {
            Ok(Some(status)) if !status.success() => format!("crashed ({status}){said}"),
            _ => format!("ended with no line for this sentence{said}"),
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // The shell leads a process group, which holds whatever it started.
        if cfg!(unix) && matches!(self.child.try_wait(), Ok(None)) {
            let _ = shell(&format!("kill -9 -{}", self.child.id())).stderr(Stdio::null()).status();
        }
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn lines(pipe: impl Read) -> impl Iterator<Item = String> {
    let mut reader = BufReader::new(pipe);
    std::iter::from_fn(move || {
        let mut line = Vec::new();
        let length = reader.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line).ok()?;
        (length > 0).then(|| decode(&line).trim().to_owned())
    })
}

#[cfg(unix)]
fn shell(command: &str) -> Command {
    use std::os::unix::process::CommandExt;
    let mut shell = Command::new("sh");
    shell.arg("-c").arg(command).process_group(0);
    shell
}

#[cfg(not(unix))]
fn shell(command: &str) -> Command {
    let mut shell = Command::new("cmd");
    shell.arg("/C").arg(command);
    shell
}
