//! The convex hull of a few points that surround the origin, without a branch for each point.
//!
//! In the order of their angles the points make a star. A corner of it that points inwards lies in the triangle of its
//! neighbours and the origin, so it is no vertex, and all such corners can go at once. That is repeated until the
//! polygon is convex. The tests are in single precision, with a margin: rounding can make this give up, but it never
//! decides the answer.

use fearless_simd::prelude::*;
use fearless_simd::{f32x8, f64x4, i16x16, i32x8};

use super::dispatch::vectorized;

/// Sorting by counting takes a time that grows as the square of this.
pub(crate) const MOST_STAR_POINTS: usize = 160;

/// Twice the rounding of the areas, in units of the largest squared `|x| + |y|`.
const MARGIN: f32 = 2e-6;

/// Outside this range of that size, the areas could underflow or overflow.
const SIZES: std::ops::Range<f32> = 1e-10..1e10;

/// Room for any index of eight bits, with a vector after it, so that indexing needs no checks.
const ROOM: usize = 256 + 16;

/// The x, the y and, as bits, the number of each corner. The first is at place 1, between the last and the second.
type Corners = [[f32; ROOM]; 3];

/// Scratch space.
pub(crate) struct Star {
    corners: [Corners; 2],
    angles: [f32; ROOM],
    rounded_angles: [i16; ROOM],
    ranks: [i16; ROOM],
}

/// A hull whose vertices are all clearly off their neighbours' lines.
pub(crate) struct StarHull<'a> {
    numbers: &'a [f32],
    /// The squared radius of a disc about the origin that it covers.
    pub covered: f64,
}

impl StarHull<'_> {
    /// The numbers of the vertices, counter-clockwise.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = usize> {
        self.numbers.iter().map(|number| number.to_bits() as usize)
    }
}

impl Default for Star {
    fn default() -> Self {
        Self { corners: [[[0.0; _]; _]; _], angles: [0.0; _], rounded_angles: [0; _], ranks: [0; _] }
    }
}

impl Star {
    /// The hull of the first `len` points, unless a test is in doubt. Zeros pad them to a multiple of 16.
    pub fn hull(&mut self, x: &[f64], y: &[f64], len: usize) -> Option<StarHull<'_>> {
        assert!(len <= MOST_STAR_POINTS);
        let (x, y) = (&x[..len.next_multiple_of(16)], &y[..len.next_multiple_of(16)]);
        vectorized!(simd => {
            let size = Some(self.measure_angles(simd, x, y)).filter(|size| SIZES.contains(size))?;
            let len = self.sort(simd, x, y, len);
            make_convex(simd, &mut self.corners, len, MARGIN * size * size)
        })
    }

    /// Leaves the unsorted corners in the second of `corners`, and returns the largest `|x| + |y|`.
    #[inline(always)]
    fn measure_angles<S: Simd>(&mut self, simd: S, x: &[f64], y: &[f64]) -> f32 {
        let mut largest = f32x8::splat(simd, 0.0);
        let (x, y) = (x.as_chunks::<16>().0, y.as_chunks::<16>().0);
        for (at, (x, y)) in (0..MOST_STAR_POINTS).step_by(16).zip(x.iter().zip(y)) {
            let mut rounded = [i32x8::splat(simd, 0); 2];
            for (half, rounded) in [0, 8].into_iter().zip(&mut rounded) {
                let (x, y) = (narrowed(simd, &x[half..]), narrowed(simd, &y[half..]));
                // The distance along a diamond grows with the angle, from −2 to 2.
                let size = x.abs() + y.abs();
                let angles = (f32x8::splat(simd, 1.0) - x / (size + f32::MIN_POSITIVE)).copysign(y);
                x.store_slice(&mut self.corners[1][0][at + half..][..8]);
                y.store_slice(&mut self.corners[1][1][at + half..][..8]);
                angles.store_slice(&mut self.angles[at + half..][..8]);
                (largest, *rounded) = (largest.max(size), (angles * 16_383.0).to_int());
            }
            rounded[0].saturating_narrow(rounded[1]).store_slice(&mut self.rounded_angles[at..][..16]);
        }
        largest.reduce_max()
    }

    /// Puts the corners in order in the first of `corners`, and returns how many differ.
    #[inline(always)]
    fn sort<S: Simd>(&mut self, simd: S, x: &[f64], y: &[f64], len: usize) -> usize {
        let total = match len.div_ceil(16) {
            ..=2 => self.rank::<_, 2>(simd, len),
            3 => self.rank::<_, 3>(simd, len),
            4 => self.rank::<_, 4>(simd, len),
            5..=6 => self.rank::<_, 6>(simd, len),
            _ => self.rank::<_, { MOST_STAR_POINTS / 16 }>(simd, len),
        };
        // Equal angles share a rank, which lowers the sum.
        let distinct = if total == len * (len - 1) / 2 { len } else { self.break_ties(x, y, len) };
        let [sorted, unsorted] = &mut self.corners;
        for (point, &rank) in (0..len as u8).zip(&self.ranks) {
            let (point, place) = (usize::from(point), 1 + usize::from(rank as u8));
            (sorted[0][place], sorted[1][place]) = (unsorted[0][point], unsorted[1][point]);
            sorted[2][place] = f32::from_bits(point as u32);
        }
        distinct
    }

    /// Counts for `N` vectors of angles how many are less, and returns the sum. The padding has none.
    #[inline(always)]
    fn rank<S: Simd, const N: usize>(&mut self, simd: S, len: usize) -> usize {
        let mut counts = [i16x16::splat(simd, 0); N];
        self.rounded_angles[len..][..64].fill(i16::MIN);
        for &other in &self.rounded_angles[..len] {
            for (count, own) in counts.iter_mut().zip(self.rounded_angles.chunks_exact(16)) {
                *count -= i16x16::from_slice(simd, own).simd_gt(other).to_vector();
            }
        }
        let mut total = i16x16::splat(simd, 0);
        for (count, ranks) in counts.into_iter().zip(self.ranks.chunks_exact_mut(16)) {
            count.store_slice(ranks);
            total += count;
        }
        total.reduce_sum() as usize
    }

    /// Gives each point a rank of its own, and a repeated one a rank past all others. Returns how many differ.
    fn break_ties(&mut self, x: &[f64], y: &[f64], len: usize) -> usize {
        let mut order = [None; MOST_STAR_POINTS];
        for first in 0..len {
            let (mut point, mut place) = (first, self.ranks[first] as usize);
            self.ranks[first] = len as i16;
            while let Some(other) = order[place].map(usize::from) {
                if (x[point], y[point]) == (x[other], y[other]) {
                    break;
                }
                if self.angles[point] < self.angles[other] {
                    (order[place], point) = (Some(point as u8), other);
                }
                place += 1;
            }
            order[place].get_or_insert(point as u8);
        }
        let mut count = 0;
        for &point in order[..len].iter().flatten() {
            self.ranks[usize::from(point)] = count;
            count += 1;
        }
        count as usize
    }
}

