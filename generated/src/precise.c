/* Any precision: puts exact arguments in the engine's order and on their shells, and hands them to the long numbers. */
#include "interface/precise.h"

#include "dispatch/onshell.h"
#include "engine/general/long.h"
#include "interface/request.h"
#include "numerics/float_mode.h"

/* The engine's arguments hold a real and an imaginary part for each mass. */
static int place_of(int legs, int argument)
{
    return argument < invariant_count(legs) ? argument : 2 * argument - invariant_count(legs);
}

typedef struct {
    int legs;
    olg_dyadic numbers[EXACT_ARGUMENTS];
    bool out_of_memory;
} exact_point;

static double exact_gap(void *context, int a, int b)
{
    static const olg_dyadic zero = {0};
    exact_point *p = context;
    const olg_dyadic *x = &p->numbers[place_of(p->legs, a)];
    const bool is_modulus = b == ZERO && a >= invariant_count(p->legs);
    const double gap = olg_exact_gap(p->legs, p->numbers, x, b == ZERO ? &zero : &p->numbers[place_of(p->legs, b)],
                                     is_modulus ? x + 1 : &zero);
    p->out_of_memory |= gap < 0;
    return gap;
}

static void move_on_shell(exact_point *p, double tolerance)
{
    const int invariants = invariant_count(p->legs);
    unsigned real_masses = 0;
    for (int i = 0; i < p->legs; i++) real_masses |= (unsigned)!p->numbers[invariants + 2 * i + 1].sign << i;
    int targets[MAX_EDGES + MAX_LEGS];
    choose_shells(p->legs, tolerance, real_masses, exact_gap, p, targets);
    for (int i = 0; i < invariants + p->legs; i++) {
        olg_dyadic *x = &p->numbers[place_of(p->legs, i)];
        if (targets[i] == ZERO) x[0].sign = x[i >= invariants].sign = 0;
        else *x = p->numbers[place_of(p->legs, targets[i])];
    }
}

int olg_precise_tensor(int legs, int rank, const olg_dyadic *arguments, const olg_options *options, int bits,
                       olg_dyadic *values, olg_dyadic *uv, double *log2_error)
{
    job j;
    int status = open_tensor_job(&j, legs, rank, options);
    if (status) return status;
    exact_point p = {.legs = legs};
    for (int i = 0; i < exact_argument_count(legs); i++)
        p.numbers[i < invariant_count(legs) ? argument_edges[legs][i] : i] = arguments[i];
    const float_state saved = enter_default_mode();
    if (j.onshell > 0) move_on_shell(&p, j.onshell);
    status = p.out_of_memory ? OLG_NO_MEMORY : olg_general_exact(&j, p.numbers, bits, values, uv, log2_error);
    leave_default_mode(saved);
    return status;
}
