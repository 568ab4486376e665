/* Idle lanes divide by zero, and exact sums need rounding to nearest with no flush to zero. So each call runs in
 * the default floating-point mode, and then gives the host back its modes and flags. */
#ifndef OLG_FLOAT_MODE_H
#define OLG_FLOAT_MODE_H

/* The memory clobbers keep loads and stores, and so the arithmetic between them, inside the bracket. */
#if defined(__x86_64__)

typedef unsigned float_state;

enum { MXCSR_DEFAULT = 0x1f80, MXCSR_FLAGS = 0x3f };

static inline float_state read_mode(void)
{
    float_state state;
    __asm__ volatile("stmxcsr %0" : "=m"(state) : : "memory");
    return state;
}

static inline void write_mode(float_state state) { __asm__ volatile("ldmxcsr %0" : : "m"(state) : "memory"); }

static inline float_state enter_default_mode(void)
{
    const float_state saved = read_mode();
    if ((saved & ~(float_state)MXCSR_FLAGS) != MXCSR_DEFAULT) write_mode(MXCSR_DEFAULT | (saved & MXCSR_FLAGS));
    return saved;
}

static inline void leave_default_mode(float_state saved)
{
    if (read_mode() != saved) write_mode(saved);
}

#else

#include <fenv.h>

typedef fenv_t float_state;

static inline float_state enter_default_mode(void)
{
    float_state saved;
    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    __asm__ volatile("" : : : "memory");
    return saved;
}

static inline void leave_default_mode(float_state saved)
{
    __asm__ volatile("" : : : "memory");
    fesetenv(&saved);
}

#endif
#endif
