//! What the reader will not guess, and what it says instead.

use ellfit::{ErrorKind, limits};

use crate::support::*;
use crate::{read, read_with, strings};

#[test]
fn bad_and_ambiguous_tables_name_the_place_and_the_way_out() {
    let counting = format!("x,n\n{}", (0..10).map(|k| format!("{}.5,{k}\n", k * k)).collect::<String>());
    let late_comma = format!("a;b\n{}3;4,5\n", "1;2\n".repeat(300));
    let cases: [(&str, &[&str]); 41] = [
        ("# om s8 w0\n# CT18 NNLO 13TeV\n1 2 3\n4 5 7\n", &["comments in lines 1 and 2", "--skip-lines 1"]),
        ("# om s8 weight\n# nested sampling run\n1 2 3\n4 5 7\n", &["comments in lines 1 and 2"]),
        ("a,b\n1.5,2.5\n\"49,198\",3\n4,5\n", &["line 3", "--decimal point"]),
        ("a\tb\tc\n1\t\t2\n\t3\t4\n5\t6\t7\n", &["line 2", "the cell is empty"]),
        (
            "W,Z\n1,2\n\n# remark\n3,n/a\n5,6\n",
            &["t.csv, line 5, column \"Z\": \"n/a\" is not a number", "--drop-bad-rows"],
        ),
        ("W,Z\r\n1,2\r\n3,\r\n5,6\r\n", &["line 3, column \"Z\": the cell is empty"]),
        ("W,Z\n#N/A,2\n3,4\n5,6\n", &["line 2, column \"W\"", "#N/A"]),
        ("W\tZ\tH\n1\t\t2\n3\t4\t5\n6\t7\t8\n", &["line 2, column \"Z\": the cell is empty"]),
        ("nan,nan\n1.5,2\n3,4\n", &["line 1, column 1"]),
        (",2.5,7\n1.5,2,9\n3,4,1\n", &["line 1, column 1: the cell is empty"]),
        ("1 2\n3 inf\n5 1e999\n", &["line 2, column 2", "inf"]),
        ("a,b\n1,2\n3,4 pb\n5,6\n", &["line 3", "\"4 pb\""]),
        ("a,b\n1,2\n3,2024-101\n5,6\n", &["line 3", "2024-101"]),
        (
            "a b c\n1 2 3\n4 5\n6 7 8\n",
            &["line 3: the row has 2 cells, but the table has 3", "\"c\"", "--drop-bad-rows"],
        ),
        ("1 2\n4 5 6\n7 8 9\n1 2 3\n", &["line 1: the row has 2 cells"]),
        ("a,b\n1,2\n3,4\n5,6,7\n8,9\n", &["line 4: the row has 3 cells"]),
        ("a,b\n1,2\n\"3,4\n5,6\n", &["line 3", "never closed"]),
        ("a,b,kind\n1,2,x\n3,4,y\n", &["column \"kind\"", "--columns"]),
        ("a;b\n1,234;5,678\n2,345;6,789\n", &["line 2", "--decimal"]),
        (&late_comma, &["line 302", "--decimal comma"]),
        ("46222,309\n43953,403\n", &["--delimiter comma", "--decimal comma"]),
        ("0,1,2\n0.5,4,3\n1,7,2.5\n", &["line 1", "--header yes"]),
        ("mass,100,250\n0.5,4,3\n1,7,2.5\n", &["line 1", "--header yes"]),
        ("W plus W minus Z\n1 2 3\n4 5 6\n", &["line 1", "5 names", "--header no"]),
        ("a,b,c\nLO,LO,NLO\n1,2,3\n4,5,6\n", &["lines 1 and 2", "--skip-lines"]),
        (&counting, &["column 2 (\"n\") counts up by one", "--label-column 2", "--columns 1-1"]),
        (",a,b\n4,1,2\n9,3,5\n7,3,1\n", &["unnamed", "--label-column 1"]),
        ("member,a\n0,5\n1,7\n2,4\n", &["\"member\" starts at 0", "--members"]),
        ("member,a\nCT_0,5\nCT_1,7\nCT_2,4\n", &["--members"]),
        ("# ErrorConfLevel: 90\n1\n5\n2\n", &["no ErrorType"]),
        ("pdf,7,8,13\nr1,10.5,20.1,30\nr2,11.5,22.3,31\nr3,12.1,21.7,33\n", &["line 1", "--header yes"]),
        ("0\n101.5\n99.2\n98.7\n", &["line 1", "--header yes"]),
        (",W,W\n,8,13\n0,101,51\n1,99,52\n2,98,49\n", &["lines 1 and 2"]),
        ("W,Z\nLO,NLO\n1,2\n3,5\n", &["lines 1 and 2"]),
        ("W,Z\n10.5 pb,20.1\n11.5 pb,22.3\n", &["line 2, column \"W\"", "--label-column"]),
        ("1.01E+02-5.16E+01 2.03E+01\n1.02E+02-5.17E+01 2.13E+01\n", &["line 1, column 1"]),
        ("101.04-100 20.33\n102.04-101 20.31\n", &["line 1, column 1"]),
        (",Unnamed: 0,W\n0,0,1.5\n1,2,2.5\n2,5,1.9\n", &["\"Unnamed: 0\"", "whole numbers", "--columns 3-3"]),
        ("#sigma_W,1,5,3\nZ,2,4,7\nH,3,1,9\n", &["line 1", "starts with #"]),
        ("W Z\n0 1.5 2\n2 2.5 4\n5 1.1 3\n", &["--label-column 1"]),
        ("*********\n*    Row   *   a *\n*********\n*   0 *  1.5 *\n", &["TTree::Scan"]),
    ];
    for (text, phrases) in cases {
        assert_refused(read(text), ErrorKind::Parse, phrases);
    }
}

