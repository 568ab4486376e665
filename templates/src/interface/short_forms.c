/* The public functions that give one Laurent term of one coefficient. */
#include <math.h>

#include "components/scalar_loops.h"
#include "interface/run.h"

/* A short form is one coefficient, or its derivative by p^2. */
static const struct short_form {
    int legs, rank, index;
    bool is_derivative;
} short_forms[] = {
    [OLG_A0] = {1, 0, 0, false},  [OLG_B0] = {2, 0, 0, false},  [OLG_B1] = {2, 1, 1, false},
    [OLG_B00] = {2, 2, 2, false}, [OLG_B11] = {2, 2, 3, false}, [OLG_DB0] = {2, 0, 0, true},
    [OLG_DB1] = {2, 1, 1, true},  [OLG_DB00] = {2, 2, 2, true}, [OLG_DB11] = {2, 2, 3, true},
    [OLG_C0] = {3, 0, 0, false},  [OLG_D0] = {4, 0, 0, false},
};

/* These have no job of their own: they are sums of boxes. */
INLINE int legs_beyond_box(int function) { return function == OLG_E0 ? 5 : function == OLG_F0 ? 6 : 0; }

INLINE int open_scalar_job(job *j, int function, const olg_options *o, olg_complex *values)
{
    if (function < 0 || function >= (int)(sizeof short_forms / sizeof *short_forms)) return OLG_BAD_FUNCTION;
    const struct short_form *form = &short_forms[function];
    const int status = open_job(j, form->legs, form->rank, o);
    if (status) return status;
    j->first = j->last = form->index;
    j->order = o->eps > 0;
    j->terms[o->eps + 2] = values;
    if (form->is_derivative) differentiate(j, 0, 1);
    return OLG_OK;
}

INLINE olg_complex scalar(int function, const double *invariants, const olg_complex *masses, const olg_options *options,
                          olg_report *report)
{
    const float_state saved = enter_default_mode();
    const olg_options *o = options ? options : &defaults;
    olg_complex value = {NAN, NAN};
    double error = NAN;
    job j;
    int status = open_scalar_job(&j, function, o, &value);
    j.errors = &error;
    if (!status) status = run_single(&j, short_forms[function].legs, invariants, masses, o->mu2);
    if (report) *report = (olg_report){error, status};
    leave_default_mode(saved);
    return value;
}

olg_complex olg_scalar(int function, const double *invariants, const olg_complex *masses, const olg_options *options,
                       olg_report *report)
{
    if (legs_beyond_box(function))
        return olg_short_form_loop(legs_beyond_box(function), invariants, masses, options, report);
    return scalar(function, invariants, masses, options, report);
}

olg_complex olg_a0(olg_complex m, const olg_options *options, olg_report *report)
{
    return scalar(OLG_A0, NULL, &m, options, report);
}

#define TWO_POINT(name, function)                                                                                      \
    olg_complex name(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report)         \
    {                                                                                                                  \
        return scalar(function, &p, (const olg_complex[]){m1, m2}, options, report);                                   \
    }

TWO_POINT(olg_b0, OLG_B0)
TWO_POINT(olg_b1, OLG_B1)
TWO_POINT(olg_b00, OLG_B00)
TWO_POINT(olg_b11, OLG_B11)
TWO_POINT(olg_db0, OLG_DB0)
TWO_POINT(olg_db1, OLG_DB1)
TWO_POINT(olg_db00, OLG_DB00)
TWO_POINT(olg_db11, OLG_DB11)

olg_complex olg_c0(double p1, double p2, double p12, olg_complex m1, olg_complex m2, olg_complex m3,
                   const olg_options *options, olg_report *report)
{
    return scalar(OLG_C0, (const double[]){p1, p2, p12}, (const olg_complex[]){m1, m2, m3}, options, report);
}

olg_complex olg_d0(double p1, double p2, double p3, double p4, double p12, double p23, olg_complex m1, olg_complex m2,
                   olg_complex m3, olg_complex m4, const olg_options *options, olg_report *report)
{
    const double invariants[] = {p1, p2, p3, p4, p12, p23};
    return scalar(OLG_D0, invariants, (const olg_complex[]){m1, m2, m3, m4}, options, report);
}

int olg_scalar_batch(int function, size_t points, const olg_column *arguments, const olg_column *mu2,
                     const olg_options *options, olg_complex *values, double *errors, int *statuses)
{
    if (legs_beyond_box(function))
        return olg_short_form_loops(legs_beyond_box(function), points, arguments, mu2, options, values, errors,
                                    statuses);
    const float_state saved = enter_default_mode();
    const olg_options *o = options ? options : &defaults;
    job j;
    int status = open_scalar_job(&j, function, o, values);
    j.errors = errors;
    if (!status && points) status = values ? run_batch(&j, points, arguments, mu2, o, statuses) : OLG_BAD_POINTER;
    leave_default_mode(saved);
    return status;
}
