/* The public functions that give all coefficients up to a rank. */
#include "interface/run.h"

static void aim_at_tensor(job *j, size_t points, olg_complex *values, olg_complex *uv, double *errors)
{
    for (int k = 0; k < 3 + j->order; k++) j->terms[k] = values + (size_t)k * (size_t)(j->last + 1) * points;
    j->uv = uv, j->stride = points, j->errors = errors;
}

int olg_tensor(int legs, int rank, const double *invariants, const olg_complex *masses, const olg_options *options,
               olg_complex *values, olg_complex *uv, double *error)
{
    const float_state saved = enter_default_mode();
    job j;
    int status = open_tensor_job(&j, legs, rank, options);
    if (!status && !values) status = OLG_BAD_POINTER;
    if (!status) {
        aim_at_tensor(&j, 1, values, uv, error);
        status = run_single(&j, legs, invariants, masses, (options ? options : &defaults)->mu2);
    }
    leave_default_mode(saved);
    return status;
}

int olg_tensor_batch(int legs, int rank, size_t points, const olg_column *arguments, const olg_column *mu2,
                     const olg_options *options, olg_complex *values, olg_complex *uv, double *errors, int *statuses)
{
    const float_state saved = enter_default_mode();
    job j;
    int status = open_tensor_job(&j, legs, rank, options);
    if (!status && points && !values) status = OLG_BAD_POINTER;
    if (!status && points) {
        aim_at_tensor(&j, points, values, uv, errors);
        status = run_batch(&j, points, arguments, mu2, options ? options : &defaults, statuses);
    }
    leave_default_mode(saved);
    return status;
}
