//! A shell command that is spoken to in lines, and that outlives neither its use nor this program.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use super::system::Reply;
use crate::source::decode;

const LONGEST_LINE: u64 = 1 << 20;
/// How long a process gets to end once its input has.
pub(super) const GRACE: Duration = Duration::from_secs(1);
const POLL: Duration = Duration::from_millis(2);

/// A running command. Threads serve its pipes, so that nothing it does can block the caller.
pub(super) struct Process {
    child: Child,
    _keeper: Keeper,
    input: Option<Sender<String>>,
    output: Receiver<String>,
    /// The last line of its standard error, once that has ended.
    complaint: Receiver<String>,
    pub(super) has_ended: bool,
}

impl Process {
    pub(super) fn start(command: &str) -> Result<Process, String> {
        let failed = |fault: io::Error| format!("could not be started: {fault}");
        let (mut shell, _keeper) = shell(command).map_err(failed)?;
        shell.env("PYTHONUNBUFFERED", "1").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = shell.spawn().map_err(failed)?;
        let (stdin, stdout, stderr) = (child.stdin.take(), child.stdout.take(), child.stderr.take());
        let (input, sentences) = mpsc::channel::<String>();
        let (answers, output) = mpsc::sync_channel(1);
        let (last_words, complaint) = mpsc::channel();
        let process = Process { child, _keeper, input: Some(input), output, complaint, has_ended: false };
        let write = move || stdin.map(|mut pipe| sentences.iter().try_for_each(|line| pipe.write_all(line.as_bytes())));
        let read = move || stdout.map(|pipe| lines(pipe).try_for_each(|line| answers.send(line)));
        let listen = move || Some(last_words.send(lines(stderr?).filter(|line| !line.is_empty()).last()?));
        let thread = thread::Builder::new;
        thread().spawn(write).and(thread().spawn(read)).and(thread().spawn(listen)).map_err(failed)?;
        Ok(process)
    }

    /// A process that is no longer reading shows itself by giving no answer.
    pub(super) fn send(&self, sentence: &str) {
        let _ = self.input.as_ref().map(|input| input.send(format!("{sentence}\n")));
    }

    pub(super) fn close(&mut self) {
        self.input = None;
    }

    pub(super) fn receive(&mut self, patience: Duration) -> Reply {
        self.output.recv_timeout(patience).map_err(|fault| match fault {
            RecvTimeoutError::Timeout => format!("no answer in {} s (--timeout)", patience.as_secs_f64()),
            RecvTimeoutError::Disconnected => self.ending(),
        })
    }

    pub(super) fn has_more(&self, patience: Duration) -> bool {
        self.output.recv_timeout(patience).is_ok()
    }

    /// How it ended, now that its output has.
    fn ending(&mut self) -> String {
        self.has_ended = true;
        let said = self.complaint.recv_timeout(GRACE).map(|line| format!(": {line:.200}")).unwrap_or_default();
        let deadline = Instant::now() + GRACE;
        while matches!(self.child.try_wait(), Ok(None)) && Instant::now() < deadline {
            thread::sleep(POLL);
        }
        match self.child.try_wait() {
            Ok(Some(status)) if !status.success() => format!("crashed ({status}){said}"),
            _ => format!("ended with no line for this sentence{said}"),
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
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

/// The leader of the process group that holds a command and whatever that starts. It kills the group when its input
/// ends, which happens when it is dropped, and also when this program is interrupted or killed.
struct Keeper(Option<Child>);

impl Drop for Keeper {
    fn drop(&mut self) {
        // Waiting closes the input first.
        let _ = self.0.as_mut().map(Child::wait);
    }
}

#[cfg(unix)]
fn shell(command: &str) -> io::Result<(Command, Keeper)> {
    use std::os::unix::process::CommandExt;
    let (mut keeper, mut shell) = (Command::new("sh"), Command::new("sh"));
    keeper.args(["-c", "read line; kill -9 0"]).stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
    let keeper = keeper.process_group(0).spawn()?;
    shell.arg("-c").arg(command).process_group(keeper.id().cast_signed());
    Ok((shell, Keeper(Some(keeper))))
}

#[cfg(not(unix))]
fn shell(command: &str) -> io::Result<(Command, Keeper)> {
    let mut shell = Command::new("cmd");
    shell.arg("/C").arg(command);
    Ok((shell, Keeper(None)))
}
