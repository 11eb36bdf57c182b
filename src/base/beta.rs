//! The Beta distribution, from which the small-sample laws of distances and residuals follow.

use statrs::function::beta::beta_reg;

/// The value that a Beta(a, b) variable exceeds with the probability `tail`.
fn beta_cut(tail: f64, a: f64, b: f64) -> f64 {
    const HALVINGS: usize = 50;
    let (mut low, mut high) = (0.0_f64, 1.0);
    for _ in 0..HALVINGS {
        let middle = low.midpoint(high);
        if beta_reg(b, a, 1.0 - middle) > tail { low = middle } else { high = middle }
    }
    low
}

/// The squared Mahalanobis distance, from the mean and covariance of `count` Gaussian points, that one of those
/// points exceeds with the probability `tail`. This is Wilks's Beta law.
pub(crate) fn member_cut(tail: f64, count: usize, dim: usize) -> f64 {
    let (n, p) = (count as f64, dim as f64);
    // The corners of a simplex are all equally far, so none of them stands out.
    if count <= dim + 1 {
        f64::MAX
    } else {
        (n - 1.0).powi(2) / n * beta_cut(tail, p / 2.0, (n - p - 1.0) / 2.0)
    }
}

/// The same for a new point, with `count > dim`. This is Hotelling's F law.
pub(crate) fn newcomer_cut(tail: f64, count: usize, dim: usize) -> f64 {
    let (n, p) = (count as f64, dim as f64);
    let share = beta_cut(tail, p / 2.0, (n - p) / 2.0);
    (n * n - 1.0) / n * share / (1.0 - share)
}

/// The size that Student's t exceeds, on either side, with the probability `tail`.
pub(crate) fn student_cut(tail: f64, dof: usize) -> f64 {
    let share = beta_cut(tail, 0.5, dof as f64 / 2.0);
    (dof as f64 * share / (1.0 - share)).sqrt()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cuts_match_their_closed_forms() {
        // In two dimensions the laws are Beta(1, b), whose tail is (1 − x)^b; with one degree, t is Cauchy.
        let cases = [
            (member_cut(0.025, 11, 2), 100.0 / 11.0 * (1.0 - 0.025_f64.powf(0.25))),
            (newcomer_cut(0.025, 10, 2), 9.9 * (0.025_f64.powf(-0.25) - 1.0)),
            (student_cut(0.1, 1), (0.45 * std::f64::consts::PI).tan()),
        ];
        for (found, expected) in cases {
            assert!((found / expected - 1.0).abs() < 1e-10, "{found}, not {expected}");
        }
    }
}
