/* The arithmetic of long numbers, with one lane. See ball.h for the interface. */
#include "bignum.h"

#define LANES 1
#define DOUBLES 0

typedef double lanes;
typedef unsigned mask;

INLINE lanes splat(double x) { return x; }
INLINE lanes madd(lanes a, lanes b, lanes c) { return a * b + c; }
INLINE mask less(lanes a, lanes b) { return a < b; }
INLINE mask less_equal(lanes a, lanes b) { return a <= b; }
INLINE mask equal(lanes a, lanes b) { return a == b; }
INLINE lanes choose(mask m, lanes a, lanes b) { return m ? a : b; }
INLINE lanes where(mask m, lanes x) { return m ? x : 0; }
INLINE lanes negated_where(mask m, lanes x) { return m ? -x : x; }
INLINE lanes larger(lanes a, lanes b) { return a > b ? a : b; }
INLINE lanes smaller(lanes a, lanes b) { return a < b ? a : b; }
INLINE unsigned mask_bits(mask m) { return m; }
INLINE mask mask_not(mask m) { return !m; }
INLINE mask mask_none(void) { return 0; }
INLINE mask only_lane(int i MAYBE_UNUSED) { return 1; }
INLINE double lane(lanes x, int i MAYBE_UNUSED) { return x; }
INLINE lanes lanes_shift(lanes below, lanes x MAYBE_UNUSED) { return below; }
INLINE lanes nearest(lanes x) { return (x + 0x1.8p52) - 0x1.8p52; }

/* A mag is held as its binary logarithm, since no double has the range. */
typedef double mag;

/* Within 0.008 of log2 x, for x from 1/2 to 1, and exact at both ends. */
INLINE double rough_log2(double x) { return (2 * x - 2) * (1 - 0.346 * (2 * x - 1)); }

INLINE mag mag_of(double x) { return x > 0 ? log2(x) : -INFINITY; }
INLINE mag mag_where(mask m, mag x) { return m ? x : -INFINITY; }
INLINE mag mag_mul(mag a, mag b) { return a + b; }
INLINE mag mag_ratio(mag a, mag b) { return a == -INFINITY ? a : a - b; }
INLINE double mag_log2(mag x, int i MAYBE_UNUSED) { return isnan(x) ? INFINITY : x; }

INLINE mag mag_add(mag a, mag b)
{
    if (a == b || isnan(a) || isnan(b)) return (a + b) / 2 + 1;
    const double gap = fabs(a - b), shrink = gap < 8 ? 1 - gap / 8 : 0;
    return larger(a, b) + shrink * shrink * shrink * shrink;
}

INLINE mag mag_madd(mag a, mag b, mag c) { return mag_add(a + b, c); }

typedef big num;
typedef struct {
    num re, im;
} num_pair;

INLINE num num_from(num like, lanes x) { return olg_big_from_double(like->home, x); }
INLINE num num_neg(num x) { return olg_big_neg(x); }
INLINE num num_abs(num x) { return x->sign < 0 ? olg_big_neg(x) : x; }
INLINE num num_add(num a, num b) { return olg_big_add(a, b); }
INLINE num num_mul(num a, num b) { return olg_big_mul(a, b); }
INLINE num num_madd(num a, num b, num c) { return olg_big_add(olg_big_mul(a, b), c); }
INLINE num num_loose_mul(num a, num b) { return num_mul(a, b); }
INLINE num num_loose_madd(num a, num b, num c) { return num_madd(a, b, c); }
INLINE num num_times_plus(num x, lanes factor, num c) { return num_madd(x, num_from(x, factor), c); }
INLINE num num_times(num x, lanes factor) { return x->sign && factor != 1 ? olg_big_mul(x, num_from(x, factor)) : x; }
INLINE num num_times_power_of_two(num x, lanes factor) { return num_times(x, factor); }
INLINE num num_inverse(num x) { return olg_big_inverse(x); }
INLINE num num_over(num x, double divisor)
{
    return olg_big_over(divisor < 0 ? num_neg(x) : x, (uint64_t)fabs(divisor));
}
INLINE num num_sqrt(num x) { return olg_big_sqrt(x); }
INLINE num num_select(mask m, num a, num b) { return m ? a : b; }
INLINE num num_where(mask m, num x) { return m ? x : olg_big_zero(x->home); }
INLINE num num_negated_where(mask m, num x) { return m ? num_neg(x) : x; }
INLINE num num_lane(num x, int i MAYBE_UNUSED) { return x; }
INLINE num num_shift(num below, num x MAYBE_UNUSED) { return below; }
INLINE mask num_negative(num x) { return x->sign < 0; }
INLINE mask num_is_zero(num x) { return !x->sign; }
INLINE num num_constant(num like, enum constant name) { return olg_big_constant(like->home, name); }
INLINE num num_keep(num x) { return olg_big_keep(x); }
INLINE scratch scratch_mark(num like) { return olg_scratch_mark(like->home); }
INLINE void scratch_release(num like, scratch mark) { olg_scratch_release(like->home, mark); }

