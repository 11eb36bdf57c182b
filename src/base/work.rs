//! Sharing out work, with progress and cancellation.
//!
//! Threads are started for a job and joined before it returns. There is no pool, so nothing is left
//! to break in a child after `fork()`. A job is cut into tasks by its size alone, and every task has
//! its own place for its result, so the bits never depend on the number of threads.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use super::error::{Error, Result, ensure};
use super::memory;
use super::threads::{automatic_threads, with_helpers};

/// Starting a thread takes tens of microseconds, so each must have at least this much to do.
const NANOSECONDS_PER_THREAD: usize = 150_000;

const MAX_THREADS: usize = 1024;

type Callback = dyn Fn(&str, f64) -> ControlFlow<()> + Send + Sync;

/// A callback that hears how far a long job has come, and may stop it.
#[derive(Clone)]
pub struct Progress(Arc<Callback>);

impl Progress {
    /// Wraps a function of the current stage's name and the fraction of it that is done. It runs
    /// only on the thread that started the job, and often. `Break` cancels the job.
    pub fn new(callback: impl Fn(&str, f64) -> ControlFlow<()> + Send + Sync + 'static) -> Self {
        Self(Arc::new(callback))
    }
}

impl fmt::Debug for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Progress")
    }
}

/// A piece of work that can be shared out.
#[derive(Clone, Copy)]
pub(crate) struct Job {
    /// What the progress callback is told.
    pub stage: &'static str,
    /// A rough cost of the whole on one thread.
    pub nanoseconds: usize,
}

/// How a call may use the machine.
#[derive(Clone, Copy)]
pub(crate) struct Work<'a> {
    /// 0 is automatic.
    threads: usize,
    ceiling: usize,
    progress: Option<&'a Progress>,
    /// What is reported in place of the steps' own stages and fractions.
    held: Option<(&'static str, f64)>,
}

impl<'a> Work<'a> {
    /// One thread and no reports, as inside a task.
    pub const SERIAL: Self = Self::new(1, None);

    pub const fn new(threads: usize, progress: Option<&'a Progress>) -> Self {
        Self { threads, ceiling: MAX_THREADS, progress, held: None }
    }

    /// The same with at most `threads` threads, for jobs whose scratch memory is large.
    pub fn at_most(self, threads: usize) -> Self {
        Self { ceiling: threads.clamp(1, self.ceiling), ..self }
    }

    /// The same for the steps of a longer job. They can be cancelled, but report how far that job is.
    pub fn within(self, stage: &'static str, done: usize, total: usize) -> Self {
        Self { held: self.held.or(Some((stage, fraction(done, total)))), ..self }
    }

    pub fn report(&self, stage: &str, done: usize, total: usize) -> Result<()> {
        if let Some(Progress(callback)) = self.progress {
            let (stage, fraction) = self.held.unwrap_or((stage, fraction(done, total)));
            let flow = callback(stage, fraction);
            ensure!(flow.is_continue(), Cancelled, "cancelled by the progress callback ({stage})");
        }
        Ok(())
    }

    /// The number of threads that `job` is worth.
    fn threads_for(&self, job: Job) -> usize {
        let useful = (job.nanoseconds / NANOSECONDS_PER_THREAD).min(self.ceiling);
        match (useful, self.threads) {
            (0 | 1, _) => 1,
            (_, 0) => useful.min(automatic_threads()),
            (_, asked) => useful.min(asked),
        }
    }

    /// Runs `task` on each item, with scratch space made once for each thread. If several fail,
    /// the error is that of the first.
    pub fn for_each<I: Send, S: Send>(
        &self,
        job: Job,
        items: impl ExactSizeIterator<Item = I> + Send,
        scratch: impl Fn() -> Result<S> + Sync,
        task: impl Fn(&mut S, I) -> Result<()> + Sync,
    ) -> Result<()> {
        self.fold(job, items, scratch, task).map(drop)
    }

    /// The same with no scratch space.
    pub fn each<I: Send>(
        &self,
        job: Job,
        items: impl ExactSizeIterator<Item = I> + Send,
        task: impl Fn(I) -> Result<()> + Sync,
    ) -> Result<()> {
        self.for_each(job, items, || Ok(()), |(), item| task(item))
    }

    /// Like [`for_each`](Self::for_each), but returns each thread's scratch space. Which thread got
    /// which item is chance, so the caller must combine them in a way that does not show it.
    pub fn fold<I: Send, S: Send>(
        &self,
        job: Job,
        items: impl ExactSizeIterator<Item = I> + Send,
        scratch: impl Fn() -> Result<S> + Sync,
        task: impl Fn(&mut S, I) -> Result<()> + Sync,
    ) -> Result<Vec<S>> {
        let total = items.len();
        let queue = Mutex::new(items.enumerate());
        let stopped = AtomicBool::new(false);
        let drain = |work: Work<'_>| -> Outcome<S> {
            let mut own = None;
            while !stopped.load(Ordering::Relaxed) {
                let next = queue.lock().unwrap_or_else(PoisonError::into_inner).next();
                let Some((index, item)) = next else { break };
                let outcome = work.report(job.stage, index, total).and_then(|()| match &mut own {
                    Some(own) => task(own, item),
                    None => task(own.insert(scratch()?), item),
                });
                if let Err(error) = outcome {
                    stopped.store(true, Ordering::Relaxed);
                    return Err((index, error));
                }
            }
            Ok(own)
        };
        let outcomes = match self.threads_for(job).min(total) {
            0 | 1 => vec![drain(*self)],
            threads => {
                // The helpers may take every item, and the callback must still have its say.
                self.report(job.stage, 0, total)?;
                with_helpers(threads - 1, || drain(*self), || drain(Work::SERIAL))
            }
        };
        match outcomes.iter().filter_map(|outcome| outcome.as_ref().err()).min_by_key(|(index, _)| index) {
            Some((_, error)) => Err(error.clone()),
            None => Ok(outcomes.into_iter().flatten().flatten().collect()),
        }
    }

    /// The results of `task` for the numbers below `tasks`, in order.
    pub fn map<T: Send, S: Send>(
        &self,
        job: Job,
        tasks: usize,
        scratch: impl Fn() -> Result<S> + Sync,
        task: impl Fn(&mut S, usize) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let mut slots = memory::collect((0..tasks).map(|_| None))?;
        self.for_each(job, slots.iter_mut().enumerate(), scratch, |scratch, (index, slot)| {
            *slot = Some(task(scratch, index)?);
            Ok(())
        })?;
        memory::collect(slots.into_iter().flatten())
    }
}

fn fraction(done: usize, total: usize) -> f64 {
    (done as f64 / total.max(1) as f64).min(1.0)
}

/// What a thread ends with: its scratch space if it got an item, or the item that failed.
type Outcome<S> = std::result::Result<Option<S>, (usize, Error)>;
