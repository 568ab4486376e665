/* The general engine in the arithmetic "twofold", for the width "avx2". */
#define CALLED_OPERATIONS
#include "engine/system.h"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#elif __GNUC__ >= 12
/* With its usual tuning, gcc copies records in half vectors, and the next load of a whole one stalls. */
#pragma GCC target("avx2,fma,tune=sapphirerapids")
#else
#pragma GCC target("avx2,fma")
#endif

#define LEGS 4
#define LANES 4
#include "numerics/twofold.h"

#define ENGINE(kind) olg_##kind##_twofold_avx2
#include "engine/formulas.h"
#include "engine/general/in_vectors.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
