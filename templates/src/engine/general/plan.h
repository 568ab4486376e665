/* Tells the case of a face, and chooses the form of the recursion that will keep enough digits on it.
 *
 * Sizes here are binary logarithms. They only steer: every route is exact or carries its truncation in its
 * variance, so a bad choice costs time and not truth.
 */

enum route {
    ROUTE_NOTHING,  /* a massless vertex */
    ROUTE_REGULAR,  /* Gram and F* are not zero: everything reduces to the master */
    ROUTE_SINGULAR, /* F* = 0: no master is left */
    ROUTE_DESCEND,  /* from higher k. Exact if Gram = 0, and a series in F / F* if that is small */
    ROUTE_DOWNHILL, /* along a steep edge of a triangle, as a series in the momenta over its slope */
    ROUTE_SLIDE,    /* along a direction. Exact if F is flat along it, and otherwise a series in its slope */
    ROUTE_POLE      /* the polynomial that is the UV pole */
};

typedef struct face {
    int id, size, pivot;
    enum route route;
    int lowest, highest; /* a series is cut below this k, or above this level k + |n| */
    double cut_weight;   /* what is cut off adds up along all paths alike, and variances do not */
    double growth;       /* of an error, in each step of the exact route */
    bool is_flat;
    const struct face *opposite[MAX_LEGS];
    series master;
    arguments in;
    determinants determinants;
    centre centre;
    descent descent;
    slopes slopes;
    cplx bend[MAX_LEGS];
} face;

typedef struct {
    double wanted, working; /* bits */
    int degree;             /* the largest |n| */
    int lowest, highest;    /* the lowest k and the highest level k + |n| that need all the wanted bits */
    int least, most;        /* and those that are asked for at all */
    bool may_slide;
} demand;

enum { NO_CUT = 1000 };

INLINE double c_size(const cplx *z) { return mag_log2(mag_add(c_norm(*z), z->variance), 0) / 2; }
INLINE double r_size(const real *x) { return mag_log2(num_square(x->value), 0) / 2; }
INLINE double max_of(double a, double b) { return a > b ? a : b; }
INLINE bool first_lane(mask m) { return mask_bits(m) & 1; }

static double largest(const cplx *values, int count)
{
    double size = -INFINITY;
    for (int i = 0; i < count; i++) size = max_of(size, c_size(&values[i]));
    return size;
}

/* The size of F on the face. */
static double height(const face *f)
{
    double size = largest(f->in.mass, f->size);
    for (int i = 0; i < invariant_count(f->size); i++) size = max_of(size, r_size(&f->in.invariant[i]) - 2);
    return size;
}

/* Aims the face's slopes along v, or says that v is zero. */
static bool aim(face *f, const real *v)
{
    f->pivot = 0;
    for (int i = 1; i < f->size; i++)
        if (r_size(&v[i]) > r_size(&v[f->pivot])) f->pivot = i;
    if (first_lane(num_is_zero(v[f->pivot].value))) return false;
    (f->size == 2 ? slopes_2 : slopes_3)(&f->determinants, v, v[f->pivot], &f->slopes);
    return true;
}

static bool aim_along_edge(face *f, int edge)
{
    real v[MAX_LEGS];
    for (int i = 0; i < f->size; i++)
        v[i] = r_exact(f->in.mass[0].re, (i == edge_end(edge, 1)) - (i == edge_end(edge, 0)));
    return aim(f, v);
}

/* Aims along the direction in which F curves least, which is straight if Gram = 0. */
static bool aim_straightest(face *f)
{
    int row = 0;
    for (int i = 1; i < f->size; i++)
        if (r_size(&f->determinants.direction[i][i]) > r_size(&f->determinants.direction[row][row])) row = i;
    return aim(f, f->determinants.direction[row]);
}

INLINE double min_of(double a, double b) { return a < b ? a : b; }
INLINE double slope_over(const face *f, int i, double size)
{
    return c_vanishes(&f->slopes.slope[i]) ? -INFINITY : c_size(&f->slopes.slope[i]) - size;
}

