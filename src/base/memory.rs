//! Allocation that fails with an error. Whatever grows with the input comes from here, because a
//! plain `Vec` ends the host process when memory runs out.

use super::error::{Error, Result, error};

#[cold]
fn exhausted<T>(len: usize) -> Error {
    let megabytes = (len as f64 * size_of::<T>() as f64 / 1e6).ceil();
    error!(
        OutOfMemory,
        "could not allocate {megabytes} MB; use fewer points or columns, or raise the memory limit"
    )
}

/// Makes room for `extra` more items.
#[inline]
pub(crate) fn reserve<T>(items: &mut Vec<T>, extra: usize) -> Result<()> {
    let wanted = items.len().saturating_add(extra);
    items.try_reserve(extra).or_else(|_| items.try_reserve_exact(extra)).map_err(|_| exhausted::<T>(wanted))
}

pub(crate) fn with_capacity<T>(len: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    reserve(&mut items, len)?;
    Ok(items)
}

pub(crate) fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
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
    let mut items = Vec::new();
    refill(&mut items, source)?;
    Ok(items)
}
