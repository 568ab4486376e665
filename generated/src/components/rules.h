/* How a face with five propagators or more follows from smaller ones. See generator/many_legs.py. */

enum { NONE = -1 };

/* The multiplier times G of the integral with one power lowered and one raised. With degree two, G' instead. */
typedef struct {
    int lowered, raised;
    multiplier by;
} rule_term;

/* Terms of degree zero give G_0, and the others r G_r. If there are no others, the first kind gives every rank. */
struct rule {
    int count;
    rule_term terms[3 * MOST_LEGS];
    bool lowers_rank;
    bool lacks_scalar;    /* G_0 comes from pentagon.h */
    const cplx *rational; /* the weight of a pentagon's rational term */
};

static void add_rule_term(reduction *e, rule *r, int lowered, int raised, cplx *weights, int degree)
{
    bool is_needed = false;
    for (int i = 0; i < terms_of_degree(degree); i++) {
        if (!DOUBLES && !is_significant(&weights[i])) neglect(e, &weights[i]);
        is_needed |= !c_vanishes(&weights[i]);
    }
    if (!is_needed) return;
    cplx *copy = numbers(e, terms_of_degree(degree));
    for (int i = 0; i < terms_of_degree(degree); i++) copy[i] = kept(weights[i]);
    r->terms[r->count++] = (rule_term){lowered, raised, {copy, degree}};
}

/* For unit powers. Returns whether Cayley's determinant allows it. */
OUTLINE bool find_pentagon_rule(reduction *e, const vertex_list *face, rule *r)
{
    const int sides = e->request->rank ? 5 : 1;
    linear_system s = cayley_system(e, face, sides);
    eliminate(e, &s, 0, PENTAGON, PENTAGON);
    if (s.pivots < PENTAGON) return false;
    near_pinch pinch;
    if (e->mismatch > -INFINITY && read_near_pinch(e, face, &s, &pinch)) weigh_move(e, face, &pinch);
    const real *momenta[PENTAGON];
    cplx b[PENTAGON], u[PENTAGON][4], drift[4], spread[MOST_WEIGHTS], *rational = numbers(e, 4);
    for (int i = 0; i < PENTAGON; i++) {
        momenta[i] = e->momentum[face->vertex[i]], b[i] = solution(e, &s, i, PENTAGON);
        for (int mu = 0; mu < 4; mu++) u[i][mu] = sides > 1 ? solution(e, &s, i, PENTAGON + 1 + mu) : c_zero(e->like);
    }
    pentagon_sums(momenta, b, u, drift, spread, rational);
    for (int mu = 0; mu < 4; mu++) rational[mu] = kept(rational[mu]);
    for (int i = 0; i < PENTAGON; i++) {
        cplx weights[3][MOST_WEIGHTS];
        box_weights(b[i], u[i], drift, spread, weights);
        for (int degree = 0; degree < 3; degree++) add_rule_term(e, r, face->vertex[i], NONE, weights[degree], degree);
    }
    r->lowers_rank = true, r->rational = rational;
    return true;
}

static double largest_solution(const reduction *e, const linear_system *s, int first_side, int sides)
{
    double largest = -INFINITY;
    for (int i = 0; i < s->unknowns; i++)
        for (int side = first_side; side < first_side + sides; side++) {
            const cplx x = solution(e, s, i, s->unknowns + side);
            largest = fmax(largest, log_size(&x, 0));
        }
    return largest;
}

static void add_solution(reduction *e, rule *r, const linear_system *s, const vertex_list *face, int column, int raised,
                         int degree)
{
    for (int i = 0; i < face->count; i++) {
        cplx weights[4];
        for (int mu = 0; mu < terms_of_degree(degree); mu++) weights[mu] = solution(e, s, i, column + mu);
        add_rule_term(e, r, face->vertex[i], raised, weights, degree);
    }
}

/* Lowering the rank may lose this many bits more than keeping it would. */
#define PRICE_OF_A_RANK 4

