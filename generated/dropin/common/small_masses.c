/* Masses that count only in singular logarithms, for up to four legs. As they are all scaled to zero, each coefficient
 * becomes a polynomial of second degree in the logarithm of the scale. Its value at the true masses is the result. */
#include <string.h>

#include "integral.h"

/* The small masses go FIRST_STEP binary places below every other argument, and then STEP more for each node.
 * What is left of their powers falls only like a square root. One node more than needed gives the error. */
enum { NODES = 4, FIRST_STEP = 88, STEP = 32 };
#define NODE_RTOL 1e-13
#define POWER_LIKE 1e-4

static const table *scaled(const integral *loop, double factor, double rtol)
{
    integral plain = *loop;
    plain.small = 0, plain.rtol = rtol;
    for (int i = 0; i < argument_count(loop->legs); i++)
        if (loop->small >> i & 1) plain.arguments[i] = factor ? factor * loop->arguments[i] : 0;
    return olg_layer_part(&plain);
}

static const char *copy(const table *from, table *t)
{
    memcpy(t->entries, from->entries, t->layout->size * sizeof(coefficient));
    return from->failure;
}

/* With no other scale, only the coefficients of positive dimension are affected: they vanish. */
static const char *all_small(const integral *loop, table *t)
{
    const char *failure = copy(scaled(loop, 1, loop->rtol), t);
    for (int i = 0; i < t->layout->size; i++)
        if (2 + t->layout->places[i].count[PAIRS] > loop->legs + loop->is_derivative) t->entries[i] = (coefficient){0};
    return failure;
}

/* Newton's form of the polynomial through the nodes, at so many steps from the first. */
static void extrapolate(const table *const *nodes, double steps, table *t)
{
    for (int i = 0; i < t->layout->size; i++)
        for (int k = 0; k < TERMS; k++) {
            cplx differences[NODES];
            for (int n = 0; n < NODES; n++) differences[n] = nodes[n]->entries[i].term[k];
            double weight = 1;
            for (int order = 0; order < NODES - 1; order++) {
                t->entries[i].term[k] += weight * differences[0];
                for (int n = 0; n < NODES - 1 - order; n++) differences[n] = differences[n + 1] - differences[n];
                weight *= (steps - order) / (order + 1);
            }
            const double error = fabs(weight) * (magnitude(differences[0]) + nodes[0]->entries[i].error);
            t->entries[i].error = larger(t->entries[i].error, error);
        }
}

const char *olg_layer_small_masses(const integral *loop, table *t)
{
    double largest_small = 0, smallest_other = INFINITY;
    for (int i = 0; i < argument_count(loop->legs); i++) {
        const double size = magnitude(loop->arguments[i]);
        if (loop->small >> i & 1) largest_small = larger(largest_small, size);
        else if (size > 0) smallest_other = fmin(smallest_other, size);
    }
    if (isinf(smallest_other)) return all_small(loop, t);

    const table *massless = scaled(loop, 0, loop->rtol), *nodes[NODES];
    bool is_singular = false;
    for (int i = 0; i < t->layout->size; i++) is_singular |= is_infrared(&massless->entries[i]);
    if (massless->failure || !is_singular) return copy(massless, t);

    const int first = FIRST_STEP + ilogb(largest_small) - ilogb(smallest_other);
    for (int n = 0; n < NODES; n++)
        if ((nodes[n] = scaled(loop, ldexp(1, -first - n * STEP), NODE_RTOL))->failure) return nodes[n]->failure;
    extrapolate(nodes, -(double)first / STEP, t);
    double scale = 0, error = 0;
    for (int i = 0; i < t->layout->size; i++)
        if (!t->layout->places[i].count[PAIRS])
            scale = larger(scale, largest_term(&nodes[0]->entries[i])), error = larger(error, t->entries[i].error);
    return error > POWER_LIKE * scale ? "it diverges like a power of the small masses" : NULL;
}
