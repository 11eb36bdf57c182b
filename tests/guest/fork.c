/* A child can use the library even if it was forked while other threads were inside it. */

#include <pthread.h>
#include <stdatomic.h>

#include "jobs.h"

static ellfit_sample *sample;
static uint64_t digest;
static atomic_bool stop;

static int fit_and_fail(void *unused) {
    (void)unused;
    CHECK(run_job(WIDE_HULL_FIT, sample, 3) == digest);
    FAILS(ELLFIT_ERROR_NULL_POINTER, "ellfit_fit", ellfit_fit(sample, NULL, NULL));
    return 0;
}

static void *keep_busy(void *unused) {
    while (!stop) fit_and_fail(unused);
    return NULL;
}

int main(void) {
    sample = job_sample(WIDE_HULL_FIT);
    digest = run_job(WIDE_HULL_FIT, sample, 1);
    pthread_t threads[2];
    for (size_t k = 0; k < COUNT(threads); k++) CHECK(!pthread_create(&threads[k], NULL, keep_busy, NULL));
    for (size_t k = 0; k < 100; k++) CHECK(in_child(fit_and_fail, NULL) == 0);
    stop = true;
    for (size_t k = 0; k < COUNT(threads); k++) CHECK(!pthread_join(threads[k], NULL));
    ellfit_sample_free(sample);
    return 0;
}
