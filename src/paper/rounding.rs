//! The Particle Data Group's rule for rounding a value with its error.
//!
//! An error whose three leading digits are 100 to 354 keeps two of them, and one from 355 to 949 keeps one. From
//! 950 it is rounded up to 1000, and keeps two. The value is rounded to the same place.

/// Numbers whose order of magnitude is outside this range share a power of ten.
const PLAIN_ORDERS: std::ops::RangeInclusive<i32> = -4..=6;

/// A value and its errors as digits, all to be multiplied by one power of ten.
pub(super) struct Rounded<const N: usize> {
    pub value: String,
    pub errors: [String; N],
    pub exponent: i32,
}

impl<const N: usize> Rounded<N> {
    /// The smallest error that is not 0 decides the place.
    pub fn new(value: f64, errors: [f64; N]) -> Self {
        let largest = errors.iter().fold(value.abs(), |largest, &error| largest.max(error));
        let exponent =
            Some(leading_digits(largest).1).filter(|order| !PLAIN_ORDERS.contains(order)).unwrap_or(0);
        let Some(least) = errors.into_iter().filter(|&error| error > 0.0).reduce(f64::min) else {
            let exact = format!("{value:e}");
            let value = if exponent == 0 {
                value.to_string()
            } else {
                exact.split('e').next().unwrap_or("").to_owned()
            };
            let exponent = if exponent == 0 { 0 } else { order_in(&exact) };
            return Self { value, errors: errors.map(|_| "0".to_owned()), exponent };
        };
        let (place, rounded_up) = match leading_digits(least) {
            (..=354, order) => (order - 1, None),
            (355..=949, order) => (order, None),
            (_, order) => (order, Some(shifted(1.0, order + 1))),
        };
        let digits = |number: f64| to_place(shifted(number, -exponent), place - exponent);
        let error = |error: f64| digits(rounded_up.filter(|_| error == least).unwrap_or(error));
        Self { value: digits(value), errors: errors.map(error), exponent }
    }

    /// One of its numbers by itself, as programs read it.
    pub fn standing_alone(&self, digits: &str) -> String {
        if self.exponent == 0 { digits.to_owned() } else { format!("{digits}e{}", self.exponent) }
    }
}

/// An error in percent of its value, to two digits. Empty if the value is 0.
pub(super) fn percent(error: f64, value: f64) -> String {
    match 100.0 * error / value.abs() {
        0.0 => "0".to_owned(),
        percent if percent.is_finite() => to_place(percent, leading_digits(percent).1 - 1),
        _ => String::new(),
    }
}

/// The three leading digits, and the power of ten of the first.
fn leading_digits(number: f64) -> (u32, i32) {
    let text = format!("{number:.2e}");
    (text[..4].replace('.', "").parse().unwrap_or(0), order_in(&text))
}

fn order_in(scientific: &str) -> i32 {
    scientific.split_once('e').and_then(|(_, order)| order.parse().ok()).unwrap_or(0)
}

/// The number times a power of ten, without the rounding of a multiplication.
fn shifted(number: f64, by: i32) -> f64 {
    let text = format!("{number:e}");
    format!("{}e{}", text.split('e').next().unwrap_or("0"), order_in(&text) + by).parse().unwrap_or(number)
}

/// The number rounded to a multiple of 10^place, with halves going away from zero.
fn to_place(number: f64, place: i32) -> String {
    let units = shifted(number.abs(), -place).round();
    let (decimals, sign) = ((-place).max(0) as usize, if number < 0.0 && units > 0.0 { "-" } else { "" });
    let digits = format!("{units:00$.0}", decimals + 1);
    match place {
        1.. if units > 0.0 => format!("{sign}{digits}{}", "0".repeat(place as usize)),
        0.. => format!("{sign}{digits}"),
        _ => format!("{sign}{}.{}", &digits[..digits.len() - decimals], &digits[digits.len() - decimals..]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_keep_the_digits_that_the_rule_gives() {
        for (value, error, expected) in [
            (0.827, 0.119, "0.83 0.12"),
            (0.827, 0.367, "0.8 0.4"),
            (0.827, 0.354, "0.83 0.35"),
            (0.827, 0.355, "0.8 0.4"),
            (0.827, 0.0949, "0.83 0.09"),
            (0.827, 0.095, "0.83 0.10"),
            (0.827, 0.09999, "0.83 0.10"),
            (46238.9, 1779.5, "46200 1800"),
            (23210.5, 886.0, "23200 900"),
            (23210.5, 960.0, "23200 1000"),
            (-0.004, 0.5, "0.0 0.5"),
            (-12.0, 4000.0, "0 4000"),
            (-1.2345e-7, 2.1e-9, "-1.235e-7 0.021e-7"),
            (6.02e23, 0.0, "6.02e23 0e23"),
            (1.5, 0.0, "1.5 0"),
        ] {
            let rounded = Rounded::new(value, [error]);
            let shown = [&rounded.value, &rounded.errors[0]].map(|digits| rounded.standing_alone(digits));
            assert_eq!(shown.join(" "), expected);
        }
    }
}
