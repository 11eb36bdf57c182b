/* Measurements, and the sets that are compared with them. */

#include <math.h>
#include <string.h>

#include "objects.h"

/* Their covariance is [[5, 2], [2, 2]], so with the tilted ellipse's it makes [[10, 0], [0, 4]]. */
static ellfit_measurements *measured(void) {
    ellfit_measurements *data = NULL;
    OK(ellfit_measurements_from_errors(LIST(const char *, "x1", "x2"), LIST(double, 6, 4), LIST(double, 1, 1),
                                       LIST(double, 2, 1), &data));
    return data;
}

CASE(measurements_from_arrays) {
    OWNED(measurements) data = measured();
    REPLACE_BY_CLONE(measurements, data);
    GIVES(size_t, ellfit_measurements_dim, data, 2);
    GIVES(size_t, ellfit_measurements_n_warnings, data, 0);
    SAYS("x2", ellfit_measurements_name, data, 1);
    FILLS(ellfit_measurements_values, data, 6, 4);
    FILLS(ellfit_measurements_errors, data, sqrt(5), sqrt(2));
    FILLS(ellfit_measurements_covariance, data, 5, 2, 2, 2);
    OWNED(ellipsoid) ellipse = NULL;
    OK(ellfit_measurements_ellipsoid(data, &ellipse));
    FILLS(ellfit_ellipsoid_shape, ellipse, 5, 2, 2, 2);

    size_t count;
    int32_t kind;
    ellfit_measurements *none = NULL;
    FAILS(ELLFIT_ERROR_NOT_APPLICABLE, "file", ellfit_measurements_summary(data, NULL, 0, &count));
    FAILS(ELLFIT_ERROR_INVALID_ARGUMENT, "warning", ellfit_measurements_warning(data, 0, &kind, NULL, 0, &count));
    FAILS(ELLFIT_ERROR_INVALID_DATA, "not symmetric",
          ellfit_measurements_from_covariance(LIST(const char *, "W", "Z"), LIST(double, 6, 4),
                                              LIST(double, 5, 0, 2, 2), &none));
}

CASE(conditioning_on_correlated_measurements) {
    OWNED(measurements) data = measured();
    OWNED(ellipsoid) before = tilted_ellipse();
    OWNED(ellipsoid) after = NULL;
    double old_errors[2], new_errors[2], chi_squared;
    OK(ellfit_ellipsoid_condition_on(before, data, 1, old_errors, new_errors, 2, &chi_squared, &after));
    NEAR(&chi_squared, 25. / 10 + 4. / 4);
    NEAR(new_errors, sqrt(5 - 2.5 - 1), sqrt(2 - 0.4 - 1));
    FILLS(ellfit_ellipsoid_center, after, 1 + 2.5 - 1, 2 - 1 + 1);
}

CASE(reweighting) {
    OWNED(measurements) data = measured();
    OWNED(sample) replicas = ROWS(2, 6, 4, 8, 6, 4, 2);
    OWNED(sample) reweighted = NULL;
    OK(ellfit_sample_reweighted(replicas, data, ELLFIT_REWEIGHTING_GIELE_KELLER, &reweighted));
    const double weight = exp(-1), total = 1 + 2 * weight;
    FILLS(ellfit_sample_weights, reweighted, 1, weight, weight);
    GIVES(double, ellfit_sample_effective_replicas, reweighted, total * exp(2 * weight / total));
}

/* The sample has the mean 0 and the covariance [[3, 0], [0, 1]] / 1.5. */
CASE(a_comparison) {
    OWNED(measurements) data = measured();
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OWNED(sample) sample = ROWS(2, sqrt(3), 0, -sqrt(3), 0, 0, 1, 0, -1);
    OWNED(sets) sets = NULL;
    OWNED(comparison) comparison = NULL;
    OK(ellfit_sets_new(&sets));
    OK(ellfit_sets_add_ellipsoid(sets, "A", ellipse));
    OK(ellfit_sets_add_sample(sets, "B", sample));
    FAILS(ELLFIT_ERROR_INVALID_ARGUMENT, "twice", ellfit_sets_add_sample(sets, "B", sample));
    REPLACE_BY_CLONE(sets, sets);
    OK(ellfit_sets_compare_with(sets, data, NULL, &comparison));
    REPLACE_BY_CLONE(comparison, comparison);
    GIVES(size_t, ellfit_comparison_dim, comparison, 2);
    GIVES(size_t, ellfit_comparison_n_sets, comparison, 2);
    SAYS("x2", ellfit_comparison_name, comparison, 1);
    SAYS("B", ellfit_comparison_label, comparison, 1);

    double found[9];
    size_t dof, count;
    int32_t flag;
    OK(ellfit_comparison_central(comparison, 0, found, 2));
    OK(ellfit_comparison_errors(comparison, 1, found + 2, 2));
    OK(ellfit_comparison_pulls(comparison, 0, found + 4, 2));
    OK(ellfit_comparison_chi_squared(comparison, 0, found + 6));
    OK(ellfit_comparison_p_value(comparison, 0, found + 7));
    OK(ellfit_comparison_chi_squared_data_only(comparison, 0, found + 8));
    NEAR(found, 1, 2, sqrt(2), sqrt(2. / 3), 5 / sqrt(10), 1, 3.5, exp(-1.75), 5);
    OK(ellfit_comparison_dof(comparison, 0, &dof));
    OK(ellfit_comparison_variations(comparison, 0, &flag));
    CHECK(dof == 2 && flag == 0);
    OK(ellfit_comparison_n_warnings(comparison, &count));
    OK(ellfit_comparison_warning(comparison, count - 1, &flag, NULL, 0, &count));
    CHECK(flag == ELLFIT_WARNING_FEW_REPLICAS);

    OWNED(comparison) alone = NULL;
    OK(ellfit_sets_set_observables(sets, LIST(const char *, "x1")));
    OK(ellfit_sets_compare(sets, NULL, &alone));
    OK(ellfit_comparison_pair_chi_squared(alone, 0, 1, found));
    OK(ellfit_comparison_pair_p_value(alone, 1, 0, found + 1));
    OK(ellfit_comparison_pair_dof(alone, 0, 1, &dof));
    NEAR(found, 1. / 7, erfc(sqrt(1. / 14)));
    CHECK(dof == 1);
    FAILS(ELLFIT_ERROR_NOT_APPLICABLE, "measurements", ellfit_comparison_chi_squared(alone, 0, found));
    SAYS("set,observable,central,error\nA,x1,1.0,2.2\nB,x1,0.0,1.4\n", ellfit_comparison_table, alone,
         ELLFIT_TABLE_FORMAT_CSV);
}
