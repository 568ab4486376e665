/* From a call's arguments and the settings to LoopTools' numbers. */
#include <string.h>

#include "../common/store.h"
#include "layer.h"

/* LoopTools promises no accuracy. This is COLLIER's default. */
#define RTOL 1e-8
/* LoopTools' regulator for a collinear leg if minmass is not set. */
#define LEAST_LEG_MASS 1e-14
/* diffeps is absolute for small masses, but must not confuse zero with a tiny mass. */
#define NEAR_SHELL 1e-2

static const int ranks[] = {RANKS}, lengths[] = {LENGTHS};

/* B's list has its six coefficients, and then their derivatives. */
enum { FIRST_DERIVATIVE = 6 };

typedef struct answer {
    const table *table;
    integral loop;
    bool has_photon_mass;
    double photon_logarithm; /* what stands in the place of an infrared 1/eps */
    bool is_ill_defined;     /* a photon mass does not regulate it */
} answer;

static void apply_tolerances(integral *loop, const cplx *given)
{
    const int legs = loop->legs;
    const double zero = olg_looptools_get(ZEROEPS), least_mass = larger(zero, olg_looptools_get(MINMASS));
    const double equal = olg_looptools_get(DIFFEPS);
    cplx *arguments = loop->arguments, *masses = arguments + invariant_count(legs);
    for (int i = 0; i < argument_count(legs); i++)
        arguments[i] = magnitude(given[i]) < (i < invariant_count(legs) ? zero : least_mass) ? 0 : given[i];
    /* A mass shell matters only beside a massless line. */
    for (int i = 0; i < legs; i++)
        for (int j = 0; j < legs && masses[i] == 0; j++) {
            cplx *leg = &arguments[argument_between(legs, i, j)];
            const double gap = magnitude(*leg - masses[j]), size = magnitude(masses[j]);
            if (gap < equal * larger(1, size) && gap < NEAR_SHELL * size && (legs == 2 || cimag(masses[j]) == 0))
                *leg = masses[j];
        }
}

/* Gives a mass to each light-like leg between two massless lines. Returns whether there was one. */
static bool regulate_collinear_legs(integral *loop, double mass)
{
    const cplx *masses = loop->arguments + invariant_count(loop->legs);
    bool found = false;
    for (int i = 0; i < loop->legs; i++)
        for (int j = 0; j < i; j++) {
            cplx *leg = &loop->arguments[argument_between(loop->legs, i, j)];
            if (*leg == 0 && masses[i] == 0 && masses[j] == 0) *leg = mass, found = true;
        }
    return found;
}

static void give_photon_a_mass(answer *a, double lambda)
{
    bool has_scale = false, has_double_pole = false, has_ir_pole = false;
    for (int i = 0; i < argument_count(a->loop.legs); i++) has_scale |= a->loop.arguments[i] != 0;
    for (int i = 0; i < a->table->layout->size; i++) {
        has_ir_pole |= is_infrared(&a->table->entries[i]);
        has_double_pole |= has_pole(&a->table->entries[i], DOUBLE_POLE);
    }
    /* An integral with no scale is zero, as in LoopTools. */
    a->has_photon_mass = has_scale;
    if (!has_scale || !has_ir_pole) return;
    a->photon_logarithm = log(lambda / a->loop.mu2);
    a->is_ill_defined = has_double_pole;
    const double least = olg_looptools_get(MINMASS);
    if (has_double_pole || !regulate_collinear_legs(&a->loop, least > 0 ? least : LEAST_LEG_MASS)) return;
    if (!(least > 0)) complain("a collinear leg has lambda > 0 and no minmass, so its square is 1e-14", &a->loop);
    a->table = olg_layer_table(&a->loop);
}

