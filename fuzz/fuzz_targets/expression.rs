//! Any text defines a finite column, or gives an error. Brackets around the whole change nothing.
#![no_main]

use ellfit::{ErrorKind, Sample};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let text = String::from_utf8_lossy(input);
    let mut sample = Sample::new(vec![2.0, 0.0, -1.5, 1e-300, 1e300, 3.0], 3).unwrap();
    sample.set_names(["a", "b", "W+"]).unwrap();
    let defined = match sample.define(&text) {
        Ok(defined) => defined,
        Err(error) => return assert!(error.to_string().contains("the definition"), "{error}"),
    };
    let column = |sample: &Sample<'_>| [sample.value(0, 3), sample.value(1, 3)];
    assert!(defined.dim() == 4 && column(&defined).iter().all(|value| value.is_finite()));

    let Some((_, expression)) = text.split_once('=').filter(|(name, _)| !name.contains('"')) else { return };
    match sample.define(&format!("new=-(-({expression}))")) {
        Ok(again) => assert_eq!(column(&again), column(&defined)),
        Err(error) => assert_eq!(error.kind(), ErrorKind::LimitExceeded),
    }
});
