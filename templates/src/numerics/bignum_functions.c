/* Roots, logarithms, constants and series coefficients in long numbers. All are made when first needed. */
#include "numerics/bignum.h"

#include <math.h>

typedef struct {
    big re, im;
} pair;

static big number(big like, double x) { return olg_big_from_double(like->home, x); }
static big times(big x, double factor) { return olg_big_mul(x, number(x, factor)); }
static big minus(big a, big b) { return olg_big_add(a, olg_big_neg(b)); }
static int working_bits(big like) { return 64 * like->home->limbs; }

static pair pair_mul(pair a, pair b)
{
    return (pair){minus(olg_big_mul(a.re, b.re), olg_big_mul(a.im, b.im)),
                  olg_big_add(olg_big_mul(a.re, b.im), olg_big_mul(a.im, b.re))};
}

/* 1 / x^(1/degree) for degree 1 or 2, by Newton's method at a precision that doubles. */
static big inverse_root(big x, int degree)
{
    workspace *w = x->home;
    int64_t exponent;
    double mantissa = olg_big_split(x, &exponent);
    if (degree == 2 && exponent % 2) mantissa *= 2, exponent--;
    const int limbs = w->limbs, wanted = working_bits(x);
    const scratch mark = olg_scratch_mark(w);
    big y = olg_big_shift(number(x, degree == 1 ? 1 / mantissa : 1 / sqrt(mantissa)), -exponent / degree);
    for (int bits = 50; bits < wanted; bits *= 2) {
        w->limbs = 2 * bits < wanted ? bits / 32 + 3 : limbs + 1;
        const big miss = minus(number(x, 1), olg_big_mul(x, degree == 1 ? y : olg_big_mul(y, y)));
        y = olg_big_add(y, olg_big_mul(y, olg_big_shift(miss, 1 - degree)));
    }
    w->limbs = limbs;
    olg_scratch_reduce(w, mark, &y, 1);
    return olg_big_inexact(y);
}

big olg_big_inverse(big x) { return x->sign ? inverse_root(x, 1) : x; }
big olg_big_sqrt(big x) { return x->sign > 0 ? olg_big_mul(x, inverse_root(x, 2)) : olg_big_mul(x, number(x, 0)); }

/* e^(re + i im), by the Taylor series of a small fraction of it, and squaring. */
static pair exponential(big like, double re, double im)
{
    const int small = (int)sqrt(working_bits(like) / 2.0), halvings = small + ilogb(fabs(re) + fabs(im) + 1) + 1;
    /* As a double, a tiny angle would lose bits when it is halved. */
    const pair z = {olg_big_shift(number(like, re), -halvings), olg_big_shift(number(like, im), -halvings)};
    const scratch mark = olg_scratch_mark(like->home);
    int terms = 1;
    for (double gained = 0; gained < working_bits(like); terms++) gained += small + ilogb(terms);
    pair sum = {number(like, 1), number(like, 0)};
    for (int i = terms; i > -halvings; i--) {
        if (i > 0) {
            sum = pair_mul(sum, z);
            sum = (pair){olg_big_add(olg_big_over(sum.re, (uint64_t)i), number(like, 1)),
                         olg_big_over(sum.im, (uint64_t)i)};
        } else {
            sum = (pair){olg_big_mul(olg_big_add(sum.re, sum.im), minus(sum.re, sum.im)),
                         times(olg_big_mul(sum.re, sum.im), 2)};
        }
    }
    big parts[] = {sum.re, sum.im};
    olg_scratch_reduce(like->home, mark, parts, 2);
    return (pair){parts[0], parts[1]};
}

