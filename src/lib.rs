//! Ellipsoids fitted to clouds of points in any dimension.
//!
//! Put the points in a [`Sample`], choose [`Options`], and call [`fit()`]. The [`Fit`] holds an
//! [`Ellipsoid`], the usual 1σ errors and any warnings.
//!
//! The method is from Anwar, Hamilton and Nadolsky, *Direct ellipsoidal fitting of discrete
//! multi-dimensional data*.

// docs/architecture.md lists these in the order in which data moves through them.
mod assemble;
mod base;
mod compare;
mod ellipsoid;
mod enclosing;
mod expression;
mod ffi;
mod fit;
mod frame;
mod kernels;
mod language;
mod linalg;
mod measurements;
mod members;
mod options;
mod paper;
mod plane;
mod quantile;
mod robust;
mod sample;
mod statistics;
mod surface;
mod table;

pub use assemble::Consistency;
pub use base::error::{Error, ErrorKind, Result};
pub use base::limits;
pub use base::warning::{Warning, WarningKind};
pub use base::work::Progress;
pub use compare::{Agreement, ComparedPair, ComparedSet, Comparison, Sets, compare};
pub use ellipsoid::{Conditioned, Ellipsoid, Measurement};
pub use fit::{EnclosingFit, Fit, HullFit, Plane, RobustFit, SurfaceFit, convex_hull, fit, fit_ellipse};
pub use linalg::Matrix;
pub use measurements::Measurements;
pub use members::Members;
pub use options::{
    Components, Decimal, Delimiter, Frame, Method, Options, RowRange, Scope, Selection, TableOptions,
};
pub use paper::{TableFormat, comparison_table, fit_table};
pub use sample::{Dependence, Reweighting, Sample};
pub use statistics::{
    Assembly, Interval, Intervals, LevelComparison, Normality, Reconstruction, Statistic, assemble,
    intervals, normality, reconstruct,
};
pub use table::Reading;

/// What the `ellfit` program needs besides the API. It is no part of that, and may change.
#[doc(hidden)]
pub mod shell {
    pub use crate::language::Language;
    pub use crate::options::{Described, Form, Group, Setting, fraction};
    pub use crate::paper::csv_text;
}
