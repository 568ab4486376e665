/* Components from four-momenta. They are summed from the coefficients, which the loops of an event share. Where those
 * do not exist or lose digits, the library's own reduction takes over. */
#include <stdlib.h>
#include <string.h>

#include "formulas.h"
#include "store.h"

enum { AXES = 4 };

typedef struct contraction {
    const table *coefficients;
    const layout *components;
    const double *momenta;
    int sizes[OLG_MAX_RANK + 1]; /* of the components up to each rank */
} contraction;

static inline void add(coefficient *restrict sum, double weight, const coefficient *restrict c)
{
    for (int k = 0; k < TERMS; k++) sum->term[k] += weight * c->term[k];
    sum->error += fabs(weight) * c->error;
}

/* Horner's rule on the generating function, as a polynomial in the components of n. `sum` gets the terms of the
 * coefficient `at` and of those that follow from it by raising slots from `first` on. Deeper levels work behind it. */
static void sum_from(const contraction *c, int at, int first, coefficient *sum)
{
    const layout *l = c->coefficients->layout;
    const place *p = &l->places[at], *monomials = c->components->places;
    coefficient *inner = sum + c->sizes[l->rank - p->rank];
    memset(sum, 0, (inner - sum) * sizeof *sum);
    add(sum, 1 / p->factorials, &c->coefficients->entries[at]);
    for (int j = first; j < l->slots; j++) {
        if (p->up[j] == BEYOND) continue;
        sum_from(c, p->up[j], j, inner);
        const int size = c->sizes[l->rank - l->places[p->up[j]].rank];
        for (int axis = 1; axis <= AXES; axis++) {
            const double weight = j == PAIRS ? half_metric[axis - 1] : c->momenta[AXES * (j - 1) + axis - 1];
            for (int i = 0; i < size && weight != 0; i++) {
                const int above = monomials[i].up[axis];
                add(&sum[j == PAIRS ? monomials[above].up[axis] : above], weight, &inner[i]);
            }
        }
    }
}

static void contract(const table *coefficients, const double *momenta, table *t)
{
    contraction c = {coefficients, t->layout, momenta, {0}};
    for (int i = 0; i < t->layout->size; i++) c.sizes[t->layout->places[i].rank] = i + 1;
    size_t room = 0;
    for (int rank = 0; rank <= t->layout->rank; rank++) room += c.sizes[rank];
    coefficient *sum = olg_layer_allocate(room * sizeof *sum);
    sum_from(&c, 0, PAIRS, sum);
    for (int i = 0; i < t->layout->size; i++) add(&t->entries[i], t->layout->places[i].factorials, &sum[i]);
    free(sum);
    t->error = olg_layer_relative_error(t);
}

static bool suits_library(const integral *loop)
{
    for (int i = 0; i < invariant_count(loop->legs); i++)
        if (cimag(loop->arguments[i]) != 0) return false;
    return loop->legs <= OLG_MAX_COMPONENT_LEGS && loop->rank <= OLG_MAX_COMPONENT_RANK && !loop->small;
}

static void call_library(const integral *loop, const double *momenta, table *t)
{
    double invariants[MOST_ARGUMENTS], error = 0;
    olg_complex masses[MOST_LEGS];
    olg_options options = for_library(loop, invariants, masses);
    options.rtol = tolerated_error(loop);
    olg_complex *values = olg_layer_allocate(TERMS * t->layout->size * sizeof *values);
    const int status = olg_components(loop->legs, loop->rank, momenta, masses, invariants, &options, NULL, values,
                                      values + 3 * t->layout->size, &error);
    if (t->failure || (status >= 0 && error < t->error)) t->failure = olg_layer_take_values(t, values, 1, status, error);
    free(values);
}

const table *olg_layer_components(const integral *loop, const double *momenta)
{
    char key[sizeof *loop + MOST_LEGS * AXES * sizeof *momenta] = {0};
    /* One more momentum, of zeros, keeps the key of a tadpole apart from that of its coefficients. */
    const size_t size = key_size(loop) + loop->legs * AXES * sizeof *momenta;
    memcpy(key, loop, key_size(loop));
    memcpy(key + key_size(loop), momenta, (loop->legs - 1) * AXES * sizeof *momenta);
    table *t = olg_layer_find(olg_layer_store(TABLES), key, size);
    if (t) return t;

    olg_layer_make_room();
    const bool has_recourse = loop->legs > BOX && suits_library(loop);
    const table *coefficients = has_recourse ? olg_layer_part(loop) : olg_layer_table(loop);
    t = olg_layer_new_table(key, size, olg_layer_layout(1 + AXES, false, loop->rank));
    t->failure = coefficients->failure;
    if (!t->failure) contract(coefficients, momenta, t);
    if (has_recourse && (t->failure || t->error > tolerated_error(loop))) call_library(loop, momenta, t);
    return t;
}
