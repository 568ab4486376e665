/* Finds the table of an integral among those that are remembered, or chooses the method that makes it. */
#include "integral.h"

#include <string.h>

#include "store.h"

enum { MOST_BYTES = 64 << 20, GENERATION_BYTES = 1 << 20 };
enum { MOST_COEFFICIENTS = 1 << 18, HIGHEST_REDUCED_RANK = 14 };

const char *olg_layer_refusal(int legs, int rank)
{
    if (legs < 1 || legs > MOST_LEGS) return "the number of legs must be from 1 to 10";
    if (rank < 0) return "the rank is negative";
    const bool is_within = legs <= BOX ? olg_count(legs, rank) > 0 : rank <= HIGHEST_REDUCED_RANK;
    return is_within && olg_layer_size(legs, true, rank) <= MOST_COEFFICIENTS ? NULL : "the rank is too high";
}

static cplx from_library(olg_complex z) { return complex_from(z.re, z.im); }

/* The library's error is relative to the largest coefficient with the same rank and pairs. */
static void share_error(table *t, double error)
{
    const place *places = t->layout->places;
    for (int first = 0, end; first < t->layout->size; first = end) {
        double scale = 0;
        for (end = first; end < t->layout->size && places[end].rank == places[first].rank &&
                          places[end].count[PAIRS] == places[first].count[PAIRS];
             end++)
            scale = larger(scale, largest_term(&t->entries[end]));
        for (int i = first; i < end; i++) t->entries[i].error = error * scale;
    }
}

const char *olg_layer_take_values(table *t, const olg_complex *values, size_t stride, int status, double error)
{
    if (status < 0) return olg_strerror(status);
    const int size = t->layout->size;
    const size_t apart = size * stride;
    for (int i = 0; i < size; i++, values += stride) {
        cplx *term = t->entries[i].term;
        term[DOUBLE_POLE] = from_library(values[0]), term[FINITE] = from_library(values[2 * apart]);
        term[UV_POLE] = from_library(values[3 * apart]);
        term[IR_POLE] = from_library(values[apart]) - term[UV_POLE];
    }
    share_error(t, t->error = error);
    return NULL;
}

static const char *call_library(const integral *loop, table *t)
{
    double invariants[BOX * (BOX - 1) / 2], error = 0;
    olg_complex masses[BOX];
    const olg_options options = for_library(loop, invariants, masses);
    olg_complex *values = olg_layer_piece(SCRATCH, TERMS * t->layout->size * sizeof *values);
    olg_complex *uv = values + 3 * t->layout->size;
    const olg_complex p = {creal(loop->arguments[0]), cimag(loop->arguments[0])};
    const int status = loop->legs == 2
                           ? olg_pole_tensor(loop->rank, p, masses, &options, values, uv, &error)
                           : olg_tensor(loop->legs, loop->rank, invariants, masses, &options, values, uv, &error);
    return olg_layer_take_values(t, values, 1, status, error);
}

double olg_layer_relative_error(const table *t)
{
    double worst = 0;
    for (int i = 0, rank = 0; rank <= t->layout->rank; rank++) {
        double scale = 0, error = 0;
        for (; i < t->layout->size && t->layout->places[i].rank == rank; i++) {
            if (t->layout->places[i].count[PAIRS]) continue;
            if (isnan(t->entries[i].error)) return INFINITY;
            scale = larger(scale, largest_term(&t->entries[i])), error = larger(error, t->entries[i].error);
        }
        /* A higher rank may vanish by symmetry. A scalar that cancels to nothing has no digit left. */
        if (scale > 0 || (!rank && error > 0)) worst = larger(worst, error / scale);
    }
    return worst;
}

static const char *fill(const integral *loop, table *t)
{
    for (int i = 0; loop->legs > 2 && i < invariant_count(loop->legs); i++)
        if (cimag(loop->arguments[i]) != 0) return "only two-point functions take complex invariants";
    if (loop->legs <= BOX && !loop->small) return call_library(loop, t);
    const char *failure = loop->legs > BOX ? olg_layer_reduce(loop, t) : olg_layer_small_masses(loop, t);
    t->error = olg_layer_relative_error(t);
    return failure;
}

table *olg_layer_new_table(const void *key, size_t key_size, const layout *l)
{
    const size_t size = sizeof(table) + l->size * sizeof(coefficient);
    table *t = memset(olg_layer_add(olg_layer_store(TABLES), key, key_size, size), 0, size);
    t->layout = l;
    return t;
}

const table *olg_layer_known(const integral *loop)
{
    if (loop->is_tight && loop->legs == BOX) {
        integral plain = *loop;
        plain.is_tight = false;
        const table *t = olg_layer_part(&plain);
        if (t->error <= rtol_of(loop)) return t;
    }
    const table *t = olg_layer_find(olg_layer_store(TABLES), loop, key_size(loop));
    return t ? t : olg_layer_find(olg_layer_store(OLDER_TABLES), loop, key_size(loop));
}

const table *olg_layer_part(const integral *loop)
{
    const table *known = olg_layer_known(loop);
    if (known) return known;
    table *t = olg_layer_new_table(loop, key_size(loop), olg_layer_layout(loop->legs, true, loop->rank));
    t->failure = fill(loop, t);
    return t;
}

void olg_layer_make_room(void)
{
    if (olg_layer_bytes(olg_layer_store(TABLES)) + olg_layer_bytes(olg_layer_store(OLDER_TABLES)) > MOST_BYTES)
        olg_layer_forget();
}

const table *olg_layer_table(const integral *loop)
{
    olg_layer_make_room();
    const table *t = olg_layer_part(loop);
    if (loop->legs <= BOX || t->failure || t->error <= loop->rtol) return t;
    integral tighter = *loop;
    tighter.is_tight = true;
    return olg_layer_part(&tighter);
}

void olg_layer_forget(void)
{
    olg_layer_clear(olg_layer_store(TABLES));
    olg_layer_clear(olg_layer_store(OLDER_TABLES));
}

void olg_layer_forget_older(void)
{
    if (olg_layer_bytes(olg_layer_store(TABLES)) < GENERATION_BYTES) return;
    olg_layer_swap(olg_layer_store(TABLES), olg_layer_store(OLDER_TABLES));
    olg_layer_clear(olg_layer_store(TABLES));
}
