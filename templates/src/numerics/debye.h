/* The polylogarithms Psi_j(l), the integrals of u^j dlog(1 - e^u) from 0 to l, for j = 1 and 2.
 *
 * With w = e^l and m = log(1 - w), they are Li2 and Li3 of w with the logarithms that make them analytic for
 * |Im l| < 2 pi. Whichever of |1 - w|, |w| and 1 is smallest picks a Bernoulli series in l, m or m - l, whose
 * argument is then at most pi / 3. No logarithm is taken here, and lanes do not branch.
 * The error is a few roundings of the largest term, and is tracked.
 */

typedef struct {
    cplx l, m;
    mask zero, one, infinite; /* what w is exactly */
} debye_arguments;

typedef struct {
    cplx psi1, psi2;
} debye;

/* The series hold for |x|^2 up to this. Only wrong digits in l or m can pass it. */
#define DEBYE_REACH 1.16

typedef struct {
    mask near_one, inverted;
    cplx log;   /* l, or -l if inverted, or zero near one */
    cplx turns; /* what was taken off the series' argument */
    cplx x;
} debye_region;

INLINE void debye_reduce(const debye_arguments *in, debye_region *r)
{
    const lanes log_w = num_approx(in->l.re), log_rest = num_approx(in->m.re);
    const mask inside = mask_not(in->zero | in->infinite);
    const mask near_one = in->one | (inside & less(log_rest, smaller(log_w, splat(0))));
    const mask inverted = mask_not(near_one) & (in->infinite | (inside & less(splat(0), log_w)));
    const cplx log = c_negated_where(inverted, in->l);
    /* log(1 - 1/w) = m - l + i pi */
    const cplx start = c_add(c_where(inside & (near_one | inverted), log), c_where(inside & mask_not(near_one), in->m));
    const lanes half = where(inverted & inside, splat(0.5));
    const cplx turns = c_whole_turns(log.re, nearest(madd(num_approx(start.im), splat(1 / TWO_PI), half)) - half);
    cplx x = {start.re, num_add(start.im, num_neg(turns.im)), mag_add(start.variance, turns.variance)};
    x.variance = larger(mag_where(less(mag_of(DEBYE_REACH), c_norm(x)), mag_of(INFINITY)), x.variance);
    *r = (debye_region){near_one, inverted, c_where(mask_not(near_one), log), turns, x};
}

/* A series at a point that counts as exact. The caller adds the effect of its error. */
INLINE cplx exact_series(enum series_name name, cplx z)
{
    const num_pair sum = num_series(name, z.re, z.im);
    return (cplx){sum.re, sum.im, mag_of(0)};
}

/* In the disc, the three series have slopes below 2 and values below 2 |x|. */
INLINE cplx with_error_of(cplx value, cplx x)
{
    const num pi = num_constant(x.re, CONSTANT_PI);
    value.variance = rounded(mag_mul(x.variance, mag_of(2)), mag_mul(c_norm(x), mag_of(4)), pi, pi);
    return value;
}

/* Psi_j(x) = x^(j-1) (x / j + x^2 / (2 j + 2) + x^3 P(x^2)) */
INLINE cplx psi_series(int j, cplx x)
{
    const cplx square = c_mul(x, x), tail = exact_series(j == 1 ? SERIES_PSI1 : SERIES_PSI2, square);
    const cplx inner = c_madd(x, tail, c_from(j == 1 ? r_exact(x.re, 0.25) : r_over(r_exact(x.re, 1), 6)));
    return with_error_of(
        j == 1 ? c_madd(square, inner, x) : c_mul(square, c_madd(x, inner, c_from(r_exact(x.re, 0.5)))), x);
}

