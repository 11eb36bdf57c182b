/* The progress callback. */

#include <pthread.h>

#include "jobs.h"

struct listener {
    pthread_t caller;
    size_t calls, cancel_at;
};

static int32_t listen(const char *stage, double fraction, void *context) {
    struct listener *listener = context;
    CHECK(pthread_equal(pthread_self(), listener->caller));
    CHECK(*stage && fraction >= 0 && fraction <= 1);
    return ++listener->calls == listener->cancel_at;
}

CASE(a_fit_can_be_cancelled_at_any_report) {
    OWNED(sample) sample = gaussian_sample(200, 4, 0);
    OWNED(options) options = method_options(ELLFIT_METHOD_HULL);
    struct listener listener = {pthread_self(), 0, 0};
    OK(ellfit_options_set_progress(options, listen, &listener));
    ellfit_result_free(result_of(sample, options));
    CHECK(listener.calls > 0);

    for (listener.cancel_at = listener.calls; listener.cancel_at > 0; listener.cancel_at--) {
        ellfit_result *result = NULL;
        listener.calls = 0;
        FAILS(ELLFIT_ERROR_CANCELLED, "cancelled", ellfit_fit(sample, options, &result));
        CHECK(!result && listener.calls == listener.cancel_at);
    }

    listener.calls = 0;
    OK(ellfit_options_set_progress(options, NULL, NULL));
    ellfit_result_free(result_of(sample, options));
    CHECK(listener.calls == 0);
}

CASE(only_the_calling_thread_reports) {
    OWNED(sample) sample = job_sample(WIDE_HULL_FIT);
    OWNED(options) options = method_options(ELLFIT_METHOD_HULL);
    struct listener listener = {pthread_self(), 0, 0};
    OK(ellfit_options_set_threads(options, 4));
    OK(ellfit_options_set_progress(options, listen, &listener));
    ellfit_result_free(result_of(sample, options));
    CHECK(listener.calls > 0);
}

CASE(a_decomposition_can_be_cancelled_and_is_done_once) {
    OWNED(sample) sample = gaussian_sample(70, 90, 0);
    OWNED(options) options = method_options(ELLFIT_METHOD_COVARIANCE);
    OWNED(result) result = result_of(sample, options);
    OWNED(ellipsoid) ellipsoid = NULL;
    OK(ellfit_result_ellipsoid(result, &ellipsoid));
    struct listener listener = {pthread_self(), 0, 3};
    OK(ellfit_options_set_progress(options, listen, &listener));
    FAILS(ELLFIT_ERROR_CANCELLED, "cancelled", ellfit_ellipsoid_decompose(ellipsoid, options));
    OK(ellfit_ellipsoid_decompose(ellipsoid, NULL));
    OK(ellfit_ellipsoid_decompose(ellipsoid, options));
    CHECK(listener.calls == 3);
}
