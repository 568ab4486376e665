/* The tensors with up to four legs that a loop needs, in doubles, and the cache that remembers them. */
#ifndef OLG_LEAVES_H
#define OLG_LEAVES_H

#include "../dispatch/ladder.h"
#include "loop.h"

/* All that a leaf's bits depend on. It has no padding, and unused fields are zero, so it is compared as bytes. */
typedef struct {
    double invariant[LEAF_INVARIANTS];
    olg_complex mass[LEAF_LEGS];
    double mu2, rtol;
    int8_t power[LEAF_LEGS], legs, rank, order, norm, width, wants_uv, unused[6];
} leaf_key;

typedef struct {
    leaf_key key;
    /* values[(layer * count + index) * stride], where the UV share is the last layer if it is wanted. */
    olg_complex *values;
    size_t stride;
    double error;
    int status;
} leaf;

INLINE size_t leaf_size(const leaf_key *key)
{
    return (size_t)(3 + key->order + key->wants_uv) * (size_t)olg_count(key->legs, key->rank);
}

/* Fills in what the keys ask for, in memory of the pool. */
void olg_evaluate_leaves(leaf *leaves, int count, olg_cache *cache, pool *memory);

/* Whether the cache has the leaf. If so, it is copied into memory of the pool. */
bool olg_cache_recall(olg_cache *cache, leaf *wanted, pool *memory);
void olg_cache_remember(olg_cache *cache, const leaf *made);

#endif
