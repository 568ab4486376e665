/* The unrolled engine in the arithmetic "double", for the width "avx512". */
#define INLINE_KERNELS
#define EXACT_ZEROS_UNUSED
#include "engine/system.h"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,fma,avx512f,avx512dq,avx512vl"))), apply_to = function)
#else
#pragma GCC target("avx2,fma,avx512f,avx512dq,avx512vl")
#endif

#define LEGS 3
#define LANES 8
#include "numerics/double.h"

#define ENGINE(kind) olg_##kind##_double_avx512
#include "engine/formulas.h"
#include "engine/unrolled/shapes.h"

#ifdef __clang__
#pragma clang attribute pop
#endif
#endif
