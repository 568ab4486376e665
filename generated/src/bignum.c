/* Storage, sums and products of long numbers. */
#include "numerics/bignum.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

__extension__ typedef unsigned __int128 wide;

enum { CHUNK_BYTES = 60000, ALIGNMENT = 8 };

struct chunk {
    chunk *older;
    char *end;
    uint64_t data[];
};

OUTLINE void grow(workspace *w, arena *a, size_t bytes)
{
    chunk *fresh = a->spare;
    if (fresh && (size_t)(fresh->end - (char *)fresh->data) >= bytes) {
        a->spare = fresh->older;
    } else {
        const size_t room = bytes > CHUNK_BYTES ? bytes : CHUNK_BYTES;
        fresh = malloc(sizeof(chunk) + room);
        if (!fresh) longjmp(w->escape, 1);
        fresh->end = (char *)fresh->data + room;
    }
    fresh->older = a->chunks;
    a->chunks = fresh;
    a->next = (char *)fresh->data;
    a->end = fresh->end;
}

INLINE void *take(workspace *w, arena *a, size_t bytes)
{
    if (!a->chunks || (size_t)(a->end - a->next) < bytes) grow(w, a, bytes);
    a->next += bytes;
    return a->next - bytes;
}

static void free_chunks(chunk *c)
{
    while (c) {
        chunk *older = c->older;
        free(c);
        c = older;
    }
}

void olg_workspace_open(workspace *w, int limbs)
{
    memset(w, 0, offsetof(workspace, escape));
    w->limbs = limbs;
}

void olg_workspace_close(workspace *w)
{
    free_chunks(w->temporary.chunks);
    free_chunks(w->temporary.spare);
    free_chunks(w->kept.chunks);
}

