//! Numbering the pairs of coordinates, such as the planes of a fit or the correlations.

/// The pairs `(i, j)` with `i < j < count`, ordered by `j` and then by `i`.
pub(crate) fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    pairs_from(0).take(pair_index(0, count))
}

/// The place of a pair among the [`pairs`].
pub(crate) fn pair_index(i: usize, j: usize) -> usize {
    j * j.saturating_sub(1) / 2 + i
}

/// The endless run of [`pairs`] from the one at `index` on.
pub(crate) fn pairs_from(index: usize) -> impl Iterator<Item = (usize, usize)> {
    let j = (8 * index + 1).isqrt().div_ceil(2);
    std::iter::successors(Some((index - pair_index(0, j), j)), |&(i, j)| {
        Some(if i + 1 < j { (i + 1, j) } else { (0, j + 1) })
    })
}
