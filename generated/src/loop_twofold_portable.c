/* The loop engine in the arithmetic "twofold", for the width "portable". */
#define CALLED_OPERATIONS
#include "engine/system.h"
#include "components/leaves.h"

#define LEGS 4
#define LANES 2
#include "numerics/twofold.h"

#define ENGINE(kind) olg_##kind##_twofold_portable
#include "engine/../components/in_twofold.h"
