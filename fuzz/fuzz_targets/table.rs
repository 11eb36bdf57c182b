//! Any bytes are a table or an error. The first three choose the options.
#![no_main]

use ellfit::{Decimal, Delimiter, Sample, TableOptions};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [flags, choices, more, text @ ..] = input else { return };
    let (is_set, choice) =
        (|bit: u8| flags >> bit & 1 == 1, |place: u8| usize::from(choices >> (2 * place) & 3));
    let mut options = TableOptions::default();
    (options.transpose, options.drop_bad_rows, options.skip_lines) =
        (is_set(0), is_set(1), usize::from(is_set(2)));
    options.weights = is_set(3).then(|| "2".to_owned());
    options.label_column = is_set(4).then(|| "a".to_owned());
    options.no_central_member = is_set(5);
    let members = [None, Some("replicas+as"), Some("symmhessian"), Some("hessian")][usize::from(flags >> 6)];
    options.members = members.map(|members| members.parse().unwrap());
    let rows = [None, Some("2-"), Some("1-:2"), Some("2-8:3")][usize::from(more & 3)];
    options.rows = rows.map(|rows| rows.parse().unwrap());
    let definitions = [&[][..], &["w=exp(x1)"], &["w=a/b"], &["d=a-x2", "w=d^2"]][usize::from(more >> 2 & 3)];
    options.define = definitions.iter().map(ToString::to_string).collect();
    options.weights = options.weights.or((more >> 4 & 1 == 1).then(|| "w".to_owned()));
    options.header = [None, None, Some(true), Some(false)][choice(0)];
    options.decimal = [None, None, Some(Decimal::Comma), Some(Decimal::Point)][choice(1)];
    options.delimiter = [None, None, Some(Delimiter::Blanks), Some(Delimiter::Comma)][choice(2)];
    options.columns =
        [&[][..], &[], &["3", "1"], &["1-2"]][choice(3)].iter().map(ToString::to_string).collect();

    let Ok(sample) = Sample::read_from(text, "table", &options) else { return };
    let reading = sample.reading().unwrap();
    assert!(options.drop_bad_rows || reading.dropped_rows() == 0);
    assert!(sample.warnings().iter().all(|warning| !warning.to_string().is_empty()));
    assert!((0..sample.n_rows()).map(|row| sample.row_number(row)).is_sorted_by(|a, b| a < b));
    for row in 0..sample.n_rows() {
        assert!((0..sample.dim()).all(|column| sample.value(row, column).is_finite()));
        assert_eq!(reading.label(row).is_some(), reading.label_column().is_some());
    }
});
