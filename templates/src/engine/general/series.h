/* Four terms of a Laurent series in eps, across the lanes. They start at eps^-2 on a triangle or a box, and at
 * eps^-1 on edges and vertices, which the infrared pole needs to one order more. */

enum { PARTS = TERMS / LANES };

typedef struct {
    cplx part[PARTS];
#if LANES == 1
    int needed; /* with a part for each term, a sum leaves out those that no result needs */
#endif
} series;

#if LANES == 1
INLINE int needed_parts(const series *x) { return x->needed; }
INLINE void need_terms(series *x, int count) { x->needed = count; }
#else
INLINE int needed_parts(const series *x MAYBE_UNUSED) { return PARTS; }
INLINE void need_terms(series *x MAYBE_UNUSED, int count MAYBE_UNUSED) {}
#endif

/* Most poles are zero. That is worth a branch only in long numbers. */
INLINE bool is_skipped(const cplx *part) { return LANES == 1 && c_vanishes(part); }

/* times * value, which is null for zero. `moved` says that its terms start one order later than the sum's. */
typedef struct {
    const series *value;
    int times;
    bool moved;
} term;

INLINE cplx series_term(const series *x, int i) { return c_lane(x->part[i / LANES], i % LANES); }

OUTLINE void series_set(series *x, const cplx *terms)
{
    for (int i = 0; i < TERMS; i++)
        x->part[i / LANES] = i % LANES ? c_select(only_lane(i % LANES), terms[i], x->part[i / LANES]) : terms[i];
}

INLINE void series_clear(series *x, num like, int needed)
{
    need_terms(x, needed);
    for (int i = 0; i < PARTS; i++) x->part[i] = c_zero(like);
}

INLINE series times_eps(series x)
{
    UNROLLED_FOR (int i = PARTS - 1; i >= 0; i--) {
        const cplx below = i ? x.part[i - 1] : c_zero(x.part[0].re), own = x.part[i];
        x.part[i] =
            (cplx){num_shift(below.re, own.re), num_shift(below.im, own.im), lanes_shift(below.variance, own.variance)};
    }
    return x;
}

/* (p + q eps) t */
INLINE series weighted(term t, int p, int q, int parts)
{
    series x = t.moved ? times_eps(*t.value) : *t.value;
    const series shifted = times_eps(x);
    p *= t.times;
    UNROLLED_FOR (int i = 0; i < PARTS; i++) {
        if (i >= parts) break;
        if (p != 1 && !is_skipped(&x.part[i])) x.part[i] = p == -1 ? c_neg(x.part[i]) : c_times_any(x.part[i], p);
        if (q && !is_skipped(&shifted.part[i])) x.part[i] = c_mtimes(shifted.part[i], q * t.times, x.part[i]);
    }
    return x;
}

OUTLINE void add_plain(series *sum, term t, int p, int q)
{
    if (!t.value) return;
    const series x = weighted(t, p, q, needed_parts(sum));
    for (int i = 0; i < needed_parts(sum); i++)
        if (!is_skipped(&x.part[i])) sum->part[i] = c_add(sum->part[i], x.part[i]);
}

OUTLINE void add_real(series *sum, const real *weight, term t, int p, int q)
{
    if (!t.value) return;
    const series x = weighted(t, p, q, needed_parts(sum));
    for (int i = 0; i < needed_parts(sum); i++)
        if (!is_skipped(&x.part[i])) sum->part[i] = c_mscale(x.part[i], *weight, sum->part[i]);
}

OUTLINE void add_complex(series *sum, const cplx *weight, term t, int p, int q)
{
    if (!t.value) return;
    const series x = weighted(t, p, q, needed_parts(sum));
    for (int i = 0; i < needed_parts(sum); i++)
        if (!is_skipped(&x.part[i])) sum->part[i] = c_madd(x.part[i], *weight, sum->part[i]);
}

/* Divides by p + q eps: term by term, or in lanes by multiplying with (1 + r eps) (1 + r^2 eps^2) / p for r = -q / p.
 */
OUTLINE void divide(series *x, int p, int q)
{
    if (LANES == 1) {
        for (int i = 0; i < needed_parts(x); i++) {
            if (i && q && !is_skipped(&x->part[i - 1])) x->part[i] = c_mtimes(x->part[i - 1], -q, x->part[i]);
            if (!is_skipped(&x->part[i])) x->part[i] = c_over(x->part[i], p);
        }
        return;
    }
    for (int power = 1; q && power <= 2; power++) {
        const series shifted = power == 1 ? times_eps(*x) : times_eps(times_eps(*x));
        for (int i = 0; i < PARTS; i++)
            x->part[i] = c_mtimes(c_over(shifted.part[i], power == 1 ? p : p * p), power == 1 ? -q : q * q, x->part[i]);
    }
    for (int i = 0; i < PARTS; i++) x->part[i] = c_over(x->part[i], p);
}

/* Gives a series an error of its own size, times sqrt(weight). The term before guards against a chance zero. */
OUTLINE void blur(series *x, double weight)
{
    const series before = times_eps(*x);
    for (int i = 0; i < PARTS; i++)
        x->part[i].variance =
            mag_madd(mag_add(c_norm(x->part[i]), c_norm(before.part[i])), mag_of(weight), x->part[i].variance);
}

/* High powers of a light face's scale would lose their variances to underflow, and a series scales them up again. */
INLINE void series_keep(series *x)
{
    for (int i = 0; i < PARTS; i++) {
        const cplx z = x->part[i];
        const mag least = mag_where(mask_not(c_is_zero(z)), mag_of(DOUBLES ? 0x1p-1000 : 0));
        x->part[i] = (cplx){num_keep(z.re), num_keep(z.im), larger(least, z.variance)};
    }
}
