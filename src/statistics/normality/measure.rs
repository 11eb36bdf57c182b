//! The statistics of one sample, real or simulated, from its leading whitened components.

use crate::assemble::Assembled;
use crate::base::error::{Error, Result};
use crate::base::gaussian::chi2_quantile;
use crate::base::pairs::pair_index;
use crate::base::work::Work;
use crate::frame::PrincipalFrame;
use crate::kernels;
use crate::linalg::{Cholesky, Directions, Eigen, Matrix};
use crate::options::Selection;
use crate::plane::{self, Axes, Rule};
use crate::sample::Cloud;

pub(super) const LEVELS: [f64; 2] = [0.68, 0.95];

/// The hull ellipsoid at one level, against the covariance ellipsoid.
pub(super) struct HullMeasures {
    /// The eigenvalues of its shape over the contour's, largest first.
    pub variances: Vec<f64>,
    /// Its center, in the frame.
    pub offset: Vec<f64>,
    /// Its semi-axes in the observables' units; `None` if the projections are inconsistent.
    pub semi_axes: Option<Vec<f64>>,
}

pub(super) struct Measures {
    pub hulls: [HullMeasures; 2],
    pub skewness: f64,
    pub kurtosis: f64,
}

impl Measures {
    /// `loadings` are the real sample's leading ones. The whitened components of a Gaussian sample
    /// are independent of its covariance, so they serve for the simulated samples too. Also returns
    /// the eigenvectors at each level.
    pub fn of(
        cloud: &Cloud<'_>,
        frame: &PrincipalFrame,
        loadings: &Matrix,
        work: Work<'_>,
    ) -> Result<(Self, [Matrix; 2])> {
        let count = loadings.rows();
        let columns = frame.leading(count).columns(cloud, work)?;
        let hull = |level: f64| {
            let rule = Rule::new(Selection::Distance, chi2_quantile(level, count.min(2)), None, count);
            let (offset, mut shape) = hull_in_frame(cloud, frame, count, rule, work)?;
            let rows = Cholesky::of(&shape)?
                .map(|cholesky| cholesky.lower.transposed()?.times(loadings))
                .transpose()?;
            let semi_axes = rows
                .map(|rows| Directions::of_independent(&rows, work))
                .transpose()?
                .map(|axes| axes.lengths);
            shape.scale_rows(|_| 1.0 / rule.radius_squared);
            let Eigen { values, vectors } = Eigen::of(shape, work)?;
            Ok::<_, Error>((HullMeasures { variances: values, offset, semi_axes }, vectors))
        };
        let (inner, outer) = (hull(LEVELS[0])?, hull(LEVELS[1])?);
        let (skewness, kurtosis) = mardia(&columns)?;
        Ok((Self { hulls: [inner.0, outer.0], skewness, kurtosis }, [inner.1, outer.1]))
    }

    /// At each level the mean and the spread of the variances and the length of the offset; then
    /// Mardia's two.
    pub fn statistics(&self) -> [f64; 8] {
        let [[a, b, c], [d, e, f]] = self.hulls.each_ref().map(|hull| {
            let count = hull.variances.len() as f64;
            let mean = hull.variances.iter().sum::<f64>() / count;
            let spread =
                (hull.variances.iter().map(|variance| (variance - mean).powi(2)).sum::<f64>() / count).sqrt();
            [mean, spread, hull.offset.iter().map(|offset| offset * offset).sum::<f64>().sqrt()]
        });
        [a, b, c, d, e, f, self.skewness, self.kurtosis]
    }
}

/// The hull's center and shape in the first `count` frame coordinates, consistent or not.
fn hull_in_frame(
    cloud: &Cloud<'_>,
    frame: &PrincipalFrame,
    count: usize,
    rule: Rule,
    work: Work<'_>,
) -> Result<(Vec<f64>, Matrix)> {
    if count == 1 {
        let segment = plane::fit_line(cloud, frame.leading(1), rule, work)?;
        return Ok((vec![segment.center], Matrix::new(1, 1, &[segment.half_length.powi(2)])?));
    }
    let fits =
        plane::fit_planes(cloud, Axes { projection: frame.leading(count), loadings: None }, rule, work)?;
    let assembled = Assembled::of(count, |i, j| fits[pair_index(i, j)].ellipse)?;
    Ok((assembled.center, assembled.shape))
}

/// Mardia's b₁ and b₂, for rows of coordinates that are white with the divisor N − 1.
fn mardia(columns: &Matrix) -> Result<(f64, f64)> {
    let len = columns.columns() as f64;
    let mut scratch = Matrix::zeros(2, columns.columns())?;
    let (product, radii) = scratch.two_rows_mut(0, 1);
    let mut third_moments = 0.0;
    for a in 0..columns.rows() {
        for b in 0..=a {
            product
                .iter_mut()
                .zip(columns.row(a))
                .zip(columns.row(b))
                .for_each(|((product, a), b)| *product = a * b);
            for c in 0..=b {
                let orderings = [6.0, 3.0, 1.0][usize::from(a == b) + usize::from(b == c)];
                third_moments += orderings * (kernels::dot(product, columns.padded_row(c)) / len).powi(2);
            }
        }
        kernels::add_scaled(radii, 1.0, product);
    }
    // Mardia whitens with the divisor N.
    let stretch = len / (len - 1.0);
    Ok((third_moments * stretch.powi(3), kernels::dot(radii, radii) / len * stretch.powi(2)))
}
