//! What an ellipsoid holds, and the matrices that follow directly.

use std::sync::{Arc, OnceLock};

use crate::base::error::{Result, ensure};
use crate::base::names::Names;
use crate::base::work::Work;
use crate::frame::{PrincipalFrame, column_norms, reciprocals};
use crate::linalg::{Directions, Matrix};
use crate::options::{Contour, Method, Scope};

/// The points `x` with `(x − c)ᵀ A (x − c) ≤ 1`, for a center `c` and a quadratic form `A`.
///
/// Its shape is `S = A⁻¹`. It may be flat, with a rank below its dimension. Clones share their numbers.
#[derive(Clone, Debug)]
pub struct Ellipsoid {
    pub(super) body: Arc<Body>,
    pub(super) names: Names,
    pub(super) contour: Option<Contour>,
    pub(super) rank_tolerance: f64,
    pub(super) origin: Option<Origin>,
    /// The threads that its getters may use: those of its fit, or else one.
    pub(super) threads: usize,
}

/// How an ellipsoid was made, which decides whether its shape is a covariance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Origin {
    pub method: Method,
    /// The factor by which the shape was then multiplied.
    pub calibration: Option<f64>,
}

impl Origin {
    pub(crate) const COVARIANCE: Self = Self { method: Method::Covariance, calibration: None };
}

#[derive(Debug)]
pub(super) struct Body {
    center: Vec<f64>,
    /// Independent rows with `S = rowsᵀ · rows`. Forming and inverting `S` would lose the thin directions.
    rows: Matrix,
    half_widths: Vec<f64>,
    /// These two are computed when first needed.
    frame: OnceLock<PrincipalFrame>,
    pub(super) axes: OnceLock<Directions>,
}

/// Like `OnceLock::get_or_init`, but it can fail, and holds no lock while it computes: a lock held
/// across a `fork()` would never be released in the child.
pub(super) fn cached<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(value) => Ok(value),
        None => compute().map(|value| cell.get_or_init(|| value)),
    }
}

impl Ellipsoid {
    /// From `rows` that are known to be independent.
    pub(crate) fn of_rows(
        names: Names,
        center: Vec<f64>,
        rows: Matrix,
        contour: Option<Contour>,
        rank_tolerance: f64,
    ) -> Result<Self> {
        ensure!(
            center.iter().all(|value| value.is_finite()),
            InvalidData,
            "the center holds a number that is not finite"
        );
        let half_widths = column_norms(&rows, &names)?;
        let body = Body { center, rows, half_widths, frame: OnceLock::new(), axes: OnceLock::new() };
        Ok(Self { body: Arc::new(body), names, contour, rank_tolerance, origin: None, threads: 1 })
    }

    /// The number of coordinates.
    pub fn dim(&self) -> usize {
        self.names.len()
    }

    /// The number of semi-axes that are not zero.
    pub fn rank(&self) -> usize {
        self.body.rows.rows()
    }

    /// The names of the coordinates.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The coordinate with this name. The error suggests a near one.
    pub fn index_of(&self, name: &str) -> Result<usize> {
        self.names.index_of(name)
    }

    /// The center.
    pub fn center(&self) -> &[f64] {
        &self.body.center
    }

    /// The extent along each coordinate, √Sᵢᵢ. These are not 1σ errors.
    pub fn half_widths(&self) -> &[f64] {
        &self.body.half_widths
    }

    /// The probability that names its contour, if one does.
    pub fn level(&self) -> Option<f64> {
        self.contour?.level.map(|(level, _)| level)
    }

    /// What holds that probability.
    pub fn scope(&self) -> Option<Scope> {
        self.contour?.level.map(|(_, scope)| scope)
    }

    /// The squared radius, in standard deviations, of the Gaussian contour that it stands for.
    pub fn radius_squared(&self) -> Option<f64> {
        self.contour.map(|contour| contour.radius_squared)
    }

    /// The method that made it, if that is known. One built from a covariance counts as a covariance fit.
    pub fn method(&self) -> Option<Method> {
        Some(self.origin?.method)
    }

    /// The factor by which a predictive or a calibrated fit multiplied its shape.
    pub fn calibration(&self) -> Option<f64> {
        self.origin?.calibration
    }

    pub(crate) fn origin(&self) -> Option<Origin> {
        self.origin
    }

    /// A matrix `B` of `dim` rows and `rank` columns with `S = B Bᵀ`.
    pub fn factor(&self) -> Result<Matrix> {
        self.body.rows.transposed()
    }

    /// The shape `S`. For the covariance method it is `radius_squared` times the covariance.
    pub fn shape(&self) -> Result<Matrix> {
        self.factor()?.gram_with(self.work())
    }

    /// The quadratic form `A`. For a flat ellipsoid it is the pseudo-inverse of the shape, taken in
    /// units of the half-widths.
    pub fn quadratic_form(&self) -> Result<Matrix> {
        self.frame()?.whitening.transposed()?.gram_with(self.work())
    }

    /// `Sᵢⱼ/√(SᵢᵢSⱼⱼ)`. A constant coordinate has 1 on the diagonal and 0 elsewhere.
    pub fn correlation(&self) -> Result<Matrix> {
        let mut correlation = self.unit_loadings()?.gram_with(self.work())?;
        for (i, row) in correlation.rows_mut().enumerate() {
            row.iter_mut().for_each(|value| *value = value.clamp(-1.0, 1.0));
            row[i] = 1.0;
        }
        Ok(correlation)
    }

    /// The factor with its rows scaled to length 1, or 0 for a constant coordinate.
    pub(crate) fn unit_loadings(&self) -> Result<Matrix> {
        let (mut factor, scales) = (self.factor()?, reciprocals(self.half_widths()));
        factor.scale_rows(|i| scales[i]);
        Ok(factor)
    }

    /// The transposed factor.
    pub(crate) fn rows(&self) -> &Matrix {
        &self.body.rows
    }

    pub(crate) fn contour(&self) -> Option<Contour> {
        self.contour
    }

    pub(crate) fn rank_tolerance(&self) -> f64 {
        self.rank_tolerance
    }

    pub(crate) fn with_threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// The same, as made in the way that `source` was.
    pub(crate) fn descended_from(self, source: &Self) -> Self {
        Self { origin: source.origin, threads: source.threads, ..self }
    }

    /// A fit's callback may be gone by now, so the getters report to none.
    pub(super) fn work(&self) -> Work<'static> {
        Work::new(self.threads, None)
    }

    /// The coordinates in which this is the unit ball.
    pub(super) fn frame(&self) -> Result<&PrincipalFrame> {
        self.frame_with(self.work())
    }

    pub(super) fn frame_with(&self, work: Work<'_>) -> Result<&PrincipalFrame> {
        let Body { center, rows, frame, .. } = &*self.body;
        cached(frame, || PrincipalFrame::of_factor(center.clone(), rows.try_clone()?, &self.names, 0.0, work))
    }
}
