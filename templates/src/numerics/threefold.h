/* The arithmetic of three doubles a lane, which holds about 154 bits. See ball.h for the interface. */
#include "lanes.h"
#include "../formulas/constants.h"

#define DOUBLES 3
#define ROUNDING 0x1p-308
#define OPERATION OUTLINE

typedef struct {
    lanes high, middle, low;
} num;

typedef struct {
    num re, im;
} num_pair;

/* Exact, even if the parts cancel. */
INLINE num normalised(num x)
{
    const twofold lower = two_sum(x.middle, x.low), upper = two_sum(x.high, lower.high);
    const twofold rest = two_sum(upper.low, lower.low), top = two_sum(upper.high, rest.high);
    const twofold tail = two_sum(top.low, rest.low);
    return (num){top.high, tail.high, tail.low};
}

INLINE num num_of(lanes x) { return (num){x, splat(0), splat(0)}; }
INLINE num num_from(num like MAYBE_UNUSED, lanes x) { return num_of(x); }
INLINE num num_load(const double *parts) { return (num){splat(parts[0]), splat(parts[1]), splat(parts[2])}; }
INLINE lanes num_approx(num x) { return x.high; }
INLINE num num_neg(num x) { return (num){-x.high, -x.middle, -x.low}; }
INLINE num num_times_power_of_two(num x, lanes by) { return (num){x.high * by, x.middle * by, x.low * by}; }
INLINE num num_where(mask m, num x) { return (num){where(m, x.high), where(m, x.middle), where(m, x.low)}; }
INLINE num num_negated_where(mask m, num x) { return num_times_power_of_two(x, negated_where(m, splat(1))); }
INLINE num num_abs(num x) { return num_negated_where(less(x.high, splat(0)), x); }
INLINE num num_lane(num x, int i) { return (num){splat(x.high[i]), splat(x.middle[i]), splat(x.low[i])}; }

INLINE num num_select(mask m, num a, num b)
{
    return (num){choose(m, a.high, b.high), choose(m, a.middle, b.middle), choose(m, a.low, b.low)};
}

/* Accurate relative to the operands, and exact for up to three plain doubles. */
INLINE num sum_of(num a, num b)
{
    const twofold high = two_sum(a.high, b.high), middle = two_sum(a.middle, b.middle);
    const twofold carried = two_sum(middle.high, high.low);
    return normalised((num){high.high, carried.high, (a.low + b.low) + (middle.low + carried.low)});
}

INLINE num raw_product(num a, num b)
{
    const twofold high = two_product(a.high, b.high);
    const twofold first = two_product(a.high, b.middle), second = two_product(a.middle, b.high);
    const twofold middle = two_sum(first.high, second.high), carried = two_sum(middle.high, high.low);
    const lanes errors = (first.low + second.low) + (middle.low + carried.low);
    return (num){high.high, carried.high, madd(a.high, b.low, madd(a.middle, b.middle, madd(a.low, b.high, errors)))};
}

OUTLINE num num_add(num a, num b) { return sum_of(a, b); }
OUTLINE num num_mul(num a, num b) { return normalised(raw_product(a, b)); }
OUTLINE num num_madd(num a, num b, num c) { return sum_of(raw_product(a, b), c); }
INLINE num num_times(num x, lanes factor) { return num_mul(x, num_of(factor)); }

OUTLINE num num_inverse(num x)
{
    num inverse = num_of(1 / x.high);
    for (int i = 0; i < 2; i++) inverse = num_madd(inverse, num_madd(num_neg(x), inverse, num_of(splat(1))), inverse);
    return inverse;
}

/* Long division. A rounded quotient leaves a remainder that is exactly a double. */
OUTLINE num num_over(num x, double divisor)
{
    const lanes by = splat(divisor), high = x.high / by;
    const twofold first = two_product(high, by), rest = two_sum((x.high - first.high) - first.low, x.middle);
    const lanes middle = rest.high / by;
    const twofold second = two_product(middle, by);
    return normalised((num){high, middle, (((rest.high - second.high) - second.low) + (rest.low + x.low)) / by});
}

OUTLINE num num_sqrt(num x)
{
    num root = num_of(lanes_sqrt(x.high));
    const num slope = num_of(1 / larger(2 * root.high, splat(0x1p-500)));
    for (int i = 0; i < 3; i++) root = num_madd(num_madd(num_neg(root), root, x), slope, root);
    return root;
}

#include "vector_numbers.h"

#include "grid_log.h"
