/* Any precision, for the Python package's digits=N. Private: not installed, and not exported. */
#ifndef OLG_PRECISE_H
#define OLG_PRECISE_H

#include "../numerics/dyadic.h"
#include "oneloopgen.h"

/* As olg_tensor, to a relative accuracy of 2^-bits, on exact inputs of any size.
 *
 * `arguments` holds the invariants, then the real and imaginary part of each mass, then mu2. They
 * must be valid. Of the options, mu2, rtol, width and threads do not count. `values` and `uv` hold
 * a real and an imaginary part for each number, and the caller gives each of them `count` limbs to fill. */
int olg_precise_tensor(int legs, int rank, const olg_dyadic *arguments, const olg_options *options, int bits,
                       olg_dyadic *values, olg_dyadic *uv, double *log2_error);

#endif
