//! An ellipsoid from projections that the user supplies (the paper's Eqs. 10 and 13).

use nalgebra::{Matrix2, Vector2};

use crate::assemble::{Assembled, Consistency};
use crate::base::error::{Error, Result, ensure, error};
use crate::base::names::Names;
use crate::base::pairs::{pair_index, pairs};
use crate::base::work::Work;
use crate::base::{limits, memory};
use crate::ellipsoid::Ellipsoid;
use crate::frame::reciprocals;
use crate::linalg::{Cholesky, Matrix, Pivoted};
use crate::plane::Ellipse;

/// An ellipsoid from its ellipses in the coordinate planes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Assembly {
    /// The ellipsoid, with coordinates `x1`, `x2`, …
    pub ellipsoid: Ellipsoid,
    /// How well the ellipses agree, if there is more than one.
    pub consistency: Option<Consistency>,
}

/// An ellipsoid from general projections.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reconstruction {
    /// The ellipsoid, with coordinates `x1`, `x2`, …
    pub ellipsoid: Ellipsoid,
    /// For each projection, its misfit: the root of `(‖ΔS‖/‖S‖)² + |Δc|²/‖S‖`, in Frobenius norms.
    pub residuals: Vec<f64>,
}

/// Assembles an ellipsoid from one ellipse for every pair of its coordinates (Eq. 10).
///
/// Each ellipse comes with the two coordinates, from 0, that its x and y are. An off-diagonal element
/// of the shape is its plane's; a diagonal one, and a coordinate of the center, is a mean over planes.
pub fn assemble(ellipses: &[([usize; 2], &Ellipsoid)]) -> Result<Assembly> {
    let last = ellipses
        .iter()
        .flat_map(|(pair, _)| *pair)
        .max()
        .ok_or_else(|| error!(InvalidArgument, "no ellipse was given"))?;
    let dim = last.saturating_add(1);
    limits::check_columns(dim)?;
    let mut planes = std::collections::HashMap::new();
    planes.try_reserve(ellipses.len()).map_err(|_| memory::exhausted::<Ellipse>(ellipses.len()))?;
    for (&([first, second], ellipse), number) in ellipses.iter().zip(1..) {
        ensure!(
            ellipse.dim() == 2,
            InvalidArgument,
            "ellipse {number} (counting from 1) has {} coordinates, not 2",
            ellipse.dim()
        );
        ensure!(
            first != second,
            InvalidArgument,
            "ellipse {number} (counting from 1) is given the same coordinate twice"
        );
        let (shape, order) = (ellipse.shape()?, if first < second { [0, 1] } else { [1, 0] });
        let center = Vector2::from(order.map(|k| ellipse.center()[k]));
        let ordered = Ellipse { center, shape: Matrix2::from_fn(|i, j| shape[(order[i], order[j])]) };
        ensure!(
            planes.insert((first.min(second), first.max(second)), ordered).is_none(),
            InvalidArgument,
            "ellipse {number} (counting from 1) repeats a plane; reconstruct takes redundant projections"
        );
    }
    if let Some((i, j)) = pairs(dim).find(|pair| !planes.contains_key(pair)) {
        return Err(error!(
            Undetermined,
            "the ellipse in the plane of coordinates {} and {} (counting from 1) is missing",
            i + 1,
            j + 1
        ));
    }
    let Assembled { center, shape, consistency } = Assembled::of(dim, |i, j| planes[&(i, j)])?;
    Ok(Assembly {
        ellipsoid: proper(center, &shape, ellipses.iter().map(|(_, ellipse)| *ellipse))?,
        consistency,
    })
}

