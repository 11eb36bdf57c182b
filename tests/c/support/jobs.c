#include "jobs.h"

#define TRY(call)                                                                                            \
    do {                                                                                                     \
        ellfit_status status = call;                                                                         \
        if (status != ELLFIT_OK) return status;                                                              \
    } while (0)

enum { MAX_DIM = 40, MAX_VALUES = 3 * MAX_DIM * MAX_DIM };

/* FNV-1a. */
static void absorb(uint64_t *digest, const double *values, size_t len) {
    const unsigned char *bytes = (const unsigned char *)values;
    for (size_t k = 0; k < len * sizeof *values; k++) *digest = (*digest ^ bytes[k]) * 0x100000001b3u;
}

static ellfit_status fit(const ellfit_sample *sample, ellfit_options *options, uint64_t *digest) {
    OWNED(result) result = NULL;
    OWNED(ellipsoid) ellipsoid = NULL;
    double values[MAX_VALUES];
    size_t dim;
    TRY(ellfit_fit(sample, options, &result));
    TRY(ellfit_result_dim(result, &dim));
    TRY(ellfit_result_ellipsoid(result, &ellipsoid));
    TRY(ellfit_result_errors(result, values, dim));
    TRY(ellfit_ellipsoid_center(ellipsoid, values + dim, dim));
    TRY(ellfit_ellipsoid_semi_axes(ellipsoid, values + 2 * dim, dim));
    TRY(ellfit_ellipsoid_shape(ellipsoid, values + 3 * dim, dim * dim));
    absorb(digest, values, 3 * dim + dim * dim);
    return ELLFIT_OK;
}

static ellfit_status coverage(const ellfit_sample *sample, ellfit_options *options, uint64_t *digest) {
    OWNED(result) result = NULL;
    OWNED(ellipsoid) ellipsoid = NULL;
    TRY(ellfit_fit(sample, options, &result));
    TRY(ellfit_result_ellipsoid(result, &ellipsoid));
    for (int32_t scope = ELLFIT_SCOPE_AXIS; scope <= ELLFIT_SCOPE_JOINT; scope++) {
        double fraction;
        TRY(ellfit_ellipsoid_coverage(ellipsoid, sample, scope, options, &fraction));
        absorb(digest, &fraction, 1);
    }
    return ELLFIT_OK;
}

static ellfit_status normality(const ellfit_sample *sample, ellfit_options *options, uint64_t *digest) {
    OWNED(normality) test = NULL;
    double values[5];
    TRY(ellfit_options_set_simulations(options, 99));
    TRY(ellfit_normality_new(sample, options, &test));
    TRY(ellfit_normality_p_value(test, &values[4]));
    for (int32_t statistic = ELLFIT_STATISTIC_SIZE_68; statistic <= ELLFIT_STATISTIC_KURTOSIS; statistic++) {
        TRY(ellfit_normality_statistic(test, statistic, values, 3, &values[3]));
        absorb(digest, values, COUNT(values));
    }
    return ELLFIT_OK;
}

static ellfit_status intervals(const ellfit_sample *sample, ellfit_options *options, uint64_t *digest) {
    OWNED(intervals) ranges = NULL;
    double values[MAX_VALUES];
    size_t dim;
    TRY(ellfit_sample_dim(sample, &dim));
    TRY(ellfit_options_set_simulations(options, 99));
    TRY(ellfit_intervals_new(sample, options, &ranges));
    TRY(ellfit_intervals_center(ranges, values, 3 * dim));
    TRY(ellfit_intervals_half_widths(ranges, values + 3 * dim, 3 * dim));
    TRY(ellfit_intervals_correlation(ranges, values + 6 * dim, 3 * dim * dim));
    absorb(digest, values, 6 * dim + 3 * dim * dim);
    return ELLFIT_OK;
}

static const struct {
    const char *name;
    ellfit_status (*run)(const ellfit_sample *, ellfit_options *, uint64_t *);
    int32_t method; /* 0 for the default. */
    size_t n_points, dim;
} jobs[N_JOBS] = {
    [TALL_HULL_FIT] = {"tall hull fit", fit, 0, 100000, 4},
    [WIDE_HULL_FIT] = {"wide hull fit", fit, 0, 600, MAX_DIM},
    [COVARIANCE_FIT] = {"covariance fit", fit, ELLFIT_METHOD_COVARIANCE, 40000, 20},
    [ROBUST_FIT] = {"robust fit", fit, ELLFIT_METHOD_ROBUST, 200, 3},
    [COVERAGE] = {"coverage", coverage, ELLFIT_METHOD_COVARIANCE, 30000, 8},
    [NORMALITY] = {"normality test", normality, 0, 100, 4},
    [INTERVALS] = {"intervals", intervals, 0, 100, 4},
};

const char *job_name(enum job job) { return jobs[job].name; }

ellfit_sample *job_sample(enum job job) { return gaussian_sample(jobs[job].n_points, jobs[job].dim, job); }

ellfit_status try_job(enum job job, const ellfit_sample *sample, size_t threads, uint64_t *digest) {
    OWNED(options) options = NULL;
    uint64_t hash = 0xcbf29ce484222325u;
    TRY(ellfit_options_new(&options));
    TRY(ellfit_options_set_threads(options, threads));
    if (jobs[job].method) TRY(ellfit_options_set_method(options, jobs[job].method));
    TRY(jobs[job].run(sample, options, &hash));
    *digest = hash;
    return ELLFIT_OK;
}

uint64_t run_job(enum job job, const ellfit_sample *sample, size_t threads) {
    uint64_t digest = 0;
    OK(try_job(job, sample, threads, &digest));
    return digest;
}
