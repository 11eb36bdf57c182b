// The enumerations, to which later versions may add values, and the names of the classes.
// Generated from ellfit.h by tools/regenerate; do not edit.
#pragma once

#include <ellfit.h>
#include <cstdint>

namespace ellfit {

enum class Method : std::int32_t {
    /// Ellipses fitted to convex hulls in every plane, then assembled.
    hull = ELLFIT_METHOD_HULL,
    /// The mean and the covariance matrix.
    covariance = ELLFIT_METHOD_COVARIANCE,
    /// The ellipsoid of least volume around every point.
    enclosing = ELLFIT_METHOD_ENCLOSING,
    /// The reweighted minimum covariance determinant.
    robust = ELLFIT_METHOD_ROBUST,
    /// The ellipsoid that passes nearest to the points.
    surface = ELLFIT_METHOD_SURFACE,
};

enum class Scope : std::int32_t {
    /// The projection on each axis holds the level's probability.
    axis = ELLFIT_SCOPE_AXIS,
    /// The projection on each plane holds the level's probability.
    plane = ELLFIT_SCOPE_PLANE,
    /// The whole ellipsoid holds the level's probability.
    joint = ELLFIT_SCOPE_JOINT,
};

enum class Selection : std::int32_t {
    /// Select the points nearest by the plane's Mahalanobis distance.
    distance = ELLFIT_SELECTION_DISTANCE,
    /// Select the points within the contour's radius in both coordinates.
    box = ELLFIT_SELECTION_BOX,
    /// Select the points left after peeling off convex hulls.
    peel = ELLFIT_SELECTION_PEEL,
    /// Select every point, for a body whose outline is sampled all round.
    all = ELLFIT_SELECTION_ALL,
};

enum class Frame : std::int32_t {
    /// Fit the planes of the whitened principal components.
    principal = ELLFIT_FRAME_PRINCIPAL,
    /// Fit the planes of the columns as given.
    input = ELLFIT_FRAME_INPUT,
};

enum class Delimiter : std::int32_t {
    /// Cells are separated by commas.
    comma = ELLFIT_DELIMITER_COMMA,
    /// Cells are separated by semicolons.
    semicolon = ELLFIT_DELIMITER_SEMICOLON,
    /// Cells are separated by single tabs.
    tab = ELLFIT_DELIMITER_TAB,
    /// Cells are separated by runs of spaces and tabs.
    blanks = ELLFIT_DELIMITER_BLANKS,
};

enum class Decimal : std::int32_t {
    /// Numbers are written as 1.5.
    point = ELLFIT_DECIMAL_POINT,
    /// Numbers are written as 1,5.
    comma = ELLFIT_DECIMAL_COMMA,
};

enum class WarningKind : std::int32_t {
    /// All points coincide, so the ellipsoid is a point.
    single_point = ELLFIT_WARNING_SINGLE_POINT,
    /// A selection left out so few points that the hull follows the sample's extremes.
    few_points_left_out = ELLFIT_WARNING_FEW_POINTS_LEFT_OUT,
    /// Some planes had no best ellipse, and their smallest enclosing one was used.
    enclosing_ellipse = ELLFIT_WARNING_ENCLOSING_ELLIPSE,
    /// In some direction the hull's variance is under a tenth or over ten times the reference.
    variance_mismatch = ELLFIT_WARNING_VARIANCE_MISMATCH,
    /// The robust fit found most of the points in a subspace.
    exact_fit = ELLFIT_WARNING_EXACT_FIT,
    /// Some resamples could not be fitted.
    failed_resamples = ELLFIT_WARNING_FAILED_RESAMPLES,
    /// The rows look like the members of a PDF set, but no member type was stated.
    unstated_members = ELLFIT_WARNING_UNSTATED_MEMBERS,
    /// The rows do not look like the member type that was stated.
    member_type = ELLFIT_WARNING_MEMBER_TYPE,
    /// A column that is named like a weight or a log-likelihood is taken as an observable.
    weight_column = ELLFIT_WARNING_WEIGHT_COLUMN,
    /// The strides make one element of the array serve as several numbers of the sample.
    overlapping_elements = ELLFIT_WARNING_OVERLAPPING_ELEMENTS,
    /// Unnamed columns were matched to an ellipsoid's named coordinates by their position.
    matched_by_position = ELLFIT_WARNING_MATCHED_BY_POSITION,
    /// A comment in the table says that some of the rows used are a sampler's warm-up.
    warm_up = ELLFIT_WARNING_WARM_UP,
    /// The rows are correlated with their neighbours, or repeat, so they are worth fewer independent points.
    dependent_rows = ELLFIT_WARNING_DEPENDENT_ROWS,
    /// The points do not fix the center and the axes of the surface that was fitted to them.
    open_surface = ELLFIT_WARNING_OPEN_SURFACE,
    /// Many of the points, or all, do not lie on the surface that was fitted to them.
    off_surface = ELLFIT_WARNING_OFF_SURFACE,
    /// The hull of all points rests on stray ones, or misses the surface on which they lie.
    hull_misfit = ELLFIT_WARNING_HULL_MISFIT,
    /// The hull was repaired, so its least variance is a floor and not a measurement.
    repaired = ELLFIT_WARNING_REPAIRED,
    /// The errors in a table of measurements may be meant in another way than they are read.
    error_column = ELLFIT_WARNING_ERROR_COLUMN,
    /// An ellipsoid is used as a Gaussian, although its shape is not the covariance.
    not_a_covariance = ELLFIT_WARNING_NOT_A_COVARIANCE,
    /// An ellipsoid is used as a Gaussian, and its file does not say how it was made.
    unknown_origin = ELLFIT_WARNING_UNKNOWN_ORIGIN,
    /// There are too few replicas, or too few that count, for what is asked of them.
    few_replicas = ELLFIT_WARNING_FEW_REPLICAS,
    /// Two sets differ in a direction in which neither has any uncertainty.
    off_subspace = ELLFIT_WARNING_OFF_SUBSPACE,
};

enum class Reweighting : std::int32_t {
    /// A replica's weight is (chi^2)^((m - 1)/2) exp(-chi^2/2), for m measurements.
    nnpdf = ELLFIT_REWEIGHTING_NNPDF,
    /// A replica's weight is exp(-chi^2/2).
    giele_keller = ELLFIT_REWEIGHTING_GIELE_KELLER,
};

enum class TableFormat : std::int32_t {
    /// LaTeX's tabular environments, which need no package.
    latex = ELLFIT_TABLE_FORMAT_LATEX,
    /// Comma-separated values with a header.
    csv = ELLFIT_TABLE_FORMAT_CSV,
};

enum class Language : std::int32_t {
    /// Options are spelled as in C++.
    cpp = ELLFIT_LANGUAGE_CPP,
    /// Options are spelled as in Fortran.
    fortran = ELLFIT_LANGUAGE_FORTRAN,
    /// Options are spelled as in Python.
    python = ELLFIT_LANGUAGE_PYTHON,
};

enum class Statistic : std::int32_t {
    /// The mean of the hull's variances over the covariance's, at 68%.
    size_68 = ELLFIT_STATISTIC_SIZE_68,
    /// The standard deviation of those ratios, at 68%.
    spread_68 = ELLFIT_STATISTIC_SPREAD_68,
    /// The offset of the hull's center in standard deviations, at 68%.
    offset_68 = ELLFIT_STATISTIC_OFFSET_68,
    /// The mean of the hull's variances over the covariance's, at 95%.
    size_95 = ELLFIT_STATISTIC_SIZE_95,
    /// The standard deviation of those ratios, at 95%.
    spread_95 = ELLFIT_STATISTIC_SPREAD_95,
    /// The offset of the hull's center in standard deviations, at 95%.
    offset_95 = ELLFIT_STATISTIC_OFFSET_95,
    /// Mardia's skewness.
    skewness = ELLFIT_STATISTIC_SKEWNESS,
    /// Mardia's kurtosis.
    kurtosis = ELLFIT_STATISTIC_KURTOSIS,
};

enum class Level : std::int32_t {
    /// A normality test's comparison at 68%.
    percent_68 = ELLFIT_LEVEL_68,
    /// A normality test's comparison at 95%.
    percent_95 = ELLFIT_LEVEL_95,
};

enum class Status : std::int32_t {
    /// A pointer that must not be NULL was NULL.
    null_pointer = ELLFIT_ERROR_NULL_POINTER,
    /// An output buffer is too short.
    short_buffer = ELLFIT_ERROR_SHORT_BUFFER,
    /// A size, stride, index, name or enumeration value cannot be right.
    invalid_argument = ELLFIT_ERROR_INVALID_ARGUMENT,
    /// An option is out of range, contradicts another, or would be ignored.
    invalid_options = ELLFIT_ERROR_INVALID_OPTIONS,
    /// The numbers cannot be used: not finite, a negative weight, a matrix that is no shape.
    invalid_data = ELLFIT_ERROR_INVALID_DATA,
    /// There are too few points, in the sample or at the level asked for.
    too_few_points = ELLFIT_ERROR_TOO_FEW_POINTS,
    /// The projections belong to no ellipsoid.
    inconsistent = ELLFIT_ERROR_INCONSISTENT,
    /// The input does not single out one answer.
    undetermined = ELLFIT_ERROR_UNDETERMINED,
    /// This object has no such value, or the question has no valid answer for it.
    not_applicable = ELLFIT_ERROR_NOT_APPLICABLE,
    /// The text of a file is malformed or ambiguous.
    parse = ELLFIT_ERROR_PARSE,
    /// A file could not be read or written.
    io = ELLFIT_ERROR_IO,
    /// A saved ellipsoid has a later format than this version knows.
    unsupported_format = ELLFIT_ERROR_UNSUPPORTED_FORMAT,
    /// The input is past a stated limit.
    limit_exceeded = ELLFIT_ERROR_LIMIT_EXCEEDED,
    /// Memory could not be had.
    out_of_memory = ELLFIT_ERROR_OUT_OF_MEMORY,
    /// The progress callback asked to stop.
    cancelled = ELLFIT_ERROR_CANCELLED,
    /// An iteration did not reach the accuracy asked for.
    no_convergence = ELLFIT_ERROR_NO_CONVERGENCE,
    /// A bug in ellfit. The process is unharmed; please report it.
    internal = ELLFIT_ERROR_INTERNAL,
};

class Sample;
class TableOptions;
class Options;
class Result;
class Plane;
class Ellipsoid;
class Normality;
class Intervals;
class Measurements;
class Sets;
class Comparison;

}  // namespace ellfit
