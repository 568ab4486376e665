/* Linear systems, by Gauss-Jordan elimination with full pivoting. The errors of the entries tell the rank. */

enum { MOST_UNKNOWNS = MOST_INVARIANTS, NO_PIVOT = -1 };

/* Each row holds the weights of the unknowns, and then the right-hand sides. */
typedef struct {
    cplx *entries;
    int rows, unknowns, width, pivots;
    int pivot_row[MOST_UNKNOWNS];
    uint32_t used_rows;
} linear_system;

INLINE cplx *row_of(const linear_system *s, int row) { return s->entries + row * s->width; }

/* All entries start as zero. */
static linear_system open_system(const reduction *e, cplx *room, int rows, int unknowns, int sides)
{
    linear_system s = {.entries = room, .rows = rows, .unknowns = unknowns, .width = unknowns + sides};
    for (int i = 0; i < unknowns; i++) s.pivot_row[i] = NO_PIVOT;
    for (int i = 0; i < rows * s.width; i++) room[i] = c_zero(e->like);
    return s;
}

INLINE bool is_open(const linear_system *s, int column)
{
    return column >= s->unknowns || s->pivot_row[column] == NO_PIVOT;
}

static void pivot_on(linear_system *s, int row, int column)
{
    s->pivot_row[column] = row, s->used_rows |= UINT32_C(1) << row, s->pivots++;
    cplx *pivot = row_of(s, row);
    const cplx inverse = c_inverse(pivot[column]);
    for (int j = 0; j < s->width; j++) {
        if (!is_open(s, j) || c_vanishes(&pivot[j])) continue;
        pivot[j] = c_mul(pivot[j], inverse);
        const cplx opposite = c_neg(pivot[j]);
        for (int i = 0; i < s->rows; i++) {
            cplx *other = row_of(s, i);
            if (i != row && !c_vanishes(&other[column])) other[j] = c_madd(other[column], opposite, other[j]);
        }
    }
}

/* Takes pivots from the rows from `first` to before `end`, until there are `most` or the rest is lost in its error. */
static void take_pivots(linear_system *s, int first, int end, int most)
{
    while (s->pivots < most) {
        int best_row = NO_PIVOT, best_column = 0;
        double best = -INFINITY;
        for (int i = first; i < end; i++)
            for (int j = 0; j < s->unknowns && !(s->used_rows >> i & 1); j++) {
                const cplx *entry = &row_of(s, i)[j];
                if (is_open(s, j) && lane(c_norm(*entry), 0) > best && is_significant(entry))
                    best = lane(c_norm(*entry), 0), best_row = i, best_column = j;
            }
        if (best_row == NO_PIVOT) break;
        pivot_on(s, best_row, best_column);
    }
}

/* The same, and that rest then counts as zero. */
static void eliminate(reduction *e, linear_system *s, int first, int end, int most)
{
    take_pivots(s, first, end, most);
    for (int i = first; i < end && s->pivots < most; i++)
        for (int j = 0; j < s->unknowns && !(s->used_rows >> i & 1); j++)
            if (is_open(s, j)) neglect(e, &row_of(s, i)[j]);
}

/* One unknown for the right-hand side in `column`, where those without a pivot are zero. */
static cplx solution(const reduction *e, const linear_system *s, int unknown, int column)
{
    return is_open(s, unknown) ? c_zero(e->like) : row_of(s, s->pivot_row[unknown])[column];
}

static int first_open(const linear_system *s)
{
    int column = 0;
    while (!is_open(s, column)) column++;
    return column;
}

/* Cayley's matrix of a face. Its right-hand sides are 1, and then the components of the momenta. */
static linear_system cayley_system(const reduction *e, const vertex_list *face, int sides)
{
    linear_system s = open_system(e, e->room_to_solve, face->count, face->count, sides);
    for (int i = 0; i < face->count; i++) {
        cplx *row = row_of(&s, i);
        for (int j = 0; j < face->count; j++) row[j] = e->cayley[face->vertex[i]][face->vertex[j]];
        for (int side = 0; side < sides; side++)
            row[face->count + side] = side ? c_from(e->momentum[face->vertex[i]][side - 1]) : constant(e, 1);
    }
    return s;
}

/* ---- The linear relations between propagators ---- */

enum { CONSTANT_ROW, SQUARE_ROW, FIRST_SLOPE_ROW, INDEPENDENT_MOMENTA = 4, UNIT_SIDE = 4, SIDES = 5 };
enum { ROOM_TO_SOLVE = (FIRST_SLOPE_ROW + MOST_LEGS) * (MOST_LEGS + SIDES) };

/* Asks which sums of the face's propagators are a component of l, and which is 1. The rows are their terms in 1, l^2
 * and l. A loop without momenta has its terms in l as products with the face's own. All rows but the first are done. */
static linear_system propagator_system(reduction *e, const vertex_list *face)
{
    const bool has_momenta = e->request->has_momenta;
    const int slopes = has_momenta ? 4 : face->count - 1, rows = FIRST_SLOPE_ROW + slopes;
    const real *from_origin = e->invariant[has_momenta ? 0 : face->vertex[0]];
    linear_system s = open_system(e, e->room_to_solve, rows, face->count, SIDES);
    for (int column = 0; column < face->count; column++) {
        const int i = face->vertex[column];
        cplx terms[FIRST_SLOPE_ROW + MOST_LEGS];
        propagator_terms(e->momentum[i], from_origin[i], e->mass[i], terms);
        for (int slope = 0; !has_momenta && slope < slopes; slope++) {
            const int j = face->vertex[slope + 1];
            twice_product(c_from(from_origin[i]), c_from(from_origin[j]), e->invariant[i][j],
                          &terms[FIRST_SLOPE_ROW + slope]);
        }
        for (int row = 0; row < rows; row++) row_of(&s, row)[column] = terms[row];
    }
    for (int mu = 0; mu < 4 && e->request->rank; mu++)
        row_of(&s, FIRST_SLOPE_ROW + mu)[face->count + mu] = constant(e, 1);
    row_of(&s, CONSTANT_ROW)[face->count + UNIT_SIDE] = constant(e, 1);
    eliminate(e, &s, SQUARE_ROW, rows, 1 + INDEPENDENT_MOMENTA);
    return s;
}
