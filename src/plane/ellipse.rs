//! Fitzgibbon, Pilu and Fisher's direct least-squares ellipse (the paper's Eqs. 5 and 6).

use nalgebra::{Matrix2, Matrix3, Vector2, Vector3};

use super::hull::Point;
use crate::base::error::Result;
use crate::base::work::Work;
use crate::enclosing;
use crate::kernels::{self, PlanarMoments, Whitener};
use crate::linalg::Matrix;

/// An ellipse longer than this, in units whitened by its points, stands for a parabola or two lines.
const LONGEST_SEMI_AXIS: f64 = 1000.0;

/// Newton's method stops when the eigenvalue's equation holds this well, or gives up after so many steps.
const TOLERANCE: f64 = 1e-15;
const MOST_STEPS: usize = 100;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Ellipse {
    pub center: Vector2<f64>,
    pub shape: Matrix2<f64>,
}

impl Ellipse {
    /// The lower triangular factor of the shape.
    pub fn factor(&self) -> Matrix2<f64> {
        let width = self.shape.m11.sqrt();
        let slant = self.shape.m21 / width;
        Matrix2::new(width, 0.0, slant, (self.shape.m22 - slant * slant).max(0.0).sqrt())
    }

    /// The image under `x ↦ offset + map · x`.
    #[inline]
    pub fn mapped(&self, map: &Matrix2<f64>, offset: Vector2<f64>) -> Self {
        Self { center: offset + map * self.center, shape: map * self.shape * map.transpose() }
    }

    fn unwhitened(&self, Whitener { origin, mean, slope, scales }: &Whitener) -> Self {
        let [width, height] = scales.map(f64::recip);
        self.mapped(
            &Matrix2::new(width, 0.0, slope * width, height),
            Vector2::from(*origin) + Vector2::from(*mean),
        )
    }
}

/// The best ellipse through five or more distinct points that are not on a line, if there is one.
pub(crate) fn least_squares(points: &[Point]) -> Option<Ellipse> {
    // The fit is affine-equivariant, so whitening the points changes nothing but its rounding.
    let moments = kernels::planar_moments(points);
    let (scatter, linear_parts) = reduced_scatter(&moments);
    let ellipticity = best_ellipticity(&scatter)?;

    // The conic is xᵀ·form·x = linear·x + 1, since the whitened points give its left side the mean 2.
    let form = Matrix2::new(1.0 + ellipticity.x, ellipticity.y, ellipticity.y, 1.0 - ellipticity.x) / 2.0;
    let quadratic = Vector3::new(1.0, ellipticity.x, ellipticity.y) / 2.0;
    let linear = Vector2::new(linear_parts[0].dot(&quadratic), linear_parts[1].dot(&quadratic));
    let inverse = form.try_inverse()?;
    let center = inverse * linear / 2.0;
    let size = 1.0 + center.dot(&linear) / 2.0;
    let longest_squared = 2.0 * size / (1.0 - ellipticity.norm());
    (longest_squared <= LONGEST_SEMI_AXIS * LONGEST_SEMI_AXIS)
        .then(|| Ellipse { center, shape: inverse * size }.unwhitened(&moments.whitener))
}

/// The ellipse of least area around points that are not on a line.
pub(super) fn smallest_enclosing(points: &[Point]) -> Result<Ellipse> {
    let whitener = kernels::planar_moments(points).whitener;
    let columns = Matrix::from_fn(2, points.len(), |j, k| whitener.apply(points[k])[j])?;
    let enclosure = enclosing::enclose(&columns, enclosing::VOLUME_TOLERANCE, Work::SERIAL)?;
    let factor = Matrix2::from_fn(|i, j| enclosure.factor[(i, j)]);
    let center = Vector2::from_column_slice(&enclosure.center);
    Ok(Ellipse { center, shape: factor * factor.transpose() }.unwhitened(&whitener))
}

pub(crate) fn has_five_distinct(points: &[Point]) -> bool {
    let (mut seen, mut count) = ([[0.0; 2]; 5], 0);
    points.iter().any(|point| {
        if !seen[..count].contains(point) {
            seen[count] = *point;
            count += 1;
        }
        count == 5
    })
}

/// The covariance of the terms (x² + y², x² − y², 2xy) after their best linear parts are taken out,
/// which is the matrix of Eq. 5; and those parts along x and y, which are Eq. 6.
fn reduced_scatter(moments: &PlanarMoments) -> (Matrix3<f64>, [Vector3<f64>; 2]) {
    let ([xxx, xxy, xyy, yyy], [xxxx, xxxy, xxyy, xyyy, yyyy]) = (moments.cubic, moments.quartic);
    let along_x = Vector3::new(xxx + xyy, xxx - xyy, 2.0 * xxy);
    let along_y = Vector3::new(xxy + yyy, xxy - yyy, 2.0 * xyy);
    let scatter = Matrix3::from([
        [xxxx + 2.0 * xxyy + yyyy - 4.0, xxxx - yyyy, 2.0 * (xxxy + xyyy)],
        [xxxx - yyyy, xxxx - 2.0 * xxyy + yyyy, 2.0 * (xxxy - xyyy)],
        [2.0 * (xxxy + xyyy), 2.0 * (xxxy - xyyy), 4.0 * xxyy],
    ]);
    (scatter - along_x * along_x.transpose() - along_y * along_y.transpose(), [along_x, along_y])
}

/// The ellipticity `w` for which the coefficients `(1, w)` have the least scatter relative to Fitzgibbon's
/// constraint, which in these terms is `1 − |w|²`. It is 0 for a circle, and has length 1 for a parabola.
/// `None` if the least is not at an ellipse.
///
/// That ratio is the largest eigenvalue of Eq. 5. Starting from a circle, each step is Newton's on a
/// concave function, so the ratio falls to it without overshooting, quadratically unless it is a
/// double root: a parabola or two lines.
fn best_ellipticity(scatter: &Matrix3<f64>) -> Option<Vector2<f64>> {
    let coupling = Vector2::new(scatter.m21, scatter.m31);
    let mut ratio = scatter.m11;
    for _ in 0..MOST_STEPS {
        let adjugate = Matrix2::new(scatter.m33 + ratio, -scatter.m23, -scatter.m23, scatter.m22 + ratio);
        let ellipticity = adjugate * coupling / -adjugate.determinant();
        let constraint = 1.0 - ellipticity.norm_squared();
        if constraint.is_nan() || constraint <= 0.0 {
            return None;
        }
        let excess = scatter.m11 - ratio + coupling.dot(&ellipticity);
        if excess >= -TOLERANCE {
            return Some(ellipticity);
        }
        ratio += excess / constraint;
    }
    None
}
