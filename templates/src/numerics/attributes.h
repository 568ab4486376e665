/* Compiler attributes, and the names of the constants that every arithmetic supplies. */
#ifndef OLG_ATTRIBUTES_H
#define OLG_ATTRIBUTES_H

#ifdef __FAST_MATH__
#error "oneloopgen relies on exact rounding: compile it without -ffast-math. The program that calls it may use it."
#endif

#define MAYBE_UNUSED __attribute__((unused))
#define INLINE static inline __attribute__((always_inline, unused))
#define OUTLINE static __attribute__((noinline, unused))
/* Kernels may be inlined only in the unrolled engine in one double, whose most used cases become straight code. */
#ifdef INLINE_KERNELS
#define KERNEL static __attribute__((unused))
#define HAS_QUICK_KERNELS 1
#else
#define HAS_QUICK_KERNELS 0
#define KERNEL OUTLINE
#endif
#ifdef CALLED_OPERATIONS
#define OPERATION OUTLINE
#else
#define OPERATION INLINE
#endif
#define UNROLLED_FOR _Pragma("GCC unroll 32") for

enum constant { CONSTANT_PI, CONSTANT_ZETA2, CONSTANT_ZETA3, CONSTANT_EULER, CONSTANTS };
enum series_name { SERIES_PSI1, SERIES_PSI2, SERIES_TRILOG, SERIES_ARTANH };

#endif
