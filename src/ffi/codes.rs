//! Enumerations as numbers, which are fixed for good.

use super::call_status::{Outcome, invalid};
use crate::language::Language;
use crate::{Decimal, Delimiter, Frame, Method, Reweighting, Scope, Selection, TableFormat, WarningKind};

/// Ellipses fitted to convex hulls in every plane, then assembled.
pub const ELLFIT_METHOD_HULL: i32 = 1;
/// The mean and the covariance matrix.
pub const ELLFIT_METHOD_COVARIANCE: i32 = 2;
/// The ellipsoid of least volume around every point.
pub const ELLFIT_METHOD_ENCLOSING: i32 = 3;
/// The reweighted minimum covariance determinant.
pub const ELLFIT_METHOD_ROBUST: i32 = 4;
/// The ellipsoid that passes nearest to the points.
pub const ELLFIT_METHOD_SURFACE: i32 = 5;

/// The projection on each axis holds the level's probability.
pub const ELLFIT_SCOPE_AXIS: i32 = 1;
/// The projection on each plane holds the level's probability.
pub const ELLFIT_SCOPE_PLANE: i32 = 2;
/// The whole ellipsoid holds the level's probability.
pub const ELLFIT_SCOPE_JOINT: i32 = 3;

/// Select the points nearest by the plane's Mahalanobis distance.
pub const ELLFIT_SELECTION_DISTANCE: i32 = 1;
/// Select the points within the contour's radius in both coordinates.
pub const ELLFIT_SELECTION_BOX: i32 = 2;
/// Select the points left after peeling off convex hulls.
pub const ELLFIT_SELECTION_PEEL: i32 = 3;
/// Select every point, for a body whose outline is sampled all round.
pub const ELLFIT_SELECTION_ALL: i32 = 4;

/// Fit the planes of the whitened principal components.
pub const ELLFIT_FRAME_PRINCIPAL: i32 = 1;
/// Fit the planes of the columns as given.
pub const ELLFIT_FRAME_INPUT: i32 = 2;

/// Cells are separated by commas.
pub const ELLFIT_DELIMITER_COMMA: i32 = 1;
/// Cells are separated by semicolons.
pub const ELLFIT_DELIMITER_SEMICOLON: i32 = 2;
/// Cells are separated by single tabs.
pub const ELLFIT_DELIMITER_TAB: i32 = 3;
/// Cells are separated by runs of spaces and tabs.
pub const ELLFIT_DELIMITER_BLANKS: i32 = 4;

/// Numbers are written as 1.5.
pub const ELLFIT_DECIMAL_POINT: i32 = 1;
/// Numbers are written as 1,5.
pub const ELLFIT_DECIMAL_COMMA: i32 = 2;

