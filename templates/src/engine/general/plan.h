/* Tells the case of a face, and chooses the form of the recursion that will keep enough digits on it.
 *
 * Sizes here are binary logarithms. A series takes its last term as its error. That holds only if it falls quickly, so
 * each ratio here must be an upper bound. Beyond that, a bad choice costs time and not truth.
 */

enum route {
    ROUTE_NOTHING,  /* a massless vertex */
    ROUTE_REGULAR,  /* Gram and F* are not zero: everything reduces to the master */
    ROUTE_SINGULAR, /* F* = 0: no master is left */
    ROUTE_DESCEND,  /* from higher k. Exact if Gram = 0, and a series in F / F* if that is small */
    ROUTE_DOWNHILL, /* along a steep edge of a larger face, as a series in the momenta over its slope */
    ROUTE_SLIDE,    /* along a direction. Exact if F is flat along it, and otherwise a series in its slope */
    ROUTE_POLE      /* the polynomial that is the UV pole */
};

typedef struct face {
    vertex_set vertices;
    int size, pivot;
    enum route route;
    int lowest, highest; /* a series is cut below this k, or above this level k + |n| */
    double cut_weight;   /* what is cut off adds up along all paths alike, and variances do not */
    double growth;       /* of an error, in each step of the exact route */
    bool is_flat;
    const struct face *opposite[LEGS];
    series master;
    arguments in;
    determinants determinants;
    centre centre;
    descent descent;
    slopes slopes;
    cplx bend[LEGS];
} face;

typedef struct {
    double wanted, working; /* bits */
    int degree;             /* the largest |n| */
    int lowest, highest;    /* the lowest k and the highest level k + |n| that need all the wanted bits */
    int least, most;        /* and those that are asked for at all */
    double valley;          /* see lowest_valley */
    bool may_slide, is_top;
} demand;

enum { NO_CUT = 1000 };

INLINE double c_size(const cplx *z) { return mag_log2(mag_add(c_norm(*z), z->variance), 0) / 2; }
INLINE double r_size(const real *x) { return mag_log2(num_square(x->value), 0) / 2; }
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

/* Aims the face's slopes along v. If rounding has left nothing of v, they are lost. */
static void aim(face *f, const real *v)
{
    f->pivot = 0;
    for (int i = 1; i < f->size; i++)
        if (r_size(&v[i]) > r_size(&v[f->pivot])) f->pivot = i;
    geometry_of[f->size].slopes(&f->determinants, v, v[f->pivot], &f->slopes);
}

static void aim_along_edge(face *f, int edge)
{
    real v[LEGS];
    for (int i = 0; i < f->size; i++)
        v[i] = r_exact(f->in.mass[0].re, (i == edge_end(edge, 1)) - (i == edge_end(edge, 0)));
    aim(f, v);
}

/* Aims along the direction in which F curves least, which is straight if Gram = 0. Returns false if there are several
 * such: then each smaller face has a Gram determinant of exactly zero. */
static bool aim_straightest(face *f)
{
    const determinants *d = &f->determinants;
    int row = -1;
    for (int i = 0; i < f->size; i++)
        if (!r_vanishes(&d->direction[i][i]) &&
            (row < 0 || r_size(&d->direction[i][i]) > r_size(&d->direction[row][row])))
            row = i;
    if (row >= 0) aim(f, d->direction[row]);
    return row >= 0;
}

INLINE double slope_over(const face *f, int i, double size)
{
    return c_vanishes(&f->slopes.slope[i]) ? -INFINITY : c_size(&f->slopes.slope[i]) - size;
}

/* The size of 2 Y_ij, which at a massless vertex i is the slope towards j. */
static double y_size(const face *f, int i, int j)
{
    const cplx y = c_mtimes(f->in.mass[i], 2, f->determinants.rise[i][j]);
    return c_size(c_vanishes(&f->in.mass[i]) ? &f->determinants.rise[i][j] : &y);
}

/* The ratio of the series in the slopes that were last aimed: along an edge, or if that is negative, straightest. */
static double slide_ratio(const face *f, int edge, double valley)
{
    const double steepest = largest(f->slopes.slope, f->size);
    double lightest = valley;
    for (int i = 0; i < f->size; i++) lightest = min_of(lightest, c_size(&f->in.mass[i]));
    if (lightest > -INFINITY) return steepest - lightest;
    if (edge < 0 || valley == -INFINITY) return INFINITY;
    /* Dimensional regularisation hides the scales near a massless vertex, and the series would not notice that it
     * fails there. So each entry of Y must be nearly the same for the edge's two ends. */
    const int i = edge_end(edge, 0), j = edge_end(edge, 1);
    const double twins = min_of(c_size(&f->in.mass[i]), c_size(&f->in.mass[j]));
    const determinants *d = &f->determinants;
    double ratio = max_of(steepest - valley, max_of(slope_over(f, i, twins), slope_over(f, j, twins)));
    for (int apex = 0; apex < f->size; apex++) {
        if (apex == i || apex == j) continue;
        const double across = twins > -INFINITY ? min_of(y_size(f, apex, i), y_size(f, apex, j))
                                                : min_of(c_size(&d->rise[i][apex]), c_size(&d->rise[j][apex]));
        ratio = max_of(ratio, slope_over(f, apex, across));
    }
    return ratio;
}

