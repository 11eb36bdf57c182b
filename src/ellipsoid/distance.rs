//! How far points are from an ellipsoid's center.

use super::body::Ellipsoid;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::work::{Job, Work};
use crate::frame::reciprocals;
use crate::kernels::{self, padded};
use crate::options::Options;
use crate::sample::{Cloud, Sample, TILE, tiles};

/// A point is inside if its quadratic form is at most this.
pub(crate) const INSIDE: f64 = 1.0 + 1e-9;

/// The rounding of a coordinate, as a fraction of its value.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

impl Ellipsoid {
    /// The Mahalanobis distance of every row of `points`, in units of the ellipsoid: 1 on its
    /// surface. It is infinite for a point off a flat ellipsoid's subspace.
    ///
    /// Columns are matched by name. If the points or the ellipsoid have no names of their own and equally
    /// many columns, they are matched by position; see [`match_warning`](Self::match_warning). Of `options`, only the threads and the progress callback are used.
    pub fn distances(&self, points: &Sample<'_>, options: &Options) -> Result<Vec<f64>> {
        let mut forms = self.forms_of_rows(points, options)?;
        forms.iter_mut().for_each(|form| *form = form.sqrt());
        Ok(forms)
    }

    /// Whether each row of `points` is inside: its squared [distance](Self::distances) is at most 1 + 1e-9.
    pub fn contains(&self, points: &Sample<'_>, options: &Options) -> Result<Vec<bool>> {
        memory::collect(self.forms_of_rows(points, options)?.into_iter().map(|form| form <= INSIDE))
    }

    fn forms_of_rows(&self, points: &Sample<'_>, options: &Options) -> Result<Vec<f64>> {
        let points = self.matching_columns(points)?;
        self.forms(&Cloud::of_all_rows(&points), options.work())
    }

    /// The quadratic form of each point.
    pub(crate) fn forms(&self, cloud: &Cloud<'_>, work: Work<'_>) -> Result<Vec<f64>> {
        let (frame, len, dim) = (self.frame_with(work)?, cloud.len(), self.dim());
        let rank = frame.rank();
        let restoring = if rank < dim { Some(frame.loadings.transposed()?) } else { None };
        let thickness = self.thickness()?;
        let mut forms = memory::filled(0.0, len)?;
        let job = Job { stage: "measuring distances", nanoseconds: len * dim * (rank + 16) / 32 };
        let scratch = || Ok((cloud.new_tile(dim)?, cloud.new_tile(rank)?, cloud.new_tile(dim)?));
        work.for_each(
            job,
            tiles(0..len).zip(forms.chunks_mut(TILE)),
            scratch,
            |(offsets, whitened, restored), (points, forms)| {
                frame.leading(rank).load(cloud, points, offsets, whitened)?;
                for k in 0..rank {
                    forms.iter_mut().zip(whitened.padded_row(k)).for_each(|(form, z)| *form += z * z);
                }
                let mut strays = [0.0; TILE];
                if let Some(restoring) = &restoring {
                    let mut rows = memory::collect(restored.rows_mut())?;
                    kernels::combine(
                        restoring.whole(),
                        whitened.corner(rank, padded(forms.len())),
                        &mut rows,
                    );
                    for (j, restored) in rows.iter().enumerate() {
                        let residuals = offsets
                            .padded_row(j)
                            .iter()
                            .zip(restored.iter())
                            .map(|(offset, restored)| offset - restored);
                        strays
                            .iter_mut()
                            .zip(residuals)
                            .for_each(|(stray, residual)| *stray += thickness.stray(j, residual));
                    }
                }
                for (form, stray) in forms.iter_mut().zip(strays) {
                    // A form that overflowed to NaN fails this too.
                    *form =
                        if *form >= 0.0 && thickness.admits(stray, *form) { *form } else { f64::INFINITY };
                }
                Ok(())
            },
        )?;
        if forms.contains(&f64::INFINITY) {
            cloud.sample.check_finite()?;
        }
        Ok(forms)
    }

    /// How far from a flat ellipsoid's subspace a point may be.
    pub(crate) fn thickness(&self) -> Result<Thickness> {
        let scales = reciprocals(self.half_widths());
        let roundings: Vec<f64> = self.center().iter().map(|center| ROUNDING * center.abs()).collect();
        let rounding = roundings
            .iter()
            .zip(&scales)
            .map(|(rounding, scale)| (rounding * scale).powi(2))
            .sum::<f64>()
            .sqrt();
        // With no subspace to be off, a bound on the longest standardised axis will do, and saves finding it.
        let longest = match self.rank() == self.dim() {
            true => (self.dim() as f64).sqrt(),
            false => self.frame()?.lengths.first().copied().unwrap_or(0.0),
        };
        Ok(Thickness { scales, roundings, allowed: self.rank_tolerance * longest + rounding })
    }
}

/// The test for lying in a flat ellipsoid's subspace, in units of its half-widths.
pub(crate) struct Thickness {
    pub scales: Vec<f64>,
    roundings: Vec<f64>,
    allowed: f64,
}

impl Thickness {
    /// What a residual in coordinate `j` adds to a point's squared distance from the subspace.
    #[inline]
    pub fn stray(&self, j: usize, residual: f64) -> f64 {
        match self.scales[j] {
            0.0 if residual.abs() > self.roundings[j] => f64::INFINITY,
            scale => (residual * scale).powi(2),
        }
    }

    /// The subspace's direction is uncertain too, so the allowance grows beyond the surface.
    #[inline]
    pub fn admits(&self, stray: f64, form: f64) -> bool {
        stray <= self.allowed * self.allowed * form.max(1.0)
    }
}
