/* A hull fit in very many dimensions reports its progress, and stops when it is asked to. */

#include <stdlib.h>
#include <string.h>

#include "objects.h"

enum { POINTS = 1500, DIM = 1200, MAX_STAGES = 32 };

/* Cancels when the stage with the number `target` first reports that it has advanced. */
struct watcher {
    size_t target, n_stages;
    char stage[64];
    double fraction;
    bool cancelled;
};

static int32_t watch(const char *stage, double fraction, void *context) {
    struct watcher *watcher = context;
    CHECK(!watcher->cancelled && fraction >= 0 && fraction <= 1 && strlen(stage) < sizeof watcher->stage);
    if (strcmp(stage, watcher->stage) != 0) {
        strcpy(watcher->stage, stage);
        watcher->n_stages++;
    }
    watcher->fraction = fraction;
    return watcher->cancelled = watcher->n_stages > watcher->target && fraction > 0;
}

int main(void) {
    double *values = gaussian_values(POINTS, DIM, 0);
    OWNED(sample) sample = sample_of(DIM, values, POINTS * DIM);
    free(values);
    OWNED(options) options = method_options(ELLFIT_METHOD_HULL);
    OK(ellfit_options_set_components(options, ELLFIT_COMPONENTS_ALL));
    OK(ellfit_options_set_threads(options, 2));

    /* Each stage in turn, up to the 719,400 planes. */
    struct watcher watcher = {0};
    for (size_t target = 0; !strstr(watcher.stage, "plane"); target = watcher.n_stages) {
        CHECK(target < MAX_STAGES);
        watcher = (struct watcher){.target = target};
        OK(ellfit_options_set_progress(options, watch, &watcher));
        ellfit_result *result = NULL;
        ellfit_status status = ellfit_fit(sample, options, &result);
        FAILS(ELLFIT_ERROR_CANCELLED, watcher.stage, status);
        CHECK(watcher.cancelled && !result);
    }
    CHECK(watcher.n_stages > 1 && watcher.fraction < 0.5);
    return 0;
}
