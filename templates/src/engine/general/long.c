/* The general engine in long numbers, with as many limbs as the error estimate asks for: the last resort. */
#define CALLED_OPERATIONS
#define LEGS MAX_LEGS
#include "engine/general/long.h"
#include "engine/system.h"
#include "numerics/long.h"

#include "engine/formulas.h"
#include "engine/general/evaluation.h"
#include "engine/general/results.h"

enum { SPARE_BITS = 96, MOST_EXTRA_BITS = 24000, SLIDING_ATTEMPTS = 3 };

typedef struct attempt {
    workspace workspace;
    evaluation *evaluation;
    const job *job;
    /* The invariants, the two parts of each mass, and mu2. They are divided by 2^unit. */
    const olg_dyadic *arguments;
    int64_t unit;
    double wanted;
    int (*deliver)(const struct attempt *);
    void *destination;
} attempt;

/* The number is below 2 to this, and at least half of that. */
static int64_t top_bit(const olg_dyadic *x)
{
    int64_t count = x->count;
    while (count > 1 && !x->limbs[count - 1]) count--;
    return x->exponent + 64 * count - __builtin_clzll(x->limbs[count - 1] | 1);
}

/* Sets the unit, and returns the bits from the largest argument's first to the last of any. */
static double survey(int legs, const olg_dyadic *arguments, int64_t *unit)
{
    const int count = exact_argument_count(legs) - 1;
    int64_t top = INT64_MIN, bottom = INT64_MAX;
    for (int i = 0; i < count; i++) {
        const olg_dyadic *x = &arguments[i];
        if (!x->sign) continue;
        top = top_bit(x) > top ? top_bit(x) : top;
        bottom = x->exponent < bottom ? x->exponent : bottom;
    }
    *unit = (top == INT64_MIN ? top_bit(&arguments[count]) : top) - 1;
    return top == INT64_MIN ? 0 : (double)(top - bottom);
}

static num in_units(workspace *w, const olg_dyadic *x, int64_t unit)
{
    return x->sign ? olg_big_from_limbs(w, (int)x->sign, x->limbs, (int)x->count, x->exponent - unit) : olg_big_zero(w);
}

OUTLINE double gap_in(workspace *w, int64_t unit, const olg_dyadic *a, const olg_dyadic *b, const olg_dyadic *width)
{
    if (setjmp(w->escape)) return -1;
    const num re = num_add(in_units(w, a, unit), num_neg(in_units(w, b, unit))), im = in_units(w, width, unit);
    return re->sign || im->sign ? fmax(hypot(num_approx(re), num_approx(im)), DBL_TRUE_MIN) : 0;
}

double olg_exact_gap(int legs, const olg_dyadic *arguments, const olg_dyadic *a, const olg_dyadic *b,
                     const olg_dyadic *width)
{
    int64_t unit;
    workspace w;
    olg_workspace_open(&w, 3 + (int)(survey(legs, arguments, &unit) / 64));
    const double gap = gap_in(&w, unit, a, b, width);
    olg_workspace_close(&w);
    return gap;
}

static void read_arguments(attempt *a)
{
    const int legs = a->job->legs, invariants = invariant_count(legs);
    evaluation *v = a->evaluation;
    num read[EXACT_ARGUMENTS] = {olg_big_zero(&a->workspace)};
    for (int i = 0; i < exact_argument_count(legs); i++) read[i] = in_units(&a->workspace, &a->arguments[i], a->unit);
    for (int i = 0; i < invariants; i++) v->in.invariant[i] = (real){read[i], mag_of(0)};
    for (int i = 0; i < legs; i++)
        v->in.mass[i] = (cplx){read[invariants + 2 * i], read[invariants + 2 * i + 1], mag_of(0)};
    v->mu2 = (real){read[invariants + 2 * legs], mag_of(0)};
}

/* Returns a status, or TRY_NEXT. The last attempt delivers whatever it has. */
OUTLINE int run_attempt(attempt *a, bool is_last)
{
    if (setjmp(a->workspace.escape)) return OLG_NO_MEMORY;
    evaluation *v = a->evaluation;
    read_arguments(a);
    evaluate(v, a->job, is_last ? INFINITY : v->working - v->wanted + 64);
    if (v->engine.is_aborted) return is_raised(a->job->stop) ? OLG_STOPPED : OLG_NO_MEMORY;
    return v->error <= -v->wanted || is_last ? a->deliver(a) : TRY_NEXT;
}

