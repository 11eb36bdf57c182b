//! The paper's frame: the columns as given, merely standardised.

use super::principal::PrincipalFrame;
use super::projection::Projection;
use crate::base::error::{Result, ensure};
use crate::linalg::Matrix;

/// The standardised columns that are not constant.
#[derive(Debug)]
pub(crate) struct InputFrame {
    /// The sample's column that each coordinate is.
    pub columns: Vec<usize>,
    /// For each coordinate, a unit row in the principal frame.
    pub loadings: Matrix,
    /// The map from these coordinates to the principal ones.
    pub to_principal: Matrix,
    standardising: Matrix,
}

impl InputFrame {
    pub fn of(frame: &PrincipalFrame) -> Result<Self> {
        let (errors, rank) = (&frame.errors, frame.rank());
        let columns: Vec<usize> = (0..errors.len()).filter(|&j| errors[j] > 0.0).collect();
        ensure!(
            columns.len() == rank,
            NotApplicable,
            "the {} columns that vary span only {rank} dimensions, so ellipses in their planes cannot make an \
             ellipsoid; use --frame principal",
            columns.len()
        );
        Ok(Self {
            loadings: Matrix::from_fn(rank, rank, |i, k| {
                frame.loadings[(k, columns[i])] / errors[columns[i]]
            })?,
            to_principal: Matrix::from_fn(rank, rank, |k, i| {
                frame.whitening[(k, columns[i])] * errors[columns[i]]
            })?,
            standardising: Matrix::from_fn(rank, errors.len(), |i, j| {
                if j == columns[i] { 1.0 / errors[j] } else { 0.0 }
            })?,
            columns,
        })
    }

    pub fn projection<'a>(&'a self, frame: &'a PrincipalFrame) -> Projection<'a> {
        Projection { origin: &frame.center, map: &self.standardising, count: self.columns.len() }
    }
}
