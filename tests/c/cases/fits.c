/* The four methods, their options and their results. */

#include <math.h>

#include "objects.h"

/* Twelve points of an ellipse with the semi-axes 50 and 25 along (4, 3) and (-3, 4), counter-clockwise
 * from the leftmost; then its center. */
static ellfit_sample *points_on_ellipse(size_t n_points) {
    static const double rows[] = {-41, -12, -40, -30, -23, -36, -12, -34, 15,  -20, 36,  2,  41,
                                  12,  40,  30,  23,  36,  12,  34,  -15, 20,  -36, -2,  0,  0};
    return sample_of(2, rows, 2 * n_points);
}

static void check_ellipse(const ellfit_ellipsoid *ellipse) {
    FILLS(ellfit_ellipsoid_center, ellipse, 0, 0);
    FILLS(ellfit_ellipsoid_semi_axes, ellipse, 50, 25);
    GIVES(double, ellfit_ellipsoid_angle, ellipse, atan2(3, 4));
}

static ellfit_options *hull_of_all_points(void) {
    ellfit_options *options = method_options(ELLFIT_METHOD_HULL);
    OK(ellfit_options_set_selection(options, ELLFIT_SELECTION_ALL));
    OK(ellfit_options_set_frame(options, ELLFIT_FRAME_INPUT));
    return options;
}

CASE(direct_fit) {
    OWNED(sample) sample = points_on_ellipse(12);
    OWNED(ellipsoid) ellipse = NULL;
    OK(ellfit_fit_ellipse(sample, &ellipse));
    check_ellipse(ellipse);
}

