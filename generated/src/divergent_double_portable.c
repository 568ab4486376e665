/* The divergent engine in the arithmetic "double", for the width "portable". */
#define INLINE_KERNELS
#define EXACT_ZEROS_UNUSED
#include "engine/system.h"

#define LEGS 4
#define LANES 2
#include "numerics/double.h"

#define ENGINE(kind) olg_##kind##_double_portable
#include "engine/formulas.h"
#include "engine/divergent.h"
