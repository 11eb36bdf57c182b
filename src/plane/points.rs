//! The points of one plane.

use super::axes::Shear;
use super::hull::Point;
use crate::base::error::Result;
use crate::base::memory;
use crate::sample::Cloud;

/// Distances that agree this well are equal.
pub(super) const TIE: f64 = 1e-12;

/// The points of one plane, in padded slices.
#[derive(Clone, Copy)]
pub(crate) struct Points<'a> {
    /// With `y`, coordinates in which the cloud has mean 0 and unit covariance.
    pub x: &'a [f64],
    pub y: &'a [f64],
    /// The plane's second coordinate, standardised but still correlated with `x`.
    pub second: &'a [f64],
    pub len: usize,
    pub weights: Option<&'a [f64]>,
}

impl<'a> Points<'a> {
    /// The plane of two padded rows of coordinates. `scratch` takes the whitened second one.
    pub fn new(
        cloud: &'a Cloud<'_>,
        [x, second]: [&'a [f64]; 2],
        shear: Option<Shear>,
        scratch: &'a mut Vec<f64>,
    ) -> Result<Self> {
        let y = match shear {
            None => second,
            Some(Shear { along, across }) => {
                memory::refill(
                    scratch,
                    x.iter().zip(second).map(|(x, second)| (second - along * x) / across),
                )?;
                scratch
            }
        };
        Ok(Self { x, y, second, len: cloud.len(), weights: cloud.weights() })
    }

    #[inline]
    pub fn at(&self, point: usize) -> Point {
        [self.x[point], self.y[point]]
    }
}
