/* Rounded momenta and invariants belong to no event, and the reduction would magnify their mismatch as it magnifies
 * any rounding. So they are moved onto the nearest exact event first. An invariant may give way in proportion to its
 * distance from a singularity of its edge, so those on a mass shell or a threshold stay there. */

enum { MOST_NEWTON_STEPS = DOUBLES ? 4 : 48 };

typedef struct {
    int i, j;
    double slack; /* the square of that distance */
    real given;   /* how far the invariant has given way */
} constraint;

static double edge_slack(const reduction *e, int i, int j)
{
    cplx y[LEAF_LEGS][LEAF_LEGS], determinant;
    y[0][0] = c_times(e->mass[i], 2), y[1][1] = c_times(e->mass[j], 2);
    y[0][1] = cayley_entry(e, i, j, e->invariant[i][j]);
    symmetric_determinant_2(y, &determinant);
    if (is_set(c_is_zero(determinant))) return 0;
    const double size = fmax(log_size(&y[0][1], 0), (log_size(&y[0][0], 0) + log_size(&y[1][1], 0)) / 2);
    return exp2(fmin(floor(2 * (log_size(&determinant, 0) - size)), 200));
}

/* Twins move together, and the strictest of their invariants counts. */
static int list_constraints(const reduction *e, constraint *list)
{
    int count = 0;
    for (int j = 0; j < e->request->legs; j++)
        for (int i = 0; i < j; i++) {
            const int a = e->twin[i], b = e->twin[j];
            if (!e->is_imposed[i][j] || a == b) continue;
            int at = 0;
            while (at < count && !(list[at].i == a && list[at].j == b) && !(list[at].i == b && list[at].j == a)) at++;
            if (at == count) list[count++] = (constraint){a, b, INFINITY, r_exact(e->like, 0)};
            list[at].slack = fmin(list[at].slack, edge_slack(e, i, j));
        }
    return count;
}

static void set_invariant(reduction *e, int i, int j, real x)
{
    x.value = num_keep(x.value);
    for (int a = 0; a < e->request->legs; a++)
        for (int b = 0; b < e->request->legs; b++)
            if (e->twin[a] == i && e->twin[b] == j) e->invariant[a][b] = e->invariant[b][a] = x;
}

static real moved_invariant(const reduction *e, const constraint *c)
{
    return r_sub(e->invariant[c->i][c->j], c->given);
}

/* The invariants take what they have given way, and an error for what the fit has left. */
static void settle_invariants(reduction *e, const constraint *list, int count, double left)
{
    for (const constraint *c = list; c < list + count; c++) {
        if (c->slack == 0) continue;
        const double move = e->move[c->i][c->j] = e->move[c->j][c->i] = real_log_size(c->given);
        const double distance = log2(c->slack) / 2;
        e->mismatch = fmax(e->mismatch, move - distance);
        /* That error could hide the distance, and the invariant would then count as on its singularity. */
        e->doubt = fmax(e->doubt, left - distance);
        set_invariant(e, c->i, c->j, (real){moved_invariant(e, c).value, variance_of(left)});
    }
    e->is_undecided |= DOUBLES && e->doubt > log2(e->request->options.rtol);
}

/* ---- With momenta ---- */

/* The sign with which a constraint's invariant depends on the momentum of one vertex. Vertex 0 stays at rest. */
INLINE int pull(const constraint *c, int vertex) { return vertex ? (vertex == c->j) - (vertex == c->i) : 0; }

/* One step of Newton's method: the least move that removes the residuals to first order. */
static void move_momenta(reduction *e, constraint *list, int count, const real *residuals, cplx *room)
{
    real(*slopes)[4] = (real(*)[4])(room + count * (count + 1));
    for (int a = 0; a < count; a++)
        for (int mu = 0; mu < 4; mu++)
            slopes[a][mu] = r_times(r_sub(e->momentum[list[a].j][mu], e->momentum[list[a].i][mu]), mu ? -2 : 2);
    /* For constraints that follow from the others. */
    const double damping = exp2(-fmin(floor(0.8 * e->precision), 1000));
    linear_system s = open_system(e, room, count, count, 1);
    for (int a = 0; a < count; a++) {
        for (int b = 0; b <= a; b++) {
            const int shared = pull(&list[a], list[b].j) - pull(&list[a], list[b].i);
            if (!shared) continue;
            real sum = r_exact(e->like, 0);
            for (int mu = 0; mu < 4; mu++) sum = r_add(sum, r_mul(slopes[a][mu], slopes[b][mu]));
            sum = r_times(sum, shared);
            if (a == b) sum = r_add(r_add(sum, r_times(sum, damping)), r_exact(e->like, list[a].slack));
            row_of(&s, a)[b] = row_of(&s, b)[a] = c_from(sum);
        }
        row_of(&s, a)[count] = c_from(residuals[a]);
    }
    /* The matrix is positive, and a step need not be accurate: so there is no search, and errors do not count. */
    for (int a = 0; a < count; a++)
        if (!is_set(c_is_zero(row_of(&s, a)[a]))) pivot_on(&s, a, a);
    for (int a = 0; a < count; a++) {
        const real force = c_real(solution(e, &s, a, count));
        list[a].given = exactly(r_add(list[a].given, r_times(force, list[a].slack)).value);
        for (int i = 1; i < e->request->legs; i++)
            for (int mu = 0; mu < 4 && pull(&list[a], e->twin[i]); mu++) {
                const real move = r_times(r_mul(force, slopes[a][mu]), pull(&list[a], e->twin[i]));
                e->momentum[i][mu] = exactly(r_add(e->momentum[i][mu], move).value);
            }
    }
}

