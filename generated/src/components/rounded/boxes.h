/* Makes the tensors of boxes from their scalars, those of their triangles, and the tensors of their edges. Each face of
 * the loop is made once. The weights are found in two doubles, with a face in each lane. */
#include "../../formulas/face_recursion.h"

typedef struct {
    factor drift, slopes[LEAF_LEGS], projector, value, shares[LEAF_LEGS];
} face_factors;

/* The faces that are needed, by their size, and their tensors. */
typedef struct {
    unsigned members[LEAF_LEGS + 1][FACES / 3];
    int count[LEAF_LEGS + 1], rank[LEAF_LEGS + 1], derived_rank;
    rounded_tensors *tensors[FACES];
} face_list;

static rounded_tensors *new_tensors(const reduction *e)
{
    rounded_tensors *made = room_for(e, sizeof *made);
    made->rtol = INFINITY;
    return made;
}

static void list_face(const reduction *e, face_list *all, unsigned face)
{
    const int size = size_of(face);
    if (all->tensors[face] || size < EDGE || all->rank[size] < 0) return;
    all->tensors[face] = new_tensors(e), all->members[size][all->count[size]++] = face;
    for (unsigned left = face; left; left &= left - 1) list_face(e, all, face & ~(left & -left));
}

INLINE nibbles unit_powers(const vertex_list *face)
{
    nibbles powers = 0;
    for (int i = 0; i < face->count; i++) powers += one_at(face->vertex[i]);
    return powers;
}

/* Gives triangles and boxes their scalars, and edges their tensors. A leaf with a flag spoils what is made of it. */
static void fetch_masters(reduction *e, face_list *all, double rtol)
{
    const size_t count = (size_t)(all->count[EDGE] + all->count[TRIANGLE] + all->count[BOX]);
    leaf *leaves = room_for(e, count * sizeof *leaves), *next = leaves;
    vertex_list *faces = room_for(e, count * sizeof *faces), *face = faces;
    for (int size = EDGE; size <= BOX; size++)
        for (int i = 0; i < all->count[size]; i++, face++) {
            *face = oriented(e, all->members[size][i]);
            next++->key = key_of(e, face, unit_powers(face), size == EDGE ? all->rank[EDGE] : 0, rtol);
        }
    /* Smaller faces are made as quickly as they would be found. */
    const int smaller = all->count[EDGE] + all->count[TRIANGLE];
    olg_evaluate_leaves(leaves, smaller, NULL, e->memory);
    olg_evaluate_leaves(leaves + smaller, all->count[BOX], e->request->cache, e->memory);
    for (size_t i = 0; i < count; i++) {
        const nibbles powers = unit_powers(&faces[i]);
        const double error = leaves[i].status ? INFINITY : leaves[i].error;
        const polynomial *coefficients = coefficients_of(e, &leaves[i], powers, error);
        polynomial *tensor = all->tensors[face_of(powers)]->tensor;
        tensor[0] = coefficients[0];
        if (!leaves[i].key.rank) continue;
        rounded_frame f;
        open_frame(e, &faces[i], &f);
        contract(e, coefficients, &f, leaves[i].key.rank, 0, tensor);
    }
}

/* Puts x in one lane of a number. */
INLINE void set_lane(num *number, int i, const num *x) { number->high[i] = x->high[0], number->low[i] = x->low[0]; }

/* For up to LANES faces of one size. They have the invariants that their leaves got. */
OUTLINE void find_factors(const reduction *e, const unsigned *faces, int count, face_factors *out)
{
    const leaf_source *from = e->source;
    const int size = size_of(faces[0]);
    face_kinematics in;
    memset(&in, 0, sizeof in);
    for (int i = 0; i < LANES; i++) {
        const vertex_list face = vertices_of(faces[i < count ? i : 0]);
        for (int edge = 0; edge < invariant_count(size); edge++)
            in.invariant[edge].value.high[i] =
                from->invariant[face.vertex[edge_end(edge, 0)]][face.vertex[edge_end(edge, 1)]];
        for (int a = 0; a < size; a++) {
            const cplx *mass = &e->mass[face.vertex[a]];
            in.mass[a].re.high[i] = mass->re.high[0], in.mass[a].im.high[i] = mass->im.high[0];
            for (int mu = 0; mu < 4; mu++) {
                const real *k = &e->momentum[face.vertex[a]][mu];
                set_lane(&in.k[a][mu].value, i, &k->value), in.k[a][mu].variance[i] = k->variance[0];
            }
        }
    }
    recursion_weights found;
    (size == BOX ? recursion_4 : recursion_3)(&in, &found);
    round_factors(found.drift, 1, count, &out->drift, sizeof *out);
    round_factors(found.projector, 2, count, &out->projector, sizeof *out);
    round_factors(&found.value, 0, count, &out->value, sizeof *out);
    for (int a = 0; a < size; a++) {
        round_factors(found.slopes[a], 1, count, &out->slopes[a], sizeof *out);
        round_factors(&found.shares[a], 0, count, &out->shares[a], sizeof *out);
    }
}

INLINE bool has_ultraviolet_pole(int legs, int rank) { return rank >= 2 * legs - 4; }

static const double no_layers[] = {0, 0, 0, 0}, finite_layer[] = {0, 0, 1, 0};

