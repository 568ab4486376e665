/* Takes each point up the ladder of engines until one meets rtol. The way depends on the point alone. */
#include <math.h>
#include <string.h>

#include "formulas/range.h"
#include "job.h"

#ifdef __x86_64__
/* One point runs best at 256 bits, where it gets the same bits as at 512. */
#define FOR_POINT(j, engine) ((j)->width == OLG_WIDTH_PORTABLE ? engine##_portable : engine##_avx2)
#define FOR_BLOCK(j, engine) ((j)->width == OLG_WIDTH_AVX512 ? engine##_avx512 : FOR_POINT(j, engine))
#else
#define FOR_POINT(j, engine) engine##_portable
#define FOR_BLOCK(j, engine) engine##_portable
#endif

static inline bool is_within(const job *j, int power)
{
    return j->rank <= GENERATED_RANK && j->powers[0] <= power && j->powers[1] <= power && j->powers[2] <= power;
}

static inline bool has_real_engine(const job *j)
{
    return !j->order && (j->legs == 2 ? j->rank <= 2 : j->legs == 3 && !j->rank) && is_within(j, 1);
}

static int point_status(const job *j, const point *p)
{
    for (int i = 0; i < invariant_count(j->legs); i++)
        if (!isfinite(p->invariant[i])) return OLG_BAD_INVARIANT;
    for (int i = 0; i < j->legs; i++)
        if (!isfinite(p->mass_re[i]) || !isfinite(p->mass_im[i]) || p->mass_im[i] > 0) return OLG_BAD_MASS;
    return isfinite(p->mu2) && p->mu2 > 0 ? OLG_OK : OLG_BAD_MU2;
}

static int refuse(const job *j, const point *p, int status)
{
    const olg_complex unknown = {NAN, NAN};
    for (int i = 0; i <= j->last - j->first; i++) {
        const size_t at = (size_t)i * j->stride + p->index;
        for (int k = 0; k < TERMS; k++)
            if (j->terms[k]) j->terms[k][at] = unknown;
        if (j->uv) j->uv[at] = unknown;
    }
    if (j->errors) j->errors[p->index] = NAN;
    if (j->statuses) j->statuses[p->index] = status;
    return status;
}

static int run_general(const job *j, const point *p)
{
    int status = point_status(j, p);
    if (status) return refuse(j, p, status);
    const bool in_vectors = is_within(j, GENERATED_POWER);
    status = in_vectors ? FOR_POINT(j, olg_general_double)(j, p) : TRY_NEXT;
    if (status == TRY_NEXT && in_vectors) status = FOR_POINT(j, olg_general_twofold)(j, p);
    const bool may_unroll = status == TRY_NEXT && j->legs == 3 && is_within(j, 1);
    if (may_unroll && olg_point_threefold_portable(j, p, RUNG_THREEFOLD) == RUNG_DONE) return OLG_OK;
    if (status == TRY_NEXT) status = olg_general_long(j, p);
    return status < 0 ? refuse(j, p, status) : status;
}

/* Each invariant moves to the nearest of zero and the real masses beside it. A mass that holds no leg on its
 * shell then moves to zero. */
static void move_on_shell(const job *j, point *p)
{
    if (point_status(j, p)) return;
    double largest = 0;
    bool held[MAX_LEGS] = {false};
    for (int i = 0; i < invariant_count(j->legs); i++) largest = fmax(largest, fabs(p->invariant[i]));
    for (int i = 0; i < j->legs; i++) largest = fmax(largest, hypot(p->mass_re[i], p->mass_im[i]));
    const double limit = j->onshell * largest;
    for (int i = 0; i < invariant_count(j->legs); i++) {
        double *s = &p->invariant[i], nearest = 0;
        for (int end = 0; end < 2; end++) {
            const int line = edge_end(i, end);
            if (p->mass_im[line] == 0 && fabs(*s - p->mass_re[line]) < fabs(*s - nearest)) nearest = p->mass_re[line];
        }
        if (fabs(*s - nearest) <= limit) *s = nearest;
        for (int end = 0; end < 2; end++)
            held[edge_end(i, end)] |= p->mass_im[edge_end(i, end)] == 0 && *s == p->mass_re[edge_end(i, end)];
    }
    for (int i = 0; i < j->legs; i++)
        if (!held[i] && hypot(p->mass_re[i], p->mass_im[i]) <= limit) p->mass_re[i] = p->mass_im[i] = 0;
}

