//! Tables of measurements.

use ellfit::{ErrorKind, Measurements, TableOptions, WarningKind};

use crate::support::*;

fn read(text: impl AsRef<[u8]>) -> ellfit::Result<Measurements> {
    Measurements::read_from(text.as_ref(), "m.csv", &TableOptions::default())
}

/// The errors are 5 and 2, and the one source shifts the values 200 and −40 by 3 and −0.6.
const COVARIANCE: [[f64; 2]; 2] = [[34.0, -1.8], [-1.8, 4.36]];

#[test]
fn every_form_gives_the_same_covariance() {
    for text in [
        "observable,value,error,lumi\nW,200,5,3\nZ,-40,2,-0.6\n",
        "# invented\nobservable,value,error,lumi\nW,200,2.5%,1.5%\nZ,-40,5%,1.5%\n",
        "Run 2 values;;;\r\n;;;\r\nName;Value;Error;Lumi\r\nW;200;2,5 %;1,5\u{a0}%\r\n;;;\r\nZ;−40;2;-0,6\r\n",
        "observable,value,error_stat,error_uncor,lumi,notes\nW,200,3,4,\"1.5%\",\nZ,-40,2,0,-.6,\n",
        "observable\tvalue\terror\ta\tb\tc\nW\t200\t3\t3\t4\t\nZ\t-40\t0\t-0.6\t\t2\n",
        "# observable value error lumi\nW 2.0D+02 5 1.5% # first\nZ -40 2 1.5%\n",
        "observable  value [pb]  error [pb]  lumi [%]\nW 200 5 1.5%\nZ -40 2 1.5%\n",
        "observable,value,error,lumi\n,pb,pb,pb\nW,200,5,3\nZ,-40,2,-0.6\n",
        ",observable,value,error,lumi\n0,W,200,5,3\n1,Z,-40,2,-0.6\n",
        "\"value\" \"error\" \"lumi\"\n\"W\" 200 5 3\n\"Z\" -40 2 -0.6\n",
        "lumi,error,value,observable\n3,5,200,W\n-0.6,2,-40,Z\n",
        "```\n| bin | value | error | lumi |\n|:--|--:|--:|--:|\n| W | 200 | 5 | 1.5% |\n| Z | -40 | 2 | 1.5% |\n```\n",
        "observable;value;error;lumi\n;-;-;\nW;200,0;5;1.5%\nZ;-40;2;1.500%\n",
        "observable,value,unit,error,lumi,Remarks\nW,200,pb,5,3,checked\nZ,-40,fb,2,-0.6,sure to 100%\n",
        "OBSERVABLE,VALUE,z,w\nW,200,-1.8,34\nZ,-40,4.36,-1.8\n",
        "observable,value,W,Z\nW,200,34,-1.8\nZ,-40,-1.8,4.36\n",
        ",value,Z,W,\nW,200,-1.8,34,\nZ,-40,4.36,-1.8,\n",
    ] {
        let found = read(text).unwrap_or_else(|error| panic!("{error} from {text:?}"));
        assert_eq!(
            (found.names().join(" "), found.values()),
            ("W Z".to_owned(), &[200.0, -40.0][..]),
            "{text:?}"
        );
        assert_shape(found.covariance(), &COVARIANCE, 1e-14);
        assert_eq!(found.warnings(), []);
    }
    let numbered = read("bin,value,2,1\n1,200,-1.8,34\n2,-40,4.36,-1.8\n").unwrap();
    assert_shape(numbered.covariance(), &COVARIANCE, 1e-14);
    assert_eq!(read("observable,value,error\nW,200,5").unwrap().errors(), [5.0]);
}

#[test]
fn a_long_covariance_in_another_order() {
    let count = 300;
    let element = |i: usize, j: usize| 0.5_f64.powi(i.abs_diff(j) as i32) * ((i + 1) * (j + 1)) as f64;
    let line = |cell: &dyn Fn(usize) -> String| (0..count).rev().map(cell).collect::<Vec<_>>().join(",");
    let rows = (0..count).map(|i| format!("b{i},{i},{}\n", line(&|j| format!("{:e}", element(i, j)))));
    let found =
        read(format!("name,value,{}\n{}", line(&|j| format!("b{j}")), rows.collect::<String>())).unwrap();
    assert!(
        (0..count * count)
            .all(|k| found.covariance()[(k / count, k % count)] == element(k / count, k % count))
    );
    assert_eq!(found.summary(), Some("300 measurements; a covariance matrix; comma-separated"));
}

#[test]
fn the_summary_says_what_was_taken_as_correlated() {
    assert_eq!(
        read("observable,value,error,sys,eff_Wp,eff_Wm\nW,200,5,3,1,2\n").unwrap().summary().unwrap(),
        "1 measurement; uncorrelated: \"error\"; fully correlated: \"sys\", \"eff_Wp\", \"eff_Wm\"; comma-separated"
    );
}

