//! Principal axes, volume, and what is needed to draw an ellipse.

use std::f64::consts::{PI, TAU};

use super::body::{Ellipsoid, cached};
use crate::base::error::{Result, ensure};
use crate::base::memory;
use crate::base::work::Work;
use crate::linalg::{self, Directions, Matrix};
use crate::options::Options;

/// Semi-axes that agree this well have no directions of their own.
const TIE: f64 = 1e-12;

impl Ellipsoid {
    /// Computes now what the axes, the volume and distances need, with the threads and the progress callback of
    /// `options`. In thousands of dimensions that takes seconds, and the getters themselves cannot be cancelled.
    pub fn decompose(&self, options: &Options) -> Result<()> {
        self.directions_with(options.work())?;
        self.frame_with(options.work()).map(drop)
    }

    /// The `dim` semi-axes, longest first. Those beyond the rank are 0.
    pub fn semi_axes(&self) -> Result<Vec<f64>> {
        let mut lengths = self.directions()?.lengths.clone();
        lengths.resize(self.dim(), 0.0);
        Ok(lengths)
    }

    /// Row `k` is the unit vector along semi-axis `k`, with its largest component positive.
    pub fn axes(&self) -> Result<Matrix> {
        let mut axes = linalg::complete_basis(&self.directions()?.units, self.work())?;
        linalg::make_largest_positive(&mut axes);
        Ok(axes)
    }

    /// The natural logarithm of the volume, −∞ if the ellipsoid is flat.
    pub fn log_volume(&self) -> Result<f64> {
        let half_dim = self.dim() as f64 / 2.0;
        let unit_ball = half_dim * PI.ln() - libm::lgamma(half_dim + 1.0);
        Ok(unit_ball + self.frame()?.log_determinant() / 2.0)
    }

    /// The volume, 0 if the ellipsoid is flat. In many dimensions it may not fit a double; that is an error.
    pub fn volume(&self) -> Result<f64> {
        let log_volume = self.log_volume()?;
        ensure!(
            log_volume.exp().is_normal() || log_volume == f64::NEG_INFINITY,
            LimitExceeded,
            "the volume, e^{log_volume:.1}, does not fit a double; ask for its logarithm"
        );
        Ok(log_volume.exp())
    }

    /// For an ellipse, the angle in [0, π) from +x to the major axis; 0 for a circle.
    pub fn angle(&self) -> Result<f64> {
        self.check_planar("an angle")?;
        let axes = self.axes()?;
        let angle = axes[(0, 1)].atan2(axes[(0, 0)]).rem_euclid(PI);
        Ok(if PI - angle <= 4.0 * TIE { 0.0 } else { angle + 0.0 })
    }

    /// For an ellipse, `count` points on it, counter-clockwise. The last repeats the first.
    pub fn outline(&self, count: usize) -> Result<Vec<[f64; 2]>> {
        self.check_planar("an outline")?;
        ensure!(count >= 4, InvalidArgument, "a closed outline needs at least 4 points, not {count}");
        // The frame's axes space the points evenly whatever the units of x and y.
        let frame = self.frame()?;
        let loadings = &frame.loadings;
        let is_mirrored =
            frame.rank() == 2 && loadings[(0, 0)] * loadings[(1, 1)] < loadings[(0, 1)] * loadings[(1, 0)];
        let step = if is_mirrored { -TAU } else { TAU } / (count - 1) as f64;
        memory::collect((0..count).map(|k| {
            let (sin, cos) = (step * (k % (count - 1)) as f64).sin_cos();
            let point = frame.point_at(&[cos, sin][..frame.rank()]);
            [point[0], point[1]]
        }))
    }

    /// The semi-axes that are not zero, and their directions.
    pub(crate) fn directions(&self) -> Result<&Directions> {
        self.directions_with(self.work())
    }

    fn directions_with(&self, work: Work<'_>) -> Result<&Directions> {
        cached(&self.body.axes, || {
            let mut directions = Directions::of_independent(self.rows(), work)?;
            for tied in linalg::tied_runs(&directions.lengths, TIE) {
                let rotation = linalg::canonical_basis(&directions.units.select_rows(tied.clone())?, work)?;
                directions.units.rotate_rows(tied, &rotation)?;
            }
            linalg::make_largest_positive(&mut directions.units);
            Ok(directions)
        })
    }

    fn check_planar(&self, wanted: &str) -> Result<()> {
        let dim = self.dim();
        ensure!(
            dim == 2,
            NotApplicable,
            "only an ellipse has {wanted}; project this {dim}-dimensional ellipsoid on two coordinates"
        );
        Ok(())
    }
}