/* x 2^shift, rounded to a double. */
OUTLINE double num_scaled(num x, int64_t shift)
{
    int64_t exponent;
    const double mantissa = olg_big_split(x, &exponent);
    return ldexp(mantissa, (int)fmin(fmax((double)(exponent + shift), -4000), 4000));
}

INLINE lanes num_approx(num x) { return num_scaled(x, 0); }

OUTLINE mag num_size(num x)
{
    if (!x->sign) return -INFINITY;
    int64_t exponent;
    const double mantissa = fabs(olg_big_split(x, &exponent));
    return (double)exponent + rough_log2(mantissa);
}

INLINE mag num_square(num x) { return 2 * num_size(x); }
INLINE mag num_norm(num re, num im) { return mag_add(num_square(re), num_square(im)); }
INLINE mag inverse_size(num inverse) { return inverse->sign ? num_size(inverse) : NAN; }

INLINE mag rounded(mag variance, mag norm, num re, num im)
{
    return re->exact && im->exact ? variance : mag_add(variance, norm - 128 * (re->home->limbs - 1) + 4);
}

INLINE mag accumulated(mag variance, mag product_norm, num re, num im)
{
    return rounded(variance, mag_add(product_norm, num_norm(re, im)), re, im);
}

OUTLINE num_pair num_log_octant(num a, num b)
{
    num_pair log;
    olg_big_log(a, b, &log.re, &log.im);
    return log;
}

typedef num_pair log_stage;
INLINE log_stage num_start_log(num a, num b) { return (log_stage){a, b}; }
INLINE num_pair num_finish_log(log_stage z) { return num_log_octant(z.re, z.im); }
INLINE num num_log_modulus(num x) { return num_log_octant(x, num_from(x, 0)).re; }

/* A series with real coefficients at a complex point, by division by (X - z)(X - conj z). */
OUTLINE num_pair num_series(enum series_name name, num re, num im)
{
    int count;
    const big *terms = olg_big_series(re->home, name, &count);
    /* The coefficients fall like (2 pi)^-n, so a small argument needs fewer. */
    const double gain = (name == SERIES_TRILOG ? 2.6 : 5.2) - num_norm(re, im) / 2;
    if (gain > 1) count = (int)fmin(count, 64 * re->home->limbs / gain + 1);
    const num trace = num_add(re, re), minus_norm = num_neg(num_madd(re, re, num_mul(im, im)));
    const scratch mark = scratch_mark(re);
    num state[] = {num_from(re, 0), num_from(re, 0)};
    for (int i = count - 1; i > 0; i--) {
        const num next = num_madd(trace, state[0], num_madd(minus_norm, state[1], terms[i]));
        state[1] = state[0];
        state[0] = next;
    }
    olg_scratch_reduce(re->home, mark, state, 2);
    return (num_pair){num_madd(re, state[0], num_madd(minus_norm, state[1], terms[0])), num_mul(im, state[0])};
}
