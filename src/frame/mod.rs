//! Mean, covariance and rank, and the coordinates in which a cloud has unit covariance: it is *whitened*.

mod factor;
mod input;
mod moments;
mod principal;
mod projection;
mod regression;
mod scales;

pub(crate) use factor::{Factor, Grading};
pub(crate) use input::InputFrame;
pub(crate) use moments::{Moments, deviations};
pub(crate) use principal::PrincipalFrame;
pub(crate) use projection::Projection;
pub(crate) use scales::{column_norms, reciprocals};
