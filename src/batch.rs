//! Runs one job over a stream of inputs on several threads, and hands on the results in order.
//!
//! There is no reader or writer thread. Each worker takes a few inputs, works on them, and delivers whatever results
//! are then due. Workers may run only so far ahead of the oldest unfinished input, which bounds memory.

use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// The stack that engine work needs for the deepest structure that it allows.
pub(crate) const STACK: usize = 64 << 20;

const MOST_JOBS: usize = 256;
/// Quick inputs are taken together, until they add up to about this long.
const CHUNK_TIME: Duration = Duration::from_micros(500);
const LARGEST_CHUNK: usize = 64;
/// The chunks that may wait for an earlier one, for each worker.
const LEAD: usize = 64;

/// Calls `work` on each input and `deliver` on each result, in the order of the inputs.
///
/// `jobs` is the number of threads, the calling one included; 0 means one for each core. A thread calls `prepare`
/// for its own state when it first has work. The lower bound of `inputs.size_hint()` is taken as the number of inputs
/// that can be had without blocking, and `deliver` is told when there are none, so that it can flush. It may end the
/// run early.
pub(crate) fn run<I, S, O: Send>(
    inputs: impl Iterator<Item = I> + Send,
    jobs: usize,
    prepare: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, I) -> O + Sync,
    deliver: impl FnMut(O, bool) -> ControlFlow<()> + Send,
) {
    let jobs = if jobs == 0 { thread::available_parallelism().map_or(1, usize::from) } else { jobs };
    let jobs = jobs.min(inputs.size_hint().1.unwrap_or(MOST_JOBS)).clamp(1, MOST_JOBS);
    let intake = Mutex::new(Intake { inputs: inputs.fuse(), taken: 0 });
    let outlet = Outlet {
        queue: Mutex::new(Queue { deliver, due: 0, early: BTreeMap::new(), stopped: false, sleepers: 0 }),
        progress: Condvar::new(),
        lead: LEAD * jobs,
    };
    let worker = || {
        let _guard = OnPanic(|| outlet.stop());
        let (mut state, mut size) = (None, 1);
        loop {
            let Some((number, chunk, idle)) = lock(&intake).take(size) else { return };
            let state = state.get_or_insert_with(&prepare);
            let began = Instant::now();
            let results = chunk.into_iter().map(|input| work(state, input)).collect();
            size = if began.elapsed() < CHUNK_TIME { (size * 2).min(LARGEST_CHUNK) } else { size.div_ceil(4) };
            if outlet.hand_in(number, results, idle).is_break() {
                return;
            }
        }
    };
    thread::scope(|scope| {
        for _ in 1..jobs {
            // If the system has no thread to give, those that started do the work.
            if thread::Builder::new().stack_size(STACK).spawn_scoped(scope, worker).is_err() {
                break;
            }
        }
        worker();
    });
}

struct Intake<T> {
    inputs: T,
    taken: usize,
}

impl<T: Iterator> Intake<T> {
    /// The next chunk, with its number and whether it leaves no input ready. Blocks only for the first input.
    fn take(&mut self, size: usize) -> Option<(usize, Vec<T::Item>, bool)> {
        let mut chunk = Vec::with_capacity(size);
        chunk.push(self.inputs.next()?);
        let ready = self.inputs.size_hint().0;
        chunk.extend(self.inputs.by_ref().take(ready.min(size - 1)));
        self.taken += 1;
        Some((self.taken - 1, chunk, self.inputs.size_hint().0 == 0))
    }
}

struct Outlet<O, D> {
    queue: Mutex<Queue<O, D>>,
    progress: Condvar,
    lead: usize,
}

struct Queue<O, D> {
    deliver: D,
    due: usize,
    early: BTreeMap<usize, (Vec<O>, bool)>,
    stopped: bool,
    sleepers: usize,
}

impl<O, D: FnMut(O, bool) -> ControlFlow<()>> Outlet<O, D> {
    /// Delivers what is due, then waits while too much is held back.
    fn hand_in(&self, number: usize, results: Vec<O>, idle: bool) -> ControlFlow<()> {
        let mut queue = lock(&self.queue);
        queue.early.insert(number, (results, idle));
        queue.drain();
        if queue.sleepers > 0 {
            self.progress.notify_all();
        }
        queue.sleepers += 1;
        let waited = self.progress.wait_while(queue, |queue| !queue.stopped && queue.early.len() >= self.lead);
        let mut queue = waited.unwrap_or_else(PoisonError::into_inner);
        queue.sleepers -= 1;
        if queue.stopped { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn stop(&self) {
        lock(&self.queue).stopped = true;
        self.progress.notify_all();
    }
}

impl<O, D: FnMut(O, bool) -> ControlFlow<()>> Queue<O, D> {
    fn drain(&mut self) {
        while !self.stopped
            && let Some((results, idle)) = self.early.remove(&self.due)
        {
            self.due += 1;
            let count = results.len();
            let mut numbered = results.into_iter().zip(1..);
            self.stopped = numbered.any(|(result, place)| (self.deliver)(result, idle && place == count).is_break());
        }
    }
}

/// Keeps the other workers from waiting for ever for one that has died.
struct OnPanic<F: Fn()>(F);

impl<F: Fn()> Drop for OnPanic<F> {
    fn drop(&mut self) {
        if thread::panicking() {
            (self.0)();
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    #[test]
    fn results_keep_their_order_and_only_the_last_finds_the_input_idle() {
        for jobs in [1, 2, 7] {
            let mut seen = Vec::new();
            let work = |_: &mut (), n: usize| {
                if n.is_multiple_of(997) {
                    thread::sleep(Duration::from_millis(2));
                }
                n
            };
            let deliver = |n, idle| {
                seen.push((n, idle));
                ControlFlow::Continue(())
            };
            run(0..10_000, jobs, || (), work, deliver);
            assert_eq!(seen, (0..10_000).map(|n| (n, n == 9_999)).collect::<Vec<_>>());
        }
    }

    #[test]
    fn a_slow_input_holds_back_an_endless_stream() {
        let started = AtomicUsize::new(0);
        let work = |_: &mut (), n: u64| {
            started.fetch_add(1, Ordering::Relaxed);
            if n == 0 {
                thread::sleep(Duration::from_millis(200));
            }
        };
        run(0.., 3, || (), work, |(), _| ControlFlow::Break(()));
        assert!(started.into_inner() <= (LEAD + 2) * 3 * LARGEST_CHUNK);
    }
}
