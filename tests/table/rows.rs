//! Choosing rows.

use ellfit::{ErrorKind, RowRange};

use crate::support::*;
use crate::{assert_warned, read_as, undoubted};

/// Row k holds k² and its index.
fn squares(rows: usize) -> String {
    "index,a\n".to_owned() + &(1..=rows).map(|k| format!("{k},{}\n", k * k)).collect::<String>()
}

#[test]
fn rows_keep_their_numbers_in_the_file() {
    let turned = |text: &str| {
        let column =
            |j: usize| text.lines().map(|line| line.split(',').nth(j).unwrap()).collect::<Vec<_>>().join(",");
        column(0) + "\n" + &column(1)
    };
    for (range, numbers) in [
        ("498-", vec![498, 499, 500]),
        ("3-5", vec![3, 4, 5]),
        ("7-7", vec![7]),
        ("1-:200", vec![1, 201, 401]),
        ("100-400:150", vec![100, 250, 400]),
    ] {
        for (text, flags) in [(squares(500), ""), (turned(&squares(500)), "--transpose")] {
            let sample = undoubted(read_as(text, &format!("--rows {range} {flags}")));
            assert_eq!(values_of(&sample), numbers.iter().map(|k| [(k * k) as f64]).collect::<Vec<_>>());
            assert_eq!((0..sample.n_rows()).map(|row| sample.row_number(row)).collect::<Vec<_>>(), numbers);
        }
        assert_eq!(range.parse::<RowRange>().unwrap().to_string(), range);
    }
    let summary = read_as(squares(9), "--rows 2-:3").unwrap().reading().unwrap().summary().to_owned();
    assert!(summary.starts_with("3 rows, 1 columns; rows 2 to 8 of 9 in steps of 3;"), "{summary}");
}

#[test]
fn bad_cells_matter_only_in_the_chosen_rows() {
    let text = "a,b\nnan,1\n7\n# remark\n1,2\nx,3\nx,3\n5,-6\n8,9\n1,2,3\n";
    assert_eq!(values_of(&read_as(text, "--rows 3-6:3").unwrap()), [[1.0, 2.0], [5.0, -6.0]]);
    assert_refused(read_as(text, "--rows 3-7"), ErrorKind::Parse, &["line 6"]);
    let kept = read_as(text, "--rows 2- --drop-bad-rows").unwrap();
    assert_eq!([0, 1, 2].map(|row| kept.row_number(row)), [3, 6, 7]);
    assert_refused(read_as(text, "--rows 6-7 --weights b"), ErrorKind::InvalidData, &["row 6"]);

    let turned = "W,pb,1,x,5\nZ,pb,2,3,6\n";
    assert_eq!(
        values_of(&read_as(turned, "--transpose --header no --rows 2-:2").unwrap()),
        [[1.0, 2.0], [5.0, 6.0]]
    );
    assert_refused(
        read_as(turned, "--transpose --header no --rows 2-"),
        ErrorKind::Parse,
        &["line 1, cell 4", "\"x\""],
    );
}

#[test]
fn ranges_that_are_malformed_or_empty() {
    for (range, kind, phrase) in [
        ("5", ErrorKind::InvalidOptions, "FIRST-LAST:STEP"),
        ("-5", ErrorKind::InvalidOptions, "FIRST-LAST:STEP"),
        ("0-5", ErrorKind::InvalidOptions, "count from 1"),
        ("1-:0", ErrorKind::InvalidOptions, "step of 0"),
        ("5-4", ErrorKind::InvalidOptions, "is empty"),
        ("10-", ErrorKind::TooFewPoints, "only 9 rows"),
        ("2-10", ErrorKind::InvalidOptions, "--rows 2- to read to the end"),
    ] {
        assert_refused(read_as(squares(9), &format!("--rows {range}")), kind, &[phrase]);
    }
}

#[test]
fn a_type_that_the_file_states_is_of_all_its_rows() {
    let text = "# ErrorType: replicas\na\n5\n7\n3\n4\n9\n";
    assert_warned(read_as(text, "--rows 2-"), "numbered anew");
    assert_warned(read_as(text.replace("replicas", "symmhessian"), "--rows 1-3"), "numbered anew");
    undoubted(read_as(text, "--rows 1-3"));
    undoubted(read_as(text, "--rows 2- --members replicas"));
}
