/* A triangle's T(n, -1) as a series in F / F*, for a small or zero Gram determinant. Every term lies on the edges.
 * The series is summed at the highest degree only: the parameters add up to one, so sums give the lower degrees. */

INLINE int descent_terms(enum rung rung)
{
    return rung == RUNG_SHORT_DESCENT ? 3 : rung == RUNG_DESCENT ? 8 : MOST_DESCENT_TERMS;
}

/* Each power of F uses up two moments. */
INLINE int descent_moments(shape s) { return 2 * (s.rank + descent_terms(s.rung)) - 1; }

INLINE int descent_room(shape s)
{
    const int count = descent_moments(s);
    return 2 * count + 2 * first_moment_count(count, s.order) + (1 + s.order) * monomials(s.rank);
}

/* Says which descents suit each triangle, from the squares of F / F* and of the growth in a step along u. */
INLINE void triage_descents(const vector_work *w, const job *j, shape s, unsigned *suits)
{
    mag height = mag_of(0), reach = mag_of(0);
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
        height = larger(height, larger(c_norm(w->in.mass[i]), num_square(w->in.invariant[i].value) / 16));
        reach = larger(reach, c_norm(w->face.stationary[i]));
    }
    const mag scale = height / c_norm(w->face.cayley), ratio = 4 * scale * num_square(w->face.gram.value);
    mag strain = mag_of(1 / (j->rtol * j->rtol));
    for (int i = 0; i < s.rank; i++) strain *= larger(scale * reach, splat(1));
    const unsigned converges = mask_bits(less(ratio, splat(0x1p-10)));
    const unsigned in_doubles = converges & mask_bits(less(strain, splat(0x1p112)));
    suits[RUNG_SHORT_DESCENT] = in_doubles & mask_bits(less(ratio * ratio * ratio * strain, splat(0x1p-22)));
    suits[RUNG_DESCENT] = in_doubles & ~suits[RUNG_SHORT_DESCENT];
    suits[RUNG_TWOFOLD_DESCENT] = converges;
}

/* rows[p][n] is the integral of tau^n F^k (log F)^p. The variance of each row but the first is a bound that
 * covers the rounding of all the steps to come, so a step only has to pass it on. */
typedef struct {
    cplx *rows[3];
    cplx f[3];
    int count, order;
} climb;

OUTLINE void open_climb(climb *c, const boundary *b, int first, cplx *room)
{
    const int longest = first_moment_count(c->count, c->order);
    edge_arguments in;
    round_arguments(b, first, &in);
    centred_coefficients(&in, c->f);
    c->rows[0] = room, c->rows[2] = room + c->count, c->rows[1] = room + 2 * c->count;
    edge_moments(&b->edge[first], false, c->count, c->order, false, c->rows[1] + longest,
                 &(log_moments){{c->rows[1], c->rows[2]}});
    for (int n = 0; n < c->count; n++) {
        c->rows[0][n] = (cplx){num_load(plain_moments[n]), num_of(splat(0)), mag_of(0)};
        const mag plain = mag_of(16 * plain_moments[n + n % 2][0] * plain_moments[n + n % 2][0]);
        for (int p = 1; p <= 1 + c->order; p++)
            c->rows[p][n].variance += (c_norm(c->rows[p][n]) + plain) * (16 * ROUNDING);
    }
}

OUTLINE void climb_once(climb *c)
{
    const cplx f[] = {c->f[0], c->f[1], c->f[2]};
    const mag norms[] = {c_norm(f[0]), c_norm(f[1]), c_norm(f[2])};
    const int count = c->count -= 2;
    for (int p = 0; p <= 1 + c->order; p++)
        for (cplx *row = c->rows[p], *const end = row + count; row < end; row++) {
            cplx x;
            multiply_by_f(f, row, &x);
            const mag variance =
                madd(norms[0], row[0].variance, madd(norms[1], row[1].variance, norms[2] * row[2].variance));
            *row = (cplx){x.re, x.im, variance};
        }
}

/* sums[order][monomial(g - a, a)] gets the series for tau^a after rank - g steps along u. */
OUTLINE void sum_descent(climb *c, cplx total, shape s, cplx *sums)
{
    const int terms = descent_terms(s.rung), size = monomials(s.rank);
    const double (*weights)[MOST_DESCENT_TERMS + 1][3][2] = descent_weights + monomials(s.rank - 1);
    cplx powers[MOST_DESCENT_TERMS + 1] = {c_from(r_exact(total.re, 1))};
    for (int r = 1; r <= terms; r++) powers[r] = c_mul(powers[r - 1], total);

    /* The first term that is left out has at most this size. */
    const mag height = larger(c_norm(c->f[0]), c_norm(c_mtimes(c->f[2], 0.25, c->f[0])) + c_norm(c->f[1]) / 2);
    const mag logs = c_norm(c->rows[1][0]) + 9;
    mag rest = c_norm(powers[terms]) * (s.order ? logs * (1 + logs / 4) : logs);
    for (int r = 0; r < terms; r++) rest *= height;
    /* It bounds the later ones only if the series falls quickly, which the quick determinants may have misjudged. */
    rest = choose(less(c_norm(total) * height, mag_of(0x1p-8)), rest, mag_of(INFINITY));
    for (int j = 0; j <= s.rank; j++, rest *= height) {
        mag variance = rest * (weights[j][terms][0][0] * weights[j][terms][0][0]);
        for (int a = 0; a <= s.rank - j; a++, variance *= 0.25)
            for (int order = 0; order <= s.order; order++)
                sums[order * size + monomial(s.rank - j - a, a)] = (cplx){num_of(splat(0)), num_of(splat(0)), variance};
    }

    for (int k = 0; k < s.rank + terms; k++) {
        if (k) climb_once(c);
        for (int j = k < terms ? 0 : k - terms + 1; j <= k && j <= s.rank; j++) {
            const double (*own)[2] = weights[j][k - j];
            const real weight[] = {from_table(own[0]), from_table(own[1]), from_table(own[2])};
            cplx *sum = sums + monomial(s.rank - j, 0);
            for (int a = 0; a <= s.rank - j; a++) {
                descent_term_0(weight, c->rows, a, powers[k - j], &sum[a]);
                if (s.order) descent_term_1(weight, c->rows, a, powers[k - j], &sum[size + a]);
            }
        }
    }
}

