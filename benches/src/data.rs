//! Seeded inputs.

use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, LogNormal, StandardNormal, StudentT};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Points, one row after another.
pub struct Points {
    pub values: Vec<f64>,
    pub dim: usize,
    pub name: String,
    kind: Option<Kind>,
}

#[derive(Clone, Copy)]
enum Kind {
    Gaussian,
    Skewed,
    HeavyTailed,
}

impl Points {
    pub fn len(&self) -> usize {
        self.values.len() / self.dim
    }

    pub fn gaussian(len: usize, dim: usize) -> Self {
        Self::drawn(Kind::Gaussian, len, dim, 0)
    }

    pub fn skewed(len: usize, dim: usize) -> Self {
        Self::drawn(Kind::Skewed, len, dim, 0)
    }

    pub fn heavy_tailed(len: usize, dim: usize) -> Self {
        Self::drawn(Kind::HeavyTailed, len, dim, 0)
    }

    /// Each column is a random mixture of 60 strong directions, plus noise of 1% of that. The columns' units are
    /// spread over `decades`.
    pub fn few_strong(len: usize, dim: usize, decades: u8) -> Self {
        const STRONG: usize = 60;
        let mut generator = Xoshiro256PlusPlus::seed_from_u64((len + dim) as u64);
        let units: Vec<f64> =
            (0..dim).map(|_| 10_f64.powf(f64::from(decades) * generator.random::<f64>())).collect();
        let mut normal = || -> f64 { StandardNormal.sample(&mut generator) };
        let loadings: Vec<f64> = (0..STRONG * dim).map(|_| normal() / (STRONG as f64).sqrt()).collect();
        let mut values: Vec<f64> = (0..len * dim).map(|_| 100.0 + 0.01 * normal()).collect();
        for point in values.chunks_mut(dim) {
            for direction in loadings.chunks(dim) {
                let along = normal();
                point.iter_mut().zip(direction).for_each(|(value, loading)| *value += along * loading);
            }
            point.iter_mut().zip(&units).for_each(|(value, unit)| *value *= unit);
        }
        Self::new(values, dim, if decades > 0 { ", mixed units" } else { ", 60 strong" })
    }

    /// More draws of the same kind, up to a megabyte of them.
    pub fn others_like_it(&self) -> Vec<Self> {
        let count = (1 << 20) / size_of_val(&self.values[..]) as u64;
        self.kind
            .iter()
            .flat_map(|&kind| (1..count).map(move |seed| Self::drawn(kind, self.len(), self.dim, seed)))
            .collect()
    }

    fn drawn(kind: Kind, len: usize, dim: usize, seed: u64) -> Self {
        let points = match kind {
            Kind::Gaussian => Self::mixed(len, dim, seed, "", StandardNormal),
            Kind::Skewed => Self::mixed(len, dim, seed, ", log-normal", LogNormal::new(0.0, 0.75).unwrap()),
            Kind::HeavyTailed => Self::mixed(len, dim, seed, ", Student t(3)", StudentT::new(3.0).unwrap()),
        };
        Self { kind: Some(kind), ..points }
    }

    /// Correlated columns: each is an independent draw plus 0.7 of the column before.
    fn mixed(len: usize, dim: usize, seed: u64, kind: &str, distribution: impl Distribution<f64>) -> Self {
        let mut generator = Xoshiro256PlusPlus::seed_from_u64((len + dim) as u64 + seed);
        let mut values = Vec::with_capacity(len * dim);
        for _ in 0..len {
            let mut previous = 0.0;
            values.extend((0..dim).map(|_| {
                previous = 0.7 * previous + distribution.sample(&mut generator);
                100.0 + previous
            }));
        }
        Self::new(values, dim, kind)
    }

    pub fn new(values: Vec<f64>, dim: usize, kind: &str) -> Self {
        let len = values.len() / dim;
        let len = if len >= 10_000 { format!("{:e}", len as f64) } else { len.to_string() };
        Self { values, dim, name: format!("{len} × {dim}{kind}"), kind: None }
    }

    pub fn of_table(path: &std::path::Path) -> Self {
        let sample = ellfit::Sample::read(path, &ellfit::TableOptions::default()).unwrap();
        let dim = sample.dim();
        let values = sample.point_rows().flat_map(|row| (0..dim).map(move |column| (row, column)));
        Self::new(values.map(|(row, column)| sample.value(row, column)).collect(), dim, ", real replicas")
    }
}
