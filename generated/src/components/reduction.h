/* The state of one loop's reduction, in any arithmetic. All its memory belongs to the pool. */
#include "../numerics/ball.h"

#include "../formulas/many_legs.h"

/* A number for each propagator, in one hexadecimal digit each. */
typedef uint32_t nibbles;

INLINE int nibble(nibbles n, int i) { return (int)(n >> 4 * i & 15); }
INLINE nibbles one_at(int i) { return (nibbles)1 << 4 * i; }

/* A face is a set of propagators, one bit each. */
enum { FACES = 1 << MOST_LEGS, PENTAGON = 5 };

typedef struct {
    int count, vertex[MOST_LEGS];
} vertex_list;

INLINE unsigned face_of(nibbles powers)
{
    unsigned face = 0;
    for (int i = 0; i < MOST_LEGS; i++) face |= (unsigned)(nibble(powers, i) > 0) << i;
    return face;
}

OUTLINE vertex_list vertices_of(unsigned face)
{
    vertex_list list = {0, {0}};
    for (; face; face &= face - 1) list.vertex[list.count++] = __builtin_ctz(face);
    return list;
}

/* A face with powers. Its tensors hold the polynomials G_0, G_1, ... one after the other. Each coefficient of them
 * is `parts` numbers, whose lanes are the layers. */
typedef struct integral {
    nibbles powers;
    int rank, derived_rank; /* what is needed of G and of G' = dG/dh, or -1 */
    cplx *coefficients;     /* of a leaf, in the order of olg_tensor */
    cplx *tensor, *derived;
    struct rounded_tensors *rounded; /* the same in one double */
    struct integral *next, *next_waiting;
} integral;

typedef struct rule rule;

typedef struct {
    pool *memory;
    const loop_request *request;
    void *source; /* what fetch_leaves needs */
    int parts;
    num like;
    double precision; /* the bits of the arithmetic */
    /* Momenta are in units of 2^unit, which the largest is near, and squares in units of its square. */
    int64_t unit;
    real momentum[MOST_LEGS][4], invariant[MOST_LEGS][MOST_LEGS];
    cplx mass[MOST_LEGS], cayley[MOST_LEGS][MOST_LEGS];
    bool is_imposed[MOST_LEGS][MOST_LEGS];
    int twin[MOST_LEGS]; /* the first propagator with the same momentum */
    nibbles powers;      /* of the whole loop */
    const rule *rules[2][FACES];
    integral *integrals[FACES], *waiting;
    bool has_leaves;
    cplx *room_to_solve, *room_to_expand[LEAF_LEGS + 1], half_square[10];
    /* As binary logarithms: how far the input is from the nearest real event, and what was taken for zero. */
    double mismatch, neglected;
    /* Likewise: how far each invariant has moved to reach that event, and the relative error that this may cause. */
    double move[MOST_LEGS][MOST_LEGS], doubt;
    double blur;       /* bits to add to the error that moving to that event leaves */
    bool is_undecided; /* the arithmetic cannot tell the case of a face */
    int flags;
} reduction;

/* Gives `coefficients` to the integrals that are waiting. Each arithmetic has its own way. */
static void fetch_leaves(reduction *e);

INLINE void *room_for(const reduction *e, size_t bytes) { return olg_pool_take(e->memory, bytes); }
static cplx *numbers(const reduction *e, int count) { return room_for(e, (size_t)count * sizeof(cplx)); }

OUTLINE cplx constant(const reduction *e, double x) { return c_from(r_exact(e->like, x)); }
INLINE cplx kept(cplx z) { return (cplx){num_keep(z.re), num_keep(z.im), z.variance}; }
INLINE real exactly(num x) { return (real){num_keep(x), mag_of(0)}; }
INLINE bool is_nothing(const cplx *z) { return in_all_lanes(c_is_zero(*z) & equal(z->variance, mag_of(0))); }
INLINE bool is_set(mask m) { return mask_bits(m) & 1; }
INLINE bool are_equal(num a, num b) { return is_set(num_is_zero(num_add(a, num_neg(b)))); }

/* Binary logarithms of the modulus and of the error, in one lane. */
INLINE double log_size(const cplx *z, int i) { return mag_log2(c_norm(*z), i) / 2; }
INLINE double log_error(const cplx *z, int i) { return mag_log2(z->variance, i) / 2; }
INLINE double real_log_size(real x) { return mag_log2(num_square(x.value), 0) / 2; }
INLINE mag variance_of(double log_error) { return DOUBLES ? mag_of(exp2(2 * log_error)) : splat(2 * log_error); }

INLINE bool is_significant(const cplx *z) { return is_set(less(mag_mul(z->variance, mag_of(0x1p20)), c_norm(*z))); }

/* Takes a number that is lost in its error for zero. Only long numbers have the digits to be sure of that. */
static void neglect(reduction *e, cplx *z)
{
    if (c_vanishes(z)) return;
    e->is_undecided |= DOUBLES > 0;
    e->neglected = fmax(e->neglected, fmax(log_size(z, 0), log_error(z, 0)));
    *z = c_zero(e->like);
}

OUTLINE cplx layer_of(const cplx *term, int layer) { return c_lane(term[layer / LANES], layer % LANES); }

OUTLINE void set_layer(cplx *term, int layer, cplx z)
{
    term[layer / LANES] = c_select(only_lane(layer % LANES), z, term[layer / LANES]);
}

static void clear(const reduction *e, cplx *terms, int count)
{
    const cplx zero = c_zero(e->like);
    for (int i = 0; i < count * e->parts; i++) terms[i] = zero;
}

static cplx cayley_entry(const reduction *e, int i, int j, real invariant)
{
    cplx entry;
    twice_product(e->mass[i], e->mass[j], invariant, &entry);
    /* Two doubles hold the sum of two masses exactly, so a zero has no error but the invariant's. */
    if (DOUBLES) entry.variance = choose(c_is_zero(entry), invariant.variance, entry.variance);
    return entry;
}
