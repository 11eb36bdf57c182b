/* ellfit: ellipsoids fitted to clouds of points in any dimension. MIT OR Apache-2.0.
 *
 * Written by cbindgen from src/ffi; do not edit. These conventions hold for every function.
 *
 * Statuses. A call returns ELLFIT_OK or an ELLFIT_ERROR_* code. On failure it leaves all its
 *   outputs untouched, and ellfit_last_error() has the message. A value that an object does not
 *   have, such as the outliers of a hull fit, is ELLFIT_ERROR_NOT_APPLICABLE. The library never
 *   prints, exits or aborts, and leaves the floating-point environment as it found it.
 * Handles. A function that "makes" one writes it to `out`; release it with its _free. Handles are
 *   independent of one another. Threads may share a handle as long as none calls a setter or _free.
 * Pointers must be valid or NULL. NULL is an error, but for options and for empty arrays.
 * Indices count from 0. Rows are those of the sample as given, member 0 included. Messages count
 *   from 1.
 * Buffers. `len` counts elements, and may be more than is needed. Matrices are written row by row.
 *   An "interval" is three doubles: the value, and the low and the high end of its range.
 * Lists. Where the length is not known beforehand, `*count` gets the number of elements. With `out`
 *   NULL and `len` 0, the call gives only that.
 * Text is UTF-8. It is returned as a list whose count includes the closing NUL.
 */

#ifndef ELLFIT_H
#define ELLFIT_H

#include <stddef.h>
#include <stdint.h>

// Rows of finite numbers, one for each point or PDF member, with names, weights and a member type.
typedef struct ellfit_sample ellfit_sample;

// How to read a table file.
typedef struct ellfit_table_options ellfit_table_options;

// The settings of a fit or a statistic.
typedef struct ellfit_options ellfit_options;

// A fit: an ellipsoid, the usual errors, and how far to trust them.
typedef struct ellfit_result ellfit_result;

// What happened in one plane of a hull fit.
typedef struct ellfit_plane ellfit_plane;

// The points x with (x - c)^T A (x - c) <= 1. Its shape is S = A^-1. It may be flat.
typedef struct ellfit_ellipsoid ellfit_ellipsoid;

// The outcome of a normality test.
typedef struct ellfit_normality ellfit_normality;

// Resampling intervals for a fit.
typedef struct ellfit_intervals ellfit_intervals;

// Measured values of named observables, with errors that may be correlated.
typedef struct ellfit_measurements ellfit_measurements;

// Samples or ellipsoids with labels, to be compared. Observables are matched by name.
typedef struct ellfit_sets ellfit_sets;

// How sets agree with one another and with measurements.
typedef struct ellfit_comparison ellfit_comparison;

// Ellipses fitted to convex hulls in every plane, then assembled.
#define ELLFIT_METHOD_HULL 1

// The mean and the covariance matrix.
#define ELLFIT_METHOD_COVARIANCE 2

// The ellipsoid of least volume around every point.
#define ELLFIT_METHOD_ENCLOSING 3

// The reweighted minimum covariance determinant.
#define ELLFIT_METHOD_ROBUST 4

// The ellipsoid that passes nearest to the points.
#define ELLFIT_METHOD_SURFACE 5

// The projection on each axis holds the level's probability.
#define ELLFIT_SCOPE_AXIS 1

// The projection on each plane holds the level's probability.
#define ELLFIT_SCOPE_PLANE 2

// The whole ellipsoid holds the level's probability.
#define ELLFIT_SCOPE_JOINT 3

// Select the points nearest by the plane's Mahalanobis distance.
#define ELLFIT_SELECTION_DISTANCE 1

// Select the points within the contour's radius in both coordinates.
#define ELLFIT_SELECTION_BOX 2

// Select the points left after peeling off convex hulls.
#define ELLFIT_SELECTION_PEEL 3

// Select every point, for a body whose outline is sampled all round.
#define ELLFIT_SELECTION_ALL 4

// Fit the planes of the whitened principal components.
#define ELLFIT_FRAME_PRINCIPAL 1

// Fit the planes of the columns as given.
#define ELLFIT_FRAME_INPUT 2

// Cells are separated by commas.
#define ELLFIT_DELIMITER_COMMA 1

// Cells are separated by semicolons.
#define ELLFIT_DELIMITER_SEMICOLON 2

// Cells are separated by single tabs.
#define ELLFIT_DELIMITER_TAB 3

// Cells are separated by runs of spaces and tabs.
#define ELLFIT_DELIMITER_BLANKS 4

// Numbers are written as 1.5.
#define ELLFIT_DECIMAL_POINT 1

// Numbers are written as 1,5.
#define ELLFIT_DECIMAL_COMMA 2

// All points coincide, so the ellipsoid is a point.
#define ELLFIT_WARNING_SINGLE_POINT 1

// A selection left out so few points that the hull follows the sample's extremes.
#define ELLFIT_WARNING_FEW_POINTS_LEFT_OUT 2

// Some planes had no best ellipse, and their smallest enclosing one was used.
#define ELLFIT_WARNING_ENCLOSING_ELLIPSE 3

// In some direction the hull's variance is under a tenth or over ten times the reference.
#define ELLFIT_WARNING_VARIANCE_MISMATCH 4

// The robust fit found most of the points in a subspace.
#define ELLFIT_WARNING_EXACT_FIT 5

// Some resamples could not be fitted.
#define ELLFIT_WARNING_FAILED_RESAMPLES 6

// The rows look like the members of a PDF set, but no member type was stated.
#define ELLFIT_WARNING_UNSTATED_MEMBERS 7

// The rows do not look like the member type that was stated.
#define ELLFIT_WARNING_MEMBER_TYPE 8

// A column that is named like a weight or a log-likelihood is taken as an observable.
#define ELLFIT_WARNING_WEIGHT_COLUMN 9

// The strides make one element of the array serve as several numbers of the sample.
#define ELLFIT_WARNING_OVERLAPPING_ELEMENTS 10

// Unnamed columns were matched to an ellipsoid's named coordinates by their position.
#define ELLFIT_WARNING_MATCHED_BY_POSITION 11

// A comment in the table says that some of the rows used are a sampler's warm-up.
#define ELLFIT_WARNING_WARM_UP 12

// The rows are correlated with their neighbours, or repeat, so they are worth fewer independent points.
#define ELLFIT_WARNING_DEPENDENT_ROWS 13

// The points do not fix the center and the axes of the surface that was fitted to them.
#define ELLFIT_WARNING_OPEN_SURFACE 14

// Many of the points, or all, do not lie on the surface that was fitted to them.
#define ELLFIT_WARNING_OFF_SURFACE 15

// The hull of all points rests on stray ones, or misses the surface on which they lie.
#define ELLFIT_WARNING_HULL_MISFIT 16

// The hull was repaired, so its least variance is a floor and not a measurement.
#define ELLFIT_WARNING_REPAIRED 17

// The errors in a table of measurements may be meant in another way than they are read.
#define ELLFIT_WARNING_ERROR_COLUMN 19

// An ellipsoid is used as a Gaussian, although its shape is not the covariance.
#define ELLFIT_WARNING_NOT_A_COVARIANCE 20

// An ellipsoid is used as a Gaussian, and its file does not say how it was made.
#define ELLFIT_WARNING_UNKNOWN_ORIGIN 21

// There are too few replicas, or too few that count, for what is asked of them.
#define ELLFIT_WARNING_FEW_REPLICAS 22

// Two sets differ in a direction in which neither has any uncertainty.
#define ELLFIT_WARNING_OFF_SUBSPACE 23

// A replica's weight is (chi^2)^((m - 1)/2) exp(-chi^2/2), for m measurements.
#define ELLFIT_REWEIGHTING_NNPDF 1

// A replica's weight is exp(-chi^2/2).
#define ELLFIT_REWEIGHTING_GIELE_KELLER 2

// LaTeX's tabular environments, which need no package.
#define ELLFIT_TABLE_FORMAT_LATEX 1

// Comma-separated values with a header.
#define ELLFIT_TABLE_FORMAT_CSV 2

// Options are spelled as in C++.
#define ELLFIT_LANGUAGE_CPP 1

// Options are spelled as in Fortran.
#define ELLFIT_LANGUAGE_FORTRAN 2

// Options are spelled as in Python.
#define ELLFIT_LANGUAGE_PYTHON 3

