/* The decisions that formulas take on rounded numbers: zeros, signs and sheets. See generator/functions.py.
 *
 * A wrong one is a jump, which errors of first order do not see. So each is taken only if the number is clear of the
 * point where the answer changes. Otherwise the result loses its digits, and a longer arithmetic gets the question.
 */

#define TWO_PI 6.283185307179586
/* A distance is clear if its square is so many variances: eight standard deviations. */
#define SURE_SQUARED 64

/* An exact number is never in doubt, even at a distance of zero. */
INLINE mask is_in_doubt(mag squared_distance, mag variance)
{
    return less(squared_distance, mag_mul(variance, mag_of(SURE_SQUARED)));
}

INLINE cplx c_spoiled(mask m, cplx z) { return (cplx){z.re, z.im, choose(m, mag_of(INFINITY), z.variance)}; }
INLINE real r_spoiled(mask m, real x) { return (real){x.value, choose(m, mag_of(INFINITY), x.variance)}; }

/* ---- Zeros and signs ---- */

INLINE mask c_never(cplx z MAYBE_UNUSED) { return mask_none(); }
INLINE mask c_is_real(cplx z) { return num_is_zero(z.im); }
/* The value alone. That tells a case only if the number is exact, as the arguments are. */
INLINE mask c_is_zero(cplx z) { return num_is_zero(z.re) & num_is_zero(z.im); }
INLINE mask c_is_exact_zero(cplx z) { return c_is_zero(z) & equal(z.variance, mag_of(0)); }
INLINE mask r_is_negative(real x) { return num_negative(x.value); }
INLINE mask c_is_noise(cplx z) { return is_in_doubt(c_norm(z), z.variance); }
INLINE mask r_is_noise(real x) { return is_in_doubt(num_square(x.value), x.variance); }

INLINE mask c_is_lost(cplx z)
{
    const mag norm = c_norm(z);
    const mask is_resolved = less(mag_mul(z.variance, mag_of(SURE_SQUARED)), norm);
    return mask_not(DOUBLES ? is_resolved & less(mag_of(0x1p-400), norm) & less(norm, mag_of(0x1p400)) : is_resolved);
}

/* Whether a number is exactly zero, in the first lane. */
INLINE bool r_vanishes(const real *x) { return mask_bits(num_is_zero(x->value) & equal(x->variance, mag_of(0))) & 1; }
INLINE bool c_vanishes(const cplx *z) { return mask_bits(c_is_exact_zero(*z)) & 1; }

/* ---- Sheets ---- */

/* count * 2 pi i */
INLINE cplx c_whole_turns(num like, lanes count)
{
    const num angle = num_times(num_constant(like, CONSTANT_PI), 2 * count);
    return (cplx){num_exact(like, 0), angle, rounded(mag_of(0), num_square(angle), angle, angle)};
}

INLINE cplx c_rough_turns(cplx z, double slack)
{
    lanes count = num_approx(z.im) * (1 / TWO_PI);
    if (slack > 0) count -= smaller(larger(count, splat(-slack)), splat(slack));
    return c_whole_turns(z.re, nearest(count));
}

OPERATION cplx c_principal(cplx z)
{
    const cplx near = c_sub(z, c_rough_turns(z, 0));
    const num pi = num_constant(z.re, CONSTANT_PI), room = num_add(pi, num_neg(num_abs(near.im)));
    const mag jump = mag_where(is_in_doubt(num_square(room), near.variance), mag_of(TWO_PI * TWO_PI));
    if (DOUBLES == 1) return (cplx){near.re, near.im, mag_add(near.variance, jump)};
    /* The turns were counted in one double, which may leave the angle just past pi. */
    const num back = num_where(num_negative(room), num_negated_where(num_negative(num_neg(near.im)), num_add(pi, pi)));
    return (cplx){near.re, num_add(near.im, back), mag_add(near.variance, jump)};
}

/* For a z that is within a quarter of a turn of the answer. Further out, its digits are wrong. */
OPERATION cplx c_turns(cplx z)
{
    const cplx turns = c_rough_turns(z, 0);
    const lanes off = num_approx(z.im) - num_approx(turns.im);
    const mask is_astray = mask_not(less(off * off, splat(0.3 * TWO_PI * 0.3 * TWO_PI)));
    return c_spoiled(is_astray | is_in_doubt(mag_of(TWO_PI * TWO_PI / 16), z.variance), turns);
}