/* The ratio of the series in the slopes that were last aimed: along an edge, or if that is negative, straightest. */
static double slide_ratio(const face *f, int edge)
{
    double lightest = INFINITY;
    for (int i = 0; i < f->size; i++) lightest = min_of(lightest, c_size(&f->in.mass[i]));
    if (lightest > -INFINITY) return largest(f->slopes.slope, f->size) - lightest;
    if (edge < 0) return INFINITY;
    /* Dimensional regularisation hides the scales near a massless vertex, and the series would not notice that it
     * fails there. So each entry of Y must be nearly the same for the edge's two ends. */
    const int i = edge_end(edge, 0), j = edge_end(edge, 1), apex = MAX_LEGS - i - j;
    const double twins = min_of(c_size(&f->in.mass[i]), c_size(&f->in.mass[j]));
    const determinants *d = &f->determinants;
    const double across = twins > -INFINITY ? min_of(c_size(&d->rise[apex][i]), c_size(&d->rise[apex][j]))
                                            : min_of(c_size(&d->rise[i][apex]), c_size(&d->rise[j][apex]));
    return max_of(max_of(slope_over(f, i, twins), slope_over(f, j, twins)), slope_over(f, apex, across));
}

/* Aims along the direction in which F varies least, and returns the ratio of its series. */
static double aim_flattest(face *f)
{
    double best = aim_straightest(f) ? slide_ratio(f, -1) : INFINITY;
    if (f->size == 2) return best;
    int best_edge = -1;
    for (int edge = 0; edge < MAX_LEGS; edge++) {
        /* An edge is no flatter than its invariant and its mass difference allow. */
        if (c_size(&f->determinants.rise[edge_end(edge, 0)][edge_end(edge, 1)]) >
            c_size(&f->in.mass[edge_end(edge, 0)]))
            continue;
        aim_along_edge(f, edge);
        const double ratio = slide_ratio(f, edge);
        if (ratio < best) best = ratio, best_edge = edge;
    }
    best_edge < 0 ? aim_straightest(f) : aim_along_edge(f, best_edge);
    return best;
}

/* Gram = 0. Returns the growth of an error in each step. */
static double plan_degenerate(face *f)
{
    /* With no momenta at all, F is linear in every direction. */
    if (!aim_straightest(f))
        aim_along_edge(f, c_size(&f->determinants.rise[0][2]) > c_size(&f->determinants.rise[0][1]) ? 2 : 0);
    /* The slope is the same at every vertex. */
    cplx slope = f->slopes.slope[0];
    for (int i = 1; i < f->size; i++) slope = c_best(slope, f->slopes.slope[i]);
    f->is_flat = c_vanishes(&slope);
    if (f->is_flat) {
        f->route = ROUTE_SLIDE;
        for (int i = 0; i < f->size; i++) f->slopes.slope[i] = slope;
        return 0;
    }
    f->route = ROUTE_DESCEND;
    (f->size == 2 ? linear_descent_2 : linear_descent_3)(&f->slopes, slope, &f->descent);
    return largest(f->descent.u, f->size) + height(f);
}

/* Gram != 0. Returns the growth of an error in each step. */
static double plan_centred(face *f)
{
    (f->size == 2 ? centre_2 : centre_3)(&f->determinants, &f->centre);
    f->route = c_vanishes(&f->determinants.cayley) ? ROUTE_SINGULAR : ROUTE_REGULAR;
    if (f->route == ROUTE_REGULAR) (f->size == 2 ? descent_2 : descent_3)(&f->determinants, &f->descent);
    double steepest = -INFINITY;
    for (int i = 0; i < f->size; i++) steepest = max_of(steepest, r_size(&f->centre.direction[i][i]));
    return max_of(largest(f->centre.stationary, f->size), (steepest + height(f)) / 2);
}

/* The terms for a series with this ratio, or NO_CUT if `most` are too few. The ratio is rough, so it takes
 * terms to spare: a few in one double, and many where a failure would cost much more. */
static int terms_for(double bits, double ratio, int most)
{
    if (!(bits + 4 < -ratio * most)) return NO_CUT;
    const double terms = 1 + (bits + (DOUBLES == 1 ? 12 : 28)) / -ratio;
    return terms < most + 2 ? (int)terms : most + 2;
}

/* Gives the face the exact route of its case. */
static void classify(face *f)
{
    (f->size == 2 ? determinants_2 : determinants_3)(&f->in, &f->determinants);
    f->growth = max_of(0, r_vanishes(&f->determinants.gram) ? plan_degenerate(f) : plan_centred(f));
}

static void cut_above(face *f, const demand *d, enum route route, int terms)
{
    f->route = route;
    f->highest = d->highest + terms > d->most ? d->highest + terms : d->most + 1;
    f->cut_weight = ldexp(4, d->degree + (route == ROUTE_DOWNHILL) * terms);
}

