/* Stands before the C library's pthread_create, to count the library's threads or refuse them. */

#ifndef THREAD_GATE_H
#define THREAD_GATE_H

#include <stddef.h>

/* Forgets the counts, and refuses every thread after the next `allowed`. */
void reset_thread_gate(size_t allowed);

size_t threads_started(void);
size_t threads_refused(void);

#endif
