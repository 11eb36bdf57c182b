/* Under any cap on the address space, a task gives its usual answer or ELLFIT_ERROR_OUT_OF_MEMORY. */

#include <malloc.h>
#include <stdlib.h>

#include "address_space.h"
#include "jobs.h"

enum { MEBIBYTE = 1 << 20 };

struct trial {
    const char *name;
    ellfit_status (*task)(const struct trial *, uint64_t *answer);
    enum job job;
    size_t n_points, dim, threads;
    ellfit_sample *sample;
    size_t headroom;
    uint64_t answer;
};

static ellfit_status run_job_task(const struct trial *trial, uint64_t *answer) {
    return try_job(trial->job, trial->sample, trial->threads, answer);
}

static ellfit_status copy_sample(const struct trial *trial, uint64_t *answer) {
    OWNED(sample) copy = NULL;
    ellfit_status status = ellfit_sample_project(trial->sample, LIST(size_t, 1, 0), &copy);
    return status ? status : ellfit_sample_n_rows(copy, answer);
}

static ellfit_status read_table(const struct trial *trial, uint64_t *answer) {
    (void)trial;
    OWNED(sample) sample = NULL;
    ellfit_status status = ellfit_sample_read("long.csv", NULL, &sample);
    return status ? status : ellfit_sample_n_rows(sample, answer);
}

static ellfit_status read_transposed(const struct trial *trial, uint64_t *answer) {
    (void)trial;
    OWNED(table_options) options = NULL;
    OK(ellfit_table_options_new(&options));
    OK(ellfit_table_options_set_transpose(options, 1));
    OK(ellfit_table_options_set_define(options, LIST(const char *, "sum=a+b")));
    OWNED(sample) sample = NULL;
    ellfit_status status = ellfit_sample_read("wide.csv", options, &sample);
    return status ? status : ellfit_sample_n_rows(sample, answer);
}

static ellfit_status enclose(const struct trial *trial, uint64_t *answer) {
    OWNED(options) options = method_options(ELLFIT_METHOD_ENCLOSING);
    OWNED(result) result = NULL;
    OK(ellfit_options_set_threads(options, trial->threads));
    ellfit_status status = ellfit_fit(trial->sample, options, &result);
    return status ? status : ellfit_result_support(result, NULL, 0, answer);
}

static ellfit_status fit_surface(const struct trial *trial, uint64_t *answer) {
    OWNED(options) options = method_options(ELLFIT_METHOD_SURFACE);
    OWNED(result) result = NULL;
    OK(ellfit_options_set_threads(options, trial->threads));
    ellfit_status status = ellfit_fit(trial->sample, options, &result);
    return status ? status : ellfit_result_outliers(result, NULL, 0, answer);
}

static ellfit_status save_and_load(const struct trial *trial, uint64_t *answer) {
    OWNED(options) options = covariance_options();
    OWNED(result) result = NULL;
    OWNED(ellipsoid) fitted = NULL;
    OWNED(ellipsoid) loaded = NULL;
    OK(ellfit_options_set_threads(options, trial->threads));
    ellfit_status status = ellfit_fit(trial->sample, options, &result);
    if (!status) status = ellfit_result_ellipsoid(result, &fitted);
    if (!status) status = ellfit_ellipsoid_save(fitted, "large.json");
    if (!status) status = ellfit_ellipsoid_load("large.json", &loaded);
    return status ? status : ellfit_ellipsoid_rank(loaded, answer);
}

static int run_capped(void *context) {
    const struct trial *trial = context;
    cap_address_space(address_space() + trial->headroom);

    uint64_t answer = 0;
    ellfit_status status = trial->task(trial, &answer);
    if (status == ELLFIT_OK) {
        CHECK(answer == trial->answer);
    } else {
        FAILS(ELLFIT_ERROR_OUT_OF_MEMORY, "memory", status);
        OWNED(ellipsoid) ellipse = tilted_ellipse();
        FILLS(ellfit_ellipsoid_center, ellipse, 1, 2);
    }
    return status;
}

/* The caps at which a thread's stack only just fits are few, so they need fine steps. */
static size_t next_step(const struct trial *trial) {
    bool is_fine = trial->threads > 1 && trial->headroom < 6 * MEBIBYTE;
    return is_fine ? 16 << 10 : trial->headroom / 12;
}

/* Raises the cap in small steps until the task has fitted under it several times in a row. */
static int try_caps(void *context) {
    struct trial *trial = context;
    double *values = gaussian_values(trial->n_points, trial->dim, 0);
    trial->sample = sample_of(trial->dim, values, trial->n_points * trial->dim);
    free(values);
    size_t threads = trial->threads, refusals = 0, crashes = 0;
    trial->threads = 1; /* A thread would leave its stack behind, for the capped task to use. */
    OK(trial->task(trial, &trial->answer));
    trial->threads = threads;
    malloc_trim(0);

    trial->headroom = MEBIBYTE / 4;
    for (size_t successes = 0; successes < 4; trial->headroom += next_step(trial)) {
        CHECK(trial->headroom < 1024u * MEBIBYTE);
        int outcome = in_child(run_capped, trial);
        successes = outcome == ELLFIT_OK ? successes + 1 : 0;
        refusals += outcome == ELLFIT_ERROR_OUT_OF_MEMORY;
        if (outcome != ELLFIT_OK && outcome != ELLFIT_ERROR_OUT_OF_MEMORY) {
            fprintf(stderr, "%s with %zu bytes to spare: ended with %d\n", trial->name, trial->headroom,
                    outcome);
            crashes++;
        }
    }
    if (refusals < 10) FAIL("%s is too small: only %zu caps were too low for it", trial->name, refusals);
    return crashes > 0;
}

static void write_long_table(void) {
    FILE *file = fopen("long.csv", "w");
    CHECK(file);
    fprintf(file, "label,a,b,c\n");
    for (int row = 0; row < 100000; row++) fprintf(file, "r%d,%d,%d,%d\n", row, row % 7, row % 11, row % 13);
    CHECK(fclose(file) == 0);
}

static void write_wide_table(void) {
    FILE *file = fopen("wide.csv", "w");
    CHECK(file);
    fprintf(file, "name");
    for (int point = 0; point < 50000; point++) fprintf(file, ",run %d", point);
    for (int name = 'a'; name <= 'c'; name++) {
        fprintf(file, "\n%c", name);
        for (int point = 0; point < 50000; point++) fprintf(file, ",%d.5", point % name);
    }
    CHECK(fclose(file) == 0);
}

int main(void) {
    /* By default malloc learns to keep large blocks, which would then escape the cap. */
    CHECK(mallopt(M_MMAP_THRESHOLD, 128 << 10));
    write_long_table();
    write_wide_table();
    struct trial trials[] = {
        {"a copy", copy_sample, .n_points = 200000, .dim = 2, .threads = 1},
        {"a table", read_table, .n_points = 2, .dim = 1, .threads = 1},
        {"a transposed table", read_transposed, .n_points = 2, .dim = 1, .threads = 1},
        {"a tall hull fit", run_job_task, TALL_HULL_FIT, 400000, 4, .threads = 1},
        {"a hull fit on threads", run_job_task, WIDE_HULL_FIT, 20000, 20, .threads = 3},
        {"a robust fit", run_job_task, ROBUST_FIT, 50000, 3, .threads = 1},
        {"an enclosing fit", enclose, .n_points = 100000, .dim = 3, .threads = 1},
        {"a surface fit", fit_surface, .n_points = 30000, .dim = 1, .threads = 1},
        {"a normality test", run_job_task, NORMALITY, 20000, 2, .threads = 1},
        {"intervals", run_job_task, INTERVALS, 5000, 2, .threads = 1},
        {"a large ellipsoid", save_and_load, .n_points = 100, .dim = 2000, .threads = 1},
    };
    int failures = 0;
    for (size_t k = 0; k < COUNT(trials); k++) failures += in_child(try_caps, &trials[k]) != 0;
    return failures > 0;
}
