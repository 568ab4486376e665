/* A triangle's T(n, -1) as a Gauss sum of edges, for a direction in which F hardly varies: small momenta with
 * near-equal masses, or small Gram and Cayley determinants.
 *
 * That direction leads from one vertex to a point on the opposite edge, and so cuts the triangle in two.
 * Each part is swept by the lines from its apex to the cut.
 */
#include "cuts.h"

INLINE int node_count(shape s)
{
    return (s.rung == RUNG_SLICES ? sizeof coarse_rule : sizeof fine_rule) / sizeof *fine_rule;
}

/* out[n] gets the integral of tau^n / F, for n < count, and with the moments of log F as `weights` that of
 * tau^n log F / F. `room` holds twice as many. */
INLINE void inverse_moments(const factored_edge *edge, const edge_root *roots, const cplx *weights, int count,
                            cplx *room, cplx *out)
{
    const mask both_far = roots[0].far & roots[1].far;
    cplx factors[2], starts[2];
    slice_factors(edge, factors);
    if (!in_all_lanes(both_far)) {
        if (weights) root_starts_1(edge, starts);
        else root_starts_0(edge, starts);
        for (int i = 0; i < 2; i++) root_moments(&roots[i], starts[i], weights, count - 1, room + i * count);
        out[0] = c_mul(c_sub(starts[1], starts[0]), factors[0]);
        for (int n = 1; n < count; n++) out[n] = c_mul(c_sub(room[count + n - 1], room[n - 1]), factors[0]);
    }
    if (!mask_bits(both_far)) return;
    /* Partial fractions cancel here, and the two geometric series do not. */
    cplx once = c_zero(factors[0].re), twice = once;
    for (int n = count + far_terms(roots[0].gain) - 3; n >= 0; n--) {
        once = c_madd(roots[0].root, once, weights ? weights[n] : c_from(from_table(plain_moments[n])));
        twice = c_madd(roots[1].root, twice, once);
        if (n < count) out[n] = c_select(both_far, c_mul(twice, factors[1]), out[n]);
    }
}

/* out[order][n] gets the term of the integral of tau^n F^(-1 - eps). */
OUTLINE void slice_moments(const factored_edge *edge, int count, int order, cplx *room, cplx *out)
{
    edge_root roots[] = {root_of(&edge->factor[0], USUAL_GAIN), root_of(&edge->factor[1], USUAL_GAIN)};
    inverse_moments(edge, roots, NULL, count, room, out);
    if (!order) return;
    const int gain = count <= 5 ? 3 : USUAL_GAIN, longest = count + far_terms(gain);
    UNROLLED_FOR (int i = 0; i < 2; i++) roots[i] = root_of(&edge->factor[i], gain);
    moments_of_power(1, edge, false, roots, NULL, longest, room + longest, room);
    inverse_moments(edge, roots, room, count, room + longest, out + count);
    for (int n = count; n < 2 * count; n++) out[n] = c_neg(out[n]);
}

/* Multiplies the weight of the moments by middle + slope tau, which leaves one less. */
INLINE void weigh(const cplx *moments, int count, real middle, real slope, cplx *out)
{
    for (int n = 0; n < count - 1; n++) out[n] = c_mscale(moments[n], middle, c_scale(moments[n + 1], slope));
}

/* The nodes of a single point share this many lanes. A batch keeps as many partial sums, and so gets the same bits. */
enum { SPREAD = LANES < 4 ? LANES : 4 };

/* What is summed for each order: the monomials, and the two highest Legendre coefficients of each moment. */
INLINE int slice_sums(int rank) { return monomials(rank) + 2 * (rank + 1); }

INLINE int slice_room(shape s)
{
    const int count = s.rank + 2;
    return (s.single ? 1 : SPREAD) * (1 + s.order) * slice_sums(s.rank) + 2 * count +
           2 * first_moment_count(count, s.order);
}

/* A column of the rule at this node, or at those that share the lanes. A lane beyond the rule has no weight. */
INLINE lanes rule_at(shape s, int node, int column)
{
    const double (*rule)[4] = s.rung == RUNG_SLICES ? coarse_rule : fine_rule;
    const double first = rule[node][column], beyond = column ? 0 : first;
    lanes x = splat(first);
    if (s.single)
        UNROLLED_FOR (int i = 1; i < SPREAD; i++)
            x = choose(only_lane(i), splat(node + i < node_count(s) ? rule[node + i][column] : beyond), x);
    return x;
}

/* One of the two parts that the cut leaves. */
typedef struct {
    mask apex[TRIANGLE];
    lanes area; /* its share of the triangle */
} part;

INLINE cplx at_apex(const part *p, const cplx *items)
{
    return c_select(p->apex[0], items[0], c_select(p->apex[1], items[1], items[2]));
}

