/* Writes the general engine's coefficients as doubles, and tells their status. */

INLINE cplx without_noise(cplx z, bool real_masses)
{
    return real_masses && first_lane(less(num_square(z.im), mag_mul(z.variance, mag_of(NOISE)))) ? c_from(c_real(z))
                                                                                                 : z;
}

/* A term of the coefficient, in the caller's units. */
static olg_complex in_doubles(const series *x, int i, int64_t shift, bool real_masses)
{
    if (!x) return (olg_complex){0, 0};
    const cplx z = without_noise(series_term(x, i), real_masses);
    return (olg_complex){num_scaled(z.re, shift) + 0.0, num_scaled(z.im, shift) + 0.0};
}

/* Writes the results, for arguments that were divided by 2^unit, and returns the status. */
static int store(const evaluation *v, const job *j, const point *p, int unit)
{
    bool real_masses = true, out_of_range = false;
    for (int i = 0; i < j->legs; i++) real_masses &= p->mass_im[i] == 0;
    for (int i = 0; i <= j->last - j->first; i++) {
        const coefficient *c = &v->coefficients[i];
        const size_t at = (size_t)i * j->stride + p->index;
        const int64_t shift = (int64_t)unit * c->dimension;
        double size = -INFINITY;
        for (int k = 0; k < 3 + j->order; k++) {
            size = max_of(size, term_size(c->value, k));
            if (j->terms[k]) j->terms[k][at] = in_doubles(c->value, k, shift, real_masses);
        }
        if (j->uv) j->uv[at] = in_doubles(c->uv, 1, shift, real_masses);
        size += (double)shift;
        out_of_range |= size > DBL_MAX_EXP - 0.1 || (size < DBL_MIN_EXP - 1 && size > -INFINITY);
    }
    const double error = out_of_range ? INFINITY : exp2(v->error) + LAST_ROUNDING;
    const int status = (v->singular ? OLG_SINGULAR : 0) | (out_of_range      ? OLG_OUT_OF_RANGE
                                                           : error > j->rtol ? OLG_INACCURATE
                                                                             : 0);
    if (j->errors) j->errors[p->index] = error;
    if (j->statuses) j->statuses[p->index] = status;
    return status;
}
