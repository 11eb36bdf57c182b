//! Every use of a pointer that came from C.
//!
//! Outputs are checked first and written last: making an [`Out`] or a [`Buffer`] can fail, and
//! writing to one cannot. So a failed call leaves all of them untouched.
//!
//! A handle of type `*mut T` is opaque, and really points to an `Arc<T>`. So a clone of any handle shares its
//! value, however large, until one of the two is changed.

use std::ffi::{CStr, OsStr};
use std::path::Path;
use std::sync::Arc;

use libc::c_char;

use super::call_status::{
    ELLFIT_ERROR_NULL_POINTER, ELLFIT_ERROR_SHORT_BUFFER, Failure, Outcome, Status, invalid,
};
use super::guard::guard_release;
use super::sample_handle::SampleHandle;
use crate::base::error::error;
use crate::base::{limits, memory};
use crate::{
    Comparison, Ellipsoid, Fit, Intervals, Matrix, Measurements, Normality, Options, Plane, Sample, Sets,
    TableOptions,
};

/// A type that C holds by an opaque pointer.
pub(super) trait Handle: Clone {
    fn noun() -> &'static str;

    /// The number of its columns, if it has any. Calls keep a margin of memory for each.
    fn columns(&self) -> usize {
        0
    }
}

macro_rules! handles {
    ($($type:ty = $noun:literal $([$columns:expr])?),+) => {
        $(impl Handle for $type {
            fn noun() -> &'static str {
                $noun
            }

            $(fn columns(&self) -> usize {
                $columns(self)
            })?
        })+
    };
}

handles!(
    SampleHandle = "the sample"[|it: &Self| it.described.dim()],
    TableOptions = "the table options",
    Options = "the options",
    Fit = "the result"[|it: &Self| it.central().len()],
    Plane = "the plane",
    Ellipsoid = "the ellipsoid"[Ellipsoid::dim],
    Measurements = "the measurements"[|it: &Self| it.names().len()],
    Sets<'static> = "the sets"[Sets::total_columns],
    // Its table has a few cells for each set and for the measurements.
    Comparison = "the comparison"[|it: &Self| 2 * it.names.len() * (it.sets.len() + 1)],
    Normality = "the normality test",
    Intervals = "the intervals"[|it: &Self| it.center.len()]
);

fn check<T>(pointer: *const T, noun: &str) -> Outcome {
    if pointer.is_null() {
        return Err(Failure::Call(ELLFIT_ERROR_NULL_POINTER, format!("the pointer to {noun} is null")));
    }
    if pointer.is_aligned() { Ok(()) } else { Err(invalid(format!("the pointer to {noun} is misaligned"))) }
}

unsafe fn shared<'a, T: Handle>(pointer: *const T) -> Outcome<&'a Arc<T>> {
    let pointer = pointer.cast::<Arc<T>>();
    check(pointer, T::noun()).map(|()| &*pointer)
}

pub(super) unsafe fn handle<'a, T: Handle>(pointer: *const T) -> Outcome<&'a T> {
    let value = shared(pointer)?;
    memory::expect_columns(value.columns())?;
    Ok(value)
}

pub(super) unsafe fn handle_mut<'a, T: Handle>(pointer: *mut T) -> Outcome<&'a mut T> {
    handle(pointer)?;
    Ok(Arc::make_mut(&mut *pointer.cast::<Arc<T>>()))
}

pub(super) unsafe fn sample_of<'a>(pointer: *const SampleHandle) -> Outcome<Sample<'a>> {
    Ok(handle(pointer)?.sample())
}

pub(super) fn boxed_sample(sample: Sample<'static>) -> *mut SampleHandle {
    boxed(SampleHandle::owning(sample))
}

/// Options, for which a null pointer means the defaults.
pub(super) unsafe fn or_default<T: Handle + Default>(pointer: *const T) -> Outcome<T> {
    if pointer.is_null() { Ok(T::default()) } else { handle(pointer).cloned() }
}

pub(super) unsafe fn cloned<T: Handle>(pointer: *const T) -> Outcome<*mut T> {
    Ok(Box::into_raw(Box::new(Arc::clone(shared(pointer)?))).cast())
}

pub(super) fn boxed<T: Handle>(value: T) -> *mut T {
    Box::into_raw(Box::new(Arc::new(value))).cast()
}

pub(super) unsafe fn free<T: Handle>(pointer: *mut T) {
    if !pointer.is_null() {
        let _: Status = guard_release(|| {
            drop(Box::from_raw(pointer.cast::<Arc<T>>()));
            Ok(())
        });
    }
}

/// An input array. An empty one needs no pointer.
pub(super) unsafe fn array<'a, T>(pointer: *const T, len: usize, noun: &str) -> Outcome<&'a [T]> {
    if len == 0 {
        return Ok(&[]);
    }
    check(pointer, noun)?;
    // No address space is this large, so such a length is a negative or an overflowed number.
    if len as u128 * size_of::<T>() as u128 >= (1 << 56).min(isize::MAX as u128) {
        return Err(invalid(format!("the length of {noun}, {len}, is more than any array can have")));
    }
    Ok(std::slice::from_raw_parts(pointer, len))
}

/// An input array with at most one item for each column.
pub(super) unsafe fn per_column<'a, T>(pointer: *const T, len: usize, noun: &str) -> Outcome<&'a [T]> {
    limits::check_columns(len)?;
    array(pointer, len, noun)
}

