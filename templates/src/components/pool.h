/* The working memory of one loop. It is all freed at once, and when none is left the pool jumps to `escape`. */
#ifndef OLG_POOL_H
#define OLG_POOL_H

#include <setjmp.h>
#include <stddef.h>

typedef struct {
    jmp_buf *escape;
    struct pool_block *blocks;
    size_t left, taken;
} pool;

/* Aligned for any vector. */
void *olg_pool_take(pool *p, size_t bytes);
void olg_pool_close(pool *p);

#endif