// The mean of the hull's variances over the covariance's, at 68%.
#define ELLFIT_STATISTIC_SIZE_68 1

// The standard deviation of those ratios, at 68%.
#define ELLFIT_STATISTIC_SPREAD_68 2

// The offset of the hull's center in standard deviations, at 68%.
#define ELLFIT_STATISTIC_OFFSET_68 3

// The mean of the hull's variances over the covariance's, at 95%.
#define ELLFIT_STATISTIC_SIZE_95 4

// The standard deviation of those ratios, at 95%.
#define ELLFIT_STATISTIC_SPREAD_95 5

// The offset of the hull's center in standard deviations, at 95%.
#define ELLFIT_STATISTIC_OFFSET_95 6

// Mardia's skewness.
#define ELLFIT_STATISTIC_SKEWNESS 7

// Mardia's kurtosis.
#define ELLFIT_STATISTIC_KURTOSIS 8

// A normality test's comparison at 68%.
#define ELLFIT_LEVEL_68 1

// A normality test's comparison at 95%.
#define ELLFIT_LEVEL_95 2

// For `ellfit_options_set_components`: as many as the rank.
#define ELLFIT_COMPONENTS_ALL 0

// The outcome of a call. Later versions may add codes, but never change one.
typedef int32_t ellfit_status;

// Hears how far a long job has come: the name of its current stage, and the fraction of that which
// is done. It runs often, and only on the thread that made the call. Return 0 to go on, or anything
// else to cancel. It must not throw or jump out.
typedef int32_t (*ellfit_progress_callback)(const char *stage, double fraction, void *context);

// Success.
#define ELLFIT_OK 0

// A pointer that must not be NULL was NULL.
#define ELLFIT_ERROR_NULL_POINTER 1

// An output buffer is too short.
#define ELLFIT_ERROR_SHORT_BUFFER 2

// A size, stride, index, name or enumeration value cannot be right.
#define ELLFIT_ERROR_INVALID_ARGUMENT 3

// An option is out of range, contradicts another, or would be ignored.
#define ELLFIT_ERROR_INVALID_OPTIONS 4

// The numbers cannot be used: not finite, a negative weight, a matrix that is no shape.
#define ELLFIT_ERROR_INVALID_DATA 5

// There are too few points, in the sample or at the level asked for.
#define ELLFIT_ERROR_TOO_FEW_POINTS 6

// The projections belong to no ellipsoid.
#define ELLFIT_ERROR_INCONSISTENT 7

// The input does not single out one answer.
#define ELLFIT_ERROR_UNDETERMINED 8

// This object has no such value, or the question has no valid answer for it.
#define ELLFIT_ERROR_NOT_APPLICABLE 9

// The text of a file is malformed or ambiguous.
#define ELLFIT_ERROR_PARSE 10

// A file could not be read or written.
#define ELLFIT_ERROR_IO 11

// A saved ellipsoid has a later format than this version knows.
#define ELLFIT_ERROR_UNSUPPORTED_FORMAT 12

// The input is past a stated limit.
#define ELLFIT_ERROR_LIMIT_EXCEEDED 13

// Memory could not be had.
#define ELLFIT_ERROR_OUT_OF_MEMORY 14

// The progress callback asked to stop.
#define ELLFIT_ERROR_CANCELLED 15

// An iteration did not reach the accuracy asked for.
#define ELLFIT_ERROR_NO_CONVERGENCE 16

// A bug in ellfit. The process is unharmed; please report it.
#define ELLFIT_ERROR_INTERNAL 17

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// Makes an empty list of sets.
ellfit_status ellfit_sets_new(ellfit_sets **out);

// Makes an independent copy of a list of sets.
ellfit_status ellfit_sets_clone(const ellfit_sets *sets, ellfit_sets **out);

// Releases a list of sets. NULL is allowed.
void ellfit_sets_free(ellfit_sets *sets);

// Adds a copy of a set's members. Labels must differ.
ellfit_status ellfit_sets_add_sample(ellfit_sets *sets,
                                     const char *label,
                                     const ellfit_sample *sample);

// Adds the Gaussian that an ellipsoid stands for.
ellfit_status ellfit_sets_add_ellipsoid(ellfit_sets *sets,
                                        const char *label,
                                        const ellfit_ellipsoid *ellipsoid);

// Chooses the observables to compare, in this order. Default: the measured ones, or else those
// that all sets share.
ellfit_status ellfit_sets_set_observables(ellfit_sets *sets, const char *const *names, size_t len);

// Compares the sets' central values and usual covariances with one another. `options` may be NULL;
// it may set the rank tolerance, and the variations, which apply to the sets that have them.
ellfit_status ellfit_sets_compare(const ellfit_sets *sets,
                                  const ellfit_options *options,
                                  ellfit_comparison **out);

// Compares the sets with one another and with the measurements. `options` may be NULL.
ellfit_status ellfit_sets_compare_with(const ellfit_sets *sets,
                                       const ellfit_measurements *measurements,
                                       const ellfit_options *options,
                                       ellfit_comparison **out);

// Makes an independent copy of a comparison.
ellfit_status ellfit_comparison_clone(const ellfit_comparison *comparison, ellfit_comparison **out);

// Releases a comparison. NULL is allowed.
void ellfit_comparison_free(ellfit_comparison *comparison);

// The number of observables.
ellfit_status ellfit_comparison_dim(const ellfit_comparison *comparison, size_t *out);

// The name of one, as text.
ellfit_status ellfit_comparison_name(const ellfit_comparison *comparison,
                                     size_t index,
                                     char *out,
                                     size_t len,
                                     size_t *count);

// The number of sets.
ellfit_status ellfit_comparison_n_sets(const ellfit_comparison *comparison, size_t *out);

// The label of a set, as text.
ellfit_status ellfit_comparison_label(const ellfit_comparison *comparison,
                                      size_t index,
                                      char *out,
                                      size_t len,
                                      size_t *count);

// A set's `dim` central values.
ellfit_status ellfit_comparison_central(const ellfit_comparison *comparison,
                                        size_t index,
                                        double *out,
                                        size_t len);

// A set's `dim` one-sigma errors.
ellfit_status ellfit_comparison_errors(const ellfit_comparison *comparison,
                                       size_t index,
                                       double *out,
                                       size_t len);

// 1 if a set's errors include its variations.
ellfit_status ellfit_comparison_variations(const ellfit_comparison *comparison,
                                           size_t index,
                                           int32_t *out);

// A set's chi-squared against the measurements, with the errors of both. It fails without
// measurements, as the next four do.
ellfit_status ellfit_comparison_chi_squared(const ellfit_comparison *comparison,
                                            size_t index,
                                            double *out);

// The number of degrees of freedom of that chi-squared.
ellfit_status ellfit_comparison_dof(const ellfit_comparison *comparison, size_t index, size_t *out);

// The probability of a larger one.
ellfit_status ellfit_comparison_p_value(const ellfit_comparison *comparison,
                                        size_t index,
                                        double *out);

// A set's chi-squared with the errors of the measurements alone.
ellfit_status ellfit_comparison_chi_squared_data_only(const ellfit_comparison *comparison,
                                                      size_t index,
                                                      double *out);

// A set's `dim` pulls: measured less central, over the error of that difference. An observable
// that was not measured has NAN.
ellfit_status ellfit_comparison_pulls(const ellfit_comparison *comparison,
                                      size_t index,
                                      double *out,
                                      size_t len);

// The chi-squared between two sets, as if they were independent. PDF sets are fitted to much the
// same data, so it is only indicative.
ellfit_status ellfit_comparison_pair_chi_squared(const ellfit_comparison *comparison,
                                                 size_t i,
                                                 size_t j,
                                                 double *out);

// The number of degrees of freedom of that chi-squared.
ellfit_status ellfit_comparison_pair_dof(const ellfit_comparison *comparison,
                                         size_t i,
                                         size_t j,
                                         size_t *out);

// The probability of a larger one.
ellfit_status ellfit_comparison_pair_p_value(const ellfit_comparison *comparison,
                                             size_t i,
                                             size_t j,
                                             double *out);

// The comparison as the text of a table for a paper, in one of `ELLFIT_TABLE_FORMAT_*`.
ellfit_status ellfit_comparison_table(const ellfit_comparison *comparison,
                                      int32_t format,
                                      char *out,
                                      size_t len,
                                      size_t *count);

