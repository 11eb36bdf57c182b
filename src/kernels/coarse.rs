//! Squared coordinates as 16-bit integers, of which a vector holds four times as many as of doubles.

use std::ops::RangeInclusive;

use fearless_simd::prelude::*;

use super::dispatch::vectorized;

/// Rows of these squares are padded to a multiple of this, with [`CAP`].
pub(crate) const WORD: usize = 64;

/// The largest square, so that a sum of two still fits.
pub(crate) const CAP: i16 = i16::MAX / 2;

/// The nearest integer, for a value in the range of the result. Unlike a cast, this becomes vector instructions.
#[inline(always)]
fn nearest_integer(value: f64) -> i16 {
    const ONLY_INTEGERS: f64 = 1.5 * (1_u64 << 52) as f64;
    (value + ONLY_INTEGERS).to_bits() as i16
}

/// Sets `out` to `scale · value²`, rounded and at most [`CAP`].
pub(crate) fn coarse_squares(values: &[f64], scale: f64, out: &mut [i16]) {
    vectorized!(_simd => {
        for (out, value) in out.iter_mut().zip(values) {
            let square = scale * value * value;
            *out = nearest_integer(if square < f64::from(CAP) { square } else { f64::from(CAP) });
        }
    });
}

/// The number of places at which the two rows add up to at most `limit`.
#[inline]
pub(crate) fn count_sums(rows: [&[i16]; 2], limit: i16) -> usize {
    vectorized!(simd => count_vectors(simd, rows, limit))
}

#[inline(always)]
fn count_vectors<S: Simd>(simd: S, rows: [&[i16]; 2], limit: i16) -> usize {
    let mut above = Counter::new(simd);
    for (word, (first, second)) in words(rows).enumerate() {
        for (a, b) in first.chunks_exact(S::i16s::LEN).zip(second.chunks_exact(S::i16s::LEN)) {
            above.add((S::i16s::from_slice(simd, a) + S::i16s::from_slice(simd, b)).simd_gt(limit));
        }
        above.end_word(simd, word);
    }
    rows[0].len() - above.total()
}

#[inline(always)]
fn words([first, second]: [&[i16]; 2]) -> impl Iterator<Item = (&[i16; WORD], &[i16; WORD])> {
    first.as_chunks().0.iter().zip(second.as_chunks().0)
}

/// Counts in 16 bits, which it empties before they can overflow.
struct Counter<S: Simd> {
    recent: S::i16s,
    earlier: usize,
}

impl<S: Simd> Counter<S> {
    #[inline(always)]
    fn new(simd: S) -> Self {
        Self { recent: S::i16s::splat(simd, 0), earlier: 0 }
    }

    #[inline(always)]
    fn add(&mut self, mask: S::mask16s) {
        self.recent -= mask.to_vector();
    }

    #[inline(always)]
    fn end_word(&mut self, simd: S, word: usize) {
        if word as u8 == u8::MAX {
            *self = Self { earlier: self.total(), ..Self::new(simd) };
        }
    }

    #[inline(always)]
    fn total(&self) -> usize {
        self.earlier + self.recent.reduce_sum() as usize
    }
}

/// Writes the places at which the sum of the rows is in `range`, and returns how many are below it and in it.
/// `None` if that would leave less than a [`WORD`] of `places` free.
#[inline]
pub(crate) fn find_sums(
    rows: [&[i16]; 2],
    range: RangeInclusive<i16>,
    places: &mut [u32],
) -> Option<(usize, usize)> {
    vectorized!(simd => find_vectors(simd, rows, range, places))
}

#[inline(always)]
fn find_vectors<S: Simd>(
    simd: S,
    rows: [&[i16]; 2],
    range: RangeInclusive<i16>,
    places: &mut [u32],
) -> Option<(usize, usize)> {
    /// Places are written this many at a time, whether there are as many or not, which saves wrong branches.
    const RUN: usize = 8;
    let (lanes, (low, high)) = (S::i16s::LEN, range.into_inner());
    let (mut found, mut not_below) = (0, Counter::new(simd));
    for (word, (first, second)) in words(rows).enumerate() {
        let mut bits = 0;
        for (step, (a, b)) in first.chunks_exact(lanes).zip(second.chunks_exact(lanes)).enumerate() {
            let sums = S::i16s::from_slice(simd, a) + S::i16s::from_slice(simd, b);
            not_below.add(sums.simd_gt(low - 1));
            bits |= (sums.simd_gt(low - 1) & sums.simd_lt(high + 1)).to_bitmask() << (step * lanes);
        }
        not_below.end_word(simd, word);
        let room = places.get_mut(found..found + WORD)?;
        found += bits.count_ones() as usize;
        for run in room.as_chunks_mut::<RUN>().0 {
            if bits == 0 {
                break;
            }
            for place in run {
                *place = (word * WORD) as u32 + bits.trailing_zeros();
                bits &= bits.wrapping_sub(1);
            }
        }
    }
    Some((rows[0].len() - not_below.total(), found))
}