static int run_attempts(attempt *a)
{
    const job *j = a->job;
    const double spread = survey(j->legs, a->arguments, &a->unit), most = 2 * a->wanted + MOST_EXTRA_BITS;
    /* Errors that reach a coefficient by many paths may add up more than independent ones do. */
    const double margin = 4 + (highest_degree(j) - lowest_power(j)) / 2.0;
    double bits = a->wanted + margin + SPARE_BITS + 2 * highest_degree(j);
    for (int count = 0;; count++) {
        evaluation *v = a->evaluation = open_evaluation(j);
        if (!v) return OLG_NO_MEMORY;
        olg_workspace_open(&a->workspace, 1 + (int)ceil(bits / 64));
        bits = 64 * (a->workspace.limbs - 1);
        v->wanted = a->wanted;
        v->working = bits - margin;
        v->margin = margin;
        v->zero_below = -(a->wanted + 2 * spread + 128);
        v->may_slide = count < SLIDING_ATTEMPTS;
        const int status = run_attempt(a, bits >= most);
        if (status == TRY_NEXT) {
            /* An estimate below one tells the missing bits. Otherwise the plan's is a better guess than none. */
            const double planned = fmin(a->wanted + v->loss + margin + 32, 8 * bits);
            bits =
                fmin(most, v->error < -4 && count < 2 ? bits + v->error + a->wanted + 32 : fmax(planned, 1.5 * bits));
        }
        olg_workspace_close(&a->workspace);
        close_evaluation(v);
        if (status != TRY_NEXT) return status;
    }
}

static int deliver_doubles(const attempt *a) { return store(a->evaluation, a->job, a->destination, (int)a->unit); }

int olg_general_long(const job *j, const point *p)
{
    olg_dyadic arguments[EXACT_ARGUMENTS];
    uint64_t limbs[EXACT_ARGUMENTS];
    const int invariants = invariant_count(j->legs), count = exact_argument_count(j->legs);
    for (int i = 0; i < count; i++) {
        const int part = i - invariants;
        const double x = part < 0         ? p->invariant[i]
                         : i == count - 1 ? p->mu2
                                          : (part % 2 ? p->mass_im : p->mass_re)[part / 2];
        int exponent;
        limbs[i] = (uint64_t)ldexp(fabs(frexp(x, &exponent)), DBL_MANT_DIG);
        arguments[i] = (olg_dyadic){(x > 0) - (x < 0), exponent - DBL_MANT_DIG, 1, &limbs[i]};
    }
    point copy = *p;
    attempt a = {
        .job = j, .arguments = arguments, .wanted = wanted_bits(j), .deliver = deliver_doubles, .destination = &copy};
    return run_attempts(&a);
}

/* ---- digits=N ---- */

typedef struct {
    olg_dyadic *values, *uv;
    double *log2_error;
} precise_outputs;

static void export_number(num x, int64_t shift, olg_dyadic *out)
{
    const int64_t dropped = x->count - out->count;
    out->sign = x->sign;
    out->exponent = x->sign ? 64 * (x->exponent + dropped) + shift : 0;
    for (int64_t i = 0; i < out->count; i++) out->limbs[i] = i + dropped >= 0 ? x->limb[i + dropped] : 0;
}

static void export_term(const evaluation *v, const series *x, int i, int64_t shift, bool real_masses, olg_dyadic *out)
{
    const cplx z = x ? without_noise(series_term(x, i), real_masses) : c_zero(v->mu2.value);
    export_number(z.re, shift, &out[0]);
    export_number(z.im, shift, &out[1]);
}

static int deliver_precise(const attempt *a)
{
    const evaluation *v = a->evaluation;
    const precise_outputs *out = a->destination;
    const int count = a->job->last + 1;
    bool real_masses = true;
    for (int i = 0; i < a->job->legs; i++) real_masses &= num_is_zero(v->in.mass[i].im);
    for (int i = 0; i < count; i++) {
        const coefficient *c = &v->coefficients[i];
        const int64_t shift = a->unit * c->dimension;
        for (int k = 0; k < 3 + a->job->order; k++)
            export_term(v, c->value, k, shift, real_masses, &out->values[2 * (k * count + i)]);
        if (out->uv) export_term(v, c->uv, 1, shift, real_masses, &out->uv[2 * i]);
    }
    *out->log2_error = fmax(v->error, -v->wanted - 32);
    return (v->singular ? OLG_SINGULAR : 0) | (v->error <= -v->wanted ? 0 : OLG_INACCURATE);
}

int olg_general_exact(job *j, const olg_dyadic *arguments, int bits, olg_dyadic *values, olg_dyadic *uv,
                      double *log2_error)
{
    /* The engine makes UV parts for a job that has a place for them. */
    olg_complex unused;
    j->uv = uv ? &unused : NULL;
    precise_outputs out = {values, uv, log2_error};
    attempt a = {.job = j, .arguments = arguments, .wanted = bits, .deliver = deliver_precise, .destination = &out};
    const int status = run_attempts(&a);
    j->uv = NULL;
    return status;
}