/* `parts` are the tensors of the face's own faces. G' has no infrared poles. */
static void derive(const reduction *e, const face_factors *by, const polynomial *const *parts, int size, int rank,
                   rounded_tensors *x)
{
    product products[LEAF_LEGS + 2] = {{&by->value, &x->tensor[rank]}};
    int count = 1;
    for (int i = 0; i < size; i++) products[count++] = (product){&by->shares[i], &parts[i][rank]};
    if (rank) products[count++] = (product){&by->drift, &x->derived[rank - 1]};
    const linear_in_eps divisor = derived_divisor(rank, size);
    polynomial *made = &x->derived[rank];
    *made = sum_of_products(e, rank, products, count, divisor.plain, NULL);
    const double pole = has_ultraviolet_pole(size, rank + 2), moved = -pole * divisor.linear / divisor.plain;
    mix_layers(e, made, rank, (const double[]){0, pole, 1, pole}, (const double[]){0, 0, moved, 0});
    made->variance *= 1 + moved * moved;
}

static void recurse(const reduction *e, const face_list *all, unsigned face, const face_factors *by)
{
    const int size = size_of(face), top = all->rank[size];
    rounded_tensors *x = all->tensors[face];
    const polynomial *parts[LEAF_LEGS];
    bool is_massive = true;
    for (int i = 0; i < size; i++) {
        parts[i] = all->tensors[opposite_of(face, i)]->tensor;
        is_massive &= !is_set(c_is_zero(e->mass[vertex_of(face, i)]));
    }
    for (int rank = 1; rank <= top; rank++) {
        product products[LEAF_LEGS + 2] = {{&by->drift, &x->tensor[rank - 1]}};
        int count = 1;
        for (int i = 0; i < size; i++) products[count++] = (product){&by->slopes[i], &parts[i][rank - 1]};
        if (rank >= 2) derive(e, by, parts, size, rank - 2, x);
        if (rank >= 2) products[count++] = (product){&by->projector, &x->derived[rank - 2]};
        x->tensor[rank] = sum_of_products(e, rank, products, count, rank, NULL);
        /* The poles of its faces cancel. */
        if (is_massive && !has_ultraviolet_pole(size, rank))
            mix_layers(e, &x->tensor[rank], rank, finite_layer, no_layers);
    }
    for (int rank = top ? top - 1 : 0; size == BOX && rank <= all->derived_rank; rank++)
        derive(e, by, parts, size, rank, x);
}

/* Rounding the invariants changes the coefficients by this share, so each rank by that of the largest it can be. */
static void add_rounding(polynomial *tensor, int rank, double share, double reach)
{
    double norm = 0;
    for (int r = 0; r <= rank; r++) {
        norm = max_of(norm * reach, tensor[r].norm);
        tensor[r].variance += norm * share * share;
    }
}

static double square_reach(const reduction *e, unsigned face)
{
    double largest = 0;
    for (; face; face &= face - 1)
        for (int mu = 0; mu < 4; mu++)
            largest = max_of(largest, num_square(e->momentum[__builtin_ctz(face)][mu].value)[0]);
    return largest;
}

INLINE bool is_plain_box(nibbles powers) { return size_of(face_of(powers)) == BOX && sum_of(powers) == BOX; }

/* Gives the waiting boxes with unit powers their tensors. */
OUTLINE void split_boxes(reduction *e, double rtol)
{
    face_list *all = room_for(e, sizeof *all);
    memset(all->tensors, 0, sizeof *all->tensors << e->request->legs);
    int rank = 0;
    all->derived_rank = NONE;
    for (const integral *x = e->waiting; x; x = x->next_waiting) {
        if (x->rank > rank) rank = x->rank;
        if (x->derived_rank > all->derived_rank) all->derived_rank = x->derived_rank;
    }
    all->rank[BOX] = rank > all->derived_rank ? rank : all->derived_rank;
    all->rank[TRIANGLE] = rank > all->derived_rank ? rank - 1 : all->derived_rank;
    all->rank[EDGE] = all->rank[TRIANGLE] - 1;
    all->count[EDGE] = all->count[TRIANGLE] = all->count[BOX] = 0;
    for (integral *x = e->waiting; x; x = x->next_waiting)
        if (is_plain_box(x->powers))
            list_face(e, all, face_of(x->powers)), x->rounded = all->tensors[face_of(x->powers)];
    fetch_masters(e, all, rtol);
    face_factors *by = room_for(e, LANES * sizeof *by);
    for (int size = TRIANGLE; size <= BOX; size++)
        for (int first = 0; all->rank[size - 1] >= 0 && first < all->count[size]; first += LANES) {
            const int count = all->count[size] - first < LANES ? all->count[size] - first : LANES;
            find_factors(e, all->members[size] + first, count, by);
            for (int i = 0; i < count; i++) recurse(e, all, all->members[size][first + i], &by[i]);
        }
    for (const integral *x = e->waiting; x; x = x->next_waiting) {
        const double share = x->rounded ? rounding_error(e, e->source, x->powers, false) : 0;
        if (share == 0) continue;
        add_rounding(x->rounded->tensor, x->rank, share, square_reach(e, face_of(x->powers)));
        add_rounding(x->rounded->derived, x->derived_rank, share, square_reach(e, face_of(x->powers)));
    }
}
