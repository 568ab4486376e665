#include "layout.h"

#include <string.h>

#include "store.h"

/* The ways to share `total` among so many slots. */
static double shares(int slots, int total)
{
    if (!slots) return !total;
    double ways = 1;
    for (int i = 1; i < slots; i++) ways = ways * (total + i) / i;
    return ways;
}

double olg_layer_size(int slots, bool has_pairs, int rank)
{
    double size = 0;
    for (int left = rank; left >= 0; left -= 2) {
        size += shares(slots, left);
        if (!has_pairs) break;
    }
    return size;
}

static int index_of(const place *p, int slots, bool has_pairs)
{
    double index = olg_layer_size(slots, has_pairs, p->rank - 1);
    int left = p->rank - 2 * p->count[PAIRS];
    for (int fewer = left - 2; has_pairs && fewer >= 0; fewer -= 2) index += shares(slots - 1, fewer);
    for (int j = 1; j < slots; left -= p->count[j++])
        if (left > p->count[j]) index += shares(slots - j, left - p->count[j] - 1);
    return (int)index;
}

static size_t offset_of(const place *p, int slots, bool has_pairs, int rank)
{
    size_t offset = 0;
    for (int j = slots - 1; j > PAIRS; j--) offset = offset * (rank + 1) + p->count[j];
    return has_pairs ? offset * (rank / 2 + 1) + p->count[PAIRS] : offset;
}

const layout *olg_layer_layout(int slots, bool has_pairs, int rank)
{
    const int key[] = {2 * slots + has_pairs, rank};
    store *layouts = olg_layer_store(LAYOUTS);
    layout *l = olg_layer_find(layouts, key, sizeof key);
    if (l) return l;

    const int size = (int)olg_layer_size(slots, has_pairs, rank);
    l = olg_layer_add(layouts, key, sizeof key, sizeof *l + size * sizeof(place));
    l->slots = slots, l->rank = rank, l->size = size;
    for (place *p = l->places; p < l->places + size; p++) {
        *p = (place){.factorials = 1};
        for (int j = 0; j < MOST_LEGS; j++) p->up[j] = p->down[j] = BEYOND;
    }
    /* Each place is filled in from an earlier one before its own turn comes. */
    for (int i = 0; i < size; i++)
        for (int j = !has_pairs; j < slots; j++) {
            place above = l->places[i];
            above.rank += j == PAIRS ? 2 : 1, above.count[j]++;
            if (above.rank > rank) continue;
            place *p = &l->places[l->places[i].up[j] = index_of(&above, slots, has_pairs)];
            memcpy(p->count, above.count, sizeof p->count);
            p->rank = above.rank, p->down[j] = i, p->factorials = above.factorials * above.count[j];
            p->offset = offset_of(p, slots, has_pairs, rank);
        }
    return l;
}