/* Returns the largest residual, and sets `move` to the move of a momentum that would make one. Both are logarithms. */
static double find_residuals(const reduction *e, const constraint *list, int count, real *residuals, double *move)
{
    double largest = *move = -INFINITY;
    for (int a = 0; a < count; a++) {
        const real *from = e->momentum[list[a].i], *to = e->momentum[list[a].j];
        real square;
        square_of_gap(from, to, &square);
        residuals[a] = r_sub(moved_invariant(e, &list[a]), square);
        const double size = real_log_size(residuals[a]);
        if (size == -INFINITY) continue;
        double lever = size / 2;
        for (int mu = 0; mu < 4; mu++) lever = fmax(lever, real_log_size(r_sub(to[mu], from[mu])));
        largest = fmax(largest, size), *move = fmax(*move, size - lever);
    }
    return largest;
}

static void fit_momenta(reduction *e, constraint *list, int count)
{
    const int legs = e->request->legs;
    real *residuals = room_for(e, (size_t)count * sizeof *residuals), (*start)[4] = room_for(e, sizeof e->momentum);
    memcpy(start, e->momentum, sizeof e->momentum);
    cplx *room = NULL;
    double left, before = INFINITY;
    for (int step = 0;; step++) {
        const scratch mark = scratch_mark(e->like);
        const double largest = find_residuals(e, list, count, residuals, &left);
        if (left <= 6 - e->precision) break;
        if (step == MOST_NEWTON_STEPS || (step > 1 && largest > before - 1)) {
            /* Where constraints touch, the nearest event may be as far away as the root of what is left. */
            left = largest / 2;
            break;
        }
        if (!room) room = numbers(e, count * (count + 5));
        move_momenta(e, list, count, residuals, room);
        scratch_release(e->like, mark);
        before = largest;
    }
    if (!DOUBLES && !room && left == -INFINITY) return;
    left = fmax(left, -e->precision) + e->blur;
    for (int i = 1; i < legs; i++)
        for (int mu = 0; mu < 4; mu++) {
            real *component = &e->momentum[i][mu];
            e->mismatch = fmax(e->mismatch, real_log_size(r_sub(*component, start[i][mu])));
            if (!is_set(num_is_zero(component->value))) component->variance = variance_of(left);
        }
    if (!room) return;
    for (int j = 0; j < legs; j++)
        for (int i = 0; i < j; i++) {
            if (e->is_imposed[i][j] || e->twin[i] == e->twin[j]) continue;
            square_of_gap(e->momentum[i], e->momentum[j], &e->invariant[i][j]);
            e->invariant[j][i] = e->invariant[i][j];
        }
    settle_invariants(e, list, count, left);
}

/* ---- Without momenta: the Gram matrix of five momenta in four dimensions has rank four at most ---- */

/* Four pivots leave one entry of that matrix. It is the product of two sums of the momenta, whose weights add up to
 * zero. Returns whether there are four. */
static bool find_leftover(reduction *e, real *left, real *right)
{
    enum { SIZE = INDEPENDENT_MOMENTA + 1 };
    linear_system s = open_system(e, e->room_to_solve, SIZE, SIZE, SIZE);
    const real *squares = e->invariant[SIZE];
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++)
            twice_product(c_from(squares[i]), c_from(squares[j]), e->invariant[i][j], &row_of(&s, i)[j]);
        row_of(&s, i)[SIZE + i] = constant(e, 1);
    }
    eliminate(e, &s, 0, SIZE, INDEPENDENT_MOMENTA);
    if (s.pivots < INDEPENDENT_MOMENTA) return false;
    const int row = __builtin_ctz(~s.used_rows), column = first_open(&s);
    left[SIZE] = right[SIZE] = r_exact(e->like, 0);
    for (int i = 0; i < SIZE; i++) {
        left[i] = c_real(row_of(&s, row)[SIZE + i]);
        right[i] = c_real(i == column ? constant(e, -1) : solution(e, &s, i, column));
        left[SIZE] = r_sub(left[SIZE], left[i]), right[SIZE] = r_sub(right[SIZE], right[i]);
    }
    return true;
}

