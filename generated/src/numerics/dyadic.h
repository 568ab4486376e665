/* Exact numbers of any length, as they enter and leave the library. */
#ifndef OLG_DYADIC_H
#define OLG_DYADIC_H

#include <stdint.h>

/* sign * 2^exponent * Sum_i limbs[i] 2^(64 i), where sign is -1, 0 or 1. */
typedef struct olg_dyadic {
    int64_t sign, exponent, count;
    uint64_t *limbs;
} olg_dyadic;

#endif
