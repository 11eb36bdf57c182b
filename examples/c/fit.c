/* Fits an ellipse to the outline of a cloud of points. */

#include <stdio.h>
#include <stdlib.h>

#include <ellfit.h>

static void check(ellfit_status status) {
    if (status != ELLFIT_OK) {
        fprintf(stderr, "%s\n", ellfit_last_error());
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    enum { POINTS = 8, DIM = 2 };
    const double xy[POINTS * DIM] = {20, 20, 16, 24, 2, 23, 0, 20, 4, 16, 18, 17, 11, 21, 7, 19};

    ellfit_sample *sample;
    check(ellfit_sample_view(xy, POINTS * DIM, POINTS, DIM, DIM, 1, &sample));

    ellfit_options *options;
    check(ellfit_options_new(&options));
    check(ellfit_options_set_selection(options, ELLFIT_SELECTION_ALL));

    ellfit_result *result;
    ellfit_ellipsoid *ellipsoid;
    check(ellfit_fit(sample, options, &result));
    check(ellfit_result_ellipsoid(result, &ellipsoid));

    double center[DIM], semi_axes[DIM];
    check(ellfit_ellipsoid_center(ellipsoid, center, DIM));
    check(ellfit_ellipsoid_semi_axes(ellipsoid, semi_axes, DIM));
    printf("center     %.3f %.3f\n", center[0], center[1]);
    printf("semi-axes  %.3f %.3f\n", semi_axes[0], semi_axes[1]);

    size_t n_warnings;
    check(ellfit_result_n_warnings(result, &n_warnings));
    for (size_t k = 0; k < n_warnings; k++) {
        int32_t kind;
        size_t size;
        check(ellfit_result_warning(result, k, &kind, NULL, 0, &size));
        char message[size];
        check(ellfit_result_warning(result, k, &kind, message, size, &size));
        fprintf(stderr, "warning: %s\n", message);
    }

    ellfit_ellipsoid_free(ellipsoid);
    ellfit_result_free(result);
    ellfit_options_free(options);
    ellfit_sample_free(sample);
    return EXIT_SUCCESS;
}
