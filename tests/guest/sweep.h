/* What the calls that write_sweep.py generates are made of. */

#ifndef SWEEP_H
#define SWEEP_H

#include <math.h>
#include <string.h>

#include "objects.h"

enum { POINTS = 41, CAPACITY = 1024, MAX_PARAMETERS = 12 };

#define TABLE_PATH "sweep.csv"
#define INFO_PATH "sweep.info"
#define MEASURED_PATH "measured.csv"
#define SAVED_PATH "sweep.json"

/* Good arguments. Each handle has every optional value that its kind can have. */
extern struct fixture {
    double values[2 * POINTS], center[2], shape[4];
    size_t indices[2], pairs[6];
    const char *names[2], *definitions[2];
    const ellfit_ellipsoid *parts[3];
    ellfit_sample *sample, *solid_sample, *doubtful_sample, *unnamed_sample, *reweighted, *hessian;
    ellfit_table_options *table_options;
    ellfit_options *options, *few_simulations;
    ellfit_result *result, *enclosing, *robust, *surface, *predictive;
    ellfit_plane *plane;
    ellfit_ellipsoid *ellipsoid, *renamed, *calibrated;
    ellfit_normality *normality, *chain_normality;
    ellfit_intervals *intervals, *chain_intervals;
    ellfit_measurements *measurements;
    ellfit_sets *sets;
    ellfit_comparison *comparison;
} fixture;

void make_fixture(void);
void free_fixture(void);

/* The buffer for an output parameter, by its position. */
#define OUTPUT(position) output_buffer(position)
void *output_buffer(size_t position);

/* A copy of an array, with another first element. */
#define WITH_FIRST(array, first)                                                                             \
    ({                                                                                                       \
        static __typeof__(array) copy;                                                                       \
        memcpy(copy, array, sizeof copy);                                                                    \
        copy[0] = first;                                                                                     \
        &copy[0];                                                                                            \
    })

/* Stands for any status that blames the input. */
#define REFUSAL (-1)

#define EXPECT(expected, call) (before_call(), after_call(#call, call, expected))

/* Tries each `capacity` from 0. All are too short until one is filled exactly to its end. */
#define EXPECT_EXACT_CAPACITY(position, type, call)                                                          \
    for (size_t capacity = 0;; capacity++) {                                                                 \
        before_call();                                                                                       \
        if (after_short_call(#call, call, position, capacity, sizeof(type))) break;                          \
    }

void before_call(void);
void after_call(const char *call, ellfit_status status, ellfit_status expected);
bool after_short_call(const char *call, ellfit_status status, size_t position, size_t capacity, size_t size);

#endif
