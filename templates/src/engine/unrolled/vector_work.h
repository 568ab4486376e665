/* The unrolled engine's memory, and the reading of its points. */

/* What a call is like. Where its fields are constants, the engine compiles to straight code. */
typedef struct {
    int legs, rank, order;
    bool single; /* one point, whose edges share the lanes */
    enum rung rung;
} shape;

typedef struct {
    cplx *pole, *finite, *linear;
} table;

/* The masses are those of the last three vertices, so that A and B fill the tables that a triangle needs. */
typedef struct {
    cplx mass[MAX_LEGS], log_mass, base_rise;
    const determinants *face;
    const centre *centre;
    bool has_master;
    table vertex, side[MAX_LEGS], bubble, mixed, triangle;
} tables;

#include "../../formulas/tensors.h"

typedef struct {
    arguments in;
    real mu2;
    lanes unit;
    mask valid, real_masses;
    mask balanced; /* no argument is far below the others, unless it is zero */
    determinants face;
    centre centre;
    boundary boundary;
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
INLINE bool is_expansion(shape s) { return s.rung > RUNG_CAREFUL && s.rung < RUNG_GENERAL && s.rung != RUNG_TWOFOLD; }
/* A finite scalar triangle does not depend on mu2. */
INLINE bool needs_mu2(shape s) { return s.legs < 3 || s.rank > 1 || s.order; }

INLINE int claim(table *t, cplx *room, int used, int slots, int order)
{
    if (room) *t = (table){room + used, room + used + slots, room + used + (1 + order) * slots};
    return used + (2 + order) * slots;
}

/* Shares out the room, and returns how many numbers it must hold. With no room it only counts. */
INLINE int lay_out(vector_work *w, cplx *room, shape s)
{
    tables unused, *t = room ? &w->tables : &unused;
    const int count = edge_rank(s) + 1, longest = count ? first_moment_count(count, s.order) : 0;
    int used = claim(&t->vertex, room, 0, slots_to(vertex_slots, vertex_rank(s)), s.order);
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++)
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

/* The points of one vector: a single one, or a stretch of a block. */
typedef struct {
    const double *fields;
    const size_t *index;
    int count;
} source;

INLINE source stretch_of(const point_block *block, int first)
{
    const int left = block->count - first;
    return (source){&block->field[0][first], &block->index[first], left < LANES ? left : LANES};
}

INLINE lanes field_of(shape s, const source *from, int field)
{
    lanes x;
    if (s.single) return splat(from->fields[field]);
    memcpy(&x, from->fields + field * BLOCK, sizeof x);
    return x;
}

/* Points that are bad, or too far out for this engine, are not `valid`. */
INLINE void load(vector_work *w, shape s, const source *from)
{
    lanes invariant[MAX_LEGS], re[MAX_LEGS], im[MAX_LEGS];
    lanes size = splat(0), widths = splat(0), highest = splat(0), least = splat(INFINITY);
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) {
        if (i < invariant_count(s.legs)) {
            invariant[i] = field_of(s, from, INVARIANT + i);
            size += lanes_abs(invariant[i]);
            least = choose(equal(invariant[i], splat(0)), least, smaller(least, lanes_abs(invariant[i])));
        }
        if (i >= s.legs) continue;
        re[i] = field_of(s, from, MASS_RE + i);
        im[i] = field_of(s, from, MASS_IM + i);
        const lanes modulus = lanes_abs(re[i]) - im[i];
        size += modulus;
        least = choose(equal(modulus, splat(0)), least, smaller(least, modulus));
        widths += im[i];
        highest = larger(highest, im[i]);
    }
    w->unit = binade(size);
    w->real_masses = equal(widths, splat(0));
    const lanes inverse_unit = inverse_binade(w->unit), mu2 = field_of(s, from, MU2) * inverse_unit;
    w->balanced = less(splat(0x1p-22), least * inverse_unit);
    /* No coefficient's power of the unit may come near the end of the range. */
    w->valid = less(lanes_abs(exponent_of(w->unit)), splat(600.0 / (s.rank / 2 + 1))) & equal(highest, splat(0)) &
               less(splat(SMALLEST_ARGUMENT), least * inverse_unit) & less(mu2, splat(WIDEST_MU2)) &
               less(splat(1 / WIDEST_MU2), mu2);
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) {
        if (i < invariant_count(s.legs)) w->in.invariant[i] = (real){num_of(invariant[i] * inverse_unit), mag_of(0)};
        if (i < s.legs) w->in.mass[i] = (cplx){num_of(re[i] * inverse_unit), num_of(im[i] * inverse_unit), mag_of(0)};
    }
    w->mu2 = (real){num_of(mu2), mag_of(0)};
}
