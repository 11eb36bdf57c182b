//! The paper's Eq. 10: an off-diagonal element comes from its plane, and a diagonal one is a mean over planes.

use crate::base::error::Result;
use crate::base::pairs::pairs;
use crate::linalg::Matrix;
use crate::plane::Ellipse;

/// How well the planes agree. Each coordinate's variance is estimated in every plane that has it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Consistency {
    /// For each coordinate of the frame, the standard deviation of those estimates over their mean.
    pub ratios: Vec<f64>,
    /// The geometric mean of the ratios.
    pub geometric_mean: f64,
}

/// A center and a shape that may not be positive definite.
pub(crate) struct Assembled {
    pub center: Vec<f64>,
    pub shape: Matrix,
    /// `None` in two dimensions, where there is one plane.
    pub consistency: Option<Consistency>,
}

impl Assembled {
    /// `ellipse(i, j)` is the ellipse in the plane `i < j` of `dim ≥ 2` coordinates.
    pub fn of(dim: usize, ellipse: impl Fn(usize, usize) -> Ellipse) -> Result<Self> {
        let estimates = (dim - 1) as f64;
        let (mut center, mut variances, mut spreads) = (vec![0.0; dim], vec![0.0; dim], vec![0.0; dim]);
        let mut shape = Matrix::zeros(dim, dim)?;
        for (i, j) in pairs(dim) {
            let ellipse = ellipse(i, j);
            shape[(j, i)] = ellipse.shape.m21;
            for (side, k) in [i, j].into_iter().enumerate() {
                center[k] += ellipse.center[side];
                variances[k] += ellipse.shape[(side, side)];
            }
        }
        for k in 0..dim {
            center[k] /= estimates;
            shape[(k, k)] = variances[k] / estimates;
        }
        shape.mirror_lower();
        if dim == 2 {
            return Ok(Self { center, shape, consistency: None });
        }

        for (i, j) in pairs(dim) {
            let ellipse = ellipse(i, j);
            for (side, k) in [i, j].into_iter().enumerate().filter(|&(_, k)| variances[k] > 0.0) {
                spreads[k] += (ellipse.shape[(side, side)] / shape[(k, k)] - 1.0).powi(2);
            }
        }
        let ratios: Vec<f64> = spreads.iter().map(|spread| (spread / (estimates - 1.0)).sqrt()).collect();
        let geometric_mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / dim as f64).exp();
        Ok(Self { center, shape, consistency: Some(Consistency { ratios, geometric_mean }) })
    }

    /// The image under a linear map.
    pub fn mapped(self, map: &Matrix) -> Result<Self> {
        Ok(Self { center: map.apply(&self.center), shape: map.sandwich(&self.shape)?, ..self })
    }
}
