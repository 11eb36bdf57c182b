//! Eigenvalues in integers of any length, by Householder's reduction and Sturm's count.

use num_bigint::BigInt;

/// The binary places that are kept below the unit. Each step rounds only in the last.
const PLACES: i64 = 100;

/// A symmetric matrix, reduced to a tridiagonal one.
pub struct Spectrum {
    diagonal: Vec<BigInt>,
    squared_couplings: Vec<BigInt>,
}

/// `value · 2^places`, which is exact if that is whole.
pub fn integer(value: f64, places: i64) -> BigInt {
    let (fraction, exponent) = libm::frexp(value);
    shifted(BigInt::from((fraction * 2_f64.powi(53)) as i64), places + i64::from(exponent) - 53)
}

fn shifted(value: BigInt, places: i64) -> BigInt {
    if places < 0 { value >> -places } else { value << places }
}

fn dot(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl Spectrum {
    pub fn of(size: usize, element: impl Fn(usize, usize) -> BigInt) -> Self {
        let mut lower: Vec<Vec<BigInt>> =
            (0..size).map(|i| (0..=i).map(|j| element(i, j) << PLACES).collect()).collect();
        let places = lower.iter().flatten().map(BigInt::bits).max().unwrap();
        let mut spectrum = Self { diagonal: Vec::new(), squared_couplings: Vec::new() };
        while let Some(mut v) = lower.pop() {
            let (diagonal, squared) = (v.pop().unwrap(), dot(&v, &v));
            if squared != BigInt::ZERO {
                let last = v.last_mut().unwrap();
                *last += if *last < BigInt::ZERO { -squared.sqrt() } else { squared.sqrt() };
                reflect(&mut lower, &v, places);
            }
            spectrum.diagonal.push(diagonal);
            spectrum.squared_couplings.push(squared);
        }
        spectrum
    }

    /// The number of eigenvalues above `limit · factor`.
    pub fn count_above(&self, limit: f64, factor: usize) -> usize {
        let (limit, mut carried) = (integer(limit, PLACES) * factor, BigInt::ZERO);
        let is_positive = |(diagonal, squared): &(&BigInt, &BigInt)| {
            let pivot = *diagonal - &limit - &carried;
            carried = *squared / &pivot;
            pivot > BigInt::ZERO
        };
        self.diagonal.iter().zip(&self.squared_couplings).filter(is_positive).count()
    }
}

/// Applies `I − 2 v vᵀ/|v|²` on both sides. Quotients are kept to `places`.
fn reflect(lower: &mut [Vec<BigInt>], v: &[BigInt], places: u64) {
    let squared = dot(v, v);
    let image = |i: usize| dot(&lower[i], v) + (i + 1..v.len()).map(|j| &lower[j][i] * &v[j]).sum::<BigInt>();
    let p: Vec<BigInt> = (0..v.len()).map(|i| (image(i) << (places + 1)) / &squared).collect();
    let along = dot(&p, v);
    let w: Vec<BigInt> = p.iter().zip(v).map(|(p, v)| p - &along * v / &squared).collect();
    for (i, row) in lower.iter_mut().enumerate() {
        for (j, element) in row.iter_mut().enumerate() {
            *element -= (&v[i] * &w[j] + &w[i] * &v[j]) >> places;
        }
    }
}
