/* Polynomials in n in one double, whose lanes are the layers. Each knows one error for all its terms. Sizes are those
 * of the largest component, which is the term of n^c times c!. */
#include "../../formulas/monomials.h"

typedef struct {
    lanes re, im;
} rounded_term;

typedef struct {
    rounded_term *terms; /* one part after the other, or null for zero */
    double norm, variance;
} polynomial;

/* A multiplier in one double. */
typedef struct {
    double re[MOST_WEIGHTS], im[MOST_WEIGHTS], norm, variance;
    int degree;
    bool is_real;
} factor;

typedef struct {
    const factor *by;
    const polynomial *of;
} product;

enum { MOST_PRODUCTS = 3 * MOST_LEGS };

/* The variance that a factor's own rounding and that of its products add, relative to the norm. */
#define ROUNDED_PRODUCT 0x1p-102

/* The component over the term. */
INLINE double factorial_at(int degree, const struct monomial *m)
{
    return factorials[degree - m->spatial_degree] * m->spatial_factorial;
}

/* The multipliers in the first `count` lanes of the weights go to `first` and on, `stride` bytes apart. */
static void round_factors(const cplx *weights, int degree, int count, factor *first, size_t stride)
{
    factor *out[LANES];
    for (int i = 0; i < count; i++) out[i] = (factor *)((char *)first + (size_t)i * stride);
    mag norm = mag_of(0), variance = norm, imaginary = norm;
    for (int n = 0; n < terms_of_degree(degree); n++) {
        const double square = degree == 2 && half_square[n] != 0 ? 4 : 1;
        norm = larger(norm, square * c_norm(weights[n]));
        variance = madd(weights[n].variance, splat(square), variance);
        imaginary += lanes_abs(weights[n].im.high);
        for (int i = 0; i < count; i++) out[i]->re[n] = weights[n].re.high[i], out[i]->im[n] = weights[n].im.high[i];
    }
    for (int i = 0; i < count; i++) {
        out[i]->norm = norm[i], out[i]->variance = variance[i] + norm[i] * ROUNDED_PRODUCT;
        out[i]->degree = degree, out[i]->is_real = imaginary[i] == 0;
    }
}

/* The products with factors of one degree. */
typedef struct {
    int count;
    const factor *by[MOST_PRODUCTS];
    const rounded_term *of[MOST_PRODUCTS];
} product_list;

/* Adds to `out` what `width` terms of the factors give, from the `first` on. A part has `size` terms. */
INLINE void spread_terms(rounded_term *out, const product_list *list, int size, int part, int first, int width)
{
    for (int at = 0; at < size; at++) {
        /* Starting from `out` would make each term wait for the one before. */
        rounded_term sums[MOST_WEIGHTS / 2];
        UNROLLED_FOR (int n = 0; n < width; n++) sums[n].re = sums[n].im = splat(0);
        for (int i = 0; i < list->count; i++) {
            const factor *by = list->by[i];
            const lanes re = list->of[i][part * size + at].re, im = list->of[i][part * size + at].im;
            UNROLLED_FOR (int n = 0; n < width; n++) {
                const lanes x = splat(by->re[first + n]);
                sums[n].re = madd(re, x, sums[n].re), sums[n].im = madd(im, x, sums[n].im);
            }
            if (by->is_real) continue;
            UNROLLED_FOR (int n = 0; n < width; n++) {
                const lanes x = splat(by->im[first + n]);
                sums[n].re = madd(-im, x, sums[n].re), sums[n].im = madd(re, x, sums[n].im);
            }
        }
        UNROLLED_FOR (int n = 0; n < width; n++) {
            rounded_term *to = &out[width == 1 ? at : monomials[at].times[first + n]];
            to->re += sums[n].re, to->im += sums[n].im;
        }
    }
}

