//! Any bytes are a sound ellipsoid or an error.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    if let Ok(ellipsoid) = ellfit::Ellipsoid::load_from(input, "saved") {
        ellfit_fuzz::check_ellipsoid(&ellipsoid);
    }
});
