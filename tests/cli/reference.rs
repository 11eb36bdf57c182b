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

/// Whatever `expected` has, `found` has too: correlations and pulls to 1e-8, and the rest to 1e-8 of itself.
fn assert_agrees(found: &Value, expected: &Value, place: &str) {
    match expected {
        Value::Object(keys) => {
            keys.iter().for_each(|(key, value)| assert_agrees(&found[key], value, &format!("{place}.{key}")))
        }
        Value::Array(items) => {
            assert_eq!(found.as_array().map(Vec::len), Some(items.len()), "{place}");
            items.iter().enumerate().for_each(|(k, item)| assert_agrees(&found[k], item, place));
        }
        _ => {
            let (found, expected): (f64, f64) = (numbers(found), numbers(expected));
            let scale =
                if place.contains("correlation") || place.contains("pulls") { 1.0 } else { expected.abs() };
            assert!((found - expected).abs() <= 1e-8 * scale, "{place}: found {found}, expected {expected}");
        }
    }
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn every_expected_analysis() {
    let cases: Vec<Value> =
        serde_json::from_slice(&std::fs::read(reference("expected/analysis.json")).unwrap()).unwrap();
    assert!(cases.len() >= 11);
    for case in cases {
        let line = format!("ellfit {} --json", numbers::<Vec<String>>(&case["args"]).join(" "));
        let found = shell(&line, &reference(""), b"").json();
        assert_agrees(&found, &case["expect"], &format!("`{line}`"));
        assert_eq!(found["warnings"], serde_json::json!([]), "{line}");
    }
}
