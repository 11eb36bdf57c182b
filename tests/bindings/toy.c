// The functions of toy.h. They check only what the tests rely on, and abort if a buffer has the wrong length.
#include <ellfit.h>

#include <assert.h>
#include <stdlib.h>
#include <string.h>

struct ellfit_toy_options {
    double scale;
    size_t doubts;
    uint64_t seed;
    int32_t full, paint;
    char title[40];
};

struct ellfit_toy {
    double sides[2];
    ellfit_toy_options options;
};

static const ellfit_toy_options defaults = {.scale = 1};

#define GIVE(target, value) return (target) = (value), ELLFIT_OK
#define COPY(pointer) memcpy(malloc(sizeof *(pointer)), pointer, sizeof *(pointer))
#define ONLY_IF_FULL(toy) \
    if (!(toy)->options.full) return ELLFIT_ERROR_NOT_APPLICABLE

static ellfit_status give_array(void *out, size_t len, const void *elements, size_t needed, size_t size) {
    assert(len == needed);
    if (len > 0) memcpy(out, elements, len * size);
    return ELLFIT_OK;
}

static ellfit_status give_list(void *out, size_t len, size_t *count, const void *elements, size_t needed,
                               size_t size) {
    *count = needed;
    return out == NULL && len == 0 ? ELLFIT_OK : give_array(out, len, elements, needed, size);
}

static ellfit_status give_text(char *out, size_t len, size_t *count, const char *text) {
    return give_list(out, len, count, text, strlen(text) + 1, 1);
}

static const double from_one[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};

ellfit_status ellfit_toy_options_new(ellfit_toy_options **out) { GIVE(*out, COPY(&defaults)); }
ellfit_status ellfit_toy_options_clone(const ellfit_toy_options *options, ellfit_toy_options **out) {
    GIVE(*out, COPY(options));
}
void ellfit_toy_options_free(ellfit_toy_options *options) { free(options); }

#define SETTER(type, name) \
    ellfit_status ellfit_toy_options_set_##name(ellfit_toy_options *options, type name) { \
        GIVE(options->name, name); \
    }
SETTER(double, scale)
SETTER(size_t, doubts)
SETTER(uint64_t, seed)
SETTER(int32_t, full)
SETTER(int32_t, paint)

ellfit_status ellfit_toy_options_set_words(ellfit_toy_options *options, const char *const *words,
                                           size_t len) {
    for (size_t k = 0; k < len; ++k) strcat(options->title, words[k]);
    return ELLFIT_OK;
}

ellfit_status ellfit_toy_new(const double *sides, size_t len, const ellfit_toy_options *options,
                             ellfit_toy **out) {
    assert(len == 2);
    if (options == NULL) options = &defaults;
    const ellfit_toy toy = {{options->scale * sides[0], options->scale * sides[1]}, *options};
    GIVE(*out, COPY(&toy));
}
ellfit_status ellfit_toy_clone(const ellfit_toy *toy, ellfit_toy **out) { GIVE(*out, COPY(toy)); }
void ellfit_toy_free(ellfit_toy *toy) { free(toy); }

ellfit_status ellfit_sample_toy(const ellfit_sample *sample, ellfit_toy **out) {
    size_t n_rows = 0, dim = 0;
    ellfit_sample_n_rows(sample, &n_rows);
    ellfit_sample_dim(sample, &dim);
    return ellfit_toy_new((double[]){(double)n_rows, (double)dim}, 2, NULL, out);
}

ellfit_status ellfit_toy_to_sample(const ellfit_toy *toy, ellfit_sample **out) {
    return ellfit_sample_new(toy->sides, 2, 1, 2, 2, 1, out);
}

ellfit_status ellfit_toy_try_fit(const ellfit_toy *toy, const ellfit_options *options) {
    ellfit_sample *sample = NULL;
    ellfit_result *result = NULL;
    ellfit_toy_to_sample(toy, &sample);
    const ellfit_status status = ellfit_fit(sample, options, &result);
    ellfit_result_free(result);
    ellfit_sample_free(sample);
    return status;
}