/* Adds the slice at one node to the sums. */
OUTLINE void add_slice(const vector_work *w, shape s, const cut *along, const part *p, int node, cplx *room, cplx *sums)
{
    const int count = s.rank + 2;
    const lanes place = rule_at(s, node, 0);
    real end[TRIANGLE], span[TRIANGLE], middle[TRIANGLE];
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
        const real corner = {where(p->apex[i], splat(1)), mag_of(0)};
        end[i] = r_rounded(madd(along->end[i] - along->start[i], place, along->start[i]), mag_of(0));
        span[i] = r_sub(end[i], corner);
        middle[i] = r_times(r_add(end[i], corner), 0.5);
    }
    edge_arguments in = {.mass = {at_apex(p, w->in.mass)}};
    factored_edge edge;
    slice_arguments(&w->in, end, span, &in);
    factorise_quick(&in, &edge);
    cplx logs[] = {at_apex(p, w->boundary.log_mass), in.mass[1], edge.norm};
    c_logs_below(2, logs + 1, logs + 1);
    factor_logs(logs, logs[2], &edge);
    slice_moments(&edge, count, s.order, room + 2 * count, room);

    const mask used = less(splat(0), p->area);
    const real weights[] = {
        {rule_at(s, node, 1), mag_of(0)}, {rule_at(s, node, 2), mag_of(0)}, {rule_at(s, node, 3), mag_of(0)}};
    for (int order = 0; order <= s.order; order++, sums += slice_sums(s.rank)) {
        cplx *moments = room + order * count, *inner = room + 2 * count, *highest = sums + monomials(s.rank);
        /* The Jacobian is the area times the distance from the apex. */
        weigh(moments, count, (real){0.5 * p->area, mag_of(0)}, (real){p->area, mag_of(0)}, moments);
        for (int n = 0; n <= s.rank; n++) {
            moments[n] = c_where(used, moments[n]);
            UNROLLED_FOR (int i = 0; i < 2; i++) {
                highest[2 * n + i].re = madd(moments[n].re, weights[1 + i].value, highest[2 * n + i].re);
                highest[2 * n + i].im = madd(moments[n].im, weights[1 + i].value, highest[2 * n + i].im);
            }
        }
        for (int first = 0; first <= s.rank; first++) {
            for (int second = 0; first + second <= s.rank; second++) {
                const cplx *here = second ? inner : moments;
                cplx *sum = &sums[monomial(first, second)];
                *sum = c_mscale(here[0], weights[0], *sum);
                weigh(here, s.rank + 1 - first - second, middle[2], span[2], inner);
            }
            weigh(moments, s.rank + 1 - first, middle[1], span[1], moments);
        }
    }
}

/* Adds a part's integrals to `out`, with the error of the rule in their variance. */
INLINE void sweep(const vector_work *w, shape s, const cut *along, const part *p, cplx *room, cplx *out)
{
    const int size = (1 + s.order) * slice_sums(s.rank), kept = (s.single ? 1 : SPREAD) * size;
    for (int i = 0; i < kept; i++) room[i] = c_zero(p->area);
    for (int node = 0; node < node_count(s); node += s.single ? SPREAD : 1)
        add_slice(w, s, along, p, node, room + kept, room + node % SPREAD * size);
    for (int i = 0; i < size; i++) {
        cplx sum = s.single ? c_lane(room[i], 0) : room[i];
        UNROLLED_FOR (int k = 1; k < SPREAD; k++) sum = c_add(sum, s.single ? c_lane(room[i], k) : room[k * size + i]);
        room[i] = sum;
    }
    for (int order = 0; order <= s.order; order++, room += slice_sums(s.rank), out += monomials(s.rank)) {
        /* The rule is exact far beyond these coefficients, but a weak singularity could keep later ones as large. */
        mag doubt = mag_of(0);
        for (int i = monomials(s.rank); i < slice_sums(s.rank); i++) doubt += c_norm(room[i]);
        for (int i = 0; i < monomials(s.rank); i++) {
            out[i] = c_add(out[i], room[i]);
            out[i].variance += doubt;
        }
    }
}

/* out[order][monomial(n_1, n_2)] gets T(n, -1). */
OUTLINE void slice_triangle(const vector_work *w, shape s, cplx *room, cplx *out)
{
    cut along;
    flattest_cut(w, &along);
    for (int i = 0; i < (1 + s.order) * monomials(s.rank); i++) out[i] = c_zero(along.change);
    /* The larger part comes first, and a cut along an edge leaves no other. */
    mask next[TRIANGLE], last[TRIANGLE], next_is_larger = mask_none();
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
        next[i] = equal(along.start[(i + 2) % TRIANGLE], splat(1));
        last[i] = equal(along.start[(i + 1) % TRIANGLE], splat(1));
        next_is_larger |= next[i] & less(along.end[i], along.end[(i + 1) % TRIANGLE]);
    }
    for (int turn = 0; turn < 2; turn++) {
        const mask take_next = turn ? mask_not(next_is_larger) : next_is_larger;
        part p = {.area = splat(0)};
        UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
            p.apex[i] = (take_next & next[i]) | (mask_not(take_next) & last[i]);
            p.area += where(p.apex[i], along.end[(i + 1) % TRIANGLE] + along.end[(i + 2) % TRIANGLE]);
        }
        if (mask_bits(less(splat(0), p.area))) sweep(w, s, &along, &p, room, out);
    }
}
