/* The table T(n, k) on every face, filled on demand by the generated steps. */

typedef struct {
    face *faces; /* by their sets of vertices, from 1 */
    master_work *for_box;
    boundary boundary;
    memo memo;
    int needed_terms[LEGS + 1]; /* by the size of a face */
    const volatile int *stop;
    bool is_aborted;   /* for lack of memory, or by the flag `stop` */
    bool is_overdrawn; /* an entry was needed beyond the cut of a face's series */
} engine;

INLINE face *face_of(const engine *e, vertex_set vertices) { return &e->faces[vertices - 1]; }

static const series *lookup(engine *e, const face *f, indices n, int k);

INLINE term entry(engine *e, const face *f, indices n, int k) { return (term){lookup(e, f, n, k), 1, false}; }

INLINE bool is_cut_off(const face *f, indices n, int k) { return k < f->lowest || k + degree_of(n) > f->highest; }

/* D(i, n, k) of generator/relations.py. */
static term partial(engine *e, const face *f, int i, indices n, int k)
{
    if (power_of(n, i)) return (term){lookup(e, f, n - x_to(i), k), power_of(n, i), false};
    if (f->size == VERTEX) return (term){NULL, 0, false};
    /* On a vertex x = 1, whatever its power. */
    const indices rest = f->size == EDGE ? 0 : without(n, i);
    e->is_overdrawn |= f->route != ROUTE_POLE && is_cut_off(f->opposite[i], rest, k);
    return (term){lookup(e, f->opposite[i], rest, k), 1, f->size == TRIANGLE};
}

/* An edge's terms start one order later, so reading them unmoved divides by eps. */
INLINE term partial_over_eps(engine *e, const face *f, int i, indices n, int k)
{
    return (term){partial(e, f, i, n, k).value, 1, false};
}

typedef void step(engine *e, const face *f, indices n, int k, series *sum);

#include "../../formulas/steps.h"

INLINE int master_power(const face *f) { return f->size > EDGE ? scalar_power(f->size) : 0; }

/* The step that gives T(n, k), or null for the master. */
INLINE step *step_for(const face *f, indices n, int k)
{
    const __typeof__(*steps_of) *steps = &steps_of[f->size];
    if (f->route == ROUTE_DESCEND) return steps->lower_power;
    if (f->route == ROUTE_DOWNHILL) return steps->downhill;
    if (f->route == ROUTE_POLE) return steps->from_vertex;
    if (f->route == ROUTE_SLIDE) return steps->slide[f->pivot];
    if (n) return steps->raise_index[__builtin_ctz(n) / 8];
    if (f->route == ROUTE_SINGULAR) return f->size - 1 + 2 * k ? steps->raise_power : steps->infrared_pole;
    return k > master_power(f) ? steps->raise_power : k < master_power(f) ? steps->lower_power : NULL;
}

/* Null stands for zero. */
static const series *lookup(engine *e, const face *f, indices n, int k)
{
    if (f->route == ROUTE_NOTHING || is_cut_off(f, n, k) || e->is_aborted) return NULL;
    const uint64_t key = (uint64_t)f->vertices << 48 | (uint64_t)(uint16_t)k << 32 | n;
    const slot *known = memo_slot(&e->memo, key);
    if (known->key) return known->value;
    step *const run = step_for(f, n, k);
    if (!run) return &f->master;
    series *sum = memo_add(&e->memo, key);
    if (!sum || is_raised(e->stop)) {
        e->is_aborted = true;
        return NULL;
    }
    const scratch mark = scratch_mark(f->in.mass[0].re);
    series_clear(sum, f->in.mass[0].re, e->needed_terms[f->size]);
    run(e, f, n, k, sum);
    if (k + degree_of(n) == f->highest || (k == f->lowest && f->route == ROUTE_SLIDE)) blur(sum, f->cut_weight);
    series_keep(sum);
    scratch_release(f->in.mass[0].re, mark);
    return sum;
}
