//! Allocation that fails with an error. Whatever grows with the input comes from here, because a
//! plain `Vec` ends the host process when memory runs out.
//!
//! Messages, names and vectors with an item for each column are allocated plainly. To make that safe, an
//! allocation from here also fails if it would not leave a margin of free memory for them.

use std::cell::Cell;
use std::ops::{Deref, DerefMut};

use super::error::{Error, Result, error};

#[cold]
pub(crate) fn exhausted<T>(len: usize) -> Error {
    let megabytes = (len as f64 * size_of::<T>() as f64 / 1e6).ceil();
    error!(
        OutOfMemory,
        "could not allocate {megabytes} MB; use fewer points or columns, or raise the memory limit"
    )
}

/// The margin in bytes, and what it must hold for each column: a few names and a few dozen numbers.
const LEAST_MARGIN: usize = 32 << 10;
const MARGIN_PER_COLUMN: usize = 384;

/// After an allocation of this size, a look at a wide margin costs nothing in comparison.
const LARGE: usize = 16 << 20;
const WIDE_MARGIN: usize = 4 << 20;

thread_local! {
    static MARGIN: Cell<usize> = const { Cell::new(LEAST_MARGIN) };
    /// The bytes that were allocated from here since the margin was last seen to be free.
    static UNCHECKED: Cell<usize> = const { Cell::new(0) };
}

/// Starts a call with the least margin, and tells whether that is free.
pub(crate) fn reset_margin() -> bool {
    MARGIN.set(LEAST_MARGIN);
    UNCHECKED.set(0);
    is_available(LEAST_MARGIN)
}

/// Widens the margin for work on this many columns.
pub(crate) fn expect_columns(columns: usize) -> Result<()> {
    let margin = columns * MARGIN_PER_COLUMN;
    if margin <= MARGIN.get() {
        return Ok(());
    }
    MARGIN.set(margin);
    expect_bytes(0)
}

/// Makes sure that this much can be allocated plainly, besides the margin.
pub(crate) fn expect_bytes(bytes: usize) -> Result<()> {
    let bytes = bytes.saturating_add(MARGIN.get());
    if is_available(bytes) { Ok(()) } else { Err(exhausted::<u8>(bytes)) }
}

/// Whether the margin is still free after an allocation of `bytes`. It looks only when half could be gone.
fn leaves_margin(bytes: usize) -> bool {
    let (margin, unchecked) = (MARGIN.get(), UNCHECKED.get() + bytes);
    let is_due = 2 * unchecked > margin;
    UNCHECKED.set(if is_due { 0 } else { unchecked });
    !is_due || is_available(if bytes < LARGE { margin } else { margin.max(WIDE_MARGIN) })
}

/// Makes room for `extra` more items.
#[inline]
pub(crate) fn reserve<T>(items: &mut Vec<T>, extra: usize) -> Result<()> {
    if extra <= items.capacity() - items.len() { Ok(()) } else { enlarge(items, extra) }
}

fn enlarge<T>(items: &mut Vec<T>, extra: usize) -> Result<()> {
    let wanted = items.len().saturating_add(extra);
    let is_granted = items.try_reserve(extra).or_else(|_| items.try_reserve_exact(extra)).is_ok();
    if is_granted && leaves_margin(items.capacity() * size_of::<T>()) {
        return Ok(());
    }
    // The message needs memory too.
    items.shrink_to_fit();
    Err(exhausted::<T>(wanted))
}

/// Whether this many bytes could be had just now.
pub(crate) fn is_available(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_granted = probe.try_reserve_exact(bytes).is_ok();
    std::hint::black_box(probe);
    is_granted
}

#[inline]
pub(crate) fn with_capacity<T>(len: usize) -> Result<Vec<T>> {
    // A small fit makes dozens of these. While the margin is known to hold one, it needs no way to fail.
    let unchecked = len.saturating_mul(size_of::<T>()).saturating_add(UNCHECKED.get());
    if unchecked <= LEAST_MARGIN / 4 {
        UNCHECKED.set(unchecked);
        return Ok(Vec::with_capacity(len));
    }
    let mut items = Vec::new();
    reserve(&mut items, len)?;
    Ok(items)
}

