/* The arithmetic of two doubles a lane, which holds about 104 bits. See ball.h for the interface. */
#include "lanes.h"
#include "../formulas/constants.h"

#define DOUBLES 2
#define ROUNDING 0x1p-208
#ifdef INLINE_OPERATIONS
#define OPERATION INLINE
#else
#define OPERATION OUTLINE
#endif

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
INLINE num num_load(const double *parts) { return (num){splat(parts[0]), splat(parts[1])}; }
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

#include "grid_log.h"
