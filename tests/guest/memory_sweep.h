/* What the calls that write_memory_sweep.py generates are made of. */

#ifndef MEMORY_SWEEP_H
#define MEMORY_SWEEP_H

#include "sweep.h"

enum { ASSEMBLED_DIM = 80, PLANES = ASSEMBLED_DIM * (ASSEMBLED_DIM - 1) / 2, LARGE_CAPACITY = 1 << 22 };

/* Large arguments. The handles are those of `fixture`, made large too. */
extern struct large {
    size_t rows, dim, side; /* The size of the sample, and that of a square matrix. */
    double *values, *ones, *identity, maps[4 * PLANES];
    size_t *indices, pairs[2 * PLANES];
    const char **names;
    const ellfit_ellipsoid *ellipses[PLANES];
    void *output;
} large;

#define CAPPED(name, call)                                                                                   \
    static ellfit_status call_##name(void) { return call; }                                                  \
    CASE(cap_##name) { try_caps(#name, call_##name); }

void try_caps(const char *name, ellfit_status (*call)(void));

#endif
