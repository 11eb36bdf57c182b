//! Columns that are defined by an expression.

use ellfit::{ErrorKind, Sample, limits};

use crate::support::*;
use crate::{errors, read_as, undoubted};

fn define(definition: &str) -> ellfit::Result<Sample<'static>> {
    let mut sample = sample(&[[2.0, 3.0, -4.0, 0.5], [1.0, 0.0, 1.0, 1.0]]);
    sample.set_names(["a", "σ_2", "W+ \"x\"", "exp"]).unwrap();
    sample.define(definition)
}

#[test]
fn the_precedence_is_pythons() {
    for (expression, expected) in [
        ("1 + a * σ_2", 7.0),
        ("(1 + a) * σ_2", 9.0),
        ("10 - a - σ_2", 5.0),
        ("12 / a / 3", 2.0),
        ("-a^2", -4.0),
        ("(-a)^3", -8.0),
        ("a^σ_2^2", 512.0),
        ("a**-1*4", 2.0),
        ("a^-a^2", 0.0625),
        ("- -a + +1", 3.0),
        ("σ_2^0 + 0^a", 1.0),
        ("1.5e1 + .5 + 2.", 17.5),
        ("sqrt(abs(\"W+ \"\"x\"\"\"))", 2.0),
        ("exp(0) + exp + log(1)", 1.5),
        ("0.1 + 0.2 * a / 3", 0.1 + 0.2 * 2.0 / 3.0),
        ("exp(-5000)", 0.0),
    ] {
        let defined = define(&format!(" new = {expression}")).unwrap_or_else(|error| panic!("{error}"));
        assert_eq!((defined.names()[4].as_str(), defined.value(0, 4)), ("new", expected), "{expression}");
    }
    assert_eq!(define("W+/W-=a").unwrap().names()[4], "W+/W-");
    assert_eq!(define("\"n=2\" = a").unwrap().names()[4], "n=2");
}

#[test]
fn results_along_the_way_may_leave_the_range_of_doubles() {
    for (expression, expected) in [
        ("exp(1000 + a) / exp(1000)", 2_f64.exp()),
        ("log(exp(-900) + 2 * exp(-900))", 3_f64.ln() - 900.0),
        ("log(exp(900) - exp(899))", 900.0 + (1.0 - (-1_f64).exp()).ln()),
        ("sqrt((a * 1e200)^2)", 2e200),
        ("(-1e-200 * a)^3 * 1e300 * 1e300", -8.0),
        ("a + exp(-900)", 2.0),
    ] {
        assert_close(&[define(&format!("new={expression}")).unwrap().value(0, 4)], &[expected], 1e-12);
    }
}

#[test]
fn a_wrong_expression_names_its_place() {
    for (definition, phrase) in [
        ("a/2", "NAME=EXPRESSION"),
        ("=a", "needs a name"),
        ("a=1", "already is a column named \"a\""),
        ("R=", "character 3, the expression ends"),
        ("R=σ_2*/a", "character 7, there is \"/\""),
        ("R=2*(a+1", "character 5, the bracket is never closed"),
        ("R=a)", "character 4, the bracket was never opened"),
        ("R=a 2", "character 5, an operator is missing"),
        ("R=2a", "\"2a\" is not a number"),
        ("R=1e999", "too large"),
        ("R=sin(a)", "\"sin\" is no function"),
        ("R=a%2", "character 4, \"%\" has no meaning"),
        ("R=\"a", "character 3, the quotation mark"),
    ] {
        assert_refused(define(definition), ErrorKind::InvalidOptions, &[phrase]);
    }
    assert_refused(
        define("R=1+epx"),
        ErrorKind::InvalidArgument,
        &["character 5", "no column named \"epx\""],
    );
}

