/* The public functions for loops given by four-momenta, and the short forms with five and six legs. */
#include <math.h>
#include <string.h>

#include "components/loop.h"
#include "components/scalar_loops.h"
#include "interface/request.h"
#include "numerics/float_mode.h"

static int open_request(loop_request *r, int legs, int rank, const olg_options *options)
{
    if (legs < 1 || legs > MOST_LEGS) return OLG_BAD_LEGS;
    if (olg_component_count(rank) < 0) return OLG_BAD_RANK;
    *r = (loop_request){.legs = legs, .rank = rank, .options = defaults};
    const int status = options ? options_status(options, legs < LEAF_LEGS ? legs : LEAF_LEGS, 0) : OLG_OK;
    if (status) return status;
    if (options) memcpy(&r->options, options, options->size);
    r->options.size = sizeof r->options;
    if (!r->options.width) r->options.width = olg_best_width();
    for (int i = 0; i < legs; i++)
        if (r->options.powers[i] != 1) return OLG_BAD_POWER;
    for (size_t i = 0; i < sizeof defaults.derivative / sizeof *defaults.derivative; i++)
        if (r->options.derivative[i]) return OLG_BAD_DERIVATIVE;
    return OLG_OK;
}

/* A number that must be real. If it is not, NaN makes the point bad. */
static double real_at(const olg_column *column, size_t point)
{
    const ptrdiff_t at = (ptrdiff_t)point * column->stride;
    return column->im && column->im[at] != 0 ? NAN : column->re[at];
}

typedef struct {
    loop_request request;
    olg_column mu2;
    double *errors;
    int *statuses;
} loop_batch;

static int report(const loop_batch *b, size_t point, int status, const loop_result *result)
{
    if (b->errors) b->errors[point] = result->error;
    if (b->statuses) b->statuses[point] = status;
    return status;
}

/* `b` is the first member of what `run` takes. */
static int run_batch(loop_batch *b, slice_runner *run, size_t points, const olg_column *mu2)
{
    if (mu2 && !mu2->re) return OLG_BAD_POINTER;
    b->mu2 = mu2 ? *mu2 : (olg_column){&b->request.options.mu2, NULL, 0};
    const int status = olg_share_points(run, b, points, 1, b->request.options.threads);
    return status < 0 && is_raised(b->request.options.stop) ? OLG_STOPPED : status;
}

/* ---- Components ---- */

int olg_component_count(int rank)
{
    return rank < 0 || rank > OLG_MAX_COMPONENT_RANK ? OLG_BAD_RANK : components_below(rank + 1);
}

int olg_component_index(int t, int x, int y, int z)
{
    const int counts[] = {t, x, y, z};
    for (int mu = 0; mu < 4; mu++)
        if (olg_component_count(counts[mu]) < 0) return OLG_BAD_NAME;
    if (olg_component_count(t + x + y + z) < 0) return OLG_BAD_NAME;
    return components_below(t + x + y + z) + monomial_place(x + y + z, y + z, z);
}

typedef struct {
    loop_batch batch;
    const double *momenta, *invariants;
    const olg_complex *masses;
    size_t mass_stride;
    olg_complex *values, *uv;
} event_batch;

static int run_events(const void *work, size_t begin, size_t end)
{
    const event_batch *b = work;
    const loop_request *r = &b->batch.request;
    const size_t count = (size_t)components_below(r->rank + 1), terms = (size_t)layer_count(r) - 1;
    int status = OLG_OK;
    for (size_t i = begin; i < end; i++) {
        if (is_raised(r->options.stop)) return OLG_STOPPED;
        loop_result result = {.error = NAN};
        for (size_t layer = 0; layer < terms; layer++) result.layer[layer] = b->values + (i * terms + layer) * count;
        result.layer[terms] = b->uv ? b->uv + i * count : NULL;
        const double *momenta = r->legs > 1 ? b->momenta + i * 4 * (size_t)(r->legs - 1) : NULL;
        const double *invariants = b->invariants ? b->invariants + i * (size_t)invariant_count(r->legs) : NULL;
        const olg_complex *masses = b->masses + i * b->mass_stride;
        const int own = olg_run_loop(r, momenta, masses, invariants, real_at(&b->batch.mu2, i), &result);
        status = combined_status(status, report(&b->batch, i, own, &result));
    }
    return status;
}

int olg_components_batch(int legs, int rank, size_t points, const double *momenta, const olg_complex *masses,
                         size_t mass_stride, const double *invariants, const olg_column *mu2,
                         const olg_options *options, olg_cache *cache, olg_complex *values, olg_complex *uv,
                         double *errors, int *statuses)
{
    const float_state saved = enter_default_mode();
    event_batch b = {{.errors = errors, .statuses = statuses}, momenta, invariants, masses, mass_stride, values, uv};
    loop_request *r = &b.batch.request;
    int status = open_request(r, legs, rank, options);
    if (!status && points && (!masses || !values || (legs > 1 && !momenta))) status = OLG_BAD_POINTER;
    if (!status && points) {
        r->has_momenta = true, r->wants_uv = uv;
        r->cache = r->options.threads == 1 || points == 1 ? cache : NULL;
        status = run_batch(&b.batch, run_events, points, mu2);
    }
    leave_default_mode(saved);
    return status;
}

