/* What both layers ask for, and what they get: the coefficients of a loop with their poles apart. */
#ifndef OLG_LAYER_INTEGRAL_H
#define OLG_LAYER_INTEGRAL_H

#include <complex.h>
#include <math.h>
#include <oneloopgen.h>
#include <stdint.h>

#include "layout.h"

typedef double complex cplx;

enum { BOX = 4, PENTAGON = 5, HEXAGON = 6, MOST_ARGUMENTS = MOST_LEGS * (MOST_LEGS + 1) / 2 };

/* It has no padding, since its bytes up to the last argument are the key under which its table is kept. */
typedef struct integral {
    int legs, rank, norm;
    short is_derivative; /* by p^2, with two legs */
    short is_tight;      /* the second try at a reduction, with boxes as good as doubles can hold */
    uint64_t small;      /* one bit for each argument that is kept only in logarithms */
    double mu2, rtol;
    cplx arguments[MOST_ARGUMENTS]; /* the invariants round the loop, then the masses */
} integral;

enum term { FINITE, UV_POLE, IR_POLE, DOUBLE_POLE, TERMS };
#define FOR_TERMS(k) _Pragma("GCC unroll 4") for (int k = 0; k < TERMS; k++)

typedef struct coefficient {
    cplx term[TERMS];
    double error; /* absolute */
} coefficient;

typedef struct table {
    const char *failure; /* if not null, why there are no values */
    const layout *layout;
    double error; /* relative to the largest coefficient of the same rank */
    coefficient entries[];
} table;

/* The calling thread remembers tables. One holds until its next call of any of these four. */
const table *olg_layer_table(const integral *loop);
void olg_layer_forget(void);
/* Keeps at least the tables that were made since its last call. */
void olg_layer_forget_older(void);

/* The same with components in the place of coefficients. `momenta` holds k_1 to k_(legs-1), each as E, px, py, pz. */
const table *olg_layer_components(const integral *loop, const double *momenta);

/* Why a loop of this shape cannot be asked for, or null. */
const char *olg_layer_refusal(int legs, int rank);

/* For the methods among themselves: it forgets nothing, so earlier tables hold. */
const table *olg_layer_part(const integral *loop);
/* Its table if that need not be made, or else null. */
const table *olg_layer_known(const integral *loop);
/* Forgets all tables if they take too much memory. */
void olg_layer_make_room(void);

/* A zeroed table, to be found again under this key. */
table *olg_layer_new_table(const void *key, size_t key_size, const layout *l);
/* From values as the library writes them, with the UV poles behind the rest. Returns the failure, if there is one. */
const char *olg_layer_take_values(table *t, const olg_complex *values, size_t stride, int status, double error);
double olg_layer_relative_error(const table *t);

/* The methods. Each fills a zeroed table, or returns why it cannot. */
const char *olg_layer_reduce(const integral *loop, table *t);
const char *olg_layer_small_masses(const integral *loop, table *t);

/* A face, at the rank that the reduction needs of it. */
integral olg_layer_without_line(const integral *loop, int line);
/* Makes the tables of those boxes of a pentagon or hexagon that are not yet known. */
void olg_layer_prepare_boxes(const integral *loop);

/* Writes the first few problems to standard error, with the arguments of `loop` unless that is null. */
void olg_layer_complain(const char *library, const char *problem, const integral *loop);

/* On the cut, the sign of the zero in Im z chooses the side. */
cplx olg_layer_dilogarithm(cplx z, cplx one_less_z);

#define TIGHT_RTOL 1e-14
#define LEAST_RTOL 1e-15
/* Invariants that miss four dimensions, or their momenta, by more than this are a mistake and no rounding. */
#define GROSS_MISMATCH 1e-6

static inline double rtol_of(const integral *loop)
{
    return loop->is_tight ? fmin(TIGHT_RTOL, loop->rtol) : loop->rtol;
}

static inline int invariant_count(int legs) { return legs * (legs - 1) / 2; }
static inline int argument_count(int legs) { return legs * (legs + 1) / 2; }
static inline size_t key_size(const integral *loop)
{
    return offsetof(integral, arguments) + argument_count(loop->legs) * sizeof(cplx);
}

/* The place among the arguments of the invariant between lines i and j, or of the mass if they are one line. */
static inline int argument_between(int legs, int i, int j)
{
    const int low = i < j ? i : j, high = i + j - low, apart = high - low;
    if (!apart) return invariant_count(legs) + i;
    return 2 * apart <= legs ? (apart - 1) * legs + low : (legs - apart - 1) * legs + high;
}

/* Splits the arguments as the library takes them, and gives its options. */
static inline olg_options for_library(const integral *loop, double *invariants, olg_complex *masses)
{
    const cplx *mass = loop->arguments + invariant_count(loop->legs);
    for (int i = 0; i < invariant_count(loop->legs); i++) invariants[i] = creal(loop->arguments[i]);
    for (int i = 0; i < loop->legs; i++) masses[i] = (olg_complex){creal(mass[i]), cimag(mass[i])};
    olg_options options = OLG_OPTIONS_INIT;
    options.mu2 = loop->mu2, options.rtol = rtol_of(loop), options.norm = loop->norm;
    options.derivative[0] = loop->is_derivative;
    return options;
}

/* Not every compiler has CMPLX, and re + im * I loses the sign of a zero. */
static inline cplx complex_from(double re, double im)
{
    const union {
        double parts[2];
        cplx whole;
    } number = {{re, im}};
    return number.whole;
}

static inline double magnitude(cplx z) { return fabs(creal(z)) + fabs(cimag(z)); }
static inline double larger(double a, double b) { return a < b ? b : a; }

static inline double largest_term(const coefficient *c)
{
    double largest = 0;
    FOR_TERMS (k) largest = larger(largest, magnitude(c->term[k]));
    return largest;
}

/* A pole below the error is what rounding leaves of poles that cancel. */
static inline bool has_pole(const coefficient *c, enum term pole) { return magnitude(c->term[pole]) > 8 * c->error; }
static inline bool is_infrared(const coefficient *c) { return has_pole(c, IR_POLE) || has_pole(c, DOUBLE_POLE); }

#endif
