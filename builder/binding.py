"""The cffi module oneloopgen._native. The C compiler holds these declarations against the headers."""

from __future__ import annotations

import contextlib
import io
from pathlib import Path

DECLARATIONS = """
enum olg_limit { OLG_MAX_RANK, OLG_MAX_POWER, OLG_MAX_COMPONENT_LEGS, OLG_MAX_COMPONENT_RANK, ... };
enum olg_status {
    OLG_BAD_INVARIANT, OLG_BAD_MASS, OLG_BAD_MU2, OLG_BAD_MOMENTUM, OLG_INCONSISTENT, OLG_NO_MEMORY, OLG_STOPPED, ...
};
enum olg_function {
    OLG_A0, OLG_B0, OLG_B1, OLG_B00, OLG_B11, OLG_DB0, OLG_DB1, OLG_DB00, OLG_DB11, OLG_C0, OLG_D0, OLG_E0,
    OLG_F0, ...
};

typedef struct { double re, im; } olg_complex;
typedef struct olg_cache olg_cache;
typedef struct { double error; int status; } olg_report;
typedef struct { const double *re, *im; ptrdiff_t stride; } olg_column;
typedef struct { int64_t sign, exponent, count; uint64_t *limbs; } olg_dyadic;
typedef struct {
    size_t size;
    double mu2, rtol, onshell;
    int order, eps, norm, width, threads, zeroed;
    int powers[8];
    int derivative[10];
    const volatile int *stop;
    ...;
} olg_options;

int olg_count(int legs, int rank);
int olg_name(int legs, int index, char *name, size_t capacity);
olg_complex olg_scalar(int function, const double *invariants, const olg_complex *masses,
                       const olg_options *options, olg_report *report);
int olg_tensor(int legs, int rank, const double *invariants, const olg_complex *masses,
               const olg_options *options, olg_complex *values, olg_complex *uv, double *error);
int olg_pole_tensor(int rank, olg_complex p, const olg_complex *masses, const olg_options *options,
                    olg_complex *values, olg_complex *uv, double *error);
int olg_scalar_batch(int function, size_t points, const olg_column *arguments, const olg_column *mu2,
                     const olg_options *options, olg_complex *values, double *errors, int *statuses);
int olg_tensor_batch(int legs, int rank, size_t points, const olg_column *arguments, const olg_column *mu2,
                     const olg_options *options, olg_complex *values, olg_complex *uv, double *errors,
                     int *statuses);
int olg_precise_tensor(int legs, int rank, const olg_dyadic *arguments, const olg_options *options, int bits,
                       olg_dyadic *values, olg_dyadic *uv, double *log2_error);
int olg_scalar_loops(int legs, size_t points, const olg_column *arguments, const olg_column *mu2,
                     const olg_options *options, olg_complex *const *terms, double *errors, int *statuses);
int olg_precise_scalar_loop(int legs, const olg_dyadic *arguments, const olg_options *options, int bits,
                            olg_dyadic *values, double *log2_error);
int olg_component_count(int rank);
int olg_components_batch(int legs, int rank, size_t points, const double *momenta, const olg_complex *masses,
                         size_t mass_stride, const double *invariants, const olg_column *mu2,
                         const olg_options *options, olg_cache *cache, olg_complex *values, olg_complex *uv,
                         double *errors, int *statuses);
olg_cache *olg_cache_new(size_t bytes);
void olg_cache_free(olg_cache *cache);
void olg_cache_clear(olg_cache *cache);
size_t olg_cache_hits(const olg_cache *cache);
size_t olg_cache_misses(const olg_cache *cache);
const char *olg_strerror(int status);
const char *olg_version(void);
int olg_best_width(void);

const olg_options olg_python_defaults;
int olg_python_add_quick_call(int width);
extern volatile int olg_python_interrupted;
void olg_python_watch_interrupts(void);
void olg_python_ignore_interrupts(void);
"""

INCLUDES = """
#include "oneloopgen.h"
#include "precise.h"
#include "../components/scalar_loops.h"

static const olg_options olg_python_defaults = OLG_OPTIONS_INIT;
int olg_python_add_quick_call(int width); /* in quick_call.c */

/* in interrupt.c */
extern volatile int olg_python_interrupted;
void olg_python_watch_interrupts(void);
void olg_python_ignore_interrupts(void);
"""


def write_binding(folder: Path) -> Path:
    """Writes the module's C source into `folder`, and returns its path."""
    from cffi import FFI

    ffi = FFI()
    ffi.cdef(DECLARATIONS)
    ffi.set_source("oneloopgen._native", INCLUDES)
    source = folder / "python_module.c"
    with contextlib.redirect_stdout(io.StringIO()):
        ffi.emit_c_code(str(source))
    return source
