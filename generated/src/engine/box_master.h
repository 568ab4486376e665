/* The master of a box. Each formula needs the vertices in a certain order, and each lane finds its own. */
#include "crowds.h"

#include "../formulas/box.h"

/* Too much for the stack. */
typedef struct {
    kept_values kept;
    box_parts parts;
    box_side side;
} master_work;

enum pole_kind { COLLINEAR, SOFT, FINITE };

/* The first six differ in their edge 23, so that a second attempt has a new one. */
static const unsigned char vertex_orders[][BOX] = {
    {0, 1, 2, 3}, {2, 3, 0, 1}, {0, 2, 1, 3}, {1, 3, 0, 2}, {1, 2, 0, 3}, {0, 3, 1, 2}, {1, 0, 3, 2}, {3, 2, 1, 0},
    {2, 0, 3, 1}, {3, 1, 2, 0}, {2, 1, 3, 0}, {3, 0, 2, 1}, {1, 0, 2, 3}, {3, 2, 0, 1}, {2, 0, 1, 3}, {3, 1, 0, 2},
    {2, 1, 0, 3}, {3, 0, 1, 2}, {0, 1, 3, 2}, {2, 3, 1, 0}, {0, 2, 3, 1}, {1, 3, 2, 0}, {1, 2, 3, 0}, {0, 3, 2, 1},
};
enum { ORDERS = sizeof vertex_orders / sizeof *vertex_orders };

/* Where each mass, and each Y_ij next to a massless vertex, is zero. `in_doubt` says that rounding hides one. */
typedef struct {
    mask massless[BOX], on_shell[EDGES], in_doubt;
} zero_pattern;

INLINE mask find_zeros(const arguments *in, zero_pattern *z)
{
    mask any = z->in_doubt = mask_none();
    for (int i = 0; i < BOX; i++) any |= z->massless[i] = c_is_zero(in->mass[i]);
    for (int edge = 0; edge < EDGES && mask_bits(any); edge++) {
        const int a = edge_end(edge, 0), b = edge_end(edge, 1);
        const cplx y = c_sub(c_select(z->massless[a], in->mass[b], in->mass[a]), c_from(in->invariant[edge]));
        z->on_shell[edge] = (z->massless[a] | z->massless[b]) & c_is_zero(y);
        z->in_doubt |= z->on_shell[edge] & less(mag_of(0), y.variance);
    }
    return any;
}

/* What is left of an edge's lambda beside its two terms, squared. The more, the better it serves as the edge 23. */
INLINE mag kallen_share(const real *invariant, const cplx *first, const cplx *second)
{
    cplx terms[2];
    kallen_terms(invariant, first, second, terms);
    return mag_ratio(c_norm(c_sub(terms[0], terms[1])), mag_add(c_norm(terms[0]), c_norm(terms[1])));
}

/* How well each order suits the finite box, in the lanes that are `open`. Zero is not at all. Returns how many count.
 */
OUTLINE int rate_finite_orders(const arguments *in, const zero_pattern *z, mask open, int attempts, mag *scores)
{
    mag by_edge[EDGES];
    UNROLLED_FOR (int edge = 0; edge < EDGES; edge++) {
        const cplx *first = &in->mass[edge_end(edge, 0)], *second = &in->mass[edge_end(edge, 1)];
        by_edge[edge] = mag_where(open, smaller(mag_of(1.0 / 16), kallen_share(&in->invariant[edge], first, second)));
    }
    const mask has_zeros = z->massless[0] | z->massless[1] | z->massless[2] | z->massless[3];
    const mask needs_all = attempts > EDGES ? open : has_zeros;
    UNROLLED_FOR (int order = 0; order < ORDERS; order++) {
        const unsigned char *v = vertex_orders[order];
        if (order == EDGES && !mask_bits(needs_all)) return EDGES;
        scores[order] = mag_where(order < EDGES ? open : needs_all, by_edge[edge_between(v[2], v[3])]);
        if (!mask_bits(has_zeros)) continue;
        /* With a massless vertex 2, h vanishes at each vertex that is on shell beside it. */
        const mask on_shell = z->on_shell[edge_between(v[0], v[2])] | z->on_shell[edge_between(v[1], v[2])];
        scores[order] = mag_where(mask_not(z->massless[v[2]] & on_shell), scores[order]);
    }
    return ORDERS;
}

