/* The table T(n, k) on every face, filled on demand by the generated steps. */

typedef struct {
    uint8_t of[MAX_LEGS + 1];
} indices;

typedef struct {
    face vertex[MAX_LEGS], edge[MAX_LEGS], triangle;
    boundary boundary;
    memo memo;
    bool out_of_memory;
} engine;

INLINE indices moved(indices n, int by_0, int by_1, int by_2)
{
    return (indices){{(uint8_t)(n.of[0] + by_0), (uint8_t)(n.of[1] + by_1), (uint8_t)(n.of[2] + by_2), 0}};
}

static const series *lookup(engine *e, const face *f, indices n, int k);

INLINE term entry(engine *e, const face *f, indices n, int k) { return (term){lookup(e, f, n, k), 1, false}; }

/* D(i, n, k) of generator/relations.py. */
INLINE term partial(engine *e, const face *f, int i, indices n, int k)
{
    if (n.of[i]) return (term){lookup(e, f, moved(n, -(i == 0), -(i == 1), -(i == 2)), k), n.of[i], false};
    if (f->size == 1) return (term){NULL, 0, false};
    /* On a vertex x = 1, whatever its power. */
    const indices rest = f->size == 2 ? (indices){{0}} : (indices){{n.of[i == 0], n.of[i < 2 ? 2 : 1], 0, 0}};
    return (term){lookup(e, f->opposite[i], rest, k), 1, f->size == 3};
}

/* An edge's terms start one order later, so reading them unmoved divides by eps. */
INLINE term partial_over_eps(engine *e, const face *f, int i, indices n, int k)
{
    return (term){partial(e, f, i, n, k).value, 1, false};
}

#include "../../formulas/steps.h"

typedef void step(engine *e, const face *f, indices n, int k, series *sum);

INLINE int master_power(const face *f) { return -(f->size == 3); }

/* The step that gives T(n, k), or null for the master. */
INLINE step *step_for(const face *f, indices n, int k)
{
    const bool triangle = f->size == 3;
    step *const lower = f->size == 1 ? lower_power_1 : triangle ? lower_power_3 : lower_power_2;
    step *const raise = f->size == 1 ? raise_power_1 : triangle ? raise_power_3 : raise_power_2;
    if (f->route == ROUTE_DESCEND) return lower;
    if (f->route == ROUTE_DOWNHILL) return downhill_3;
    if (f->route == ROUTE_POLE) return triangle ? from_vertex_3 : from_vertex_2;
    if (f->route == ROUTE_SLIDE)
        return f->pivot == 2 ? slide_3_2
               : f->pivot    ? (triangle ? slide_3_1 : slide_2_1)
               : triangle    ? slide_3_0
                             : slide_2_0;
    if (n.of[0]) return triangle ? raise_index_3_0 : raise_index_2_0;
    if (n.of[1]) return triangle ? raise_index_3_1 : raise_index_2_1;
    if (n.of[2]) return raise_index_3_2;
    if (f->route == ROUTE_SINGULAR) return triangle && k == master_power(f) ? infrared_pole_3 : raise;
    return k > master_power(f) ? raise : k < master_power(f) ? lower : NULL;
}

/* Null stands for zero. */
static const series *lookup(engine *e, const face *f, indices n, int k)
{
    const int level = k + n.of[0] + n.of[1] + n.of[2];
    if (f->route == ROUTE_NOTHING || k < f->lowest || level > f->highest || e->out_of_memory) return NULL;
    const uint64_t key = (uint64_t)f->id << 40 | (uint64_t)(uint16_t)k << 24 | (uint64_t)n.of[0] << 16 |
                         (uint64_t)n.of[1] << 8 | n.of[2];
    const slot *known = memo_slot(&e->memo, key);
    if (known->key) return known->value;
    step *const run = step_for(f, n, k);
    if (!run) return &f->master;
    series *sum = memo_add(&e->memo, key);
    if (!sum) {
        e->out_of_memory = true;
        return NULL;
    }
    const scratch mark = scratch_mark(f->in.mass[0].re);
    series_clear(sum, f->in.mass[0].re);
    run(e, f, n, k, sum);
    if (level == f->highest || (k == f->lowest && f->route == ROUTE_SLIDE)) blur(sum, f->cut_weight);
    series_keep(sum);
    scratch_release(f->in.mass[0].re, mark);
    return sum;
}