/// Past the top of a file, plain lines take a shorter way.
#[test]
fn a_bad_line_far_down_is_refused_too() {
    for separator in [",", " "] {
        for bad in ["1_nan", "1_1e999", "1", "1_2_3", "1_2x", "1-2", "1_2e"] {
            let text = format!("{}{bad}\n3_4\n", "1.5_2\n".repeat(400)).replace('_', separator);
            assert_refused(read(text), ErrorKind::Parse, &["line 401"]);
        }
    }
}

#[test]
fn members_keep_their_places() {
    assert_refused(
        read("# ErrorType: replicas\nmember,a\n1,5\n2,7\n3,4\n"),
        ErrorKind::Parse,
        &["starts at 1", "--no-central-member"],
    );
    let with_gap =
        read_with("# ErrorType: hessian\nmember,a\n0,5\n1,7\n3,4\n", |it| it.columns = strings(&["a"]));
    assert_refused(with_gap, ErrorKind::Parse, &["has 3 where member 2 belongs"]);
    let dropping = |text: &str| read_with(text, |it| it.drop_bad_rows = true);
    assert_refused(
        dropping("# ErrorType: symmhessian\na,b\n1,2\n3,x\n5,6\n"),
        ErrorKind::Parse,
        &["row 2", "cannot do without"],
    );
    assert_refused(
        dropping("# ErrorType: replicas\na,b\nnan,2\n3,4\n5,6\n"),
        ErrorKind::Parse,
        &["row 1", "cannot do without"],
    );
    assert_refused(
        read("# ErrorType: hessian\n# ErrorConfLevel: 0.9\n1\n5\n2\n"),
        ErrorKind::Parse,
        &["percent"],
    );
    assert_refused(
        read("# ErrorType: hessian\n1\n5\n2\n# ErrorType: replicas\n"),
        ErrorKind::Parse,
        &["line 5", "stated before"],
    );
    assert_refused(
        read_with("1\n5\n2\n", |it| it.members_cl = Some(0.9)),
        ErrorKind::InvalidOptions,
        &["--members"],
    );
}

#[test]
fn columns_that_are_not_there() {
    let choose =
        |columns: &[&str]| read_with("Wplus,Z,Z\n1,2,3\n4,5,7\n", |it| it.columns = strings(columns));
    assert_refused(choose(&["wplsu"]), ErrorKind::InvalidArgument, &["did you mean \"Wplus\"?"]);
    assert_refused(choose(&["Z"]), ErrorKind::InvalidArgument, &["columns 2 and 3", "by number"]);
    assert_refused(choose(&["4"]), ErrorKind::InvalidArgument, &["from 1 to 3"]);
    assert_refused(choose(&["1", "Wplus"]), ErrorKind::InvalidOptions, &["twice"]);
}

#[test]
fn what_is_no_table_or_past_a_limit() {
    assert_refused(read(""), ErrorKind::TooFewPoints, &["empty"]);
    assert_refused(read("a,b\n"), ErrorKind::Parse, &["no number"]);
    assert_refused(read(b"PK\x03\x04\x14\x00\x06\x00"), ErrorKind::Parse, &["binary"]);
    assert_refused(
        read("1 ".repeat(limits::COLUMNS + 1)),
        ErrorKind::LimitExceeded,
        &["20001 columns", "--transpose"],
    );
    assert_refused(read("1,".repeat(limits::LINE_CELLS + 1)), ErrorKind::LimitExceeded, &["line 1", "cells"]);
    let endless = ellfit::Sample::read_from(std::io::repeat(b'7'), "t.csv", &Default::default());
    assert_refused(endless, ErrorKind::LimitExceeded, &["line 1", "64 MiB"]);
    assert_refused(ellfit::Sample::read("no/such.csv", &Default::default()), ErrorKind::Io, &["no/such.csv"]);
}
