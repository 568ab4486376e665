/* What the library says about itself and its statuses. */
#include "oneloopgen.h"

const char *olg_version(void) { return OLG_VERSION; }

int olg_best_width(void)
{
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        const int wide = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
                         __builtin_cpu_supports("avx512vl");
        return wide ? OLG_WIDTH_AVX512 : OLG_WIDTH_AVX2;
    }
#endif
    return OLG_WIDTH_PORTABLE;
}

const char *olg_strerror(int status)
{
    if (status > OLG_NEAR_SHELL && status < 2 * OLG_NEAR_SHELL) status -= OLG_NEAR_SHELL; /* the others are graver */
    switch (status) {
    case OLG_OK: return "success";
    case OLG_SINGULAR:
        return "the point is exactly on a Landau singularity, and the value is the dimensionally regulated one";
    case OLG_INACCURATE: return "the error estimate is above rtol";
    case OLG_SINGULAR | OLG_INACCURATE:
        return "a point is on a Landau singularity, and the error estimate is above rtol";
    case OLG_OUT_OF_RANGE: return "a coefficient overflows or underflows a double";
    case OLG_OUT_OF_RANGE | OLG_SINGULAR:
        return "a point is on a Landau singularity, and a coefficient does not fit a double";
    case OLG_OUT_OF_RANGE | OLG_INACCURATE:
        return "the error estimate is above rtol, and a coefficient does not fit a double";
    case OLG_OUT_OF_RANGE | OLG_INACCURATE | OLG_SINGULAR:
        return "a point is on a Landau singularity, the error estimate is above rtol, and a coefficient does not fit a "
               "double";
    case OLG_NEAR_SHELL: return "a leg is within rounding of a mass shell, but off it: pass invariants or onshell";
    case OLG_BAD_INVARIANT: return "an invariant must be real and finite";
    case OLG_BAD_MASS: return "a squared mass must be finite, with an imaginary part of at most zero";
    case OLG_BAD_MU2: return "mu2 must be real, finite and above zero";
    case OLG_BAD_LEGS: return "the number of legs must be from 1 to 4, or to 8 for components";
    case OLG_BAD_RANK: return "the rank must be from 0 to 40, or to 24 with four legs, or to 12 for components";
    case OLG_BAD_POWER:
        return "a power must be from 1 to 24, and with four legs the rank and all powers may add up to 28; "
               "components, E0 and F0 take only powers of 1";
    case OLG_BAD_ORDER: return "order must be 0 or 1, and eps from -2 to 1; with four legs or more both end at 0";
    case OLG_BAD_NORM: return "norm must be one of the OLG_NORM_ constants";
    case OLG_BAD_RTOL: return "rtol must be from 1e-15 to below 1";
    case OLG_BAD_ONSHELL: return "onshell must be from 0 to below 1";
    case OLG_BAD_WIDTH: return "this processor does not run the vector width that was asked for";
    case OLG_BAD_THREADS: return "threads must be at least 1";
    case OLG_BAD_NAME: return "there is no coefficient with this name or index";
    case OLG_BAD_FUNCTION: return "the function must be one of the olg_function constants";
    case OLG_BAD_POINTER: return "a pointer that is needed is null";
    case OLG_BAD_SIZE:
        return "a buffer is too small, or the options did not start from this version's OLG_OPTIONS_INIT";
    case OLG_NO_MEMORY: return "there is not enough memory";
    case OLG_BAD_DERIVATIVE:
        return "a derivative's order must be zero or more, and the powers that it raises must stay within their limit";
    case OLG_STOPPED: return "the call was stopped through its flag";
    case OLG_BAD_MOMENTUM: return "a component of a momentum must be real, finite and below 1e150";
    case OLG_INCONSISTENT:
        return "the invariants are not those of the momenta, or of any momenta in four dimensions: check their order";
    default: return "unknown status";
    }
}