/// An input matrix with two strides.
pub(super) unsafe fn matrix(
    values: *const f64,
    len: usize,
    [rows, columns]: [usize; 2],
    strides: [usize; 2],
) -> Outcome<Matrix> {
    let view = Sample::view(array(values, len, "the matrix")?, rows, columns, strides[0], strides[1])
        .map_err(|error| error.at("the matrix"))?;
    Ok(Matrix::from_fn(rows, columns, |i, j| view.value(i, j))?)
}

pub(super) unsafe fn text<'a>(pointer: *const c_char, noun: &str) -> Outcome<&'a str> {
    check(pointer, noun)?;
    copiable(pointer)?.to_str().map_err(|_| invalid(format!("{noun} is not UTF-8")))
}

/// A C string that may be copied and quoted plainly.
unsafe fn copiable<'a>(pointer: *const c_char) -> Outcome<&'a CStr> {
    /// The least margin of memory has room for a text of this many bytes.
    const SHORT: usize = 256;
    /// A quotation may spell a byte with six.
    const COPIES: usize = 16;
    let text = CStr::from_ptr(pointer);
    if text.count_bytes() > SHORT {
        memory::expect_bytes(COPIES * text.count_bytes())?;
    }
    Ok(text)
}

pub(super) unsafe fn texts(pointers: *const *const c_char, count: usize, noun: &str) -> Outcome<Vec<String>> {
    let each = format!("one of {noun}");
    let texts = per_column(pointers, count, noun)?.iter().map(|&pointer| text(pointer, &each));
    let texts = memory::try_collect(texts)?;
    // For this copy, and for the one that the handle keeps.
    memory::expect_bytes(2 * texts.iter().map(|text| text.len()).sum::<usize>())?;
    Ok(texts.into_iter().map(str::to_owned).collect())
}

#[cfg(unix)]
pub(super) unsafe fn path<'a>(pointer: *const c_char) -> Outcome<&'a Path> {
    check(pointer, "the path")?;
    Ok(Path::new(<OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(copiable(pointer)?.to_bytes())))
}

#[cfg(not(unix))]
pub(super) unsafe fn path<'a>(pointer: *const c_char) -> Outcome<&'a Path> {
    Ok(Path::new(OsStr::new(text(pointer, "the path")?)))
}

/// A checked place for one value.
pub(super) struct Out<T>(*mut T);

impl<T> Out<T> {
    pub unsafe fn new(pointer: *mut T) -> Outcome<Self> {
        check(pointer, "an output").map(|()| Self(pointer))
    }

    pub fn set(self, value: T) {
        // SAFETY: `new` checked the pointer, and its caller vouched for it.
        unsafe { self.0.write(value) }
    }
}

/// A checked place for a known number of values.
pub(super) struct Buffer<T> {
    pointer: *mut T,
    needed: usize,
}

impl<T> Buffer<T> {
    pub unsafe fn new(pointer: *mut T, len: usize, needed: usize) -> Outcome<Self> {
        if needed > 0 {
            check(pointer, "the output buffer")?;
        }
        if len < needed {
            return Err(Failure::Call(
                ELLFIT_ERROR_SHORT_BUFFER,
                format!("the output buffer holds {len} items, but {needed} are needed"),
            ));
        }
        Ok(Self { pointer, needed })
    }

    pub fn set(self, values: impl IntoIterator<Item = T>) {
        for (place, value) in values.into_iter().take(self.needed).enumerate() {
            // SAFETY: `new` checked that the caller's buffer holds `needed` items.
            unsafe { self.pointer.add(place).write(value) }
        }
    }
}

/// Writes what `make` gives to `out`, which is checked before any work is done.
pub(super) unsafe fn give<T>(out: *mut T, make: impl FnOnce() -> Outcome<T>) -> Outcome {
    let out = Out::new(out)?;
    make().map(|value| out.set(value))
}

pub(super) unsafe fn give_array<T: Copy>(out: *mut T, len: usize, values: &[T]) -> Outcome {
    Buffer::new(out, len, values.len()).map(|buffer| buffer.set(values.iter().copied()))
}

pub(super) unsafe fn give_matrix(out: *mut f64, len: usize, matrix: &Matrix) -> Outcome {
    let values = (0..matrix.rows()).flat_map(|i| matrix.row(i)).copied();
    Buffer::new(out, len, matrix.rows() * matrix.columns()).map(|buffer| buffer.set(values))
}

/// Writes a list whose length the caller cannot know. A null buffer of length 0 asks only for that.
pub(super) unsafe fn give_list<T: Copy>(out: *mut T, len: usize, count: *mut usize, values: &[T]) -> Outcome {
    let count = Out::new(count)?;
    if !(out.is_null() && len == 0) {
        give_array(out, len, values)?;
    }
    count.set(values.len());
    Ok(())
}

/// Text is a list of bytes that ends in NUL.
pub(super) unsafe fn give_text(out: *mut c_char, len: usize, count: *mut usize, text: &str) -> Outcome {
    give_list(out.cast::<u8>(), len, count, &memory::collect(text.bytes().chain([0]))?)
}

/// Item `index` of a list that C counts from 0.
pub(super) fn item<'a, T>(items: &'a [T], index: usize, noun: &str) -> Outcome<&'a T> {
    let count = items.len();
    items.get(index).ok_or_else(|| {
        invalid(format!("there is no {noun} {} (counting from 1); there are {count}", index as u128 + 1))
    })
}

/// A value that only some objects have.
pub(super) fn applicable<T>(value: Option<T>, reason: &str) -> Outcome<T> {
    Ok(value.ok_or_else(|| error!(NotApplicable, "{reason}"))?)
}
