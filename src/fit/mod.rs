//! From a sample to an ellipsoid, by each of the methods.

mod covariance;
mod details;
mod direct;
mod dispatch;
mod enclosing;
mod hull;
mod replay;
mod result;
mod robust;

pub use details::{EnclosingFit, HullFit, RobustFit};
pub use direct::{convex_hull, fit_ellipse};
pub use dispatch::fit;
pub(crate) use dispatch::{checked_method, fit_cloud};
pub(crate) use hull::component_count;
pub use replay::Plane;
pub use result::Fit;
