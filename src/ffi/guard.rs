//! The one door through which every call passes: failures and panics become a status and a message.

use std::cell::UnsafeCell;
use std::panic::{self, AssertUnwindSafe};

use libc::c_char;

use super::call_status::{
    ELLFIT_ERROR_INTERNAL, ELLFIT_ERROR_OUT_OF_MEMORY, ELLFIT_OK, Failure, Outcome, Status, status_of,
};
use super::host;
use crate::base::memory;
use crate::language::Language;

const MESSAGE_BYTES: usize = 2048;

thread_local! {
    /// A plain array needs no destructor, so it works even while the thread or the process is ending.
    static MESSAGE: UnsafeCell<[u8; MESSAGE_BYTES]> = const { UnsafeCell::new([0; MESSAGE_BYTES]) };
}

pub(super) fn guard<F: FnOnce() -> Outcome>(body: F) -> Status {
    if !memory::reset_margin() {
        remember("the process has no memory left; free some, or raise the memory limit");
        return ELLFIT_ERROR_OUT_OF_MEMORY;
    }
    guard_release(body)
}

/// The guard of a call that only frees, which must run even when no memory is left.
pub(super) fn guard_release<F: FnOnce() -> Outcome>(body: F) -> Status {
    let mut body = Some(body);
    // A closure's type is named after the function that holds it.
    run(std::any::type_name::<F>(), &mut || body.take().map_or(Ok(()), |body| body()))
}

fn run(caller: &str, body: &mut dyn FnMut() -> Outcome) -> Status {
    let function = || caller.rsplit("::").find(|part| part.starts_with("ellfit_")).unwrap_or("ellfit");
    let mut status = ELLFIT_OK;
    host::as_guest(&mut || {
        let message;
        (status, message) = match panic::catch_unwind(AssertUnwindSafe(&mut *body)) {
            Ok(Ok(())) => return,
            Ok(Err(Failure::Library(error))) => (status_of(error.kind()), error.message(Language::C)),
            Ok(Err(Failure::Call(status, message))) => (status, format!("{}: {message}", function())),
            Err(panic) => {
                let cause = panic
                    .downcast_ref::<String>()
                    .map(String::as_str)
                    .or(panic.downcast_ref::<&str>().copied());
                let cause = cause.unwrap_or("unknown cause");
                (
                    ELLFIT_ERROR_INTERNAL,
                    format!("{}: internal error ({cause}); please report this bug", function()),
                )
            }
        };
        remember(&message);
    });
    status
}

fn remember(message: &str) {
    let end =
        (0..MESSAGE_BYTES.min(message.len() + 1)).rfind(|&end| message.is_char_boundary(end)).unwrap_or(0);
    MESSAGE.with(|cell| {
        // SAFETY: only this thread writes its message, and no Rust reference to it is ever kept.
        let bytes = unsafe { &mut *cell.get() };
        bytes[..end].copy_from_slice(&message.as_bytes()[..end]);
        bytes[end] = 0;
    });
}

/// The message of this thread's last failed call, in UTF-8; empty if none has failed. It names the
/// cause, the place and the way out, and lasts until this thread's next failure. Never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn ellfit_last_error() -> *const c_char {
    MESSAGE.with(|cell| cell.get().cast_const().cast())
}

/// The library's version, as in "0.1.0". Never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn ellfit_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
