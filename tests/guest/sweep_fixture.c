/* The good arguments of the sweep. */

#include <stdio.h>
#include <stdlib.h>

#include "sweep.h"

struct fixture fixture = {
    .center = {1, 2}, .shape = {2, 1, 1, 2}, .indices = {1, 0}, .pairs = {0, 1, 0, 2, 1, 2},
    .names = {"a", "b"}, .definitions = {"a=x1+x2", "b=x1*x2"},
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

/* Each row follows the last, so whatever judges these knows their effective number and a thinning. */
static void judge_a_chain(void) {
    enum { LINKS = 300 };
    double *values = gaussian_values(LINKS, 2, 4);
    for (size_t k = 2; k < 2 * LINKS; k++) values[k] += 0.8 * values[k - 2];
    OWNED(sample) chain = sample_of(2, values, 2 * LINKS);
    free(values);
    OK(ellfit_normality_new(chain, fixture.few_simulations, &fixture.chain_normality));
    OK(ellfit_intervals_new(chain, fixture.few_simulations, &fixture.chain_intervals));
    OWNED(options) options = method_options(ELLFIT_METHOD_COVARIANCE);
    OK(ellfit_options_set_predictive(options, 1));
    fixture.predictive = result_of(chain, options);
}

/* A covariance that looks like a correlation matrix gives a warning. */
static void compare_with_measurements(void) {
    write_file(MEASURED_PATH, "name,value,x1,x2\nx1,10,1,0.5\nx2,10,0.5,1\n");
    OK(ellfit_measurements_read(MEASURED_PATH, NULL, &fixture.measurements));
    OK(ellfit_sample_reweighted(fixture.sample, fixture.measurements, ELLFIT_REWEIGHTING_NNPDF,
                                &fixture.reweighted));
    OK(ellfit_sets_new(&fixture.sets));
    OK(ellfit_sets_add_sample(fixture.sets, "first", fixture.sample));
    OK(ellfit_sets_add_ellipsoid(fixture.sets, "second", fixture.ellipsoid));
    OK(ellfit_sets_compare_with(fixture.sets, fixture.measurements, NULL, &fixture.comparison));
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
    OWNED(sample) circle = ROWS(2, 5, 0, 4, 3, 3, 4, 0, 5, -3, 4, -5, 0, 0, -5);
    OWNED(options) on_surface = method_options(ELLFIT_METHOD_SURFACE);
    fixture.surface = result_of(circle, on_surface);

    fixture.ellipsoid = ellipsoid_of(fixture.sample, NULL);
    OK(ellfit_ellipsoid_save(fixture.ellipsoid, SAVED_PATH));
    for (size_t k = 0; k < COUNT(fixture.parts); k++) fixture.parts[k] = fixture.ellipsoid;
    OWNED(options) at_one_sigma = covariance_options();
    fixture.renamed = ellipsoid_of(fixture.sample, at_one_sigma);
    OK(ellfit_ellipsoid_set_names(fixture.renamed, fixture.names, 2));
    fixture.unnamed_sample = gaussian_sample(POINTS, 2, 3);
    OK(ellfit_sample_clone(fixture.unnamed_sample, &fixture.doubtful_sample));
    OK(ellfit_sample_set_names(fixture.doubtful_sample, LIST(const char *, "a", "weight")));
    OK(ellfit_normality_new(fixture.doubtful_sample, fixture.few_simulations, &fixture.normality));
    fixture.intervals = doubtful_intervals();
    OK(ellfit_result_ellipsoid(fixture.result, &fixture.calibrated));
    OK(ellfit_sample_clone(fixture.sample, &fixture.hessian));
    OK(ellfit_sample_set_members(fixture.hessian, "hessian", 0.9, 0));
    judge_a_chain();
    compare_with_measurements();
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
    ellfit_result_free(fixture.surface);
    ellfit_plane_free(fixture.plane);
    ellfit_ellipsoid_free(fixture.ellipsoid);
    ellfit_normality_free(fixture.normality);
    ellfit_intervals_free(fixture.intervals);
    ellfit_ellipsoid_free(fixture.calibrated);
    ellfit_normality_free(fixture.chain_normality);
    ellfit_intervals_free(fixture.chain_intervals);
    ellfit_result_free(fixture.predictive);
    ellfit_measurements_free(fixture.measurements);
    ellfit_sample_free(fixture.reweighted);
    ellfit_sample_free(fixture.hessian);
    ellfit_sets_free(fixture.sets);
    ellfit_comparison_free(fixture.comparison);
}