/// The ellipsoid whose images under the matrices are nearest to the given ellipsoids (Eq. 13).
///
/// Each matrix `P` has a row for each coordinate of its ellipsoid. Rows may be oblique, and
/// projections redundant. The sums of `‖P S Pᵀ − Sₖ‖²` and of `|P c − cₖ|²` are least, after each row
/// of `P` is scaled to length 1; for the coordinate planes that is what [`assemble`] gives.
pub fn reconstruct(projections: &[(&Matrix, &Ellipsoid)]) -> Result<Reconstruction> {
    let dim = projections.first().map_or(0, |(map, _)| map.columns());
    ensure!(dim > 0, InvalidArgument, "no projection was given");
    let most = limits::RECONSTRUCTED_COLUMNS;
    ensure!(
        dim <= most,
        LimitExceeded,
        "{dim} coordinates are more than the limit of {most}; assemble takes coordinate planes in any dimension"
    );
    let number = |(projection, number): (&(&Matrix, &Ellipsoid), usize)| {
        View::new(projection.0, projection.1, dim)
            .map_err(|error| error.at(format_args!("projection {number} (counting from 1)")))
    };
    let views = memory::try_collect(projections.iter().zip(1..).map(number))?;

    // Every element of a view's shape is one linear equation in the elements (i, j), i ≤ j.
    let elements = memory::collect(pairs(dim + 1).map(|(i, j)| (i, j - 1)))?;
    // The unknowns are the columns of the equations.
    memory::expect_columns(elements.len())?;
    let (mut for_shape, mut for_center) = (Vec::new(), Vec::new());
    for view in &views {
        for (a, b) in pairs(view.map.rows() + 1).map(|(a, b)| (a, b - 1)) {
            let (p, q, twins) = (view.map.row(a), view.map.row(b), if a == b { 1.0 } else { 2_f64.sqrt() });
            let coefficient = |&(i, j): &(usize, usize)| {
                twins * if i == j { p[i] * q[i] } else { p[i] * q[j] + p[j] * q[i] }
            };
            memory::push(
                &mut for_shape,
                (memory::collect(elements.iter().map(coefficient))?, twins * view.shape[(a, b)]),
            )?;
        }
        for (a, &center) in view.center.iter().enumerate() {
            memory::push(&mut for_center, (memory::collect(view.map.row(a).iter().copied())?, center))?;
        }
    }
    let center = least_squares(&for_center, |k| format!("the center of coordinate {}", k + 1))?;
    let solved = least_squares(&for_shape, |k| {
        format!("the shape's element ({}, {})", elements[k].0 + 1, elements[k].1 + 1)
    })?;
    let shape = Matrix::from_fn(dim, dim, |i, j| solved[pair_index(i.min(j), i.max(j) + 1)])?;

    let residuals = memory::try_collect(views.iter().map(|view| view.residual(&center, &shape)))?;
    Ok(Reconstruction {
        ellipsoid: proper(center, &shape, projections.iter().map(|(_, ellipsoid)| *ellipsoid))?,
        residuals,
    })
}

/// The ellipsoid of a shape that may not be positive. It has the parts' radius if they share one.
fn proper<'a>(
    center: Vec<f64>,
    shape: &Matrix,
    parts: impl Iterator<Item = &'a Ellipsoid> + Clone,
) -> Result<Ellipsoid> {
    ensure!(shape.is_finite(), InvalidData, "the assembled shape overflows; change the units");
    let ellipsoid = Ellipsoid::of_shape(Names::numbered(center.len()), center, shape, inconsistent)?;
    let origin =
        parts.clone().map(Ellipsoid::origin).reduce(|shared, next| shared.filter(|_| shared == next));
    let contours = parts
        .map(|part| part.contour().map(|contour| contour.after_rank_change(part.rank(), ellipsoid.rank())));
    let shared = contours.reduce(|shared, next| shared.filter(|_| shared == next)).flatten();
    Ok(ellipsoid.with_contour(shared).with_origin(origin.flatten()))
}

fn inconsistent(eigenvalue: f64) -> Error {
    error!(
        Inconsistent,
        "inconsistent projections: no ellipsoid has them all, since the assembled correlation matrix has the eigenvalue {}; \
         check that they are of one body at one level",
        format!("{eigenvalue:.3e}").parse().unwrap_or(eigenvalue)
    )
}