ellfit_status ellfit_sum_of_toys(const ellfit_toy *const *toys, size_t n_toys, const size_t *coordinates,
                                 size_t len, double *out) {
    assert(len == n_toys);
    *out = 0;
    for (size_t k = 0; k < len; ++k) *out += toys[k]->sides[coordinates[k]];
    return ELLFIT_OK;
}

ellfit_status ellfit_toy_dim(const ellfit_toy *toy, size_t *out) {
    GIVE(*out, sizeof toy->sides / sizeof(double));
}
ellfit_status ellfit_toy_seed(const ellfit_toy *toy, uint64_t *out) { GIVE(*out, toy->options.seed); }
ellfit_status ellfit_toy_is_full(const ellfit_toy *toy, int32_t *out) { GIVE(*out, toy->options.full); }
ellfit_status ellfit_toy_side(const ellfit_toy *toy, size_t coordinate, double *out) {
    GIVE(*out, toy->sides[coordinate]);
}

ellfit_status ellfit_toy_index_of(const ellfit_toy *toy, const char *name, size_t *out) {
    assert(toy);
    GIVE(*out, strcmp(name, "y") == 0);
}

ellfit_status ellfit_toy_color(const ellfit_toy *toy, int32_t *out) {
    ONLY_IF_FULL(toy);
    GIVE(*out, toy->options.paint);
}

ellfit_status ellfit_toy_title(const ellfit_toy *toy, char *out, size_t len, size_t *count) {
    ONLY_IF_FULL(toy);
    return give_text(out, len, count, toy->options.title);
}

ellfit_status ellfit_toy_sides(const ellfit_toy *toy, double *out, size_t len) {
    return give_array(out, len, toy->sides, 2, sizeof *out);
}

ellfit_status ellfit_toy_longer(const ellfit_toy *toy, double limit, int32_t *out, size_t len) {
    ONLY_IF_FULL(toy);
    return give_array(out, len, (int32_t[]){toy->sides[0] > limit, toy->sides[1] > limit}, 2, sizeof *out);
}

ellfit_status ellfit_toy_grid(const ellfit_toy *toy, double *out, size_t len) {
    ONLY_IF_FULL(toy);
    return give_array(out, len, from_one, 6, sizeof *out);
}

ellfit_status ellfit_toy_ranges(const ellfit_toy *toy, double *out, size_t len) {
    assert(toy);
    return give_array(out, len, from_one, 12, sizeof *out);
}

ellfit_status ellfit_toy_range(const ellfit_toy *toy, double *out, size_t len) {
    assert(toy);
    return give_array(out, len, from_one, 3, sizeof *out);
}

ellfit_status ellfit_toy_steps(const ellfit_toy *toy, size_t n_steps, double *out, size_t len,
                               size_t *count) {
    assert(toy);
    return give_list(out, len, count, from_one, 2 * n_steps, sizeof *out);
}

ellfit_status ellfit_toy_spans(const ellfit_toy *toy, double *out, size_t len, size_t *count) {
    assert(toy);
    return give_list(out, len, count, from_one, 6, sizeof *out);
}

ellfit_status ellfit_toy_order(const ellfit_toy *toy, size_t *out, size_t len, size_t *count) {
    ONLY_IF_FULL(toy);
    return give_list(out, len, count, (size_t[]){1, 0}, 2, sizeof *out);
}

ellfit_status ellfit_toy_band_warning(const ellfit_toy *toy, char *out, size_t len, size_t *count) {
    ONLY_IF_FULL(toy);
    return give_text(out, len, count, "give ellfit_options_set_band(0.1)");
}

ellfit_status ellfit_toy_n_warnings(const ellfit_toy *toy, size_t *out) { GIVE(*out, toy->options.doubts); }

ellfit_status ellfit_toy_warning(const ellfit_toy *toy, size_t index, int32_t *kind, char *out, size_t len,
                                 size_t *count) {
    assert(index < toy->options.doubts);
    *kind = ELLFIT_WARNING_EXACT_FIT;
    return give_text(out, len, count, index == 0 ? "first" : "give ellfit_options_set_subset_size(30)");
}
