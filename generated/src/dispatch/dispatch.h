/* Runs a job on its points. These return the status as a batch call does. */
#ifndef OLG_DISPATCH_H
#define OLG_DISPATCH_H

#include "../engine/job.h"

int olg_run_point(const job *j, point *p);
int olg_run_threads(const job *j, const olg_column *arguments, const olg_column *mu2, size_t points, int threads);
int olg_run_columns(const job *j, const olg_column *arguments, const olg_column *mu2, size_t begin, size_t end);

INLINE int combined_status(int earlier, int later)
{
    return earlier < 0 ? earlier : later < 0 ? later : earlier | later;
}

#endif
