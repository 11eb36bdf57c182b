//! From tables to the numbers of a paper: what the program adds to the library's calls.

use serde_json::Value;

use crate::support::*;
use crate::{Run, numbers, run};

/// In a folder with copies of the bundled tables.
fn bundled_run(line: &str) -> Run {
    run(&format!("cp $(dirname $REPLICAS)/*.csv . && {line}"), "")
}

fn list(value: &Value) -> Vec<f64> {
    numbers(value)
}

#[test]
fn the_report_says_whether_alpha_s_is_included() {
    assert!(bundled_run("ellfit fit lhc_pdf4lhc21.csv").text().contains("(+as) is left out"));
    assert!(bundled_run("ellfit fit lhc_pdf4lhc21.csv --variations").text().contains("(+as) is included"));
    let report = bundled_run("ellfit compare lhc_ct18.csv P=lhc_pdf4lhc21.csv --variations").text();
    assert!(report.contains("P + variations") && !report.contains("ct18 + variations"));
    bundled_run("ellfit compare lhc_ct18.csv lhc_ct10.csv --variations").assert_fails(2, "none of the sets");
    bundled_run("ellfit fit lhc_pdf4lhc21.csv --variations --method hull")
        .assert_fails(2, "--method covariance");
}

#[test]
fn a_chain_gets_no_verdict_until_it_is_thinned_as_advised() {
    let test = |flags: &str| {
        run(&format!("ellfit normality $FAULTS/metropolis_gaussian.csv --simulations 199 {flags}"), "")
    };
    let chain = test("--json").json();
    assert!(chain["p_value"].is_number() && numbers::<f64>(&chain["effective_points"]) < 200.0);
    let (report, advice) = (test("").text(), format!("--rows 1-:{}", chain["thinning"]));
    assert!(
        report.contains("No verdict") && !report.contains("compatible") && report.contains(&advice),
        "{report}"
    );
    assert!(test(&advice).text().contains("are compatible"));
    assert!(test("--independent").text().contains("are not compatible"));
    let intervals = run("ellfit intervals $FAULTS/metropolis_gaussian.csv --method covariance", "").text();
    assert!(intervals.contains("No intervals") && intervals.contains(&advice));
}

#[test]
fn thinning_advice_keeps_the_rows_that_were_chosen() {
    let advice = |rows: &str| {
        let outcome =
            run(&format!("ellfit fit $FAULTS/metropolis_gaussian.csv --predictive --rows {rows} --json"), "")
                .json();
        (numbers::<usize>(&outcome["thinning"]), outcome["warnings"].to_string())
    };
    let (step, warning) = advice("101-900:2");
    assert!(warning.contains(&format!("--rows 101-900:{},", 2 * step)), "{warning}");
}

#[test]
fn tables_and_saved_fits_compare_and_condition_alike() {
    let save = "ellfit fit lhc_ct10.csv --json > ct10.json";
    for (command, key) in
        [("compare FILE", "/sets/0/chi_squared"), ("condition FILE --columns ggH_8TeV", "/errors_after/0")]
    {
        let found = ["lhc_ct10.csv", "ct10.json", "- < lhc_ct10.csv", "<(cat ct10.json)"].map(|file| {
            let line = format!(
                "{save}; ellfit {} --data mock_measurement.csv --json",
                command.replace("FILE", file)
            );
            numbers::<f64>(bundled_run(&line).json().pointer(key).unwrap())
        });
        assert_close(&found, &[found[0]; 4], 1e-10);
    }
    bundled_run(&format!("{save}; ellfit condition ct10.json --members replicas --measured Z_8TeV=1,1"))
        .assert_fails(2, "--members is for a table");
}

#[test]
fn a_hull_fit_is_not_conditioned_or_compared_in_silence() {
    for command in ["condition hull.json --measured Z_8TeV=23000,100", "compare hull.json lhc_ct10.csv"] {
        let outcome =
            bundled_run(&format!("ellfit fit lhc_nnpdf23.csv --json > hull.json; ellfit {command} --json"))
                .json();
        assert!(outcome["warnings"][0].as_str().unwrap().contains("hull method"), "{command}");
    }
}

#[test]
fn members_can_be_stated_for_one_label() {
    let bare = "for set in ct10 nnpdf23; do grep -v '^#' lhc_$set.csv > $set.txt; done";
    let stated = "A=ct10.txt 'B=1=nnpdf23.txt' --members replicas --members A=hessian --members-cl A=90% --columns 2,4";
    let found = bundled_run(&format!("{bare}; ellfit compare {stated} --json")).json();
    for (set, (label, table)) in [("A", HESSIAN), ("B=1", REPLICAS)].into_iter().enumerate() {
        let alone = ellfit::fit(&bundled(table).project(&[0, 2]).unwrap(), &one_sigma()).unwrap();
        assert_eq!(found["sets"][set]["label"], label);
        assert_close(&list(&found["sets"][set]["errors"]), alone.errors(), 1e-12);
    }
    bundled_run("ellfit compare A=lhc_ct10.csv lhc_ct18.csv --members C=hessian")
        .assert_fails(2, "none of the sets");
}

#[test]
fn a_missing_observable_is_named_with_its_file() {
    for command in [
        "compare lhc_ct10.csv --data",
        "condition lhc_ct10.csv --data",
        "fit lhc_nnpdf23.csv --reweighting nnpdf --reweight",
    ] {
        let outcome = bundled_run(&format!(
            "sed s/Z_8TeV/Z_7TeV/ mock_measurement.csv > data.csv; ellfit {command} data.csv"
        ));
        assert!(
            outcome.status != Some(0) && outcome.err.contains(".csv: there is no column named \"Z_7TeV\""),
            "{outcome:?}"
        );
    }
}

#[test]
fn reweighting_needs_a_rule_but_not_the_measured_columns() {
    let reweight = "printf 'name,value,error\\nZ_8TeV,23500,600\\n' > z.csv; ellfit fit lhc_nnpdf23.csv --reweight z.csv --json";
    bundled_run(reweight).assert_fails(2, "--reweighting");
    let [all, some] = ["", "--columns 2,5"]
        .map(|columns| bundled_run(&format!("{reweight} --reweighting giele-keller {columns}")).json());
    assert_close(&list(&some["errors"]), &[0, 3].map(|j| list(&all["errors"])[j]), 1e-12);
    assert_eq!(
        (&all["effective_replicas"], &all["method"]),
        (&some["effective_replicas"], &Value::from("hull"))
    );
}

/// The columns have the means 100 and 0.5, and the standard deviations 3.6 and 0.097.
#[test]
fn a_csv_table_is_rounded_and_keeps_names_as_text() {
    let table = run(
        "ellfit fit - --method covariance --format csv",
        "=1+1,\"a,b\"\n96.4,0.403\n100,0.597\n103.6,0.5\n",
    )
    .text();
    assert_eq!(
        table.lines().skip(1).collect::<Vec<_>>(),
        ["\"'=1+1\",100,4,4,4,3.6", "\"a,b\",0.50,0.10,0.10,0.10,19"]
    );
}
