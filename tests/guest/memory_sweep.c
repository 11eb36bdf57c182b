/* Under any cap on memory, each generated call gives its usual status or ELLFIT_ERROR_OUT_OF_MEMORY. */

#include "memory_sweep.h"

#include <malloc.h>
#include <stdlib.h>

#include "address_space.h"

enum { KIBIBYTE = 1 << 10, AMPLE = 128 << 20, LARGEST_SIDE = 200 };

struct large large;
static size_t n_faults, n_hungry;

struct attempt {
    ellfit_status (*call)(void);
    size_t headroom;
};

static int run_capped(void *context) {
    const struct attempt *attempt = context;
    leave_only(attempt->headroom);
    return attempt->call();
}

void try_caps(const char *name, ellfit_status (*call)(void)) {
    struct attempt attempt = {call, AMPLE};
    int usual = in_child(run_capped, &attempt), outcome = ELLFIT_ERROR_OUT_OF_MEMORY;
    /* Some calls make no sense for a wide sample, but every one must work for the tall one. */
    if (usual >= ELLFIT_ERROR_INTERNAL || (large.dim == 2 && usual != ELLFIT_OK)) {
        fprintf(stderr, "%s, %zu x %zu, with ample memory: ended with %d\n", name, large.rows, large.dim,
                usual);
        n_faults++;
        return;
    }
    attempt.headroom = 0;
    for (; attempt.headroom < AMPLE; attempt.headroom += attempt.headroom / 4 + 40 * KIBIBYTE) {
        outcome = in_child(run_capped, &attempt);
        if (outcome != ELLFIT_ERROR_OUT_OF_MEMORY) break;
    }
    n_hungry += attempt.headroom > 256 * KIBIBYTE;
    if (outcome != usual && outcome != ELLFIT_ERROR_OUT_OF_MEMORY) {
        fprintf(stderr, "%s, %zu x %zu, with %zu bytes to spare: ended with %d\n", name, large.rows,
                large.dim, attempt.headroom, outcome);
        n_faults++;
    }
}

static void *zeros(size_t count, size_t size) {
    void *items = calloc(count, size);
    CHECK(items);
    return items;
}

static void make_arrays(void) {
    size_t longer = large.rows > large.dim ? large.rows : large.dim;
    large.side = large.dim < LARGEST_SIDE ? large.dim : LARGEST_SIDE;
    large.values = gaussian_values(large.rows, large.dim, 0);
    for (size_t k = 0; k < large.rows * large.dim; k++) large.values[k] += 10;
    large.ones = zeros(longer, sizeof(double));
    for (size_t k = 0; k < longer; k++) large.ones[k] = 1;
    large.identity = zeros(large.side * large.side, sizeof(double));
    for (size_t k = 0; k < large.side; k++) large.identity[k * large.side + k] = 1;
    large.indices = zeros(large.dim, sizeof(size_t));
    large.names = zeros(large.dim, sizeof(char *));
    for (size_t k = 0; k < large.dim; k++) {
        large.indices[k] = k;
        CHECK(asprintf((char **)&large.names[k], "x%zu", k + 1) > 0);
    }
    large.output = zeros(LARGE_CAPACITY, sizeof(double));

    ellfit_ellipsoid *circle;
    OK(ellfit_ellipsoid_from_shape(LIST(double, 0, 0), LIST(double, 1, 0, 0, 1), &circle));
    for (size_t j = 1, plane = 0; j < ASSEMBLED_DIM; j++) {
        for (size_t i = 0; i < j; i++, plane++) {
            large.ellipses[plane] = circle;
            large.pairs[2 * plane] = i;
            large.pairs[2 * plane + 1] = j;
            large.maps[4 * plane] = large.maps[4 * plane + 3] = 1;
        }
    }
}

static void write_table(void) {
    FILE *file = fopen(TABLE_PATH, "w");
    CHECK(file);
    fprintf(file, "label");
    for (size_t j = 0; j < large.dim; j++) fprintf(file, ",%s", large.names[j]);
    for (size_t i = 0; i < large.rows; i++) {
        fprintf(file, "\nrun%zu", i);
        for (size_t j = 0; j < large.dim; j++) fprintf(file, ",%.6f", large.values[i * large.dim + j]);
    }
    CHECK(fprintf(file, "\n") > 0 && fclose(file) == 0);
}