// The number of reasons to doubt the comparison.
ellfit_status ellfit_comparison_n_warnings(const ellfit_comparison *comparison, size_t *out);

// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
ellfit_status ellfit_comparison_warning(const ellfit_comparison *comparison,
                                        size_t index,
                                        int32_t *kind,
                                        char *out,
                                        size_t len,
                                        size_t *count);

// Makes an ellipsoid from its center and its symmetric, positive semi-definite `dim * dim` shape.
// It has no level.
ellfit_status ellfit_ellipsoid_from_shape(const double *center,
                                          size_t dim,
                                          const double *shape,
                                          size_t len,
                                          ellfit_ellipsoid **out);

// Makes the contour at one standard deviation of a Gaussian with this mean and `dim * dim`
// covariance.
ellfit_status ellfit_ellipsoid_from_covariance(const double *center,
                                               size_t dim,
                                               const double *covariance,
                                               size_t len,
                                               ellfit_ellipsoid **out);

// Makes an ellipsoid from its center and its symmetric, positive definite `dim * dim` quadratic
// form. It has no level.
ellfit_status ellfit_ellipsoid_from_quadratic_form(const double *center,
                                                   size_t dim,
                                                   const double *quadratic_form,
                                                   size_t len,
                                                   ellfit_ellipsoid **out);

// Reads an ellipsoid that `ellfit_ellipsoid_save` or `ellfit fit --json` wrote, bit for bit.
ellfit_status ellfit_ellipsoid_load(const char *path, ellfit_ellipsoid **out);

// Writes the ellipsoid with its names and its level, as JSON. If that fails, any old file is left
// whole.
ellfit_status ellfit_ellipsoid_save(const ellfit_ellipsoid *ellipsoid, const char *path);

// Makes an independent copy of an ellipsoid.
ellfit_status ellfit_ellipsoid_clone(const ellfit_ellipsoid *ellipsoid, ellfit_ellipsoid **out);

// Releases an ellipsoid. NULL is allowed.
void ellfit_ellipsoid_free(ellfit_ellipsoid *ellipsoid);

// Names the `dim` coordinates. Names must differ.
ellfit_status ellfit_ellipsoid_set_names(ellfit_ellipsoid *ellipsoid,
                                         const char *const *names,
                                         size_t len);

// Sets how far a point may be from a flat ellipsoid's subspace. A loaded ellipsoid has the
// default, 1e-10.
ellfit_status ellfit_ellipsoid_set_rank_tolerance(ellfit_ellipsoid *ellipsoid,
                                                  double rank_tolerance);

// How far a point may be from a flat ellipsoid's subspace.
ellfit_status ellfit_ellipsoid_rank_tolerance(const ellfit_ellipsoid *ellipsoid, double *out);

// The number of coordinates.
ellfit_status ellfit_ellipsoid_dim(const ellfit_ellipsoid *ellipsoid, size_t *out);

// The number of semi-axes that are not zero.
ellfit_status ellfit_ellipsoid_rank(const ellfit_ellipsoid *ellipsoid, size_t *out);

// The name of a coordinate, as text.
ellfit_status ellfit_ellipsoid_name(const ellfit_ellipsoid *ellipsoid,
                                    size_t coordinate,
                                    char *out,
                                    size_t len,
                                    size_t *count);

// The coordinate with this name. If there is none, the message suggests a near one.
ellfit_status ellfit_ellipsoid_index_of(const ellfit_ellipsoid *ellipsoid,
                                        const char *name,
                                        size_t *out);

// The `dim` coordinates of the center.
ellfit_status ellfit_ellipsoid_center(const ellfit_ellipsoid *ellipsoid, double *out, size_t len);

// The `dim` extents along the coordinates, sqrt(S_ii). These are not one-sigma errors.
ellfit_status ellfit_ellipsoid_half_widths(const ellfit_ellipsoid *ellipsoid,
                                           double *out,
                                           size_t len);

// Computes now what the axes, the volume and distances need. In thousands of dimensions that takes
// seconds, and the getters themselves cannot be cancelled. `options` may be NULL; only its threads and
// its progress callback are used.
ellfit_status ellfit_ellipsoid_decompose(const ellfit_ellipsoid *ellipsoid,
                                         const ellfit_options *options);

// The `dim` semi-axes, longest first. Those beyond the rank are 0.
ellfit_status ellfit_ellipsoid_semi_axes(const ellfit_ellipsoid *ellipsoid,
                                         double *out,
                                         size_t len);

// The `dim * dim` axes. Row k is the unit vector along semi-axis k, with its largest component
// positive.
ellfit_status ellfit_ellipsoid_axes(const ellfit_ellipsoid *ellipsoid, double *out, size_t len);

// The `dim * dim` shape S. For the covariance method it is the squared radius times the
// covariance.
ellfit_status ellfit_ellipsoid_shape(const ellfit_ellipsoid *ellipsoid, double *out, size_t len);

// The `dim * dim` quadratic form: the inverse of the shape or, for a flat ellipsoid, its pseudo-
// inverse in units of the half-widths.
ellfit_status ellfit_ellipsoid_quadratic_form(const ellfit_ellipsoid *ellipsoid,
                                              double *out,
                                              size_t len);

// The `dim * dim` correlations. A constant coordinate has 1 on the diagonal and 0 elsewhere.
ellfit_status ellfit_ellipsoid_correlation(const ellfit_ellipsoid *ellipsoid,
                                           double *out,
                                           size_t len);

// A `dim * rank` matrix B with S = B B^T.
ellfit_status ellfit_ellipsoid_factor(const ellfit_ellipsoid *ellipsoid, double *out, size_t len);

// The volume, 0 if the ellipsoid is flat. In many dimensions it may not fit a double; that is an
// error.
ellfit_status ellfit_ellipsoid_volume(const ellfit_ellipsoid *ellipsoid, double *out);

// The natural logarithm of the volume, -INFINITY if the ellipsoid is flat.
ellfit_status ellfit_ellipsoid_log_volume(const ellfit_ellipsoid *ellipsoid, double *out);

// The probability that names its contour. Not applicable if none does.
ellfit_status ellfit_ellipsoid_level(const ellfit_ellipsoid *ellipsoid, double *out);

// What holds that probability: one of `ELLFIT_SCOPE_*`. Not applicable without a level.
ellfit_status ellfit_ellipsoid_scope(const ellfit_ellipsoid *ellipsoid, int32_t *out);

// The squared radius, in standard deviations, of the Gaussian contour that it stands for. Not
// applicable if it stands for none.
ellfit_status ellfit_ellipsoid_radius_squared(const ellfit_ellipsoid *ellipsoid, double *out);

// For an ellipse: the angle in radians, in [0, pi), from +x to the major axis; 0 for a circle.
ellfit_status ellfit_ellipsoid_angle(const ellfit_ellipsoid *ellipsoid, double *out);

// For an ellipse: the `n_points * 2` coordinates of points on it, counter-clockwise. The last
// point repeats the first.
ellfit_status ellfit_ellipsoid_outline(const ellfit_ellipsoid *ellipsoid,
                                       size_t n_points,
                                       double *out,
                                       size_t len);

// The Mahalanobis distance of each of the `n_rows` rows of `points`, in units of the ellipsoid: 1
// on its surface, and INFINITY off a flat one's subspace. Columns are matched by name, or by
// position if the points or the ellipsoid have no names of their own. `options` may be NULL; only its
// threads and its progress callback are used.
ellfit_status ellfit_ellipsoid_distances(const ellfit_ellipsoid *ellipsoid,
                                         const ellfit_sample *points,
                                         const ellfit_options *options,
                                         double *out,
                                         size_t len);

// For each of the `n_rows` rows of `points`, 1 if its squared distance is at most 1 + 1e-9, and
// otherwise 0.
ellfit_status ellfit_ellipsoid_contains(const ellfit_ellipsoid *ellipsoid,
                                        const ellfit_sample *points,
                                        const ellfit_options *options,
                                        int32_t *out,
                                        size_t len);

// The weighted fraction of a sample's points inside the ellipsoid (`ELLFIT_SCOPE_JOINT`), or its
// mean over the projections on the coordinate planes or on the coordinates. Not applicable to
// Hessian members. The columns and `options` are as for `ellfit_ellipsoid_distances`.
ellfit_status ellfit_ellipsoid_coverage(const ellfit_ellipsoid *ellipsoid,
                                        const ellfit_sample *sample,
                                        int32_t scope,
                                        const ellfit_options *options,
                                        double *out);

