//! What each command prints.

use serde_json::{Value, json};

use crate::support::*;
use crate::{numbers, run};

const CROSS: &str = "A,B\n1,2\n-1,-2\n2,1\n-2,-1\n";

/// Keys may be added, but these stay for good.
#[track_caller]
fn assert_keys(object: &Value, keys: &str) {
    let missing: Vec<_> = keys.split_whitespace().filter(|key| object.get(key).is_none()).collect();
    assert!(missing.is_empty(), "{missing:?} are missing");
}

const ELLIPSOID_KEYS: &str = "format names center factor level scope radius_squared dim rank shape quadratic_form semi_axes axes half_widths correlation";

#[test]
fn fit_prints_the_librarys_own_bits() {
    let found = run("ellfit fit $REPLICAS --level 99.73% --repair --json", "").json();
    assert_keys(&found, ELLIPSOID_KEYS);
    assert_keys(
        &found,
        "method n_points central errors components variance_share repair outliers coverage consistency warnings settings",
    );
    assert_keys(&found, "calibration support volume_excess subset log_determinant");
    assert_keys(
        &found["settings"],
        "version table dropped_rows members members_cl central_member weighted relative level scope sigmas select frame",
    );
    assert_keys(
        &found["settings"],
        "components band repair calibrate subset_size volume_tolerance rank_tolerance seed",
    );
    let expected = fitted(
        &bundled(REPLICAS),
        &with(|options: &mut ellfit::Options| (options.level, options.repair) = (Some(0.9973), true)),
    );
    assert_eq!(numbers::<Rows>(&found["factor"]), rows_of(&expected.factor().unwrap()));
    assert_eq!(
        (&found["method"], &found["n_points"], &found["outliers"]),
        (&json!("hull"), &json!(100), &Value::Null)
    );
    assert!(found["warnings"][0].as_str().unwrap().contains("left out only 0"));
}

#[test]
fn what_does_not_apply_is_null() {
    let hessian = run("ellfit fit $HESSIAN --json", "").json();
    assert!(
        ["coverage", "consistency", "components", "variance_share", "repair"]
            .iter()
            .all(|key| hessian[key].is_null())
    );
    let line = run("ellfit fit - --method enclosing --json", "x\n1\n5\n2\n").json();
    assert_eq!(line["coverage"], json!({"axis": 1.0, "plane": null, "joint": 1.0}));
    assert_eq!(
        (&line["level"], &line["radius_squared"], &line["support"]),
        (&Value::Null, &Value::Null, &json!([1, 2]))
    );
}

#[test]
fn outliers_are_rows_from_one_and_labels_in_the_report() {
    let table = "name,x,y\n".to_owned()
        + &(0..8).map(|k| format!("p{k},{k},0\n")).collect::<String>()
        + "far,2,5\noff,5,-7\n";
    assert_eq!(run("ellfit fit - --method robust --json", &table).json()["outliers"], json!([9, 10]));
    let report = run("ellfit fit - --method robust", &table);
    assert!(
        report.err.starts_with("warning: exact fit")
            && report.out.contains("Outliers: 2, labelled far, off.")
            && report.out.contains("Warning: exact fit")
    );
}

#[test]
fn the_report_advises_on_coverage_and_says_when_components_are_left() {
    assert!(run("ellfit fit $REPLICAS", "").text().contains("--predictive scales"));
    let report = run("ellfit fit $REPLICAS --calibrate --components 4", "").text();
    assert!(
        report.contains("in place of --calibrate")
            && report.contains("Calibrated")
            && report.contains("4 leading of 10")
    );
}

#[test]
fn normality_and_intervals() {
    let test = run("ellfit normality $REPLICAS --simulations 99 --seed 4 --json", "").json();
    assert_keys(
        &test,
        "p_value hull_p_value statistics levels axis_ratios n_points components variance_share simulations summary names settings",
    );
    assert_keys(&test["statistics"][0], "name value low high p_value");
    assert_keys(
        &test["levels"][1],
        "level covariance_semi_axes hull_semi_axes variance_ratio direction offset",
    );
    assert_eq!(
        run("ellfit normality $REPLICAS --simulations 99 --seed 4", "").text().lines().last(),
        test["summary"].as_str()
    );

    let found =
        run("ellfit intervals $REPLICAS --method covariance --confidence 68% --simulations 99 --json", "")
            .json();
    assert_keys(
        &found,
        "names method n_points confidence center errors half_widths correlation semi_axes resamples failed warnings settings",
    );
    let [low, value, high] = ["low", "value", "high"].map(|key| numbers::<f64>(&found["center"][0][key]));
    // The standard error of a mean of 100.
    assert_close(&[(high - low) / 2.0], &[numbers::<f64>(&found["errors"][0]["value"]) / 10.0], 0.25);
    assert!(low < value && value < high);
}

#[test]
fn conditioning_a_saved_fit() {
    let line = "ellfit fit - --method covariance --level 0.9 --json > e.json; ellfit condition e.json --measured A=1,0 --json";
    let found = run(line, CROSS).json();
    assert_keys(&found, ELLIPSOID_KEYS);
    assert_close(&numbers::<Vec<f64>>(&found["center"]), &[1.0, 0.8], 1e-14);
    assert_close(&numbers::<Vec<f64>>(&found["errors_before"]), &[(10.0_f64 / 3.0).sqrt(); 2], 1e-14);
    assert_close(&numbers::<Vec<f64>>(&found["errors_after"]), &[0.0, 1.2_f64.sqrt()], 1e-14);
    assert_close(&[numbers(&found["chi_squared"])], &[0.3], 1e-14);
    run("ellfit fit $REPLICAS --json | ellfit condition - --measured Z_8Tev=1,1", "")
        .assert_fails(2, "did you mean \"Z_8TeV\"");
}

#[test]
fn distances_match_columns_by_name_and_keep_labels_as_text() {
    let save = format!(
        "printf '{CROSS}' | ellfit fit - --method covariance --sigmas 1 --json > e.json; ellfit distance e.json -"
    );
    let table = run(&save, "tag,B,other,A\n=SUM(1),2,9,2\n\"a,\"\"b\",0,9,0\n").text();
    let lines: Vec<Vec<&str>> = table.lines().map(|line| line.rsplitn(3, ',').collect()).collect();
    assert_eq!(
        (lines[1][2], lines[1][0], &lines[2][..]),
        ("1,\"'=SUM(1)\"", "0", &["1", "0.0", "2,\"a,\"\"b\""][..])
    );
    assert_close(&[lines[1][1].parse().unwrap()], &[(8.0_f64 / 6.0).sqrt()], 1e-14);
    assert_eq!(table.lines().next(), Some("row,label,distance,inside"));
    run(&save, "B,C\n1,2\n").assert_fails(1, "no column named \"A\"");
}
