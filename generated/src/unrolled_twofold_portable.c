/* The unrolled engine in the arithmetic "twofold", for the width "portable". */
#define CALLED_OPERATIONS
#define EXACT_ZEROS_UNUSED
#include "engine/system.h"

#define LEGS 3
#define LANES 2
#include "numerics/twofold.h"

#define ENGINE(kind) olg_##kind##_twofold_portable
#include "engine/formulas.h"
#include "engine/unrolled/shapes.h"
