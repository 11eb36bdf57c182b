/* Everything works on a thread with a stack of 256 KiB. */

#include <pthread.h>
#include <string.h>

#include "jobs.h"

static void load_deeply_nested_file(void) {
    static char text[100000] = "{\"unknown\":";
    memset(text + strlen(text), '[', sizeof text - strlen(text) - 1);
    write_file("nested.json", text);
    ellfit_ellipsoid *ellipsoid;
    FAILS(ELLFIT_ERROR_LIMIT_EXCEEDED, "nested.json", ellfit_ellipsoid_load("nested.json", &ellipsoid));
}

static void *run_everything(void *unused) {
    run_cases();
    for (enum job job = 0; job < N_JOBS; job++) {
        OWNED(sample) sample = job_sample(job);
        CHECK(run_job(job, sample, 1) == run_job(job, sample, 3));
    }
    load_deeply_nested_file();
    return unused;
}

int main(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, 256 << 10) == 0);
    CHECK(pthread_create(&thread, &attributes, run_everything, NULL) == 0 && pthread_join(thread, NULL) == 0);
    return 0;
}
