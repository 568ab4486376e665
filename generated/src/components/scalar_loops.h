/* Scalars with five legs or more, from their invariants. Private: not installed, and not exported. */
#ifndef OLG_SCALAR_LOOPS_H
#define OLG_SCALAR_LOOPS_H

#include "../numerics/dyadic.h"
#include "oneloopgen.h"

/* As olg_scalar and olg_scalar_batch, with the number of legs for the function. */
olg_complex olg_short_form_loop(int legs, const double *invariants, const olg_complex *masses,
                                const olg_options *options, olg_report *report);
int olg_short_form_loops(int legs, size_t points, const olg_column *arguments, const olg_column *mu2,
                         const olg_options *options, olg_complex *values, double *errors, int *statuses);

/* The same for all terms at once: terms[k + 2][point] receives that of eps^k. Any of the three may be null. */
int olg_scalar_loops(int legs, size_t points, const olg_column *arguments, const olg_column *mu2,
                     const olg_options *options, olg_complex *const *terms, double *errors, int *statuses);

/* As olg_precise_tensor at rank zero. */
int olg_precise_scalar_loop(int legs, const olg_dyadic *arguments, const olg_options *options, int bits,
                            olg_dyadic *values, double *log2_error);

#endif
