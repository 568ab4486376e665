#include "components/pool.h"

#include <stdint.h>
#include <stdlib.h>

/* Few and large blocks, because malloc gives many small ones back to the system after every call. */
enum { ALIGNMENT = 32, FIRST_BLOCK = 1 << 21 };

struct pool_block {
    struct pool_block *older;
    char *end;
};

void *olg_pool_take(pool *p, size_t bytes)
{
    bytes = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (!p->blocks || bytes > p->left) {
        const size_t room = bytes + FIRST_BLOCK + p->taken / ALIGNMENT / 2 * ALIGNMENT;
        struct pool_block *fresh = malloc(sizeof *fresh + ALIGNMENT + room);
        if (!fresh) longjmp(*p->escape, 1);
        char *start = (char *)(fresh + 1);
        *fresh = (struct pool_block){p->blocks, start + (-(uintptr_t)start & (ALIGNMENT - 1)) + room};
        p->blocks = fresh, p->left = room;
    }
    p->left -= bytes, p->taken += bytes;
    return p->blocks->end - p->left - bytes;
}

void olg_pool_close(pool *p)
{
    while (p->blocks) {
        struct pool_block *older = p->blocks->older;
        free(p->blocks);
        p->blocks = older;
    }
}
