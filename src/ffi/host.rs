//! Keeping out of the host's way: its floating-point environment, and its terminal.

use std::cell::Cell;
use std::sync::Once;
use std::{panic, thread};

use libc::c_int;

use crate::base::threads::THREAD_NAME;

/// Room for any platform's `fenv_t`.
#[derive(Clone, Copy)]
#[repr(C, align(16))]
struct Environment([u8; 64]);

unsafe extern "C" {
    fn fegetenv(environment: *mut Environment) -> c_int;
    fn fesetenv(environment: *const Environment) -> c_int;
    #[cfg(not(target_os = "linux"))]
    fn feholdexcept(environment: *mut Environment) -> c_int;
}

thread_local! {
    /// The host's environment, while this thread is inside the library.
    static HOST: Cell<Option<Environment>> = const { Cell::new(None) };
}

/// Runs `body` with floating-point traps off and with the default rounding, and then gives the host
/// its environment back, flags included. Threads started meanwhile inherit ours. `body` must not unwind.
pub(super) fn as_guest(body: &mut dyn FnMut()) {
    silence_own_panics();
    let host = current();
    let outer = HOST.replace(Some(host));
    install_default();
    run_apart(body);
    install(&host);
    HOST.set(outer);
}

/// Runs the host's callback in the host's own environment.
pub(super) fn as_host(callback: &mut dyn FnMut()) {
    let (ours, host) = (current(), HOST.take());
    host.iter().for_each(install);
    run_apart(callback);
    HOST.set(host.map(|_| current()));
    install(&ours);
}

/// The compiler takes arithmetic to have no side effects. A call that it cannot see through keeps
/// it from moving any across a change of environment.
#[inline(never)]
fn run_apart(body: &mut dyn FnMut()) {
    std::hint::black_box(body)();
}

fn current() -> Environment {
    let mut environment = Environment([0; 64]);
    // SAFETY: the buffer is larger and more aligned than any `fenv_t`.
    unsafe { fegetenv(&mut environment) };
    environment
}

fn install(environment: &Environment) {
    // SAFETY: only `fegetenv` fills an `Environment`.
    unsafe { fesetenv(environment) };
}

#[cfg(target_os = "linux")]
fn install_default() {
    // SAFETY: this address is `FE_DFL_ENV` in glibc and in musl.
    unsafe { fesetenv(std::ptr::without_provenance(usize::MAX)) };
}

#[cfg(not(target_os = "linux"))]
fn install_default() {
    // SAFETY: as in `current`.
    unsafe { feholdexcept(&mut Environment([0; 64])) };
}

/// The shared library has a panic hook of its own. Linked statically it may share one with other
/// Rust code, whose panics therefore still go to whatever hook was there.
fn silence_own_panics() {
    static ONCE: Once = Once::new();
    if ONCE.is_completed() || thread::panicking() {
        return;
    }
    ONCE.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if HOST.get().is_none() && thread::current().name() != Some(THREAD_NAME) {
                previous(info);
            }
        }));
    });
}