int olg_components(int legs, int rank, const double *momenta, const olg_complex *masses, const double *invariants,
                   const olg_options *options, olg_cache *cache, olg_complex *values, olg_complex *uv, double *error)
{
    return olg_components_batch(legs, rank, 1, momenta, masses, 0, invariants, NULL, options, cache, values, uv, error,
                                NULL);
}

/* ---- Scalars from invariants ---- */

typedef struct {
    loop_batch batch;
    const olg_column *arguments;
    olg_complex *const *terms;
} scalar_batch;

static int run_scalars(const void *work, size_t begin, size_t end)
{
    const scalar_batch *b = work;
    const loop_request *r = &b->batch.request;
    const olg_column *mass_columns = b->arguments + invariant_count(r->legs);
    int status = OLG_OK;
    for (size_t i = begin; i < end; i++) {
        if (is_raised(r->options.stop)) return OLG_STOPPED;
        double invariants[MOST_INVARIANTS];
        olg_complex masses[MOST_LEGS], terms[FINITE + 1];
        for (int n = 0; n < invariant_count(r->legs); n++) invariants[n] = real_at(&b->arguments[n], i);
        for (int n = 0; n < r->legs; n++) {
            const ptrdiff_t at = (ptrdiff_t)i * mass_columns[n].stride;
            masses[n] = (olg_complex){mass_columns[n].re[at], mass_columns[n].im ? mass_columns[n].im[at] : 0};
        }
        loop_result result = {.layer = {&terms[DOUBLE_POLE], &terms[SINGLE_POLE], &terms[FINITE]}, .error = NAN};
        const int own = olg_run_loop(r, NULL, masses, invariants, real_at(&b->batch.mu2, i), &result);
        for (int layer = 0; layer <= FINITE; layer++)
            if (b->terms[layer]) b->terms[layer][i] = terms[layer];
        status = combined_status(status, report(&b->batch, i, own, &result));
    }
    return status;
}

int olg_scalar_loops(int legs, size_t points, const olg_column *arguments, const olg_column *mu2,
                     const olg_options *options, olg_complex *const *terms, double *errors, int *statuses)
{
    const float_state saved = enter_default_mode();
    scalar_batch b = {{.errors = errors, .statuses = statuses}, arguments, terms};
    int status = open_request(&b.batch.request, legs, 0, options);
    for (int i = 0; !status && points && i < invariant_count(legs) + legs; i++)
        if (!arguments || !arguments[i].re) status = OLG_BAD_POINTER;
    if (!status && points) status = run_batch(&b.batch, run_scalars, points, mu2);
    leave_default_mode(saved);
    return status;
}

int olg_short_form_loops(int legs, size_t points, const olg_column *arguments, const olg_column *mu2,
                         const olg_options *options, olg_complex *values, double *errors, int *statuses)
{
    loop_request r;
    const int status = open_request(&r, legs, 0, options);
    if (status || (points && !values)) return status ? status : OLG_BAD_POINTER;
    olg_complex *terms[FINITE + 1] = {NULL};
    terms[FINITE + r.options.eps] = values;
    return olg_scalar_loops(legs, points, arguments, mu2, options, terms, errors, statuses);
}

olg_complex olg_short_form_loop(int legs, const double *invariants, const olg_complex *masses,
                                const olg_options *options, olg_report *outcome)
{
    olg_column columns[MOST_INVARIANTS + MOST_LEGS] = {{NULL, NULL, 0}}, *next = columns;
    for (int i = 0; invariants && masses && i < invariant_count(legs); i++) next++->re = &invariants[i];
    for (int i = 0; invariants && masses && i < legs; i++) *next++ = (olg_column){&masses[i].re, &masses[i].im, 0};
    olg_complex value = {NAN, NAN};
    double error = NAN;
    const int status = olg_short_form_loops(legs, 1, columns, NULL, options, &value, &error, NULL);
    if (outcome) *outcome = (olg_report){error, status};
    return value;
}

olg_complex olg_e0(double p1, double p2, double p3, double p4, double p5, double p12, double p23, double p34,
                   double p45, double p15, olg_complex m1, olg_complex m2, olg_complex m3, olg_complex m4,
                   olg_complex m5, const olg_options *options, olg_report *outcome)
{
    const double invariants[] = {p1, p2, p3, p4, p5, p12, p23, p34, p45, p15};
    return olg_short_form_loop(5, invariants, (const olg_complex[]){m1, m2, m3, m4, m5}, options, outcome);
}

olg_complex olg_f0(double p1, double p2, double p3, double p4, double p5, double p6, double p12, double p23, double p34,
                   double p45, double p56, double p16, double p123, double p234, double p345, olg_complex m1,
                   olg_complex m2, olg_complex m3, olg_complex m4, olg_complex m5, olg_complex m6,
                   const olg_options *options, olg_report *outcome)
{
    const double invariants[] = {p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345};
    return olg_short_form_loop(6, invariants, (const olg_complex[]){m1, m2, m3, m4, m5, m6}, options, outcome);
}

int olg_precise_scalar_loop(int legs, const olg_dyadic *arguments, const olg_options *options, int bits,
                            olg_dyadic *values, double *log2_error)
{
    const float_state saved = enter_default_mode();
    loop_request r;
    int status = open_request(&r, legs, 0, options);
    if (!status) status = olg_scalar_loop_long(&r, arguments, bits, values, log2_error);
    leave_default_mode(saved);
    return status;
}
