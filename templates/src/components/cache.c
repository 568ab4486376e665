/* The caller's cache of leaves: one block of memory, which starts afresh when it is full. */
#include <stdlib.h>
#include <string.h>

#include "components/leaves.h"

enum { BYTES_A_BUCKET = 2048, SMALLEST_CACHE = 4096 };

typedef struct record {
    struct record *next;
    leaf_key key;
    double error;
    int status;
    olg_complex values[];
} record;

/* The buckets follow it in memory, and the records follow them. */
struct olg_cache {
    size_t buckets, room, used, hits, misses;
    record *bucket[];
};

static void forget(olg_cache *cache)
{
    memset(cache->bucket, 0, cache->buckets * sizeof *cache->bucket);
    cache->used = 0;
}

olg_cache *olg_cache_new(size_t bytes)
{
    olg_cache *cache = bytes >= SMALLEST_CACHE ? malloc(bytes) : NULL;
    if (!cache) return NULL;
    cache->buckets = bytes / BYTES_A_BUCKET;
    cache->room = bytes - sizeof *cache - cache->buckets * sizeof *cache->bucket;
    olg_cache_clear(cache);
    return cache;
}

void olg_cache_free(olg_cache *cache) { free(cache); }

void olg_cache_clear(olg_cache *cache)
{
    if (!cache) return;
    forget(cache);
    cache->hits = cache->misses = 0;
}

size_t olg_cache_hits(const olg_cache *cache) { return cache ? cache->hits : 0; }
size_t olg_cache_misses(const olg_cache *cache) { return cache ? cache->misses : 0; }

static record **bucket_of(olg_cache *cache, const leaf_key *key)
{
    uint64_t words[sizeof *key / sizeof(uint64_t)], hash = 0;
    memcpy(words, key, sizeof words);
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        hash = (hash ^ words[i]) * UINT64_C(0x9e3779b97f4a7c15);
        hash ^= hash >> 32;
    }
    return &cache->bucket[hash % cache->buckets];
}

bool olg_cache_recall(olg_cache *cache, leaf *wanted, pool *memory)
{
    const record *found = *bucket_of(cache, &wanted->key);
    while (found && memcmp(&found->key, &wanted->key, sizeof found->key)) found = found->next;
    ++*(found ? &cache->hits : &cache->misses);
    if (!found) return false;
    const size_t bytes = leaf_size(&found->key) * sizeof *found->values;
    wanted->values = memcpy(olg_pool_take(memory, bytes), found->values, bytes);
    wanted->stride = 1, wanted->error = found->error, wanted->status = found->status;
    return true;
}

void olg_cache_remember(olg_cache *cache, const leaf *made)
{
    const size_t count = leaf_size(&made->key), bytes = sizeof(record) + count * sizeof(olg_complex);
    if (bytes > cache->room) return;
    if (bytes > cache->room - cache->used) forget(cache);
    record *fresh = (record *)((char *)(cache->bucket + cache->buckets) + cache->used);
    record **bucket = bucket_of(cache, &made->key);
    cache->used += bytes;
    fresh->next = *bucket, fresh->key = made->key, fresh->error = made->error, fresh->status = made->status;
    for (size_t i = 0; i < count; i++) fresh->values[i] = made->values[i * made->stride];
    *bucket = fresh;
}