void *olg_workspace_keep(workspace *w, size_t bytes)
{
    return take(w, &w->kept, (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT);
}

scratch olg_scratch_mark(const workspace *w) { return (scratch){w->temporary.chunks, w->temporary.next}; }

void olg_scratch_release(workspace *w, scratch mark)
{
    arena *a = &w->temporary;
    while (a->chunks != mark.chunks) {
        chunk *done = a->chunks;
        a->chunks = done->older;
        done->older = a->spare;
        a->spare = done;
    }
    a->next = mark.next;
    a->end = a->chunks ? a->chunks->end : NULL;
}

INLINE size_t bytes_for(int count) { return sizeof(struct big) + (size_t)count * sizeof(uint64_t); }

static struct big *copied(big x, arena *a)
{
    return memcpy(take(x->home, a, bytes_for(x->count)), x, bytes_for(x->count));
}

void olg_scratch_reduce(workspace *w, scratch mark, big *numbers, int count)
{
    /* They wait at the end of the kept arena, which is then wound back. */
    size_t bytes = 0;
    for (int i = 0; i < count; i++) bytes += bytes_for(numbers[i]->count);
    char *const waiting = take(w, &w->kept, bytes);
    w->kept.next = waiting;
    for (int i = 0; i < count; i++) numbers[i] = copied(numbers[i], &w->kept);
    olg_scratch_release(w, mark);
    for (int i = 0; i < count; i++) numbers[i] = copied(numbers[i], &w->temporary);
    w->kept.next = waiting;
}

big olg_big_zero(workspace *w)
{
    if (!w->zero) {
        struct big *zero = take(w, &w->kept, bytes_for(0));
        *zero = (struct big){w, 0, 0, 0, true};
        w->zero = zero;
    }
    return w->zero;
}

big olg_big_keep(big x) { return x == x->home->zero ? x : copied(x, &x->home->kept); }

INLINE struct big *blank(workspace *w, int count, int sign, int32_t exponent, bool exact)
{
    struct big *x = take(w, &w->temporary, bytes_for(count));
    *x = (struct big){w, exponent, count, sign, exact};
    return x;
}

/* Strips the newest number of zero limbs and of those past `most`, and hands their room back. */
INLINE big trimmed(struct big *x, int most)
{
    int top = x->count, bottom = 0;
    while (top > 0 && !x->limb[top - 1]) top--;
    while (bottom < top && !x->limb[bottom]) bottom++;
    if (top - bottom > most) {
        x->exact = false;
        for (bottom = top - most; !x->limb[bottom];) bottom++;
    }
    x->count = top - bottom;
    x->exponent += bottom;
    if (bottom)
        for (int i = 0; i < x->count; i++) x->limb[i] = x->limb[i + bottom];
    if (!x->count) x->sign = 0;
    x->home->temporary.next = (char *)(x->limb + x->count);
    return x;
}

big olg_big_from_limbs(workspace *w, int sign, const uint64_t *limbs, int count, int64_t exponent)
{
    const int bits = (int)(exponent & 63);
    struct big *x = blank(w, count + 1, sign, (int32_t)((exponent - bits) / 64), true);
    uint64_t carry = 0;
    for (int i = 0; i < count; i++) {
        x->limb[i] = limbs[i] << bits | carry;
        carry = bits ? limbs[i] >> (64 - bits) : 0;
    }
    x->limb[count] = carry;
    return trimmed(x, count + 1);
}

big olg_big_from_double(workspace *w, double x)
{
    /* What is not finite comes from a number whose variance already says so. */
    if (x == 0 || !isfinite(x)) return olg_big_zero(w);
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    const int biased = (int)(bits >> 52 & 0x7ff);
    const uint64_t mantissa = (bits & ((UINT64_C(1) << 52) - 1)) | (uint64_t)(biased > 0) << 52;
    return olg_big_from_limbs(w, x < 0 ? -1 : 1, &mantissa, 1, (biased ? biased : 1) - 1075);
}

big olg_big_shift(big x, int64_t bits)
{
    if (!x->sign) return x;
    struct big *moved =
        (struct big *)olg_big_from_limbs(x->home, x->sign, x->limb, x->count, 64 * (int64_t)x->exponent + bits);
    moved->exact = x->exact;
    return moved;
}

big olg_big_neg(big x)
{
    if (!x->sign) return x;
    struct big *negated = copied(x, &x->home->temporary);
    negated->sign = -x->sign;
    return negated;
}

big olg_big_inexact(big x)
{
    struct big *marked = copied(x, &x->home->temporary);
    marked->exact = false;
    return marked;
}

big olg_big_add(big a, big b)
{
    if (!a->sign) return a->exact || !b->exact ? b : olg_big_inexact(b);
    if (!b->sign) return b->exact || !a->exact ? a : olg_big_inexact(a);
    workspace *w = a->home;
    if (a->exponent + a->count < b->exponent + b->count) {
        const big higher = b;
        b = a;
        a = higher;
    }
    /* Limbs far below the top are dropped, unless the operands are as long as that themselves. */
    const int longest = a->count > b->count ? a->count : b->count;
    const int32_t top = a->exponent + a->count, floor = top - (longest > w->limbs ? longest : w->limbs) - 1;
    const int32_t lowest = a->exponent < b->exponent ? a->exponent : b->exponent,
                  bottom = lowest > floor ? lowest : floor;
    const int count = top - bottom + 1;
    struct big *sum = blank(w, count, a->sign, bottom, a->exact && b->exact && bottom == lowest);
    const bool subtract = a->sign != b->sign;
    uint64_t carry = subtract;
    for (int i = 0; i < count; i++) {
        const uint32_t in_a = (uint32_t)(bottom + i - a->exponent), in_b = (uint32_t)(bottom + i - b->exponent);
        const uint64_t from_a = in_a < (uint32_t)a->count ? a->limb[in_a] : 0;
        const uint64_t from_b = in_b < (uint32_t)b->count ? b->limb[in_b] : 0;
        const wide total = (wide)from_a + (subtract ? ~from_b : from_b) + carry;
        sum->limb[i] = (uint64_t)total;
        carry = (uint64_t)(total >> 64);
    }
    if (subtract && !carry) {
        sum->sign = b->sign;
        carry = 1;
        for (int i = 0; i < count; i++) {
            sum->limb[i] = ~sum->limb[i] + carry;
            carry &= !sum->limb[i];
        }
    }
    return trimmed(sum, w->limbs);
}

big olg_big_mul(big a, big b)
{
    if (!a->sign || !b->sign) return !a->sign && (a->exact || b->sign) ? a : b;
    workspace *w = a->home;
    /* The columns below `skipped` cannot reach the limbs that are kept. */
    const int whole = a->count + b->count, skipped = whole > w->limbs + 3 ? whole - w->limbs - 3 : 0;
    const bool exact = a->exact && b->exact && !skipped;
    struct big *product = blank(w, whole - skipped, a->sign * b->sign, a->exponent + b->exponent + skipped, exact);
    wide column = 0;
    for (int k = skipped; k < whole; k++) {
        uint64_t overflow = 0;
        const int last = k < a->count ? k : a->count - 1;
        for (int i = k < b->count ? 0 : k - b->count + 1; i <= last; i++) {
            const wide term = (wide)a->limb[i] * b->limb[k - i];
            column += term;
            overflow += column < term;
        }
        product->limb[k - skipped] = (uint64_t)column;
        column = column >> 64 | (wide)overflow << 64;
    }
    return trimmed(product, w->limbs);
}

/* Brings down half a limb. The product with the inverse is at most one short. */
INLINE uint64_t divide_half(uint64_t half, uint64_t divisor, uint64_t inverse, uint64_t *rest)
{
    const uint64_t dividend = *rest << 32 | half;
    uint64_t quotient = (uint64_t)((wide)dividend * inverse >> 64);
    quotient += dividend - quotient * divisor >= divisor;
    *rest = dividend - quotient * divisor;
    return quotient;
}

big olg_big_over(big x, uint64_t divisor)
{
    if (!x->sign) return x;
    const int count = x->home->limbs + 1, offset = x->count - count;
    struct big *quotient = blank(x->home, count, x->sign, x->exponent + offset, x->exact && offset <= 0);
    const uint64_t inverse = UINT64_MAX / divisor;
    uint64_t rest = 0;
    for (int i = count - 1; i >= 0; i--) {
        const uint64_t limb = i + offset >= 0 ? x->limb[i + offset] : 0;
        const uint64_t upper = divide_half(limb >> 32, divisor, inverse, &rest);
        quotient->limb[i] = upper << 32 | divide_half(limb & UINT32_MAX, divisor, inverse, &rest);
    }
    quotient->exact &= !rest;
    return trimmed(quotient, x->home->limbs);
}

double olg_big_split(big x, int64_t *exponent)
{
    *exponent = 0;
    if (!x->sign) return 0;
    const uint64_t first = x->limb[x->count - 1], second = x->count > 1 ? x->limb[x->count - 2] : 0;
    const int zeros = __builtin_clzll(first);
    const uint64_t top = (uint64_t)((((wide)first << 64 | second) << zeros) >> 64);
    *exponent = 64 * ((int64_t)x->exponent + x->count) - zeros;
    return x->sign * 0x1p-63 * (double)(int64_t)(top >> 1);
}
