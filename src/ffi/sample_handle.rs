//! What an `ellfit_sample` points to.

use super::call_status::Outcome;
use crate::Sample;

/// A sample, or the description of one over the caller's array.
///
/// The caller may refill a viewed array between calls, which a Rust reference that outlived the call would
/// forbid. So the handle keeps a bare pointer, and makes a reference for the length of each call.
#[derive(Clone)]
pub struct SampleHandle {
    /// For a view, it has no values.
    pub(super) described: Sample<'static>,
    viewed: Option<*const [f64]>,
}

impl SampleHandle {
    pub(super) fn owning(sample: Sample<'static>) -> Self {
        Self { described: sample, viewed: None }
    }

    pub(super) fn viewing(values: &[f64], layout: [usize; 4]) -> Outcome<Self> {
        let [n_points, dim, point_stride, coord_stride] = layout;
        let sample = Sample::view(values, n_points, dim, point_stride, coord_stride)?;
        Ok(Self { described: sample.over(&[]), viewed: Some(values) })
    }

    /// The sample, with a copy of a viewed array.
    pub(super) unsafe fn owned(&self) -> Outcome<Sample<'static>> {
        Ok(if self.viewed.is_some() { self.sample().to_owned()? } else { self.described.clone() })
    }

    /// A viewed array must be alive, and stay unchanged while the result is in use.
    pub(super) unsafe fn sample(&self) -> Sample<'_> {
        self.viewed.map_or_else(|| self.described.clone(), |values| self.described.over(&*values))
    }
}
