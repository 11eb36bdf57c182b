//! New ellipsoids from old: projections, linear maps and other levels.

use super::body::Ellipsoid;
use crate::base::error::{Result, ensure, error};
use crate::base::limits;
use crate::base::names::Names;
use crate::linalg::Matrix;
use crate::options::{Contour, Described, Options, Scope};

impl Ellipsoid {
    /// The shadow on the given coordinates, in the given order.
    ///
    /// It keeps the radius. It keeps the level too, unless the lower rank makes that untrue.
    pub fn project(&self, coordinates: &[usize]) -> Result<Self> {
        let names = self.names.select(coordinates)?;
        let rows = Matrix::from_fn(self.rank(), coordinates.len(), |k, j| self.rows()[(k, coordinates[j])])?;
        self.derive(names, coordinates.iter().map(|&j| self.center()[j]).collect(), rows)
    }

    /// The image under `x ↦ center + jacobian · (x − self.center())`, with coordinates `x1`, `x2`, …
    ///
    /// Without `center` the map is `x ↦ jacobian · x`, as for sums. For a ratio or another smooth
    /// function, give its derivatives and its value at this ellipsoid's center.
    pub fn propagate(&self, jacobian: &Matrix, center: Option<&[f64]>) -> Result<Self> {
        let (outputs, inputs, dim) = (jacobian.rows(), jacobian.columns(), self.dim());
        ensure!(
            outputs > 0 && inputs == dim,
            InvalidArgument,
            "the map is {outputs} × {inputs}; it needs a row for each result and a column for each of the {dim} coordinates"
        );
        limits::check_columns(outputs)?;
        ensure!(jacobian.is_finite(), InvalidData, "the map holds a number that is not finite");
        let center = center.map_or_else(|| jacobian.apply(self.center()), <[f64]>::to_vec);
        ensure!(
            center.len() == outputs,
            InvalidArgument,
            "the map has {outputs} rows, but the new center has {} values",
            center.len()
        );

        let mut factor = jacobian.times(&self.factor()?)?;
        for (i, row) in factor.rows_mut().enumerate() {
            // A combination that the ellipsoid fixes, such as W − W⁺ − W⁻, cancels only to rounding.
            let terms: f64 = jacobian
                .row(i)
                .iter()
                .zip(self.half_widths())
                .map(|(slope, width)| slope.abs() * width)
                .sum();
            if terms.is_finite() && row.iter().all(|value| value.abs() <= 1e-13 * terms) {
                row.fill(0.0);
            }
        }
        self.derive(Names::numbered(outputs), center, factor.transposed()?)
    }

    /// The contour of the same Gaussian at another level.
    ///
    /// This is exact for the covariance and robust methods. A hull fit at the new level would select
    /// other points, and the difference between the two is what shows a non-Gaussian cloud.
    pub fn at_level(&self, level: f64, scope: Scope) -> Result<Self> {
        self.at(&Options { level: Some(level), scope: Some(scope), ..Options::default() })
    }

    /// Like [`at_level`](Self::at_level), for a radius in standard deviations.
    pub fn at_sigmas(&self, sigmas: f64) -> Result<Self> {
        self.at(&Options { sigmas: Some(sigmas), ..Options::default() })
    }

    fn at(&self, options: &Options) -> Result<Self> {
        options.check_ranges()?;
        let contour = Contour::of_options(options, self.rank());
        Ok(self.scaled(contour.radius_squared / self.required_radius_squared()?)?.with_contour(Some(contour)))
    }

    /// The same with its shape multiplied by `factor`.
    pub(crate) fn scaled(&self, factor: f64) -> Result<Self> {
        let mut rows = self.rows().try_clone()?;
        rows.scale_rows(|_| factor.sqrt());
        let scaled = Self::of_rows(
            self.names.clone(),
            self.center().to_vec(),
            rows,
            self.contour,
            self.rank_tolerance,
        )?;
        Ok(scaled.descended_from(self))
    }

    pub(crate) fn required_radius_squared(&self) -> Result<f64> {
        self.radius_squared().ok_or_else(|| {
            error!(
                NotApplicable,
                "this ellipsoid is no contour of a probability, as it encloses points or was made from a matrix; \
                 use one that was fitted at a level, or made from a covariance"
            )
        })
    }

    pub(crate) fn shared_names(&self) -> &Names {
        &self.names
    }
}
