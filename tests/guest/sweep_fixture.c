/* The good arguments of the sweep. */

#include <stdio.h>
#include <stdlib.h>

#include "sweep.h"

struct fixture fixture = {
    .center = {1, 2}, .shape = {2, 1, 1, 2}, .indices = {1, 0}, .pairs = {0, 1, 0, 2, 1, 2},
    .names = {"a", "b"},
};

/* Positive numbers, which can serve as weights too. The first is an outlier. */
static void write_table(void) {
    double *values = gaussian_values(POINTS, 2, 1);
    for (size_t k = 0; k < 2 * POINTS; k++) fixture.values[k] = k == 0 ? 30 : 10 + values[k];
    free(values);
    FILE *file = fopen(TABLE_PATH, "w");
    CHECK(file);
    fprintf(file, "label,x1,x2\n");
    for (size_t k = 0; k < POINTS; k++) {
        fprintf(file, "run%zu,%.17g,%.17g\n", k, fixture.values[2 * k], fixture.values[2 * k + 1]);
    }
    CHECK(fclose(file) == 0);
}

static ellfit_result *fit_by(int32_t method) {
    OWNED(options) options = method_options(method);
    return result_of(fixture.sample, options);
}

void make_fixture(void) {
    write_table();
    write_file(INFO_PATH, "ErrorType: replicas\nNumMembers: 41\n");
    OK(ellfit_table_options_new(&fixture.table_options));
    OK(ellfit_options_new(&fixture.options));
    OK(ellfit_options_new(&fixture.few_simulations));
    OK(ellfit_options_set_simulations(fixture.few_simulations, 99));
    OK(ellfit_sample_read(TABLE_PATH, NULL, &fixture.sample));

    /* So high a level leaves out too few points, which gives a warning. */
    OWNED(options) options = method_options(ELLFIT_METHOD_HULL);
    OK(ellfit_options_set_level(options, 0.95));
    OK(ellfit_options_set_repair(options, 1));
    OK(ellfit_options_set_calibrate(options, 1));
    fixture.solid_sample = gaussian_sample(POINTS, 3, 2);
    fixture.result = result_of(fixture.solid_sample, options);
    OK(ellfit_result_plane(fixture.result, fixture.solid_sample, 0, 1, &fixture.plane));
    fixture.enclosing = fit_by(ELLFIT_METHOD_ENCLOSING);
    fixture.robust = fit_by(ELLFIT_METHOD_ROBUST);

    fixture.ellipsoid = ellipsoid_of(fixture.sample, NULL);
    OK(ellfit_ellipsoid_save(fixture.ellipsoid, SAVED_PATH));
    for (size_t k = 0; k < COUNT(fixture.parts); k++) fixture.parts[k] = fixture.ellipsoid;
    fixture.renamed = tilted_ellipse();
    OK(ellfit_ellipsoid_set_names(fixture.renamed, fixture.names, 2));
    fixture.unnamed_sample = gaussian_sample(POINTS, 2, 3);
    OK(ellfit_sample_clone(fixture.unnamed_sample, &fixture.doubtful_sample));
    OK(ellfit_sample_set_names(fixture.doubtful_sample, LIST(const char *, "a", "weight")));
    OK(ellfit_normality_new(fixture.doubtful_sample, fixture.few_simulations, &fixture.normality));
    fixture.intervals = doubtful_intervals();
}

void free_fixture(void) {
    ellfit_sample_free(fixture.sample);
    ellfit_sample_free(fixture.solid_sample);
    ellfit_sample_free(fixture.doubtful_sample);
    ellfit_sample_free(fixture.unnamed_sample);
    ellfit_ellipsoid_free(fixture.renamed);
    ellfit_table_options_free(fixture.table_options);
    ellfit_options_free(fixture.options);
    ellfit_options_free(fixture.few_simulations);
    ellfit_result_free(fixture.result);
    ellfit_result_free(fixture.enclosing);
    ellfit_result_free(fixture.robust);
    ellfit_plane_free(fixture.plane);
    ellfit_ellipsoid_free(fixture.ellipsoid);
    ellfit_normality_free(fixture.normality);
    ellfit_intervals_free(fixture.intervals);
}
