//! Numbers that may be too large or too small for a double.
//!
//! A sampler's log-weights are often near −1000, so that `exp(log_weight)` is 0 in every row, although the
//! weights' ratios are ordinary numbers. So a result that leaves the range of doubles is kept as its sign and its
//! logarithm. Every other result is exactly what plain arithmetic gives.

#[derive(Clone, Copy, Debug)]
pub(crate) enum Wide {
    Plain(f64),
    Extreme { sign: f64, log: f64 },
}

use Wide::{Extreme, Plain};

impl Wide {
    /// The nearest double, which may be 0 or infinite.
    pub fn rounded(self) -> f64 {
        match self {
            Plain(value) => value,
            Extreme { sign, log } => sign * log.exp(),
        }
    }

    /// 1, −1 or 0.
    pub fn sign(self) -> f64 {
        match self {
            Plain(0.0) => 0.0,
            Plain(value) => value.signum(),
            Extreme { sign, .. } => sign,
        }
    }

    /// The logarithm of its size.
    pub fn log_size(self) -> f64 {
        match self {
            Plain(value) => value.abs().ln(),
            Extreme { log, .. } => log,
        }
    }

    /// Whether even the logarithm overflowed.
    pub(super) fn is_infinite(self) -> bool {
        matches!(self, Extreme { log, .. } if !log.is_finite())
    }

    fn from_log(sign: f64, log: f64) -> Self {
        match sign * log.exp() {
            _ if sign == 0.0 || log == f64::NEG_INFINITY => Plain(0.0),
            value if value.is_normal() => Plain(value),
            _ => Extreme { sign, log },
        }
    }

    /// The plain result, if the operands are plain and it is in range.
    #[inline]
    fn plainly(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Option<Self> {
        let (Plain(a), Plain(b)) = (self, other) else { return None };
        Some(operation(a, b)).filter(|value| value.is_normal()).map(Plain)
    }

    pub(super) fn times_sign(self, factor: f64) -> Self {
        match self {
            Plain(value) => Plain(factor * value),
            Extreme { sign, log } => Extreme { sign: factor * sign, log },
        }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        if let (Plain(a), Plain(b)) = (self, other)
            && (a + b).is_finite()
        {
            return Plain(a + b);
        }
        let (large, small) = if self.log_size() >= other.log_size() { (self, other) } else { (other, self) };
        let share = large.sign() * small.sign() * (small.log_size() - large.log_size()).exp();
        match 1.0 + share {
            1.0 => large,
            _ => Self::from_log(large.sign(), large.log_size() + share.ln_1p()),
        }
    }

    pub(super) fn times(self, other: Self) -> Self {
        self.plainly(other, |a, b| a * b)
            .unwrap_or_else(|| Self::from_log(self.sign() * other.sign(), self.log_size() + other.log_size()))
    }

    /// The divisor is not 0.
    pub(super) fn over(self, other: Self) -> Self {
        self.plainly(other, |a, b| a / b)
            .unwrap_or_else(|| Self::from_log(self.sign() * other.sign(), self.log_size() - other.log_size()))
    }

    /// The power is finite, whole if the base is negative, and not negative if the base is 0.
    pub(super) fn to_the(self, power: f64) -> Self {
        let sign = self.sign().powf(power);
        self.plainly(Plain(power), f64::powf).unwrap_or_else(|| Self::from_log(sign, power * self.log_size()))
    }

    /// It is not negative.
    pub(super) fn sqrt(self) -> Self {
        match self {
            Plain(value) => Plain(value.sqrt()),
            Extreme { log, .. } => Self::from_log(1.0, log / 2.0),
        }
    }

    pub(super) fn exp(self) -> Self {
        Self::from_log(1.0, self.rounded())
    }
}
