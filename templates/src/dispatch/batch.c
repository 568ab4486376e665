/* Takes the points of a batch up the ladder of engines, in blocks that fill the vectors. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "dispatch/ladder.h"

/* Points wait at each rung until they fill a block. */
typedef struct {
    const job *job;
    point_block *waiting; /* by rung */
    /* The error of the first bad point, or else the flags of all. */
    int status;
    size_t first_bad;
} ladder;

static void set_point(point_block *block, int i, const point *p)
{
    block->index[i] = p->index;
    for (int f = 0; f < FIELDS; f++) block->field[f][i] = p->field[f];
}

static void settle(ladder *l, const point *p)
{
    const int status = olg_run_general(l->job, p);
    const bool is_earlier = status < 0 && p->index < l->first_bad;
    l->status = is_earlier ? status : combined_status(l->status, status);
    if (is_earlier) l->first_bad = p->index;
}

static inline uint32_t all_of(const point_block *block) { return UINT32_MAX >> (BLOCK - block->count); }

static void run_rung(ladder *l, enum rung rung, const point_block *block);

static void run_waiting(ladder *l, enum rung rung)
{
    run_rung(l, rung, &l->waiting[rung]);
    l->waiting[rung].count = 0;
}

/* Sends on the points whose bits are set. */
static void pass_on(ladder *l, enum rung rung, const point_block *block, uint32_t points)
{
    if (rung == RUNG_GENERAL) {
        for (; points; points &= points - 1) {
            const point p = point_of(block, __builtin_ctz(points));
            settle(l, &p);
        }
    } else if (points == UINT32_MAX) {
        run_rung(l, rung, block);
    } else {
        for (point_block *to = &l->waiting[rung]; points; points &= points - 1) {
            const int from = __builtin_ctz(points), place = to->count++;
            to->index[place] = block->index[from];
            UNROLLED_FOR (int f = 0; f < FIELDS; f++) to->field[f][place] = block->field[f][from];
            if (to->count == BLOCK) run_waiting(l, rung);
        }
    }
}

static void run_rung(ladder *l, enum rung rung, const point_block *block)
{
    const job *j = l->job;
    uint32_t next[RUNG_DONE] = {0};
    block_engine_of(j, rung)(j, block, rung, next);
    for (enum rung higher = rung + 1; higher <= RUNG_GENERAL; higher++)
        if (next[higher]) pass_on(l, higher, block, next[higher]);
}

/* A null `from` stands for zeros, which are already there. */
static inline void read_field(double *restrict to, const double *restrict from, ptrdiff_t stride, size_t first,
                              int count)
{
    if (!from) return;
    from += (ptrdiff_t)first * stride;
    if (stride == 1 && count == BLOCK) {
        memcpy(to, from, BLOCK * sizeof *to);
        return;
    }
#pragma GCC unroll 4
    for (int i = 0; i < count; i++) to[i] = from[i * stride];
}

/* A number that must be real. If it is not, NaN makes the point bad. */
static void read_real(double *to, const olg_column *column, size_t first, int count)
{
    read_field(to, column->re, column->stride, first, count);
    for (int i = 0; column->im && i < count; i++)
        if (column->im[((ptrdiff_t)first + i) * column->stride] != 0) to[i] = NAN;
}

static void read_block(const job *j, const olg_column *arguments, const olg_column *mu2, size_t first,
                       point_block *block)
{
    const olg_column *masses = arguments + invariant_count(j->legs);
    for (int i = 0; i < BLOCK; i++) block->index[i] = first + (size_t)i;
    read_real(block->field[MU2], mu2, first, block->count);
    for (int k = 0; k < invariant_count(j->legs); k++)
        read_real(block->field[INVARIANT + argument_edges[j->legs][k]], &arguments[k], first, block->count);
    for (int k = 0; k < j->legs; k++) {
        read_field(block->field[MASS_RE + k], masses[k].re, masses[k].stride, first, block->count);
        read_field(block->field[MASS_IM + k], masses[k].im, masses[k].stride, first, block->count);
    }
    for (int i = 0; j->onshell > 0 && i < block->count; i++) {
        point p = point_of(block, i);
        olg_move_on_shell(j, &p);
        set_point(block, i, &p);
    }
}

static bool has_massless_line(const job *j, const point_block *block)
{
    bool found = false;
    for (int k = 0; k < j->legs; k++)
        for (int i = 0; i < block->count; i++) found |= block->field[MASS_RE + k][i] == 0;
    return found;
}

/* Adds the divergent scalars and the scaleless integrals to the points that are `done`. */
static uint32_t run_massless(ladder *l, const point_block *block, uint32_t done)
{
    const job *j = l->job;
    int flags = OLG_OK;
    if (has_divergent_engine(j)) done |= UP_TO_AVX2(j, olg_divergent_block_double)(j, block, &flags);
    l->status = combined_status(l->status, flags);
    for (uint32_t left = all_of(block) & ~done; left; left &= left - 1) {
        const int i = __builtin_ctz(left);
        if (block->field[MASS_RE][i] != 0 || block->field[INVARIANT][i] != 0) continue;
        const point p = point_of(block, i);
        if (is_scaleless(j, &p)) settle(l, &p), done |= 1u << i;
    }
    return done;
}

static int run_blocks(const job *j, const olg_column *arguments, const olg_column *mu2, size_t begin, size_t end,
                      point_block *waiting)
{
    point_block fresh = {.count = 0};
    for (enum rung rung = RUNG_QUICK; rung < RUNG_GENERAL; rung++) waiting[rung].count = 0;
    ladder l = {j, waiting, OLG_OK, end};
    if (!j->zeroed) clear_poles(j, begin, end);
    if (!j->zeroed && j->statuses) memset(j->statuses + begin, 0, (end - begin) * sizeof *j->statuses);
    for (size_t first = begin; first < end; first += BLOCK) {
        if (is_raised(j->stop)) return OLG_STOPPED;
        fresh.count = end - first < BLOCK ? (int)(end - first) : BLOCK;
        read_block(j, arguments, mu2, first, &fresh);
        uint32_t done = has_real_engine(j) ? AT_FULL_WIDTH(j, olg_real_block_double)(j, &fresh) : 0;
        if (done != all_of(&fresh) && has_massless_line(j, &fresh)) done = run_massless(&l, &fresh, done);
        pass_on(&l, first_rung(j), &fresh, all_of(&fresh) & ~done);
    }
    for (enum rung rung = RUNG_QUICK; rung < RUNG_GENERAL; rung++) {
        point_block *block = &waiting[rung];
        if (!block->count) continue;
        /* The idle lanes of the last vector repeat a point. */
        const point last = point_of(block, block->count - 1);
        for (int i = block->count; i % WIDEST_VECTOR; i++) set_point(block, i, &last);
        run_waiting(&l, rung);
    }
    return l.status;
}

int olg_run_columns(const job *j, const olg_column *arguments, const olg_column *mu2, size_t begin, size_t end)
{
    if (is_raised(j->stop)) return OLG_STOPPED;
    /* The engines need most of the promised stack. */
    point_block *waiting = malloc(RUNG_GENERAL * sizeof *waiting);
    const int status = waiting ? run_blocks(j, arguments, mu2, begin, end, waiting) : OLG_NO_MEMORY;
    free(waiting);
    return status;
}
