#include "check.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static void (*cases[256])(void);
static size_t n_cases;

void add_case(void (*test)(void)) {
    CHECK(n_cases < COUNT(cases));
    cases[n_cases++] = test;
}

void run_cases(void) {
    CHECK(n_cases > 0);
    for (size_t k = 0; k < n_cases; k++) cases[k]();
}

void fail(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%d: ", file, line);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(1);
}

void check_status(const char *file, int line, ellfit_status status, ellfit_status expected,
                  const char *part) {
    const char *message = ellfit_last_error();
    if (status != expected) fail(file, line, "status %d, not %d; last error: %s", status, expected, message);
    if (!strstr(message, part)) fail(file, line, "the message lacks \"%s\": %s", part, message);
}

void check_near(const char *file, int line, const double *actual, const double *expected, size_t len) {
    double scale = 0;
    for (size_t k = 0; k < len; k++) scale = fmax(scale, fabs(expected[k]));
    for (size_t k = 0; k < len; k++) {
        if (!(fabs(actual[k] - expected[k]) <= 1e-11 * (scale > 0 ? scale : 1))) {
            fail(file, line, "element %zu is %.17g, not %.17g", k, actual[k], expected[k]);
        }
    }
}

void check_rows(const char *file, int line, const size_t *rows, size_t count, const size_t *expected,
                size_t len) {
    if (count != len) fail(file, line, "%zu rows, not %zu", count, len);
    for (size_t k = 0; k < len; k++) {
        if (rows[k] != expected[k]) fail(file, line, "element %zu is %zu, not %zu", k, rows[k], expected[k]);
    }
}

void check_text(const char *file, int line, const char *text, size_t count, const char *expected) {
    if (strcmp(text, expected) != 0) fail(file, line, "\"%s\", not \"%s\"", text, expected);
    if (count != strlen(text) + 1) fail(file, line, "the count of \"%s\" is %zu", text, count);
}

int in_child(int (*body)(void *), void *context) {
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        alarm(600); /* Turns a deadlock into a failure. */
        _exit(body(context));
    }
    int status;
    CHECK(waitpid(child, &status, 0) == child);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
