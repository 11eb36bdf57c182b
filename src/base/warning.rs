//! Doubts that come with a result.

use super::choice::choice;

choice! {
    /// The kind of a warning, for programs that react to it.
    WarningKind {
        /// All points coincide, so the ellipsoid is a point.
        SinglePoint = "single-point",
        /// A selection left out so few points that the hull follows the sample's extremes.
        FewPointsLeftOut = "few-points-left-out",
        /// Some planes had no best ellipse, and their smallest enclosing one was used.
        EnclosingEllipse = "enclosing-ellipse",
        /// In some direction the hull's variance is under a tenth or over ten times the reference.
        VarianceMismatch = "variance-mismatch",
        /// The robust fit found most of the points in a subspace.
        ExactFit = "exact-fit",
        /// Some resamples could not be fitted.
        FailedResamples = "failed-resamples",
        /// The rows look like the members of a PDF set, but no member type was stated.
        UnstatedMembers = "unstated-members",
        /// The rows do not look like the member type that was stated.
        MemberType = "member-type",
        /// A column that is named like a weight or a log-likelihood is taken as an observable.
        WeightColumn = "weight-column",
        /// The strides make one element of the array serve as several numbers of the sample.
        OverlappingElements = "overlapping-elements",
        /// Unnamed columns were matched to an ellipsoid's named coordinates by their position.
        MatchedByPosition = "matched-by-position",
        /// A comment in the table says that some of the rows used are a sampler's warm-up.
        WarmUp = "warm-up",
        /// The errors in a table of measurements may be meant in another way than they are read.
        ErrorColumn = "error-column",
        /// The rows are correlated with their neighbours, or repeat, so they are worth fewer independent points.
        DependentRows = "dependent-rows",
        /// The points do not fix the center and the axes of the surface that was fitted to them.
        OpenSurface = "open-surface",
        /// Many of the points, or all, do not lie on the surface that was fitted to them.
        OffSurface = "off-surface",
        /// The hull of all points rests on stray ones, or misses the surface on which they lie.
        HullMisfit = "hull-misfit",
        /// The hull was repaired, so its least variance is a floor and not a measurement.
        Repaired = "repaired",
        /// An ellipsoid is used as a Gaussian, although its shape is not the covariance.
        NotACovariance = "not-a-covariance",
        /// An ellipsoid is used as a Gaussian, and its file does not say how it was made.
        UnknownOrigin = "unknown-origin",
        /// There are too few replicas, or too few that count, for what is asked of them.
        FewReplicas = "few-replicas",
        /// Two sets differ in a direction in which neither has any uncertainty.
        OffSubspace = "off-subspace",
    }
}

/// A reason to doubt a result, with a message for people.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    kind: WarningKind,
    pub(crate) message: String,
}

impl Warning {
    pub(crate) fn new(kind: WarningKind, message: String) -> Self {
        Self { kind, message }
    }

    /// Prefixes the message with what it is about.
    pub(crate) fn at(self, place: impl std::fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// What kind of doubt this is.
    pub fn kind(&self) -> WarningKind {
        self.kind
    }
}

/// Makes a [`Warning`] of the given kind, with a formatted message.
macro_rules! warning {
    ($kind:ident, $($message:tt)+) => {
        $crate::base::warning::Warning::new($crate::base::warning::WarningKind::$kind, format!($($message)+))
    };
}

pub(crate) use warning;
