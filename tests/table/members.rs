//! Members are known by their place, so none may vanish or be taken for a plain point in silence.

use ellfit::ErrorKind;

use crate::support::*;
use crate::{assert_warned, read, read_as, undoubted};

/// Rows with no pattern of pairs, each after its label.
fn table(header: &str, rows: usize, label: impl Fn(usize) -> String) -> String {
    let mut random = Random::new(3);
    let lines = (0..rows).map(|row| format!("{}{:.3},{:.3}\n", label(row), random.normal(), random.normal()));
    header.to_owned() + "\n" + &lines.collect::<String>()
}

#[test]
fn an_empty_row_where_a_member_belongs_is_an_error() {
    for (text, members, place) in [
        ("a,b\n,\n1,2\n3,5\n", "symmhessian", "line 2 is empty, and stands where member 0"),
        (",\n1,2\n3,5\n", "replicas", "line 1 is empty, and stands where member 0"),
        ("# a\tb\n\t\n1\t2\n3\t5\n", "symmhessian", "line 2 is empty"),
        ("a\n\"\"\n1\n3\n", "symmhessian", "line 2 is empty"),
        ("|a|b|\n|--|--|\n| | |\n|1|2|\n|3|5|\n", "symmhessian", "line 3 is empty"),
        ("a;b\n1;2\n3;5\n;\n4;4\n", "symmhessian", "line 4 is empty, and stands where member 2"),
        ("a,b\n1,2\n3,5\n4,4\n7,1\n,\n2,2\n", "replicas+as", "line 6 is empty"),
        ("index,a\n,\n1,5\n2,7\n3,4\n", "symmhessian", "member 0"),
        ("W,,1,5,3\nZ,,2,4,7\n", "symmhessian --transpose", "cell 2 of each line is empty"),
        (&format!("{},\n3,4\n", "1.5,2\n".repeat(300)), "symmhessian", "line 301 is empty"),
    ] {
        assert_refused(read_as(text, &format!("--members {members}")), ErrorKind::Parse, &[place]);
    }
}

#[test]
fn other_empty_rows_are_harmless() {
    for (text, members) in [
        (",\na,b\n\n1,2\n  \n3,5\n4,4\n,\n,\n", "symmhessian"),
        ("a,b\n,\n1,2\n,\n3,5\n4,4\n", "points"),
        ("a,b\n1,2\n,\n3,5\n4,4\n", "replicas"),
        ("W at 13.6 TeV,Z at 13.6 TeV\n1,2\n3,5\n4,4\n", "symmhessian"),
        ("a,b\n,\n1,2\n3,5\n4,4\n", "replicas --no-central-member"),
        ("member,a\n,\n0,5\n,\n1,7\n2,4\n", "hessian"),
        ("member,a\n-,-\n0,5\n1,7\n2,4\n", "hessian"),
        ("set,a\n,\nCT18_0000,5\n,\nCT18_0001,7\nCT18_0002,4\n", "hessian"),
        ("a,member\n,\n5,14000\n,\n7,14001\n4,14002\n", "hessian"),
    ] {
        assert_eq!(undoubted(read_as(text, &format!("--members {members}"))).n_rows(), 3, "{text:?}");
    }
    let info = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&info, "ErrorType: symmhessian\nNumMembers: 3\n").unwrap();
    let counted = crate::read_with("a,b\n,\n1,2\n3,5\n4,4\n", |it| it.info = Some(info.path().into()));
    assert_eq!(undoubted(counted).n_rows(), 3);
}

#[test]
fn a_member_that_may_have_been_passed_over_earns_a_warning() {
    for (text, flags, phrase) in [
        ("a,b\n#1.5,2\n3,5\n4,4\n", "", "line 2 of the table looks like a row and stands where member 0"),
        ("a b\n1 2\n# 3 5\n4 4\n", "", "member 1"),
        ("a b\n1 2\n4 4\n# 3 5\n", "", "member 2"),
        ("a,b\n-,-\n3,5\n4,4\n", "", "line 2"),
        ("1.5 2.5\n3 5\n4 4\n", "--header yes", "line 1"),
        ("1.5 pb 2.5 pb\n3 5\n4 4\n", "--header no", "line 1"),
        ("set,a\nmember_1,5\nmember_2,7\nmember_3,4\n", "", "starts at member 1"),
        ("lhaid,a\n14001,5\n14002,7\n14003,4\n", "--columns a", "starts at member 1"),
        (",a\n0,5\n1,7\n2,4\n4,6\n5,3\n", "--label-column 1", "has 4 where 3 should follow"),
        ("set,a\nm0,5\nm1,7\nm2,4\nm4,6\nm5,3\n", "", "has 4 where 3 should follow"),
    ] {
        assert_warned(read_as(text, &format!("--members symmhessian {flags}")), phrase);
    }
    undoubted(read_as("a b\n1 2\n# 3 5\n4 4\n", "--members replicas"));
    undoubted(read_as(",a\n0,5\n1,7\n2,4\n4,6\n5,3\n", "--members replicas --label-column 1"));
}

#[test]
fn every_way_to_number_members_is_noticed() {
    let cases: [(&str, &dyn Fn(usize) -> String); 6] = [
        ("", &|k| format!("member_{k},")),
        ("", &|k| format!("CT18_{k:04}.dat,")),
        ("", &|k| if k == 0 { "central,".to_owned() } else { format!("eig {k},") }),
        ("--columns a,b", &|k| format!("{},", 303_600 + k)),
        ("--label-column 1", &|k| format!("{},", k + usize::from(k > 7) + usize::from(k > 11))),
        ("--label-column 1 --drop-bad-rows", &|k| if k == 4 { String::new() } else { format!("{k},") }),
    ];
    for (flags, label) in cases {
        let (text, flags) = (table("k,a,b", 30, label), flags.replace("a,b", "2-3"));
        assert_warned(read_as(&text, &flags), "the column \"k\" counts from");
        undoubted(read_as(&text, &format!("{flags} --members points")));
    }
    for header in ["obs,0,1,2,3,4", "obs,mem0,mem1,mem2,mem3,mem4", "# obs,0,1,2,3,4"] {
        assert_warned(
            read_as(format!("{header}\nW,5,7,4,6,3\nZ,1,2,2,4,3\n"), "--transpose"),
            "counts from 0",
        );
    }
    undoubted(read("name,a\nlow,1\nhigh,5\nfit2,3\n"));
    undoubted(read(table("k,a,b", 30, |k| format!("run{},", k + 1))));
    undoubted(read_as(table("k,a,b", 30, |k| format!("{},", 1990 + k)), "--label-column k"));
    undoubted(read(table("k,a,b", 30, |k| format!("{},", k * k % 7))));
}

#[test]
fn a_member_column_may_stand_last() {
    let text = "a,b,member\n1,2,0\n3,5,1\n4,4,2\n";
    assert_refused(read(text), ErrorKind::Parse, &["--members"]);
    let sample = undoubted(read_as(text, "--members hessian"));
    assert_eq!(values_of(&sample), [[1.0, 2.0], [3.0, 5.0], [4.0, 4.0]]);
    assert_eq!(sample.reading().unwrap().label_column(), Some("member"));
    let named = undoubted(read_as("a,member\n1,CT_0\n3,CT_1\n4,CT_2\n", "--members hessian"));
    assert_eq!(named.reading().unwrap().label(2), Some("CT_2"));
}
