/* The tabled engine in the arithmetic "fourfold", for the width "avx2". */
#define CALLED_OPERATIONS
#define EXACT_ZEROS_UNUSED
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
#define DOUBLES 4
#include "numerics/manyfold.h"

#define ENGINE(kind) olg_##kind##_fourfold_avx2
#include "engine/formulas.h"
#include "engine/tabled/tabled.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
