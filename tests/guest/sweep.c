/* Judges each generated call: its status, its message, its outputs and the floating-point state. */

#include "sweep.h"

#include <fenv.h>
#include <stdio.h>

enum { UNWRITTEN = 0xa5 };

static double outputs[MAX_PARAMETERS][CAPACITY];
static char old_message[256];
static size_t n_faults;

void *output_buffer(size_t position) { return outputs[position]; }

/* The bytes up to the last one that was written. */
static size_t extent(const void *buffer, size_t size) {
    while (size > 0 && ((const unsigned char *)buffer)[size - 1] == UNWRITTEN) size--;
    return size;
}

static void fault(const char *call, ellfit_status status, const char *complaint) {
    fprintf(stderr, "%s\n    %s; status %d: %s\n", call, complaint, status, ellfit_last_error());
    n_faults++;
}

void before_call(void) {
    memset(outputs, UNWRITTEN, sizeof outputs);
    ellfit_sample *sample;
    CHECK(ellfit_sample_read("no-such-file", NULL, &sample) == ELLFIT_ERROR_IO);
    snprintf(old_message, sizeof old_message, "%s", ellfit_last_error());
    CHECK(fesetround(FE_UPWARD) == 0 && feclearexcept(FE_ALL_EXCEPT) == 0);
}

void after_call(const char *call, ellfit_status status, ellfit_status expected) {
    if (fetestexcept(FE_ALL_EXCEPT) || fegetround() != FE_UPWARD) {
        fault(call, status, "the floating-point state changed");
    }
    CHECK(fesetround(FE_TONEAREST) == 0);

    bool is_refusal = status != ELLFIT_OK && status < ELLFIT_ERROR_OUT_OF_MEMORY;
    if (expected == REFUSAL ? !is_refusal : status != expected) fault(call, status, "wrong status");
    if (status != expected && expected == ELLFIT_OK) FAIL("the good call must work");

    bool has_new_message = *ellfit_last_error() && strcmp(ellfit_last_error(), old_message) != 0;
    if (has_new_message != (status != ELLFIT_OK)) fault(call, status, "only a failure sets the message");
    if (status != ELLFIT_OK && extent(outputs, sizeof outputs) > 0) fault(call, status, "an output changed");
}

bool after_short_call(const char *call, ellfit_status status, size_t position, size_t capacity, size_t size) {
    after_call(call, status, status == ELLFIT_ERROR_SHORT_BUFFER && capacity < CAPACITY ? status : ELLFIT_OK);
    if (status != ELLFIT_OK) return false;
    size_t written = (extent(outputs[position], sizeof outputs[position]) + size - 1) / size;
    if (written != capacity) fault(call, status, "the least capacity is not what was written");
    if (capacity == 0) fault(call, status, "the fixture has nothing to write");
    return true;
}

int main(void) {
    make_fixture();
    run_cases();
    free_fixture();
    return n_faults > 0;
}
