//! Choosing the instruction set, and the padding that every one of them can rely on.

/// The doubles in the widest vector.
pub(crate) const LANES: usize = 8;

/// The length of a slice that holds `len` values and its padding.
pub(crate) const fn padded(len: usize) -> usize {
    len.next_multiple_of(LANES)
}

/// Runs a block compiled for the best instruction set of this processor.
macro_rules! vectorized {
    ($simd:ident => $body:expr) => {
        fearless_simd::dispatch!($crate::kernels::dispatch::level(), $simd => $body)
    };
}
pub(super) use vectorized;

#[cfg(test)]
thread_local! {
    /// Lets a test run the kernels of a lesser instruction set.
    pub(super) static FORCED: std::cell::Cell<Option<fearless_simd::Level>> = const { std::cell::Cell::new(None) };
}

#[inline(always)]
pub(super) fn level() -> fearless_simd::Level {
    #[cfg(test)]
    if let Some(forced) = FORCED.get() {
        return forced;
    }
    fearless_simd::Level::new()
}