pub(crate) fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
    items.resize(len, value);
    Ok(items)
}

/// The same for numbers that may be very many.
pub(crate) fn filled_large<T: Copy>(value: T, len: usize) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
    ask_for_huge_pages(&mut items);
    items.resize(len, value);
    Ok(items)
}

/// Lengthens a scratch buffer to at least `len` items, and never shortens it.
#[inline]
pub(crate) fn grow<T: Clone + Default>(items: &mut Vec<T>, len: usize) -> Result<()> {
    if len > items.len() {
        reserve(items, len - items.len())?;
        items.resize(len, T::default());
    }
    Ok(())
}

/// Makes room for `len` numbers in all, if that can be had. It is a guess, so failing is no error.
pub(crate) fn expect_large<T>(items: &mut Vec<T>, len: usize) {
    if reserve(items, len.saturating_sub(items.len())).is_ok() {
        ask_for_huge_pages(items);
    }
}

#[inline]
pub(crate) fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    reserve(items, 1)?;
    items.push(item);
    Ok(())
}

/// Replaces the contents of a scratch buffer.
#[inline]
pub(crate) fn refill<T>(items: &mut Vec<T>, source: impl IntoIterator<Item = T>) -> Result<()> {
    items.clear();
    let mut source = source.into_iter();
    match source.size_hint() {
        (least, Some(most)) if least == most => {
            reserve(items, most)?;
            items.extend(source);
            Ok(())
        }
        _ => source.try_for_each(|item| push(items, item)),
    }
}

pub(crate) fn collect<T>(source: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let source = source.into_iter();
    let mut items = with_capacity(source.size_hint().0)?;
    refill(&mut items, source)?;
    Ok(items)
}

/// Collects items that may fail, up to the first that does.
pub(crate) fn try_collect<T, E: From<Error>>(
    source: impl IntoIterator<Item = std::result::Result<T, E>>,
) -> std::result::Result<Vec<T>, E> {
    let mut items = Vec::new();
    for item in source {
        push(&mut items, item?)?;
    }
    Ok(items)
}

/// Doubles that start on a cache line, so that no vector straddles two.
#[derive(Default)]
pub(crate) struct Aligned {
    storage: Vec<f64>,
    start: usize,
    len: usize,
}

impl Aligned {
    const LINE: usize = 64 / size_of::<f64>();

    pub fn zeros(len: usize) -> Result<Self> {
        if len == 0 {
            return Ok(Self::default());
        }
        let storage = filled_large(0.0, len.saturating_add(Self::LINE - 1))?;
        let start = (Self::LINE - storage.as_ptr().addr() / size_of::<f64>() % Self::LINE) % Self::LINE;
        Ok(Self { storage, start, len })
    }

    /// Sets the length of a scratch buffer, whose contents may be lost.
    pub fn set_len(&mut self, len: usize) -> Result<()> {
        if self.start + len > self.storage.len() {
            *self = Self::zeros(len.max(self.len + self.len / 4))?;
        }
        self.len = len;
        Ok(())
    }
}

/// Faulting a large matrix in by small pages takes as long as a pass of arithmetic over it.
fn ask_for_huge_pages<T>(storage: &mut Vec<T>) {
    #[cfg(target_os = "linux")]
    {
        const HUGE_PAGE: usize = 2 << 20;
        let start = storage.as_mut_ptr().cast::<u8>();
        let skipped = start.align_offset(HUGE_PAGE);
        let len = (storage.capacity() * size_of::<T>()).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
        if len > 0 {
            // SAFETY: the range lies within our allocation, and the advice changes none of its contents.
            #[expect(unsafe_code)]
            unsafe {
                libc::madvise(start.add(skipped).cast(), len, libc::MADV_HUGEPAGE)
            };
        }
    }
}

impl Deref for Aligned {
    type Target = [f64];

    #[inline]
    fn deref(&self) -> &[f64] {
        &self.storage[self.start..][..self.len]
    }
}

impl DerefMut for Aligned {
    #[inline]
    fn deref_mut(&mut self) -> &mut [f64] {
        &mut self.storage[self.start..][..self.len]
    }
}
