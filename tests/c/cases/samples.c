/* Samples from arrays. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "objects.h"

static void check_four_points(const ellfit_sample *sample) {
    OWNED(options) options = covariance_options();
    OWNED(ellipsoid) ellipsoid = ellipsoid_of(sample, options);
    GIVES(size_t, ellfit_sample_n_rows, sample, 4);
    GIVES(size_t, ellfit_sample_dim, sample, 2);
    FILLS(ellfit_sample_values, sample, 1, 10, 2, 30, 3, 20, 4, 40);
    FILLS(ellfit_ellipsoid_center, ellipsoid, 2.5, 25);
    FILLS(ellfit_ellipsoid_shape, ellipsoid, 5. / 3, 40. / 3, 40. / 3, 500. / 3);
}

static void check_layout(const double *values, size_t len, size_t point_stride, size_t coord_stride) {
    OWNED(sample) copy = NULL;
    OWNED(sample) view = NULL;
    OK(ellfit_sample_new(values, len, 4, 2, point_stride, coord_stride, &copy));
    OK(ellfit_sample_view(values, len, 4, 2, point_stride, coord_stride, &view));
    check_four_points(copy);
    check_four_points(view);
}

CASE(row_major) { check_layout(LIST(double, 1, 10, 2, 30, 3, 20, 4, 40), 2, 1); }

CASE(column_major) { check_layout(LIST(double, 1, 2, 3, 4, 10, 30, 20, 40), 1, 4); }

CASE(gaps_between_rows_are_not_read) {
    check_layout(LIST(double, 1, 10, NAN, 2, 30, NAN, 3, 20, NAN, 4, 40), 3, 1);
}

CASE(a_copy_outlives_its_array_and_a_result_outlives_a_view) {
    double *values = malloc(3 * sizeof *values);
    memcpy(values, (double[]){1, 2, 6}, 3 * sizeof *values);
    OWNED(sample) copy = sample_of(1, values, 3);
    ellfit_sample *view;
    OK(ellfit_sample_view(values, 3, 3, 1, 1, 1, &view));
    values[2] = 9;
    OWNED(result) result = result_of(view, NULL);
    ellfit_sample_free(view);
    free(values);
    REPLACE_BY_CLONE(sample, copy);
    FILLS(ellfit_sample_values, copy, 1, 2, 6);
    FILLS(ellfit_result_central, result, 4);
}

CASE(names_follow_their_columns) {
    OWNED(sample) sample = ROWS(3, 1, 2, 3, 4, 5, 6);
    SAYS("x2", ellfit_sample_name, sample, 1);
    OK(ellfit_sample_set_names(sample, LIST(const char *, "W⁺", "W-", "Z")));
    size_t column;
    OK(ellfit_sample_index_of(sample, "Z", &column));
    CHECK(column == 2);
    OWNED(sample) pair = NULL;
    OK(ellfit_sample_project(sample, LIST(size_t, 2, 0), &pair));
    FILLS(ellfit_sample_values, pair, 3, 1, 6, 4);
    SAYS("W⁺", ellfit_sample_name, pair, 1);
}

CASE(weights) {
    OWNED(sample) sample = ROWS(1, 0, 99, 4);
    OK(ellfit_sample_set_weights(sample, LIST(double, 3, 0, 1)));
    LISTS(ellfit_sample_point_rows, sample, 0, 2);
    OWNED(options) options = covariance_options();
    OWNED(result) result = result_of(sample, options);
    FILLS(ellfit_result_central, result, 1);
    FILLS(ellfit_result_errors, result, sqrt((3 * 1 + 1 * 9) / (4 - 10. / 4)));
}

CASE(replicas_leave_out_member_0_and_trailing_members) {
    OWNED(sample) sample = ROWS(1, 50, 1, 2, 3, 70, 80);
    OK(ellfit_sample_set_members(sample, "replicas+as", 0, 0));
    LISTS(ellfit_sample_point_rows, sample, 1, 2, 3);
    GIVES(int32_t, ellfit_sample_has_central_member, sample, 1);
    OK(ellfit_sample_set_members(sample, "replicas+as", 0, 1));
    LISTS(ellfit_sample_point_rows, sample, 0, 1, 2, 3);
    GIVES(int32_t, ellfit_sample_has_central_member, sample, 0);
    SAYS("replicas+as", ellfit_sample_members, sample);
}

CASE(hessian_members_at_90_percent) {
    const double z = 1.6448536269514722;
    OWNED(sample) sample = ROWS(2, 10, 20, 13, 21, 7, 19, 10, 22, 10, 18);
    OK(ellfit_sample_set_members(sample, "hessian", 0.9, 0));
    GIVES(double, ellfit_sample_members_cl, sample, 0.9);
    OWNED(result) result = result_of(sample, NULL);
    GIVES(int32_t, ellfit_result_method, result, ELLFIT_METHOD_COVARIANCE);
    FILLS(ellfit_result_central, result, 10, 20);
    FILLS(ellfit_result_errors, result, 3 / z, sqrt(5) / z);
}

CASE(relative_divides_by_the_signed_central_value) {
    OWNED(sample) sample = ROWS(2, 1, -6, 3, -2);
    OWNED(sample) relative = NULL;
    OK(ellfit_sample_relative(sample, &relative));
    FILLS(ellfit_sample_values, relative, 0.5, 1.5, 1.5, 0.5);
}

CASE(the_convex_hull_has_only_strict_vertices) {
    OWNED(sample) sample = ROWS(2, 2, 0, 0, 0, 0, 2, 1, 1, -2, 0, 0, -2);
    LISTS(ellfit_convex_hull, sample, 4, 5, 0, 2);
}
