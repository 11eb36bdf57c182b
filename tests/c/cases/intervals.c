/* Resampling intervals, against the large-sample theory of a Gaussian. */

#include <math.h>
#include <string.h>

#include "objects.h"

enum { POINTS = 1000, RESAMPLES = 400 };

/* At the confidence of one standard deviation, an interval is two standard errors wide. Estimates from
 * these resamples and points scatter by up to 7%. */
static void check_interval(const double interval[3], double value, double standard_error) {
    NEAR(interval, value);
    CHECK(interval[1] < value && value < interval[2]);
    CHECK(fabs((interval[2] - interval[1]) / (2 * standard_error) - 1) < 0.2);
}

CASE(intervals_of_a_covariance_fit) {
    OWNED(sample) sample = gaussian_sample(POINTS, 2, 3);
    OWNED(options) options = covariance_options();
    OWNED(ellipsoid) ellipse = ellipsoid_of(sample, options);
    OK(ellfit_options_set_confidence(options, erf(M_SQRT1_2)));
    OK(ellfit_options_set_simulations(options, RESAMPLES));
    OWNED(intervals) intervals = NULL;
    OK(ellfit_intervals_new(sample, options, &intervals));
    REPLACE_BY_CLONE(intervals, intervals);
    GIVES(double, ellfit_intervals_confidence, intervals, erf(M_SQRT1_2));
    GIVES(size_t, ellfit_intervals_dim, intervals, 2);
    GIVES(size_t, ellfit_intervals_resamples, intervals, RESAMPLES);
    GIVES(size_t, ellfit_intervals_failed, intervals, 0);
    GIVES(size_t, ellfit_intervals_n_warnings, intervals, 0);

    OWNED(result) result = NULL;
    double mean[2], errors[2], semi_axes[2], correlation[4], given[4][3];
    OK(ellfit_intervals_result(intervals, &result));
    OK(ellfit_result_central(result, mean, 2));
    OK(ellfit_result_errors(result, errors, 2));
    OK(ellfit_ellipsoid_semi_axes(ellipse, semi_axes, 2));
    OK(ellfit_ellipsoid_correlation(ellipse, correlation, 4));
    for (size_t j = 0; j < 2; j++) {
        const double sigma = pow(3, -(double)j);
        OK(ellfit_intervals_center(intervals, *given, 6));
        check_interval(given[j], mean[j], sigma / sqrt(POINTS));
        OK(ellfit_intervals_errors(intervals, *given, 6));
        check_interval(given[j], errors[j], sigma / sqrt(2 * POINTS));
        OK(ellfit_intervals_half_widths(intervals, *given, 6));
        check_interval(given[j], errors[j], sigma / sqrt(2 * POINTS));
        OK(ellfit_intervals_semi_axes(intervals, *given, 6));
        check_interval(given[j], semi_axes[j], sigma / sqrt(2 * POINTS));
    }
    OK(ellfit_intervals_correlation(intervals, *given, 12));
    NEAR(given[0], 1, 1, 1);
    check_interval(given[1], correlation[1], 1 / sqrt(POINTS));
}

CASE(failed_resamples_give_a_warning) {
    OWNED(intervals) intervals = doubtful_intervals();
    size_t failed, count;
    int32_t kind;
    char message[256];
    OK(ellfit_intervals_failed(intervals, &failed));
    OK(ellfit_intervals_warning(intervals, 0, &kind, message, sizeof message, &count));
    CHECK(failed > 0 && kind == ELLFIT_WARNING_FAILED_RESAMPLES && strstr(message, "of 199 resamples"));
}
