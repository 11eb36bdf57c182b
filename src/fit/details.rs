//! What each method finds, besides what they all have in common.

use std::sync::Arc;

use crate::assemble::Consistency;
use crate::base::warning::Warning;
use crate::ellipsoid::Ellipsoid;
use crate::frame::{InputFrame, PrincipalFrame};
use crate::options::Method;
use crate::plane::{Axes, PlaneFit, Rule};

/// What a method adds to the frame.
pub(super) struct Found {
    pub ellipsoid: Ellipsoid,
    pub details: Details,
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug)]
pub(super) enum Details {
    Covariance,
    Hull(HullFit),
    Enclosing(EnclosingFit),
    Robust(RobustFit),
    Surface(SurfaceFit),
}

impl Details {
    pub fn method(&self) -> Method {
        match self {
            Self::Covariance => Method::Covariance,
            Self::Hull(_) => Method::Hull,
            Self::Enclosing(_) => Method::Enclosing,
            Self::Robust(_) => Method::Robust,
            Self::Surface(_) => Method::Surface,
        }
    }
}

/// What the hull method gives besides its ellipsoid.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HullFit {
    /// The number of frame coordinates in whose planes hulls were fitted.
    pub components: usize,
    /// Their share of the standardised variance.
    pub variance_share: f64,
    /// The share of the reference ellipsoid that was mixed in, if repair was asked for.
    pub repair: Option<f64>,
    /// How well the planes agree, if there is more than one.
    pub consistency: Option<Consistency>,
    pub(super) planes: Arc<Planes>,
}

/// The planes of a fit, and how they were made.
#[derive(Debug)]
pub(super) struct Planes {
    pub frame: Arc<PrincipalFrame>,
    pub input: Option<InputFrame>,
    pub count: usize,
    pub rule: Rule,
    pub fits: Vec<PlaneFit>,
}

impl HullFit {
    pub(crate) fn frame(&self) -> &PrincipalFrame {
        &self.planes.frame
    }
}

impl Planes {
    pub fn axes(&self) -> Axes<'_> {
        match &self.input {
            Some(input) => {
                Axes { projection: input.projection(&self.frame), loadings: Some(&input.loadings) }
            }
            None => Axes { projection: self.frame.leading(self.count), loadings: None },
        }
    }
}

/// What the enclosing method gives besides its ellipsoid, which [contains](Ellipsoid::contains)
/// every point.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EnclosingFit {
    /// The rows that hold the ellipsoid in place, in order.
    pub support: Vec<usize>,
    /// A proven bound: the volume is at most `1 + volume_excess` times the least possible. For a
    /// flat sample the volumes are those within its subspace.
    pub volume_excess: f64,
}

/// What the robust method gives besides its ellipsoid.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RobustFit {
    /// The rows outside the 97.5% contour of the robust estimate, in order.
    pub outliers: Vec<usize>,
    /// Those of them that are too many or too far out to be the 2.5% that chance gives, in order. Coverage and
    /// calibration leave them out.
    pub excess_outliers: Vec<usize>,
    /// The rows of the raw subset, in order.
    pub subset: Vec<usize>,
    /// The logarithm of the determinant of their covariance (divisor h − 1); −∞ if they are flat.
    pub log_determinant: f64,
    pub(super) fingerprint: u64,
}

/// What the surface method gives besides its ellipsoid.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SurfaceFit {
    /// The root mean square of distance − 1, over the points that were kept.
    pub residual: f64,
    /// A rough standard error of the center and the semi-axes, as a fraction of the ellipsoid's size, in the
    /// direction that the points fix least well. It is infinite if they do not fix it.
    pub uncertainty: f64,
    /// The rows that were set aside as far off the surface, in order.
    pub outliers: Vec<usize>,
}
