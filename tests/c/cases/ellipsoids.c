/* What an ellipsoid tells. */

#include <math.h>
#include <string.h>

#include "objects.h"

static void check_tilted(const ellfit_ellipsoid *ellipse) {
    const double unit = 1 / sqrt(5), correlation = -2 / sqrt(10);
    GIVES(size_t, ellfit_ellipsoid_dim, ellipse, 2);
    GIVES(size_t, ellfit_ellipsoid_rank, ellipse, 2);
    FILLS(ellfit_ellipsoid_center, ellipse, 1, 2);
    FILLS(ellfit_ellipsoid_shape, ellipse, 5, -2, -2, 2);
    FILLS(ellfit_ellipsoid_quadratic_form, ellipse, 2. / 6, 2. / 6, 2. / 6, 5. / 6);
    FILLS(ellfit_ellipsoid_half_widths, ellipse, sqrt(5), sqrt(2));
    FILLS(ellfit_ellipsoid_correlation, ellipse, 1, correlation, correlation, 1);
    FILLS(ellfit_ellipsoid_semi_axes, ellipse, sqrt(6), 1);
    FILLS(ellfit_ellipsoid_axes, ellipse, 2 * unit, -unit, unit, 2 * unit);
    GIVES(double, ellfit_ellipsoid_angle, ellipse, atan2(1, -2));
    GIVES(double, ellfit_ellipsoid_volume, ellipse, M_PI * sqrt(6));
    GIVES(double, ellfit_ellipsoid_log_volume, ellipse, log(M_PI * sqrt(6)));
    double b[4];
    OK(ellfit_ellipsoid_factor(ellipse, b, COUNT(b)));
    double shape[] = {b[0] * b[0] + b[1] * b[1], b[0] * b[2] + b[1] * b[3], b[2] * b[2] + b[3] * b[3]};
    NEAR(shape, 5, -2, 2);
}

CASE(from_a_covariance) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    REPLACE_BY_CLONE(ellipsoid, ellipse);
    check_tilted(ellipse);
    GIVES(double, ellfit_ellipsoid_radius_squared, ellipse, 1);
}

CASE(from_a_shape) {
    OWNED(ellipsoid) ellipse = NULL;
    OK(ellfit_ellipsoid_from_shape(LIST(double, 1, 2), LIST(double, 5, -2, -2, 2), &ellipse));
    check_tilted(ellipse);
    FAILS(ELLFIT_ERROR_NOT_APPLICABLE, "no probability", ellfit_ellipsoid_level(ellipse, &(double){0}));
}

CASE(from_a_quadratic_form) {
    OWNED(ellipsoid) ellipse = NULL;
    const double form[] = {2. / 6, 2. / 6, 2. / 6, 5. / 6};
    OK(ellfit_ellipsoid_from_quadratic_form(LIST(double, 1, 2), form, COUNT(form), &ellipse));
    check_tilted(ellipse);
}

CASE(saved_and_loaded) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OWNED(ellipsoid) loaded = NULL;
    OK(ellfit_ellipsoid_set_names(ellipse, LIST(const char *, "W", "\"Z\"")));
    OK(ellfit_ellipsoid_save(ellipse, "ellipse.json"));
    OK(ellfit_ellipsoid_load("ellipse.json", &loaded));
    double before[4], after[4];
    OK(ellfit_ellipsoid_factor(ellipse, before, 4));
    OK(ellfit_ellipsoid_factor(loaded, after, 4));
    CHECK(memcmp(before, after, sizeof before) == 0);
    check_tilted(loaded);
    SAYS("W", ellfit_ellipsoid_name, loaded, 0);
    size_t coordinate;
    OK(ellfit_ellipsoid_index_of(loaded, "\"Z\"", &coordinate));
    CHECK(coordinate == 1);
}

CASE(the_outline_is_closed_and_counter_clockwise) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    double points[9][2];
    OK(ellfit_ellipsoid_outline(ellipse, 9, *points, 18));
    CHECK(memcmp(points[0], points[8], sizeof points[0]) == 0);
    for (size_t k = 0; k < 8; k++) {
        double x = points[k][0] - 1, y = points[k][1] - 2;
        NEAR(&(double){2 * x * x + 4 * x * y + 5 * y * y}, 6);
        CHECK(x * (points[k + 1][1] - 2) > y * (points[k + 1][0] - 1));
    }
}

CASE(distances_and_coverage) {
    OWNED(ellipsoid) ellipse = tilted_ellipse();
    OWNED(sample) points = ROWS(2, 1, 2, 3, 1, 2, 4, 2, 3);
    double distances[4], joint, axis;
    int32_t inside[4];
    OK(ellfit_ellipsoid_distances(ellipse, points, NULL, distances, 4));
    NEAR(distances, 0, sqrt(5. / 6), sqrt(5), sqrt(11. / 6));
    OK(ellfit_ellipsoid_contains(ellipse, points, NULL, inside, 4));
    CHECK(memcmp(inside, (int32_t[]){1, 1, 0, 0}, sizeof inside) == 0);
    OK(ellfit_ellipsoid_coverage(ellipse, points, ELLFIT_SCOPE_JOINT, NULL, &joint));
    OK(ellfit_ellipsoid_coverage(ellipse, points, ELLFIT_SCOPE_AXIS, NULL, &axis));
    CHECK(joint == 2. / 4 && axis == 7. / 8);
}

CASE(a_flat_ellipsoid) {
    OWNED(ellipsoid) segment = NULL;
    OK(ellfit_ellipsoid_from_shape(LIST(double, 0, 0), LIST(double, 1, 1, 1, 1), &segment));
    OWNED(sample) point = ROWS(2, 0.5 - 1e-6, 0.5 + 1e-6);
    double log_volume, distance;
    OK(ellfit_ellipsoid_log_volume(segment, &log_volume));
    OK(ellfit_ellipsoid_distances(segment, point, NULL, &distance, 1));
    CHECK(log_volume == -INFINITY && distance == INFINITY);
    OK(ellfit_ellipsoid_set_rank_tolerance(segment, 1e-4));
    GIVES(double, ellfit_ellipsoid_rank_tolerance, segment, 1e-4);
    OK(ellfit_ellipsoid_distances(segment, point, NULL, &distance, 1));
    NEAR(&distance, 0.5);
}
