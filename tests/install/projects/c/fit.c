/* Prints the center and the semi-axes of a table's default fit. */

#include <stdio.h>

#include <ellfit.h>

int main(int argc, char **argv) {
    ellfit_sample *sample;
    ellfit_result *result;
    ellfit_ellipsoid *ellipsoid;
    size_t dim;
    double numbers[64];
    if (argc != 2 || ellfit_sample_read(argv[1], NULL, &sample) || ellfit_fit(sample, NULL, &result) ||
        ellfit_result_ellipsoid(result, &ellipsoid) || ellfit_ellipsoid_dim(ellipsoid, &dim) ||
        ellfit_ellipsoid_center(ellipsoid, numbers, 32) ||
        ellfit_ellipsoid_semi_axes(ellipsoid, numbers + dim, 32)) {
        fprintf(stderr, "%s\n", ellfit_last_error());
        return 1;
    }
    for (size_t k = 0; k < 2 * dim; k++) printf("%.17g\n", numbers[k]);
    ellfit_ellipsoid_free(ellipsoid);
    ellfit_result_free(result);
    ellfit_sample_free(sample);
    return 0;
}
