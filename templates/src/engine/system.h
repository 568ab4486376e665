/* The headers that the engines need. They come before any change of the target processor. */
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "job.h"

/* Unlike fmax and fmin, these compile to one instruction. They return `b` if either is NaN. */
INLINE double max_of(double a, double b) { return a > b ? a : b; }
INLINE double min_of(double a, double b) { return a < b ? a : b; }

/* Error-free sums break if the compiler fuses operations by itself. */
#ifdef __clang__
#pragma STDC FP_CONTRACT OFF
#endif