/// All points coincide, so the ellipsoid is a point.
pub const ELLFIT_WARNING_SINGLE_POINT: i32 = 1;
/// A selection left out so few points that the hull follows the sample's extremes.
pub const ELLFIT_WARNING_FEW_POINTS_LEFT_OUT: i32 = 2;
/// Some planes had no best ellipse, and their smallest enclosing one was used.
pub const ELLFIT_WARNING_ENCLOSING_ELLIPSE: i32 = 3;
/// In some direction the hull's variance is under a tenth or over ten times the reference.
pub const ELLFIT_WARNING_VARIANCE_MISMATCH: i32 = 4;
/// The robust fit found most of the points in a subspace.
pub const ELLFIT_WARNING_EXACT_FIT: i32 = 5;
/// Some resamples could not be fitted.
pub const ELLFIT_WARNING_FAILED_RESAMPLES: i32 = 6;
/// The rows look like the members of a PDF set, but no member type was stated.
pub const ELLFIT_WARNING_UNSTATED_MEMBERS: i32 = 7;
/// The rows do not look like the member type that was stated.
pub const ELLFIT_WARNING_MEMBER_TYPE: i32 = 8;
/// A column that is named like a weight or a log-likelihood is taken as an observable.
pub const ELLFIT_WARNING_WEIGHT_COLUMN: i32 = 9;
/// The strides make one element of the array serve as several numbers of the sample.
pub const ELLFIT_WARNING_OVERLAPPING_ELEMENTS: i32 = 10;
/// Unnamed columns were matched to an ellipsoid's named coordinates by their position.
pub const ELLFIT_WARNING_MATCHED_BY_POSITION: i32 = 11;
/// A comment in the table says that some of the rows used are a sampler's warm-up.
pub const ELLFIT_WARNING_WARM_UP: i32 = 12;
/// The rows are correlated with their neighbours, or repeat, so they are worth fewer independent points.
pub const ELLFIT_WARNING_DEPENDENT_ROWS: i32 = 13;
/// The points do not fix the center and the axes of the surface that was fitted to them.
pub const ELLFIT_WARNING_OPEN_SURFACE: i32 = 14;
/// Many of the points, or all, do not lie on the surface that was fitted to them.
pub const ELLFIT_WARNING_OFF_SURFACE: i32 = 15;
/// The hull of all points rests on stray ones, or misses the surface on which they lie.
pub const ELLFIT_WARNING_HULL_MISFIT: i32 = 16;
/// The hull was repaired, so its least variance is a floor and not a measurement.
pub const ELLFIT_WARNING_REPAIRED: i32 = 17;
/// The errors in a table of measurements may be meant in another way than they are read.
pub const ELLFIT_WARNING_ERROR_COLUMN: i32 = 19;
/// An ellipsoid is used as a Gaussian, although its shape is not the covariance.
pub const ELLFIT_WARNING_NOT_A_COVARIANCE: i32 = 20;
/// An ellipsoid is used as a Gaussian, and its file does not say how it was made.
pub const ELLFIT_WARNING_UNKNOWN_ORIGIN: i32 = 21;
/// There are too few replicas, or too few that count, for what is asked of them.
pub const ELLFIT_WARNING_FEW_REPLICAS: i32 = 22;
/// Two sets differ in a direction in which neither has any uncertainty.
pub const ELLFIT_WARNING_OFF_SUBSPACE: i32 = 23;

/// A replica's weight is (chi^2)^((m - 1)/2) exp(-chi^2/2), for m measurements.
pub const ELLFIT_REWEIGHTING_NNPDF: i32 = 1;
/// A replica's weight is exp(-chi^2/2).
pub const ELLFIT_REWEIGHTING_GIELE_KELLER: i32 = 2;

/// LaTeX's tabular environments, which need no package.
pub const ELLFIT_TABLE_FORMAT_LATEX: i32 = 1;
/// Comma-separated values with a header.
pub const ELLFIT_TABLE_FORMAT_CSV: i32 = 2;

/// Options are spelled as in C++.
pub const ELLFIT_LANGUAGE_CPP: i32 = 1;
/// Options are spelled as in Fortran.
pub const ELLFIT_LANGUAGE_FORTRAN: i32 = 2;
/// Options are spelled as in Python.
pub const ELLFIT_LANGUAGE_PYTHON: i32 = 3;

/// The mean of the hull's variances over the covariance's, at 68%.
pub const ELLFIT_STATISTIC_SIZE_68: i32 = 1;
/// The standard deviation of those ratios, at 68%.
pub const ELLFIT_STATISTIC_SPREAD_68: i32 = 2;
/// The offset of the hull's center in standard deviations, at 68%.
pub const ELLFIT_STATISTIC_OFFSET_68: i32 = 3;
/// The mean of the hull's variances over the covariance's, at 95%.
pub const ELLFIT_STATISTIC_SIZE_95: i32 = 4;
/// The standard deviation of those ratios, at 95%.
pub const ELLFIT_STATISTIC_SPREAD_95: i32 = 5;
/// The offset of the hull's center in standard deviations, at 95%.
pub const ELLFIT_STATISTIC_OFFSET_95: i32 = 6;
/// Mardia's skewness.
pub const ELLFIT_STATISTIC_SKEWNESS: i32 = 7;
/// Mardia's kurtosis.
pub const ELLFIT_STATISTIC_KURTOSIS: i32 = 8;

