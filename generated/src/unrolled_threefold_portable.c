/* The unrolled engine in the arithmetic "threefold", for the width "portable". */
#define CALLED_OPERATIONS
#define EXACT_ZEROS_UNUSED
#include "engine/system.h"

#define LEGS 3
#define LANES 2
#define DOUBLES 3
#include "numerics/manyfold.h"

#define ENGINE(kind) olg_##kind##_threefold_portable
#include "engine/formulas.h"
#include "engine/unrolled/lone_triangle.h"
