/* The host's traps, flags and rounding neither affect the library nor are changed by it. */

#include <fenv.h>
#include <signal.h>
#include <sys/resource.h>

#include "jobs.h"

enum { TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

static int divide_by_zero(void *unused) {
    (void)unused;
    CHECK(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}) == 0);
    volatile double zero = 0, quotient = 1 / zero;
    return quotient > 0;
}

/* Divides, because on x86-64 fegetround does not read the unit that doubles use. */
static bool rounds_upward(void) {
    volatile double one = 1, third = one / 3;
    return third > 0x1.5555555555555p-2;
}

static int32_t expect_host_state(const char *stage, double fraction, void *calls) {
    (void)stage, (void)fraction;
    CHECK(fegetexcept() == TRAPS && rounds_upward());
    ++*(size_t *)calls;
    return 0;
}

static void check_job(enum job job) {
    OWNED(sample) sample = job_sample(job);
    uint64_t digest = run_job(job, sample, 1);
    CHECK(feclearexcept(FE_ALL_EXCEPT) == 0 && feraiseexcept(FE_UNDERFLOW) == 0);
    CHECK(fesetround(FE_UPWARD) == 0 && feenableexcept(TRAPS | FE_INEXACT) != -1);
    CHECK(run_job(job, sample, 3) == digest);
    CHECK(fetestexcept(FE_ALL_EXCEPT) == FE_UNDERFLOW);
    CHECK(fedisableexcept(FE_ALL_EXCEPT) == (TRAPS | FE_INEXACT) && rounds_upward());
    CHECK(fesetenv(FE_DFL_ENV) == 0);
}

static void check_callback(void) {
    OWNED(sample) sample = gaussian_sample(200, 4, 0);
    OWNED(options) options = method_options(ELLFIT_METHOD_HULL);
    size_t calls = 0;
    OK(ellfit_options_set_progress(options, expect_host_state, &calls));
    CHECK(fesetround(FE_UPWARD) == 0);
    ellfit_result_free(result_of(sample, options));
    CHECK(fesetround(FE_TONEAREST) == 0 && calls > 0);
}

static void check_overflowing_data(void) {
    OWNED(sample) sample = ROWS(2, 1e308, 1, -1e308, 2, 1e308, 4);
    ellfit_result *result;
    FAILS(ELLFIT_ERROR_LIMIT_EXCEEDED, "x1", ellfit_fit(sample, NULL, &result));
}

int main(void) {
    for (enum job job = 0; job < N_JOBS; job++) check_job(job);
    CHECK(feenableexcept(TRAPS) != -1);
    run_cases();
    check_callback();
    check_overflowing_data();
    CHECK(in_child(divide_by_zero, NULL) == 128 + SIGFPE);
    return 0;
}
