//! Checking a matrix that a user supplies as symmetric.

use super::matrix::Matrix;

/// Mirror elements may differ by this fraction of √(MᵢᵢMⱼⱼ), as those of a computed inverse do.
const ASYMMETRY: f64 = 1e-8;

/// The first element `(i, j)` with `j ≤ i` that is not finite or differs from its mirror image.
pub(crate) fn first_asymmetry(matrix: &Matrix) -> Option<(usize, usize)> {
    let scales: Vec<f64> = (0..matrix.rows()).map(|i| matrix[(i, i)].abs().sqrt()).collect();
    let is_sound = |&(i, j): &(usize, usize)| {
        (matrix[(i, j)] - matrix[(j, i)]).abs() <= ASYMMETRY * scales[i] * scales[j]
    };
    (0..matrix.rows()).flat_map(|i| (0..=i).rev().map(move |j| (i, j))).find(|place| !is_sound(place))
}
