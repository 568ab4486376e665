/* The unrolled engine's memory. */

typedef struct {
    cplx *pole, *finite, *linear;
} table;

/* The masses are those of the last three vertices, so that A and B fill the tables that a triangle needs. */
typedef struct {
    cplx mass[TRIANGLE], log_mass, base_rise;
    const determinants *face;
    const centre *centre;
    bool has_master;
    table vertex, side[TRIANGLE], bubble, mixed, triangle;
} tables;

#include "../../formulas/tensors.h"

typedef struct {
    arguments in;
    reading read;
    determinants face;
    centre centre;
    boundary boundary;
    contour contour;
    tables tables;
    log_moments packed, moments;
    cplx *spare, *expansion;
} vector_work;

/* The place of x_1^first x_2^second, among those up to a degree. */
INLINE int monomials(int degree) { return (degree + 1) * (degree + 2) / 2; }
INLINE int monomial(int first, int second) { return monomials(first + second - 1) + second; }

/* The highest rank in each table, or a negative number if it is not needed. */
INLINE int edge_rank(shape s) { return s.legs == 1 ? -1 : s.rank - (s.legs == 3); }
INLINE int bubble_rank(shape s) { return s.legs == 1 ? -1 : s.rank - 2 * (s.legs == 3); }
INLINE int vertex_rank(shape s) { return s.legs == 1 ? s.rank : bubble_rank(s) - 2; }
INLINE int slots_to(const int *slots, int rank) { return rank < 0 ? 0 : slots[rank]; }
INLINE bool is_expansion(shape s) { return s.rung > RUNG_CAREFUL && s.rung < RUNG_TABLED && s.rung != RUNG_TWOFOLD; }
/* A finite scalar triangle does not depend on mu2. */
INLINE bool needs_mu2(shape s) { return s.legs < 3 || s.rank > 1 || s.order; }

INLINE int claim(table *t, cplx *room, int used, int slots, int order)
{
    if (room) *t = (table){room + used, room + used + slots, room + used + (1 + order) * slots};
    return used + (2 + order) * slots;
}

/* At least what lay_out needs, as a constant. */
#define ROOM(rank, order) ((2 + order) * (SLOTS_TO_RANK_##rank + 2 * rank) + 5 * (rank + 1) + 4 * FAR_TERMS * order)

/* Shares out the room, and returns how many numbers it must hold. With no room it only counts. */
INLINE int lay_out(vector_work *w, cplx *room, shape s)
{
    tables unused, *t = room ? &w->tables : &unused;
    const int count = edge_rank(s) + 1, longest = count ? first_moment_count(count, s.order) : 0;
    int used = claim(&t->vertex, room, 0, slots_to(vertex_slots, vertex_rank(s)), s.order);
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++)
        used = claim(&t->side[i], room, used, i == 2 || s.legs == 3 ? count : 0, s.order);
    used = claim(&t->bubble, room, used, slots_to(bubble_slots, bubble_rank(s)), s.order);
    used = claim(&t->mixed, room, used, s.legs == 3 ? slots_to(mixed_slots, edge_rank(s)) : 0, s.order);
    used = claim(&t->triangle, room, used, s.legs == 3 ? triangle_slots[s.rank] : 0, s.order);
    if (room) {
        w->packed = (log_moments){{room + used, room + used + longest}};
        w->moments = (log_moments){{room + used + longest + count, room + used + longest + 2 * count}};
        w->spare = room + used + longest + 3 * count;
        w->expansion = w->spare + longest;
    }
    return used + 2 * longest + 3 * count;
}
