/* The order of tensor coefficients, and of components: by rank, then most 00 pairs first, then by their indices. */
#ifndef OLG_LAYER_LAYOUT_H
#define OLG_LAYER_LAYOUT_H

#include <stdbool.h>
#include <stddef.h>

enum { MOST_LEGS = 10, PAIRS = 0, BEYOND = -1 };

/* Slot PAIRS stands for the pairs 00, and slot j for the index j, or for axis j - 1 of a component. */
typedef struct place {
    unsigned char rank, count[MOST_LEGS];
    int up[MOST_LEGS], down[MOST_LEGS]; /* the places with one more and one less in a slot, or BEYOND */
    size_t offset;                      /* in an array that runs to the rank in each slot, or to half of it for pairs */
    double factorials;                  /* the product of the factorials of the counts */
} place;

typedef struct layout {
    int slots, rank, size;
    place places[];
} layout;

/* Coefficients have as many slots as legs. Components have five, and no pairs. */
const layout *olg_layer_layout(int slots, bool has_pairs, int rank);

/* How many places there are up to a rank. A double, so that it cannot overflow. */
double olg_layer_size(int slots, bool has_pairs, int rank);

#endif