// A warning, as text, that the columns of `points` are matched to the coordinates by position,
// although names suggest an order. Not applicable if there is no such doubt.
ellfit_status ellfit_ellipsoid_match_warning(const ellfit_ellipsoid *ellipsoid,
                                             const ellfit_sample *points,
                                             char *out,
                                             size_t len,
                                             size_t *count);

// The message of this thread's last failed call, in UTF-8; empty if none has failed. It names the
// cause, the place and the way out, and lasts until this thread's next failure. Never NULL.
const char *ellfit_last_error(void);

// The library's version, as in "0.1.0". Never NULL.
const char *ellfit_version(void);

// Fits the sample, and finds by resampling how far that fit may be from the fit of a very large
// sample. `options` may be NULL; it takes those of a fit, and the seed, the simulations and the
// confidence. Only the covariance method and the hull method at a level have intervals. Hessian
// members, unequal weights and fewer than 20 points are refused.
ellfit_status ellfit_intervals_new(const ellfit_sample *sample,
                                   const ellfit_options *options,
                                   ellfit_intervals **out);

// Makes an independent copy of intervals.
ellfit_status ellfit_intervals_clone(const ellfit_intervals *intervals, ellfit_intervals **out);

// Releases intervals. NULL is allowed.
void ellfit_intervals_free(ellfit_intervals *intervals);

// Makes a copy of the fit of the sample itself.
ellfit_status ellfit_intervals_result(const ellfit_intervals *intervals, ellfit_result **out);

// The number of observables.
ellfit_status ellfit_intervals_dim(const ellfit_intervals *intervals, size_t *out);

// How often an interval should hold the true value.
ellfit_status ellfit_intervals_confidence(const ellfit_intervals *intervals, double *out);

// The resamples that were drawn.
ellfit_status ellfit_intervals_resamples(const ellfit_intervals *intervals, size_t *out);

// Those of them that could not be fitted.
ellfit_status ellfit_intervals_failed(const ellfit_intervals *intervals, size_t *out);

// The `dim` intervals for the ellipsoid's center.
ellfit_status ellfit_intervals_center(const ellfit_intervals *intervals, double *out, size_t len);

// The `dim` intervals for the usual one-sigma errors.
ellfit_status ellfit_intervals_errors(const ellfit_intervals *intervals, double *out, size_t len);

// The `dim` intervals for the ellipsoid's half-widths.
ellfit_status ellfit_intervals_half_widths(const ellfit_intervals *intervals,
                                           double *out,
                                           size_t len);

// The `dim * dim` intervals for its correlations.
ellfit_status ellfit_intervals_correlation(const ellfit_intervals *intervals,
                                           double *out,
                                           size_t len);

// The `dim` intervals for its semi-axes. One that has none, being 0, too close to a neighbour or
// short of ten points for each axis, gets the range from 0 to INFINITY.
ellfit_status ellfit_intervals_semi_axes(const ellfit_intervals *intervals,
                                         double *out,
                                         size_t len);

// The number of independent points that the rows are worth. Not applicable if they pass for
// independent.
ellfit_status ellfit_intervals_effective_points(const ellfit_intervals *intervals, double *out);

// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows
// pass for independent, or repeat in no order.
ellfit_status ellfit_intervals_thinning(const ellfit_intervals *intervals, size_t *out);

// The number of reasons to doubt the intervals, besides the fit's own.
ellfit_status ellfit_intervals_n_warnings(const ellfit_intervals *intervals, size_t *out);

// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
ellfit_status ellfit_intervals_warning(const ellfit_intervals *intervals,
                                       size_t index,
                                       int32_t *kind,
                                       char *out,
                                       size_t len,
                                       size_t *count);

// Makes measurements from their names, their values and their one-sigma covariance, whose elements
// come row by row. It must be symmetric and positive definite.
ellfit_status ellfit_measurements_from_covariance(const char *const *names,
                                                  size_t names_len,
                                                  const double *values,
                                                  size_t dim,
                                                  const double *covariance,
                                                  size_t len,
                                                  ellfit_measurements **out);

// Makes measurements from their names, their values, their uncorrelated one-sigma errors, and any
// number of sources of error that are each fully correlated between the values. `sources` holds
// the signed shifts of all values for the first source, then for the second, and so on.
ellfit_status ellfit_measurements_from_errors(const char *const *names,
                                              size_t names_len,
                                              const double *values,
                                              size_t dim,
                                              const double *errors,
                                              size_t errors_len,
                                              const double *sources,
                                              size_t sources_len,
                                              ellfit_measurements **out);

// Reads a table with a row for each observable: its name, "value", and then either "error" and any
// fully correlated sources, or the covariance in a column named after each observable. `options`
// may be NULL; only its delimiter, decimal mark, lines to skip and progress callback may be set.
ellfit_status ellfit_measurements_read(const char *path,
                                       const ellfit_table_options *options,
                                       ellfit_measurements **out);

// Makes an independent copy of measurements.
ellfit_status ellfit_measurements_clone(const ellfit_measurements *measurements,
                                        ellfit_measurements **out);

// Releases measurements. NULL is allowed.
void ellfit_measurements_free(ellfit_measurements *measurements);

// The number of measured observables.
ellfit_status ellfit_measurements_dim(const ellfit_measurements *measurements, size_t *out);

// The name of one, as text.
ellfit_status ellfit_measurements_name(const ellfit_measurements *measurements,
                                       size_t index,
                                       char *out,
                                       size_t len,
                                       size_t *count);

// The `dim` measured values.
ellfit_status ellfit_measurements_values(const ellfit_measurements *measurements,
                                         double *out,
                                         size_t len);

// The `dim` total one-sigma errors.
ellfit_status ellfit_measurements_errors(const ellfit_measurements *measurements,
                                         double *out,
                                         size_t len);

// The `dim * dim` one-sigma covariance.
ellfit_status ellfit_measurements_covariance(const ellfit_measurements *measurements,
                                             double *out,
                                             size_t len);

// Makes their contour at one standard deviation.
ellfit_status ellfit_measurements_ellipsoid(const ellfit_measurements *measurements,
                                            ellfit_ellipsoid **out);

// How their file was read and which errors were taken as correlated, as one line of text. Not
// applicable to measurements made from arrays.
ellfit_status ellfit_measurements_summary(const ellfit_measurements *measurements,
                                          char *out,
                                          size_t len,
                                          size_t *count);

// The number of reasons to doubt that their file was read as it was meant.
ellfit_status ellfit_measurements_n_warnings(const ellfit_measurements *measurements, size_t *out);

// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
ellfit_status ellfit_measurements_warning(const ellfit_measurements *measurements,
                                          size_t index,
                                          int32_t *kind,
                                          char *out,
                                          size_t len,
                                          size_t *count);

// Makes a copy whose replicas are weighted by how well they agree with the measurements, which are
// matched to the columns by name. `rule` is one of `ELLFIT_REWEIGHTING_*`.
ellfit_status ellfit_sample_reweighted(const ellfit_sample *sample,
                                       const ellfit_measurements *measurements,
                                       int32_t rule,
                                       ellfit_sample **out);

// The exponential of the entropy of the normalised weights. Not applicable unless the sample was
// reweighted.
ellfit_status ellfit_sample_effective_replicas(const ellfit_sample *sample, double *out);

// The `n_rows` weights. Not applicable if the sample has none.
ellfit_status ellfit_sample_weights(const ellfit_sample *sample, double *out, size_t len);

// For the layers over this interface: the message of an error or a warning as text, with its
// options spelled as one of `ELLFIT_LANGUAGE_*` writes them.
ellfit_status ellfit_respell(const char *message,
                             int32_t language,
                             char *out,
                             size_t len,
                             size_t *count);

// Tests whether the points are drawn from a Gaussian. `options` may be NULL; it may set the
// components, the rank tolerance, the seed and the simulations. Hessian members, unequal weights
// and fewer than 20 points are refused. Each range below holds 95% of the simulated Gaussian
// samples.
ellfit_status ellfit_normality_new(const ellfit_sample *sample,
                                   const ellfit_options *options,
                                   ellfit_normality **out);

