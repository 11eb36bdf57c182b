/* Every computation that the library shares between threads. */

#ifndef JOBS_H
#define JOBS_H

#include "objects.h"

enum job {
    TALL_HULL_FIT,
    WIDE_HULL_FIT,
    COVARIANCE_FIT,
    ROBUST_FIT,
    COVERAGE,
    NORMALITY,
    INTERVALS,
    N_JOBS
};

const char *job_name(enum job job);

/* A sample that is large enough for the job to use threads. */
ellfit_sample *job_sample(enum job job);

/* Runs the job and hashes the bits of its results. `digest` is set only on success. */
ellfit_status try_job(enum job job, const ellfit_sample *sample, size_t threads, uint64_t *digest);

/* The digest of a job that must succeed. */
uint64_t run_job(enum job job, const ellfit_sample *sample, size_t threads);

#endif
