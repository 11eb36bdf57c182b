//! Files as their authors saved them. The expected numbers are split out of each file by a rule
//! written for that file alone.

use ellfit::{ErrorKind, Options, Sample, Selection, TableOptions};

use crate::strings;
use crate::support::*;

fn read(name: &str, change: impl FnOnce(&mut TableOptions)) -> ellfit::Result<Sample<'static>> {
    Sample::read(reference(&format!("data/as-saved/{name}")), &with(change))
}

/// The numbers after the first `lines` lines and the first `cells` cells of each other line.
fn numbers(name: &str, lines: usize, cells: usize) -> Rows {
    let text =
        std::fs::read_to_string(reference(&format!("data/as-saved/{name}"))).unwrap().replace(',', " ");
    let rows = text.lines().skip(lines).filter(|line| !line.starts_with('#'));
    rows.map(|line| line.split_whitespace().skip(cells).map(|cell| cell.parse().unwrap()).collect()).collect()
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn observables_in_rows() {
    let name = "nnpdf40_predictions.tsv";
    assert_refused(read(name, |_| ()), ErrorKind::Parse, &["--transpose"]);
    let (sample, lines) = (read(name, |it| it.transpose = true).unwrap(), numbers(name, 1, 1));
    assert_eq!((sample.n_rows(), sample.dim(), sample.names()[406].as_str()), (100, 407, "406"));
    assert!((0..100).all(|replica| {
        (0..407).all(|observable| sample.value(replica, observable) == lines[observable][replica])
    }));
    let fit = ellfit::fit(&sample, &Options::default()).unwrap();
    // NumPy's SVD gives this rank too.
    assert_eq!((fit.hull().unwrap().components, fit.ellipsoid().rank()), (10, 98));
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn a_commented_header_with_spaces_in_its_names() {
    let name = "charged_higgs_nnpdf23.txt";
    assert_refused(read(name, |_| ()), ErrorKind::Parse, &["\"set lo\"", "--columns 3-12"]);
    let sample =
        read(name, |it| (it.columns, it.members) = (strings(&["3-12"]), "replicas".parse().ok())).unwrap();
    assert_eq!(values_of(&sample), numbers(name, 1, 2));
    assert_eq!(
        sample.names()[6..],
        ["a_s(MZ) LO", "a_s(MZ) NLO", "m_b", "inverse factorisation scale factor"]
    );
    assert_eq!(ellfit::fit(&sample, &Options::default()).unwrap().errors()[6..], [0.0; 4]);
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn a_weighted_chain_with_mixed_blanks() {
    let name = "planck_chain.txt";
    assert_eq!(values_of(&read(name, |_| ()).unwrap()), numbers(name, 0, 0));
    let sample = read(name, |it| (it.weights, it.columns) = (Some("1".into()), strings(&["3-28"]))).unwrap();
    assert_eq!(sample.warnings(), []);
    assert_eq!((sample.n_rows(), values_of(&sample)), (1999, numbers(name, 0, 2)));
    assert_eq!(sample.weights().unwrap(), numbers(name, 0, 0).iter().map(|row| row[0]).collect::<Vec<_>>());
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn compass_readings() {
    for name in ["magnetometer_crlf.csv", "magnetometer_spaces.txt"] {
        assert_eq!(values_of(&read(name, |_| ()).unwrap()), numbers(name, 0, 0));
    }
    // Their author fitted the surface itself, where we fit the outlines of its shadows.
    let surface = fitted(&read("magnetometer_crlf.csv", |_| ()).unwrap(), &selecting(Selection::All));
    assert_close(surface.center(), &[9955.2, -7948.3, 8511.8], 0.02);
    assert_close(&surface.semi_axes().unwrap(), &[4393.7, 3154.7, 3040.8], 0.05);
}

#[test]
#[ignore = "reference suite: needs ELLFIT_REFERENCE_DIR"]
fn every_info_file() {
    let expected = [
        ("CT10nlo", 53, "hessian", Some(0.9)),
        ("EPPS21nlo_CT18Anlo_Pb208", 107, "hessian", Some(0.9)),
        ("NNPDF23_lo_as_0119_qed", 101, "replicas", None),
        ("NNPDF40_nnlo_as_01180", 101, "replicas", None),
        ("nCTEQ15WZSIH_FullNuc_208_82", 39, "symmhessian", Some(0.9)),
    ];
    let files = std::fs::read_dir(reference("data/lhapdf"))
        .unwrap()
        .filter(|entry| entry.as_ref().unwrap().path().extension().unwrap() == "info");
    assert_eq!(files.count(), expected.len());
    for (set, count, kind, level) in expected {
        let with_rows = |rows: usize| {
            crate::read_with("1.5\n".repeat(rows), |it| {
                it.info = Some(reference(&format!("data/lhapdf/{set}.info")))
            })
        };
        let members = with_rows(count).unwrap().members().clone();
        assert_eq!((members.to_string().as_str(), members.confidence_level()), (kind, level));
        assert_refused(with_rows(count + 2), ErrorKind::InvalidData, &[&format!("{count} members")]);
    }
}
