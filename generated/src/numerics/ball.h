/* Real and complex numbers that carry the variance of their error. Generated formulas are written in these.
 *
 * Each operation adds its own rounding, and passes on its operands' errors to first order, as if they were
 * independent. So a result knows how many digits its formula lost at this very point. A value of zero with a
 * variance of zero is exactly zero, which is how special cases are told.
 *
 * It needs an arithmetic, one of double.h, twofold.h, manyfold.h and long.h, which supplies the types num,
 * lanes, mask and mag and the functions num_* and mag_*. A function's argument `like` is any number of the same
 * calculation. A loose result has its parts in no order: it can only be added to, until num_tidy or num_madd ends that.
 */

typedef struct {
    num value;
    mag variance;
} real;

typedef struct {
    num re, im;
    mag variance;
} cplx;

#if defined(CALLED_OPERATIONS) && DOUBLES
#define BY_REFERENCE
#define BASIC INLINE
#else
#define BASIC OPERATION
#endif

INLINE mask mask_or(mask a, mask b) { return a | b; }
INLINE mask mask_and(mask a, mask b) { return a & b; }
INLINE mask mask_xor(mask a, mask b) { return a ^ b; }
INLINE mask mask_unless(mask a, mask b) { return a & mask_not(b); }
INLINE bool in_all_lanes(mask m) { return mask_bits(m) == (1u << LANES) - 1; }
INLINE num num_exact(num like, double x) { return num_from(like, splat(x)); }

INLINE bool is_power_of_two(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits << 12 == 0;
}

#ifdef EXACT_ZEROS_UNUSED
/* An engine that tells no cases needs first order only. And a sum's own rounding matters only if something cancels
 * it later, which then brings an error as large: formulas add exact numbers through ExactSum. */
INLINE mag sum_variance(mag variance, num re MAYBE_UNUSED, num im MAYBE_UNUSED) { return variance; }

/* The error of a b + c, from those of a, b and c. */
INLINE mag product_variance(mag norm_a, mag variance_a, mag norm_b, mag variance_b, mag plus, num re, num im)
{
    const mag variance = mag_madd(norm_a, accumulated(variance_b, norm_b, re, im), mag_madd(norm_b, variance_a, plus));
    /* In many doubles, the variance of a tiny product would underflow long before its norm. */
    return DOUBLES < 3 ? variance : larger(smaller(mag_mul(norm_a, norm_b), mag_of(0x1p-1000)), variance);
}
#else
INLINE mag sum_variance(mag variance, num re, num im) { return rounded(variance, num_norm(re, im), re, im); }

/* The error of a b + c, from those of a, b and c. */
INLINE mag product_variance(mag norm_a, mag variance_a, mag norm_b, mag variance_b, mag plus, num re, num im)
{
    plus = accumulated(plus, mag_mul(norm_a, norm_b), re, im);
    return mag_madd(mag_add(norm_a, variance_a), variance_b, mag_madd(norm_b, variance_a, plus));
}
#endif

/* The error of 1 / x, whose norm is given. If x may be zero, first order says nothing. */
INLINE mag inverse_variance(mag variance, mag norm)
{
    const mag relative = mag_mul(variance, norm);
    return choose(less(relative, mag_of(1.0 / 256)), mag_mul(relative, norm), mag_of(INFINITY));
}

/* ---- Real numbers ---- */

INLINE real r_exact(num like, double x) { return (real){num_exact(like, x), mag_of(0)}; }
INLINE real r_rounded(num x, mag variance) { return (real){x, rounded(variance, num_square(x), x, x)}; }
INLINE real r_constant(num like, enum constant name) { return r_rounded(num_constant(like, name), mag_of(0)); }
INLINE real r_neg(real x) { return (real){num_neg(x.value), x.variance}; }
INLINE real r_lane(real x, int i) { return (real){num_lane(x.value, i), splat(lane(x.variance, i))}; }
INLINE real r_select(mask m, real a, real b)
{
    return (real){num_select(m, a.value, b.value), choose(m, a.variance, b.variance)};
}

BASIC real r_add(real a, real b) { return r_rounded(num_add(a.value, b.value), mag_add(a.variance, b.variance)); }
INLINE real r_sub(real a, real b) { return r_add(a, r_neg(b)); }

BASIC real r_mul(real a, real b)
{
    const num x = num_mul(a.value, b.value);
    return (real){x,
                  product_variance(num_square(a.value), a.variance, num_square(b.value), b.variance, mag_of(0), x, x)};
}

