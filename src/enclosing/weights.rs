//! The best weights on a working set, by a primal-dual interior-point method.
//!
//! With the points lifted to `q = (x, 1)` in `n` dimensions and `M = Σ u q qᵀ`, the optimum has
//! `qᵀM⁻¹q + t = n` and `u·t = 0` for every point, with `u, t ≥ 0`. Newton's method follows
//! `u·t = μ` down to zero. Unlike first-order methods it is not slowed by points that nearly touch.

use crate::base::error::{Error, Result, error};
use crate::base::work::Work;
use crate::linalg::{Cholesky, Matrix};

const STAGE: &str = "enclosing the points";

const MOST_STEPS: usize = 100;

/// A duality gap below this is rounding.
const LEAST_GAP: f64 = 1e-15;

/// Many points on one ellipsoid make the Hessian singular as `t` goes to 0, so its diagonal is raised by this share.
const RIDGE: f64 = 1e-12;

/// `μ` stays above this share of the error in the nonlinear equations, or the steps would jam at the boundary.
const LEAST_CENTERING: f64 = 0.1;

/// A step goes at most this share of the way to where a variable would be 0.
const FRACTION_TO_BOUNDARY: f64 = 0.99;

pub(super) struct Optimum {
    /// They sum to 1.
    pub weights: Vec<f64>,
    pub is_support: Vec<bool>,
}

/// Stops when no point's squared distance exceeds its bound by more than the fraction `slack`, or
/// when rounding stalls the steps. The caller checks the outcome either way.
pub(super) fn optimise(points: &Matrix, slack: f64, work: Work<'_>) -> Result<Optimum> {
    let (dim, len) = (points.rows(), points.columns());
    // Along a thin direction, the rounding of the frame's center can be many standard deviations.
    let mean = points.apply(&vec![1.0 / len as f64; len]);
    let lifted = Matrix::from_fn(dim + 1, len, |j, k| if j < dim { points[(j, k)] - mean[j] } else { 1.0 })?;
    let n = dim as f64 + 1.0;
    let (mut u, mut t) = (vec![1.0 / len as f64; len], vec![n / 2.0; len]);
    for step in 0..MOST_STEPS {
        work.report(STAGE, step, step + 10)?;
        let mut hessian = inner_products(&lifted, &u)?;
        let forms: Vec<f64> = (0..len).map(|k| hessian[(k, k)]).collect();
        let total: f64 = u.iter().sum();
        let gap: f64 = u.iter().zip(&t).map(|(u, t)| u * t).sum();
        let is_done = gap <= slack * n && forms.iter().all(|form| form * total <= n + slack * dim as f64);
        if is_done || gap < LEAST_GAP {
            break;
        }

        for (k, row) in hessian.rows_mut().enumerate() {
            row[..=k].iter_mut().for_each(|value| *value *= *value);
            row[k] += t[k] / u[k] + RIDGE * row[k];
        }
        let Some(hessian) = Cholesky::of(&hessian)? else { break };
        // Mehrotra's predictor and corrector: see how far a step towards μ = 0 would get, and aim accordingly.
        let newton = |aim: &dyn Fn(usize) -> f64| {
            let du = hessian.solve(&(0..len).map(|k| forms[k] - n + aim(k) / u[k]).collect::<Vec<_>>());
            let dt: Vec<f64> = (0..len).map(|k| (aim(k) - t[k] * du[k]) / u[k] - t[k]).collect();
            let room = room_before_zero(&u, &du).min(room_before_zero(&t, &dt));
            (du, dt, room)
        };
        let (du, dt, room) = newton(&|_| 0.0);
        let length = room.min(1.0);
        let reached: f64 = (0..len).map(|k| (u[k] + length * du[k]) * (t[k] + length * dt[k])).sum();
        let residual: f64 = (0..len).map(|k| u[k] * (forms[k] + t[k] - n).abs()).sum();
        let target = (gap * (reached / gap).powi(3)).max(LEAST_CENTERING * residual.min(gap)) / len as f64;
        let (du, dt, room) = newton(&|k| target - length * du[k] * dt[k]);
        let length = (FRACTION_TO_BOUNDARY * room).min(1.0);
        for k in 0..len {
            u[k] += length * du[k];
            t[k] += length * dt[k];
        }
    }
    let total: f64 = u.iter().sum();
    Ok(Optimum {
        is_support: (0..len).map(|k| u[k] * len as f64 > t[k] / n).collect(),
        weights: u.into_iter().map(|u| u / total).collect(),
    })
}

/// The matrix of `qᵢᵀ M⁻¹ qⱼ`.
fn inner_products(lifted: &Matrix, u: &[f64]) -> Result<Matrix> {
    let mut weighted = lifted.try_clone()?;
    weighted.scale_columns(&u.iter().map(|u| u.sqrt()).collect::<Vec<_>>());
    let whitened =
        Cholesky::of(&weighted.gram()?)?.ok_or_else(not_converged)?.inverse_lower()?.times(lifted)?;
    whitened.transposed()?.times(&whitened)
}

/// The longest step along `change` that keeps every value positive.
fn room_before_zero(values: &[f64], change: &[f64]) -> f64 {
    1.0 / values
        .iter()
        .zip(change)
        .fold(f64::MIN_POSITIVE, |fastest, (value, change)| fastest.max(-change / value))
}

pub(super) fn not_converged() -> Error {
    error!(
        NoConvergence,
        "rounding keeps the enclosing ellipsoid from the accuracy asked for; raise --volume-tolerance, or drop points of negligible weight"
    )
}
