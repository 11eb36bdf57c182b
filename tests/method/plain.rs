//! The hull method as `docs/method.md` defines it, written for clarity and sharing no code with the
//! library: a full SVD, sorting, gift wrapping and the paper's own eigenproblem.

use ellfit::Selection;
use nalgebra::{DMatrix, DVector, Matrix2, Matrix3, Vector2, Vector3};

use crate::support::Rows;

type Point = Vector2<f64>;

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub selection: Selection,
    pub is_input_frame: bool,
    pub sigmas: f64,
    pub band: Option<f64>,
}

pub enum Outcome {
    Ellipsoid { center: Vec<f64>, shape: Rows, used_enclosing: bool },
    TooFewPoints,
    Inconsistent,
}

/// For a sample of full rank.
pub fn hull_fit(rows: &Rows, weights: &[f64], settings: Settings) -> Outcome {
    let (len, dim, s) = (rows.len(), rows[0].len(), settings.sigmas.powi(2));
    let (mean, covariance) = moments(&DMatrix::from_fn(len, dim, |k, j| rows[k][j]), weights);
    let errors = covariance.diagonal().map(f64::sqrt);
    let standardised = DMatrix::from_fn(len, dim, |k, j| (rows[k][j] - mean[j]) / errors[j]);

    let (mut loadings, mut count) = (DMatrix::identity(dim, dim), dim);
    if !settings.is_input_frame {
        let divisor = divisor(weights);
        let svd = DMatrix::from_fn(len, dim, |k, j| standardised[(k, j)] * (weights[k] / divisor).sqrt())
            .svd(false, true);
        loadings = svd.v_t.unwrap().transpose() * DMatrix::from_diagonal(&svd.singular_values);
        let effective = weights.iter().sum::<f64>().powi(2) / weights.iter().map(|w| w * w).sum::<f64>();
        let long = svd.singular_values.iter().filter(|&&value| value > 1e-3 * svd.singular_values[0]).count();
        if settings.selection != Selection::All {
            count = long.min((effective / 10.0 + 1e-9) as usize).max(2);
        }
    }
    let coordinates = standardised * loadings.clone().try_inverse().unwrap().transpose();

    let (mut center, mut shape) =
        (DVector::zeros(dim), DMatrix::from_fn(dim, dim, |i, j| if i == j && i >= count { s } else { 0.0 }));
    let mut used_enclosing = false;
    for (i, j) in (0..count).flat_map(|j| (0..j).map(move |i| (i, j))) {
        let Some(points) = fitted_points(&coordinates.select_columns(&[i, j]), weights, settings) else {
            return Outcome::TooFewPoints;
        };
        let (middle, ellipse) = direct_fit(&points).unwrap_or_else(|| {
            used_enclosing = true;
            enclosing(&points)
        });
        (shape[(i, j)], shape[(j, i)]) = (ellipse.m12, ellipse.m12);
        for (side, k) in [i, j].into_iter().enumerate() {
            center[k] += middle[side] / (count - 1) as f64;
            shape[(k, k)] += ellipse[(side, side)] / (count - 1) as f64;
        }
    }
    if shape.clone().cholesky().is_none() {
        return Outcome::Inconsistent;
    }
    let back = DMatrix::from_diagonal(&errors) * loadings;
    let shape =
        (&back * shape * back.transpose()).row_iter().map(|row| row.iter().copied().collect()).collect();
    Outcome::Ellipsoid { center: (mean + back * center).iter().copied().collect(), shape, used_enclosing }
}

fn divisor(weights: &[f64]) -> f64 {
    let total: f64 = weights.iter().sum();
    total - weights.iter().map(|w| w * w).sum::<f64>() / total
}

pub fn moments(points: &DMatrix<f64>, weights: &[f64]) -> (DVector<f64>, DMatrix<f64>) {
    let mean = points.transpose() * DVector::from_column_slice(weights) / weights.iter().sum::<f64>();
    let centered = DMatrix::from_fn(points.nrows(), points.ncols(), |k, j| {
        (points[(k, j)] - mean[j]) * weights[k].sqrt()
    });
    (mean, centered.transpose() * centered / divisor(weights))
}

