//! The quantities that get intervals, and how they scatter among resamples.

use crate::base::error::Result;
use crate::base::memory;
use crate::base::pairs::{pair_index, pairs};
use crate::fit::Fit;
use crate::statistics::interval::Interval;

/// One of the numbers that get an interval.
#[derive(Clone, Copy)]
pub(super) enum Quantity {
    Center(usize),
    Error(usize),
    HalfWidth(usize),
    SemiAxis(usize),
    /// Of two different coordinates.
    Correlation(usize, usize),
}

/// Every [`Quantity`] of one fit, in the order in which they are declared.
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

    fn place(&self, quantity: Quantity) -> usize {
        match quantity {
            Quantity::Center(j) => j,
            Quantity::Error(j) => self.dim + j,
            Quantity::HalfWidth(j) => 2 * self.dim + j,
            Quantity::SemiAxis(k) => 3 * self.dim + k,
            Quantity::Correlation(i, j) => 4 * self.dim + pair_index(i.min(j), i.max(j)),
        }
    }

    /// The quantity on the scale on which its scatter hardly depends on its value.
    pub fn on_its_scale(&self, quantity: Quantity) -> f64 {
        self.scaled(self.place(quantity))
    }

    /// Lengths on a logarithmic scale, and correlations on Fisher's.
    fn scaled(&self, k: usize) -> f64 {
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

/// Sums of the resamples' scaled deviations from the bootstrap population's fit, and of their squares.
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

    /// The standard error on the quantity's scale. NaN if it was a length of 0 in some resample.
    pub fn standard_error(&self, estimate: &Quantities, quantity: Quantity) -> f64 {
        let k = estimate.place(quantity);
        ((self.sums[k][1] - self.sums[k][0] * self.bias(k)) / (self.count - 1) as f64).abs().sqrt()
    }

    /// The interval that reaches `reach` standard errors to each side of the bias-corrected estimate.
    pub fn interval(&self, estimate: &Quantities, quantity: Quantity, reach: f64) -> Interval {
        let (k, half) = (estimate.place(quantity), reach * self.standard_error(estimate, quantity));
        let (value, middle) = (estimate.values[k], estimate.scaled(k) - self.bias(k));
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
