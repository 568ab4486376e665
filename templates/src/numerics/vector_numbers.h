/* What the arithmetics of one double and of several share. See ball.h for the interface. */

INLINE mask num_negative(num x) { return less(num_approx(x), splat(0)); }
INLINE mask num_is_zero(num x) { return equal(num_approx(x), splat(0)); }
INLINE mag num_size(num x) { return lanes_abs(num_approx(x)); }
INLINE mag inverse_size(num inverse) { return num_size(inverse); }
INLINE mag num_square(num x) { return num_approx(x) * num_approx(x); }
INLINE mag num_norm(num re, num im) { return madd(num_approx(re), num_approx(re), num_square(im)); }
INLINE num num_constant(num like MAYBE_UNUSED, enum constant name) { return num_load(constant_table[name]); }

INLINE mag rounded(mag variance, mag norm, num re MAYBE_UNUSED, num im MAYBE_UNUSED)
{
    return madd(norm, splat(ROUNDING), variance);
}

/* Rounding an accumulator matters only if another term cancels it, and that term has an error as large. */
INLINE mag accumulated(mag variance, mag product_norm, num re MAYBE_UNUSED, num im MAYBE_UNUSED)
{
    return madd(product_norm, splat(2 * ROUNDING), variance);
}

typedef const double (*term_table)[MOST_DOUBLES];

/* The last two values of the recurrence that divides by X^2 - trace X - minus_norm, run from the top to `lowest`. */
INLINE twofold divided_terms(term_table terms, int stride, int count, int lowest, lanes trace, lanes minus_norm)
{
    lanes near = splat(terms[(count - 1) * stride][0]), far = splat(0);
    UNROLLED_FOR (int i = count - 2; i >= lowest; i--) {
        const lanes next = madd(trace, near, madd(minus_norm, far, splat(terms[i * stride][0])));
        far = near;
        near = next;
    }
    return two_doubles(near, far);
}

/* Of so many terms that fall evenly, the first ones need more than this many doubles. */
INLINE int terms_beyond(int count, int doubles) { return (count * (DOUBLES - doubles) + DOUBLES - 1) / DOUBLES; }

/* Sum_i terms[i * stride] z^i for real terms and complex z, by division by (X - z)(X - conj z).
 * In a `steep` series, each term is more than five times what all later ones add. */
INLINE num_pair num_polynomial(term_table terms, int stride, int count, bool steep, num re, num im)
{
    const num trace = num_times_power_of_two(re, splat(2));
    const num minus_norm = num_neg(num_madd(re, re, num_loose_mul(im, im)));
    const int lowest = DOUBLES == 1 ? 1 : terms_beyond(count, 1);
    const twofold top = divided_terms(terms, stride, count, lowest, num_approx(trace), num_approx(minus_norm));
    num first = num_from(re, top.high), second = num_from(re, top.low);
    UNROLLED_FOR (int doubles = 2; doubles <= DOUBLES; doubles++)
        for (int i = terms_beyond(count, doubles - 1) - 1; i > 0 && i >= terms_beyond(count, doubles); i--) {
            const num rest = num_series_step(doubles, steep, minus_norm, second, num_load(terms[i * stride]));
            second = first;
            first = num_series_step(doubles, steep, trace, first, rest);
            if (!steep) first = num_tidy(first);
        }
    const num rest = num_series_step(DOUBLES, steep, minus_norm, second, num_load(terms[0]));
    return (num_pair){num_madd(re, first, rest), num_mul(im, first)};
}

INLINE num_pair num_series(enum series_name name, num re, num im)
{
    const term_table terms = name == SERIES_PSI1 ? psi1_terms : name == SERIES_PSI2 ? psi2_terms : trilog_terms;
    return num_polynomial(terms, 1, series_lengths[name][DOUBLES - 1], name != SERIES_TRILOG, re, im);
}

/* The first lane times 2^shift. */
INLINE double num_scaled(num x, int64_t shift)
{
    const double value = num_approx(x)[0];
    if (shift < DBL_MIN_EXP || shift >= DBL_MAX_EXP) return ldexp(value, (int)shift);
    return value * ((lanes)((lane_bits){0} + ((uint64_t)(shift + 1023) << 52)))[0];
}

/* Numbers live in registers, so there is nothing to free or to keep. */
typedef int scratch;
INLINE scratch scratch_mark(num like MAYBE_UNUSED) { return 0; }
INLINE void scratch_release(num like MAYBE_UNUSED, scratch mark MAYBE_UNUSED) {}
INLINE num num_keep(num x) { return x; }