static void compare_with_measurements(void) {
    FILE *file = fopen(MEASURED_PATH, "w");
    CHECK(file && fprintf(file, "name,value,error_lumi\n") > 0);
    for (size_t j = 0; j < large.side; j++) fprintf(file, "%s,10,3\n", large.names[j]);
    CHECK(fclose(file) == 0);
    OK(ellfit_measurements_read(MEASURED_PATH, NULL, &fixture.measurements));
    OK(ellfit_sample_reweighted(fixture.sample, fixture.measurements, ELLFIT_REWEIGHTING_NNPDF,
                                &fixture.reweighted));
    OK(ellfit_sets_new(&fixture.sets));
    OK(ellfit_sets_add_sample(fixture.sets, "first", fixture.sample));
    OK(ellfit_sets_add_ellipsoid(fixture.sets, "second", fixture.ellipsoid));
    OK(ellfit_sets_compare_with(fixture.sets, fixture.measurements, NULL, &fixture.comparison));
}

/* Each handle that a sample of this size can give is replaced by that one. */
static void make_handles(void) {
    OK(ellfit_options_set_threads(fixture.options, 1));
    OK(ellfit_options_set_threads(fixture.few_simulations, 1));
    OK(ellfit_sample_read(TABLE_PATH, NULL, &fixture.sample));
    fixture.ellipsoid = ellipsoid_of(fixture.sample, fixture.options);
    OK(ellfit_ellipsoid_save(fixture.ellipsoid, SAVED_PATH));
    fixture.renamed = ellipsoid_of(fixture.sample, covariance_options());
    if (large.dim == 2) OK(ellfit_ellipsoid_set_names(fixture.renamed, fixture.names, 2));
    compare_with_measurements();
    if (large.dim > large.rows) {
        fixture.result = result_of(fixture.sample, fixture.options);
        fixture.solid_sample = fixture.sample;
    } else {
        OWNED(options) options = method_options(ELLFIT_METHOD_HULL);
        OK(ellfit_options_set_level(options, 1 - 1.0 / (double)large.rows));
        OK(ellfit_options_set_repair(options, 1));
        OK(ellfit_options_set_calibrate(options, 1));
        fixture.solid_sample = gaussian_sample(large.rows, 3, 2);
        fixture.result = result_of(fixture.solid_sample, options);
        fixture.robust = result_of(fixture.sample, method_options(ELLFIT_METHOD_ROBUST));
    }
    OK(ellfit_result_plane(fixture.result, fixture.solid_sample, 0, 1, &fixture.plane));
    if (large.dim <= LARGEST_SIDE) {
        OK(ellfit_sample_clone(fixture.sample, &fixture.doubtful_sample));
        large.names[0] = "weight";
        OK(ellfit_sample_set_names(fixture.doubtful_sample, large.names, large.dim));
        OK(ellfit_normality_new(fixture.doubtful_sample, fixture.few_simulations, &fixture.normality));
    }
    if (large.dim == LARGEST_SIDE) {
        OK(ellfit_options_set_method(fixture.few_simulations, ELLFIT_METHOD_COVARIANCE));
        OK(ellfit_intervals_new(fixture.sample, fixture.few_simulations, &fixture.intervals));
    }
}

/* A host that keeps making handles meets a status in the end, and can go on once it frees some. */
static int hoard_handles(void *context) {
    (void)context;
    ellfit_plane **clones = large.output;
    size_t count = 0;
    leave_only(512 * KIBIBYTE);
    while (ellfit_plane_clone(fixture.plane, &clones[count]) == ELLFIT_OK) CHECK(++count < LARGE_CAPACITY);
    CHECK(count > 1000 && strstr(ellfit_last_error(), "memory"));
    while (count > 0) ellfit_plane_free(clones[--count]);
    return ellfit_plane_clone(fixture.plane, &clones[0]);
}

/* memory_sweep ROWS COLUMNS */
int main(int argc, char **argv) {
    CHECK(argc == 3);
    /* With one arena and no padding, malloc has nothing in reserve that would escape the cap. */
    CHECK(mallopt(M_MMAP_THRESHOLD, 128 * KIBIBYTE) && mallopt(M_TOP_PAD, 0) && mallopt(M_ARENA_MAX, 1));
    large.rows = strtoul(argv[1], NULL, 10);
    large.dim = strtoul(argv[2], NULL, 10);
    make_fixture();
    make_arrays();
    write_table();
    make_handles();
    run_cases();
    CHECK(in_child(hoard_handles, NULL) == ELLFIT_OK);
    if (n_hungry < 10) FAIL("the fixture is too small: only %zu calls needed much memory", n_hungry);
    return n_faults > 0;
}
