/* Runs the formulas for edges. In a batch the lanes hold points, and each edge takes a round of its own.
 * For a single point, which fills every lane alike, the edges share the lanes. The bits are the same. */

typedef struct {
    bool shared; /* whether the edges share the lanes */
    bool quick;  /* whether to take the quick kernels */
    int legs, edges;
    const arguments *in;
    cplx log_mass[LEGS];
    real log_mu2;
    factored_edge edge[EDGES]; /* by the first edge of the round */
} boundary;

/* A triangle's master, on its way round the edges. */
typedef struct {
    cone cone;
    /* g at the vertices and then F*, with their logarithms */
    cplx at[TRIANGLE + 1], log_at[TRIANGLE + 1];
    cplx shares[2][TRIANGLE];
} contour;

/* Only engines that inline their kernels compile the quick ones. */
INLINE bool is_quick(bool wanted) { return HAS_QUICK_KERNELS && wanted; }
/* A single point never runs in eight lanes, which are more than a box has edges. */
INLINE int lanes_to_share(bool shared) { return shared && LANES < 8 ? LANES : 1; }
INLINE int edges_per_round(const boundary *b) { return lanes_to_share(b->shared); }

/* What a result holds for the edge that is `place` after the first of its round. */
INLINE cplx of_edge(const boundary *b, const cplx *result, int place)
{
    return b->shared ? c_lane(*result, place) : *result;
}

/* For each edge of the round, of so many, the item at one of its ends, or the edge's own if `end` is negative. */
INLINE cplx for_edges(bool shared, int edges, const cplx *items, int first, int end)
{
    cplx packed = items[end < 0 ? first : edge_end(first, end)];
    if (lanes_to_share(shared) > 1)
        UNROLLED_FOR (int i = 1; i < LANES; i++)
            if (first + i < edges)
                packed = c_select(only_lane(i), items[end < 0 ? first + i : edge_end(first + i, end)], packed);
    return packed;
}

enum { MOST_LOGS = LEGS + 1 > EDGES ? LEGS + 1 : EDGES };

INLINE void logarithms(bool shared, const cplx *values, cplx *logs, int count)
{
    if (!shared) {
        /* The copies keep the caller's records out of the call, so that they can stay in registers. */
        cplx own[MOST_LOGS];
        UNROLLED_FOR (int i = 0; i < MOST_LOGS; i++)
            if (i < count) own[i] = values[i];
        for (int first = 0; first < count; first += AT_ONCE)
            c_logs_below(count - first < AT_ONCE ? count - first : AT_ONCE, own + first, own + first);
        UNROLLED_FOR (int i = 0; i < MOST_LOGS; i++)
            if (i < count) logs[i] = own[i];
        return;
    }
    UNROLLED_FOR (int first = 0; first < MOST_LOGS; first += LANES) {
        if (first >= count) break;
        cplx packed = values[first];
        UNROLLED_FOR (int i = 1; i < LANES; i++)
            if (first + i < count && first + i < MOST_LOGS) packed = c_select(only_lane(i), values[first + i], packed);
        packed = c_log_below(packed);
        UNROLLED_FOR (int i = 0; i < LANES; i++)
            if (first + i < count && first + i < MOST_LOGS) logs[first + i] = c_lane(packed, i);
    }
}

INLINE void open_boundary(boundary *b, const arguments *in, int legs, bool shared, bool quick)
{
    b->shared = shared;
    b->quick = quick;
    b->legs = legs;
    b->edges = invariant_count(legs);
    b->in = in;
}

/* Takes the logarithms of the masses, and of mu2 if that is given. With fewer than LEGS, returns that of `extra`. */
INLINE cplx take_mass_logs(boundary *b, const real *mu2, const cplx *extra)
{
    const cplx scale = mu2 ? c_from(*mu2) : b->in->mass[0];
    const int count = b->legs + (mu2 != NULL) + (extra != NULL);
    cplx values[MOST_LOGS], logs[MOST_LOGS];
    UNROLLED_FOR (int i = 0; i < MOST_LOGS; i++)
        logs[i] = values[i] = i < b->legs && i < LEGS ? b->in->mass[i] : extra && i == count - 1 ? *extra : scale;
    logarithms(b->shared, values, logs, count);
    UNROLLED_FOR (int i = 0; i < LEGS; i++) b->log_mass[i] = logs[i];
    b->log_mu2 = c_real(logs[b->legs]);
    return logs[count - 1];
}

/* The edges of the round that starts at `first`. */
INLINE void round_arguments(const boundary *b, int first, edge_arguments *in)
{
    in->invariant = b->in->invariant[first];
    if (edges_per_round(b) > 1)
        UNROLLED_FOR (int i = 1; i < LANES; i++)
            if (first + i < b->edges)
                in->invariant = r_select(only_lane(i), b->in->invariant[first + i], in->invariant);
    UNROLLED_FOR (int end = 0; end < 2; end++) in->mass[end] = for_edges(b->shared, b->edges, b->in->mass, first, end);
}

