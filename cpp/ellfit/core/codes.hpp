// The enumerations of ellfit.h, which describes each value.
#pragma once

#include <ellfit.h>

#include <cstddef>
#include <cstdint>

namespace ellfit {

/// Why a call failed. Later versions may add values.
enum class Status : std::int32_t {
    null_pointer = ELLFIT_ERROR_NULL_POINTER,
    short_buffer = ELLFIT_ERROR_SHORT_BUFFER,
    invalid_argument = ELLFIT_ERROR_INVALID_ARGUMENT,
    invalid_options = ELLFIT_ERROR_INVALID_OPTIONS,
    invalid_data = ELLFIT_ERROR_INVALID_DATA,
    too_few_points = ELLFIT_ERROR_TOO_FEW_POINTS,
    inconsistent = ELLFIT_ERROR_INCONSISTENT,
    undetermined = ELLFIT_ERROR_UNDETERMINED,
    not_applicable = ELLFIT_ERROR_NOT_APPLICABLE,
    parse = ELLFIT_ERROR_PARSE,
    io = ELLFIT_ERROR_IO,
    unsupported_format = ELLFIT_ERROR_UNSUPPORTED_FORMAT,
    limit_exceeded = ELLFIT_ERROR_LIMIT_EXCEEDED,
    out_of_memory = ELLFIT_ERROR_OUT_OF_MEMORY,
    cancelled = ELLFIT_ERROR_CANCELLED,
    no_convergence = ELLFIT_ERROR_NO_CONVERGENCE,
    internal = ELLFIT_ERROR_INTERNAL,
};

/// How the ellipsoid is found.
enum class Method : std::int32_t {
    hull = ELLFIT_METHOD_HULL,
    covariance = ELLFIT_METHOD_COVARIANCE,
    enclosing = ELLFIT_METHOD_ENCLOSING,
    robust = ELLFIT_METHOD_ROBUST,
};

/// What holds a level's probability.
enum class Scope : std::int32_t {
    axis = ELLFIT_SCOPE_AXIS,
    plane = ELLFIT_SCOPE_PLANE,
    joint = ELLFIT_SCOPE_JOINT,
};

/// Which points of a plane the hull is taken of.
enum class Selection : std::int32_t {
    distance = ELLFIT_SELECTION_DISTANCE,
    box = ELLFIT_SELECTION_BOX,
    peel = ELLFIT_SELECTION_PEEL,
    all = ELLFIT_SELECTION_ALL,
};

/// The coordinates in whose planes hulls are fitted.
enum class Frame : std::int32_t {
    principal = ELLFIT_FRAME_PRINCIPAL,
    input = ELLFIT_FRAME_INPUT,
};

/// What separates the cells of a table.
enum class Delimiter : std::int32_t {
    comma = ELLFIT_DELIMITER_COMMA,
    semicolon = ELLFIT_DELIMITER_SEMICOLON,
    tab = ELLFIT_DELIMITER_TAB,
    blanks = ELLFIT_DELIMITER_BLANKS,
};

/// The decimal mark of a table.
enum class Decimal : std::int32_t {
    point = ELLFIT_DECIMAL_POINT,
    comma = ELLFIT_DECIMAL_COMMA,
};

/// A reason to doubt a result. Later versions may add values.
enum class WarningKind : std::int32_t {
    single_point = ELLFIT_WARNING_SINGLE_POINT,
    few_points_left_out = ELLFIT_WARNING_FEW_POINTS_LEFT_OUT,
    enclosing_ellipse = ELLFIT_WARNING_ENCLOSING_ELLIPSE,
    variance_mismatch = ELLFIT_WARNING_VARIANCE_MISMATCH,
    exact_fit = ELLFIT_WARNING_EXACT_FIT,
    failed_resamples = ELLFIT_WARNING_FAILED_RESAMPLES,
};

/// The parts of the normality test.
enum class Statistic : std::int32_t {
    size_68 = ELLFIT_STATISTIC_SIZE_68,
    spread_68 = ELLFIT_STATISTIC_SPREAD_68,
    offset_68 = ELLFIT_STATISTIC_OFFSET_68,
    size_95 = ELLFIT_STATISTIC_SIZE_95,
    spread_95 = ELLFIT_STATISTIC_SPREAD_95,
    offset_95 = ELLFIT_STATISTIC_OFFSET_95,
    skewness = ELLFIT_STATISTIC_SKEWNESS,
    kurtosis = ELLFIT_STATISTIC_KURTOSIS,
};

/// The levels at which the normality test compares hull and covariance.
enum class Level : std::int32_t {
    percent_68 = ELLFIT_LEVEL_68,
    percent_95 = ELLFIT_LEVEL_95,
};

/// Whether the first row of a set of replicas is member 0.
enum class CentralMember { stored, absent };

/// For Options::components: as many as the rank.
inline constexpr std::size_t all_components = ELLFIT_COMPONENTS_ALL;

}  // namespace ellfit
