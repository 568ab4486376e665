/* Tells whether a point lies on a Landau singularity, near which the values diverge, and how near one is. */

INLINE bool has_no_value(const face *f) { return c_vanishes(&f->determinants.cayley); }

/* The vertices with x* > 0, if F vanishes at a stationary point in the face that is no vertex. Otherwise none. */
static vertex_set pinch_of(const face *f)
{
    if (f->size == VERTEX || r_vanishes(&f->determinants.gram) || !has_no_value(f)) return 0;
    vertex_set inside = 0;
    for (int i = 0; i < f->size; i++) {
        const cplx x = f->centre.stationary[i];
        if (first_lane(num_negative(x.re) | mask_not(num_is_zero(x.im)))) return 0;
        if (!first_lane(c_is_zero(x))) inside |= 1u << vertex_of(f->vertices, i);
    }
    return size_of(inside) > 1 ? inside : 0;
}

/* F vanishes all along such an edge. That holds for a whole family of points, and shows as a pole. */
static bool is_collinear(const engine *e, vertex_set vertices)
{
    const arguments *in = &face_of(e, vertices)->in;
    return size_of(vertices) == EDGE && c_vanishes(&in->mass[0]) && c_vanishes(&in->mass[1]) &&
           r_vanishes(&in->invariant[0]);
}

static bool is_pinched(const engine *e, const face *f) { return pinch_of(f) && !is_collinear(e, pinch_of(f)); }

/* An infrared pole needs a face on which F has a stationary zero. A single massless line must be raised for that. */
static bool is_infrared_finite(const engine *e, const face *top, const int *powers)
{
    for (const face *f = e->faces; f <= top; f++) {
        const bool may_vanish = first_lane(c_is_noise(f->determinants.cayley)) || has_no_value(f);
        if (may_vanish && (f->size > VERTEX || powers[vertex_of(f->vertices, 0)] > 1)) return false;
    }
    return true;
}

/* The least size of F at the stationary points that lie in or beside the face's own edges and triangles. F cannot move
 * by that much without meeting a singularity. The zero of a soft vertex does not count, since a pole stands for it. */
static double lowest_valley(const engine *e, const face *f)
{
    double lowest = INFINITY;
    for (vertex_set part = (f->vertices - 1) & f->vertices; part; part = (part - 1) & f->vertices) {
        const face *own = face_of(e, part);
        if (own->size == VERTEX || r_vanishes(&own->determinants.gram)) continue;
        bool counts = !has_no_value(own) || is_pinched(e, own);
        for (int i = 0; i < own->size; i++) counts &= !(lane(num_approx(own->centre.stationary[i].re), 0) < -0.125);
        if (counts) lowest = min_of(lowest, c_size(&own->centre.value));
    }
    return lowest;
}

/* If the face is pinched, the volume with F < delta goes as the root of delta to this power. Otherwise NO_CUT. */
static int pinch_order(const engine *e, const face *f, const int *powers)
{
    int order = NO_CUT;
    if (is_pinched(e, f)) {
        order = f->size - 1;
        for (vertex_set left = f->vertices & ~pinch_of(f); left; left &= left - 1)
            order += powers[vertex_of(left, 0)] - 1;
    }
    /* Along a flat direction, the pinch of a smaller face goes on. */
    for (int i = 0; f->is_flat && i < f->size; i++) order = (int)min_of(order, pinch_order(e, f->opposite[i], powers));
    return order;
}

/* Beside a collinear edge, F rises linearly towards the other two vertices of a box. If both slopes change sign at the
 * same point of the edge, in opposite ways, they pinch it. This is the singularity of double parton scattering. */
static bool is_doubly_scattered(const engine *e, const face *box)
{
    for (int edge = 0; edge < EDGES && has_no_value(box); edge++) {
        if (!is_collinear(e, ends_of(edge))) continue;
        int signs[2][2];
        for (int end = 0; end < 2; end++)
            for (int i = 0; i < 2; i++) {
                const cplx y =
                    box->determinants.rise[edge_end(edge, end)][vertex_of(box->vertices & ~ends_of(edge), i)];
                signs[end][i] = first_lane(num_is_zero(y.im)) *
                                (first_lane(num_negative(num_neg(y.re))) - first_lane(num_negative(y.re)));
            }
        if (signs[0][0] * signs[1][0] < 0 && signs[0][0] * signs[0][1] < 0) return true;
    }
    return false;
}

/* Whether the entry at this k diverges as the point is approached, by the power counting of its pinches. */
static bool is_singular(const engine *e, const face *top, const int *powers, int k)
{
    for (vertex_set vertices = 1; vertices <= top->vertices; vertices++) {
        int twice_power = 2 * k + pinch_order(e, face_of(e, vertices), powers);
        for (int i = 0; i < top->size; i++) twice_power += vertices >> i & 1 ? 0 : 2 * powers[i];
        if (twice_power <= 0) return true;
    }
    return top->size == BOX && is_doubly_scattered(e, top);
}
