/* The general engine in one or two doubles. */
#include "evaluation.h"
#include "results.h"

/* False if the argument is too small beside the largest for this arithmetic. */
INLINE bool read_argument(double x, double inverse_unit, num *out)
{
    *out = num_of(splat(x * inverse_unit));
    return x == 0 || fabs(x * inverse_unit) >= SMALLEST_ARGUMENT;
}

int ENGINE(general)(const job *j, const point *p)
{
    const int unit = ilogb(largest_argument(j, p));
    const double inverse_unit = ldexp(1, -unit), mu2 = p->mu2 * inverse_unit;
    if (abs(unit) > 1000 || !(mu2 < WIDEST_MU2 && mu2 > 1 / WIDEST_MU2)) return TRY_NEXT;
    evaluation *v = open_evaluation(j);
    if (!v) return TRY_NEXT;
    bool fits = true;
    v->mu2 = (real){num_of(splat(mu2)), mag_of(0)};
    for (int i = 0; i < invariant_count(j->legs); i++) {
        v->in.invariant[i].variance = mag_of(0);
        fits &= read_argument(p->invariant[i], inverse_unit, &v->in.invariant[i].value);
    }
    for (int i = 0; i < j->legs; i++) {
        v->in.mass[i].variance = mag_of(0);
        fits &= read_argument(p->mass_re[i], inverse_unit, &v->in.mass[i].re);
        fits &= read_argument(p->mass_im[i], inverse_unit, &v->in.mass[i].im);
    }
    v->wanted = wanted_bits(j);
    v->working = DOUBLES == 1 ? 53 : 104;
    /* Errors that reach a coefficient by many paths may add up more than independent ones do. */
    v->margin = log2(2 * ERROR_MARGIN) + highest_degree(j) / 8.0;
    v->zero_below = -INFINITY;
    v->may_slide = true;
    v->error = INFINITY;
    if (fits) evaluate(v, j, v->working - v->wanted + (DOUBLES > 1 ? 100 : j->legs == BOX ? 0 : 12));
    const int status = v->error <= -v->wanted && !v->engine.is_aborted ? store(v, j, p, unit) : TRY_NEXT;
    close_evaluation(v);
    return status;
}