// Makes an independent copy of a normality test.
ellfit_status ellfit_normality_clone(const ellfit_normality *normality, ellfit_normality **out);

// Releases a normality test. NULL is allowed.
void ellfit_normality_free(ellfit_normality *normality);

// The headline p-value, of all parts of the test together. It needs no further correction.
ellfit_status ellfit_normality_p_value(const ellfit_normality *normality, double *out);

// The p-value of hull against covariance alone.
ellfit_status ellfit_normality_hull_p_value(const ellfit_normality *normality, double *out);

// The points that were tested.
ellfit_status ellfit_normality_n_points(const ellfit_normality *normality, size_t *out);

// The leading principal components in which they were tested.
ellfit_status ellfit_normality_components(const ellfit_normality *normality, size_t *out);

// Those components' share of the standardised variance.
ellfit_status ellfit_normality_variance_share(const ellfit_normality *normality, double *out);

// The number of simulated samples.
ellfit_status ellfit_normality_simulations(const ellfit_normality *normality, size_t *out);

// The verdict, as text: one sentence that can be quoted.
ellfit_status ellfit_normality_summary(const ellfit_normality *normality,
                                       char *out,
                                       size_t len,
                                       size_t *count);

// The number of independent points that the rows are worth. Not applicable if they pass for
// independent.
ellfit_status ellfit_normality_effective_points(const ellfit_normality *normality, double *out);

// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows
// pass for independent, or repeat in no order.
ellfit_status ellfit_normality_thinning(const ellfit_normality *normality, size_t *out);

// The number of reasons to doubt the outcome.
ellfit_status ellfit_normality_n_warnings(const ellfit_normality *normality, size_t *out);

// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
ellfit_status ellfit_normality_warning(const ellfit_normality *normality,
                                       size_t index,
                                       int32_t *kind,
                                       char *out,
                                       size_t len,
                                       size_t *count);

// One of `ELLFIT_STATISTIC_*`: its value and range as one interval, and its own p-value.
ellfit_status ellfit_normality_statistic(const ellfit_normality *normality,
                                         int32_t statistic,
                                         double *out,
                                         size_t len,
                                         double *p_value);

// At one of `ELLFIT_LEVEL_*`: a list of the covariance ellipsoid's semi-axes, one for each
// component.
ellfit_status ellfit_normality_covariance_semi_axes(const ellfit_normality *normality,
                                                    int32_t level,
                                                    double *out,
                                                    size_t len,
                                                    size_t *count);

// At a level: a list of intervals, the hull's semi-axes with their ranges. It is empty if the
// hull's projections are inconsistent.
ellfit_status ellfit_normality_hull_semi_axes(const ellfit_normality *normality,
                                              int32_t level,
                                              double *out,
                                              size_t len,
                                              size_t *count);

// A list of intervals: the hull's semi-axes at 95% over those at 68%, with their ranges. It is
// empty if either is inconsistent.
ellfit_status ellfit_normality_axis_ratios(const ellfit_normality *normality,
                                           double *out,
                                           size_t len,
                                           size_t *count);

// At a level, one interval: the hull's variance over the covariance's, in the direction where that
// is most unusual.
ellfit_status ellfit_normality_variance_ratio(const ellfit_normality *normality,
                                              int32_t level,
                                              double *out,
                                              size_t len);

// At a level: that direction, as a list in units of each observable's error.
ellfit_status ellfit_normality_direction(const ellfit_normality *normality,
                                         int32_t level,
                                         double *out,
                                         size_t len,
                                         size_t *count);

// At a level: the hull's center less the mean, as a list in units of each observable's error.
ellfit_status ellfit_normality_offset(const ellfit_normality *normality,
                                      int32_t level,
                                      double *out,
                                      size_t len,
                                      size_t *count);

// Makes options that are all at their defaults. Each setter checks its own value; options that
// contradict each other, or that a computation would ignore, are refused when they are used.
ellfit_status ellfit_options_new(ellfit_options **out);

// Makes an independent copy of options.
ellfit_status ellfit_options_clone(const ellfit_options *options, ellfit_options **out);

// Releases options. NULL is allowed.
void ellfit_options_free(ellfit_options *options);

// Gives an option its default again. `name` is what follows `_set_` in its setter, as in "level".
ellfit_status ellfit_options_unset(ellfit_options *options, const char *name);

// One of `ELLFIT_METHOD_*`. Default: hull, or covariance for Hessian members.
ellfit_status ellfit_options_set_method(ellfit_options *options, int32_t method);

// The probability that names the contour, between 0 and 1. Default: 0.682689...
ellfit_status ellfit_options_set_level(ellfit_options *options, double level);

// What holds that probability: one of `ELLFIT_SCOPE_*`. Default: each plane.
ellfit_status ellfit_options_set_scope(ellfit_options *options, int32_t scope);

// The contour's radius in standard deviations, instead of a level and a scope.
ellfit_status ellfit_options_set_sigmas(ellfit_options *options, double sigmas);

// Hull method: one of `ELLFIT_SELECTION_*`. Default: distance.
ellfit_status ellfit_options_set_selection(ellfit_options *options, int32_t selection);

// Hull method: one of `ELLFIT_FRAME_*`. Default: principal.
ellfit_status ellfit_options_set_frame(ellfit_options *options, int32_t frame);

// Hull method and normality test: how many principal components to use, from 2 to the rank, or
// `ELLFIT_COMPONENTS_ALL`. Default: at most one for every ten points.
ellfit_status ellfit_options_set_components(ellfit_options *options, size_t components);

// Hull method: fit all points in this outer fraction of the hull, not only its vertices.
ellfit_status ellfit_options_set_band(ellfit_options *options, double band);

// Hull method: 1 to mend inconsistent projections by mixing in the covariance ellipsoid.
ellfit_status ellfit_options_set_repair(ellfit_options *options, int32_t repair);

// 1 to scale the ellipsoid until its measured coverage reaches the level.
ellfit_status ellfit_options_set_calibrate(ellfit_options *options, int32_t calibrate);

// 1 to scale the ellipsoid so that it holds the level's share of new points, as measured on points
// that are left out of the fit in turn. It is for the hull and covariance methods.
ellfit_status ellfit_options_set_predictive(ellfit_options *options, int32_t predictive);

// 1 if the rows are independent draws, although their order or their repeats suggest otherwise. It
// is for a normality test, intervals and a predictive fit.
ellfit_status ellfit_options_set_independent(ellfit_options *options, int32_t independent);

// 1 to include a set's trailing variations, such as those of "+as", in the errors and the
// ellipsoid. This makes covariance the default method.
ellfit_status ellfit_options_set_variations(ellfit_options *options, int32_t variations);

// Robust method: the points in the raw subset. Default: (N + rank + 1) / 2.
ellfit_status ellfit_options_set_subset_size(ellfit_options *options, size_t subset_size);

// Enclosing method: the fraction by which the volume may exceed the least. Default: 1e-7.
ellfit_status ellfit_options_set_volume_tolerance(ellfit_options *options, double volume_tolerance);

// Standardised singular values up to this fraction of the largest are zero. Default: 1e-10.
ellfit_status ellfit_options_set_rank_tolerance(ellfit_options *options, double rank_tolerance);

// The seed of the robust search, a normality test or resampling. Default: 0.
ellfit_status ellfit_options_set_seed(ellfit_options *options, uint64_t seed);

// The simulations of a normality test, or the resamples for intervals: at least 99. Default: 999.
ellfit_status ellfit_options_set_simulations(ellfit_options *options, size_t simulations);

// Intervals: how often each should hold the true value. Default: 0.9.
ellfit_status ellfit_options_set_confidence(ellfit_options *options, double confidence);

// Leaves out the warnings of one of `ELLFIT_WARNING_*`. Call it once for each kind.
ellfit_status ellfit_options_set_silence(ellfit_options *options, int32_t kind);

// The most threads to use. 0, the default, is automatic: the CPU affinity, capped by
// ELLFIT_NUM_THREADS or else OMP_NUM_THREADS. Results do not depend on it.
ellfit_status ellfit_options_set_threads(ellfit_options *options, size_t threads);

// Sets the progress callback, or removes it with NULL. `context` is passed to it as it is.
ellfit_status ellfit_options_set_progress(ellfit_options *options,
                                          ellfit_progress_callback callback,
                                          void *context);

