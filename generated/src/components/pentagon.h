/* What a pentagon needs of the entries T(n, k) of generator/relations.py: UV poles for its rational terms, and its
 * scalar where powers are raised or Cayley's determinant is zero. */

/* The terms from eps^-2 to eps^0. A UV pole alone is kept in the last. */
typedef struct {
    cplx term[FINITE + 1];
} laurent;

typedef struct {
    reduction *reduction;
    vertex_list face;
    cplx cayley[PENTAGON][PENTAGON];
    cplx stationary[PENTAGON], direction[PENTAGON][PENTAGON], u[PENTAGON], total;
    bool is_critical; /* F* = 0 */
} pentagon;

static const cplx *tensor_of(reduction *e, integral *x);
static laurent pentagon_entry(const pentagon *f, nibbles n, int k);
static laurent pentagon_partial(const pentagon *f, int i, nibbles n, int k);
static laurent pentagon_pole(const pentagon *f, nibbles n, int k);

static laurent no_terms(const pentagon *f)
{
    const cplx zero = c_zero(f->reduction->like);
    return (laurent){{zero, zero, zero}};
}

OUTLINE void add_entry(laurent *sum, cplx factor, laurent x, int plain, int linear)
{
    for (int k = 0; k <= FINITE; k++) {
        const cplx term = c_times_any(x.term[k], plain);
        sum->term[k] = c_madd(k && linear ? c_mtimes(x.term[k - 1], linear, term) : term, factor, sum->term[k]);
    }
}

OUTLINE laurent divided(laurent x, int plain, int linear)
{
    for (int k = 0; k <= FINITE; k++)
        x.term[k] = c_over(k ? c_mtimes(x.term[k - 1], -linear, x.term[k]) : x.term[k], plain);
    return x;
}

#include "../formulas/pentagon_steps.h"

static int sum_of(nibbles n)
{
    int sum = 0;
    for (; n; n >>= 4) sum += n & 15;
    return sum;
}

static int factorial_of(nibbles n)
{
    int product = 1;
    for (; n; n >>= 4)
        for (int factor = 2; factor <= nibble(n, 0); factor++) product *= factor;
    return product;
}

static pentagon *open_pentagon(reduction *e, const vertex_list *face)
{
    pentagon *f = room_for(e, sizeof *f);
    f->reduction = e, f->face = *face;
    for (int i = 0; i < PENTAGON; i++)
        for (int j = 0; j < PENTAGON; j++) f->cayley[i][j] = e->cayley[face->vertex[i]][face->vertex[j]];
    return f;
}

/* ---- The rational term ---- */

static laurent pentagon_pole(const pentagon *f, nibbles n, int k)
{
    const scratch mark = scratch_mark(f->reduction->like);
    laurent pole = no_terms(f);
    if (k) {
        pole.term[FINITE] = pentagon_raise_pole(f, n, 0, k).term[FINITE];
    } else {
        /* The integral of x^n over the simplex. */
        pole.term[FINITE] = constant(f->reduction, factorial_of(n));
        for (int divisor = sum_of(n) + PENTAGON - 1; divisor > 1; divisor--)
            pole.term[FINITE] = c_over(pole.term[FINITE], divisor);
    }
    pole.term[FINITE] = alone(pole.term[FINITE], mark);
    return pole;
}

/* The UV pole of the pentagon in six dimensions, as coefficients whose only layer is the finite one. */
OUTLINE cplx *rational_coefficients(reduction *e, const vertex_list *face, int rank)
{
    const pentagon *f = open_pentagon(e, face);
    const int count = coefficients_below(PENTAGON - 1, rank + 1);
    cplx *coefficients = numbers(e, count * e->parts), *next = coefficients;
    clear(e, coefficients, count);
    for (int r = 0; r <= rank; r++)
        for (int pairs = r / 2, degree = r % 2; pairs >= 0; pairs--, degree += 2)
            for (int x = 0; x <= degree; x++)
                for (int y = 0; y <= x; y++)
                    for (int z = 0; z <= y; z++, next += e->parts) {
                        if (pairs < 2) continue;
                        const nibbles n = (nibbles)((degree - x) << 4 | (x - y) << 8 | (y - z) << 12 | z << 16);
                        const double factor = ldexp((pairs + degree) % 2 ? -1 : 1, -pairs);
                        set_layer(next, FINITE, c_times(pentagon_pole(f, n, pairs - 2).term[FINITE], factor));
                    }
    return coefficients;
}

