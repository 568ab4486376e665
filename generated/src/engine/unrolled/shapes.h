/* The entry points of the unrolled engine, which choose the code for a call's shape. */
#include "unrolled.h"

/* Runs one point, or else a block. */
INLINE void run_all(vector_work *w, const job *j, shape s, const void *points, uint32_t *next)
{
    const point *p = points;
    const point_block *block = points;
    for (int first = 0; first < (s.single ? 1 : block->count); first += LANES) {
        const source from = s.single ? (source){p->field, &p->index, 1} : stretch_of(block, first);
        run_vector(w, j, s, &from, first, next);
    }
}

/* Any shape. Small calls stay on the stack, and no call needs much of it. */
INLINE void run_any(const job *j, bool single, enum rung rung, const void *points, uint32_t *next)
{
    _Alignas(VECTOR_ALIGNMENT) char small[DOUBLES == 1 && LANES < 8 ? 24576 : sizeof(lanes)];
    const shape s = {j->legs, j->rank, j->order, single, rung};
    const size_t bytes = sizeof(vector_work) + (size_t)(lay_out(NULL, NULL, s) + expansion_room(s)) * sizeof(cplx);
    void *allocation = bytes > sizeof small ? malloc(bytes + VECTOR_ALIGNMENT) : NULL;
    if (bytes > sizeof small && !allocation) {
        next[RUNG_GENERAL] = single ? 1 : UINT32_MAX >> (BLOCK - ((const point_block *)points)->count);
        return;
    }
    vector_work *w = aligned(allocation ? allocation : small);
    lay_out(w, (cplx *)(w + 1), s);
    if (s.legs == 3) run_all(w, j, (shape){3, s.rank, s.order, single, rung}, points, next);
    else run_all(w, j, (shape){s.legs == 1 ? 1 : 2, s.rank, s.order, single, rung}, points, next);
    if (allocation) free(allocation);
}

OUTLINE void run_any_point(const job *j, enum rung rung, const void *points, uint32_t *next)
{
    run_any(j, true, rung, points, next);
}
OUTLINE void run_any_block(const job *j, enum rung rung, const void *points, uint32_t *next)
{
    run_any(j, false, rung, points, next);
}

/* The most used calls have straight code of their own, with the same operations and so the same bits. */
#define STRAIGHT(legs, rank, order, single)                                                                            \
    OUTLINE __attribute__((flatten)) void straight_##legs##rank##order##single(const job *j, const void *points,       \
                                                                               uint32_t *next)                         \
    {                                                                                                                  \
        vector_work w;                                                                                                 \
        cplx room[ROOM(rank, order)];                                                                                  \
        const shape s = {legs, rank, order, single, RUNG_QUICK};                                                       \
        lay_out(&w, room, s);                                                                                          \
        run_all(&w, j, s, points, next);                                                                               \
    }

#if HAS_QUICK_KERNELS && LANES >= 4
#define STRAIGHT_SHAPES(X, single)                                                                                     \
    X(1, 0, 0, single)                                                                                                 \
    X(2, 0, 0, single)                                                                                                 \
    X(2, 0, 1, single) X(2, 1, 0, single) X(2, 2, 0, single) X(3, 0, 0, single) X(3, 2, 0, single) X(3, 3, 0, single)
#define KEY(legs, rank, order) (8 * (rank) + 4 * (order) + (legs))
#define CASE(legs, rank, order, single)                                                                                \
    case KEY(legs, rank, order): straight_##legs##rank##order##single(j, points, next); break;

STRAIGHT_SHAPES(STRAIGHT, 0)
STRAIGHT_SHAPES(STRAIGHT, 1)

#define RUN(single, any)                                                                                               \
    switch (rung == RUNG_QUICK ? KEY(j->legs, j->rank, j->order) : 0) {                                                \
        STRAIGHT_SHAPES(CASE, single)                                                                                  \
    default: any(j, rung, points, next);                                                                               \
    }
#else
#define RUN(single, any) any(j, rung, points, next);
#endif

void ENGINE(block)(const job *j, const point_block *points, enum rung rung, uint32_t *next) { RUN(0, run_any_block) }

#if LANES < 8
enum rung ENGINE(point)(const job *j, const point *points, enum rung rung)
{
    uint32_t next[RUNG_DONE] = {0};
    RUN(1, run_any_point)
    return rung_of_one(next);
}
#endif
