// A box, which stands for any new handle. These lines are added to a copy of ellfit.h.
typedef struct ellfit_toy ellfit_toy;

// Settings that have no progress callback.
typedef struct ellfit_toy_options ellfit_toy_options;

// A new value of an old enumeration.
#define ELLFIT_FRAME_TOY 99

// The first value of a new enumeration.
#define ELLFIT_TOY_COLOR_AUTO 1

// Its second value.
#define ELLFIT_TOY_COLOR_RED 2

// Makes options at their defaults.
ellfit_status ellfit_toy_options_new(ellfit_toy_options **out);
ellfit_status ellfit_toy_options_clone(const ellfit_toy_options *options, ellfit_toy_options **out);
void ellfit_toy_options_free(ellfit_toy_options *options);

// The factor on every side.
ellfit_status ellfit_toy_options_set_scale(ellfit_toy_options *options, double scale);

// How many warnings the box will have.
ellfit_status ellfit_toy_options_set_doubts(ellfit_toy_options *options, size_t doubts);

// Any number.
ellfit_status ellfit_toy_options_set_seed(ellfit_toy_options *options, uint64_t seed);

// 1 to make a box that has its optional values.
ellfit_status ellfit_toy_options_set_full(ellfit_toy_options *options, int32_t full);

// One of `ELLFIT_TOY_COLOR_*`.
ellfit_status ellfit_toy_options_set_paint(ellfit_toy_options *options, int32_t paint);

// Words for the title.
ellfit_status ellfit_toy_options_set_words(ellfit_toy_options *options, const char *const *words, size_t len);

// Makes a box from its two sides. `options` may be NULL.
ellfit_status ellfit_toy_new(const double *sides, size_t len, const ellfit_toy_options *options,
                             ellfit_toy **out);
ellfit_status ellfit_toy_clone(const ellfit_toy *toy, ellfit_toy **out);
void ellfit_toy_free(ellfit_toy *toy);

// Makes a box from the shape of a sample. The two classes need each other.
ellfit_status ellfit_sample_toy(const ellfit_sample *sample, ellfit_toy **out);

// Makes a sample whose one row is the sides.
ellfit_status ellfit_toy_to_sample(const ellfit_toy *toy, ellfit_sample **out);

// Fits that sample, and gives nothing.
ellfit_status ellfit_toy_try_fit(const ellfit_toy *toy, const ellfit_options *options);

// The sum of the boxes' chosen sides.
ellfit_status ellfit_sum_of_toys(const ellfit_toy *const *toys, size_t n_toys, const size_t *coordinates,
                                 size_t len, double *out);

// The number of sides.
ellfit_status ellfit_toy_dim(const ellfit_toy *toy, size_t *out);

// The seed of its options.
ellfit_status ellfit_toy_seed(const ellfit_toy *toy, uint64_t *out);

// 1 if it has its optional values.
ellfit_status ellfit_toy_is_full(const ellfit_toy *toy, int32_t *out);

// One side.
ellfit_status ellfit_toy_side(const ellfit_toy *toy, size_t coordinate, double *out);

// The coordinate with this name, "x" or "y".
ellfit_status ellfit_toy_index_of(const ellfit_toy *toy, const char *name, size_t *out);

// One of `ELLFIT_TOY_COLOR_*`. Not applicable unless it is full.
ellfit_status ellfit_toy_color(const ellfit_toy *toy, int32_t *out);

// The words, joined, as text. Not applicable unless it is full.
ellfit_status ellfit_toy_title(const ellfit_toy *toy, char *out, size_t len, size_t *count);

// The `dim` sides.
ellfit_status ellfit_toy_sides(const ellfit_toy *toy, double *out, size_t len);

// For each of the `dim` sides, 1 if it is longer than `limit`. Not applicable unless it is full.
ellfit_status ellfit_toy_longer(const ellfit_toy *toy, double limit, int32_t *out, size_t len);

// The numbers from 1 as a `dim * 3` matrix. Not applicable unless it is full.
ellfit_status ellfit_toy_grid(const ellfit_toy *toy, double *out, size_t len);

// The numbers from 1 as `dim * dim` intervals.
ellfit_status ellfit_toy_ranges(const ellfit_toy *toy, double *out, size_t len);

// The numbers from 1 as one interval.
ellfit_status ellfit_toy_range(const ellfit_toy *toy, double *out, size_t len);

// The numbers from 1 as a list in rows of `dim`.
ellfit_status ellfit_toy_steps(const ellfit_toy *toy, size_t n_steps, double *out, size_t len, size_t *count);

// The numbers from 1 as a list of intervals, two of them.
ellfit_status ellfit_toy_spans(const ellfit_toy *toy, double *out, size_t len, size_t *count);

// A list of the coordinates, backwards. Not applicable unless it is full.
ellfit_status ellfit_toy_order(const ellfit_toy *toy, size_t *out, size_t len, size_t *count);

// A single warning, as text. Not applicable unless it is full.
ellfit_status ellfit_toy_band_warning(const ellfit_toy *toy, char *out, size_t len, size_t *count);

// The number of doubts.
ellfit_status ellfit_toy_n_warnings(const ellfit_toy *toy, size_t *out);

// One of them: its kind, one of `ELLFIT_WARNING_*`, and its message, as text.
ellfit_status ellfit_toy_warning(const ellfit_toy *toy, size_t index, int32_t *kind, char *out, size_t len,
                                 size_t *count);
