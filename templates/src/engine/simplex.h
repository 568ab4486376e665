/* The simplex of Feynman parameters: its faces, and the monomials on it that are tensor coefficients. */
#ifndef OLG_SIMPLEX_H
#define OLG_SIMPLEX_H

#include <stdbool.h>
#include <stdint.h>

#include "../formulas/range.h"
#include "../numerics/attributes.h"

/* A face is named by its number of vertices, which is the number of legs of its integral. */
enum { VERTEX = 1, EDGE, TRIANGLE, BOX };

INLINE int invariant_count(int legs) { return legs * (legs - 1) / 2; }
INLINE int edge_end(int edge, int end) { return edge_ends[edge][end]; }
INLINE int edge_between(int a, int b)
{
    return a < b ? invariant_count(b + 1) - 1 - a : invariant_count(a + 1) - 1 - b;
}

/* A face is the set of its vertices, a bit each. So its own faces are smaller numbers. */
typedef unsigned vertex_set;

INLINE vertex_set whole_simplex(int legs) { return (1u << legs) - 1; }
INLINE int size_of(vertex_set face) { return __builtin_popcount(face); }
INLINE vertex_set ends_of(int edge) { return 1u << edge_end(edge, 0) | 1u << edge_end(edge, 1); }

/* The vertex of the simplex that is the face's vertex i. */
INLINE int vertex_of(vertex_set face, int i)
{
    for (; i > 0; i--) face &= face - 1;
    return __builtin_ctz(face);
}

/* The edge of the simplex that is this edge of the face. */
INLINE int edge_of(vertex_set face, int edge)
{
    return edge_between(vertex_of(face, edge_end(edge, 0)), vertex_of(face, edge_end(edge, 1)));
}

INLINE vertex_set opposite_of(vertex_set face, int i) { return face & ~(1u << vertex_of(face, i)); }

/* The k of the scalar integral at unit powers. */
INLINE int scalar_power(int size) { return 2 - size; }

/* The powers n_i of the Feynman parameters, a byte each. */
typedef uint32_t indices;

INLINE indices x_to(int i) { return 1u << 8 * i; }
INLINE int power_of(indices n, int i) { return n >> 8 * i & 0xff; }
INLINE int degree_of(indices n) { return power_of(n, 0) + power_of(n, 1) + power_of(n, 2) + power_of(n, 3); }
/* The powers on the face opposite vertex i. */
INLINE indices without(indices n, int i) { return (n & (x_to(i) - 1)) | (n >> 8 & ~(x_to(i) - 1)); }

/* The place of a monomial in four variables among those of its degree, from its degree in the last three, two and one.
 */
INLINE int monomial_place(int from_x, int from_y, int from_z)
{
    return from_x * (from_x + 1) * (from_x + 2) / 6 + from_y * (from_y + 1) / 2 + from_z;
}

INLINE indices monomial_at(int degree, int from_x, int from_y, int from_z)
{
    return (indices)((degree - from_x) | (from_x - from_y) << 8 | (from_y - from_z) << 16 | from_z << 24);
}

/* A group holds the coefficients of one rank with one number of 00 pairs. Groups come by rank, and then with the most
 * pairs first. Their members are the monomials in x_1, x_2, ..., in the order of their names. */
INLINE int group_size(int legs, int rank, int pairs)
{
    const int degree = rank - 2 * pairs;
    int count = legs > VERTEX || !degree;
    for (int i = 1; i <= legs - EDGE; i++) count = count * (degree + i) / i;
    return count;
}

INLINE indices first_member(int rank, int pairs) { return (indices)(rank - 2 * pairs) * x_to(1); }

INLINE indices next_member(int legs, indices n)
{
    const int last = power_of(n, legs - 1);
    n -= (indices)last * x_to(legs - 1);
    for (int i = legs - 2; i > 0; i--)
        if (power_of(n, i)) return n - x_to(i) + (indices)(last + 1) * x_to(i + 1);
    return 0;
}

#endif