/* log z = guess + log(z e^-guess), where the guess is a double and the rest a short series. */
void olg_big_log(big a, big b, big *modulus, big *angle)
{
    workspace *w = a->home;
    int64_t exponent, exponent_b;
    const double x = olg_big_split(a, &exponent), mantissa_b = olg_big_split(b, &exponent_b);
    const double y = ldexp(mantissa_b, (int)fmin(fmax((double)(exponent_b - exponent), -2000), 2));
    const double guess_re = log(hypot(x, y)) + (double)exponent * log(2), guess_im = atan2(y, x);
    const int limbs = w->limbs, terms = working_bits(a) / (48 - ilogb(fabs(guess_re) + 1)) + 1;
    const scratch mark = olg_scratch_mark(w);
    /* Each squaring in the exponential costs a bit. */
    w->limbs += 1 + (int)sqrt(working_bits(a) / 2.0) / 64;
    pair miss = pair_mul((pair){a, b}, exponential(a, -guess_re, -guess_im));
    miss = (pair){minus(number(a, 1), miss.re), olg_big_neg(miss.im)};
    pair sum = {number(a, 0), number(a, 0)};
    for (int i = terms; i > 0; i--)
        sum = pair_mul(miss, (pair){olg_big_add(sum.re, olg_big_over(number(a, 1), (uint64_t)i)), sum.im});
    w->limbs = limbs;
    big parts[] = {minus(number(a, guess_re), sum.re), minus(number(a, guess_im), sum.im)};
    olg_scratch_reduce(w, mark, parts, 2);
    *modulus = olg_big_inexact(parts[0]);
    *angle = parts[1];
}

/* Apery's series: 5/2 Sum (-1)^(k-1) / (k^3 binomial(2k, k)). */
static big zeta3(big zero)
{
    const scratch mark = olg_scratch_mark(zero->home);
    big state[] = {zero, number(zero, -1)};
    for (uint64_t k = 1; k < (uint64_t)working_bits(zero) / 2; k++) {
        state[1] = olg_big_over(times(state[1], -(double)k), 4 * k - 2);
        state[0] = olg_big_add(state[0], olg_big_over(olg_big_over(olg_big_over(state[1], k), k), k));
        olg_scratch_reduce(zero->home, mark, state, 2);
    }
    return times(state[0], 2.5);
}

/* Brent and McMillan: Sum b_k (H_k - log n) / Sum b_k with b_k = (n^k / k!)^2, which is off by e^(-4 n). */
static big euler_gamma(big zero)
{
    const double n = ceil(working_bits(zero) * log(2) / 4);
    big log_n, angle;
    olg_big_log(number(zero, n), zero, &log_n, &angle);
    const scratch mark = olg_scratch_mark(zero->home);
    big state[] = {number(zero, 1), olg_big_neg(log_n), number(zero, 1), olg_big_neg(log_n)};
    for (uint64_t k = 1; (double)k < 3.6 * n; k++) {
        state[0] = olg_big_over(olg_big_over(times(state[0], n * n), k), k);
        state[1] = olg_big_over(olg_big_add(olg_big_over(times(state[1], n * n), k), state[0]), k);
        state[2] = olg_big_add(state[2], state[0]);
        state[3] = olg_big_add(state[3], state[1]);
        olg_scratch_reduce(zero->home, mark, state, 4);
    }
    return olg_big_mul(state[3], olg_big_inverse(state[2]));
}

static big derived_constant(big zero, enum constant name)
{
    if (name == CONSTANT_ZETA3) return zeta3(zero);
    if (name == CONSTANT_EULER) return euler_gamma(zero);
    if (name == CONSTANT_ZETA2) {
        const big pi = olg_big_constant(zero->home, CONSTANT_PI);
        return olg_big_over(olg_big_mul(pi, pi), 6);
    }
    big modulus, angle;
    olg_big_log(number(zero, 1), number(zero, 1), &modulus, &angle);
    return times(angle, 4);
}

big olg_big_constant(workspace *w, enum constant name)
{
    if (!w->constants[name])
        w->constants[name] = olg_big_keep(olg_big_inexact(derived_constant(olg_big_zero(w), name)));
    return w->constants[name];
}

/* B_2k / (2k)! for k = 1 to count, from the tangent numbers T_k, which need only sums of positive terms. */
static big *bernoulli_terms(workspace *w, int count)
{
    big *terms = olg_workspace_keep(w, (size_t)count * sizeof(big));
    const big one = olg_big_from_double(w, 1);
    const scratch mark = olg_scratch_mark(w);
    terms[0] = one;
    for (int j = 1; j < count; j++) terms[j] = times(terms[j - 1], j);
    for (int k = 1; k < count; k++) {
        for (int j = k; j < count; j++) terms[j] = olg_big_add(times(terms[j - 1], j - k), times(terms[j], j - k + 2));
        if (k % 8 == 0) olg_scratch_reduce(w, mark, terms, count);
    }
    /* B_2k = (-1)^(k-1) 2k T_k / (4^k (4^k - 1)) */
    big factorial = one;
    for (int k = 1; k <= count; k++) {
        const big divisor = olg_big_mul(factorial, minus(olg_big_shift(one, 4 * k), olg_big_shift(one, 2 * k)));
        terms[k - 1] = olg_big_mul(terms[k - 1], olg_big_inverse(k % 2 ? divisor : olg_big_neg(divisor)));
        factorial = times(factorial, 2.0 * k * (2 * k + 1));
    }
    return terms;
}

/* The terms of order x^(2k + j) in Psi_j are B_2k / (2k)! / (2k + j). They gain five bits each. */
static void make_psi_series(workspace *w)
{
    const int count = 64 * (w->limbs - 1) / 5 + 1;
    const scratch mark = olg_scratch_mark(w);
    const big *bernoulli = bernoulli_terms(w, count);
    for (int j = 1; j <= 2; j++) {
        big *terms = olg_workspace_keep(w, (size_t)count * sizeof(big));
        for (int k = 0; k < count; k++) terms[k] = olg_big_keep(olg_big_over(bernoulli[k], (uint64_t)(2 * k + 2 + j)));
        w->series[SERIES_PSI1 + j - 1] = terms;
        w->series_lengths[SERIES_PSI1 + j - 1] = count;
    }
    olg_scratch_release(w, mark);
}

/* The coefficient of x^n in Psi_1(x) / x. */
static big psi1_term(workspace *w, int n)
{
    return n > 1 && n % 2 == 0 ? w->series[SERIES_PSI1][n / 2 - 1]
                               : olg_big_from_double(w, n == 0   ? 1
                                                        : n == 1 ? 0.25
                                                                 : 0);
}

/* The derivative of Li3(1 - e^x) is -Psi_1(x) Psi_1'(x) / x. */
static void make_trilog_series(workspace *w)
{
    const int count = 2 * w->series_lengths[SERIES_PSI1] + 1, limbs = w->limbs;
    big *terms = olg_workspace_keep(w, (size_t)count * sizeof(big));
    const scratch mark = olg_scratch_mark(w);
    for (int n = 0; n < count; n++) {
        /* Term n is needed to 2.5 n fewer bits. */
        w->limbs = limbs - n * 5 / 128 > 2 ? limbs - n * 5 / 128 : 2;
        big sum = olg_big_zero(w);
        for (int i = 0; 2 * i <= n; i++)
            if (i < 2 || (n % 2 == 0 && i % 2 == 0))
                sum = olg_big_add(sum, olg_big_shift(olg_big_mul(psi1_term(w, i), psi1_term(w, n - i)), -(2 * i == n)));
        terms[n] = olg_big_keep(olg_big_over(times(sum, -(n + 2)), (uint64_t)n + 1));
        olg_scratch_release(w, mark);
    }
    w->limbs = limbs;
    w->series[SERIES_TRILOG] = terms;
    w->series_lengths[SERIES_TRILOG] = count;
}

const big *olg_big_series(workspace *w, enum series_name name, int *count)
{
    if (!w->series[SERIES_PSI1]) make_psi_series(w);
    if (!w->series[name]) make_trilog_series(w);
    *count = w->series_lengths[name];
    return w->series[name];
}
