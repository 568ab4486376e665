/* The products of polynomials.h in one double. Unless the leaves are as good as doubles can be, their errors hide
 * this rounding, and only the weights need two doubles. */

typedef struct {
    lanes re, im;
    mag variance, norm;
} rounded_term;

struct rounded_room {
    rounded_term *factors, *sums;
    /* The place among the sums of each factor's product with each weight. */
    uint16_t *places[MOST_WEIGHTS];
};

/* The variance of one rounding, relative to the norm. */
#define ROUNDING_TO_DOUBLE 0x1p-106

static void round_products(reduction *e)
{
    const int rank = e->request->rank;
    const size_t count = (size_t)(terms_of_degree(rank) * e->parts);
    struct rounded_room *room = e->rounded = room_for(e, sizeof *room);
    room->factors = room_for(e, 2 * count * sizeof *room->factors), room->sums = room->factors + count;
    for (int a = 0, weight = 0; a <= 2; a++)
        for (int b = 0; b <= a; b++)
            for (int c = 0; c <= b; c++) {
                uint16_t *place = room->places[weight++] = room_for(e, count * sizeof *place);
                for (int x = 0; x < rank + !a; x++)
                    for (int y = 0; y <= x; y++)
                        for (int i = 0; i < (y + 1) * e->parts; i++)
                            *place++ = (uint16_t)(monomial_place(x + a, y + b, c) * e->parts + i);
            }
}

INLINE rounded_term rounded_term_of(const cplx *z)
{
    return (rounded_term){num_approx(z->re), num_approx(z->im), z->variance, c_norm(*z)};
}

INLINE void add_rounded_products(const struct rounded_room *room, int count, const uint16_t *places, rounded_term w,
                                 bool is_real)
{
    /* The weight is rounded twice, and then the product and the sum. */
    const mag doubt = madd(w.norm, splat(4 * ROUNDING_TO_DOUBLE), w.variance);
    rounded_term *const sums = room->sums;
    for (const rounded_term *z = room->factors, *end = z + count; z < end; z++) {
        rounded_term *sum = sums + *places++;
        const lanes re = madd(z->re, w.re, is_real ? sum->re : madd(-z->im, w.im, sum->re));
        const lanes im = madd(z->im, w.re, is_real ? sum->im : madd(z->re, w.im, sum->im));
        sum->variance = madd(z->variance, w.norm, madd(z->norm, doubt, sum->variance));
        sum->re = re, sum->im = im;
    }
}

static void multiply_add_rounded(const reduction *e, cplx *out, int degree, const cplx *in, multiplier by, int divisor,
                                 const cplx *plus)
{
    const struct rounded_room room = *e->rounded;
    const int count = terms_of_degree(degree) * e->parts, factors = terms_of_degree(degree - by.degree) * e->parts;
    const lanes zero = splat(0), share = splat(1.0 / divisor);
    for (int i = 0; i < count; i++) {
        rounded_term *sum = &room.sums[i];
        if (plus) sum->re = num_approx(plus[i].re), sum->im = num_approx(plus[i].im), sum->variance = plus[i].variance;
        else sum->re = sum->im = sum->variance = zero;
    }
    for (int i = 0; i < factors; i++) room.factors[i] = rounded_term_of(&in[i]);
    for (int i = 0; i < terms_of_degree(by.degree); i++) {
        if (c_vanishes(&by.weights[i])) continue;
        rounded_term w = rounded_term_of(&by.weights[i]);
        w = (rounded_term){w.re * share, w.im * share, w.variance * share * share, w.norm * share * share};
        if (w.im[0] == 0) add_rounded_products(&room, factors, room.places[i], w, true);
        else add_rounded_products(&room, factors, room.places[i], w, false);
    }
    for (int i = 0; i < count; i++) {
        const rounded_term *sum = &room.sums[i];
        out[i].re = num_of(sum->re), out[i].im = num_of(sum->im);
        out[i].variance = madd(c_norm(out[i]), splat(2 * ROUNDING_TO_DOUBLE), sum->variance);
    }
}
