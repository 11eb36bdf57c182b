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

    fn tell(&self, (stage, fraction): (&str, f64)) -> Result<()> {
        ensure!(
            self.0(stage, fraction).is_continue(),
            Cancelled,
            "cancelled by the progress callback ({stage})"
        );
        Ok(())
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

    #[inline]
    pub fn report(&self, stage: &str, done: usize, total: usize) -> Result<()> {
        self.progress
            .map_or(Ok(()), |progress| progress.tell(self.held.unwrap_or((stage, fraction(done, total)))))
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

    /// Whether this many equal tasks keep the threads of `job` busy, and are short enough to be cancelled between.
    pub fn is_well_cut(&self, job: Job, tasks: usize) -> bool {
        const LONGEST_NANOSECONDS: usize = 100_000_000;
        let threads = self.threads_for(job);
        threads > 1
            && 8 * tasks >= 7 * tasks.next_multiple_of(threads)
            && job.nanoseconds / tasks < LONGEST_NANOSECONDS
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
        let total = items.len();
        let threads = self.threads_for(job).min(total);
        if threads <= 1 {
            return self
                .drain(job, total, &mut items.enumerate(), &scratch, &task)
                .map_err(|(_, error)| error);
        }
        let (queue, stopped) = (Mutex::new(items.enumerate()), AtomicBool::new(false));
        let share = |work: Work<'_>| {
            let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
            let mut items = std::iter::from_fn(|| (!stopped.load(Ordering::Relaxed)).then(next).flatten());
            work.drain(job, total, &mut items, &scratch, &task)
                .inspect_err(|_| stopped.store(true, Ordering::Relaxed))
        };
        // The helpers may take every item, and the callback must still have its say.
        self.report(job.stage, 0, total)?;
        let failures = with_helpers(threads - 1, || share(*self), || share(Work::SERIAL));
        let first = failures.into_iter().filter_map(std::result::Result::err).min_by_key(|(index, _)| *index);
        first.map_or(Ok(()), |(_, error)| Err(error))
    }

    /// One thread's part. An error comes with the number of its item.
    fn drain<I, S>(
        &self,
        job: Job,
        total: usize,
        items: &mut dyn Iterator<Item = (usize, I)>,
        scratch: &impl Fn() -> Result<S>,
        task: &impl Fn(&mut S, I) -> Result<()>,
    ) -> std::result::Result<(), (usize, Error)> {
        let mut items = items.peekable();
        let Some(&(first, _)) = items.peek() else { return Ok(()) };
        let mut own = scratch().map_err(|error| (first, error))?;
        items.try_for_each(|(index, item)| {
            self.report(job.stage, index, total)
                .and_then(|()| task(&mut own, item))
                .map_err(|error| (index, error))
        })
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
        memory::collect(slots.into_iter().map(|slot| slot.expect("every task has run")))
    }
}

fn fraction(done: usize, total: usize) -> f64 {
    (done as f64 / total.max(1) as f64).min(1.0)
}
