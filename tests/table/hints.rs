//! Each flag that a message suggests, followed on the input that raised it, gives the right numbers or a warning.

use ellfit::shell::Language;
use ellfit::{ErrorKind, Sample};

use crate::support::*;
use crate::{assert_warned, errors, fault, read_as, undoubted, warnings};

/// What is said about the table: its error, or else its warnings.
fn said(text: &str, flags: &str) -> String {
    read_as(text, flags).map_or_else(|error| error.message(Language::CommandLine), |sample| warnings(&sample))
}

#[track_caller]
fn follow(text: &str, flags: &str, hint: &str) -> ellfit::Result<Sample<'static>> {
    let message = said(text, flags);
    assert!(message.contains(hint), "no {hint:?} in {message:?}");
    read_as(text, &format!("{flags} {}", hint.replace(" and ", " ")))
}

#[test]
fn hints_that_give_the_right_numbers() {
    for (text, hint) in [
        ("a,b\n1500,2\nx,9\n3,4.5\n", "--drop-bad-rows"),
        ("a,b\n1500,2\n9\n3,4.5\n", "--drop-bad-rows"),
        ("a,b\n\"1,500\",2\n3,4.5\n", "--decimal point"),
        ("a;b\n1.500;2\n3;4,5\n", "--decimal comma"),
        ("Run of 3 May\n1500 2\n3 4.5\n", "--header no"),
        ("LO,NLO\na,b\n1500,2\n3,4.5\n", "--skip-lines 1"),
        ("# CT18 NNLO\n# Wp Wm\n1500 2\n3 4.5\n", "--skip-lines 1"),
        (",a,b\n7,1500,2\n4,3,4.5\n", "--label-column 1"),
        ("a,id,b\n1500,7,2\n3,4,4.5\n", "--label-column 2"),
        ("a,id,b\n1500,7,2\n3,4,4.5\n", "--columns 1-1,3-3"),
    ] {
        assert_eq!(values_of(&undoubted(follow(text, "", hint))), [[1500.0, 2.0], [3.0, 4.5]], "{text:?}");
    }
}

#[test]
fn a_table_of_members_in_columns_is_never_read_as_points_in_silence() {
    let wide = fault("hessian_wide.csv");
    assert_warned(follow(&wide, "", "--header yes"), "--transpose");
    assert_warned(read_as(&wide, "--columns 2-30"), "--transpose");
    assert_warned(read_as(&wide, "--header yes --members replicas"), "--transpose");
    assert_warned(follow(&wide, "", "--transpose"), "--members points");
    assert_close(&errors(&undoubted(read_as(&wide, "--transpose --members hessian")))[..1], &[21.34], 4e-4);
    undoubted(read_as(&wide, "--header yes --members points"));

    let bare: String = wide.lines().map(|line| line.split_once(',').unwrap().1.to_owned() + "\n").collect();
    assert_warned(follow(&bare, "", "--header no"), "--transpose");
    assert_warned(follow(&bare, "--transpose", "--header yes"), "--members points");

    let (header, rows) = wide.split_once('\n').unwrap();
    let named = |stem: &str| format!("name{}\n{rows}", header.replace(',', &format!(",{stem}")));
    assert_warned(read_as(named("member_"), ""), "--transpose");
    undoubted(read_as(named("bin"), ""));
}

#[test]
fn hessian_members_stay_in_doubt_whatever_hint_is_followed() {
    let counted = fault("hessian_iset.csv");
    for hint in ["--label-column 1", "--columns 2-3"] {
        assert_warned(follow(&counted, "", hint), "--members points");
    }
    // With no counter, only the pairs show it, and a dropped row must not shift them.
    let mut lines: Vec<_> = counted.lines().map(|line| line.split_once(',').unwrap().1).collect();
    for bad in ["nan,nan", "820.5"] {
        lines[4] = bad;
        assert_warned(follow(&lines.join("\n"), "", "--drop-bad-rows"), "mirror each other");
    }
}

#[test]
fn member_zero_is_not_taken_for_a_replica_in_silence() {
    let replicas = follow("member,a\n1,5\n2,7\n3,3\n", "--members replicas", "--no-central-member");
    assert_close(&errors(&undoubted(replicas)), &[2.0], 1e-14);
    let flags = "--members replicas --no-central-member";
    assert_warned(read_as("member,a\n0,5\n1,7\n2,3\n", flags), "leave out --no-central-member");

    let info = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&info, "ErrorType: replicas\nNumMembers: 4\n").unwrap();
    let flags = format!("--info {}", info.path().display());
    assert_close(&errors(&undoubted(follow("a\n5\n7\n3\n", &flags, "--no-central-member"))), &[2.0], 1e-14);
    assert!(!said("member,a\n0,5\n1,7\n2,3\n", &flags).contains("--no-central-member"));
}

#[test]
fn flags_that_would_mislead_are_not_suggested() {
    for (text, flags, unsafe_hint) in [
        // It would read 1.234 as 1234.
        ("a\tb\n1.234\t2.345\n0.125\t0.5\n4,5\t5.678\n", "", "--decimal"),
        // It would drop the large values only.
        ("a,b\n999.5,1\n\"1,002\",2\n998.5,3\n", "", "--drop-bad-rows"),
        ("a,b\n1,2\nx,3\n4,4\n", "--members symmhessian", "--drop-bad-rows"),
        ("member,a\n1,5\n2,7\n3,3\n", "--members symmhessian", "--no-central-member"),
    ] {
        assert_refused(read_as(text, flags), ErrorKind::Parse, &[]);
        assert!(!said(text, flags).contains(unsafe_hint), "{}", said(text, flags));
    }
}

#[test]
fn the_warm_up_of_a_chain() {
    let chain = fault("stan_warmup.csv");
    assert_close(&errors(&undoubted(follow(&chain, "--columns mu", "--rows 101-"))), &[0.196], 3e-3);
    assert_warned(read_as(&chain, "--columns mu --rows 100-:2"), "--rows 101-:2");
    assert_warned(read_as(&chain, "--columns mu --rows 1-50"), "--rows 101- ");
    for end in ["# Warm-up complete.", "## End of burn-in"] {
        let kept = undoubted(follow(&format!("9\n{end}\n8\n{end}\n1\n2\n"), "", "--rows 3-"));
        assert_eq!(values_of(&kept), [[1.0], [2.0]]);
    }
    undoubted(read_as("mu\n# Adaptation terminated\n1\n5\n# Adaptation terminated\n2\n", ""));
}

#[test]
fn members_that_follow_other_rows() {
    let log = fault("mg_systematics.log");
    let members = undoubted(follow(&log, "--columns cross-section --members replicas", "--rows 10-110"));
    assert_close(&errors(&members), &[11.76], 5e-4);
    assert_warned(read_as(&log, "--columns cross-section --rows 10-"), "LHAPDF ID");
}

#[test]
fn the_logarithms_of_weights() {
    let chain = fault("log_weight.txt");
    let weighted = undoubted(follow(&chain, "", "--define \"w=exp(log_weight)\" and --weights \"w\""));
    assert_eq!(weighted.names(), ["om", "s8"]);
    assert_close(&errors(&weighted)[..1], &[0.0307], 2e-3);
}
