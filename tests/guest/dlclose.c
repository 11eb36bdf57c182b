/* A host may close the library while a thread that used it lives on, and may open it again.
 * This program is not linked with the library, whose path is its argument. */

#include <assert.h>
#include <dlfcn.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include <ellfit.h>

#define CALL(function, ...) ((__typeof__(function) *)dlsym(library, #function))(__VA_ARGS__)

enum { POINTS = 600, DIM = 40, N_SIGNALS = 3 };

/* Rust's runtime handles these in a program; in a library it must leave them alone. */
static const int signals[N_SIGNALS] = {SIGSEGV, SIGBUS, SIGPIPE};

static double values[POINTS * DIM];

static void *open_use_and_close(void *path) {
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    assert(library);
    ellfit_sample *sample;
    ellfit_options *options;
    ellfit_result *result;
    assert(CALL(ellfit_sample_view, values, POINTS * DIM, POINTS, DIM, DIM, 1, &sample) == ELLFIT_OK);
    assert(CALL(ellfit_options_new, &options) == ELLFIT_OK);
    assert(CALL(ellfit_options_set_threads, options, 3) == ELLFIT_OK);
    assert(CALL(ellfit_fit, sample, options, &result) == ELLFIT_OK);
    assert(CALL(ellfit_fit, NULL, options, &result) == ELLFIT_ERROR_NULL_POINTER);
    const char *message = CALL(ellfit_last_error, );
    CALL(ellfit_result_free, result);
    CALL(ellfit_options_free, options);
    CALL(ellfit_sample_free, sample);
    assert(dlclose(library) == 0);
    assert(strstr(message, "ellfit_fit"));
    return NULL;
}

int main(int argc, char **argv) {
    assert(argc == 2 && !dlopen(argv[1], RTLD_NOW | RTLD_NOLOAD));
    for (size_t k = 0; k < N_SIGNALS; k++) signal(signals[k], SIG_DFL);
    unsigned seed = 1;
    for (size_t k = 0; k < POINTS * DIM; k++) values[k] = rand_r(&seed);
    for (int round = 0; round < 10; round++) {
        pthread_t thread;
        assert(pthread_create(&thread, NULL, open_use_and_close, argv[1]) == 0);
        assert(pthread_join(thread, NULL) == 0);
        open_use_and_close(argv[1]);
    }
    for (size_t k = 0; k < N_SIGNALS; k++) assert(signal(signals[k], SIG_DFL) == SIG_DFL);
    return 0;
}
