/* Takes one point up the ladder of engines until one meets rtol. The way depends on the point alone. */
#include <math.h>
#include <string.h>

#include "dispatch/ladder.h"

static int point_status(const job *j, const point *p)
{
    for (int i = 0; i < invariant_count(j->legs); i++)
        if (!isfinite(p->invariant[i])) return OLG_BAD_INVARIANT;
    for (int i = 0; i < j->legs; i++)
        if (!isfinite(p->mass_re[i]) || !isfinite(p->mass_im[i]) || p->mass_im[i] > 0) return OLG_BAD_MASS;
    return isfinite(p->mu2) && p->mu2 > 0 ? OLG_OK : OLG_BAD_MU2;
}

static int refuse(const job *j, const point *p, int status)
{
    const olg_complex unknown = {NAN, NAN};
    for (int i = 0; i <= j->last - j->first; i++) {
        const size_t at = (size_t)i * j->stride + p->index;
        for (int k = 0; k < TERMS; k++)
            if (j->terms[k]) j->terms[k][at] = unknown;
        if (j->uv) j->uv[at] = unknown;
    }
    if (j->errors) j->errors[p->index] = NAN;
    if (j->statuses) j->statuses[p->index] = status;
    return status;
}

int olg_run_general(const job *j, const point *p)
{
    int status = point_status(j, p);
    if (status) return refuse(j, p, status);
    const bool in_vectors = is_within(j, GENERATED_POWER);
    status = in_vectors ? UP_TO_AVX2(j, olg_general_double)(j, p) : TRY_NEXT;
    if (status == TRY_NEXT && in_vectors) status = UP_TO_AVX2(j, olg_general_twofold)(j, p);
    const bool may_unroll = status == TRY_NEXT && j->legs == 3 && is_within(j, 1);
    if (may_unroll && olg_point_threefold_portable(j, p, RUNG_THREEFOLD) == RUNG_DONE) return OLG_OK;
    if (status == TRY_NEXT) status = olg_general_long(j, p);
    return status < 0 ? refuse(j, p, status) : status;
}

/* Each invariant moves to the nearest of zero and the real masses beside it. A mass that holds no leg on its
 * shell then moves to zero. */
void olg_move_on_shell(const job *j, point *p)
{
    if (point_status(j, p)) return;
    double largest = 0;
    bool held[MAX_LEGS] = {false};
    for (int i = 0; i < invariant_count(j->legs); i++) largest = fmax(largest, fabs(p->invariant[i]));
    for (int i = 0; i < j->legs; i++) largest = fmax(largest, hypot(p->mass_re[i], p->mass_im[i]));
    const double limit = j->onshell * largest;
    for (int i = 0; i < invariant_count(j->legs); i++) {
        double *s = &p->invariant[i], nearest = 0;
        for (int end = 0; end < 2; end++) {
            const int line = edge_end(i, end);
            if (p->mass_im[line] == 0 && fabs(*s - p->mass_re[line]) < fabs(*s - nearest)) nearest = p->mass_re[line];
        }
        if (fabs(*s - nearest) <= limit) *s = nearest;
        for (int end = 0; end < 2; end++)
            held[edge_end(i, end)] |= p->mass_im[edge_end(i, end)] == 0 && *s == p->mass_re[edge_end(i, end)];
    }
    for (int i = 0; i < j->legs; i++)
        if (!held[i] && hypot(p->mass_re[i], p->mass_im[i]) <= limit) p->mass_re[i] = p->mass_im[i] = 0;
}

int olg_run_point(const job *j, point *p)
{
    if (j->onshell > 0) olg_move_on_shell(j, p);
    /* For one point, clearing all poles is quicker than picking out those that the engines leave. */
    const size_t bytes = (size_t)(j->last - j->first + 1) * sizeof(olg_complex);
    if (j->terms[0]) memset(j->terms[0], 0, bytes);
    if (j->legs == 3 && j->terms[1]) memset(j->terms[1], 0, bytes);
    if (j->legs == 3 && j->uv) memset(j->uv, 0, bytes);
    if (p->mass_im[0] == 0 && has_real_engine(j) && UP_TO_AVX2(j, olg_real_point_double)(j, p)) return OLG_OK;
    enum rung rung = is_within(j, 1) ? RUNG_QUICK : RUNG_GENERAL;
    while (rung < RUNG_TWOFOLD) rung = UP_TO_AVX2(j, olg_point_double)(j, p, rung);
    while (rung < RUNG_GENERAL) rung = UP_TO_AVX2(j, olg_point_twofold)(j, p, rung);
    return rung == RUNG_GENERAL ? olg_run_general(j, p) : OLG_OK;
}
