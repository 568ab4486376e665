/* The master of a box. Each formula needs the vertices in a certain order, and each lane finds its own. */
#include "crowds.h"

#include "../formulas/box.h"

/* Too much for the stack. */
typedef struct {
    boundary boundary;
    kept_values kept;
    const boundary *known; /* the edges in the given order, or null */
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

/* How well each order suits the formula of this kind, in the lanes that are `open`. Zero is not at all. */
OUTLINE void rate_orders(enum pole_kind kind, const arguments *in, const zero_pattern *z, mask open, mag *scores)
{
    mag by_edge[EDGES];
    for (int edge = 0; kind == FINITE && edge < EDGES; edge++) {
        const edge_arguments own = {in->invariant[edge], {in->mass[edge_end(edge, 0)], in->mass[edge_end(edge, 1)]}};
        cplx terms[2];
        kallen_terms(&own, terms);
        const mag left = mag_ratio(c_norm(c_sub(terms[0], terms[1])), mag_add(c_norm(terms[0]), c_norm(terms[1])));
        by_edge[edge] = mag_where(open, smaller(mag_of(1.0 / 16), left));
    }
    for (int order = 0; order < ORDERS; order++) {
        const unsigned char *v = vertex_orders[order];
        if (kind == FINITE) {
            scores[order] = by_edge[edge_between(v[2], v[3])];
            if (!mask_bits(z->massless[v[2]])) continue;
            /* With a massless vertex 2, h vanishes at each vertex that is on shell beside it. */
            const mask on_shell = z->on_shell[edge_between(v[0], v[2])] | z->on_shell[edge_between(v[1], v[2])];
            scores[order] = mag_where(mask_not(z->massless[v[2]] & on_shell), scores[order]);
            continue;
        }
        mask fits = open & z->massless[v[0]] & z->on_shell[edge_between(v[0], v[1])];
        if (kind == SOFT) fits &= z->on_shell[edge_between(v[0], v[3])];
        else fits = mask_unless(fits & z->massless[v[1]], z->on_shell[edge_between(v[1], v[3])]);
        scores[order] = mag_where(mask_unless(fits, z->on_shell[edge_between(v[0], v[2])]), mag_of(1));
    }
}

/* Puts each lane in its best order, and strikes that order off. Returns the lanes that had one left. */
OUTLINE mask take_best_order(const arguments *in, mag *scores, arguments *out, bool *is_as_given)
{
    mag best = mag_of(0);
    for (int order = 0; order < ORDERS; order++) best = larger(scores[order], best);
    const mask found = less(mag_of(0), best);
    mask left = found;
    *out = *in, *is_as_given = true;
    for (int order = 0; mask_bits(left); order++) {
        const mask here = left & equal(scores[order], best);
        if (!mask_bits(here)) continue;
        left = mask_unless(left, here);
        scores[order] = mag_where(mask_not(here), scores[order]);
        if (!order) continue;
        *is_as_given = false;
        const unsigned char *v = vertex_orders[order];
        for (int i = 0; i < BOX; i++) out->mass[i] = c_select(here, in->mass[v[i]], out->mass[i]);
        for (int edge = 0; edge < EDGES; edge++) {
            const real moved = in->invariant[edge_between(v[edge_end(edge, 0)], v[edge_end(edge, 1)])];
            out->invariant[edge] = r_select(here, moved, out->invariant[edge]);
        }
    }
    return found;
}

OUTLINE void run_finite_box(bool shared, const arguments *in, const boundary *known, cplx *terms, cplx *factor,
                            master_work *work)
{
    boundary *b = &work->boundary;
    if (!known) {
        open_boundary(b, in, BOX, shared, false);
        factorise_edges(b, NULL);
        known = b;
    }
    /* Each edge moves to its own place, and last the one whose place holds the round. */
    for (int edge = EDGES - 1; shared && edge >= 0; edge--)
        for (size_t part = 0; part < EDGE_PARTS; part++)
            b->edge[edge].parts[part] = c_lane(known->edge[edge - edge % LANES].parts[part], edge % LANES);
    finite_box(shared, in, (shared ? b : known)->edge, terms, factor, &work->kept);
}

/* Gives the lanes that this kind suits their terms, and returns them. An order can be degenerate by chance or by
 * symmetry. Its dilogarithms then have no digits, and the next is tried. */
INLINE mask try_orders(master_work *work, enum pole_kind kind, const arguments *in, bool shared, mag *scores,
                       int attempts, cplx *out)
{
    mask suited = mask_none();
    for (int attempt = 0; attempt < attempts; attempt++) {
        arguments ordered;
        bool is_as_given;
        const mask taken = take_best_order(in, scores, &ordered, &is_as_given);
        if (!mask_bits(taken)) break;
        suited |= taken;
        cplx terms[3], factor;
        if (kind == FINITE) run_finite_box(shared, &ordered, is_as_given ? work->known : NULL, terms, &factor, work);
        else (kind == SOFT ? soft_box : collinear_box)(shared, &ordered, terms, &factor, &work->kept);
        const mask is_degenerate = mask_not(less(terms[2].variance, mag_of(0x1p-16)));
        terms[2] = c_spoiled(is_degenerate, terms[2]);
        for (int k = kind == FINITE ? 2 : 0; k < 3; k++) out[k] = c_select(taken, c_mul(terms[k], factor), out[k]);
        const mask again = mask_unless(taken & is_degenerate, c_is_lost(factor));
        if (!mask_bits(again)) break;
        for (int order = 0; order < ORDERS; order++) scores[order] = mag_where(again, scores[order]);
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
        rate_orders(kind, in, &z, open, scores);
        const mask suited = try_orders(work, kind, in, shared, scores, attempts, terms);
        open = mask_unless(open, suited);
        if (kind != FINITE) divergent |= suited;
    }
    terms[2] = c_spoiled(z.in_doubt, terms[2]);
    return divergent;
}
