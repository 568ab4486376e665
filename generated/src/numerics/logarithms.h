/* The root and the logarithm of generator/functions.py. */

/* No logarithm is off by more than about 1000, however wrong its argument is. */
#define WORST_LOG_VARIANCE 1e6

/* Here and in the logarithm, real arguments take a short cut that gives the same bits. */
OPERATION cplx c_root_below(cplx z, cplx tie)
{
    const mask left = num_negative(z.re), is_real = num_is_zero(z.im);
    num modulus = num_abs(z.re), large, small = z.im;
    if (in_all_lanes(is_real)) {
        large = num_sqrt(modulus);
    } else {
        modulus = num_select(is_real, modulus, num_sqrt(num_madd(z.re, z.re, num_loose_mul(z.im, z.im))));
        const num mean = num_times_power_of_two(num_add(modulus, num_abs(z.re)), splat(0.5));
        large = num_sqrt(num_select(is_real, modulus, mean));
        small = num_select(is_real, small, num_mul(z.im, num_inverse(num_add(large, large))));
    }
    const num re = num_select(left, small, large), im = num_select(left, large, small);
    const mask flip = left | num_negative(num_neg(z.im)) | (is_real & num_negative(tie.re));
    const mag norm = num_size(modulus), variance = mag_ratio(z.variance, mag_mul(norm, mag_of(4)));
    const cplx root = {re, im, accumulated(variance, norm, re, im)};
    return c_negated_where(flip, root);
}

INLINE num nonzero_size(cplx z) { return num_select(c_is_zero(z), num_exact(z.re, 1), num_abs(z.re)); }

INLINE cplx logarithm_of(cplx z, num modulus, num angle, num pi)
{
    /* If z may be zero, first order says nothing, and it may lie on either side of the cut. */
    const mag relative = mag_ratio(z.variance, c_norm(z));
    const mag inherited = choose(less(mag_of(1.0 / SURE_SQUARED), relative), mag_of(WORST_LOG_VARIANCE), relative);
    return (cplx){modulus, angle, rounded(inherited, mag_add(num_norm(modulus, angle), mag_of(2)), pi, pi)};
}

INLINE void logs_below(int count, const cplx *z, cplx *out)
{
    const num pi = num_constant(z[0].re, CONSTANT_PI);
    mask is_real = num_is_zero(z[0].im);
    for (int i = 1; i < count; i++) is_real &= num_is_zero(z[i].im);
    if (in_all_lanes(is_real)) {
        for (int i = 0; i < count; i++) {
            const cplx x = c_from(c_real(z[i]));
            out[i] = logarithm_of(x, num_log_modulus(nonzero_size(x)), num_where(num_negative(x.re), num_neg(pi)), pi);
        }
        return;
    }
    /* The angle is so many half turns, plus or minus one in the first octant. */
    log_stage stages[AT_ONCE];
    lanes half_turns[AT_ONCE];
    mask backwards[AT_ONCE];
    for (int i = 0; i < count; i++) {
        const num x = nonzero_size(z[i]), y = num_abs(z[i].im);
        const mask steep = less(num_size(x), num_size(y)), left = num_negative(z[i].re);
        const mask clockwise = left ^ num_negative(z[i].im);
        stages[i] = num_start_log(num_select(steep, y, x), num_select(steep, x, y));
        half_turns[i] = negated_where(clockwise, where(steep, splat(0.5))) - where(left, splat(1));
        backwards[i] = clockwise ^ steep;
    }
    for (int i = 0; i < count; i++) {
        const num_pair log = num_finish_log(stages[i]);
        const num angle = num_times_plus(pi, half_turns[i], num_negated_where(backwards[i], log.im));
        out[i] = logarithm_of(z[i], log.re, angle, pi);
    }
}

OUTLINE void c_logs_below(int count, const cplx *z, cplx *out) { logs_below(count, z, out); }

OPERATION cplx c_log_below(cplx z)
{
    if (DOUBLES == 1) logs_below(1, &z, &z);
    else c_logs_below(1, &z, &z);
    return z;
}
