/* Checks what a public function was asked, and turns it into a job. */
#ifndef OLG_REQUEST_H
#define OLG_REQUEST_H

#include "../engine/job.h"

/* The size of olg_options in the first release. Later fields keep their defaults for a caller that lacks them. */
#define FIRST_OPTIONS_SIZE (offsetof(olg_options, powers) + 8 * sizeof(int))
#define HAS_OPTION(o, field) ((o)->size >= offsetof(olg_options, field) + sizeof(o)->field)
#define SMALLEST_RTOL 1e-15

/* For a box, this also bounds the rank and the raised powers together: its table grows as their fourth power. */
enum { HIGHEST_BOX_RANK = 24 };

static const olg_options defaults = OLG_OPTIONS_INIT;

INLINE int highest_rank(int legs) { return legs < BOX ? OLG_MAX_RANK : HIGHEST_BOX_RANK; }
INLINE int highest_order(int legs) { return legs < BOX; }

INLINE int powers_status(const int *powers, int legs, int rank)
{
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) {
        if (i >= legs) break;
        if (powers[i] < 1 || powers[i] > OLG_MAX_POWER) return OLG_BAD_POWER;
        rank += powers[i] - 1;
    }
    return legs == BOX && rank > HIGHEST_BOX_RANK ? OLG_BAD_POWER : OLG_OK;
}

INLINE int options_status(const olg_options *o, int legs, int rank)
{
    if (o->size < FIRST_OPTIONS_SIZE || o->size > sizeof *o) return OLG_BAD_SIZE;
    if (powers_status(o->powers, legs, rank)) return OLG_BAD_POWER;
    if (o->order < 0 || o->order > highest_order(legs) || o->eps < -2 || o->eps > highest_order(legs))
        return OLG_BAD_ORDER;
    if (o->norm < OLG_NORM_R_GAMMA || o->norm > OLG_NORM_ONE) return OLG_BAD_NORM;
    if (!(o->rtol >= SMALLEST_RTOL && o->rtol < 1)) return OLG_BAD_RTOL;
    if (!(o->onshell >= 0 && o->onshell < 1)) return OLG_BAD_ONSHELL;
    if (o->width < OLG_WIDTH_AUTO || (o->width && o->width > olg_best_width())) return OLG_BAD_WIDTH;
    return o->threads < 1 ? OLG_BAD_THREADS : OLG_OK;
}

/* A derivative by a mass raises its power. One by an invariant raises both powers beside it, and adds a pair. */
INLINE void differentiate(job *j, int argument, int times)
{
    const int invariants = invariant_count(j->legs);
    const bool by_mass = argument >= invariants;
    const vertex_set lines = by_mass ? 1u << (argument - invariants) : ends_of(argument_edges[j->legs][argument]);
    for (int i = 0; i < j->legs; i++)
        if (lines >> i & 1) j->powers[i] += times, j->raised += (indices)times * x_to(i);
    if (by_mass) return;
    j->hidden_pairs += times;
    if (times % 2) j->sign = -j->sign;
}

OUTLINE int take_derivatives(job *j, const int *derivative)
{
    for (int i = 0; i < invariant_count(j->legs) + j->legs; i++) {
        if (derivative[i] < 0 || derivative[i] >= OLG_MAX_POWER) return OLG_BAD_DERIVATIVE;
        if (derivative[i]) differentiate(j, i, derivative[i]);
    }
    return powers_status(j->powers, j->legs, j->rank) ? OLG_BAD_DERIVATIVE : OLG_OK;
}

INLINE int open_job(job *j, int legs, int rank, const olg_options *o)
{
    const int status = o == &defaults ? OLG_OK : options_status(o, legs, rank);
    if (status) return status;
    j->legs = legs, j->rank = rank, j->order = o->order, j->norm = o->norm;
    j->width = o->width ? o->width : olg_best_width();
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) j->powers[i] = i < legs ? o->powers[i] : 1;
    j->raised = 0, j->hidden_pairs = 0;
    j->sign = 1, j->rtol = o->rtol, j->onshell = o->onshell, j->zeroed = false;
    for (int k = 0; k < TERMS; k++) j->terms[k] = NULL;
    j->uv = NULL, j->stride = 1, j->errors = NULL, j->statuses = NULL, j->second = NULL;
    j->stop = HAS_OPTION(o, stop) ? o->stop : NULL;
    if (o == &defaults || !HAS_OPTION(o, derivative)) return OLG_OK;
    int any = 0;
    UNROLLED_FOR (int i = 0; i < MAX_EDGES + MAX_LEGS; i++) any |= o->derivative[i];
    return any ? take_derivatives(j, o->derivative) : OLG_OK;
}

INLINE int open_tensor_job(job *j, int legs, int rank, const olg_options *options)
{
    const int count = olg_count(legs, rank);
    j->first = 0, j->last = count - 1;
    return count < 0 ? count : open_job(j, legs, rank, options ? options : &defaults);
}

#endif