static void ask(answer *a, int legs, int rank, bool is_derivative, const cplx *arguments)
{
    integral *loop = &a->loop;
    loop->legs = legs, loop->rank = rank, loop->norm = OLG_NORM_R_GAMMA, loop->is_derivative = is_derivative;
    loop->small = 0, loop->is_tight = false, loop->mu2 = olg_looptools_get(MUDIM), loop->rtol = RTOL;
    apply_tolerances(loop, arguments);
    const double lambda = olg_looptools_get(LAMBDA);
    a->table = olg_layer_table(loop);
    a->has_photon_mass = lambda > 0, a->photon_logarithm = 0, a->is_ill_defined = false;
    if (a->has_photon_mass && !a->table->failure) give_photon_a_mass(a, lambda);
    if (a->table->failure) complain(a->table->failure, loop);
    else if (a->table->error > RTOL && a->table->error > pow(10, olg_looptools_get(WARNDIGITS) - 16))
        complain("more than warndigits digits may be lost", loop);
}

static void write_places(answer *a, int first, int count, cplx *values)
{
    const double delta = olg_looptools_get(DELTA), uvdiv = olg_looptools_get(UVDIV);
    bool is_spoiled = false;
    for (const coefficient *c = a->table->entries + first; count--; c++, values += PLACES) {
        values[0] = c->term[FINITE] + delta * c->term[UV_POLE] + a->photon_logarithm * c->term[IR_POLE];
        values[1] = uvdiv * c->term[UV_POLE] + (a->has_photon_mass ? 0 : c->term[IR_POLE]);
        values[2] = a->has_photon_mass ? 0 : c->term[DOUBLE_POLE];
        const bool is_lost = a->is_ill_defined && is_infrared(c);
        for (int k = 0; k < PLACES && (is_lost || a->table->failure); k++) values[k] = complex_from(NAN, NAN);
        is_spoiled |= is_lost;
    }
    if (is_spoiled) complain("a photon mass does not regulate a double pole; call setlambda(0)", &a->loop);
}

cplx olg_looptools_value(int legs, int at, const cplx *arguments)
{
    if (at < 0 || at >= lengths[legs]) {
        complain("there is no coefficient with this id, or only one of program and library was built for -ff2c", NULL);
        return complex_from(NAN, NAN);
    }
    const bool is_derivative = legs == 2 && at / PLACES >= FIRST_DERIVATIVE;
    const int index = at / PLACES - (is_derivative ? FIRST_DERIVATIVE : 0);
    answer a;
    cplx values[PLACES];
    ask(&a, legs, index ? ranks[legs] : 0, is_derivative, arguments);
    write_places(&a, index, 1, values);
    return values[at % PLACES];
}

void olg_looptools_scalar(cplx *values, int legs, const cplx *arguments)
{
    answer a;
    ask(&a, legs, 0, false, arguments);
    write_places(&a, 0, 1, values);
}

void olg_looptools_all(cplx *values, int legs, const cplx *arguments)
{
    answer a;
    ask(&a, legs, ranks[legs], false, arguments);
    write_places(&a, 0, a.table->layout->size, values);
    if (legs != 2) return;
    ask(&a, legs, ranks[legs], true, arguments);
    write_places(&a, 0, lengths[legs] / PLACES - FIRST_DERIVATIVE, values + PLACES * FIRST_DERIVATIVE);
}

long long olg_looptools_index(int column, const cplx *arguments)
{
    const int legs = column / 2 + 1;
    cplx key[1 + PENTAGON * (PENTAGON + 1) / 2] = {(double)olg_looptools_generation()};
    const size_t size = (1 + argument_count(legs)) * sizeof *key;
    memcpy(key + 1, arguments, size - sizeof *key);
    store *indexed = olg_layer_store(INDEXED);
    cplx *values = olg_layer_find(indexed, key, size);
    if (!values) {
        values = olg_layer_add(indexed, key, size, lengths[legs] * sizeof *values);
        olg_looptools_all(values, legs, arguments);
    }
    return ((intptr_t)values - (intptr_t)ltvars_.cache[column]) / (intptr_t)sizeof *values;
}

cplx *olg_looptools_at(int column, long long index)
{
    return (cplx *)((intptr_t)ltvars_.cache[column] + index * (intptr_t)sizeof(cplx));
}
