#include "components/pool.h"

#include <stdint.h>
#include <stdlib.h>

/* Few and large blocks, because malloc gives many small ones back to the system after every call. */
enum { FIRST_BLOCK = 1 << 21 };

struct pool_block {
    struct pool_block *older;
};

void olg_pool_grow(pool *p, size_t bytes)
{
    const size_t room = bytes + FIRST_BLOCK + p->taken / POOL_ALIGNMENT / 2 * POOL_ALIGNMENT;
    struct pool_block *fresh = malloc(sizeof *fresh + POOL_ALIGNMENT + room);
    if (!fresh) longjmp(*p->escape, 1);
    char *start = (char *)(fresh + 1);
    *fresh = (struct pool_block){p->blocks};
    p->blocks = fresh, p->left = room, p->next = start + (-(uintptr_t)start & (POOL_ALIGNMENT - 1));
}

void olg_pool_close(pool *p)
{
    while (p->blocks) {
        struct pool_block *older = p->blocks->older;
        free(p->blocks);
        p->blocks = older;
    }
}