/* The same for the formula of a soft or a collinear box. */
OUTLINE int rate_divergent_orders(enum pole_kind kind, const zero_pattern *z, mask open, mag *scores)
{
    mask any = mask_none();
    UNROLLED_FOR (int order = 0; order < ORDERS; order++) {
        const unsigned char *v = vertex_orders[order];
        mask fits = open & z->massless[v[0]] & z->on_shell[edge_between(v[0], v[1])];
        if (kind == SOFT) fits &= z->on_shell[edge_between(v[0], v[3])];
        else fits = mask_unless(fits & z->massless[v[1]], z->on_shell[edge_between(v[1], v[3])]);
        any |= fits = mask_unless(fits, z->on_shell[edge_between(v[0], v[2])]);
        scores[order] = mag_where(fits, mag_of(1));
    }
    return mask_bits(any) ? ORDERS : 0;
}

/* Puts each lane in its best order, and strikes that order off. Returns the lanes that had one left. */
OUTLINE mask take_best_order(const arguments *in, mag *scores, int count, arguments *out)
{
    mag best = mag_of(0);
    for (int order = 0; order < count; order++) best = larger(scores[order], best);
    const mask found = less(mag_of(0), best);
    mask left = found;
    for (int order = 0; mask_bits(left); order++) {
        const mask here = left & equal(scores[order], best);
        if (!mask_bits(here)) continue;
        const bool is_first = mask_bits(left) == mask_bits(found);
        arguments own;
        reordered(in, BOX, vertex_orders[order], is_first ? out : &own);
        if (!is_first) select_arguments(here, &own, BOX, out);
        left = mask_unless(left, here);
        scores[order] = mag_where(mask_not(here), scores[order]);
    }
    return found;
}

/* For the sides from `first` on that share the lanes, the item whose place the digits of `places` name. */
INLINE cplx for_sides(bool shared, int first, const cplx *items, unsigned places)
{
    cplx packed = items[places >> 4 * (3 - first) & 15];
    UNROLLED_FOR (int i = 1; i < LANES && i < 4; i++)
        if (shared) packed = c_select(only_lane(i), items[places >> 4 * (3 - first - i) & 15], packed);
    return packed;
}

/* The sides are the edges 02, 03, 12 and 13. A single point has one in each lane. */
INLINE void add_sides(bool shared, const arguments *in, box_parts *parts, box_side *side)
{
    enum { NEAR_END = 0x0011, FAR_END = 0x2323, OTHER_FACE = 0xc8c8 };
    const cplx invariants[] = {c_from(in->invariant[edge_between(0, 2)]), c_from(in->invariant[edge_between(0, 3)]),
                               c_from(in->invariant[edge_between(1, 2)]), c_from(in->invariant[edge_between(1, 3)])};
    for (int first = 0; first < 4; first += lanes_to_share(shared)) {
        side->invariant = c_real(for_sides(shared, first, invariants, 0x0123));
        side->log_a = for_sides(shared, first, parts->log_a, NEAR_END);
        UNROLLED_FOR (int end = 0; end < 2; end++) {
            const unsigned vertices = end ? FAR_END : NEAR_END;
            side->end[0][end] = for_sides(shared, first, in->mass, vertices);
            side->log[0][end] = for_sides(shared, first, parts->log_mass, vertices);
            UNROLLED_FOR (int pole = 0; pole < 2; pole++) {
                side->end[1 + pole][end] = for_sides(shared, first, parts->h, vertices + pole * OTHER_FACE);
                side->log[1 + pole][end] = for_sides(shared, first, parts->log_h, vertices + pole * OTHER_FACE);
            }
        }
        cplx found[3];
        (DOUBLES == 1 ? side_share_quick : side_share)(side, found);
        UNROLLED_FOR (int k = 0; k < 3; k++)
            UNROLLED_FOR (int i = 0; i < LANES && i < 4; i++)
                if (shared || !i) parts->side[k][first + i] = shared ? c_lane(found[k], i) : found[k];
    }
}

