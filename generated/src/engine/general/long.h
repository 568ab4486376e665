/* The general engine on exact arguments of any length. */
#ifndef OLG_LONG_H
#define OLG_LONG_H

#include "../../numerics/dyadic.h"
#include "../job.h"

/* The invariants by edge, the real and imaginary part of each mass, and mu2. */
enum { EXACT_ARGUMENTS = MAX_EDGES + 2 * MAX_LEGS + 1 };

INLINE int exact_argument_count(int legs) { return invariant_count(legs) + 2 * legs + 1; }

/* The outputs are those of olg_precise_tensor. Returns a status. */
int olg_general_exact(job *j, const olg_dyadic *arguments, int bits, olg_dyadic *values, olg_dyadic *uv,
                      double *log2_error);

/* |a - b + i width| in units of about the largest argument. It is zero only if that is, and negative without memory. */
double olg_exact_gap(int legs, const olg_dyadic *arguments, const olg_dyadic *a, const olg_dyadic *b,
                     const olg_dyadic *width);

#endif
