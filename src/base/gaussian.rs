//! The χ² distribution, which links a Gaussian contour's radius to the probability inside it.

use std::f64::consts::LN_2;

use statrs::function::gamma::{gamma_lr, gamma_ur};

/// erf(1/√2), the probability within one standard deviation.
pub(crate) const ONE_SIGMA: f64 = 0.682_689_492_137_085_9;

/// The probability that χ² with `dof` degrees of freedom is at most `x`.
pub(crate) fn chi2_cdf(x: f64, dof: usize) -> f64 {
    match dof {
        _ if x <= 0.0 => 0.0,
        1 => libm::erf((x / 2.0).sqrt()),
        2 => -(-x / 2.0).exp_m1(),
        _ if x == f64::INFINITY => 1.0,
        _ => gamma_lr(dof as f64 / 2.0, x / 2.0),
    }
}

/// `1 − chi2_cdf`, without the cancellation.
pub(crate) fn chi2_tail(x: f64, dof: usize) -> f64 {
    match dof {
        _ if x <= 0.0 => 1.0,
        _ if x == f64::INFINITY => 0.0,
        1 => libm::erfc((x / 2.0).sqrt()),
        _ => gamma_ur(dof as f64 / 2.0, x / 2.0),
    }
}

/// The inverse of [`chi2_cdf`], for a probability strictly between 0 and 1.
pub(crate) fn chi2_quantile(probability: f64, dof: usize) -> f64 {
    if dof == 2 {
        return -2.0 * (-probability).ln_1p();
    }
    if dof == 1 && probability == ONE_SIGMA {
        return 1.0;
    }
    let is_below = |x: f64| match probability < 0.5 {
        true => chi2_cdf(x, dof) < probability,
        false => chi2_tail(x, dof) > 1.0 - probability,
    };
    // Positive floats are ordered like their bits, so bisecting those ends on neighbours. The upper
    // end is Laurent and Massart's bound for a tail of 2⁻⁶⁰.
    let log_tail = 60.0 * LN_2;
    let ceiling = dof as f64 + 2.0 * (dof as f64 * log_tail).sqrt() + 2.0 * log_tail;
    let (mut low, mut high) = (f64::MIN_POSITIVE.to_bits(), ceiling.to_bits());
    while high - low > 1 {
        let middle = low + (high - low) / 2;
        if is_below(f64::from_bits(middle)) {
            low = middle;
        } else {
            high = middle;
        }
    }
    f64::from_bits(high)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantiles_match_the_tables() {
        let cases = [
            (0.9, 1, 2.705_543_454_095_404),
            (0.95, 2, 5.991_464_547_107_979),
            (0.95, 3, 7.814_727_903_251_179),
            (0.05, 10, 3.940_299_136_119_06),
            (0.975, 100, 129.561_197_185_836_6),
        ];
        for (probability, dof, expected) in cases {
            assert!((chi2_quantile(probability, dof) / expected - 1.0).abs() < 1e-12);
            assert!((chi2_cdf(expected, dof) - probability).abs() < 1e-12);
        }
    }
}