#[test]
fn a_value_that_is_not_finite_names_its_row() {
    for (definition, phrases) in [
        ("R=1/(a/σ_2)", ["row 2", "character 7 is a division by zero"]),
        ("R=σ_2^-1", ["row 2", "division by zero"]),
        ("R=log(σ_2)", ["row 2", "logarithm"]),
        ("R=sqrt(1-a)", ["row 1", "square root"]),
        ("R=(-a)^exp", ["row 1", "fractional power"]),
        ("R=exp(400*a)", ["row 1", "too large"]),
        ("R=exp(exp(400*a))", ["row 1", "too large"]),
    ] {
        assert_refused(define(definition), ErrorKind::InvalidData, &phrases);
    }
    let flags = "--rows 2- --define R=a/b";
    assert_refused(read_as("a,b\n1,0\n1,2\n3,0\n", flags), ErrorKind::InvalidData, &["t.csv: row 3"]);
}

#[test]
fn length_and_nesting_have_limits() {
    let nested = |depth: usize| define(&format!("R={}a{}", "(".repeat(depth), ")".repeat(depth)));
    assert_eq!(nested(limits::EXPRESSION_DEPTH).unwrap().value(0, 4), 2.0);
    assert_refused(nested(limits::EXPRESSION_DEPTH + 1), ErrorKind::LimitExceeded, &["50 levels"]);
    for endless in ["-", "a^"] {
        assert_refused(
            define(&format!("R={}a", endless.repeat(4000))),
            ErrorKind::LimitExceeded,
            &["levels"],
        );
    }
    let sum = |terms: usize| define(&format!("R={}a", "a+".repeat(terms - 1)));
    assert_eq!(sum(4999).unwrap().value(0, 4), 9998.0);
    assert_refused(sum(5000), ErrorKind::LimitExceeded, &["10000 bytes"]);
}

#[test]
fn definitions_come_before_the_choice_of_columns() {
    let text = "tag,a,b,junk\np,6,3,x\nq,5,4,y\n";
    let chosen = read_as(text, "--define R=a/b --define S=R*b+1 --columns S --columns R").unwrap();
    assert_eq!(values_of(&chosen), [[7.0, 2.0], [6.0, 1.25]]);
    let appended = read_as("6 3\n5 4\n", "--define R=x1/x2").unwrap();
    assert_eq!(
        (appended.names().join(" "), values_of(&appended)[1].clone()),
        ("x1 x2 R".into(), vec![5.0, 4.0, 1.25])
    );
    assert_refused(
        read_as(text, "--define R=a/junk --columns R"),
        ErrorKind::Parse,
        &["line 2, column \"junk\""],
    );
    assert_refused(read_as(text, "--define R=S --define S=a"), ErrorKind::InvalidArgument, &["\"S\""]);
    let kept = read_as("a,b\n6,3\n1,nan\n5,4\n", "--define R=a/b --columns R --drop-bad-rows").unwrap();
    assert_eq!(values_of(&kept), [[2.0], [1.25]]);
}

#[test]
fn weights_keep_their_ratios_however_small_or_large() {
    let expected = errors(&read_as("a,w\n1,1\n2,2\n4,4\n8,1\n", "--weights w").unwrap());
    for offset in [0.0, -700.0, -744.0, -1e5, 2000.0] {
        let rows =
            [(1, 1.0), (2, 2.0), (4, 4.0), (8, 1.0)].map(|(a, w)| format!("{a},{}\n", f64::ln(w) + offset));
        let text = format!("a,log_weight\n{}", rows.concat());
        for definitions in ["w=exp(log_weight)", "wgt=exp(log_weight/2) --define w=3*wgt^2"] {
            let sample = undoubted(read_as(&text, &format!("--define {definitions} --weights w")));
            assert_eq!(sample.names(), ["a"]);
            assert!(sample.reading().unwrap().summary().contains("used only for the weights"));
            assert_close(&errors(&sample), &expected, 1e-10);
        }
    }
    let prior = read_as("a,b\n1,2\n3,5\n", "--define w=exp(-a^2) --weights w").unwrap();
    assert_eq!(prior.names(), ["a", "b"]);
    assert!(prior.reading().unwrap().summary().contains("\"a\" both fitted and used for the weights"));
}
