/* oneloopgen: one-loop Feynman integrals in dimensional regularisation, D = 4 - 2 eps.
 *
 *   T = mu^(2 eps) / (i pi^(D/2) r_Gamma) Int d^D l  l^mu... / Prod_i [(l + k_i)^2 - m_i^2 + i0]^t_i
 *
 *   A(m1^2)    B(p^2, m1^2, m2^2)    C(p1^2, p2^2, (p1+p2)^2, m1^2, m2^2, m3^2)
 *   D(p1^2, p2^2, p3^2, p4^2, (p1+p2)^2, (p2+p3)^2, m1^2, m2^2, m3^2, m4^2)
 *
 * Invariants are real. Squared masses are real, of either sign, or complex with Im m^2 <= 0.
 * With four legs, ranks end at 24 (OLG_BAD_RANK beyond) and results at eps^0 (OLG_BAD_ORDER).
 *
 * Nothing needs initialising. Every function may be called from any thread, never prints or
 * exits, and leaves the floating-point environment as it found it. Valid as C99 and as C++.
 * oneloopgen.hpp has the same calls on std::complex<double>.
 */
#ifndef ONELOOPGEN_H
#define ONELOOPGEN_H

#include <stddef.h>

#define OLG_VERSION "1.0.0"

#if defined(OLG_BUILDING) && defined(__GNUC__)
#define OLG_API __attribute__((visibility("default")))
#else
#define OLG_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Laid out as C's double complex, C++'s std::complex<double> and Fortran's complex(8). */
typedef struct olg_complex {
    double re, im;
} olg_complex;

enum olg_limit { OLG_MAX_RANK = 40, OLG_MAX_POWER = 24, OLG_MAX_COMPONENT_LEGS = 8, OLG_MAX_COMPONENT_RANK = 12 };

/* Zero is success. A positive status is a sum of flags, and the values are there.
 * A negative status is an error: a point's values are then NaN, and if the call as a whole is
 * wrong (legs, rank, options, pointers), arrays are left untouched. */
enum olg_status {
    OLG_OK = 0,
    OLG_SINGULAR = 1,     /* exactly on a Landau singularity, near which the values diverge */
    OLG_INACCURATE = 2,   /* the error estimate is above rtol */
    OLG_OUT_OF_RANGE = 4, /* a coefficient overflows or underflows a double */
    OLG_NEAR_SHELL = 8,   /* components: a leg is off a mass shell by no more than rounding */
    OLG_BAD_INVARIANT = -1,
    OLG_BAD_MASS = -2,
    OLG_BAD_MU2 = -3,
    OLG_BAD_LEGS = -4,
    OLG_BAD_RANK = -5,
    OLG_BAD_POWER = -6,
    OLG_BAD_ORDER = -7,
    OLG_BAD_NORM = -8,
    OLG_BAD_RTOL = -9,
    OLG_BAD_ONSHELL = -10,
    OLG_BAD_WIDTH = -11,
    OLG_BAD_THREADS = -12,
    OLG_BAD_NAME = -13,
    OLG_BAD_FUNCTION = -14,
    OLG_BAD_POINTER = -15,
    OLG_BAD_SIZE = -16,
    OLG_NO_MEMORY = -17,
    OLG_BAD_DERIVATIVE = -18,
    OLG_STOPPED = -19,
    OLG_BAD_MOMENTUM = -20,
    OLG_INCONSISTENT = -21
};

/* The factor that is divided out, in the place of r_Gamma above. */
enum olg_norm {
    OLG_NORM_R_GAMMA = 0, /* Gamma(1-eps)^2 Gamma(1+eps) / Gamma(1-2 eps), as in LoopTools */
    OLG_NORM_GAMMA = 1,   /* Gamma(1+eps), as in COLLIER */
    OLG_NORM_EULER = 2,   /* exp(-gamma_E eps) */
    OLG_NORM_ONE = 3      /* 1, as in pySecDec */
};

enum olg_width { OLG_WIDTH_AUTO = 0, OLG_WIDTH_PORTABLE = 1, OLG_WIDTH_AVX2 = 2, OLG_WIDTH_AVX512 = 3 };

/* The short forms. DB0 is the derivative of B0 by p^2, and so on. */
enum olg_function {
    OLG_A0 = 0,
    OLG_B0 = 1,
    OLG_B1 = 2,
    OLG_B00 = 3,
    OLG_B11 = 4,
    OLG_DB0 = 5,
    OLG_DB1 = 6,
    OLG_DB00 = 7,
    OLG_DB11 = 8,
    OLG_C0 = 9,
    OLG_D0 = 10,
    OLG_E0 = 11,
    OLG_F0 = 12
};

