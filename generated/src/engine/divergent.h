/* The engine for a divergent C0 or D0. Each case has a kernel of its own, and a block is sorted by case. */
#include "crowds.h"

#include "../formulas/cases.h"
#include "vector_input.h"
#include "vector_output.h"

enum { KERNELS = sizeof case_kernels / sizeof *case_kernels, NEARLY_FLAT = 1, ON_THRESHOLD = 2 };

/* The place of each lane among the choices. */
INLINE lanes pattern_of(shape s, const source *from)
{
    mask is_real[LEGS], massless[LEGS];
    lanes code = splat(0);
    UNROLLED_FOR (int i = 0; i < s.legs; i++) {
        is_real[i] = equal(field_of(s, from, MASS_IM + i), splat(0));
        massless[i] = is_real[i] & equal(field_of(s, from, MASS_RE + i), splat(0));
        code += where(massless[i], splat(1 << i));
    }
    UNROLLED_FOR (int edge = 0; edge < invariant_count(s.legs); edge++) {
        const int a = edge_end(edge, 0), b = edge_end(edge, 1);
        const lanes masses = field_of(s, from, MASS_RE + a) + field_of(s, from, MASS_RE + b);
        const mask may_hold = is_real[a] & is_real[b] & (massless[a] | massless[b]);
        code += where(may_hold & equal(masses, field_of(s, from, INVARIANT + edge)), splat(1 << (s.legs + edge)));
    }
    return code;
}

INLINE const struct choice *choice_for(int legs, double pattern)
{
    return &(legs == BOX ? choices_4 : choices_3)[(int)pattern];
}

/* Copies a point, whose fields are `stride` apart, with its vertices in the order of the choice. */
INLINE void turn(int legs, const struct choice *c, const double *from, int stride, double *to)
{
    UNROLLED_FOR (int i = 0; i < legs; i++) {
        to[MASS_RE + i] = from[(MASS_RE + c->vertices[i]) * stride];
        to[MASS_IM + i] = from[(MASS_IM + c->vertices[i]) * stride];
    }
    UNROLLED_FOR (int edge = 0; edge < invariant_count(legs); edge++)
        to[INVARIANT + edge] = from[(INVARIANT + c->edges[edge]) * stride];
    to[MU2] = from[MU2 * stride];
}

/* Which of its case's kernels a triangle needs, once it is turned. */
INLINE int variant_of(const job *j, const struct choice *c, const double *field)
{
    const double first = field[MASS_RE + 1], second = field[MASS_RE + 2], base = field[edge_between(1, 2)];
    const bool is_soft = c->count > ON_THRESHOLD;
    const double spread = is_soft ? fabs(base) + fabs(second - first) : fabs(field[edge_between(0, 2)] - base);
    const double size = is_soft ? fabs(first) : fabs(second - base) - field[MASS_IM + 2];
    const bool is_on_threshold = is_soft & (first == second) & (base == 4 * first) & (first > 0);
    return is_on_threshold ? ON_THRESHOLD : (c->count > NEARLY_FLAT) & (64 * spread * spread < j->rtol * size * size);
}

/* Returns the points that are done, a bit each. */
INLINE unsigned run_case(const job *j, shape s, int kernel, const source *from)
{
    arguments in;
    reading read;
    divergent_scalar found;
    load(s, from, &in, &read);
    case_kernels[kernel](s.single, &in, &read.mu2, &found);
    real norm[TERMS];
    normalisation(j->norm, found.log_mu2, norm);
    const mask is_degenerate = mask_not(less(found.terms[2].variance, mag_of(DEGENERATE_VARIANCE)));
    UNROLLED_FOR (int k = 0; k < 3; k++) found.terms[k] = c_mul(found.terms[k], found.factor);
    const lanes inverse = inverse_binade(read.unit), factor = s.legs == BOX ? inverse * inverse : -inverse;
    const destination to = destination_of(j, s, from, &read);
    extremes x = {mag_of(0), mag_of(0), mag_of(0)};
    put_divergent(&to, 0, found.terms[0], found.terms[1], found.terms[2], norm, factor, &x);
    const lanes error = store_errors(j, s, from, squared_error(&x, x.scale));
    return mask_bits(mask_unless(read.valid & less_equal(error, splat(j->rtol)), is_degenerate));
}

