/* The reduction in two doubles. The lanes are the layers. */
#include "sums.h"

#include "leaf_source.h"

#include "fine_leaves.h"
#include "rounded/passes.h"

#define PRECISION 102

static void read_leaf(reduction *e, leaf_source *from, integral *x, const leaf *made)
{
    const leaf_key *key = &made->key;
    const int count = olg_count(key->legs, key->rank), layers = 3 + key->order + key->wants_uv;
    cplx *next = x->coefficients = numbers(e, count * e->parts);
    clear(e, next, count);
    if (made->status < 0) {
        from->status = made->status;
        return;
    }
    for (int r = 0, index = 0; r <= key->rank; r++)
        for (int pairs = r / 2; pairs >= 0; pairs--) {
            const double factor = ldexp(1, -(int)e->unit * leaf_dimension(x->powers, pairs));
            e->is_undecided |= !isnormal(factor);
            for (int left = monomial_count(key->legs - 1, r - 2 * pairs); left; left--, index++, next += e->parts)
                for (int layer = 0; layer < layers; layer++) {
                    const olg_complex value = made->values[(size_t)(layer * count + index) * made->stride];
                    next[layer / LANES].re.high[layer % LANES] = value.re * factor;
                    next[layer / LANES].im.high[layer % LANES] = value.im * factor;
                }
        }
    const double error = fmax(made->error, LAST_ROUNDING) + rounding_error(e, from, x->powers, false);
    e->is_undecided |= !(error < 1);
    note_leaf_status(e, x, made->status);
    add_leaf_error(e, x, mag_of(error * error));
}

static void fetch_leaves(reduction *e)
{
    leaf_source *from = e->source;
    if (from->leaf_rtol < TIGHTEST_LEAF && !e->request->options.order) {
        fetch_fine_leaves(e, from, RUNG_TABLED_THREEFOLD);
        fetch_fine_leaves(e, from, RUNG_TABLED_FOURFOLD);
    }
    int count = 0;
    for (const integral *x = e->waiting; x; x = x->next_waiting) count++;
    leaf *leaves = room_for(e, (size_t)count * sizeof *leaves), *next = leaves;
    for (const integral *x = e->waiting; x; x = x->next_waiting) {
        const vertex_list face = oriented(e, face_of(x->powers));
        next++->key = key_of(e, &face, x->powers, leaf_rank(x), fmax(from->leaf_rtol, TIGHTEST_LEAF));
    }
    olg_evaluate_leaves(leaves, count, e->request->cache, e->memory);
    for (; e->waiting; e->waiting = e->waiting->next_waiting) read_leaf(e, from, e->waiting, leaves++);
}

/* Returns whether two doubles have the range for the loop. */
static bool read_kinematics(reduction *e, const loop *l)
{
    const int legs = e->request->legs;
    double momentum = 0, square = 0, mass = 0, least = INFINITY;
    for (int i = 0; i < legs; i++) {
        for (int mu = 0; mu < 4; mu++) momentum = fmax(momentum, fabs(l->momentum[i][mu]));
        for (int j = 0; j <= i; j++) {
            const double size = j < i ? fabs(l->invariant[i][j]) : fmax(fabs(l->mass[i].re), fabs(l->mass[i].im));
            *(j < i ? &square : &mass) = fmax(j < i ? square : mass, size);
            if (size > 0) least = fmin(least, size);
        }
    }
    e->unit = momentum > 0 ? ilogb(momentum) : ilogb(square > 0 ? square : mass > 0 ? mass : 1) / 2;
    const double scale = ldexp(1, -(int)e->unit), scale2 = scale * scale;
    for (int i = 0; i < legs; i++) {
        for (int mu = 0; mu < 4; mu++) e->momentum[i][mu] = r_exact(e->like, l->momentum[i][mu] * scale);
        e->mass[i] =
            (cplx){num_exact(e->like, l->mass[i].re * scale2), num_exact(e->like, l->mass[i].im * scale2), mag_of(0)};
        for (int j = 0; j < legs; j++) {
            const num value = normalised(splat(l->invariant[i][j] * scale2), splat(l->remainder[i][j] * scale2));
            const double lost = l->lost[i][j] * scale2;
            e->invariant[i][j] = (real){value, mag_of(lost * lost)};
        }
    }
    memcpy(e->is_imposed, l->is_imposed, sizeof e->is_imposed);
    return isnormal(scale2) && isnormal(1 / scale2) && mass * scale2 < 0x1p100 && least * scale2 > 0x1p-120;
}

OUTLINE int reduce_in_twofold(pool *memory, const loop_request *r, const loop *l, double leaf_rtol, loop_result *result)
{
    if (setjmp(*memory->escape)) return OLG_NO_MEMORY;
    reduction *e = open_reduction(memory, r, num_of(splat(0)), PRECISION);
    result->error = INFINITY;
    if (!read_kinematics(e, l)) return TRY_NEXT;
    integral *whole = plan(e);
    if (e->is_undecided || is_no_event(e)) return TRY_NEXT;
    leaf_source *from = e->source = room_for(e, sizeof *from);
    from->loop = l, from->leaf_rtol = leaf_rtol, from->status = OLG_OK;
    from->square_unit = ldexp(1, 2 * (int)e->unit);
    for (int face = 0; face < 1 << r->legs; face++)
        from->effect[false][face] = from->effect[true][face] = from->magnification[face] = -1;
    /* Invariants that the fit has hardly moved stay as the caller gave them, which other loops will do too. */
    const bool are_as_given = e->mismatch < log2(leaf_rtol) - 3;
    for (int i = 0; i < r->legs; i++)
        for (int j = 0; j < r->legs; j++)
            from->invariant[i][j] = are_as_given && l->is_imposed[i][j] ? l->invariant[i][j] / from->square_unit
                                                                        : num_scaled(e->invariant[i][j].value, 0);
    const bool is_rounded = leaf_rtol > TIGHTEST_LEAF && suits_rounding(e);
    /* Otherwise the leaves count the move as a rounding, and each pentagon's rule has weighed it. */
    if (!are_as_given || !is_rounded) weigh_moves(e);
    if (is_rounded) return run_rounded(e, whole, result);
    const double error = evaluate(e, whole, -INFINITY);
    if (from->status == OLG_NO_MEMORY) return OLG_NO_MEMORY;
    if (from->status) return TRY_NEXT;
    if (error <= wanted_error(r)) return store_components(e, l, whole, error, result);
    result->error = exp2(error);
    return TRY_NEXT;
}

int ENGINE(loop)(const loop_request *r, const loop *l, double leaf_rtol, loop_result *result)
{
    jmp_buf escape;
    pool memory = {.escape = &escape};
    const int status = reduce_in_twofold(&memory, r, l, leaf_rtol, result);
    olg_pool_close(&memory);
    return status;
}
