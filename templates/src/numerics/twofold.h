/* The arithmetic of two doubles a lane, which holds about 104 bits. See ball.h for the interface. */
#include "lanes.h"
#include "../formulas/constants.h"

#define DOUBLES 2
#define ROUNDING 0x1p-208
#define OPERATION OUTLINE

typedef twofold num;
typedef struct {
    num re, im;
} num_pair;

/* For |high| >= |low|. */
INLINE num normalised(lanes high, lanes low)
{
    const lanes sum = high + low;
    return (num){sum, low - (sum - high)};
}

INLINE num num_from(num like MAYBE_UNUSED, lanes x) { return (num){x, splat(0)}; }
INLINE num num_of(lanes x) { return (num){x, splat(0)}; }
INLINE num num_load(const double parts[2]) { return (num){splat(parts[0]), splat(parts[1])}; }
INLINE lanes num_approx(num x) { return x.high; }
INLINE num num_neg(num x) { return (num){-x.high, -x.low}; }
INLINE num num_times_power_of_two(num x, lanes factor) { return (num){x.high * factor, x.low * factor}; }
INLINE num num_select(mask m, num a, num b) { return (num){choose(m, a.high, b.high), choose(m, a.low, b.low)}; }
INLINE num num_where(mask m, num x) { return (num){where(m, x.high), where(m, x.low)}; }
INLINE num num_negated_where(mask m, num x) { return (num){negated_where(m, x.high), negated_where(m, x.low)}; }
INLINE num num_abs(num x) { return (num){lanes_abs(x.high), negated_where(less(x.high, splat(0)), x.low)}; }
INLINE num num_lane(num x, int i) { return (num){splat(x.high[i]), splat(x.low[i])}; }
INLINE num num_shift(num below, num x) { return (num){lanes_shift(below.high, x.high), lanes_shift(below.low, x.low)}; }
INLINE num num_narrow(twofold x) { return x; }

/* Accurate relative to the operands, and exact for two plain doubles. */
INLINE num num_add(num a, num b)
{
    const twofold sum = two_sum(a.high, b.high);
    return normalised(sum.high, sum.low + (a.low + b.low));
}

INLINE num raw_product(num a, num b)
{
    const twofold product = two_product(a.high, b.high);
    return (num){product.high, madd(a.high, b.low, madd(a.low, b.high, product.low))};
}

INLINE num num_mul(num a, num b)
{
    const num product = raw_product(a, b);
    return normalised(product.high, product.low);
}

INLINE num num_madd(num a, num b, num c) { return num_add(raw_product(a, b), c); }

INLINE num num_times(num x, lanes factor)
{
    const twofold product = two_product(x.high, factor);
    return normalised(product.high, madd(x.low, factor, product.low));
}

INLINE num num_inverse(num x)
{
    const lanes first = 1 / x.high;
    const twofold product = two_product(x.high, first);
    return normalised(first, first * madd(-x.low, first, (1 - product.high) - product.low));
}

INLINE num num_over(num x, double divisor)
{
    const lanes inverse = splat(1 / divisor), first = x.high * inverse;
    const twofold product = two_product(first, splat(divisor));
    return normalised(first, (((x.high - product.high) - product.low) + x.low) * inverse);
}

INLINE num num_sqrt(num x)
{
    const lanes root = lanes_sqrt(x.high);
    const twofold square = two_product(root, root);
    return normalised(root, (((x.high - square.high) - square.low) + x.low) / larger(2 * root, splat(DBL_MIN)));
}

#include "vector_numbers.h"

/* For plain doubles. */
INLINE num num_sum3(num a, num b, num c)
{
    const twofold first = two_sum(a.high, b.high), second = two_sum(first.high, c.high);
    const twofold lows = two_sum(first.low, second.low), top = two_sum(second.high, lows.high);
    return normalised(top.high, top.low + lows.low);
}

INLINE num grid_value(lanes place, int column)
{
    num found = {place, place};
    for (int i = 0; i < LANES; i++) {
        const double *parts = log_grid[(int)place[i]][column];
        found.high[i] = parts[0];
        found.low[i] = parts[1];
    }
    return found;
}

/* log z = log w + 2 artanh((z - w) / (z + w)) for z = a + i b with a >= b >= 0, and w the nearest point of a grid. */
OUTLINE num_pair num_log_octant(num a, num b)
{
    const lanes power = binade(a.high), unit = inverse_binade(power), last = splat(LOG_GRID), zero = splat(0);
    a = num_times_power_of_two(a, unit);
    b = num_times_power_of_two(b, unit);
    /* Clamping also turns NaN into a valid place. */
    const lanes step = smaller(larger(nearest((a.high - 1) * (double)LOG_GRID), zero), last);
    const lanes turn = smaller(larger(nearest(b.high / a.high * (double)LOG_GRID), zero), last);
    const lanes grid_re = 1 + step / (double)LOG_GRID, grid_im = grid_re * turn / (double)LOG_GRID;
    const num top_re = num_add(a, num_from(a, -grid_re)), top_im = num_add(b, num_from(a, -grid_im));
    const num sum_re = num_add(a, num_from(a, grid_re)), sum_im = num_add(b, num_from(a, grid_im));
    const num inverse = num_inverse(num_madd(sum_re, sum_re, num_mul(sum_im, sum_im)));
    const num re = num_mul(num_madd(top_re, sum_re, num_mul(top_im, sum_im)), inverse);
    const num im = num_mul(num_madd(top_im, sum_re, num_neg(num_mul(top_re, sum_im))), inverse);
    const num_pair sum =
        num_series(SERIES_ARTANH, num_madd(re, re, num_neg(num_mul(im, im))), num_mul(num_add(re, re), im));
    const num modulus =
        num_add(num_add(grid_value(step, 0), grid_value(turn, 1)), num_times(num_load(log_two), exponent_of(power)));
    return (num_pair){num_madd(re, sum.re, num_madd(num_neg(im), sum.im, modulus)),
                      num_madd(re, sum.im, num_madd(im, sum.re, grid_value(turn, 2)))};
}

typedef num_pair log_stage;
INLINE log_stage num_start_log(num a, num b) { return (log_stage){a, b}; }
INLINE num_pair num_finish_log(log_stage z) { return num_log_octant(z.re, z.im); }
INLINE num num_log_modulus(num x) { return num_log_octant(x, num_from(x, splat(0))).re; }
