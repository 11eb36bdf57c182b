//! The passes over a symmetric matrix that reduce it to a tridiagonal one.

use fearless_simd::prelude::*;

use super::block::Block;
use super::dispatch::{LANES, vectorized};

/// Sets `image` to the matrix times `vector`. It reads the lower triangle, and the whole of each square of [`LANES`]
/// on the diagonal. The block's rows and both vectors are padded, the vector with zeros.
pub(crate) fn apply_symmetric(matrix: Block<'_>, vector: &[f64], image: &mut [f64]) {
    image.fill(0.0);
    vectorized!(simd => {
        for first in (0..matrix.rows).step_by(4) {
            apply_four(simd, matrix, first, vector, image);
        }
    });
}

#[inline(always)]
fn apply_four<S: Simd>(simd: S, matrix: Block<'_>, first: usize, vector: &[f64], image: &mut [f64]) {
    let (lanes, below) = (S::f64s::LEN, first - first % LANES);
    let row = |k: usize| matrix.row((first + k).min(matrix.rows - 1));
    let own: [f64; 4] = *vector[first..].first_chunk().expect("the vector is padded");
    let mut sums = [S::f64s::splat(simd, 0.0); 4];
    let left = |k: usize| row(k)[..below].chunks_exact(lanes);
    let vectors = vector.chunks_exact(lanes).zip(image.chunks_exact_mut(lanes));
    for ((((a, b), c), d), (vector, image)) in left(0).zip(left(1)).zip(left(2)).zip(left(3)).zip(vectors) {
        let (vector, mut mirrored) = (S::f64s::from_slice(simd, vector), S::f64s::from_slice(simd, image));
        for ((sum, own), values) in sums.iter_mut().zip(own).zip([a, b, c, d]) {
            let values = S::f64s::from_slice(simd, values);
            (*sum, mirrored) = (values.mul_add(vector, *sum), values.mul_add(own, mirrored));
        }
        mirrored.store_slice(image);
    }
    for (k, mut sum) in sums.into_iter().enumerate() {
        for (values, vector) in
            row(k)[below..][..LANES].chunks_exact(lanes).zip(vector[below..].chunks_exact(lanes))
        {
            sum = S::f64s::from_slice(simd, values).mul_add(S::f64s::from_slice(simd, vector), sum);
        }
        image[first + k] = sum.reduce_sum();
    }
}

/// Subtracts `v wᵀ + w vᵀ` from the first `size` rows of a symmetric matrix, and in the same pass sets `image` to
/// the result times `next`. The vectors are padded, and so is `size` to an even number, with zeros.
///
/// Only the lower triangle is kept, and the whole of the vector that holds each diagonal element.
pub(crate) fn update_and_apply(
    matrix: &mut [f64],
    stride: usize,
    size: usize,
    [v, w, next]: [&[f64]; 3],
    image: &mut [f64],
) {
    image.fill(0.0);
    vectorized!(simd => {
        for (pair, rows) in matrix.chunks_exact_mut(2 * stride).take(size.div_ceil(2)).enumerate() {
            let (first, second) = rows.split_at_mut(stride);
            update_pair(simd, 2 * pair, [first, second], [v, w, next], image);
        }
    });
}

#[inline(always)]
fn update_pair<S: Simd>(
    simd: S,
    i: usize,
    [first, second]: [&mut [f64]; 2],
    [v, w, next]: [&[f64]; 3],
    image: &mut [f64],
) {
    let lanes = S::f64s::LEN;
    let below = i - i % lanes;
    let (own_v, own_w, own_next) = ([-v[i], -v[i + 1]], [-w[i], -w[i + 1]], [next[i], next[i + 1]]);
    let mut sums = [S::f64s::splat(simd, 0.0); 2];
    macro_rules! update {
        ($k:expr, $row:expr, $v:expr, $w:expr, $next:expr) => {{
            let values = $w.mul_add(own_v[$k], $v.mul_add(own_w[$k], S::f64s::from_slice(simd, $row)));
            values.store_slice($row);
            sums[$k] = values.mul_add($next, sums[$k]);
            values
        }};
    }
    let rows = first[..below].chunks_exact_mut(lanes).zip(second[..below].chunks_exact_mut(lanes));
    let vectors = v[..below].chunks_exact(lanes).zip(w[..below].chunks_exact(lanes));
    let products = next[..below].chunks_exact(lanes).zip(image[..below].chunks_exact_mut(lanes));
    for (((first, second), (v, w)), (next, image)) in rows.zip(vectors).zip(products) {
        let (v, w) = (S::f64s::from_slice(simd, v), S::f64s::from_slice(simd, w));
        let next = S::f64s::from_slice(simd, next);
        let mirrored = update!(0, first, v, w, next).mul_add(own_next[0], S::f64s::from_slice(simd, image));
        update!(1, second, v, w, next).mul_add(own_next[1], mirrored).store_slice(image);
    }
    let at = below..below + lanes;
    let (v, w) = (S::f64s::from_slice(simd, &v[at.clone()]), S::f64s::from_slice(simd, &w[at.clone()]));
    let next = S::f64s::from_slice(simd, &next[at.clone()]);
    update!(0, &mut first[at.clone()], v, w, next);
    update!(1, &mut second[at.clone()], v, w, next);
    (image[i], image[i + 1]) = (sums[0].reduce_sum(), sums[1].reduce_sum());
}
