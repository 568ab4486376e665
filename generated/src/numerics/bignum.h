/* Floating-point numbers of any length, with an exponent that cannot overflow.
 *
 * Numbers never change once made, and live in a workspace that belongs to one call. When memory runs out,
 * the workspace jumps to `escape`.
 */
#ifndef OLG_BIGNUM_H
#define OLG_BIGNUM_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "attributes.h"

typedef struct chunk chunk;

typedef struct {
    chunk *chunks, *spare;
    char *next, *end;
} arena;

typedef struct {
    chunk *chunks;
    char *next;
} scratch;

typedef const struct big *big;

typedef struct workspace {
    int limbs; /* the most that a result keeps. Its error is below 2^(64 - 64 limbs) */
    arena temporary, kept;
    big zero, constants[CONSTANTS];
    const big *series[SERIES_ARTANH];
    int series_lengths[SERIES_ARTANH];
    jmp_buf escape;
} workspace;

/* sign * Sum_i limb[i] 2^(64 (exponent + i)), with no zero limb at either end. */
struct big {
    workspace *home;
    int32_t exponent, count;
    int sign;
    bool exact; /* nothing was rounded on the way to it */
    uint64_t limb[];
};

/* The caller sets `escape` before the first call of olg_big_zero. */
void olg_workspace_open(workspace *w, int limbs);
void olg_workspace_close(workspace *w);
void *olg_workspace_keep(workspace *w, size_t bytes);
scratch olg_scratch_mark(const workspace *w);
/* Frees the numbers made since the mark, but for those that were kept. */
void olg_scratch_release(workspace *w, scratch mark);
/* As olg_scratch_release, and `count` numbers are moved to where they survive it. */
void olg_scratch_reduce(workspace *w, scratch mark, big *numbers, int count);

big olg_big_zero(workspace *w);
big olg_big_from_double(workspace *w, double x);
/* sign * limbs * 2^exponent, with nothing rounded. */
big olg_big_from_limbs(workspace *w, int sign, const uint64_t *limbs, int count, int64_t exponent);
big olg_big_keep(big x);
big olg_big_inexact(big x);
big olg_big_neg(big x);
big olg_big_add(big a, big b);
big olg_big_mul(big a, big b);
/* For a divisor below 2^32. */
big olg_big_over(big x, uint64_t divisor);
big olg_big_shift(big x, int64_t bits);
/* x = mantissa * 2^exponent, with the mantissa rounded to a double of modulus from 1/2 to 1. */
double olg_big_split(big x, int64_t *exponent);

/* Within a few roundings. The inverse of zero is returned as zero. */
big olg_big_inverse(big x);
big olg_big_sqrt(big x);
/* For a >= b >= 0, up to rounding. */
void olg_big_log(big a, big b, big *modulus, big *angle);
big olg_big_constant(workspace *w, enum constant name);
/* The coefficients of a series of numerics/debye.h. */
const big *olg_big_series(workspace *w, enum series_name name, int *count);

#endif
