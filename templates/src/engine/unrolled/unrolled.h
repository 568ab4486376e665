/* The unrolled engine: unit powers up to the generated rank, with one point in each lane. */
#include "../../formulas/moments.h"
#include "../root_moments.h"
#include "../vector_input.h"
#include "../vector_output.h"
#include "vector_work.h"
#include "results.h"

#if DOUBLES < 3
#include "expansions.h"
#endif

/* The tables of the edges in one round. */
INLINE void fill_edges(vector_work *w, shape s, int first)
{
    const boundary *b = &w->boundary;
    const int rank = edge_rank(s);
    const bool unpack = s.single && s.legs == 3;
    const log_moments *moments = unpack ? &w->moments : &w->packed;
    tables *t = &w->tables;
    edge_moments(&b->edge[first], s.single && s.legs == 2, rank + 1, s.order, b->quick, w->spare, &w->packed);
    for (int edge = first; edge < first + edges_per_round(b) && edge < b->edges; edge++) {
        for (int k = 0; unpack && k <= s.order; k++)
            for (int n = 0; n <= rank; n++) w->moments.of_log[k][n] = c_lane(w->packed.of_log[k][n], edge - first);
        const bool is_base = edge == b->edges / 2;
        fill_side(rank, s.order, t, moments, &t->side[is_base ? 2 : edge / 2]);
        if (!is_base) continue;
        if (bubble_rank(s) >= 2) fill_bubble(bubble_rank(s), s.order, t, moments, &t->bubble);
        if (s.legs == 3) fill_mixed(rank, s.order, t, moments, &t->mixed);
    }
}

INLINE void fill_tables(vector_work *w, shape s)
{
    boundary *b = &w->boundary;
    tables *t = &w->tables;
    t->has_master = !is_expansion(s);
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++)
        t->mass[i] = w->in.mass[i + s.legs >= TRIANGLE ? i + s.legs - TRIANGLE : 0];
    t->log_mass = b->log_mass[s.legs - 1];
    if (vertex_rank(s) >= 0) fill_vertex(vertex_rank(s), s.order, t, NULL, &t->vertex);
    if (s.legs == 3) {
        t->face = &w->face;
        t->centre = &w->centre;
        t->base_rise = w->face.rise[1][2];
        if (!is_expansion(s)) open_contour(&w->contour, s.single, &w->in, &w->face, &w->centre.value);
    } else if (s.legs == 2 && s.rank >= 2) {
        edge_rise(&w->in, &t->base_rise);
    }
    for (int first = 0; first < invariant_count(s.legs); first += s.single ? LANES : 1) {
        /* After an expansion, only the entries with a pair 00 are left, and they need the edge 12 alone. */
        if (is_expansion(s) && (s.rank < 2 || first > 1 || first + edges_per_round(b) <= 1)) continue;
        if (s.legs == 3 && !is_expansion(s))
            share_round(&w->contour, s.single, b->quick, &b->edge[first], first, s.order);
        if (edge_rank(s) >= 0) fill_edges(w, s, first);
    }
    if (s.legs < 3) return;
    if (!is_expansion(s)) triangle_master(w->contour.shares[0], w->contour.cone.root, &t->triangle.finite[0]);
    if (!is_expansion(s) && s.order)
        triangle_master(w->contour.shares[1], w->contour.cone.root, &t->triangle.linear[0]);
    if (s.rank) fill_triangle(s.rank, s.order, t, NULL, &t->triangle);
}

/* The points of a vector, a bit each. */
typedef struct {
    unsigned valid, tried, suits[RUNG_TABLED];
} verdicts;

/* Works out a triangle's geometry, and drops the points that it rules out for this rung and for later ones. */
INLINE void survey_triangles(vector_work *w, const job *j, shape s, verdicts *v)
{
    if (is_quick(s.rung == RUNG_QUICK)) {
        /* The quick forms cancel if the scales are far apart. */
        v->tried &= mask_bits(w->read.balanced);
        if (!v->tried) return;
        determinants_3_quick(&w->in, &w->face);
    } else {
        determinants_3(&w->in, &w->face);
    }
    centre_3(&w->face, &w->centre);
    const unsigned surveyed = v->tried;
    const unsigned regular = ~mask_bits(c_is_zero(w->face.cayley) | num_is_zero(w->face.gram.value));
    const mag lost = DOUBLES == 1 && s.rank ? strain(&w->centre, TRIANGLE, s.rank) / (j->rtol * j->rtol) : mag_of(0);
    v->suits[RUNG_TWOFOLD] = regular & mask_bits(less(lost, hopeless_strain(TRIANGLE, 2)));
    if (is_expansion(s)) return;
    const unsigned hopeful = mask_bits(less(lost, hopeless_strain(TRIANGLE, 1)));
    v->tried &= regular & hopeful;
    v->suits[RUNG_CAREFUL] = ~surveyed | hopeful;
}

/* Sets bit `shift` + i of next[rung] for each point i that must go on to that rung. */
INLINE void run_vector(vector_work *w, const job *j, shape s, const source *from, int shift, uint32_t *next)
{
    load(s, from, &w->in, &w->read);
    unsigned all = (1u << from->count) - 1;
    if (s.legs == 3) {
        mask collinear[TRIANGLE], soft[TRIANGLE];
        const unsigned divergent = all & mask_bits(find_poles(&w->in, collinear, soft));
        next[s.order || s.rung != RUNG_QUICK ? RUNG_GENERAL : RUNG_TABLED] |= divergent << shift;
        all &= ~divergent;
    }
    const unsigned valid = mask_bits(w->read.valid) & all;
    verdicts v = {valid, valid, {[RUNG_CAREFUL] = all, [RUNG_TWOFOLD] = all}};
    if (s.legs == 3 && valid) survey_triangles(w, j, s, &v);
    unsigned left = v.valid;
    if (v.tried) {
        open_boundary(&w->boundary, &w->in, s.legs, s.single, s.rung == RUNG_QUICK);
        factorise_edges(&w->boundary, needs_mu2(s) ? &w->read.mu2 : NULL);
#if DOUBLES < 3
        if (is_expansion(s)) expand(w, s);
#endif
        fill_tables(w, s);
        left &= ~v.tried | ~mask_bits(less_equal(store_vector(w, j, s, from), splat(j->rtol)));
    }
    if (!left && v.valid == all) return;
#if DOUBLES < 3
    const unsigned undecided = s.rung != RUNG_QUICK ? left : s.rank ? left & ~v.suits[RUNG_CAREFUL] : 0;
    if (undecided && s.legs == 3) triage(w, j, s, v.suits);
#endif
    UNROLLED_FOR (enum rung rung = RUNG_CAREFUL; rung < RUNG_TABLED; rung++) {
        if (rung <= s.rung) continue;
        next[rung] |= (left & v.suits[rung]) << shift;
        left &= ~v.suits[rung];
    }
    next[DOUBLES < 3 && may_sum_nodes(j) ? RUNG_TWINS : RUNG_GENERAL] |= left << shift;
    next[RUNG_GENERAL] |= (all & ~v.valid) << shift;
}