#[test]
fn columns_that_may_be_meant_otherwise() {
    let with = |columns: &str| read(format!("observable,value,{columns}\nW,200,5,3,1\nZ,40,2,1,3\n"));
    for name in
        ["stat", "Stat.", "uncor", "sys_uncorrelated", "MCStat", "stat_error", "statErr", "err", "sigma"]
    {
        assert_refused(
            with(&format!("error,lumi,{name}")),
            ErrorKind::Parse,
            &["m.csv, line 1", name, "\"error\""],
        );
    }
    for pair in
        ["error+,error-", "sys_plus,sys_minus", "JESUp,JESDown", "error_hi,error_lo", "errp,errm", "+s,-s"]
    {
        assert_refused(with(&format!("error,{pair}")), ErrorKind::Parse, &["two sides"]);
    }
    for (columns, phrase) in [
        ("error,lumi,total", "looks like a total"),
        ("error_stat,error_sys,error_tot", "looks like a total"),
        ("error,lumi [%],sys", "line 2, column \"lumi [%]\""),
        ("error_rel,lumi,sys", "percentage"),
        ("lumi,sys,beam", "no column is named \"error\""),
        ("error,lumi,lumi", "two columns are named \"lumi\""),
        ("error,,lumi", "column 4 has no name"),
        ("error,W,Z", "but \"error\" is not"),
    ] {
        assert_refused(with(columns), ErrorKind::Parse, &[phrase]);
    }
    for columns in ["error,error_lumi,sys", "error,ErrorNormalisation,sys", "error,error_corr,sys"] {
        assert_eq!(with(columns).unwrap().warnings()[0].kind(), WarningKind::ErrorColumn);
    }
    let correlations = read("observable,value,W,Z\nW,200,1,0.5\nZ,40,0.5,1\n").unwrap();
    assert_eq!(correlations.warnings()[0].kind(), WarningKind::ErrorColumn);
}

#[test]
fn bad_tables_name_the_file_and_the_place() {
    use ErrorKind::{InvalidData, Parse};
    for (text, kind, phrase) in [
        ("W,200,5\nZ,40,2\n", Parse, "m.csv has no header"),
        ("value,error\n200,5\n40,2\n", Parse, "no column names the observables"),
        (
            "o,value,error\nW,200,5\nZ,n/a,2\n",
            Parse,
            "m.csv, line 3, column \"value\": \"n/a\" is not a number",
        ),
        ("o,value,error\nW,x,y\nZ,40,2\nH,4,1\n", Parse, "line 2, column \"value\""),
        ("o,value,error\nW,2%,5\n", Parse, "cannot be a percentage"),
        ("o,value,error\nW,200,\nZ,40,2\n", Parse, "line 2, column \"error\": the cell is empty"),
        ("o,value,error\nW,200,-5\n", InvalidData, "line 2, column \"error\""),
        ("o,value,error\nW,200,5\nW,40,2\n", Parse, "line 3: \"W\" is measured twice"),
        ("o,value,error\nW,200,5\n,40,2\n", Parse, "no name"),
        ("o,value,error\nW,200,5,3\nZ,40,2,1\n", Parse, "line 2: the row has 4 cells"),
        ("o value error a b\nW 200 5 3\nZ 40 2 1 1\n", Parse, "line 2: the row has 4 cells"),
        ("o,value,error\n#sigma_W,200,5%\nZ,40,2\n", Parse, "starts with #"),
        ("o,value [pb],error [fb]\nW,200,5\n", Parse, "convert it"),
        ("o,value,error\n,pb,%\nW,200,5\n", Parse, "percentage"),
        ("o;value;error\nW;1,234;2,345\n", Parse, "--decimal"),
        ("o;value;error;lumi\nW;55.900;450;1.9%\n", Parse, "--decimal"),
        ("o,value,error,sys\nW,200,5,+3/-2\n", Parse, "column \"sys\": \"+3/-2\" is not a number"),
        ("o,value,W\nW,200,34\nZ,40,1\n", Parse, "\"Z\" has no column"),
        ("o,value,W,Z\nW,200,34,\nZ,40,1,4\n", Parse, "line 2, column \"Z\": the cell is empty"),
        ("o,value,W,Z\nW,200,34,1\nZ,40,2,4\n", InvalidData, "m.csv: the covariance is not symmetric"),
        ("o,value,W,Z\nW,200,1,3\nZ,40,3,4\n", InvalidData, "m.csv: the covariance is not positive"),
    ] {
        assert_refused(read(text), kind, &[phrase]);
    }
    let transposed = with(|options: &mut TableOptions| options.transpose = true);
    let refused = Measurements::read_from(&b"o,value,error\nW,200,5\n"[..], "m.csv", &transposed);
    assert_refused(refused, ErrorKind::InvalidOptions, &["--transpose does not apply"]);
}
