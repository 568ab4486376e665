/* The engine in real arithmetic: B to rank 2 and eps^0, and C0, with positive masses and no light-like momentum. */
#include "../../numerics/pairs.h"
#include "../../numerics/pair_debye.h"
#include "../../formulas/moments.h"
#include "../root_moments.h"
#include "../vector_input.h"
#include "../vector_output.h"
#include "vector_work.h"
#include "results.h"

typedef struct {
    real gram, centre, value[TRIANGLE], change[TRIANGLE], root;
} real_cone;

typedef struct {
    real invariant, mass[2], end[2], change, centre, mu2;
} real_pole;

#include "../../formulas/real_masses.h"

INLINE unsigned suited(shape s, const source *from)
{
    mask found = mask_not(mask_none());
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
        if (i < invariant_count(s.legs)) found &= mask_not(equal(field_of(s, from, INVARIANT + i), splat(0)));
        if (i < s.legs)
            found &= equal(field_of(s, from, MASS_IM + i), splat(0)) & less(splat(0), field_of(s, from, MASS_RE + i));
    }
    return mask_bits(found);
}

/* for_edges, on the real parts of three items. */
INLINE real reals_for_edges(bool shared, const real *items, int first, int end)
{
    const cplx wide[] = {c_from(items[0]), c_from(items[1]), c_from(items[2])};
    return c_real(for_edges(shared, TRIANGLE, wide, first, end));
}

/* Returns the points with lambda > 0. */
INLINE unsigned fill_real_triangle(vector_work *w, shape s, const real *mass)
{
    const bool shared = s.single;
    real_cone cone;
    real_light_cone(w->in.invariant, mass, &cone);
    const unsigned physical = mask_bits(r_is_negative(cone.gram));
    if (!physical) return 0;
    cplx shares[2][TRIANGLE];
    for (int first = 0; first < TRIANGLE; first += shared ? LANES : 1) {
        const real_pole in = {
            reals_for_edges(shared, w->in.invariant, first, -1),
            {reals_for_edges(shared, mass, first, 0), reals_for_edges(shared, mass, first, 1)},
            {reals_for_edges(shared, cone.value, first, 0), reals_for_edges(shared, cone.value, first, 1)},
            reals_for_edges(shared, cone.change, first, -1),
            cone.centre,
            w->read.mu2,
        };
        cplx terms[2];
        if (s.order) real_share_1(&in, terms);
        else real_share_0(&in, terms);
        for (int k = 0; k <= s.order; k++)
            UNROLLED_FOR (int i = 0; i < TRIANGLE; i++)
                if (i < (shared ? LANES : 1) && first + i < TRIANGLE)
                    shares[k][first + i] = shared ? c_lane(terms[k], i) : terms[k];
    }
    real_master(shares[0], cone.root, &w->tables.triangle.finite[0]);
    if (s.order) real_master(shares[1], cone.root, &w->tables.triangle.linear[0]);
    return physical;
}

/* Returns the points that are done, a bit each. */
INLINE unsigned run_real(const job *j, shape s, const source *from)
{
    unsigned done = suited(s, from);
    if (!done) return 0;
    vector_work w;
    cplx room[ROOM(2, 0)];
    lay_out(&w, room, s);
    load(s, from, &w.in, &w.read);
    /* With no width they are exact, and saying so saves work. */
    const mag exact = mag_of(0);
    const real mass[] = {{w.in.mass[0].re, exact}, {w.in.mass[1].re, exact}, {w.in.mass[s.legs - 1].re, exact}};
    const table *side = &w.tables.side[2], *bubble = &w.tables.bubble;
    w.boundary.log_mu2 = r_exact(w.read.unit, 0);
    if (s.legs == 3) done &= fill_real_triangle(&w, s, mass);
    else if (s.rank == 0) real_bubble_0(w.in.invariant[0], mass, w.read.mu2, side, bubble);
    else if (s.rank == 1) real_bubble_1(w.in.invariant[0], mass, w.read.mu2, side, bubble);
    else real_bubble_2(w.in.invariant[0], mass, w.read.mu2, side, bubble);
    if (!done) return 0;
    return done & mask_bits(w.read.valid & less_equal(store_vector(&w, j, s, from), splat(rtol_of(j, s))));
}

INLINE uint32_t run_real_block(const job *j, shape s, const point_block *block)
{
    uint32_t done = 0;
    for (int first = 0; first < block->count; first += LANES) {
        const source from = stretch_of(block, first);
        done |= (uint32_t)run_real(j, s, &from) << first;
    }
    return done;
}

#define BY_SHAPE(run, single, points)                                                                                  \
    (j->order       ? run(j, (shape){3, 0, 1, single, RUNG_QUICK}, points)                                             \
     : j->legs == 3 ? run(j, (shape){3, 0, 0, single, RUNG_QUICK}, points)                                             \
     : j->rank == 0 ? run(j, (shape){2, 0, 0, single, RUNG_QUICK}, points)                                             \
     : j->rank == 1 ? run(j, (shape){2, 1, 0, single, RUNG_QUICK}, points)                                             \
                    : run(j, (shape){2, 2, 0, single, RUNG_QUICK}, points))

__attribute__((flatten)) uint32_t ENGINE(real_block)(const job *j, const point_block *block)
{
    return BY_SHAPE(run_real_block, false, block);
}

#if LANES < 8
__attribute__((flatten)) bool ENGINE(real_point)(const job *j, const point *p)
{
    const source from = {p->field, &p->index, 1};
    return BY_SHAPE(run_real, true, &from) & 1;
}
#endif
