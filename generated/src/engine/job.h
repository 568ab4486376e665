/* What the public functions hand to the engines: a checked request, and the points to run it on. */
#ifndef OLG_JOB_H
#define OLG_JOB_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "oneloopgen.h"
#include "simplex.h"

enum { TERMS = 4, BLOCK = 32, WIDEST_VECTOR = 8 };

/* The relative error of rounding a result to doubles. */
#define LAST_ROUNDING 1.2e-16

enum field { INVARIANT = 0, MASS_RE = MAX_EDGES, MASS_IM = MASS_RE + MAX_LEGS, MU2 = MASS_IM + MAX_LEGS, FIELDS };

typedef struct {
    union {
        struct {
            double invariant[MAX_EDGES] /* by edge */, mass_re[MAX_LEGS], mass_im[MAX_LEGS], mu2;
        };
        double field[FIELDS];
    };
    size_t index; /* its place in the outputs */
} point;

/* Points by field, ready for vector loads. */
typedef struct {
    double field[FIELDS][BLOCK];
    size_t index[BLOCK];
    int count;
} point_block;

INLINE point point_of(const point_block *block, int i)
{
    point p = {.index = block->index[i]};
    for (int f = 0; f < FIELDS; f++) p.field[f] = block->field[f][i];
    return p;
}

/* Lets the tabled engine in three doubles or more take and give two. */
typedef struct {
    double remainder[MAX_EDGES][BLOCK]; /* what the block's invariants lack */
    size_t to_remainders;               /* from each output to the place for what it lacks */
} second_doubles;

typedef struct {
    int legs, rank, order, norm, width, powers[MAX_LEGS];
    /* Derivatives raise the powers by `raised`, which `powers` includes, add pairs that no name shows, and a sign. */
    indices raised;
    int hidden_pairs, sign;
    int first, last; /* the coefficients that are wanted */
    double rtol, onshell;
    bool zeroed;
    /* The eps^k term of coefficient i goes to terms[k + 2][(i - first) * stride + index]. Any may be null. */
    olg_complex *terms[TERMS], *uv;
    size_t stride;
    double *errors;
    int *statuses;
    const volatile int *stop;
    const second_doubles *second; /* or null */
} job;

/* By how much the powers exceed one, together. */
INLINE int excess_power(const job *j)
{
    int sum = 0;
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) sum += j->powers[i] - 1;
    return sum;
}

/* The k of the scalar coefficient, and the largest |n| of any. */
INLINE int lowest_power(const job *j) { return scalar_power(j->legs) - excess_power(j) + j->hidden_pairs; }
INLINE int highest_degree(const job *j) { return excess_power(j) + j->rank; }

INLINE bool is_raised(const volatile int *flag) { return flag && __atomic_load_n(flag, __ATOMIC_RELAXED); }

/* The rungs that a point may climb. Those below the general engines hold a point in each lane, or a slice of one. */
enum rung {
    RUNG_QUICK,
    RUNG_CAREFUL,
    RUNG_SLICES,
    RUNG_SHORT_DESCENT,
    RUNG_DESCENT,
    RUNG_FINE_SLICES,
    RUNG_TWOFOLD,
    RUNG_TWOFOLD_DESCENT,
    RUNG_TABLED,
    RUNG_VACUUM,
    RUNG_TABLED_TWOFOLD,
    RUNG_TWINS,
    RUNG_TWINS_TWOFOLD,
    RUNG_TWINS_THREEFOLD,
    RUNG_TWINS_FOURFOLD,
    RUNG_TABLED_THREEFOLD,
    RUNG_NEIGHBOURS,
    RUNG_TABLED_FOURFOLD,
    RUNG_GENERAL,
    RUNG_THREEFOLD, /* between the general engines in vectors and the one in long numbers */
    RUNG_DONE
};

INLINE bool is_twin_sum(enum rung rung) { return rung >= RUNG_TWINS && rung <= RUNG_TWINS_FOURFOLD; }

/* These rungs sum over nodes, which fill the lanes. */
INLINE bool takes_one_point(enum rung rung)
{
    return is_twin_sum(rung) || rung == RUNG_VACUUM || rung == RUNG_NEIGHBOURS;
}

INLINE bool may_sum_nodes(const job *j)
{
    return j->legs >= TRIANGLE && j->rank <= RAISED_RANK && !j->order && !excess_power(j) && !j->second;
}

/* For the rungs of the tabled engine. */
INLINE int doubles_of(enum rung rung)
{
    switch (rung) {
    case RUNG_TABLED_TWOFOLD:
    case RUNG_NEIGHBOURS: return 2;
    case RUNG_TABLED_THREEFOLD: return 3;
    case RUNG_TABLED_FOURFOLD: return 4;
    default: return is_twin_sum(rung) ? 1 + (int)rung - RUNG_TWINS : 1;
    }
}

/* Where a single point goes, from the bits that a block engine would set. */
INLINE enum rung rung_of_one(const uint32_t *next)
{
    UNROLLED_FOR (enum rung rung = RUNG_CAREFUL; rung <= RUNG_GENERAL; rung++)
        if (next[rung]) return rung;
    return RUNG_DONE;
}

/* A general engine's answer that the next one must try. Other answers are statuses. */
enum { TRY_NEXT = -1000 };

/* Bit i of next[rung] says that point i must go on to that rung. */
typedef void block_engine(const job *j, const point_block *block, enum rung rung, uint32_t *next);
/* Returns the rung that the point must go on to. */
typedef enum rung point_engine(const job *j, const point *p, enum rung rung);
/* These return the points that are done, a bit each. */
typedef uint32_t real_block_engine(const job *j, const point_block *block);
typedef bool real_point_engine(const job *j, const point *p);
/* This also says in `flags` if a point has one. */
typedef uint32_t divergent_block_engine(const job *j, const point_block *block, int *flags);
typedef int general_engine(const job *j, const point *p);

real_block_engine olg_real_block_double_portable, olg_real_block_double_avx2, olg_real_block_double_avx512;
real_point_engine olg_real_point_double_portable, olg_real_point_double_avx2;
block_engine olg_block_double_portable, olg_block_double_avx2, olg_block_double_avx512;
block_engine olg_block_twofold_portable, olg_block_twofold_avx2;
point_engine olg_point_double_portable, olg_point_double_avx2, olg_point_twofold_portable, olg_point_twofold_avx2;
point_engine olg_point_threefold_portable;
block_engine olg_tabled_block_double_portable, olg_tabled_block_double_avx2, olg_tabled_block_double_avx512;
block_engine olg_tabled_block_twofold_portable, olg_tabled_block_twofold_avx2;
block_engine olg_tabled_block_threefold_portable, olg_tabled_block_threefold_avx2;
block_engine olg_tabled_block_fourfold_portable, olg_tabled_block_fourfold_avx2;
point_engine olg_tabled_point_fourfold_portable, olg_tabled_point_fourfold_avx2;
point_engine olg_tabled_point_threefold_portable, olg_tabled_point_threefold_avx2;
point_engine olg_tabled_point_double_portable, olg_tabled_point_double_avx2;
point_engine olg_tabled_point_twofold_portable, olg_tabled_point_twofold_avx2;
general_engine olg_general_double_portable, olg_general_double_avx2;
general_engine olg_general_twofold_portable, olg_general_twofold_avx2;
general_engine olg_general_long;
divergent_block_engine olg_divergent_block_double_portable, olg_divergent_block_double_avx2;
general_engine olg_divergent_point_double_portable, olg_divergent_point_double_avx2;

#endif
