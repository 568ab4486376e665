/* Components from four-momenta. They are summed from the coefficients, which the loops of an event share. Where those
 * do not exist or lose digits, the library's own reduction takes over. */
#include <string.h>

#include "formulas.h"
#include "store.h"

enum { AXES = 4 };

/* The bound on the error of a reduction adds up the worst cases, and is as a rule two digits too high. So the
 * library's long numbers, which take a thousand times as long, wait until the bound misses rtol by this factor. */
#define PESSIMISM 100

typedef struct contraction {
    const table *coefficients;
    const layout *components;
    const double *momenta;
    bool is_infrared;            /* if not, the terms from IR_POLE on are zero */
    int sizes[OLG_MAX_RANK + 1]; /* of the components up to each rank */
} contraction;

static inline void add(coefficient *restrict sum, double weight, const coefficient *restrict c, bool is_infrared)
{
    sum->term[FINITE] += weight * c->term[FINITE], sum->term[UV_POLE] += weight * c->term[UV_POLE];
    sum->error += fabs(weight) * c->error;
    if (!is_infrared) return;
    sum->term[IR_POLE] += weight * c->term[IR_POLE], sum->term[DOUBLE_POLE] += weight * c->term[DOUBLE_POLE];
}

/* Adds the polynomial `factor` of `size` terms, times a_j or, for slot PAIRS, times h. */
static inline void add_product(const contraction *c, coefficient *sum, int j, const coefficient *factor, int size)
{
    const place *monomials = c->components->places;
    const bool is_infrared = c->is_infrared;
    for (int axis = 1; axis <= AXES; axis++) {
        const double weight = j == PAIRS ? half_metric[axis - 1] : c->momenta[AXES * (j - 1) + axis - 1];
        for (int i = 0; i < size && weight != 0; i++) {
            const int above = monomials[i].up[axis];
            add(&sum[j == PAIRS ? monomials[above].up[axis] : above], weight, &factor[i], is_infrared);
        }
    }
}

/* Horner's rule on the generating function, as a polynomial in the components of n. `sum` gets the terms of the
 * coefficient `at` and of those that follow from it by raising slots from `first` on. Deeper levels work behind it. */
static void sum_from(const contraction *c, int at, int first, coefficient *sum)
{
    const layout *l = c->coefficients->layout;
    const place *p = &l->places[at];
    const coefficient *own = &c->coefficients->entries[at];
    const double weight = 1 / p->factorials;
    FOR_TERMS (k) sum->term[k] = weight * own->term[k];
    sum->error = weight * own->error;
    if (p->rank == l->rank) return;
    coefficient *inner = sum + c->sizes[l->rank - p->rank];
    memset(sum + 1, 0, (inner - sum - 1) * sizeof *sum);
    for (int j = first; j < l->slots; j++) {
        if (p->up[j] == BEYOND) continue;
        sum_from(c, p->up[j], j, inner);
        add_product(c, sum, j, inner, c->sizes[l->rank - l->places[p->up[j]].rank]);
    }
}

static void contract(const table *coefficients, const double *momenta, table *t)
{
    if ((t->failure = coefficients->failure)) return;
    contraction c = {coefficients, t->layout, momenta, false, {0}};
    for (const coefficient *e = coefficients->entries; e < coefficients->entries + coefficients->layout->size; e++)
        c.is_infrared |= e->term[IR_POLE] != 0 || e->term[DOUBLE_POLE] != 0;
    for (int i = 0; i < t->layout->size; i++) c.sizes[t->layout->places[i].rank] = i + 1;
    size_t room = 0;
    for (int rank = 0; rank <= t->layout->rank; rank++) room += c.sizes[rank];
    coefficient *sum = olg_layer_piece(SCRATCH, room * sizeof *sum);
    sum_from(&c, 0, PAIRS, sum);
    for (int i = 0; i < t->layout->size; i++) {
        const double weight = t->layout->places[i].factorials;
        FOR_TERMS (k) t->entries[i].term[k] = weight * sum[i].term[k];
        t->entries[i].error = weight * sum[i].error;
    }
    t->error = olg_layer_relative_error(t);
}

/* With five legs or more the coefficients are not unique, and only their own momenta make one tensor of them. This is
 * the largest change of a momentum that an invariant asks for, relative to their extent. A small one may be zero. */
static double mismatch_of(const integral *loop, const double *momenta)
{
    double extent = 0, worst = 0;
    for (int j = 1; j < loop->legs; j++)
        for (int i = 0; i < j; i++) {
            double square = 0;
            for (int axis = 0; axis < AXES; axis++) {
                const double gap = momenta[AXES * (j - 1) + axis] - (i ? momenta[AXES * (i - 1) + axis] : 0);
                square += 2 * half_metric[axis] * gap * gap, extent = larger(extent, fabs(gap));
            }
            const int at = argument_between(loop->legs, i, j);
            const double miss = magnitude(loop->arguments[at] - square);
            worst = larger(worst, loop->small >> at & 1 ? fmin(miss, fabs(square)) : miss);
        }
    return worst > 0 ? worst / (2 * AXES * extent * extent) : 0;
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
    const olg_options options = for_library(loop, invariants, masses);
    olg_complex *values = olg_layer_piece(SCRATCH, TERMS * t->layout->size * sizeof *values);
    const int status = olg_components(loop->legs, loop->rank, momenta, masses, invariants, &options, NULL, values,
                                      values + 3 * t->layout->size, &error);
    if (t->failure || (status >= 0 && error < t->error))
        t->failure = olg_layer_take_values(t, values, 1, status, error);
}

const table *olg_layer_components(const integral *loop, const double *momenta)
{
    char key[sizeof *loop + MOST_LEGS * AXES * sizeof *momenta];
    /* One more momentum, of zeros, keeps the key of a tadpole apart from that of its coefficients. */
    const size_t size = key_size(loop) + loop->legs * AXES * sizeof *momenta;
    memcpy(key, loop, key_size(loop));
    memset(key + size - AXES * sizeof *momenta, 0, AXES * sizeof *momenta);
    memcpy(key + key_size(loop), momenta, (loop->legs - 1) * AXES * sizeof *momenta);
    table *t = olg_layer_find(olg_layer_store(TABLES), key, size);
    if (t) return t;

    olg_layer_make_room();
    t = olg_layer_new_table(key, size, olg_layer_layout(1 + AXES, false, loop->rank));
    const double mismatch = loop->legs > BOX && loop->rank ? mismatch_of(loop, momenta) : 0;
    if (mismatch > GROSS_MISMATCH) return t->failure = olg_strerror(OLG_INCONSISTENT), t;
    contract(olg_layer_part(loop), momenta, t);
    if (loop->legs <= BOX) return t;
    if (!t->failure && t->error > loop->rtol) {
        integral tighter = *loop;
        tighter.is_tight = true;
        contract(olg_layer_part(&tighter), momenta, t);
    }
    if ((t->failure || t->error > PESSIMISM * loop->rtol) && suits_library(loop)) call_library(loop, momenta, t);
    for (int i = 1; i < t->layout->size; i++) t->entries[i].error += mismatch * largest_term(&t->entries[i]);
    t->error = larger(t->error, mismatch);
    return t;
}
