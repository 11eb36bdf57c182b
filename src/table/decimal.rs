//! Numbers as programs print them, parsed eight digits at a time.
//!
//! A general parser takes a number's last digits one by one, and its wrong guesses at their count are half the cost
//! of reading a table. Whatever is unusual here, or too near a rounding boundary, is still left to one.

/// 5²⁷ is the last power that fits 63 bits.
const LARGEST_EXPONENT: i32 = 27;

/// Any number of this many digits fits 64 bits.
const MOST_DIGITS: usize = 19;

const TENS: [u64; 9] = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

/// Each power of ten as `(m, e)`, where m has its top bit set and `m · 2ᵉ ≤ power < (m + 1) · 2ᵉ`.
const POWERS: [(u64, i32); 2 * LARGEST_EXPONENT as usize + 1] = {
    let mut powers = [(1 << 63, -63); _];
    let mut k = 1;
    while k <= LARGEST_EXPONENT {
        let fives = 5_u64.pow(k as u32);
        let zeros = fives.leading_zeros() as i32;
        powers[(LARGEST_EXPONENT + k) as usize] = (fives << zeros, k - zeros);
        powers[(LARGEST_EXPONENT - k) as usize] =
            (((1_u128 << (127 - zeros)) / fives as u128) as u64, zeros - 127 - k);
        k += 1;
    }
    powers
};

/// The finite number that starts at `start`, correctly rounded, and where it ends.
#[inline(always)]
pub(super) fn parse_at(text: &[u8], start: usize) -> Option<(f64, usize)> {
    parse_usual(text, start).or_else(|| parse_any(text, start))
}

#[inline(never)]
fn parse_any(text: &[u8], start: usize) -> Option<(f64, usize)> {
    let (value, len) = fast_float2::parse_partial::<f64, _>(&text[start..]).ok()?;
    value.is_finite().then_some((value, start + len))
}

#[inline(always)]
fn parse_usual(text: &[u8], start: usize) -> Option<(f64, usize)> {
    let is_negative = *text.get(start)? == b'-';
    let mut at = start + usize::from(is_negative);
    let (mut digits, count @ 1..8) = digits_at(text, at)? else { return None };
    at += count;
    let mut exponent = 0;
    if text.get(at) == Some(&b'.') {
        let (first, whole_digits) = (at + 1, if digits == 0 { 0 } else { count });
        at = first;
        // A whole word moves on by a constant, so the next need not wait for its count.
        let mut word = digits_at(text, at)?;
        while let (more, 8..) = word {
            (digits, at) = (digits.wrapping_mul(TENS[8]).wrapping_add(more), at + 8);
            word = digits_at(text, at)?;
        }
        (digits, at) = (digits.wrapping_mul(TENS[word.1]).wrapping_add(word.0), at + word.1);
        if whole_digits + (at - first) > MOST_DIGITS {
            return None;
        }
        exponent = -((at - first) as i32);
    }
    if matches!(text.get(at), Some(b'e' | b'E')) {
        let sign = *text.get(at + 1)?;
        at += 1 + usize::from(matches!(sign, b'-' | b'+'));
        let (power, count @ 1..8) = digits_at(text, at)? else { return None };
        (exponent, at) = (exponent + if sign == b'-' { -(power as i32) } else { power as i32 }, at + count);
    }
    let size = if digits == 0 { 0.0 } else { rounded(digits, exponent)? };
    Some((f64::from_bits(size.to_bits() | u64::from(is_negative) << 63), at))
}

