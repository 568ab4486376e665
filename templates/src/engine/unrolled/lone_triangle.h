/* The entry point of the unrolled engine in three doubles. Few triangles get this far, so they come one at a time. */
#include "unrolled.h"

enum rung ENGINE(point)(const job *j, const point *p, enum rung rung MAYBE_UNUSED)
{
    const shape s = {3, j->rank, j->order, true, RUNG_THREEFOLD};
    void *allocation = malloc(sizeof(vector_work) + (size_t)lay_out(NULL, NULL, s) * sizeof(cplx) + VECTOR_ALIGNMENT);
    if (!allocation) return RUNG_GENERAL;
    vector_work *w = aligned(allocation);
    uint32_t next[RUNG_DONE] = {0};
    lay_out(w, (cplx *)(w + 1), s);
    run_vector(w, j, s, &(source){p->field, &p->index, 1}, 0, next);
    free(allocation);
    return next[RUNG_GENERAL] ? RUNG_GENERAL : RUNG_DONE;
}
