/* Remembers single values by their arguments as given. Formulas that spell out B0 in every term call it millions of
 * times with few arguments, and this spares them the tolerances and the regulators. */
#include <string.h>

#include "../common/store.h"
#include "layer.h"

enum { TRIANGLE = 3, SLOT_BITS = 11 };

typedef struct recent {
    long long generation;
    int legs, at; /* no legs in a slot that is still empty */
    cplx value;
    uint64_t words[TRIANGLE * (TRIANGLE + 1)];
} recent;

/* Inlined, so that its loops have fixed lengths. */
static inline __attribute__((always_inline)) cplx recall(int legs, int at, const cplx *arguments)
{
    const int count = 2 * argument_count(legs);
    uint64_t words[TRIANGLE * (TRIANGLE + 1)], hash = (uint64_t)at, differences = 0;
#pragma GCC unroll 12
    for (int i = 0; i < count; i++) {
        memcpy(&words[i], (const double *)arguments + i, sizeof *words);
        hash = (hash << 11 | hash >> 53) + words[i];
    }
    recent *slots = olg_layer_piece(RECENT, sizeof(recent) << SLOT_BITS);
    recent *r = &slots[(hash ^ hash >> 32) * 0x9e3779b97f4a7c15u >> (64 - SLOT_BITS)];
#pragma GCC unroll 12
    for (int i = 0; i < count; i++) differences |= r->words[i] ^ words[i];
    const long long generation = olg_looptools_generation();
    if (differences || r->generation != generation || r->legs != legs || r->at != at) {
        r->generation = generation, r->legs = legs, r->at = at, r->value = olg_looptools_value(legs, at, arguments);
        memcpy(r->words, words, count * sizeof *words);
    }
    return r->value;
}

void olg_looptools_one(cplx *value, int legs, int id, const cplx *arguments)
{
    const int at = id < 0 || id > INT16_MAX ? -1 : id + __atomic_load_n(&ltvars_.epsi, __ATOMIC_RELAXED);
    if (legs == 1) *value = recall(1, at, arguments);
    else if (legs == 2) *value = recall(2, at, arguments);
    else if (legs == TRIANGLE) *value = recall(TRIANGLE, at, arguments);
    else *value = olg_looptools_value(legs, at, arguments);
}
