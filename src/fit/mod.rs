//! From a sample to an ellipsoid, by each of the methods.

mod covariance;
mod details;
mod direct;
mod dispatch;
mod enclosing;
mod hull;
mod judged;
mod misfit;
mod predictive;
mod replay;
mod result;
mod robust;
mod spread;
mod surface;
mod tame;

pub use details::{EnclosingFit, HullFit, RobustFit, SurfaceFit};
pub use direct::{convex_hull, fit_ellipse};
pub use dispatch::fit;
pub(crate) use dispatch::{checked_method, fit_cloud};
pub(crate) use hull::component_count;
pub use replay::Plane;
pub use result::Fit;
pub(crate) use spread::Spread;
