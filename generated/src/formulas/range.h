/* The sizes that the generator chose, and the numbering of edges. See generator/simplex.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */
#ifndef OLG_RANGE_H
#define OLG_RANGE_H

/* Straight code ends at this rank, and the general engine in vectors at this power. */
enum { GENERATED_RANK = 6, GENERATED_POWER = 3 };
/* The tabled engine's rows end at these ranks, at unit powers and with one raised. */
enum { TABLED_RANK = 12, RAISED_RANK = 6 };

#define MAX_LEGS 4
enum { MAX_EDGES = 6 };

/* Logarithms and polylogarithms take up to this many arguments, and run each stage on all before the next. One alone
 * is a chain of dependent operations, longer than the processor can look ahead. */
enum { AT_ONCE = 4 };

/* The two vertices of each edge. Those of a smaller simplex come first. */
static const unsigned char edge_ends[][2] = {{0, 1}, {1, 2}, {0, 2}, {2, 3}, {1, 3}, {0, 3}};

/* By the number of legs, the edge of each invariant in the order of the arguments. */
static const unsigned char argument_edges[][MAX_EDGES] = {
    [2] = {0},
    [3] = {0, 1, 2},
    [4] = {0, 1, 3, 5, 2, 4},
};

#endif