fn fitted_points(plane: &DMatrix<f64>, weights: &[f64], settings: Settings) -> Option<Vec<Point>> {
    let points: Vec<Point> = plane.row_iter().map(|row| Point::new(row[0], row[1])).collect();
    let (mean, covariance) = moments(plane, weights);
    let (mean, covariance) = (Point::new(mean[0], mean[1]), Matrix2::from_fn(|i, j| covariance[(i, j)]));
    let whitening = covariance.cholesky().unwrap().l().try_inverse().unwrap();
    let white: Vec<Point> = points.iter().map(|point| whitening * (point - mean)).collect();
    let distance = |k: usize| white[k].norm_squared();
    let wanted = (1.0 - (-settings.sigmas.powi(2) / 2.0).exp() - 1e-9) * weights.iter().sum::<f64>();

    let mut selected: Vec<usize> = (0..points.len()).collect();
    match settings.selection {
        Selection::Distance => {
            selected.sort_by(|&a, &b| distance(a).total_cmp(&distance(b)));
            let mut held = 0.0;
            let edge = *selected.iter().find(|&&k| {
                held += weights[k];
                held >= wanted
            })?;
            selected.retain(|&k| distance(k) <= distance(edge) * (1.0 + 1e-12));
        }
        Selection::Box => selected.retain(|&k| {
            (0..2).all(|j| (points[k][j] - mean[j]).abs() <= settings.sigmas * covariance[(j, j)].sqrt())
        }),
        Selection::Peel => 'layers: loop {
            let mut layer = gift_wrap(&white, &selected);
            layer.sort_by(|&a, &b| distance(b).total_cmp(&distance(a)));
            while let Some(&farthest) = layer.first() {
                let tied: Vec<usize> =
                    layer.extract_if(.., |k| distance(*k) >= distance(farthest) * (1.0 - 1e-12)).collect();
                let left: Vec<usize> = selected
                    .iter()
                    .copied()
                    .filter(|&k| tied.iter().all(|&gone| white[gone] != white[k]))
                    .collect();
                if left.iter().map(|&k| weights[k]).sum::<f64>() < wanted {
                    break 'layers;
                }
                selected = left;
            }
        },
        _ => {}
    }

    let hull = gift_wrap(&white, &selected);
    if hull.len() < 3 {
        return None;
    }
    let Some(band) = settings.band else { return Some(hull.iter().map(|&k| points[k]).collect()) };
    let middle = selected.iter().map(|&k| points[k]).sum::<Point>() / selected.len() as f64;
    let shrunk = |place: usize| middle + (1.0 - band) * (points[hull[place % hull.len()]] - middle);
    let is_inside = |point: &Point| {
        (0..hull.len()).all(|place| (shrunk(place + 1) - shrunk(place)).perp(&(point - shrunk(place))) > 0.0)
    };
    Some(selected.iter().map(|&k| points[k]).filter(|point| !is_inside(point)).collect())
}

/// The paper's own hull: from each vertex, the point that leaves all others to its left.
pub fn gift_wrap(points: &[Point], among: &[usize]) -> Vec<usize> {
    let coord = |k: usize| robust::Coord { x: points[k].x, y: points[k].y };
    let Some(start) = among
        .iter()
        .copied()
        .min_by(|&a, &b| points[a].as_slice().partial_cmp(points[b].as_slice()).unwrap())
    else {
        return Vec::new();
    };
    let mut hull = vec![start];
    loop {
        let from = hull[hull.len() - 1];
        let reach = |k: usize| (points[k] - points[from]).norm();
        let next = among.iter().copied().fold(from, |best, k| {
            match robust::orient2d(coord(from), coord(best), coord(k)) {
                turn if turn < 0.0 || (turn == 0.0 && reach(k) > reach(best)) => k,
                _ => best,
            }
        });
        if points[next] == points[start] {
            break;
        }
        hull.push(next);
    }
    let size = hull.iter().map(|&k| (points[k] - points[start]).norm()).fold(0.0, f64::max);
    let is_collinear = |hull: &[usize], place: usize| {
        let [before, vertex, after] =
            [hull.len() - 1, 0, 1].map(|step| points[hull[(place + step) % hull.len()]]);
        (after - before).perp(&(vertex - before)).abs() <= 1e-12 * size * (after - before).norm()
    };
    while let Some(place) = (0..hull.len()).find(|&place| hull.len() > 2 && is_collinear(&hull, place)) {
        hull.remove(place);
    }
    hull
}