/* One step of Newton's method. Returns the logarithm of that entry, or -infinity if it is zero within its error. */
static double move_invariants(reduction *e, constraint *list, int count, real *slopes)
{
    real left[MOST_LEGS], right[MOST_LEGS], entry = r_exact(e->like, 0), stiffness = entry;
    if (!find_leftover(e, left, right)) return -INFINITY;
    double largest_term = -INFINITY;
    for (int a = 0; a < count; a++) {
        const int i = list[a].i, j = list[a].j;
        slopes[a] = r_add(r_mul(left[i], right[j]), r_mul(left[j], right[i]));
        const real term = r_mul(slopes[a], e->invariant[i][j]);
        entry = r_add(entry, term), largest_term = fmax(largest_term, real_log_size(term));
        stiffness = r_add(stiffness, r_times(r_mul(slopes[a], slopes[a]), list[a].slack));
    }
    if (!is_set(less(mag_mul(entry.variance, mag_of(64)), num_square(entry.value)))) return -INFINITY;
    if (is_set(num_is_zero(stiffness.value))) {
        e->mismatch = fmax(e->mismatch, real_log_size(entry) - largest_term);
        return real_log_size(entry);
    }
    const real force = r_mul(entry, r_inverse(stiffness));
    for (constraint *c = list; c < list + count; c++) {
        const real move = r_times(r_mul(force, slopes[c - list]), c->slack);
        c->given = exactly(r_add(c->given, move).value);
        set_invariant(e, c->i, c->j, exactly(r_sub(e->invariant[c->i][c->j], move).value));
    }
    return real_log_size(entry);
}

static void fit_invariants(reduction *e, constraint *list, int count)
{
    real *slopes = room_for(e, (size_t)count * sizeof *slopes);
    double left = INFINITY;
    int steps = 0;
    for (; steps < MOST_NEWTON_STEPS && left > -INFINITY; steps++) {
        const scratch mark = scratch_mark(e->like);
        left = move_invariants(e, list, count, slopes);
        scratch_release(e->like, mark);
    }
    if (steps == 1) return;
    /* Near parallel momenta the entry is quadratic in the distance, and Newton's method only halves that. */
    e->mismatch = fmax(e->mismatch, left /= 2);
    for (constraint *c = list; c < list + count; c++)
        set_invariant(e, c->i, c->j, r_add(e->invariant[c->i][c->j], c->slack > 0 ? c->given : r_exact(e->like, 0)));
    settle_invariants(e, list, count, fmax(left, 4 - e->precision) + e->blur);
}

/* ---- Both ---- */

static bool are_twins(const reduction *e, int i, int j)
{
    for (int mu = 0; mu < 4; mu++)
        if (!are_equal(e->momentum[i][mu].value, e->momentum[j][mu].value)) return false;
    for (int other = 0; other < e->request->legs; other++)
        if (!are_equal(e->invariant[i][other].value, e->invariant[j][other].value)) return false;
    return true;
}

/* Returns the loop's powers: propagators that are the same count as one. */
static nibbles find_twins(reduction *e)
{
    nibbles powers = 0;
    for (int j = 0; j < e->request->legs; j++) {
        int i = 0;
        while (i < j && !are_twins(e, i, j)) i++;
        e->twin[j] = i;
        while (i < j && !(e->twin[i] == e->twin[j] && are_equal(e->mass[i].re, e->mass[j].re) &&
                          are_equal(e->mass[i].im, e->mass[j].im)))
            i++;
        powers += one_at(i);
    }
    return powers;
}

static void move_to_nearest_event(reduction *e)
{
    constraint *list = room_for(e, MOST_UNKNOWNS * sizeof *list);
    const int count = list_constraints(e, list);
    for (int i = 0; i < e->request->legs; i++)
        for (int j = 0; j < e->request->legs; j++) e->move[i][j] = -INFINITY;
    if (e->request->has_momenta && count) fit_momenta(e, list, count);
    if (!e->request->has_momenta && count > invariant_count(1 + INDEPENDENT_MOMENTA)) fit_invariants(e, list, count);
}
