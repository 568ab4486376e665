#include "store.h"

#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK_SIZE = 1 << 18, FIRST_BUCKETS = 1 << 10, ALIGNMENT = 16 };

/* Blocks are reused, not freed: LoopTools' callers may still read a value just after they clear its cache. */
typedef struct block {
    struct block *next;
    size_t size;
    _Alignas(ALIGNMENT) char bytes[];
} block;

/* The key follows, and then the caller's data. */
typedef struct record {
    struct record *same_bucket, *older;
    uint64_t hash;
    size_t key_size;
} record;

typedef struct position {
    record *newest;
    block *block;
    size_t used, records, bytes;
} position;

struct store {
    position end, mark;
    block *first;
    record **buckets;
    size_t bucket_count;
};

static _Thread_local store *stores;
static pthread_key_t at_thread_exit;

void *olg_layer_allocate(size_t size)
{
    void *memory = calloc(1, size);
    if (memory) return memory;
    fputs("oneloopgen: out of memory\n", stderr);
    exit(EXIT_FAILURE);
}

static void free_stores(void *memory)
{
    for (store *s = memory; s < (store *)memory + STORES; s++) {
        for (block *next; s->first; s->first = next) next = s->first->next, free(s->first);
        free(s->buckets);
    }
    free(memory);
    stores = NULL;
}

static void prepare_thread_exit(void) { pthread_key_create(&at_thread_exit, free_stores); }

store *olg_layer_store(enum store_name name)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (!stores) {
        stores = olg_layer_allocate(STORES * sizeof *stores);
        pthread_once(&once, prepare_thread_exit);
        pthread_setspecific(at_thread_exit, stores);
    }
    return &stores[name];
}

static size_t aligned(size_t size) { return (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT; }
static void *data_of(record *r) { return (char *)r + aligned(sizeof *r + r->key_size); }
static record **bucket_of(const store *s, uint64_t hash) { return &s->buckets[hash & (s->bucket_count - 1)]; }

static uint64_t hash_of(const void *key, size_t size)
{
    uint64_t hash = 0, word;
    for (size_t i = 0; i < size; i += sizeof word) {
        memcpy(&word, (const char *)key + i, sizeof word);
        hash = (hash ^ word ^ word >> 32) * 0x9e3779b97f4a7c15u;
    }
    return hash >> 32;
}

void *olg_layer_find(const store *s, const void *key, size_t key_size)
{
    if (!s->buckets) return NULL;
    const uint64_t hash = hash_of(key, key_size);
    for (record *r = *bucket_of(s, hash); r; r = r->same_bucket)
        if (r->hash == hash && r->key_size == key_size && !memcmp(r + 1, key, key_size)) return data_of(r);
    return NULL;
}

static void file(store *s, record *r)
{
    record **bucket = bucket_of(s, r->hash);
    r->same_bucket = *bucket, *bucket = r;
}

static void double_buckets(store *s)
{
    free(s->buckets);
    s->bucket_count = s->bucket_count ? 2 * s->bucket_count : FIRST_BUCKETS;
    s->buckets = olg_layer_allocate(s->bucket_count * sizeof *s->buckets);
    for (record *r = s->end.newest; r; r = r->older) file(s, r);
}

static void *take(store *s, size_t size)
{
    position *end = &s->end;
    while (!end->block || end->used + size > end->block->size) {
        block **next = end->block ? &end->block->next : &s->first;
        if (!*next) {
            const size_t capacity = size > BLOCK_SIZE ? size : BLOCK_SIZE;
            *next = olg_layer_allocate(sizeof(block) + capacity);
            (*next)->size = capacity;
        }
        if (end->block) end->bytes += end->block->size - end->used;
        end->block = *next, end->used = 0;
    }
    end->used += size, end->bytes += size;
    return end->block->bytes + end->used - size;
}

void *olg_layer_add(store *s, const void *key, size_t key_size, size_t size)
{
    if (s->end.records == s->bucket_count) double_buckets(s);
    record *r = take(s, aligned(sizeof *r + key_size) + aligned(size));
    *r = (record){NULL, s->end.newest, hash_of(key, key_size), key_size};
    memcpy(r + 1, key, key_size);
    file(s, r);
    s->end.newest = r, s->end.records++;
    return data_of(r);
}

void *olg_layer_piece(enum store_name name, size_t size)
{
    store *s = olg_layer_store(name);
    return s->end.block && size <= s->end.block->size ? s->end.block->bytes : take(s, size);
}

size_t olg_layer_bytes(const store *s) { return s->end.bytes; }

void olg_layer_mark(store *s) { s->mark = s->end; }

void olg_layer_back_to_mark(store *s)
{
    for (record *r = s->end.newest; r != s->mark.newest; r = r->older) {
        record **link = bucket_of(s, r->hash);
        while (*link != r) link = &(*link)->same_bucket;
        *link = r->same_bucket;
    }
    s->end = s->mark;
}

void olg_layer_clear(store *s)
{
    s->mark = (position){0};
    olg_layer_back_to_mark(s);
}

void olg_layer_swap(store *a, store *b)
{
    const store first = *a;
    *a = *b, *b = first;
}
