/* The arithmetics of three and four doubles a lane, which hold about 154 and 204 bits. See ball.h for the interface.
 *
 * Part k of a number is about 2^(-53 k) of its value. The functions that take a `count` work in so many parts only.
 */
#include "lanes.h"
#include "../formulas/constants.h"

#define ROUNDING (DOUBLES == 3 ? 0x1p-308 : 0x1p-408)
#if DOUBLES == 3
#define PRIMITIVE INLINE
#else
#define PRIMITIVE OUTLINE
#endif

typedef struct {
    lanes part[DOUBLES];
} num;

typedef struct {
    num re, im;
} num_pair;

#define BY_PART(value)                                                                                                 \
    num result;                                                                                                        \
    UNROLLED_FOR (int k = 0; k < DOUBLES; k++) result.part[k] = (value);                                               \
    return result

INLINE num num_of(lanes x) { BY_PART(k ? splat(0) : x); }
INLINE num num_from(num like MAYBE_UNUSED, lanes x) { return num_of(x); }
INLINE num num_load(const double *parts) { BY_PART(splat(parts[k])); }
INLINE num num_gather(const double *const *parts) { BY_PART(gathered(parts, k)); }
INLINE lanes num_approx(num x) { return x.part[0]; }
INLINE num num_neg(num x) { BY_PART(-x.part[k]); }
INLINE num num_times_power_of_two(num x, lanes by) { BY_PART(x.part[k] * by); }
INLINE num num_where(mask m, num x) { BY_PART(where(m, x.part[k])); }
INLINE num num_select(mask m, num a, num b) { BY_PART(choose(m, a.part[k], b.part[k])); }
INLINE num num_lane(num x, int i) { BY_PART(splat(x.part[k][i])); }
INLINE num num_negated_where(mask m, num x) { BY_PART(negated_where(m, x.part[k])); }
INLINE num num_abs(num x) { return num_negated_where(less(x.part[0], splat(0)), x); }

/* Adds x to one part. What each part cannot hold goes on to the next. */
INLINE void deposit(int count, num *sum, int first, lanes x)
{
    UNROLLED_FOR (int k = 0; k < DOUBLES - 1; k++) {
        if (k < first || k >= count - 1) continue;
        const twofold kept = two_sum(sum->part[k], x);
        sum->part[k] = kept.high, x = kept.low;
    }
    sum->part[count - 1] += x;
}

/* a b + c, where b has only `b_count` parts. */
INLINE num with_product(int count, num a, num b, int b_count, num c)
{
    UNROLLED_FOR (int level = 0; level < DOUBLES; level++)
        UNROLLED_FOR (int k = 0; k < DOUBLES; k++) {
            if (level >= count || k > level || k >= b_count) continue;
            if (level == count - 1) {
                c.part[level] = madd(a.part[level - k], b.part[k], c.part[level]);
                continue;
            }
            const twofold product = two_product(a.part[level - k], b.part[k]);
            deposit(count, &c, level, product.high);
            deposit(count, &c, level + 1, product.low);
        }
    return c;
}

/* Exact, even if the parts cancel. */
INLINE num normalised(int count, num x)
{
    UNROLLED_FOR (int k = 0; k < DOUBLES - 1; k++)
        UNROLLED_FOR (int later = 1; later < DOUBLES; later++) {
            if (later <= k || later >= count) continue;
            const twofold sum = two_sum(x.part[k], x.part[later]);
            x.part[k] = sum.high, x.part[later] = sum.low;
        }
    if (count == 2) return x;
    const twofold top = two_sum(x.part[0], x.part[1]);
    x.part[0] = top.high, x.part[1] = top.low;
    return x;
}

/* With real masses, most imaginary parts are zero. */
PRIMITIVE num num_loose_madd(num a, num b, num c)
{
    if (mask_bits(equal(a.part[0] * b.part[0], splat(0))) == (1u << LANES) - 1) return c;
    return with_product(DOUBLES, a, b, DOUBLES, c);
}

INLINE num num_loose_add(num a, num b)
{
    UNROLLED_FOR (int k = 0; k < DOUBLES; k++) deposit(DOUBLES, &a, k, b.part[k]);
    return a;
}

PRIMITIVE num num_tidy(num x) { return normalised(DOUBLES, x); }
INLINE num num_loose_mul(num a, num b) { return num_loose_madd(a, b, num_of(splat(0))); }
INLINE num num_series_step(int count, bool steep MAYBE_UNUSED, num a, num b, num c)
{
    return with_product(count, a, b, count, c);
}

/* Accurate relative to the operands, and exact for up to three plain doubles. */
PRIMITIVE num num_add(num a, num b) { return normalised(DOUBLES, num_loose_add(a, b)); }
INLINE num num_mul(num a, num b) { return num_tidy(num_loose_mul(a, b)); }
INLINE num num_madd(num a, num b, num c) { return num_tidy(num_loose_madd(a, b, c)); }
PRIMITIVE num num_times_plus(num x, lanes factor, num c)
{
    return normalised(DOUBLES, with_product(DOUBLES, x, num_of(factor), 1, c));
}
INLINE num num_times(num x, lanes factor) { return num_times_plus(x, factor, num_of(splat(0))); }

/* Long division, in which each digit is a double. For a square root, the divisor is twice the digits so far. */
INLINE num long_division(num rest, num divisor, bool is_root)
{
    num digits;
    UNROLLED_FOR (int k = 0; k < DOUBLES; k++) {
        const lanes digit = digits.part[k] =
            is_root && !k ? lanes_sqrt(rest.part[0])
                          : rest.part[0] / (is_root ? larger(divisor.part[0], splat(0x1p-500)) : divisor.part[0]);
        if (k == DOUBLES - 1) break;
        if (is_root) divisor.part[k] = digit;
        rest = normalised(DOUBLES - k, with_product(DOUBLES - k, divisor, num_of(-digit), 1, rest));
        if (is_root) divisor.part[k] += digit;
    }
    return num_tidy(digits);
}

OUTLINE num num_quotient(num x, num divisor) { return long_division(x, divisor, false); }
OUTLINE num num_sqrt(num x) { return long_division(x, num_of(splat(0)), true); }
INLINE num num_inverse(num x) { return num_quotient(num_of(splat(1)), x); }
INLINE num num_over(num x, double divisor) { return num_quotient(x, num_of(splat(divisor))); }

#include "vector_numbers.h"

#include "grid_log.h"
