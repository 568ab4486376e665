/* The arithmetic of one double a lane. See ball.h for the interface. */
#include "lanes.h"
#include "../formulas/constants.h"

#define DOUBLES 1
#define ROUNDING 0x1p-106

typedef lanes num;
typedef struct {
    num re, im;
} num_pair;

INLINE num num_from(num like MAYBE_UNUSED, lanes x) { return x; }
INLINE num num_of(lanes x) { return x; }
INLINE num num_load(const double *parts) { return splat(parts[0]); }
INLINE lanes num_approx(num x) { return x; }
INLINE num num_neg(num x) { return -x; }
INLINE num num_abs(num x) { return lanes_abs(x); }
INLINE num num_add(num a, num b) { return a + b; }
INLINE num num_mul(num a, num b) { return a * b; }
INLINE num num_madd(num a, num b, num c) { return madd(a, b, c); }
INLINE num num_loose_add(num a, num b) { return a + b; }
INLINE num num_loose_mul(num a, num b) { return a * b; }
INLINE num num_loose_madd(num a, num b, num c) { return madd(a, b, c); }
INLINE num num_tidy(num x) { return x; }
INLINE num num_series_step(int doubles MAYBE_UNUSED, bool steep MAYBE_UNUSED, num a, num b, num c)
{
    return madd(a, b, c);
}
INLINE num num_times_plus(num x, lanes factor, num c) { return madd(x, factor, c); }
INLINE num num_times(num x, lanes factor) { return x * factor; }
INLINE num num_times_power_of_two(num x, lanes factor) { return x * factor; }
INLINE num num_inverse(num x) { return 1 / x; }
INLINE num num_over(num x, double divisor) { return x * (1 / divisor); }
INLINE num num_sqrt(num x) { return lanes_sqrt(x); }
INLINE num num_select(mask m, num a, num b) { return choose(m, a, b); }
INLINE num num_where(mask m, num x) { return where(m, x); }
INLINE num num_negated_where(mask m, num x) { return negated_where(m, x); }
INLINE num num_lane(num x, int i) { return splat(x[i]); }
INLINE num num_shift(num below, num x) { return lanes_shift(below, x); }
INLINE num num_narrow(twofold x) { return x.high; }
INLINE lanes num_beyond(num x MAYBE_UNUSED) { return splat(0); }

#include "vector_numbers.h"

INLINE num num_sum3(num a, num b, num c)
{
    const twofold first = two_sum(a, b);
    return (first.high + c) + first.low;
}

/* x + x square P(square). The even and odd terms of P are summed apart, which halves the wait. */
INLINE lanes odd_fit(lanes x, lanes square, const double *terms, int count)
{
    const lanes fourth = square * square;
    lanes sums[2];
    UNROLLED_FOR (int i = count - 1; i >= 0; i--)
        sums[i % 2] = i + 2 < count ? madd(sums[i % 2], fourth, splat(terms[i])) : splat(terms[i]);
    return madd(x * square, madd(sums[1], square, sums[0]), x);
}

/* A logarithm after its divisions: log x = exponent log 2 + 2 artanh(ratio), and the angle is start + arctan(slope). */
typedef struct {
    lanes exponent, ratio, start, slope;
} log_stage;

INLINE log_stage start_real_log(lanes x)
{
    const lanes power = binade(x * 1.4142135623730951), reduced = x * inverse_binade(power);
    return (log_stage){.exponent = exponent_of(power), .ratio = (reduced - 1) / (reduced + 1)};
}

/* Half of log x, within 2 units of 2^-53 (1 + |log x|). */
INLINE lanes finish_half_log(log_stage x)
{
    const lanes rest = odd_fit(x.ratio, x.ratio * x.ratio, artanh_fit, sizeof artanh_fit / sizeof(double));
    return madd(x.exponent, splat(log_two[0] / 2), rest);
}

/* The real part of the logarithm of a + 0 i, bit for bit. */
INLINE num num_log_modulus(num a) { return finish_half_log(start_real_log(a * a)); }

/* The two stages of log(a + i b), for a >= b >= 0. */
INLINE log_stage num_start_log(num a, num b)
{
    const mask steep = less(a * 0.41421356237309503, b);
    log_stage stage = start_real_log(madd(a, a, b * b));
    stage.start = where(steep, splat(constant_table[CONSTANT_PI][0] / 4));
    stage.slope = (b - where(steep, a)) / (a + where(steep, b));
    return stage;
}

INLINE num_pair num_finish_log(log_stage z)
{
    const lanes angle = odd_fit(z.slope, -z.slope * z.slope, arctan_fit, sizeof arctan_fit / sizeof(double));
    return (num_pair){finish_half_log(z), angle + z.start};
}