/* From the powers of tau up to a degree, to x_0^(degree - m) x_1^m, where x = 1/2 -+ tau. */
INLINE void to_monomials(cplx *powers, int degree, cplx *spare)
{
    for (int m = 0; m <= degree; m++) {
        cplx *own = powers + m;
        for (int n = 0; n <= degree - m; n++) spare[n] = own[n];
        for (int n = degree - m; n > 0; n--) own[n] = c_mtimes(own[n - 1], 0.5, own[n]);
        for (int left = degree - m; left > 0; left--)
            for (int n = 0; n < left; n++) spare[n] = c_mtimes(spare[n], 0.5, c_neg(spare[n + 1]));
        own[0] = spare[0];
    }
}

/* Turns an edge's sums into its part of each T(n, -1), by the binomial theorem for (x + u)^n.
 * `u` is at the two ends and then at the opposite vertex. */
OUTLINE void step_along(const cplx *u, int rank, cplx *sums, cplx *spare)
{
    for (int degree = 1; degree <= rank; degree++) to_monomials(sums + monomial(degree, 0), degree, spare);
    for (int end = 0; end < 2; end++)
        for (int done = 0; done < rank; done++)
            for (int degree = rank; degree > done; degree--) {
                cplx *here = sums + monomial(degree, 0) + end * (done + 1);
                const cplx *below = sums + monomial(degree - 1, 0) + end * done;
                for (int i = 0; i < degree - done; i++) here[i] = c_madd(u[end], below[i], here[i]);
            }
    cplx power = u[2];
    for (int degree = rank; degree >= 0; degree--, power = c_mul(power, u[2]))
        for (int i = monomials(degree - 1); i < monomials(degree); i++) sums[i] = c_mul(power, sums[i]);
}

/* Adds the parts of a round's edges, with the power of x_0 left to make up the rank. */
INLINE void add_edges(const boundary *b, int first, int rank, const cplx *sums, cplx *out)
{
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
        const int edge = first + i;
        if (i >= edges_per_round(b) || edge >= TRIANGLE) break;
        const cplx *part = sums;
        for (int degree = 0; degree <= rank; degree++)
            for (int m = 0; m <= degree; m++, part++) {
                cplx *sum = out + (edge == 0   ? monomial(m, rank - degree)
                                   : edge == 1 ? monomial(degree - m, m)
                                               : monomial(rank - degree, m));
                *sum = edge ? c_add(*sum, of_edge(b, part, i)) : of_edge(b, part, i);
            }
    }
}

/* out[order][monomial(n_1, n_2)] gets T(n, -1). */
OUTLINE void descend_triangle(const vector_work *w, shape s, cplx *room, cplx *out)
{
    const boundary *b = &w->boundary;
    const int size = monomials(s.rank);
    cplx *sums = room, *spare = room + (1 + s.order) * size;
    descent towards;
    descent_3(&w->face, &towards);
    const cplx opposite[] = {towards.u[2], towards.u[0], towards.u[1]};
    for (int first = 0; first < TRIANGLE; first += edges_per_round(b)) {
        const cplx u[] = {for_edges(b->shared, TRIANGLE, towards.u, first, 0),
                          for_edges(b->shared, TRIANGLE, towards.u, first, 1),
                          for_edges(b->shared, TRIANGLE, opposite, first, -1)};
        climb c = {.count = descent_moments(s), .order = s.order};
        open_climb(&c, b, first, spare);
        sum_descent(&c, towards.total, s, sums);
        for (int order = 0; order <= s.order; order++) {
            step_along(u, s.rank, sums + order * size, spare);
            add_edges(b, first, s.rank, sums + order * size, out + order * size);
        }
    }
    for (cplx *t = out; t <= out + s.order * size; t += size)
        for (int top = s.rank - 1; top >= 0; top--)
            for (int degree = 0, i = 0; degree <= top; degree++)
                for (int m = 0; m <= degree; m++, i++) t[i] = c_add(t[i], c_add(t[i + degree + 1], t[i + degree + 2]));
}