/* Aims along the direction in which F varies least, and returns the ratio of its series. */
static double aim_flattest(face *f, double valley)
{
    double best = aim_straightest(f) ? slide_ratio(f, -1, valley) : INFINITY;
    if (f->size == EDGE) return best;
    int best_edge = -1;
    for (int edge = 0; edge < invariant_count(f->size); edge++) {
        /* An edge is no flatter than its invariant and its mass difference allow. */
        if (c_size(&f->determinants.rise[edge_end(edge, 0)][edge_end(edge, 1)]) >
            c_size(&f->in.mass[edge_end(edge, 0)]))
            continue;
        aim_along_edge(f, edge);
        const double ratio = slide_ratio(f, edge, valley);
        if (ratio < best) best = ratio, best_edge = edge;
    }
    if (best_edge < 0) aim_straightest(f);
    else aim_along_edge(f, best_edge);
    return best;
}

/* If the momenta span two dimensions too few, F is linear along the direction of each smaller face. Takes the
 * steepest of those that hold vertex 0. */
static void aim_as_a_face(face *f)
{
    int best = f->size - 1;
    for (int i = f->size - 2; i > 0; i--)
        if (c_size(&f->opposite[i]->slopes.slope[0]) > c_size(&f->opposite[best]->slopes.slope[0])) best = i;
    real v[LEGS];
    for (int i = 0; i < f->size; i++)
        v[i] = i == best ? r_exact(f->in.mass[0].re, 0) : f->opposite[best]->slopes.v[i - (i > best)];
    aim(f, v);
}

/* Gram = 0. Returns the growth of an error in each step. */
static double plan_degenerate(face *f)
{
    if (!aim_straightest(f)) aim_as_a_face(f);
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
    geometry_of[f->size].linear_descent(&f->slopes, slope, &f->descent);
    return largest(f->descent.u, f->size) + height(f);
}

/* Gram != 0. Returns the growth of an error in each step. */
static double plan_centred(face *f)
{
    geometry_of[f->size].centre(&f->determinants, &f->centre);
    f->route = c_vanishes(&f->determinants.cayley) ? ROUTE_SINGULAR : ROUTE_REGULAR;
    if (f->route == ROUTE_REGULAR) geometry_of[f->size].descent(&f->determinants, &f->descent);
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

static void plan_vertex(face *f)
{
    f->route = c_vanishes(&f->in.mass[0]) ? ROUTE_NOTHING : ROUTE_REGULAR;
    centre_1(&f->determinants, &f->centre);
    descent_1(&f->determinants, &f->descent);
}

/* Gives the face the exact route of its case. Its own faces must have theirs. */
static void classify(face *f)
{
    geometry_of[f->size].determinants(&f->in, &f->determinants);
    if (f->size == VERTEX) plan_vertex(f);
    else f->growth = max_of(0, r_vanishes(&f->determinants.gram) ? plan_degenerate(f) : plan_centred(f));
}

static void cut_above(face *f, const demand *d, enum route route, int terms)
{
    f->route = route;
    f->highest = d->highest + terms > d->most ? d->highest + terms : d->most + 1;
    f->cut_weight = ldexp(4, d->degree + (route == ROUTE_DOWNHILL) * terms);
}

/* For a face with one mass far above its momenta. Returns the bits that are expected to be lost. */
static double try_downhill(face *f, const demand *d, double loss)
{
    int steepest = 0;
    double slope = -INFINITY;
    for (int edge = 0; edge < invariant_count(f->size); edge++) {
        const double size = c_size(&f->determinants.rise[edge_end(edge, 0)][edge_end(edge, 1)]);
        if (size > slope) slope = size, steepest = edge;
    }
    aim_along_edge(f, steepest);
    geometry_of[f->size].bends(&f->slopes, f->bend);
    const double own_loss = (d->degree + 1) * max_of(0, height(f) - c_size(&f->slopes.slope[0]));
    const int terms = terms_for(d->wanted + own_loss, largest(f->bend, f->size), 6);
    if (terms == NO_CUT || own_loss > loss) return loss;
    geometry_of[f->size].linear_descent(&f->slopes, f->slopes.slope[0], &f->descent);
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
        far_terms = terms_for(bits + far_loss, c_size(&f->descent.total) + 1 + height(f), f->size == EDGE ? 16 : 10);
    }
    /* In long numbers, a slide at a high degree has so many entries that more limbs are cheaper. */
    const bool pays = DOUBLES || d->degree <= 4 || loss > 1000;
    if (d->may_slide && pays && (far_terms == NO_CUT || far_loss > spare)) {
        const int terms = terms_for(bits, aim_flattest(f, d->valley), f->size == EDGE ? 12 : 5);
        if (terms != NO_CUT) {
            /* Each term lowers k and raises the level. A larger face's series asks for high k, but with few digits. */
            if (!d->is_top) cut_above(f, d, ROUTE_SLIDE, terms);
            f->route = ROUTE_SLIDE;
            f->lowest = d->lowest - terms < d->least ? d->lowest - terms : d->least - 1;
            f->cut_weight = 4 * pow(f->size, terms + 1);
            return 0;
        }
    }
    if (far_terms == NO_CUT || far_loss > loss) return f->size > EDGE ? try_downhill(f, d, loss) : loss;
    cut_above(f, d, ROUTE_DESCEND, far_terms);
    return far_loss;
}
