/* What single calls and batches share on their way up the ladder of engines. */
#ifndef OLG_LADDER_H
#define OLG_LADDER_H

#include <string.h>

#include "dispatch.h"

#ifdef __x86_64__
/* AVX2 gives the same bits as AVX-512. It runs one point best, and two doubles in half the stack. */
#define UP_TO_AVX2(j, engine) ((j)->width == OLG_WIDTH_PORTABLE ? engine##_portable : engine##_avx2)
#define AT_FULL_WIDTH(j, engine) ((j)->width == OLG_WIDTH_AVX512 ? engine##_avx512 : UP_TO_AVX2(j, engine))
#else
#define UP_TO_AVX2(j, engine) ((void)(j), engine##_portable)
#define AT_FULL_WIDTH(j, engine) UP_TO_AVX2(j, engine)
#endif

INLINE block_engine *block_engine_of(const job *j, enum rung rung)
{
    if (rung < RUNG_TWOFOLD) return AT_FULL_WIDTH(j, olg_block_double);
    if (rung < RUNG_TABLED) return UP_TO_AVX2(j, olg_block_twofold);
    if (rung == RUNG_TABLED) return AT_FULL_WIDTH(j, olg_tabled_block_double);
    switch (doubles_of(rung)) {
    case 1: return UP_TO_AVX2(j, olg_tabled_block_double);
    case 2: return UP_TO_AVX2(j, olg_tabled_block_twofold);
    case 3: return UP_TO_AVX2(j, olg_tabled_block_threefold);
    default: return UP_TO_AVX2(j, olg_tabled_block_fourfold);
    }
}

INLINE bool has_powers_to(const job *j, int highest)
{
    bool within = true;
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) within &= j->powers[i] <= highest;
    return within;
}

INLINE bool is_unrolled(const job *j)
{
    return j->legs <= TRIANGLE && j->rank <= GENERATED_RANK && has_powers_to(j, 1);
}

INLINE enum rung first_rung(const job *j)
{
    if (is_unrolled(j)) return RUNG_QUICK;
    if (j->legs == VERTEX || j->order) return RUNG_GENERAL;
    if (!excess_power(j)) return j->legs > EDGE && j->rank <= TABLED_RANK ? RUNG_TABLED : RUNG_GENERAL;
    return lowest_power(j) == scalar_power(j->legs) - 1 && highest_degree(j) <= RAISED_RANK + 1 ? RUNG_TABLED
                                                                                                : RUNG_GENERAL;
}

INLINE bool has_real_engine(const job *j)
{
    return (j->legs == EDGE ? j->rank <= 2 && !j->order : j->legs == TRIANGLE && !j->rank) && has_powers_to(j, 1);
}

INLINE bool has_divergent_engine(const job *j)
{
    return j->legs >= TRIANGLE && !j->rank && !j->order && !excess_power(j);
}

/* Such an integral is zero. Only the UV share of its poles would take any work. */
INLINE bool is_scaleless(const job *j, const point *p)
{
    for (int i = 0; i < j->legs; i++)
        if (p->mass_re[i] != 0 || p->mass_im[i] != 0) return false;
    for (int i = 0; i < invariant_count(j->legs); i++)
        if (p->invariant[i] != 0) return false;
    return !excess_power(j) && (!j->uv || lowest_power(j) + j->rank / 2 < 0);
}

INLINE void clear_rows(const job *j, olg_complex *rows, int first, int count, size_t begin, size_t end)
{
    if (!rows) return;
    rows += (size_t)first * j->stride + begin;
    if (end - begin == j->stride) memset(rows, 0, (size_t)count * j->stride * sizeof *rows);
    else
        for (int i = 0; i < count; i++) memset(rows + (size_t)i * j->stride, 0, (end - begin) * sizeof *rows);
}

/* The rungs below the general engines may leave out the poles that only an infrared divergence can give. */
INLINE void clear_poles(const job *j, size_t begin, size_t end)
{
    const int count = j->last - j->first + 1;
    clear_rows(j, j->terms[0], 0, count, begin, end);
    if (lowest_power(j) >= 0) return;
    for (int rank = 0, first = 0; first < count; rank++) {
        /* For one point, clearing all is quicker than picking out the groups with no UV pole. */
        int finite = j->stride == 1 ? count : 0;
        for (int pairs = rank / 2; j->stride > 1 && pairs >= 0; pairs--)
            *(lowest_power(j) + pairs < 0 ? &finite : &first) += group_size(j->legs, rank, pairs);
        clear_rows(j, j->terms[1], first, finite, begin, end);
        clear_rows(j, j->uv, first, finite, begin, end);
        first += finite;
    }
}

/* The rungs for any point, after the unrolled ones. Returns its status. */
int olg_run_general(const job *j, const point *p);
void olg_move_on_shell(const job *j, point *p);

#endif