static cplx *rational_terms(reduction *e, unsigned face, int rank)
{
    const vertex_list vertices = oriented(e, face);
    return tensor_from(e, rational_coefficients(e, &vertices, rank), &vertices, rank, 0);
}

/* ---- The scalar ---- */

/* T(n, k) on the box without vertex i. Below four dimensions, Sum(x) = 1 leads back to them. */
static laurent box_entry(const pentagon *f, int i, nibbles n, int k)
{
    reduction *e = f->reduction;
    laurent sum = no_terms(f), scalar;
    nibbles powers = 0;
    for (int j = 0; j < PENTAGON; j++) {
        if (j == i) continue;
        if (sum_of(n) + k < -2) add_entry(&sum, constant(e, 1), box_entry(f, i, n + one_at(j), k), 1, 0);
        powers += (nibbles)(nibble(n, j) + 1) * one_at(f->face.vertex[j]);
    }
    if (sum_of(n) + k < -2) return sum;
    if (!e->has_leaves) return require(e, powers, 0), sum;
    const cplx *box = tensor_of(e, integral_of(e, powers));
    for (int layer = 0; layer <= FINITE; layer++) scalar.term[layer] = layer_of(box, layer);
    add_entry(&sum, constant(e, k % 2 ? -1 : 1), scalar, factorial_of(n), 0);
    return sum;
}

static laurent pentagon_partial(const pentagon *f, int i, nibbles n, int k)
{
    if (!nibble(n, i)) return box_entry(f, i, n, k);
    laurent sum = no_terms(f);
    add_entry(&sum, constant(f->reduction, 1), pentagon_entry(f, n - one_at(i), k), nibble(n, i), 0);
    return sum;
}

static laurent pentagon_entry(const pentagon *f, nibbles n, int k)
{
    if (n) {
        const int j = __builtin_ctz(n) / 4;
        return pentagon_raise_index(f, n - one_at(j), j, k);
    }
    /* The pentagon in six dimensions is finite, and comes with a factor eps. */
    if (k == -2) return no_terms(f);
    return f->is_critical ? pentagon_raise_power(f, 0, 0, k) : pentagon_lower_power(f, 0, 0, k);
}

/* Finds the stationary point of F, from Cayley's matrix with a border. Returns whether Gram's determinant allows it. */
static bool find_stationary_point(reduction *e, pentagon *f)
{
    enum { BORDER = PENTAGON, SIZE };
    linear_system s = open_system(e, e->room_to_solve, SIZE, SIZE, SIZE);
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < PENTAGON; j++) row_of(&s, i)[j] = i == BORDER ? constant(e, 1) : f->cayley[i][j];
        if (i != BORDER) row_of(&s, i)[BORDER] = constant(e, -1);
        row_of(&s, i)[SIZE + i] = constant(e, 1);
    }
    eliminate(e, &s, 0, SIZE, SIZE);
    if (s.pivots < SIZE) return false;
    cplx twice_value = solution(e, &s, BORDER, SIZE + BORDER);
    f->is_critical = !is_significant(&twice_value);
    if (f->is_critical) neglect(e, &twice_value);
    f->total = f->is_critical ? twice_value : c_inverse(twice_value);
    for (int i = 0; i < PENTAGON; i++) {
        const cplx x = f->stationary[i] = solution(e, &s, i, SIZE + BORDER);
        f->u[i] = c_mul(x, f->total);
        for (int j = 0; j < PENTAGON; j++) f->direction[j][i] = solution(e, &s, i, SIZE + j);
    }
    return true;
}

/* Before the leaves are there, this only notes which are needed. */
OUTLINE void set_pentagon_scalar(reduction *e, nibbles powers, cplx *scalar)
{
    const vertex_list face = vertices_of(face_of(powers));
    pentagon *f = open_pentagon(e, &face);
    e->is_undecided |= !find_stationary_point(e, f);
    if (e->is_undecided) return;
    nibbles n = 0;
    for (int i = 0; i < PENTAGON; i++) n += (nibbles)(nibble(powers, face.vertex[i]) - 1) * one_at(i);
    const int total = sum_of(powers);
    const laurent x = divided(pentagon_entry(f, n, 2 - total), total % 2 ? -factorial_of(n) : factorial_of(n), 0);
    for (int layer = 0; e->has_leaves && layer <= FINITE; layer++) set_layer(scalar, layer, x.term[layer]);
}