/* Start from OLG_OPTIONS_INIT and change what you need. A null pointer stands for the defaults.
 * Later versions add fields at the end, and `size` tells them which ones the caller knows. */
typedef struct olg_options {
    size_t size;
    double mu2;     /* the scale mu^2 > 0. Default 1 */
    double rtol;    /* the accuracy to reach, from 1e-15 to below 1. Default 1e-10 */
    double onshell; /* move arguments onto a mass shell or onto zero if they are within
                     * onshell * (the largest argument) of it. Default 0: inputs are exact */
    int order;      /* tensors: the last power of eps, 0 (default) or 1 */
    int eps;        /* short forms: the power of eps whose coefficient is returned, -2 to 1 */
    int norm;       /* an olg_norm */
    int width;      /* an olg_width */
    int threads;    /* batch calls: how many threads share the points. Default 1 */
    int zeroed;     /* batch calls: nonzero if the outputs hold zeros, which saves writing zeros */
    int powers[8];  /* the power of each propagator. Default 1 */
    /* How often to differentiate by each argument: the invariants, then the masses. Default 0 */
    int derivative[10];
    /* Once this flag is nonzero, a long call soon returns OLG_STOPPED, with its outputs unfinished.
     * A signal handler or another thread may set it. Default null */
    const volatile int *stop;
} olg_options;

#define OLG_OPTIONS_INIT \
    {sizeof(olg_options), 1.0, 1e-10, 0.0, 0, 0, 0, 0, 1, 0, {1, 1, 1, 1, 1, 1, 1, 1}, {0}, NULL}

/* `error` estimates the largest |got - true| / scale, where the scale is the largest Laurent term
 * among the coefficients with the same rank and the same number of 00 pairs. */
typedef struct olg_report {
    double error;
    int status;
} olg_report;

/* ---- Short forms: one Laurent term of one coefficient. `options` and `report` may be null. ---- */

