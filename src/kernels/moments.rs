//! The moments of a few points in a plane, from which an ellipse is fitted.

use fearless_simd::f64x4;
use fearless_simd::prelude::*;

use super::dispatch::vectorized;

/// The map that gives some points mean 0 and unit second moments.
#[derive(Clone, Copy)]
pub(crate) struct Whitener {
    /// One of the points. The mean is taken from there, so that it rounds with the set's own size.
    pub origin: [f64; 2],
    pub mean: [f64; 2],
    pub slope: f64,
    pub scales: [f64; 2],
}

impl Whitener {
    pub fn apply(&self, point: [f64; 2]) -> [f64; 2] {
        let [x, y] = [0, 1].map(|j| point[j] - self.origin[j] - self.mean[j]);
        [x * self.scales[0], (y - self.slope * x) * self.scales[1]]
    }
}

/// The means of the third and fourth powers of the whitened points, by falling powers of x.
pub(crate) struct PlanarMoments {
    pub whitener: Whitener,
    pub cubic: [f64; 4],
    pub quartic: [f64; 5],
}

/// For three or more points that are not on a line.
pub(crate) fn planar_moments(points: &[[f64; 2]]) -> PlanarMoments {
    vectorized!(simd => sum_powers(simd, points))
}

/// Four points at a time, less `origin`, and 1 for each that counts. The last four may overlap those before them.
struct Fours<'a, S> {
    simd: S,
    whole: &'a [[[f64; 2]; 4]],
    last: [[f64; 2]; 4],
    repeats: usize,
    origin: [f64; 2],
}

impl<S: Simd> Fours<'_, S> {
    #[inline(always)]
    fn get(&self, index: usize) -> [f64x4<S>; 3] {
        const COUNTS: [f64; 8] = [0.0, 0.0, 0.0, 0.0, 1.0, 1.0, 1.0, 1.0];
        let (points, repeats) =
            self.whole.get(index).map_or((&self.last, self.repeats), |points| (points, 0));
        let (first, second) = points.as_flattened().split_at(4);
        let (x, y) = f64x4::from_slice(self.simd, first).deinterleave(f64x4::from_slice(self.simd, second));
        [
            x - self.origin[0],
            y - self.origin[1],
            f64x4::from_slice(self.simd, &COUNTS[4 - repeats % 4..][..4]),
        ]
    }
}

#[inline(always)]
fn sum_powers<S: Simd>(simd: S, points: &[[f64; 2]]) -> PlanarMoments {
    let (len, origin, zero) = (points.len(), points[0], f64x4::splat(simd, 0.0));
    let last = points.last_chunk().copied().unwrap_or_else(|| [origin, origin, points[1], points[2]]);
    let fours =
        Fours { simd, whole: points.as_chunks().0, last, repeats: len.next_multiple_of(4) - len, origin };
    let share = 1.0 / len as f64;

    let mut sums = [zero; 2];
    for index in 0..len.div_ceil(4) {
        let [x, y, counts] = fours.get(index);
        sums = [x.mul_add(counts, sums[0]), y.mul_add(counts, sums[1])];
    }
    let mean = [sums[0].reduce_sum() * share, sums[1].reduce_sum() * share];

    let mut sums = [zero; 2];
    for index in 0..len.div_ceil(4) {
        let [x, y, counts] = fours.get(index);
        let x = (x - mean[0]) * counts;
        sums = [x.mul_add(x, sums[0]), x.mul_add(y - mean[1], sums[1])];
    }
    let (xx, xy) = (sums[0].reduce_sum(), sums[1].reduce_sum());
    let (slope, scale) = (xy / xx, (len as f64 / xx).sqrt());

    // Summing the residuals, rather than subtracting sums, keeps the digits of a thin set.
    let mut sums = [zero; 10];
    for index in 0..len.div_ceil(4) {
        let [x, y, counts] = fours.get(index);
        let (x, scales) = (x - mean[0], counts * scale);
        let (x, y) = (x * scales, x.mul_add(-slope, y - mean[1]) * scales);
        let (xx, xy, yy) = (x * x, x * y, y * y);
        let factors =
            [(y, y), (xx, x), (xx, y), (yy, x), (yy, y), (xx, xx), (xx, xy), (xx, yy), (xy, yy), (yy, yy)];
        for (sum, (a, b)) in sums.iter_mut().zip(factors) {
            *sum = a.mul_add(b, *sum);
        }
    }
    let stretch = (len as f64 / sums[0].reduce_sum()).sqrt();
    let whitener = Whitener { origin, mean, slope, scales: [scale, scale * stretch] };
    let (mut moments, mut factor) = (PlanarMoments { whitener, cubic: [0.0; 4], quartic: [0.0; 5] }, share);
    for power in 0..5 {
        if power < 4 {
            moments.cubic[power] = sums[1 + power].reduce_sum() * factor;
        }
        moments.quartic[power] = sums[5 + power].reduce_sum() * factor;
        factor *= stretch;
    }
    moments
}
