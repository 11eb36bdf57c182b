/* Ellipsoids made from other ellipsoids. */

#include <math.h>

#include "objects.h"

CASE(levels) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OWNED(ellipsoid) at_level = NULL;
    OWNED(ellipsoid) at_sigmas = NULL;
    OK(ellfit_ellipsoid_at_level(ellipse, 0.95, ELLFIT_SCOPE_JOINT, &at_level));
    GIVES(double, ellfit_ellipsoid_level, at_level, 0.95);
    GIVES(int32_t, ellfit_ellipsoid_scope, at_level, ELLFIT_SCOPE_JOINT);
    GIVES(double, ellfit_ellipsoid_radius_squared, at_level, -2 * log(0.05));
    OK(ellfit_ellipsoid_at_sigmas(at_level, 2, &at_sigmas));
    FILLS(ellfit_ellipsoid_shape, at_sigmas, 20, -8, -8, 8);
}

CASE(propagation_takes_either_layout) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OWNED(ellipsoid) by_rows = NULL;
    OWNED(ellipsoid) by_columns = NULL;
    OK(ellfit_ellipsoid_propagate(ellipse, LIST(double, 1, 1, 0, 2), 2, 2, 1, NULL, 0, &by_rows));
    OK(ellfit_ellipsoid_propagate(ellipse, LIST(double, 1, 0, 1, 2), 2, 1, 2, LIST(double, 7, 9),
                                  &by_columns));
    FILLS(ellfit_ellipsoid_center, by_rows, 3, 4);
    FILLS(ellfit_ellipsoid_center, by_columns, 7, 9);
    FILLS(ellfit_ellipsoid_shape, by_rows, 3, 0, 0, 8);
    FILLS(ellfit_ellipsoid_shape, by_columns, 3, 0, 0, 8);
}

CASE(conditioning) {
    /* x = 7 ± 2 against 1 ± √5: the gain is (5, -2) / 9. */
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OWNED(ellipsoid) updated = NULL;
    double before[2], after[2], chi_squared;
    OK(ellfit_ellipsoid_condition(ellipse, (size_t[]){0}, (double[]){7}, (double[]){2}, 1, before, after, 2,
                                  &chi_squared, &updated));
    NEAR(before, sqrt(5), sqrt(2));
    NEAR(after, sqrt(20. / 9), sqrt(14. / 9));
    NEAR(&chi_squared, 4);
    FILLS(ellfit_ellipsoid_center, updated, 1 + 6 * 5. / 9, 2 - 6 * 2. / 9);
}

CASE(hessian_members_lie_along_the_axes) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OWNED(sample) members = NULL;
    OK(ellfit_ellipsoid_to_members(ellipse, 0.8, &members));
    FILLS(ellfit_sample_values, members, 1, 2, 1 + 2 * sqrt(1.2), 2 - sqrt(1.2));
}

#define SOLID_SHAPE 4, 1, -1, 1, 3, 0.5, -1, 0.5, 2

CASE(projections_give_the_ellipsoid_back) {
    OWNED(ellipsoid) solid = NULL;
    OK(ellfit_ellipsoid_from_shape(LIST(double, 1, 2, 3), LIST(double, SOLID_SHAPE), &solid));
    const size_t pairs[] = {0, 1, 2, 0, 1, 2};
    ellfit_ellipsoid *shadows[3];
    for (size_t k = 0; k < 3; k++) OK(ellfit_ellipsoid_project(solid, pairs + 2 * k, 2, &shadows[k]));
    FILLS(ellfit_ellipsoid_shape, shadows[1], 2, -1, -1, 4);
    const ellfit_ellipsoid *parts[] = {shadows[0], shadows[1], shadows[2]};

    OWNED(ellipsoid) assembled = NULL;
    double ratios[] = {1, 1, 1};
    OK(ellfit_assemble(parts, 3, pairs, 6, ratios, 3, &assembled));
    NEAR(ratios, 0, 0, 0);
    FILLS(ellfit_ellipsoid_center, assembled, 1, 2, 3);
    FILLS(ellfit_ellipsoid_shape, assembled, SOLID_SHAPE);

    OWNED(ellipsoid) reconstructed = NULL;
    double maps[6][3] = {{0}}, residuals[] = {1, 1, 1};
    for (size_t row = 0; row < 6; row++) maps[row][pairs[row]] = 1;
    OK(ellfit_reconstruct(parts, 3, *maps, 18, 3, 3, 1, residuals, 3, &reconstructed));
    NEAR(residuals, 0, 0, 0);
    FILLS(ellfit_ellipsoid_center, reconstructed, 1, 2, 3);
    FILLS(ellfit_ellipsoid_shape, reconstructed, SOLID_SHAPE);
    for (size_t k = 0; k < 3; k++) ellfit_ellipsoid_free(shadows[k]);
}
