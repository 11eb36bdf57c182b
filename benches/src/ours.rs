//! Our side, through the C ABI, from the user's array on.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::Arc;

use ellfit::{Fit, Method, Options};

use crate::data::Points;

// An `ellfit_options` is an `Arc<Options>`, and an `ellfit_result` a boxed `Arc<Fit>`.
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
    fn ellfit_sample_free(sample: *mut c_void);
}

pub fn options(method: Method, threads: usize) -> Options {
    let mut options = Options::default();
    (options.method, options.threads) = (Some(method), threads);
    options
}

pub fn fit(points: &Points, options: &Options) -> Arc<Fit> {
    let options = &Arc::new(options.clone());
    let (mut sample, mut result, values) = (null_mut(), null_mut(), &points.values);
    // SAFETY: the array outlives the sample, and each handle is used only after its call succeeded.
    unsafe {
        assert_eq!(
            ellfit_sample_view(
                values.as_ptr(),
                values.len(),
                points.len(),
                points.dim,
                points.dim,
                1,
                &mut sample
            ),
            0
        );
        assert_eq!(ellfit_fit(sample, std::ptr::from_ref(options).cast(), &mut result), 0, "{}", points.name);
        ellfit_sample_free(sample);
        *Box::from_raw(result.cast::<Arc<Fit>>())
    }
}
