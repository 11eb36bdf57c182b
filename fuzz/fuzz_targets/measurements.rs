//! Any bytes are measurements with a sound covariance, or an error that names the file. The first chooses the options.
#![no_main]

use ellfit::{Decimal, Delimiter, Measurements, TableOptions};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [choices, text @ ..] = input else { return };
    let choice = |place: u8| usize::from(choices >> (2 * place) & 3);
    let mut options = TableOptions::default();
    options.decimal = [None, Some(Decimal::Comma), Some(Decimal::Point), None][choice(0)];
    options.delimiter = [None, None, Some(Delimiter::Blanks), Some(Delimiter::Comma)][choice(1)];
    options.skip_lines = choice(2) / 3;

    let measured = match Measurements::read_from(text, "measured.csv", &options) {
        Ok(measured) => measured,
        Err(error) => return assert!(error.to_string().contains("measured.csv"), "{error}"),
    };
    let (covariance, errors) = (measured.covariance(), measured.errors());
    assert!(measured.summary().is_some() && measured.values().iter().all(|value| value.is_finite()));
    for i in 0..measured.dim() {
        assert!(errors[i] > 0.0 && errors[i].is_finite());
        for j in 0..i {
            assert_eq!(covariance[(i, j)], covariance[(j, i)]);
            assert!(covariance[(i, j)].abs() <= errors[i] * errors[j]);
        }
    }
});
