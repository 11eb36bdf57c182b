//! The extents of columns, and the factors that standardise them.

use crate::base::error::Result;
use crate::base::limits;
use crate::base::names::Names;
use crate::linalg::Matrix;

/// The length of each column: 0 if it is all zeros, and otherwise within the limits.
pub(crate) fn column_norms(rows: &Matrix, names: &Names) -> Result<Vec<f64>> {
    let mut norms = vec![0.0; rows.columns()];
    for k in 0..rows.rows() {
        norms.iter_mut().zip(rows.row(k)).for_each(|(sum, value)| *sum += value * value);
    }
    for (j, norm) in norms.iter_mut().enumerate() {
        *norm = norm.sqrt();
        if *norm != 0.0 || (0..rows.rows()).any(|k| rows[(k, j)] != 0.0) {
            limits::check_extent(*norm, &names[j])?;
        }
    }
    Ok(norms)
}

/// The factors that standardise columns of these extents. A constant column gets 0.
pub(crate) fn reciprocals(extents: &[f64]) -> Vec<f64> {
    extents.iter().map(|&extent| if extent > 0.0 { 1.0 / extent } else { 0.0 }).collect()
}
