/* A growing map from keys to series, whose addresses never change. */

enum { FIRST_SLOTS = 256, BLOCK_SERIES = 128 };

typedef struct {
    uint64_t key; /* zero for an empty slot */
    series *value;
} slot;

typedef struct block {
    series items[BLOCK_SERIES];
    struct block *older;
    void *allocation;
} block;

typedef struct {
    slot *slots;
    size_t capacity, used, left;
    block *newest;
    block first_block;
    slot first_slots[FIRST_SLOTS];
} memo;

static void memo_forget(memo *m)
{
    memset(m->slots, 0, m->capacity * sizeof(slot));
    m->used = 0;
}

static void memo_open(memo *m)
{
    m->slots = m->first_slots;
    m->capacity = FIRST_SLOTS;
    m->newest = &m->first_block;
    m->left = BLOCK_SERIES;
    memo_forget(m);
}

static void memo_close(memo *m)
{
    if (m->slots != m->first_slots) free(m->slots);
    while (m->newest != &m->first_block) {
        void *allocation = m->newest->allocation;
        m->newest = m->newest->older;
        free(allocation);
    }
}

INLINE slot *memo_slot(const memo *m, uint64_t key)
{
    size_t at = (size_t)(key * 0x9e3779b97f4a7c15 >> 32);
    for (;; at++) {
        slot *s = &m->slots[at & (m->capacity - 1)];
        if (s->key == key || !s->key) return s;
    }
}

/* A series that belongs to no key, or null if memory ran out. */
static series *memo_series(memo *m)
{
    if (!m->left) {
        void *allocation = malloc(sizeof(block) + VECTOR_ALIGNMENT);
        if (!allocation) return NULL;
        block *fresh = aligned(allocation);
        fresh->older = m->newest;
        fresh->allocation = allocation;
        m->newest = fresh;
        m->left = BLOCK_SERIES;
    }
    return &m->newest->items[--m->left];
}

/* The series for a key that is new, or null if memory ran out. */
OUTLINE series *memo_add(memo *m, uint64_t key)
{
    if (2 * ++m->used > m->capacity) {
        slot *old = m->slots, *fresh = calloc(4 * m->capacity, sizeof(slot));
        if (!fresh) return NULL;
        m->slots = fresh;
        m->capacity *= 4;
        for (size_t i = 0; i < m->capacity / 4; i++)
            if (old[i].key) *memo_slot(m, old[i].key) = old[i];
        if (old != m->first_slots) free(old);
    }
    series *value = memo_series(m);
    if (value) *memo_slot(m, key) = (slot){key, value};
    return value;
}