/* For a triangle with one mass far above its momenta. Returns the bits that are expected to be lost. */
static double try_downhill(face *f, const demand *d, double loss)
{
    int steepest = 0;
    double slope = -INFINITY;
    for (int edge = 0; edge < MAX_LEGS; edge++) {
        const double size = c_size(&f->determinants.rise[edge_end(edge, 0)][edge_end(edge, 1)]);
        if (size > slope) slope = size, steepest = edge;
    }
    aim_along_edge(f, steepest);
    bends(&f->slopes, f->bend);
    const double own_loss = (d->degree + 1) * max_of(0, height(f) - c_size(&f->slopes.slope[0]));
    const int terms = terms_for(d->wanted + own_loss, largest(f->bend, MAX_LEGS), 6);
    if (terms == NO_CUT || own_loss > loss) return loss;
    linear_descent_3(&f->slopes, f->slopes.slope[0], &f->descent);
    cut_above(f, d, ROUTE_DOWNHILL, terms);
    return own_loss;
}

/* Turns to a series if the exact route would lose too much. Returns the bits that are expected to be lost. */
static double plan_face(face *f, const demand *d)
{
    const int steps = d->degree + 1;
    const double spare = d->working - d->wanted - 3, bits = d->wanted;
    const double loss = steps * f->growth;
    if (loss <= max_of(spare / (1 + (DOUBLES == 2)), 4)) return loss;

    int far_terms = NO_CUT;
    double far_loss = INFINITY;
    if (f->route == ROUTE_REGULAR) {
        far_loss = steps * max_of(0, largest(f->descent.u, f->size) + height(f));
        far_terms = terms_for(bits + far_loss, c_size(&f->descent.total) + 1 + height(f), f->size == 2 ? 16 : 10);
    }
    /* In long numbers, a slide at a high degree has so many entries that more limbs are cheaper. */
    const bool pays = DOUBLES || d->degree <= 4 || loss > 1000;
    if (d->may_slide && pays && (far_terms == NO_CUT || far_loss > spare)) {
        const int terms = terms_for(bits, aim_flattest(f), f->size == 2 ? 12 : 5);
        if (terms != NO_CUT) {
            f->route = ROUTE_SLIDE;
            f->lowest = d->lowest - terms < d->least ? d->lowest - terms : d->least - 1;
            f->cut_weight = 4 * pow(f->size, terms + 1);
            return 0;
        }
    }
    if (far_terms == NO_CUT || far_loss > loss) return f->size == 3 ? try_downhill(f, d, loss) : loss;
    cut_above(f, d, ROUTE_DESCEND, far_terms);
    return far_loss;
}

static void plan_vertex(face *f)
{
    f->route = c_vanishes(&f->in.mass[0]) ? ROUTE_NOTHING : ROUTE_REGULAR;
    determinants_1(&f->in, &f->determinants);
    centre_1(&f->determinants, &f->centre);
    descent_1(&f->determinants, &f->descent);
}

/* Whether F vanishes at a stationary point in the face that is no vertex. `outside` gets the vertices with x* = 0. */
static bool pinches(const face *f, unsigned *outside)
{
    if (r_vanishes(&f->determinants.gram) || !c_vanishes(&f->determinants.cayley)) return false;
    *outside = 0;
    for (int i = 0; i < f->size; i++) {
        const cplx x = f->centre.stationary[i];
        if (first_lane(num_negative(x.re) | mask_not(num_is_zero(x.im)))) return false;
        *outside |= (unsigned)first_lane(c_is_zero(x)) << i;
    }
    return f->size - __builtin_popcount(*outside) > 1;
}

/* Whether the scalar integral diverges as the point is approached, by the power counting of its pinches. */
static bool is_singular(const face *top, const int *powers, int k)
{
    unsigned outside;
    if (top->size > 1 && pinches(top, &outside)) {
        int twice_power = 2 * k + top->size - 1;
        for (int i = 0; i < top->size; i++) twice_power += (outside >> i & 1) ? powers[i] - 1 : 0;
        if (twice_power <= 0) return true;
    }
    for (int i = 0; top->size == 3 && i < 3; i++)
        if (pinches(top->opposite[i], &outside) && (top->is_flat || k + powers[i] < 0)) return true;
    return false;
}
