//! Starting threads inside someone else's process.

use std::panic::resume_unwind;
use std::thread;

use super::memory;

/// The name of our threads, by which the C layer knows whose panic it sees.
pub(crate) const THREAD_NAME: &str = "ellfit-worker";

/// Runs `own` on this thread and `help` on up to `helpers` more. One that cannot be started just
/// leaves more for the others.
pub(super) fn with_helpers<T: Send>(
    helpers: usize,
    own: impl FnOnce() -> T,
    help: impl Fn() -> T + Sync,
) -> Vec<T> {
    let mut started = Helpers(Vec::with_capacity(helpers));
    while started.0.len() < helpers && has_room_for_thread() {
        let builder = thread::Builder::new().name(THREAD_NAME.to_owned());
        // SAFETY: `started` joins every thread before `help` goes away, even in a panic. `thread::scope`
        // would do that too, but it leaves a block on the host's main thread that Valgrind calls lost.
        #[expect(unsafe_code)]
        let Ok(helper) = (unsafe { builder.spawn_unchecked(&help) }) else { break };
        started.0.push(helper);
    }
    let mut outcomes = vec![own()];
    while let Some(helper) = started.0.pop() {
        outcomes.push(helper.join().unwrap_or_else(|panic| resume_unwind(panic)));
    }
    outcomes
}

struct Helpers<T>(Vec<thread::JoinHandle<T>>);

impl<T> Drop for Helpers<T> {
    fn drop(&mut self) {
        self.0.drain(..).for_each(|helper| drop(helper.join()));
    }
}

/// A thread that gets its stack and nothing more ends the process as it starts. The probe is larger
/// than any block that `malloc` keeps, so it asks the system.
fn has_room_for_thread() -> bool {
    memory::is_available(40 << 20)
}

/// The processors that this process may use, or fewer if the environment says so.
pub(super) fn automatic_threads() -> usize {
    // OpenMP allows a list, whose first entry is for the outermost level.
    let stated = |variable| {
        let value = std::env::var(variable).ok()?;
        value.split(',').next()?.trim().parse().ok().filter(|&threads: &usize| threads > 0)
    };
    let available = thread::available_parallelism().map_or(1, usize::from);
    stated("ELLFIT_NUM_THREADS")
        .or_else(|| stated("OMP_NUM_THREADS"))
        .map_or(available, |stated| stated.min(available))
}
