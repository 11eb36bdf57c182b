//! Fits of real tables against an independent NumPy implementation.

use serde_json::Value;

use crate::support::*;
use crate::{numbers, shell};

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn every_expected_fit() {
    let cases: Vec<Value> =
        serde_json::from_slice(&std::fs::read(reference("expected/fits.json")).unwrap()).unwrap();
    assert!(cases.len() >= 17);
    for case in cases {
        let line =
            format!("ellfit fit --json {} {}", case["file"], numbers::<Vec<String>>(&case["args"]).join(" "));
        println!("{line}");
        let run = shell(&line, &reference(""), b"");
        if let Some(message) = case["error"].as_str() {
            run.assert_fails(1, message);
            continue;
        }
        let (fit, tolerance) = (run.json(), if line.contains("enclosing") { 1e-4 } else { 1e-6 });
        assert_shape(&matrix(&numbers::<Rows>(&fit["shape"])), &numbers::<Rows>(&case["shape"]), tolerance);
        let lists = [
            (&fit["center"], "center"),
            (&fit["semi_axes"], "semi_axes"),
            (&fit["consistency"]["ratios"], "consistency_ratios"),
        ];
        for (found, key) in lists.into_iter().filter(|(_, key)| !case[key].is_null()) {
            assert_close(&numbers::<Vec<f64>>(found), &numbers::<Vec<f64>>(&case[key]), tolerance);
        }
        for (scope, expected) in case["coverage"].as_object().into_iter().flatten() {
            assert_close(&[numbers(&fit["coverage"][scope])], &[numbers(expected)], tolerance);
        }
    }
}
