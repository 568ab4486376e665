/* Shares a batch between threads. They take slices in turn, so that hard points do not hold one of them up. */
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>

#include "dispatch/dispatch.h"
#include "numerics/float_mode.h"

enum { SLICES_A_THREAD = 16, LONGEST_SLICE = 16384, WORKER_STACK = 1 << 20 };

typedef struct {
    slice_runner *run;
    const void *work;
    size_t points, slice;
    atomic_size_t next;
} shared_batch;

typedef struct {
    shared_batch *batch;
    pthread_t thread;
    int status;
    size_t first_bad; /* the start of the first slice with an error */
} worker;

static void *work(void *argument)
{
    worker *self = argument;
    shared_batch *b = self->batch;
    const float_state saved = enter_default_mode();
    for (size_t begin; (begin = atomic_fetch_add(&b->next, b->slice)) < b->points;) {
        const size_t end = b->points - begin < b->slice ? b->points : begin + b->slice;
        const int status = b->run(b->work, begin, end);
        if (status < 0 && self->status >= 0) self->first_bad = begin;
        self->status = combined_status(self->status, status);
    }
    leave_default_mode(saved);
    return NULL;
}

int olg_share_points(slice_runner *run, const void *shared, size_t points, size_t granule, int threads)
{
    size_t slice = (points / (size_t)threads / SLICES_A_THREAD / granule + 1) * granule;
    if (slice > LONGEST_SLICE) slice = LONGEST_SLICE;
    if ((size_t)threads > points / slice) threads = (int)(points / slice);
    worker *workers = threads > 1 ? malloc((size_t)threads * sizeof(worker)) : NULL;
    pthread_attr_t attributes;
    if (!workers || pthread_attr_init(&attributes)) {
        free(workers);
        return run(shared, 0, points);
    }
    pthread_attr_setstacksize(&attributes, WORKER_STACK);
    shared_batch batch = {run, shared, points, slice, 0};
    for (int i = 0; i < threads; i++) workers[i] = (worker){.batch = &batch, .first_bad = SIZE_MAX};
    /* If the system grants fewer threads, those that run take all the slices. */
    int started = 1;
    while (started < threads && !pthread_create(&workers[started].thread, &attributes, work, &workers[started]))
        started++;
    work(&workers[0]);
    for (int i = 1; i < started; i++) {
        pthread_join(workers[i].thread, NULL);
        const bool is_earlier = workers[i].first_bad < workers[0].first_bad;
        workers[0].status = is_earlier ? workers[i].status : combined_status(workers[0].status, workers[i].status);
        if (is_earlier) workers[0].first_bad = workers[i].first_bad;
    }
    const int status = workers[0].status;
    pthread_attr_destroy(&attributes);
    free(workers);
    return status;
}

typedef struct {
    const job *job;
    const olg_column *arguments, *mu2;
} columns;

static int run_columns(const void *shared, size_t begin, size_t end)
{
    const columns *c = shared;
    return olg_run_columns(c->job, c->arguments, c->mu2, begin, end);
}

int olg_run_threads(const job *j, const olg_column *arguments, const olg_column *mu2, size_t points, int threads)
{
    return olg_share_points(run_columns, &(columns){j, arguments, mu2}, points, BLOCK, threads);
}
