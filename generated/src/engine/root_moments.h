/* The moments of log F and (log F)^2 about the middle of an edge, stable in every case.
 *
 * They follow by parts from the moments G_n of each root of F. A near root's run upwards from a logarithm.
 * A far root's run downwards from a series, which also covers a root at infinity and a constant F.
 */

/* A root is far if its series gains so many bits a term, for each double in a number. With few moments a near
 * root loses little on its way up, so the quick rung may ask for more, and then seldom needs the series. */
enum { USUAL_GAIN = 2, HIGH_GAIN = 7 };

INLINE int far_gain(int count, int order, bool quick)
{
    return !is_quick(quick) ? USUAL_GAIN : count == 1 ? HIGH_GAIN : order && count <= 3 ? 4 : USUAL_GAIN;
}

INLINE int far_terms(int gain) { return 2 * FAR_TERMS * USUAL_GAIN / gain; }

/* of_log[j - 1][n] is the integral of tau^n (log F)^j. */
typedef struct {
    cplx *of_log[2];
} log_moments;

typedef struct {
    mask far;
    int gain;
    cplx root; /* or its inverse, if far */
} edge_root;

INLINE real from_table(const double *parts) { return r_rounded(num_load(parts), mag_of(0)); }

INLINE edge_root root_of(const struct linear_factor *f, int gain)
{
    const cplx middle = c_times(c_add(f->end[0], f->end[1]), -0.5);
    const mask far = less(c_norm(f->slope) * (double)(1 << 2 * (DOUBLES * gain - 1)), c_norm(middle));
    return (edge_root){far, gain, c_mul(c_select(far, f->slope, middle), c_inverse(c_select(far, middle, f->slope)))};
}

/* G_top for a far root and the weight 1: -y Sum_m y^m I_(top + m), where odd moments vanish. */
INLINE cplx far_start(const edge_root *r, int top)
{
    const cplx y = r->root, square = c_mul(y, y);
    const term_table terms = plain_moments + top + top % 2;
    const num_pair sum = DOUBLES == 1 && r->gain == HIGH_GAIN
                             ? num_polynomial(terms, 2, far_terms(HIGH_GAIN) / 2, true, square.re, square.im)
                             : num_polynomial(terms, 2, FAR_TERMS, true, square.re, square.im);
    return c_neg(c_mul(top % 2 ? square : y, c_rounded(sum.re, sum.im, mag_of(0))));
}

/* own[n] gets G_(n+1), for n < count. `start` is G_0. `weights` holds the I_n, and is null for the weight 1. */
INLINE void root_moments(const edge_root *r, cplx start, const cplx *weights, int count, cplx *own)
{
    for (int n = count > 4 && in_all_lanes(r->far) ? count : 0; n < count; n++) {
        root_step_up(start, weights ? weights[n] : c_from(from_table(plain_moments[n])), r->root, &start);
        own[n] = start;
    }
    /* A short series costs less than a branch that cannot be foreseen. */
    if ((weights || DOUBLES > 1 || count > 4 || r->gain > USUAL_GAIN) && !mask_bits(r->far)) return;
    cplx g = weights ? c_zero(start.re) : far_start(r, count);
    for (int n = weights ? count + far_terms(r->gain) - 1 : count - 1; n >= 0; n--) {
        if (n < count) own[n] = c_select(r->far, g, own[n]);
        if (n) root_step_down(g, weights ? weights[n] : c_from(from_table(plain_moments[n])), r->root, &g);
    }
}

/* If the roots share the lanes, the first item holds both. */
INLINE cplx both_roots(bool shared, cplx first, cplx second)
{
    return shared ? c_select(only_lane(1), second, first) : first;
}

INLINE void moments_of_power(int j, const factored_edge *edge, bool shared, const edge_root *roots, const cplx *weights,
                             int count, cplx *spare, cplx *out)
{
    cplx starts[2], ends[2];
    if (j == 1) root_starts_0(edge, starts), end_terms_1(edge, ends);
    else root_starts_1(edge, starts), end_terms_2(edge, ends);
    root_moments(&roots[0], both_roots(shared, starts[0], starts[1]), weights, count, out);
    if (!shared) root_moments(&roots[1], starts[1], weights, count, spare);
    for (int n = 0; n < count; n++) {
        const cplx here = c_times(ends[0], 0.5),
                   sum = shared ? c_add(c_lane(out[n], 0), c_lane(out[n], 1)) : c_add(out[n], spare[n]);
        ends[0] = c_times(ends[1], 0.5);
        ends[1] = here;
        if (j == 1) log_moment_1(here, sum, from_table(reciprocals[n]), &out[n]);
        else log_moment_2(here, sum, from_table(reciprocals[n]), &out[n]);
    }
}

INLINE int first_moment_count(int count, int order) { return count + 2 * FAR_TERMS * order; }

/* The first `count` moments. `spare` and of_log[0] need room for first_moment_count.
 * If every lane holds the same edge, its two roots may be `shared` among them. */
KERNEL void edge_moments(const factored_edge *edge, bool shared, int count, int order, bool quick, cplx *spare,
                         const log_moments *out)
{
    const struct linear_factor *f = edge->factor;
    const struct linear_factor first = {
        .end = {both_roots(shared, f[0].end[0], f[1].end[0]), both_roots(shared, f[0].end[1], f[1].end[1])},
        .slope = both_roots(shared, f[0].slope, f[1].slope)};
    const int gain = far_gain(count, order, quick);
    edge_root roots[2];
    roots[0] = root_of(&first, gain);
    roots[1] = shared ? roots[0] : root_of(&f[1], gain);
    const int more = order && mask_bits(roots[0].far | roots[1].far) ? far_terms(gain) : 0;
    moments_of_power(1, edge, shared, roots, NULL, count + more, spare, out->of_log[0]);
    if (order) moments_of_power(2, edge, shared, roots, out->of_log[0], count, spare, out->of_log[1]);
}
