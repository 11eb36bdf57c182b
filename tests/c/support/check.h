/* Assertions. A test program prints nothing unless one fails, and then it stops there. */

#ifndef CHECK_H
#define CHECK_H

#include <stdbool.h>

#include <ellfit.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* An array and its length, as two arguments. */
#define LIST(type, ...) (type const[]){__VA_ARGS__}, COUNT(((type const[]){__VA_ARGS__}))

#define HERE __FILE__, __LINE__
#define FAIL(...) fail(HERE, __VA_ARGS__)
#define CHECK(condition) ((condition) ? (void)0 : FAIL("false: %s", #condition))
#define OK(call) check_status(HERE, call, ELLFIT_OK, "")
#define FAILS(status, part_of_message, call) check_status(HERE, call, status, part_of_message)

/* To 1e-11 of the largest expected value. */
#define NEAR(actual, ...) check_near(HERE, actual, LIST(double, __VA_ARGS__))

/* For a function that gives one value. */
#define GIVES(type, function, handle, expected)                                                              \
    do {                                                                                                     \
        type given;                                                                                          \
        OK(function(handle, &given));                                                                        \
        NEAR(&(double){given}, expected);                                                                    \
    } while (0)

/* For a function that fills a buffer of known length. */
#define FILLS(function, handle, ...)                                                                         \
    do {                                                                                                     \
        double given[COUNT(((double[]){__VA_ARGS__}))];                                                      \
        OK(function(handle, given, COUNT(given)));                                                           \
        NEAR(given, __VA_ARGS__);                                                                            \
    } while (0)

/* For a function that lists rows. */
#define LISTS(function, handle, ...)                                                                         \
    do {                                                                                                     \
        size_t given[64], count;                                                                             \
        OK(function(handle, given, COUNT(given), &count));                                                   \
        check_rows(HERE, given, count, LIST(size_t, __VA_ARGS__));                                           \
    } while (0)

/* For a function that gives text, with its arguments up to the buffer. */
#define SAYS(expected, function, ...)                                                                        \
    do {                                                                                                     \
        char given[256];                                                                                     \
        size_t count;                                                                                        \
        OK(function(__VA_ARGS__, given, sizeof given, &count));                                              \
        check_text(HERE, given, count, expected);                                                            \
    } while (0)

/* Defines a case, which `run_cases` runs. */
#define CASE(name)                                                                                           \
    static void name(void);                                                                                  \
    __attribute__((constructor)) static void add_##name(void) { add_case(name); }                            \
    static void name(void)

void add_case(void (*test)(void));
void run_cases(void);

_Noreturn void fail(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void check_status(const char *file, int line, ellfit_status status, ellfit_status expected, const char *part);
void check_near(const char *file, int line, const double *actual, const double *expected, size_t len);
void check_rows(const char *file, int line, const size_t *rows, size_t count, const size_t *expected,
                size_t len);
void check_text(const char *file, int line, const char *text, size_t count, const char *expected);

/* Runs `body` in a forked child, and returns its exit status, or 128 plus the signal that ended it. */
int in_child(int (*body)(void *), void *context);

#endif
