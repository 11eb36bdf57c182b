#include "objects.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

ellfit_sample *sample_of(size_t dim, const double *rows, size_t len) {
    ellfit_sample *sample;
    OK(ellfit_sample_new(rows, len, len / dim, dim, dim, 1, &sample));
    return sample;
}

/* In (0, 1), from the high bits of Knuth's linear congruential generator. */
static double uniform(uint64_t *state) {
    *state = *state * 6364136223846793005u + 1442695040888963407u;
    return ((double)(*state >> 12) + 0.5) * 0x1p-52;
}

double *gaussian_values(size_t n_points, size_t dim, uint64_t seed) {
    double *values = malloc(n_points * dim * sizeof *values);
    CHECK(values);
    for (size_t k = 0; k < n_points * dim; k++) {
        double radius = sqrt(-2 * log(uniform(&seed)));
        values[k] = radius * cos(2 * M_PI * uniform(&seed));
    }
    return values;
}

ellfit_sample *gaussian_sample(size_t n_points, size_t dim, uint64_t seed) {
    double *values = gaussian_values(n_points, dim, seed);
    for (size_t k = 0; k < n_points * dim; k++) values[k] /= pow(3, k % dim);
    ellfit_sample *sample = sample_of(dim, values, n_points * dim);
    free(values);
    return sample;
}

ellfit_intervals *doubtful_intervals(void) {
    enum { POINTS = 100, DIM = 3 };
    double *values = gaussian_values(POINTS, DIM, 1);
    for (double *row = values; row < values + POINTS * DIM; row += DIM) row[2] = row[0] + row[1] + row[2];
    OWNED(sample) sample = sample_of(DIM, values, POINTS * DIM);
    free(values);
    OWNED(options) options = method_options(ELLFIT_METHOD_HULL);
    OK(ellfit_options_set_frame(options, ELLFIT_FRAME_INPUT));
    OK(ellfit_options_set_simulations(options, 199));
    ellfit_intervals *intervals;
    OK(ellfit_intervals_new(sample, options, &intervals));
    return intervals;
}

ellfit_options *method_options(int32_t method) {
    ellfit_options *options;
    OK(ellfit_options_new(&options));
    OK(ellfit_options_set_method(options, method));
    return options;
}

ellfit_options *covariance_options(void) {
    ellfit_options *options = method_options(ELLFIT_METHOD_COVARIANCE);
    OK(ellfit_options_set_sigmas(options, 1));
    return options;
}

ellfit_result *result_of(const ellfit_sample *sample, const ellfit_options *options) {
    ellfit_result *result;
    OK(ellfit_fit(sample, options, &result));
    return result;
}

ellfit_ellipsoid *ellipsoid_of(const ellfit_sample *sample, const ellfit_options *options) {
    OWNED(result) result = result_of(sample, options);
    ellfit_ellipsoid *ellipsoid;
    OK(ellfit_result_ellipsoid(result, &ellipsoid));
    return ellipsoid;
}

ellfit_ellipsoid *tilted_ellipse(void) {
    ellfit_ellipsoid *ellipse;
    OK(ellfit_ellipsoid_from_covariance(LIST(double, 1, 2), LIST(double, 5, -2, -2, 2), &ellipse));
    return ellipse;
}

void write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    CHECK(file && fputs(text, file) >= 0 && fclose(file) == 0);
}