/// A projection whose rows have length 1.
struct View {
    map: Matrix,
    center: Vec<f64>,
    shape: Matrix,
}

impl View {
    fn new(map: &Matrix, ellipsoid: &Ellipsoid, dim: usize) -> Result<Self> {
        let (rows, columns) = (map.rows(), map.columns());
        ensure!(
            rows == ellipsoid.dim() && columns == dim,
            InvalidArgument,
            "the matrix is {rows} × {columns}, not {} × {dim}",
            ellipsoid.dim()
        );
        let scales: Vec<f64> = (0..rows).map(|a| 1.0 / map.row_norm(a)).collect();
        ensure!(
            scales.iter().all(|scale| scale.is_normal()),
            InvalidData,
            "a row of the matrix is zero or not finite"
        );
        let (mut map, mut shape) = (map.try_clone()?, ellipsoid.shape()?);
        map.scale_rows(|a| scales[a]);
        shape.scale_rows(|a| scales[a]);
        shape.scale_columns(&scales);
        Ok(Self {
            map,
            center: ellipsoid.center().iter().zip(scales).map(|(center, scale)| center * scale).collect(),
            shape,
        })
    }

    fn residual(&self, center: &[f64], shape: &Matrix) -> Result<f64> {
        let norm = |values: &mut dyn Iterator<Item = f64>| values.fold(0.0, libm::hypot);
        let (fitted, size) = (self.map.sandwich(shape)?, self.center.len());
        let elements = || (0..size).flat_map(|a| (0..size).map(move |b| (a, b)));
        let scale = norm(&mut elements().map(|at| self.shape[at])).max(f64::MIN_POSITIVE);
        let shape_misfit = norm(&mut elements().map(|at| fitted[at] - self.shape[at])) / scale;
        let center_misfit =
            norm(&mut self.map.apply(center).iter().zip(&self.center).map(|(fitted, given)| fitted - given));
        Ok(libm::hypot(shape_misfit, center_misfit / scale.sqrt()))
    }
}

/// Solves equations, each a row of coefficients and a value. `describe` names an unknown that they leave open.
fn least_squares(equations: &[(Vec<f64>, f64)], describe: impl Fn(usize) -> String) -> Result<Vec<f64>> {
    let count = equations[0].0.len();
    let mut columns = Matrix::from_fn(count, equations.len(), |k, equation| equations[equation].0[k])?;
    let scales = reciprocals(&(0..count).map(|k| columns.row_norm(k)).collect::<Vec<_>>());
    columns.scale_rows(|k| scales[k]);
    let normal = columns.gram()?;

    let mut open = Pivoted::of(normal.try_clone()?, 1e-11, Work::SERIAL)?.dependent().to_vec();
    let Some(cholesky) = Cholesky::of(&normal)?.filter(|_| open.is_empty()) else {
        open.sort_unstable();
        let examples: Vec<_> = open.iter().take(3).map(|&k| describe(k)).collect();
        return Err(error!(
            Undetermined,
            "the projections do not determine the ellipsoid: {} of {count} unknowns are left open, such as {} (counting \
             from 1); add projections that show those coordinates together",
            open.len(),
            examples.join(", ")
        ));
    };
    // Solving again for the remainder wins back the digits that the normal equations lose.
    let mut solution = vec![0.0; count];
    for _ in 0..4 {
        let fitted = Matrix::new(1, count, &solution)?.times(&columns)?;
        let remainder =
            memory::collect(equations.iter().zip(fitted.row(0)).map(|((_, value), fitted)| value - fitted))?;
        solution
            .iter_mut()
            .zip(cholesky.solve(&columns.apply(&remainder)))
            .for_each(|(value, step)| *value += step);
    }
    Ok(solution.iter().zip(scales).map(|(value, scale)| value * scale).collect())
}
