//! Any bytes are an `.info` file that states a member type, or an error.
#![no_main]

use ellfit::{Members, Sample, TableOptions};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let path = std::env::temp_dir().join(format!("ellfit-fuzz-{}.info", std::process::id()));
    std::fs::write(&path, input).unwrap();
    let mut options = TableOptions::default();
    options.info = Some(path.clone());
    let outcome = Sample::read_from(&b"1\n5\n2\n9\n4\n"[..], "table", &options);
    std::fs::remove_file(path).unwrap();
    if let Ok(sample) = outcome {
        let members = sample.members();
        assert_eq!(members.to_string().parse::<Members>().unwrap().to_string(), members.to_string());
        assert!(
            members.confidence_level().is_none_or(|level| members.is_hessian() && level > 0.0 && level < 1.0)
        );
        ellfit_fuzz::check_ellipsoid(ellfit::fit(&sample, &Default::default()).unwrap().ellipsoid());
    }
});