INLINE int flag_threshold(const job *j, size_t index)
{
    if (j->statuses) j->statuses[index] = OLG_SINGULAR;
    return OLG_SINGULAR;
}

INLINE int run_point(const job *j, int legs, const point *p)
{
    const shape s = {legs, 0, 0, true, RUNG_QUICK};
    const struct choice *c = choice_for(legs, pattern_of(s, &(source){p->field, &p->index, 1})[0]);
    if (!c->count) return TRY_NEXT;
    double turned[FIELDS];
    turn(legs, c, p->field, 1, turned);
    const int variant = legs == BOX ? 0 : variant_of(j, c, turned);
    if (!run_case(j, s, c->first + variant, &(source){turned, &p->index, 1})) return TRY_NEXT;
    return variant == ON_THRESHOLD ? flag_threshold(j, p->index) : OLG_OK;
}

__attribute__((flatten)) int ENGINE(divergent_point)(const job *j, const point *p)
{
    return j->legs == BOX ? run_point(j, BOX, p) : run_point(j, TRIANGLE, p);
}

INLINE bool is_field_of(int legs, int field)
{
    return field < MASS_RE ? field < invariant_count(legs) : field == MU2 || (field - MASS_RE) % MAX_LEGS < legs;
}

INLINE uint32_t run_block(const job *j, int legs, const point_block *block, int *flags)
{
    const shape s = {legs, 0, 0, false, RUNG_QUICK};
    double turned[BLOCK][FIELDS];
    lanes patterns[BLOCK / LANES];
    for (int first = 0; first < block->count; first += LANES) {
        const source from = stretch_of(block, first);
        patterns[first / LANES] = pattern_of(s, &from);
    }
    uint32_t members[KERNELS] = {0}, on_threshold = 0, done = 0;
    uint64_t used = 0;
    _Static_assert(KERNELS <= 64, "each kernel has a bit");
    for (int i = 0; i < block->count; i++) {
        const struct choice *c = choice_for(legs, patterns[i / LANES][i % LANES]);
        if (!c->count) continue;
        turn(legs, c, &block->field[0][i], BLOCK, turned[i]);
        const int variant = legs == BOX ? 0 : variant_of(j, c, turned[i]);
        members[c->first + variant] |= 1u << i, used |= UINT64_C(1) << (c->first + variant);
        on_threshold |= (uint32_t)(variant == ON_THRESHOLD) << i;
    }
    point_block sorted;
    for (; used; used &= used - 1)
        for (uint32_t kernel = (uint32_t)__builtin_ctzll(used), left = members[kernel]; left;) {
            /* Idle lanes repeat a point. */
            int places[LANES], count = 0;
            const double *rows[LANES];
            UNROLLED_FOR (int i = 0; i < LANES; i++) {
                places[i] = left ? __builtin_ctz(left) : places[0], count += left != 0, left &= left - 1;
                rows[i] = turned[places[i]], sorted.index[i] = block->index[places[i]];
            }
            UNROLLED_FOR (int f = 0; f < FIELDS; f++) {
                if (!is_field_of(legs, f)) continue;
                const lanes column = gathered(rows, f);
                memcpy(sorted.field[f], &column, sizeof column);
            }
            const source from = {sorted.field[0], sorted.index, count};
            const unsigned passed = run_case(j, s, (int)kernel, &from);
            UNROLLED_FOR (int i = 0; i < LANES; i++) done |= (passed >> i & 1) << places[i];
        }
    for (uint32_t left = done & on_threshold; left; left &= left - 1)
        *flags = flag_threshold(j, block->index[__builtin_ctz(left)]);
    return done;
}

__attribute__((flatten)) uint32_t ENGINE(divergent_block)(const job *j, const point_block *block, int *flags)
{
    return j->legs == BOX ? run_block(j, BOX, block, flags) : run_block(j, TRIANGLE, block, flags);
}
