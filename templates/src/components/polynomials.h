/* Homogeneous polynomials in the four components of n, and how tensor coefficients make them. */

enum { MOST_WEIGHTS = 10 };

/* A polynomial of degree up to two, which is the same in every layer. */
typedef struct {
    const cplx *weights;
    int degree;
} multiplier;

INLINE int terms_of_degree(int degree) { return monomial_place(degree + 1, 0, 0); }

INLINE cplx *of_rank(const reduction *e, cplx *tensor, int rank) { return tensor + components_below(rank) * e->parts; }

static void copy_terms(const reduction *e, cplx *to, const cplx *from, int count)
{
    memcpy(to, from, (size_t)(count * e->parts) * sizeof *to);
}

/* Frees the long numbers that went into z since the mark. */
INLINE cplx alone(cplx z, scratch mark MAYBE_UNUSED)
{
#if !DOUBLES
    num both[] = {z.re, z.im};
    olg_scratch_reduce(z.re->home, mark, both, 2);
    z.re = both[0], z.im = both[1];
#endif
    return z;
}

typedef struct {
    cplx value;
    int from_x, from_y, from_z;
    bool is_real;
} weight;

static int list_weights(multiplier by, int divisor, weight *list)
{
    int count = 0;
    const cplx *next = by.weights;
    for (int x = 0; x <= by.degree; x++)
        for (int y = 0; y <= x; y++)
            for (int z = 0; z <= y; z++, next++)
                if (!c_vanishes(next))
                    list[count++] =
                        (weight){divisor == 1 ? *next : c_over(*next, divisor), x, y, z, is_set(num_is_zero(next->im))};
    return count;
}

/* out = in * by / divisor + plus, which has the given degree. `plus` may be null, and `out` may be either input. */
static void multiply_add(const reduction *e, cplx *out, int degree, const cplx *in, multiplier by, int divisor,
                         const cplx *plus)
{
    weight list[MOST_WEIGHTS];
    const int count = list_weights(by, divisor, list), parts = e->parts;
    for (int x = degree, at = terms_of_degree(degree) * parts; x >= 0; x--)
        for (int y = x; y >= 0; y--)
            for (int z = y; z >= 0; z--)
                for (int part = parts - 1; part >= 0; part--) {
                    const scratch mark = scratch_mark(e->like);
                    at--;
                    cplx sum = plus ? plus[at] : c_zero(e->like);
                    bool is_new = false;
                    for (const weight *w = list; w < list + count; w++) {
                        const int in_x = x - w->from_x, in_y = y - w->from_y, in_z = z - w->from_z;
                        if (in_x > degree - by.degree || in_y > in_x || in_z > in_y || in_z < 0) continue;
                        const cplx *term = &in[monomial_place(in_x, in_y, in_z) * parts + part];
                        if (is_nothing(term)) continue;
                        sum = w->is_real ? c_mscale(*term, c_real(w->value), sum) : c_madd(*term, w->value, sum);
                        is_new = true;
                    }
                    out[at] = is_new ? alone(sum, mark) : sum;
                }
}

/* ---- From coefficients to components ---- */

/* A face's coefficients refer to the momenta from its origin to its other vertices. */
typedef struct {
    int count;
    cplx directions[LEAF_LEGS][4], from_origin[4];
} frame;

/* The origin is the vertex nearest to zero. The others are sorted, so that other loops name this face alike. */
static vertex_list oriented(const reduction *e, unsigned face)
{
    vertex_list list = vertices_of(face);
    if (e->request->legs <= LEAF_LEGS) return list;
    double key[MOST_LEGS] = {0}, nearest = INFINITY;
    int origin = 0;
    for (int a = 0; a < list.count; a++) {
        const int i = list.vertex[a];
        double distance = 0;
        for (int mu = 0; mu < 4; mu++) distance += fabs(lane(num_approx(e->momentum[i][mu].value), 0));
        if (distance < nearest) nearest = distance, origin = i;
    }
    for (int a = 0; a < list.count; a++) {
        const int i = list.vertex[a];
        key[i] = i == origin ? -INFINITY : lane(num_approx(e->invariant[origin][i].value), 0);
        for (int b = a; b > 0 && key[list.vertex[b - 1]] > key[i]; b--)
            list.vertex[b] = list.vertex[b - 1], list.vertex[b - 1] = i;
    }
    return list;
}

static frame frame_of(const reduction *e, const vertex_list *face)
{
    frame f = {.count = face->count - 1};
    for (int mu = 0; mu < 4; mu++) {
        const real origin = e->momentum[face->vertex[0]][mu];
        f.from_origin[mu] = c_from(r_neg(origin));
        for (int i = 0; i < f.count; i++)
            f.directions[i][mu] = c_from(r_sub(e->momentum[face->vertex[i + 1]][mu], origin));
    }
    return f;
}

/* The coefficients of lower ranks, for so many directions. */
static int coefficients_below(int directions, int rank)
{
    int count = 0;
    for (int degree = 0; degree < rank; degree++) count += (rank - degree + 1) / 2 * monomial_count(directions, degree);
    return count;
}

/* The sum of coefficient(c) a^c / c! over all c of one degree, for the directions from `first` on. Horner's rule. */
static void expand(const reduction *e, cplx *out, int degree, const cplx *coefficients, const frame *f, int first)
{
    const int left = f->count - first;
    if (degree && !left) clear(e, out, terms_of_degree(degree));
    else copy_terms(e, out, coefficients, 1);
    for (int reached = 1; reached <= degree && left; reached++) {
        cplx *rest = left > 1 ? e->room_to_expand[left] : NULL;
        if (rest) expand(e, rest, reached, coefficients + monomial_count(left, reached - 1) * e->parts, f, first + 1);
        multiply_add(e, out, reached, out, (multiplier){f->directions[first], 1}, degree - reached + 1, rest);
    }
}

/* G up to a rank, or with one `derivative` by h, G'. That takes the coefficients with a pair 00, two ranks higher. */
static cplx *tensor_from(const reduction *e, const cplx *coefficients, const vertex_list *face, int rank,
                         int derivative)
{
    cplx *tensor = numbers(e, components_below(rank + 1) * e->parts), *spare = e->room_to_expand[0];
    const scratch mark = scratch_mark(e->like);
    const frame f = frame_of(e, face);
    for (int r = 0; r <= rank; r++) {
        const cplx *group = coefficients + coefficients_below(f.count, r + 2 * derivative) * e->parts;
        cplx *out = of_rank(e, tensor, r);
        for (int pairs = r / 2, degree = r % 2; pairs >= 0; pairs--, degree += 2) {
            expand(e, degree < 2 ? out : spare, degree, group, &f, 0);
            if (degree >= 2) multiply_add(e, out, degree, out, (multiplier){e->half_square, 2}, pairs + 1, spare);
            group += monomial_count(f.count, degree) * e->parts;
        }
    }
    /* The loop momentum counts from vertex 0, which gives the factor exp(-a) of the origin. */
    for (int r = rank; r > 0 && face->vertex[0]; r--) {
        copy_terms(e, spare, tensor, 1);
        for (int degree = 1; degree <= r; degree++)
            multiply_add(e, spare, degree, spare, (multiplier){f.from_origin, 1}, r - degree + 1,
                         of_rank(e, tensor, degree));
        copy_terms(e, of_rank(e, tensor, r), spare, terms_of_degree(r));
    }
    for (int i = 0; !DOUBLES && i < components_below(rank + 1) * e->parts; i++) tensor[i] = kept(tensor[i]);
    scratch_release(e->like, mark);
    return tensor;
}
