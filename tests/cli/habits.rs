//! Exit statuses, help, pipes, terminals and limits.

use crate::support::*;
use crate::{csv, run};

#[test]
fn bad_usage_is_2_and_bad_data_is_1() {
    run("ellfit fit $REPLICAS --level 95", "").assert_fails(2, "for 95% give 0.95");
    run("ellfit fit $REPLICAS --method covarience", "").assert_fails(2, "hull, covariance");
    run("ellfit fit $REPLICAS --method covariance --select box", "")
        .assert_fails(2, "--select means nothing");
    run("ellfit fit $REPLICAS --columns Wp_8Tev,Z_8TeV", "").assert_fails(2, "did you mean \"Wp_8TeV\"?");
    run("ellfit fit $HESSIAN --method hull", "").assert_fails(2, "--method covariance");
    run("ellfit plot $REPLICAS --output figure.png", "").assert_fails(2, ".svg or .pdf");
    run("ellfit fit missing.csv", "").assert_fails(1, "missing.csv");
    run("ellfit fit -", "a,b\n1,2\n3,x\n4,5\n").assert_fails(1, "standard input, line 3, column \"b\"");
    run("ellfit normality $HESSIAN", "").assert_fails(1, "replicas");
    run("ellfit fit $REPLICAS > /dev/full", "").assert_fails(1, "cannot write");
}

/// Flags may be added, but these stay for good.
#[test]
fn help_has_examples_and_every_flag() {
    let table = "members members-cl info no-central-member columns weights label-column header transpose delimiter decimal skip-lines \
                 drop-bad-rows relative rank-tolerance threads";
    let fit = "level sigmas scope method select frame components band repair calibrate volume-tolerance subset-size seed";
    let commands = [
        ("fit", format!("{table} {fit} json")),
        ("normality", format!("{table} components simulations seed json")),
        ("intervals", format!("{table} {fit} confidence simulations json")),
        ("plot", format!("{table} {fit} output plane")),
        ("condition", "measured json".to_owned()),
        ("distance", table.to_owned()),
    ];
    for (command, flags) in commands {
        let help = run(&format!("ellfit {command} --help"), "").text();
        assert!(
            help.contains("Examples:")
                && flags
                    .split_whitespace()
                    .all(|flag| help.split_whitespace().any(|word| word == format!("--{flag}"))),
            "{help}"
        );
    }
    assert_eq!(run("ellfit --version", "").text().trim(), concat!("ellfit ", env!("CARGO_PKG_VERSION")));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let ended = run(
        "ellfit fit - --method covariance --json | head -c 1",
        csv(&Random::new(1).points(Shape::Gaussian, 300, 100)),
    );
    assert_eq!((ended.status, ended.out.as_str(), ended.err.as_str()), (Some(0), "{", ""));
}

/// The table arrives slowly, so the work is long on any machine.
#[test]
fn the_progress_bar_is_for_terminals_only() {
    let slow = "(seq 2 2 60000; sleep 1; seq 2 2 60000) | ellfit fit - > /dev/null";
    assert!(
        run(&format!("TERM=xterm script -qec '{slow}' /dev/null"), "").text().contains("reading the table")
    );
    assert_eq!(run(slow, "").err, "");
}

#[test]
fn hopeless_files_are_refused_under_a_memory_cap() {
    let mut random = Random::new(2);
    let capped = |input: &[u8]| run("cat > table; ulimit -v 2000000; ellfit fit table", input);
    capped(csv(&random.points(Shape::Gaussian, 4, 400_000)).as_bytes())
        .assert_fails(1, "400000 columns are more than the limit");
    capped(&(0..1 << 20).map(|_| random.below(256) as u8).collect::<Vec<_>>()).assert_fails(1, "binary");
    capped(b"").assert_fails(1, "empty");
    let wide = run(
        "cat > table; ulimit -v 2000000; ellfit fit table --method covariance --json",
        csv(&random.points(Shape::Gaussian, 4, 20_000)),
    );
    wide.assert_fails(1, "could not allocate");
}

#[test]
fn threads_serve_for_reading_too_and_suit_a_saved_fit() {
    let table = csv(&Random::new(3).points(Shape::Gaussian, 100_000, 2));
    let line = "cat > table; ellfit fit table --json --threads 1 > one.json; ellfit fit table --json --threads 3 \
                | cmp - one.json && ellfit condition one.json --measured x1=0,1 --threads 2";
    assert!(run(line, table).text().contains("measured"));
}
