/* Runs the formulas for edges. In a batch the lanes hold points, and each edge takes a round of its own.
 * For a single point, which fills every lane alike, the edges share the lanes. The bits are the same. */

typedef struct {
    bool shared; /* whether the edges share the lanes */
    bool quick;  /* whether to take the quick kernels */
    int edges;
    const arguments *in;
    cplx log_mass[MAX_LEGS];
    real log_mu2;
    cone cone;
    /* g at the vertices and then F*, with their logarithms */
    cplx at[MAX_LEGS + 1], log_at[MAX_LEGS + 1];
    cplx shares[2][MAX_LEGS];
    factored_edge edge[MAX_LEGS]; /* by the first edge of the round */
} boundary;

INLINE bool is_quick(const boundary *b) { return HAS_QUICK_KERNELS && b->quick; }
INLINE int edges_per_round(const boundary *b) { return b->shared ? LANES : 1; }

/* What a result holds for the edge that is `place` after the first of its round. */
INLINE cplx of_edge(const boundary *b, const cplx *result, int place)
{
    return b->shared ? c_lane(*result, place) : *result;
}

/* For each edge of the round, the item at one of its ends, or the edge's own if `end` is negative. */
INLINE cplx for_edges(const boundary *b, const cplx *items, int first, int end)
{
    cplx packed = items[end < 0 ? first : edge_end(first, end)];
    if (b->shared)
        UNROLLED_FOR (int i = 1; i < LANES; i++)
            if (first + i < b->edges)
                packed = c_select(only_lane(i), items[end < 0 ? first + i : edge_end(first + i, end)], packed);
    return packed;
}

INLINE void logarithms(bool shared, const cplx *values, cplx *logs, int count)
{
    if (!shared) {
        /* The copies keep the caller's records out of the call, so that they can stay in registers. */
        cplx own[AT_ONCE];
        UNROLLED_FOR (int i = 0; i < count; i++) own[i] = values[i];
        c_logs_below(count, own, own);
        UNROLLED_FOR (int i = 0; i < count; i++) logs[i] = own[i];
        return;
    }
    UNROLLED_FOR (int first = 0; first < count; first += LANES) {
        cplx packed = values[first];
        UNROLLED_FOR (int i = 1; i < LANES; i++)
            if (first + i < count) packed = c_select(only_lane(i), values[first + i], packed);
        packed = c_log_below(packed);
        UNROLLED_FOR (int i = 0; i < LANES; i++)
            if (first + i < count) logs[first + i] = c_lane(packed, i);
    }
}

INLINE void open_boundary(boundary *b, const arguments *in, int legs, bool shared, bool quick)
{
    b->shared = shared;
    b->quick = quick;
    b->edges = invariant_count(legs);
    b->in = in;
}

/* Takes the logarithms of the masses, and of mu2 if that is given. Returns that of `extra`, for fewer than 3 legs. */
INLINE cplx take_mass_logs(boundary *b, const real *mu2, const cplx *extra)
{
    const cplx *mass = b->in->mass, scale = mu2 ? c_from(*mu2) : mass[0];
    const bool three = b->edges == 3;
    const cplx values[] = {mass[0], mass[b->edges > 0], three ? mass[2] : scale, extra ? *extra : scale};
    cplx logs[] = {scale, scale, scale, scale};
    if (extra || (three && mu2)) logarithms(b->shared, values, logs, 4);
    else logarithms(b->shared, values, logs, 3);
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) b->log_mass[i] = logs[i];
    b->log_mu2 = c_real(three ? logs[3] : logs[2]);
    return logs[3];
}

/* The edges of the round that starts at `first`. */
INLINE void round_arguments(const boundary *b, int first, edge_arguments *in)
{
    in->invariant = b->in->invariant[first];
    if (b->shared)
        UNROLLED_FOR (int i = 1; i < LANES; i++)
            if (first + i < b->edges)
                in->invariant = r_select(only_lane(i), b->in->invariant[first + i], in->invariant);
    UNROLLED_FOR (int end = 0; end < 2; end++) in->mass[end] = for_edges(b, b->in->mass, first, end);
}

/* Factorises every edge, and takes all the logarithms that this needs. */
INLINE void factorise_edges(boundary *b, const real *mu2)
{
    cplx norms[MAX_LEGS] = {b->in->mass[0]}, logs[MAX_LEGS];
    const int step = edges_per_round(b), rounds = (b->edges + step - 1) / step;
    /* One edge leaves a lane free for its own logarithm. */
    const bool together = b->shared && b->edges == 1;
    if (!together) take_mass_logs(b, mu2, NULL);
    for (int round = 0; round < rounds; round++) {
        edge_arguments in;
        round_arguments(b, round * step, &in);
        if (is_quick(b)) factorise_quick(&in, &b->edge[round * step]);
        else factorise(&in, &b->edge[round * step]);
        norms[round] = b->edge[round * step].norm;
    }
    if (together) logs[0] = take_mass_logs(b, mu2, norms);
    else if (rounds == 1) logs[0] = c_log_below(norms[0]);
    else if (rounds) c_logs_below(rounds, norms, logs);
    for (int round = 0; round < rounds; round++) {
        const int first = round * step;
        const cplx ends[] = {for_edges(b, b->log_mass, first, 0), for_edges(b, b->log_mass, first, 1)};
        factor_logs(ends, logs[round], &b->edge[first]);
    }
}

KERNEL void open_triangle(boundary *b, const determinants *face, const cplx *value)
{
    light_cone(b->in, face, &b->cone);
    UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++) b->at[i] = b->cone.value[i];
    b->at[MAX_LEGS] = *value;
    logarithms(b->shared, b->at, b->log_at, MAX_LEGS + 1);
}

/* The triangle's shares from the edges of one round. */
KERNEL void share_round(boundary *b, int first, int order)
{
    pole in;
    UNROLLED_FOR (int end = 0; end < 2; end++) {
        in.end[end] = for_edges(b, b->at, first, end);
        in.log[end] = for_edges(b, b->log_at, first, end);
    }
    in.change = for_edges(b, b->cone.change, first, -1);
    in.value = b->at[MAX_LEGS];
    in.log_value = b->log_at[MAX_LEGS];
    cplx terms[2];
    if (order) (is_quick(b) ? triangle_share_1_quick : triangle_share_1)(&b->edge[first], &in, terms);
    else if (is_quick(b)) triangle_share_0_quick(&b->edge[first], &in, terms);
    else triangle_share_0(&b->edge[first], &in, terms);
    for (int k = 0; k <= order; k++)
        UNROLLED_FOR (int i = 0; i < MAX_LEGS; i++)
            if (i < edges_per_round(b) && first + i < MAX_LEGS) b->shares[k][first + i] = of_edge(b, &terms[k], i);
}
