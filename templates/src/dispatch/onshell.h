/* The rule of `onshell`, for arguments in any arithmetic. They are numbered: the invariants, then the masses. */
#ifndef OLG_ONSHELL_H
#define OLG_ONSHELL_H

#include <math.h>

#include "../engine/simplex.h"

enum { ZERO = -1 };

/* The distance from argument a to ZERO, or to the real argument b, in any one unit. Only equals have none. */
typedef double gap_between(void *arguments, int a, int b);

/* targets[i] gets what argument i becomes. Each invariant moves to the nearest of zero and the real masses beside it.
 * A mass that holds no leg on its shell then moves to zero. */
INLINE void choose_shells(int legs, double tolerance, unsigned real_masses, gap_between *gap, void *arguments,
                          int *targets)
{
    const int invariants = invariant_count(legs);
    double largest = 0;
    for (int i = 0; i < invariants + legs; i++) largest = fmax(largest, gap(arguments, i, ZERO));
    const double limit = tolerance * largest;
    vertex_set held = 0;
    for (int i = 0, last = 1; i < invariants; i++) {
        last += i == invariant_count(last + 1);
        const vertex_set shells = (1u << last | 1u << (invariant_count(last + 1) - 1 - i)) & real_masses;
        int nearest = ZERO;
        for (int end = 0; end < size_of(shells); end++) {
            const int mass = invariants + vertex_of(shells, end);
            if (gap(arguments, i, mass) < gap(arguments, i, nearest)) nearest = mass;
        }
        targets[i] = gap(arguments, i, nearest) <= limit ? nearest : i;
        for (int end = 0; end < size_of(shells); end++)
            if (gap(arguments, invariants + vertex_of(shells, end), targets[i]) == 0)
                held |= 1u << vertex_of(shells, end);
    }
    for (int i = invariants; i < invariants + legs; i++)
        targets[i] = !(held >> (i - invariants) & 1) && gap(arguments, i, ZERO) <= limit ? ZERO : i;
}

#endif
