/* The numbers that go into a paper, and regions that hold new points. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "objects.h"

/* The pair's shifts are 3 and -1, and those of the variation 4 and -2. */
CASE(asymmetric_errors_with_a_variation) {
    OWNED(sample) set = ROWS(1, 10, 13, 9, 14, 8);
    OWNED(options) options = NULL;
    OK(ellfit_sample_set_members(set, "hessian+as", 0, 0));
    OK(ellfit_options_new(&options));
    OK(ellfit_options_set_variations(options, 1));
    OWNED(result) result = result_of(set, options);
    FILLS(ellfit_result_errors_plus, result, 5);
    FILLS(ellfit_result_errors_minus, result, sqrt(1 + 4));
    FILLS(ellfit_result_covariance, result, 4 + 9);
    SAYS("observable,central,error,error_plus,error_minus,error_percent\nx1,10.0,3.6,5.0,2.2,36\n",
         ellfit_result_table, result, ELLFIT_TABLE_FORMAT_CSV);
}

CASE(the_usual_numbers_whatever_the_method) {
    OWNED(sample) sample = ROWS(2, 1, 2, -1, -2, 2, 1, -2, -1);
    OWNED(options) options = method_options(ELLFIT_METHOD_ENCLOSING);
    OWNED(result) result = result_of(sample, options);
    OWNED(ellipsoid) gaussian = NULL;
    FILLS(ellfit_result_sample_correlation, result, 1, 0.8, 0.8, 1);
    OK(ellfit_result_gaussian(result, &gaussian));
    FILLS(ellfit_ellipsoid_errors, gaussian, sqrt(10. / 3), sqrt(10. / 3));
    GIVES(int32_t, ellfit_ellipsoid_method, gaussian, ELLFIT_METHOD_COVARIANCE);
    GIVES(size_t, ellfit_ellipsoid_n_warnings, gaussian, 0);
    OWNED(ellipsoid) widened = NULL;
    OK(ellfit_ellipsoid_widened(gaussian, LIST(double, 1, 0, 0, 2), &widened));
    FILLS(ellfit_ellipsoid_covariance, widened, 13. / 3, 8. / 3, 8. / 3, 16. / 3);
    OWNED(sample) steps = ROWS(1, 0, 20, 10);
    FILLS(ellfit_sample_percentiles, steps, 20 * 0.1587, 10, 20 * 0.8413);
}

/* Left out, 0, 1 and 5 are 3, 1.5 and 4.5 from the mean of the others, whose variances are 8, 12.5 and 0.5. At a
 * level of one half, the shape must grow until the middle one of those three is on the edge. */
CASE(a_predictive_fit_of_three_points) {
    OWNED(sample) sample = ROWS(1, 0, 1, 5);
    OWNED(options) options = method_options(ELLFIT_METHOD_COVARIANCE);
    OK(ellfit_options_set_level(options, 0.5));
    OK(ellfit_options_set_predictive(options, 1));
    OWNED(result) result = result_of(sample, options);
    GIVES(double, ellfit_result_held_out_coverage, result, 1. / 3);
    OWNED(ellipsoid) segment = ellipsoid_of(sample, options);
    FILLS(ellfit_ellipsoid_half_widths, segment, sqrt(7 * 9. / 8));
    const double median_of_chi_squared = 0.454936423119572;
    GIVES(double, ellfit_ellipsoid_calibration, segment, 9. / 8 / median_of_chi_squared);

    double error;
    int32_t kind;
    size_t count;
    FAILS(ELLFIT_ERROR_NOT_APPLICABLE, "result", ellfit_ellipsoid_errors(segment, &error, 1));
    OK(ellfit_ellipsoid_warning(segment, 0, &kind, NULL, 0, &count));
    CHECK(kind == ELLFIT_WARNING_NOT_A_COVARIANCE);
}

/* Each of 100 points comes four times in a row, so the autocorrelation time is 4. */
CASE(rows_that_are_not_independent) {
    double *distinct = gaussian_values(100, 2, 1), values[800], effective[3];
    for (size_t k = 0; k < COUNT(values); k++) values[k] = distinct[k / 8 * 2 + k % 2];
    free(distinct);
    OWNED(sample) chain = sample_of(2, values, COUNT(values));
    OWNED(options) predictive = method_options(ELLFIT_METHOD_COVARIANCE);
    OWNED(options) options = NULL;
    OWNED(normality) normality = NULL;
    OWNED(intervals) intervals = NULL;
    OK(ellfit_options_new(&options));
    OK(ellfit_options_set_simulations(options, 99));
    OK(ellfit_normality_new(chain, options, &normality));
    OK(ellfit_options_set_method(options, ELLFIT_METHOD_COVARIANCE));
    OK(ellfit_intervals_new(chain, options, &intervals));
    OK(ellfit_options_set_predictive(predictive, 1));
    OWNED(result) result = result_of(chain, predictive);

    size_t thinning[3];
    OK(ellfit_normality_effective_points(normality, &effective[0]));
    OK(ellfit_normality_thinning(normality, &thinning[0]));
    OK(ellfit_intervals_effective_points(intervals, &effective[1]));
    OK(ellfit_intervals_thinning(intervals, &thinning[1]));
    OK(ellfit_result_effective_points(result, &effective[2]));
    OK(ellfit_result_thinning(result, &thinning[2]));
    for (size_t k = 0; k < 3; k++) CHECK(effective[k] > 50 && effective[k] < 130 && thinning[k] >= 4);

    OK(ellfit_options_set_independent(predictive, 1));
    OWNED(result) declared = result_of(chain, predictive);
    FAILS(ELLFIT_ERROR_NOT_APPLICABLE, "rows", ellfit_result_thinning(declared, thinning));
}