/* The largest of the lanes of this part, without the UV share. */
INLINE double largest_layer(const reduction *e, mag norms, int part)
{
    double largest = 0;
    UNROLLED_FOR (int i = 0; i < LANES; i++)
        if (part * LANES + i < layer_count(e->request) - 1) largest = max_of(largest, norms[i]);
    return largest;
}

/* Multiplies one part by `share`, adds that of `plus`, and returns the norms of the layers. */
INLINE mag close_part(rounded_term *terms, int degree, double share, const rounded_term *plus)
{
    mag norms = mag_of(0);
    for (int at = 0, size = terms_of_degree(degree); at < size; at++) {
        lanes re = terms[at].re * share, im = terms[at].im * share;
        if (plus) re += plus[at].re, im += plus[at].im;
        terms[at].re = re, terms[at].im = im;
        const double weight = factorial_at(degree, &monomials[at]);
        norms = larger(norms, madd(re, re, im * im) * (weight * weight));
    }
    return norms;
}

/* The sum of the products over `divisor`, and of `plus`, which may be null. */
OUTLINE polynomial sum_of_products(const reduction *e, int degree, const product *products, int count, int divisor,
                                   const polynomial *plus)
{
    /* A component of a product sums over the ways to share its indices between the two. */
    const double share = 1.0 / divisor, ways[] = {share, degree * share, degree * (degree - 1) / 2 * share};
    product_list lists[3];
    lists[0].count = lists[1].count = lists[2].count = 0;
    polynomial sum = plus ? *plus : (polynomial){NULL, 0, 0};
    for (const product *p = products; p < products + count; p++) {
        const int own = p->by->degree;
        sum.variance += ways[own] * ways[own] * (p->by->norm * p->of->variance + p->by->variance * p->of->norm);
        product_list *list = &lists[own];
        list->by[list->count] = p->by, list->of[list->count] = p->of->terms;
        list->count += p->of->terms != NULL;
    }
    if (!(lists[0].count + lists[1].count + lists[2].count)) return sum;
    const int size = terms_of_degree(degree);
    const rounded_term *added = sum.terms;
    sum.terms = room_for(e, (size_t)(size * e->parts) * sizeof *sum.terms);
    memset(sum.terms, 0, (size_t)(size * e->parts) * sizeof *sum.terms);
    sum.norm = 0;
    for (int part = 0; part < e->parts; part++) {
        rounded_term *out = sum.terms + part * size;
        if (lists[0].count) spread_terms(out, &lists[0], size, part, 0, 1);
        if (lists[1].count) spread_terms(out, &lists[1], terms_of_degree(degree - 1), part, 0, 4);
        if (lists[2].count) spread_terms(out, &lists[2], terms_of_degree(degree - 2), part, 0, MOST_WEIGHTS / 2);
        if (lists[2].count)
            spread_terms(out, &lists[2], terms_of_degree(degree - 2), part, MOST_WEIGHTS / 2, MOST_WEIGHTS / 2);
        const mag norms = close_part(out, degree, share, added ? added + part * size : NULL);
        sum.norm = max_of(sum.norm, largest_layer(e, norms, part));
    }
    return sum;
}

/* A number for each layer, as the lanes of one part. */
INLINE lanes by_layer(const double *numbers, int part)
{
    lanes x;
    memcpy(&x, numbers + part * LANES, sizeof x);
    return x;
}

/* Multiplies each layer by its `own` number, and adds the one before it times `lower`. */
static void mix_layers(const reduction *e, const polynomial *p, int degree, const double *own, const double *lower)
{
    const int size = terms_of_degree(degree);
    for (int part = e->parts - 1; p->terms && part >= 0; part--) {
        const lanes same = by_layer(own, part), next = by_layer(lower, part);
        for (rounded_term *z = p->terms + part * size, *end = z + size; z < end; z++) {
            const rounded_term *below = part ? z - size : z;
            z->re = madd(lanes_shift(below->re, z->re), next, z->re * same);
            z->im = madd(lanes_shift(below->im, z->im), next, z->im * same);
        }
    }
}
