#ifndef ADDRESS_SPACE_H
#define ADDRESS_SPACE_H

#include <stdio.h>
#include <unistd.h>

#include "check.h"

/* The bytes that this process has mapped. */
static inline size_t address_space(void) {
    size_t pages;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%zu", &pages) == 1 && fclose(file) == 0);
    return pages * (size_t)sysconf(_SC_PAGESIZE);
}

#endif