/* For any powers: l.n or 1 is written as a sum of propagators, or else one propagator as a sum of the others. */
OUTLINE void find_cancelling_rule(reduction *e, const vertex_list *face, rule *r)
{
    linear_system s = propagator_system(e, face);
    const int pivots = s.pivots, count = face->count;
    eliminate(e, &s, CONSTANT_ROW, CONSTANT_ROW + 1, pivots + 1);
    if (s.pivots > pivots) {
        add_solution(e, r, &s, face, count + UNIT_SIDE, NONE, 0);
        r->lowers_rank = pivots > INDEPENDENT_MOMENTA &&
                         largest_solution(e, &s, 0, 4) < largest_solution(e, &s, UNIT_SIDE, 1) + PRICE_OF_A_RANK;
    } else if (pivots < count) {
        add_solution(e, r, &s, face, first_open(&s), face->vertex[first_open(&s)], 0);
    } else {
        /* Five independent propagators give l up to a constant vector. */
        add_rule_term(e, r, NONE, NONE, &row_of(&s, CONSTANT_ROW)[count], 1);
        r->lowers_rank = r->lacks_scalar = true;
    }
    if (r->lowers_rank) add_solution(e, r, &s, face, count, NONE, 1);
}

static const rule *rule_for(reduction *e, nibbles powers)
{
    const unsigned face = face_of(powers);
    const bool is_plain_pentagon = __builtin_popcount(face) == PENTAGON && !(powers & 0xeeeeeeee);
    const rule **known = &e->rules[is_plain_pentagon][face];
    if (*known) return *known;
    const vertex_list vertices = vertices_of(face);
    rule *r = memset(room_for(e, sizeof *r), 0, sizeof *r);
    const scratch mark = scratch_mark(e->like);
    if (!is_plain_pentagon || !find_pentagon_rule(e, &vertices, r)) find_cancelling_rule(e, &vertices, r);
    scratch_release(e->like, mark);
    return *known = r;
}

INLINE nibbles powers_after(nibbles powers, const rule_term *term)
{
    return powers - (term->lowered == NONE ? 0 : one_at(term->lowered)) +
           (term->raised == NONE ? 0 : one_at(term->raised));
}

INLINE bool is_leaf(nibbles powers) { return __builtin_popcount(face_of(powers)) <= LEAF_LEGS; }

static integral *integral_of(reduction *e, nibbles powers)
{
    integral **first = &e->integrals[face_of(powers)], *x = *first;
    while (x && x->powers != powers) x = x->next;
    if (x) return x;
    x = room_for(e, sizeof *x);
    *x = (integral){.powers = powers, .rank = NONE, .derived_rank = NONE, .next = *first};
    if (is_leaf(powers)) x->next_waiting = e->waiting, e->waiting = x;
    return *first = x;
}

OUTLINE void set_pentagon_scalar(reduction *e, nibbles powers, cplx *scalar);

/* Notes that an integral is needed up to a rank, and so what it needs in turn. */
static integral *require(reduction *e, nibbles powers, int rank)
{
    integral *x = integral_of(e, powers);
    if (rank <= x->rank) return x;
    const bool is_new = x->rank == NONE;
    x->rank = rank;
    if (is_leaf(powers)) return x;
    const rule *r = rule_for(e, powers);
    if (is_new && r->lacks_scalar) set_pentagon_scalar(e, powers, NULL);
    for (const rule_term *term = r->terms; term < r->terms + r->count && !e->is_undecided; term++) {
        const int degree = term->by.degree, needed = degree || !r->lowers_rank ? rank - degree : 0;
        if (needed < 0) continue;
        integral *source = require(e, powers_after(powers, term), degree < 2 ? needed : 0);
        if (degree == 2 && needed > source->derived_rank) source->derived_rank = needed;
    }
    return x;
}

/* The rank of the coefficients that a leaf's tensors are made of. */
INLINE int leaf_rank(const integral *x)
{
    return x->derived_rank != NONE && x->derived_rank + 2 > x->rank ? x->derived_rank + 2 : x->rank;
}
