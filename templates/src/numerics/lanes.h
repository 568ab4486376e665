/* Vectors of LANES doubles: 8 for AVX-512, 4 for AVX2 and 2 for any processor.
 *
 * Only correctly rounded operations are used, and every fused multiply-add is written out. So a lane's
 * bits depend neither on its neighbours nor, between AVX2 and AVX-512, on the width.
 */
#include "attributes.h"

typedef double lanes __attribute__((vector_size(8 * LANES)));
typedef uint64_t lane_bits __attribute__((vector_size(8 * LANES)));

#if LANES == 8
typedef __mmask8 mask;
#define HAS_FMA 1
INLINE lanes splat(double x) { return _mm512_set1_pd(x); }
INLINE lanes madd(lanes a, lanes b, lanes c) { return _mm512_fmadd_pd(a, b, c); }
INLINE lanes lanes_sqrt(lanes x) { return _mm512_sqrt_pd(x); }
INLINE mask less(lanes a, lanes b) { return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ); }
INLINE mask less_equal(lanes a, lanes b) { return _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ); }
INLINE mask equal(lanes a, lanes b) { return _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ); }
INLINE lanes choose(mask m, lanes a, lanes b) { return _mm512_mask_blend_pd(m, b, a); }
INLINE lanes where(mask m, lanes x) { return _mm512_maskz_mov_pd(m, x); }
INLINE lanes larger(lanes a, lanes b) { return _mm512_max_pd(a, b); }
INLINE lanes smaller(lanes a, lanes b) { return _mm512_min_pd(a, b); }
INLINE unsigned mask_bits(mask m) { return m; }
#elif LANES == 4
typedef lane_bits mask;
#define HAS_FMA 1
INLINE lanes splat(double x) { return _mm256_set1_pd(x); }
INLINE lanes madd(lanes a, lanes b, lanes c) { return _mm256_fmadd_pd(a, b, c); }
INLINE lanes lanes_sqrt(lanes x) { return _mm256_sqrt_pd(x); }
INLINE mask less(lanes a, lanes b) { return (mask)_mm256_cmp_pd(a, b, _CMP_LT_OQ); }
INLINE mask less_equal(lanes a, lanes b) { return (mask)_mm256_cmp_pd(a, b, _CMP_LE_OQ); }
INLINE mask equal(lanes a, lanes b) { return (mask)_mm256_cmp_pd(a, b, _CMP_EQ_OQ); }
INLINE lanes choose(mask m, lanes a, lanes b)
{
#ifndef __clang__
    /* gcc would compare the mask with zero first. */
    if (!__builtin_constant_p(m[0])) {
        lanes chosen;
        __asm__("vblendvpd {%3, %2, %1, %0|%0, %1, %2, %3}" : "=x"(chosen) : "x"(b), "xm"(a), "x"(m));
        return chosen;
    }
#endif
    return _mm256_blendv_pd(b, a, (lanes)m);
}
INLINE lanes where(mask m, lanes x) { return _mm256_and_pd((lanes)m, x); }
INLINE lanes larger(lanes a, lanes b) { return _mm256_max_pd(a, b); }
INLINE lanes smaller(lanes a, lanes b) { return _mm256_min_pd(a, b); }
INLINE unsigned mask_bits(mask m) { return (unsigned)_mm256_movemask_pd((lanes)m); }
#else
typedef lane_bits mask;
INLINE lanes splat(double x) { return (lanes){x, x}; }
#if defined(__FP_FAST_FMA) || defined(__ARM_FEATURE_FMA)
#define HAS_FMA 1
INLINE lanes madd(lanes a, lanes b, lanes c) { return (lanes){fma(a[0], b[0], c[0]), fma(a[1], b[1], c[1])}; }
#else
#define HAS_FMA 0
INLINE lanes madd(lanes a, lanes b, lanes c) { return a * b + c; }
#endif
INLINE lanes lanes_sqrt(lanes x) { return (lanes){sqrt(x[0]), sqrt(x[1])}; }
INLINE mask less(lanes a, lanes b) { return (mask)(a < b); }
INLINE mask less_equal(lanes a, lanes b) { return (mask)(a <= b); }
INLINE mask equal(lanes a, lanes b) { return (mask)(a == b); }
INLINE lanes choose(mask m, lanes a, lanes b) { return (lanes)((m & (mask)a) | (~m & (mask)b)); }
INLINE lanes where(mask m, lanes x) { return (lanes)(m & (mask)x); }
INLINE lanes larger(lanes a, lanes b) { return choose(less(b, a), a, b); }
INLINE lanes smaller(lanes a, lanes b) { return choose(less(a, b), a, b); }
INLINE unsigned mask_bits(mask m) { return (unsigned)((m[0] & 1) | (m[1] & 2)); }
#endif
/* `larger` and `smaller` return their second argument if either is NaN. `where` gives zero outside its mask. */

INLINE lanes negated_where(mask m, lanes x) { return (lanes)((lane_bits)x ^ (lane_bits)where(m, splat(-0.0))); }

INLINE mask mask_not(mask m) { return (mask)~m; }
INLINE mask mask_none(void) { return less(splat(0), splat(0)); }
INLINE lanes lanes_abs(lanes x) { return (lanes)((lane_bits)x & (UINT64_MAX >> 1)); }
INLINE double lane(lanes x, int i) { return x[i]; }

