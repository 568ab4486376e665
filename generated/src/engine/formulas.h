/* What all engines build on, once an arithmetic is chosen. */
#include "../numerics/ball.h"
#include "../numerics/debye.h"
#include "records.h"

#include "../formulas/faces.h"
#include "../formulas/masters.h"
#include "boundary.h"
