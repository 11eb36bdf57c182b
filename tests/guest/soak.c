/* Memory stays flat over a million cycles of create, fit and free, failures and threads among them. */

#include <malloc.h>
#include <stdlib.h>

#include "address_space.h"
#include "jobs.h"

enum { POINTS = 24, DIM = 2, POOL = 4096 };

static void cycle(const double *values, size_t number) {
    OWNED(sample) sample = sample_of(DIM, values + number % POOL, POINTS * DIM);
    OWNED(options) options = method_options(number % 2 ? ELLFIT_METHOD_HULL : ELLFIT_METHOD_COVARIANCE);
    if (number % 100 == 0) OK(ellfit_options_set_method(options, ELLFIT_METHOD_ENCLOSING));
    if (number % 10000 == 1) OK(ellfit_options_set_method(options, ELLFIT_METHOD_ROBUST));
    OWNED(ellipsoid) ellipsoid = ellipsoid_of(sample, options);
    double semi_axes[DIM];
    OK(ellfit_ellipsoid_semi_axes(ellipsoid, semi_axes, DIM));
    FAILS(ELLFIT_ERROR_SHORT_BUFFER, "needed", ellfit_ellipsoid_shape(ellipsoid, semi_axes, DIM));
    if (number % 5000 == 0) run_job(NORMALITY, sample, 2);
}

int main(void) {
    /* mallinfo2 sees only the first arena. */
    CHECK(mallopt(M_ARENA_MAX, 1));
    double *values = gaussian_values(POOL + POINTS * DIM, 1, 0);
    for (size_t number = 0; number < 20000; number++) cycle(values, number);
    size_t heap = mallinfo2().uordblks, mapped = address_space();

    for (size_t number = 0; number < 1000000; number++) cycle(values, number);
    if (mallinfo2().uordblks > heap + 1024 || address_space() > mapped + (512 << 10)) {
        FAIL("the heap went from %zu to %zu bytes, and the address space from %zu to %zu", heap,
             mallinfo2().uordblks, mapped, address_space());
    }
    free(values);
    return 0;
}
