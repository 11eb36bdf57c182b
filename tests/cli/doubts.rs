//! Easy mistakes that give a plausible number: each gets a warning, whose hints lead to the right one.

use serde_json::Value;

use crate::support::assert_close;
use crate::{numbers, run};

fn fit(arguments: &str) -> Value {
    run(&format!("cd $FAULTS && ellfit fit --json {arguments}"), "").json()
}

fn warnings(fit: &Value) -> String {
    numbers::<Vec<String>>(&fit["warnings"]).join("\n")
}

#[test]
fn hessian_members_are_not_taken_for_points_in_silence() {
    for table in [
        "hessian_pandas_index.csv",
        "hessian_iset.csv --label-column 1",
        "hessian_iset.csv --columns 2-3",
        "hessian_wide.csv --transpose",
    ] {
        assert!(warnings(&fit(table)).contains("--members points"), "{table}");
        assert_eq!(warnings(&fit(&format!("{table} --members points"))), "");
        for wrong in ["replicas", "symmhessian"] {
            assert!(warnings(&fit(&format!("{table} --members {wrong}"))).contains("mirror"), "{table}");
        }
        for (level, error) in [("", 21.34), ("--members-cl 90%", 12.97)] {
            let right = fit(&format!("{table} --members hessian {level}"));
            assert_close(&[numbers(&right["errors"][0])], &[error], 4e-4);
            assert_eq!(warnings(&right), "");
        }
    }
}

#[test]
fn every_command_repeats_the_doubt() {
    for command in ["normality --simulations 99", "intervals --method covariance", "plot --output figure.svg"]
    {
        let outcome = run(&format!("ellfit {command} $FAULTS/hessian_pandas_index.csv"), "");
        assert_eq!(outcome.err.matches("--members points").count(), 1, "{outcome:?}");
    }
}

#[test]
fn a_counter_from_zero_is_doubted_even_where_no_pairs_show() {
    let bare = "grep -v '^#' $REPLICAS | sed 1s/member/k/ | ellfit fit - --json --columns 2-4";
    assert!(warnings(&run(bare, "").json()).contains("the column \"k\" counts from 0"));
    assert_eq!(warnings(&run(&format!("{bare} --members replicas"), "").json()), "");
}

#[test]
fn weights_are_not_fitted_in_silence() {
    assert!(warnings(&fit("weight_column.txt")).contains("--weights \"weight\""));
    let weighted = fit("weight_column.txt --weights weight");
    assert_close(&[numbers(&weighted["errors"][0])], &[0.957], 6e-4);
    assert_eq!(warnings(&weighted), "");
    assert_eq!(warnings(&fit("weight_column.txt --method covariance --silence weight-column")), "");

    let of_logarithms = warnings(&fit("log_weight.txt"));
    assert!(
        of_logarithms.contains("logarithm of a weight") && !of_logarithms.contains("--weights \"log_weight")
    );
}

/// The corners of a 2 × 20 rectangle have the variances 4/3 and 400/3, so each is √1.5 standard deviations out.
#[test]
fn columns_are_matched_by_name_whatever_the_names() {
    let corners = "1,10\n-1,10\n1,-10\n-1,-10\n";
    let distance = |header: &str, fitted: &str, table: &str| {
        let line = format!(
            "cat > table.csv; ellfit fit table.csv --json --method covariance --sigmas 1 {fitted} > fit.json; \
             {table} | ellfit distance fit.json -"
        );
        let outcome = run(&line, format!("{header}{corners}"));
        let is_doubted = outcome.err.contains("matched-by-position");
        (
            outcome.text().lines().nth(1).unwrap().split(',').nth(1).unwrap().parse::<f64>().unwrap(),
            is_doubted,
        )
    };
    let (same, swapped) = ("cat table.csv", "awk -F, '{ print $2 \",\" $1 }' table.csv");
    for (header, fitted, table, is_doubted) in [
        ("x1,x2\n", "", swapped, false),
        ("y1,y2\n", "", swapped, false),
        ("x1,x2\n", "--columns x2,x1", same, false),
        ("x1,x2\n", "--columns 2,1", same, false),
        ("", "", same, false),
        ("", "", "sed '1i a,b' table.csv", false),
        ("", "--columns 2,1", swapped, true),
        ("a,b\n", "", "tail -n +2 table.csv", true),
    ] {
        let found = distance(header, fitted, table);
        assert_close(&[found.0], &[1.5_f64.sqrt()], 1e-12);
        assert_eq!(found.1, is_doubted, "{header} {fitted} {table}");
    }
}

#[test]
fn chosen_rows_keep_their_numbers_in_the_file() {
    let (table, chosen) =
        ("9,9\n9,9\n0,0\n4,0\n1,1\n0,4\n", "cat > table.csv; ellfit fit table.csv --rows 3-");
    let enclosing = run(&format!("{chosen} --method enclosing --json"), table).json();
    assert_eq!(numbers::<Vec<usize>>(&enclosing["support"]), [3, 4, 6]);
    let line = format!(
        "{chosen} --method enclosing --json > fit.json; ellfit distance fit.json table.csv --rows 4-:2"
    );
    let text = run(&line, table).text().to_owned();
    assert_eq!(
        text.lines().map(|line| line.split(',').next().unwrap()).collect::<Vec<_>>(),
        ["row", "4", "6"]
    );
}

#[test]
fn measurements_have_a_decimal_mark_of_their_own() {
    let (line, measured) =
        ("ellfit compare $HESSIAN --data -", "name;value;error;lumi\nZ_8TeV;29.100;150;1.9%\n");
    assert!(run(line, measured).err.contains("--data-decimal comma"));
    let compared = run(&format!("{line} --data-decimal comma --json"), measured).json();
    let expected = (29_100.0 - 28_339.055_f64).powi(2) / (150_f64.powi(2) + 552.9_f64.powi(2));
    assert_close(&[numbers(&compared["sets"][0]["chi_squared_data_only"])], &[expected], 1e-9);
}
