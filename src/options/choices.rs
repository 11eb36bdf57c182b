//! The options that are a choice among names.

use std::fmt;
use std::str::FromStr;

use crate::base::choice::choice;
use crate::base::error::{Error, Result, error};

choice! {
    /// How the ellipsoid is found.
    Method {
        /// Ellipses fitted to convex hulls in every plane, then assembled.
        Hull = "hull",
        /// The mean and the covariance matrix.
        Covariance = "covariance",
        /// The ellipsoid of least volume around every point.
        Enclosing = "enclosing",
        /// The reweighted minimum covariance determinant, which resists outliers.
        Robust = "robust",
        /// The ellipsoid that passes nearest to the points, for compass readings and measured shapes.
        Surface = "surface",
    }
}

choice! {
    /// What holds a level's probability, if the points are Gaussian.
    Scope {
        /// The projection on each axis.
        Axis = "axis",
        /// The projection on each plane.
        Plane = "plane",
        /// The whole ellipsoid.
        Joint = "joint",
    }
}

choice! {
    /// Which points of a plane the hull is drawn around.
    Selection {
        /// The nearest, by the plane's Mahalanobis distance.
        Distance = "distance",
        /// Those within the contour's radius in both coordinates, as in the paper.
        Box = "box",
        /// Those left after peeling off convex hulls. It follows a skewed cloud.
        Peel = "peel",
        /// Every point, for a body whose outline is sampled all round.
        All = "all",
    }
}

choice! {
    /// The coordinates in whose planes the hull method works.
    Frame {
        /// The whitened principal components of the correlation matrix.
        Principal = "principal",
        /// The columns as given, as in the paper.
        Input = "input",
    }
}

choice! {
    /// What separates the cells of a table.
    Delimiter {
        /// One tab.
        Tab = "tab",
        /// A semicolon.
        Semicolon = "semicolon",
        /// A comma.
        Comma = "comma",
        /// Any run of spaces and tabs.
        Blanks = "blanks",
    }
}

choice! {
    /// The decimal mark of a table.
    Decimal {
        /// As in 1.5.
        Point = "point",
        /// As in 1,5.
        Comma = "comma",
    }
}

/// How many principal components the hull method fits. The others keep their covariance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Components {
    /// As many as the rank.
    All,
    /// This many, from 2 to the rank.
    Count(usize),
}

impl FromStr for Components {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text {
            "all" => Ok(Self::All),
            _ => text
                .parse()
                .map(Self::Count)
                .map_err(|_| error!(InvalidOptions, "{text:?} is neither a count nor \"all\"")),
        }
    }
}

impl fmt::Display for Components {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::All => f.pad("all"),
            Self::Count(count) => count.fmt(f),
        }
    }
}
