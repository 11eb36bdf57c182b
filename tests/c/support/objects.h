/* Short ways to the objects that tests start from. */

#ifndef OBJECTS_H
#define OBJECTS_H

#include "check.h"

/* Declares a handle that is freed at the end of its scope. */
#define OWNED(type) __attribute__((cleanup(release_##type))) ellfit_##type *
#define OWNABLE(type)                                                                                        \
    static inline void release_##type(ellfit_##type **handle) { ellfit_##type##_free(*handle); }
OWNABLE(sample)
OWNABLE(table_options)
OWNABLE(options)
OWNABLE(result)
OWNABLE(plane)
OWNABLE(ellipsoid)
OWNABLE(normality)
OWNABLE(intervals)
OWNABLE(comparison)
OWNABLE(sets)
OWNABLE(measurements)

/* Puts a clone in a handle's place and frees the original, which the clone must not need. */
#define REPLACE_BY_CLONE(type, handle)                                                                       \
    do {                                                                                                     \
        OWNED(type) original = handle;                                                                       \
        OK(ellfit_##type##_clone(original, &handle));                                                        \
    } while (0)

#define ROWS(dim, ...) sample_of(dim, LIST(double, __VA_ARGS__))

ellfit_sample *sample_of(size_t dim, const double *rows, size_t len);

/* Rows of independent standard normal numbers, the same for the same seed. The caller frees them. */
double *gaussian_values(size_t n_points, size_t dim, uint64_t seed);

/* Those rows, with column j multiplied by 3^-j. */
ellfit_sample *gaussian_sample(size_t n_points, size_t dim, uint64_t seed);

/* Intervals for columns so correlated that some resamples are inconsistent, which gives a warning. */
ellfit_intervals *doubtful_intervals(void);

ellfit_options *method_options(int32_t method);

/* The covariance method at one standard deviation, so that the shape is the covariance. */
ellfit_options *covariance_options(void);

ellfit_result *result_of(const ellfit_sample *sample, const ellfit_options *options);
ellfit_ellipsoid *ellipsoid_of(const ellfit_sample *sample, const ellfit_options *options);

/* The contour at one standard deviation with the center (1, 2) and the covariance [[5, -2], [-2, 2]]. */
ellfit_ellipsoid *tilted_ellipse(void);

void write_file(const char *path, const char *text);

#endif
