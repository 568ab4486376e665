/* Takes one loop through ever more accurate leaves, until its estimate meets rtol. */
#include <math.h>

#include "components/loop.h"
#include "dispatch/ladder.h"

/* What leaves in two doubles are asked for. As a rule they give far more. */
#define FINE_LEAF 1e-17

/* Each leg beyond four cancels some digits of the leaves. */
static double first_leaf_rtol(const loop_request *r)
{
    return fmax(TIGHTEST_LEAF, r->options.rtol * (r->legs <= LEAF_LEGS ? 1e-1 : r->legs == 5 ? 1e-2 : 1e-3));
}

static int climb(const loop_request *r, const loop *l, loop_result *result)
{
    loop_engine *const in_twofold = UP_TO_AVX2(&r->options, olg_loop_twofold);
    const double leaf_rtol = first_leaf_rtol(r);
    result->error = INFINITY, result->leaf_rtol = leaf_rtol;
    int status = l->underflows ? TRY_NEXT : in_twofold(r, l, leaf_rtol, result);
    /* The error falls no faster than that of the leaves. */
    if (status == TRY_NEXT && leaf_rtol > TIGHTEST_LEAF &&
        result->error * TIGHTEST_LEAF < 8 * r->options.rtol * result->leaf_rtol)
        status = in_twofold(r, l, TIGHTEST_LEAF, result);
    const double loss = isfinite(result->error) ? log2(result->error / TIGHTEST_LEAF + 1) : 32;
    if (status == TRY_NEXT && r->legs >= LEAF_LEGS && !l->underflows) status = in_twofold(r, l, FINE_LEAF, result);
    return status == TRY_NEXT ? olg_loop_long(r, l, loss, result) : status;
}

int olg_run_loop(const loop_request *r, const double *momenta, const olg_complex *masses, const double *invariants,
                 double mu2, loop_result *result)
{
    loop l;
    int status = olg_read_loop(r, momenta, masses, invariants, mu2, &l);
    if (!status) status = climb(r, &l, result);
    if (status >= 0) return status | l.flags;
    for (int layer = 0; layer < layer_count(r); layer++)
        for (int i = 0; result->layer[layer] && i < components_below(r->rank + 1); i++)
            result->layer[layer][i] = (olg_complex){NAN, NAN};
    result->error = NAN;
    return status;
}