/* Factorises every edge, and takes all the logarithms that this needs. */
INLINE void factorise_edges(boundary *b, const real *mu2)
{
    cplx norms[MOST_LOGS] = {b->in->mass[0]}, logs[MOST_LOGS];
    const int step = edges_per_round(b), rounds = (b->edges + step - 1) / step;
    /* One edge leaves a lane free for its own logarithm. */
    const bool together = b->shared && b->edges == 1;
    if (!together) take_mass_logs(b, mu2, NULL);
    for (int round = 0; round < rounds; round++) {
        edge_arguments in;
        round_arguments(b, round * step, &in);
        if (is_quick(b->quick)) factorise_quick(&in, &b->edge[round * step]);
        else factorise(&in, &b->edge[round * step]);
        norms[round] = b->edge[round * step].norm;
    }
    if (together) logs[0] = take_mass_logs(b, mu2, norms);
    else if (rounds == 1) logs[0] = c_log_below(norms[0]);
    else logarithms(false, norms, logs, rounds);
    for (int round = 0; round < rounds; round++) {
        const int first = round * step;
        const cplx ends[] = {for_edges(b->shared, b->edges, b->log_mass, first, 0),
                             for_edges(b->shared, b->edges, b->log_mass, first, 1)};
        factor_logs(ends, logs[round], &b->edge[first]);
    }
}

KERNEL void open_contour(contour *c, bool shared, const arguments *in, const determinants *face, const cplx *value)
{
    light_cone(in, face, &c->cone);
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) c->at[i] = c->cone.value[i];
    c->at[TRIANGLE] = *value;
    logarithms(shared, c->at, c->log_at, TRIANGLE + 1);
}

/* The triangle's shares from one round of its own edges, which `edge` holds. */
KERNEL void share_round(contour *c, bool shared, bool quick, const factored_edge *edge, int first, int order)
{
    pole in;
    UNROLLED_FOR (int end = 0; end < 2; end++) {
        in.end[end] = for_edges(shared, TRIANGLE, c->at, first, end);
        in.log[end] = for_edges(shared, TRIANGLE, c->log_at, first, end);
    }
    in.change = for_edges(shared, TRIANGLE, c->cone.change, first, -1);
    in.value = c->at[TRIANGLE];
    in.log_value = c->log_at[TRIANGLE];
    cplx terms[2];
    if (order) (is_quick(quick) ? triangle_share_1_quick : triangle_share_1)(edge, &in, terms);
    else if (is_quick(quick)) triangle_share_0_quick(edge, &in, terms);
    else triangle_share_0(edge, &in, terms);
    for (int k = 0; k <= order; k++)
        UNROLLED_FOR (int i = 0; i < TRIANGLE; i++)
            if (i < (shared ? LANES : 1) && first + i < TRIANGLE)
                c->shares[k][first + i] = shared ? c_lane(terms[k], i) : terms[k];
}

/* The edge wanted[i] in each lane i. If the lanes hold points, that is one edge. `spare` may receive them. */
INLINE const factored_edge *gathered_edges(const boundary *b, const int *wanted, factored_edge *spare)
{
    if (!b->shared) return &b->edge[wanted[0]];
    for (int part = 0; part < EDGE_PARTS; part++) {
        cplx packed = c_lane(b->edge[wanted[0] - wanted[0] % LANES].parts[part], wanted[0] % LANES);
        UNROLLED_FOR (int i = 1; i < LANES; i++) {
            const cplx own = c_lane(b->edge[wanted[i] - wanted[i] % LANES].parts[part], wanted[i] % LANES);
            packed = c_select(only_lane(i), own, packed);
        }
        spare->parts[part] = packed;
    }
    return spare;
}

/* terms[k] gets the eps^k term of a triangle's T(0, -1), up to `order`. rounds[i] starts with its edge i. */
OUTLINE void triangle_terms(bool shared, const factored_edge *const *rounds, const arguments *in,
                            const determinants *face, const cplx *value, int order, cplx *terms)
{
    contour c;
    open_contour(&c, shared, in, face, value);
    for (int first = 0; first < TRIANGLE; first += shared ? LANES : 1)
        share_round(&c, shared, false, rounds[first], first, order);
    for (int k = 0; k <= order; k++) triangle_master(c.shares[k], c.cone.root, &terms[k]);
}

/* Says where a triangle's edge i is collinear, and where its vertex i is soft. Returns the lanes with either. */
INLINE mask find_poles(const arguments *in, mask *collinear, mask *soft)
{
    const mask massless[] = {c_is_zero(in->mass[0]), c_is_zero(in->mass[1]), c_is_zero(in->mass[2])};
    mask found = mask_none();
    if (!mask_bits(massless[0] | massless[1] | massless[2])) return found;
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
        const int next = (i + 1) % TRIANGLE, last = (i + 2) % TRIANGLE;
        const mask starts = massless[i] & c_is_exact_zero(c_sub(in->mass[next], c_from(in->invariant[i])));
        found |= collinear[i] = starts & massless[next];
        found |= soft[i] = starts & c_is_exact_zero(c_sub(in->mass[last], c_from(in->invariant[last])));
    }
    return found;
}
