/* The inputs and outputs of the generated formulas. Masses are squared, and in units of the largest argument. */

/* Each engine sizes them for the most LEGS that it takes. */
enum { EDGES = LEGS * (LEGS - 1) / 2 };

typedef struct {
    real invariant[EDGES];
    cplx mass[LEGS];
} arguments;

typedef struct {
    real gram;
    cplx cayley, stationary[LEGS], rise[LEGS][LEGS];
    real direction[LEGS][LEGS];
} determinants;

typedef struct {
    cplx value, stationary[LEGS];
    real direction[LEGS][LEGS];
} centre;

typedef struct {
    cplx total, u[LEGS];
} descent;

typedef struct {
    cplx entry[LEGS][LEGS], sum[LEGS];
} inverse_matrix;

typedef struct {
    real v[LEGS];
    cplx slope[LEGS];
} slopes;

typedef struct {
    real invariant;
    cplx mass[2];
} edge_arguments;

struct linear_factor {
    cplx end[2], slope, log[2];
};

enum { EDGE_PARTS = 2 * sizeof(struct linear_factor) / sizeof(cplx) + 3 };

typedef union {
    struct {
        struct linear_factor factor[2];
        cplx norm, log_norm, wronskian;
    };
    cplx parts[EDGE_PARTS];
} factored_edge;

typedef struct {
    cplx value[TRIANGLE], change[TRIANGLE], root;
} cone;

typedef struct {
    cplx end[2], log[2], change, value, log_value;
} pole;

/* The arguments of one face of the simplex. */
INLINE void face_arguments(const arguments *whole, vertex_set face, arguments *out)
{
    for (int i = 0; i < size_of(face); i++) out->mass[i] = whole->mass[vertex_of(face, i)];
    for (int i = 0; i < invariant_count(size_of(face)); i++) out->invariant[i] = whole->invariant[edge_of(face, i)];
}

/* The same simplex, with the vertex order[i] in the place i. */
INLINE void reordered(const arguments *in, int legs, const unsigned char *order, arguments *out)
{
    for (int i = 0; i < legs; i++) out->mass[i] = in->mass[order[i]];
    UNROLLED_FOR (int i = 0; i < EDGES; i++)
        if (i < invariant_count(legs))
            out->invariant[i] = in->invariant[edge_between(order[edge_end(i, 0)], order[edge_end(i, 1)])];
}

/* Gives `out` the arguments of `in`, in some lanes. */
INLINE void select_arguments(mask lanes_taken, const arguments *in, int legs, arguments *out)
{
    for (int i = 0; i < legs; i++) out->mass[i] = c_select(lanes_taken, in->mass[i], out->mass[i]);
    for (int i = 0; i < invariant_count(legs); i++)
        out->invariant[i] = r_select(lanes_taken, in->invariant[i], out->invariant[i]);
}

/* The reported error is this many times the root of the variance, plus LAST_ROUNDING. */
#define ERROR_MARGIN 3.0
/* With smaller arguments than this, relative to the largest, a variance could underflow. */
#define SMALLEST_ARGUMENT 0x1p-80
/* A smaller width mostly stands for i0. It gets this error, so that whatever depends on its size is lost. */
#define FAINT_WIDTH 0x1p-133
#define WIDEST_MU2 0x1p400
#define WIDEST_NORM 0x1p700
/* Dilogarithms with more than this have met a degenerate order of the vertices, and first order says nothing. */
#define DEGENERATE_VARIANCE 0x1p-16
/* With real masses, an imaginary part whose square is below this many variances is returned as zero. */
#define NOISE 4.0

enum { VECTOR_ALIGNMENT = 64 };

INLINE void *aligned(void *memory) { return (char *)memory + (-(uintptr_t)memory & (VECTOR_ALIGNMENT - 1)); }