INLINE mask only_lane(int i)
{
    lanes numbers = splat(0);
    UNROLLED_FOR (int j = 0; j < LANES; j++) numbers[j] = j;
    return equal(numbers, splat(i));
}

/* One column, from a row for each lane. */
INLINE lanes gathered(const double *const *rows, int column)
{
    lanes x = splat(0);
    UNROLLED_FOR (int i = 0; i < LANES; i++) x[i] = rows[i][column];
    return x;
}

/* x moved up by one lane, with the last lane of `below` coming in. */
INLINE lanes lanes_shift(lanes below, lanes x)
{
#if LANES == 8
    return (lanes)_mm512_alignr_epi64((__m512i)x, (__m512i)below, 7);
#elif LANES == 4
    return (lanes)_mm256_shuffle_pd(_mm256_permute2f128_pd(below, x, 0x21), x, 5);
#else
    return (lanes){below[1], x[0]};
#endif
}

/* re[0], im[0], re[1], ... */
INLINE void store_interleaved(double *to, lanes re, lanes im)
{
#if LANES == 8
    const lanes first = _mm512_permutex2var_pd(re, _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11), im);
    const lanes second = _mm512_permutex2var_pd(re, _mm512_setr_epi64(4, 12, 5, 13, 6, 14, 7, 15), im);
#elif LANES == 4
    const lanes even = _mm256_unpacklo_pd(re, im), odd = _mm256_unpackhi_pd(re, im);
    const lanes first = _mm256_permute2f128_pd(even, odd, 0x20), second = _mm256_permute2f128_pd(even, odd, 0x31);
#else
    const lanes first = {re[0], im[0]}, second = {re[1], im[1]};
#endif
    memcpy(to, &first, sizeof first);
    memcpy(to + LANES, &second, sizeof second);
}

/* The nearest integer, for |x| < 2^51. */
INLINE lanes nearest(lanes x) { return (x + 0x1.8p52) - 0x1.8p52; }

/* For x > 0: the power of two at or below it, that power's inverse, and its exponent. */
INLINE lanes binade(lanes x) { return (lanes)((lane_bits)x & 0x7ff0000000000000); }
INLINE lanes inverse_binade(lanes power) { return (lanes)(0x7fe0000000000000 - (lane_bits)power); }
INLINE lanes exponent_of(lanes x) { return (lanes)(((lane_bits)x >> 52) | 0x4330000000000000) - (0x1p52 + 1023); }

/* ---- Sums and products with their rounding errors ---- */

/* by_reference.h needs the array. */
typedef union {
    struct {
        lanes high, low;
    };
    lanes part[2];
} twofold;

INLINE twofold two_doubles(lanes high, lanes low) { return (twofold){.high = high, .low = low}; }

INLINE twofold two_sum(lanes a, lanes b)
{
    const lanes sum = a + b, from_b = sum - a;
    return two_doubles(sum, (a - (sum - from_b)) + (b - from_b));
}

INLINE twofold two_product(lanes a, lanes b)
{
    const lanes product = a * b;
#if HAS_FMA
    return two_doubles(product, madd(a, b, -product));
#else
    const lanes wide_a = a * 134217729.0, wide_b = b * 134217729.0;
    const lanes a1 = wide_a - (wide_a - a), a2 = a - a1, b1 = wide_b - (wide_b - b), b2 = b - b1;
    return two_doubles(product, (((a1 * b1 - product) + a1 * b2) + a2 * b1) + a2 * b2);
#endif
}

/* (a - b - c)^2 - 4 b c to about 104 bits. `doubt` bounds what is lost beyond that. */
INLINE twofold lanes_kallen(lanes a, lanes b, lanes c, lanes *doubt)
{
    const twofold first = two_sum(a, -b), second = two_sum(first.high, -c), lows = two_sum(first.low, second.low);
    const twofold d = two_sum(second.high, lows.high), square = two_product(d.high, d.high);
    const twofold product = two_product(-4 * b, c), high = two_sum(square.high, product.high);
    const twofold low = two_sum(square.low, product.low), top = two_sum(high.high, low.high);
    *doubt = d.high * madd(lanes_abs(d.low), splat(0x1p-50), 2 * lanes_abs(lows.low));
    return two_sum(top.high, madd(2 * d.high, d.low, top.low + (high.low + low.low)));
}

/* ---- A mag is a squared size: the variance of an error, or the norm of a value ---- */

typedef lanes mag;

INLINE mag mag_of(double x) { return splat(x); }
INLINE mag mag_where(mask m, mag x) { return where(m, x); }
INLINE mag mag_add(mag a, mag b) { return a + b; }
INLINE mag mag_mul(mag a, mag b) { return a * b; }
INLINE mag mag_madd(mag a, mag b, mag c) { return madd(a, b, c); }
/* Within an eighth, which is enough for an error. A zero numerator gives zero. */
INLINE mag mag_ratio(mag a, mag b) { return a * (lanes)(0x7fde6238502484ba - (lane_bits)b); }

INLINE double mag_log2(mag x, int i)
{
    const lane_bits bits = (lane_bits)x;
    return x[i] > 0 ? (double)(int64_t)bits[i] * 0x1p-52 - 1022.96 : x[i] == 0 ? -INFINITY : INFINITY;
}