CASE(hull_fit_and_its_plane) {
    OWNED(sample) sample = points_on_ellipse(13);
    OWNED(options) options = hull_of_all_points();
    OK(ellfit_options_set_repair(options, 1));
    REPLACE_BY_CLONE(options, options);
    OWNED(result) result = result_of(sample, options);
    REPLACE_BY_CLONE(result, result);
    GIVES(int32_t, ellfit_result_method, result, ELLFIT_METHOD_HULL);
    GIVES(size_t, ellfit_result_n_points, result, 13);
    GIVES(size_t, ellfit_result_dim, result, 2);
    GIVES(size_t, ellfit_result_n_warnings, result, 0);
    GIVES(double, ellfit_result_repair, result, 0);

    OWNED(plane) plane = NULL;
    OWNED(ellipsoid) ellipse = NULL;
    OK(ellfit_result_plane(result, sample, 0, 1, &plane));
    REPLACE_BY_CLONE(plane, plane);
    OK(ellfit_plane_ellipse(plane, &ellipse));
    check_ellipse(ellipse);
    LISTS(ellfit_plane_selected, plane, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    size_t hull[13], count;
    OK(ellfit_plane_hull(plane, hull, COUNT(hull), &count));
    CHECK(count == 12);
    for (size_t k = 0; k < count; k++) CHECK(hull[k] == (hull[0] + k) % 12);
    double points[26];
    OK(ellfit_plane_points(plane, points, COUNT(points), &count));
    CHECK(count == 26);
    NEAR(points, -41, -12, -40, -30);
}

CASE(a_band_takes_points_near_the_hull) {
    OWNED(sample) sample = ROWS(2, 5, 0, 3, 4, -3, 4, -5, 0, -3, -4, 3, -4, 4.9, 0, -4.9, 0, 1, 0, -1, 0);
    OWNED(options) options = hull_of_all_points();
    OK(ellfit_options_set_band(options, 0.1));
    OWNED(result) result = result_of(sample, options);
    OWNED(plane) plane = NULL;
    OK(ellfit_result_plane(result, sample, 0, 1, &plane));
    LISTS(ellfit_plane_fitted, plane, 0, 1, 2, 3, 4, 5, 6, 7);
}

CASE(planes_that_agree_are_consistent) {
    /* Every shadow has eight points on the circle of radius 5, and the rest inside. */
    double rows[24][3] = {{0}};
    for (size_t k = 0; k < 24; k++) {
        rows[k][k / 8] = (k & 4 ? 3 : 4) * (k & 1 ? 1 : -1);
        rows[k][(k / 8 + 1) % 3] = (k & 4 ? 4 : 3) * (k & 2 ? 1 : -1);
    }
    OWNED(sample) sample = sample_of(3, *rows, 72);
    OWNED(options) options = hull_of_all_points();
    OWNED(result) result = result_of(sample, options);
    double ratios[4] = {1, 1, 1, 1};
    OK(ellfit_result_consistency(result, ratios, 3, &ratios[3]));
    NEAR(ratios, 0, 0, 0, 0);
}

CASE(a_parabola_gets_its_enclosing_ellipse_and_a_warning) {
    OWNED(sample) sample = ROWS(2, -3, 9, -2, 4, -1, 1, 0, 0, 1, 1, 2, 4, 3, 9);
    OWNED(options) options = hull_of_all_points();
    OWNED(result) result = result_of(sample, options);
    int32_t kind;
    size_t count;
    GIVES(size_t, ellfit_result_n_warnings, result, 1);
    OK(ellfit_result_warning(result, 0, &kind, NULL, 0, &count));
    CHECK(kind == ELLFIT_WARNING_ENCLOSING_ELLIPSE && count > 1);
}

CASE(components_of_a_flat_sample) {
    double rows[30][3];
    for (size_t k = 0; k < 30; k++) rows[k][0] = rows[k][1] = k / 5, rows[k][2] = k % 5;
    OWNED(sample) sample = sample_of(3, *rows, 90);
    OWNED(options) options = method_options(ELLFIT_METHOD_HULL);
    OK(ellfit_options_set_components(options, ELLFIT_COMPONENTS_ALL));
    OWNED(result) result = result_of(sample, options);
    GIVES(size_t, ellfit_result_components, result, 2);
    GIVES(double, ellfit_result_variance_share, result, 1);
    OK(ellfit_options_set_components(options, 3));
    FAILS(ELLFIT_ERROR_INVALID_OPTIONS, "ellfit_options_set_components", ellfit_fit(sample, options, &result));
}

CASE(axes_are_rows) {
    OWNED(sample) sample = ROWS(3, 6, 6, -3, -6, -6, 3, -2, 4, 4, 2, -4, -4, 2, -1, 2, -2, 1, -2);
    OWNED(options) options = covariance_options();
    OWNED(ellipsoid) ellipsoid = ellipsoid_of(sample, options);
    const double one = 1. / 3, two = 2. / 3;
    FILLS(ellfit_ellipsoid_semi_axes, ellipsoid, sqrt(32.4), sqrt(14.4), sqrt(3.6));
    FILLS(ellfit_ellipsoid_axes, ellipsoid, two, two, -one, -one, two, two, two, -one, two);
}

CASE(calibration_reaches_the_level) {
    /* The variance is 5, and half of the points lie within 1 of the mean. */
    const double z = 0.6744897501960817, far = sqrt(6.5);
    OWNED(sample) sample = ROWS(1, -1, 1, -far, far);
    OWNED(options) options = method_options(ELLFIT_METHOD_COVARIANCE);
    OK(ellfit_options_set_level(options, 0.5));
    OK(ellfit_options_set_scope(options, ELLFIT_SCOPE_AXIS));
    OK(ellfit_options_set_calibrate(options, 1));
    OWNED(result) result = result_of(sample, options);
    GIVES(double, ellfit_result_calibration, result, 1 / (5 * z * z));
}

CASE(the_rank_tolerance_decides_what_is_flat) {
    OWNED(sample) sample = ROWS(2, 0, 0, 1, 1 + 1e-6, 2, 2);
    OWNED(options) options = covariance_options();
    OWNED(ellipsoid) thin = ellipsoid_of(sample, options);
    OK(ellfit_options_set_rank_tolerance(options, 1e-4));
    OWNED(ellipsoid) flat = ellipsoid_of(sample, options);
    GIVES(size_t, ellfit_ellipsoid_rank, thin, 2);
    GIVES(size_t, ellfit_ellipsoid_rank, flat, 1);
}

CASE(enclosing_fit_of_a_triangle) {
    OWNED(sample) sample = ROWS(2, 0, 0, 0.5, 0.5, 3, 0, 0, 3);
    OWNED(options) options = method_options(ELLFIT_METHOD_ENCLOSING);
    OK(ellfit_options_set_volume_tolerance(options, 1e-9));
    OWNED(result) result = result_of(sample, options);
    OWNED(ellipsoid) ellipse = ellipsoid_of(sample, options);
    LISTS(ellfit_result_support, result, 0, 2, 3);
    double excess, area;
    OK(ellfit_result_volume_excess(result, &excess));
    OK(ellfit_ellipsoid_volume(ellipse, &area));
    const double steiner = 4.5 * 4 * M_PI / sqrt(27);
    CHECK(excess >= 0 && excess <= 1e-9 && fabs(area / steiner - 1) <= excess + 1e-14);
}

CASE(robust_fit) {
    OWNED(sample) sample = ROWS(2, 1, 2, -1, -2, 90, 0, 2, 1, -2, -1, 0, 0, 0, -70);
    OWNED(options) options = method_options(ELLFIT_METHOD_ROBUST);
    OK(ellfit_options_set_subset_size(options, 5));
    OK(ellfit_options_set_seed(options, UINT64_MAX));
    OWNED(result) result = result_of(sample, options);
    LISTS(ellfit_result_subset, result, 0, 1, 3, 4, 5);
    LISTS(ellfit_result_outliers, result, 2, 6);
    LISTS(ellfit_result_excess_outliers, result, 2, 6);
    GIVES(double, ellfit_result_log_determinant, result, log(2.5 * 2.5 - 2 * 2));
}

CASE(a_robust_fit_is_judged_without_its_outliers) {
    OWNED(sample) sample = ROWS(2, 1, 2, -1, -2, 90, 0, 2, 1, -2, -1, 0, 0, 0, -70);
    OWNED(options) options = method_options(ELLFIT_METHOD_ROBUST);
    OK(ellfit_options_set_level(options, 0.99));
    OWNED(result) result = result_of(sample, options);
    double coverage;
    OK(ellfit_result_coverage(result, sample, ELLFIT_SCOPE_JOINT, NULL, &coverage));
    CHECK(coverage == 1);
    FAILS(ELLFIT_ERROR_NOT_APPLICABLE, "surface", ellfit_result_residual(result, &coverage));
}

CASE(surface_fit) {
    /* Most of a circle of radius 5 about (1, 2), and a spike. */
    OWNED(sample) sample = ROWS(2, 6, 2, 5, 5, 4, 6, 1, 7, 30, 30, -2, 6, -3, 5, -4, 2, -3, -1, 5, -1, 4, -2);
    OWNED(options) options = method_options(ELLFIT_METHOD_SURFACE);
    OWNED(result) result = result_of(sample, options);
    OWNED(ellipsoid) circle = ellipsoid_of(sample, options);
    FILLS(ellfit_ellipsoid_center, circle, 1, 2);
    FILLS(ellfit_ellipsoid_semi_axes, circle, 5, 5);
    LISTS(ellfit_result_outliers, result, 4);
    double residual, uncertainty;
    OK(ellfit_result_residual(result, &residual));
    OK(ellfit_result_uncertainty(result, &uncertainty));
    CHECK(residual < 1e-12 && uncertainty < 1e-11);
}