OUTLINE void finite_box(bool shared, const arguments *in, cplx *terms, cplx *factor, master_work *work)
{
    box_parts *parts = &work->parts;
    /* Where the quick forms cancel, two doubles are seldom far off in any case. */
    (DOUBLES == 1 ? open_box_quick : open_box)(shared, in, parts, &work->kept);
    if (lanes_to_share(shared) > 1) add_sides(true, in, parts, &work->side);
    else add_sides(false, in, parts, &work->side);
    cplx windings[BOX];
    box_turns(parts, windings);
    for (int face = 0; face < BOX; face++) {
        const cplx turns = windings[face];
        if (!in_all_lanes(c_is_exact_zero(turns)))
            (face < 2 ? tip_winding : flank_winding)(parts, face, turns, &windings[face]);
    }
    box_total(parts, windings, &terms[2]);
    *factor = parts->factor;
}

/* Gives the lanes that this kind suits their terms, and returns them. An order can be degenerate by chance or by
 * symmetry. Its dilogarithms then have no digits, and the next is tried. */
INLINE mask try_orders(master_work *work, enum pole_kind kind, const arguments *in, bool shared, mag *scores,
                       int orders, int attempts, cplx *out)
{
    mask suited = mask_none();
    for (int attempt = 0; attempt < attempts && orders; attempt++) {
        arguments ordered;
        const mask taken = take_best_order(in, scores, orders, &ordered);
        if (!mask_bits(taken)) break;
        suited |= taken;
        cplx terms[3], factor;
        if (kind == FINITE) finite_box(shared, &ordered, terms, &factor, work);
        else (kind == SOFT ? soft_box : collinear_box)(shared, &ordered, terms, &factor, &work->kept);
        const mask is_degenerate = mask_not(less(terms[2].variance, mag_of(DEGENERATE_VARIANCE)));
        terms[2] = c_spoiled(is_degenerate, terms[2]);
        for (int k = kind == FINITE ? 2 : 0; k < 3; k++) out[k] = c_select(taken, c_mul(terms[k], factor), out[k]);
        const mask again = mask_unless(taken & is_degenerate, c_is_lost(factor));
        if (!mask_bits(again)) break;
        for (int order = 0; order < orders; order++) scores[order] = mag_where(again, scores[order]);
    }
    return suited;
}

/* terms[k] gets the eps^(k - 2) term of T(0, -2). Returns the lanes with a soft or a collinear pole. */
OUTLINE mask box_master(master_work *work, const arguments *in, bool shared, int attempts, cplx *terms)
{
    zero_pattern z;
    mag scores[ORDERS];
    mask open = mask_not(mask_none()), divergent = mask_none();
    terms[0] = terms[1] = c_zero(in->mass[0].re);
    terms[2] = c_spoiled(open, terms[0]);
    for (enum pole_kind kind = mask_bits(find_zeros(in, &z)) ? COLLINEAR : FINITE; kind <= FINITE; kind++) {
        if (!mask_bits(open)) break;
        const int orders = kind == FINITE ? rate_finite_orders(in, &z, open, attempts, scores)
                                          : rate_divergent_orders(kind, &z, open, scores);
        const mask suited = try_orders(work, kind, in, shared, scores, orders, attempts, terms);
        open = mask_unless(open, suited);
        if (kind != FINITE) divergent |= suited;
    }
    terms[2] = c_spoiled(z.in_doubt, terms[2]);
    return divergent;
}
