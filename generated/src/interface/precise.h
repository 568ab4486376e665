/* Any precision, for the Python package's digits=N. Private: not installed, and not exported. */
#ifndef OLG_PRECISE_H
#define OLG_PRECISE_H

#include <stdint.h>

#include "oneloopgen.h"

/* sign * 2^exponent * Sum_i limbs[i] 2^(64 i), where sign is -1, 0 or 1. */
typedef struct olg_dyadic {
    int64_t sign, exponent, count;
    uint64_t *limbs;
} olg_dyadic;

/* As olg_tensor, to a relative accuracy of 2^-bits, on exact inputs of any size.
 *
 * `arguments` holds the invariants, then the real and imaginary part of each mass, then mu2. They
 * must be valid. Of the options, only powers, order and norm count. `values` and `uv` hold a real and
 * an imaginary part for each number, and the caller gives each of them `count` limbs to fill. */
int olg_precise_tensor(int legs, int rank, const olg_dyadic *arguments, const olg_options *options, int bits,
                       olg_dyadic *values, olg_dyadic *uv, double *log2_error);

#endif
