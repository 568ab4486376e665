/* The headers that the engines need. They come before any change of the target processor. */
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "job.h"

/* Error-free sums break if the compiler fuses operations by itself. */
#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif
