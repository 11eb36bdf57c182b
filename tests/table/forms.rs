//! Tables as particular programs and people write them.

use ellfit::{Decimal, Delimiter};

use crate::support::*;
use crate::{fault, read, read_as, read_with, strings};

const VALUES: [[f64; 2]; 3] = [[1.5, -20.0], [1234.5, 0.25], [3.0, 4.0]];

#[test]
fn headers_of_every_kind() {
    let cases: [(&str, [&str; 2]); _] = [
        ("  Wp    Wm\n-----  -----\n1.5 -20\n1234.5 0.25\n3 4\n", ["Wp", "Wm"]),
        ("1.5 -20\n1234.5 .25\n3. +4", ["x1", "x2"]),
        ("# made by a script\n# Wp Wm\n1.5e0 -2.0e1\n1.2345e3 2.5e-1\n3 4\n", ["Wp", "Wm"]),
        ("# Wp Wm\n1.5,-20\n1234.5,0.25\n3,4\n", ["Wp", "Wm"]),
        ("#  W plus   W minus\n#-----\n1.5 -20\n1234.5 0.25\n3 4\n", ["W plus", "W minus"]),
        ("# a remark in more words\n1.5 -20 # first\n1234.5 0.25\n3 4\n\u{1a}", ["x1", "x2"]),
        ("Wp/D:Wm/D\n1.5 -20\n1234.5 0.25\n3 4\n", ["Wp", "Wm"]),
        ("Wp/F:Wm\n1.5,-20\n1234.5,0.25\n3,4\n", ["Wp", "Wm"]),
        ("Wp [pb] Wm [pb]\n1.5 -20\n1234.5 0.25\n3 4\n", ["Wp [pb]", "Wm [pb]"]),
        (",0,1\n0,1.5,-20\n1,1234.5,0.25\n2,3,4\n", ["0", "1"]),
        ("\"\",\"a\",\"b\"\n\"1\",1.5,-20\n\"2\",1234.5,0.25\n\"3\",3,4\n", ["a", "b"]),
        ("\"a\" \"b\"\n\"7\" 1.5 -20\n\"2\" 1234.5 0.25\n\"9\" 3 4\n", ["a", "b"]),
        (
            "sep=;\nRun 3 at 13.6 TeV;;\n;;\n\"W\nplus\";Δσ;\n1,5;−20;\n1.234,5;0,25;\n3;4;\n",
            ["W plus", "Δσ"],
        ),
        (",a,b\n,1.5,-20\n,\"1,234.5\",0.25\n,3,4\n", ["a", "b"]),
        ("a\ta\n1.5\t-2.0D+01\n1'234.5\t2.5-001\n3\t4\n", ["a", "a#2"]),
        ("set,a,b\ncentral,1.5,-20\nup,1234.5,0.25\ndown,3,4\n", ["a", "b"]),
        ("a,b\npb,pb\n1.5,-20\n1234.5,0.25\n3,4\n", ["a", "b"]),
        ("index;a;b\n;[GeV];(1/fb)\n0;1,5;-20\n1;1234,5;0,25\n2;3;4\n", ["a", "b"]),
        ("index a b\n pb/GeV fb^-1\n0 1.5 -20\n1 1234.5 0.25\n2 3 4\n", ["a", "b"]),
        ("a,b\n-,-\n1.5,-20\n1234.5,0.25\n3,4\n", ["a", "b"]),
        ("a,b\n1,GeV\n1.5,-20\n1234.5,0.25\n3,4\n", ["a", "b"]),
        ("# a b\npb pb\n1.5 -20\n1234.5 0.25\n3 4\n", ["a", "b"]),
        ("# a b\n# [pb] [pb]\n1.5 -20\n1234.5 0.25\n3 4\n", ["a", "b"]),
        ("My results\nm s\n1.5 -20\n1234.5 0.25\n3 4\n", ["m", "s"]),
        ("Here it is:\n```csv\na,b\n1.5,-20\n1234.5,0.25\n3,4\n```\n", ["a", "b"]),
        ("~~~\n1.5 -20\n1234.5 0.25\n3 4\n~~~", ["x1", "x2"]),
        ("| W plus | b |\n|:--|--:|\n| 1.5 | -20 |\n| 1234.5 | 0.25 |\n| 3 | 4 |\n", ["W plus", "b"]),
        ("|  | 7 | 13 |\n|-|-|-|\n| 0 | 1.5 | -20 |\n| 1 | 1234.5 | 0.25 |\n| 2 | 3 | 4 |\n", ["7", "13"]),
        ("a | b\n--- | ---\n1,5 | -20\n1234,5 | 0,25\n3 | 4\n", ["a", "b"]),
        ("+---+---+\n|a|b|\n+===+===+\n|1.5|-20|\n+---+---+\n|1234.5|.25|\n|3|4|\n+---+---+\n", ["a", "b"]),
        ("a,notes,b,more\n1.5,,-20,\n1234.5,,0.25,\n3,,4,\n", ["a", "b"]),
        (",set,a,,b\n,central,1.5,,-20\n,up,1234.5,,0.25\n,down,3,,4\n", ["a", "b"]),
        ("a,b,replica\n1.5,-20,1\n1234.5,0.25,2\n3,4,3\n", ["a", "b"]),
        ("a\t\tlong name\n1.5\t\t-20\n1234.5\t0.25\n3\t\t4\n", ["a", "long name"]),
        ("a\tb\n1.5\t\t-20\n1234.5\t\t0.25\n3\t\t4\n", ["a", "b"]),
        ("\ta\tnotes\tb\n0\t1.5\t\t-20\n1\t1234.5\t\t0.25\n2\t3\t\t4\n", ["a", "b"]),
        ("# om s8\n# sampler = nested\n# by hand\n1.5 -20\n1234.5 0.25\n3 4\n", ["om", "s8"]),
        ("# toy model\n# Wp Wm\n1.5 -20\n1234.5 0.25\n3 4\n", ["Wp", "Wm"]),
        ("# Toy model, second try\n# bx by\n1.5,-20\n1234.5,0.25\n3,4\n", ["bx", "by"]),
        ("# Toy model\n# with the seed 3\n1.5 -20\n1234.5 0.25\n3 4\n", ["x1", "x2"]),
        ("# mass,width\n# second try\n1.5,-20\n1234.5,0.25\n3,4\n", ["mass", "width"]),
        ("replica,a,b\nbest,1.5,-20\n1,1234.5,0.25\n2,3,4\n", ["a", "b"]),
    ];
    for (text, names) in cases {
        let sample = read(text).unwrap_or_else(|error| panic!("{error} from {text:?}"));
        assert_eq!(
            (sample.names(), values_of(&sample)),
            (&strings(&names)[..], VALUES.map(Vec::from).to_vec()),
            "{text:?}"
        );
    }
}

#[test]
fn columns_labels_and_weights_by_name_or_number() {
    let text = "w,tag,a,junk,b,2\n1,p,1.5,n/a,-20,7\n0,q,1234.5,,0.25,8\n2.5,r,3,x,4,5\n";
    let sample = read_with(text, |it| {
        (it.columns, it.weights, it.label_column) =
            (strings(&["a", "5"]), Some("w".into()), Some("#2".into()))
    })
    .unwrap();
    assert_eq!(
        (values_of(&sample), sample.weights()),
        (VALUES.map(Vec::from).to_vec(), Some(&[1.0, 0.0, 2.5][..]))
    );
    let reading = sample.reading().unwrap();
    assert_eq!((reading.label_column(), reading.label(2), reading.label(3)), (Some("tag"), Some("r"), None));
    assert_eq!(
        reading.summary(),
        "3 rows, 2 columns; labels in \"tag\"; weights in \"w\"; members: points; comma-separated"
    );
    assert_eq!(read_with(text, |it| it.columns = strings(&["2", "#3"])).unwrap().names(), ["2", "a"]);
    assert_eq!(read_with(text, |it| it.columns = strings(&["5-6"])).unwrap().names(), ["b", "2"]);
}

#[test]
fn flags_settle_what_is_ambiguous() {
    assert_eq!(
        values_of(&read_with("a;b\n1,234;5,678\n", |it| it.decimal = Some(Decimal::Comma)).unwrap()),
        [[1.234, 5.678]]
    );
    assert_eq!(
        values_of(&read_with("a;b\n1,234;5,678\n", |it| it.decimal = Some(Decimal::Point)).unwrap()),
        [[1234.0, 5678.0]]
    );
    assert_eq!(
        values_of(&read_with("46222,309\n43953,403\n", |it| it.decimal = Some(Decimal::Comma)).unwrap()),
        [[46_222.309], [43_953.403]]
    );
    assert_eq!(
        read_with("46222,309\n43953,403\n", |it| it.delimiter = Some(Delimiter::Comma)).unwrap().dim(),
        2
    );
    assert_eq!(
        read_with("0,1,2\n0.5,4,3\n1,7,2.5\n", |it| it.header = Some(true)).unwrap().names(),
        ["0", "1", "2"]
    );
    assert_eq!(read_with("0,1,2\n0.5,4,3\n1,7,2.5\n", |it| it.header = Some(false)).unwrap().n_rows(), 3);
    assert_eq!(read_with("3 2\n1.5 -20\n1234.5 0.25\n3 4\n", |it| it.skip_lines = 1).unwrap().n_rows(), 3);
}

#[test]
fn no_row_is_lost_to_the_header() {
    let expected = VALUES.map(Vec::from).to_vec();
    let listed = read_with("member 0 1.5 -20\nmember 1 1234.5 0.25\nmember 2 3 4\n", |it| {
        it.columns = strings(&["3-4"])
    })
    .unwrap();
    assert_eq!((listed.names(), values_of(&listed)), (&strings(&["x3", "x4"])[..], expected.clone()));
    for text in ["W Z\n1.5,-20\n1234.5,0.25\n3,4\n", "# W Z\n1.5 -20\n1234.5 0.25\n3 4\n"] {
        let sample = read_with(text, |it| it.header = Some(true)).unwrap();
        assert_eq!((sample.names(), values_of(&sample)), (&strings(&["W", "Z"])[..], expected.clone()));
    }
    assert_eq!(
        read_with("# in pb\n7 13\n1.5 2.5\n2.5 2.7\n", |it| it.header = Some(true)).unwrap().names(),
        ["7", "13"]
    );
    assert_eq!(
        values_of(
            &read_with("W Z\n0 1.5 -20\n2 1234.5 0.25\n5 3 4\n", |it| it.label_column = Some("1".into()))
                .unwrap()
        ),
        expected
    );
    assert_eq!(
        values_of(&read_with("  0 1 2\nW 1.5 1234.5 3\nZ -20 0.25 4\n", |it| it.transpose = true).unwrap()),
        expected
    );
}

#[test]
fn bad_rows_are_dropped_on_request_and_counted() {
    let sample = read_with("index,a,b\n0,1.5,-20\n1,nan,2\n2,1234.5,0.25\n3,1\n4,3,4\n5,1,2,3\n", |it| {
        it.drop_bad_rows = true
    })
    .unwrap();
    let reading = sample.reading().unwrap();
    assert_eq!(
        (values_of(&sample), reading.dropped_rows(), reading.label(2)),
        (VALUES.map(Vec::from).to_vec(), 3, Some("4"))
    );
    assert!(reading.summary().contains("3 bad rows dropped"));
}

#[test]
fn the_member_type_survives_a_spreadsheet() {
    let original = std::fs::read_to_string(HESSIAN).unwrap();
    let expected = bundled(HESSIAN);
    assert_eq!(
        (expected.members().to_string(), expected.members().confidence_level()),
        ("hessian".to_owned(), Some(0.9))
    );
    let respell =
        |change: &dyn Fn(&str) -> String| original.lines().map(change).collect::<Vec<_>>().join("\r\n");
    for text in [
        respell(&|line| {
            if line.starts_with('#') {
                format!("\"{line}\";;;")
            } else {
                line.replace(',', ";").replace('.', ",")
            }
        }),
        respell(&|line| line.replace(',', "\t").replace("ErrorType: hessian", "errortype = Hessian")),
    ] {
        let sample = read(text).unwrap();
        assert_eq!((sample.members(), values_of(&sample)), (expected.members(), values_of(&expected)));
    }
    let overridden = read_with(&original, |it| it.members_cl = Some(0.68)).unwrap();
    assert!(
        overridden
            .reading()
            .unwrap()
            .summary()
            .contains("at 68% CL; comma-separated; the file's own ErrorConfLevel, 90, overridden")
    );
}

#[test]
fn the_bundled_table_transposed() {
    let original = std::fs::read_to_string(REPLICAS).unwrap();
    let (comments, lines): (Vec<_>, Vec<_>) = original.lines().partition(|line| line.starts_with('#'));
    let turned: Vec<String> = (0..11)
        .map(|j| lines.iter().map(|line| line.split(',').nth(j).unwrap()).collect::<Vec<_>>().join(","))
        .collect();
    let text = comments.join("\n") + "\n" + &turned.join("\n");
    let (sample, expected) = (read_with(&text, |it| it.transpose = true).unwrap(), bundled(REPLICAS));
    assert_eq!(
        (sample.names(), sample.members(), values_of(&sample)),
        (expected.names(), expected.members(), values_of(&expected))
    );
    assert_refused(read(&text), ellfit::ErrorKind::Parse, &["--transpose"]);
    assert_refused(
        read_with(turned.join("\n"), |it| it.transpose = true),
        ellfit::ErrorKind::Parse,
        &["--members"],
    );
}

#[test]
fn info_files() {
    let folder = tempfile::tempdir().unwrap();
    let with_info = |info: &str, table: &str| {
        std::fs::write(folder.path().join("set.info"), info).unwrap();
        read_with(table, |it| it.info = Some(folder.path().join("set.info")))
    };
    let info = "SetDesc: 'It''s long:\nErrorType: replicas\n'\nNote: |\n  ErrorType: hessian\nNumMembers:   4\r\nErrorType: \"symmHessian+#scale\" \nErrorConfLevel: 90 # percent\n";
    let members = with_info(info, "1\n5\n2\n9\n").unwrap().members().clone();
    assert_eq!(
        (members.to_string(), members.confidence_level()),
        ("symmhessian+#scale".to_owned(), Some(0.9))
    );
    assert_refused(with_info(info, "1\n5\n2\n"), ellfit::ErrorKind::InvalidData, &["3 rows", "4 members"]);
    assert_refused(with_info("NumMembers: 2\n", "1\n5\n"), ellfit::ErrorKind::Parse, &["no ErrorType"]);
    assert_eq!(
        with_info("ErrorType: replicas\nErrorConfLevel: -1\n", "1\n5\n2\n")
            .unwrap()
            .members()
            .confidence_level(),
        None
    );
}

#[test]
fn a_commented_header_above_remarks_or_with_doubled_tabs() {
    for name in ["header_then_remarks.txt", "header_then_remarks_tab.txt"] {
        assert_eq!(read(fault(name)).unwrap().names(), ["om", "s8", "weight"]);
    }
    let sample = read(fault("mg_systematics.log")).unwrap();
    assert_eq!(sample.names(), ["mur", "muf", "alpsfact", "dynamical_scale", "pdf", "cross-section"]);
    assert_eq!(values_of(&sample)[1], [0.5, 0.5, 1.0, -1.0, 260_000.0, 1032.084]);
}

#[test]
fn what_is_left_out_is_named_in_the_summary() {
    let sample =
        read_as("set,a,notes,member\n,pb,,\np,5,,0\nq,7,,1\nr,4,,2\n", "--members replicas").unwrap();
    assert_eq!(
        sample.reading().unwrap().summary(),
        "3 rows, 1 columns; labels in \"set\"; \"member\" left out as numbering the rows; \"notes\" left out as \
         empty; members: replicas; comma-separated, the units in line 2 passed over"
    );
}

#[test]
fn one_number_with_both_marks_shows_that_others_have_thousands() {
    for text in ["a,b\n\"49,198\",1\n\"55,225.605\",2\n", "a;b\n49.198;1\n55.225,605;2\n"] {
        assert_eq!(values_of(&read(text).unwrap()), [[49_198.0, 1.0], [55_225.605, 2.0]]);
    }
}
