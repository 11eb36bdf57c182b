/* Results have the same bits for any number of threads, and in a forked child. */

#include <sched.h>
#include <stdlib.h>

#include "jobs.h"
#include "thread_gate.h"

struct baseline {
    enum job job;
    const ellfit_sample *sample;
    uint64_t digest;
};

/* Returns the number of threads that the job started. */
static size_t repeat(const struct baseline *baseline, size_t threads) {
    reset_thread_gate(SIZE_MAX);
    if (run_job(baseline->job, baseline->sample, threads) != baseline->digest) {
        FAIL("%s: other bits with %zu threads", job_name(baseline->job), threads);
    }
    return threads_started();
}

static int repeat_in_child(void *baseline) { return repeat(baseline, 7) > 0 ? 0 : 1; }

static void check_job(enum job job) {
    OWNED(sample) sample = job_sample(job);
    reset_thread_gate(SIZE_MAX);
    struct baseline baseline = {job, sample, run_job(job, sample, 1)};
    CHECK(threads_started() == 0);
    size_t of_two = repeat(&baseline, 2), of_seven = repeat(&baseline, 7);
    if (of_two == 0 || of_seven <= of_two) {
        FAIL("%s is too small: it started %zu and %zu threads", job_name(job), of_two, of_seven);
    }
    CHECK(in_child(repeat_in_child, &baseline) == 0);
}

static void check_automatic_threads(void) {
    OWNED(sample) sample = job_sample(NORMALITY);
    struct baseline baseline = {NORMALITY, sample, run_job(NORMALITY, sample, 1)};
    CHECK(setenv("OMP_NUM_THREADS", "1", 1) == 0 && unsetenv("ELLFIT_NUM_THREADS") == 0);
    CHECK(repeat(&baseline, 0) == 0);
    CHECK(setenv("OMP_NUM_THREADS", "7", 1) == 0 && setenv("ELLFIT_NUM_THREADS", "1", 1) == 0);
    CHECK(repeat(&baseline, 0) == 0);

    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    CHECK(sched_setaffinity(0, sizeof one, &one) == 0 && unsetenv("ELLFIT_NUM_THREADS") == 0);
    CHECK(repeat(&baseline, 0) == 0);
}

static void check_small_job(void) {
    OWNED(sample) sample = gaussian_sample(100, 5, 0);
    reset_thread_gate(SIZE_MAX);
    run_job(TALL_HULL_FIT, sample, 7);
    CHECK(threads_started() == 0);
}

int main(void) {
    for (enum job job = 0; job < N_JOBS; job++) check_job(job);
    check_small_job();
    check_automatic_threads();
    return 0;
}
