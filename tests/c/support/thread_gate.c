#include "thread_gate.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>

static atomic_size_t limit = SIZE_MAX, started, refused;

void reset_thread_gate(size_t allowed) {
    limit = allowed;
    started = 0;
    refused = 0;
}

size_t threads_started(void) { return started; }

size_t threads_refused(void) { return refused; }

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*body)(void *),
                   void *context) {
    if (started >= limit) {
        refused++;
        return EAGAIN;
    }
    started++;
    __typeof__(pthread_create) *create = dlsym(RTLD_NEXT, "pthread_create");
    return create(thread, attributes, body, context);
}
