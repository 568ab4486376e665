/* Runs a job on its points. These return the status as a batch call does. */
#ifndef OLG_DISPATCH_H
#define OLG_DISPATCH_H

#include "../engine/job.h"

int olg_run_point(const job *j, point *p);
int olg_run_threads(const job *j, const olg_column *arguments, const olg_column *mu2, size_t points, int threads);
int olg_run_columns(const job *j, const olg_column *arguments, const olg_column *mu2, size_t begin, size_t end);

/* Shares any work between threads, in slices that are multiples of `granule` points. */
typedef int slice_runner(const void *work, size_t begin, size_t end);
int olg_share_points(slice_runner *run, const void *work, size_t points, size_t granule, int threads);

INLINE int combined_status(int earlier, int later)
{
    return earlier < 0 ? earlier : later < 0 ? later : earlier | later;
}

#endif
