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
    fn feholdexcept(environment: *mut Environment) -> c_int;
    fn fesetround(mode: c_int) -> c_int;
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

/// Whether `FE_DFL_ENV` is known to be the address −1. It is a macro, and on POWER, for one, glibc
/// makes it the address of a variable instead.
const HAS_KNOWN_DEFAULT: bool = cfg!(all(
    target_os = "linux",
    any(target_env = "gnu", target_env = "musl"),
    any(target_arch = "x86_64", target_arch = "x86", target_arch = "aarch64")
));

fn install_default() {
    if HAS_KNOWN_DEFAULT {
        // SAFETY: on these platforms this address is `FE_DFL_ENV`.
        unsafe { fesetenv(std::ptr::without_provenance(usize::MAX)) };
    } else {
        mask_traps_and_round_to_nearest();
    }
}

/// As much of the default as standard C can ask for. It has no word for flushing subnormals to zero.
fn mask_traps_and_round_to_nearest() {
    const FE_TONEAREST: c_int = 0;
    // SAFETY: the buffer is as in `current`, and an unknown mode would only be refused.
    unsafe {
        feholdexcept(&mut Environment([0; 64]));
        fesetround(FE_TONEAREST);
    }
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

#[cfg(all(test, target_arch = "x86_64", target_os = "linux"))]
mod tests {
    use std::hint::black_box;

    use super::*;

    #[test]
    fn the_portable_way_rounds_to_nearest() {
        const FE_UPWARD: c_int = 0x800;
        let rounds_up = || {
            let mut sum = 0.0;
            run_apart(&mut || sum = black_box(1.0) + black_box(1e-30));
            sum > 1.0
        };
        // SAFETY: it changes only this thread's rounding.
        unsafe { fesetround(FE_UPWARD) };
        assert!(rounds_up());
        mask_traps_and_round_to_nearest();
        assert!(!rounds_up());
    }
}
