/* The arithmetic of two doubles a lane, which holds about 104 bits. See ball.h for the interface. */
#include "lanes.h"
#include "../formulas/constants.h"

#define DOUBLES 2
#define ROUNDING 0x1p-208

typedef twofold num;
typedef struct {
    num re, im;
} num_pair;

/* For |high| >= |low|. */
INLINE num normalised(lanes high, lanes low)
{
    const lanes sum = high + low;
    return two_doubles(sum, low - (sum - high));
}

INLINE num num_from(num like MAYBE_UNUSED, lanes x) { return two_doubles(x, splat(0)); }
INLINE num num_of(lanes x) { return two_doubles(x, splat(0)); }
INLINE num num_load(const double *parts) { return two_doubles(splat(parts[0]), splat(parts[1])); }
INLINE num num_gather(const double *const *parts) { return two_doubles(gathered(parts, 0), gathered(parts, 1)); }
INLINE lanes num_approx(num x) { return x.high; }
INLINE num num_neg(num x) { return two_doubles(-x.high, -x.low); }
INLINE num num_times_power_of_two(num x, lanes factor) { return two_doubles(x.high * factor, x.low * factor); }
INLINE num num_select(mask m, num a, num b) { return two_doubles(choose(m, a.high, b.high), choose(m, a.low, b.low)); }
INLINE num num_where(mask m, num x) { return two_doubles(where(m, x.high), where(m, x.low)); }
INLINE num num_negated_where(mask m, num x) { return two_doubles(negated_where(m, x.high), negated_where(m, x.low)); }
INLINE num num_abs(num x) { return two_doubles(lanes_abs(x.high), negated_where(less(x.high, splat(0)), x.low)); }
INLINE num num_lane(num x, int i) { return two_doubles(splat(x.high[i]), splat(x.low[i])); }
INLINE num num_shift(num below, num x)
{
    return two_doubles(lanes_shift(below.high, x.high), lanes_shift(below.low, x.low));
}
INLINE num num_narrow(twofold x) { return x; }
INLINE lanes num_beyond(num x) { return x.low; }

INLINE num num_tidy(num x) { return normalised(x.high, x.low); }

INLINE num num_loose_add(num a, num b)
{
    const twofold sum = two_sum(a.high, b.high);
    return two_doubles(sum.high, sum.low + (a.low + b.low));
}

INLINE num num_loose_mul(num a, num b)
{
    const twofold product = two_product(a.high, b.high);
    return two_doubles(product.high, madd(a.high, b.low, madd(a.low, b.high, product.low)));
}

INLINE num num_loose_madd(num a, num b, num c) { return num_loose_add(num_loose_mul(a, b), c); }

/* In a steep step the sum stays within a factor of two of c, so their difference is exact. */
INLINE num num_series_step(int doubles, bool steep, num a, num b, num c)
{
    if (doubles == 1) return num_of(madd(a.high, b.high, c.high));
    if (!steep || !HAS_FMA) return num_loose_madd(a, b, c);
    const lanes high = madd(a.high, b.high, c.high);
    return two_doubles(high, madd(a.high, b.high, c.high - high) + madd(a.high, b.low, madd(a.low, b.high, c.low)));
}

/* Accurate relative to the operands, and exact for two plain doubles. */
INLINE num num_add(num a, num b) { return num_tidy(num_loose_add(a, b)); }
INLINE num num_mul(num a, num b) { return num_tidy(num_loose_mul(a, b)); }
INLINE num num_madd(num a, num b, num c) { return num_tidy(num_loose_madd(a, b, c)); }

INLINE num loose_times(num x, lanes factor)
{
    const twofold product = two_product(x.high, factor);
    return two_doubles(product.high, madd(x.low, factor, product.low));
}

INLINE num num_times(num x, lanes factor) { return num_tidy(loose_times(x, factor)); }
INLINE num num_times_plus(num x, lanes factor, num c) { return num_add(loose_times(x, factor), c); }

INLINE num num_quotient(num x, num divisor)
{
    const lanes inverse = 1 / divisor.high, first = x.high * inverse;
    const num product = loose_times(divisor, first);
    return normalised(first, (((x.high - product.high) - product.low) + x.low) * inverse);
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

/* Accurate relative to the sum, for plain doubles. */
INLINE num num_sum3(num a, num b, num c)
{
    const twofold first = two_sum(a.high, b.high), second = two_sum(first.high, c.high);
    const twofold lows = two_sum(first.low, second.low), top = two_sum(second.high, lows.high);
    return two_sum(top.high, (top.low + lows.low) + (a.low + b.low + c.low));
}

#include "grid_log.h"
