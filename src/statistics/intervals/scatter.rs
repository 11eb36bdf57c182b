//! The quantities that get intervals, and how they scatter among resamples.

use crate::base::error::Result;
use crate::base::memory;
use crate::fit::Fit;
use crate::plane::pairs;
use crate::statistics::Interval;

/// A fit's center, errors, half-widths and semi-axes, `dim` of each, then its correlations by pairs.
pub(super) struct Quantities {
    values: Vec<f64>,
    dim: usize,
}

impl Quantities {
    pub fn of(fit: &Fit) -> Result<Self> {
        let ellipsoid = fit.ellipsoid();
        let (dim, correlation, semi_axes) =
            (ellipsoid.dim(), ellipsoid.correlation()?, ellipsoid.semi_axes()?);
        let runs = [ellipsoid.center(), fit.errors(), ellipsoid.half_widths(), &semi_axes];
        let values = memory::collect(
            runs.into_iter().flatten().copied().chain(pairs(dim).map(|pair| correlation[pair])),
        )?;
        Ok(Self { values, dim })
    }

    /// Lengths on a logarithmic scale, and correlations on Fisher's.
    pub fn scaled(&self, k: usize) -> f64 {
        match k / self.dim {
            0 => self.values[k],
            1..=3 => self.values[k].ln(),
            _ => self.values[k].clamp(-1.0 + 1e-15, 1.0 - 1e-15).atanh(),
        }
    }

    fn unscaled(&self, k: usize, scaled: f64) -> f64 {
        match k / self.dim {
            0 => scaled,
            1..=3 => scaled.exp(),
            _ => scaled.tanh(),
        }
    }
}

/// Sums of the resamples' scaled deviations from the stand-in's fit, and of their squares.
pub(super) struct Scatter {
    sums: Vec<[f64; 2]>,
    pub count: usize,
}

impl Scatter {
    /// For quantities like these.
    pub fn empty(like: &Quantities) -> Result<Self> {
        Ok(Self { sums: memory::filled([0.0; 2], like.values.len())?, count: 0 })
    }

    pub fn add(&mut self, resample: &Quantities, truth: &Quantities) {
        for (k, [sum, squares]) in self.sums.iter_mut().enumerate() {
            let deviation = resample.scaled(k) - truth.scaled(k);
            *sum += deviation;
            *squares += deviation * deviation;
        }
        self.count += 1;
    }

    pub fn merged(mut self, other: Self) -> Self {
        self.sums
            .iter_mut()
            .flatten()
            .zip(other.sums.iter().flatten())
            .for_each(|(sum, other)| *sum += other);
        Self { count: self.count + other.count, ..self }
    }

    fn bias(&self, k: usize) -> f64 {
        self.sums[k][0] / self.count as f64
    }

    /// NaN if the quantity was a length of 0 in some resample.
    pub fn deviation(&self, k: usize) -> f64 {
        ((self.sums[k][1] - self.sums[k][0] * self.bias(k)) / (self.count - 1) as f64).abs().sqrt()
    }

    pub fn interval(&self, estimate: &Quantities, k: usize, reach: f64) -> Interval {
        let (value, middle, half) =
            (estimate.values[k], estimate.scaled(k) - self.bias(k), reach * self.deviation(k));
        match half.is_finite() {
            true => Interval {
                value,
                low: estimate.unscaled(k, middle - half),
                high: estimate.unscaled(k, middle + half),
            },
            // A length that is 0, or is so in some resample: a column that hardly ever varies.
            false => Interval { value, low: 0.0, high: if value == 0.0 { 0.0 } else { f64::INFINITY } },
        }
    }
}