INLINE real r_times(real x, double factor)
{
    const mag variance = mag_mul(x.variance, mag_of(factor * factor));
    if (is_power_of_two(factor)) return (real){num_times_power_of_two(x.value, splat(factor)), variance};
    return r_rounded(num_times(x.value, splat(factor)), variance);
}

INLINE real r_over(real x, double divisor)
{
    return r_rounded(num_over(x.value, divisor), mag_mul(x.variance, mag_of(1 / (divisor * divisor))));
}

BASIC real r_inverse(real x)
{
    const num inverse = num_inverse(x.value);
    const mag norm = mag_mul(inverse_size(inverse), inverse_size(inverse));
    return r_rounded(inverse, inverse_variance(x.variance, norm));
}

/* ---- Complex numbers ---- */

INLINE mag c_norm(cplx z) { return num_norm(z.re, z.im); }
INLINE cplx c_rounded(num re, num im, mag variance)
{
    return (cplx){re, im, rounded(variance, num_norm(re, im), re, im)};
}
INLINE cplx c_from(real x) { return (cplx){x.value, num_exact(x.value, 0), x.variance}; }
INLINE cplx c_imaginary(real x) { return (cplx){num_exact(x.value, 0), x.value, x.variance}; }
INLINE cplx c_zero(num like) { return c_from(r_exact(like, 0)); }
INLINE real c_real(cplx z) { return (real){z.re, z.variance}; }
INLINE cplx c_width(cplx z) { return (cplx){num_exact(z.re, 0), z.im, mag_of(0)}; }
INLINE cplx c_neg(cplx z) { return (cplx){num_neg(z.re), num_neg(z.im), z.variance}; }
INLINE cplx c_lane(cplx z, int i) { return (cplx){num_lane(z.re, i), num_lane(z.im, i), splat(lane(z.variance, i))}; }
INLINE cplx c_conjugate(cplx z) { return (cplx){z.re, num_neg(z.im), z.variance}; }
INLINE real c_height(cplx z) { return (real){num_abs(z.im), z.variance}; }
INLINE cplx c_within(cplx z, cplx x) { return (cplx){z.re, z.im, mag_madd(c_norm(z), c_norm(x), z.variance)}; }

INLINE cplx c_select(mask m, cplx a, cplx b)
{
    return (cplx){num_select(m, a.re, b.re), num_select(m, a.im, b.im), choose(m, a.variance, b.variance)};
}

INLINE cplx c_where(mask m, cplx z) { return (cplx){num_where(m, z.re), num_where(m, z.im), mag_where(m, z.variance)}; }

INLINE cplx c_negated_where(mask m, cplx z)
{
    return (cplx){num_negated_where(m, z.re), num_negated_where(m, z.im), z.variance};
}

INLINE cplx c_best(cplx a, cplx b)
{
    return c_select(less(b.variance, a.variance) | mask_not(equal(a.variance, a.variance)), b, a);
}

INLINE real r_best(real a, real b) { return c_real(c_best(c_from(a), c_from(b))); }

BASIC cplx c_add(cplx a, cplx b)
{
    const num re = num_add(a.re, b.re), im = num_add(a.im, b.im);
    return (cplx){re, im, sum_variance(mag_add(a.variance, b.variance), re, im)};
}

INLINE cplx c_sub(cplx a, cplx b) { return c_add(a, c_neg(b)); }

BASIC cplx c_mul(cplx a, cplx b)
{
    const num re = num_madd(a.re, b.re, num_neg(num_loose_mul(a.im, b.im)));
    const num im = num_madd(a.re, b.im, num_loose_mul(a.im, b.re));
    return (cplx){re, im, product_variance(c_norm(a), a.variance, c_norm(b), b.variance, mag_of(0), re, im)};
}

/* a b + c */
BASIC cplx c_madd(cplx a, cplx b, cplx c)
{
    const num re = num_madd(a.re, b.re, num_loose_madd(num_neg(a.im), b.im, c.re));
    const num im = num_madd(a.re, b.im, num_loose_madd(a.im, b.re, c.im));
    return (cplx){re, im, product_variance(c_norm(a), a.variance, c_norm(b), b.variance, c.variance, re, im)};
}

BASIC cplx c_scale(cplx z, real x)
{
    const num re = num_mul(z.re, x.value), im = num_mul(z.im, x.value);
    return (cplx){re, im, product_variance(c_norm(z), z.variance, num_square(x.value), x.variance, mag_of(0), re, im)};
}

