/* From a face's coefficients to its tensors in one double, as polynomials.h does it in more. */

/* G and G' by rank. */
typedef struct rounded_tensors {
    polynomial tensor[OLG_MAX_COMPONENT_RANK + 1], derived[OLG_MAX_COMPONENT_RANK + 1];
    double rtol; /* that its coefficients were asked for, or infinity */
} rounded_tensors;

typedef struct {
    int count;
    bool is_moved;
    factor directions[LEAF_LEGS], from_origin;
} rounded_frame;

/* The momentum from one vertex to another. The second double of each keeps a short one accurate. */
static void set_direction(const reduction *e, int from, int to, factor *out)
{
    double norm = 0, variance = 0;
    for (int mu = 0; mu < 4; mu++) {
        const real *start = &e->momentum[from][mu], *end = &e->momentum[to][mu];
        const double gap = (end->value.high[0] - start->value.high[0]) + (end->value.low[0] - start->value.low[0]);
        out->re[mu] = gap, norm = max_of(norm, gap * gap), variance += start->variance[0] + end->variance[0];
    }
    out->norm = norm, out->variance = variance + norm * ROUNDED_PRODUCT, out->degree = 1, out->is_real = true;
}

static void open_frame(const reduction *e, const vertex_list *face, rounded_frame *f)
{
    f->count = face->count - 1, f->is_moved = face->vertex[0];
    for (int i = 0; i < f->count; i++) set_direction(e, face->vertex[0], face->vertex[i + 1], &f->directions[i]);
    set_direction(e, face->vertex[0], 0, &f->from_origin);
}

/* The sum of coefficient(c) a^c / c! over all c of one degree, for the directions from `first` on. */
static polynomial expanded(const reduction *e, int degree, const polynomial *coefficients, const rounded_frame *f,
                           int first)
{
    const int left = f->count - first;
    polynomial sum = left || !degree ? *coefficients : (polynomial){NULL, 0, 0};
    for (int reached = 1; reached <= degree && left; reached++) {
        const polynomial rest = expanded(e, reached, coefficients + monomial_count(left, reached - 1), f, first + 1);
        sum = sum_of_products(e, reached, &(product){&f->directions[first], &sum}, 1, degree - reached + 1, &rest);
    }
    return sum;
}

/* out[r] gets G_r, or with one `derivative` G'_r. */
static void contract(const reduction *e, const polynomial *coefficients, const rounded_frame *f, int rank,
                     int derivative, polynomial *out)
{
    factor h = {.norm = 1, .variance = ROUNDED_PRODUCT, .degree = 2, .is_real = true};
    memcpy(h.re, half_square, sizeof h.re);
    for (int r = 0; r <= rank; r++) {
        const polynomial *group = coefficients + coefficients_below(f->count, r + 2 * derivative);
        for (int pairs = r / 2, degree = r % 2; pairs >= 0; pairs--, degree += 2) {
            const polynomial own = f->count && !group->terms ? *group : expanded(e, degree, group, f, 0);
            out[r] = degree < 2 ? own : sum_of_products(e, degree, &(product){&h, &out[r]}, 1, pairs + 1, &own);
            group += monomial_count(f->count, degree);
        }
    }
    for (int r = rank; r > 0 && f->is_moved; r--) {
        polynomial sum = out[0];
        for (int degree = 1; degree <= r; degree++)
            sum = sum_of_products(e, degree, &(product){&f->from_origin, &sum}, 1, r - degree + 1, &out[degree]);
        out[r] = sum;
    }
}

/* The coefficients of a leaf, which have this error relative to the largest of their group. */
static polynomial *coefficients_of(const reduction *e, const leaf *made, nibbles powers, double error)
{
    const leaf_key *key = &made->key;
    const int count = coefficients_below(key->legs - 1, key->rank + 1), layers = 3 + key->wants_uv;
    polynomial *all = room_for(e, (size_t)count * sizeof *all);
    rounded_term *terms = room_for(e, (size_t)(count * e->parts) * sizeof *terms);
    for (int r = 0, index = 0; r <= key->rank; r++)
        for (int pairs = r / 2; pairs >= 0; pairs--) {
            const double unit = num_scaled(num_of(splat(1)), -e->unit * leaf_dimension(powers, pairs));
            const int first = index, end = index + monomial_count(key->legs - 1, r - 2 * pairs);
            double scale = 0;
            for (; index < end; index++, terms += e->parts) {
                all[index] = (polynomial){terms, 0, 0};
                for (int part = 0; part < e->parts; part++) {
                    lanes re = splat(0), im = re;
                    UNROLLED_FOR (int i = 0; i < LANES; i++) {
                        if (part * LANES + i >= layers) break;
                        const olg_complex *value =
                            &made->values[(size_t)((part * LANES + i) * count + index) * made->stride];
                        re[i] = value->re, im[i] = value->im;
                    }
                    terms[part].re = re *= unit, terms[part].im = im *= unit;
                    all[index].norm = max_of(all[index].norm, largest_layer(e, madd(re, re, im * im), part));
                }
                scale = max_of(scale, all[index].norm);
            }
            for (int i = first; i < end; i++) all[i].variance = isnormal(unit) ? scale * error * error : INFINITY;
        }
    return all;
}

/* tensor[r] gets the pentagon's P_r. */
static void round_rational_terms(reduction *e, unsigned face, int rank, polynomial *tensor)
{
    const vertex_list vertices = oriented(e, face);
    const cplx *exact = rational_coefficients(e, &vertices, rank);
    const int count = coefficients_below(PENTAGON - 1, rank + 1);
    polynomial *all = room_for(e, (size_t)count * sizeof *all);
    for (int i = 0; i < count; i++, exact += e->parts) {
        const cplx *finite = &exact[FINITE / LANES];
        all[i] = (polynomial){NULL, c_norm(*finite)[FINITE % LANES], finite->variance[FINITE % LANES]};
        if (is_nothing(finite)) continue;
        all[i].terms = room_for(e, (size_t)e->parts * sizeof *all[i].terms);
        for (int part = 0; part < e->parts; part++)
            all[i].terms[part] = (rounded_term){exact[part].re.high, exact[part].im.high};
    }
    rounded_frame f;
    open_frame(e, &vertices, &f);
    contract(e, all, &f, rank, 0, tensor);
}