#[inline(always)]
fn narrowed<S: Simd>(simd: S, values: &[f64]) -> f32x8<S> {
    f64x4::from_slice(simd, &values[..4]).narrow(f64x4::from_slice(simd, &values[4..8]))
}

/// Eight corners from `at` on.
#[inline(always)]
fn load<S: Simd>(simd: S, corners: &Corners, at: usize) -> [f32x8<S>; 2] {
    [f32x8::from_slice(simd, &corners[0][at..][..8]), f32x8::from_slice(simd, &corners[1][at..][..8])]
}

#[inline(always)]
fn cross<S: Simd>(a: [f32x8<S>; 2], b: [f32x8<S>; 2]) -> f32x8<S> {
    a[0].mul_sub(b[1], a[1] * b[0])
}

#[inline(always)]
fn make_convex<S: Simd>(
    simd: S,
    both: &mut [Corners; 2],
    mut len: usize,
    margin: f32,
) -> Option<StarHull<'_>> {
    let [mut corners, mut kept] = both.each_mut();
    while (3..=MOST_STAR_POINTS).contains(&len) {
        for row in &mut corners[..2] {
            (row[0], row[len + 1]) = (row[len], row[1]);
        }
        let (mut count, mut is_convex) = (0_u8, true);
        for at in (0..len.div_ceil(8)).map(|vector| usize::from(8 * vector as u8)) {
            let (last, own, next) =
                (load(simd, corners, at), load(simd, corners, at + 1), load(simd, corners, at + 2));
            let (before, after) = (cross(last, own), cross(own, next));
            let (turn, is_between) =
                ((before + after) - cross(last, next), before.min(after).simd_gt(margin));
            let is_kept = !(is_between & turn.simd_lt(-margin));
            let numbers = f32x8::from_slice(simd, &corners[2][at + 1..][..8]);
            for (values, kept) in [own[0], own[1], numbers].into_iter().zip(kept.iter_mut()) {
                values.compress(is_kept).store_slice(&mut kept[1 + usize::from(count)..][..8]);
            }
            let real = (1 << (len - at).min(8)) - 1;
            count += (is_kept.to_bitmask() & real).count_ones() as u8;
            is_convex &= !(is_between & turn.simd_gt(margin)).to_bitmask() & real == 0;
        }
        if usize::from(count) == len {
            if !is_convex {
                return None;
            }
            let covered = covered_radius_squared(simd, corners, len, margin);
            return Some(StarHull { numbers: &corners[2][1..=len], covered });
        }
        (corners, kept, len) = (kept, corners, usize::from(count));
    }
    None
}

#[inline(always)]
fn covered_radius_squared<S: Simd>(simd: S, corners: &Corners, len: usize, margin: f32) -> f64 {
    let mut least = f32x8::splat(simd, f32::MAX);
    for at in (0..len).step_by(8) {
        let (from, to) = (load(simd, corners, at), load(simd, corners, at + 1));
        let (area, side) = (cross(from, to) - margin, [to[0] - from[0], to[1] - from[1]]);
        // The margin on the length covers the rounding of the side, and of this quotient.
        let squared = area * area / side[0].mul_add(side[0], side[1].mul_add(side[1], margin));
        let is_real = f32x8::from_fn(simd, |k| k as f32).simd_lt((len - at) as f32);
        least = is_real.select(least.min(squared), least);
    }
    least.reduce_min().into()
}
