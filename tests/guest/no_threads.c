/* Jobs give the same bits when no thread can be started, or only some. */

#include "jobs.h"
#include "thread_gate.h"

int main(void) {
    for (enum job job = 0; job < N_JOBS; job++) {
        OWNED(sample) sample = job_sample(job);
        uint64_t digest = run_job(job, sample, 1);
        for (size_t allowed = 0; allowed < 2; allowed++) {
            reset_thread_gate(allowed);
            CHECK(run_job(job, sample, 7) == digest);
            CHECK(threads_started() == allowed && threads_refused() > 0);
        }
    }
    return 0;
}
