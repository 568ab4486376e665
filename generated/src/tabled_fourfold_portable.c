/* The tabled engine in the arithmetic "fourfold", for the width "portable". */
#define CALLED_OPERATIONS
#define EXACT_ZEROS_UNUSED
#include "engine/system.h"

#define LEGS 4
#define LANES 2
#define DOUBLES 4
#include "numerics/manyfold.h"

#define ENGINE(kind) olg_##kind##_fourfold_portable
#include "engine/formulas.h"
#include "engine/tabled/tabled.h"
