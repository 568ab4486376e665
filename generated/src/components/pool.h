/* The working memory of one loop. It is all freed at once, and when none is left the pool jumps to `escape`. */
#ifndef OLG_POOL_H
#define OLG_POOL_H

#include <setjmp.h>
#include <stddef.h>

typedef struct {
    jmp_buf *escape;
    struct pool_block *blocks;
    char *next;
    size_t left, taken;
} pool;

/* Enough for any vector. */
enum { POOL_ALIGNMENT = 32 };

void olg_pool_grow(pool *p, size_t bytes);
void olg_pool_close(pool *p);

static inline void *olg_pool_take(pool *p, size_t bytes)
{
    bytes = (bytes + POOL_ALIGNMENT - 1) / POOL_ALIGNMENT * POOL_ALIGNMENT;
    if (!p->blocks || bytes > p->left) olg_pool_grow(p, bytes);
    p->left -= bytes, p->taken += bytes, p->next += bytes;
    return p->next - bytes;
}

#endif
