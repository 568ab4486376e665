/* The tabled engine: one point in each lane, infrared poles included, at unit powers or with one raised. The generator
 * has written the recursion over all faces as rows of products, and one loop runs them. */
#include "../../formulas/moments.h"
#include "../../formulas/recipe.h"
#include "../box_master.h"
#include "../root_moments.h"
#include "../vector_input.h"
#include "../vector_output.h"
#include "divergent_triangle.h"
#include "inputs.h"
#include "raised.h"
#include "results.h"
#include "rows.h"
#include "twins.h"

#include "node_sums.h"

#include "neighbours.h"
#include "twin_sums.h"
#include "vacuum.h"

#if DOUBLES >= 3
/* For the points of the block from `first` on. */
OUTLINE void add_second_doubles(tabled_work *w, const job *j, int first)
{
    for (int edge = 0; edge < invariant_count(j->legs); edge++) {
        lanes remainder;
        memcpy(&remainder, &j->second->remainder[edge][first], sizeof remainder);
        w->in.invariant[edge].value.part[1] = remainder * inverse_binade(w->read.unit);
    }
}
#endif

/* Beyond this, the general engine is quicker. */
INLINE enum rung last_rung(const tabled_work *w, shape s)
{
    if (!s.rank || w->raised) return RUNG_TABLED_TWOFOLD;
    return s.legs == BOX ? RUNG_TABLED_FOURFOLD : s.rank > GENERATED_RANK ? RUNG_TABLED_THREEFOLD : RUNG_TWINS;
}

/* The lanes that a rung may serve. */
INLINE mask hopeful_lanes(const tabled_work *w, const job *j, shape s, mag lost, enum rung rung)
{
    if (!takes_one_point(rung)) return less(lost, hopeless_strain(s.legs, doubles_of(rung)));
    if (!may_sum_nodes(j)) return mask_none();
    if (rung == RUNG_VACUUM) return suits_vacuum(j, &w->in);
    if (rung == RUNG_NEIGHBOURS) return mask_not(mask_none());
    return rung == RUNG_TWINS ? less(closest_vertices(&w->in, s.legs).spread, splat(WIDEST_TWINS)) : mask_none();
}

/* Sends each point that is `left` to the first rung that may serve it. */
OUTLINE void send_on(const tabled_work *w, const job *j, shape s, unsigned left, mag lost, int shift, uint32_t *next)
{
    for (enum rung rung = s.rung + 1; left && rung <= last_rung(w, s); rung++) {
        const unsigned taken = left & mask_bits(hopeful_lanes(w, j, s, lost, rung) & w->read.valid);
        next[rung] |= taken << shift;
        left &= ~taken;
    }
    next[RUNG_GENERAL] |= left << shift;
}

/* Sets bit `shift` + i of next[rung] for each point i that must go on to that rung. */
OUTLINE void run_vector(tabled_work *w, const job *j, shape s, const source *from, int shift, uint32_t *next)
{
    /* This changes nothing, and tells the compiler what can occur. */
    s.legs = s.legs > TRIANGLE ? BOX : s.legs < TRIANGLE ? EDGE : TRIANGLE;
    /* A raised power adds as much to the dimension of the results as two ranks do. */
    load((shape){s.legs, s.rank + 2 * w->raised, 0, s.single, s.rung}, from, &w->in, &w->read);
#if DOUBLES >= 3
    if (j->second) add_second_doubles(w, j, shift);
#endif
    if (w->raised) {
        const arguments given = w->in;
        reordered(&given, s.legs, w->order, &w->in);
    }
    const unsigned all = (1u << from->count) - 1, valid = mask_bits(w->read.valid) & all;
    const bool has_faces = s.rank || w->raised;
    const mag lost = has_faces && valid ? survey(w, j, s) : mag_of(0);
    unsigned done = valid & mask_bits(less(lost, hopeless_strain(s.legs, DOUBLES)));
    if (done) {
        open_slots(w);
        if (has_faces) fill_faces(w, s), run_rows(w, s);
        else fill_scalar(w, s);
        done &= mask_bits(less_equal(store_vector(w, j, s, from), splat(rtol_of(j, s))));
    }
    if (done != all) send_on(w, j, s, all & ~done, lost, shift, next);
}

#if LANES < 8
/* What a rung that takes one point needs beside the slots. */
INLINE size_t room_for_nodes(enum rung rung)
{
#if DOUBLES == 1
    if (rung == RUNG_VACUUM) return sizeof(vacuum_work);
#endif
    return rung == RUNG_NEIGHBOURS ? sizeof(line) : is_twin_sum(rung) * sizeof(slicing);
}

/* Returns the rung that the point must go on to. */
INLINE enum rung sum_nodes(tabled_work *w, const job *j, enum rung rung, const point *p)
{
#if DOUBLES == 1
    if (rung == RUNG_VACUUM) return sum_vacuum(w, j, p) ? RUNG_DONE : RUNG_TABLED_TWOFOLD;
#endif
    if (DOUBLES == 2 && rung == RUNG_NEIGHBOURS) return sum_neighbours(w, j, p) ? RUNG_DONE : RUNG_TABLED_FOURFOLD;
    return sum_twins(w, j, rung, p);
}
#else
INLINE size_t room_for_nodes(enum rung rung MAYBE_UNUSED) { return 0; }
#endif

/* The last points of a block are quicker one at a time, each with all the lanes, if they are no more than this. */
enum { MOST_ALONE = LANES == 4 ? (DOUBLES + 1) / 2 : LANES == 2 };

/* Runs a block, or else one point. */
static void run_all(const job *j, enum rung rung, const point_block *block, const point *p MAYBE_UNUSED, uint32_t *next)
{
    const int count = block ? block->count : 1;
    const bool is_sliced = is_twin_sum(rung), raised = is_sliced || excess_power(j);
    shape s = {j->legs, j->rank + j->hidden_pairs, 0, false, rung};
    const struct recipe *recipe = &olg_recipes[raised][s.legs - is_sliced];
    const size_t bytes = sizeof(tabled_work) + slot_count(recipe, s.rank) * sizeof(cplx) + room_for_nodes(rung);
    void *allocation = malloc(bytes + VECTOR_ALIGNMENT);
    if (!allocation) {
        next[RUNG_GENERAL] = UINT32_MAX >> (BLOCK - count);
        return;
    }
    tabled_work *w = aligned(allocation);
    w->raised = raised, w->recipe = recipe, w->results = recipe->results;
    if (raised && !is_sliced) turn_to_raised_line(w, j);
    int first = 0;
    for (; block && !takes_one_point(rung) && count - first > (j->second ? 0 : MOST_ALONE); first += LANES) {
        const source from = stretch_of(block, first);
        run_vector(w, j, s, &from, first, next);
    }
#if LANES < 8
    for (s.single = true; first < count; first++) {
        const point own = block ? point_of(block, first) : *p;
        if (!takes_one_point(rung)) run_vector(w, j, s, &(source){own.field, &own.index, 1}, first, next);
        const enum rung higher = takes_one_point(rung) ? sum_nodes(w, j, rung, &own) : RUNG_DONE;
        if (higher != RUNG_DONE) next[higher] |= 1u << first;
    }
#endif
    free(allocation);
}

void ENGINE(tabled_block)(const job *j, const point_block *points, enum rung rung, uint32_t *next)
{
    run_all(j, rung, points, NULL, next);
}

#if LANES < 8
enum rung ENGINE(tabled_point)(const job *j, const point *p, enum rung rung)
{
    uint32_t next[RUNG_DONE] = {0};
    run_all(j, rung, NULL, p, next);
    return rung_of_one(next);
}
#endif