/// A normality test's comparison at 68%.
pub const ELLFIT_LEVEL_68: i32 = 1;
/// A normality test's comparison at 95%.
pub const ELLFIT_LEVEL_95: i32 = 2;

/// For `ellfit_options_set_components`: as many as the rank.
pub const ELLFIT_COMPONENTS_ALL: usize = 0;

/// The codes of an enumeration, each with what it stands for.
pub(super) struct Codes<T: 'static> {
    prefix: &'static str,
    values: &'static [(i32, T)],
}

impl<T: Copy + PartialEq> Codes<T> {
    pub fn value(&self, code: i32) -> Outcome<T> {
        let found = self.values.iter().find(|(known, _)| *known == code);
        found
            .map(|(_, value)| *value)
            .ok_or_else(|| invalid(format!("{code} is none of the ELLFIT_{}_* values", self.prefix)))
    }

    pub fn code(&self, value: T) -> i32 {
        self.values.iter().find(|(_, known)| *known == value).expect("every value has a code").0
    }
}

pub(super) static METHODS: Codes<Method> = Codes {
    prefix: "METHOD",
    values: &[
        (ELLFIT_METHOD_HULL, Method::Hull),
        (ELLFIT_METHOD_COVARIANCE, Method::Covariance),
        (ELLFIT_METHOD_ENCLOSING, Method::Enclosing),
        (ELLFIT_METHOD_ROBUST, Method::Robust),
        (ELLFIT_METHOD_SURFACE, Method::Surface),
    ],
};

pub(super) static SCOPES: Codes<Scope> = Codes {
    prefix: "SCOPE",
    values: &[
        (ELLFIT_SCOPE_AXIS, Scope::Axis),
        (ELLFIT_SCOPE_PLANE, Scope::Plane),
        (ELLFIT_SCOPE_JOINT, Scope::Joint),
    ],
};

pub(super) static SELECTIONS: Codes<Selection> = Codes {
    prefix: "SELECTION",
    values: &[
        (ELLFIT_SELECTION_DISTANCE, Selection::Distance),
        (ELLFIT_SELECTION_BOX, Selection::Box),
        (ELLFIT_SELECTION_PEEL, Selection::Peel),
        (ELLFIT_SELECTION_ALL, Selection::All),
    ],
};

pub(super) static FRAMES: Codes<Frame> = Codes {
    prefix: "FRAME",
    values: &[(ELLFIT_FRAME_PRINCIPAL, Frame::Principal), (ELLFIT_FRAME_INPUT, Frame::Input)],
};

pub(super) static DELIMITERS: Codes<Delimiter> = Codes {
    prefix: "DELIMITER",
    values: &[
        (ELLFIT_DELIMITER_COMMA, Delimiter::Comma),
        (ELLFIT_DELIMITER_SEMICOLON, Delimiter::Semicolon),
        (ELLFIT_DELIMITER_TAB, Delimiter::Tab),
        (ELLFIT_DELIMITER_BLANKS, Delimiter::Blanks),
    ],
};

pub(super) static DECIMALS: Codes<Decimal> = Codes {
    prefix: "DECIMAL",
    values: &[(ELLFIT_DECIMAL_POINT, Decimal::Point), (ELLFIT_DECIMAL_COMMA, Decimal::Comma)],
};

