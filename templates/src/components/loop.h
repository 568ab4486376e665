/* Loops with one to eight legs, from four-momenta or from invariants. This layer reduces them to `leaves`, which are
 * tensors with up to four legs. The mathematics is in generator/many_legs.py. */
#ifndef OLG_LOOP_H
#define OLG_LOOP_H

#include "../dispatch/dispatch.h"
#include "../interface/precise.h"
#include "pool.h"

enum { MOST_LEGS = OLG_MAX_COMPONENT_LEGS, MOST_INVARIANTS = MOST_LEGS * (MOST_LEGS - 1) / 2 };
enum { LEAF_LEGS = BOX, LEAF_INVARIANTS = LEAF_LEGS * (LEAF_LEGS - 1) / 2 };

/* Invariants that differ from the momenta's by more than this, relatively, are refused. */
#define GROSS_MISMATCH 1e-6
/* The most that can be asked of a leaf in doubles. */
#define TIGHTEST_LEAF 1e-15

/* What all loops of a call share. Without momenta, the rank is zero. */
typedef struct {
    int legs, rank;
    bool has_momenta, wants_uv;
    olg_options options;
    olg_cache *cache;
} loop_request;

typedef struct {
    double momentum[MOST_LEGS][4]; /* the first is zero */
    olg_complex mass[MOST_LEGS];
    double mu2;
    /* An invariant that is not imposed is that of the momenta: invariant + remainder, to within `lost`. */
    bool is_imposed[MOST_LEGS][MOST_LEGS];
    double invariant[MOST_LEGS][MOST_LEGS], remainder[MOST_LEGS][MOST_LEGS], lost[MOST_LEGS][MOST_LEGS];
    bool has_invariants; /* the caller gave them, so their mismatch with any real event counts as an error */
    bool underflows;     /* products of the momenta may not fit doubles */
    double mismatch;
    int flags;
} loop;

/* The terms from eps^-2 on, and then the UV share, are a loop's layers. A null layer is not wanted. */
enum { DOUBLE_POLE, SINGLE_POLE, FINITE, MOST_LAYERS = 5 };

typedef struct {
    olg_complex *layer[MOST_LAYERS];
    double error;
    double leaf_rtol; /* what an attempt that failed had asked of its leaves in the end */
} loop_result;

INLINE int layer_count(const loop_request *r) { return 4 + r->options.order; }

/* The invariants go round the loop: between neighbours, then between next neighbours, and so on. */
INLINE int first_end(int legs, int invariant) { return invariant % legs; }
INLINE int second_end(int legs, int invariant) { return (invariant + invariant / legs + 1) % legs; }

/* How many monomials of this degree there are in so many variables. */
INLINE int monomial_count(int variables, int degree)
{
    if (!variables || degree < 0) return !degree;
    int count = 1;
    for (int i = 1; i < variables; i++) count = count * (degree + i) / i;
    return count;
}

INLINE int components_below(int rank) { return rank * (rank + 1) * (rank + 2) * (rank + 3) / 24; }

/* Checks the caller's numbers, and completes them. Either `momenta` or `invariants` may be null. Returns a status. */
int olg_read_loop(const loop_request *r, const double *momenta, const olg_complex *masses, const double *invariants,
                  double mu2, loop *l);

/* These return a status. The first asks `leaf_rtol` of the leaves, and writes its result even if that misses rtol. */
typedef int loop_engine(const loop_request *r, const loop *l, double leaf_rtol, loop_result *result);
loop_engine olg_loop_twofold_portable, olg_loop_twofold_avx2;
/* `loss` is a guess of the bits that the reduction loses. */
int olg_loop_long(const loop_request *r, const loop *l, double loss, loop_result *result);
int olg_scalar_loop_long(const loop_request *r, const olg_dyadic *arguments, int bits, olg_dyadic *values,
                         double *log2_error);

/* Tries the engines in turn, until one meets rtol. A bad loop gets NaN. Returns its status. */
int olg_run_loop(const loop_request *r, const double *momenta, const olg_complex *masses, const double *invariants,
                 double mu2, loop_result *result);

#endif