fn direct_fit(points: &[Point]) -> Option<(Point, Matrix2<f64>)> {
    if (0..points.len()).filter(|&k| !points[..k].contains(&points[k])).count() < 5 {
        return None;
    }
    let mean = points.iter().sum::<Point>() / points.len() as f64;
    let scatter =
        points.iter().map(|point| (point - mean) * (point - mean).transpose()).sum::<Matrix2<f64>>()
            / points.len() as f64;
    let unwhitening = scatter.cholesky()?.l();
    let (mut s11, mut s12, mut s22) = (Matrix3::zeros(), Matrix3::zeros(), Matrix3::zeros());
    for point in points.iter().map(|point| unwhitening.solve_lower_triangular(&(point - mean)).unwrap()) {
        let (quadratic, linear) =
            (Vector3::new(point.x * point.x, point.x * point.y, point.y * point.y), point.push(1.0));
        s11 += quadratic * quadratic.transpose();
        s12 += quadratic * linear.transpose();
        s22 += linear * linear.transpose();
    }
    let to_linear = -s22.try_inverse()? * s12.transpose();
    let constraint = Matrix3::new(0.0, 0.0, 2.0, 0.0, -1.0, 0.0, 2.0, 0.0, 0.0);
    let problem = constraint.try_inverse()? * (s11 + s12 * to_linear);
    let largest = problem.complex_eigenvalues().iter().map(|value| value.re).fold(f64::MIN, f64::max);
    let singular = problem - Matrix3::identity() * largest;
    let null_vectors =
        [(0, 1), (0, 2), (1, 2)].map(|(a, b)| singular.row(a).cross(&singular.row(b)).transpose());
    let a = null_vectors.into_iter().max_by(|a, b| a.norm().total_cmp(&b.norm()))?.normalize();
    let b = to_linear * a;
    let inverse = Matrix2::new(a[0], a[1] / 2.0, a[1] / 2.0, a[2]).try_inverse()?;
    let center = -inverse * b.xy() / 2.0;
    let shape = -(b[2] + b.xy().dot(&center) / 2.0) * inverse;
    let is_proper = shape.symmetric_eigenvalues().iter().all(|&variance| variance > 0.0 && variance <= 1e6);
    is_proper.then(|| (mean + unwhitening * center, unwhitening * shape * unwhitening.transpose()))
}

/// Titterington's multiplicative iteration.
fn enclosing(points: &[Point]) -> (Point, Matrix2<f64>) {
    let mut weights = vec![1.0 / points.len() as f64; points.len()];
    let mut ellipse = (Point::zeros(), Matrix2::identity());
    for _ in 0..20_000 {
        let center: Point = points.iter().zip(&weights).map(|(point, &weight)| point * weight).sum();
        let offsets = || points.iter().map(|point| point - center);
        ellipse = (
            center,
            2.0 * offsets()
                .zip(&weights)
                .map(|(offset, &weight)| offset * offset.transpose() * weight)
                .sum::<Matrix2<f64>>(),
        );
        let form = ellipse.1.try_inverse().unwrap();
        weights
            .iter_mut()
            .zip(offsets())
            .for_each(|(weight, offset)| *weight *= (1.0 + 2.0 * offset.dot(&(form * offset))) / 3.0);
    }
    ellipse
}
