/* What the files of the LoopTools layer share. */
#ifndef OLG_LOOPTOOLS_LAYER_H
#define OLG_LOOPTOOLS_LAYER_H

#include "../common/integral.h"
#include "settings.h"

/* A coefficient takes three places: its finite part, and those of 1/eps and 1/eps^2. */
enum { PLACES = 3 };

/* The common block /ltvars/. Xval reaches from `cache` to wherever the values lie. The rest keeps epsi in the place
 * where objects that were compiled against LoopTools' own header look for it. */
extern struct olg_looptools_block {
    cplx cache[2 * PENTAGON][2];
    char unused[168];
    int epsi;
} ltvars_;

/* `id` counts from 0. `column` is that of `cache`: 0 for A, 1 for its complex form, 2 for B, and so on. */
void olg_looptools_one(cplx *value, int legs, int id, const cplx *arguments);
void olg_looptools_all(cplx *values, int legs, const cplx *arguments);
void olg_looptools_scalar(cplx *values, int legs, const cplx *arguments);
long long olg_looptools_index(int column, const cplx *arguments);
cplx *olg_looptools_at(int column, long long index);

/* The number at this place of the array of all, not from among the recent ones. */
cplx olg_looptools_value(int legs, int at, const cplx *arguments);

/* Changes with each setting that the values depend on. */
long long olg_looptools_generation(void);

static inline void complain(const char *problem, const integral *loop)
{
    olg_layer_complain("LoopTools", problem, loop);
}

#endif
