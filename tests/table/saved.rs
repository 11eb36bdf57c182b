//! Saved ellipsoids.

use ellfit::{Ellipsoid, ErrorKind, Method, Scope};
use proptest::prelude::*;

use crate::support::*;

/// Never rewrite this file: it stands for all that users have saved in format 1.
const FORMAT_1: &str = include_str!("format-1.json");

fn load(text: impl AsRef<[u8]>) -> ellfit::Result<Ellipsoid> {
    Ellipsoid::load_from(text.as_ref(), "e.json")
}

#[test]
fn format_1_always_opens() {
    let utf16: Vec<u8> = format!("\u{feff}{FORMAT_1}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for ellipsoid in [load(FORMAT_1).unwrap(), load(utf16).unwrap()] {
        assert_eq!(
            (ellipsoid.names(), ellipsoid.center()),
            (&crate::strings(&["W⁺", "W⁻", "W"])[..], &[46_000.5, 31_000.25, 77_000.75][..])
        );
        assert_eq!(
            (ellipsoid.level(), ellipsoid.scope(), ellipsoid.radius_squared()),
            (Some(0.95), Some(Scope::Plane), Some(5.991_464_547_107_979))
        );
        assert_eq!(
            (ellipsoid.rank(), rows_of(&ellipsoid.shape().unwrap()).concat()),
            (2, vec![25.0, 15.0, 40.0, 15.0, 25.0, 40.0, 40.0, 40.0, 80.0])
        );
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn it_reads_back_bit_for_bit(
        (seed, len, exponent) in (any::<u64>(), 2_usize..12, -100..100),
        name in "[^\0]{1,12}",
        chosen in prop::sample::select(&[Method::Covariance, Method::Enclosing][..]),
    ) {
        let mut rows = Random::new(seed).correlated(Shape::Gaussian, len, 4);
        rows.iter_mut().for_each(|row| (row[0], row[2]) = (row[0] * 10_f64.powi(exponent), 0.1));
        let mut saved = fitted(&sample(&rows), &method(chosen));
        saved.set_names([format!("\"{name}\\"), "b".into(), "c".into(), "d".into()]).unwrap();
        let file = tempfile::NamedTempFile::new().unwrap();
        saved.save(file.path()).unwrap();
        let loaded = Ellipsoid::load(file.path()).unwrap();
        let all_of = |it: &Ellipsoid| format!("{:?}", (it.names(), it.center(), it.factor(), it.semi_axes(), it.level(), it.scope(), it.radius_squared()));
        prop_assert_eq!(all_of(&loaded), all_of(&saved));
    }
}

#[test]
fn what_is_no_saved_ellipsoid() {
    let changed = |from: &str, to: &str| load(FORMAT_1.replacen(from, to, 1));
    assert_refused(
        load(r#"{"format": 2, "center": "moved"}"#),
        ErrorKind::UnsupportedFormat,
        &["format 2", "upgrade"],
    );
    assert_refused(load(""), ErrorKind::Parse, &["e.json is empty"]);
    assert_refused(load("a,b\n1,2\n"), ErrorKind::Parse, &["ellfit fit --json"]);
    assert_refused(load(&FORMAT_1[..90]), ErrorKind::Parse, &["e.json", "EOF"]);
    assert_refused(changed("\"center\"", "\"centre\""), ErrorKind::Parse, &["missing field `center`"]);
    assert_refused(changed("[5.0, 0.0]", "[5.0]"), ErrorKind::Parse, &["\"factor\""]);
    assert_refused(changed("\"W⁻\"", "\"W\""), ErrorKind::Parse, &["twice"]);
    assert_refused(changed("0.95", "95"), ErrorKind::Parse, &["\"level\""]);
    assert_refused(
        changed("\"hull\"", &("[".repeat(100_000) + &"]".repeat(100_000))),
        ErrorKind::LimitExceeded,
        &["nested"],
    );
}

#[test]
fn a_factor_with_dependent_columns_has_its_true_rank() {
    let ellipsoid =
        load(r#"{"format": 1, "names": ["a", "b"], "center": [0, 0], "factor": [[3, 0, 4], [6, 0, 8]]}"#)
            .unwrap();
    assert_eq!((ellipsoid.rank(), ellipsoid.level()), (1, None));
    assert_close(ellipsoid.half_widths(), &[5.0, 10.0], 1e-14);
}

#[cfg(target_os = "linux")]
#[test]
fn saving_replaces_only_the_contents_and_only_when_it_succeeds() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let (folder, ellipsoid) = (tempfile::tempdir().unwrap(), fitted(&bundled(REPLICAS), &one_sigma()));
    let (file, link) = (folder.path().join("fit.json"), folder.path().join("link.json"));
    if let Some(path) = std::env::var_os("ELLFIT_SAVE_TO") {
        return assert_refused(ellipsoid.save(path), ErrorKind::Io, &["cannot write"]);
    }
    std::fs::write(&file, FORMAT_1).unwrap();
    std::fs::set_permissions(&file, PermissionsExt::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();

    // This same test again, in a process that may write only 512 bytes to a file.
    let mut child = std::process::Command::new("sh");
    child
        .args(["-c", "trap '' XFSZ; ulimit -f 1; exec \"$0\" saving_replaces"])
        .arg(std::env::current_exe().unwrap());
    let output = child.env("ELLFIT_SAVE_TO", &link).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("1 passed"), "{output:?}");
    assert_eq!(
        (std::fs::read_to_string(&file).unwrap().as_str(), folder.path().read_dir().unwrap().count()),
        (FORMAT_1, 2)
    );

    ellipsoid.save(&link).unwrap();
    assert!(link.is_symlink() && Ellipsoid::load(&file).unwrap().dim() == 10);
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_refused(ellipsoid.save("/dev/full"), ErrorKind::Io, &["/dev/full"]);
}
