#ifndef ADDRESS_SPACE_H
#define ADDRESS_SPACE_H

#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "check.h"

/* The bytes that this process has mapped. */
static inline size_t address_space(void) {
    size_t pages;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%zu", &pages) == 1 && fclose(file) == 0);
    return pages * (size_t)sysconf(_SC_PAGESIZE);
}

static inline void cap_address_space(size_t bytes) {
    struct rlimit limit;
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    limit.rlim_cur = bytes;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
}

/* Uses up what malloc has in hand, and lets the process map only `headroom` more bytes. */
static inline void leave_only(size_t headroom) {
    /* The stack counts against the cap too, so it must have grown already. */
    volatile char stack[512 << 10];
    for (size_t end = sizeof stack; end > 0; end -= 4096) stack[end - 1] = 0;
    size_t mapped = address_space();
    cap_address_space(mapped);
    for (size_t size = 64 << 10; size >= 16; size /= 4) {
        for (void *volatile block = malloc(size); block; block = malloc(size)) {}
    }
    cap_address_space(mapped + headroom);
}

#endif
