/* What single calls and batches share on their way up the ladder of engines. */
#ifndef OLG_LADDER_H
#define OLG_LADDER_H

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
