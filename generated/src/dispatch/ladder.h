/* What single calls and batches share on their way up the ladder of engines. */
#ifndef OLG_LADDER_H
#define OLG_LADDER_H

#include "../formulas/range.h"
#include "../engine/job.h"

#ifdef __x86_64__
/* AVX2 gives the same bits as AVX-512. It runs one point best, and two doubles in half the stack. */
#define UP_TO_AVX2(j, engine) ((j)->width == OLG_WIDTH_PORTABLE ? engine##_portable : engine##_avx2)
#define AT_FULL_WIDTH(j, engine) ((j)->width == OLG_WIDTH_AVX512 ? engine##_avx512 : UP_TO_AVX2(j, engine))
#else
#define UP_TO_AVX2(j, engine) engine##_portable
#define AT_FULL_WIDTH(j, engine) engine##_portable
#endif

INLINE bool is_within(const job *j, int power)
{
    return j->rank <= GENERATED_RANK && j->powers[0] <= power && j->powers[1] <= power && j->powers[2] <= power;
}

INLINE bool has_real_engine(const job *j)
{
    return (j->legs == 2 ? j->rank <= 2 && !j->order : j->legs == 3 && !j->rank) && is_within(j, 1);
}

/* The rungs for any point, after the unrolled ones. Returns its status. */
int olg_run_general(const job *j, const point *p);
void olg_move_on_shell(const job *j, point *p);

#endif
