/* Evaluates the leaves of one loop. Those of one shape fill the lanes of one batch. */
#include <string.h>

#include "components/leaves.h"

static olg_options options_of(const leaf_key *key)
{
    olg_options o = OLG_OPTIONS_INIT;
    o.mu2 = key->mu2, o.rtol = key->rtol, o.order = key->order, o.norm = key->norm, o.width = key->width;
    for (int i = 0; i < key->legs; i++) o.powers[i] = key->power[i];
    return o;
}

static bool have_one_shape(const leaf_key *a, const leaf_key *b)
{
    return a->legs == b->legs && a->rank == b->rank && !memcmp(a->power, b->power, sizeof a->power);
}

static void evaluate_together(leaf *const *group, size_t count, pool *memory)
{
    const leaf_key *shape = &group[0]->key;
    const olg_options o = options_of(shape);
    olg_complex *values = olg_pool_take(memory, count * leaf_size(shape) * sizeof *values);
    const size_t layer = count * (size_t)olg_count(shape->legs, shape->rank);
    olg_complex *uv = shape->wants_uv ? values + (size_t)(3 + o.order) * layer : NULL;
    for (size_t i = 0; i < count; i++) group[i]->values = values + i, group[i]->stride = count;
    if (count == 1) {
        group[0]->status =
            olg_tensor(shape->legs, shape->rank, shape->invariant, shape->mass, &o, values, uv, &group[0]->error);
        return;
    }
    leaf_key *keys = olg_pool_take(memory, count * sizeof *keys);
    double *errors = olg_pool_take(memory, count * sizeof *errors);
    int *statuses = olg_pool_take(memory, count * sizeof *statuses);
    for (size_t i = 0; i < count; i++) keys[i] = group[i]->key;
    olg_column columns[LEAF_INVARIANTS + LEAF_LEGS], *column = columns;
    const ptrdiff_t stride = sizeof *keys / sizeof(double);
    for (int i = 0; i < invariant_count(shape->legs); i++) *column++ = (olg_column){&keys->invariant[i], NULL, stride};
    for (int i = 0; i < shape->legs; i++) *column++ = (olg_column){&keys->mass[i].re, &keys->mass[i].im, stride};
    const int status =
        olg_tensor_batch(shape->legs, shape->rank, count, columns, NULL, &o, values, uv, errors, statuses);
    for (size_t i = 0; i < count; i++) {
        group[i]->status = status < 0 ? status : statuses[i];
        group[i]->error = status < 0 ? 0 : errors[i];
    }
}

void olg_evaluate_leaves(leaf *leaves, int count, olg_cache *cache, pool *memory)
{
    for (int i = 0; i < count; i++)
        if (!cache || !olg_cache_recall(cache, &leaves[i], memory)) leaves[i].values = NULL;
    leaf **group = olg_pool_take(memory, (size_t)count * sizeof *group);
    for (int first = 0; first < count; first++) {
        if (leaves[first].values) continue;
        size_t members = 0;
        for (int i = first; i < count; i++)
            if (!leaves[i].values && have_one_shape(&leaves[i].key, &leaves[first].key)) group[members++] = &leaves[i];
        evaluate_together(group, members, memory);
        for (size_t i = 0; cache && i < members; i++)
            if (group[i]->status >= 0) olg_cache_remember(cache, group[i]);
    }
}
