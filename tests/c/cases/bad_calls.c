/* A bad call gets its own status and a message that names the cause, and harms nothing. */

#include <math.h>
#include <string.h>

#include "objects.h"

CASE(bad_samples) {
    ellfit_sample *sample = NULL;
    const double values[] = {1, 2, 3, 4, 5, NAN};
    FAILS(ELLFIT_ERROR_INVALID_DATA, "row 3", ellfit_sample_new(values, 6, 3, 2, 2, 1, &sample));
    CHECK(strstr(ellfit_last_error(), "x2"));
    FAILS(ELLFIT_ERROR_TOO_FEW_POINTS, "point", ellfit_sample_new(NULL, 0, 0, 2, 2, 1, &sample));
    FAILS(ELLFIT_ERROR_NULL_POINTER, "ellfit_sample_new", ellfit_sample_new(NULL, 4, 2, 2, 2, 1, &sample));
    FAILS(ELLFIT_ERROR_INVALID_ARGUMENT, "stride", ellfit_sample_new(values, 4, 2, 2, 3, 1, &sample));
    FAILS(ELLFIT_ERROR_IO, "absent.csv", ellfit_sample_read("absent.csv", NULL, &sample));
    write_file("table.txt", "W,Z\n1,2\n3,n/a\n");
    FAILS(ELLFIT_ERROR_PARSE, "line 3", ellfit_sample_read("table.txt", NULL, &sample));
    CHECK(!sample);
    OK(ellfit_sample_new(values, 4, 2, 2, 2, 1, &sample));
    CHECK(strstr(ellfit_last_error(), "n/a"));
    ellfit_sample_free(sample);
}

CASE(a_view_is_checked_again_when_it_is_used) {
    double values[] = {1, 2, 3, 5};
    OWNED(sample) view = NULL;
    ellfit_result *result = NULL;
    OK(ellfit_sample_view(values, 4, 4, 1, 1, 1, &view));
    values[1] = INFINITY;
    FAILS(ELLFIT_ERROR_INVALID_DATA, "row 2", ellfit_fit(view, NULL, &result));
    CHECK(!result);
}

CASE(a_short_buffer_is_left_alone) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    double shape[] = {-7, -7, -7, -7};
    FAILS(ELLFIT_ERROR_SHORT_BUFFER, "4 are needed", ellfit_ellipsoid_shape(ellipse, shape, 3));
    NEAR(shape, -7, -7, -7, -7);
    OK(ellfit_ellipsoid_shape(ellipse, shape, 4));
    NEAR(shape, 5, -2, -2, 2);
}

CASE(a_refused_setter_changes_nothing) {
    OWNED(sample) sample = ROWS(1, 1, 2, 3);
    OWNED(options) options = covariance_options();
    FAILS(ELLFIT_ERROR_INVALID_ARGUMENT, "99", ellfit_options_set_method(options, 99));
    FAILS(ELLFIT_ERROR_INVALID_OPTIONS, "ellfit_options_set_sigmas", ellfit_options_set_sigmas(options, -2));
    FAILS(ELLFIT_ERROR_INVALID_DATA, "row 3", ellfit_sample_set_weights(sample, LIST(double, 0, 1, -1)));
    OWNED(ellipsoid) segment = ellipsoid_of(sample, options);
    FILLS(ellfit_ellipsoid_center, segment, 2);
    FILLS(ellfit_ellipsoid_shape, segment, 1);
}

CASE(questions_without_an_answer) {
    ellfit_ellipsoid *ellipsoid = NULL;
    OWNED(sample) four = ROWS(2, 2, 1, -2, 1, -2, -1, 2, -1);
    FAILS(ELLFIT_ERROR_UNDETERMINED, "distinct", ellfit_fit_ellipse(four, &ellipsoid));
    FAILS(ELLFIT_ERROR_INVALID_DATA, "symmetric",
          ellfit_ellipsoid_from_shape(LIST(double, 0, 0), LIST(double, 2.5, 0, 2, 2.5), &ellipsoid));

    OWNED(ellipsoid) rising = NULL;
    OWNED(ellipsoid) falling = NULL;
    OK(ellfit_ellipsoid_from_shape(LIST(double, 0, 0), LIST(double, 1, 0.9, 0.9, 1), &rising));
    OK(ellfit_ellipsoid_from_shape(LIST(double, 0, 0), LIST(double, 1, -0.9, -0.9, 1), &falling));
    const ellfit_ellipsoid *parts[] = {rising, rising, falling};
    FAILS(ELLFIT_ERROR_INCONSISTENT, "-0.8",
          ellfit_assemble(parts, 3, LIST(size_t, 0, 1, 0, 2, 1, 2), (double[3]){0}, 3, &ellipsoid));
    CHECK(!ellipsoid);
}
