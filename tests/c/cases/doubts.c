/* Easy mistakes get a warning or an error, in words that a C programmer can follow. */

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "objects.h"

CASE(hessian_pairs_in_a_bare_array) {
    OWNED(sample) sample = ROWS(1, 10, 11, 9, 12, 8, 13, 7, 14, 6);
    char message[1024], respelled[1024];
    size_t count;
    int32_t kind;
    GIVES(size_t, ellfit_sample_n_warnings, sample, 1);
    OK(ellfit_sample_warning(sample, 0, &kind, message, sizeof message, &count));
    CHECK(kind == ELLFIT_WARNING_UNSTATED_MEMBERS);
    CHECK(strstr(message, "ellfit_sample_set_members(\"points\")") && !strstr(message, "--"));
    OK(ellfit_respell(message, ELLFIT_LANGUAGE_PYTHON, respelled, sizeof respelled, &count));
    CHECK(strstr(respelled, "members=\"points\"") && !strstr(respelled, "ellfit_"));

    OWNED(options) options = covariance_options();
    OWNED(result) doubted = result_of(sample, options);
    GIVES(size_t, ellfit_result_n_warnings, doubted, 1);
    OK(ellfit_sample_set_members(sample, "hessian", 0, 0));
    OWNED(result) stated = result_of(sample, options);
    GIVES(size_t, ellfit_result_n_warnings, stated, 0);
    FILLS(ellfit_result_errors, stated, sqrt(1 + 4 + 9 + 16));
}

CASE(swapped_strides) {
    double *values = gaussian_values(100, 3, 1);
    OWNED(sample) sample = NULL;
    OK(ellfit_sample_new(values, 300, 100, 3, 1, 3, &sample));
    free(values);
    OWNED(options) options = covariance_options();
    OK(ellfit_options_set_silence(options, ELLFIT_WARNING_OVERLAPPING_ELEMENTS));
    OWNED(result) silenced = result_of(sample, options);
    GIVES(size_t, ellfit_result_n_warnings, silenced, 0);
    OK(ellfit_options_unset(options, "silence"));
    OWNED(result) doubted = result_of(sample, options);
    GIVES(size_t, ellfit_result_n_warnings, doubted, 1);
}

CASE(a_normality_test_repeats_the_doubts) {
    OWNED(sample) sample = gaussian_sample(40, 2, 1);
    OWNED(options) options = NULL;
    OWNED(normality) normality = NULL;
    OK(ellfit_sample_set_names(sample, LIST(const char *, "a", "weight")));
    OK(ellfit_options_new(&options));
    OK(ellfit_options_set_simulations(options, 99));
    OK(ellfit_normality_new(sample, options, &normality));
    size_t count;
    int32_t kind;
    GIVES(size_t, ellfit_normality_n_warnings, normality, 1);
    OK(ellfit_normality_warning(normality, 0, &kind, NULL, 0, &count));
    CHECK(kind == ELLFIT_WARNING_WEIGHT_COLUMN);
}

CASE(a_view_refilled_with_nan_has_no_coverage) {
    double values[] = {1, 2, 0, 3, 2, 1}, coverage;
    OWNED(sample) view = NULL;
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OK(ellfit_sample_view(values, 6, 3, 2, 2, 1, &view));
    values[3] = NAN;
    for (int32_t scope = ELLFIT_SCOPE_AXIS; scope <= ELLFIT_SCOPE_JOINT; ++scope) {
        FAILS(ELLFIT_ERROR_INVALID_DATA, "row 2", ellfit_ellipsoid_coverage(ellipse, view, scope, NULL, &coverage));
    }
}

CASE(an_option_can_be_unset) {
    OWNED(sample) sample = ROWS(1, 1, 2, 6);
    OWNED(options) options = method_options(ELLFIT_METHOD_COVARIANCE);
    ellfit_result *none = NULL;
    OK(ellfit_options_set_level(options, 0.9));
    OK(ellfit_options_set_sigmas(options, 2));
    FAILS(ELLFIT_ERROR_INVALID_OPTIONS, "ellfit_options_set_sigmas", ellfit_fit(sample, options, &none));
    FAILS(ELLFIT_ERROR_INVALID_ARGUMENT, "level", ellfit_options_unset(options, "levle"));
    OK(ellfit_options_unset(options, "level"));
    OWNED(ellipsoid) segment = ellipsoid_of(sample, options);
    FILLS(ellfit_ellipsoid_half_widths, segment, 2 * sqrt(7));

    OWNED(table_options) table = NULL;
    OWNED(sample) read = NULL;
    write_file("table.txt", "W,Z\n1,2\n3,5\n");
    OK(ellfit_table_options_new(&table));
    OK(ellfit_table_options_set_members_cl(table, 0.9));
    FAILS(ELLFIT_ERROR_INVALID_OPTIONS, "give ellfit_table_options_set_members", ellfit_sample_read("table.txt", table, &read));
    OK(ellfit_table_options_unset(table, "members_cl"));
    OK(ellfit_sample_read("table.txt", table, &read));
}

CASE(columns_are_matched_by_name) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OWNED(sample) center = ROWS(2, 2, 1);
    double distance;
    size_t count;
    OK(ellfit_sample_set_names(center, LIST(const char *, "x2", "x1")));
    OK(ellfit_ellipsoid_distances(ellipse, center, NULL, &distance, 1));
    CHECK(distance == 0);
    FAILS(ELLFIT_ERROR_NOT_APPLICABLE, "doubt", ellfit_ellipsoid_match_warning(ellipse, center, NULL, 0, &count));
    OWNED(sample) unnamed = ROWS(2, 2, 1);
    OK(ellfit_ellipsoid_set_names(ellipse, LIST(const char *, "W", "Z")));
    OK(ellfit_ellipsoid_match_warning(ellipse, unnamed, NULL, 0, &count));
}