/* z x + c */
BASIC cplx c_mscale(cplx z, real x, cplx c)
{
    const num re = num_madd(z.re, x.value, c.re), im = num_madd(z.im, x.value, c.im);
    return (cplx){re, im, product_variance(c_norm(z), z.variance, num_square(x.value), x.variance, c.variance, re, im)};
}

OPERATION cplx c_times_any(cplx z, double factor)
{
    const mag variance = mag_mul(z.variance, mag_of(factor * factor));
    return c_rounded(num_times(z.re, splat(factor)), num_times(z.im, splat(factor)), variance);
}

/* The factor must be exact as a double. */
INLINE cplx c_times(cplx z, double factor)
{
    if (!is_power_of_two(factor)) return c_times_any(z, factor);
    const num re = num_times_power_of_two(z.re, splat(factor)), im = num_times_power_of_two(z.im, splat(factor));
    return (cplx){re, im, mag_mul(z.variance, mag_of(factor * factor))};
}

/* z factor + c */
BASIC cplx c_mtimes(cplx z, double factor, cplx c)
{
    const num re = num_times_plus(z.re, splat(factor), c.re), im = num_times_plus(z.im, splat(factor), c.im);
    return (cplx){re, im, sum_variance(mag_madd(z.variance, mag_of(factor * factor), c.variance), re, im)};
}

BASIC cplx c_over(cplx z, double divisor)
{
    return c_rounded(num_over(z.re, divisor), num_over(z.im, divisor),
                     mag_mul(z.variance, mag_of(1 / (divisor * divisor))));
}

BASIC cplx c_inverse(cplx z)
{
    const num inverse = num_inverse(num_madd(z.re, z.re, num_loose_mul(z.im, z.im)));
    const num re = num_mul(z.re, inverse), im = num_neg(num_mul(z.im, inverse));
    const mag norm = inverse_size(inverse);
    return (cplx){re, im, accumulated(inverse_variance(z.variance, norm), mag_add(norm, norm), re, im)};
}

#ifdef BY_REFERENCE
#include "by_reference.h"
#endif

#if DOUBLES == 1 || DOUBLES == 2
/* These three do not suffer from cancellations if their operands are exact, and one double each. */
OPERATION real r_sum3(real a, real b, real c)
{
    return r_rounded(num_sum3(a.value, b.value, c.value), a.variance + b.variance + c.variance);
}

OPERATION cplx c_sum3(cplx a, cplx b, cplx c)
{
    /* One operand is real, so the imaginary part has two terms. */
    return c_rounded(num_sum3(a.re, b.re, c.re), num_add(num_add(a.im, b.im), c.im),
                     a.variance + b.variance + c.variance);
}

OPERATION real r_kallen(real a, real b, real c)
{
    lanes doubt;
    const real x[] = {a, b, c};
    twofold value = lanes_kallen(num_approx(a.value), num_approx(b.value), num_approx(c.value), &doubt);
    mag variance = doubt * doubt;
    /* Rounded operands are rare. Their second doubles enter through the slopes, which must not cancel either. */
    if (mask_bits(less(mag_of(0), a.variance + b.variance + c.variance))) {
        const lanes sum = num_approx(a.value) + num_approx(b.value) + num_approx(c.value);
        for (int i = 0; i < 3; i++) {
            const num own = x[i].value, next = x[(i + 1) % 3].value, last = x[(i + 2) % 3].value;
            const twofold gap = two_sum(num_approx(own), -num_approx(next));
            const lanes bend = num_beyond(own) - num_beyond(next) - num_beyond(last);
            const lanes slope = 2 * ((gap.high - num_approx(last)) + gap.low) + bend;
            value.low = madd(slope, num_beyond(own), value.low);
            variance =
                madd(madd(slope, slope, DOUBLES == 1 ? x[i].variance : sum * sum * 0x1p-100), x[i].variance, variance);
        }
        value = two_sum(value.high, value.low);
    }
    return r_rounded(num_narrow(value), variance);
}
#else
OPERATION real r_sum3(real a, real b, real c) { return r_add(r_add(a, b), c); }
OPERATION cplx c_sum3(cplx a, cplx b, cplx c) { return c_add(c_add(a, b), c); }

OPERATION real r_kallen(real a, real b, real c)
{
    const real difference = r_sub(r_sub(a, b), c);
    return r_sub(r_mul(difference, difference), r_times(r_mul(b, c), 4));
}
#endif

#include "decisions.h"
#include "logarithms.h"
