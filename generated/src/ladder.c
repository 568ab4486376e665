/* Takes one point up the ladder of engines until one meets rtol. The way depends on the point alone. */
#include <math.h>

#include "dispatch/ladder.h"
#include "dispatch/onshell.h"

static int point_status(const job *j, const point *p)
{
    for (int i = 0; i < invariant_count(j->legs); i++)
        if (!isfinite(p->invariant[i])) return OLG_BAD_INVARIANT;
    for (int i = 0; i < j->legs; i++)
        if (!isfinite(p->mass_re[i]) || !isfinite(p->mass_im[i]) || p->mass_im[i] > 0) return OLG_BAD_MASS;
    return isfinite(p->mu2) && p->mu2 > 0 ? OLG_OK : OLG_BAD_MU2;
}

/* Gives every result of the point one value. */
static int fill_results(const job *j, const point *p, olg_complex value, double error, int status)
{
    for (int i = 0; i <= j->last - j->first; i++) {
        const size_t at = (size_t)i * j->stride + p->index;
        for (int k = 0; k < TERMS; k++)
            if (j->terms[k]) j->terms[k][at] = value;
        if (j->uv) j->uv[at] = value;
    }
    if (j->errors) j->errors[p->index] = error;
    if (j->statuses) j->statuses[p->index] = status;
    return status;
}

static int refuse(const job *j, const point *p, int status)
{
    return fill_results(j, p, (olg_complex){NAN, NAN}, NAN, status);
}

int olg_run_general(const job *j, const point *p)
{
    int status = is_raised(j->stop) ? OLG_STOPPED : point_status(j, p);
    if (status) return refuse(j, p, status);
    if (is_scaleless(j, p)) return fill_results(j, p, (olg_complex){0, 0}, LAST_ROUNDING, OLG_OK);
    const bool in_vectors = (j->rank <= GENERATED_RANK || j->rank <= TABLED_RANK) && has_powers_to(j, GENERATED_POWER);
    status = in_vectors ? UP_TO_AVX2(j, olg_general_double)(j, p) : TRY_NEXT;
    if (status == TRY_NEXT && in_vectors) status = UP_TO_AVX2(j, olg_general_twofold)(j, p);
    const bool may_unroll = status == TRY_NEXT && j->legs == TRIANGLE && is_unrolled(j);
    if (may_unroll && olg_point_threefold_portable(j, p, RUNG_THREEFOLD) == RUNG_DONE) return OLG_OK;
    if (status == TRY_NEXT) status = olg_general_long(j, p);
    return status < 0 ? refuse(j, p, status) : status;
}

/* The real parts are followed by the imaginary ones. */
INLINE double gap_in_doubles(void *arguments, int a, int b)
{
    const double *re = arguments, *im = re + MAX_EDGES + MAX_LEGS;
    return b != ZERO ? fabs(re[a] - re[b]) : im[a] == 0 ? fabs(re[a]) : hypot(re[a], im[a]);
}

void olg_move_on_shell(const job *j, point *p)
{
    if (point_status(j, p)) return;
    const int invariants = invariant_count(j->legs);
    double parts[2 * (MAX_EDGES + MAX_LEGS)] = {0};
    unsigned real_masses = 0;
    for (int i = 0; i < invariants; i++) parts[i] = p->invariant[i];
    for (int i = 0; i < j->legs; i++) {
        parts[invariants + i] = p->mass_re[i], parts[MAX_EDGES + MAX_LEGS + invariants + i] = p->mass_im[i];
        real_masses |= (unsigned)(p->mass_im[i] == 0) << i;
    }
    int targets[MAX_EDGES + MAX_LEGS];
    choose_shells(j->legs, j->onshell, real_masses, gap_in_doubles, parts, targets);
    for (int i = 0; i < invariants; i++) p->invariant[i] = targets[i] == ZERO ? 0 : parts[targets[i]];
    for (int i = 0; i < j->legs; i++)
        if (targets[invariants + i] == ZERO) p->mass_re[i] = p->mass_im[i] = 0;
}

static point_engine *point_engine_of(const job *j, enum rung rung)
{
    if (rung < RUNG_TWOFOLD) return UP_TO_AVX2(j, olg_point_double);
    if (rung < RUNG_TABLED) return UP_TO_AVX2(j, olg_point_twofold);
    switch (doubles_of(rung)) {
    case 1: return UP_TO_AVX2(j, olg_tabled_point_double);
    case 2: return UP_TO_AVX2(j, olg_tabled_point_twofold);
    case 3: return UP_TO_AVX2(j, olg_tabled_point_threefold);
    default: return UP_TO_AVX2(j, olg_tabled_point_fourfold);
    }
}

int olg_run_point(const job *j, point *p)
{
    if (j->onshell > 0) olg_move_on_shell(j, p);
    clear_poles(j, 0, 1);
    bool has_massless_line = false;
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) has_massless_line |= i < j->legs && p->mass_re[i] == 0;
    if (has_massless_line) {
        const int status = has_divergent_engine(j) ? UP_TO_AVX2(j, olg_divergent_point_double)(j, p) : TRY_NEXT;
        if (status != TRY_NEXT) return status;
        if (is_scaleless(j, p)) return olg_run_general(j, p);
    }
    if (p->mass_im[0] == 0 && has_real_engine(j) && UP_TO_AVX2(j, olg_real_point_double)(j, p)) return OLG_OK;
    enum rung rung = first_rung(j);
    while (rung < RUNG_GENERAL) rung = point_engine_of(j, rung)(j, p, rung);
    return rung == RUNG_GENERAL ? olg_run_general(j, p) : OLG_OK;
}