OLG_API olg_complex olg_a0(olg_complex m, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_b0(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_b1(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_b00(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_b11(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_db0(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_db1(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_db00(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_db11(double p, olg_complex m1, olg_complex m2, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_c0(double p1, double p2, double p12, olg_complex m1, olg_complex m2, olg_complex m3,
                           const olg_options *options, olg_report *report);
OLG_API olg_complex olg_d0(double p1, double p2, double p3, double p4, double p12, double p23, olg_complex m1,
                           olg_complex m2, olg_complex m3, olg_complex m4, const olg_options *options,
                           olg_report *report);
/* These two take powers of 1 only. The invariants of F0 must be those of momenta in four dimensions. */
OLG_API olg_complex olg_e0(double p1, double p2, double p3, double p4, double p5, double p12, double p23, double p34,
                           double p45, double p15, olg_complex m1, olg_complex m2, olg_complex m3, olg_complex m4,
                           olg_complex m5, const olg_options *options, olg_report *report);
OLG_API olg_complex olg_f0(double p1, double p2, double p3, double p4, double p5, double p6, double p12, double p23,
                           double p34, double p45, double p56, double p16, double p123, double p234, double p345,
                           olg_complex m1, olg_complex m2, olg_complex m3, olg_complex m4, olg_complex m5,
                           olg_complex m6, const olg_options *options, olg_report *report);

/* Any of them, chosen by an olg_function. */
OLG_API olg_complex olg_scalar(int function, const double *invariants, const olg_complex *masses,
                               const olg_options *options, olg_report *report);

/* ---- All coefficients up to a rank ----
 *
 * They are ordered by rank, then most 00 pairs first: "0", "1", "2", "00", "11", "12", "22", "001".
 * So a coefficient's index does not depend on the rank that was asked for. */

/* How many coefficients there are up to `rank`, or a negative status. */
OLG_API int olg_count(int legs, int rank);
/* The index of a coefficient such as "001", or a negative status. */
OLG_API int olg_index(int legs, const char *name);
/* Writes the name of a coefficient, which needs at most OLG_MAX_RANK + 1 bytes. Returns a status. */
OLG_API int olg_name(int legs, int index, char *name, size_t capacity);

/* With count = olg_count(legs, rank), values[(k + 2) * count + index] receives the coefficient of
 * eps^k, for k = -2 up to options->order. uv[index] receives the UV share of the 1/eps pole.
 * `options`, `uv` and `error` may be null. Returns the status. */
OLG_API int olg_tensor(int legs, int rank, const double *invariants, const olg_complex *masses,
                       const olg_options *options, olg_complex *values, olg_complex *uv, double *error);

/* olg_tensor with two legs at a complex p^2, as for pole masses: continued from above the real axis at Re p^2.
 * If Im p^2 is not zero, powers must be 1, order and onshell 0, and the only derivative is the first by p^2. */
OLG_API int olg_pole_tensor(int rank, olg_complex p, const olg_complex *masses, const olg_options *options,
                            olg_complex *values, olg_complex *uv, double *error);

/* ---- Batches ----
 *
 * A point's result has the same bits as in a single call, whatever its place and neighbours.
 * A bad point gets NaN and its status, and the others keep their values. The call returns the first
 * negative status if there is one, and otherwise the flags of all points together. */

/* One argument at every point: re[i * stride] + i im[i * stride]. `im` is null for real numbers.
 * For an array z of complex numbers use {&z[0].re, &z[0].im, 2}; stride 0 repeats one value. */
typedef struct olg_column {
    const double *re, *im;
    ptrdiff_t stride;
} olg_column;

/* `arguments` holds the invariants, then the masses. A null `mu2` stands for options->mu2.
 * values[i], errors[i] and statuses[i] belong to point i. The last two may be null. */
OLG_API int olg_scalar_batch(int function, size_t points, const olg_column *arguments, const olg_column *mu2,
                             const olg_options *options, olg_complex *values, double *errors, int *statuses);

/* As olg_tensor, with the point as the fastest index: values[((k + 2) * count + index) * points + i]
 * and uv[index * points + i]. `uv`, `errors` and `statuses` may be null. */
OLG_API int olg_tensor_batch(int legs, int rank, size_t points, const olg_column *arguments, const olg_column *mu2,
                             const olg_options *options, olg_complex *values, olg_complex *uv, double *errors,
                             int *statuses);

/* ---- Components of T^{mu...} from four-momenta, for one to eight legs ----
 *
 * They have upper indices, and each distinct one comes once: the scalar, t, x, y, z, tt, tx, ty, tz, xx, and so on.
 * Their error is relative to the largest Laurent term among the components of the same rank. */

/* How many components there are up to `rank`, or a negative status. */
OLG_API int olg_component_count(int rank);
/* The index of the component with so many indices t, x, y and z, or a negative status. */
OLG_API int olg_component_index(int t, int x, int y, int z);

/* Remembers the faces that the loops of one event share. Results have the same bits with and without it.
 * It never takes more than `bytes`, and starts afresh when it is full. Only one thread may use it at a time. */
typedef struct olg_cache olg_cache;

/* Null if `bytes` is below 4096, or if there is no memory. The other functions accept null. */
OLG_API olg_cache *olg_cache_new(size_t bytes);
OLG_API void olg_cache_free(olg_cache *cache);
OLG_API void olg_cache_clear(olg_cache *cache);
/* How many faces were found, and how many were not, since it was made or cleared. */
OLG_API size_t olg_cache_hits(const olg_cache *cache);
OLG_API size_t olg_cache_misses(const olg_cache *cache);

/* `momenta` holds the offsets k_1 to k_(legs-1), each as E, px, py, pz. They are exact as given, unless there are
 * `invariants`: (k_(i+1) - k_i)^2 round the loop, then (k_(i+2) - k_i)^2, and so on, legs (legs - 1) / 2 in all.
 * Those then decide masses and poles. Powers must be 1. Working memory comes from the heap.
 *
 * With count = olg_component_count(rank), values[(k + 2) * count + index] receives the coefficient of eps^k, and
 * uv[index] the UV share of the 1/eps pole. `invariants`, `options`, `cache`, `uv` and `error` may be null. */
OLG_API int olg_components(int legs, int rank, const double *momenta, const olg_complex *masses,
                           const double *invariants, const olg_options *options, olg_cache *cache,
                           olg_complex *values, olg_complex *uv, double *error);

/* The same for many events, which follow each other in `momenta`, `invariants`, `values` and `uv`. The masses of
 * event i start at masses[i * mass_stride], so 0 gives all the same. The cache is not used with several threads. */
OLG_API int olg_components_batch(int legs, int rank, size_t points, const double *momenta, const olg_complex *masses,
                                 size_t mass_stride, const double *invariants, const olg_column *mu2,
                                 const olg_options *options, olg_cache *cache, olg_complex *values, olg_complex *uv,
                                 double *errors, int *statuses);

/* ---- About the library ---- */

/* One sentence on a status. The string is constant and never null. */
OLG_API const char *olg_strerror(int status);
OLG_API const char *olg_version(void);
/* The widest olg_width that this processor runs. It runs all narrower ones too. */
OLG_API int olg_best_width(void);

#ifdef __cplusplus
}
#endif

#endif
