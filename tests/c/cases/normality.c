/* The normality test, against separate fits and against Mardia's definitions. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "objects.h"

enum { POINTS = 300 };

/* So far from a Gaussian that no simulated sample is further. */
static ellfit_sample *log_normal_sample(void) {
    double *values = gaussian_values(POINTS, 2, 5);
    for (size_t k = 0; k < 2 * POINTS; k++) values[k] = exp(values[k]);
    ellfit_sample *sample = sample_of(2, values, 2 * POINTS);
    free(values);
    return sample;
}

static ellfit_normality *normality_of(const ellfit_sample *sample) {
    OWNED(options) options = NULL;
    ellfit_normality *test;
    OK(ellfit_options_new(&options));
    OK(ellfit_options_set_simulations(options, 99));
    OK(ellfit_normality_new(sample, options, &test));
    REPLACE_BY_CLONE(normality, test);
    return test;
}

static ellfit_ellipsoid *fit_at(const ellfit_sample *sample, int32_t method, double level) {
    OWNED(options) options = method_options(method);
    OK(ellfit_options_set_level(options, level));
    return ellipsoid_of(sample, options);
}

CASE(the_verdict_on_a_log_normal_sample) {
    OWNED(sample) sample = log_normal_sample();
    OWNED(normality) test = normality_of(sample);
    GIVES(size_t, ellfit_normality_n_points, test, POINTS);
    GIVES(size_t, ellfit_normality_components, test, 2);
    GIVES(double, ellfit_normality_variance_share, test, 1);
    GIVES(size_t, ellfit_normality_simulations, test, 99);
    GIVES(double, ellfit_normality_hull_p_value, test, 0.01);
    GIVES(double, ellfit_normality_p_value, test, 0.01);
    char summary[1024];
    size_t count;
    OK(ellfit_normality_summary(test, summary, sizeof summary, &count));
    CHECK(strstr(summary, "Gaussian") && count == strlen(summary) + 1);

    OWNED(options) options = covariance_options();
    OWNED(ellipsoid) covariance = ellipsoid_of(sample, options);
    double distances[POINTS], kurtosis = 0, interval[3], p_value;
    OK(ellfit_ellipsoid_distances(covariance, sample, NULL, distances, POINTS));
    for (size_t k = 0; k < POINTS; k++) kurtosis += pow(distances[k], 4) * POINTS / pow(POINTS - 1, 2);
    OK(ellfit_normality_statistic(test, ELLFIT_STATISTIC_KURTOSIS, interval, 3, &p_value));
    NEAR(interval, kurtosis);
    CHECK(interval[1] < 8 && 8 < interval[2] && p_value <= 0.02); /* A Gaussian's is d (d + 2). */
}

static double quadratic(const double matrix[4], const double v[2]) {
    return matrix[0] * v[0] * v[0] + 2 * matrix[1] * v[0] * v[1] + matrix[3] * v[1] * v[1];
}

/* Leaves the semi-axes of a separate hull fit in `hull_axes`. */
static void check_level(const ellfit_normality *test, const ellfit_sample *sample, int32_t code, double level,
                        double hull_axes[2]) {
    OWNED(ellipsoid) hull = fit_at(sample, ELLFIT_METHOD_HULL, level);
    OWNED(ellipsoid) covariance = fit_at(sample, ELLFIT_METHOD_COVARIANCE, level);
    OWNED(result) result = result_of(sample, NULL);
    double given[6], mean[2], errors[2], center[2], hull_form[4], covariance_form[4];
    size_t count;

    OK(ellfit_normality_covariance_semi_axes(test, code, given, 6, &count));
    CHECK(count == 2);
    FILLS(ellfit_ellipsoid_semi_axes, covariance, given[0], given[1]);
    OK(ellfit_normality_hull_semi_axes(test, code, given, 6, &count));
    CHECK(count == 6);
    OK(ellfit_ellipsoid_semi_axes(hull, hull_axes, 2));
    NEAR(hull_axes, given[0], given[3]);

    OK(ellfit_result_central(result, mean, 2));
    OK(ellfit_result_errors(result, errors, 2));
    OK(ellfit_ellipsoid_center(hull, center, 2));
    OK(ellfit_normality_offset(test, code, given, 6, &count));
    NEAR(given, (center[0] - mean[0]) / errors[0], (center[1] - mean[1]) / errors[1]);

    OK(ellfit_normality_direction(test, code, given, 6, &count));
    const double direction[] = {given[0] * errors[0], given[1] * errors[1]};
    OK(ellfit_ellipsoid_quadratic_form(hull, hull_form, 4));
    OK(ellfit_ellipsoid_quadratic_form(covariance, covariance_form, 4));
    OK(ellfit_normality_variance_ratio(test, code, given, 3));
    NEAR(given, quadratic(covariance_form, direction) / quadratic(hull_form, direction));
}

CASE(the_comparisons_are_those_of_separate_fits) {
    OWNED(sample) sample = log_normal_sample();
    OWNED(normality) test = normality_of(sample);
    double inner[2], outer[2], ratios[6];
    size_t count;
    check_level(test, sample, ELLFIT_LEVEL_68, 0.68, inner);
    check_level(test, sample, ELLFIT_LEVEL_95, 0.95, outer);
    OK(ellfit_normality_axis_ratios(test, ratios, 6, &count));
    NEAR(&ratios[0], outer[0] / inner[0]);
    NEAR(&ratios[3], outer[1] / inner[1]);
}
