/* What the leaves are asked for, and the error that they get from rounding their invariants. */

/* The square of a magnification that is left to the margin of the estimate. */
#define HARMLESS_SQUARE 64

typedef struct {
    const loop *loop;
    double leaf_rtol;
    /* The invariants that the leaves get, and their unit. */
    double invariant[MOST_LEGS][MOST_LEGS], square_unit;
    /* By `is_fine` and face, or negative while unknown: see rounding_effect and squared_magnification. */
    float effect[2][FACES], magnification[FACES];
    int status;
} leaf_source;

static leaf_key key_of(const reduction *e, const vertex_list *face, nibbles powers, int rank, double rtol)
{
    const leaf_source *from = e->source;
    const olg_options *o = &e->request->options;
    leaf_key key = {.mu2 = from->loop->mu2, .rtol = rtol, .legs = (int8_t)face->count};
    key.rank = (int8_t)rank, key.wants_uv = e->request->wants_uv;
    key.order = (int8_t)o->order, key.norm = (int8_t)o->norm, key.width = (int8_t)o->width;
    for (int a = 0; a < face->count; a++)
        key.mass[a] = from->loop->mass[face->vertex[a]], key.power[a] = (int8_t)nibble(powers, face->vertex[a]);
    for (int edge = 0; edge < invariant_count(face->count); edge++) {
        const unsigned char *ends = edge_ends[argument_edges[face->count][edge]];
        key.invariant[edge] = from->invariant[face->vertex[ends[0]]][face->vertex[ends[1]]] * from->square_unit;
    }
    return key;
}

static cplx determinant_of(cplx (*y)[LEAF_LEGS], int size)
{
    cplx determinant;
    (size == 2   ? symmetric_determinant_2
     : size == 3 ? symmetric_determinant_3
                 : symmetric_determinant_4)(y, &determinant);
    return determinant;
}

/* A leaf depends on its invariants no more steeply than on the Cayley determinants of its faces, whose zeros are its
 * singularities. This is the relative change of one of them, from the exact invariants to those in one double, or in
 * two if the leaf `is_fine`. */
static double rounding_effect(const reduction *e, const leaf_source *from, unsigned face, bool is_fine)
{
    const vertex_list list = vertices_of(face);
    cplx y[LEAF_LEGS][LEAF_LEGS];
    bool is_rounded = false;
    for (int a = 0; a < list.count; a++)
        for (int b = a; b < list.count; b++) {
            const int i = list.vertex[a], j = list.vertex[b];
            const real exact = e->invariant[i][j];
            const real in_doubles = is_fine ? exactly(exact.value) : r_exact(e->like, from->invariant[i][j]);
            is_rounded |= !are_equal(exact.value, in_doubles.value) || lane(exact.variance, 0) > 0;
            y[a][b] = c_from(r_select(only_lane(0), exact, in_doubles));
        }
    if (!is_rounded) return 0;
    for (int a = 0; a < list.count; a++)
        for (int b = a; b < list.count; b++) y[a][b] = cayley_entry(e, list.vertex[a], list.vertex[b], c_real(y[a][b]));
    const cplx determinant = determinant_of(y, list.count);
    const cplx change = c_sub(c_lane(determinant, 0), c_lane(determinant, 1));
    if (c_vanishes(&change)) return 0;
    const double effect = sqrt((c_norm(change)[0] + change.variance[0]) / c_norm(determinant)[0]);
    return effect < 1.0 / 16 ? effect : INFINITY;
}

/* A face that is nearly pinched confines the loop momentum to the root of its determinant. If another propagator
 * vanishes there too, its rounding is magnified by as much, though no determinant changes. Returns the square. */
static double squared_magnification(const reduction *e, unsigned face)
{
    const vertex_list list = vertices_of(face);
    if (!has_signs_of_pinch(e, &list)) return 0;
    cplx y[LEAF_LEGS][LEAF_LEGS];
    double norm = 1;
    for (int a = 0; a < list.count; a++) {
        double largest = 0;
        for (int b = 0; b < list.count; b++)
            y[a][b] = e->cayley[list.vertex[a]][list.vertex[b]], largest = max_of(largest, c_norm(y[a][b])[0]);
        norm *= largest;
    }
    const cplx determinant = determinant_of(y, list.count);
    /* Exactly on the pinch, the determinants of larger faces show it. */
    const double square = is_significant(&determinant) ? sqrt(norm / c_norm(determinant)[0]) : 0;
    near_pinch pinch;
    return square > HARMLESS_SQUARE && find_near_pinch(e, &list, &pinch) ? square : 0;
}

static double rounding_error(const reduction *e, leaf_source *from, nibbles powers, bool is_fine)
{
    const unsigned whole = face_of(powers);
    double sum = 0;
    for (unsigned face = whole; face; face = (face - 1) & whole) {
        if (!(face & (face - 1))) continue;
        float *effect = &from->effect[is_fine][face];
        if (*effect < 0) *effect = (float)rounding_effect(e, from, face, is_fine);
        sum += (double)*effect * *effect;
    }
    const double rounding = is_fine ? ROUNDING : LAST_ROUNDING * LAST_ROUNDING;
    for (unsigned face = (whole - 1) & whole; face && sum > 0; face = (face - 1) & whole) {
        if (!(face & (face - 1))) continue;
        float *magnification = &from->magnification[face];
        if (*magnification < 0) *magnification = (float)squared_magnification(e, face);
        sum += rounding * *magnification;
    }
    return sqrt(sum) * (1 + sum_of(powers) - __builtin_popcount(whole));
}
