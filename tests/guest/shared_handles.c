/* Many threads read the same handles, while each also fails and reads its own message. */

#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "objects.h"

enum { THREADS = 16, ROUNDS = 200, DIM = 5 };

static ellfit_sample *sample;
static ellfit_options *options;
static ellfit_result *result;
static ellfit_ellipsoid *ellipsoid;
static double semi_axes[DIM];
static pthread_barrier_t all_have_failed;

static void check_semi_axes(const ellfit_ellipsoid *candidate) {
    double given[DIM];
    OK(ellfit_ellipsoid_semi_axes(candidate, given, DIM));
    CHECK(memcmp(given, semi_axes, sizeof given) == 0);
}

static void read_shared_handles(void) {
    OWNED(ellipsoid) refitted = ellipsoid_of(sample, options);
    OWNED(ellipsoid) copied = NULL;
    OWNED(sample) renamed = NULL;
    OWNED(plane) plane = NULL;
    OK(ellfit_result_ellipsoid(result, &copied));
    OK(ellfit_result_plane(result, sample, 0, 1, &plane));
    check_semi_axes(ellipsoid);
    check_semi_axes(refitted);
    check_semi_axes(copied);
    OK(ellfit_sample_clone(sample, &renamed));
    OK(ellfit_sample_set_names(renamed, LIST(const char *, "a", "b", "c", "d", "e")));
    SAYS("x1", ellfit_sample_name, sample, 0);
}

static void *work(void *number) {
    CHECK(*ellfit_last_error() == '\0');
    for (int round = 0; round < ROUNDS; round++) {
        char name[64];
        size_t index;
        snprintf(name, sizeof name, "thread %d in round %d.", *(int *)number, round);
        FAILS(ELLFIT_ERROR_INVALID_ARGUMENT, name, ellfit_ellipsoid_index_of(ellipsoid, name, &index));
        const char *message = ellfit_last_error();
        pthread_barrier_wait(&all_have_failed);
        read_shared_handles();
        CHECK(strstr(message, name));
    }
    return NULL;
}

int main(void) {
    sample = gaussian_sample(200, DIM, 0);
    options = method_options(ELLFIT_METHOD_HULL);
    result = result_of(sample, options);
    ellipsoid = ellipsoid_of(sample, options);
    /* From a separate fit, so that the threads are the first to ask the shared one. */
    OWNED(ellipsoid) separate = ellipsoid_of(sample, options);
    OK(ellfit_ellipsoid_semi_axes(separate, semi_axes, DIM));

    pthread_t threads[THREADS];
    int numbers[THREADS];
    CHECK(pthread_barrier_init(&all_have_failed, NULL, THREADS) == 0);
    for (int k = 0; k < THREADS; k++) {
        numbers[k] = k;
        CHECK(pthread_create(&threads[k], NULL, work, &numbers[k]) == 0);
    }
    for (int k = 0; k < THREADS; k++) CHECK(pthread_join(threads[k], NULL) == 0);
    CHECK(*ellfit_last_error() == '\0');

    ellfit_ellipsoid_free(ellipsoid);
    ellfit_result_free(result);
    ellfit_options_free(options);
    ellfit_sample_free(sample);
    return 0;
}
