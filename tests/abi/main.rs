//! What only Rust can check of the C ABI: that its header is current, and that a panic is contained.

use std::ffi::{CStr, c_char, c_void};
use std::path::Path;
use std::process::Command;
use std::ptr::{from_ref, null_mut};

#[test]
fn the_committed_header_is_what_cbindgen_writes() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(root.join("cbindgen.toml")).unwrap();
    let bindings =
        cbindgen::Builder::new().with_config(config).with_src(root.join("src/lib.rs")).generate().unwrap();
    let (mut written, path) = (Vec::new(), root.join("include/ellfit.h"));
    bindings.write(&mut written);
    if std::env::var_os("ELLFIT_UPDATE_HEADER").is_some() {
        std::fs::write(&path, &written).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == written, "include/ellfit.h is stale; run tools/regenerate");
}

/// A panic can only be forced from Rust: here in a progress callback, since an `ellfit_options` is
/// an `Arc<Options>`. The test runs itself again in a process whose output it can see.
#[test]
#[allow(unsafe_code)]
fn a_panic_is_a_silent_status_and_other_panics_keep_their_hook() {
    unsafe extern "C" {
        fn ellfit_sample_view(
            values: *const f64,
            len: usize,
            n_points: usize,
            dim: usize,
            point_stride: usize,
            coord_stride: usize,
            out: *mut *mut c_void,
        ) -> i32;
        fn ellfit_fit(sample: *const c_void, options: *const c_void, out: *mut *mut c_void) -> i32;
        fn ellfit_result_free(result: *mut c_void);
        safe fn ellfit_last_error() -> *const c_char;
    }
    const ELLFIT_ERROR_INTERNAL: i32 = 17;

    if std::env::var_os("ELLFIT_PANIC_CHILD").is_none() {
        let mut child = Command::new(std::env::current_exe().unwrap());
        let output =
            child.args(["a_panic_is", "--nocapture"]).env("ELLFIT_PANIC_CHILD", "1").output().unwrap();
        assert!(output.status.success(), "{output:?}");
        return assert_eq!(String::from_utf8_lossy(&output.stderr), "the host's hook saw: not ours\n");
    }
    std::panic::set_hook(Box::new(|info| {
        eprintln!("the host's hook saw: {}", info.payload().downcast_ref::<&str>().unwrap_or(&"?"))
    }));
    let (values, mut sample, mut options) = ([1.0, 2.0, 4.0, 8.0], null_mut(), ellfit::Options::default());
    options.progress = Some(ellfit::Progress::new(|_, _| panic!("forced")));
    let (options, mut result) = (std::sync::Arc::new(options), null_mut());
    // SAFETY: the pointers are to live objects of the types that the handles stand for.
    unsafe {
        assert_eq!(ellfit_sample_view(values.as_ptr(), 4, 4, 1, 1, 1, &mut sample), 0);
        assert_eq!(
            (ellfit_fit(sample, from_ref(&options).cast(), &mut result), result),
            (ELLFIT_ERROR_INTERNAL, null_mut())
        );
        assert!(
            CStr::from_ptr(ellfit_last_error())
                .to_str()
                .unwrap()
                .starts_with("ellfit_fit: internal error (forced)")
        );
        assert_eq!(ellfit_fit(sample, null_mut(), &mut result), 0);
        ellfit_result_free(result);
    }
    assert!(std::panic::catch_unwind(|| panic!("not ours")).is_err());
}