/// The value and the count of the digits that begin at `at`, up to eight. `None` for a text shorter than that.
#[inline(always)]
fn digits_at(text: &[u8], at: usize) -> Option<(u64, usize)> {
    const BYTES: u64 = u64::MAX / 255;
    let word = match text.get(at..)?.first_chunk() {
        Some(bytes) => u64::from_le_bytes(*bytes),
        None => u64::from_le_bytes(*text.last_chunk()?).unbounded_shr(8 * (at + 8 - text.len()) as u32),
    };
    let values = word ^ (BYTES * u64::from(b'0'));
    // A byte above 9 sets its top bit. What it carries into later bytes does not matter.
    let count = ((values.wrapping_add(BYTES * (0x80 - 10)) | values) & (BYTES * 0x80)).trailing_zeros() / 8;
    let values = values.unbounded_shl(64 - 8 * count);
    let pairs = values.wrapping_mul(10).wrapping_add(values >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = pairs.wrapping_mul(100).wrapping_add(pairs >> 16) & 0x0000_ffff_0000_ffff;
    Some(((fours & 0xffff) * 10_000 + (fours >> 32), count as usize))
}

/// `digits · 10^exponent`. The product lies between two integers, and if they round alike then so does it.
#[inline(always)]
fn rounded(digits: u64, exponent: i32) -> Option<f64> {
    let (power, twos) = *POWERS.get((exponent + LARGEST_EXPONENT) as usize)?;
    let zeros = digits.leading_zeros();
    let least = ((u128::from(digits << zeros) * u128::from(power)) >> 65) as i64;
    let scale = f64::from_bits(((f64::MAX_EXP - 1 + 65 + twos - zeros as i32) as u64) << 52);
    (least as f64 == least.saturating_add(2) as f64).then_some(least as f64 * scale)
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::base::random;

    /// Checks the bits against the standard library, and tells whether the quick way was enough.
    fn is_usual(number: &str) -> bool {
        let (text, expected) = (format!("0,0,0,0,{number}"), number.parse::<f64>().unwrap().to_bits());
        for text in [text.clone(), text.clone() + ",12345678"] {
            let (value, end) = parse_at(text.as_bytes(), 8).unwrap();
            assert_eq!((value.to_bits(), end), (expected, 8 + number.len()), "{number}");
        }
        parse_usual(text.as_bytes(), 8).is_some()
    }

    #[test]
    fn printed_numbers_are_rounded_correctly() {
        let (mut generator, mut usual) = (random::generator(None, 0), 0);
        for _ in 0..50_000 {
            let value = generator.random_range(-1.0..1.0) * 10_f64.powi(generator.random_range(-12..12));
            let digits = generator.random_range(0..22);
            let forms = [format!("{value}"), format!("{value:.digits$}"), format!("{value:.digits$E}")];
            usual += forms.iter().filter(|number| is_usual(number)).count();
        }
        assert!((90_000..140_000).contains(&usual), "{usual}");
    }

    #[test]
    fn halfway_cases_go_to_the_even_neighbour() {
        let mut unsure = 0;
        for (odd, step) in (1..2000_u64).step_by(2).flat_map(|odd| [-1, 0, 1].map(|step| (odd, step))) {
            let digits = (((1 << 53) + odd) << 9).wrapping_add_signed(step).to_string();
            unsure += usize::from(!is_usual(&format!("{}.{}e18", &digits[..1], &digits[1..])));
        }
        assert!(unsure >= 1000, "{unsure}");
        let edges = [
            "0",
            "-0.0",
            "5.",
            ".5",
            "+1",
            "1e+27",
            "1e-27",
            "1e-28",
            "0.9999999999999999999",
            "0e999",
            "4.9e-324",
        ];
        assert_eq!(
            edges.map(is_usual),
            [true, true, true, false, false, true, true, false, true, true, false]
        );
    }

    #[test]
    fn a_number_ends_where_it_stops_being_one() {
        for (text, expected) in [
            ("1.5e,", (1.5, 3)),
            ("1.5e+", (1.5, 3)),
            ("2.5D+03", (2.5, 3)),
            ("12:30", (12.0, 2)),
            ("1.2/3é", (1.2, 3)),
        ] {
            assert_eq!(parse_at(format!("{text}        ").as_bytes(), 0), Some(expected));
        }
        for text in ["", "-", "-e5", ".", "nan", "inf", "1e999", "é1"] {
            assert_eq!(parse_at(format!("{text}        ").as_bytes(), 0), None);
        }
    }
}