// Makes an independent copy of a plane.
ellfit_status ellfit_plane_clone(const ellfit_plane *plane, ellfit_plane **out);

// Releases a plane. NULL is allowed.
void ellfit_plane_free(ellfit_plane *plane);

// Makes a copy of the plane's own ellipse, before assembly. In the input frame its coordinates are
// two columns in their own units; in the principal frame, two components of unit variance.
ellfit_status ellfit_plane_ellipse(const ellfit_plane *plane, ellfit_ellipsoid **out);

// A list in rows of 2: the x and y of every row of the sample, in the plane's coordinates.
ellfit_status ellfit_plane_points(const ellfit_plane *plane,
                                  double *out,
                                  size_t len,
                                  size_t *count);

// A list of the rows that were selected.
ellfit_status ellfit_plane_selected(const ellfit_plane *plane,
                                    size_t *out,
                                    size_t len,
                                    size_t *count);

// A list of the rows at the vertices of their convex hull, counter-clockwise.
ellfit_status ellfit_plane_hull(const ellfit_plane *plane, size_t *out, size_t len, size_t *count);

// A list of the rows to which the ellipse was fitted: the vertices, or the band.
ellfit_status ellfit_plane_fitted(const ellfit_plane *plane,
                                  size_t *out,
                                  size_t len,
                                  size_t *count);

// Fits an ellipsoid to the sample. `options` may be NULL.
ellfit_status ellfit_fit(const ellfit_sample *sample,
                         const ellfit_options *options,
                         ellfit_result **out);

// Fits Fitzgibbon's least-squares ellipse through all points of a two-column sample, as they are.
// Points on a line give the segment between the extreme ones. Fewer than five distinct points, or
// points that a parabola or two lines fit better, give `ELLFIT_ERROR_UNDETERMINED`.
ellfit_status ellfit_fit_ellipse(const ellfit_sample *sample, ellfit_ellipsoid **out);

// Makes an independent copy of a result.
ellfit_status ellfit_result_clone(const ellfit_result *result, ellfit_result **out);

// Releases a result. NULL is allowed.
void ellfit_result_free(ellfit_result *result);

// Makes a copy of the fitted ellipsoid.
ellfit_status ellfit_result_ellipsoid(const ellfit_result *result, ellfit_ellipsoid **out);

// The method that was used: one of `ELLFIT_METHOD_*`.
ellfit_status ellfit_result_method(const ellfit_result *result, int32_t *out);

// The rows that took part: not member 0, trailing members or rows of weight 0.
ellfit_status ellfit_result_n_points(const ellfit_result *result, size_t *out);

// The number of observables.
ellfit_status ellfit_result_dim(const ellfit_result *result, size_t *out);

// The `dim` central values: the mean, or member 0 of a Hessian set, whatever the method.
ellfit_status ellfit_result_central(const ellfit_result *result, double *out, size_t len);

// The `dim` usual one-sigma errors of the central values, whatever the method and the level.
ellfit_status ellfit_result_errors(const ellfit_result *result, double *out, size_t len);

// The number of reasons to doubt the result.
ellfit_status ellfit_result_n_warnings(const ellfit_result *result, size_t *out);

// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
ellfit_status ellfit_result_warning(const ellfit_result *result,
                                    size_t index,
                                    int32_t *kind,
                                    char *out,
                                    size_t len,
                                    size_t *count);

// The share of held-out points that a predictive fit held before it was scaled. Not applicable to
// other fits.
ellfit_status ellfit_result_held_out_coverage(const ellfit_result *result, double *out);

// The number of independent points that the rows are worth. Not applicable if they pass for
// independent.
ellfit_status ellfit_result_effective_points(const ellfit_result *result, double *out);

// Keeping one row in this many would leave nearly independent ones. Not applicable if the rows
// pass for independent, or repeat in no order.
ellfit_status ellfit_result_thinning(const ellfit_result *result, size_t *out);

// The factor by which a predictive or a calibrated fit multiplied the shape. Not applicable to
// other fits.
ellfit_status ellfit_result_calibration(const ellfit_result *result, double *out);

// Hull method: the number of frame coordinates in whose planes hulls were fitted.
ellfit_status ellfit_result_components(const ellfit_result *result, size_t *out);

// Hull method: their share of the standardised variance.
ellfit_status ellfit_result_variance_share(const ellfit_result *result, double *out);

// Hull method: the share of the reference ellipsoid that was mixed in, if repair was asked for.
ellfit_status ellfit_result_repair(const ellfit_result *result, double *out);

// Hull method, with 3 or more `components`: for each, the standard deviation of its planes'
// estimates of its variance over their mean; and the geometric mean of these ratios.
ellfit_status ellfit_result_consistency(const ellfit_result *result,
                                        double *ratios,
                                        size_t len,
                                        double *geometric_mean);

// Hull method: makes the record of the plane of the frame coordinates `i < j < components`. A
// result does not keep the points, so this needs the sample that was fitted; another is an error.
ellfit_status ellfit_result_plane(const ellfit_result *result,
                                  const ellfit_sample *sample,
                                  size_t i,
                                  size_t j,
                                  ellfit_plane **out);

// Enclosing method: a list of the rows that hold the ellipsoid in place.
ellfit_status ellfit_result_support(const ellfit_result *result,
                                    size_t *out,
                                    size_t len,
                                    size_t *count);

// Enclosing method: a proven bound on the fraction by which the volume exceeds the least possible.
ellfit_status ellfit_result_volume_excess(const ellfit_result *result, double *out);

// Robust method: a list of the rows outside the 97.5% contour. The surface method gives those that
// it set aside as far off the surface.
ellfit_status ellfit_result_outliers(const ellfit_result *result,
                                     size_t *out,
                                     size_t len,
                                     size_t *count);

// Robust method: a list of the rows among the outliers that are beyond the 2.5% that chance gives.
ellfit_status ellfit_result_excess_outliers(const ellfit_result *result,
                                            size_t *out,
                                            size_t len,
                                            size_t *count);

// Robust method: a list of the rows of the raw subset.
ellfit_status ellfit_result_subset(const ellfit_result *result,
                                   size_t *out,
                                   size_t len,
                                   size_t *count);

// Robust method: the logarithm of the determinant of that subset's covariance; -INFINITY if it is
// flat.
ellfit_status ellfit_result_log_determinant(const ellfit_result *result, double *out);

// Surface method: the root mean square of the distance less 1, over the points that were kept.
ellfit_status ellfit_result_residual(const ellfit_result *result, double *out);

// Surface method: a rough standard error of the center and the semi-axes, as a fraction of the
// ellipsoid's size; INFINITY if the points do not fix them.
ellfit_status ellfit_result_uncertainty(const ellfit_result *result, double *out);

// The ellipsoid's coverage of the sample that was fitted, in one of `ELLFIT_SCOPE_*`. For a robust
// fit it leaves out the outliers beyond the 2.5% that chance gives, as calibration does. `options`
// may be NULL.
ellfit_status ellfit_result_coverage(const ellfit_result *result,
                                     const ellfit_sample *sample,
                                     int32_t scope,
                                     const ellfit_options *options,
                                     double *out);

// Makes a sample from a copy of `values`, an array of `len` finite numbers. Coordinate j of point
// i is `values[i * point_stride + j * coord_stride]`: the strides are `dim` and 1 for a C array of
// rows, and 1 and `n_points` for a Fortran array `p(n_points, dim)`.
ellfit_status ellfit_sample_new(const double *values,
                                size_t len,
                                size_t n_points,
                                size_t dim,
                                size_t point_stride,
                                size_t coord_stride,
                                ellfit_sample **out);

// Like `ellfit_sample_new`, without the copy. The array must outlive the sample and its clones,
// though not the results made from them. It may be refilled between calls, but not during one.
ellfit_status ellfit_sample_view(const double *values,
                                 size_t len,
                                 size_t n_points,
                                 size_t dim,
                                 size_t point_stride,
                                 size_t coord_stride,
                                 ellfit_sample **out);

// Reads a table file with one row for each point or member. `options` may be NULL. Where the file
// is ambiguous, the message names the option that settles it.
ellfit_status ellfit_sample_read(const char *path,
                                 const ellfit_table_options *options,
                                 ellfit_sample **out);

// Makes an independent copy of a sample.
ellfit_status ellfit_sample_clone(const ellfit_sample *sample, ellfit_sample **out);