pub(super) static WARNINGS: Codes<WarningKind> = Codes {
    prefix: "WARNING",
    values: &[
        (ELLFIT_WARNING_SINGLE_POINT, WarningKind::SinglePoint),
        (ELLFIT_WARNING_FEW_POINTS_LEFT_OUT, WarningKind::FewPointsLeftOut),
        (ELLFIT_WARNING_ENCLOSING_ELLIPSE, WarningKind::EnclosingEllipse),
        (ELLFIT_WARNING_VARIANCE_MISMATCH, WarningKind::VarianceMismatch),
        (ELLFIT_WARNING_EXACT_FIT, WarningKind::ExactFit),
        (ELLFIT_WARNING_FAILED_RESAMPLES, WarningKind::FailedResamples),
        (ELLFIT_WARNING_UNSTATED_MEMBERS, WarningKind::UnstatedMembers),
        (ELLFIT_WARNING_MEMBER_TYPE, WarningKind::MemberType),
        (ELLFIT_WARNING_WEIGHT_COLUMN, WarningKind::WeightColumn),
        (ELLFIT_WARNING_OVERLAPPING_ELEMENTS, WarningKind::OverlappingElements),
        (ELLFIT_WARNING_MATCHED_BY_POSITION, WarningKind::MatchedByPosition),
        (ELLFIT_WARNING_WARM_UP, WarningKind::WarmUp),
        (ELLFIT_WARNING_ERROR_COLUMN, WarningKind::ErrorColumn),
        (ELLFIT_WARNING_DEPENDENT_ROWS, WarningKind::DependentRows),
        (ELLFIT_WARNING_OPEN_SURFACE, WarningKind::OpenSurface),
        (ELLFIT_WARNING_OFF_SURFACE, WarningKind::OffSurface),
        (ELLFIT_WARNING_HULL_MISFIT, WarningKind::HullMisfit),
        (ELLFIT_WARNING_REPAIRED, WarningKind::Repaired),
        (ELLFIT_WARNING_NOT_A_COVARIANCE, WarningKind::NotACovariance),
        (ELLFIT_WARNING_UNKNOWN_ORIGIN, WarningKind::UnknownOrigin),
        (ELLFIT_WARNING_FEW_REPLICAS, WarningKind::FewReplicas),
        (ELLFIT_WARNING_OFF_SUBSPACE, WarningKind::OffSubspace),
    ],
};

pub(super) static LANGUAGES: Codes<Language> = Codes {
    prefix: "LANGUAGE",
    values: &[
        (ELLFIT_LANGUAGE_CPP, Language::Cpp),
        (ELLFIT_LANGUAGE_FORTRAN, Language::Fortran),
        (ELLFIT_LANGUAGE_PYTHON, Language::Python),
    ],
};

pub(super) static REWEIGHTINGS: Codes<Reweighting> = Codes {
    prefix: "REWEIGHTING",
    values: &[
        (ELLFIT_REWEIGHTING_NNPDF, Reweighting::Nnpdf),
        (ELLFIT_REWEIGHTING_GIELE_KELLER, Reweighting::GieleKeller),
    ],
};

pub(super) static TABLE_FORMATS: Codes<TableFormat> = Codes {
    prefix: "TABLE_FORMAT",
    values: &[(ELLFIT_TABLE_FORMAT_LATEX, TableFormat::Latex), (ELLFIT_TABLE_FORMAT_CSV, TableFormat::Csv)],
};

pub(super) static STATISTICS: Codes<usize> = Codes {
    prefix: "STATISTIC",
    values: &[
        (ELLFIT_STATISTIC_SIZE_68, 0),
        (ELLFIT_STATISTIC_SPREAD_68, 1),
        (ELLFIT_STATISTIC_OFFSET_68, 2),
        (ELLFIT_STATISTIC_SIZE_95, 3),
        (ELLFIT_STATISTIC_SPREAD_95, 4),
        (ELLFIT_STATISTIC_OFFSET_95, 5),
        (ELLFIT_STATISTIC_SKEWNESS, 6),
        (ELLFIT_STATISTIC_KURTOSIS, 7),
    ],
};

pub(super) static LEVELS: Codes<usize> =
    Codes { prefix: "LEVEL", values: &[(ELLFIT_LEVEL_68, 0), (ELLFIT_LEVEL_95, 1)] };

pub(super) fn flag(value: i32) -> Outcome<bool> {
    match value {
        0 | 1 => Ok(value == 1),
        _ => Err(invalid(format!("a flag must be 0 or 1, not {value}"))),
    }
}
