/* The inputs and outputs of the generated formulas. Masses are squared, and in units of the largest argument. */

typedef struct {
    real invariant[MAX_LEGS];
    cplx mass[MAX_LEGS];
} arguments;

typedef struct {
    real gram;
    cplx cayley, stationary[MAX_LEGS], rise[MAX_LEGS][MAX_LEGS];
    real direction[MAX_LEGS][MAX_LEGS];
} determinants;

typedef struct {
    cplx value, stationary[MAX_LEGS];
    real direction[MAX_LEGS][MAX_LEGS];
} centre;

typedef struct {
    cplx total, u[MAX_LEGS];
} descent;

typedef struct {
    real v[MAX_LEGS];
    cplx slope[MAX_LEGS];
} slopes;

typedef struct {
    real invariant;
    cplx mass[2];
} edge_arguments;

typedef struct {
    struct linear_factor {
        cplx end[2], slope, log[2];
    } factor[2];
    cplx norm, log_norm, wronskian;
} factored_edge;

typedef struct {
    cplx value[MAX_LEGS], change[MAX_LEGS], root;
} cone;

typedef struct {
    cplx end[2], log[2], change, value, log_value;
} pole;

/* The reported error is this many times the root of the variance, plus the last rounding to a double. */
#define ERROR_MARGIN 3.0
#define LAST_ROUNDING 1.2e-16
/* With smaller arguments than this, relative to the largest, a variance could underflow. */
#define SMALLEST_ARGUMENT (DOUBLES == 3 ? 0x1p-56 : 0x1p-80)
#define WIDEST_MU2 0x1p400
#define WIDEST_NORM 0x1p700
/* With real masses, an imaginary part whose square is below this many variances is returned as zero. */
#define NOISE 4.0

enum { VECTOR_ALIGNMENT = 64 };

INLINE void *aligned(void *memory) { return (char *)memory + (-(uintptr_t)memory & (VECTOR_ALIGNMENT - 1)); }