// Releases a sample. NULL is allowed.
void ellfit_sample_free(ellfit_sample *sample);

// Names the `dim` columns, which are "x1", "x2", ... until then. Names must differ.
ellfit_status ellfit_sample_set_names(ellfit_sample *sample, const char *const *names, size_t len);

// Gives each of the `n_rows` rows a weight. A weight of 0 drops its row; a negative one is an
// error.
ellfit_status ellfit_sample_set_weights(ellfit_sample *sample, const double *weights, size_t len);

// States what the rows are. `error_type` is "points" or LHAPDF's ErrorType:
// "replicas", "symmhessian" or "hessian", with suffixes such as "+as". `confidence_level` is that
// of Hessian members as a fraction, or 0 for one sigma; for other types it must be 0.
// `no_central_member` is 1 for replicas stored without member 0, and otherwise 0. Rows of no stated
// type are points, with a warning if they look like the members of a set.
ellfit_status ellfit_sample_set_members(ellfit_sample *sample,
                                        const char *error_type,
                                        double confidence_level,
                                        int32_t no_central_member);

// What the rows are taken for, as text: "points", or an error type with its suffixes.
ellfit_status ellfit_sample_members(const ellfit_sample *sample,
                                    char *out,
                                    size_t len,
                                    size_t *count);

// The confidence level of Hessian members, as a fraction. Not applicable unless one was stated.
ellfit_status ellfit_sample_members_cl(const ellfit_sample *sample, double *out);

// 1 if the first row is member 0.
ellfit_status ellfit_sample_has_central_member(const ellfit_sample *sample, int32_t *out);

// The number of rows, member 0 and trailing members included.
ellfit_status ellfit_sample_n_rows(const ellfit_sample *sample, size_t *out);

// The number of columns.
ellfit_status ellfit_sample_dim(const ellfit_sample *sample, size_t *out);

// The name of a column, as text.
ellfit_status ellfit_sample_name(const ellfit_sample *sample,
                                 size_t column,
                                 char *out,
                                 size_t len,
                                 size_t *count);

// The column with this name. If there is none, the message suggests a near one.
ellfit_status ellfit_sample_index_of(const ellfit_sample *sample, const char *name, size_t *out);

// The `n_rows * dim` numbers, one row after another.
ellfit_status ellfit_sample_values(const ellfit_sample *sample, double *out, size_t len);

// A list of the rows that a fit uses as points: not member 0, trailing members or rows of weight
// 0.
ellfit_status ellfit_sample_point_rows(const ellfit_sample *sample,
                                       size_t *out,
                                       size_t len,
                                       size_t *count);

// Makes a sample from a copy of the given columns, in the given order.
ellfit_status ellfit_sample_project(const ellfit_sample *sample,
                                    const size_t *columns,
                                    size_t len,
                                    ellfit_sample **out);

// Makes a sample with one more column, computed for each row from the others. `definition` is
// "NAME=EXPRESSION", as in "R=Wp/Wm". An expression has numbers, the columns' names, the four
// operations, ^ for powers, brackets, sqrt, exp, log and abs. A name goes in double quotes unless
// it is an identifier.
ellfit_status ellfit_sample_define(const ellfit_sample *sample,
                                   const char *definition,
                                   ellfit_sample **out);

// Makes a sample with each column divided by its central value, sign included. Set the weights and
// the members first.
ellfit_status ellfit_sample_relative(const ellfit_sample *sample, ellfit_sample **out);

// The number of reasons to doubt that the rows and the columns are what they are taken for. A fit
// repeats them.
ellfit_status ellfit_sample_n_warnings(const ellfit_sample *sample, size_t *out);

// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
ellfit_status ellfit_sample_warning(const ellfit_sample *sample,
                                    size_t index,
                                    int32_t *kind,
                                    char *out,
                                    size_t len,
                                    size_t *count);

// How the table was read, as one line of text: rows, columns, label column, member type and
// dialect. Not applicable to a sample made from an array.
ellfit_status ellfit_sample_summary(const ellfit_sample *sample,
                                    char *out,
                                    size_t len,
                                    size_t *count);

// The number of bad rows that were dropped on request. Not applicable to a sample made from an
// array.
ellfit_status ellfit_sample_dropped_rows(const ellfit_sample *sample, size_t *out);

// Gives the number by which messages call a row, where the first is 1. If rows were chosen from a
// table, this is its number in the whole table.
ellfit_status ellfit_sample_row_number(const ellfit_sample *sample, size_t row, size_t *out);

// A row's label, as text. Not applicable unless the sample's table had a label column.
ellfit_status ellfit_sample_label(const ellfit_sample *sample,
                                  size_t row,
                                  char *out,
                                  size_t len,
                                  size_t *count);

// A list of the rows at the strict vertices of a two-column sample's convex hull, counter-
// clockwise from the leftmost. Points on a line give its two ends.
ellfit_status ellfit_convex_hull(const ellfit_sample *sample,
                                 size_t *out,
                                 size_t len,
                                 size_t *count);

// Makes table options that let the file decide. A column is given by its name, or by its number in
// the file counted from 1, as in "3".
ellfit_status ellfit_table_options_new(ellfit_table_options **out);

// Makes an independent copy of table options.
ellfit_status ellfit_table_options_clone(const ellfit_table_options *options,
                                         ellfit_table_options **out);

// Releases table options. NULL is allowed.
void ellfit_table_options_free(ellfit_table_options *options);

// Gives an option its default again. `name` is what follows `_set_` in its setter, as in "header".
ellfit_status ellfit_table_options_unset(ellfit_table_options *options, const char *name);

// The type of the rows, as for `ellfit_sample_set_members`. It overrides an "# ErrorType:"
// comment.
ellfit_status ellfit_table_options_set_members(ellfit_table_options *options,
                                               const char *error_type);

// The confidence level of Hessian members, as a fraction. It overrides "# ErrorConfLevel:".
ellfit_status ellfit_table_options_set_members_cl(ellfit_table_options *options,
                                                  double confidence_level);

// An LHAPDF .info file that states the type, the confidence level and the number of members.
ellfit_status ellfit_table_options_set_info(ellfit_table_options *options, const char *path);

// 1 if the replicas are stored without member 0.
ellfit_status ellfit_table_options_set_no_central_member(ellfit_table_options *options,
                                                         int32_t no_central_member);

// The columns to use, in this order; "3-7" is a range. None means all.
ellfit_status ellfit_table_options_set_columns(ellfit_table_options *options,
                                               const char *const *columns,
                                               size_t len);

// New columns, each computed for every row from the file's columns and from earlier definitions.
// A definition is "NAME=EXPRESSION", as for `ellfit_sample_define`. The columns and the weights
// can name them.
ellfit_status ellfit_table_options_set_define(ellfit_table_options *options,
                                              const char *const *definitions,
                                              size_t len);

// The rows of data to use, as "FIRST-LAST:STEP", counted from 1 and with LAST included. "101-"
// leaves out the first 100, and "1-:10" keeps every tenth.
ellfit_status ellfit_table_options_set_rows(ellfit_table_options *options, const char *rows);

// The column that holds the weights.
ellfit_status ellfit_table_options_set_weights(ellfit_table_options *options, const char *column);

// The column that holds the rows' labels.
ellfit_status ellfit_table_options_set_label_column(ellfit_table_options *options,
                                                    const char *column);

// 1 if there is a line of names, 0 if there is none.
ellfit_status ellfit_table_options_set_header(ellfit_table_options *options, int32_t header);

// 1 if the file has a line for each observable. All other options speak of the transposed table.
ellfit_status ellfit_table_options_set_transpose(ellfit_table_options *options, int32_t transpose);

// What separates the cells: one of `ELLFIT_DELIMITER_*`.
ellfit_status ellfit_table_options_set_delimiter(ellfit_table_options *options, int32_t delimiter);

// The decimal mark: one of `ELLFIT_DECIMAL_*`. The other mark then separates thousands.
ellfit_status ellfit_table_options_set_decimal(ellfit_table_options *options, int32_t decimal);

// The lines to pass over at the top.
ellfit_status ellfit_table_options_set_skip_lines(ellfit_table_options *options, size_t lines);

// 1 to drop and count the rows that are ragged or hold something that is no number.
ellfit_status ellfit_table_options_set_drop_bad_rows(ellfit_table_options *options,
                                                     int32_t drop_bad_rows);