/* The series near one. For a small w it is log x - series - zeta(2), and for a large one log^2 / 2 less that. */
INLINE cplx psi1_of(const debye_region *r, cplx series)
{
    const mask far = mask_not(r->near_one);
    const cplx factor = c_add(c_where(r->inverted, c_times(r->log, 0.5)), c_negated_where(r->inverted, r->x));
    const real zeta2 = r_constant(series.re, CONSTANT_ZETA2);
    series.re = num_add(series.re, num_where(far, zeta2.value));
    series.variance = mag_add(series.variance, mag_where(far, mag_add(zeta2.variance, zeta2.variance)));
    return c_madd(r->log, factor, c_negated_where(far & mask_not(r->inverted), series));
}

/* For |Im l| <= 3 pi / 2, which keeps w = 1 on the first sheet. */
OUTLINE void c_debyes1(int count, const debye_arguments *in, debye *out)
{
    debye_region regions[AT_ONCE];
    for (int i = 0; i < count; i++) debye_reduce(&in[i], &regions[i]);
    for (int i = 0; i < count; i++) out[i].psi1 = psi_series(1, regions[i].x);
    for (int i = 0; i < count; i++) out[i].psi1 = psi1_of(&regions[i], out[i].psi1);
}

/* Near l = +-2 pi i, m has its cut pointing away from zero. This is m, turned so that the cut is the usual one. */
INLINE cplx turned_rest(const debye_arguments *in, const debye_region *r) { return c_mtimes(r->turns, -0.25, in->m); }

INLINE mask is_wound(const debye_region *r) { return r->near_one & mask_not(num_is_zero(r->turns.im)); }

/* Psi_1 for |Im l| <= 2 pi. */
OUTLINE void c_dilogs(int count, const debye_arguments *in, cplx *out)
{
    debye_region regions[AT_ONCE];
    for (int i = 0; i < count; i++) debye_reduce(&in[i], &regions[i]);
    for (int i = 0; i < count; i++) out[i] = psi_series(1, regions[i].x);
    for (int i = 0; i < count; i++) {
        const mask wound = is_wound(&regions[i]);
        out[i] = psi1_of(&regions[i], out[i]);
        if (!mask_bits(wound)) continue;
        /* As long as l is in its strip, m is in a half plane. */
        const cplx rest = c_spoiled(in[i].one, c_sub(in[i].m, c_turns(turned_rest(&in[i], &regions[i]))));
        out[i] = c_select(wound, c_madd(regions[i].turns, rest, out[i]), out[i]);
    }
}

OUTLINE void unwind(const debye_arguments *in, const debye_region *r, mask wound, debye *out)
{
    const cplx rest = c_mtimes(r->turns, 0.25, c_principal(turned_rest(in, r)));
    const cplx first = out->psi1, second = out->psi2, psi1 = c_madd(r->turns, rest, first);
    const cplx slope = c_add(c_add(psi1, first), c_from(r_times(r_constant(first.re, CONSTANT_ZETA2), 2)));
    *out = (debye){c_select(wound, psi1, first), c_select(wound, c_madd(r->turns, slope, second), second)};
}

/* The three series run side by side, so this needs no stages. */
INLINE void finish_debye2(const debye_arguments *in, const debye_region *r, debye *out)
{
    const cplx x = r->x, trilog = with_error_of(c_mul(x, exact_series(SERIES_TRILOG, x)), x);
    const cplx first = psi_series(1, x), second = psi_series(2, x);
    const cplx tail = c_times(c_sub(c_from(r_constant(x.re, CONSTANT_ZETA3)), trilog), 2);
    /* A large w adds l^3 / 3. */
    const cplx inner = c_add(x, c_where(r->inverted, c_over(in->l, 3)));
    const cplx far = c_madd(r->log, c_madd(r->log, inner, c_times(first, -2)), tail);
    *out = (debye){psi1_of(r, first), c_select(r->near_one, second, far)};
    if (mask_bits(is_wound(r))) unwind(in, r, is_wound(r), out);
}

OUTLINE void c_debyes2(int count, const debye_arguments *in, debye *out)
{
    debye_region regions[AT_ONCE];
    for (int i = 0; i < count; i++) debye_reduce(&in[i], &regions[i]);
    for (int i = 0; i < count; i++) finish_debye2(&in[i], &regions[i], &out[i]);
}