static void clear_rows(const job *j, olg_complex *rows, int first, int count, size_t begin, size_t end)
{
    if (!rows) return;
    rows += (size_t)first * j->stride + begin;
    if (end - begin == j->stride) memset(rows, 0, (size_t)count * j->stride * sizeof *rows);
    else
        for (int i = 0; i < count; i++) memset(rows + (size_t)i * j->stride, 0, (end - begin) * sizeof *rows);
}

/* The unrolled engines leave out the poles that only an infrared divergence can give. */
static void clear_poles(const job *j, size_t begin, size_t end)
{
    clear_rows(j, j->terms[0], 0, j->last - j->first + 1, begin, end);
    if (j->legs < 3) return;
    /* The coefficients with no pair 00 are the last of their rank. */
    for (int rank = 0, first = 0; rank <= j->rank; first += ++rank) {
        for (int pairs = 1; 2 * pairs <= rank; pairs++) first += group_size(j->legs, rank, pairs);
        clear_rows(j, j->terms[1], first, rank + 1, begin, end);
        clear_rows(j, j->uv, first, rank + 1, begin, end);
    }
}

int olg_run_point(const job *j, point *p)
{
    if (j->onshell > 0) move_on_shell(j, p);
    /* For one point, clearing all poles is quicker than picking out those that the engines leave. */
    const size_t bytes = (size_t)(j->last - j->first + 1) * sizeof(olg_complex);
    if (j->terms[0]) memset(j->terms[0], 0, bytes);
    if (j->legs == 3 && j->terms[1]) memset(j->terms[1], 0, bytes);
    if (j->legs == 3 && j->uv) memset(j->uv, 0, bytes);
    if (p->mass_im[0] == 0 && has_real_engine(j) && FOR_POINT(j, olg_real_point_double)(j, p)) return OLG_OK;
    enum rung rung = is_within(j, 1) ? RUNG_QUICK : RUNG_GENERAL;
    while (rung < RUNG_TWOFOLD) rung = FOR_POINT(j, olg_point_double)(j, p, rung);
    while (rung < RUNG_GENERAL) rung = FOR_POINT(j, olg_point_twofold)(j, p, rung);
    return rung == RUNG_GENERAL ? run_general(j, p) : OLG_OK;
}

/* Points wait at each rung until they fill a block. */
typedef struct {
    const job *job;
    point_block *waiting; /* by rung */
    /* The error of the first bad point, or else the flags of all. */
    int status;
    size_t first_bad;
} ladder;

static point point_of(const point_block *block, int i)
{
    point p = {.index = block->index[i]};
    for (int f = 0; f < FIELDS; f++) p.field[f] = block->field[f][i];
    return p;
}

static void set_point(point_block *block, int i, const point *p)
{
    block->index[i] = p->index;
    for (int f = 0; f < FIELDS; f++) block->field[f][i] = p->field[f];
}

static void settle(ladder *l, const point *p)
{
    const int status = run_general(l->job, p);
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
    if (rung >= RUNG_TWOFOLD) FOR_BLOCK(j, olg_block_twofold)(j, block, rung, next);
    else FOR_BLOCK(j, olg_block_double)(j, block, rung, next);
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
        read_real(block->field[INVARIANT + k], &arguments[k], first, block->count);
    for (int k = 0; k < j->legs; k++) {
        read_field(block->field[MASS_RE + k], masses[k].re, masses[k].stride, first, block->count);
        read_field(block->field[MASS_IM + k], masses[k].im, masses[k].stride, first, block->count);
    }
    for (int i = 0; j->onshell > 0 && i < block->count; i++) {
        point p = point_of(block, i);
        move_on_shell(j, &p);
        set_point(block, i, &p);
    }
}

int olg_run_columns(const job *j, const olg_column *arguments, const olg_column *mu2, size_t begin, size_t end)
{
    point_block fresh = {.count = 0}, waiting[RUNG_GENERAL];
    for (enum rung rung = RUNG_QUICK; rung < RUNG_GENERAL; rung++) waiting[rung].count = 0;
    ladder l = {j, waiting, OLG_OK, end};
    if (!j->zeroed) clear_poles(j, begin, end);
    if (!j->zeroed && j->statuses) memset(j->statuses + begin, 0, (end - begin) * sizeof *j->statuses);
    for (size_t first = begin; first < end; first += BLOCK) {
        fresh.count = end - first < BLOCK ? (int)(end - first) : BLOCK;
        read_block(j, arguments, mu2, first, &fresh);
        const uint32_t done = has_real_engine(j) ? FOR_BLOCK(j, olg_real_block_double)(j, &fresh) : 0;
        pass_on(&l, is_within(j, 1) ? RUNG_QUICK : RUNG_GENERAL, &fresh, all_of(&fresh) & ~done);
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