// The most threads to use for a large file. 0, the default, is automatic, as for a fit. Results do not
// depend on it.
ellfit_status ellfit_table_options_set_threads(ellfit_table_options *options,
                                               size_t threads);

// Sets the progress callback, or removes it with NULL.
ellfit_status ellfit_table_options_set_progress(ellfit_table_options *options,
                                                ellfit_progress_callback callback,
                                                void *context);

// Makes the shadow on the given coordinates, in the given order. It keeps the radius, and the
// level unless the lower rank makes that untrue.
ellfit_status ellfit_ellipsoid_project(const ellfit_ellipsoid *ellipsoid,
                                       const size_t *coordinates,
                                       size_t len,
                                       ellfit_ellipsoid **out);

// Makes the image under a linear map. Element (i, j) of the `n_rows * dim` Jacobian is `jacobian[i
// * row_stride + j * column_stride]`. With `center_len` 0 the new center is the Jacobian times the
// old one, as for sums. For a ratio or another smooth function, give its derivatives and its
// `n_rows` values at the old center.
ellfit_status ellfit_ellipsoid_propagate(const ellfit_ellipsoid *ellipsoid,
                                         const double *jacobian,
                                         size_t len,
                                         size_t n_rows,
                                         size_t row_stride,
                                         size_t column_stride,
                                         const double *center,
                                         size_t center_len,
                                         ellfit_ellipsoid **out);

// Makes the contour of the same Gaussian at another level and scope. This is exact for the
// covariance and robust methods; a hull fit at the new level would select other points.
ellfit_status ellfit_ellipsoid_at_level(const ellfit_ellipsoid *ellipsoid,
                                        double level,
                                        int32_t scope,
                                        ellfit_ellipsoid **out);

// Like `ellfit_ellipsoid_at_level`, for a radius in standard deviations.
ellfit_status ellfit_ellipsoid_at_sigmas(const ellfit_ellipsoid *ellipsoid,
                                         double sigmas,
                                         ellfit_ellipsoid **out);

// Makes the ellipsoid after `n_measured` independent measurements, each a coordinate, a value and
// a one-sigma error; an error of 0 fixes the coordinate. It also gives the `dim` standard
// deviations before and after, in two buffers of length `len`, and the chi-squared of the
// measurements against the old ellipsoid.
ellfit_status ellfit_ellipsoid_condition(const ellfit_ellipsoid *ellipsoid,
                                         const size_t *coordinates,
                                         const double *values,
                                         const double *errors,
                                         size_t n_measured,
                                         double *errors_before,
                                         double *errors_after,
                                         size_t len,
                                         double *chi_squared,
                                         ellfit_ellipsoid **out);

// Like `ellfit_ellipsoid_condition`, for measurements whose errors may be correlated. They are
// matched by name. The square of `tolerance` is the change of chi-squared that stands for one
// standard deviation; 1 is plain statistics. It scales the measurements' errors in the update, but
// not in `chi_squared`.
ellfit_status ellfit_ellipsoid_condition_on(const ellfit_ellipsoid *ellipsoid,
                                            const ellfit_measurements *measurements,
                                            double tolerance,
                                            double *errors_before,
                                            double *errors_after,
                                            size_t len,
                                            double *chi_squared,
                                            ellfit_ellipsoid **out);

// Makes a "symmhessian" sample: member 0 is the center, and member k lies one standard deviation
// along axis k. Only the longest axes are kept that together hold `variance_share` of the sum of
// squared semi-axes; 1 keeps all.
ellfit_status ellfit_ellipsoid_to_members(const ellfit_ellipsoid *ellipsoid,
                                          double variance_share,
                                          ellfit_sample **out);

// Makes an ellipsoid from one ellipse for every pair of its `dim` coordinates. `pairs` holds two
// coordinates for each ellipse: those that its x and y are. `ratios` gets the `dim` consistency
// ratios; in two dimensions there are none, and it may be NULL.
ellfit_status ellfit_assemble(const ellfit_ellipsoid *const *ellipses,
                              size_t n_ellipses,
                              const size_t *pairs,
                              size_t pairs_len,
                              double *ratios,
                              size_t ratios_len,
                              ellfit_ellipsoid **out);

// Makes the `dim`-dimensional ellipsoid whose projections are nearest, by least squares, to the
// given ellipsoids. `maps` holds their projection matrices stacked into one, with a row for each
// coordinate of each ellipsoid in turn; element (i, j) is `maps[i * row_stride + j *
// column_stride]`. `residuals` gets each projection's relative misfit. A set that leaves the
// ellipsoid open gives `ELLFIT_ERROR_UNDETERMINED`.
ellfit_status ellfit_reconstruct(const ellfit_ellipsoid *const *ellipsoids,
                                 size_t n_ellipsoids,
                                 const double *maps,
                                 size_t len,
                                 size_t dim,
                                 size_t row_stride,
                                 size_t column_stride,
                                 double *residuals,
                                 size_t residuals_len,
                                 ellfit_ellipsoid **out);

// The `dim` upward one-sigma errors, LHAPDF's errplus. They differ from the usual errors only for
// "hessian" members and for variations.
ellfit_status ellfit_result_errors_plus(const ellfit_result *result, double *out, size_t len);

// The `dim` downward one-sigma errors, LHAPDF's errminus, as positive numbers.
ellfit_status ellfit_result_errors_minus(const ellfit_result *result, double *out, size_t len);

// The `dim * dim` usual one-sigma covariance, whatever the method and the level.
ellfit_status ellfit_result_covariance(const ellfit_result *result, double *out, size_t len);

// The `dim * dim` usual PDF correlations, whatever the method. The ellipsoid's own may differ.
ellfit_status ellfit_result_sample_correlation(const ellfit_result *result,
                                               double *out,
                                               size_t len);

// Makes the ellipsoid of the central values and the usual covariance, at one standard deviation.
// This is the one to condition or to widen, whatever the method.
ellfit_status ellfit_result_gaussian(const ellfit_result *result, ellfit_ellipsoid **out);

// The central values and their errors as the text of a table for a paper, in one of
// `ELLFIT_TABLE_FORMAT_*`.
ellfit_status ellfit_result_table(const ellfit_result *result,
                                  int32_t format,
                                  char *out,
                                  size_t len,
                                  size_t *count);

// The `dim * 3` percentiles of the points, at 15.87, 50 and 84.13 for each column. Not applicable
// to Hessian members and to unequal weights.
ellfit_status ellfit_sample_percentiles(const ellfit_sample *sample, double *out, size_t len);

// The `dim` one-sigma errors. It fails unless the ellipsoid is a plain covariance fit or was built
// from a covariance; a result has errors whatever its method.
ellfit_status ellfit_ellipsoid_errors(const ellfit_ellipsoid *ellipsoid, double *out, size_t len);

// The `dim * dim` one-sigma covariance, under the same condition as the errors.
ellfit_status ellfit_ellipsoid_covariance(const ellfit_ellipsoid *ellipsoid,
                                          double *out,
                                          size_t len);

// Makes the same contour after another one-sigma `dim * dim` covariance, such as that of a scale
// error, is added to its own. The condition is that of the errors.
ellfit_status ellfit_ellipsoid_widened(const ellfit_ellipsoid *ellipsoid,
                                       const double *covariance,
                                       size_t len,
                                       ellfit_ellipsoid **out);

// The method that made it: one of `ELLFIT_METHOD_*`. One built from a covariance counts as a
// covariance fit. Not applicable if that is not known.
ellfit_status ellfit_ellipsoid_method(const ellfit_ellipsoid *ellipsoid, int32_t *out);

// The factor by which a predictive or a calibrated fit multiplied its shape. Not applicable to
// others.
ellfit_status ellfit_ellipsoid_calibration(const ellfit_ellipsoid *ellipsoid, double *out);

// The number of reasons to doubt that its shape over its squared radius is the one-sigma
// covariance, as conditioning takes it to be.
ellfit_status ellfit_ellipsoid_n_warnings(const ellfit_ellipsoid *ellipsoid, size_t *out);

// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
ellfit_status ellfit_ellipsoid_warning(const ellfit_ellipsoid *ellipsoid,
                                       size_t index,
                                       int32_t *kind,
                                       char *out,
                                       size_t len,
                                       size_t *count);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* ELLFIT_H */
