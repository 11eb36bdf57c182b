//! Time and memory.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicIsize};
use std::time::Instant;

/// The seconds that one call takes.
pub fn once<T>(job: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(job());
    start.elapsed().as_secs_f64()
}

/// The median seconds of each job. They take turns, so that a busy machine slows them all alike. A
/// turn is a run of calls for 5 ms, as in a scan. There are five rounds, or more if they fit in
/// `budget` seconds.
pub fn medians<const N: usize>(budget: f64, jobs: [&mut dyn FnMut(); N]) -> [f64; N] {
    let mut timed = jobs.map(|job| move || once(&mut *job));
    median_reports(budget, timed.each_mut().map(|job| job as &mut dyn FnMut() -> f64))
}

/// The same for jobs that return their own seconds.
pub fn median_reports<const N: usize>(budget: f64, mut jobs: [&mut dyn FnMut() -> f64; N]) -> [f64; N] {
    let (start, mut times, mut rounds) = (Instant::now(), [const { Vec::new() }; N], 0);
    while rounds < 5 || start.elapsed().as_secs_f64() < budget {
        for (job, times) in jobs.iter_mut().zip(&mut times) {
            let turn = Instant::now();
            while turn.elapsed().as_millis() < 5 {
                times.push(job());
            }
        }
        rounds += 1;
    }
    times.map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    })
}

static IS_COUNTING: AtomicBool = AtomicBool::new(false);
static IN_USE: AtomicIsize = AtomicIsize::new(0);
static PEAK: AtomicIsize = AtomicIsize::new(0);

/// The most bytes that `job` had allocated at one time, touched or not.
pub fn peak_bytes<T>(job: impl FnOnce() -> T) -> f64 {
    IN_USE.store(0, Relaxed);
    PEAK.store(0, Relaxed);
    IS_COUNTING.store(true, Relaxed);
    black_box(job());
    IS_COUNTING.store(false, Relaxed);
    PEAK.load(Relaxed) as f64
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn count(change: isize) {
    if IS_COUNTING.load(Relaxed) {
        PEAK.fetch_max(IN_USE.fetch_add(change, Relaxed) + change, Relaxed);
    }
}

// SAFETY: every call goes on to the system's allocator as it is.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size as isize - layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.realloc(pointer, layout, size) }
    }
}

pub fn shown(seconds: f64) -> String {
    let (value, unit) = match seconds {
        ..1e-3 => (seconds * 1e6, "µs"),
        ..1.0 => (seconds * 1e3, "ms"),
        _ => (seconds, "s"),
    };
    format!("{value:.0$} {unit}", 2_usize.saturating_sub(value.log10().max(0.0) as usize))
}
