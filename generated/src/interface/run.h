/* Hands an open job and the caller's arguments to the dispatch. */
#ifndef OLG_RUN_H
#define OLG_RUN_H

#include "../dispatch/dispatch.h"
#include "../numerics/float_mode.h"
#include "request.h"

INLINE int run_single(const job *j, int legs, const double *invariants, const olg_complex *masses, double mu2)
{
    if (!masses || (legs > 1 && !invariants)) return OLG_BAD_POINTER;
    point p;
    p.mu2 = mu2, p.index = 0;
    UNROLLED_FOR (int i = 0; i < MAX_EDGES; i++) {
        if (i < invariant_count(legs)) p.invariant[argument_edges[legs][i]] = invariants[i];
        if (i < legs && i < MAX_LEGS) p.mass_re[i] = masses[i].re, p.mass_im[i] = masses[i].im;
    }
    return olg_run_point(j, &p);
}

INLINE int run_batch(job *j, size_t points, const olg_column *arguments, const olg_column *mu2, const olg_options *o,
                     int *statuses)
{
    if (!arguments || (mu2 && !mu2->re)) return OLG_BAD_POINTER;
    for (int i = 0; i < invariant_count(j->legs) + j->legs; i++)
        if (!arguments[i].re) return OLG_BAD_POINTER;
    const olg_column same_mu2 = {&o->mu2, NULL, 0};
    j->zeroed = o->zeroed, j->statuses = statuses;
    const int status = olg_run_threads(j, arguments, mu2 ? mu2 : &same_mu2, points, o->threads);
    return status < 0 && is_raised(j->stop) ? OLG_STOPPED : status;
}

#endif
