//! Warnings, and messages for the languages that are built on this interface.

use libc::c_char;

use super::call_status::{Outcome, Status};
use super::codes::{LANGUAGES, WARNINGS};
use super::guard::guard;
use super::pointers::{Out, applicable, give_text, item, text};
use crate::language::{self, Language};
use crate::{Dependence, Warning};

/// For the layers over this interface: the message of an error or a warning as text, with its
/// options spelled as one of `ELLFIT_LANGUAGE_*` writes them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ellfit_respell(
    message: *const c_char,
    language: i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Status {
    guard(|| {
        give_text(
            out,
            len,
            count,
            &language::from_c(text(message, "the message")?, LANGUAGES.value(language)?),
        )
    })
}

pub(super) unsafe fn give_warning(
    warnings: &[Warning],
    index: usize,
    kind: *mut i32,
    out: *mut c_char,
    len: usize,
    count: *mut usize,
) -> Outcome {
    let (warning, kind) = (item(warnings, index, "warning")?, Out::new(kind)?);
    give_text(out, len, count, &warning.message(Language::C))
        .map(|()| kind.set(WARNINGS.code(warning.kind())))
}

pub(super) fn effective_points(dependence: Option<Dependence>) -> Outcome<f64> {
    Ok(applicable(dependence, "the rows were not found to depend on one another")?.effective_points)
}

pub(super) fn thinning(dependence: Option<Dependence>) -> Outcome<usize> {
    applicable(
        dependence.and_then(|dependence| dependence.thinning),
        "the rows were not found to form a chain",
    )
}
